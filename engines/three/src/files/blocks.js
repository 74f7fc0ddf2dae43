// Decodes BC3, BC4 and BC5, for devices that cannot sample them.

import { blockBytes } from "./ktx2.js";

/** @typedef {import("./ktx2.js").TextureFile} TextureFile */

const palette = new Uint8Array(12);

/**
 * Writes one channel of a block's 16 texels.
 * @param {Uint8Array} data
 * @param {number} at
 * @param {Uint8Array} texels
 * @param {number} channel
 * @param {number} channels
 */
function decodeChannel(data, at, texels, channel, channels) {
  const first = (palette[0] = data[at]);
  const last = (palette[1] = data[at + 1]);
  const steps = first > last ? 7 : 5;
  // As the runtime's decoder rounds, which is lower for BC3's alpha.
  const bias = channels === 4 ? 1 : steps >> 1;
  palette[6] = 0;
  palette[7] = 255;
  for (let step = 1; step < steps; step++) palette[step + 1] = ((steps - step) * first + step * last + bias) / steps;
  for (let half = 0; half < 2; half++) {
    let bits = data[at + 2 + 3 * half] | (data[at + 3 + 3 * half] << 8) | (data[at + 4 + 3 * half] << 16);
    for (let texel = 8 * half; texel < 8 * half + 8; texel++, bits >>= 3) {
      texels[texel * channels + channel] = palette[bits & 7];
    }
  }
}

/**
 * @param {Uint8Array} data
 * @param {number} at
 * @param {Uint8Array} texels
 */
function decodeColor(data, at, texels) {
  for (let channel = 0; channel < 3; channel++) {
    const shift = channel === 0 ? 11 : channel === 1 ? 5 : 0;
    const top = channel === 1 ? 63 : 31;
    const first = ((((data[at] | (data[at + 1] << 8)) >> shift) & top) * 255) / top;
    const last = ((((data[at + 2] | (data[at + 3] << 8)) >> shift) & top) * 255) / top;
    palette[channel] = first + 0.5;
    palette[3 + channel] = last + 0.5;
    palette[6 + channel] = (2 * first + last) / 3 + 0.5;
    palette[9 + channel] = (first + 2 * last) / 3 + 0.5;
  }
  for (let texel = 0; texel < 16; texel++) {
    const entry = 3 * ((data[at + 4 + (texel >> 2)] >> (2 * (texel & 3))) & 3);
    for (let channel = 0; channel < 3; channel++) texels[4 * texel + channel] = palette[entry + channel];
  }
}

/**
 * The blocks of some layers at one level, end to end.
 * @param {TextureFile} file
 * @param {number} level
 * @param {number[]} layers
 */
export function blocksOf(file, level, layers) {
  const { data } = file.levels[level];
  const length = data.length / file.layers;
  const blocks = new Uint8Array(length * layers.length);
  layers.forEach((layer, at) => blocks.set(data.subarray(layer * length, (layer + 1) * length), at * length));
  return blocks;
}

/**
 * The texels of some layers at one level, end to end.
 * @param {TextureFile} file
 * @param {number} level
 * @param {number[]} layers
 */
export function texelsOf(file, level, layers) {
  const { channels } = file;
  const { width, height } = file.levels[level];
  const [blocks, block] = [blocksOf(file, level, layers), new Uint8Array(16 * channels)];
  const texels = new Uint8Array(width * height * channels * layers.length);
  for (let at = 0, layer = 0; layer < layers.length; layer++) {
    for (let top = 0; top < height; top += 4) {
      for (let left = 0; left < width; left += 4, at += blockBytes(channels)) {
        decodeChannel(blocks, at, block, channels === 4 ? 3 : 0, channels);
        if (channels === 2) decodeChannel(blocks, at + 8, block, 1, channels);
        if (channels === 4) decodeColor(blocks, at + 8, block);
        const run = Math.min(4, width - left) * channels;
        for (let row = 0; row < 4 && top + row < height; row++) {
          const start = ((layer * height + top + row) * width + left) * channels;
          for (let byte = 0; byte < run; byte++) texels[start + byte] = block[4 * channels * row + byte];
        }
      }
    }
  }
  return texels;
}

/**
 * The first level with no side over `side`, or else the last.
 * @param {TextureFile} file
 * @param {number} side
 */
export function levelWithin({ levels }, side) {
  const level = levels.findIndex(({ width, height }) => Math.max(width, height) <= side);
  return level < 0 ? levels.length - 1 : level;
}
