// What a game asks for, and the picture and style that it comes to.

import { Color, MathUtils, Vector3 } from "three";

import { areFinite, ensure } from "../error.js";
import { FLAGS } from "../files/room.js";

/**
 * @typedef {object} PlayDecal A mark to add during play, such as blood or a scorch.
 * @property {string} name One of the room's `decalNames`.
 * @property {import("three").Vector3Like} position The picture's centre on the surface, in the scene's space.
 * @property {import("three").Vector3Like} normal The surface's normal, in the scene's space and of any length.
 * @property {number | [number, number]} size Its side, or its width and height, in metres.
 * @property {number} [angle] Its counter-clockwise turn, in radians. Default: 0, upright on a wall.
 * @property {import("three").ColorRepresentation} [tint] Multiplies the picture. Default: white.
 * @property {number} [opacity] From 0 to 1. Default: 1.
 * @property {import("three").Object3D} [on] The meshes to lay it on, as they stand now. Default: the baked level.
 *
 * @typedef {object} Mark In the room's coordinates.
 * @property {Vector3} centre
 * @property {Vector3} normal
 * @property {Vector3[]} frame Right and up in its plane.
 * @property {Vector3[]} axes Those of the turned picture.
 * @property {number[]} half Half its width and height.
 * @property {number} slot
 * @property {number} style
 * @property {number} tint
 *
 * @typedef {Map<string, import("../files/room.js").DecalKind>} Kinds
 */

const WALL = 1;
/** A hair under cos 45°. */
const UPRIGHT = 0.707;

/**
 * The names that a room knows. One that lists no kinds knows those of its own decals.
 * @param {import("../files/room.js").RoomFile} room
 * @returns {Kinds}
 */
export function kindsOf({ info, decals }) {
  const kinds = new Map(Object.entries(info.decalKinds ?? {}));
  if (kinds.size > 0) return kinds;
  decals.styles.forEach(({ slot, flags }, decal) => {
    const name = info.decalNames[decals.names[decal]];
    const onWall = (flags & FLAGS.surface) === WALL;
    kinds.set(name, onWall ? { slot, flags, ...kinds.get(name), wallSlot: slot } : { ...kinds.get(name), slot, flags });
  });
  return kinds;
}

/**
 * @param {Kinds} kinds
 * @param {string} name
 */
export function kindNamed(kinds, name) {
  const kind = kinds.get(name);
  const choice = kinds.size > 0 ? `choose from ${[...kinds.keys()].sort().join(", ")}` : "it has none";
  ensure(kind, `the room has no decal called ${JSON.stringify(name)}; ${choice}`);
  return kind;
}

/**
 * @param {PlayDecal} decal
 * @param {Kinds} kinds
 * @param {import("three").Matrix4} toRoom From the scene's space.
 * @returns {Mark}
 */
export function markOf({ name, size, angle = 0, tint = 0xffffff, opacity = 1, ...place }, kinds, toRoom) {
  const kind = kindNamed(kinds, name);
  const [centre, facing] = [place.position, place.normal].map((it) => new Vector3().copy(it ?? {}));
  ensure(areFinite([...centre, ...facing], 6), "a decal's position and normal must be finite vectors");
  ensure(areFinite([angle, opacity], 2), "a decal's angle and opacity must be finite");
  ensure(facing.lengthSq() > 0, "a decal's normal must not be zero");
  const sides = Array.isArray(size) ? size : [size, size];
  const isSized = areFinite(sides, 2) && sides.every((side) => side >= 0.001 && side <= 100);
  ensure(isSized, `a decal's size must be from 0.001 to 100 m, and is ${size}`);

  const normal = facing.transformDirection(toRoom);
  const upward = Math.abs(normal.y) > 0.999 ? normal.clone().cross(new Vector3(1, 0, 0)) : new Vector3(0, 1, 0);
  const right = upward.cross(normal).normalize();
  const frame = [right, normal.clone().cross(right)];
  const surface = normal.y >= UPRIGHT ? 0 : normal.y <= -UPRIGHT ? 2 : WALL;
  const slot = surface === WALL ? (kind.wallSlot ?? kind.slot) : kind.slot;
  const flags = surface | (kind.flags & (FLAGS.darkens | FLAGS.glow));
  const level = (/** @type {number} */ share, /** @type {number} */ top) => Math.round(MathUtils.clamp(share, 0, 1) * top);
  const { r, g, b } = new Color(tint);
  return {
    centre: centre.applyMatrix4(toRoom),
    normal,
    frame,
    axes: frame.map((axis) => axis.clone().applyAxisAngle(normal, angle)),
    half: sides.map((side) => side / 2),
    slot,
    style: slot | (flags << 8) | (level(opacity, 255) << 24),
    tint: level(r, 31) | (level(g, 63) << 5) | (level(b, 31) << 11),
  };
}
