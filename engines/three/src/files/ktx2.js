// The KTX 2.0 files that grime writes: BC3, BC4 or BC5, plain or with zlib.

import { ensure } from "../error.js";
import { inflate } from "./zlib.js";

/**
 * @typedef {object} TextureFile
 * @property {1 | 2 | 4} channels Those of BC4, BC5 and BC3.
 * @property {number} layers
 * @property {{ width: number, height: number, data: Uint8Array }[]} levels Largest first. Each holds
 *   its layers' blocks end to end.
 */

const MAGIC = [0xab, 0x4b, 0x54, 0x58, 0x20, 0x32, 0x30, 0xbb, 0x0d, 0x0a, 0x1a, 0x0a];
const HEADER = 80;
const LEVEL_ENTRY = 24;
const ZLIB = 3;
const MAX_SIDE = 16384;
/** @type {Record<number, 1 | 2 | 4 | undefined>} By Vulkan's number for the format. */
const CHANNELS = { 138: 4, 139: 1, 141: 2 };

/** @param {number} channels */
export const blockBytes = (channels) => (channels === 1 ? 8 : 16);

/**
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @returns {Promise<TextureFile>}
 */
export async function parseKtx2(bytes) {
  ensure(bytes.subarray(0, MAGIC.length).every((byte, at) => byte === MAGIC[at]), "it is not a KTX2 file");
  ensure(bytes.length >= HEADER, "it is cut short");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [format, fullWidth, fullHeight, depth, layerCount, faces, levelCount, scheme] = [12, 20, 24, 28, 32, 36, 40, 44].map(
    (at) => view.getUint32(at, true),
  );
  const [channels, layers, count] = [CHANNELS[format], Math.max(layerCount, 1), Math.max(levelCount, 1)];
  ensure(channels, "its format is not BC3 sRGB, BC4 or BC5");
  ensure(depth === 0 && faces === 1 && layers <= 256, "it is not 2D with up to 256 layers");
  ensure(scheme === 0 || scheme === ZLIB, "it is supercompressed, and not with zlib");
  const isUsable = (/** @type {number} */ side) => side > 0 && side <= MAX_SIDE && side % 4 === 0;
  ensure(isUsable(fullWidth) && isUsable(fullHeight), `a side is not a multiple of 4 up to ${MAX_SIDE}`);
  ensure(2 ** (count - 1) <= Math.max(fullWidth, fullHeight), "it has too many mips");
  ensure(bytes.length >= HEADER + count * LEVEL_ENTRY, "it is cut short");

  const levels = Array.from({ length: count }, async (_, level) => {
    const [offset, length] = [0, 8].map((at) => Number(view.getBigUint64(HEADER + level * LEVEL_ENTRY + at, true)));
    ensure(offset + length <= bytes.length, "it is cut short");
    const [width, height] = [fullWidth, fullHeight].map((side) => Math.max(side >> level, 1));
    const expected = Math.ceil(width / 4) * Math.ceil(height / 4) * blockBytes(channels) * layers;
    const stored = bytes.subarray(offset, offset + length);
    const data = scheme === ZLIB ? await inflate(stored, expected) : stored;
    ensure(data.length === expected, "a mip's length does not fit its size");
    return { width, height, data };
  });
  return { channels, layers, levels: await Promise.all(levels) };
}
