// Lights one room's part of the G-buffer.

fn light_at(pixel: vec2i, color: vec3f) -> vec3f {
    let stored_depth = textureLoad(depth, pixel, 0);
    let stored = textureLoad(material, pixel, 0);
    let normal = textureLoad(normals, pixel, 0);
    let position = view.eye + offset_at(pixel, stored_depth);
    let point = surface_point(vec2f(pixel), position, normalize(normal.xyz), unpack_normal(stored.ba), color, stored.r, stored.g);
    let open = 1.0 - enlarged(occlusion, pixel, 2.0, axial_distance(stored_depth)).r;
    let traced = traced_share(stored.r, stored.g) * saturate(strength(EFFECT_REFLECTIONS));
    return select(shade(point, open, traced).light, color, is_unlit(normal));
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
