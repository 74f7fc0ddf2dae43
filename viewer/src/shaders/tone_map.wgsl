// Turns the composite's light into a picture. This is the one place that tone-maps and encodes.

// A dark studio wall, a little lighter behind the model.
fn background(uv: vec2f) -> vec3f {
    const MIDDLE = vec3f(0.020, 0.027, 0.042);
    const RIM = vec3f(0.008, 0.010, 0.017);
    return mix(MIDDLE, RIM, smoothstep(0.1, 0.75, distance(uv, vec2f(0.5, 0.45))));
}

fn encode_srgb(linear: vec3f) -> vec3f {
    return select(1.055 * pow(linear, vec3f(1.0 / 2.4)) - 0.055, 12.92 * linear, linear <= vec3f(0.0031308));
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    var scene = textureLoad(composite, vec2i(pixel.at.xy), 0);
    if view.debug == DEBUG_COMPOSITE_ALPHA {
        return vec4f(vec3f(scene.a), 1.0);
    }
    if view.debug == DEBUG_STOREY_ALPHA {
        return scene;
    }
    if enabled(EFFECT_TILT_SHIFT) {
        let blurred = textureSampleLevel(defocused, bilinear, pixel.uv, 0.0);
        scene = mix(scene, blurred, smoothstep(0.4, 1.8, blur_radius(pixel.uv)));
    }
    var color = scene.rgb + background(pixel.uv) * (1.0 - scene.a);
    color += textureSampleLevel(bloom, bilinear, pixel.uv, 0.0).rgb * strength(EFFECT_BLOOM);
    color *= view.exposure;
    if enabled(EFFECT_GRADE) {
        color = grade(color);
    }
    if enabled(EFFECT_VIGNETTE) {
        color *= vignette(pixel.uv);
    }
    if enabled(EFFECT_TONEMAP) {
        color = aces(color);
    }
    // Under half a step of noise keeps dark gradients from banding.
    let dither = (pixel_noise(pixel.at.xy) - 0.5) * (0.9 / 255.0);
    return vec4f(encode_srgb(saturate(color)) + dither, 1.0);
}
