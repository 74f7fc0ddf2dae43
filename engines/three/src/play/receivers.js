// The triangles of a room that take decals during play.

import { Box3, Triangle, Vector3 } from "three";

import { RECORD } from "../files/room.js";
import { ROLES, SUBSTANCES } from "../generated/layout.js";

/**
 * @typedef {{ substance: number, role: number }} Kind
 * @typedef {{ corners: Vector3[], normal: Vector3, area: number, kind: Kind }} Face Counter-clockwise from the front.
 * @typedef {{ box: Box3, start: number, end: number, halves: Run[] }} Run Triangles that follow each other.
 */

/** The most indices in a run that is not halved. Neighbours in a mesh's order are mostly neighbours in space. */
const SHORTEST_RUN = 3 * 32;

/**
 * None if it has no area.
 * @param {Vector3[]} corners
 * @param {Kind} kind
 * @returns {Face[]}
 */
export function faceOf(corners, kind) {
  const triangle = new Triangle(...corners);
  const area = triangle.getArea();
  return area > 0 ? [{ corners, normal: triangle.getNormal(new Vector3()), area, kind }] : [];
}

/**
 * @param {readonly string[]} names
 * @param {string | undefined} name
 */
const numberOf = (names, name = "") => Math.max(names.indexOf(name), 0);

export class Receivers {
  #shell;
  #parts;

  /** @param {import("../files/room.js").RoomFile["shell"]} shell */
  constructor(shell) {
    this.#shell = shell;
    const takers = shell.parts.filter(({ role = "structure", unseen }) => !unseen && ["structure", "furnishing"].includes(role));
    this.#parts = takers.map(({ indices, doubleSided, substance, role }) => ({
      run: this.#run(indices.start, indices.end),
      kind: { substance: numberOf(SUBSTANCES, substance), role: numberOf(ROLES, role) },
      doubleSided,
    }));
  }

  get isEmpty() {
    return this.#parts.length === 0;
  }

  /**
   * @param {number} at
   * @param {Vector3} [target]
   */
  #corner(at, target = new Vector3()) {
    return target.fromArray(this.#shell.vertices, this.#shell.indices[at] * RECORD);
  }

  /**
   * @param {number} start
   * @param {number} end
   * @returns {Run}
   */
  #run(start, end) {
    const box = new Box3();
    if (end - start > SHORTEST_RUN) {
      const middle = start + 3 * Math.floor((end - start) / 6);
      const halves = [this.#run(start, middle), this.#run(middle, end)];
      return { box: box.union(halves[0].box).union(halves[1].box), start, end, halves };
    }
    for (let at = start, point = new Vector3(); at < end; at++) box.expandByPoint(this.#corner(at, point));
    return { box, start, end, halves: [] };
  }

  /**
   * The faces that may touch a box, in the room's coordinates.
   * @param {Box3} reach
   */
  near(reach) {
    /** @type {Face[]} */
    const faces = [];
    const box = new Box3();
    for (const { run, kind, doubleSided } of this.#parts) {
      const visit = (/** @type {Run} */ { box: bounds, start, end, halves }) => {
        if (!bounds.intersectsBox(reach)) return;
        halves.forEach(visit);
        for (let at = start; at < end && halves.length === 0; at += 3) {
          const [a, b, c] = [this.#corner(at), this.#corner(at + 1), this.#corner(at + 2)];
          if (!box.setFromPoints([a, b, c]).intersectsBox(reach)) continue;
          faces.push(...faceOf([a, b, c], kind), ...(doubleSided ? faceOf([a, c, b], kind) : []));
        }
      };
      visit(run);
    }
    return faces;
  }
}
