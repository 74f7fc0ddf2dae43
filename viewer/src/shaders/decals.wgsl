// Blends the runtime's decals into the G-buffer, so that they are lit with what they lie on.

fn grime_world_to_clip(world: vec3f) -> vec4f {
    return view.clip_from_room * vec4f(world - view.origin, 1.0);
}

struct DecalTargets {
    @location(0) albedo: vec4f,
    @location(1) normal: vec4f,
    @location(2) material: vec4f,
    @location(3) storey: vec4f,
}

@fragment
fn decal(in: GrimeDecalInput) -> DecalTargets {
    let decal = grime_decal(in);
    let surface = decal.surface;
    if above_roof_cut(surface.position - view.origin) {
        discard;
    }
    return DecalTargets(
        vec4f(surface.color, 1.0) * decal.alpha,
        vec4f(surface.normal, 1.0) * decal.alpha,
        vec4f(surface.roughness, 0.0, 0.0, 1.0) * decal.coverage,
        vec4f(decal.emission, 1.0) * decal.alpha,
    );
}

@fragment
fn count(in: GrimeDecalInput) -> @location(0) vec4f {
    return vec4f(f32(!above_roof_cut(grime_decal(in).surface.position - view.origin)), 0.0, 0.0, 0.0);
}
