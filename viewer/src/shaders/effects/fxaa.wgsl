// FXAA, after Lottes (2009): finds an edge, walks to its ends, and blends across it by how near
// the step is. Its sub-pixel blur is left out, for that would soften the finest decals.

const SEARCH_STEPS = 7;

fn luma(uv: vec2f) -> f32 {
    return luminance(textureSampleLevel(source, bilinear, uv, 0.0).rgb);
}

fn neighbour(pixel: vec2i, x: i32, y: i32) -> f32 {
    return luminance(textureLoad(source, on_screen(pixel + vec2i(x, y)), 0).rgb);
}

// Pixels to the end of the edge, and how the brightness there differs from the edge's.
fn edge_end(start: vec2f, along: vec2f, edge_luma: f32, tolerance: f32) -> vec2f {
    var end = vec2f(0.0);
    for (var tap = 0; tap < SEARCH_STEPS && abs(end.y) < tolerance; tap++) {
        end.x += max(f32(tap), 1.0);
        end.y = luma(start + along * end.x) - edge_luma;
    }
    return end;
}

// How far to move the sample across the edge, if there is one.
fn shift(pixel: vec2i, uv: vec2f) -> vec2f {
    let middle = neighbour(pixel, 0, 0);
    // West, east, north, south.
    let sides = vec4f(neighbour(pixel, -1, 0), neighbour(pixel, 1, 0), neighbour(pixel, 0, -1), neighbour(pixel, 0, 1));
    let high = max(middle, max(max(sides.x, sides.y), max(sides.z, sides.w)));
    let low = min(middle, min(min(sides.x, sides.y), min(sides.z, sides.w)));
    if high - low < max(0.04, 0.15 * high) {
        return vec2f(0.0);
    }
    let corners = vec4f(neighbour(pixel, -1, -1), neighbour(pixel, 1, -1), neighbour(pixel, -1, 1), neighbour(pixel, 1, 1));
    let bend_down = vec3f(corners.xy + corners.zw - 2.0 * sides.xy, 2.0 * (sides.z + sides.w - 2.0 * middle));
    let bend_across = vec3f(corners.xz + corners.yw - 2.0 * sides.zw, 2.0 * (sides.x + sides.y - 2.0 * middle));
    let level = dot(abs(bend_down), vec3f(1.0)) >= dot(abs(bend_across), vec3f(1.0));
    let rises = select(sides.xy, sides.zw, level) - middle;
    let backward = abs(rises.x) > abs(rises.y);
    let rise = select(rises.y, rises.x, backward);
    let axis = select(vec2f(1.0, 0.0), vec2f(0.0, 1.0), level);
    let across = axis * select(1.0, -1.0, backward) / view.size;
    let along = axis.yx / view.size;

    let ahead = edge_end(uv + 0.5 * across, along, middle + 0.5 * rise, 0.25 * abs(rise));
    let behind = edge_end(uv + 0.5 * across, -along, middle + 0.5 * rise, 0.25 * abs(rise));
    let nearer = select(behind, ahead, ahead.x < behind.x);
    return across * (0.5 - nearer.x / max(ahead.x + behind.x, 1.0)) * f32(nearer.y * rise > 0.0);
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    var uv = pixel.at.xy / view.size;
    if enabled(EFFECT_FXAA) {
        uv += shift(vec2i(pixel.at.xy), uv);
    }
    return textureSampleLevel(source, bilinear, uv, 0.0);
}
