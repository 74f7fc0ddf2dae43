// The wear map's look-up, as `WearMap::sample` defines it.

const GRIME_WEAR_TILE = 8.0;

// `(dirt, soot, polish, damp)`, each from 0 to 1, at a point in the world. Zero outside the room,
// and when the wear is switched off.
fn grime_wear(position: vec3f, geometric_normal: vec3f) -> vec4f {
    let at = (position - grime_room.origin - grime_room.wear_origin) / grime_room.wear_cell_size;
    let cells = grime_room.wear_cells;
    if !(all(at >= vec3f(0.0)) && all(at < vec3f(cells))) {
        return vec4f(0.0);
    }
    let size = abs(geometric_normal);
    var facing = u32(geometric_normal.x < 0.0);
    var within = fract(at.zy);
    if size.y >= size.x && size.y >= size.z {
        facing = 2u + u32(geometric_normal.y < 0.0);
        within = fract(at.xz);
    } else if size.z > size.x {
        facing = 4u + u32(geometric_normal.z < 0.0);
        within = fract(at.xy);
    }
    let cell = vec3u(at);
    let entry = ((cell.z * cells.y + cell.y) * cells.x + cell.x) * 6u + facing;
    let width = textureDimensions(grime_wear_index).x;
    let tile = textureLoad(grime_wear_index, vec2u(entry % width, entry / width), 0).x;

    let sheet = textureDimensions(grime_wear_tiles);
    let across = sheet.x / u32(GRIME_WEAR_TILE);
    let corner = vec2f(vec2u(tile % across, tile / across)) * GRIME_WEAR_TILE;
    let texel = corner + 0.5 + within * (GRIME_WEAR_TILE - 1.0);
    return textureSampleLevel(grime_wear_tiles, grime_bilinear, texel / vec2f(sheet), 0.0);
}
