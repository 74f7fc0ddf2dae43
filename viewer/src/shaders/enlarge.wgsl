// Reads a target that is `scale` times smaller and has distance in alpha, leaving out texels that
// lie at another depth (Kopf et al., "Joint Bilateral Upsampling", 2007).
fn enlarged(small: texture_2d<f32>, pixel: vec2i, scale: f32, metres: f32) -> vec3f {
    let last = vec2i(textureDimensions(small)) - 1;
    let at = vec2f(pixel) / scale;
    var sum = vec4f(0.0);
    for (var corner = 0; corner < 4; corner++) {
        let texel = vec2i(at) + vec2i(corner & 1, corner >> 1u);
        let near = 1.02 - abs(vec2f(texel) - at);
        let found = textureLoad(small, min(texel, last), 0);
        sum += vec4f(found.rgb, 1.0) * near.x * near.y / (0.01 + abs(found.a - metres) / metres);
    }
    return sum.rgb / sum.a;
}
