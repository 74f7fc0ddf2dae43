// Where a surface lies in the key's and the lamps' shadow maps. Depth is reversed in both.

struct Receiver {
    uv: vec2f,
    depth: f32,
    // The change of the surface's own depth per texel, so that a wide filter does not shade it.
    slope: vec2f,
    // The part of the map that taps must stay in: its lowest corner, then its highest.
    tile: vec4f,
}

fn key_receiver(position: vec3f, normal: vec3f) -> Receiver {
    const LIFT = 1.8;
    let clip = (rig.key_from_room * vec4f(position + normal * rig.key_texel * LIFT, 1.0)).xyz;
    let half_side = 0.5 * rig.key_texel * f32(textureDimensions(key_shadows).x);
    let lean = (rig.key_from_room * vec4f(normal, 0.0)).xy * half_side / max(dot(normal, rig.to_key), 0.15);
    let slope = lean * vec2f(-1.0, 1.0) * rig.key_texel / rig.key_depth;
    return Receiver(clip.xy * vec2f(0.5, -0.5) + 0.5, max(clip.z, 0.0), slope, vec4f(0.0, 0.0, 0.9999, 0.9999));
}

// A row of the atlas holds a lamp's six faces: +X, -X, +Y, -Y, +Z, -Z. Each has the next axis to
// its right, mirrored where it looks along a positive one, and the one after that up.
fn lamp_receiver(lamp: Lamp, position: vec3f, normal: vec3f) -> Receiver {
    const LIFT = 2.0;
    let metres = distance(position, lamp.position);
    let offset = position - lamp.position + normal * metres * LAMP_TEXEL * LIFT;
    let size = abs(offset);
    var turned = vec4f(offset, 4.0);
    var lean = normal.xy;
    if size.x >= max(size.y, size.z) {
        turned = vec4f(offset.yzx, 0.0);
        lean = normal.yz;
    } else if size.y >= size.z {
        turned = vec4f(offset.zxy, 2.0);
        lean = normal.zx;
    }
    let mirror = vec2f(-sign(turned.z), -1.0);
    let within = turned.xy * mirror / abs(turned.z) * (0.5 / LAMP_SHADOW_LENS) + 0.5;
    let texel = 1.0 / vec2f(textureDimensions(lamp_shadows));
    let face = LAMP_SHADOW_SIZE * texel;
    let corner = vec2f(turned.w + f32(turned.z < 0.0), max(lamp.shadow_row, 0.0)) * face;
    let slope = lean * mirror * (LAMP_SHADOW_NEAR * LAMP_TEXEL) / min(dot(normal, offset), -0.1 * metres - 1e-4);
    return Receiver(corner + within * face, LAMP_SHADOW_NEAR / abs(turned.z), slope, vec4f(corner + texel, corner + face - texel));
}

// The tangent of the angle that a texel of a lamp's map covers.
const LAMP_TEXEL = 2.0 * LAMP_SHADOW_LENS / LAMP_SHADOW_SIZE;
