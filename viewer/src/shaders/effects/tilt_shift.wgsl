// Tilt-shift depth of field: gathers a disc on Vogel's spiral, at half size.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const TAPS = 12;
    const GOLDEN_ANGLE = 2.39996323;
    let radius = blur_radius(pixel.uv) / view.size;
    var sum = vec4f(0.0);
    for (var tap = 0; tap < TAPS; tap++) {
        let angle = f32(tap) * GOLDEN_ANGLE;
        let offset = vec2f(cos(angle), sin(angle)) * sqrt((f32(tap) + 0.5) / f32(TAPS));
        sum += textureSampleLevel(source, bilinear, pixel.uv + offset * radius, 0.0);
    }
    return sum / f32(TAPS);
}
