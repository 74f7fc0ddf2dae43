// Percentage-closer filtering (Reeves et al. 1987) of the key's and the lamps' shadow maps.

fn key_visibility(position: vec3f, normal: vec3f) -> f32 {
    const TAPS = 10;
    const RADIUS = 2.6;
    const GOLDEN_ANGLE = 2.39996323;
    let place = key_shadow_place(position + normal * rig.key_texel * (RADIUS + 1.0));
    let texel = 1.0 / vec2f(textureDimensions(key_shadows));
    var lit = 0.0;
    for (var tap = 0; tap < TAPS; tap++) {
        let angle = f32(tap) * GOLDEN_ANGLE;
        let offset = vec2f(cos(angle), sin(angle)) * RADIUS * sqrt((f32(tap) + 0.5) / f32(TAPS));
        lit += textureSampleCompareLevel(key_shadows, shadow_test, place.xy + offset * texel, place.z);
    }
    return lit / f32(TAPS);
}

// A row of the atlas holds a lamp's six faces: +X, -X, +Y, -Y, +Z, -Z. Each has the next axis to
// its right, mirrored where it looks along a positive one, and the one after that up.
fn lamp_visibility(lamp: Lamp, position: vec3f, normal: vec3f) -> f32 {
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
    let a = vec2f(SPREAD, SPREAD) * texel;
    let b = vec2f(SPREAD, -SPREAD) * texel;
    return 0.25 * (textureSampleCompareLevel(lamp_shadows, shadow_test, uv + a, stored)
        + textureSampleCompareLevel(lamp_shadows, shadow_test, uv - a, stored)
        + textureSampleCompareLevel(lamp_shadows, shadow_test, uv + b, stored)
        + textureSampleCompareLevel(lamp_shadows, shadow_test, uv - b, stored));
}
