// A level square for each cell of the playable floor.

struct Cell {
    @builtin(position) at: vec4f,
    @location(0) @interpolate(flat) side: f32,
    @location(1) @interpolate(flat) height: f32,
}

@vertex
fn vertex(@builtin(vertex_index) index: u32, @location(0) cell: vec4f) -> Cell {
    const LIFT = 0.02;
    let corner = (0x312210u >> (index * 4u)) & 3u;
    let offset = (vec2f(f32(corner & 1u), f32(corner >> 1u)) - 0.5) * cell.w;
    return Cell(view.clip_from_room * vec4f(cell.xyz + vec3f(offset.x, LIFT, offset.y), 1.0), cell.w, cell.y);
}

@fragment
fn fragment(cell: Cell) -> @location(0) vec4f {
    let pixel = vec2i(cell.at.xy);
    let stored_depth = textureLoad(depth, pixel, 0);
    let behind = axial_distance(cell.at.z) - axial_distance(stored_depth);
    // On a slope, half of the square lies just under the floor.
    let rise = view.eye.y + offset_at(pixel, stored_depth).y - cell.height;
    let is_own_floor = unpack_normal(textureLoad(material, pixel, 0).ba).y > 0.5 && rise < 0.6 * cell.side;
    if behind > select(0.0, 2.0 * cell.side, is_own_floor) {
        discard;
    }
    return vec4f(REACH_COLORS[2], 1.0);
}
