// Generated from the runtime's WGSL by `make adapters`. Do not edit.

@group(#{MATERIAL_BIND_GROUP}) @binding(100) var<uniform> grime_words: array<vec4u, 209>;
@group(#{MATERIAL_BIND_GROUP}) @binding(101) var grime_lookup: texture_2d<u32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(102) var grime_wear_tiles: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(103) var grime_wear_tiles_sampler: sampler;
@group(#{MATERIAL_BIND_GROUP}) @binding(104) var grime_detail: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(105) var grime_detail_sampler: sampler;
@group(#{MATERIAL_BIND_GROUP}) @binding(106) var grime_grunge: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(107) var grime_grunge_sampler: sampler;
@group(#{MATERIAL_BIND_GROUP}) @binding(108) var grime_atlas_color: texture_2d_array<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(109) var grime_atlas_color_sampler: sampler;
@group(#{MATERIAL_BIND_GROUP}) @binding(110) var grime_atlas_normal: texture_2d_array<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(111) var grime_atlas_normal_sampler: sampler;
@group(#{MATERIAL_BIND_GROUP}) @binding(112) var grime_atlas_roughness: texture_2d_array<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(113) var grime_atlas_roughness_sampler: sampler;
const GRIME_LOOK = 208u;
const GRIME_CLUMPS = vec4f(2.3, 6.7, 19.0, 53.0);
const GRIME_STREAKS = vec4f(1.3, 3.7, 10.3, 29.0);
const GRIME_STREAK_LENGTH = 16.0;
const GRIME_CREASE_COLOR = vec3f(0.27, 0.235, 0.19);
const GRIME_GREASE_COLOR = vec3f(0.52, 0.47, 0.4);
const GRIME_RUNOFF_COLOR = vec3f(0.33, 0.325, 0.3);
const GRIME_RUST_STAIN_COLOR = vec3f(0.8, 0.36, 0.13);
const GRIME_FILM_COLOR = vec3f(0.56, 0.7, 0.34);
const GRIME_RUST_COLOR = vec3f(0.1, 0.036, 0.014);
const GRIME_MOSS_COLORS = mat2x3f(0.022, 0.04, 0.01, 0.105, 0.135, 0.025);
struct GrimePattern {
    clumps: vec4f,
    lost: vec4f,
    streaks: f32,
    crevice: f32,
}
fn grime_ragged(level: f32, pattern: GrimePattern, weights: vec4f, softness: f32) -> f32 {
    let width = softness + 1.7 * length(pattern.lost * weights);
    return smoothstep(-width, width, level + dot(pattern.clumps, weights));
}
fn grime_mix(under: GrimeWeathered, color: vec3f, roughness: f32, amount: f32) -> GrimeWeathered {
    var mixed = under;
    mixed.color = mix(under.color, color, amount);
    mixed.roughness = mix(under.roughness, roughness, amount);
    return mixed;
}
fn grime_wear_edge(whole: GrimeWeathered, bare: vec3f, decay: GrimeDecay, pattern: GrimePattern, level: f32, to_edge: vec3f) -> GrimeWeathered {
    let uneven = level * (1.0 + 0.3 * pattern.clumps.x + 0.14 * pattern.clumps.y);
    let rubbed = decay.rubbed * grime_ragged(uneven - 0.42, pattern, vec4f(0.0, 0.03, 0.06, 0.04), 0.32);
    let weights = vec4f(0.0, 0.11, 0.11, 0.04);
    let depth = uneven * decay.chipped - 0.62;
    let chip = grime_ragged(depth, pattern, weights, 0.025);
    let rim = grime_ragged(depth + 0.11, pattern, weights, 0.06) - chip;
    let near = smoothstep(0.0, 0.15, level);
    let core = mix(decay.core, min(bare * 1.75, vec3f(0.8)), decay.own) * (1.0 + 0.06 * pattern.clumps.z + 0.04 * pattern.clumps.w);
    var worn = grime_layer(whole, decay.rim, 1.0, saturate(rim) * near);
    worn = grime_mix(worn, core, decay.roughness, max(rubbed, chip) * near);
    let facets = vec3f(pattern.clumps.z, pattern.clumps.y, -pattern.clumps.z) * 0.22;
    let toward = to_edge / max(length(to_edge), 0.08);
    worn.tilt += (toward * (0.5 * smoothstep(0.25, 1.0, uneven) + 0.4 * chip) + facets * chip) * decay.rounded * near;
    return worn;
}
fn grime_grow(dead: GrimeWeathered, pattern: GrimePattern, level: f32) -> GrimeWeathered {
    let film = grime_roughen(level, 0.12 * pattern.streaks + 0.06 * pattern.clumps.y);
    let hold = level * (1.0 + 0.9 * pattern.crevice) - 0.72;
    let moss = grime_ragged(hold, pattern, vec4f(0.11, 0.09, 0.08, 0.06), 0.04) * smoothstep(0.1, 0.35, level);
    let lushness = saturate(0.45 + dot(pattern.clumps, vec4f(-0.1, 0.1, 0.14, 0.22)));
    var grown = grime_layer(dead, GRIME_FILM_COLOR, dead.roughness, film * (0.6 + 1.3 * film));
    grown = grime_mix(grown, GRIME_MOSS_COLORS * vec2f(1.0 - lushness, lushness), 1.0, moss);
    grown.tilt += pattern.clumps.zwy * (0.25 * moss);
    return grown;
}
fn grime_cover(open: GrimeWeathered, pattern: GrimePattern, level: f32, relief: vec3f, upward: f32) -> GrimeWeathered {
    let clumping = bitcast<f32>(grime_words[11].x);
    let lying = level * smoothstep(bitcast<f32>(grime_words[9].w) - 0.1, bitcast<f32>(grime_words[9].w) + 0.25, upward);
    let depth = lying * (1.0 + 0.8 * pattern.crevice) - 0.45;
    let weights = vec4f(0.07, 0.05, 0.045, 0.04) * (1.0 + clumping);
    let amount = grime_ragged(depth, pattern, weights, mix(0.2, 0.05, clumping)) * smoothstep(0.0, 0.2, lying);
    let shade = 1.0 + dot(pattern.clumps, vec4f(0.2, 0.14, 0.16, 0.2)) * (0.06 + clumping);
    let color = bitcast<vec3f>(grime_words[10].xyz) * max(shade, 0.3);
    var covered = grime_mix(open, color, bitcast<f32>(grime_words[10].w), amount);
    let deep = amount * smoothstep(0.4, 0.9, lying);
    let lumps = pattern.clumps.xyz * vec3f(0.07, 0.0, 0.02) + pattern.clumps.wzy * (0.035 + 0.2 * clumping);
    covered.tilt = mix(open.tilt, lumps - 0.9 * relief, deep);
    covered.detail *= 1.0 - 0.8 * deep;
    return covered;
}
fn grime_age(young: GrimeWeathered, bare: GrimeSurface, decay: GrimeDecay, weather: vec4f, relief: vec3f, across: f32) -> GrimeWeathered {
    let strokes = grime_strokes(bare.position - bitcast<vec3f>(grime_words[0].xyz), across);
    let levels = strokes.levels * sqrt(bitcast<f32>(grime_words[7].y)) * decay.strokes;
    let amounts = weather * decay.weather;
    if all(max(levels, amounts) <= vec4f(0.0)) {
        return young;
    }
    let zoom = inverseSqrt(bitcast<f32>(grime_words[11].z));
    let position = (bare.position - bitcast<vec3f>(grime_words[0].xyz)) * zoom;
    let footprint = across * zoom;
    let upward = bare.geometric_normal.y;
    let resolved = grime_resolved(GRIME_CLUMPS, footprint);
    var pattern = GrimePattern(grime_noise(position, GRIME_CLUMPS) * resolved, 1.0 - resolved, 0.0, 0.0);
    let runs = grime_noise(position * vec3f(1.0, 1.0 / GRIME_STREAK_LENGTH, 1.0), GRIME_STREAKS);
    let on_wall = dot(runs * grime_resolved(GRIME_STREAKS, footprint), vec4f(0.5, 0.6, 0.5, 0.35));
    pattern.streaks = mix(on_wall, dot(runs.xy, vec2f(0.45, 0.2)), upward * upward);
    pattern.crevice = smoothstep(0.1, 0.6, length(relief));
    let grit = dot(pattern.clumps, vec4f(0.3, 0.3, 0.25, 0.25)) + pattern.crevice;
    var aged = young;
    let unworn = saturate(1.0 - 1.1 * levels.x);
    if levels.x > 0.0 {
        let open = levels.x * saturate(1.0 - 1.3 * strokes.levels.y * strokes.levels.y);
        aged = grime_wear_edge(aged, bare.color, decay, pattern, open, strokes.to_edge);
    }
    let crease = grime_roughen(levels.y, 0.22 * grit);
    aged = grime_layer(aged, GRIME_CREASE_COLOR, 1.0, crease * crease);
    let grease = smoothstep(0.0, 1.1, grime_roughen(levels.w, 0.25 * grit));
    aged = grime_layer(aged, GRIME_GREASE_COLOR, min(aged.roughness, 0.4), grease);
    let runoff = smoothstep(0.05, 1.15, grime_roughen(amounts.x, 0.3 * pattern.streaks + 0.08 * grit));
    aged = grime_layer(aged, GRIME_RUNOFF_COLOR, aged.roughness, runoff * unworn * (1.0 - 0.7 * decay.rusts));
    let carried = levels.z * max(1.0 + 0.35 * pattern.streaks + 0.2 * grit, 0.0);
    aged = grime_layer(aged, GRIME_RUST_STAIN_COLOR, 1.0, 1.3 * smoothstep(0.0, 0.9, carried));
    let corroded = (0.55 * amounts.x + 0.4 * levels.y + 0.15 * levels.x + 0.3 * carried) * decay.rusts * bitcast<f32>(grime_words[11].y);
    let crust = grime_ragged(corroded - 0.6, pattern, vec4f(0.11, 0.1, 0.07, 0.035), 0.2) * smoothstep(0.0, 0.3, corroded);
    aged = grime_mix(aged, GRIME_RUST_COLOR * (1.0 + 0.25 * pattern.clumps.y + 0.2 * pattern.clumps.z + 0.08 * pattern.clumps.w), 1.0, 0.85 * crust);
    if amounts.y > 0.0 {
        aged = grime_grow(aged, pattern, amounts.y * unworn * (1.0 + 0.9 * strokes.levels.y));
    }
    let dust = amounts.z * (1.0 + strokes.levels.y) * smoothstep(0.4, 0.95, upward);
    aged = grime_mix(aged, GRIME_DUST_COLOR, 1.0, saturate(0.55 * grime_roughen(dust, 0.14 * grit)));
    if amounts.w > 0.0 {
        let drifted = amounts.w * (1.0 + 1.2 * strokes.levels.y - 0.4 * strokes.levels.x);
        aged = grime_cover(aged, pattern, drifted, relief, upward + strokes.levels.y);
    }
    return aged;
}
const GRIME_QUALITY = 0u;
const GRIME_WITH_GRUNGE = GRIME_QUALITY < 9u;
const GRIME_WITH_DETAIL_AND_TILING = GRIME_QUALITY < 10u;
fn grime_unpack_normal(texel: vec2f) -> vec3f {
    let xy = texel * 2.0 - 1.0;
    return normalize(vec3f(xy, sqrt(max(1.0 - dot(xy, xy), 0.01))));
}
fn grime_sharpen(ddx: vec3f, ddy: vec3f) -> f32 {
    let long_squared = max(max(dot(ddx, ddx), dot(ddy, ddy)), 1e-20);
    return clamp(sqrt(length(cross(ddx, ddy)) / long_squared), bitcast<f32>(grime_words[7].x), 1.0);
}
fn grime_frame(normal: vec3f) -> mat2x3f {
    let level = abs(normal.y) > 0.999;
    let upward = select(vec3f(0.0, 1.0, 0.0), cross(normal, vec3f(1.0, 0.0, 0.0)), level);
    let right = normalize(cross(upward, normal));
    return mat2x3f(right, cross(normal, right));
}
const GRIME_MIRRORED = 4u;
const GRIME_DARKENS = 8u;
const GRIME_CLIPPED = 256u;
const GRIME_WITH_RECEIVERS = true;
const GRIME_MID_GREY = 0.18;
const GRIME_PLAIN_ROUGHNESS = 0.85;
const GRIME_WET_SHOW_THROUGH = 0.6;
struct GrimeDecalInput {
    clip_position: vec4f,
    position: vec3f,
    normal: vec3f,
    tangent: vec3f,
    uv: vec2f,
    color: vec4f,
    style: vec2u,
}
struct GrimeDecal {
    surface: GrimeSurface,
    alpha: f32,
    coverage: f32,
    emission: vec3f,
}
fn grime_emission(color: vec3f, flags: u32) -> vec3f {
    let share = saturate((max(color.r, max(color.g, color.b)) - GRIME_MID_GREY) / 0.42);
    return color * share * vec4f(0.0, 0.25, 1.0, 4.0)[(flags >> 5u) & 3u];
}
fn grime_darken(picture: GrimeDecal) -> GrimeDecal {
    let surface = picture.surface;
    let darkest = min(surface.color.r, min(surface.color.g, surface.color.b));
    let lightest = max(surface.color.r, max(surface.color.g, surface.color.b));
    var through = min(darkest / GRIME_MID_GREY, (1.0 - lightest) / (1.0 - GRIME_MID_GREY));
    through *= mix(GRIME_WET_SHOW_THROUGH, 1.0, smoothstep(0.2, 0.5, surface.roughness));
    let flatness = dot(surface.normal, surface.geometric_normal);
    through = clamp(through * flatness * flatness, 0.0, 0.99);
    var layer = picture;
    layer.surface.color = (surface.color - GRIME_MID_GREY * through) / (1.0 - through);
    layer.alpha = picture.coverage * (1.0 - through);
    layer.emission = picture.emission / (1.0 - through);
    return layer;
}
fn grime_decal(in: GrimeDecalInput) -> GrimeDecal {
    let erosion = in.style.x >> 30u;
    let seed = dot(in.color, vec4f(37.0, 59.0, 83.0, 71.0));
    let content = 1.0 - 2.0 * bitcast<f32>(grime_words[0].w);
    let uv = bitcast<f32>(grime_words[0].w) + content * grime_warp(in.uv, erosion, seed);
    let footprint = mat2x3f(dpdx(in.position), dpdy(in.position));
    let shrink = grime_sharpen(footprint[0], footprint[1]);
    let ddx = dpdx(in.uv) * (content * shrink);
    let ddy = dpdy(in.uv) * (content * shrink);
    let layers = vec3i((vec3u(in.style.x) >> vec3u(0u, 10u, 20u)) & vec3u(1023u)) - 1;
    let up = normalize(in.normal);
    let paint = textureSampleGrad(grime_atlas_color, grime_atlas_color_sampler, uv, layers.x, ddx, ddy);
    let darkens = (in.style.y & GRIME_DARKENS) != 0u;
    var color = paint * in.color;
    color.a *= grime_erode(in.uv, paint.a, erosion, darkens, seed, max(length(ddx), length(ddy)));
    let surface = GrimeSurface(in.position, up, up, color.rgb, GRIME_PLAIN_ROUGHNESS);
    let outside = (in.style.y & GRIME_CLIPPED) != 0u && any(abs(in.uv - 0.5) > vec2f(0.5001));
    if color.a < 0.002 || outside {
        return GrimeDecal(surface, 0.0, 0.0, vec3f());
    }
    var decal = GrimeDecal(surface, color.a, color.a, grime_emission(paint.rgb, in.style.y) * in.color.rgb);
    if layers.y >= 0 {
        let texel = textureSampleGrad(grime_atlas_normal, grime_atlas_normal_sampler, uv, layers.y, ddx, ddy);
        let right = normalize(in.tangent - up * dot(in.tangent, up));
        let top = cross(up, right) * select(1.0, -1.0, (in.style.y & GRIME_MIRRORED) != 0u);
        decal.surface.normal = mat3x3f(right, top, up) * grime_unpack_normal(texel.xy);
    }
    if layers.z >= 0 {
        let texel = textureSampleGrad(grime_atlas_roughness, grime_atlas_roughness_sampler, uv, layers.z, ddx, ddy);
        decal.surface.roughness = texel.x;
    }
    let receiver = (vec2u(in.style.y) >> vec2u(16u, 24u)) & vec2u(255u * u32(GRIME_WITH_RECEIVERS));
    let grain = grime_grain(surface, footprint[0], footprint[1]);
    let response = grime_response(receiver.x, receiver.y);
    if darkens {
        let slope = length(grain.tilt) * response.detail;
        decal.coverage = grime_catch(decal.coverage, slope, erosion);
        decal = grime_darken(decal);
    }
    let across = grime_footprint(footprint[0], footprint[1]);
    decal.surface = grime_dress_with(decal.surface, receiver.x, receiver.y, response, grain, across);
    return decal;
}
const GRIME_WARP = 0.045;
const GRIME_EROSION = vec4f(1.15, 2.9, 7.7, 21.0);
fn grime_warp(uv: vec2f, erosion: u32, seed: f32) -> vec2f {
    let waves = grime_wave(uv.yxyx * vec4f(0.9, 0.9, 2.3, 2.3) + uv.xyxy * 0.5 + seed * vec4f(1.0, 1.3, 1.7, 2.1));
    let inside = saturate(6.0 * min(uv, 1.0 - uv));
    return uv + (0.7 * waves.xy + 0.3 * waves.zw) * inside * select(0.0, GRIME_WARP, erosion > 0u);
}
fn grime_erode(uv: vec2f, alpha: f32, erosion: u32, darkens: bool, seed: f32, footprint: f32) -> f32 {
    if erosion < 2u || alpha <= 0.0 {
        return 1.0;
    }
    let noise = grime_noise(vec3f(uv, seed), GRIME_EROSION) * grime_resolved(GRIME_EROSION, footprint);
    let hold = dot(noise, vec4f(0.62, 0.4, 0.24, 0.16)) + 0.5 * alpha + select(0.6, 0.25, erosion == 3u);
    let softness = select(0.16, 0.75, darkens);
    return smoothstep(-softness, softness, hold);
}
fn grime_catch(coverage: f32, slope: f32, erosion: u32) -> f32 {
    return saturate(coverage * select(1.0, 0.9 + 0.8 * smoothstep(0.03, 0.35, slope), erosion > 0u));
}
const GRIME_NOISE_AXES = mat3x3f(0.62, 0.54, -0.57, -0.13, 0.79, 0.6, 0.78, -0.3, 0.55);
fn grime_wave(cycles: vec4f) -> vec4f {
    let x = 2.0 * fract(cycles) - 1.0;
    return 4.0 * x * (1.0 - abs(x));
}
fn grime_noise(point: vec3f, frequencies: vec4f) -> vec4f {
    let turned = GRIME_NOISE_AXES * point;
    let x = turned.x * frequencies;
    let y = turned.y * frequencies;
    let z = turned.z * frequencies;
    let first = mat3x4f(grime_wave(x), grime_wave(y), grime_wave(z));
    return first[0] * grime_wave(0.618 * y + 0.23 * first[2] + 0.3)
        + first[1] * grime_wave(0.618 * z + 0.23 * first[0] + 0.3)
        + first[2] * grime_wave(0.618 * x + 0.23 * first[1] + 0.3);
}
fn grime_resolved(frequencies: vec4f, footprint: f32) -> vec4f {
    return saturate(1.6 - 3.5 * frequencies * footprint);
}
const GRIME_LIFT = 0.005;
struct GrimeVertex {
    position: vec3f,
    normal: vec2f,
    tangent: vec2f,
    uv: vec2f,
    style: vec4u,
    tint_and_receiver: vec2u,
}
fn grime_direction(flat: vec2f) -> vec3f {
    let z = 1.0 - abs(flat.x) - abs(flat.y);
    let folded = (1.0 - abs(flat.yx)) * select(vec2f(-1.0), vec2f(1.0), flat >= vec2f(0.0));
    return normalize(vec3f(select(flat, folded, z < 0.0), z));
}
fn grime_corner(position: vec3f, normal: vec3f, style: vec4u, tint: u32) -> GrimeDecalInput {
    let layers = grime_words[12u + style.x / 4u][style.x % 4u];
    let levels = vec3u(31u, 63u, 31u);
    let color = vec3f((vec3u(tint) >> vec3u(0u, 5u, 11u)) & levels) / vec3f(levels);
    var corner = GrimeDecalInput();
    corner.position = position + bitcast<vec3f>(grime_words[0].xyz);
    corner.normal = normal;
    corner.color = vec4f(color, f32(style.w) / 255.0);
    corner.style = vec2u(select(layers, layers & 0x3fffffffu, style.z == 0u), style.y);
    let drawn = style.z <= grime_words[4].xyz[style.y & 3u] && (layers & 1023u) != 0u;
    let lifted = grime_world_to_clip(corner.position + normal * GRIME_LIFT);
    corner.clip_position = select(vec4f(2.0, 2.0, 2.0, 1.0), lifted, drawn);
    return corner;
}
fn grime_vertex(vertex: GrimeVertex) -> GrimeDecalInput {
    let normal = grime_direction(vertex.normal);
    var corner = grime_corner(vertex.position, normal, vertex.style, vertex.tint_and_receiver.x);
    corner.tangent = grime_direction(vertex.tangent);
    corner.uv = vertex.uv;
    corner.style.y |= vertex.tint_and_receiver.y << 16u;
    return corner;
}
const GRIME_LONGEST_LIST = 32u;
const GRIME_START_BITS = 18u;
struct GrimeStrokes {
    levels: vec4f,
    to_edge: vec3f,
}
fn grime_stroke_list(point: vec3f) -> u32 {
    if grime_words[9].z == 0u {
        return 0u;
    }
    let cell = vec3u(max(point, vec3f(0.0)) / bitcast<f32>(grime_words[9].x));
    let sum = (cell.x * 0x9e3779b1u) ^ (cell.y * 0x85ebca77u) ^ (cell.z * 0xc2b2ae3du);
    let hash = (sum ^ (sum >> 15u)) * 0x2c1b3c6du;
    let ways = grime_look_up(grime_words[9].y + (hash >> 4u) % grime_words[9].z);
    let tags = ways >> vec4u(GRIME_START_BITS);
    let tag = (hash >> GRIME_START_BITS) | 1u;
    var way = select(0u, ways.w, tags.w == tag || tags.w == 0u);
    way = select(way, ways.z, tags.z == tag);
    way = select(way, ways.y, tags.y == tag);
    way = select(way, ways.x, tags.x == tag);
    return way & ((1u << GRIME_START_BITS) - 1u);
}
fn grime_strokes(position: vec3f, footprint: f32) -> GrimeStrokes {
    let point = position - bitcast<vec3f>(grime_words[8].xyz);
    let start = grime_stroke_list(point);
    var found = GrimeStrokes();
    if start == 0u {
        return found;
    }
    for (var at = start; ; at++) {
        let record = grime_look_up(grime_words[9].y + at);
        let offset = point - vec3f(record.xyz >> vec3u(12u)) * bitcast<f32>(grime_words[8].w);
        let along = (vec3f(record.xyz & vec3u(4095u)) - 2048.0) * bitcast<f32>(grime_words[8].w);
        let share = saturate(dot(offset, along) / max(dot(along, along), 1e-8));
        let bytes = (vec4u(record.w) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u, 255u, 255u, 3u);
        let reach = f32(bytes.z) / 500.0;
        let to_line = (along * share - offset) / reach;
        let strength = mix(f32(bytes.x), f32(bytes.y), share) / 255.0 * saturate(reach / footprint);
        let level = strength * (1.0 - length(to_line));
        found.to_edge = select(found.to_edge, to_line, bytes.w == 0u && level > found.levels.x);
        found.levels = max(found.levels, vec4f(vec4u(bytes.w) == vec4u(0u, 1u, 2u, 3u)) * level);
        if record.w >= 0x80000000u || at + 1u - start >= GRIME_LONGEST_LIST {
            break;
        }
    }
    return found;
}
const GRIME_CONCRETE = 2u;
const GRIME_PLASTER = 3u;
const GRIME_TILE = 4u;
const GRIME_WOOD = 5u;
const GRIME_METAL = 6u;
const GRIME_PLASTIC = 7u;
const GRIME_FABRIC = 8u;
const GRIME_GLASS = 9u;
const GRIME_GROUND = 10u;
const GRIME_FOLIAGE = 11u;
const GRIME_WATER = 12u;
const GRIME_STRUCTURE = 0u;
const GRIME_FURNISHING = 1u;
const GRIME_MOVING = 2u;
const GRIME_BACKDROP = 3u;
const GRIME_IGNORED = 4u;
struct GrimeEffect {
    color: vec3f,
    gloss: f32,
    bleach: f32,
}
const GRIME_POLISHED = GrimeEffect(vec3f(1.55, 1.46, 1.32), 1.0, 0.0);
const GRIME_RUBBED = GrimeEffect(vec3f(1.22, 1.19, 1.13), 0.6, 0.2);
const GRIME_SCUFFED = GrimeEffect(vec3f(0.76, 0.735, 0.69), -0.4, 0.0);
const GRIME_MATTED = GrimeEffect(vec3f(0.68, 0.64, 0.56), -0.6, 0.1);
const GRIME_TRODDEN = GrimeEffect(vec3f(1.0, 0.74, 0.46), -0.5, 0.85);
const GRIME_ALGAE = GrimeEffect(vec3f(0.4, 0.53, 0.45), 1.0, 0.0);
const GRIME_SOAKED = GrimeEffect(vec3f(0.52, 0.48, 0.43), 0.6, 0.0);
const GRIME_STAINED = GrimeEffect(vec3f(0.7, 0.63, 0.5), 0.0, 0.0);
const GRIME_FILMED = GrimeEffect(vec3f(0.82, 0.8, 0.74), 1.0, 0.0);
const GRIME_RUSTED = GrimeEffect(vec3f(0.46, 0.18, 0.08), -1.0, 0.7);
struct GrimeResponse {
    detail: f32,
    grunge: f32,
    contrast: f32,
    tint: f32,
    wear: vec4f,
    tide: f32,
    salt: f32,
    track: GrimeEffect,
    damp: GrimeEffect,
}
fn grime_substance_response(substance: u32) -> GrimeResponse {
    switch substance {
        case GRIME_CONCRETE: { return GrimeResponse(0.6,   0.8,   0.8,     0.5,  vec4f(0.85, 1.0,  1.0, 1.0), 0.8, 0.6, GRIME_SCUFFED, GRIME_SOAKED); }
        case GRIME_PLASTER:  { return GrimeResponse(0.1,   0.35,  0.4,     0.0,  vec4f(0.5,  0.8,  0.7, 1.0), 0.4, 0.0, GRIME_SCUFFED, GRIME_STAINED); }
        case GRIME_TILE:     { return GrimeResponse(0.0,   0.35,  0.5,     0.3,  vec4f(0.6,  0.8,  0.7, 1.0), 0.3, 0.2, GRIME_SCUFFED, GRIME_FILMED); }
        case GRIME_WOOD:     { return GrimeResponse(0.05,  0.6,   0.6,     0.3,  vec4f(0.8,  1.0,  1.0, 1.0), 0.6, 0.0, GRIME_RUBBED, GRIME_SOAKED); }
        case GRIME_METAL:    { return GrimeResponse(0.0,   0.5,   1.0,     0.0,  vec4f(0.8,  1.0,  1.0, 1.0), 0.3, 0.0, GRIME_RUBBED, GRIME_RUSTED); }
        case GRIME_PLASTIC:  { return GrimeResponse(0.0,   0.3,   0.45,    0.0,  vec4f(0.55, 0.8,  0.8, 1.0), 0.2, 0.0, GRIME_SCUFFED, GRIME_FILMED); }
        case GRIME_FABRIC:   { return GrimeResponse(0.0,   0.35,  0.2,     0.0,  vec4f(0.6,  0.7,  1.0, 1.0), 0.2, 0.0, GRIME_MATTED, GRIME_STAINED); }
        case GRIME_GLASS:    { return GrimeResponse(0.0,   0.03,  0.5,     0.0,  vec4f(0.03, 0.03, 0.0, 0.0), 0.0, 0.0, GRIME_SCUFFED, GRIME_FILMED); }
        case GRIME_GROUND:   { return GrimeResponse(0.6,   0.6,   1.0,     0.5,  vec4f(0.6,  1.0,  1.0, 1.0), 0.0, 0.0, GRIME_TRODDEN, GRIME_SOAKED); }
        case GRIME_FOLIAGE:  { return GrimeResponse(0.0,   0.03,  0.5,     0.0,  vec4f(0.0,  0.03, 0.0, 0.0), 0.0, 0.0, GRIME_SCUFFED, GRIME_FILMED); }
        case GRIME_WATER:    { return GrimeResponse(0.0,   0.0,   0.0,     0.0,  vec4f(0.0,  0.0,  0.0, 0.0), 0.0, 0.0, GRIME_SCUFFED, GRIME_FILMED); }
        default:             { return GrimeResponse(1.0,   1.0,   1.0,     1.0,  vec4f(1.0,  1.0,  1.0, 1.0), 1.0, 1.0, GRIME_POLISHED, GRIME_ALGAE); }
    }
}
fn grime_neglect() -> f32 {
    return saturate((bitcast<f32>(grime_words[7].y) - 1.0) / 1.1);
}
fn grime_furnishing_dirt() -> f32 {
    return mix(0.12, 0.45, grime_neglect());
}
fn grime_response(substance: u32, role: u32) -> GrimeResponse {
    var layers = 1.0;
    var wear = vec4f(1.0);
    switch role {
        case GRIME_FURNISHING: {
            layers = mix(0.15, 0.85, grime_neglect());
            wear = vec4f(grime_furnishing_dirt(), 0.3, 0.0, 0.0);
        }
        case GRIME_MOVING: { wear = vec4f(0.0); }
        case GRIME_BACKDROP, GRIME_IGNORED: { layers = 0.0; wear = vec4f(0.0); }
        default: {}
    }
    var response = grime_substance_response(substance);
    response.detail *= layers;
    response.grunge *= layers;
    response.wear *= wear;
    return response;
}
fn grime_dustiness(response: GrimeResponse, role: u32) -> f32 {
    return select(0.0, mix(0.45, 1.0, grime_neglect()) * response.wear.x / grime_furnishing_dirt(), role == GRIME_FURNISHING);
}
struct GrimeDecay {
    core: vec3f,
    own: f32,
    roughness: f32,
    rubbed: f32,
    chipped: f32,
    rounded: f32,
    rim: vec3f,
    rusts: f32,
    strokes: vec4f,
    weather: vec4f,
}
const GRIME_CHIP_SHADOW = vec3f(0.72, 0.7, 0.67);
const GRIME_CHIP_RUST = vec3f(0.6, 0.36, 0.22);
fn grime_substance_decay(substance: u32) -> GrimeDecay {
    switch substance {
        case GRIME_CONCRETE: { return GrimeDecay(vec3f(0.36, 0.35, 0.32), 0.6,  1.0, 0.4,  1.0,  0.8, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0, 1.0, 1.0, 0.8), vec4f(1.0, 0.8, 1.0, 1.0)); }
        case GRIME_PLASTER:  { return GrimeDecay(vec3f(0.33, 0.3, 0.25),  0.1,  1.0, 0.15, 0.95, 0.5, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0, 0.8, 1.0, 1.0), vec4f(0.9, 0.45, 1.0, 1.0)); }
        case GRIME_TILE:     { return GrimeDecay(vec3f(0.42, 0.33, 0.24), 0.0,  0.9, 0.0,  0.8,  0.4, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0, 1.0, 0.8, 0.6), vec4f(0.6, 0.4, 1.0, 1.0)); }
        case GRIME_WOOD:     { return GrimeDecay(vec3f(0.33, 0.22, 0.12), 0.5,  0.8, 0.6,  0.85,  0.45, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0, 1.0, 0.8, 1.0), vec4f(0.9, 0.6, 1.0, 1.0)); }
        case GRIME_METAL:    { return GrimeDecay(vec3f(0.2, 0.2, 0.205),  0.2, 0.35, 0.15, 0.9 , 0.1, GRIME_CHIP_RUST,   1.0, vec4f(1.0, 1.0, 1.0, 0.7), vec4f(1.0, 0.0, 1.0, 1.0)); }
        case GRIME_PLASTIC:  { return GrimeDecay(vec3f(0.45, 0.45, 0.44), 0.6,  0.8, 0.45, 0.0,  0.1, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0, 0.9, 0.5, 0.8), vec4f(0.6, 0.3, 1.0, 1.0)); }
        case GRIME_FABRIC:   { return GrimeDecay(vec3f(),                 1.0,  1.0, 0.0,  0.0,  0.0, GRIME_CHIP_SHADOW, 0.0, vec4f(0.0, 0.8, 0.4, 0.4), vec4f(0.4, 0.0, 0.7, 1.0)); }
        case GRIME_GROUND:   { return GrimeDecay(vec3f(),                 1.0,  1.0, 0.0,  0.0,  0.0, GRIME_CHIP_SHADOW, 0.0, vec4f(0.0, 0.9, 0.5, 0.0), vec4f(0.6, 0.6, 0.0, 1.0)); }
        case GRIME_FOLIAGE:  { return GrimeDecay(vec3f(),                 1.0,  1.0, 0.0,  0.0,  0.0, GRIME_CHIP_SHADOW, 0.0, vec4f(),                   vec4f(0.0, 0.0, 0.0, 0.7)); }
        case GRIME_GLASS, GRIME_WATER: { return GrimeDecay(); }
        default:             { return GrimeDecay(vec3f(0.4, 0.37, 0.32),  0.8,  0.8, 0.6,  1.0,  1.0, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0),                vec4f(1.0)); }
    }
}
fn grime_decay(substance: u32, role: u32) -> GrimeDecay {
    var decay = grime_substance_decay(substance);
    let is_structure = f32(role == GRIME_STRUCTURE);
    let stands = f32(role <= GRIME_FURNISHING);
    decay.strokes *= stands * mix(vec4f(0.9, 0.65, 0.6, 0.7), vec4f(1.0), is_structure);
    decay.weather *= vec4f(stands, is_structure, is_structure, stands);
    return decay;
}
const GRIME_LEVEL_GRAIN = vec2f(4.3, 4.3);
const GRIME_WALL_GRAIN = vec2f(5.3, 1.1);
struct GrimeSurface {
    position: vec3f,
    geometric_normal: vec3f,
    normal: vec3f,
    color: vec3f,
    roughness: f32,
}
struct GrimeGrain {
    tilt: vec3f,
    dirt: f32,
    broad: f32,
    fine: f32,
}
fn grime_project(point: mat3x3f, axis: vec3f) -> GrimeGrain {
    let frame = grime_frame(axis);
    let flat = transpose(mat2x3f(frame[0], -frame[1])) * point;
    var grain = GrimeGrain();
    if GRIME_WITH_DETAIL_AND_TILING && bitcast<f32>(grime_words[6].y) != 0.0 {
        let uv = flat * bitcast<f32>(grime_words[6].x);
        let texel = textureSampleGrad(grime_detail, grime_detail_sampler, uv[0], uv[1], uv[2]);
        let normal = grime_unpack_normal(texel.xy);
        grain.tilt = frame * (normal.xy * (bitcast<f32>(grime_words[6].y) / normal.z));
    }
    if GRIME_WITH_GRUNGE && bitcast<f32>(grime_words[5].w) > 0.0 {
        let uv = flat * bitcast<f32>(grime_words[4].w);
        let at = uv[0] + bitcast<vec2f>(grime_words[5].xy) + dot(axis, vec3f(0.19, 0.31, 0.43));
        let zoom = select(GRIME_LEVEL_GRAIN, GRIME_WALL_GRAIN, axis.y == 0.0);
        let clean = vec2f(
            textureSampleGrad(grime_grunge, grime_grunge_sampler, at, uv[1], uv[2]).x,
            textureSampleGrad(grime_grunge, grime_grunge_sampler, at * zoom, uv[1] * zoom, uv[2] * zoom).x,
        );
        let score = (bitcast<f32>(grime_words[5].z) - clean) / bitcast<f32>(grime_words[5].w);
        grain = GrimeGrain(grain.tilt, 1.0 - clean.x, score.x, score.y);
    }
    return grain;
}
fn grime_triplanar(point: mat3x3f, normal: vec3f) -> GrimeGrain {
    if !GRIME_WITH_DETAIL_AND_TILING {
        return GrimeGrain();
    }
    let squared = normal * normal;
    var weights = grime_prune(squared * squared);
    let gain = inverseSqrt(dot(weights, weights));
    var sum = GrimeGrain();
    loop {
        let weight = max(weights.x, max(weights.y, weights.z));
        let y_or_z = select(vec3f(0.0, 0.0, 1.0), vec3f(0.0, 1.0, 0.0), weights.y == weight);
        let axis = select(y_or_z, vec3f(1.0, 0.0, 0.0), weights.x == weight);
        weights *= 1.0 - axis;
        let grain = grime_project(point, axis * sign(normal));
        sum.tilt += grain.tilt * weight;
        sum.dirt += grain.dirt * weight;
        sum.broad += grain.broad * weight * gain;
        sum.fine += grain.fine * weight * gain;
        if !(weights.x + weights.y + weights.z > 0.0) {
            break;
        }
    }
    sum.tilt -= normal * dot(sum.tilt, normal);
    return sum;
}
fn grime_grain(bare: GrimeSurface, ddx: vec3f, ddy: vec3f) -> GrimeGrain {
    let shrink = grime_sharpen(ddx, ddy);
    let point = mat3x3f(bare.position - bitcast<vec3f>(grime_words[0].xyz), ddx * shrink, ddy * shrink);
    return grime_triplanar(point, bare.geometric_normal);
}
fn grime_footprint(ddx: vec3f, ddy: vec3f) -> f32 {
    return max(sqrt(length(cross(ddx, ddy))), 1e-6);
}
fn grime_dress_with(bare: GrimeSurface, substance: u32, role: u32, response: GrimeResponse, grain: GrimeGrain, footprint: f32) -> GrimeSurface {
    let up = bare.geometric_normal;
    let relief = bare.normal / max(dot(bare.normal, up), 0.05) - up;
    let wear = grime_wear_and_weather(bare.position, up);
    var weathered = grime_weather(bare, response, wear.marks, grain, length(relief));
    weathered = grime_dust(weathered, grime_dustiness(response, role), grain, up.y);
    weathered = grime_age(weathered, bare, grime_decay(substance, role), wear.weather, relief, footprint);
    let tilt = weathered.tilt - up * dot(weathered.tilt, up);
    let normal = normalize(up + relief + grain.tilt * weathered.detail + tilt);
    return GrimeSurface(bare.position, up, normal, weathered.color, weathered.roughness);
}
const GRIME_NEGLIGIBLE = 0.02;
fn grime_prune(weights: vec3f) -> vec3f {
    let kept = max(weights / dot(weights, vec3f(1.0)) - GRIME_NEGLIGIBLE, vec3f(0.0));
    return kept / dot(kept, vec3f(1.0));
}
const GRIME_WEAR_TILE = 8u;
struct GrimeWear {
    marks: vec4f,
    weather: vec4f,
}
fn grime_wrap(item: u32, width: u32) -> vec2u {
    let row = u32((f32(item) + 0.5) / f32(width));
    return vec2u(item - row * width, row);
}
fn grime_look_up(entry: u32) -> vec4u {
    let width = textureDimensions(grime_lookup).x;
    return textureLoad(grime_lookup, grime_wrap(entry, width), 0);
}
fn grime_wear_tile(tile: u32, within: vec2f) -> vec4f {
    let sheet = textureDimensions(grime_wear_tiles);
    let across = sheet.x / GRIME_WEAR_TILE;
    let corner = vec2f(grime_wrap(tile, across) * GRIME_WEAR_TILE);
    let texel = corner + 0.5 + within * f32(GRIME_WEAR_TILE - 1u);
    return textureSampleLevel(grime_wear_tiles, grime_wear_tiles_sampler, texel / vec2f(sheet), 0.0);
}
fn grime_coats(levels: vec4f, coats: vec4f) -> vec4f {
    return select(1.0 - pow(max(1.0 - levels, vec4f(0.004)), coats), levels, coats == vec4f(1.0));
}
fn grime_wear_and_weather(position: vec3f, geometric_normal: vec3f) -> GrimeWear {
    let at = (position - bitcast<vec3f>(grime_words[0].xyz) - bitcast<vec3f>(grime_words[1].xyz)) / bitcast<f32>(grime_words[1].w);
    let cells = grime_words[2].xyz;
    var wear = GrimeWear();
    if !(all(at >= vec3f(0.0)) && all(at < vec3f(cells))) {
        return wear;
    }
    let size = abs(geometric_normal);
    var facing = u32(geometric_normal.x < 0.0);
    var within = fract(at.zy);
    if size.y >= size.x && size.y >= size.z {
        facing = 2u + u32(geometric_normal.y < 0.0);
        within = fract(at.xz);
    } else if size.z > size.x {
        facing = 4u + u32(geometric_normal.z < 0.0);
        within = fract(at.xy);
    }
    let cell = vec3u(at);
    let entry = ((cell.z * cells.y + cell.y) * cells.x + cell.x) * 6u + facing;
    let eight = grime_look_up(entry / 8u);
    let four = select(eight.xy, eight.zw, (entry & 4u) != 0u);
    let tile = (select(four.x, four.y, (entry & 2u) != 0u) >> (16u * (entry & 1u))) & 65535u;
    wear.marks = grime_coats(grime_wear_tile(tile, within), vec4f(bitcast<f32>(grime_words[7].z)));
    if grime_words[7].w != 0u {
        let usual = bitcast<f32>(grime_words[7].y);
        let coats = vec4f(usual, usual * usual, usual, min(usual, 0.8 + 0.2 * usual));
        wear.weather = grime_coats(grime_wear_tile(tile + grime_words[7].w, within), coats);
    }
    return wear;
}
const GRIME_GRUNGE_SHADE = 0.2;
const GRIME_DIRT_COLOR = vec3f(0.44, 0.36, 0.26);
const GRIME_SOOT_COLOR = vec3f(0.08, 0.076, 0.074);
const GRIME_TIDE_COLOR = vec3f(0.68, 0.64, 0.54);
const GRIME_SALT_COLOR = vec3f(1.45, 1.45, 1.4);
const GRIME_PLAIN_TINT = vec3f(1.08, 0.99, 0.86);
const GRIME_DUST_COLOR = vec3f(0.4, 0.37, 0.32);
const GRIME_POLISH_ROUGHNESS = 0.42;
const GRIME_PUDDLE_ROUGHNESS = 0.22;
const GRIME_SEEP_ROUGHNESS = 0.52;
const GRIME_FRONTS = vec2f(0.2, 0.48);
struct GrimeWeathered {
    color: vec3f,
    roughness: f32,
    detail: f32,
    tilt: vec3f,
}
fn grime_layer(under: GrimeWeathered, color: vec3f, roughness: f32, amount: f32) -> GrimeWeathered {
    let through = pow(max(color, vec3f(1e-4)), vec3f(amount));
    let rough = mix(under.roughness, roughness, saturate(amount));
    return GrimeWeathered(under.color * through, rough, under.detail, under.tilt);
}
fn grime_luminance(color: vec3f) -> f32 {
    return dot(color, vec3f(0.2126, 0.7152, 0.0722));
}
fn grime_apply(under: GrimeWeathered, effect: GrimeEffect, glossy: f32, amount: f32) -> GrimeWeathered {
    let extreme = select(1.0, min(under.roughness, glossy), effect.gloss > 0.0);
    let roughness = mix(extreme, under.roughness, 1.0 - abs(effect.gloss));
    var bleached = under;
    bleached.color = mix(under.color, vec3f(grime_luminance(under.color)), effect.bleach * saturate(amount));
    return grime_layer(bleached, effect.color, roughness, amount);
}
fn grime_roughen(level: f32, noise: f32) -> f32 {
    return max(level + noise * smoothstep(0.0, 0.3, level) * (1.0 - 0.6 * level), 0.0);
}
fn grime_band(level: f32, centre: f32, width: f32) -> f32 {
    return 1.0 - smoothstep(0.0, width, abs(level - centre));
}
fn grime_damp(dry: GrimeWeathered, response: GrimeResponse, level: f32, upward: f32) -> GrimeWeathered {
    let fronts = smoothstep(GRIME_FRONTS - 0.02, GRIME_FRONTS + 0.02, vec2f(level));
    let wet = 0.14 * fronts.x + 0.2 * fronts.y + 0.66 * smoothstep(0.0, 1.0, level);
    let tide =
        grime_band(level, GRIME_FRONTS.x, 0.04) + 0.5 * grime_band(level, GRIME_FRONTS.y, 0.04);
    let salt = grime_band(level, GRIME_FRONTS.x - 0.07, 0.06);
    let glossy = mix(GRIME_SEEP_ROUGHNESS, GRIME_PUDDLE_ROUGHNESS, saturate(upward));
    var weathered = grime_apply(dry, response.damp, glossy, wet);
    weathered = grime_layer(weathered, GRIME_TIDE_COLOR, weathered.roughness, tide * response.tide);
    weathered = grime_layer(weathered, GRIME_SALT_COLOR, weathered.roughness, salt * response.salt);
    weathered.detail *= 1.0 - 0.5 * wet;
    return weathered;
}
fn grime_weather(bare: GrimeSurface, response: GrimeResponse, wear: vec4f, grain: GrimeGrain, slope: f32) -> GrimeWeathered {
    let crevice = smoothstep(0.1, 0.6, slope);
    let broad = grain.broad * response.contrast;
    let fine = grain.fine * response.contrast;
    let polished = grime_roughen(wear.z, -0.05 * broad - 0.14 * fine);
    let polish = smoothstep(0.05, 0.6 + 0.5 * (1.0 - response.contrast), polished) * (1.0 - crevice) * response.wear.z;
    let dirt = grime_roughen(wear.x, 0.14 * broad + 0.16 * fine + 0.4 * crevice) * response.wear.x;
    let soot = grime_roughen(wear.y, 0.06 * broad + 0.12 * fine + 0.15 * crevice) * response.wear.y;
    let damp = grime_roughen(wear.w, 0.06 * broad + 0.2 * fine + 0.1 * crevice) * response.wear.w;
    let mean_dirt = select(0.0, 1.0 - bitcast<f32>(grime_words[5].z), GRIME_WITH_GRUNGE && bitcast<f32>(grime_words[5].w) > 0.0);
    let pattern = mix(grain.dirt, mean_dirt, 1.0 - response.contrast) * response.grunge;
    let grunge = pattern * (bitcast<f32>(grime_words[3].w) + 0.35 * wear.x * response.wear.x);
    let kept = (1.0 - 0.95 * polish * saturate(response.track.gloss)) * (1.0 - 0.7 * saturate(damp));
    var weathered = GrimeWeathered(bare.color, bare.roughness, (1.0 - 0.8 * polish) * response.detail, vec3f());
    let plain_tint = GRIME_PLAIN_TINT * grime_luminance(bitcast<vec3f>(grime_words[3].xyz));
    let tint = mix(bitcast<vec3f>(grime_words[3].xyz), plain_tint, 1.0 - response.tint);
    weathered = grime_layer(weathered, tint * GRIME_GRUNGE_SHADE, 1.0, grunge * kept);
    weathered = grime_layer(weathered, GRIME_DIRT_COLOR, 1.0, dirt * kept);
    weathered = grime_apply(weathered, response.track, GRIME_POLISH_ROUGHNESS, polish);
    weathered = grime_damp(weathered, response, damp, bare.geometric_normal.y);
    weathered = grime_layer(weathered, GRIME_SOOT_COLOR, 1.0, soot);
    weathered.color = min(weathered.color, max(bare.color, vec3f(1.0)));
    return weathered;
}
fn grime_dust(clean: GrimeWeathered, dustiness: f32, grain: GrimeGrain, upward: f32) -> GrimeWeathered {
    let drift = clamp(1.0 + 0.2 * grain.broad + 0.2 * grain.fine, 0.3, 1.8);
    let cover = saturate(dustiness * bitcast<f32>(grime_words[3].w) * drift * smoothstep(0.4, 0.95, upward));
    let roughness = mix(clean.roughness, 1.0, saturate(2.0 * cover));
    return GrimeWeathered(mix(clean.color, GRIME_DUST_COLOR, cover), roughness, clean.detail, clean.tilt);
}
struct GrimeMaterial {
    color: vec3f,
    roughness: f32,
    normal: vec3f,
    metalness: f32,
    emission: vec3f,
    alpha: f32,
}
fn grime_placement() -> mat4x4f {
    return mat4x4f(
        bitcast<vec4f>(grime_words[204u]),
        bitcast<vec4f>(grime_words[204u + 1u]),
        bitcast<vec4f>(grime_words[204u + 2u]),
        bitcast<vec4f>(grime_words[204u + 3u]),
    );
}
fn grime_scene_normal(normal: vec3f) -> vec3f {
    return normalize((vec4f(normal, 0.0) * grime_placement()).xyz);
}
fn grime_decal_material(position: vec3f, normal: vec3f, tangent: vec3f, uv: vec2f, color: vec4f, style: vec2u) -> GrimeMaterial {
    let decal = grime_decal(GrimeDecalInput(vec4f(), position, normal, tangent, uv, color, style));
    let surface = decal.surface;
    return GrimeMaterial(surface.color, surface.roughness, grime_scene_normal(surface.normal), 0.0, decal.emission, decal.alpha);
}
fn grime_world_to_clip(world: vec3f) -> vec4f {
    return vec4f(world, 0.0);
}
fn grime_bytes(word: u32) -> vec4u {
    return (vec4u(word) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u);
}
fn grime_halves(word: u32) -> vec2u {
    return vec2u(word & 65535u, word >> 16u);
}
fn grime_vertex_corner(head: vec4u, tail: vec4u) -> GrimeDecalInput {
    let position = bitcast<vec3f>(head.xyz);
    return grime_vertex(GrimeVertex(position, unpack2x16snorm(head.w), unpack2x16snorm(tail.x), unpack2x16unorm(tail.y), grime_bytes(tail.z), grime_halves(tail.w)));
}
