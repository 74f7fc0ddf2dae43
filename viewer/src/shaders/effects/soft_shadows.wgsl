// Contact-hardening shadows, after Fernando, "Percentage-Closer Soft Shadows" (2005): the filter
// is as wide as the penumbra of the mean blocker. Radii are in texels.

// Any less shows the map's texels.
const SHARPEST = 1.2;

// The mean depth by which what lies within `radius` is nearer to the light than the receiver.
fn blocker_lead(map: texture_depth_2d, receiver: Receiver, radius: f32, first: vec2f, taps: i32) -> f32 {
    let size = vec2f(textureDimensions(map));
    var way = first * radius / f32(max(taps - 1, 1));
    var sum = vec2f(0.0, 1e-6);
    for (var tap = 0; tap < taps; tap++) {
        let aside = way * f32(tap);
        let at = clamp(receiver.uv * size + aside, receiver.tile.xy * size, receiver.tile.zw * size);
        let lead = textureLoad(map, vec2i(at), 0) - receiver.depth - dot(aside, receiver.slope);
        sum += vec2f(lead, 1.0) * f32(lead > 0.0);
        way = golden_turn(way);
    }
    return sum.x / sum.y;
}

fn key_penumbra(receiver: Receiver, first: vec2f) -> f32 {
    const TAPS = 6;
    // The tangent of the light's angular radius, indoors and for the sun; the widest blur in metres.
    const BREADTH = vec2f(0.04, 0.014);
    const WIDEST = 0.16;
    let scale = strength(EFFECT_SOFT_SHADOWS) / rig.key_texel;
    let widest = max(WIDEST * scale, 2.0);
    let metres = rig.key_depth * blocker_lead(key_shadows, receiver, widest, first, TAPS * i32(scale > 0.0));
    return clamp(metres * mix(BREADTH.x, BREADTH.y, rig.open_air) * scale, SHARPEST, widest);
}

fn lamp_penumbra(receiver: Receiver, first: vec2f, wanted: bool) -> f32 {
    const TAPS = 3;
    // The radius of a flame or a bulb, in metres.
    const SOURCE = 0.1;
    const WIDEST = 3.0;
    let scale = strength(EFFECT_SOFT_SHADOWS);
    let widest = max(WIDEST * scale, SHARPEST);
    let lead = blocker_lead(lamp_shadows, receiver, widest, first, TAPS * i32(wanted && scale > 0.0));
    return clamp(lead * scale * (SOURCE / (LAMP_SHADOW_NEAR * LAMP_TEXEL)), SHARPEST, widest);
}
