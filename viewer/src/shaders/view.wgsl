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
    // Counts the frames that are accumulated, so that each takes other samples.
    sample: u32,
    debug: u32,
    // The number of the room's storey, from 0 at the bottom.
    storey: u32,
    // Cells per metre of the map of roofs, and where it starts.
    plan_scale: f32,
    plan_corner: vec2f,
    // How far this frame is shifted within a pixel, as a share of the picture.
    jitter: vec2f,
    // The camera of the frame before, without its jitter.
    last_clip_from_room: mat4x4f,
    // Four effects to each; 0 for one that does not run.
    strengths: array<vec4f, STRENGTH_ROWS>,
    // This frame's share of the accumulated picture.
    fresh: f32,
}

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var bilinear: sampler;

const PI = 3.14159265;

fn strength(effect: u32) -> f32 {
    return view.strengths[effect / 4u][effect % 4u];
}

fn enabled(effect: u32) -> bool {
    return strength(effect) > 0.0;
}

fn shows_survey() -> bool {
    return view.debug == DEBUG_ROLE || view.debug == DEBUG_SUBSTANCE || view.debug == DEBUG_REACH;
}

fn luminance(color: vec3f) -> f32 {
    return dot(color, vec3f(0.2126, 0.7152, 0.0722));
}

// The ray through a point of the picture, one metre long along the camera's axis.
fn ray_through(uv: vec2f) -> vec3f {
    let across = ((uv - view.jitter) * vec2f(2.0, -2.0) + vec2f(-1.0, 1.0)) * view.lens;
    return view.forward + view.right * across.x + view.up * across.y;
}

// Metres along the camera's axis. Depth is reversed, and 0 where nothing was drawn.
fn axial_distance(stored_depth: f32) -> f32 {
    return view.near / max(stored_depth, 1e-7);
}

// The same, but no more than a half float holds.
fn half_distance(stored_depth: f32) -> f32 {
    return min(axial_distance(stored_depth), 6e4);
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

// The same, but different in each frame that is accumulated.
fn sample_noise(pixel: vec2f) -> f32 {
    return fract(pixel_noise(pixel) + 0.618034 * f32(view.sample));
}

// Two numbers from 0 to 1, which each 4x4 block of texels covers evenly for the blur to average.
fn block_noise(texel: vec2i) -> vec2f {
    let cell = texel & vec2i(3);
    let order = vec2i((((cell.x + cell.y) & 3) << 2u) + cell.x, (cell.y - cell.x) & 3);
    return (vec2f(order) + fract(0.5 + vec2f(0.754878, 0.56984) * f32(view.sample))) / vec2f(16.0, 4.0);
}

// Turns a direction by the golden angle, to the next point of Vogel's spiral.
fn golden_turn(way: vec2f) -> vec2f {
    return mat2x2f(-0.7373689, 0.6754903, -0.6754903, -0.7373689) * way;
}

// Octahedral normals for two 8-bit channels, in which the six axes are exact.
fn fold_octant(flat: vec2f) -> vec2f {
    return (1.0 - abs(flat.yx)) * select(vec2f(-1.0), vec2f(1.0), flat >= vec2f(0.0));
}

fn pack_normal(normal: vec3f) -> vec2f {
    return (to_octahedron(normal) + 1.0) * (127.0 / 255.0);
}

fn unpack_normal(packed: vec2f) -> vec3f {
    return from_octahedron(packed * (255.0 / 127.0) - 1.0);
}

fn to_octahedron(way: vec3f) -> vec2f {
    let flat = way.xz / dot(abs(way), vec3f(1.0));
    return select(flat, fold_octant(flat), way.y < 0.0);
}

fn from_octahedron(flat: vec2f) -> vec3f {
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
