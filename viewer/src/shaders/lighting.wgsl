// Lights one room's part of the G-buffer: Lambert and GGX (Walter et al. 2007), with Schlick's
// Fresnel and Hammon's approximation of Smith's visibility.

// Light that would bounce into a shadow, as a share of what is blocked.
const KEY_BOUNCE = 0.2;
const LAMP_BOUNCE = 0.22;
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
    let fresnel = mix(point.specular, vec3f(1.0), pow(1.0 - saturate(dot(halfway, to_light)), 5.0));
    let wrapped = saturate((facing + breadth) / (1.0 + breadth));
    return point.diffuse * wrapped + fresnel * (lobe * lobe * visibility * n_l);
}

fn key_light(point: Point) -> vec3f {
    var visible = 1.0;
    if enabled(EFFECT_SHADOWS) {
        visible = key_visibility(point.position, point.flat_normal);
    }
    var sunlit = 0.0;
    for (var index = 0u; index < rig.window_count; index++) {
        let window = rig.windows[index];
        sunlit += window_light(window, through_window(window, point.position - window.center));
    }
    let color = rig.key_color * mix(KEY_BOUNCE, 1.0, visible) + rig.sun_color * min(sunlit, 1.0) * visible;
    return color * reflected(point, rig.to_key, 0.04);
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
    var light = color * reflected(point, to_light, 0.6 * LAMP_RADIUS * inverseSqrt(softened));
    if lamp.shadow_row >= 0.0 {
        let matters = smoothstep(FAINT, 2.0 * FAINT, luminance(color));
        if matters > 0.0 {
            let blocked = 1.0 - lamp_visibility(lamp, point.position, point.flat_normal);
            light *= 1.0 - blocked * matters * (1.0 - LAMP_BOUNCE);
        }
    }
    return light;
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
    let finish = textureLoad(material, pixel, 0);
    let point = Point(
        view.eye + offset,
        -normalize(offset),
        normalize(textureLoad(normals, pixel, 0).xyz),
        unpack_normal(finish.ba),
        color * (1.0 - 0.7 * finish.g),
        mix(vec3f(0.035), color, finish.g),
        finish.r,
    );
    var direct = key_light(point);
    for (var index = 0u; index < rig.lamp_count; index++) {
        let away = rig.lamps[index].position - point.position;
        if dot(away, away) < rig.lamps[index].range * rig.lamps[index].range {
            direct += lamp_light(point, rig.lamps[index]);
        }
    }
    // The hemisphere leans towards the key light, so that relief shows in shadow too.
    let zenith = normalize(vec3f(0.0, 1.0, 0.0) + 0.7 * rig.to_key);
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
