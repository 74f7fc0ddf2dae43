// The views that tell an author why marks landed where they did. Each paints over a plain grey room.

// A zone's sphere, or a stretch of a route.
struct Capsule {
    start: vec3f,
    radius: f32,
    end: vec3f,
    color: vec3f,
}

@group(2) @binding(4) var<storage> capsules: array<Capsule>;

// Tints what each kind of zone holds, and outlines their union. Capsules come sorted by colour.
fn zones(position: vec3f, grey: f32, pixel_metres: f32) -> vec3f {
    var color = vec3f(grey);
    var inside = -1e9;
    let count = arrayLength(&capsules);
    for (var index = 0u; index < count; index++) {
        let capsule = capsules[index];
        let axis = capsule.end - capsule.start;
        let along = saturate(dot(position - capsule.start, axis) / max(dot(axis, axis), 1e-9));
        inside = max(inside, capsule.radius - distance(position, capsule.start + axis * along));
        if index + 1u == count || any(capsules[index + 1u].color != capsule.color) {
            let outline = 1.0 - smoothstep(1.5, 3.0, inside / pixel_metres);
            color = mix(color, capsule.color * mix(2.0 * grey, 1.0, outline), step(0.0, inside) * mix(0.45, 1.0, outline));
            inside = -1e9;
        }
    }
    return color;
}

// Whether a crease or a silhouette runs between a pixel and the next, to the right or below.
fn is_edge(pixel: vec2i, normal: vec3f) -> bool {
    let here = offset_at(pixel, textureLoad(depth, pixel, 0));
    var edge = false;
    for (var axis = 0; axis < 2; axis++) {
        let next = on_screen(pixel + vec2i(1 - axis, axis));
        let off_plane = abs(dot(offset_at(next, textureLoad(depth, next, 0)) - here, normal));
        let turned = dot(unpack_normal(textureLoad(material, next, 0).ba), normal) < 0.8;
        edge = edge || turned || off_plane > 0.005 * length(here);
    }
    return edge;
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    let texel = vec2i(pixel.at.xy);
    let surface = textureLoad(albedo, texel, 0);
    if !in_this_room(surface) {
        discard;
    }
    let stored_depth = textureLoad(depth, texel, 0);
    let normal = unpack_normal(textureLoad(material, texel, 0).ba);
    let relief = 0.72 + 0.28 * dot(normal, normalize(vec3f(0.35, 0.8, 0.5)));
    var color = surface.rgb * relief;
    if view.debug == DEBUG_ZONES {
        let pixel_metres = 2.0 * view.lens.y * axial_distance(stored_depth) / view.size.y;
        let grey = (0.06 + 0.7 * luminance(surface.rgb)) * relief;
        color = zones(view.eye + offset_at(texel, stored_depth), grey, pixel_metres);
    } else if view.debug == DEBUG_OVERDRAW {
        var ramp = OVERDRAW_RAMP;
        color = ramp[min(u32(textureLoad(overdraw, texel, 0).r + 0.5), OVERDRAW_RAMP_COUNT - 1u)] * relief;
    } else if shows_survey() && is_edge(texel, normal) {
        color *= 0.5;
    }
    return vec4f(color, 1.0);
}
