// One draw call of a room's decals. The records go to the GPU as they are stored.

import * as THREE from "three";

import { RECORD } from "./files/room.js";

/** The corners of the strip that an instance is drawn as. */
const CORNERS = 8;
const STRIP = Array.from({ length: CORNERS - 2 }, (_, at) => (at % 2 ? [at + 1, at, at + 2] : [at, at + 1, at + 2])).flat();

/** What both renderers' decal materials are set to. */
export const DECAL_STATE = {
  name: "grime decals",
  // Blended, but in the opaque list: so they come before all glass and smoke, and show through it.
  blending: THREE.CustomBlending,
  blendSrcAlpha: THREE.ZeroFactor,
  blendDstAlpha: THREE.OneFactor,
  depthWrite: false,
  polygonOffset: true,
  polygonOffsetFactor: -0.5,
  polygonOffsetUnits: -8,
};

/**
 * @param {THREE.BufferGeometry} geometry
 * @param {THREE.InterleavedBuffer} records
 * @param {number} vertices
 */
function withRecords(geometry, records, vertices) {
  // The decals' shader makes these itself. Any other, such as a shadow's, draws nothing.
  const zeros = new THREE.BufferAttribute(new Int8Array(4 * vertices), 4, true);
  return geometry
    .setAttribute("position", zeros)
    .setAttribute("normal", zeros)
    .setAttribute("grime_head", new THREE.InterleavedBufferAttribute(records, 4, 0))
    .setAttribute("grime_tail", new THREE.InterleavedBufferAttribute(records, 4, 4));
}

/** @param {Uint32Array} records */
export function instanceGeometry(records) {
  const geometry = new THREE.InstancedBufferGeometry().setIndex(STRIP);
  geometry.instanceCount = records.length / RECORD;
  return withRecords(geometry, new THREE.InstancedInterleavedBuffer(records, RECORD), CORNERS);
}

/**
 * @param {Uint32Array} records
 * @param {Uint32Array} [indices]
 */
export function triangleGeometry(records, indices) {
  const geometry = new THREE.BufferGeometry().setIndex(indices ? new THREE.BufferAttribute(indices, 1) : null);
  return withRecords(geometry, new THREE.InterleavedBuffer(records, RECORD), records.length / RECORD);
}

/** @extends {THREE.Mesh<THREE.BufferGeometry, THREE.Material>} */
export class DecalMesh extends THREE.Mesh {
  isGrimeDecals = true;

  /**
   * @param {THREE.BufferGeometry} geometry
   * @param {THREE.Material} material
   * @param {number} renderOrder
   * @param {THREE.Box3} [bounds] Without them it is never culled.
   */
  constructor(geometry, material, renderOrder, bounds) {
    super(geometry, material);
    this.name = "grime decals";
    this.renderOrder = renderOrder;
    this.receiveShadow = true;
    this.frustumCulled = Boolean(bounds);
    geometry.boundingBox = bounds ?? new THREE.Box3();
    geometry.boundingSphere = geometry.boundingBox.getBoundingSphere(new THREE.Sphere());
  }

  /** Rays pass through decals. */
  raycast() {}
}

/**
 * The box around records' decals.
 * @param {Uint32Array} records
 * @param {boolean} areInstances
 * @param {number[]} origin
 */
export function boundsOf(records, areInstances, origin) {
  const [floats, box, point] = [new Float32Array(records.buffer), new THREE.Box3(), new THREE.Vector3()];
  let reach = 0;
  for (let at = 0; at < records.length; at += RECORD) {
    box.expandByPoint(point.fromArray(floats, at));
    if (areInstances) reach = Math.max(reach, Math.hypot(records[at + 4] & 65535, records[at + 4] >>> 16) / 1000);
  }
  return box.expandByScalar(reach).translate(point.fromArray(origin));
}
