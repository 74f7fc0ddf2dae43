// The sections of a `.room` file that a game needs. docs/format.md describes each field.

import { areFinite, ensure } from "../error.js";
import { Container } from "./container.js";

/**
 * @typedef {[number, number, number]} Triple
 * @typedef {{ color: string, normal: string | null, roughness: string | null, gridSize: number, tileSize: number, gutter: number }} Atlas
 * @typedef {{ slot: number, wallSlot?: number, flags: number }} DecalKind
 *
 * @typedef {object} Layers One that is null is off.
 * @property {{ texture: string, scale: number, intensity: number } | null} detailNormal
 * @property {{ texture: string, scale: number, intensity: number, tint: Triple } | null} grunge
 * @property {{ appliesTo: ("floor" | "wall" | "ceiling")[], rate: number, contrast: number } | null} tilingBreakup
 * @property {Atlas | null} atlas
 *
 * @typedef {object} RoomInfo
 * @property {string} name
 * @property {Triple} origin Where the room's coordinates start, in metres.
 * @property {[Triple, Triple]} bounds The lowest and highest corner of its box, in its coordinates.
 * @property {Layers} layers
 * @property {string[]} decalNames
 * @property {Record<string, DecalKind>} [decalKinds]
 * @property {boolean} [stripped]
 *
 * @typedef {object} Stage What the room's file and level say of lights and cameras, in the room's coordinates.
 * @property {Triple} ambient
 * @property {{ kind: "point" | "directional", position: Triple, color: Triple, intensity: number, distance: number, decay: number }[]} lights
 * @property {Record<string, { position: Triple, target: Triple, fov: number }>} cameras
 * @property {Triple[][]} routes
 *
 * @typedef {{ color: Triple, roughness: number, steepest: number, clumping: number }} Cover
 * @typedef {{ age: number, rust: number, fineness: number, cover: Cover | null, erosion: number[] }} Weather
 * @typedef {{ indices: { start: number, end: number }, doubleSided?: boolean, unseen?: boolean, role?: string, substance?: string }} ShellPart
 * @typedef {{ slot: number, flags: number, rank: number }} Style
 * @typedef {Awaited<ReturnType<typeof parseRoom>>} RoomFile
 */

/** The 32-bit numbers in a decal's record or a vertex of the shell. */
export const RECORD = 8;
/** Where a record's style is. */
const STYLE = 6;
/** The texels along a side of a wear tile. */
export const TILE = 8;
export const FLAGS = { surface: 3, mirrored: 4, darkens: 8, continues: 16, glow: 96 };

/** @param {Uint8Array<ArrayBuffer>} bytes */
export async function parseRoom(bytes) {
  const file = await Container.open(bytes);
  const info = readInfo(file);
  /** @type {Weather} */
  const weather = { age: 1, rust: 0, fineness: 1, cover: null, erosion: [], ...file.json("WTHR") };
  /** @type {Stage | null} */
  const stage = info.stripped ? null : (file.json("STAG") ?? null);
  const [wear, strokes] = [readWear(file), readStrokes(file)];
  return { info, weather, stage, wear, strokes, decals: readDecals(file, info), shell: readShell(file) };
}

/** @param {Container} file */
function readInfo(file) {
  /** @type {RoomInfo} */
  const info = file.json("INFO");
  ensure(info, "section INFO is missing");
  const isPlaced = [info.origin, info.bounds?.[0], info.bounds?.[1]].every((point) => areFinite(point, 3));
  ensure(isPlaced && info.layers && Array.isArray(info.decalNames), "section INFO does not describe a room");
  return info;
}

/**
 * @param {Container} file
 * @param {RoomInfo} info
 */
function readDecals(file, info) {
  const [instances, vertices] = ["DINS", "DVTX"].map((tag) => new Uint32Array(file.records(tag, 4 * RECORD)));
  const indices = new Uint32Array(file.records("DIDX", 12));
  ensure(indices.every((index) => index < vertices.length / RECORD), "a decal's index is past the last vertex");

  /** @type {Style[]} One for each decal, in draw order. */
  const styles = [];
  const style = (/** @type {number} */ word) => ({ slot: word & 255, flags: (word >> 8) & 255, rank: (word >> 16) & 255 });
  for (let at = STYLE; at < instances.length; at += RECORD) {
    if (!(style(instances[at]).flags & FLAGS.continues)) styles.push(style(instances[at]));
  }
  const meshed = new Uint32Array(file.records("DMSH", 20));
  for (let at = 4, first = 0; at < meshed.length; first += meshed[at], at += 5) {
    ensure(first < indices.length, "the decals' index counts do not add up");
    styles.push(style(vertices[indices[first] * RECORD + STYLE]));
  }
  const slots = (info.layers.atlas?.gridSize ?? 0) ** 2;
  const isSound = (/** @type {Style} */ it) => it.slot < slots && (it.flags & FLAGS.surface) < 3;
  ensure(styles.every(isSound), "a decal's slot or surface is unknown");
  const names = new Uint16Array(file.records("DNAM", 2));
  ensure(names.length === styles.length, "there is not one name for each decal");
  return { instances, vertices, indices, styles, names };
}

/** @param {Container} file */
function readWear(file) {
  const grid = file.records("WGRD", 28);
  if (grid.byteLength === 0) return null;
  const [x, y, z, cellSize] = new Float32Array(grid);
  const cells = [...new Uint32Array(grid, 16, 3)];
  const index = new Uint16Array(file.records("WIDX", 2));
  const [texels, weather] = ["WTEX", "WSKY"].map((tag) => new Uint32Array(file.records(tag, 4 * TILE * TILE)));
  const fits = index.length > 0 && index.length === 6 * cells[0] * cells[1] * cells[2];
  ensure(fits && cellSize > 0, "the wear map's index does not fit its grid");
  ensure(index.every((tile) => tile < texels.length / TILE ** 2), "the wear map names a tile that is not there");
  ensure([0, texels.length].includes(weather.length), "the wear map's weather does not fit its texels");
  return { origin: [x, y, z], cellSize, cells, index, texels, weather };
}

/** @param {Container} file */
function readStrokes(file) {
  const stored = file.records("KGRD", 24);
  const grid = stored.byteLength > 0 ? stored : new ArrayBuffer(24);
  const [x, y, z, unit, cellSize] = new Float32Array(grid);
  const buckets = new Uint32Array(grid)[5];
  const table = new Uint32Array(file.records("KTAB", 16));
  ensure(4 * buckets <= table.length, "the strokes' table does not fit their grid");
  return { origin: [x, y, z], unit, cellSize, buckets, table };
}

/** @param {Container} file */
function readShell(file) {
  const vertices = new Float32Array(file.records("SVTX", 4 * RECORD));
  const indices = new Uint32Array(file.records("SIDX", 12));
  ensure(indices.every((index) => index < vertices.length / RECORD), "the shell's index is past the last vertex");
  /** @type {ShellPart[]} */
  const parts = file.json("SPRT") ?? [];
  const fits = (/** @type {ShellPart} */ part) => part?.indices?.start >= 0 && part.indices.end <= indices.length;
  ensure(Array.isArray(parts) && parts.every(fits), "a part of the shell is not a run of its triangles");
  return { vertices, indices, parts };
}
