// Film grain: noise without colour, strongest in the middle tones and new 24 times a second.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    // The standard deviation at middle grey, of encoded values from 0 to 1.
    const DEVIATION = 0.018;
    let color = textureLoad(source, vec2i(pixel.at.xy), 0).rgb;
    let cell = vec2i(pixel.at.xy) + vec2i(317, 911) * i32(view.time * 24.0);
    // Two even spreads make a triangular one, whose variance is 1/6.
    let noise = (lattice(cell) + lattice(cell.yx + 7919)) * sqrt(6.0);
    let grey = luminance(color);
    return vec4f(color + noise * DEVIATION * strength(EFFECT_FILM_GRAIN) * 2.0 * sqrt(saturate(grey * (1.0 - grey))), 1.0);
}
