// Reads the triangles of the game's meshes.

import { Matrix4, Vector3 } from "three";

/** @typedef {import("three").Mesh} Mesh */

/**
 * The meshes at and under an object, with their world matrices up to date. Decals are left out.
 * @param {import("three").Object3D} object
 */
export function meshesOf(object) {
  /** @type {Mesh[]} */
  const meshes = [];
  object.updateWorldMatrix(true, true);
  object.traverse((it) => "isMesh" in it && !("isGrimeDecals" in it) && meshes.push(/** @type {Mesh} */ (it)));
  return meshes;
}

/**
 * Triangles of a mesh as it stands, over all its instances, counter-clockwise from the front.
 * @param {Mesh} mesh
 * @param {Matrix4} toRoom From the scene's space.
 * @param {{ start?: number, count?: number, most?: number }} part A run of its indices, and how many triangles to pick from it.
 */
export function* trianglesOf(mesh, toRoom, { start = 0, count = Infinity, most = Infinity } = {}) {
  const { index, attributes } = mesh.geometry;
  const instanced = "isInstancedMesh" in mesh ? /** @type {import("three").InstancedMesh} */ (mesh) : null;
  const each = Math.floor(Math.min(count, ((index ?? attributes.position)?.count ?? 0) - start) / 3);
  const total = each * (instanced?.count ?? 1);
  const matrix = new Matrix4();
  let placed = -1;
  for (let pick = 0; pick < total; pick += Math.max(total / most, 1)) {
    const [instance, first] = [Math.floor(pick / each), start + 3 * (Math.floor(pick) % each)];
    if (instance !== placed) {
      matrix.identity();
      instanced?.getMatrixAt(instance, matrix);
      matrix.premultiply(mesh.matrixWorld).premultiply(toRoom);
      placed = instance;
    }
    const corners = [first, first + 1, first + 2].map((at) =>
      mesh.getVertexPosition(index ? index.getX(at) : at, new Vector3()).applyMatrix4(matrix),
    );
    yield matrix.determinant() < 0 ? corners.reverse() : corners;
  }
}
