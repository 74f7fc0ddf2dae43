// Copies the picture to the screen, under the premultiplied text panel.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    // The panel grows by whole steps, so that its letters stay sharp and readable.
    const LINES_PER_STEP = 900u;
    let color = textureLoad(source, vec2i(pixel.at.xy), 0).rgb;
    let texel = vec2u(pixel.at.xy) / (1u + textureDimensions(source).y / LINES_PER_STEP);
    var text = vec4f(0.0);
    if all(texel < textureDimensions(panel)) {
        text = textureLoad(panel, texel, 0);
    }
    return vec4f(text.rgb + color * (1.0 - text.a), 1.0);
}
