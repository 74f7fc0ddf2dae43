// The textures that rooms of one template share.

import { ensure } from "../error.js";
import { readFile } from "../files/folder.js";
import { parseKtx2 } from "../files/ktx2.js";
import { TEXTURES } from "../generated/layout.js";
import { meanDeviation, outlineOf } from "../shading/measures.js";
import { fileTexture, imageTexture } from "./create.js";

/** @typedef {import("./create.js").Binding} Binding */

/** One file, and as much of it on the GPU as its rooms have shown. */
export class SharedTexture {
  /** @type {number[]} The slot that each layer holds. */
  slots = [];
  /** @type {Map<number, number[]>} By slot, for the atlas's colour. */
  outlines = new Map();
  /** @type {Set<() => void>} Told when `texture` is replaced. */
  listeners = new Set();
  #binding;
  #file;
  #support;

  /**
   * @param {Binding} binding
   * @param {import("../files/ktx2.js").TextureFile} file
   * @param {import("./create.js").Support} support
   */
  constructor(binding, file, support) {
    this.#binding = binding;
    this.#file = file;
    this.#support = support;
    this.statistics = binding === "grime_grunge" ? meanDeviation(file) : null;
    this.texture = TEXTURES[binding].array ? imageTexture(binding) : fileTexture(binding, file, [0], support);
  }

  /**
   * Makes sure that an array holds these slots.
   * @param {Iterable<number>} slots
   */
  show(slots) {
    const missing = [...new Set(slots)].filter((slot) => slot < this.#file.layers && !this.slots.includes(slot));
    if (missing.length === 0 || !TEXTURES[this.#binding].array) return;
    this.slots = [...this.slots, ...missing].sort((a, b) => a - b);
    if (this.#file.channels === 4) missing.forEach((slot) => this.outlines.set(slot, outlineOf(this.#file, slot)));
    this.texture.dispose();
    this.texture = fileTexture(this.#binding, this.#file, this.slots, this.#support);
    this.listeners.forEach((listener) => listener());
  }
}

export class TextureCache {
  /** @type {Map<string, { users: number, loading: Promise<SharedTexture> }>} */
  #entries = new Map();
  #folder;

  /** @param {import("../files/folder.js").Folder} folder */
  constructor(folder) {
    this.#folder = folder;
  }

  /**
   * Starts to load a texture, unless another room has. Call `release` once, whether or not it loads.
   * @param {Binding} binding
   * @param {string} path
   * @param {import("./create.js").Support} support
   */
  acquire(binding, path, support) {
    const parse = async (/** @type {Uint8Array<ArrayBuffer>} */ bytes) => {
      const file = await parseKtx2(bytes);
      ensure(binding !== "grime_atlas_color" || file.channels === 4, "it is not a colour texture");
      return new SharedTexture(binding, file, support);
    };
    const key = `${binding} ${path}`;
    const entry = this.#entries.get(key) ?? { users: 0, loading: readFile(this.#folder, path, parse) };
    this.#entries.set(key, entry);
    entry.users++;
    /** @type {SharedTexture | undefined} */
    let loaded;
    const release = () => {
      if (--entry.users > 0) return;
      this.#entries.delete(key);
      loaded?.texture.dispose();
    };
    return { loading: entry.loading.then((shared) => (loaded = shared)), release };
  }
}
