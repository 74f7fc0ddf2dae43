// From outside, nothing is drawn above a ceiling that has a roof over it.

@group(0) @binding(2) var roof_cuts: texture_2d<f32>;

fn above_roof_cut(position: vec3f) -> bool {
    let cell = vec2i((position.xz - view.plan_corner) * view.plan_scale);
    let last = vec2i(textureDimensions(roof_cuts)) - 1;
    return view.outside > 0.0 && position.y > textureLoad(roof_cuts, clamp(cell, vec2i(0), last), 0).r;
}
