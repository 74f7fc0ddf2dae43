// Blurs the six views of a room's probe into its environment map, once for each roughness.

// The views lie side by side: +X, -X, +Y, -Y, +Z, -Z, each turned as the viewer's camera would be.
fn seen_along(way: vec3f) -> vec3f {
    let size = abs(way);
    let axis = select(select(2.0, 1.0, size.y >= size.z), 0.0, size.x >= max(size.y, size.z));
    let forward = sign(way) * vec3f(vec3f(0.0, 1.0, 2.0) == vec3f(axis));
    let right = vec3f(abs(forward.y) - forward.z, 0.0, forward.x);
    let across = vec2f(dot(way, right), -dot(way, cross(right, forward))) / dot(way, forward);
    let edge = 0.5 / f32(textureDimensions(faces).y);
    let within = clamp(across * 0.5 + 0.5, vec2f(edge), vec2f(1.0 - edge));
    let face = 2.0 * axis + f32(dot(forward, vec3f(1.0)) < 0.0);
    return textureSampleLevel(faces, bilinear, vec2f((face + within.x) / 6.0, within.y), 0.0).rgb;
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    let square = floor(pixel.at.y / PROBE_SIZE);
    let normal = from_octahedron((pixel.at.xy - vec2f(0.5, 0.5 + square * PROBE_SIZE)) / (PROBE_SIZE - 1.0) * 2.0 - 1.0);
    let roughness = square / (PROBE_LEVELS - 1.0);
    let alpha = roughness * roughness;
    let tangent = normalize(cross(normal, vec3f(0.3, 0.1, 0.9487)) + vec3f(0.0, 1e-6, 0.0));
    // The lighting gives flames and the sun their own highlights, and few taps would make them specks.
    let brightest = mix(6.0, 1.5, sqrt(roughness));
    let taps = 1 + 24 * i32(square);
    var turn = vec2f(1.0, 0.0);
    var sum = vec4f(0.0);
    for (var tap = 0; tap < taps; tap++) {
        // A half vector drawn from GGX's distribution.
        let chance = f32(tap) / f32(taps);
        let cosine_squared = (1.0 - chance) / (1.0 + (alpha * alpha - 1.0) * chance);
        let aside = (tangent * turn.x + cross(normal, tangent) * turn.y) * sqrt(saturate(1.0 - cosine_squared));
        let way = reflect(-normal, normal * sqrt(cosine_squared) + aside);
        sum += vec4f(min(seen_along(way), vec3f(brightest)), 1.0) * saturate(dot(way, normal));
        turn = golden_turn(turn);
    }
    return sum / sum.a;
}
