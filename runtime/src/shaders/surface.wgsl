// The surface layers: triplanar detail normal and grunge, then the wear map.
//
// Normals are summed as slopes, after Mikkelsen, "Surface Gradient-Based Bump Mapping Framework"
// (2020).

// The grunge is read a second time for grain, at this many times its scale across and down. On
// walls it is stretched, so that what it breaks up seems to have run or risen.
const GRIME_LEVEL_GRAIN = vec2f(4.3, 4.3);
const GRIME_WALL_GRAIN = vec2f(5.3, 1.1);

// A point of an opaque surface, before lighting. Vectors are in world space; normals are unit.
struct GrimeSurface {
    position: vec3f,
    // The mesh's interpolated normal.
    geometric_normal: vec3f,
    // The normal to light with: after the material's own normal map, if it has one.
    normal: vec3f,
    // Linear RGB.
    color: vec3f,
    // Perceptual, from 0 to 1.
    roughness: f32,
}

// What the triplanar textures hold at a point.
struct GrimeGrain {
    // What the detail normal adds to the geometric normal.
    tilt: vec3f,
    // The grunge: 0 is clean and 1 dirtiest.
    dirt: f32,
    // The grunge at its own scale and at a finer one, in standard deviations above its mean dirt.
    broad: f32,
    fine: f32,
}

// Reads the textures as projected along `axis`. `point` is a position in the room and its
// derivatives along the screen's X and Y.
fn grime_project(point: mat3x3f, axis: vec3f) -> GrimeGrain {
    let frame = grime_frame(axis);
    let flat = transpose(mat2x3f(frame[0], -frame[1])) * point;
    var grain = GrimeGrain();
    if GRIME_WITH_DETAIL_AND_TILING && grime_room.detail_intensity != 0.0 {
        let uv = flat * grime_room.detail_scale;
        let texel = textureSampleGrad(grime_detail, grime_repeat, uv[0], uv[1], uv[2]);
        let normal = grime_unpack_normal(texel.xy);
        grain.tilt = frame * (normal.xy * (grime_room.detail_intensity / normal.z));
    }
    if GRIME_WITH_GRUNGE && grime_room.grunge_deviation > 0.0 {
        let uv = flat * grime_room.grunge_scale;
        // Each facing starts elsewhere, so opposite walls do not match.
        let at = uv[0] + grime_room.grunge_shift + dot(axis, vec3f(0.19, 0.31, 0.43));
        let zoom = select(GRIME_LEVEL_GRAIN, GRIME_WALL_GRAIN, axis.y == 0.0);
        let clean = vec2f(
            textureSampleGrad(grime_grunge, grime_repeat, at, uv[1], uv[2]).x,
            textureSampleGrad(grime_grunge, grime_repeat, at * zoom, uv[1] * zoom, uv[2] * zoom).x,
        );
        let score = (grime_room.grunge_mean - clean) / grime_room.grunge_deviation;
        grain = GrimeGrain(grain.tilt, 1.0 - clean.x, score.x, score.y);
    }
    return grain;
}

fn grime_triplanar(point: mat3x3f, normal: vec3f) -> GrimeGrain {
    if !GRIME_WITH_DETAIL_AND_TILING {
        return GrimeGrain();
    }
    let squared = normal * normal;
    var weights = grime_prune(squared * squared);
    // Averaging unrelated grain flattens it; this restores its deviation.
    let gain = inverseSqrt(dot(weights, weights));
    var sum = GrimeGrain();
    // Heaviest first, so a surface that faces along an axis goes round once.
    loop {
        let weight = max(weights.x, max(weights.y, weights.z));
        let y_or_z = select(vec3f(0.0, 0.0, 1.0), vec3f(0.0, 1.0, 0.0), weights.y == weight);
        let axis = select(y_or_z, vec3f(1.0, 0.0, 0.0), weights.x == weight);
        weights *= 1.0 - axis;
        let grain = grime_project(point, axis * sign(normal));
        sum.tilt += grain.tilt * weight;
        sum.dirt += grain.dirt * weight;
        sum.broad += grain.broad * weight * gain;
        sum.fine += grain.fine * weight * gain;
        // At the end, since a software adapter runs the whole of the turn in which it stops.
        if !(weights.x + weights.y + weights.z > 0.0) {
            break;
        }
    }
    sum.tilt -= normal * dot(sum.tilt, normal);
    return sum;
}

// The grain at a point whose position has these derivatives.
fn grime_grain(bare: GrimeSurface, ddx: vec3f, ddy: vec3f) -> GrimeGrain {
    let shrink = grime_sharpen(ddx, ddy);
    let point = mat3x3f(bare.position - grime_room.origin, ddx * shrink, ddy * shrink);
    return grime_triplanar(point, bare.geometric_normal);
}

// The side of a square with the area of a pixel's footprint.
fn grime_footprint(ddx: vec3f, ddy: vec3f) -> f32 {
    return max(sqrt(length(cross(ddx, ddy))), 1e-6);
}

// `grime_dress_as` for a caller that has the response, the grain, and the metres across a pixel.
fn grime_dress_with(bare: GrimeSurface, substance: u32, role: u32, response: GrimeResponse, grain: GrimeGrain, footprint: f32) -> GrimeSurface {
    let up = bare.geometric_normal;
    let relief = bare.normal / max(dot(bare.normal, up), 0.05) - up;
    let wear = grime_wear_and_weather(bare.position, up);
    var weathered = grime_weather(bare, response, wear.marks, grain, length(relief));
    weathered = grime_dust(weathered, grime_dustiness(response, role), grain, up.y);
    weathered = grime_age(weathered, bare, grime_decay(substance, role), wear.weather, relief, footprint);
    let tilt = weathered.tilt - up * dot(weathered.tilt, up);
    let normal = normalize(up + relief + grain.tilt * weathered.detail + tilt);
    return GrimeSurface(bare.position, up, normal, weathered.color, weathered.roughness);
}

// Adds the room's detail normal, grunge and wear, as they suit a substance such as `GRIME_METAL` and
// a role such as `GRIME_FURNISHING`. Call it in uniform control flow.
fn grime_dress_as(bare: GrimeSurface, substance: u32, role: u32) -> GrimeSurface {
    if !GRIME_WITH_WEAR {
        return bare;
    }
    let ddx = dpdx(bare.position);
    let ddy = dpdy(bare.position);
    let response = grime_response(substance, role);
    return grime_dress_with(bare, substance, role, response, grime_grain(bare, ddx, ddy), grime_footprint(ddx, ddy));
}

// Dresses structure of unknown substance, which weathers as stone does.
fn grime_dress(bare: GrimeSurface) -> GrimeSurface {
    return grime_dress_as(bare, GRIME_UNKNOWN, GRIME_STRUCTURE);
}
