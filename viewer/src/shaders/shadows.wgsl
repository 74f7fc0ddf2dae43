// Percentage-closer filtering (Reeves et al. 1987) of the key's and the lamps' shadow maps.
//
// Taps are skipped by a loop's condition, since a software adapter runs both sides of an `if`.

fn key_blocked(position: vec3f, normal: vec3f) -> f32 {
    const TAPS = 10;
    const RADIUS = 2.6;
    const GOLDEN_ANGLE = 2.39996323;
    let place = key_shadow_place(position + normal * rig.key_texel * (RADIUS + 1.0));
    let texel = 1.0 / vec2f(textureDimensions(key_shadows));
    var blocked = 0.0;
    for (var tap = 0; tap < TAPS && enabled(EFFECT_SHADOWS); tap++) {
        let angle = f32(tap) * GOLDEN_ANGLE;
        let offset = vec2f(cos(angle), sin(angle)) * RADIUS * sqrt((f32(tap) + 0.5) / f32(TAPS));
        blocked += 1.0 - textureSampleCompareLevel(key_shadows, shadow_test, place.xy + offset * texel, max(place.z, 0.0));
    }
    // A backdrop reaches past the map.
    return blocked / f32(TAPS) * f32(all(abs(place.xy - 0.5) < vec2f(0.5)));
}

// A row of the atlas holds a lamp's six faces: +X, -X, +Y, -Y, +Z, -Z. Each has the next axis to
// its right, mirrored where it looks along a positive one, and the one after that up.
fn lamp_blocked(lamp: Lamp, position: vec3f, normal: vec3f, wanted: bool) -> f32 {
    const SPREAD = 0.6;
    let texel_angle = 2.0 * LAMP_SHADOW_LENS / LAMP_SHADOW_SIZE;
    let offset = position - lamp.position + normal * distance(position, lamp.position) * texel_angle * 2.0;
    let size = abs(offset);
    var turned = vec4f(offset, 4.0);
    if size.x >= max(size.y, size.z) {
        turned = vec4f(offset.yzx, 0.0);
    } else if size.y >= size.z {
        turned = vec4f(offset.zxy, 2.0);
    }
    let face = turned.w + f32(turned.z < 0.0);
    let within = vec2f(turned.x / -turned.z, -turned.y / abs(turned.z)) * (0.5 / LAMP_SHADOW_LENS) + 0.5;
    let texel = 1.0 / vec2f(textureDimensions(lamp_shadows));
    let uv = (vec2f(face, lamp.shadow_row) + within) * LAMP_SHADOW_SIZE * texel;
    let stored = LAMP_SHADOW_NEAR / abs(turned.z);
    var blocked = 0.0;
    for (var tap = 0; tap < 4 && wanted; tap++) {
        let aside = (vec2f(f32(tap & 1), f32(tap >> 1u)) * 2.0 - 1.0) * SPREAD * texel;
        blocked += 1.0 - textureSampleCompareLevel(lamp_shadows, shadow_test, uv + aside, stored);
    }
    return blocked / 4.0;
}
