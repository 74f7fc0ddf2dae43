// A loaded room.

import { Matrix4, Object3D } from "three";

import { boundsOf, DecalMesh, instanceGeometry, triangleGeometry } from "./decal-mesh.js";
import { Dressing } from "./dressing.js";
import { areFinite, ensure } from "./error.js";
import { ROLES, SUBSTANCES } from "./generated/layout.js";
import { meshesOf, trianglesOf } from "./meshes.js";
import { layInRoom, layOn } from "./play/laying.js";
import { kindNamed, kindsOf, markOf } from "./play/mark.js";
import { Pool } from "./play/pool.js";
import { Receivers } from "./play/receivers.js";
import { layersOn } from "./shading/quality.js";
import { SAMPLES, surveyed, unknown } from "./survey.js";

/**
 * @typedef {object} DressOptions
 * @property {(typeof SUBSTANCES)[number]} [substance] Default: that of the baked level where each mesh lies.
 * @property {(typeof ROLES)[number]} [role] Default: likewise, or `moving` for a skinned mesh.
 * @property {boolean | [number, number]} [tiling] Hides the repetition of the material's maps. For bricks or planks,
 *   give the shift across and down, as a share of one repeat, that maps their joints onto each other. Default: false.
 *
 * @typedef {object} Shading How one kind of renderer draws one room.
 * @property {import("./dressing.js").Hooks} hooks
 * @property {(instanced: boolean) => import("three").Material} decalMaterial
 * @property {() => void} dispose
 */

/**
 * @param {string} option
 * @param {readonly string[]} names
 * @param {string | undefined} name
 */
function chosen(option, names, name) {
  if (name === undefined) return undefined;
  ensure(names.includes(name), `${JSON.stringify(name)} is not a ${option}; choose from ${names.join(", ")}`);
  return names.indexOf(name);
}

/**
 * A room's decals, as an object to add to a scene. Move, turn or evenly scale it to lie on your level,
 * and the surface layers follow.
 */
export class Room extends Object3D {
  #file;
  #bindings;
  #shading;
  #settings;
  #onDispose;
  #dressing;
  #kinds;
  #pool;
  /** @type {DecalMesh[]} */
  #baked = [];
  /** @type {Receivers | undefined} */
  #receivers;
  #toBaked = new Matrix4();
  #isDisposed = false;

