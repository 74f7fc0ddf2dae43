// Lateral chromatic aberration: a lens magnifies red a little more than green, and blue less.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const TAPS = 7;
    // How much larger the picture is at the red end of the spectrum.
    const SPREAD = 0.006;
    var sum = vec4f(0.0);
    var weights = vec4f(0.0);
    for (var tap = 0; tap < TAPS; tap++) {
        let redness = f32(tap) / f32(TAPS - 1) * 2.0 - 1.0;
        let weight = saturate(1.0 - abs(redness - vec4f(1.0, 0.0, -1.0, 0.0)));
        let uv = 0.5 + (pixel.uv - 0.5) / (1.0 + SPREAD * strength(EFFECT_CHROMATIC_ABERRATION) * redness);
        sum += textureSampleLevel(composite, bilinear, uv, 0.0) * weight;
        weights += weight;
    }
    return sum / weights;
}
