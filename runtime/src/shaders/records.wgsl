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
    // Only scattered decals are eroded.
    corner.style = vec2u(select(layers, layers & 0x3fffffffu, style.z == 0u), style.y);
    let drawn = style.z <= grime_room.max_rank[style.y & 3u] && (layers & 1023u) != 0u;
    let lifted = grime_world_to_clip(corner.position + normal * GRIME_LIFT);
    corner.clip_position = select(vec4f(2.0, 2.0, 2.0, 1.0), lifted, drawn);
    return corner;
}

// A picture's visible part, where the picture runs from -1 to 1 and Y is up.
struct GrimeOctagon {
    low: vec2f,
    high: vec2f,
    // How much of each edge a corner loses, counter-clockwise from the bottom left.
    cuts: vec4f,
}

fn grime_octagon(slot: u32, mirrored: bool) -> GrimeOctagon {
    let pair = grime_room.atlas_outlines[slot / 2u];
    let words = select(pair.xy, pair.zw, slot % 2u == 1u);
    let bytes = vec4u(0u, 8u, 16u, 24u);
    var sides = 1.0 - vec4f((vec4u(words.x) >> bytes) & vec4u(255u)) / 127.5;
    var corners = 2.0 - vec4f((vec4u(words.y) >> bytes) & vec4u(255u)) / 63.75;
    sides = select(sides, sides.zyxw, mirrored);
    corners = select(corners, corners.yxwz, mirrored);
    return GrimeOctagon(-sides.xy, sides.zw, max(sides + sides.yzwx - corners, vec4f(0.0)));
}

// One of an outline's eight points, counter-clockwise from the foot of its left edge.
fn grime_octagon_point(outline: GrimeOctagon, number: u32) -> vec2f {
    let corner = number / 2u;
    let far_side = vec2(corner == 1u || corner == 2u, corner >= 2u);
    let along = select(vec2f(1.0, 0.0), vec2f(0.0, 1.0), (corner + number) % 2u == 0u);
    let cut = along * outline.cuts[corner];
    return select(outline.low + cut, outline.high - cut, far_side);
}

// A strip of eight corners that covers what shows of `DecalInstance::outline`.
@vertex
fn grime_instance(@builtin(vertex_index) index: u32, decal: GrimeInstance) -> GrimeDecalInput {
    // Within ±π, where a GPU's sine is accurate.
    let angle = f32(i32(decal.angle_and_tint.x ^ 32768u) - 32768) * (6.28318531 / 65536.0);
    let across = vec2f(cos(angle), sin(angle));
    let turn = mat2x2f(across, vec2f(-across.y, across.x));
    let half_size = vec2f(decal.half_size) / 1000.0;
    let mirrored = (decal.style.y & GRIME_MIRRORED) != 0u;
    let outline = grime_octagon(decal.style.x, mirrored);
    // The strip zigzags: 0, 1, 7, 2, 6, 3, 5, 4.
    let number = select((8u - index / 2u) % 8u, index / 2u + 1u, index % 2u == 1u);

    var in_picture = grime_octagon_point(outline, number);
    var in_plane = turn * (in_picture * half_size);
    let clipped = any(decal.clip != vec4u(0u, 0u, 255u, 255u));
    if clipped {
        let extent = abs(turn[0]) * half_size.x + abs(turn[1]) * half_size.y;
        var low = extent;
        var high = -extent;
        for (var each = 0u; each < 8u; each++) {
            let point = turn * (grime_octagon_point(outline, each) * half_size);
            low = min(low, point);
            high = max(high, point);
        }
        let clip = (vec4f(decal.clip) / 127.5 - 1.0) * extent.xyxy;
        low = max(low, clip.xy);
        high = max(low, min(high, clip.zw));
        in_plane = grime_octagon_point(GrimeOctagon(low, high, vec4f(0.0)), number);
        in_picture = (in_plane * turn) / max(half_size, vec2f(1e-6));
    }

    let normal = grime_direction(decal.normal);
    let frame = grime_frame(normal);
    let flip = select(1.0, -1.0, mirrored);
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
