// Lights what is blended or transmits light, and lays it over the lit storey. Nothing refracts.

// The share of each colour that comes through a surface from behind.
fn transmittance(surface: Sample, to_eye: vec3f) -> vec3f {
    let clear = material.transmission * (1.0 - surface.metal) * (1.0 - mirror_share(surface, to_eye));
    return mix(vec3f(1.0), saturate(surface.color) * clear, coverage(surface));
}

// Glass mirrors its surroundings, most of all at a grazing angle.
fn mirror_share(surface: Sample, to_eye: vec3f) -> f32 {
    let grazing = pow(1.0 - saturate(dot(surface.normal, to_eye)), 5.0);
    return mix(0.06, 1.0 - 0.8 * surface.roughness, grazing);
}

// Zero where the surface is absent, or is already in the G-buffer.
fn coverage(surface: Sample) -> f32 {
    let solid = surface.alpha >= material.cutoff;
    if material.blended == 0u {
        return f32(solid);
    }
    return select(surface.alpha, 0.0, solid && material.transmission == 0.0);
}

fn strongest(color: vec3f) -> f32 {
    return max(color.r, max(color.g, color.b));
}

// One alpha cannot colour what is behind, so this multiplies it by the transmittance's hue first.
@fragment
fn tint_behind(in: Varyings, @builtin(front_facing) front: bool) -> @location(0) vec4f {
    let through = transmittance(sample_material(in, front), normalize(view.eye - in.position));
    if is_cut_away(in.position) {
        discard;
    }
    return vec4f(through / max(strongest(through), 1e-4), 0.0);
}

@fragment
fn fragment(in: Varyings, @builtin(front_facing) front: bool) -> @location(0) vec4f {
    let surface = sample_material(in, front);
    let roughness = filter_roughness(surface.roughness, surface.geometric_normal);
    var point = surface_point(in.at.xy, in.position, surface.normal, surface.geometric_normal, surface.color, roughness, surface.metal);
    let clear = material.transmission * (1.0 - surface.metal);
    point.diffuse *= 1.0 - clear;
    let shaded = shade(point, 1.0, clear);
    let mirrored = shaded.surroundings * mirror_share(surface, point.to_eye) * clear;
    let light = select(shaded.light + mirrored + surface.emissive, surface.color, material.unlit != 0u);
    if is_cut_away(in.position) {
        discard;
    }
    return vec4f(light * coverage(surface), 1.0 - strongest(transmittance(surface, point.to_eye)));
}
