// Motion vectors. Only the camera moves, so depth tells where each pixel was in the frame before.
// Writes the way from there as a share of the picture, and the distance.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    let stored_depth = textureLoad(depth, vec2i(pixel.at.xy), 0);
    let before = view.last_clip_from_room * vec4f(view.eye + offset_at(vec2i(pixel.at.xy), stored_depth), 1.0);
    let was = before.xy / max(before.w, 1e-4) * vec2f(0.5, -0.5) + 0.5;
    // Where an upper storey has nothing, the motion of those below it stays.
    if stored_depth == 0.0 && view.storey > 0u {
        discard;
    }
    return vec4f(clamp(pixel.uv - view.jitter - was, vec2f(-2.0), vec2f(2.0)), half_distance(stored_depth), 1.0);
}
