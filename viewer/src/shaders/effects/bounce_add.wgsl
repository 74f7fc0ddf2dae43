// Lights each surface with the bounce that was gathered around it.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    // The fill light already stands for the rest.
    const SHARE = 0.6;
    let at = vec2i(pixel.at.xy);
    let light = enlarged(source, at, 4.0, half_distance(textureLoad(depth, at, 0)));
    let diffuse = textureLoad(albedo, at, 0).rgb * (1.0 - textureLoad(material, at, 0).g);
    return vec4f(light * diffuse * f32(!is_unlit(textureLoad(normals, at, 0))) * SHARE * strength(EFFECT_BOUNCE), 0.0);
}
