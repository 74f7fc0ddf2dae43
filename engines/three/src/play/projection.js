// Projects a mark onto faces and clips them to its picture, as the baker does.

import { Vector3 } from "three";

import { smoothSheet } from "./smoothing.js";

/**
 * @typedef {import("./mark.js").Mark} Mark
 * @typedef {{ position: Vector3, normal: Vector3 }} Corner
 */

/** The cosine of the steepest tilt that takes the mark. */
const STEEPEST = 0.6;
/** A steeper one takes it only with a gentler face of its plane. */
const STEEP = 0.69;
/** Metres by which separate triangles may miss each other and still be one surface. */
const SEAM = 0.015;
/** A surface with more planes under one mark is curved. */
const PLANES = 12;

/**
 * Keeps what is not past `limit` along `axis` (Sutherland and Hodgman, 1974).
 * @param {Corner[]} outline
 * @param {Vector3} axis
 * @param {number} limit
 */
export function cut(outline, axis, limit) {
  const margin = (/** @type {Corner} */ { position }) => limit - position.dot(axis);
  return outline.flatMap((from, at) => {
    const to = outline[(at + 1) % outline.length];
    const kept = margin(from) >= 0 ? [from] : [];
    if (margin(from) * margin(to) >= 0) return kept;
    // Always from the inside out, so both triangles on an edge find the same point.
    const [inner, outer] = margin(from) > 0 ? [from, to] : [to, from];
    const share = margin(inner) / (margin(inner) - margin(outer));
    return [...kept, { position: inner.position.clone().lerp(outer.position, share), normal: inner.normal.clone().lerp(outer.normal, share) }];
  });
}

/**
 * @param {Corner} a A point of a plane, and its normal.
 * @param {Corner} b
 */
function isSamePlane(a, b) {
  const [between, twist] = [b.position.clone().sub(a.position), a.normal.distanceTo(b.normal)];
  return twist < 0.14 && Math.abs(between.dot(a.normal)) < SEAM + twist * between.length();
}

/**
 * Whether an outline is the surface that the mark lies on, and not a shelf over it or a wall behind it.
 * @param {Mark} mark
 * @param {Corner[]} outline
 * @param {Vector3} normal
 * @param {boolean} isJoined
 */
function continuesSurface(mark, outline, normal, isJoined) {
  const chord = outline.reduce((sum, it) => sum.add(it.position), new Vector3()).divideScalar(outline.length).sub(mark.centre);
  const departure = 0.5 * Math.abs(chord.dot(mark.normal) + chord.dot(normal));
  return departure <= SEAM + chord.length() * ((isJoined ? 0.4 : 0) + 0.6 * mark.normal.distanceTo(normal));
}

/**
 * The convex outlines that a mark leaves, when its centre is on the face numbered `home`.
 * @param {Mark} mark
 * @param {import("./receivers.js").Face[]} faces
 * @param {number} home
 */
export function project(mark, faces, home) {
  const { normals, sheet } = smoothSheet(faces, home);
  const limits = [...mark.half, Math.max(...mark.half)];
  const sides = [...mark.axes, mark.normal].flatMap((axis, at) =>
    [axis, axis.clone().negate()].map((outward) => ({ outward, limit: mark.centre.dot(outward) + limits[at] })),
  );
  /** @type {Corner[]} */
  const planes = [];
  const pieces = faces.flatMap(({ corners, normal }, number) => {
    const facing = normal.dot(mark.normal);
    if (facing < STEEPEST) return [];
    const whole = corners.map((position, at) => ({ position, normal: normals[number][at] }));
    const outline = sides.reduce((kept, { outward, limit }) => cut(kept, outward, limit), whole);
    if (outline.length < 3) return [];
    const plane = { position: outline[0].position, normal };
    const continues = facing >= STEEP && continuesSurface(mark, outline, normal, sheet.has(number));
    if (continues && planes.length < PLANES && !planes.some((it) => isSamePlane(it, plane))) planes.push(plane);
    return [{ outline, plane, continues }];
  });
  return pieces.filter(({ continues, plane }) => continues || planes.some((it) => isSamePlane(it, plane))).map((it) => it.outline);
}
