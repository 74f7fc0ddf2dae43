// Lights one room's part of the G-buffer: Lambert and GGX (Walter et al. 2007), with Schlick's
// Fresnel and Hammon's approximation of Smith's visibility.

// Light that would bounce into a shadow, as a share of what is blocked.
const KEY_BOUNCE = 0.2;
const LAMP_BOUNCE = 0.27;
const KEY_GLARE = 0.2;
// How much of the direct light ambient occlusion takes, which seats furniture on the floor.
const DIRECT_OCCLUSION = 0.55;
// Lamps dimmer than this at a point are not worth a shadow look-up.
const FAINT = 0.012;

struct Point {
    position: vec3f,
    to_eye: vec3f,
    normal: vec3f,
    // The normal before any map bent it.
    flat_normal: vec3f,
    diffuse: vec3f,
    specular: vec3f,
    roughness: f32,
}

// `breadth` is the sine of the light's angular radius: a broad light wraps past the horizon.
fn reflected(point: Point, to_light: vec3f, breadth: f32) -> vec3f {
    let halfway = normalize(to_light + point.to_eye);
    let facing = dot(point.normal, to_light);
    let n_l = saturate(facing);
    let n_v = max(dot(point.normal, point.to_eye), 0.05);
    let n_h = saturate(dot(point.normal, halfway));
    let alpha = min(point.roughness * point.roughness + 0.25 * breadth + 0.02, 1.0);
    let lobe = alpha / (n_h * n_h * (alpha * alpha - 1.0) + 1.0);
    let visibility = 0.5 / mix(2.0 * n_l * n_v, n_l + n_v, alpha);
    // A rough surface hides its own grazing reflection, and so does a bump that faces away.
    let grazing = max(point.specular, vec3f(1.0 - point.roughness));
    let unhidden = saturate(5.0 * dot(point.flat_normal, to_light));
    let fresnel = mix(point.specular, grazing, pow(1.0 - saturate(dot(halfway, to_light)), 5.0));
    let wrapped = saturate((facing + breadth) / (1.0 + breadth));
    return point.diffuse * wrapped + fresnel * (lobe * lobe * visibility * n_l * unhidden);
}

fn key_light(point: Point) -> vec3f {
    let visible = 1.0 - key_blocked(point.position, point.flat_normal);
    var sunlit = 0.0;
    for (var index = 0u; index < rig.window_count; index++) {
        let window = rig.windows[index];
        sunlit += window_light(window, through_window(window, point.position - window.center));
    }
    // A beam ends at the far wall, also where that is cut away.
    let beyond = max(rig.footprint.xy - point.position.xz, point.position.xz - rig.footprint.zw);
    sunlit *= step(max(beyond.x, beyond.y), 0.02);
    // Away from the pools the key stands for daylight from all round, which makes little glare.
    let light = reflected(point, rig.to_key, 0.04);
    let soft = mix(point.diffuse * saturate(dot(point.normal, rig.to_key)), light, KEY_GLARE);
    return rig.key_color * mix(KEY_BOUNCE, 1.0, visible) * soft + rig.sun_color * min(sunlit, 1.0) * visible * light;
}

fn lamp_light(point: Point, lamp: Lamp) -> vec3f {
    let offset = lamp.position - point.position;
    let squared = dot(offset, offset) + 1e-6;
    let to_light = offset * inverseSqrt(squared);
    let softened = squared + LAMP_RADIUS * LAMP_RADIUS;
    let reach = squared / (lamp.range * lamp.range);
    let fade = saturate(1.0 - reach * reach);
    let aim = saturate(1.0 - dot(lamp.facing, lamp.facing) - dot(lamp.facing, to_light));
    let color = lamp.color * (pow(softened, -0.5 * lamp.decay) * fade * fade * aim);
    let matters = smoothstep(FAINT, 2.0 * FAINT, luminance(color)) * step(0.0, lamp.shadow_row);
    let shadow = lamp_blocked(lamp, point.position, point.flat_normal, matters > 0.0) * matters;
    let breadth = 0.6 * LAMP_RADIUS * inverseSqrt(softened);
    return color * reflected(point, to_light, breadth) * (1.0 - shadow * (1.0 - LAMP_BOUNCE));
}

// A bit for each of the 32 lamps from `first` that reaches a point.
fn lamps_in_range(position: vec3f, first: u32) -> u32 {
    var near = 0u;
    for (var index = first; index < min(first + 32u, rig.lamp_count); index++) {
        let away = (rig.lamps[index].position - position) / rig.lamps[index].range;
        near |= u32(dot(away, away) < 1.0) << (index - first);
    }
    return near;
}

// Reads the half-size occlusion, leaving out texels that lie at another depth.
fn ambient_visibility(pixel: vec2i, metres: f32) -> f32 {
    let last = vec2i(textureDimensions(occlusion)) - 1;
    var sum = vec2f(0.0);
    for (var corner = 0; corner < 4; corner++) {
        let texel = (pixel + vec2i(corner & 1, corner >> 1u)) / 2;
        let found = textureLoad(occlusion, min(texel, last), 0).rg;
        sum += vec2f(found.r, 1.0) / (0.01 + abs(found.g - metres) / metres);
    }
    return 1.0 - sum.x / sum.y;
}

fn shade(pixel: vec2i, color: vec3f) -> vec3f {
    let stored_depth = textureLoad(depth, pixel, 0);
    let offset = offset_at(pixel, stored_depth);
    let stored_material = textureLoad(material, pixel, 0);
    let point = Point(
        view.eye + offset,
        -normalize(offset),
        normalize(textureLoad(normals, pixel, 0).xyz),
        unpack_normal(stored_material.ba),
        color * (1.0 - 0.7 * stored_material.g),
        mix(vec3f(0.035), color, stored_material.g),
        stored_material.r,
    );
    var direct = key_light(point);
    // Lamps out of range are sifted out 32 at a time, since a software adapter skips no `if`.
    for (var first = 0u; first < rig.lamp_count; first += 32u) {
        for (var near = lamps_in_range(point.position, first); near != 0u; near &= near - 1u) {
            direct += lamp_light(point, rig.lamps[first + firstTrailingBit(near)]);
        }
    }
    // The hemisphere leans towards the key light, so that relief shows in shadow too.
    let zenith = normalize(vec3f(0.0, 1.0, 0.0) + 0.35 * rig.to_key);
    let fill = mix(rig.ground_color, rig.sky_color, dot(point.normal, zenith) * 0.5 + 0.5);
    let open = ambient_visibility(pixel, axial_distance(stored_depth));
    return direct * mix(1.0, open, DIRECT_OCCLUSION) + fill * (point.diffuse + 0.4 * point.specular) * open;
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const BRIGHTEST = 1000.0;
    let surface = textureLoad(albedo, vec2i(pixel.at.xy), 0);
    var light = vec3f(0.0);
    if in_this_room(surface) {
        light = min(shade(vec2i(pixel.at.xy), surface.rgb), vec3f(BRIGHTEST));
    }
    return vec4f(light, 0.0);
}
