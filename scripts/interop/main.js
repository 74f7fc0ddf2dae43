// Usage: node main.js FOLDER, where run.sh has filled FOLDER/out and FOLDER/exports.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";

import { checkInBrowser } from "./browser.js";
import { checkGltf } from "./gltf.js";
import { checkKtx2 } from "./ktx2.js";

const [work] = process.argv.slice(2);
const chromium = process.env.CHROMIUM;
assert(work && chromium, "run this through run.sh");

/** @type {{ rooms: Record<string, unknown>, files: Record<string, unknown> }} */
const manifest = JSON.parse(await readFile(join(work, "out/manifest.json"), "utf8"));
const rooms = Object.keys(manifest.rooms);
const textures = Object.keys(manifest.files).filter((path) => path.endsWith(".ktx2"));
assert(rooms.length > 0 && textures.length > 0, "nothing was baked");

for (const path of textures) {
  await checkKtx2(join(work, "out", path));
}
console.log(`ktx-parse: ${textures.length} textures are sound`);

for (const name of rooms.flatMap((room) => [room, `${room}-decals`])) {
  await checkGltf(join(work, "exports", `${name}.glb`));
}
console.log(`gltf-validator: ${2 * rooms.length} exports have no errors and no warnings`);

await checkInBrowser(chromium, join(work, "exports"), rooms);
