// Nodes that call the generated shaders. TSL's own function nodes cannot give a library its
// bindings, nor take a struct back.

import * as THREE from "three/webgpu";

import * as glsl from "../generated/glsl.js";
import * as wgsl from "../generated/wgsl.js";

/**
 * @typedef {THREE.NodeBuilder} NodeBuilder
 * @typedef {THREE.Node} AnyNode
 */

/** @type {any} Its declared type cannot be extended. */
const Node = THREE.Node;

/** @param {NodeBuilder} builder */
const isWgsl = (builder) => "isWebGPUBackend" in builder.renderer.backend;

/** A generated library, in the builder's language, reading the bindings by the builder's names. */
export class Library extends THREE.CodeNode {
  #name;
  #bindings;

  /**
   * @param {keyof typeof wgsl} name
   * @param {Record<string, AnyNode>} bindings By their names in the library.
   */
  constructor(name, bindings) {
    super();
    this.#name = name;
    this.#bindings = bindings;
  }

  /** @param {NodeBuilder} builder */
  generate(builder) {
    const names = new Map(Object.entries(this.#bindings).map(([name, node]) => [name, node.build(builder, "property")]));
    const rename = (/** @type {string} */ whole, /** @type {string} */ name, suffix = "") => (names.has(name) ? names.get(name) + suffix : whole);
    this.code = (isWgsl(builder) ? wgsl : glsl)[this.#name].replaceAll(/\b(grime_\w+?)(_sampler)?\b/g, rename);
    return super.generate(builder);
  }
}

/** @type {WeakMap<NodeBuilder, number>} How many calls each has made. */
const counts = new WeakMap();

/** A call of a library's function, whose result is kept in a variable. */
export class Call extends Node {
  /**
   * @param {Library} library
   * @param {string} callee
   * @param {[AnyNode, string][]} parameters Each with its type.
   * @param {string} result Its GLSL type: a struct's name, or `vec4`.
   */
  constructor(library, callee, parameters, result) {
    super("vec4");
    this.library = library;
    this.callee = callee;
    this.inputs = parameters.map(([node]) => node);
    this.types = parameters.map(([, type]) => type);
    this.result = result;
  }

  /** Caching would copy the result to a variable of the node's own type. */
  isCacheable() {
    return false;
  }

  /** @param {NodeBuilder} builder */
  generate(builder) {
    this.library.build(builder, "void");
    const values = this.inputs.flatMap((node, at) => {
      const isTexture = this.types[at] === "texture";
      const value = node.build(builder, isTexture ? "property" : this.types[at]);
      return isTexture && isWgsl(builder) ? [value, `${value}_sampler`] : [value];
    });
    // The name is the same in each material that makes the same calls, so that they share a program.
    const count = (counts.get(builder) ?? 0) + 1;
    counts.set(builder, count);
    const line = `${isWgsl(builder) ? "let" : this.result} grimeResult${count} = ${this.callee}( ${values.join(", ")} )`;
    /** @type {any} */ (builder).addLineFlowCode(line, this);
    return `grimeResult${count}`;
  }

  /**
   * A member of the struct that it returns.
   * @param {string} name
   * @param {string} type
   * @returns {any}
   */
  member(name, type) {
    return new Member(this, name, type);
  }
}

class Member extends Node {
  /**
   * @param {Call} call
   * @param {string} member
   * @param {string} type
   */
  constructor(call, member, type) {
    super(type);
    this.struct = call;
    this.memberName = member;
  }

  /** @param {NodeBuilder} builder */
  generate(builder) {
    return `${this.struct.build(builder)}.${this.memberName}`;
  }
}
