// Loads rooms from one baked folder, and holds the settings that they share.

import { ensure } from "./error.js";
import { readFile } from "./files/folder.js";
import { parseRoom } from "./files/room.js";
import { Room } from "./room.js";
import { LAST_LEVEL, RUIN } from "./shading/quality.js";
import { Bindings } from "./textures/bindings.js";
import { TextureCache } from "./textures/shared.js";

/**
 * @typedef {object} Options
 * @property {number} [anisotropy] The most taps of anisotropic filtering, from 1 to 16. Default: 8.
 * @property {number} [maxTextureSize] Mips with a longer side are left out. Default: the device's limit.
 * @property {boolean} [decode] Decodes the textures even where the device could sample them compressed. Default: false.
 * @property {number} [decalPool] How many decals added during play each room keeps. Default: 256.
 *
 * @typedef {object} Backend What differs between renderers.
 * @property {() => Promise<import("./textures/create.js").Support>} support
 * @property {(bindings: Bindings) => import("./room.js").Shading} shade
 */

/**
 * @param {string} name
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
function within(name, value, least, most) {
  ensure(typeof value === "number" && value >= least && value <= most, `${name} must be from ${least} to ${most}, and is ${value}`);
  return value;
}

export class RoomLoader {
  /** @type {Map<Room, Bindings>} */
  #rooms = new Map();
  /** How many times `dispose` has been called, so that a load can tell that it is too late. */
  #disposals = 0;
  #backend;
  #folder;
  #cache;
  #settings;

  /**
   * @param {Backend} backend
   * @param {import("./files/folder.js").Folder} folder
   * @param {Options} [options]
   */
  constructor(backend, folder, { anisotropy = 8, maxTextureSize = 16384, decode = false, decalPool = 256 } = {}) {
    const isFolder = ["string", "function"].includes(typeof folder) || folder instanceof URL;
    ensure(isFolder, "the second argument must be the address of a baked folder, or a function that reads its files");
    this.#backend = backend;
    this.#folder = folder;
    this.#cache = new TextureCache(folder);
    this.#settings = {
      quality: 0,
      age: RUIN,
      decode,
      anisotropy: Math.floor(within("anisotropy", anisotropy, 1, 16)),
      maxTextureSize: within("maxTextureSize", maxTextureSize, 4, 16384),
      decalPool: Math.floor(within("decalPool", decalPool, 0, 65535)),
    };
  }

  /**
   * Reads a room and its textures. A missing or damaged file rejects with a `GrimeError`.
   * @param {string} name
   */
  async load(name) {
    const [settings, disposals] = [this.#settings, this.#disposals];
    const [device, file] = await Promise.all([this.#backend.support(), readFile(this.#folder, `rooms/${name}.room`, parseRoom)]);
    settings.anisotropy = Math.max(Math.min(settings.anisotropy, device.anisotropy), 1);
    const bindings = new Bindings(file, settings);
    await bindings.load(this.#cache, {
      blocks: device.blocks && !settings.decode,
      maxSide: Math.min(device.maxSide, settings.maxTextureSize),
      anisotropy: settings.anisotropy,
    });
    /** @type {Room} */
    const room = new Room(file, bindings, this.#backend.shade(bindings), settings, () => this.#rooms.delete(room));
    bindings.refresh();
    this.#rooms.set(room, bindings);
    if (disposals !== this.#disposals) room.dispose();
    ensure(disposals === this.#disposals, `the room ${JSON.stringify(name)} was disposed while it was loading`);
    return room;
  }

  /** From 0, the best, to 11, the bare room. It compiles and loads nothing. */
  get quality() {
    return this.#settings.quality;
  }

  set quality(level) {
    this.#settings.quality = Math.min(Math.floor(within("quality", level, 0, Infinity)), LAST_LEVEL);
    this.#rooms.forEach((bindings) => bindings.refresh());
  }

  /** From 0, new, to 3, a ruin. No room shows more than it was baked at, which is the default. It compiles and loads nothing. */
  get age() {
    return this.#settings.age;
  }

  set age(age) {
    this.#settings.age = Math.min(within("age", age, 0, Infinity), RUIN);
    this.#rooms.forEach((bindings) => bindings.refresh());
  }

  /** Disposes every room, those that are loading too. */
  dispose() {
    this.#disposals++;
    [...this.#rooms.keys()].forEach((room) => room.dispose());
  }
}
