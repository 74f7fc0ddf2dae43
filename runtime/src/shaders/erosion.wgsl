// Makes each copy of a picture its own. `erosion` is the slot's, from 0 to 3: from 1 the picture is
// bent, at 2 parts of it are gone, and at 3 more. `seed` differs from copy to copy.

// The farthest that a point of a picture moves, as a share of its side.
const GRIME_WARP = 0.045;
// The frequencies of the noise that eats a picture, per side.
const GRIME_EROSION = vec4f(1.15, 2.9, 7.7, 21.0);

// Where to read the picture. Its border stays where it is.
fn grime_warp(uv: vec2f, erosion: u32, seed: f32) -> vec2f {
    let waves = grime_wave(uv.yxyx * vec4f(0.9, 0.9, 2.3, 2.3) + uv.xyxy * 0.5 + seed * vec4f(1.0, 1.3, 1.7, 2.1));
    let inside = saturate(6.0 * min(uv, 1.0 - uv));
    return uv + (0.7 * waves.xy + 0.3 * waves.zw) * inside * select(0.0, GRIME_WARP, erosion > 0u);
}

// The share of a texel's `alpha` that is left. A stain fades away, and what covers breaks off.
fn grime_erode(uv: vec2f, alpha: f32, erosion: u32, darkens: bool, seed: f32, footprint: f32) -> f32 {
    if erosion < 2u || alpha <= 0.0 {
        return 1.0;
    }
    let noise = grime_noise(vec3f(uv, seed), GRIME_EROSION) * grime_resolved(GRIME_EROSION, footprint);
    let hold = dot(noise, vec4f(0.62, 0.4, 0.24, 0.16)) + 0.5 * alpha + select(0.6, 0.25, erosion == 3u);
    let softness = select(0.16, 0.75, darkens);
    return smoothstep(-softness, softness, hold);
}

// A stain's coverage where the surface's relief has this slope: it lodges there, and misses the flats.
fn grime_catch(coverage: f32, slope: f32, erosion: u32) -> f32 {
    return saturate(coverage * select(1.0, 0.9 + 0.8 * smoothstep(0.03, 0.35, slope), erosion > 0u));
}
