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
    ground_color: vec3f,
    // The room's lowest X and Z, then its highest.
    footprint: vec4f,
    windows: array<Window, MAX_WINDOWS>,
    lamps: array<Lamp, MAX_LAMPS>,
}

@group(2) @binding(0) var<uniform> rig: Rig;
@group(2) @binding(1) var shadow_test: sampler_comparison;
@group(2) @binding(2) var key_shadows: texture_depth_2d;
@group(2) @binding(3) var lamp_shadows: texture_depth_2d;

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

// Where a point is in the key's shadow map, and its depth there.
fn key_shadow_place(position: vec3f) -> vec3f {
    let clip = (rig.key_from_room * vec4f(position, 1.0)).xyz;
    return vec3f(clip.xy * vec2f(0.5, -0.5) + 0.5, clip.z);
}
