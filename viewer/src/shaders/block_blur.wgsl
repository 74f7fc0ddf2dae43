// Averages a target over its 4x4 pattern of samples, without crossing a step in the distance that
// its alpha holds.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const SAME_SURFACE = 0.05;
    let last = vec2i(textureDimensions(source)) - 1;
    let metres = textureLoad(source, vec2i(pixel.at.xy), 0).a;
    var sum = vec4f(0.0);
    for (var tap = 0; tap < 16; tap++) {
        let texel = clamp(vec2i(pixel.at.xy) + vec2i(tap & 3, tap >> 2u) - 2, vec2i(0), last);
        let found = textureLoad(source, texel, 0);
        sum += vec4f(found.rgb, 1.0) * saturate(2.0 - abs(found.a - metres) / (metres * SAME_SURFACE * 0.5 + 1e-6));
    }
    return vec4f(sum.rgb / sum.a, metres);
}
