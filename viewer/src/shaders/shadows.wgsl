// Percentage-closer filtering (Reeves et al. 1987) of the key's and the lamps' shadow maps.
//
// Taps are skipped by a loop's condition, since a software adapter runs both sides of an `if`.

// The way to a filter's first tap. Filters that are wide turn it from pixel to pixel.
fn first_tap(pixel: vec2f) -> vec2f {
    let angle = 2.0 * PI * sample_noise(pixel) * f32(enabled(EFFECT_SOFT_SHADOWS));
    return vec2f(cos(angle), sin(angle));
}

// The share of a disc of `radius` texels that is in shadow.
fn blocked(map: texture_depth_2d, receiver: Receiver, radius: f32, first: vec2f, taps: i32) -> f32 {
    let texel = 1.0 / vec2f(textureDimensions(map));
    let share = 1.0 / f32(max(taps, 1));
    var way = first * radius;
    var sum = 0.0;
    for (var tap = 0; tap < taps; tap++) {
        let aside = way * sqrt((f32(tap) + 0.5) * share);
        let uv = clamp(receiver.uv + aside * texel, receiver.tile.xy, receiver.tile.zw);
        sum += 1.0 - textureSampleCompareLevel(map, shadow_test, uv, max(receiver.depth + dot(aside, receiver.slope), 0.0));
        way = golden_turn(way);
    }
    return sum * share;
}

fn key_blocked(position: vec3f, normal: vec3f, first: vec2f) -> f32 {
    const TAPS = 10;
    const RADIUS = 2.6;
    let receiver = key_receiver(position, normal);
    let radius = select(RADIUS, key_penumbra(receiver, first), enabled(EFFECT_SOFT_SHADOWS));
    // A backdrop reaches past the map.
    let wanted = enabled(EFFECT_SHADOWS) && all(abs(receiver.uv - 0.5) < vec2f(0.5));
    return blocked(key_shadows, receiver, radius, first, TAPS * i32(wanted));
}

fn lamp_blocked(lamp: Lamp, position: vec3f, normal: vec3f, first: vec2f, wanted: bool) -> f32 {
    const TAPS = 4;
    const RADIUS = 1.2;
    let receiver = lamp_receiver(lamp, position, normal);
    let radius = select(RADIUS, lamp_penumbra(receiver, first, wanted), enabled(EFFECT_SOFT_SHADOWS));
    return blocked(lamp_shadows, receiver, radius, first, TAPS * i32(wanted));
}
