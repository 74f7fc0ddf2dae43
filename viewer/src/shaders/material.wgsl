// A material's numbers and maps.

struct Material {
    tint: vec3f,
    roughness: f32,
    emissive: vec3f,
    metal: f32,
    // The span of texture coordinates that one repeat covers, and its pattern's period.
    size: vec2f,
    period: vec2f,
    // Multiplies the alpha of the colour map and the vertices.
    opacity: f32,
    // The alpha from which it is solid; zero if alpha is not used.
    cutoff: f32,
    transmission: f32,
    normal_scale: f32,
    // Whether it is a base material, whose tiling is broken up and whose alpha is roughness.
    base: u32,
    // Whether the viewer built it. Its vertex colours then tint its emission too.
    stand_in: u32,
    // Whether it is blended where it is not solid.
    blended: u32,
    unlit: u32,
    substance: u32,
    role: u32,
    unseen: u32,
    // A bit each for the normal, metal-roughness and emissive maps that a level's material has.
    maps: u32,
    // For each of those, the rows that give its coordinates from `(u, v, 1, 0)`.
    transforms: array<mat2x4f, 3>,
}

@group(1) @binding(0) var<uniform> material: Material;
@group(1) @binding(1) var color_map: texture_2d<f32>;
@group(1) @binding(2) var normal_map: texture_2d<f32>;
@group(1) @binding(3) var metal_roughness_map: texture_2d<f32>;
@group(1) @binding(4) var emissive_map: texture_2d<f32>;
@group(1) @binding(5) var color_sampler: sampler;
@group(1) @binding(6) var normal_sampler: sampler;
@group(1) @binding(7) var metal_roughness_sampler: sampler;
@group(1) @binding(8) var emissive_sampler: sampler;

fn material_alpha(of_texel: f32, of_vertex: f32) -> f32 {
    return select(1.0, material.opacity * of_texel * of_vertex, material.cutoff > 0.0);
}
