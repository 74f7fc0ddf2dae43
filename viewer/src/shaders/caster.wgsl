// Draws depth alone, from the light whose matrix is the instance.

struct Varyings {
    @builtin(position) at: vec4f,
    @location(0) uv: vec2f,
    @location(1) alpha: f32,
}

@vertex
fn vertex(
    @location(0) position: vec3f,
    @location(2) uv: vec2f,
    @location(3) color: vec4f,
    @location(4) x: vec4f,
    @location(5) y: vec4f,
    @location(6) z: vec4f,
    @location(7) w: vec4f,
) -> Varyings {
    return Varyings(mat4x4f(x, y, z, w) * vec4f(position, 1.0), uv, color.a);
}

@fragment
fn cut_out(in: Varyings) {
    if material_alpha(textureSample(color_map, color_sampler, in.uv).a, in.alpha) < material.cutoff {
        discard;
    }
}
