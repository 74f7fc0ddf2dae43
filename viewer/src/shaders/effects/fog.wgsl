// Lays both fogs over a room: one exponential in distance, and the low haze with the glow of its
// lamps. They spare what is unlit, such as a painted sky.

// The share of light that gets through the haze, from the integral of its density along a ray.
fn through_haze(way: vec3f, metres: f32) -> f32 {
    let span = haze_span(way, metres);
    let heights = view.eye.y + way.y * span;
    let ends = vec2f(haze_density(heights.x), haze_density(heights.y));
    let thinning = (max(heights.y, rig.floor) - max(heights.x, rig.floor)) / SCALE_HEIGHT;
    let mean = select((ends.x - ends.y) / thinning, ends.x, abs(thinning) < 0.01);
    return exp(-mean * (span.y - span.x));
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const THICKEST = 0.4;
    let at = vec2i(pixel.at.xy);
    let stored_depth = textureLoad(depth, at, 0);
    let offset = offset_at(at, stored_depth);
    let metres = max(length(offset) - view.fog_start, 0.0);
    let far = THICKEST * strength(EFFECT_FOG) * (1.0 - exp(-metres * view.fog_density));
    let fog = 1.0 - (1.0 - far) * through_haze(normalize(offset), length(offset));
    let lit = !is_unlit(textureLoad(normals, at, 0));
    let glow = enlarged(scattered, at, 4.0, half_distance(stored_depth));
    return (vec4f(rig.air_color, 1.0) * fog * f32(lit) + vec4f(glow, 0.0)) * f32(in_this_room(textureLoad(albedo, at, 0)));
}
