// Noise in space, for what is finer than the grunge. It needs no texture and no projection.
//
// Each octave multiplies waves along three turned axes by waves of another length that they bend.

const GRIME_NOISE_AXES = mat3x3f(0.62, 0.54, -0.57, -0.13, 0.79, 0.6, 0.78, -0.3, 0.55);

// Nearly a sine, of period 1, made of two parabolas.
fn grime_wave(cycles: vec4f) -> vec4f {
    let x = 2.0 * fract(cycles) - 1.0;
    return 4.0 * x * (1.0 - abs(x));
}

// Four octaves at these frequencies, each with a mean of 0 and a deviation of 0.9.
fn grime_noise(point: vec3f, frequencies: vec4f) -> vec4f {
    let turned = GRIME_NOISE_AXES * point;
    let x = turned.x * frequencies;
    let y = turned.y * frequencies;
    let z = turned.z * frequencies;
    let first = mat3x4f(grime_wave(x), grime_wave(y), grime_wave(z));
    return first[0] * grime_wave(0.618 * y + 0.23 * first[2] + 0.3)
        + first[1] * grime_wave(0.618 * z + 0.23 * first[0] + 0.3)
        + first[2] * grime_wave(0.618 * x + 0.23 * first[1] + 0.3);
}

// How much of each octave a pixel of this size can show.
fn grime_resolved(frequencies: vec4f, footprint: f32) -> vec4f {
    return saturate(1.6 - 3.5 * frequencies * footprint);
}
