// The wear map's look-up, as `WearMap::sample_with_weather` defines it.

const GRIME_WEAR_TILE = 8u;

struct GrimeWear {
    // Dirt, soot, polish and damp.
    marks: vec4f,
    // Runoff, growth, dust and cover.
    weather: vec4f,
}

// The column and row of an item, for numbers under a million. Few processors divide integers
// as fast as floats.
fn grime_wrap(item: u32, width: u32) -> vec2u {
    let row = u32((f32(item) + 0.5) / f32(width));
    return vec2u(item - row * width, row);
}

fn grime_look_up(entry: u32) -> vec4u {
    let width = textureDimensions(grime_lookup).x;
    return textureLoad(grime_lookup, grime_wrap(entry, width), 0);
}

fn grime_wear_tile(tile: u32, within: vec2f) -> vec4f {
    let sheet = textureDimensions(grime_wear_tiles);
    let across = sheet.x / GRIME_WEAR_TILE;
    let corner = vec2f(grime_wrap(tile, across) * GRIME_WEAR_TILE);
    let texel = corner + 0.5 + within * f32(GRIME_WEAR_TILE - 1u);
    return textureSampleLevel(grime_wear_tiles, grime_bilinear, texel / vec2f(sheet), 0.0);
}

// What is left after `coats` coats of each level.
fn grime_coats(levels: vec4f, coats: vec4f) -> vec4f {
    return select(1.0 - pow(max(1.0 - levels, vec4f(0.004)), coats), levels, coats == vec4f(1.0));
}

fn grime_wear_and_weather(position: vec3f, geometric_normal: vec3f) -> GrimeWear {
    let at = (position - grime_room.origin - grime_room.wear_origin) / grime_room.wear_cell_size;
    let cells = grime_room.wear_cells;
    var wear = GrimeWear();
    if !(all(at >= vec3f(0.0)) && all(at < vec3f(cells))) {
        return wear;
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
    let eight = grime_look_up(entry / 8u);
    let four = select(eight.xy, eight.zw, (entry & 4u) != 0u);
    let tile = (select(four.x, four.y, (entry & 2u) != 0u) >> (16u * (entry & 1u))) & 65535u;

    wear.marks = grime_coats(grime_wear_tile(tile, within), vec4f(grime_room.wear_coats));
    if grime_room.weather_tiles != 0u {
        // Growth feeds on itself, and snow is little deeper on a ruin.
        let usual = grime_room.coats;
        let coats = vec4f(usual, usual * usual, usual, min(usual, 0.8 + 0.2 * usual));
        wear.weather = grime_coats(grime_wear_tile(tile + grime_room.weather_tiles, within), coats);
    }
    return wear;
}

// `(dirt, soot, polish, damp)`, each from 0 to 1, at a point in the world. Zero outside the room,
// and when the wear is switched off.
fn grime_wear(position: vec3f, geometric_normal: vec3f) -> vec4f {
    return grime_wear_and_weather(position, geometric_normal).marks;
}
