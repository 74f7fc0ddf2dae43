// Lays a wear map and strokes out as the two textures that the shaders read.

import { TILE } from "../files/room.js";

/** @typedef {import("../files/room.js").RoomFile} RoomFile */
/** @typedef {NonNullable<RoomFile["wear"]>} Wear */

/** The widest texture that WebGL2 promises. */
const MAX_WIDTH = 2048;
const TILES_PER_ROW_STEP = 16;

/**
 * The texel of the look-up at which the strokes' table starts.
 * @param {Wear} wear
 */
export const strokeStart = (wear) => Math.ceil(wear.index.length / 8);

/**
 * The tile numbers and then the strokes' table, wrapped into rows of four u32 a texel.
 * @param {Wear} wear
 * @param {RoomFile["strokes"]} strokes
 */
export function lookupImage(wear, strokes) {
  const entries = strokeStart(wear) + strokes.table.length / 4;
  const height = Math.ceil(entries / MAX_WIDTH);
  const width = Math.ceil(entries / height);
  const data = new Uint32Array(4 * width * height);
  new Uint16Array(data.buffer).set(wear.index);
  data.set(strokes.table, 4 * strokeStart(wear));
  return { width, height, data };
}

/**
 * The tiles of the wear and then of the weather, side by side in rows.
 * @param {Wear} wear
 */
export function tilesImage({ texels, weather }) {
  const count = (texels.length + weather.length) / TILE ** 2;
  const across = Math.ceil(count / (MAX_WIDTH / TILE) / TILES_PER_ROW_STEP) * TILES_PER_ROW_STEP;
  const [width, height] = [across * TILE, Math.ceil(count / across) * TILE];
  const sheet = new Uint32Array(width * height);
  for (let at = 0; at < count * TILE ** 2; at++) {
    const [tile, row] = [Math.floor(at / TILE ** 2), Math.floor(at / TILE) % TILE];
    const place = (Math.floor(tile / across) * TILE + row) * width + (tile % across) * TILE + (at % TILE);
    sheet[place] = at < texels.length ? texels[at] : weather[at - texels.length];
  }
  return { width, height, data: new Uint8Array(sheet.buffer) };
}
