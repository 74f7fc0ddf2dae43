// Bloom: what is brighter than white, spread down and up a pyramid with the dual filter of
// Bjørge, "Bandwidth-Efficient Rendering" (2015).

fn tap(uv: vec2f, texels: vec2f) -> vec3f {
    return textureSampleLevel(source, bilinear, uv + texels / vec2f(textureDimensions(source)), 0.0).rgb;
}

fn diagonals(uv: vec2f, texels: f32) -> vec3f {
    return tap(uv, vec2f(texels)) + tap(uv, vec2f(-texels)) + tap(uv, vec2f(texels, -texels)) + tap(uv, vec2f(-texels, texels));
}

@fragment
fn select_bright(pixel: Pixel) -> @location(0) vec4f {
    const THRESHOLD = 0.8;
    const BRIGHTEST = 12.0;
    const STRENGTH = 0.13;
    let color = min(tap(pixel.uv, vec2f(0.0)), vec3f(BRIGHTEST));
    let excess = max(max(color.r, max(color.g, color.b)) - THRESHOLD, 0.0);
    return vec4f(color * STRENGTH * excess / (excess + THRESHOLD), 0.0);
}

@fragment
fn shrink(pixel: Pixel) -> @location(0) vec4f {
    return vec4f((4.0 * tap(pixel.uv, vec2f(0.0)) + diagonals(pixel.uv, 1.0)) / 8.0, 0.0);
}

@fragment
fn grow(pixel: Pixel) -> @location(0) vec4f {
    let sides = tap(pixel.uv, vec2f(1.0, 0.0)) + tap(pixel.uv, vec2f(-1.0, 0.0))
        + tap(pixel.uv, vec2f(0.0, 1.0)) + tap(pixel.uv, vec2f(0.0, -1.0));
    return vec4f((sides + 2.0 * diagonals(pixel.uv, 0.5)) / 12.0, 0.0);
}
