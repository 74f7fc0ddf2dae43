// The cosine-fourth fall-off of a lens, from 1 in the middle.
fn vignette(uv: vec2f) -> f32 {
    const CORNER_TANGENT_SQUARED = 0.24;
    let cosine_squared = 1.0 / (1.0 + 2.0 * CORNER_TANGENT_SQUARED * strength(EFFECT_VIGNETTE) * dot(uv - 0.5, uv - 0.5));
    return cosine_squared * cosine_squared;
}
