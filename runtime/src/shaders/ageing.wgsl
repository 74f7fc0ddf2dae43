// What follows a room's shape: worn edges, dirty creases, runoff, rust, growth, dust and cover.
//
// The maps and strokes say where and how much. Noise gives each its outline, against a threshold
// that age only lowers, so a mark that is there stays.

// The frequencies, per metre, of the noise for chips and clumps, and across streaks.
const GRIME_CLUMPS = vec4f(2.3, 6.7, 19.0, 53.0);
const GRIME_STREAKS = vec4f(1.3, 3.7, 10.3, 29.0);
// Streaks are this much longer than wide.
const GRIME_STREAK_LENGTH = 16.0;

// What a full layer multiplies the colour by.
const GRIME_CREASE_COLOR = vec3f(0.27, 0.235, 0.19);
const GRIME_GREASE_COLOR = vec3f(0.52, 0.47, 0.4);
const GRIME_RUNOFF_COLOR = vec3f(0.33, 0.325, 0.3);
const GRIME_RUST_STAIN_COLOR = vec3f(0.8, 0.36, 0.13);
const GRIME_FILM_COLOR = vec3f(0.56, 0.7, 0.34);
// What covers.
const GRIME_RUST_COLOR = vec3f(0.1, 0.036, 0.014);
const GRIME_MOSS_COLORS = mat2x3f(0.022, 0.04, 0.01, 0.105, 0.135, 0.025);

// What the effects know of a point besides their own levels.
struct GrimePattern {
    // The octaves of `GRIME_CLUMPS`, and how much of each the pixel has lost.
    clumps: vec4f,
    lost: vec4f,
    // Noise that runs down a wall, and lies in patches on a floor.
    streaks: f32,
    // From 0 to 1: how steep the material's own relief is.
    crevice: f32,
}

// From 0 to 1 as `level` passes zero, once the clumps have pushed it by `weights`. What the pixel
// cannot show of them softens the outline instead.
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

// An edge is rubbed all along, and chipped in places down to what is beneath.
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

// A green film first, then cushions of moss, which take hold in the relief.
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

// A cover fills the relief first, and hides it where it lies deep.
fn grime_cover(open: GrimeWeathered, pattern: GrimePattern, level: f32, relief: vec3f, upward: f32) -> GrimeWeathered {
    let clumping = grime_room.cover_clumping;
    let lying = level * smoothstep(grime_room.cover_steepest - 0.1, grime_room.cover_steepest + 0.25, upward);
    let depth = lying * (1.0 + 0.8 * pattern.crevice) - 0.45;
    let weights = vec4f(0.07, 0.05, 0.045, 0.04) * (1.0 + clumping);
    let amount = grime_ragged(depth, pattern, weights, mix(0.2, 0.05, clumping)) * smoothstep(0.0, 0.2, lying);
    let shade = 1.0 + dot(pattern.clumps, vec4f(0.2, 0.14, 0.16, 0.2)) * (0.06 + clumping);
    let color = grime_room.cover_color * max(shade, 0.3);
    var covered = grime_mix(open, color, grime_room.cover_roughness, amount);
    let deep = amount * smoothstep(0.4, 0.9, lying);
    let lumps = pattern.clumps.xyz * vec3f(0.07, 0.0, 0.02) + pattern.clumps.wzy * (0.035 + 0.2 * clumping);
    covered.tilt = mix(open.tilt, lumps - 0.9 * relief, deep);
    covered.detail *= 1.0 - 0.8 * deep;
    return covered;
}

// `weather` is runoff, growth, dust and cover, and a pixel is `across` metres wide.
fn grime_age(young: GrimeWeathered, bare: GrimeSurface, decay: GrimeDecay, weather: vec4f, relief: vec3f, across: f32) -> GrimeWeathered {
    let strokes = grime_strokes(bare.position - grime_room.origin, across);
    let levels = strokes.levels * sqrt(grime_room.coats) * decay.strokes;
    let amounts = weather * decay.weather;
    if all(max(levels, amounts) <= vec4f(0.0)) {
        return young;
    }
    let zoom = inverseSqrt(grime_room.fineness);
    let position = (bare.position - grime_room.origin) * zoom;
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
    // What wears an edge keeps it clean.
    let unworn = saturate(1.0 - 1.1 * levels.x);
    if levels.x > 0.0 {
        // Nothing knocks an edge that lies in a corner.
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
    let corroded = (0.55 * amounts.x + 0.4 * levels.y + 0.15 * levels.x + 0.3 * carried) * decay.rusts * grime_room.rust;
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
