// Keeps a storey's alpha as it was before its effects.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    return vec4f(textureLoad(storey, vec2i(pixel.at.xy), 0).a);
}
