// Reflections of the whole level and its sky, by Karis's split sum ("Real Shading in Unreal
// Engine 4", 2013). A box room's are projected on its walls (Lagarde and Zanuttini 2012).
//
// The map is a column of octahedral squares, from a mirror's at the top to the roughest.

fn environment_square(flat: vec2f, square: f32) -> vec3f {
    let texel = (flat * 0.5 + 0.5) * (PROBE_SIZE - 1.0) + vec2f(0.5, 0.5 + square * PROBE_SIZE);
    return textureSampleLevel(environment, bilinear, texel / (PROBE_SIZE * vec2f(1.0, PROBE_LEVELS)), 0.0).rgb;
}

// The light that comes to a point from around `way`. One map serves a whole level, so it is dimmed
// where the point's own `light` is less than the level's (Lazarov 2013).
fn environment_light(position: vec3f, way: vec3f, roughness: f32, light: f32) -> vec3f {
    let on_wall = position + way * max(span_in_room(position, way, 0.01).y, 0.0) - rig.probe;
    let flat = to_octahedron(mix(way, on_wall, rig.parallax) + vec3f(0.0, 1e-6, 0.0));
    let square = min(roughness, 0.999) * (PROBE_LEVELS - 1.0);
    let seen = mix(environment_square(flat, floor(square)), environment_square(flat, floor(square) + 1.0), fract(square));
    return seen * sqrt(saturate(light / rig.level)) * strength(EFFECT_ENVIRONMENT);
}

// The share of that light that a surface reflects: the fit of Karis, "Physically Based Shading on
// Mobile" (2014).
fn environment_share(specular: vec3f, roughness: f32, facing: f32) -> vec3f {
    let fit = roughness * vec4f(-1.0, -0.0275, -0.572, 0.022) + vec4f(1.0, 0.0425, 1.04, -0.04);
    let edge = min(fit.x * fit.x, exp2(-9.28 * facing)) * fit.x + fit.y;
    return specular * (fit.z - 1.04 * edge) + max(fit.w + 1.04 * edge, 0.0);
}
