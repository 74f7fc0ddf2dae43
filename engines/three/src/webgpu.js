// The package's entry for `WebGPURenderer`.

import { RoomLoader } from "./loader.js";
import { nodeBackend } from "./renderers/nodes.js";

export { GrimeError } from "./error.js";
export { Room } from "./room.js";

/**
 * @typedef {import("./loader.js").Options} Options
 * @typedef {import("./room.js").DressOptions} DressOptions
 * @typedef {import("./play/mark.js").PlayDecal} PlayDecal
 */

/** Loads the rooms of one baked folder for one renderer. */
export class Grime extends RoomLoader {
  /**
   * @param {import("three/webgpu").WebGPURenderer} renderer
   * @param {import("./files/folder.js").Folder} folder
   * @param {Options} [options]
   */
  constructor(renderer, folder, options) {
    super(nodeBackend(renderer), folder, options);
  }
}
