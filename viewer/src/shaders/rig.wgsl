// A room's lights. Colours are irradiance over pi, already metered.

struct Lamp {
    position: vec3f,
    range: f32,
    color: vec3f,
    decay: f32,
    // The way that a window's glow faces; zero for a lamp that shines all round.
    facing: vec3f,
    // Its row of the lamp shadow atlas; negative for none.
    shadow_row: f32,
}

struct Window {
    center: vec3f,
    // How much of its shaft to show.
    shaft: f32,
    normal: vec3f,
    half_size: vec2f,
    panes: vec2f,
}

struct Rig {
    key_from_room: mat4x4f,
    to_key: vec3f,
    // Metres that a texel of the key's shadow map covers.
    key_texel: f32,
    // The key light throughout the room, and where it falls through a window.
    key_color: vec3f,
    lamp_count: u32,
    sun_color: vec3f,
    window_count: u32,
    sky_color: vec3f,
    // Metres that the depth of the key's shadow map spans.
    key_depth: f32,
    ground_color: vec3f,
    // 1 where the key is the sun of an open sky, and 0 where it stands for light from all round.
    open_air: f32,
    // The room's bounds.
    low: vec3f,
    // The height that haze lies on.
    floor: f32,
    high: vec3f,
    // The light on the room's better-lit parts.
    level: f32,
    // Where the environment map was drawn from.
    probe: vec3f,
    // 1 where that map shows the room's bounds, and 0 where it is taken to be far away.
    parallax: f32,
    // The light that thick air sends to the eye.
    air_color: vec3f,
    windows: array<Window, MAX_WINDOWS>,
    lamps: array<Lamp, MAX_LAMPS>,
}

@group(2) @binding(0) var<uniform> rig: Rig;
@group(2) @binding(1) var shadow_test: sampler_comparison;
@group(2) @binding(2) var key_shadows: texture_depth_2d;
@group(2) @binding(3) var lamp_shadows: texture_depth_2d;
@group(2) @binding(5) var environment: texture_2d<f32>;

// Metres along a ray at which it enters and leaves the room's bounds, grown by `margin`.
fn span_in_room(start: vec3f, way: vec3f, margin: f32) -> vec2f {
    let pace = 1.0 / select(way, vec3f(1e-6), abs(way) < vec3f(1e-6));
    let low = (rig.low - margin - start) * pace;
    let high = (rig.high + margin - start) * pace;
    let enters = min(low, high);
    let leaves = max(low, high);
    return vec2f(max(enters.x, max(enters.y, enters.z)), min(leaves.x, min(leaves.y, leaves.z)));
}

// The light that a lamp gives a point at `offset` from it, with nothing in the way.
fn lamp_color_at(lamp: Lamp, offset: vec3f) -> vec3f {
    let squared = dot(offset, offset) + 1e-6;
    let reach = squared / (lamp.range * lamp.range);
    let fade = saturate(1.0 - reach * reach);
    let aim = saturate(1.0 - dot(lamp.facing, lamp.facing) + dot(lamp.facing, offset) * inverseSqrt(squared));
    return lamp.color * (pow(squared + LAMP_RADIUS * LAMP_RADIUS, -0.5 * lamp.decay) * fade * fade * aim);
}

// A point seen along the key light: metres right and up on the window, and metres from it.
fn through_window(window: Window, offset: vec3f) -> vec3f {
    let travelled = dot(offset, window.normal) / -dot(rig.to_key, window.normal);
    let on_pane = offset + rig.to_key * travelled;
    return vec3f(dot(on_pane, vec3f(window.normal.z, 0.0, -window.normal.x)), on_pane.y, travelled);
}

// The share of the key light that passes a window's frame and bars. Edges soften with distance.
fn window_light(window: Window, at: vec3f) -> f32 {
    const HALF_BAR = 0.045;
    let blur = 0.015 + 0.009 * abs(at.z);
    let inside = smoothstep(vec2f(-blur), vec2f(blur), window.half_size - abs(at.xy));
    let pane = 2.0 * window.half_size / window.panes;
    let to_bar = abs(fract((at.xy + window.half_size) / pane + 0.5) - 0.5) * pane;
    let bar = smoothstep(vec2f(-blur), vec2f(blur), to_bar + HALF_BAR)
        - smoothstep(vec2f(-blur), vec2f(blur), to_bar - HALF_BAR);
    let open = inside * (1.0 - bar);
    return open.x * open.y * step(0.0, at.z);
}
