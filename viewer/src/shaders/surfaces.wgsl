// Draws what is solid into the G-buffer, dressed by the runtime's surface layers.

struct Targets {
    // Alpha is the room's number, from 1.
    @location(0) albedo: vec4f,
    // Alpha is 1 where the surface is unlit.
    @location(1) normal: vec4f,
    // Roughness, metalness and the packed geometric normal.
    @location(2) material: vec4f,
    @location(3) storey: vec4f,
}

@fragment
fn fragment(in: Varyings, @builtin(front_facing) front: bool) -> Targets {
    // The alpha from which a blended surface shows in the survey's views.
    const FAINTEST = 0.02;
    let bare = sample_material(in, front);
    let up = bare.geometric_normal;
    var surface = GrimeSurface(in.position + view.origin, up, bare.normal, bare.color, bare.roughness);
    if material.base != 0u {
        let tiling = grime_tiling(in.uv, material.period, up);
        let texel = grime_tile(tiling, color_map, color_sampler);
        let bump = grime_tile_normal(tiling, normal_map, normal_sampler);
        surface.normal = normalize(tangent_frame(in.position, in.uv, up) * bump);
        surface.color = material.tint * in.color.rgb * texel.rgb;
        surface.roughness *= texel.a;
    }
    surface = grime_dress_as(surface, material.substance, material.role);
    // Dirt and rust are no metal, and cover as much of it as they have roughened.
    let covered = saturate((surface.roughness - bare.roughness) / max(1.0 - bare.roughness, 0.05));
    surface.roughness = filter_roughness(surface.roughness, up);

    var cutoff = material.cutoff;
    if view.debug == DEBUG_WEAR {
        surface.color = wear_colors(grime_wear(surface.position, up));
    } else if shows_survey() {
        surface.color = survey_color();
        cutoff = select(cutoff, FAINTEST, material.blended != 0u);
    }
    if bare.alpha < cutoff || is_cut_away(in.position) {
        discard;
    }
    return Targets(
        vec4f(surface.color, f32(view.room + 1u) / 255.0),
        vec4f(surface.normal, f32(material.unlit)),
        vec4f(surface.roughness, bare.metal * (1.0 - covered), pack_normal(up)),
        vec4f(bare.emissive * f32(material.unlit == 0u), 1.0),
    );
}
