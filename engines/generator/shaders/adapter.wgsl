// What both adapters add to the runtime's shaders. An engine draws in its scene's space, which
// need not be the baked one: the room may have been moved, turned or scaled.

// What an engine's standard material is lit with.
struct GrimeMaterial {
    color: vec3f,
    roughness: f32,
    // In the scene's space.
    normal: vec3f,
    metalness: f32,
    emission: vec3f,
    alpha: f32,
}

// From the scene's space to the baked one.
fn grime_placement() -> mat4x4f {
    return mat4x4f(
        bitcast<vec4f>(grime_words[GRIME_PLACEMENT]),
        bitcast<vec4f>(grime_words[GRIME_PLACEMENT + 1u]),
        bitcast<vec4f>(grime_words[GRIME_PLACEMENT + 2u]),
        bitcast<vec4f>(grime_words[GRIME_PLACEMENT + 3u]),
    );
}

fn grime_baked_normal(normal: vec3f) -> vec3f {
    return normalize((grime_placement() * vec4f(normal, 0.0)).xyz);
}

fn grime_scene_normal(normal: vec3f) -> vec3f {
    return normalize((vec4f(normal, 0.0) * grime_placement()).xyz);
}

// `kind` is the substance and the role.
fn grime_dress_material(position: vec3f, geometric_normal: vec3f, normal: vec3f, color: vec3f, roughness: f32, metalness: f32, kind: vec2f) -> GrimeMaterial {
    let at = (grime_placement() * vec4f(position, 1.0)).xyz;
    let bare = GrimeSurface(at, grime_baked_normal(geometric_normal), grime_baked_normal(normal), color, roughness);
    let dressed = grime_dress_as(bare, u32(kind.x), u32(kind.y));
    // Dirt and rust are not metal.
    let dulled = saturate((dressed.roughness - roughness) / max(1.0 - roughness, 0.01));
    return GrimeMaterial(dressed.color, dressed.roughness, grime_scene_normal(dressed.normal), metalness * (1.0 - dulled), vec3f(), 1.0);
}

fn grime_tiled(map: texture_2d<f32>, map_sampler: sampler, uv: vec2f, period: vec2f, geometric_normal: vec3f) -> vec4f {
    return grime_tile(grime_tiling(uv, period, grime_baked_normal(geometric_normal)), map, map_sampler);
}

// Gives the texel as a normal map would store it.
fn grime_tiled_normal(map: texture_2d<f32>, map_sampler: sampler, uv: vec2f, period: vec2f, geometric_normal: vec3f) -> vec4f {
    let normal = grime_tile_normal(grime_tiling(uv, period, grime_baked_normal(geometric_normal)), map, map_sampler);
    return vec4f(0.5 + 0.5 * normal, 1.0);
}

// The parameters are the members of a `GrimeDecalInput`.
fn grime_decal_material(position: vec3f, normal: vec3f, tangent: vec3f, uv: vec2f, color: vec4f, style: vec2u) -> GrimeMaterial {
    let decal = grime_decal(GrimeDecalInput(vec4f(), position, normal, tangent, uv, color, style));
    let surface = decal.surface;
    return GrimeMaterial(surface.color, surface.roughness, grime_scene_normal(surface.normal), 0.0, decal.emission, decal.alpha);
}

// The engine projects.
fn grime_world_to_clip(world: vec3f) -> vec4f {
    return vec4f(world, 0.0);
}

fn grime_bytes(word: u32) -> vec4u {
    return (vec4u(word) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u);
}

fn grime_halves(word: u32) -> vec2u {
    return vec2u(word & 65535u, word >> 16u);
}

// These two take a record as it is stored. The corner's `clip_position` is where to draw it, in
// the baked space; all of a hidden decal's corners are at one point.
fn grime_instance_corner(index: u32, head: vec4u, tail: vec4u) -> GrimeDecalInput {
    let position = bitcast<vec3f>(head.xyz);
    return grime_instance(index, GrimeInstance(position, unpack2x16snorm(head.w), grime_halves(tail.x), grime_bytes(tail.y), grime_bytes(tail.z), grime_halves(tail.w)));
}

fn grime_vertex_corner(head: vec4u, tail: vec4u) -> GrimeDecalInput {
    let position = bitcast<vec3f>(head.xyz);
    return grime_vertex(GrimeVertex(position, unpack2x16snorm(head.w), unpack2x16snorm(tail.x), unpack2x16unorm(tail.y), grime_bytes(tail.z), grime_halves(tail.w)));
}
