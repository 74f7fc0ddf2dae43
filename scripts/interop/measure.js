// How much of the viewer's change to a room another renderer shows.
//
// A change is the logarithm of dressed over bare, so it does not depend on the light.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import { PNG } from "pngjs";

/** The side of the squares that pixels are averaged in, as a share of the picture's height. */
const BLUR = 1 / 60;
/** Linear light that is added to both sides of a ratio, so that noise in black does not count. */
const FLOOR = 0.004;

/** @typedef {{ bare: string, dressed: string }} Pair The paths of two sRGB PNG files of one view. */

/** @param {number} byte */
function linear(byte) {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/**
 * The mean logarithm of red, green and blue in each square.
 * @param {string} path
 */
async function blurredLog(path) {
  const { width, height, data } = PNG.sync.read(await readFile(path));
  const side = Math.max(1, Math.round(height * BLUR));
  const [across, down] = [width, height].map((length) => Math.floor(length / side));
  const means = new Float64Array(across * down * 3);
  for (let y = 0; y < down * side; y++) {
    for (let x = 0; x < across * side; x++) {
      const square = Math.floor(y / side) * across + Math.floor(x / side);
      for (let channel = 0; channel < 3; channel++) {
        const light = linear(data[(y * width + x) * 4 + channel]);
        means[square * 3 + channel] += Math.log(light + FLOOR) / side ** 2;
      }
    }
  }
  return means;
}

/** @param {Pair[]} pairs */
async function changes(pairs) {
  const ofPair = async (/** @type {Pair} */ pair) => {
    const [bare, dressed] = await Promise.all([pair.bare, pair.dressed].map(blurredLog));
    return Array.from(dressed, (value, at) => value - bare[at]);
  };
  return (await Promise.all(pairs.map(ofPair))).flat();
}

/**
 * One minus the squared difference between the two changes, as a share of the viewer's squared
 * change. A perfect match is 1, and no dressing at all is 0.
 * @param {Pair[]} viewer
 * @param {Pair[]} other The same views, in the same order and size.
 */
export async function likeness(viewer, other) {
  const [wanted, found] = await Promise.all([viewer, other].map(changes));
  assert.equal(found.length, wanted.length, "the pictures differ in size");
  const squares = (/** @type {number[]} */ values) => values.reduce((sum, it) => sum + it * it, 0);
  assert(squares(wanted) / wanted.length > 1e-3, "the viewer hardly changes the room");
  return 1 - squares(wanted.map((value, at) => value - found[at])) / squares(wanted);
}
