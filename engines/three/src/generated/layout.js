// Generated from the runtime's WGSL by `make adapters`. Do not edit.

export const SUBSTANCES = /** @type {const} */ (["unknown","stone","concrete","plaster","tile","wood","metal","plastic","fabric","glass","ground","foliage","water"]);
export const ROLES = /** @type {const} */ (["structure","furnishing","moving","backdrop","ignored"]);

/** The fields of the room's uniform. Places and lengths are in 32-bit numbers. */
export const FIELDS = {
  origin: { start: 0, count: 3, float: true },
  atlas_gutter: { start: 3, count: 1, float: true },
  wear_origin: { start: 4, count: 3, float: true },
  wear_cell_size: { start: 7, count: 1, float: true },
  wear_cells: { start: 8, count: 3, float: false },
  tiling_surfaces: { start: 11, count: 1, float: false },
  grunge_tint: { start: 12, count: 3, float: true },
  grunge_intensity: { start: 15, count: 1, float: true },
  max_rank: { start: 16, count: 3, float: false },
  grunge_scale: { start: 19, count: 1, float: true },
  grunge_shift: { start: 20, count: 2, float: true },
  grunge_mean: { start: 22, count: 1, float: true },
  grunge_deviation: { start: 23, count: 1, float: true },
  detail_scale: { start: 24, count: 1, float: true },
  detail_intensity: { start: 25, count: 1, float: true },
  tiling_rate: { start: 26, count: 1, float: true },
  tiling_contrast: { start: 27, count: 1, float: true },
  least_footprint: { start: 28, count: 1, float: true },
  coats: { start: 29, count: 1, float: true },
  wear_coats: { start: 30, count: 1, float: true },
  weather_tiles: { start: 31, count: 1, float: false },
  stroke_origin: { start: 32, count: 3, float: true },
  stroke_unit: { start: 35, count: 1, float: true },
  stroke_cell_size: { start: 36, count: 1, float: true },
  stroke_start: { start: 37, count: 1, float: false },
  stroke_buckets: { start: 38, count: 1, float: false },
  cover_steepest: { start: 39, count: 1, float: true },
  cover_color: { start: 40, count: 3, float: true },
  cover_roughness: { start: 43, count: 1, float: true },
  cover_clumping: { start: 44, count: 1, float: true },
  rust: { start: 45, count: 1, float: true },
  fineness: { start: 46, count: 1, float: true },
  atlas_layers: { start: 48, count: 256, float: false },
  atlas_outlines: { start: 304, count: 512, float: false },
};
/** Where the matrix from the scene's space to the baked one starts. */
export const PLACEMENT = 816;
export const UNIFORM_LENGTH = 832;

export const TEXTURES = {
  grime_lookup: { sampler: null, array: false, integer: true },
  grime_wear_tiles: { sampler: "bilinear", array: false, integer: false },
  grime_detail: { sampler: "repeat", array: false, integer: false },
  grime_grunge: { sampler: "repeat", array: false, integer: false },
  grime_atlas_color: { sampler: "clamp", array: true, integer: false },
  grime_atlas_normal: { sampler: "clamp", array: true, integer: false },
  grime_atlas_roughness: { sampler: "clamp", array: true, integer: false },
};

/** The textures that each library reads. */
export const READS = /** @type {const} */ ({
  surface: ["grime_lookup","grime_wear_tiles","grime_detail","grime_grunge"],
  decal: ["grime_lookup","grime_wear_tiles","grime_detail","grime_grunge","grime_atlas_color","grime_atlas_normal","grime_atlas_roughness"],
  corner: [],
});
