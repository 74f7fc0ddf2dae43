// The test host: shows one property of each surface, and its normal in a second target.

struct Host {
    world_to_clip: mat4x4f,
    base: vec4f,
    period: vec2f,
    textured: f32,
    show: f32,
    // A substance and a role; negative for the entry that takes neither.
    dress_as: vec4f,
}

@group(0) @binding(0) var<uniform> host: Host;
@group(0) @binding(1) var color_map: texture_2d<f32>;
@group(0) @binding(2) var normal_map: texture_2d<f32>;
@group(0) @binding(3) var map_sampler: sampler;

struct Corner {
    @builtin(position) clip: vec4f,
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) uv: vec2f,
}

struct Targets {
    @location(0) color: vec4f,
    @location(1) normal: vec4f,
}

const FOG = vec3f(0.2, 0.25, 0.3);

fn grime_world_to_clip(world: vec3f) -> vec4f {
    return host.world_to_clip * vec4f(world, 1.0);
}

fn shade(surface: GrimeSurface) -> vec3f {
    switch u32(host.show) {
        case 1u: { return vec3f(surface.roughness); }
        case 3u: {
            let facing = dot(surface.normal, surface.geometric_normal);
            let specular = 0.02 / max(surface.roughness * surface.roughness, 0.01);
            return 0.5 * facing * (2.0 * surface.color + specular) + FOG;
        }
        default: { return surface.color; }
    }
}

@vertex
fn corner(@location(0) position: vec3f, @location(1) normal: vec3f, @location(2) uv: vec2f) -> Corner {
    return Corner(grime_world_to_clip(position), position, normal, uv);
}

@fragment
fn wall(in: Corner) -> Targets {
    let up = normalize(in.normal);
    var surface = GrimeSurface(in.position, up, up, host.base.rgb, host.base.a);
    let tiling = grime_tiling(in.uv, host.period, up);
    if host.textured > 0.0 {
        let texel = grime_tile(tiling, color_map, map_sampler);
        let frame = grime_frame(up);
        let normal = mat3x3f(frame[0], frame[1], up) * grime_tile_normal(tiling, normal_map, map_sampler);
        surface = GrimeSurface(in.position, up, normal, texel.rgb, texel.a);
    }
    if host.dress_as.x < 0.0 {
        surface = grime_dress(surface);
    } else {
        surface = grime_dress_as(surface, u32(host.dress_as.x), u32(host.dress_as.y));
    }
    var shown = vec4f(shade(surface), 1.0);
    if host.show == 2.0 {
        shown = grime_wear(in.position, up);
    }
    return Targets(shown, vec4f(surface.normal, 1.0));
}

@fragment
fn decal(in: GrimeDecalInput) -> Targets {
    let decal = grime_decal(in);
    return Targets(
        vec4f(shade(decal.surface) + decal.emission, 1.0) * decal.alpha,
        vec4f(decal.surface.normal, 1.0) * decal.alpha,
    );
}
