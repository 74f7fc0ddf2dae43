// Motion blur: the mean along each pixel's motion vector while the shutter is open (Rosado,
// "Motion Blur as a Post-Processing Effect", 2007).

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const TAPS = 12;
    // The share of a frame for which the shutter is open, and the longest streak in picture heights.
    const SHUTTER = 0.5;
    const LONGEST = 0.1;
    let own = textureLoad(motion, vec2i(pixel.at.xy), 0);
    var streak = own.xy * view.size * SHUTTER * strength(EFFECT_MOTION_BLUR);
    streak *= min(LONGEST * view.size.y / max(length(streak), 1e-6), 1.0);
    var sum = textureLoad(composite, vec2i(pixel.at.xy), 0) * 1e-3;
    var weight = 1e-3;
    for (var tap = 0; tap < TAPS; tap++) {
        let aside = streak * ((f32(tap) + pixel_noise(pixel.at.xy)) / f32(TAPS) - 0.5);
        let other = textureLoad(motion, on_screen(vec2i(pixel.at.xy + aside)), 0);
        // Something in front that moves less, such as what the camera circles, is not smeared out.
        let reaches = length(other.xy * view.size) * SHUTTER * strength(EFFECT_MOTION_BLUR) >= length(aside);
        let counts = f32(reaches || other.z >= own.z);
        sum += textureSampleLevel(composite, bilinear, pixel.uv + aside / view.size, 0.0) * counts;
        weight += counts;
    }
    return sum / weight;
}
