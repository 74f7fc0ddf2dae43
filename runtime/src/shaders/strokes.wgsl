// The look-up of a room's strokes, as `Strokes::near` defines it.

const GRIME_LONGEST_LIST = 32u;
const GRIME_START_BITS = 18u;

// What the strokes do to a point.
struct GrimeStrokes {
    // Edge, crease, rust and hand: the strength on the line, falling to zero at its reach.
    levels: vec4f,
    // To the edge that is strongest here, over its reach.
    to_edge: vec3f,
}

// Where the list of a point's cell starts, or zero. The point is from the strokes' origin.
fn grime_stroke_list(point: vec3f) -> u32 {
    if grime_room.stroke_buckets == 0u {
        return 0u;
    }
    let cell = vec3u(max(point, vec3f(0.0)) / grime_room.stroke_cell_size);
    let sum = (cell.x * 0x9e3779b1u) ^ (cell.y * 0x85ebca77u) ^ (cell.z * 0xc2b2ae3du);
    let hash = (sum ^ (sum >> 15u)) * 0x2c1b3c6du;
    let ways = grime_look_up(grime_room.stroke_start + (hash >> 4u) % grime_room.stroke_buckets);
    let tags = ways >> vec4u(GRIME_START_BITS);
    let tag = (hash >> GRIME_START_BITS) | 1u;
    var way = select(0u, ways.w, tags.w == tag || tags.w == 0u);
    way = select(way, ways.z, tags.z == tag);
    way = select(way, ways.y, tags.y == tag);
    way = select(way, ways.x, tags.x == tag);
    return way & ((1u << GRIME_START_BITS) - 1u);
}

// `position` is in the room's coordinates, and a pixel is `footprint` metres across there.
fn grime_strokes(position: vec3f, footprint: f32) -> GrimeStrokes {
    let point = position - grime_room.stroke_origin;
    let start = grime_stroke_list(point);
    var found = GrimeStrokes();
    if start == 0u {
        return found;
    }
    for (var at = start; ; at++) {
        let record = grime_look_up(grime_room.stroke_start + at);
        let offset = point - vec3f(record.xyz >> vec3u(12u)) * grime_room.stroke_unit;
        let along = (vec3f(record.xyz & vec3u(4095u)) - 2048.0) * grime_room.stroke_unit;
        let share = saturate(dot(offset, along) / max(dot(along, along), 1e-8));
        let bytes = (vec4u(record.w) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u, 255u, 255u, 3u);
        let reach = f32(bytes.z) / 500.0;
        let to_line = (along * share - offset) / reach;
        // What is thinner than a pixel would shimmer.
        let strength = mix(f32(bytes.x), f32(bytes.y), share) / 255.0 * saturate(reach / footprint);
        let level = strength * (1.0 - length(to_line));
        found.to_edge = select(found.to_edge, to_line, bytes.w == 0u && level > found.levels.x);
        found.levels = max(found.levels, vec4f(vec4u(bytes.w) == vec4u(0u, 1u, 2u, 3u)) * level);
        if record.w >= 0x80000000u || at + 1u - start >= GRIME_LONGEST_LIST {
            break;
        }
    }
    return found;
}
