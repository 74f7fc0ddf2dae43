// Turns a mark into the records of triangles that follow the surface under it.

import { Box3, Vector3 } from "three";

import { ensure } from "../error.js";
import { RECORD } from "../files/room.js";
import { cut, project } from "./projection.js";
import { faceOf } from "./receivers.js";

/**
 * @typedef {import("./mark.js").Mark} Mark
 * @typedef {import("./receivers.js").Face} Face
 * @typedef {import("./projection.js").Corner} Corner
 */

/** Metres by which a mark's centre may miss the room's own surface. */
const ROOM_TOLERANCE = 0.02;
/** Metres; closes the cracks that rounding opens between neighbours. */
const SLACK = 0.002;
const UNKNOWN = { substance: 0, role: 0 };
/** The role `moving`: a new mark lies over the room's wear, moss and snow, so it takes none of them. */
const FRESH = 2;

/**
 * Follows the room's surface if the centre is on it. Otherwise it is flat, and clipped to the room's box.
 * @param {Mark} mark
 * @param {import("./receivers.js").Receivers} receivers
 * @param {number[][]} bounds
 */
export function layInRoom(mark, receivers, bounds) {
  return lay(mark, receivers.near(reachOf(mark, ROOM_TOLERANCE)), ROOM_TOLERANCE) ?? pack(mark, [flat(mark, bounds)], UNKNOWN);
}

/**
 * @param {Mark} mark
 * @param {Iterable<Vector3[]>} triangles In the room's coordinates.
 */
export function layOn(mark, triangles) {
  const tolerance = Math.max(...mark.half, ROOM_TOLERANCE);
  const [reach, box, faces] = [reachOf(mark, tolerance), new Box3(), /** @type {Face[]} */ ([])];
  for (const corners of triangles) {
    if (box.setFromPoints(corners).intersectsBox(reach)) faces.push(...faceOf(corners, UNKNOWN));
  }
  const records = lay(mark, faces, tolerance);
  ensure(records, "no triangle of `on` faces the decal from under its centre; give its normal in the scene's space");
  return records;
}

/**
 * The face within `tolerance` of a point along a normal that is nearest, and how far the point is over it.
 * @param {Face[]} faces
 * @param {Vector3} point
 * @param {Vector3} normal
 * @param {number} tolerance
 */
export function faceUnder(faces, point, normal, tolerance) {
  const found = faces.flatMap((face, number) => {
    const facing = face.normal.dot(normal);
    const height = point.clone().sub(face.corners[0]).dot(face.normal) / facing;
    const foot = point.clone().addScaledVector(normal, -height);
    const isWithin = (/** @type {Vector3} */ from, /** @type {number} */ at) => {
      const edge = face.corners[(at + 1) % 3].clone().sub(from);
      return edge.clone().cross(foot.clone().sub(from)).dot(face.normal) >= -SLACK * edge.length();
    };
    return facing > 0 && Math.abs(height) <= tolerance && face.corners.every(isWithin) ? [{ number, height }] : [];
  });
  return found.sort((a, b) => Math.abs(a.height) - Math.abs(b.height)).at(0);
}

/**
 * @param {Mark} mark
 * @param {number} tolerance
 */
function reachOf({ centre, axes, normal, half }, tolerance) {
  const limits = [...half, Math.max(...half)];
  const along = (/** @type {number} */ axis) =>
    [...axes, normal].reduce((sum, it, at) => sum + Math.abs(it.getComponent(axis)) * limits[at], tolerance);
  return new Box3(centre.clone(), centre.clone()).expandByVector(new Vector3(along(0), along(1), along(2)));
}

/**
 * @param {Mark} mark
 * @param {Face[]} faces
 * @param {number} tolerance
 */
function lay(mark, faces, tolerance) {
  const home = faceUnder(faces, mark.centre, mark.normal, tolerance);
  if (!home) return undefined;
  const settled = { ...mark, centre: mark.centre.clone().addScaledVector(mark.normal, -home.height) };
  const outlines = project(settled, faces, home.number);
  return outlines.length > 0 ? pack(settled, outlines, faces[home.number].kind) : undefined;
}

/**
 * The whole picture, cut along those axes of its frame that are axes of the box too.
 * @param {Mark} mark
 * @param {number[][]} bounds
 */
function flat({ centre, normal, axes, half, frame }, bounds) {
  let outline = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([x, y]) => ({
    position: centre.clone().addScaledVector(axes[0], x * half[0]).addScaledVector(axes[1], y * half[1]),
    normal,
  }));
  for (const axis of [0, 1, 2].filter((at) => frame.some((it) => Math.abs(it.getComponent(at)) > 0.9999))) {
    outline = cut(outline, new Vector3().setComponent(axis, -1), -bounds[0][axis]);
    outline = cut(outline, new Vector3().setComponent(axis, 1), bounds[1][axis]);
  }
  return outline;
}

/**
 * A direction as two 16-bit fractions, in octahedral encoding.
 * @param {Vector3} direction
 */
function packDirection(direction) {
  const { x, y, z } = direction.clone().divideScalar(direction.manhattanLength());
  const folded = z < 0 ? [(1 - Math.abs(y)) * (x >= 0 ? 1 : -1), (1 - Math.abs(x)) * (y >= 0 ? 1 : -1)] : [x, y];
  return (Math.round(folded[0] * 32767) & 65535) | (Math.round(folded[1] * 32767) << 16);
}

/**
 * Three vertex records for each triangle of the outlines.
 * @param {Mark} mark
 * @param {Corner[][]} outlines
 * @param {import("./receivers.js").Kind} kind
 */
function pack({ centre, axes, half, style, tint }, outlines, { substance }) {
  const corners = outlines.flatMap((outline) => outline.slice(2).flatMap((last, at) => [outline[0], outline[at + 1], last]));
  const words = new Uint32Array(corners.length * RECORD);
  const floats = new Float32Array(words.buffer);
  corners.forEach(({ position, normal }, at) => {
    const [right, up] = axes.map((axis, side) => position.clone().sub(centre).dot(axis) / half[side]);
    const [u, v] = [right, -up].map((it) => Math.min(Math.max(Math.round((0.5 + 0.5 * it) * 65535), 0), 65535));
    const tangent = axes[0].clone().projectOnPlane(normal);
    position.toArray(floats, at * RECORD);
    words.set([packDirection(normal), packDirection(tangent), u | (v << 16), style, tint | (substance << 16) | (FRESH << 24)], at * RECORD + 3);
  });
  return words;
}
