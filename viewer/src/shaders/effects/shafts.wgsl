// Light shafts: single scattering along the part of each view ray that lies in a window's beam.

const STEPS = 10;
// The share of the light that a metre of air scatters towards the eye.
const DUST = 0.021;
// Metres from the window over which a shaft fades to a third.
const LENGTH = 9.0;

fn scattered(window: Window, direction: vec3f, metres: f32, jitter: f32) -> f32 {
    // Seen along the light the beam is a box, which the slab test clips the ray to.
    let start = through_window(window, view.eye - window.center);
    let pace = through_window(window, direction);
    let safe_pace = select(pace, vec3f(1e-6), abs(pace) < vec3f(1e-6));
    let low = (vec3f(-window.half_size - 0.1, 0.0) - start) / safe_pace;
    let high = (vec3f(window.half_size + 0.1, 4.0 * LENGTH) - start) / safe_pace;
    let enters = min(low, high);
    let leaves = max(low, high);
    let first = max(max(enters.x, enters.y), max(enters.z, 0.0));
    let stride = (min(min(leaves.x, leaves.y), min(leaves.z, metres)) - first) / f32(STEPS);
    var sum = 0.0;
    if stride > 0.0 {
        for (var tap = 0; tap < STEPS; tap++) {
            let at = start + pace * (first + stride * (f32(tap) + jitter));
            let streaks = 1.0 + 0.35 * sin(at.x * 7.0 + at.y * 2.3) * sin(at.y * 5.0 - at.x * 1.7 + view.time * 0.3);
            let rim = saturate((window.half_size + 0.1 - abs(at.xy)) * 3.5);
            sum += mix(window_light(window, at), 1.0, 0.5) * rim.x * rim.y * streaks * exp(-at.z / LENGTH) * stride;
        }
    }
    return sum * window.shaft;
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    // Looking along a beam must not white out what is behind it.
    const THICKEST = 1.8;
    let offset = offset_at(vec2i(pixel.at.xy), textureLoad(depth, vec2i(pixel.at.xy), 0));
    var path = 0.0;
    if in_this_room(textureLoad(albedo, vec2i(pixel.at.xy), 0)) {
        for (var index = 0u; index < rig.window_count; index++) {
            path += scattered(rig.windows[index], normalize(offset), length(offset), pixel_noise(pixel.at.xy));
        }
    }
    return vec4f(rig.sun_color * DUST * strength(EFFECT_SHAFTS) * THICKEST * (1.0 - exp(-path / THICKEST)), 0.0);
}
