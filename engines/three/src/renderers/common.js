// What both renderers need to know.

/** The extensions with which WebGL2 samples all of grime's compressed formats. */
export const BLOCK_EXTENSIONS = ["WEBGL_compressed_texture_s3tc", "WEBGL_compressed_texture_s3tc_srgb", "EXT_texture_compression_rgtc"];

/** The members of a decal's corner that its fragments are given, and their types, in the order of `grime_decal_material`. */
export const VARYINGS = /** @type {const} */ ([
  ["position", "vec3"],
  ["normal", "vec3"],
  ["tangent", "vec3"],
  ["uv", "vec2"],
  ["color", "vec4"],
  ["style", "uvec2"],
]);
