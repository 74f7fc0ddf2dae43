// Shades with `WebGLRenderer`, by adding the generated GLSL to three.js's standard shader.

import { MeshStandardMaterial, ShaderChunk, Uniform, UniformsGroup, Vector4 } from "three";

import { DECAL_STATE } from "../decal-mesh.js";
import { ensure } from "../error.js";
import * as glsl from "../generated/glsl.js";
import { READS, TEXTURES, UNIFORM_LENGTH } from "../generated/layout.js";
import { BLOCK_EXTENSIONS, VARYINGS } from "./common.js";

/** @typedef {import("three").WebGLProgramParametersWithUniforms} Shader */

const MAIN = "void main() {";
const LIGHTING = "#include <lights_physical_fragment>";
const TO_VIEW = "normal = normalize( ( viewMatrix * vec4( grime.normal, 0.0 ) ).xyz );";

const DRESS = `
mat3 grimeView = mat3( viewMatrix );
GrimeMaterial grime = grime_dress_material( ( - vViewPosition - viewMatrix[ 3 ].xyz ) * grimeView,
  nonPerturbedNormal * grimeView, normal * grimeView, diffuseColor.rgb, roughnessFactor, metalnessFactor, grimeLook.xy );
diffuseColor.rgb = grime.color;
roughnessFactor = grime.roughness;
metalnessFactor = grime.metalness;
${TO_VIEW}
`;

/** The maps come before the normal, which chooses between floor, wall and ceiling. */
const TILING_NORMAL = `
#ifdef FLAT_SHADED
  vec3 grimeUp = cross( dFdx( vViewPosition ), dFdy( vViewPosition ) );
#else
  vec3 grimeUp = vNormal;
#endif
grimeUp = normalize( grimeUp ) * mat3( viewMatrix );
`;

const DECAL = `
GrimeMaterial grime = grime_decal_material( ${VARYINGS.map(([name]) => `grime_in_${name}`).join(", ")} );
diffuseColor = vec4( grime.color, grime.alpha );
// The screen's own sRGB values are being blended. Find the layer that gives mid grey what linear light would.
if ( linearToOutputTexel( vec4( 0.5 ) ).g > 0.6 && grime.alpha > 0.002 ) {
  const float gamma = 2.2, grey = 0.18;
  float under = pow( grey, 1.0 / gamma );
  vec4 color = max( vec4( grime.color, dot( grime.color, vec3( 0.2126, 0.7152, 0.0722 ) ) ), 1e-6 );
  vec4 change = pow( mix( vec4( grey ), color, grime.alpha ), vec4( 1.0 / gamma ) ) - under;
  if ( abs( color.a - grey ) > 0.002 ) diffuseColor.a = change.a / ( pow( color.a, 1.0 / gamma ) - under );
  diffuseColor.rgb = pow( max( under + change.rgb / diffuseColor.a, 1e-6 ), vec3( gamma ) );
}
roughnessFactor = grime.roughness;
totalEmissiveRadiance = grime.emission;
${TO_VIEW}
`;

/**
 * @param {string} source
 * @param {string} anchor
 * @param {string} text
 */
function replace(source, anchor, text) {
  ensure(source.includes(anchor), `a dressed material's shader must keep the line "${anchor}"`);
  return source.replace(anchor, () => text);
}

/**
 * @param {string} source
 * @param {string} anchor
 * @param {string} text
 */
const insert = (source, anchor, text) => replace(source, anchor, `${text}\n${anchor}`);

/** @param {keyof READS} name */
function library(name) {
  const samplers = READS[name].map((binding) => {
    const { integer, array } = TEXTURES[binding];
    return `uniform highp ${integer ? "u" : ""}sampler2D${array ? "Array" : ""} ${binding};\n`;
  });
  const block = `layout( std140 ) uniform GrimeRoom { highp uvec4 grime_words[ ${UNIFORM_LENGTH / 4} ]; };\n`;
  return block + samplers.join("") + glsl[name];
}

/** @param {"in" | "out"} way */
const varyings = (way) => VARYINGS.map(([name, type]) => `${type === "uvec2" ? "flat " : ""}${way} ${type} grime_in_${name};\n`).join("");

