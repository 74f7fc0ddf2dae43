// One bounce of diffuse light from what is on the screen, after Mayaux, "Horizon-Based Indirect
// Lighting" (2018): each rise of the horizon brings the light of what raised it. Quarter size.

const SLICES = 2;
const STEPS = 6;
// Metres within which one surface lights another.
const RADIUS = 4.0;

// The cosine-weighted share of a slice between the eye's direction and an angle from it.
fn arc(cosine: f32, normal: vec2f) -> f32 {
    let sine = sqrt(saturate(1.0 - cosine * cosine));
    return 0.5 * (normal.x * sine * sine + normal.y * (acos(cosine) - sine * cosine));
}

// The light from one side of a slice, and in alpha that side's share of the hemisphere.
fn gather_side(pixel: vec2i, center: vec3f, normal: vec3f, reach: vec2f, jitter: f32) -> vec4f {
    const BRIGHTEST = 4.0;
    let to_eye = -normalize(center);
    let sideways = view.right * reach.x - view.up * reach.y;
    let tangent = normalize(sideways - to_eye * dot(sideways, to_eye));
    let projected = vec2f(max(dot(normal, to_eye), 1e-3), dot(normal, tangent));
    var horizon = -normalize(projected).y * 0.9999;
    let whole = arc(horizon, projected);
    var open = whole;
    var light = vec3f(0.0);
    for (var tap = 0; tap < STEPS; tap++) {
        let along = (f32(tap) + jitter) / f32(STEPS);
        let other = on_screen(pixel + vec2i(round(reach * along * along + 3.0 * normalize(reach))));
        let rise = offset_at(other, textureLoad(depth, other, 0)) - center;
        let span = max(length(rise), 1e-4);
        let cosine = mix(horizon, min(dot(rise, to_eye) / span, 0.9999), saturate(3.0 - 2.0 * span / RADIUS));
        // The side of a thing that the eye sees may not be the side that faces this point.
        let faces = saturate(-8.0 * dot(unpack_normal(textureLoad(material, other, 0).ba), rise) / span);
        horizon = max(horizon, cosine);
        let left = arc(horizon, projected);
        light += min(textureLoad(storey, other, 0).rgb, vec3f(BRIGHTEST)) * faces * max(open - left, 0.0);
        open = left;
    }
    return vec4f(light, whole);
}

@fragment
fn fragment(quarter: Pixel) -> @location(0) vec4f {
    let pixel = on_screen(vec2i(quarter.at.xy) * 4);
    let stored_depth = textureLoad(depth, pixel, 0);
    let center = offset_at(pixel, stored_depth);
    let normal = unpack_normal(textureLoad(material, pixel, 0).ba);
    let reach = clamp(0.5 * RADIUS / (axial_distance(stored_depth) * view.lens.y), 1e-3, 0.6) * view.size.y;
    let noise = block_noise(vec2i(quarter.at.xy));
    var sum = vec4f(0.0);
    for (var side = 0; side < 2 * SLICES; side++) {
        let angle = (f32(side) + noise.x) * PI / f32(SLICES);
        sum += gather_side(pixel, center, normal, vec2f(cos(angle), sin(angle)) * reach, noise.y);
    }
    return vec4f(sum.rgb / max(sum.a, 1e-3), half_distance(stored_depth));
}
