// How much of a mirror a surface of this roughness is.
fn gloss(roughness: f32) -> f32 {
    return 1.0 - smoothstep(0.15, 0.62, roughness);
}
