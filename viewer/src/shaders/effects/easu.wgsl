// Edge-adaptive spatial upsampling, after AMD's description of FidelityFX Super Resolution 1
// (Lottes and Garcia, 2021): twelve taps under a Lanczos-like kernel that is stretched along the
// local edge, and clamped to the nearest four texels so that it cannot ring.

fn texel(at: vec2i) -> vec3f {
    return textureLoad(source, on_screen(at), 0).rgb;
}

// How steadily three values in a row rise or fall: 1 on an edge, 0 on a thin line.
fn steadiness(before: f32, here: f32, after: f32) -> f32 {
    let steady = saturate(abs(after - before) / max(max(abs(after - here), abs(here - before)), 1e-5));
    return steady * steady;
}

// The gradient at a texel, and how much of an edge it is.
fn edge_at(at: vec2i) -> vec3f {
    let here = luminance(texel(at));
    let before = vec2f(luminance(texel(at - vec2i(1, 0))), luminance(texel(at - vec2i(0, 1))));
    let after = vec2f(luminance(texel(at + vec2i(1, 0))), luminance(texel(at + vec2i(0, 1))));
    return vec3f(after - before, 0.5 * (steadiness(before.x, here, after.x) + steadiness(before.y, here, after.y)));
}

// Approximates Lanczos 2 from a squared distance. `window` sets the depth of the negative lobe.
fn kernel(distance_squared: f32, window: f32) -> f32 {
    let x = min(distance_squared, 1.0 / window);
    let base = 0.4 * x - 1.0;
    return (25.0 / 16.0 * base * base - 9.0 / 16.0) * (window * x - 1.0) * (window * x - 1.0);
}

fn upscale(uv: vec2f) -> vec3f {
    let place = uv * view.size - 0.5;
    let origin = vec2i(floor(place));
    let within = fract(place);
    var edge = vec3f(0.0);
    var low = vec3f(1.0);
    var high = vec3f(0.0);
    for (var corner = 0; corner < 4; corner++) {
        let offset = vec2i(corner & 1, corner >> 1u);
        let share = 1.0 - abs(vec2f(offset) - within);
        edge += edge_at(origin + offset) * share.x * share.y;
        low = min(low, texel(origin + offset));
        high = max(high, texel(origin + offset));
    }
    let across = select(normalize(edge.xy), vec2f(1.0, 0.0), dot(edge.xy, edge.xy) < 3e-5);
    let strength = edge.z * edge.z;
    let stretch = mix(vec2f(1.0), vec2f(1.0 / max(abs(across.x), abs(across.y)), 0.5), strength);
    let window = mix(0.5, 0.21, strength);

    // The 4x4 block without its corners, one index in each hexadecimal digit.
    const TAPS = vec2u(0x765421u, 0xedba98u);
    var sum = vec4f(0.0);
    for (var tap = 0u; tap < 12u; tap++) {
        let index = i32((select(TAPS.x, TAPS.y, tap >= 6u) >> (tap % 6u * 4u)) & 15u);
        let offset = vec2i(index & 3, index >> 2u) - 1;
        let away = vec2f(offset) - within;
        let turned = vec2f(dot(away, across), dot(away, vec2f(-across.y, across.x))) * stretch;
        sum += vec4f(texel(origin + offset), 1.0) * kernel(dot(turned, turned), window);
    }
    return clamp(sum.rgb / sum.a, low, high);
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    return vec4f(upscale(pixel.uv), 1.0);
}

// What stands in at full render scale, or with the effect off.
@fragment
fn stretch_plainly(pixel: Pixel) -> @location(0) vec4f {
    return textureSampleLevel(source, bilinear, pixel.uv, 0.0);
}
