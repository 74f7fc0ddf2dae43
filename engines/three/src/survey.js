// Finds the substance and role of a game's mesh, from the baked level that lies where it does.

import { Box3, Vector3 } from "three";

import { ROLES } from "./generated/layout.js";
import { faceUnder } from "./play/laying.js";
import { faceOf } from "./play/receivers.js";

/** @typedef {import("./play/receivers.js").Kind} Kind */

/** How many of a mesh's triangles are looked up. */
export const SAMPLES = 48;
/** Metres by which a mesh may miss the baked level and still be it. */
const TOLERANCE = 0.02;
/** Metres by which a prop may reach out of the room's box. */
const MARGIN = 1;

/** @param {(typeof ROLES)[number]} role */
export const unknown = (role) => ({ substance: 0, role: ROLES.indexOf(role) });

/**
 * The kind that most of the triangles' area lies on. What the level lacks is a furnishing, or
 * outside the room a backdrop.
 * @param {Iterable<Vector3[]>} triangles In the room's coordinates.
 * @param {import("./play/receivers.js").Receivers} receivers
 * @param {number[][]} bounds
 * @returns {Kind}
 */
export function surveyed(triangles, receivers, bounds) {
  if (receivers.isEmpty) return unknown("structure");
  const room = new Box3().setFromArray(bounds.flat()).expandByScalar(MARGIN);
  /** @type {Map<Kind, number>} */
  const areas = new Map();
  let isInside = true;
  for (const { corners, normal, area } of [...triangles].flatMap((it) => faceOf(it, unknown("structure")))) {
    const centre = corners.reduce((sum, corner) => sum.add(corner), new Vector3()).divideScalar(3);
    const faces = receivers.near(new Box3().expandByPoint(centre).expandByScalar(TOLERANCE));
    // The game may draw a box from its back, or wind it otherwise.
    const home = faceUnder(faces, centre, normal, TOLERANCE) ?? faceUnder(faces, centre, normal.negate(), TOLERANCE);
    if (home) areas.set(faces[home.number].kind, (areas.get(faces[home.number].kind) ?? 0) + area);
    isInside &&= room.containsPoint(centre);
  }
  return [...areas].sort((a, b) => b[1] - a[1]).at(0)?.[0] ?? unknown(isInside ? "furnishing" : "backdrop");
}
