// What grunge, dirt, soot, polish and damp do to a material.
//
// The wear map is smooth, so grain shapes every channel. Each effect is linear in the colour,
// which keeps the material's pattern and lets a darkening decal be weathered apart from what it
// lies on.

// What the dirtiest grunge leaves of the colour at full intensity, before its tint.
const GRIME_GRUNGE_SHADE = 0.2;
// What a full layer of each kind multiplies the colour by.
const GRIME_DIRT_COLOR = vec3f(0.44, 0.36, 0.26);
const GRIME_SOOT_COLOR = vec3f(0.08, 0.076, 0.074);
const GRIME_TIDE_COLOR = vec3f(0.68, 0.64, 0.54);
const GRIME_SALT_COLOR = vec3f(1.45, 1.45, 1.4);
// The hue of grunge on what nothing grows on, at a luminance of one.
const GRIME_PLAIN_TINT = vec3f(1.08, 0.99, 0.86);
// Dust covers, so it lightens what is darker than this.
const GRIME_DUST_COLOR = vec3f(0.4, 0.37, 0.32);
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
    // What is added to the normal.
    tilt: vec3f,
}

// Lays `amount` layers of a colour over a surface; more than one keeps on darkening.
fn grime_layer(under: GrimeWeathered, color: vec3f, roughness: f32, amount: f32) -> GrimeWeathered {
    let through = pow(max(color, vec3f(1e-4)), vec3f(amount));
    let rough = mix(under.roughness, roughness, saturate(amount));
    return GrimeWeathered(under.color * through, rough, under.detail, under.tilt);
}

fn grime_luminance(color: vec3f) -> f32 {
    return dot(color, vec3f(0.2126, 0.7152, 0.0722));
}

// Lays `amount` layers of an effect, whose full gloss is the roughness `glossy`.
fn grime_apply(under: GrimeWeathered, effect: GrimeEffect, glossy: f32, amount: f32) -> GrimeWeathered {
    let extreme = select(1.0, min(under.roughness, glossy), effect.gloss > 0.0);
    let roughness = mix(extreme, under.roughness, 1.0 - abs(effect.gloss));
    var bleached = under;
    bleached.color = mix(under.color, vec3f(grime_luminance(under.color)), effect.bleach * saturate(amount));
    return grime_layer(bleached, effect.color, roughness, amount);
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

// `slope` is that of the material's own relief. Dirt lodges there, and feet miss it.
fn grime_weather(bare: GrimeSurface, response: GrimeResponse, wear: vec4f, grain: GrimeGrain, slope: f32) -> GrimeWeathered {
    let crevice = smoothstep(0.1, 0.6, slope);
    let broad = grain.broad * response.contrast;
    let fine = grain.fine * response.contrast;
    let polished = grime_roughen(wear.z, -0.05 * broad - 0.14 * fine);
    // Without grain to break it up, a track needs a wider edge.
    let polish = smoothstep(0.05, 0.6 + 0.5 * (1.0 - response.contrast), polished) * (1.0 - crevice) * response.wear.z;
    let dirt = grime_roughen(wear.x, 0.14 * broad + 0.16 * fine + 0.4 * crevice) * response.wear.x;
    let soot = grime_roughen(wear.y, 0.06 * broad + 0.12 * fine + 0.15 * crevice) * response.wear.y;
    let damp = grime_roughen(wear.w, 0.06 * broad + 0.2 * fine + 0.1 * crevice) * response.wear.w;
    let mean_dirt = select(0.0, 1.0 - grime_room.grunge_mean, GRIME_WITH_GRUNGE && grime_room.grunge_deviation > 0.0);
    let pattern = mix(grain.dirt, mean_dirt, 1.0 - response.contrast) * response.grunge;
    let grunge = pattern * (grime_room.grunge_intensity + 0.35 * wear.x * response.wear.x);
    // Running water carries dirt away, and so do feet where they polish.
    let kept = (1.0 - 0.95 * polish * saturate(response.track.gloss)) * (1.0 - 0.7 * saturate(damp));

    var weathered = GrimeWeathered(bare.color, bare.roughness, (1.0 - 0.8 * polish) * response.detail, vec3f());
    let plain_tint = GRIME_PLAIN_TINT * grime_luminance(grime_room.grunge_tint);
    let tint = mix(grime_room.grunge_tint, plain_tint, 1.0 - response.tint);
    weathered = grime_layer(weathered, tint * GRIME_GRUNGE_SHADE, 1.0, grunge * kept);
    weathered = grime_layer(weathered, GRIME_DIRT_COLOR, 1.0, dirt * kept);
    weathered = grime_apply(weathered, response.track, GRIME_POLISH_ROUGHNESS, polish);
    weathered = grime_damp(weathered, response, damp, bare.geometric_normal.y);
    weathered = grime_layer(weathered, GRIME_SOOT_COLOR, 1.0, soot);
    weathered.color = min(weathered.color, max(bare.color, vec3f(1.0)));
    return weathered;
}

// Dust settles on what faces up, in uneven drifts.
fn grime_dust(clean: GrimeWeathered, dustiness: f32, grain: GrimeGrain, upward: f32) -> GrimeWeathered {
    let drift = clamp(1.0 + 0.2 * grain.broad + 0.2 * grain.fine, 0.3, 1.8);
    let cover = saturate(dustiness * grime_room.grunge_intensity * drift * smoothstep(0.4, 0.95, upward));
    let roughness = mix(clean.roughness, 1.0, saturate(2.0 * cover));
    return GrimeWeathered(mix(clean.color, GRIME_DUST_COLOR, cover), roughness, clean.detail, clean.tilt);
}
