// The haze of `height-fog`, which thins exponentially above the floor and ends at the room's bounds.

// The share of light that a metre of it takes at the floor, indoors and in the open air.
const DENSITY = vec2f(0.005, 0.003);
// Metres of height over which it thins to 1/e.
const SCALE_HEIGHT = 2.5;

fn haze_density(height: f32) -> f32 {
    let at_floor = mix(DENSITY.x, DENSITY.y, rig.open_air) * strength(EFFECT_HEIGHT_FOG);
    return at_floor * exp(-clamp((height - rig.floor) / SCALE_HEIGHT, 0.0, 30.0));
}

// Metres from the eye at which a ray enters the haze, and leaves it or meets a surface.
fn haze_span(way: vec3f, metres: f32) -> vec2f {
    let span = span_in_room(view.eye, way, 0.0);
    let first = clamp(span.x, 0.0, metres);
    return vec2f(first, clamp(span.y, first, metres));
}