  /**
   * Use `Grime.load`.
   * @param {import("./files/room.js").RoomFile} file
   * @param {import("./textures/bindings.js").Bindings} bindings
   * @param {Shading} shading
   * @param {import("./shading/quality.js").Settings & { decalPool: number }} settings
   * @param {() => void} onDispose
   */
  constructor(file, bindings, shading, settings, onDispose) {
    super();
    const { info, decals } = file;
    this.#file = file;
    this.#bindings = bindings;
    this.#shading = shading;
    this.#settings = settings;
    this.#onDispose = onDispose;
    this.#dressing = new Dressing(shading.hooks);
    this.#kinds = kindsOf(file);
    this.name = info.name;
    /** Its name, place and layers. */
    this.info = info;
    /** Its lights and cameras, or null if it was baked with `--strip`. */
    this.stage = file.stage;
    /** The age that it was baked at, which is the greatest that it can show. */
    this.bakedAge = file.weather.age;
    /** What `addDecal` can show. */
    this.decalNames = [...this.#kinds.keys()].sort();

    const material = shading.decalMaterial(false);
    if (decals.instances.length > 0) {
      const bounds = boundsOf(decals.instances, true, info.origin);
      this.#baked.push(new DecalMesh(instanceGeometry(decals.instances), shading.decalMaterial(true), 1, bounds));
    }
    if (decals.indices.length > 0) {
      const bounds = boundsOf(decals.vertices, false, info.origin);
      this.#baked.push(new DecalMesh(triangleGeometry(decals.vertices, decals.indices), material, 2, bounds));
    }
    this.#pool = new Pool(material, 3, settings.decalPool);
    this.add(...this.#baked, this.#pool.mesh);
    bindings.show(decals.styles.map((style) => style.slot));
    this.updateMatrixWorld();
  }

  /**
   * Puts the surface layers on the standard and physical materials at and under `object`, and gives the
   * number of meshes that have one. Place the room and the object first.
   * @param {Object3D} object
   * @param {DressOptions} [options]
   */
  dress(object, { tiling = false, ...options } = {}) {
    const toRoom = this.#toRoom();
    const [substance, role] = [chosen("substance", SUBSTANCES, options.substance), chosen("role", ROLES, options.role)];
    /** @type {[number, number] | null} */
    const period = tiling === true ? [0, 0] : tiling || null;
    ensure(!period || areFinite(period, 2), "tiling must be true, false or two numbers");
    /** @type {(mesh: import("three").Mesh, material: number) => import("./dressing.js").Look} */
    const lookOf = (mesh, material) => {
      const group = Array.isArray(mesh.material) ? mesh.geometry.groups.find((it) => it.materialIndex === material) : {};
      const triangles = trianglesOf(mesh, toRoom, { ...group, most: SAMPLES });
      const found = "isSkinnedMesh" in mesh ? unknown("moving") : surveyed(triangles, this.#level(), this.info.bounds);
      return { substance: substance ?? found.substance, role: role ?? found.role, tiling: period };
    };
    return meshesOf(object).filter((mesh) => this.#dressing.add(mesh, (material) => lookOf(mesh, material))).length;
  }

  /**
   * Gives the meshes at and under `object` their materials back as they were.
   * @param {Object3D} object
   */
  undress(object) {
    meshesOf(object).forEach((mesh) => this.#dressing.remove(mesh));
  }

  /**
   * Lays a mark over the baked decals, clipped at edges and wrapped over curves. When the pool is
   * full, the oldest mark goes.
   * @param {import("./play/mark.js").PlayDecal} decal
   */
  addDecal(decal) {
    const toRoom = this.#toRoom();
    const mark = markOf(decal, this.#kinds, toRoom);
    const triangles = function* (/** @type {Object3D} */ object) {
      for (const mesh of meshesOf(object)) yield* trianglesOf(mesh, toRoom);
    };
    this.#pool.push(decal.on ? layOn(mark, triangles(decal.on)) : layInRoom(mark, this.#level(), this.info.bounds));
    this.#bindings.show([mark.slot]);
  }

  /**
   * Puts these decals' pictures on the GPU now, so that the first `addDecal` of each does not have to.
   * @param {string[]} names
   */
  prepareDecals(names) {
    const kinds = names.map((name) => kindNamed(this.#kinds, name));
    this.#bindings.show(kinds.flatMap(({ slot, wallSlot = slot }) => [slot, wallSlot]));
  }

  /** Removes the marks that were added during play. */
  clearDecals() {
    this.#pool.clear();
  }

  /** Undresses its meshes, leaves the scene, and frees all that no other room uses. */
  dispose() {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.#dressing.clear();
    for (const mesh of [...this.#baked, this.#pool.mesh]) {
      mesh.geometry.dispose();
      mesh.material.dispose();
    }
    this.removeFromParent().clear();
    this.#shading.dispose();
    this.#bindings.dispose();
    this.#onDispose();
  }

  /**
   * A renderer calls this before each frame.
   * @param {boolean} [force]
   */
  updateMatrixWorld(force) {
    super.updateMatrixWorld(force);
    this.#toBaked.copy(this.matrixWorld).invert().toArray(this.#bindings.placement);
    const { bakedDecals, playDecals } = layersOn(this.#settings);
    this.#baked.forEach((mesh) => (mesh.visible = bakedDecals));
    this.#pool.mesh.visible = playDecals && this.#pool.count > 0;
  }

  /** From the scene's space to the room's coordinates. */
  #toRoom() {
    ensure(!this.#isDisposed, `the room ${JSON.stringify(this.name)} has been disposed; load it again`);
    this.updateWorldMatrix(true, false);
    return this.matrixWorld.clone().multiply(new Matrix4().makeTranslation(...this.info.origin)).invert();
  }

  #level() {
    return (this.#receivers ??= new Receivers(this.#file.shell));
  }
}
