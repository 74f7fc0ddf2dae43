// What the shaders need to know of a texture's content.

import { levelWithin, texelsOf } from "../files/blocks.js";

/** @typedef {import("../files/ktx2.js").TextureFile} TextureFile */

/** The longest side of the mips that are measured. */
const SIDES = { grunge: 256, outline: 64 };
/** Alpha up to this, of 255, counts as clear. */
const CLEAR = 1;
/** The farthest that erosion moves a point of a picture whose side is 2. */
const WARP = 0.09;
/** Left, bottom, right and top; then the corners, counter-clockwise from the bottom left. */
const DIRECTIONS = [[-1, 0], [0, -1], [1, 0], [0, 1], [-1, -1], [1, -1], [1, 1], [-1, 1]];

/**
 * The mean and standard deviation of the first channel.
 * @param {TextureFile} file
 */
export function meanDeviation(file) {
  const texels = texelsOf(file, levelWithin(file, SIDES.grunge), [0]).filter((_, at) => at % file.channels === 0);
  const mean = texels.reduce((sum, value) => sum + value / 255, 0) / texels.length;
  const variance = texels.reduce((sum, value) => sum + (value / 255 - mean) ** 2, 0) / texels.length;
  return { mean, deviation: Math.sqrt(variance) };
}

/**
 * How far the visible part of a slot, which runs from -1 to 1, reaches along each direction.
 * @param {TextureFile} file
 * @param {number} slot
 */
export function outlineOf(file, slot) {
  const level = levelWithin(file, SIDES.outline);
  const [{ width, height }, rgba] = [file.levels[level], texelsOf(file, level, [slot])];
  const reach = DIRECTIONS.map(() => -Infinity);
  for (let y = 0; y < height; y++) {
    const alphas = Array.from({ length: width }, (_, x) => rgba[4 * (y * width + x) + 3] > CLEAR);
    for (const x of [alphas.indexOf(true), alphas.lastIndexOf(true)].filter((it) => it >= 0)) {
      DIRECTIONS.forEach(([right, up], edge) => {
        // Filtering spreads a texel as far as its neighbours' centres.
        const far = right * ((2 * (x + 0.5 + right)) / width - 1) + up * (1 - (2 * (y + 0.5 - up)) / height);
        reach[edge] = Math.max(reach[edge], far);
      });
    }
  }
  return reach.map((it) => (Number.isFinite(it) ? it : 0));
}

/**
 * Two words with a byte for each edge: how far in it lies, in 255ths of the way across.
 * @param {number[]} outline
 * @param {number} content The share of a slot's side that is not gutter.
 * @param {boolean} isWarped Whether the shader bends the picture.
 */
export function packOutline(outline, content, isWarped) {
  const whole = (/** @type {number} */ edge) => (edge < 4 ? 1 : 2);
  const still = outline.map((reach, edge) => Math.min(reach / content, whole(edge)));
  const side = (/** @type {number} */ edge) => Math.min(still[edge % 4] + WARP, (still[edge % 4] + 3 * WARP) / (1 + 3 * WARP));
  const warped = still.map((reach, edge) => (edge < 4 ? side(edge) : Math.min(reach + 2 * WARP, side(edge) + side(edge + 1))));
  const insets = (isWarped ? warped : still).map((reach, edge) => Math.min(Math.max(1 - reach / whole(edge), 0) * 127.5, 255));
  return new Uint32Array(Uint8Array.from(insets).buffer);
}
