// Ground-truth ambient occlusion, after Jimenez et al., "Practical Real-Time Strategies for
// Accurate Indirect Occlusion" (2016). Half size; writes occlusion and distance.

const SLICES = 2;
const STEPS = 5;
// Metres within which one surface shades another.
const RADIUS = 1.1;

// The cosine of the angle from the eye to the highest horizon along one way across the screen.
fn horizon(pixel: vec2i, center: vec3f, reach: vec2f, jitter: f32, lowest: f32) -> f32 {
    let to_eye = -normalize(center);
    var highest = lowest;
    for (var tap = 0; tap < STEPS; tap++) {
        let along = (f32(tap) + jitter) / f32(STEPS);
        let other = on_screen(pixel + vec2i(round(reach * along * along + 2.0 * normalize(reach))));
        let rise = offset_at(other, textureLoad(depth, other, 0)) - center;
        let span = max(length(rise), 1e-4);
        highest = max(highest, mix(lowest, dot(rise, to_eye) / span, saturate(2.5 - 2.5 * span / RADIUS)));
    }
    return highest;
}

// The cosine-weighted light between the eye's direction and a horizon.
fn arc(horizon_angle: f32, normal_angle: f32) -> f32 {
    return 0.25 * (cos(normal_angle) + 2.0 * horizon_angle * sin(normal_angle) - cos(2.0 * horizon_angle - normal_angle));
}

fn occlusion_at(pixel: vec2i, stored_depth: f32) -> f32 {
    let center = offset_at(pixel, stored_depth);
    let to_eye = -normalize(center);
    let normal = unpack_normal(textureLoad(material, pixel, 0).ba);
    let reach = min(0.5 * view.size.y * RADIUS / (axial_distance(stored_depth) * view.lens.y), 0.2 * view.size.y);
    let noise = block_noise(pixel / 2);
    var seen = 0.0;
    var whole = 0.0;
    for (var slice = 0; slice < SLICES; slice++) {
        let angle = (f32(slice) + noise.x) * PI / f32(SLICES);
        let way = vec2f(cos(angle), sin(angle));
        let sideways = view.right * way.x - view.up * way.y;
        let tangent = normalize(sideways - to_eye * dot(sideways, to_eye));
        let projected = vec2f(max(dot(normal, to_eye), 1e-3), dot(normal, tangent));
        let tilt = atan2(projected.y, projected.x);
        let ahead = acos(clamp(horizon(pixel, center, way * reach, noise.y, -sin(tilt)), -1.0, 1.0));
        let back = -acos(clamp(horizon(pixel, center, -way * reach, noise.y, sin(tilt)), -1.0, 1.0));
        seen += length(projected) * (arc(ahead, tilt) + arc(back, tilt));
        whole += length(projected) * (cos(tilt) + tilt * sin(tilt));
    }
    const STRENGTH = 1.5;
    return 1.0 - pow(saturate(seen / whole), STRENGTH * strength(EFFECT_GTAO));
}

@fragment
fn fragment(half: Pixel) -> @location(0) vec4f {
    let pixel = on_screen(vec2i(half.at.xy) * 2);
    let stored_depth = textureLoad(depth, pixel, 0);
    var hidden = 0.0;
    if stored_depth > 0.0 {
        hidden = occlusion_at(pixel, stored_depth);
    }
    return vec4f(hidden, 0.0, 0.0, half_distance(stored_depth));
}
