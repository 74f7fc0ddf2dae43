// Runs the Bevy plugin's tests, which draw the plain room, and gives the pairs of pictures that they leave.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PLUGIN = fileURLToPath(new URL("../../engines/bevy", import.meta.url));

/**
 * @param {string} folder Where the rooms `plain` and `aged` have been baked.
 * @param {string[]} cameras
 */
export function drawInBevy(folder, cameras) {
  const env = { ...process.env, GRIME_PLAIN: folder };
  execFileSync("cargo", ["test", "--locked", "--quiet", "--", "--test-threads=1"], { cwd: PLUGIN, env, stdio: "inherit" });
  return (/** @type {string} */ room) =>
    cameras.map((camera) => {
      const [bare, dressed] = ["bare", "dressed"].map((state) => join(folder, `bevy.${room}.${camera}.${state}.png`));
      return { bare, dressed };
    });
}
