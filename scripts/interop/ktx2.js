// ktx-parse, on one texture.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { basename } from "node:path";

import * as ktx from "ktx-parse";

const LINEAR = ktx.KHR_DF_TRANSFER_LINEAR;
/**
 * For each format: bytes in a block, and the colour model and transfer function in the Khronos
 * Data Format Specification.
 * @type {Map<number, [number, number, number]>}
 */
const FORMATS = new Map([
  [ktx.VK_FORMAT_BC3_SRGB_BLOCK, [16, 130, ktx.KHR_DF_TRANSFER_SRGB]],
  [ktx.VK_FORMAT_BC4_UNORM_BLOCK, [8, 131, LINEAR]],
  [ktx.VK_FORMAT_BC5_UNORM_BLOCK, [16, 132, LINEAR]],
]);

/** @param {string} path */
export async function checkKtx2(path) {
  const file = ktx.read(new Uint8Array(await readFile(path)));
  const expected = FORMATS.get(file.vkFormat);
  assert(expected, `${path} has the format ${file.vkFormat}`);
  const [{ bytesPlane, colorModel, transferFunction }] = file.dataFormatDescriptor;
  assert.deepEqual([bytesPlane[0], colorModel, transferFunction], expected, path);
  assert.equal(file.keyValue.KTXwriter, "grime", path);
  assert.equal(file.layerCount, basename(path).startsWith("atlas") ? 64 : 0, path);

  const sides = [file.pixelWidth, file.pixelHeight];
  assert.equal(file.levels.length, Math.floor(Math.log2(Math.max(...sides))) + 1, path);
  file.levels.forEach(({ levelData }, level) => {
    const [across, down] = sides.map((side) => Math.ceil(Math.max(side >> level, 1) / 4));
    const length = across * down * bytesPlane[0] * Math.max(file.layerCount, 1);
    assert.equal(levelData.length, length, `level ${level} of ${path}`);
  });
}
