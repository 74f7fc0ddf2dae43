// Stochastic hex tiling: each point blends three randomly shifted copies of a texture.
//
// The triangle grid and the variance-preserving blend are from Heitz and Neyret, "High-Performance
// By-Example Noise using a Histogram-Preserving Blending Operator" (2018); the sharpened weights
// from Mikkelsen, "Practical Real-Time Hex-Tiling" (2022).

// The exponent on the weights at a contrast of 0 and of 1.
const GRIME_TILING_SHARPNESS = vec2f(2.0, 12.0);
// A copy or projection with less weight than this is not read.
const GRIME_NEGLIGIBLE = 0.02;
// Past the smallest mip of any texture.
const GRIME_LAST_MIP = 16.0;

// Where to read a material's textures. One serves all of them, so they stay in register.
struct GrimeTiling {
    uv: mat3x2f,
    weights: vec3f,
    // Above zero for the copies that are read.
    wanted: vec3f,
    ddx: vec2f,
    ddy: vec2f,
}

// Scales weights to sum to one, fading negligible ones to exactly zero.
fn grime_prune(weights: vec3f) -> vec3f {
    let kept = max(weights / dot(weights, vec3f(1.0)) - GRIME_NEGLIGIBLE, vec3f(0.0));
    return kept / dot(kept, vec3f(1.0));
}

// Two numbers in [0, 1): pcg3d, from Jarzynski and Olano, "Hash Functions for GPU Rendering" (2020).
fn grime_hash(cell: vec2i) -> vec2f {
    var v = vec3u(bitcast<vec2u>(cell), 0u) * 1664525u + 1013904223u;
    v.x += v.y * v.z;
    v.y += v.z * v.x;
    v.z += v.x * v.y;
    v ^= v >> vec3u(16u);
    v.x += v.y * v.z;
    v.y += v.z * v.x;
    return vec2f(v.xy >> vec2u(8u)) / 16777216.0;
}

fn grime_cell_shift(cell: vec2f, period: vec2f) -> vec2f {
    let free = grime_hash(vec2i(cell));
    let steps = round(1.0 / max(period, vec2f(1e-4)));
    return select(free, floor(free * steps) * period, period > vec2f(0.0));
}

// Reorders a cell's corners so that each corner of the grid feeds the same copy in all six of its
// triangles. A copy's coordinates then jump only where its weight is zero, which hides the jump
// even from a driver whose anisotropic filter ignores the gradients that it is given.
fn grime_three_colour(cell: vec2f) -> mat3x3f {
    let colour = floor(fract((cell.x - cell.y + 0.5) / 3.0) * 3.0);
    let first = vec3f(vec3f(0.0, 1.0, 2.0) == vec3f(colour));
    return mat3x3f(first, first.zxy, first.yzx);
}

// 0 for a floor, 1 for a wall and 2 for a ceiling, as `Surface::facing` decides.
fn grime_surface_kind(normal: vec3f) -> u32 {
    return select(select(1u, 2u, normal.y <= -0.707), 0u, normal.y >= 0.707);
}

// The three copies at `uv`, and their weights.
fn grime_copies(uv: vec2f, period: vec2f, geometric_normal: vec3f, footprint: mat2x2f) -> GrimeTiling {
    var tiling = GrimeTiling(mat3x2f(uv, uv, uv), vec3f(1.0, 0.0, 0.0), vec3f(), footprint[0], footprint[1]);
    if !GRIME_WITH_DETAIL_AND_TILING || ((grime_room.tiling_surfaces >> grime_surface_kind(geometric_normal)) & 1u) == 0u {
        return tiling;
    }
    let skewed = mat2x2f(1.0, 0.0, -0.57735027, 1.15470054) * (uv * grime_room.tiling_rate);
    let cell = floor(skewed);
    let within = skewed - cell;
    let diagonal = 1.0 - within.x - within.y;
    let upper = diagonal < 0.0;
    // The triangle's corners, as their nearness and their two coordinates.
    let corners = mat3x3f(
        vec3f(abs(diagonal), select(within, 1.0 - within.yx, upper)),
        cell.x + vec3f(f32(upper), 1.0, 0.0),
        cell.y + vec3f(f32(upper), 0.0, 1.0),
    );
    let sorted = grime_three_colour(cell) * corners;
    let sharpness =
        mix(GRIME_TILING_SHARPNESS.x, GRIME_TILING_SHARPNESS.y, grime_room.tiling_contrast);
    tiling.weights = grime_prune(pow(max(sorted[0], vec3f(1e-3)), vec3f(sharpness)));
    tiling.uv = mat3x2f(
        uv + grime_cell_shift(vec2f(sorted[1].x, sorted[2].x), period),
        uv + grime_cell_shift(vec2f(sorted[1].y, sorted[2].y), period),
        uv + grime_cell_shift(vec2f(sorted[1].z, sorted[2].z), period),
    );
    return tiling;
}

