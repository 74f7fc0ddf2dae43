// What grunge, dirt, soot, polish and damp do to a material.
//
// The wear map is smooth, so grain shapes every channel. Each effect multiplies the colour, which
// keeps the material's pattern and lets a darkening decal be weathered apart from what it lies on.

// What the dirtiest grunge leaves of the colour at full intensity, before its tint.
const GRIME_GRUNGE_SHADE = 0.2;
// What a full layer of each kind multiplies the colour by.
const GRIME_DIRT_COLOR = vec3f(0.44, 0.36, 0.26);
const GRIME_SOOT_COLOR = vec3f(0.08, 0.076, 0.074);
const GRIME_POLISH_COLOR = vec3f(1.55, 1.46, 1.32);
const GRIME_DAMP_COLOR = vec3f(0.4, 0.53, 0.45);
const GRIME_TIDE_COLOR = vec3f(0.68, 0.64, 0.54);
const GRIME_SALT_COLOR = vec3f(1.45, 1.45, 1.4);
const GRIME_POLISH_ROUGHNESS = 0.42;
// Water stands on a floor, and only seeps down a wall.
const GRIME_PUDDLE_ROUGHNESS = 0.22;
const GRIME_SEEP_ROUGHNESS = 0.52;
// The levels of damp at which the outer and the inner drying front lie.
const GRIME_FRONTS = vec2f(0.2, 0.48);

struct GrimeWeathered {
    color: vec3f,
    roughness: f32,
    // How much of the detail normal remains.
    detail: f32,
}

// Lays `amount` layers of a colour over a surface; more than one keeps on darkening.
fn grime_layer(under: GrimeWeathered, color: vec3f, roughness: f32, amount: f32) -> GrimeWeathered {
    let through = pow(max(color, vec3f(1e-4)), vec3f(amount));
    let rough = mix(under.roughness, roughness, saturate(amount));
    return GrimeWeathered(under.color * through, rough, under.detail);
}

// Pushes a level up and down with `noise`, most at middling levels and not at all at zero.
fn grime_roughen(level: f32, noise: f32) -> f32 {
    return max(level + noise * smoothstep(0.0, 0.3, level) * (1.0 - 0.6 * level), 0.0);
}

// One at `centre`, falling to zero at `width` on either side.
fn grime_band(level: f32, centre: f32, width: f32) -> f32 {
    return 1.0 - smoothstep(0.0, width, abs(level - centre));
}

// Damp spreads in fronts: a dark tide line at each, and a bloom of salt outside the last.
fn grime_damp(dry: GrimeWeathered, level: f32, upward: f32) -> GrimeWeathered {
    let fronts = smoothstep(GRIME_FRONTS - 0.02, GRIME_FRONTS + 0.02, vec2f(level));
    let wet = 0.14 * fronts.x + 0.2 * fronts.y + 0.66 * smoothstep(0.0, 1.0, level);
    let tide =
        grime_band(level, GRIME_FRONTS.x, 0.04) + 0.5 * grime_band(level, GRIME_FRONTS.y, 0.04);
    let salt = grime_band(level, GRIME_FRONTS.x - 0.07, 0.06);
    let glossy = mix(GRIME_SEEP_ROUGHNESS, GRIME_PUDDLE_ROUGHNESS, saturate(upward));
    var weathered = grime_layer(dry, GRIME_DAMP_COLOR, min(dry.roughness, glossy), wet);
    weathered = grime_layer(weathered, GRIME_TIDE_COLOR, weathered.roughness, tide);
    weathered = grime_layer(weathered, GRIME_SALT_COLOR, weathered.roughness, salt);
    weathered.detail *= 1.0 - 0.5 * wet;
    return weathered;
}

// `slope` is that of the material's own relief. Dirt lodges there, and feet miss it.
fn grime_weather(bare: GrimeSurface, grain: GrimeGrain, wear: vec4f, slope: f32) -> GrimeWeathered {
    let crevice = smoothstep(0.1, 0.6, slope);
    let polished = grime_roughen(wear.z, -0.05 * grain.broad - 0.14 * grain.fine);
    let polish = smoothstep(0.05, 0.6, polished) * (1.0 - crevice);
    let dirt = grime_roughen(wear.x, 0.14 * grain.broad + 0.16 * grain.fine + 0.4 * crevice);
    let soot = grime_roughen(wear.y, 0.06 * grain.broad + 0.12 * grain.fine + 0.15 * crevice);
    let damp = grime_roughen(wear.w, 0.06 * grain.broad + 0.2 * grain.fine + 0.1 * crevice);
    let grunge = grain.dirt * (grime_room.grunge_intensity + 0.35 * wear.x);
    // Feet and running water both carry dirt away.
    let kept = (1.0 - 0.95 * polish) * (1.0 - 0.7 * saturate(damp));

    var weathered = GrimeWeathered(bare.color, bare.roughness, 1.0 - 0.8 * polish);
    let tint = grime_room.grunge_tint;
    weathered = grime_layer(weathered, tint * GRIME_GRUNGE_SHADE, 1.0, grunge * kept);
    weathered = grime_layer(weathered, GRIME_DIRT_COLOR, 1.0, dirt * kept);
    let glossy = min(weathered.roughness, GRIME_POLISH_ROUGHNESS);
    weathered = grime_layer(weathered, GRIME_POLISH_COLOR, glossy, polish);
    weathered = grime_damp(weathered, damp, bare.geometric_normal.y);
    weathered = grime_layer(weathered, GRIME_SOOT_COLOR, 1.0, soot);
    weathered.color = min(weathered.color, max(bare.color, vec3f(1.0)));
    return weathered;
}
