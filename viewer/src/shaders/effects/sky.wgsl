// A day sky behind everything: Rayleigh and Mie scattering in closed form, after Hoffman and
// Preetham, "Rendering Outdoor Light Scattering in Real Time" (2002), with thin cloud and the sun.

// Optical depths straight up.
const RAYLEIGH = vec3f(0.046, 0.108, 0.265);
const MIE = 0.012;

// How many times more air a ray crosses than one straight up (Rozenberg 1966).
fn air_mass(rise: f32) -> f32 {
    return 1.0 / (rise + 0.025 * exp(-11.0 * rise));
}

fn atmosphere(rise: f32, to_sun: f32) -> vec3f {
    const FORWARD = 0.76;
    let rayleigh = 0.75 * (1.0 + to_sun * to_sun);
    let mie = (1.0 - FORWARD * FORWARD) * pow(1.0 + FORWARD * FORWARD - 2.0 * FORWARD * to_sun, -1.5);
    let scattered = (RAYLEIGH * rayleigh + MIE * mie) / (RAYLEIGH + MIE);
    // Light that is scattered more than once keeps the horizon blue, and darkens it a little.
    let thick = 1.0 - exp(-(RAYLEIGH + MIE) * air_mass(rise));
    return scattered * thick * mix(vec3f(1.75, 1.5, 1.3), vec3f(0.6, 0.67, 0.8), thick.g);
}

fn cloud_cover(way: vec3f) -> f32 {
    var at = way.xz / (max(way.y, 0.0) + 0.12) * vec2f(1.0, 1.7) + vec2f(3.7, 8.2);
    var sum = 0.0;
    for (var weight = 1.0; weight > 0.08; weight *= 0.55) {
        sum += weight * value_noise(at);
        at = mat2x2f(1.7, 1.3, -1.3, 1.7) * at;
    }
    return smoothstep(0.02, 0.6, sum) * smoothstep(0.0, 0.2, way.y);
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    // The sky's light and the sun's, and the cosine of the sun's radius.
    const SKY = 0.95;
    const SUN = 40.0;
    const SUN_EDGE = 0.9999;
    let way = normalize(ray_through(pixel.uv));
    let to_sun = dot(way, rig.to_key);
    let sunlight = rig.key_color / max(luminance(rig.key_color), 1e-6);
    // A low sun's light has lost its blue before it reaches the air near the horizon.
    let reddened = exp(-RAYLEIGH * (air_mass(max(rig.to_key.y, 0.0)) - 1.0) * 0.5 * pow(1.0 - saturate(way.y), 3.0));
    var light = SKY * atmosphere(max(way.y, 0.0), to_sun) * reddened;
    light = mix(light, sunlight * (0.85 + 0.5 * pow(saturate(to_sun), 6.0)), 0.8 * cloud_cover(way));
    light += SUN * sunlight * smoothstep(SUN_EDGE - 5e-5, SUN_EDGE, to_sun) * step(0.0, way.y);
    // Below the horizon is far land, seen through less haze the more steeply it is looked at.
    const LAND = vec3f(0.13, 0.175, 0.24);
    // Metering gives a dark level more light, which the sky follows only in part.
    return vec4f(mix(LAND, light, 1.0 / (1.0 + 7.0 * max(-way.y, 0.0))) * sqrt(rig.level), 1.0);
}
