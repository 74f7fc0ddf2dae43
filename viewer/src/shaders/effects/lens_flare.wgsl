// Ghosts of what is bright, on the line through the middle of the picture, after Chapman, "Pseudo
// Lens Flare" (2013). They are read from the bloom's pyramid.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    // Each ghost's tint, from the coating of the lens, and its magnification.
    var ghosts = array(
        vec4f(0.25, 0.55, 0.7, -1.0),
        vec4f(0.6, 0.45, 0.2, -0.45),
        vec4f(0.15, 0.4, 0.2, -1.7),
        vec4f(0.45, 0.25, 0.6, 0.4),
    );
    var light = vec3f(0.0);
    for (var index = 0; index < 4; index++) {
        let from_middle = (pixel.uv - 0.5) / ghosts[index].w;
        let inside = saturate((0.5 - abs(from_middle)) * 10.0);
        let bright = textureSampleLevel(source, bilinear, 0.5 + from_middle, 0.0).rgb;
        light += mix(bright, vec3f(luminance(bright)), 0.6) * ghosts[index].rgb * inside.x * inside.y;
    }
    return vec4f(light * strength(EFFECT_LENS_FLARE), 0.0);
}
