// Fills a room's uniform. `GrimeRoom` in the runtime's shaders describes the fields.

import { TILE } from "../files/room.js";
import { FIELDS } from "../generated/layout.js";
import { packOutline } from "./measures.js";
import { layersOn, maxRanks } from "./quality.js";
import { strokeStart } from "./wear.js";

/**
 * @typedef {object} Residents What is known of the textures on the GPU.
 * @property {{ mean: number, deviation: number } | null} grunge
 * @property {number[][]} slots The slot of each layer of the colour, normal and roughness arrays.
 * @property {Map<number, number[]>} outlines By slot.
 */

const SURFACES = ["floor", "wall", "ceiling"];
const LAYER_BITS = 10;
const EROSION_SHIFT = 30;
const LEAST_DEVIATION = 0.04;
const LEAST_ISOTROPIC_FOOTPRINT = 1 / 3;

/** How many coats of wear an age has laid. */
const coatsAt = (/** @type {number} */ age) => Math.min(age, 0.45 + 0.55 * age);

/**
 * @param {Uint32Array} words
 * @param {import("../files/room.js").RoomFile} room
 * @param {Uint8Array[]} ranks
 * @param {Residents} residents
 * @param {import("./quality.js").Settings} settings
 */
export function fillUniform(words, { info, weather, ...room }, ranks, residents, settings) {
  const on = layersOn(settings);
  const detail = on.detailNormal ? info.layers.detailNormal : null;
  const grunge = on.grunge ? info.layers.grunge : null;
  const measured = grunge && residents.grunge;
  const tiling = on.tilingBreakup ? info.layers.tilingBreakup : null;
  const wear = on.wear ? room.wear : null;
  const strokes = wear && room.strokes;
  const gutter = info.layers.atlas ? info.layers.atlas.gutter / info.layers.atlas.tileSize : 0;
  const age = Math.min(settings.age, weather.age);
  const isYounger = age < weather.age;
  const coats = isYounger ? coatsAt(age) / coatsAt(weather.age) : 1;

  /** @type {Record<keyof FIELDS, number | ArrayLike<number> | null | undefined>} What is absent is zero. */
  const values = {
    origin: info.origin,
    least_footprint: settings.anisotropy > 1 ? 1 : LEAST_ISOTROPIC_FOOTPRINT,
    coats: coatsAt(age),
    detail_scale: detail?.scale,
    detail_intensity: detail && detail.intensity * (isYounger ? Math.min(age, 1) / Math.min(weather.age, 1) : 1),
    grunge_scale: grunge?.scale,
    grunge_intensity: grunge && (isYounger ? 1 - Math.max(1 - grunge.intensity, 0.004) ** coats : grunge.intensity),
    grunge_tint: grunge?.tint,
    grunge_shift: grunge && shiftFor(info.name),
    grunge_mean: measured?.mean,
    grunge_deviation: measured && Math.max(measured.deviation, LEAST_DEVIATION),
    tiling_surfaces: tiling?.appliesTo.reduce((bits, surface) => bits | (1 << SURFACES.indexOf(surface)), 0),
    tiling_rate: tiling?.rate,
    tiling_contrast: tiling && Math.min(Math.max(tiling.contrast, 0), 1),
    wear_origin: wear?.origin,
    wear_cell_size: wear?.cellSize ?? 1,
    wear_cells: wear?.cells,
    wear_coats: coats,
    weather_tiles: wear && wear.weather.length / TILE ** 2,
    stroke_origin: strokes?.origin,
    stroke_unit: strokes?.unit,
    stroke_cell_size: strokes?.cellSize,
    stroke_buckets: strokes?.buckets,
    stroke_start: wear && strokeStart(wear),
    cover_color: weather.cover?.color,
    cover_roughness: weather.cover?.roughness,
    cover_steepest: weather.cover?.steepest,
    cover_clumping: weather.cover?.clumping,
    rust: weather.rust,
    fineness: weather.fineness,
    max_rank: maxRanks(ranks, settings.quality, isYounger ? age / weather.age : 1),
    atlas_gutter: gutter,
    atlas_layers: atlasLayers(residents.slots, weather.erosion),
    atlas_outlines: atlasOutlines(residents.outlines, 1 - 2 * gutter, weather.erosion),
  };
  const floats = new Float32Array(words.buffer);
  for (const [name, { start, count, float }] of Object.entries(FIELDS)) {
    const value = values[/** @type {keyof FIELDS} */ (name)] ?? [];
    words.fill(0, start, start + count);
    (float ? floats : words).set(typeof value === "number" ? [value] : value, start);
  }
}

/**
 * @param {number[][]} slots
 * @param {number[]} erosion
 */
function atlasLayers(slots, erosion) {
  const layers = Uint32Array.from({ length: 256 }, (_, slot) => (erosion[slot] ?? 0) << EROSION_SHIFT);
  slots.forEach((own, array) => own.forEach((slot, layer) => (layers[slot] |= (layer + 1) << (array * LAYER_BITS))));
  return layers;
}

/**
 * @param {Residents["outlines"]} outlines
 * @param {number} content
 * @param {number[]} erosion
 */
function atlasOutlines(outlines, content, erosion) {
  const words = new Uint32Array(2 * 256);
  outlines.forEach((outline, slot) => words.set(packOutline(outline, content, erosion[slot] > 0), 2 * slot));
  return words;
}

/**
 * A place in the grunge for a room to start from, by the FNV-1a hash of its name.
 * @param {string} name
 */
function shiftFor(name) {
  const hash = new TextEncoder().encode(name).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  const mirrored = (/** @type {number} */ first) =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, bit) => sum + ((hash >> (first + bit)) & 1) / 2 ** (bit + 1), 0);
  return [mirrored(0), mirrored(8)];
}
