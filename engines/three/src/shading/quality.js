// Which layers and decals are drawn at each quality level and age.

import { FLAGS } from "../files/room.js";

/**
 * @typedef {object} Settings
 * @property {number} quality
 * @property {number} age
 * @property {number} anisotropy
 */

const NO_CEILING_DECALS = 7;
const HALF_THE_FLOOR_DECALS = 8;
const NO_GRUNGE = 9;
const NO_DETAIL_OR_TILING = 10;
export const LAST_LEVEL = 11;
export const RUIN = 3;

/** @param {Settings} settings */
export function layersOn({ quality, age }) {
  const before = (/** @type {number} */ level) => age > 0 && quality < level;
  return {
    detailNormal: before(NO_DETAIL_OR_TILING),
    grunge: before(NO_GRUNGE),
    wear: before(LAST_LEVEL),
    tilingBreakup: before(NO_DETAIL_OR_TILING),
    bakedDecals: before(LAST_LEVEL),
    playDecals: quality < LAST_LEVEL,
  };
}

/**
 * For floor, wall and ceiling, the ranks of the scattered decals in order.
 * @param {import("../files/room.js").Style[]} styles
 */
export function ranksOf(styles) {
  return [0, 1, 2].map((surface) => {
    const own = styles.filter(({ flags, rank }) => rank > 0 && (flags & FLAGS.surface) === surface);
    return Uint8Array.from(own, ({ rank }) => rank).sort();
  });
}

/**
 * The highest rank that is drawn on floor, wall and ceiling.
 * @param {Uint8Array[]} ranks
 * @param {number} quality
 * @param {number} ofAge The share of its own age that the room is shown at.
 */
export function maxRanks(ranks, quality, ofAge) {
  const shares = [quality < HALF_THE_FLOOR_DECALS ? 1 : 0.5, 1, quality < NO_CEILING_DECALS ? 1 : 0];
  return ranks.map((own, surface) => {
    const share = shares[surface] * ofAge;
    return share >= 1 ? 255 : (own[Math.round(own.length * share) - 1] ?? 0);
  });
}
