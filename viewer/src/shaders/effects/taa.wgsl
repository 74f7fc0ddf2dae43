// Temporal anti-aliasing, after Karis, "High Quality Temporal Supersampling" (2014): blends each
// jittered frame into those before it, which are moved along the motion vectors and kept within
// the colours that the pixel's neighbours now have.

// Light is averaged as the eye will see it, or one bright sample would outweigh the rest.
fn compress(color: vec4f) -> vec4f {
    return vec4f(color.rgb / (1.0 + max(color.r, max(color.g, color.b))), color.a);
}

fn expand(color: vec4f) -> vec4f {
    return vec4f(color.rgb / max(1.0 - max(color.r, max(color.g, color.b)), 1e-4), color.a);
}

// While nothing changes, the picture is the plain mean of its frames.
@fragment
fn accumulate(pixel: Pixel) -> @location(0) vec4f {
    let now = textureLoad(composite, vec2i(pixel.at.xy), 0);
    let before = textureLoad(history, vec2i(pixel.at.xy), 0);
    return select(expand(mix(compress(before), compress(now), view.fresh)), now, view.fresh == 1.0);
}

// A Catmull-Rom filter in five bilinear taps (Jimenez 2016), since a bilinear one blurs in motion.
fn history_at(uv: vec2f) -> vec4f {
    let middle = floor(uv * view.size - 0.5) + 0.5;
    let t = uv * view.size - middle;
    let before = t * (t * (1.0 - 0.5 * t) - 0.5);
    let after = t * t * (0.5 * t - 0.5);
    let inner = 1.0 - before - after;
    let at = middle + t * (0.5 + t * (2.0 - 1.5 * t)) / inner;
    var taps = array(
        vec3f(at, inner.x * inner.y),
        vec3f(middle.x - 1.0, at.y, before.x * inner.y),
        vec3f(middle.x + 2.0, at.y, after.x * inner.y),
        vec3f(at.x, middle.y - 1.0, inner.x * before.y),
        vec3f(at.x, middle.y + 2.0, inner.x * after.y),
    );
    var sum = vec4f(0.0);
    var weight = 0.0;
    for (var tap = 0; tap < 5; tap++) {
        sum += compress(textureSampleLevel(history, bilinear, taps[tap].xy / view.size, 0.0)) * taps[tap].z;
        weight += taps[tap].z;
    }
    return sum / weight;
}

@fragment
fn reproject(pixel: Pixel) -> @location(0) vec4f {
    var low = vec4f(1.0);
    var high = vec4f(0.0);
    // An edge moves with what is in front.
    var nearest = vec3f(0.0, 0.0, 1e9);
    for (var tap = 0; tap < 9; tap++) {
        let other = on_screen(vec2i(pixel.at.xy) + vec2i(tap % 3, tap / 3) - 1);
        let color = compress(textureLoad(composite, other, 0));
        let moved = textureLoad(motion, other, 0).xyz;
        low = min(low, color);
        high = max(high, color);
        nearest = select(nearest, moved, moved.z < nearest.z);
    }
    let was = pixel.uv - nearest.xy;
    let fresh = select(1.0, view.fresh, all(was == saturate(was)));
    let now = compress(textureLoad(composite, vec2i(pixel.at.xy), 0));
    return expand(mix(clamp(history_at(was), low, high), now, fresh));
}
