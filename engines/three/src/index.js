// The package's entry for `WebGLRenderer`.

import { RoomLoader } from "./loader.js";
import { webglBackend } from "./renderers/webgl.js";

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
   * @param {import("three").WebGLRenderer} renderer
   * @param {import("./files/folder.js").Folder} folder
   * @param {Options} [options]
   */
  constructor(renderer, folder, options) {
    super(webglBackend(renderer), folder, options);
  }
}
