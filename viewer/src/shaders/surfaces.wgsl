// Draws the shell and the stand-ins into the G-buffer, dressed by the runtime's surface layers.

struct Material {
    tint: vec3f,
    roughness: f32,
    emissive: vec3f,
    metal: f32,
    // The span of texture coordinates that one repeat covers, and its pattern's period.
    size: vec2f,
    period: vec2f,
    // Whether it is a base material, whose tiling is broken up and which has a normal map.
    base: u32,
    // Whether it takes the surface layers.
    dressed: u32,
}

@group(1) @binding(0) var<uniform> material: Material;
@group(1) @binding(1) var color_map: texture_2d<f32>;
@group(1) @binding(2) var normal_map: texture_2d<f32>;
@group(1) @binding(3) var repeat: sampler;

struct Varyings {
    @builtin(position) at: vec4f,
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) uv: vec2f,
    @location(3) color: vec3f,
}

struct Targets {
    // Alpha is the room's number, from 1.
    @location(0) albedo: vec4f,
    @location(1) normal: vec4f,
    // Roughness, metalness and the packed geometric normal.
    @location(2) material: vec4f,
    @location(3) storey: vec4f,
}

@vertex
fn vertex(
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) uv: vec2f,
    @location(3) color: vec3f,
) -> Varyings {
    return Varyings(view.clip_from_room * vec4f(position, 1.0), position, normal, uv / material.size, color * color);
}

// A tangent frame from screen derivatives, after Schüler, "Normal Mapping without Precomputed
// Tangents" (2006). Y points up the picture.
fn tangent_frame(in: Varyings, normal: vec3f) -> mat3x3f {
    let along_x = cross(dpdy(in.position), normal);
    let along_y = cross(normal, dpdx(in.position));
    let winding = sign(dot(dpdx(in.position), along_x));
    let u = along_x * dpdx(in.uv.x) + along_y * dpdy(in.uv.x);
    let v = along_x * dpdx(in.uv.y) + along_y * dpdy(in.uv.y);
    return mat3x3f(u * winding / max(length(u), 1e-20), -v * winding / max(length(v), 1e-20), normal);
}

fn wear_colors(wear: vec4f) -> vec3f {
    let total = dot(wear, vec4f(1.0));
    let weights = wear * wear;
    let colors = WEAR_COLORS;
    let hue = mat4x3f(colors[0], colors[1], colors[2], colors[3]) * weights / max(dot(weights, vec4f(1.0)), 1e-6);
    return mix(vec3f(0.06), hue, saturate(total));
}

@fragment
fn fragment(in: Varyings, @builtin(front_facing) front: bool) -> Targets {
    let up = normalize(in.normal + vec3f(0.0, 1e-9, 0.0)) * select(-1.0, 1.0, front);
    var surface = GrimeSurface(in.position + view.origin, up, up, material.tint * in.color, material.roughness);
    var texel: vec4f;
    if material.base != 0u {
        let tiling = grime_tiling(in.uv, material.period, up);
        texel = grime_tile(tiling, color_map, repeat);
        surface.normal = normalize(tangent_frame(in, up) * grime_tile_normal(tiling, normal_map, repeat));
    } else {
        texel = textureSample(color_map, repeat, in.uv);
    }
    surface.color *= texel.rgb;
    surface.roughness *= texel.a;
    if material.dressed != 0u {
        surface = grime_dress(surface);
    }
    // Where the normal turns within a pixel a highlight would sparkle (Kaplanyan et al. 2016).
    let turn = dot(dpdx(up), dpdx(up)) + dot(dpdy(up), dpdy(up));
    surface.roughness = min(sqrt(surface.roughness * surface.roughness + 2.0 * turn), 1.0);
    if view.debug == DEBUG_WEAR {
        surface.color = wear_colors(grime_wear(surface.position, up));
    }
    if above_roof_cut(in.position) {
        discard;
    }
    return Targets(
        vec4f(surface.color, f32(view.room + 1u) / 255.0),
        vec4f(surface.normal, 0.0),
        vec4f(surface.roughness, material.metal, pack_normal(up)),
        vec4f(material.emissive * in.color, 1.0),
    );
}
