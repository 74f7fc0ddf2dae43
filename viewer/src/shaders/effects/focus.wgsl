// A tilted lens keeps a level band of the picture sharp. Returns the blur's radius in pixels.
fn blur_radius(uv: vec2f) -> f32 {
    const SHARP_BAND = 0.27;
    // As shares of the picture's height, from within a room and from outside it.
    const WIDEST = vec2f(0.0016, 0.004);
    let beyond = smoothstep(SHARP_BAND, 0.55, abs(uv.y - 0.53));
    return beyond * mix(WIDEST.x, WIDEST.y, view.outside) * view.size.y * strength(EFFECT_TILT_SHIFT);
}
