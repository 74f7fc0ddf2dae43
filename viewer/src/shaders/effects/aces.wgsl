// The ACES reference and sRGB output transforms, as fitted by Stephen Hill. Linear in and out.
fn aces(color: vec3f) -> vec3f {
    // Brings middle grey out about where it went in.
    const GAIN = 1.0 / 0.6;
    const TO_ACES = mat3x3f(0.59719, 0.07600, 0.02840, 0.35458, 0.90834, 0.13383, 0.04823, 0.01566, 0.83777);
    const TO_SRGB = mat3x3f(1.60475, -0.10208, -0.00327, -0.53108, 1.10813, -0.07276, -0.07367, -0.00605, 1.07602);
    let x = TO_ACES * (color * GAIN);
    return TO_SRGB * ((x * (x + 0.0245786) - 0.000090537) / (x * (0.983729 * x + 0.432951) + 0.238081));
}
