// Usage: node main.js FOLDER, where FOLDER is empty and takes the files and pictures.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { openChromium } from "../interop/chromium.js";
import { likeness } from "../interop/measure.js";
import { plainRoom, SIZE } from "../interop/plain-room.js";
import { drawInThree } from "../interop/three.js";
import { drawInBevy } from "./bevy.js";
import { drawInBlender } from "./blender.js";
import { openGodot } from "./godot.js";

const LEAST_LIKENESS = 0.9;
const SAMPLE = fileURLToPath(new URL("../../rooms/chamber.json", import.meta.url));
const SAMPLE_CAMERAS = { corner: { position: [-2.9, 1.7, 2.3], target: [1.2, 1.1, -3], fov: 1 } };
const SAMPLE_LAMP = [0.5, 2.2, 0.3];

const [work] = process.argv.slice(2);
const { BLENDER_PYTHON, CHROMIUM, GRIME_VIEWER } = process.env;
assert(work && BLENDER_PYTHON && CHROMIUM && GRIME_VIEWER, "run this through run.sh");

const plain = await plainRoom(GRIME_VIEWER, join(work, "plain"));
const plainFiles = {
  linear: plain.dress("overlay-linear", []),
  srgb: plain.dress("overlay-srgb", ["--blending", "srgb"]),
  baked: plain.dress("baked", ["--mode", "baked", "--texels-per-metre", "128"]),
};
const dressSample = (/** @type {string} */ name, /** @type {string[]} */ ...flags) => {
  const file = join(work, `chamber-${name}.glb`);
  execFileSync(GRIME_VIEWER, ["dress", SAMPLE, "--output", file, "--quiet", ...flags], { stdio: "inherit" });
  return file;
};
const sampleFiles = {
  linear: dressSample("overlay-linear"),
  srgb: dressSample("overlay-srgb", "--blending", "srgb"),
  baked: dressSample("baked", "--mode", "baked", "--texels-per-metre", "128"),
};

/**
 * @param {string} engine
 * @param {string} name
 * @param {number} found
 * @param {boolean} held Whether it must reach the floor.
 */
function report(engine, name, found, held) {
  const failed = held && !(found >= LEAST_LIKENESS);
  const verdict = failed ? `  FAILED: the floor is ${LEAST_LIKENESS}` : held ? "" : "  (no floor)";
  console.log(`${engine.padEnd(10)}${name.padEnd(19)}${found.toFixed(3)}${verdict}`);
  if (failed) process.exitCode = 1;
}

/**
 * Prints an engine's figures. An overlay that needs a script is held to the floor only after it.
 * @param {string} engine
 * @param {import("./job.js").Draw} draw
 * @param {{ blending: "linear" | "srgb", prepare: boolean }} needs
 */
async function measure(engine, draw, { blending, prepare }) {
  const bare = await draw(plain.bare, plain.cameras, SIZE);
  const overlay = plainFiles[blending];
  const trials = [
    { name: "overlay", file: overlay, prepare: false, held: !prepare },
    ...(prepare ? [{ name: "overlay, prepared", file: overlay, prepare, held: true }] : []),
    { name: "baked", file: plainFiles.baked, prepare: false, held: true },
  ];
  for (const { name, file, prepare, held } of trials) {
    const dressed = await draw(file, plain.cameras, { ...SIZE, prepare });
    const found = await likeness(plain.viewer, dressed.map((it, at) => ({ bare: bare[at], dressed: it })));
    report(engine, name, found, held);
  }
  for (const file of [sampleFiles[blending], sampleFiles.baked]) {
    await draw(file, SAMPLE_CAMERAS, { ...SIZE, lamp: SAMPLE_LAMP, prepare });
  }
}

const chromium = await openChromium(CHROMIUM);
try {
  /** @type {import("./job.js").Draw} */
  const draw = (file, cameras, { lamp }) => drawInThree(chromium, file, cameras, { ...SIZE, sun: Boolean(lamp) });
  await measure("three.js", draw, { blending: "srgb", prepare: false });
} finally {
  await chromium.close();
}

const godot = await openGodot(CHROMIUM, work);
try {
  await measure("Godot", godot.draw, { blending: "srgb", prepare: true });
} finally {
  await godot.close();
}

await measure("Blender", drawInBlender(BLENDER_PYTHON), { blending: "linear", prepare: true });

const viewer = { plain: plain.viewer, aged: await plain.aged() };
const bevy = drawInBevy(join(work, "plain"), Object.keys(plain.cameras));
for (const [room, pairs] of Object.entries(viewer)) {
  report("Bevy", `plugin, ${room}`, await likeness(pairs, bevy(room)), true);
}
console.log(`The pictures are in ${work}`);
