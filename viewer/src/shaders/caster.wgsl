// Draws depth alone, from the light whose matrix is the instance.

@vertex
fn vertex(
    @location(0) position: vec3f,
    @location(1) x: vec4f,
    @location(2) y: vec4f,
    @location(3) z: vec4f,
    @location(4) w: vec4f,
) -> @builtin(position) vec4f {
    return mat4x4f(x, y, z, w) * vec4f(position, 1.0);
}
