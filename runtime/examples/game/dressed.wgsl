// All the WGSL that the game adds to adopt grime.

@fragment
fn dressed(in: Corner) -> @location(0) vec4f {
    let up = normalize(in.normal);
    let tiling = grime_tiling(in.uv, scene.period, up);
    let texel = grime_tile(tiling, color_map, map_sampler);
    let normal = bend(in, grime_tile_normal(tiling, normal_map, map_sampler));
    let s = grime_dress(GrimeSurface(in.position, up, normal, texel.rgb * scene.tint.rgb, texel.a));
    return vec4f(light(s.position, s.normal, s.color, s.roughness), 1.0);
}

fn grime_world_to_clip(world: vec3f) -> vec4f {
    return scene.world_to_clip * vec4f(world, 1.0);
}

@fragment
fn decal(in: GrimeDecalInput) -> @location(0) vec4f {
    let decal = grime_decal(in);
    let s = decal.surface;
    return vec4f(light(s.position, s.normal, s.color, s.roughness) + decal.emission, 1.0) * decal.alpha;
}
