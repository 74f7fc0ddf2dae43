// Usage: node main.js FOLDER, where run.sh has filled FOLDER/out, FOLDER/exports and FOLDER/dressed.

import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

import { openChromium } from "./chromium.js";
import { checkGltf } from "./gltf.js";
import { checkKtx2 } from "./ktx2.js";
import { plainRoom } from "./plain-room.js";
import { checkDecals, checkLikeness } from "./three.js";

const [work] = process.argv.slice(2);
const { CHROMIUM, GRIME_VIEWER } = process.env;
assert(work && CHROMIUM && GRIME_VIEWER, "run this through run.sh");

/** @type {{ rooms: Record<string, unknown>, files: Record<string, unknown> }} */
const manifest = JSON.parse(await readFile(join(work, "out/manifest.json"), "utf8"));
const rooms = Object.keys(manifest.rooms);
const textures = Object.keys(manifest.files).filter((path) => path.endsWith(".ktx2"));
assert(rooms.length > 0 && textures.length > 0, "nothing was baked");

for (const path of textures) {
  await checkKtx2(join(work, "out", path));
}
console.log(`ktx-parse: ${textures.length} textures are sound`);

const plain = await plainRoom(GRIME_VIEWER, join(work, "plain"));
const modes = {
  overlay: plain.dress("overlay", ["--blending", "srgb"]),
  baked: plain.dress("baked", ["--mode", "baked", "--texels-per-metre", "128"]),
};
const files = Object.values(modes);
for (const folder of ["exports", "dressed"].map((name) => join(work, name))) {
  files.push(...(await readdir(folder)).map((name) => join(folder, name)));
}
for (const file of files) {
  await checkGltf(file);
}
console.log(`gltf-validator: ${files.length} files have no errors and no warnings`);

const chromium = await openChromium(CHROMIUM);
try {
  await checkLikeness(chromium, plain, modes);
  for (const room of rooms) {
    await checkDecals(chromium, join(work, "exports", `${room}.glb`), room);
  }
} finally {
  await chromium.close();
}
