// What a room's shaders read: its uniform and its textures.

import { PLACEMENT, TEXTURES, UNIFORM_LENGTH } from "../generated/layout.js";
import { ranksOf } from "../shading/quality.js";
import { fillUniform } from "../shading/uniform.js";
import { lookupImage, tilesImage } from "../shading/wear.js";
import { imageTexture } from "./create.js";

/**
 * @typedef {import("./create.js").Binding} Binding
 * @typedef {import("../files/room.js").RoomFile} RoomFile
 * @typedef {import("./shared.js").SharedTexture} SharedTexture
 */

export const BINDINGS = /** @type {Binding[]} */ (Object.keys(TEXTURES));
/** @type {Binding[]} */
const ATLAS = ["grime_atlas_color", "grime_atlas_normal", "grime_atlas_roughness"];

/**
 * Each binding's path or image, if the room has one.
 * @param {RoomFile} room
 * @returns {Record<Binding, string | Parameters<typeof imageTexture>[1] | null>}
 */
function sourcesOf({ info: { layers }, wear, strokes }) {
  return {
    grime_lookup: wear && lookupImage(wear, strokes),
    grime_wear_tiles: wear && tilesImage(wear),
    grime_detail: layers.detailNormal?.texture,
    grime_grunge: layers.grunge?.texture,
    grime_atlas_color: layers.atlas?.color,
    grime_atlas_normal: layers.atlas?.normal,
    grime_atlas_roughness: layers.atlas?.roughness,
  };
}

export class Bindings {
  words = new Uint32Array(UNIFORM_LENGTH);
  /** The matrix from the scene's space to the baked one, within `words`. */
  placement = new Float32Array(this.words.buffer, 4 * PLACEMENT, 16);
  /** A renderer may put its own holder in the place of each. */
  textures = /** @type {Record<Binding, { value: import("three").Texture }>} */ ({});
  /** @type {Map<Binding, SharedTexture>} */
  #shared = new Map();
  /** @type {(() => void)[]} */
  #releases = [];
  #room;
  #ranks;
  #settings;

  /**
   * @param {RoomFile} room
   * @param {import("../shading/quality.js").Settings} settings Read again at each `refresh`.
   */
  constructor(room, settings) {
    this.#room = room;
    this.#ranks = ranksOf(room.decals.styles);
    this.#settings = settings;
  }

  /**
   * If it fails, it keeps nothing.
   * @param {import("./shared.js").TextureCache} cache
   * @param {import("./create.js").Support} support
   */
  async load(cache, support) {
    const sources = sourcesOf(this.#room);
    const loads = BINDINGS.map(async (binding) => {
      const source = sources[binding];
      if (typeof source === "string") {
        const { loading, release } = cache.acquire(binding, source, support);
        this.#releases.push(release);
        this.#shared.set(binding, await loading);
      } else {
        const value = imageTexture(binding, source ?? undefined);
        this.#releases.push(() => value.dispose());
        this.textures[binding] = { value };
      }
    });
    const failure = (await Promise.allSettled(loads)).find((load) => load.status === "rejected");
    if (failure) {
      this.dispose();
      throw failure.reason;
    }
    for (const [binding, shared] of this.#shared) {
      this.textures[binding] = { value: shared.texture };
      shared.listeners.add(this.refresh);
      this.#releases.push(() => shared.listeners.delete(this.refresh));
    }
  }

  /**
   * Puts these slots of the atlas on the GPU.
   * @param {number[]} slots
   */
  show(slots) {
    this.#shared.forEach((shared) => shared.show(slots));
  }

  /** Brings the uniform and the textures up to date. */
  refresh = () => {
    this.#shared.forEach((shared, binding) => (this.textures[binding].value = shared.texture));
    const residents = {
      grunge: this.#shared.get("grime_grunge")?.statistics ?? null,
      slots: ATLAS.map((binding) => this.#shared.get(binding)?.slots ?? []),
      outlines: this.#shared.get("grime_atlas_color")?.outlines ?? new Map(),
    };
    fillUniform(this.words, this.#room, this.#ranks, residents, this.#settings);
  };

  dispose() {
    this.#releases.splice(0).forEach((release) => release());
    this.#shared.clear();
  }
}
