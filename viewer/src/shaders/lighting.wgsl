// Lights one room's part of the G-buffer.

// Reads the half-size occlusion, leaving out texels that lie at another depth.
fn ambient_visibility(pixel: vec2i, metres: f32) -> f32 {
    let last = vec2i(textureDimensions(occlusion)) - 1;
    var sum = vec2f(0.0);
    for (var corner = 0; corner < 4; corner++) {
        let texel = (pixel + vec2i(corner & 1, corner >> 1u)) / 2;
        let found = textureLoad(occlusion, min(texel, last), 0).rg;
        sum += vec2f(found.r, 1.0) / (0.01 + abs(found.g - metres) / metres);
    }
    return 1.0 - sum.x / sum.y;
}

fn light_at(pixel: vec2i, color: vec3f) -> vec3f {
    let stored_depth = textureLoad(depth, pixel, 0);
    let stored = textureLoad(material, pixel, 0);
    let normal = textureLoad(normals, pixel, 0);
    let position = view.eye + offset_at(pixel, stored_depth);
    let point = surface_point(position, normalize(normal.xyz), unpack_normal(stored.ba), color, stored.r, stored.g);
    return select(shade(point, ambient_visibility(pixel, axial_distance(stored_depth))), color, is_unlit(normal));
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    let surface = textureLoad(albedo, vec2i(pixel.at.xy), 0);
    var light = vec3f(0.0);
    if in_this_room(surface) {
        light = light_at(vec2i(pixel.at.xy), surface.rgb);
    }
    return vec4f(light, 0.0);
}
