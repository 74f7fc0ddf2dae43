// Screen-space reflections on wet and polished surfaces: a march through the depth buffer that is
// linear on the screen, after McGuire and Mara, "Efficient GPU Screen-Space Ray Tracing" (2014).
// A ray that finds nothing takes the environment.

const STEPS = 24;
const REFINEMENTS = 4;
// Metres that a ray travels, and that a surface is taken to be thick.
const REACH = 14.0;
const THICKNESS = 0.5;

// Pixel coordinates and stored depth, all of which are linear along a ray.
fn project(offset: vec3f) -> vec3f {
    let axial = dot(offset, view.forward);
    let across = vec2f(dot(offset, view.right), -dot(offset, view.up)) / (axial * view.lens);
    return vec3f((across * 0.5 + 0.5 + view.jitter) * view.size, view.near / axial);
}

// Metres by which a point of the ray is behind the surface at its pixel.
fn sunk(point: vec3f) -> f32 {
    return axial_distance(point.z) - axial_distance(textureLoad(depth, on_screen(vec2i(point.xy)), 0));
}

// The light that a ray finds, and how far to trust it.
fn trace(origin: vec3f, direction: vec3f) -> vec4f {
    // Stop short of the eye, and at the edge of the screen.
    let approach = max(-dot(direction, view.forward), 1e-4);
    let start = project(origin);
    var span = project(origin + direction * min(REACH, 0.9 * dot(origin, view.forward) / approach)) - start;
    let room_left = select(start.xy, view.size - start.xy, span.xy > vec2f(0.0)) / max(abs(span.xy), vec2f(1e-4));
    span *= saturate(min(room_left.x, room_left.y)) / f32(STEPS);

    var taken = 1.0;
    while taken <= f32(STEPS) && sunk(start + span * taken) <= 0.0 {
        taken += 1.0;
    }
    var stride = 0.5;
    var along = taken;
    for (var refinement = 0; refinement < REFINEMENTS; refinement++) {
        along -= select(0.0, stride, sunk(start + span * (along - stride)) > 0.0);
        stride *= 0.5;
    }
    let hit = start + span * along;
    let found = f32(taken <= f32(STEPS) && sunk(hit) < THICKNESS);
    let fade = saturate((f32(STEPS) - along) / 4.0);
    const BRIGHTEST = 4.0;
    return vec4f(min(textureLoad(storey, on_screen(vec2i(hit.xy)), 0).rgb, vec3f(BRIGHTEST)), found * fade);
}

@fragment
fn fragment(half: Pixel) -> @location(0) vec4f {
    let pixel = on_screen(vec2i(half.at.xy) * 2);
    let stored_depth = textureLoad(depth, pixel, 0);
    let stored_material = textureLoad(material, pixel, 0);
    let surface = textureLoad(albedo, pixel, 0);
    var light = vec3f(0.0);
    if stored_depth > 0.0 && gloss(stored_material.r) > 0.0 {
        let offset = offset_at(pixel, stored_depth);
        let flat_normal = unpack_normal(stored_material.ba);
        // Water and wear level a surface, so its relief bends the ray only a little.
        let normal = normalize(mix(flat_normal, textureLoad(normals, pixel, 0).xyz, 0.12));
        let lifted = offset + flat_normal * 0.004 * length(offset);
        let way = reflect(normalize(offset), normal);
        let found = trace(lifted, way);
        let falling = luminance(textureLoad(storey, pixel, 0).rgb) / max(luminance(surface.rgb), 0.01);
        light = mix(environment_light(view.eye + offset, way, stored_material.r, falling), found.rgb, found.a);
    }
    if !in_this_room(surface) {
        discard;
    }
    return vec4f(light, 0.0);
}
