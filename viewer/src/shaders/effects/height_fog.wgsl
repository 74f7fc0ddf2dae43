// The light that lamps scatter in low haze, by the equiangular sampling of Kulla and Fajardo,
// "Importance Sampling Techniques for Path Tracing in Participating Media" (2012). Quarter size.

// Lamp colours are irradiance over pi, so scattering that is alike in all directions gives 1/4.
// Smoke scatters more of it forwards, which makes the glow around a lamp.
fn phase(cosine: f32) -> f32 {
    const FORWARD = 0.35;
    let lobe = 1.0 + FORWARD * FORWARD - 2.0 * FORWARD * cosine;
    return 0.25 * (1.0 - FORWARD * FORWARD) * inverseSqrt(lobe) / lobe;
}

fn scattered(lamp: Lamp, way: vec3f, span: vec2f, chance: f32) -> vec3f {
    // A lamp's own light is eased over its radius to spare the wall, but the air needs its core.
    const CORE = 0.2;
    let to_lamp = lamp.position - view.eye;
    let nearest = dot(to_lamp, way);
    let miss = sqrt(max(dot(to_lamp, to_lamp) - nearest * nearest, 0.0) + CORE * CORE);
    let chord = sqrt(max(lamp.range * lamp.range - miss * miss, 0.0));
    let angles = atan(clamp(span - nearest, vec2f(-chord), vec2f(chord)) / miss);
    let past = miss * tan(mix(angles.x, angles.y, chance));
    let at = view.eye + way * (nearest + past);
    let squared = miss * miss + past * past;
    let receiver = lamp_receiver(lamp, at, vec3f(0.0));
    let unblocked = textureSampleCompareLevel(lamp_shadows, shadow_test, receiver.uv, receiver.depth);
    let light = lamp_color_at(lamp, at - lamp.position) * select(unblocked, 1.0, lamp.shadow_row < 0.0);
    let metres = (angles.y - angles.x) * (squared + LAMP_RADIUS * LAMP_RADIUS) / miss;
    return light * (haze_density(at.y) * phase(-past * inverseSqrt(squared)) * metres);
}

@fragment
fn fragment(quarter: Pixel) -> @location(0) vec4f {
    let pixel = on_screen(vec2i(quarter.at.xy) * 4);
    let stored_depth = textureLoad(depth, pixel, 0);
    let offset = offset_at(pixel, stored_depth);
    let way = normalize(offset);
    let span = haze_span(way, length(offset));
    let chance = block_noise(vec2i(quarter.at.xy)).x;
    var light = vec3f(0.0);
    for (var index = 0u; index < rig.lamp_count; index++) {
        let lamp = rig.lamps[index];
        // Neither the camera's own lamp nor a second sun makes a glow.
        let glows = distance(lamp.position, view.eye) > 1.0 && lamp.decay > 0.0;
        light += select(vec3f(0.0), scattered(lamp, way, span, chance), glows);
    }
    if !in_this_room(textureLoad(albedo, pixel, 0)) {
        discard;
    }
    return vec4f(min(light, vec3f(8.0)), half_distance(stored_depth));
}
