// Puts a room's layers on the game's materials, and takes them off again.

/**
 * @typedef {import("three").Material} Material
 * @typedef {import("three").Mesh} Mesh
 *
 * @typedef {object} Look
 * @property {number} substance
 * @property {number} role
 * @property {[number, number] | null} tiling
 *
 * @typedef {(material: Material, look: Look) => Record<string, unknown>} Hooks The properties that dress a material.
 * @typedef {{ key: string, original: Material, material: Material, users: number }} Dressed
 */

/** @type {WeakMap<Material, PropertyDescriptorMap>} What the hooks on a material have replaced. */
const replaced = new WeakMap();
/** @type {WeakMap<Mesh, Dressing>} */
const owners = new WeakMap();

/**
 * Sets own properties, or deletes those without a descriptor. Gives what undoes that.
 * @param {Material} material
 * @param {PropertyDescriptorMap} descriptors
 */
function swap(material, descriptors) {
  const entries = Object.entries(descriptors).map(([name, descriptor]) => {
    const old = Object.getOwnPropertyDescriptor(material, name);
    if (descriptor) Object.defineProperty(material, name, descriptor);
    else Reflect.deleteProperty(material, name);
    return [name, old];
  });
  return /** @type {PropertyDescriptorMap} */ (Object.fromEntries(entries));
}

/**
 * A copy of a dressed material as it was before, with the game's own hooks.
 * @param {Material} material
 * @param {PropertyDescriptorMap} before
 */
function bareCopy(material, before) {
  const hooks = swap(material, before);
  const copy = material.clone();
  for (const [name, value] of Object.entries(material)) {
    if (typeof value === "function") Reflect.set(copy, name, value);
  }
  swap(material, hooks);
  return copy;
}

/** @param {Material} material */
function recompile(material) {
  // A renderer keeps a material's old programs and bindings until it is disposed, and it works on after that.
  material.dispose();
  material.needsUpdate = true;
}

/** @param {Material | undefined} material */
const isStandard = (material) => material && ("isMeshStandardMaterial" in material || "isMeshStandardNodeMaterial" in material);

export class Dressing {
  /** @type {Map<string, Dressed>} */
  #materials = new Map();
  /** @type {Map<Mesh, Dressed[]>} */
  #meshes = new Map();
  #hooks;

  /** @param {Hooks} hooks */
  constructor(hooks) {
    this.#hooks = hooks;
  }

  /**
   * Says whether the mesh has a material that could be dressed.
   * @param {Mesh} mesh
   * @param {(material: number) => Look} lookOf
   */
  add(mesh, lookOf) {
    owners.get(mesh)?.remove(mesh);
    /** @type {Dressed[]} */
    const own = [];
    const dress = (/** @type {Material} */ material, /** @type {number} */ at) =>
      isStandard(material) ? own[own.push(this.#acquire(material, lookOf(at))) - 1].material : material;
    mesh.material = Array.isArray(mesh.material) ? mesh.material.map(dress) : dress(mesh.material, 0);
    if (own.length === 0) return false;
    this.#meshes.set(mesh, own);
    owners.set(mesh, this);
    return true;
  }

  /** @param {Mesh} mesh */
  remove(mesh) {
    const own = this.#meshes.get(mesh);
    if (!own) return;
    this.#meshes.delete(mesh);
    owners.delete(mesh);
    const restore = (/** @type {Material} */ material) => own.find((it) => it.material === material)?.original ?? material;
    mesh.material = Array.isArray(mesh.material) ? mesh.material.map(restore) : restore(mesh.material);
    own.forEach((dressed) => this.#release(dressed));
  }

  clear() {
    [...this.#meshes.keys()].forEach((mesh) => this.remove(mesh));
  }

  /**
   * A material is dressed in place, unless it has another look already.
   * @param {Material} original
   * @param {Look} look
   */
  #acquire(original, look) {
    const key = JSON.stringify([original.uuid, look.substance, look.role, look.tiling]);
    let dressed = this.#materials.get(key);
    if (!dressed) {
      const before = replaced.get(original);
      const material = before ? bareCopy(original, before) : original;
      replaced.set(material, swap(material, Object.getOwnPropertyDescriptors(this.#hooks(material, look))));
      recompile(material);
      this.#materials.set(key, (dressed = { key, original, material, users: 0 }));
    }
    dressed.users++;
    return dressed;
  }

  /** @param {Dressed} dressed */
  #release(dressed) {
    if (--dressed.users > 0) return;
    const { key, material } = dressed;
    this.#materials.delete(key);
    swap(material, replaced.get(material) ?? {});
    replaced.delete(material);
    recompile(material);
  }
}
