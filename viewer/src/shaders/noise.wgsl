// Value noise, from -0.5 to 0.5.

fn lattice(cell: vec2i) -> f32 {
    var bits = bitcast<u32>(cell.x) * 0x9e3779b1u ^ bitcast<u32>(cell.y) * 0x85ebca6bu;
    bits = (bits ^ (bits >> 15u)) * 0x2c1b3c6du;
    return f32(bits >> 16u) / 65535.0 - 0.5;
}

fn value_noise(at: vec2f) -> f32 {
    let cell = vec2i(floor(at));
    let t = smoothstep(vec2f(0.0), vec2f(1.0), fract(at));
    let low = mix(lattice(cell), lattice(cell + vec2i(1, 0)), t.x);
    return mix(low, mix(lattice(cell + vec2i(0, 1)), lattice(cell + 1), t.x), t.y);
}
