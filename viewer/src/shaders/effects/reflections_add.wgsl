// Blurs the traced reflections by roughness, and weighs them by Fresnel's law.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const HEAD_ON = 0.06;
    let stored_material = textureLoad(material, vec2i(pixel.at.xy), 0);
    var light = vec3f(0.0);
    if gloss(stored_material.r) > 0.0 {
        // Rough reflections stretch up and down the picture.
        let spread = vec2f(0.004, 0.016) * stored_material.r;
        for (var tap = 0; tap < 6; tap++) {
            let offset = vec2f(f32(tap & 1) * 2.0 - 1.0, f32(tap) * 0.4 - 1.0) * spread;
            light += textureSampleLevel(source, bilinear, pixel.uv + offset, 0.0).rgb / 6.0;
        }
        let facing = saturate(-dot(normalize(ray_through(pixel.uv)), unpack_normal(stored_material.ba)));
        let of_metal = textureLoad(albedo, vec2i(pixel.at.xy), 0).rgb;
        light *= mix(mix(vec3f(HEAD_ON), of_metal, stored_material.g), vec3f(1.0), pow(1.0 - facing, 5.0));
        light *= traced_share(stored_material.r, stored_material.g) * strength(EFFECT_REFLECTIONS);
    }
    return vec4f(light, 0.0);
}
