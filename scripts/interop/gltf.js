// Khronos's validator, on one export.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import { validateBytes } from "gltf-validator";

const WARNING = 1;

/** @param {string} path */
export async function checkGltf(path) {
  const { issues, info } = await validateBytes(new Uint8Array(await readFile(path)));
  const serious = issues.messages.filter((message) => message.severity <= WARNING);
  assert.deepEqual(serious.slice(0, 10), [], `${path} is not valid glTF`);
  assert.equal(issues.numErrors, 0, path);
  assert.equal(info.extensionsRequired, undefined, `${path} requires an extension`);
  const embedded = info.resources.every(({ storage }) => ["glb", "buffer-view"].includes(storage));
  assert(embedded, `${path} is not self-contained`);
  assert(info.totalTriangleCount > 0, `${path} is empty`);
}
