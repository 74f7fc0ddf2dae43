// Makes three.js textures for the bindings that the shaders declare.

import * as THREE from "three";

import { blocksOf, levelWithin, texelsOf } from "../files/blocks.js";
import { TEXTURES } from "../generated/layout.js";

/**
 * @typedef {keyof typeof TEXTURES} Binding
 *
 * @typedef {object} Support What a device can take, and the game wants.
 * @property {boolean} blocks Whether textures stay block-compressed.
 * @property {number} maxSide
 * @property {number} anisotropy
 */

const DECODED = { 1: THREE.RedFormat, 2: THREE.RGFormat, 4: THREE.RGBAFormat };
const COMPRESSED = { 1: THREE.RED_RGTC1_Format, 2: THREE.RED_GREEN_RGTC2_Format, 4: THREE.RGBA_S3TC_DXT5_Format };

/**
 * @param {THREE.Texture} texture
 * @param {Binding} binding
 * @param {number} anisotropy
 */
function sampled(texture, binding, anisotropy = 1) {
  const { sampler } = TEXTURES[binding];
  const hasMips = texture.generateMipmaps || texture.mipmaps.length > 1;
  texture.name = binding;
  texture.wrapS = texture.wrapT = sampler === "repeat" ? THREE.RepeatWrapping : THREE.ClampToEdgeWrapping;
  texture.magFilter = sampler ? THREE.LinearFilter : THREE.NearestFilter;
  texture.minFilter = hasMips ? THREE.LinearMipmapLinearFilter : texture.magFilter;
  texture.anisotropy = hasMips ? anisotropy : 1;
  texture.needsUpdate = true;
  return texture;
}

/**
 * A texture of four numbers a texel. With no image it is a stand-in, which is never read.
 * @param {Binding} binding
 * @param {{ width: number, height: number, data: Uint8Array | Uint32Array }} [image]
 */
export function imageTexture(binding, image) {
  const { array, integer } = TEXTURES[binding];
  const { width, height, data } = image ?? { width: 1, height: 1, data: integer ? new Uint32Array(4) : new Uint8Array(4) };
  const texture = array ? new THREE.DataArrayTexture(data, width, height, 1) : new THREE.DataTexture(data, width, height);
  if (integer) Object.assign(texture, { format: THREE.RGBAIntegerFormat, type: THREE.UnsignedIntType });
  return sampled(texture, binding);
}

/**
 * A texture of some layers of a file.
 * @param {Binding} binding
 * @param {import("../files/ktx2.js").TextureFile} file
 * @param {number[]} layers
 * @param {Support} support
 */
export function fileTexture(binding, file, layers, { blocks, maxSide, anisotropy }) {
  const { array } = TEXTURES[binding];
  const top = levelWithin(file, maxSide);
  const { width, height } = file.levels[top];
  // WebGL refuses a compressed mip with part of a block, unless it is smaller than one.
  const compressed = blocks && [width, height].every((side) => side >= 4 && THREE.MathUtils.isPowerOfTwo(side));
  const mips = (/** @type {typeof blocksOf} */ read) =>
    file.levels.slice(top).map((level, at) => ({ ...level, data: read(file, top + at, layers) }));

  let texture;
  if (compressed || file.channels === 4) {
    // These classes take plain RGBA too, and are the only arrays that take mips.
    const format = /** @type {THREE.CompressedPixelFormat} */ ((compressed ? COMPRESSED : DECODED)[file.channels]);
    const levels = mips(compressed ? blocksOf : texelsOf);
    texture = array
      ? new THREE.CompressedArrayTexture(levels, width, height, layers.length, format)
      : new THREE.CompressedTexture(levels, width, height, format);
  } else if (array) {
    texture = new THREE.DataArrayTexture(texelsOf(file, top, layers), width, height, layers.length);
    Object.assign(texture, { format: DECODED[file.channels], generateMipmaps: true });
  } else {
    const levels = mips(texelsOf);
    texture = new THREE.DataTexture(levels[0].data, width, height, DECODED[file.channels]);
    texture.mipmaps = levels;
  }
  if (file.channels === 4) texture.colorSpace = THREE.SRGBColorSpace;
  return sampled(texture, binding, anisotropy);
}
