// A room's latest marks, oldest first, which is the order that they are drawn in.

import { MathUtils } from "three";

import { DecalMesh, triangleGeometry } from "../decal-mesh.js";
import { RECORD } from "../files/room.js";

/** The most numbers that the marks of a full pool have on average: those of 128 triangles. */
const WORDS_PER_MARK = 3 * 128 * RECORD;
const FIRST_CORNERS = 1024;

export class Pool {
  /** @type {number[]} How many numbers each mark has. */
  #lengths = [];
  #used = 0;
  #records = new Uint32Array(FIRST_CORNERS * RECORD);
  #capacity;

  /**
   * @param {import("three").Material} material
   * @param {number} renderOrder
   * @param {number} capacity
   */
  constructor(material, renderOrder, capacity) {
    this.#capacity = capacity;
    this.mesh = new DecalMesh(triangleGeometry(this.#records), material, renderOrder);
  }

  get count() {
    return this.#lengths.length;
  }

  /**
   * Adds a mark. The oldest go while there are too many, or too many triangles.
   * @param {Uint32Array} records
   */
  push(records) {
    if (records.length === 0 || this.#capacity === 0) return;
    const most = Math.max(this.#capacity * WORDS_PER_MARK, records.length);
    let gone = 0;
    while (this.count >= this.#capacity || this.#used - gone + records.length > most) gone += this.#lengths.shift() ?? 0;
    this.#records.copyWithin(0, gone, this.#used);
    const start = this.#used - gone;
    this.#used = start + records.length;
    if (this.#used > this.#records.length) this.#grow();
    this.#records.set(records, start);
    this.#lengths.push(records.length);
    this.mesh.geometry.setDrawRange(0, this.#used / RECORD);
    this.mesh.geometry.attributes.grime_head.needsUpdate = true;
  }

  #grow() {
    const [old, larger] = [this.mesh.geometry, new Uint32Array(MathUtils.ceilPowerOfTwo(this.#used))];
    larger.set(this.#records);
    this.#records = larger;
    this.mesh.geometry = Object.assign(triangleGeometry(larger), { boundingBox: old.boundingBox, boundingSphere: old.boundingSphere });
    old.dispose();
  }

  clear() {
    this.#lengths = [];
    this.#used = 0;
  }
}
