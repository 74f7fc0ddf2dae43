// Lights decals as Bevy's standard material is lit. The generated library follows.

#import bevy_pbr::{
    forward_io::VertexOutput,
    mesh_functions::get_world_from_local,
    pbr_fragment::pbr_input_from_vertex_output,
    pbr_functions::{apply_pbr_lighting, main_pass_post_lighting_processing},
    pbr_types::STANDARD_MATERIAL_FLAGS_FOG_ENABLED_BIT,
    view_transformations::position_world_to_clip,
}

struct Corner {
    @builtin(position) clip_position: vec4f,
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) tangent: vec3f,
    @location(3) uv: vec2f,
    @location(4) color: vec4f,
    @location(5) @interpolate(flat) style: vec2u,
    @location(6) world_position: vec4f,
    @location(7) @interpolate(flat) instance_index: u32,
}

@vertex
fn vertex(@builtin(instance_index) instance_index: u32, @location(0) head: vec4u, @location(1) tail: vec4u) -> Corner {
    let it = grime_vertex_corner(head, tail);
    let world = get_world_from_local(instance_index) * vec4f(it.clip_position.xyz, 1.0);
    return Corner(position_world_to_clip(world.xyz), it.position, it.normal, it.tangent, it.uv, it.color, it.style, world, instance_index);
}

@fragment
fn fragment(in: Corner) -> @location(0) vec4f {
    let decal = grime_decal_material(in.position, in.normal, in.tangent, in.uv, in.color, in.style);
    var place: VertexOutput;
    place.position = in.clip_position;
    place.world_position = in.world_position;
    place.world_normal = grime_scene_normal(in.normal);
    place.instance_index = in.instance_index;

    var pbr = pbr_input_from_vertex_output(place, true, false);
    pbr.N = decal.normal;
    pbr.material.base_color = vec4f(decal.color, 1.0);
    pbr.material.perceptual_roughness = decal.roughness;
    pbr.material.emissive = vec4f(decal.emission, 0.0);
    pbr.material.flags |= STANDARD_MATERIAL_FLAGS_FOG_ENABLED_BIT;
    return vec4f(main_pass_post_lighting_processing(pbr, apply_pbr_lighting(pbr)).rgb, decal.alpha);
}
