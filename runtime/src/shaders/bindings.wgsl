// A room's bind group. Its members are private: hosts call the functions that docs/runtime.md lists.

// The best quality level that the shader serves. `wgsl_for_quality` rewrites this line, and the
// compiler then drops the layers that the level does.
const GRIME_QUALITY = 0u;
const GRIME_WITH_GRUNGE = GRIME_QUALITY < 9u;
const GRIME_WITH_DETAIL_AND_TILING = GRIME_QUALITY < 10u;
const GRIME_WITH_WEAR = GRIME_QUALITY < 11u;

// A layer that is off has a zero here: its intensity, `wear_cells`, `stroke_buckets` or `tiling_surfaces`.
struct GrimeRoom {
    origin: vec3f,
    // The share of a slot's side that each gutter takes.
    atlas_gutter: f32,
    wear_origin: vec3f,
    wear_cell_size: f32,
    wear_cells: vec3u,
    // One bit each for floor, wall and ceiling.
    tiling_surfaces: u32,
    grunge_tint: vec3f,
    grunge_intensity: f32,
    // The highest rank that is drawn on floor, wall and ceiling.
    max_rank: vec3u,
    grunge_scale: f32,
    // In repeats; gives rooms of one template different dirt.
    grunge_shift: vec2f,
    grunge_mean: f32,
    // Zero when the grunge is off.
    grunge_deviation: f32,
    detail_scale: f32,
    detail_intensity: f32,
    tiling_rate: f32,
    tiling_contrast: f32,
    // The most that `grime_sharpen` may shrink a pixel's footprint to.
    least_footprint: f32,
    // `Weather::coats` at the age that is shown, and their share of those that the wear map has.
    coats: f32,
    wear_coats: f32,
    // How many tiles come before those of the weather; zero if it has none.
    weather_tiles: u32,
    stroke_origin: vec3f,
    stroke_unit: f32,
    stroke_cell_size: f32,
    // Where the strokes' table starts in `grime_lookup`.
    stroke_start: u32,
    stroke_buckets: u32,
    cover_steepest: f32,
    cover_color: vec3f,
    cover_roughness: f32,
    cover_clumping: f32,
    rust: f32,
    fineness: f32,
    // For each slot, its layer plus one in the colour, normal and roughness arrays, ten bits each.
    // Zero means that the array lacks the slot. The top two bits are its erosion.
    atlas_layers: array<vec4u, 64>,
    // For each slot, the two words of `Outline::pack`. Zero is the whole picture.
    atlas_outlines: array<vec4u, 128>,
}

@group(GRIME_GROUP) @binding(0) var<uniform> grime_room: GrimeRoom;
@group(GRIME_GROUP) @binding(1) var grime_repeat: sampler;
@group(GRIME_GROUP) @binding(2) var grime_clamp: sampler;
@group(GRIME_GROUP) @binding(3) var grime_bilinear: sampler;
// The wear map's index, eight numbers to a texel, and then the strokes' table.
@group(GRIME_GROUP) @binding(4) var grime_lookup: texture_2d<u32>;
@group(GRIME_GROUP) @binding(5) var grime_wear_tiles: texture_2d<f32>;
@group(GRIME_GROUP) @binding(6) var grime_detail: texture_2d<f32>;
@group(GRIME_GROUP) @binding(7) var grime_grunge: texture_2d<f32>;
@group(GRIME_GROUP) @binding(8) var grime_atlas_color: texture_2d_array<f32>;
@group(GRIME_GROUP) @binding(9) var grime_atlas_normal: texture_2d_array<f32>;
@group(GRIME_GROUP) @binding(10) var grime_atlas_roughness: texture_2d_array<f32>;

// The unit normal whose X and Y a texel holds.
fn grime_unpack_normal(texel: vec2f) -> vec3f {
    let xy = texel * 2.0 - 1.0;
    return normalize(vec3f(xy, sqrt(max(1.0 - dot(xy, xy), 0.01))));
}

// What to scale a pixel's derivatives by. A filter that is not anisotropic takes its mip from the
// footprint's long side, which smears a floor; this takes it from the footprint's area.
fn grime_sharpen(ddx: vec3f, ddy: vec3f) -> f32 {
    let long_squared = max(max(dot(ddx, ddx), dot(ddy, ddy)), 1e-20);
    return clamp(sqrt(length(cross(ddx, ddy)) / long_squared), grime_room.least_footprint, 1.0);
}

// Right and up in the plane of a unit normal, as `Direction::frame` defines them.
fn grime_frame(normal: vec3f) -> mat2x3f {
    let level = abs(normal.y) > 0.999;
    let upward = select(vec3f(0.0, 1.0, 0.0), cross(normal, vec3f(1.0, 0.0, 0.0)), level);
    let right = normalize(cross(upward, normal));
    return mat2x3f(right, cross(normal, right));
}
