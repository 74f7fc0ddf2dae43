// Loads the baked sample rooms without a browser or a renderer.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";

import { MeshBasicMaterial } from "three";

import { RoomLoader } from "../src/loader.js";

assert(process.env.WORK, "run this through run.sh");
export const FOLDER = join(process.env.WORK, "samples");

/** @param {string} path */
export const read = async (path) => new Uint8Array(await readFile(join(FOLDER, path)));

/**
 * A loader whose materials get their look as a property, and the bindings of the rooms that it has loaded.
 * @param {import("../src/files/folder.js").Folder} folder
 * @param {import("../src/loader.js").Options} [options]
 */
export function openLoader(folder = read, options) {
  /** @type {import("../src/textures/bindings.js").Bindings[]} */
  const bindings = [];
  /** @type {import("../src/loader.js").Backend} */
  const backend = {
    support: async () => ({ blocks: true, maxSide: 2048, anisotropy: 16 }),
    shade(own) {
      bindings.push(own);
      return { hooks: (_, look) => ({ look }), decalMaterial: () => new MeshBasicMaterial(), dispose() {} };
    },
  };
  return { grime: new RoomLoader(backend, folder, options), bindings };
}

/**
 * The records of the marks that have been added to a room.
 * @param {import("../src/room.js").Room} room
 */
export function playedRecords(room) {
  room.updateMatrixWorld();
  const { geometry, visible } = /** @type {import("three").Mesh} */ (room.children.at(-1));
  return new Uint32Array(geometry.attributes.grime_head.array.slice(0, visible ? 8 * geometry.drawRange.count : 0));
}
