// Averages the occlusion over its 4x4 pattern of samples, without crossing a step in depth.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const SAME_SURFACE = 0.05;
    let last = vec2i(textureDimensions(source)) - 1;
    let metres = textureLoad(source, vec2i(pixel.at.xy), 0).g;
    var sum = vec2f(0.0);
    for (var tap = 0; tap < 16; tap++) {
        let texel = clamp(vec2i(pixel.at.xy) + vec2i(tap & 3, tap >> 2u) - 2, vec2i(0), last);
        let found = textureLoad(source, texel, 0).rg;
        sum += vec2f(found.r, 1.0) * saturate(2.0 - abs(found.g - metres) / (metres * SAME_SURFACE * 0.5));
    }
    return vec4f(sum.x / sum.y, metres, 0.0, 0.0);
}
