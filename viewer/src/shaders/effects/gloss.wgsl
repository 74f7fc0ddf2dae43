// How much of a mirror a surface of this roughness is.
fn gloss(roughness: f32) -> f32 {
    return 1.0 - smoothstep(0.15, 0.62, roughness);
}

// The share of a surface's reflection that is traced on the screen. A metal keeps half of its own,
// which shows its relief.
fn traced_share(roughness: f32, metal: f32) -> f32 {
    return gloss(roughness) * (1.0 - 0.5 * metal);
}
