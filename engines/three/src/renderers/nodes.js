// Shades with `WebGPURenderer`, on either of its backends.

import * as TSL from "three/tsl";
import { MeshStandardNodeMaterial, Vector4 } from "three/webgpu";

import { DECAL_STATE } from "../decal-mesh.js";
import { ensure } from "../error.js";
import { READS } from "../generated/layout.js";
import { BINDINGS } from "../textures/bindings.js";
import { Call, Library } from "./calls.js";
import { BLOCK_EXTENSIONS, VARYINGS } from "./common.js";

/** @type {any} TSL's types do not follow nodes of one's own. */
const tsl = TSL;
/** The largest side that every device has. */
const MAX_SIDE = { webgpu: 8192, webgl: 2048 };

const toView = (/** @type {any} */ normal) => tsl.cameraViewMatrix.mul(tsl.vec4(normal, 0)).xyz.normalize();
const toScene = (/** @type {any} */ normal) => tsl.vec4(normal, 0).mul(tsl.cameraViewMatrix).xyz;
const look = tsl.materialReference("grimeLook", "vec4");

/**
 * The normal before any map, on the side that is seen.
 * @param {any} material
 */
const geometricNormal = (material) => toScene(tsl.normalViewGeometry).mul(material.flatShading ? 1 : tsl.negateOnBackSide(tsl.float(1)));

/**
 * Takes the place of the step in which a standard material settles its roughness and metalness.
 * A classic material's own properties are copied to the node material that stands for it, this too.
 * @param {Library} library
 */
const dressStep = (library) =>
  /**
   * @this {any}
   * @param {unknown} builder
   */
  function setupVariants(builder) {
    const { roughnessNode, metalnessNode } = this;
    const dressed = new Call(
      library,
      "grime_dress_material",
      [
        [tsl.positionWorld, "vec3"],
        [geometricNormal(this), "vec3"],
        [toScene(tsl.normalView), "vec3"],
        [tsl.diffuseColor.rgb, "vec3"],
        [roughnessNode ?? tsl.materialRoughness, "float"],
        [metalnessNode ?? tsl.materialMetalness, "float"],
        [look.xy, "vec2"],
      ],
      "GrimeMaterial",
    );
    tsl.diffuseColor.rgb.assign(dressed.member("color", "vec3"));
    tsl.normalView.assign(toView(dressed.member("normal", "vec3")));
    this.roughnessNode = dressed.member("roughness", "float");
    this.metalnessNode = dressed.member("metalness", "float");
    Object.getPrototypeOf(this).setupVariants.call(this, builder);
    Object.assign(this, { roughnessNode, metalnessNode });
  };

/**
 * Nodes that read the material's maps through the tiling, where it has none of its own.
 * @param {any} material
 * @param {Library} library
 */
function tiledNodes(material, library) {
  const read = (/** @type {string} */ name, callee = "grime_tiled") => {
    const map = material[name];
    const uv = tsl.uniform(map.matrix).onRenderUpdate(() => (map.matrixAutoUpdate && map.updateMatrix(), map.matrix));
    /** @type {[any, string][]} */
    const parameters = [
      [tsl.texture(map, tsl.vec2()), "texture"],
      [uv.mul(tsl.vec3(tsl.uv(map.channel), 1)).xy, "vec2"],
      [look.zw, "vec2"],
      [tsl.normalWorldGeometry, "vec3"],
    ];
    return tsl.vec4(new Call(library, callee, parameters, "vec4"));
  };
  const own = tsl.materialReference;
  const nodes = {
    colorNode: material.map && read("map").mul(tsl.vec4(own("color", "color"), 1)),
    roughnessNode: material.roughnessMap && read("roughnessMap").g.mul(own("roughness", "float")),
    metalnessNode: material.metalnessMap && read("metalnessMap").b.mul(own("metalness", "float")),
    normalNode: material.normalMap && tsl.normalMap(read("normalMap", "grime_tiled_normal"), own("normalScale", "vec2")),
  };
  return Object.fromEntries(Object.entries(nodes).filter(([name, node]) => node && !material[name]));
}

/**
 * @param {Record<"corner" | "decal", Library>} libraries
 * @param {boolean} instanced
 */
function decalMaterial(libraries, instanced) {
  /** @type {[any, string][]} */
  const record = ["grime_head", "grime_tail"].map((name) => [tsl.attribute(name, "uvec4"), "uvec4"]);
  const corner = instanced
    ? new Call(libraries.corner, "grime_instance_corner", [[tsl.vertexIndex, "uint"], ...record], "GrimeDecalInput")
    : new Call(libraries.corner, "grime_vertex_corner", record, "GrimeDecalInput");
  /** @type {[any, string][]} */
  const varyings = VARYINGS.map(([name, type]) => [tsl.varying(corner.member(name, type), `grime_in_${name}`), type]);
  const decal = new Call(libraries.decal, "grime_decal_material", varyings, "GrimeMaterial");
  return Object.assign(new MeshStandardNodeMaterial(DECAL_STATE), {
    positionNode: tsl.Fn(() => {
      tsl.normalLocal.assign(corner.member("normal", "vec3"));
      return corner.member("clip_position", "vec4").xyz;
    })(),
    colorNode: decal.member("color", "vec3"),
    opacityNode: decal.member("alpha", "float"),
    roughnessNode: decal.member("roughness", "float"),
    emissiveNode: decal.member("emission", "vec3"),
    normalNode: toView(decal.member("normal", "vec3")),
  });
}

/**
 * @param {import("../textures/bindings.js").Bindings} bindings
 * @returns {import("../room.js").Shading}
 */
function shade({ words, textures }) {
  const grime_words = tsl.buffer(words, "uvec4", words.length / 4);
  for (const binding of BINDINGS) textures[binding] = tsl.texture(textures[binding].value, tsl.vec2());
  const [surface, decal, corner] = /** @type {const} */ (["surface", "decal", "corner"]).map(
    (name) => new Library(name, { grime_words, ...Object.fromEntries(READS[name].map((it) => [it, textures[it]])) }),
  );
  const setupVariants = dressStep(surface);
  return {
    hooks(material, { substance, role, tiling }) {
      const { customProgramCacheKey } = material;
      return {
        ...(tiling && tiledNodes(material, surface)),
        setupVariants,
        grimeLook: new Vector4(substance, role, ...(tiling ?? [0, 0])),
        // The renderer refreshes the bindings of a material only if it holds a node.
        grimeNode: grime_words,
        customProgramCacheKey: () => `${customProgramCacheKey.call(material)} grime ${surface.id} ${tiling && material.uuid}`,
      };
    },
    decalMaterial: (instanced) => decalMaterial({ corner, decal }, instanced),
    dispose() {},
  };
}

/**
 * @param {import("three/webgpu").WebGPURenderer} renderer
 * @returns {import("../loader.js").Backend}
 */
export function nodeBackend(renderer) {
  ensure(renderer?.isWebGPURenderer, 'this Grime takes a WebGPURenderer; for a WebGLRenderer, import it from "grime-three"');
  const support = async () => {
    await renderer.init();
    const { extensions } = /** @type {any} */ (renderer.backend);
    return {
      blocks: extensions ? BLOCK_EXTENSIONS.every((name) => extensions.has(name)) : renderer.hasFeature("texture-compression-bc"),
      maxSide: extensions ? MAX_SIDE.webgl : MAX_SIDE.webgpu,
      anisotropy: renderer.getMaxAnisotropy(),
    };
  };
  return { support, shade };
}
