// Bevy's standard material, with the surface layers before its lighting. The generated library follows.

#import bevy_pbr::{
    decal::clustered::apply_decals,
    pbr_bindings,
    pbr_fragment::pbr_input_from_standard_material,
    pbr_functions,
    pbr_types,
}
#ifdef PREPASS_PIPELINE
#import bevy_pbr::{prepass_io::{VertexOutput, FragmentOutput}, pbr_deferred_functions::deferred_output}
#else
#import bevy_pbr::forward_io::{VertexOutput, FragmentOutput}
#endif
#ifdef OIT_ENABLED
#import bevy_core_pipeline::oit::oit_draw
#endif

#ifdef VERTEX_UVS_A
// Reads the colour, roughness, metalness and normal maps again, through the tiling.
fn tiled(plain: pbr_types::PbrInput, in: VertexOutput, is_front: bool, period: vec2f) -> pbr_types::PbrInput {
    var pbr = plain;
    let flags = pbr.material.flags;
    let uv = (pbr.material.uv_transform * vec3f(in.uv, 1.0)).xy;
    if (flags & pbr_types::STANDARD_MATERIAL_FLAGS_BASE_COLOR_TEXTURE_BIT) != 0u {
        let texel = grime_tiled(pbr_bindings::base_color_texture, pbr_bindings::base_color_sampler, uv, period, plain.world_normal);
        pbr.material.base_color = pbr_bindings::material.base_color * texel;
#ifdef VERTEX_COLORS
        pbr.material.base_color *= in.color;
#endif
    }
    if (flags & pbr_types::STANDARD_MATERIAL_FLAGS_METALLIC_ROUGHNESS_TEXTURE_BIT) != 0u {
        let texel = grime_tiled(pbr_bindings::metallic_roughness_texture, pbr_bindings::metallic_roughness_sampler, uv, period, plain.world_normal);
        pbr.material.perceptual_roughness = pbr_bindings::material.perceptual_roughness * texel.g;
        pbr.material.metallic = pbr_bindings::material.metallic * texel.b;
    }
#ifdef VERTEX_TANGENTS
#ifdef STANDARD_MATERIAL_NORMAL_MAP
    let texel = grime_tiled_normal(pbr_bindings::normal_map_texture, pbr_bindings::normal_map_sampler, uv, period, plain.world_normal);
    let frame = pbr_functions::calculate_tbn_mikktspace(plain.world_normal, in.world_tangent);
    let double_sided = (flags & pbr_types::STANDARD_MATERIAL_FLAGS_DOUBLE_SIDED_BIT) != 0u;
    pbr.N = pbr_functions::apply_normal_mapping(flags, frame, double_sided, is_front, texel.rgb);
#endif
#endif
    return pbr;
}
#endif

@fragment
fn fragment(in: VertexOutput, @builtin(front_facing) is_front: bool) -> FragmentOutput {
    // The substance, the role, and the tiling's period, which is negative for none.
    let look = bitcast<vec4f>(grime_words[GRIME_LOOK]);
    var pbr = pbr_input_from_standard_material(in, is_front);
#ifdef VERTEX_UVS_A
    if look.z >= 0.0 {
        pbr = tiled(pbr, in, is_front, look.zw);
    }
#endif
    let bare = pbr.material;
    let dressed = grime_dress_material(in.world_position.xyz, normalize(pbr.world_normal), pbr.N, bare.base_color.rgb, bare.perceptual_roughness, bare.metallic, look.xy);
    pbr.N = dressed.normal;
    pbr.material.perceptual_roughness = dressed.roughness;
    pbr.material.metallic = dressed.metalness;
    pbr.material.base_color = pbr_functions::alpha_discard(bare, vec4f(dressed.color, bare.base_color.a));
#ifdef VISIBILITY_RANGE_DITHER
    pbr_functions::visibility_range_dither(in.position, in.visibility_range_dither);
#endif
    apply_decals(&pbr);

#ifdef PREPASS_PIPELINE
    return deferred_output(in, pbr);
#else
    var out: FragmentOutput;
    out.color = pbr_functions::main_pass_post_lighting_processing(pbr, pbr_functions::apply_pbr_lighting(pbr));
#ifdef OIT_ENABLED
    if (bare.flags & pbr_types::STANDARD_MATERIAL_FLAGS_ALPHA_MODE_RESERVED_BITS) != pbr_types::STANDARD_MATERIAL_FLAGS_ALPHA_MODE_OPAQUE {
        oit_draw(in.position, out.color);
        discard;
    }
#endif
    return out;
#endif
}
