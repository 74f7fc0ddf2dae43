// A decal's fragment, as a surface for the host to shade and an alpha to blend it by.

const GRIME_MIRRORED = 4u;
const GRIME_DARKENS = 8u;
// Set by the vertex stage on an instance that is drawn as its clip rectangle.
const GRIME_CLIPPED = 256u;
// Instances do not say what they lie on. The runtime makes this false for them, which compiles
// the tables of substances away.
const GRIME_WITH_RECEIVERS = true;
// The linear colour of the stone that the atlas shows its decals on.
const GRIME_MID_GREY = 0.18;
// The roughness of a decal whose atlas has no map for it.
const GRIME_PLAIN_ROUGHNESS = 0.85;
// The share of the surface that a wet stain still lets through; the rest carries its glint.
const GRIME_WET_SHOW_THROUGH = 0.6;

// The parameter of a host's decal entry point. Only `clip_position` is public.
struct GrimeDecalInput {
    @builtin(position) clip_position: vec4f,
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) tangent: vec3f,
    @location(3) uv: vec2f,
    // Tint and opacity.
    @location(4) color: vec4f,
    // The slot's entry in `atlas_layers`, and the style's flags. The top two bytes of the flags
    // hold the substance and the role of the surface beneath.
    @location(5) @interpolate(flat, either) style: vec2u,
}

struct GrimeDecal {
    // Shade this as if it were opaque, specular and fog included.
    surface: GrimeSurface,
    // Write `vec4f(shaded * alpha, alpha)`.
    alpha: f32,
    // The picture's own alpha. It is more than `alpha` where the decal darkens.
    coverage: f32,
    // The light that it gives off, in linear RGB. Add it to `shaded`.
    emission: vec3f,
}

// `Glow::emission`: the bright parts of a texel shine, as strongly as bits 5 and 6 of `flags` say.
fn grime_emission(color: vec3f, flags: u32) -> vec3f {
    let share = saturate((max(color.r, max(color.g, color.b)) - GRIME_MID_GREY) / 0.42);
    return color * share * vec4f(0.0, 0.25, 1.0, 4.0)[(flags >> 5u) & 3u];
}

// Turns "multiply what is beneath by colour / mid grey" into an ordinary covering layer.
//
// The grey part of the multiplier is the share of the surface that shows through, joints, relief
// and all. The layer covers the remainder, with the colour that makes the sum right on mid grey.
// Being a plain mix of two shaded surfaces, it holds under any specular and fog.
fn grime_darken(picture: GrimeDecal) -> GrimeDecal {
    let surface = picture.surface;
    let darkest = min(surface.color.r, min(surface.color.g, surface.color.b));
    let lightest = max(surface.color.r, max(surface.color.g, surface.color.b));
    // The second limit keeps the layer's colour under one where the decal lightens.
    var through = min(darkest / GRIME_MID_GREY, (1.0 - lightest) / (1.0 - GRIME_MID_GREY));
    // A glint and a groove are lit by the layer alone, so they need more of it.
    through *= mix(GRIME_WET_SHOW_THROUGH, 1.0, smoothstep(0.2, 0.5, surface.roughness));
    let flatness = dot(surface.normal, surface.geometric_normal);
    through = clamp(through * flatness * flatness, 0.0, 0.99);

    var layer = picture;
    layer.surface.color = (surface.color - GRIME_MID_GREY * through) / (1.0 - through);
    layer.alpha = picture.coverage * (1.0 - through);
    layer.emission = picture.emission / (1.0 - through);
    return layer;
}

// Reads a decal's pictures and weathers it like its surface. Call it in uniform control flow.
fn grime_decal(in: GrimeDecalInput) -> GrimeDecal {
    let erosion = in.style.x >> 30u;
    // No two decals near each other have the same tint and opacity.
    let seed = dot(in.color, vec4f(37.0, 59.0, 83.0, 71.0));
    let content = 1.0 - 2.0 * grime_room.atlas_gutter;
    let uv = grime_room.atlas_gutter + content * grime_warp(in.uv, erosion, seed);
    let footprint = mat2x3f(dpdx(in.position), dpdy(in.position));
    let shrink = grime_sharpen(footprint[0], footprint[1]);
    let ddx = dpdx(in.uv) * (content * shrink);
    let ddy = dpdy(in.uv) * (content * shrink);
    let layers = vec3i((vec3u(in.style.x) >> vec3u(0u, 10u, 20u)) & vec3u(1023u)) - 1;
    let up = normalize(in.normal);

    let paint = textureSampleGrad(grime_atlas_color, grime_clamp, uv, layers.x, ddx, ddy);
    let darkens = (in.style.y & GRIME_DARKENS) != 0u;
    var color = paint * in.color;
    color.a *= grime_erode(in.uv, paint.a, erosion, darkens, seed, max(length(ddx), length(ddy)));
    let surface = GrimeSurface(in.position, up, up, color.rgb, GRIME_PLAIN_ROUGHNESS);
    // Other decals seem to leave their picture only under multisampling, and must keep their edge.
    let outside = (in.style.y & GRIME_CLIPPED) != 0u && any(abs(in.uv - 0.5) > vec2f(0.5001));
    if color.a < 0.002 || outside {
        return GrimeDecal(surface, 0.0, 0.0, vec3f());
    }
    var decal = GrimeDecal(surface, color.a, color.a, grime_emission(paint.rgb, in.style.y) * in.color.rgb);
    if layers.y >= 0 {
        let texel = textureSampleGrad(grime_atlas_normal, grime_clamp, uv, layers.y, ddx, ddy);
        let right = normalize(in.tangent - up * dot(in.tangent, up));
        let top = cross(up, right) * select(1.0, -1.0, (in.style.y & GRIME_MIRRORED) != 0u);
        decal.surface.normal = mat3x3f(right, top, up) * grime_unpack_normal(texel.xy);
    }
    if layers.z >= 0 {
        let texel = textureSampleGrad(grime_atlas_roughness, grime_clamp, uv, layers.z, ddx, ddy);
        decal.surface.roughness = texel.x;
    }
    let receiver = (vec2u(in.style.y) >> vec2u(16u, 24u)) & vec2u(255u * u32(GRIME_WITH_RECEIVERS));
    let grain = grime_grain(surface, footprint[0], footprint[1]);
    let response = grime_response(receiver.x, receiver.y);
    if darkens {
        let slope = length(grain.tilt) * response.detail;
        decal.coverage = grime_catch(decal.coverage, slope, erosion);
        decal = grime_darken(decal);
    }
    let across = grime_footprint(footprint[0], footprint[1]);
    decal.surface = grime_dress_with(decal.surface, receiver.x, receiver.y, response, grain, across);
    return decal;
}
