// The vertex stage: decodes the baked records. The host supplies `grime_world_to_clip`.

// How far a decal is drawn above its surface, in metres.
const GRIME_LIFT = 0.005;

// `DecalInstance`.
struct GrimeInstance {
    @location(0) position: vec3f,
    @location(1) normal: vec2f,
    @location(2) half_size: vec2u,
    @location(3) clip: vec4u,
    @location(4) style: vec4u,
    @location(5) angle_and_tint: vec2u,
}

// `DecalVertex`.
struct GrimeVertex {
    @location(0) position: vec3f,
    @location(1) normal: vec2f,
    @location(2) tangent: vec2f,
    @location(3) uv: vec2f,
    @location(4) style: vec4u,
    @location(5) tint_and_receiver: vec2u,
}

// `Direction::get`.
fn grime_direction(flat: vec2f) -> vec3f {
    let z = 1.0 - abs(flat.x) - abs(flat.y);
    let folded = (1.0 - abs(flat.yx)) * select(vec2f(-1.0), vec2f(1.0), flat >= vec2f(0.0));
    return normalize(vec3f(select(flat, folded, z < 0.0), z));
}

// A corner in the room's coordinates, all but its tangent and UV. `style` is slot, flags, rank
// and opacity. The corners of a decal that is not drawn all meet outside the view.
fn grime_corner(position: vec3f, normal: vec3f, style: vec4u, tint: u32) -> GrimeDecalInput {
    let layers = grime_room.atlas_layers[style.x / 4u][style.x % 4u];
    let levels = vec3u(31u, 63u, 31u);
    let color = vec3f((vec3u(tint) >> vec3u(0u, 5u, 11u)) & levels) / vec3f(levels);
    var corner = GrimeDecalInput();
    corner.position = position + grime_room.origin;
    corner.normal = normal;
    corner.color = vec4f(color, f32(style.w) / 255.0);
    corner.style = vec2u(layers, style.y);
    let drawn = style.z <= grime_room.max_rank[style.y & 3u] && (layers & 1023u) != 0u;
    let lifted = grime_world_to_clip(corner.position + normal * GRIME_LIFT);
    corner.clip_position = select(vec4f(2.0, 2.0, 2.0, 1.0), lifted, drawn);
    return corner;
}

// A strip of four corners that covers `DecalInstance::outline`.
@vertex
fn grime_instance(@builtin(vertex_index) index: u32, decal: GrimeInstance) -> GrimeDecalInput {
    // Within ±π, where a GPU's sine is accurate.
    let angle = f32(i32(decal.angle_and_tint.x ^ 32768u) - 32768) * (6.28318531 / 65536.0);
    let across = vec2f(cos(angle), sin(angle));
    let turn = mat2x2f(across, vec2f(-across.y, across.x));
    let half_size = vec2f(decal.half_size) / 1000.0;
    let far_side = vec2(index % 2u == 1u, index >= 2u);

    var in_picture = select(vec2f(-1.0), vec2f(1.0), far_side);
    var in_plane = turn * (in_picture * half_size);
    let clipped = any(decal.clip != vec4u(0u, 0u, 255u, 255u));
    if clipped {
        let extent = abs(turn[0]) * half_size.x + abs(turn[1]) * half_size.y;
        let edge = select(decal.clip.xy, max(decal.clip.xy, decal.clip.zw), far_side);
        in_plane = (vec2f(edge) / 127.5 - 1.0) * extent;
        in_picture = (in_plane * turn) / max(half_size, vec2f(1e-6));
    }

    let normal = grime_direction(decal.normal);
    let frame = grime_frame(normal);
    let flip = select(1.0, -1.0, (decal.style.y & GRIME_MIRRORED) != 0u);
    let position = decal.position + frame * in_plane;
    var corner = grime_corner(position, normal, decal.style, decal.angle_and_tint.y);
    corner.style.y |= select(0u, GRIME_CLIPPED, clipped);
    corner.tangent = frame * (across * flip);
    corner.uv = 0.5 + in_picture * vec2f(0.5 * flip, -0.5);
    return corner;
}

@vertex
fn grime_vertex(vertex: GrimeVertex) -> GrimeDecalInput {
    let normal = grime_direction(vertex.normal);
    var corner = grime_corner(vertex.position, normal, vertex.style, vertex.tint_and_receiver.x);
    corner.tangent = grime_direction(vertex.tangent);
    corner.uv = vertex.uv;
    corner.style.y |= vertex.tint_and_receiver.y << 16u;
    return corner;
}
