// The vertex stage of the shell and the stand-ins, and their materials at a pixel.

struct Varyings {
    @builtin(position) @invariant at: vec4f,
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) uv: vec2f,
    @location(3) color: vec4f,
}

@vertex
fn vertex(
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) uv: vec2f,
    @location(3) color: vec4f,
) -> Varyings {
    let linear = vec4f(color.rgb * color.rgb, color.a);
    return Varyings(view.clip_from_room * vec4f(position, 1.0), position, normal, uv / material.size, linear);
}

// A material with its maps applied. Normals are on the side that is seen.
struct Sample {
    color: vec3f,
    alpha: f32,
    geometric_normal: vec3f,
    normal: vec3f,
    roughness: f32,
    metal: f32,
    emissive: vec3f,
}

// A tangent frame from screen derivatives, after Schüler, "Normal Mapping without Precomputed
// Tangents" (2006). Y points up the picture, also where that is mirrored.
fn tangent_frame(position: vec3f, uv: vec2f, normal: vec3f) -> mat3x3f {
    let along_x = cross(dpdy(position), normal);
    let along_y = cross(normal, dpdx(position));
    let winding = sign(dot(dpdx(position), along_x));
    let u = along_x * dpdx(uv.x) + along_y * dpdy(uv.x);
    let v = along_x * dpdx(uv.y) + along_y * dpdy(uv.y);
    return mat3x3f(u * winding / max(length(u), 1e-20), -v * winding / max(length(v), 1e-20), normal);
}

fn map_uv(index: u32, uv: vec2f) -> vec2f {
    return vec4f(uv, 1.0, 0.0) * material.transforms[index];
}

// An absent map is skipped by a loop's condition, since a software adapter runs both sides of an `if`.
fn read_map(index: u32, map: texture_2d<f32>, wrap: sampler, uv: vec2f, absent: vec3f) -> vec3f {
    var texel = absent;
    for (var reads = (material.maps >> index) & 1u; reads > 0u; reads--) {
        texel = textureSample(map, wrap, map_uv(index, uv)).rgb;
    }
    return texel;
}

fn sample_material(in: Varyings, front: bool) -> Sample {
    let side = select(-1.0, 1.0, front);
    let outward = normalize(in.normal + vec3f(0.0, 1e-9, 0.0));
    let texel = textureSample(color_map, color_sampler, in.uv);
    let bump = read_map(0u, normal_map, normal_sampler, in.uv, vec3f(0.5, 0.5, 1.0)) * 2.0 - 1.0;
    let bent = vec3f(bump.xy * material.normal_scale, max(bump.z, 0.01));
    let factors = read_map(1u, metal_roughness_map, metal_roughness_sampler, in.uv, vec3f(1.0));
    let emission = read_map(2u, emissive_map, emissive_sampler, in.uv, vec3f(1.0));
    return Sample(
        material.tint * in.color.rgb * texel.rgb,
        material_alpha(texel.a, in.color.a),
        outward * side,
        normalize(tangent_frame(in.position, map_uv(0u, in.uv), outward) * bent) * side,
        material.roughness * factors.g,
        material.metal * factors.b,
        material.emissive * select(emission, in.color.rgb, material.stand_in != 0u),
    );
}

// Where the normal turns within a pixel a highlight would sparkle (Kaplanyan et al. 2016).
fn filter_roughness(roughness: f32, normal: vec3f) -> f32 {
    let turn = dot(dpdx(normal), dpdx(normal)) + dot(dpdy(normal), dpdy(normal));
    return min(sqrt(roughness * roughness + 2.0 * turn), 1.0);
}

fn is_cut_away(position: vec3f) -> bool {
    return above_roof_cut(position) && material.role != ROLE_BACKDROP;
}