// Plans the reads at `uv`, which counts repeats of the material and must not wrap.
//
// `period` is the shift, in repeats, that maps a regular pattern's joints onto each other; zero on
// an axis lets the copies slide freely. Call it in uniform control flow.
fn grime_tiling(uv: vec2f, period: vec2f, geometric_normal: vec3f) -> GrimeTiling {
    var footprint = mat2x2f(dpdx(uv), dpdy(uv));
    footprint *= grime_sharpen(vec3f(footprint[0], 0.0), vec3f(footprint[1], 0.0));
    var tiling = grime_copies(uv, period, geometric_normal, footprint);
    // The four pixels of a quad read the same copies, so that they read them in step.
    tiling.wanted = sign(tiling.weights);
    if GRIME_WITH_DETAIL_AND_TILING {
        tiling.wanted += abs(dpdx(tiling.wanted));
        tiling.wanted += abs(dpdy(tiling.wanted));
    }
    return tiling;
}

// A loop, since a software adapter may run a branch that no pixel takes, but never a further turn.
fn grime_read_copies(tiling: GrimeTiling, map: texture_2d<f32>, repeat: sampler) -> mat3x4f {
    var copies = mat3x4f();
    var left = tiling.wanted;
    loop {
        let y_or_z = select(vec3f(0.0, 0.0, 1.0), vec3f(0.0, 1.0, 0.0), left.y > 0.0);
        let copy = select(y_or_z, vec3f(1.0, 0.0, 0.0), left.x > 0.0);
        let texel = textureSampleGrad(map, repeat, tiling.uv * copy, tiling.ddx, tiling.ddy);
        copies += mat3x4f(texel * copy.x, texel * copy.y, texel * copy.z);
        left *= 1.0 - copy;
        if !(left.y + left.z > 0.0) {
            break;
        }
    }
    return copies;
}

// Blends the copies, and gives back the contrast about `mean` that averaging took. The correction
// is limited to how much the copies disagree, so a joint that they share keeps its own colour.
fn grime_blend_copies(copies: mat3x4f, weights: vec3f, mean: vec4f) -> vec4f {
    let blend = copies * weights;
    let off = copies - mat3x4f(blend, blend, blend);
    let spread = sqrt(mat3x4f(off[0] * off[0], off[1] * off[1], off[2] * off[2]) * weights);
    let lost = (blend - mean) * (inverseSqrt(dot(weights, weights)) - 1.0);
    return blend + clamp(lost, -spread, spread);
}

// Reads a colour or data map, which needs a full mip chain and a repeating sampler.
fn grime_tile(tiling: GrimeTiling, map: texture_2d<f32>, repeat: sampler) -> vec4f {
    let copies = grime_read_copies(tiling, map, repeat);
    if dot(tiling.weights, tiling.weights) > 0.9999 {
        return copies * tiling.weights;
    }
    let mean = textureSampleLevel(map, repeat, vec2f(0.5), GRIME_LAST_MIP);
    return saturate(grime_blend_copies(copies, tiling.weights, mean));
}

// Reads a normal map with X and Y in red and green. Returns a unit normal in tangent space.
fn grime_tile_normal(tiling: GrimeTiling, map: texture_2d<f32>, repeat: sampler) -> vec3f {
    let copies = grime_read_copies(tiling, map, repeat);
    return grime_unpack_normal(grime_blend_copies(copies, tiling.weights, vec4f(0.5)).xy);
}