/**
 * Reads the colour, roughness, metalness and normal maps through the tiling.
 * @param {string} source
 */
function tile(source) {
  const chunks = /** @type {const} */ (["map_fragment", "roughnessmap_fragment", "metalnessmap_fragment", "normal_fragment_maps"]);
  const read = (/** @type {string} */ _, /** @type {string} */ map, /** @type {string} */ uv) =>
    `grime_tiled${map === "normalMap" ? "_normal" : ""}( ${map}, ${uv}, grimeLook.zw, grimeUp )`;
  return chunks.reduce(
    (tiled, chunk) => replace(tiled, `#include <${chunk}>`, ShaderChunk[chunk].replaceAll(/texture2D\( (\w+), (\w+) \)/g, read)),
    replace(source, MAIN, MAIN + TILING_NORMAL),
  );
}

/**
 * @param {Shader} shader
 * @param {boolean} instanced
 */
function addDecals(shader, instanced) {
  const corner = instanced ? "grime_instance_corner( uint( gl_VertexID )," : "grime_vertex_corner(";
  const outputs = VARYINGS.map(([name]) => `grime_in_${name} = grime.${name};\n`).join("");
  let vertex = insert(shader.vertexShader, MAIN, `in uvec4 grime_head;\nin uvec4 grime_tail;\n${varyings("out")}${library("corner")}`);
  vertex = replace(
    vertex,
    "#include <beginnormal_vertex>",
    `GrimeDecalInput grime = ${corner} grime_head, grime_tail );\n${outputs}vec3 objectNormal = grime.normal;`,
  );
  shader.vertexShader = replace(vertex, "#include <begin_vertex>", "vec3 transformed = grime.clip_position.xyz;");
  shader.fragmentShader = insert(insert(shader.fragmentShader, MAIN, varyings("in") + library("decal")), LIGHTING, DECAL);
}

/**
 * @param {import("../textures/bindings.js").Bindings} bindings
 * @returns {import("../room.js").Shading}
 */
function shade({ words, textures }) {
  const group = new UniformsGroup().setName("GrimeRoom").add(Object.assign(new Uniform(words), { type: "uint" }));
  return {
    hooks(material, { substance, role, tiling }) {
      const { onBeforeCompile, customProgramCacheKey } = material;
      // Without a key of its own, a material is known by the text of its hook.
      const ownKey = () => customProgramCacheKey.call(Object.create(material, { onBeforeCompile: { value: onBeforeCompile } }));
      const grimeLook = { value: new Vector4(substance, role, ...(tiling ?? [0, 0])) };
      return {
        uniformsGroups: [...(Reflect.get(material, "uniformsGroups") ?? []), group],
        customProgramCacheKey: () => `${ownKey()} grime ${Boolean(tiling)}`,
        /** @type {typeof onBeforeCompile} */
        onBeforeCompile(shader, renderer) {
          onBeforeCompile.call(material, shader, renderer);
          Object.assign(shader.uniforms, textures, { grimeLook });
          const source = insert(shader.fragmentShader, MAIN, `uniform vec4 grimeLook;\n${library("surface")}`);
          shader.fragmentShader = insert(tiling ? tile(source) : source, LIGHTING, DRESS);
        },
      };
    },
    decalMaterial: (instanced) =>
      Object.assign(new MeshStandardMaterial(DECAL_STATE), {
        uniformsGroups: [group],
        customProgramCacheKey: () => `grime decals ${instanced}`,
        onBeforeCompile(/** @type {Shader} */ shader) {
          Object.assign(shader.uniforms, textures);
          addDecals(shader, instanced);
        },
      }),
    dispose: () => group.dispose(),
  };
}

/**
 * @param {import("three").WebGLRenderer} renderer
 * @returns {import("../loader.js").Backend}
 */
export function webglBackend(renderer) {
  ensure(Object(renderer).isWebGLRenderer, 'this Grime takes a WebGLRenderer; for a WebGPURenderer, import it from "grime-three/webgpu"');
  const support = async () => ({
    blocks: BLOCK_EXTENSIONS.every((name) => renderer.extensions.has(name)),
    maxSide: renderer.capabilities.maxTextureSize,
    anisotropy: renderer.capabilities.getMaxAnisotropy(),
  });
  return { support, shade };
}
