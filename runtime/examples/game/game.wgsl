// The game's own material and lighting, which know nothing of grime.

struct Light {
    position: vec4f,
    color: vec4f,
}

struct Scene {
    world_to_clip: mat4x4f,
    origin: vec4f,
    eye: vec4f,
    tint: vec4f,
    // Metres that a repeat covers, and the pattern's period in repeats.
    size: vec2f,
    period: vec2f,
    lights: array<Light, 4>,
}

@group(0) @binding(0) var<uniform> scene: Scene;
@group(0) @binding(1) var color_map: texture_2d<f32>;
@group(0) @binding(2) var normal_map: texture_2d<f32>;
@group(0) @binding(3) var map_sampler: sampler;

struct Corner {
    @builtin(position) clip: vec4f,
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) uv: vec2f,
}

@vertex
fn corner(@location(0) position: vec3f, @location(1) normal: vec3f, @location(2) uv: vec2f) -> Corner {
    let world = position + scene.origin.xyz;
    return Corner(scene.world_to_clip * vec4f(world, 1.0), world, normal, uv / scene.size);
}

// Takes a tangent-space normal, +Y up the picture, into the world.
fn bend(in: Corner, mapped: vec3f) -> vec3f {
    let normal = normalize(in.normal);
    let along_y = cross(dpdy(in.position), normal);
    let along_x = cross(dpdx(in.position), normal);
    let right = along_x * dpdy(in.uv.x) - along_y * dpdx(in.uv.x);
    let up = along_y * dpdx(in.uv.y) - along_x * dpdy(in.uv.y);
    let scale = inverseSqrt(max(max(dot(right, right), dot(up, up)), 1e-30));
    return normalize((right * mapped.x + up * mapped.y) * scale + normal * mapped.z);
}

// Lambert and Blinn-Phong under a sky that is brighter overhead.
fn light(position: vec3f, normal: vec3f, color: vec3f, roughness: f32) -> vec3f {
    let to_eye = normalize(scene.eye.xyz - position);
    let shine = 2.0 / pow(max(roughness, 0.15), 4.0) - 1.0;
    var lit = color * (0.6 + 0.2 * normal.y);
    for (var i = 0; i < 4; i++) {
        let to_light = scene.lights[i].position.xyz - position;
        let direction = normalize(to_light);
        let glint = 0.005 * shine * pow(saturate(dot(normal, normalize(direction + to_eye))), shine);
        let arriving = scene.lights[i].color.rgb / (1.0 + 0.1 * dot(to_light, to_light));
        lit += (color + glint) * arriving * saturate(dot(normal, direction));
    }
    return lit;
}

@fragment
fn plain(in: Corner) -> @location(0) vec4f {
    let texel = textureSample(color_map, map_sampler, in.uv);
    let lean = textureSample(normal_map, map_sampler, in.uv).xy * 2.0 - 1.0;
    let normal = bend(in, vec3f(lean, sqrt(saturate(1.0 - dot(lean, lean)))));
    return vec4f(light(in.position, normal, texel.rgb * scene.tint.rgb, texel.a), 1.0);
}
