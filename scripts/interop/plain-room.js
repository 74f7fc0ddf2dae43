// The room that the measure is taken on: plain grey, with a torch, a window and two doors.

import { execFileSync } from "node:child_process";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";

/**
 * @typedef {{ position: number[], target: number[], fov: number }} Camera In metres, with Y up; the
 *   field of view is vertical, in radians.
 */

export const SIZE = { width: 640, height: 360 };
const EFFECTS =
  "shadows,flicker,gtao,reflections,shafts,fog,bloom,tilt-shift,exposure,grade,vignette,tonemap,fxaa,sharpen," +
  "sky,environment,soft-shadows,bounce,height-fog,taa";

/**
 * Writes the bare level into `folder`, and draws it in the viewer from each camera.
 * @param {string} grime A binary that has the viewer.
 * @param {string} folder
 */
export async function plainRoom(grime, folder) {
  const run = (/** @type {string[]} */ ...args) =>
    execFileSync(grime, [...args, "--quiet"], { cwd: folder, stdio: "inherit" });
  const box = JSON.parse(await readFile(new URL("plain-room.json", import.meta.url), "utf8"));
  /** @type {Record<string, Camera>} */
  const cameras = box.cameras;
  await mkdir(join(folder, "rooms"), { recursive: true });
  await writeFile(join(folder, "rooms/box.json"), JSON.stringify(box));
  run("bake", "rooms/box.json");
  run("export", "box", "--output", "bare.glb");
  const level = { ...box, dimensions: undefined, mesh: "bare.glb", textureTemplate: "northern-grand" };
  await writeFile(join(folder, "rooms/plain.json"), JSON.stringify(level));
  run("bake", "rooms/plain.json");

  const views = (/** @type {string} */ room) =>
    Object.keys(cameras).map((camera) => {
      const [bare, dressed] = ["bare", "dressed"].map((state) => {
        const picture = join(folder, `viewer.${room}.${camera}.${state}.png`);
        const look = ["--without", EFFECTS, ...(state === "bare" ? ["--bare"] : [])];
        const size = `${SIZE.width}x${SIZE.height}`;
        run("preview", room, "--camera", camera, "--size", size, "--output", picture, ...look);
        return picture;
      });
      return { bare, dressed };
    });
  return {
    cameras,
    /** A pair of pictures for each of the cameras. */
    viewer: views("plain"),
    bare: join(folder, "bare.glb"),
    /**
     * Bakes the same room as `aged`, and gives its pairs. It is a box, so its decals are instances where
     * the level's are triangles, and it is of plaster, older, and compressed.
     */
    async aged() {
      const plaster = { builtin: "plaster", color: "#8c8c8c", resolution: 64 };
      const template = { extends: "northern-grand", materials: { floor: plaster, wall: plaster, ceiling: plaster } };
      await mkdir(join(folder, "templates"), { recursive: true });
      await writeFile(join(folder, "templates/plastered.json"), JSON.stringify(template));
      await writeFile(join(folder, "rooms/aged.json"), JSON.stringify({ ...box, textureTemplate: "plastered" }));
      run("bake", "rooms/aged.json", "--age", "2", "--compress");
      return views("aged");
    },
    /**
     * Dresses the level with some flags, and gives the file's path.
     * @param {string} name
     * @param {string[]} flags
     */
    dress(name, flags) {
      run("dress", "rooms/plain.json", "--output", `${name}.glb`, ...flags);
      return join(folder, `${name}.glb`);
    },
  };
}
