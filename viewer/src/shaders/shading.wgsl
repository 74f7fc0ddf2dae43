// The light that a point sends to the eye: Lambert and GGX (Walter et al. 2007), with Schlick's
// Fresnel and Hammon's approximation of Smith's visibility.

// Light that would bounce into a shadow, as a share of what is blocked.
const KEY_BOUNCE = 0.2;
const SUN_BOUNCE = 0.04;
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
    metal: f32,
    // The way to the first tap of its shadow filters.
    first_tap: vec2f,
}

// A metal keeps some diffuse light, and more if it has no environment to mirror.
fn surface_point(pixel: vec2f, position: vec3f, normal: vec3f, flat_normal: vec3f, color: vec3f, roughness: f32, metal: f32) -> Point {
    let diffuse = color * (1.0 - mix(0.7, 0.88, saturate(strength(EFFECT_ENVIRONMENT))) * metal);
    let specular = mix(vec3f(0.035), color, metal);
    return Point(position, normalize(view.eye - position), normal, flat_normal, diffuse, specular, roughness, metal, first_tap(pixel));
}

// Light that has reached a point: what it sends on to the eye, and the luminance that fell on it.
alias Lit = vec4f;

// What is left of a light in its shadow.
fn in_shadow(bounce: f32) -> f32 {
    return pow(bounce, strength(EFFECT_SHADOWS));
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

fn key_light(point: Point) -> Lit {
    let visible = 1.0 - key_blocked(point.position, point.flat_normal, point.first_tap);
    var sunlit = 0.0;
    for (var index = 0u; index < rig.window_count; index++) {
        let window = rig.windows[index];
        sunlit += window_light(window, through_window(window, point.position - window.center));
    }
    // A beam ends at the far wall, also where that is cut away.
    let beyond = max(rig.low.xz - point.position.xz, point.position.xz - rig.high.xz);
    sunlit *= step(max(beyond.x, beyond.y), 0.02);
    // Away from the pools the key stands for daylight from all round, which makes little glare.
    let light = reflected(point, rig.to_key, 0.04);
    let soft = mix(point.diffuse * saturate(dot(point.normal, rig.to_key)), light, max(max(KEY_GLARE, 0.7 * rig.open_air), point.metal));
    let key = rig.key_color * mix(in_shadow(mix(KEY_BOUNCE, SUN_BOUNCE, rig.open_air)), 1.0, visible);
    let pool = rig.sun_color * min(sunlit, 1.0) * visible;
    return Lit(key * soft + pool * light, luminance(key + pool));
}

fn lamp_light(point: Point, lamp: Lamp) -> Lit {
    let offset = lamp.position - point.position;
    let squared = dot(offset, offset) + 1e-6;
    let color = lamp_color_at(lamp, -offset);
    let matters = smoothstep(FAINT, 2.0 * FAINT, luminance(color)) * step(0.0, lamp.shadow_row);
    let shadow = lamp_blocked(lamp, point.position, point.flat_normal, point.first_tap, matters > 0.0) * matters;
    let breadth = 0.6 * LAMP_RADIUS * inverseSqrt(squared + LAMP_RADIUS * LAMP_RADIUS);
    let arrives = color * mix(1.0, in_shadow(LAMP_BOUNCE), shadow);
    return Lit(arrives * reflected(point, offset * inverseSqrt(squared), breadth), luminance(arrives));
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

// What a point mirrors without an environment: a bright sky over dark ground.
fn plain_surroundings(point: Point) -> vec3f {
    let blur = 0.1 + point.roughness;
    let rise = reflect(-point.to_eye, point.normal).y;
    return mix(0.6 * rig.ground_color, 1.6 * rig.sky_color, smoothstep(-blur, blur, rise));
}

struct Shaded {
    // To the eye.
    light: vec3f,
    // What a mirror there would show.
    surroundings: vec3f,
}

// `open` is the share of the fill light that reaches the point, and `traced` the share of its
// environment that a later pass adds.
fn shade(point: Point, open: f32, traced: f32) -> Shaded {
    const BRIGHTEST = 1000.0;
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
    let plain = plain_surroundings(point);
    let way = reflect(-point.to_eye, point.normal);
    let around = environment_light(point.position, way, point.roughness, direct.a + luminance(fill));
    let share = environment_share(point.specular, point.roughness, saturate(dot(point.normal, point.to_eye)));
    let lacking = 1.0 - saturate(strength(EFFECT_ENVIRONMENT));
    let mirrored = around * share * (1.0 - traced) + mix(0.4 * fill, 0.7 * plain, point.metal) * point.specular * lacking;
    let light = direct.rgb * mix(1.0, open, DIRECT_OCCLUSION) + (fill * point.diffuse + mirrored) * open;
    return Shaded(min(light, vec3f(BRIGHTEST)), around + plain * lacking);
}
