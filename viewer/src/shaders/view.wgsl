// What every pass knows: the camera, in the coordinates of the room being drawn, and the settings.

struct View {
    clip_from_room: mat4x4f,
    eye: vec3f,
    near: f32,
    right: vec3f,
    // Seconds.
    time: f32,
    up: vec3f,
    // Multiplies the composite.
    exposure: f32,
    forward: vec3f,
    // 1 where the camera looks at the room from outside, as at a model; 0 within it.
    outside: f32,
    // Where the room's coordinates start in the world.
    origin: vec3f,
    // The room's number within its storey.
    room: u32,
    // The tangents of half the field of view, across and up.
    lens: vec2f,
    // Pixels at the render scale.
    size: vec2f,
    saturation: f32,
    contrast: f32,
    // Metres from the eye at which fog begins, and its density per metre.
    fog_start: f32,
    fog_density: f32,
    effects: u32,
    debug: u32,
    // The number of the room's storey, from 0 at the bottom.
    storey: u32,
    // Cells per metre of the map of roofs, and where it starts.
    plan_scale: f32,
    plan_corner: vec2f,
}

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var bilinear: sampler;

const PI = 3.14159265;

fn enabled(effect: u32) -> bool {
    return (view.effects & effect) != 0u;
}

fn shows_survey() -> bool {
    return view.debug == DEBUG_ROLE || view.debug == DEBUG_SUBSTANCE || view.debug == DEBUG_REACH;
}

fn luminance(color: vec3f) -> f32 {
    return dot(color, vec3f(0.2126, 0.7152, 0.0722));
}

// The ray through a point of the picture, one metre long along the camera's axis.
fn ray_through(uv: vec2f) -> vec3f {
    let across = (uv * vec2f(2.0, -2.0) + vec2f(-1.0, 1.0)) * view.lens;
    return view.forward + view.right * across.x + view.up * across.y;
}

// Metres along the camera's axis. Depth is reversed, and 0 where nothing was drawn.
fn axial_distance(stored_depth: f32) -> f32 {
    return view.near / max(stored_depth, 1e-7);
}

// From the eye to what a pixel shows.
fn offset_at(pixel: vec2i, stored_depth: f32) -> vec3f {
    return ray_through((vec2f(pixel) + 0.5) / view.size) * axial_distance(stored_depth);
}

fn on_screen(pixel: vec2i) -> vec2i {
    return clamp(pixel, vec2i(0), vec2i(view.size) - 1);
}

// Interleaved gradient noise (Jimenez 2014), from 0 to 1.
fn pixel_noise(pixel: vec2f) -> f32 {
    return fract(52.9829189 * fract(dot(pixel, vec2f(0.06711056, 0.00583715))));
}

// Octahedral normals for two 8-bit channels, in which the six axes are exact.
fn fold_octant(flat: vec2f) -> vec2f {
    return (1.0 - abs(flat.yx)) * select(vec2f(-1.0), vec2f(1.0), flat >= vec2f(0.0));
}

fn pack_normal(normal: vec3f) -> vec2f {
    let flat = normal.xz / dot(abs(normal), vec3f(1.0));
    return (select(flat, fold_octant(flat), normal.y < 0.0) + 1.0) * (127.0 / 255.0);
}

fn unpack_normal(packed: vec2f) -> vec3f {
    let flat = packed * (255.0 / 127.0) - 1.0;
    let y = 1.0 - abs(flat.x) - abs(flat.y);
    let xz = select(flat, fold_octant(flat), y < 0.0);
    return normalize(vec3f(xz.x, y, xz.y));
}

// Whether a texel of the albedo target belongs to the room being drawn.
fn in_this_room(albedo_texel: vec4f) -> bool {
    return u32(albedo_texel.a * 255.0 + 0.5) == view.room + 1u;
}

// Whether a texel of the normals target shows its colour whatever the light.
fn is_unlit(normals_texel: vec4f) -> bool {
    return normals_texel.a > 0.5;
}
