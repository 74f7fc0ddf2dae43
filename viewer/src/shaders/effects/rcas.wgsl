// Robust contrast-adaptive sharpening, after AMD's description of FidelityFX Super Resolution 1:
// the strongest negative lobe on a cross of taps that cannot push the result out of range.

fn texel(pixel: Pixel, x: i32, y: i32) -> vec3f {
    let last = vec2i(textureDimensions(source)) - 1;
    return textureLoad(source, clamp(vec2i(pixel.at.xy) + vec2i(x, y), vec2i(0), last), 0).rgb;
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const STRONGEST_LOBE = 0.1875;
    const SHARPNESS = 0.4;
    var color = texel(pixel, 0, 0);
    if enabled(EFFECT_SHARPEN) {
        let west = texel(pixel, -1, 0);
        let east = texel(pixel, 1, 0);
        let north = texel(pixel, 0, -1);
        let south = texel(pixel, 0, 1);
        let low = min(min(west, east), min(north, south));
        let high = max(max(west, east), max(north, south));
        let before_black = min(low, color) / max(4.0 * high, vec3f(1e-4));
        let before_white = (1.0 - max(high, color)) / max(4.0 - 4.0 * low, vec3f(1e-4));
        let allowed = min(before_black, before_white);
        let lobe = -min(min(allowed.r, allowed.g), min(allowed.b, STRONGEST_LOBE)) * SHARPNESS * strength(EFFECT_SHARPEN);
        color = (color + lobe * (west + east + north + south)) / (1.0 + 4.0 * lobe);
    }
    return vec4f(color, 1.0);
}
