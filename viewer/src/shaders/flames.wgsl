// Flames: cards that face the camera, shaped by rising noise, and premultiplied.

struct Card {
    @builtin(position) at: vec4f,
    // x from -1 to 1 across the card; y from 0 at the flame's root to 1 at its tip.
    @location(0) place: vec2f,
    @location(1) @interpolate(flat) seed: f32,
    @location(2) @interpolate(flat) height: f32,
}

@vertex
fn vertex(@builtin(vertex_index) index: u32, @location(0) flame: vec4f) -> Card {
    const HALF_WIDTH = 0.42;
    let corner = (0x312210u >> (index * 4u)) & 3u;
    let place = vec2f(f32(corner & 1u) * 2.0 - 1.0, f32(corner >> 1u) * 1.15 - 0.15);
    let rise = normalize(view.up + vec3f(0.0, 1.0, 0.0));
    let position = flame.xyz + (view.right * place.x * HALF_WIDTH + rise * place.y) * flame.w;
    let seed = fract(dot(flame.xyz, vec3f(7.31, 3.17, 5.93))) * 40.0;
    return Card(view.clip_from_room * vec4f(position, 1.0), place, seed, flame.w);
}

@fragment
fn fragment(card: Card) -> @location(0) vec4f {
    const EDGE = vec3f(2.2, 0.32, 0.03);
    const BODY = vec3f(5.0, 1.7, 0.18);
    const CORE = vec3f(9.0, 5.6, 1.7);
    let y = card.place.y;
    // A candle burns smoothly and a log fire raggedly.
    let ragged = smoothstep(0.05, 0.5, card.height) * 0.85 + 0.15;
    let drift = vec2f(card.place.x * 1.8 + card.seed, y * 2.6 - view.time * 3.0);
    let sway = value_noise(drift * vec2f(0.4, 1.0)) * 1.1 * ragged * max(y, 0.0);
    let tongues = (value_noise(drift * vec2f(2.2, 1.3)) + 0.5 * value_noise(drift * 4.1)) * ragged;
    let girth = sqrt(saturate((y + 0.15) * 3.0)) * (1.0 - 0.72 * saturate(y));
    let shape = 1.0 - length(vec2f((card.place.x + sway) / max(girth * 0.8, 0.01), y * 1.05));
    let border = saturate((1.0 - abs(card.place.x)) * 6.0) * saturate((1.0 - y) * 8.0);
    let heat = saturate(shape + tongues * (0.2 + 0.7 * y)) * border;

    let behind = axial_distance(textureLoad(depth, vec2i(card.at.xy), 0)) - axial_distance(card.at.z);
    let alpha = smoothstep(0.0, 0.35, heat) * saturate(behind / (0.15 * card.height) + 0.5);
    let color = mix(mix(EDGE, BODY, smoothstep(0.15, 0.5, heat)), CORE, smoothstep(0.5, 0.95, heat));
    return vec4f(color, 1.0) * alpha * step(0.002, alpha);
}
