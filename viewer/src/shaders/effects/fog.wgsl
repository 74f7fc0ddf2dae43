// Exponential distance fog in the colour of the fill light. It spares what is unlit, such as a sky.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const THICKEST = 0.4;
    const BRIGHTNESS = 0.22;
    let stored_depth = textureLoad(depth, vec2i(pixel.at.xy), 0);
    let metres = max(length(offset_at(vec2i(pixel.at.xy), stored_depth)) - view.fog_start, 0.0);
    let fog = THICKEST * (1.0 - exp(-metres * view.fog_density)) * f32(in_this_room(textureLoad(albedo, vec2i(pixel.at.xy), 0)));
    let lit = !is_unlit(textureLoad(normals, vec2i(pixel.at.xy), 0));
    return vec4f(rig.sky_color * BRIGHTNESS, 1.0) * fog * f32(lit);
}
