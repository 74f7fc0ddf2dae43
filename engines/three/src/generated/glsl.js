// Generated from the runtime's WGSL by `make adapters`. Do not edit.

/** @type {string} */
export const surface = `
struct GrimePattern {
vec4 clumps;
vec4 lost;
float streaks;
float crevice;
};
struct GrimeWeathered {
vec3 color;
float roughness;
float detail;
vec3 tilt;
};
struct GrimeDecay {
vec3 core;
float own;
float roughness;
float rubbed;
float chipped;
float rounded;
vec3 rim;
float rusts;
vec4 strokes;
vec4 weather;
};
struct GrimeSurface {
vec3 position;
vec3 geometric_normal;
vec3 normal;
vec3 color;
float roughness;
};
struct GrimeStrokes {
vec4 levels;
vec3 to_edge;
};
struct GrimeEffect {
vec3 color;
float gloss;
float bleach;
};
struct GrimeResponse {
float detail;
float grunge;
float contrast;
float tint;
vec4 wear;
float tide;
float salt;
GrimeEffect track;
GrimeEffect damp;
};
struct GrimeGrain {
vec3 tilt;
float dirt;
float broad;
float fine;
};
struct GrimeWear {
vec4 marks;
vec4 weather;
};
struct GrimeTiling {
mat3x2 uv;
vec3 weights;
vec3 wanted;
vec2 ddx;
vec2 ddy;
};
struct GrimeMaterial {
vec3 color;
float roughness;
vec3 normal;
float metalness;
vec3 emission;
float alpha;
};
const vec4 GRIME_CLUMPS = vec4(2.3, 6.7, 19.0, 53.0);
const vec4 GRIME_STREAKS = vec4(1.3, 3.7, 10.3, 29.0);
const vec3 GRIME_CREASE_COLOR = vec3(0.27, 0.235, 0.19);
const vec3 GRIME_GREASE_COLOR = vec3(0.52, 0.47, 0.4);
const vec3 GRIME_RUNOFF_COLOR = vec3(0.33, 0.325, 0.3);
const vec3 GRIME_RUST_STAIN_COLOR = vec3(0.8, 0.36, 0.13);
const vec3 GRIME_FILM_COLOR = vec3(0.56, 0.7, 0.34);
const vec3 GRIME_RUST_COLOR = vec3(0.1, 0.036, 0.014);
const mat2x3 GRIME_MOSS_COLORS = mat2x3(vec3(0.022, 0.04, 0.01), vec3(0.105, 0.135, 0.025));
const uint GRIME_START_BITS = 18u;
const uint GRIME_LONGEST_LIST = 32u;
const mat3x3 GRIME_NOISE_AXES = mat3x3(vec3(0.62, 0.54, -0.57), vec3(-0.13, 0.79, 0.6), vec3(0.78, -0.3, 0.55));
const vec3 GRIME_DUST_COLOR = vec3(0.4, 0.37, 0.32);
const uint GRIME_QUALITY = 0u;
const bool GRIME_WITH_GRUNGE = true;
const bool GRIME_WITH_DETAIL_AND_TILING = true;
const bool GRIME_WITH_WEAR = true;
const uint GRIME_CONCRETE = 2u;
const uint GRIME_PLASTER = 3u;
const uint GRIME_TILE = 4u;
const uint GRIME_WOOD = 5u;
const uint GRIME_METAL = 6u;
const uint GRIME_PLASTIC = 7u;
const uint GRIME_FABRIC = 8u;
const uint GRIME_GLASS = 9u;
const uint GRIME_GROUND = 10u;
const uint GRIME_FOLIAGE = 11u;
const uint GRIME_WATER = 12u;
const uint GRIME_STRUCTURE = 0u;
const uint GRIME_FURNISHING = 1u;
const uint GRIME_MOVING = 2u;
const uint GRIME_BACKDROP = 3u;
const uint GRIME_IGNORED = 4u;
const GrimeEffect GRIME_POLISHED = GrimeEffect(vec3(1.55, 1.46, 1.32), 1.0, 0.0);
const GrimeEffect GRIME_RUBBED = GrimeEffect(vec3(1.22, 1.19, 1.13), 0.6, 0.2);
const GrimeEffect GRIME_SCUFFED = GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0);
const GrimeEffect GRIME_MATTED = GrimeEffect(vec3(0.68, 0.64, 0.56), -0.6, 0.1);
const GrimeEffect GRIME_TRODDEN = GrimeEffect(vec3(1.0, 0.74, 0.46), -0.5, 0.85);
const GrimeEffect GRIME_ALGAE = GrimeEffect(vec3(0.4, 0.53, 0.45), 1.0, 0.0);
const GrimeEffect GRIME_SOAKED = GrimeEffect(vec3(0.52, 0.48, 0.43), 0.6, 0.0);
const GrimeEffect GRIME_STAINED = GrimeEffect(vec3(0.7, 0.63, 0.5), 0.0, 0.0);
const GrimeEffect GRIME_FILMED = GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0);
const GrimeEffect GRIME_RUSTED = GrimeEffect(vec3(0.46, 0.18, 0.08), -1.0, 0.7);
const vec3 GRIME_CHIP_SHADOW = vec3(0.72, 0.7, 0.67);
const vec3 GRIME_CHIP_RUST = vec3(0.6, 0.36, 0.22);
const vec2 GRIME_LEVEL_GRAIN = vec2(4.3, 4.3);
const vec2 GRIME_WALL_GRAIN = vec2(5.3, 1.1);
const uint GRIME_WEAR_TILE = 8u;
const vec3 GRIME_PLAIN_TINT = vec3(1.08, 0.99, 0.86);
const vec3 GRIME_DIRT_COLOR = vec3(0.44, 0.36, 0.26);
const vec2 GRIME_FRONTS = vec2(0.2, 0.48);
const vec3 GRIME_TIDE_COLOR = vec3(0.68, 0.64, 0.54);
const vec3 GRIME_SALT_COLOR = vec3(1.45, 1.45, 1.4);
const vec3 GRIME_SOOT_COLOR = vec3(0.08, 0.076, 0.074);
const vec2 GRIME_TILING_SHARPNESS = vec2(2.0, 12.0);
float grime_ragged(float level, GrimePattern pattern, vec4 weights, float softness) {
float width_2 = (softness + (1.7 * length((pattern.lost * weights))));
return smoothstep(-(width_2), width_2, (level + dot(pattern.clumps, weights)));
}
GrimeWeathered grime_mix(GrimeWeathered under, vec3 color, float roughness, float amount) {
GrimeWeathered mixed = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
mixed = under;
mixed.color = mix(under.color, color, amount);
mixed.roughness = mix(under.roughness, roughness, amount);
GrimeWeathered _e11 = mixed;
return _e11;
}
GrimeWeathered grime_layer(GrimeWeathered under_1, vec3 color_1, float roughness_1, float amount_1) {
vec3 through = pow(max(color_1, vec3(0.0001)), vec3(amount_1));
float rough = mix(under_1.roughness, roughness_1, clamp(amount_1, 0.0, 1.0));
return GrimeWeathered((under_1.color * through), rough, under_1.detail, under_1.tilt);
}
GrimeWeathered grime_wear_edge(GrimeWeathered whole, vec3 bare, GrimeDecay decay, GrimePattern pattern_1, float level_1, vec3 to_edge) {
GrimeWeathered worn = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
float uneven = (level_1 * ((1.0 + (0.3 * pattern_1.clumps.x)) + (0.14 * pattern_1.clumps.y)));
float _e27 = grime_ragged((uneven - 0.42), pattern_1, vec4(0.0, 0.03, 0.06, 0.04), 0.32);
float rubbed = (decay.rubbed * _e27);
vec4 weights_4 = vec4(0.0, 0.11, 0.11, 0.04);
float depth = ((uneven * decay.chipped) - 0.62);
float _e39 = grime_ragged(depth, pattern_1, weights_4, 0.025);
float _e43 = grime_ragged((depth + 0.11), pattern_1, weights_4, 0.06);
float rim = (_e43 - _e39);
float near = smoothstep(0.0, 0.15, level_1);
vec3 core = (mix(decay.core, min((bare * 1.75), vec3(0.8)), decay.own) * ((1.0 + (0.06 * pattern_1.clumps.z)) + (0.04 * pattern_1.clumps.w)));
GrimeWeathered _e72 = grime_layer(whole, decay.rim, 1.0, (clamp(rim, 0.0, 1.0) * near));
worn = _e72;
GrimeWeathered _e74 = worn;
GrimeWeathered _e78 = grime_mix(_e74, core, decay.roughness, (max(rubbed, _e39) * near));
worn = _e78;
vec3 facets = (vec3(pattern_1.clumps.z, pattern_1.clumps.y, -(pattern_1.clumps.z)) * 0.22);
vec3 toward = (to_edge / vec3(max(length(to_edge), 0.08)));
vec3 _e95 = worn.tilt;
worn.tilt = (_e95 + ((((toward * ((0.5 * smoothstep(0.25, 1.0, uneven)) + (0.4 * _e39))) + (facets * _e39)) * decay.rounded) * near));
GrimeWeathered _e111 = worn;
return _e111;
}
float grime_roughen(float level_2, float noise) {
return max((level_2 + ((noise * smoothstep(0.0, 0.3, level_2)) * (1.0 - (0.6 * level_2)))), 0.0);
}
GrimeWeathered grime_grow(GrimeWeathered dead, GrimePattern pattern_2, float level_3) {
GrimeWeathered grown = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
float _e11 = grime_roughen(level_3, ((0.12 * pattern_2.streaks) + (0.06 * pattern_2.clumps.y)));
float hold = ((level_3 * (1.0 + (0.9 * pattern_2.crevice))) - 0.72);
float _e26 = grime_ragged(hold, pattern_2, vec4(0.11, 0.09, 0.08, 0.06), 0.04);
float moss = (_e26 * smoothstep(0.1, 0.35, level_3));
float lushness = clamp((0.45 + dot(pattern_2.clumps, vec4(-0.1, 0.1, 0.14, 0.22))), 0.0, 1.0);
GrimeWeathered _e48 = grime_layer(dead, GRIME_FILM_COLOR, dead.roughness, (_e11 * (0.6 + (1.3 * _e11))));
grown = _e48;
GrimeWeathered _e50 = grown;
GrimeWeathered _e57 = grime_mix(_e50, (GRIME_MOSS_COLORS * vec2((1.0 - lushness), lushness)), 1.0, moss);
grown = _e57;
vec3 _e59 = grown.tilt;
grown.tilt = (_e59 + (pattern_2.clumps.zwy * (0.25 * moss)));
GrimeWeathered _e66 = grown;
return _e66;
}
GrimeWeathered grime_cover(GrimeWeathered open, GrimePattern pattern_3, float level_4, vec3 relief, float upward) {
GrimeWeathered covered = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
uint _e8 = grime_words[11].x;
float clumping = uintBitsToFloat(_e8);
uint _e13 = grime_words[9].w;
uint _e20 = grime_words[9].w;
float lying = (level_4 * smoothstep((uintBitsToFloat(_e13) - 0.1), (uintBitsToFloat(_e20) + 0.25), upward));
float depth_1 = ((lying * (1.0 + (0.8 * pattern_3.crevice))) - 0.45);
vec4 weights_5 = (vec4(0.07, 0.05, 0.045, 0.04) * (1.0 + clumping));
float _e45 = grime_ragged(depth_1, pattern_3, weights_5, mix(0.2, 0.05, clumping));
float amount_3 = (_e45 * smoothstep(0.0, 0.2, lying));
float shade = (1.0 + (dot(pattern_3.clumps, vec4(0.2, 0.14, 0.16, 0.2)) * (0.06 + clumping)));
uvec4 _e64 = grime_words[10];
vec3 color_4 = (uintBitsToFloat(_e64.xyz) * max(shade, 0.3));
uint _e73 = grime_words[10].w;
GrimeWeathered _e75 = grime_mix(open, color_4, uintBitsToFloat(_e73), amount_3);
covered = _e75;
float deep = (amount_3 * smoothstep(0.4, 0.9, lying));
vec3 lumps = ((pattern_3.clumps.xyz * vec3(0.07, 0.0, 0.02)) + (pattern_3.clumps.wzy * (0.035 + (0.2 * clumping))));
covered.tilt = mix(open.tilt, (lumps - (0.9 * relief)), deep);
float _e103 = covered.detail;
covered.detail = (_e103 * (1.0 - (0.8 * deep)));
GrimeWeathered _e109 = covered;
return _e109;
}
uvec2 grime_wrap(uint item, uint width) {
uint row = uint(((float(item) + 0.5) / float(width)));
return uvec2((item - (row * width)), row);
}
uvec4 grime_look_up(uint entry) {
uint width_3 = uvec2(textureSize(grime_lookup, 0).xy).x;
uvec2 _e5 = grime_wrap(entry, width_3);
uvec4 _e7 = texelFetch(grime_lookup, ivec2(_e5), 0);
return _e7;
}
uint grime_stroke_list(vec3 point) {
bool local = false;
uint way = 0u;
uint _e4 = grime_words[9].z;
if ((_e4 == 0u)) {
return 0u;
}
uint _e14 = grime_words[9].x;
uvec3 cell_3 = uvec3((max(point, vec3(0.0)) / vec3(uintBitsToFloat(_e14))));
uint sum_1 = (((cell_3.x * 2654435761u) ^ (cell_3.y * 2246822519u)) ^ (cell_3.z * 3266489917u));
uint hash = ((sum_1 ^ (sum_1 >> 15u)) * 739982445u);
uint _e38 = grime_words[9].y;
uint _e40 = (hash >> 4u);
uint _e44 = grime_words[9].z;
uvec4 _e47 = grime_look_up((_e38 + (_e40 - _e44 * (_e40 / _e44))));
uvec4 tags = (_e47 >> uvec4(18u));
uint tag = ((hash >> GRIME_START_BITS) | 1u);
if (!((tags.w == tag))) {
local = (tags.w == 0u);
} else {
local = true;
}
bool _e66 = local;
way = (_e66 ? _e47.w : 0u);
uint _e69 = way;
way = ((tags.z == tag) ? _e47.z : _e69);
uint _e74 = way;
way = ((tags.y == tag) ? _e47.y : _e74);
uint _e79 = way;
way = ((tags.x == tag) ? _e47.x : _e79);
uint _e84 = way;
return (_e84 & 262143u);
}
GrimeStrokes grime_strokes(vec3 position, float footprint) {
GrimeStrokes found = GrimeStrokes(vec4(0.0), vec3(0.0));
uint at = 0u;
bool local_1 = false;
bool local_2 = false;
uvec4 _e4 = grime_words[8];
vec3 point_4 = (position - uintBitsToFloat(_e4.xyz));
uint _e8 = grime_stroke_list(point_4);
if ((_e8 == 0u)) {
GrimeStrokes _e13 = found;
return _e13;
}
at = _e8;
bool loop_init = true;
while(true) {
if (!loop_init) {
uint _e134 = at;
at = (_e134 + 1u);
}
loop_init = false;
{
uint _e18 = grime_words[9].y;
uint _e19 = at;
uvec4 _e21 = grime_look_up((_e18 + _e19));
uint _e30 = grime_words[8].w;
vec3 offset = (point_4 - (vec3((_e21.xyz >> uvec3(12u))) * uintBitsToFloat(_e30)));
uint _e45 = grime_words[8].w;
vec3 along = ((vec3((_e21.xyz & uvec3(4095u))) - vec3(2048.0)) * uintBitsToFloat(_e45));
float share = clamp((dot(offset, along) / max(dot(along, along), 1e-8)), 0.0, 1.0);
uvec4 bytes = ((uvec4(_e21.w) >> uvec4(0u, 8u, 16u, 24u)) & uvec4(255u, 255u, 255u, 3u));
float reach = (float(bytes.z) / 500.0);
vec3 to_line = (((along * share) - offset) / vec3(reach));
float strength = ((mix(float(bytes.x), float(bytes.y), share) / 255.0) * clamp((reach / footprint), 0.0, 1.0));
float level_7 = (strength * (1.0 - length(to_line)));
vec3 _e92 = found.to_edge;
if ((bytes.w == 0u)) {
float _e100 = found.levels.x;
local_1 = (level_7 > _e100);
} else {
local_1 = false;
}
bool _e103 = local_1;
found.to_edge = (_e103 ? to_line : _e92);
vec4 _e107 = found.levels;
found.levels = max(_e107, (vec4(equal(uvec4(bytes.w), uvec4(0u, 1u, 2u, 3u))) * level_7));
if (!((_e21.w >= 2147483648u))) {
uint _e125 = at;
local_2 = (((_e125 + 1u) - _e8) >= GRIME_LONGEST_LIST);
} else {
local_2 = true;
}
bool _e132 = local_2;
if (_e132) {
break;
}
}
}
GrimeStrokes _e136 = found;
return _e136;
}
vec4 grime_resolved(vec4 frequencies, float footprint_1) {
return clamp((vec4(1.6) - ((3.5 * frequencies) * footprint_1)), vec4(0.0), vec4(1.0));
}
vec4 grime_wave(vec4 cycles) {
vec4 x = ((2.0 * fract(cycles)) - vec4(1.0));
return ((4.0 * x) * (vec4(1.0) - abs(x)));
}
vec4 grime_noise(vec3 point_1, vec4 frequencies_1) {
vec3 turned = (GRIME_NOISE_AXES * point_1);
vec4 x_1 = (turned.x * frequencies_1);
vec4 y = (turned.y * frequencies_1);
vec4 z = (turned.z * frequencies_1);
vec4 _e10 = grime_wave(x_1);
vec4 _e11 = grime_wave(y);
vec4 _e12 = grime_wave(z);
mat3x4 first = mat3x4(_e10, _e11, _e12);
vec4 _e24 = grime_wave((((0.618 * y) + (0.23 * first[2])) + vec4(0.3)));
vec4 _e36 = grime_wave((((0.618 * z) + (0.23 * first[0])) + vec4(0.3)));
vec4 _e49 = grime_wave((((0.618 * x_1) + (0.23 * first[1])) + vec4(0.3)));
return (((first[0] * _e24) + (first[1] * _e36)) + (first[2] * _e49));
}
GrimeWeathered grime_age(GrimeWeathered young, GrimeSurface bare_1, GrimeDecay decay_1, vec4 weather, vec3 relief_1, float across) {
GrimePattern pattern_4 = GrimePattern(vec4(0.0), vec4(0.0), 0.0, 0.0);
GrimeWeathered aged = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
uvec4 _e9 = grime_words[0];
GrimeStrokes _e13 = grime_strokes((bare_1.position - uintBitsToFloat(_e9.xyz)), across);
uint _e18 = grime_words[7].y;
vec4 levels_1 = ((_e13.levels * sqrt(uintBitsToFloat(_e18))) * decay_1.strokes);
vec4 amounts = (weather * decay_1.weather);
if (all(lessThanEqual(max(levels_1, amounts), vec4(0.0)))) {
return young;
}
uint _e34 = grime_words[11].z;
float zoom = inversesqrt(uintBitsToFloat(_e34));
uvec4 _e40 = grime_words[0];
vec3 position_3 = ((bare_1.position - uintBitsToFloat(_e40.xyz)) * zoom);
float footprint_5 = (across * zoom);
float upward_3 = bare_1.geometric_normal.y;
vec4 _e49 = grime_resolved(GRIME_CLUMPS, footprint_5);
vec4 _e51 = grime_noise(position_3, GRIME_CLUMPS);
pattern_4 = GrimePattern((_e51 * _e49), (vec4(1.0) - _e49), 0.0, 0.0);
vec4 _e66 = grime_noise((position_3 * vec3(1.0, 0.0625, 1.0)), GRIME_STREAKS);
vec4 _e68 = grime_resolved(GRIME_STREAKS, footprint_5);
float on_wall = dot((_e66 * _e68), vec4(0.5, 0.6, 0.5, 0.35));
pattern_4.streaks = mix(on_wall, dot(_e66.xy, vec2(0.45, 0.2)), (upward_3 * upward_3));
pattern_4.crevice = smoothstep(0.1, 0.6, length(relief_1));
vec4 _e90 = pattern_4.clumps;
float _e98 = pattern_4.crevice;
float grit = (dot(_e90, vec4(0.3, 0.3, 0.25, 0.25)) + _e98);
aged = young;
float unworn = clamp((1.0 - (1.1 * levels_1.x)), 0.0, 1.0);
if ((levels_1.x > 0.0)) {
float open_1 = (levels_1.x * clamp((1.0 - ((1.3 * _e13.levels.y) * _e13.levels.y)), 0.0, 1.0));
GrimeWeathered _e122 = aged;
GrimePattern _e124 = pattern_4;
GrimeWeathered _e126 = grime_wear_edge(_e122, bare_1.color, decay_1, _e124, open_1, _e13.to_edge);
aged = _e126;
}
float _e130 = grime_roughen(levels_1.y, (0.22 * grit));
GrimeWeathered _e131 = aged;
GrimeWeathered _e135 = grime_layer(_e131, GRIME_CREASE_COLOR, 1.0, (_e130 * _e130));
aged = _e135;
float _e139 = grime_roughen(levels_1.w, (0.25 * grit));
float grease = smoothstep(0.0, 1.1, _e139);
GrimeWeathered _e143 = aged;
float _e146 = aged.roughness;
GrimeWeathered _e149 = grime_layer(_e143, GRIME_GREASE_COLOR, min(_e146, 0.4), grease);
aged = _e149;
float _e152 = pattern_4.streaks;
float _e158 = grime_roughen(amounts.x, ((0.3 * _e152) + (0.08 * grit)));
float runoff = smoothstep(0.05, 1.15, _e158);
GrimeWeathered _e162 = aged;
float _e165 = aged.roughness;
GrimeWeathered _e173 = grime_layer(_e162, GRIME_RUNOFF_COLOR, _e165, ((runoff * unworn) * (1.0 - (0.7 * decay_1.rusts))));
aged = _e173;
float _e176 = pattern_4.streaks;
float carried = (levels_1.z * max(((1.0 + (0.35 * _e176)) + (0.2 * grit)), 0.0));
GrimeWeathered _e187 = aged;
GrimeWeathered _e195 = grime_layer(_e187, GRIME_RUST_STAIN_COLOR, 1.0, (1.3 * smoothstep(0.0, 0.9, carried)));
aged = _e195;
uint _e215 = grime_words[11].y;
float corroded = ((((((0.55 * amounts.x) + (0.4 * levels_1.y)) + (0.15 * levels_1.x)) + (0.3 * carried)) * decay_1.rusts) * uintBitsToFloat(_e215));
GrimePattern _e220 = pattern_4;
float _e227 = grime_ragged((corroded - 0.6), _e220, vec4(0.11, 0.1, 0.07, 0.035), 0.2);
float crust = (_e227 * smoothstep(0.0, 0.3, corroded));
GrimeWeathered _e232 = aged;
float _e236 = pattern_4.clumps.y;
float _e243 = pattern_4.clumps.z;
float _e249 = pattern_4.clumps.w;
GrimeWeathered _e257 = grime_mix(_e232, (GRIME_RUST_COLOR * (((1.0 + (0.25 * _e236)) + (0.2 * _e243)) + (0.08 * _e249))), 1.0, (0.85 * crust));
aged = _e257;
if ((amounts.y > 0.0)) {
GrimeWeathered _e261 = aged;
GrimePattern _e262 = pattern_4;
GrimeWeathered _e272 = grime_grow(_e261, _e262, ((amounts.y * unworn) * (1.0 + (0.9 * _e13.levels.y))));
aged = _e272;
}
float dust = ((amounts.z * (1.0 + _e13.levels.y)) * smoothstep(0.4, 0.95, upward_3));
GrimeWeathered _e283 = aged;
float _e288 = grime_roughen(dust, (0.14 * grit));
GrimeWeathered _e292 = grime_mix(_e283, GRIME_DUST_COLOR, 1.0, clamp((0.55 * _e288), 0.0, 1.0));
aged = _e292;
if ((amounts.w > 0.0)) {
float drifted = (amounts.w * ((1.0 + (1.2 * _e13.levels.y)) - (0.4 * _e13.levels.x)));
GrimeWeathered _e309 = aged;
GrimePattern _e310 = pattern_4;
GrimeWeathered _e314 = grime_cover(_e309, _e310, drifted, relief_1, (upward_3 + _e13.levels.y));
aged = _e314;
}
GrimeWeathered _e315 = aged;
return _e315;
}
vec3 grime_unpack_normal(vec2 texel) {
vec2 xy = ((texel * 2.0) - vec2(1.0));
return normalize(vec3(xy, sqrt(max((1.0 - dot(xy, xy)), 0.01))));
}
float grime_sharpen(vec3 ddx, vec3 ddy) {
float long_squared = max(max(dot(ddx, ddx), dot(ddy, ddy)), 1e-20);
uint _e14 = grime_words[7].x;
return clamp(sqrt((length(cross(ddx, ddy)) / long_squared)), uintBitsToFloat(_e14), 1.0);
}
mat2x3 grime_frame(vec3 normal) {
bool level_8 = (abs(normal.y) > 0.999);
vec3 upward_4 = (level_8 ? cross(normal, vec3(1.0, 0.0, 0.0)) : vec3(0.0, 1.0, 0.0));
vec3 right = normalize(cross(upward_4, normal));
return mat2x3(right, cross(normal, right));
}
GrimeResponse grime_substance_response(uint substance) {
switch(substance) {
case 2u: {
return GrimeResponse(0.6, 0.8, 0.8, 0.5, vec4(0.85, 1.0, 1.0, 1.0), 0.8, 0.6, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.52, 0.48, 0.43), 0.6, 0.0));
}
case 3u: {
return GrimeResponse(0.1, 0.35, 0.4, 0.0, vec4(0.5, 0.8, 0.7, 1.0), 0.4, 0.0, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.7, 0.63, 0.5), 0.0, 0.0));
}
case 4u: {
return GrimeResponse(0.0, 0.35, 0.5, 0.3, vec4(0.6, 0.8, 0.7, 1.0), 0.3, 0.2, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0));
}
case 5u: {
return GrimeResponse(0.05, 0.6, 0.6, 0.3, vec4(0.8, 1.0, 1.0, 1.0), 0.6, 0.0, GrimeEffect(vec3(1.22, 1.19, 1.13), 0.6, 0.2), GrimeEffect(vec3(0.52, 0.48, 0.43), 0.6, 0.0));
}
case 6u: {
return GrimeResponse(0.0, 0.5, 1.0, 0.0, vec4(0.8, 1.0, 1.0, 1.0), 0.3, 0.0, GrimeEffect(vec3(1.22, 1.19, 1.13), 0.6, 0.2), GrimeEffect(vec3(0.46, 0.18, 0.08), -1.0, 0.7));
}
case 7u: {
return GrimeResponse(0.0, 0.3, 0.45, 0.0, vec4(0.55, 0.8, 0.8, 1.0), 0.2, 0.0, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0));
}
case 8u: {
return GrimeResponse(0.0, 0.35, 0.2, 0.0, vec4(0.6, 0.7, 1.0, 1.0), 0.2, 0.0, GrimeEffect(vec3(0.68, 0.64, 0.56), -0.6, 0.1), GrimeEffect(vec3(0.7, 0.63, 0.5), 0.0, 0.0));
}
case 9u: {
return GrimeResponse(0.0, 0.03, 0.5, 0.0, vec4(0.03, 0.03, 0.0, 0.0), 0.0, 0.0, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0));
}
case 10u: {
return GrimeResponse(0.6, 0.6, 1.0, 0.5, vec4(0.6, 1.0, 1.0, 1.0), 0.0, 0.0, GrimeEffect(vec3(1.0, 0.74, 0.46), -0.5, 0.85), GrimeEffect(vec3(0.52, 0.48, 0.43), 0.6, 0.0));
}
case 11u: {
return GrimeResponse(0.0, 0.03, 0.5, 0.0, vec4(0.0, 0.03, 0.0, 0.0), 0.0, 0.0, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0));
}
case 12u: {
return GrimeResponse(0.0, 0.0, 0.0, 0.0, vec4(0.0, 0.0, 0.0, 0.0), 0.0, 0.0, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0));
}
default: {
return GrimeResponse(1.0, 1.0, 1.0, 1.0, vec4(1.0, 1.0, 1.0, 1.0), 1.0, 1.0, GrimeEffect(vec3(1.55, 1.46, 1.32), 1.0, 0.0), GrimeEffect(vec3(0.4, 0.53, 0.45), 1.0, 0.0));
}
}
}
float grime_neglect() {
uint _e3 = grime_words[7].y;
return clamp(((uintBitsToFloat(_e3) - 1.0) / 1.1), 0.0, 1.0);
}
float grime_furnishing_dirt() {
float _e0 = grime_neglect();
return mix(0.12, 0.45, _e0);
}
GrimeResponse grime_response(uint substance_1, uint role) {
float layers = 1.0;
vec4 wear = vec4(1.0);
GrimeResponse response = GrimeResponse(0.0, 0.0, 0.0, 0.0, vec4(0.0), 0.0, 0.0, GrimeEffect(vec3(0.0), 0.0, 0.0), GrimeEffect(vec3(0.0), 0.0, 0.0));
switch(role) {
case 1u: {
float _e7 = grime_neglect();
layers = mix(0.15, 0.85, _e7);
float _e11 = grime_furnishing_dirt();
wear = vec4(_e11, 0.3, 0.0, 0.0);
break;
}
case 2u: {
wear = vec4(0.0);
break;
}
case 3u:
case 4u: {
layers = 0.0;
wear = vec4(0.0);
break;
}
default: {
break;
}
}
GrimeResponse _e21 = grime_substance_response(substance_1);
response = _e21;
float _e24 = response.detail;
float _e25 = layers;
response.detail = (_e24 * _e25);
float _e28 = response.grunge;
float _e29 = layers;
response.grunge = (_e28 * _e29);
vec4 _e32 = response.wear;
vec4 _e33 = wear;
response.wear = (_e32 * _e33);
GrimeResponse _e35 = response;
return _e35;
}
float grime_dustiness(GrimeResponse response_1, uint role_1) {
float _e2 = grime_neglect();
float _e9 = grime_furnishing_dirt();
return ((role_1 == GRIME_FURNISHING) ? ((mix(0.45, 1.0, _e2) * response_1.wear.x) / _e9) : 0.0);
}
GrimeDecay grime_substance_decay(uint substance_2) {
switch(substance_2) {
case 2u: {
return GrimeDecay(vec3(0.36, 0.35, 0.32), 0.6, 1.0, 0.4, 1.0, 0.8, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0, 1.0, 1.0, 0.8), vec4(1.0, 0.8, 1.0, 1.0));
}
case 3u: {
return GrimeDecay(vec3(0.33, 0.3, 0.25), 0.1, 1.0, 0.15, 0.95, 0.5, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0, 0.8, 1.0, 1.0), vec4(0.9, 0.45, 1.0, 1.0));
}
case 4u: {
return GrimeDecay(vec3(0.42, 0.33, 0.24), 0.0, 0.9, 0.0, 0.8, 0.4, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0, 1.0, 0.8, 0.6), vec4(0.6, 0.4, 1.0, 1.0));
}
case 5u: {
return GrimeDecay(vec3(0.33, 0.22, 0.12), 0.5, 0.8, 0.6, 0.85, 0.45, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0, 1.0, 0.8, 1.0), vec4(0.9, 0.6, 1.0, 1.0));
}
case 6u: {
return GrimeDecay(vec3(0.2, 0.2, 0.205), 0.2, 0.35, 0.15, 0.9, 0.1, vec3(0.6, 0.36, 0.22), 1.0, vec4(1.0, 1.0, 1.0, 0.7), vec4(1.0, 0.0, 1.0, 1.0));
}
case 7u: {
return GrimeDecay(vec3(0.45, 0.45, 0.44), 0.6, 0.8, 0.45, 0.0, 0.1, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0, 0.9, 0.5, 0.8), vec4(0.6, 0.3, 1.0, 1.0));
}
case 8u: {
return GrimeDecay(vec3(0.0), 1.0, 1.0, 0.0, 0.0, 0.0, vec3(0.72, 0.7, 0.67), 0.0, vec4(0.0, 0.8, 0.4, 0.4), vec4(0.4, 0.0, 0.7, 1.0));
}
case 10u: {
return GrimeDecay(vec3(0.0), 1.0, 1.0, 0.0, 0.0, 0.0, vec3(0.72, 0.7, 0.67), 0.0, vec4(0.0, 0.9, 0.5, 0.0), vec4(0.6, 0.6, 0.0, 1.0));
}
case 11u: {
return GrimeDecay(vec3(0.0), 1.0, 1.0, 0.0, 0.0, 0.0, vec3(0.72, 0.7, 0.67), 0.0, vec4(0.0), vec4(0.0, 0.0, 0.0, 0.7));
}
case 9u:
case 12u: {
return GrimeDecay(vec3(0.0), 0.0, 0.0, 0.0, 0.0, 0.0, vec3(0.0), 0.0, vec4(0.0), vec4(0.0));
}
default: {
return GrimeDecay(vec3(0.4, 0.37, 0.32), 0.8, 0.8, 0.6, 1.0, 1.0, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0), vec4(1.0));
}
}
}
GrimeDecay grime_decay(uint substance_3, uint role_2) {
GrimeDecay decay_2 = GrimeDecay(vec3(0.0), 0.0, 0.0, 0.0, 0.0, 0.0, vec3(0.0), 0.0, vec4(0.0), vec4(0.0));
GrimeDecay _e2 = grime_substance_decay(substance_3);
decay_2 = _e2;
float is_structure = float((role_2 == GRIME_STRUCTURE));
float stands = float((role_2 <= GRIME_FURNISHING));
vec4 _e11 = decay_2.strokes;
decay_2.strokes = (_e11 * (stands * mix(vec4(0.9, 0.65, 0.6, 0.7), vec4(1.0), is_structure)));
vec4 _e23 = decay_2.weather;
decay_2.weather = (_e23 * vec4(stands, is_structure, is_structure, stands));
GrimeDecay _e26 = decay_2;
return _e26;
}
GrimeGrain grime_project(mat3x3 point_2, vec3 axis) {
GrimeGrain grain = GrimeGrain(vec3(0.0), 0.0, 0.0, 0.0);
bool local_3 = false;
bool local_4 = false;
mat2x3 _e2 = grime_frame(axis);
mat3x2 flat_ = (transpose(mat2x3(_e2[0], -(_e2[1]))) * point_2);
if (GRIME_WITH_DETAIL_AND_TILING) {
uint _e17 = grime_words[6].y;
local_3 = (uintBitsToFloat(_e17) != 0.0);
} else {
local_3 = false;
}
bool _e22 = local_3;
if (_e22) {
uint _e26 = grime_words[6].x;
mat3x2 uv_4 = (flat_ * uintBitsToFloat(_e26));
vec4 texel_1 = textureGrad(grime_detail, vec2(uv_4[0]), uv_4[1], uv_4[2]);
vec3 _e36 = grime_unpack_normal(texel_1.xy);
uint _e42 = grime_words[6].y;
grain.tilt = (_e2 * (_e36.xy * (uintBitsToFloat(_e42) / _e36.z)));
}
if (GRIME_WITH_GRUNGE) {
uint _e54 = grime_words[5].w;
local_4 = (uintBitsToFloat(_e54) > 0.0);
} else {
local_4 = false;
}
bool _e59 = local_4;
if (_e59) {
uint _e63 = grime_words[4].w;
mat3x2 uv_5 = (flat_ * uintBitsToFloat(_e63));
uvec4 _e69 = grime_words[5];
vec2 at_1 = ((uv_5[0] + uintBitsToFloat(_e69.xy)) + vec2(dot(axis, vec3(0.19, 0.31, 0.43))));
vec2 zoom_1 = ((axis.y == 0.0) ? GRIME_WALL_GRAIN : GRIME_LEVEL_GRAIN);
vec4 _e90 = textureGrad(grime_grunge, vec2(at_1), uv_5[1], uv_5[2]);
vec4 _e99 = textureGrad(grime_grunge, vec2((at_1 * zoom_1)), (uv_5[1] * zoom_1), (uv_5[2] * zoom_1));
vec2 clean_1 = vec2(_e90.x, _e99.x);
uint _e105 = grime_words[5].z;
uint _e112 = grime_words[5].w;
vec2 score = ((vec2(uintBitsToFloat(_e105)) - clean_1) / vec2(uintBitsToFloat(_e112)));
vec3 _e117 = grain.tilt;
grain = GrimeGrain(_e117, (1.0 - clean_1.x), score.x, score.y);
}
GrimeGrain _e124 = grain;
return _e124;
}
vec3 grime_prune(vec3 weights_1) {
vec3 kept = max(((weights_1 / vec3(dot(weights_1, vec3(1.0)))) - vec3(0.02)), vec3(0.0));
return (kept / vec3(dot(kept, vec3(1.0))));
}
GrimeGrain grime_triplanar(mat3x3 point_3, vec3 normal_1) {
vec3 weights_2 = vec3(0.0);
GrimeGrain sum = GrimeGrain(vec3(0.0), 0.0, 0.0, 0.0);
if (false) {
return GrimeGrain(vec3(0.0), 0.0, 0.0, 0.0);
}
vec3 squared = (normal_1 * normal_1);
vec3 _e6 = grime_prune((squared * squared));
weights_2 = _e6;
vec3 _e8 = weights_2;
vec3 _e9 = weights_2;
float gain = inversesqrt(dot(_e8, _e9));
while(true) {
float _e15 = weights_2.x;
float _e17 = weights_2.y;
float _e19 = weights_2.z;
float weight = max(_e15, max(_e17, _e19));
float _e31 = weights_2.y;
vec3 y_or_z = ((_e31 == weight) ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0));
float _e39 = weights_2.x;
vec3 axis_1 = ((_e39 == weight) ? vec3(1.0, 0.0, 0.0) : y_or_z);
vec3 _e42 = weights_2;
weights_2 = (_e42 * (vec3(1.0) - axis_1));
GrimeGrain _e49 = grime_project(point_3, (axis_1 * sign(normal_1)));
vec3 _e51 = sum.tilt;
sum.tilt = (_e51 + (_e49.tilt * weight));
float _e56 = sum.dirt;
sum.dirt = (_e56 + (_e49.dirt * weight));
float _e61 = sum.broad;
sum.broad = (_e61 + ((_e49.broad * weight) * gain));
float _e67 = sum.fine;
sum.fine = (_e67 + ((_e49.fine * weight) * gain));
float _e73 = weights_2.x;
float _e75 = weights_2.y;
float _e78 = weights_2.z;
if (!((((_e73 + _e75) + _e78) > 0.0))) {
break;
}
}
vec3 _e84 = sum.tilt;
vec3 _e86 = sum.tilt;
sum.tilt = (_e84 - (normal_1 * dot(_e86, normal_1)));
GrimeGrain _e90 = sum;
return _e90;
}
GrimeGrain grime_grain(GrimeSurface bare_2, vec3 ddx_1, vec3 ddy_1) {
float _e3 = grime_sharpen(ddx_1, ddy_1);
uvec4 _e7 = grime_words[0];
mat3x3 point_5 = mat3x3((bare_2.position - uintBitsToFloat(_e7.xyz)), (ddx_1 * _e3), (ddy_1 * _e3));
GrimeGrain _e15 = grime_triplanar(point_5, bare_2.geometric_normal);
return _e15;
}
float grime_footprint(vec3 ddx_2, vec3 ddy_2) {
return max(sqrt(length(cross(ddx_2, ddy_2))), 1e-6);
}
vec4 grime_coats(vec4 levels, vec4 coats) {
return mix((vec4(1.0) - pow(max((vec4(1.0) - levels), vec4(0.004)), coats)), levels, equal(coats, vec4(1.0)));
}
vec4 grime_wear_tile(uint tile, vec2 within) {
uvec2 sheet = uvec2(textureSize(grime_wear_tiles, 0).xy);
uint across_1 = (sheet.x / GRIME_WEAR_TILE);
uvec2 _e7 = grime_wrap(tile, across_1);
vec2 corner = vec2((_e7 * GRIME_WEAR_TILE));
vec2 texel_2 = ((corner + vec2(0.5)) + (within * 7.0));
vec4 _e22 = textureLod(grime_wear_tiles, vec2((texel_2 / vec2(sheet))), 0.0);
return _e22;
}
GrimeWear grime_wear_and_weather(vec3 position_1, vec3 geometric_normal) {
GrimeWear wear_1 = GrimeWear(vec4(0.0), vec4(0.0));
bool local_5 = false;
uint facing = 0u;
vec2 within_1 = vec2(0.0);
bool local_6 = false;
uvec4 _e4 = grime_words[0];
uvec4 _e10 = grime_words[1];
uint _e17 = grime_words[1].w;
vec3 at_2 = (((position_1 - uintBitsToFloat(_e4.xyz)) - uintBitsToFloat(_e10.xyz)) / vec3(uintBitsToFloat(_e17)));
uvec4 _e23 = grime_words[2];
uvec3 cells = _e23.xyz;
if (all(greaterThanEqual(at_2, vec3(0.0)))) {
local_5 = all(lessThan(at_2, vec3(cells)));
} else {
local_5 = false;
}
bool _e37 = local_5;
if (!(_e37)) {
GrimeWear _e39 = wear_1;
return _e39;
}
vec3 size = abs(geometric_normal);
facing = uint((geometric_normal.x < 0.0));
within_1 = fract(at_2.zy);
if ((size.y >= size.x)) {
local_6 = (size.y >= size.z);
} else {
local_6 = false;
}
bool _e58 = local_6;
if (_e58) {
facing = (2u + uint((geometric_normal.y < 0.0)));
within_1 = fract(at_2.xz);
} else {
if ((size.z > size.x)) {
facing = (4u + uint((geometric_normal.z < 0.0)));
within_1 = fract(at_2.xy);
}
}
uvec3 cell_4 = uvec3(at_2);
uint _e90 = facing;
uint entry_1 = ((((((cell_4.z * cells.y) + cell_4.y) * cells.x) + cell_4.x) * 6u) + _e90);
uvec4 _e94 = grime_look_up((entry_1 / 8u));
uvec2 four = (((entry_1 & 4u) != 0u) ? _e94.zw : _e94.xy);
uint tile_1 = (((((entry_1 & 2u) != 0u) ? four.y : four.x) >> (16u * (entry_1 & 1u))) & 65535u);
vec2 _e117 = within_1;
vec4 _e118 = grime_wear_tile(tile_1, _e117);
uint _e122 = grime_words[7].z;
vec4 _e125 = grime_coats(_e118, vec4(uintBitsToFloat(_e122)));
wear_1.marks = _e125;
uint _e129 = grime_words[7].w;
if ((_e129 != 0u)) {
uint _e135 = grime_words[7].y;
float usual = uintBitsToFloat(_e135);
vec4 coats_1 = vec4(usual, (usual * usual), usual, min(usual, (0.8 + (0.2 * usual))));
uint _e148 = grime_words[7].w;
vec2 _e150 = within_1;
vec4 _e151 = grime_wear_tile((tile_1 + _e148), _e150);
vec4 _e152 = grime_coats(_e151, coats_1);
wear_1.weather = _e152;
}
GrimeWear _e153 = wear_1;
return _e153;
}
float grime_luminance(vec3 color_2) {
return dot(color_2, vec3(0.2126, 0.7152, 0.0722));
}
GrimeWeathered grime_apply(GrimeWeathered under_2, GrimeEffect effect, float glossy, float amount_2) {
GrimeWeathered bleached = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
float extreme = ((effect.gloss > 0.0) ? min(under_2.roughness, glossy) : 1.0);
float roughness_3 = mix(extreme, under_2.roughness, (1.0 - abs(effect.gloss)));
bleached = under_2;
float _e21 = grime_luminance(under_2.color);
bleached.color = mix(under_2.color, vec3(_e21), (effect.bleach * clamp(amount_2, 0.0, 1.0)));
GrimeWeathered _e27 = bleached;
GrimeWeathered _e29 = grime_layer(_e27, effect.color, roughness_3, amount_2);
return _e29;
}
float grime_band(float level_5, float centre, float width_1) {
return (1.0 - smoothstep(0.0, width_1, abs((level_5 - centre))));
}
GrimeWeathered grime_damp(GrimeWeathered dry, GrimeResponse response_2, float level_6, float upward_1) {
GrimeWeathered weathered = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
vec2 fronts = smoothstep(vec2(0.18, 0.45999998), vec2(0.22, 0.5), vec2(level_6));
float wet = (((0.14 * fronts.x) + (0.2 * fronts.y)) + (0.66 * smoothstep(0.0, 1.0, level_6)));
float _e27 = grime_band(level_6, 0.2, 0.04);
float _e30 = grime_band(level_6, 0.48, 0.04);
float tide = (_e27 + (0.5 * _e30));
float _e36 = grime_band(level_6, 0.13, 0.06);
float glossy_1 = mix(0.52, 0.22, clamp(upward_1, 0.0, 1.0));
GrimeWeathered _e42 = grime_apply(dry, response_2.damp, glossy_1, wet);
weathered = _e42;
GrimeWeathered _e44 = weathered;
float _e47 = weathered.roughness;
GrimeWeathered _e50 = grime_layer(_e44, GRIME_TIDE_COLOR, _e47, (tide * response_2.tide));
weathered = _e50;
GrimeWeathered _e51 = weathered;
float _e54 = weathered.roughness;
GrimeWeathered _e57 = grime_layer(_e51, GRIME_SALT_COLOR, _e54, (_e36 * response_2.salt));
weathered = _e57;
float _e59 = weathered.detail;
weathered.detail = (_e59 * (1.0 - (0.5 * wet)));
GrimeWeathered _e65 = weathered;
return _e65;
}
GrimeWeathered grime_weather(GrimeSurface bare_3, GrimeResponse response_3, vec4 wear_2, GrimeGrain grain_1, float slope) {
bool local_7 = false;
GrimeWeathered weathered_1 = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
float crevice = smoothstep(0.1, 0.6, slope);
float broad = (grain_1.broad * response_3.contrast);
float fine = (grain_1.fine * response_3.contrast);
float _e20 = grime_roughen(wear_2.z, ((-0.05 * broad) - (0.14 * fine)));
float polish = ((smoothstep(0.05, (0.6 + (0.5 * (1.0 - response_3.contrast))), _e20) * (1.0 - crevice)) * response_3.wear.z);
float _e45 = grime_roughen(wear_2.x, (((0.14 * broad) + (0.16 * fine)) + (0.4 * crevice)));
float dirt = (_e45 * response_3.wear.x);
float _e58 = grime_roughen(wear_2.y, (((0.06 * broad) + (0.12 * fine)) + (0.15 * crevice)));
float soot = (_e58 * response_3.wear.y);
float _e71 = grime_roughen(wear_2.w, (((0.06 * broad) + (0.2 * fine)) + (0.1 * crevice)));
float damp = (_e71 * response_3.wear.w);
uint _e78 = grime_words[5].z;
if (GRIME_WITH_GRUNGE) {
uint _e88 = grime_words[5].w;
local_7 = (uintBitsToFloat(_e88) > 0.0);
} else {
local_7 = false;
}
bool _e93 = local_7;
float mean_dirt = (_e93 ? (1.0 - uintBitsToFloat(_e78)) : 0.0);
float pattern_5 = (mix(grain_1.dirt, mean_dirt, (1.0 - response_3.contrast)) * response_3.grunge);
uint _e106 = grime_words[3].w;
float grunge = (pattern_5 * (uintBitsToFloat(_e106) + ((0.35 * wear_2.x) * response_3.wear.x)));
float kept_1 = ((1.0 - ((0.95 * polish) * clamp(response_3.track.gloss, 0.0, 1.0))) * (1.0 - (0.7 * clamp(damp, 0.0, 1.0))));
weathered_1 = GrimeWeathered(bare_3.color, bare_3.roughness, ((1.0 - (0.8 * polish)) * response_3.detail), vec3(0.0));
uvec4 _e144 = grime_words[3];
float _e147 = grime_luminance(uintBitsToFloat(_e144.xyz));
vec3 plain_tint = (GRIME_PLAIN_TINT * _e147);
uvec4 _e151 = grime_words[3];
vec3 tint = mix(uintBitsToFloat(_e151.xyz), plain_tint, (1.0 - response_3.tint));
GrimeWeathered _e158 = weathered_1;
GrimeWeathered _e163 = grime_layer(_e158, (tint * 0.2), 1.0, (grunge * kept_1));
weathered_1 = _e163;
GrimeWeathered _e164 = weathered_1;
GrimeWeathered _e168 = grime_layer(_e164, GRIME_DIRT_COLOR, 1.0, (dirt * kept_1));
weathered_1 = _e168;
GrimeWeathered _e169 = weathered_1;
GrimeWeathered _e172 = grime_apply(_e169, response_3.track, 0.42, polish);
weathered_1 = _e172;
GrimeWeathered _e173 = weathered_1;
GrimeWeathered _e176 = grime_damp(_e173, response_3, damp, bare_3.geometric_normal.y);
weathered_1 = _e176;
GrimeWeathered _e177 = weathered_1;
GrimeWeathered _e180 = grime_layer(_e177, GRIME_SOOT_COLOR, 1.0, soot);
weathered_1 = _e180;
vec3 _e183 = weathered_1.color;
weathered_1.color = min(_e183, max(bare_3.color, vec3(1.0)));
GrimeWeathered _e189 = weathered_1;
return _e189;
}
GrimeWeathered grime_dust(GrimeWeathered clean, float dustiness, GrimeGrain grain_2, float upward_2) {
float drift = clamp(((1.0 + (0.2 * grain_2.broad)) + (0.2 * grain_2.fine)), 0.3, 1.8);
uint _e19 = grime_words[3].w;
float cover = clamp((((dustiness * uintBitsToFloat(_e19)) * drift) * smoothstep(0.4, 0.95, upward_2)), 0.0, 1.0);
float roughness_4 = mix(clean.roughness, 1.0, clamp((2.0 * cover), 0.0, 1.0));
return GrimeWeathered(mix(clean.color, GRIME_DUST_COLOR, cover), roughness_4, clean.detail, clean.tilt);
}
GrimeSurface grime_dress_with(GrimeSurface bare_4, uint substance_4, uint role_3, GrimeResponse response_4, GrimeGrain grain_3, float footprint_2) {
GrimeWeathered weathered_2 = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
vec3 up = bare_4.geometric_normal;
vec3 relief_2 = ((bare_4.normal / vec3(max(dot(bare_4.normal, up), 0.05))) - up);
GrimeWear _e16 = grime_wear_and_weather(bare_4.position, up);
GrimeWeathered _e19 = grime_weather(bare_4, response_4, _e16.marks, grain_3, length(relief_2));
weathered_2 = _e19;
GrimeWeathered _e21 = weathered_2;
float _e22 = grime_dustiness(response_4, role_3);
GrimeWeathered _e24 = grime_dust(_e21, _e22, grain_3, up.y);
weathered_2 = _e24;
GrimeWeathered _e25 = weathered_2;
GrimeDecay _e26 = grime_decay(substance_4, role_3);
GrimeWeathered _e28 = grime_age(_e25, bare_4, _e26, _e16.weather, relief_2, footprint_2);
weathered_2 = _e28;
vec3 _e30 = weathered_2.tilt;
vec3 _e32 = weathered_2.tilt;
vec3 tilt = (_e30 - (up * dot(_e32, up)));
float _e39 = weathered_2.detail;
vec3 normal_6 = normalize((((up + relief_2) + (grain_3.tilt * _e39)) + tilt));
vec3 _e46 = weathered_2.color;
float _e48 = weathered_2.roughness;
return GrimeSurface(bare_4.position, up, normal_6, _e46, _e48);
}
GrimeSurface grime_dress_as(GrimeSurface bare_5, uint substance_5, uint role_4) {
if (false) {
return bare_5;
}
vec3 ddx_3 = dFdx(bare_5.position);
vec3 ddy_3 = dFdy(bare_5.position);
GrimeResponse _e8 = grime_response(substance_5, role_4);
GrimeGrain _e9 = grime_grain(bare_5, ddx_3, ddy_3);
float _e10 = grime_footprint(ddx_3, ddy_3);
GrimeSurface _e11 = grime_dress_with(bare_5, substance_5, role_4, _e8, _e9, _e10);
return _e11;
}
vec2 grime_hash(ivec2 cell) {
uvec3 v = uvec3(0u);
v = ((uvec3(uvec2(cell), 0u) * 1664525u) + uvec3(1013904223u));
uint _e11 = v.x;
uint _e13 = v.y;
uint _e15 = v.z;
v.x = (_e11 + (_e13 * _e15));
uint _e19 = v.y;
uint _e21 = v.z;
uint _e23 = v.x;
v.y = (_e19 + (_e21 * _e23));
uint _e27 = v.z;
uint _e29 = v.x;
uint _e31 = v.y;
v.z = (_e27 + (_e29 * _e31));
uvec3 _e34 = v;
uvec3 _e35 = v;
v = (_e34 ^ (_e35 >> uvec3(16u)));
uint _e41 = v.x;
uint _e43 = v.y;
uint _e45 = v.z;
v.x = (_e41 + (_e43 * _e45));
uint _e49 = v.y;
uint _e51 = v.z;
uint _e53 = v.x;
v.y = (_e49 + (_e51 * _e53));
uvec3 _e56 = v;
return (vec2((_e56.xy >> uvec2(8u))) / vec2(16777216.0));
}
vec2 grime_cell_shift(vec2 cell_1, vec2 period) {
vec2 _e3 = grime_hash(ivec2(cell_1));
vec2 steps = roundEven((vec2(1.0) / max(period, vec2(0.0001))));
return mix(_e3, (floor((_e3 * steps)) * period), greaterThan(period, vec2(0.0)));
}
mat3x3 grime_three_colour(vec2 cell_2) {
float colour = floor((fract((((cell_2.x - cell_2.y) + 0.5) / 3.0)) * 3.0));
vec3 first_1 = vec3(equal(vec3(0.0, 1.0, 2.0), vec3(colour)));
return mat3x3(first_1, first_1.zxy, first_1.yzx);
}
uint grime_surface_kind(vec3 normal_2) {
return ((normal_2.y >= 0.707) ? 0u : ((normal_2.y <= -0.707) ? 2u : 1u));
}
GrimeTiling grime_copies(vec2 uv, vec2 period_1, vec3 geometric_normal_1, mat2x2 footprint_3) {
GrimeTiling tiling = GrimeTiling(mat3x2(0.0), vec3(0.0), vec3(0.0), vec2(0.0), vec2(0.0));
bool local_8 = false;
tiling = GrimeTiling(mat3x2(uv, uv, uv), vec3(1.0, 0.0, 0.0), vec3(0.0), footprint_3[0], footprint_3[1]);
if (true) {
uint _e20 = grime_words[2].w;
uint _e21 = grime_surface_kind(geometric_normal_1);
local_8 = (((_e20 >> _e21) & 1u) == 0u);
} else {
local_8 = true;
}
bool _e28 = local_8;
if (_e28) {
GrimeTiling _e29 = tiling;
return _e29;
}
uint _e40 = grime_words[6].z;
vec2 skewed = (mat2x2(vec2(1.0, 0.0), vec2(-0.57735026, 1.1547005)) * (uv * uintBitsToFloat(_e40)));
vec2 cell_5 = floor(skewed);
vec2 within_2 = (skewed - cell_5);
float diagonal = ((1.0 - within_2.x) - within_2.y);
bool upper = (diagonal < 0.0);
mat3x3 corners = mat3x3(vec3(abs(diagonal), (upper ? (vec2(1.0) - within_2.yx) : within_2)), (vec3(cell_5.x) + vec3(float(upper), 1.0, 0.0)), (vec3(cell_5.y) + vec3(float(upper), 0.0, 1.0)));
mat3x3 _e75 = grime_three_colour(cell_5);
mat3x3 sorted = (_e75 * corners);
uint _e82 = grime_words[6].w;
float sharpness = mix(2.0, 12.0, uintBitsToFloat(_e82));
vec3 _e92 = grime_prune(pow(max(sorted[0], vec3(0.001)), vec3(sharpness)));
tiling.weights = _e92;
vec2 _e99 = grime_cell_shift(vec2(sorted[1].x, sorted[2].x), period_1);
vec2 _e106 = grime_cell_shift(vec2(sorted[1].y, sorted[2].y), period_1);
vec2 _e113 = grime_cell_shift(vec2(sorted[1].z, sorted[2].z), period_1);
tiling.uv = mat3x2((uv + _e99), (uv + _e106), (uv + _e113));
GrimeTiling _e116 = tiling;
return _e116;
}
GrimeTiling grime_tiling(vec2 uv_1, vec2 period_2, vec3 geometric_normal_2) {
mat2x2 footprint_4 = mat2x2(0.0);
GrimeTiling tiling_1 = GrimeTiling(mat3x2(0.0), vec3(0.0), vec3(0.0), vec2(0.0), vec2(0.0));
vec2 _e3 = dFdx(uv_1);
vec2 _e4 = dFdy(uv_1);
footprint_4 = mat2x2(_e3, _e4);
mat2x2 _e7 = footprint_4;
vec2 _e9 = footprint_4[0];
vec2 _e13 = footprint_4[1];
float _e16 = grime_sharpen(vec3(_e9, 0.0), vec3(_e13, 0.0));
footprint_4 = (_e7 * _e16);
mat2x2 _e18 = footprint_4;
GrimeTiling _e19 = grime_copies(uv_1, period_2, geometric_normal_2, _e18);
tiling_1 = _e19;
vec3 _e23 = tiling_1.weights;
tiling_1.wanted = sign(_e23);
if (GRIME_WITH_DETAIL_AND_TILING) {
vec3 _e27 = tiling_1.wanted;
vec3 _e29 = tiling_1.wanted;
vec3 _e30 = dFdx(_e29);
tiling_1.wanted = (_e27 + abs(_e30));
vec3 _e34 = tiling_1.wanted;
vec3 _e36 = tiling_1.wanted;
vec3 _e37 = dFdy(_e36);
tiling_1.wanted = (_e34 + abs(_e37));
}
GrimeTiling _e40 = tiling_1;
return _e40;
}
mat3x4 grime_read_copies(GrimeTiling tiling_2, highp sampler2D map) {
mat3x4 copies = mat3x4(0.0);
vec3 left = vec3(0.0);
left = tiling_2.wanted;
while(true) {
float _e16 = left.y;
vec3 y_or_z_1 = ((_e16 > 0.0) ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0));
float _e25 = left.x;
vec3 copy = ((_e25 > 0.0) ? vec3(1.0, 0.0, 0.0) : y_or_z_1);
vec4 texel_3 = textureGrad(map, vec2((tiling_2.uv * copy)), tiling_2.ddx, tiling_2.ddy);
mat3x4 _e34 = copies;
copies = (_e34 + mat3x4((texel_3 * copy.x), (texel_3 * copy.y), (texel_3 * copy.z)));
vec3 _e43 = left;
left = (_e43 * (vec3(1.0) - copy));
float _e49 = left.y;
float _e51 = left.z;
if (!(((_e49 + _e51) > 0.0))) {
break;
}
}
mat3x4 _e56 = copies;
return _e56;
}
vec4 grime_blend_copies(mat3x4 copies_1, vec3 weights_3, vec4 mean) {
vec4 blend = (copies_1 * weights_3);
mat3x4 off = (copies_1 - mat3x4(blend, blend, blend));
vec4 spread = sqrt((mat3x4((off[0] * off[0]), (off[1] * off[1]), (off[2] * off[2])) * weights_3));
vec4 lost = ((blend - mean) * (inversesqrt(dot(weights_3, weights_3)) - 1.0));
return (blend + clamp(lost, -(spread), spread));
}
vec4 grime_tile(GrimeTiling tiling_3, highp sampler2D map_1) {
mat3x4 _e3 = grime_read_copies(tiling_3, map_1);
if ((dot(tiling_3.weights, tiling_3.weights) > 0.9999)) {
return (_e3 * tiling_3.weights);
}
vec4 mean_1 = textureLod(map_1, vec2(vec2(0.5)), 16.0);
vec4 _e16 = grime_blend_copies(_e3, tiling_3.weights, mean_1);
return clamp(_e16, vec4(0.0), vec4(1.0));
}
vec3 grime_tile_normal(GrimeTiling tiling_4, highp sampler2D map_2) {
mat3x4 _e3 = grime_read_copies(tiling_4, map_2);
vec4 _e7 = grime_blend_copies(_e3, tiling_4.weights, vec4(0.5));
vec3 _e9 = grime_unpack_normal(_e7.xy);
return _e9;
}
mat4x4 grime_placement() {
uvec4 _e2 = grime_words[204];
uvec4 _e6 = grime_words[205];
uvec4 _e10 = grime_words[206];
uvec4 _e14 = grime_words[207];
return mat4x4(uintBitsToFloat(_e2), uintBitsToFloat(_e6), uintBitsToFloat(_e10), uintBitsToFloat(_e14));
}
vec3 grime_baked_normal(vec3 normal_3) {
mat4x4 _e1 = grime_placement();
return normalize((_e1 * vec4(normal_3, 0.0)).xyz);
}
vec3 grime_scene_normal(vec3 normal_4) {
mat4x4 _e3 = grime_placement();
return normalize((vec4(normal_4, 0.0) * _e3).xyz);
}
GrimeMaterial grime_dress_material(vec3 position_2, vec3 geometric_normal_3, vec3 normal_5, vec3 color_3, float roughness_2, float metalness, vec2 kind) {
mat4x4 _e7 = grime_placement();
vec3 at_3 = (_e7 * vec4(position_2, 1.0)).xyz;
vec3 _e12 = grime_baked_normal(geometric_normal_3);
vec3 _e13 = grime_baked_normal(normal_5);
GrimeSurface bare_6 = GrimeSurface(at_3, _e12, _e13, color_3, roughness_2);
GrimeSurface _e19 = grime_dress_as(bare_6, uint(kind.x), uint(kind.y));
float dulled = clamp(((_e19.roughness - roughness_2) / max((1.0 - roughness_2), 0.01)), 0.0, 1.0);
vec3 _e31 = grime_scene_normal(_e19.normal);
return GrimeMaterial(_e19.color, _e19.roughness, _e31, (metalness * (1.0 - dulled)), vec3(0.0), 1.0);
}
vec4 grime_tiled(highp sampler2D map_3, vec2 uv_2, vec2 period_3, vec3 geometric_normal_4) {
vec3 _e5 = grime_baked_normal(geometric_normal_4);
GrimeTiling _e6 = grime_tiling(uv_2, period_3, _e5);
vec4 _e7 = grime_tile(_e6, map_3);
return _e7;
}
vec4 grime_tiled_normal(highp sampler2D map_4, vec2 uv_3, vec2 period_4, vec3 geometric_normal_5) {
vec3 _e5 = grime_baked_normal(geometric_normal_5);
GrimeTiling _e6 = grime_tiling(uv_3, period_4, _e5);
vec3 _e7 = grime_tile_normal(_e6, map_4);
return vec4((vec3(0.5) + (0.5 * _e7)), 1.0);
}
`;
/** @type {string} */
export const decal = `
struct GrimePattern {
vec4 clumps;
vec4 lost;
float streaks;
float crevice;
};
struct GrimeWeathered {
vec3 color;
float roughness;
float detail;
vec3 tilt;
};
struct GrimeDecay {
vec3 core;
float own;
float roughness;
float rubbed;
float chipped;
float rounded;
vec3 rim;
float rusts;
vec4 strokes;
vec4 weather;
};
struct GrimeSurface {
vec3 position;
vec3 geometric_normal;
vec3 normal;
vec3 color;
float roughness;
};
struct GrimeStrokes {
vec4 levels;
vec3 to_edge;
};
struct GrimeDecalInput {
vec4 clip_position;
vec3 position;
vec3 normal;
vec3 tangent;
vec2 uv;
vec4 color;
uvec2 style;
};
struct GrimeDecal {
GrimeSurface surface;
float alpha;
float coverage;
vec3 emission;
};
struct GrimeGrain {
vec3 tilt;
float dirt;
float broad;
float fine;
};
struct GrimeEffect {
vec3 color;
float gloss;
float bleach;
};
struct GrimeResponse {
float detail;
float grunge;
float contrast;
float tint;
vec4 wear;
float tide;
float salt;
GrimeEffect track;
GrimeEffect damp;
};
struct GrimeWear {
vec4 marks;
vec4 weather;
};
struct GrimeMaterial {
vec3 color;
float roughness;
vec3 normal;
float metalness;
vec3 emission;
float alpha;
};
const vec4 GRIME_CLUMPS = vec4(2.3, 6.7, 19.0, 53.0);
const vec4 GRIME_STREAKS = vec4(1.3, 3.7, 10.3, 29.0);
const vec3 GRIME_CREASE_COLOR = vec3(0.27, 0.235, 0.19);
const vec3 GRIME_GREASE_COLOR = vec3(0.52, 0.47, 0.4);
const vec3 GRIME_RUNOFF_COLOR = vec3(0.33, 0.325, 0.3);
const vec3 GRIME_RUST_STAIN_COLOR = vec3(0.8, 0.36, 0.13);
const vec3 GRIME_FILM_COLOR = vec3(0.56, 0.7, 0.34);
const vec3 GRIME_RUST_COLOR = vec3(0.1, 0.036, 0.014);
const mat2x3 GRIME_MOSS_COLORS = mat2x3(vec3(0.022, 0.04, 0.01), vec3(0.105, 0.135, 0.025));
const uint GRIME_START_BITS = 18u;
const uint GRIME_LONGEST_LIST = 32u;
const mat3x3 GRIME_NOISE_AXES = mat3x3(vec3(0.62, 0.54, -0.57), vec3(-0.13, 0.79, 0.6), vec3(0.78, -0.3, 0.55));
const vec3 GRIME_DUST_COLOR = vec3(0.4, 0.37, 0.32);
const uint GRIME_QUALITY = 0u;
const bool GRIME_WITH_GRUNGE = true;
const bool GRIME_WITH_DETAIL_AND_TILING = true;
const uint GRIME_MIRRORED = 4u;
const uint GRIME_DARKENS = 8u;
const uint GRIME_CLIPPED = 256u;
const bool GRIME_WITH_RECEIVERS = true;
const vec4 GRIME_EROSION = vec4(1.15, 2.9, 7.7, 21.0);
const vec2 GRIME_LEVEL_GRAIN = vec2(4.3, 4.3);
const vec2 GRIME_WALL_GRAIN = vec2(5.3, 1.1);
const uint GRIME_FURNISHING = 1u;
const uint GRIME_MOVING = 2u;
const uint GRIME_BACKDROP = 3u;
const uint GRIME_IGNORED = 4u;
const uint GRIME_CONCRETE = 2u;
const GrimeEffect GRIME_SCUFFED = GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0);
const GrimeEffect GRIME_SOAKED = GrimeEffect(vec3(0.52, 0.48, 0.43), 0.6, 0.0);
const uint GRIME_PLASTER = 3u;
const GrimeEffect GRIME_STAINED = GrimeEffect(vec3(0.7, 0.63, 0.5), 0.0, 0.0);
const uint GRIME_TILE = 4u;
const GrimeEffect GRIME_FILMED = GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0);
const uint GRIME_WOOD = 5u;
const GrimeEffect GRIME_RUBBED = GrimeEffect(vec3(1.22, 1.19, 1.13), 0.6, 0.2);
const uint GRIME_METAL = 6u;
const GrimeEffect GRIME_RUSTED = GrimeEffect(vec3(0.46, 0.18, 0.08), -1.0, 0.7);
const uint GRIME_PLASTIC = 7u;
const uint GRIME_FABRIC = 8u;
const GrimeEffect GRIME_MATTED = GrimeEffect(vec3(0.68, 0.64, 0.56), -0.6, 0.1);
const uint GRIME_GLASS = 9u;
const uint GRIME_GROUND = 10u;
const GrimeEffect GRIME_TRODDEN = GrimeEffect(vec3(1.0, 0.74, 0.46), -0.5, 0.85);
const uint GRIME_FOLIAGE = 11u;
const uint GRIME_WATER = 12u;
const GrimeEffect GRIME_POLISHED = GrimeEffect(vec3(1.55, 1.46, 1.32), 1.0, 0.0);
const GrimeEffect GRIME_ALGAE = GrimeEffect(vec3(0.4, 0.53, 0.45), 1.0, 0.0);
const uint GRIME_WEAR_TILE = 8u;
const vec3 GRIME_PLAIN_TINT = vec3(1.08, 0.99, 0.86);
const vec3 GRIME_DIRT_COLOR = vec3(0.44, 0.36, 0.26);
const vec2 GRIME_FRONTS = vec2(0.2, 0.48);
const vec3 GRIME_TIDE_COLOR = vec3(0.68, 0.64, 0.54);
const vec3 GRIME_SALT_COLOR = vec3(1.45, 1.45, 1.4);
const vec3 GRIME_SOOT_COLOR = vec3(0.08, 0.076, 0.074);
const vec3 GRIME_CHIP_SHADOW = vec3(0.72, 0.7, 0.67);
const vec3 GRIME_CHIP_RUST = vec3(0.6, 0.36, 0.22);
const uint GRIME_STRUCTURE = 0u;
float grime_ragged(float level, GrimePattern pattern, vec4 weights, float softness) {
float width_2 = (softness + (1.7 * length((pattern.lost * weights))));
return smoothstep(-(width_2), width_2, (level + dot(pattern.clumps, weights)));
}
GrimeWeathered grime_mix(GrimeWeathered under, vec3 color, float roughness, float amount) {
GrimeWeathered mixed = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
mixed = under;
mixed.color = mix(under.color, color, amount);
mixed.roughness = mix(under.roughness, roughness, amount);
GrimeWeathered _e11 = mixed;
return _e11;
}
GrimeWeathered grime_layer(GrimeWeathered under_1, vec3 color_1, float roughness_1, float amount_1) {
vec3 through_1 = pow(max(color_1, vec3(0.0001)), vec3(amount_1));
float rough = mix(under_1.roughness, roughness_1, clamp(amount_1, 0.0, 1.0));
return GrimeWeathered((under_1.color * through_1), rough, under_1.detail, under_1.tilt);
}
GrimeWeathered grime_wear_edge(GrimeWeathered whole, vec3 bare, GrimeDecay decay, GrimePattern pattern_1, float level_1, vec3 to_edge) {
GrimeWeathered worn = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
float uneven = (level_1 * ((1.0 + (0.3 * pattern_1.clumps.x)) + (0.14 * pattern_1.clumps.y)));
float _e27 = grime_ragged((uneven - 0.42), pattern_1, vec4(0.0, 0.03, 0.06, 0.04), 0.32);
float rubbed = (decay.rubbed * _e27);
vec4 weights_3 = vec4(0.0, 0.11, 0.11, 0.04);
float depth = ((uneven * decay.chipped) - 0.62);
float _e39 = grime_ragged(depth, pattern_1, weights_3, 0.025);
float _e43 = grime_ragged((depth + 0.11), pattern_1, weights_3, 0.06);
float rim = (_e43 - _e39);
float near = smoothstep(0.0, 0.15, level_1);
vec3 core = (mix(decay.core, min((bare * 1.75), vec3(0.8)), decay.own) * ((1.0 + (0.06 * pattern_1.clumps.z)) + (0.04 * pattern_1.clumps.w)));
GrimeWeathered _e72 = grime_layer(whole, decay.rim, 1.0, (clamp(rim, 0.0, 1.0) * near));
worn = _e72;
GrimeWeathered _e74 = worn;
GrimeWeathered _e78 = grime_mix(_e74, core, decay.roughness, (max(rubbed, _e39) * near));
worn = _e78;
vec3 facets = (vec3(pattern_1.clumps.z, pattern_1.clumps.y, -(pattern_1.clumps.z)) * 0.22);
vec3 toward = (to_edge / vec3(max(length(to_edge), 0.08)));
vec3 _e95 = worn.tilt;
worn.tilt = (_e95 + ((((toward * ((0.5 * smoothstep(0.25, 1.0, uneven)) + (0.4 * _e39))) + (facets * _e39)) * decay.rounded) * near));
GrimeWeathered _e111 = worn;
return _e111;
}
float grime_roughen(float level_2, float noise) {
return max((level_2 + ((noise * smoothstep(0.0, 0.3, level_2)) * (1.0 - (0.6 * level_2)))), 0.0);
}
GrimeWeathered grime_grow(GrimeWeathered dead, GrimePattern pattern_2, float level_3) {
GrimeWeathered grown = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
float _e11 = grime_roughen(level_3, ((0.12 * pattern_2.streaks) + (0.06 * pattern_2.clumps.y)));
float hold = ((level_3 * (1.0 + (0.9 * pattern_2.crevice))) - 0.72);
float _e26 = grime_ragged(hold, pattern_2, vec4(0.11, 0.09, 0.08, 0.06), 0.04);
float moss = (_e26 * smoothstep(0.1, 0.35, level_3));
float lushness = clamp((0.45 + dot(pattern_2.clumps, vec4(-0.1, 0.1, 0.14, 0.22))), 0.0, 1.0);
GrimeWeathered _e48 = grime_layer(dead, GRIME_FILM_COLOR, dead.roughness, (_e11 * (0.6 + (1.3 * _e11))));
grown = _e48;
GrimeWeathered _e50 = grown;
GrimeWeathered _e57 = grime_mix(_e50, (GRIME_MOSS_COLORS * vec2((1.0 - lushness), lushness)), 1.0, moss);
grown = _e57;
vec3 _e59 = grown.tilt;
grown.tilt = (_e59 + (pattern_2.clumps.zwy * (0.25 * moss)));
GrimeWeathered _e66 = grown;
return _e66;
}
GrimeWeathered grime_cover(GrimeWeathered open, GrimePattern pattern_3, float level_4, vec3 relief, float upward) {
GrimeWeathered covered = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
uint _e8 = grime_words[11].x;
float clumping = uintBitsToFloat(_e8);
uint _e13 = grime_words[9].w;
uint _e20 = grime_words[9].w;
float lying = (level_4 * smoothstep((uintBitsToFloat(_e13) - 0.1), (uintBitsToFloat(_e20) + 0.25), upward));
float depth_1 = ((lying * (1.0 + (0.8 * pattern_3.crevice))) - 0.45);
vec4 weights_4 = (vec4(0.07, 0.05, 0.045, 0.04) * (1.0 + clumping));
float _e45 = grime_ragged(depth_1, pattern_3, weights_4, mix(0.2, 0.05, clumping));
float amount_3 = (_e45 * smoothstep(0.0, 0.2, lying));
float shade = (1.0 + (dot(pattern_3.clumps, vec4(0.2, 0.14, 0.16, 0.2)) * (0.06 + clumping)));
uvec4 _e64 = grime_words[10];
vec3 color_6 = (uintBitsToFloat(_e64.xyz) * max(shade, 0.3));
uint _e73 = grime_words[10].w;
GrimeWeathered _e75 = grime_mix(open, color_6, uintBitsToFloat(_e73), amount_3);
covered = _e75;
float deep = (amount_3 * smoothstep(0.4, 0.9, lying));
vec3 lumps = ((pattern_3.clumps.xyz * vec3(0.07, 0.0, 0.02)) + (pattern_3.clumps.wzy * (0.035 + (0.2 * clumping))));
covered.tilt = mix(open.tilt, (lumps - (0.9 * relief)), deep);
float _e103 = covered.detail;
covered.detail = (_e103 * (1.0 - (0.8 * deep)));
GrimeWeathered _e109 = covered;
return _e109;
}
uvec2 grime_wrap(uint item, uint width) {
uint row = uint(((float(item) + 0.5) / float(width)));
return uvec2((item - (row * width)), row);
}
uvec4 grime_look_up(uint entry) {
uint width_3 = uvec2(textureSize(grime_lookup, 0).xy).x;
uvec2 _e5 = grime_wrap(entry, width_3);
uvec4 _e7 = texelFetch(grime_lookup, ivec2(_e5), 0);
return _e7;
}
uint grime_stroke_list(vec3 point) {
bool local = false;
uint way = 0u;
uint _e4 = grime_words[9].z;
if ((_e4 == 0u)) {
return 0u;
}
uint _e14 = grime_words[9].x;
uvec3 cell = uvec3((max(point, vec3(0.0)) / vec3(uintBitsToFloat(_e14))));
uint sum_1 = (((cell.x * 2654435761u) ^ (cell.y * 2246822519u)) ^ (cell.z * 3266489917u));
uint hash = ((sum_1 ^ (sum_1 >> 15u)) * 739982445u);
uint _e38 = grime_words[9].y;
uint _e40 = (hash >> 4u);
uint _e44 = grime_words[9].z;
uvec4 _e47 = grime_look_up((_e38 + (_e40 - _e44 * (_e40 / _e44))));
uvec4 tags = (_e47 >> uvec4(18u));
uint tag = ((hash >> GRIME_START_BITS) | 1u);
if (!((tags.w == tag))) {
local = (tags.w == 0u);
} else {
local = true;
}
bool _e66 = local;
way = (_e66 ? _e47.w : 0u);
uint _e69 = way;
way = ((tags.z == tag) ? _e47.z : _e69);
uint _e74 = way;
way = ((tags.y == tag) ? _e47.y : _e74);
uint _e79 = way;
way = ((tags.x == tag) ? _e47.x : _e79);
uint _e84 = way;
return (_e84 & 262143u);
}
GrimeStrokes grime_strokes(vec3 position, float footprint) {
GrimeStrokes found = GrimeStrokes(vec4(0.0), vec3(0.0));
uint at = 0u;
bool local_1 = false;
bool local_2 = false;
uvec4 _e4 = grime_words[8];
vec3 point_4 = (position - uintBitsToFloat(_e4.xyz));
uint _e8 = grime_stroke_list(point_4);
if ((_e8 == 0u)) {
GrimeStrokes _e13 = found;
return _e13;
}
at = _e8;
bool loop_init = true;
while(true) {
if (!loop_init) {
uint _e134 = at;
at = (_e134 + 1u);
}
loop_init = false;
{
uint _e18 = grime_words[9].y;
uint _e19 = at;
uvec4 _e21 = grime_look_up((_e18 + _e19));
uint _e30 = grime_words[8].w;
vec3 offset = (point_4 - (vec3((_e21.xyz >> uvec3(12u))) * uintBitsToFloat(_e30)));
uint _e45 = grime_words[8].w;
vec3 along = ((vec3((_e21.xyz & uvec3(4095u))) - vec3(2048.0)) * uintBitsToFloat(_e45));
float share = clamp((dot(offset, along) / max(dot(along, along), 1e-8)), 0.0, 1.0);
uvec4 bytes = ((uvec4(_e21.w) >> uvec4(0u, 8u, 16u, 24u)) & uvec4(255u, 255u, 255u, 3u));
float reach = (float(bytes.z) / 500.0);
vec3 to_line = (((along * share) - offset) / vec3(reach));
float strength = ((mix(float(bytes.x), float(bytes.y), share) / 255.0) * clamp((reach / footprint), 0.0, 1.0));
float level_7 = (strength * (1.0 - length(to_line)));
vec3 _e92 = found.to_edge;
if ((bytes.w == 0u)) {
float _e100 = found.levels.x;
local_1 = (level_7 > _e100);
} else {
local_1 = false;
}
bool _e103 = local_1;
found.to_edge = (_e103 ? to_line : _e92);
vec4 _e107 = found.levels;
found.levels = max(_e107, (vec4(equal(uvec4(bytes.w), uvec4(0u, 1u, 2u, 3u))) * level_7));
if (!((_e21.w >= 2147483648u))) {
uint _e125 = at;
local_2 = (((_e125 + 1u) - _e8) >= GRIME_LONGEST_LIST);
} else {
local_2 = true;
}
bool _e132 = local_2;
if (_e132) {
break;
}
}
}
GrimeStrokes _e136 = found;
return _e136;
}
vec4 grime_resolved(vec4 frequencies, float footprint_1) {
return clamp((vec4(1.6) - ((3.5 * frequencies) * footprint_1)), vec4(0.0), vec4(1.0));
}
vec4 grime_wave(vec4 cycles) {
vec4 x = ((2.0 * fract(cycles)) - vec4(1.0));
return ((4.0 * x) * (vec4(1.0) - abs(x)));
}
vec4 grime_noise(vec3 point_1, vec4 frequencies_1) {
vec3 turned = (GRIME_NOISE_AXES * point_1);
vec4 x_1 = (turned.x * frequencies_1);
vec4 y = (turned.y * frequencies_1);
vec4 z = (turned.z * frequencies_1);
vec4 _e10 = grime_wave(x_1);
vec4 _e11 = grime_wave(y);
vec4 _e12 = grime_wave(z);
mat3x4 first = mat3x4(_e10, _e11, _e12);
vec4 _e24 = grime_wave((((0.618 * y) + (0.23 * first[2])) + vec4(0.3)));
vec4 _e36 = grime_wave((((0.618 * z) + (0.23 * first[0])) + vec4(0.3)));
vec4 _e49 = grime_wave((((0.618 * x_1) + (0.23 * first[1])) + vec4(0.3)));
return (((first[0] * _e24) + (first[1] * _e36)) + (first[2] * _e49));
}
GrimeWeathered grime_age(GrimeWeathered young, GrimeSurface bare_1, GrimeDecay decay_1, vec4 weather, vec3 relief_1, float across) {
GrimePattern pattern_4 = GrimePattern(vec4(0.0), vec4(0.0), 0.0, 0.0);
GrimeWeathered aged = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
uvec4 _e9 = grime_words[0];
GrimeStrokes _e13 = grime_strokes((bare_1.position - uintBitsToFloat(_e9.xyz)), across);
uint _e18 = grime_words[7].y;
vec4 levels_1 = ((_e13.levels * sqrt(uintBitsToFloat(_e18))) * decay_1.strokes);
vec4 amounts = (weather * decay_1.weather);
if (all(lessThanEqual(max(levels_1, amounts), vec4(0.0)))) {
return young;
}
uint _e34 = grime_words[11].z;
float zoom = inversesqrt(uintBitsToFloat(_e34));
uvec4 _e40 = grime_words[0];
vec3 position_3 = ((bare_1.position - uintBitsToFloat(_e40.xyz)) * zoom);
float footprint_4 = (across * zoom);
float upward_3 = bare_1.geometric_normal.y;
vec4 _e49 = grime_resolved(GRIME_CLUMPS, footprint_4);
vec4 _e51 = grime_noise(position_3, GRIME_CLUMPS);
pattern_4 = GrimePattern((_e51 * _e49), (vec4(1.0) - _e49), 0.0, 0.0);
vec4 _e66 = grime_noise((position_3 * vec3(1.0, 0.0625, 1.0)), GRIME_STREAKS);
vec4 _e68 = grime_resolved(GRIME_STREAKS, footprint_4);
float on_wall = dot((_e66 * _e68), vec4(0.5, 0.6, 0.5, 0.35));
pattern_4.streaks = mix(on_wall, dot(_e66.xy, vec2(0.45, 0.2)), (upward_3 * upward_3));
pattern_4.crevice = smoothstep(0.1, 0.6, length(relief_1));
vec4 _e90 = pattern_4.clumps;
float _e98 = pattern_4.crevice;
float grit = (dot(_e90, vec4(0.3, 0.3, 0.25, 0.25)) + _e98);
aged = young;
float unworn = clamp((1.0 - (1.1 * levels_1.x)), 0.0, 1.0);
if ((levels_1.x > 0.0)) {
float open_1 = (levels_1.x * clamp((1.0 - ((1.3 * _e13.levels.y) * _e13.levels.y)), 0.0, 1.0));
GrimeWeathered _e122 = aged;
GrimePattern _e124 = pattern_4;
GrimeWeathered _e126 = grime_wear_edge(_e122, bare_1.color, decay_1, _e124, open_1, _e13.to_edge);
aged = _e126;
}
float _e130 = grime_roughen(levels_1.y, (0.22 * grit));
GrimeWeathered _e131 = aged;
GrimeWeathered _e135 = grime_layer(_e131, GRIME_CREASE_COLOR, 1.0, (_e130 * _e130));
aged = _e135;
float _e139 = grime_roughen(levels_1.w, (0.25 * grit));
float grease = smoothstep(0.0, 1.1, _e139);
GrimeWeathered _e143 = aged;
float _e146 = aged.roughness;
GrimeWeathered _e149 = grime_layer(_e143, GRIME_GREASE_COLOR, min(_e146, 0.4), grease);
aged = _e149;
float _e152 = pattern_4.streaks;
float _e158 = grime_roughen(amounts.x, ((0.3 * _e152) + (0.08 * grit)));
float runoff = smoothstep(0.05, 1.15, _e158);
GrimeWeathered _e162 = aged;
float _e165 = aged.roughness;
GrimeWeathered _e173 = grime_layer(_e162, GRIME_RUNOFF_COLOR, _e165, ((runoff * unworn) * (1.0 - (0.7 * decay_1.rusts))));
aged = _e173;
float _e176 = pattern_4.streaks;
float carried = (levels_1.z * max(((1.0 + (0.35 * _e176)) + (0.2 * grit)), 0.0));
GrimeWeathered _e187 = aged;
GrimeWeathered _e195 = grime_layer(_e187, GRIME_RUST_STAIN_COLOR, 1.0, (1.3 * smoothstep(0.0, 0.9, carried)));
aged = _e195;
uint _e215 = grime_words[11].y;
float corroded = ((((((0.55 * amounts.x) + (0.4 * levels_1.y)) + (0.15 * levels_1.x)) + (0.3 * carried)) * decay_1.rusts) * uintBitsToFloat(_e215));
GrimePattern _e220 = pattern_4;
float _e227 = grime_ragged((corroded - 0.6), _e220, vec4(0.11, 0.1, 0.07, 0.035), 0.2);
float crust = (_e227 * smoothstep(0.0, 0.3, corroded));
GrimeWeathered _e232 = aged;
float _e236 = pattern_4.clumps.y;
float _e243 = pattern_4.clumps.z;
float _e249 = pattern_4.clumps.w;
GrimeWeathered _e257 = grime_mix(_e232, (GRIME_RUST_COLOR * (((1.0 + (0.25 * _e236)) + (0.2 * _e243)) + (0.08 * _e249))), 1.0, (0.85 * crust));
aged = _e257;
if ((amounts.y > 0.0)) {
GrimeWeathered _e261 = aged;
GrimePattern _e262 = pattern_4;
GrimeWeathered _e272 = grime_grow(_e261, _e262, ((amounts.y * unworn) * (1.0 + (0.9 * _e13.levels.y))));
aged = _e272;
}
float dust = ((amounts.z * (1.0 + _e13.levels.y)) * smoothstep(0.4, 0.95, upward_3));
GrimeWeathered _e283 = aged;
float _e288 = grime_roughen(dust, (0.14 * grit));
GrimeWeathered _e292 = grime_mix(_e283, GRIME_DUST_COLOR, 1.0, clamp((0.55 * _e288), 0.0, 1.0));
aged = _e292;
if ((amounts.w > 0.0)) {
float drifted = (amounts.w * ((1.0 + (1.2 * _e13.levels.y)) - (0.4 * _e13.levels.x)));
GrimeWeathered _e309 = aged;
GrimePattern _e310 = pattern_4;
GrimeWeathered _e314 = grime_cover(_e309, _e310, drifted, relief_1, (upward_3 + _e13.levels.y));
aged = _e314;
}
GrimeWeathered _e315 = aged;
return _e315;
}
vec3 grime_unpack_normal(vec2 texel) {
vec2 xy = ((texel * 2.0) - vec2(1.0));
return normalize(vec3(xy, sqrt(max((1.0 - dot(xy, xy)), 0.01))));
}
float grime_sharpen(vec3 ddx, vec3 ddy) {
float long_squared = max(max(dot(ddx, ddx), dot(ddy, ddy)), 1e-20);
uint _e14 = grime_words[7].x;
return clamp(sqrt((length(cross(ddx, ddy)) / long_squared)), uintBitsToFloat(_e14), 1.0);
}
mat2x3 grime_frame(vec3 normal) {
bool level_8 = (abs(normal.y) > 0.999);
vec3 upward_4 = (level_8 ? cross(normal, vec3(1.0, 0.0, 0.0)) : vec3(0.0, 1.0, 0.0));
vec3 right = normalize(cross(upward_4, normal));
return mat2x3(right, cross(normal, right));
}
vec3 grime_emission(vec3 color_2, uint flags) {
float share_1 = clamp(((max(color_2.x, max(color_2.y, color_2.z)) - 0.18) / 0.42), 0.0, 1.0);
return ((color_2 * share_1) * vec4(0.0, 0.25, 1.0, 4.0)[((flags >> 5u) & 3u)]);
}
GrimeDecal grime_darken(GrimeDecal picture) {
float through = 0.0;
GrimeDecal layer = GrimeDecal(GrimeSurface(vec3(0.0), vec3(0.0), vec3(0.0), vec3(0.0), 0.0), 0.0, 0.0, vec3(0.0));
GrimeSurface surface = picture.surface;
float darkest = min(surface.color.x, min(surface.color.y, surface.color.z));
float lightest = max(surface.color.x, max(surface.color.y, surface.color.z));
through = min((darkest / 0.18), ((1.0 - lightest) / 0.82));
float _e26 = through;
through = (_e26 * mix(0.6, 1.0, smoothstep(0.2, 0.5, surface.roughness)));
float flatness = dot(surface.normal, surface.geometric_normal);
float _e38 = through;
through = clamp(((_e38 * flatness) * flatness), 0.0, 0.99);
layer = picture;
float _e48 = through;
float _e53 = through;
layer.surface.color = ((surface.color - vec3((0.18 * _e48))) / vec3((1.0 - _e53)));
float _e60 = through;
layer.alpha = (picture.coverage * (1.0 - _e60));
float _e66 = through;
layer.emission = (picture.emission / vec3((1.0 - _e66)));
GrimeDecal _e71 = layer;
return _e71;
}
vec2 grime_warp(vec2 uv, uint erosion, float seed) {
vec4 _e21 = grime_wave((((uv.yxyx * vec4(0.9, 0.9, 2.3, 2.3)) + (uv.xyxy * 0.5)) + (seed * vec4(1.0, 1.3, 1.7, 2.1))));
vec2 inside = clamp((6.0 * min(uv, (vec2(1.0) - uv))), vec2(0.0), vec2(1.0));
return (uv + ((((0.7 * _e21.xy) + (0.3 * _e21.zw)) * inside) * ((erosion > 0u) ? 0.045 : 0.0)));
}
float grime_erode(vec2 uv_1, float alpha, uint erosion_1, bool darkens, float seed_1, float footprint_2) {
bool local_3 = false;
if (!((erosion_1 < 2u))) {
local_3 = (alpha <= 0.0);
} else {
local_3 = true;
}
bool _e14 = local_3;
if (_e14) {
return 1.0;
}
vec4 _e18 = grime_noise(vec3(uv_1, seed_1), GRIME_EROSION);
vec4 _e20 = grime_resolved(GRIME_EROSION, footprint_2);
vec4 noise_1 = (_e18 * _e20);
float hold_1 = ((dot(noise_1, vec4(0.62, 0.4, 0.24, 0.16)) + (0.5 * alpha)) + ((erosion_1 == 3u) ? 0.25 : 0.6));
float softness_1 = (darkens ? 0.75 : 0.16);
return smoothstep(-(softness_1), softness_1, hold_1);
}
vec3 grime_prune(vec3 weights_1) {
vec3 kept = max(((weights_1 / vec3(dot(weights_1, vec3(1.0)))) - vec3(0.02)), vec3(0.0));
return (kept / vec3(dot(kept, vec3(1.0))));
}
GrimeGrain grime_project(mat3x3 point_2, vec3 axis) {
GrimeGrain grain = GrimeGrain(vec3(0.0), 0.0, 0.0, 0.0);
bool local_4 = false;
bool local_5 = false;
mat2x3 _e2 = grime_frame(axis);
mat3x2 flat_ = (transpose(mat2x3(_e2[0], -(_e2[1]))) * point_2);
if (GRIME_WITH_DETAIL_AND_TILING) {
uint _e17 = grime_words[6].y;
local_4 = (uintBitsToFloat(_e17) != 0.0);
} else {
local_4 = false;
}
bool _e22 = local_4;
if (_e22) {
uint _e26 = grime_words[6].x;
mat3x2 uv_3 = (flat_ * uintBitsToFloat(_e26));
vec4 texel_1 = textureGrad(grime_detail, vec2(uv_3[0]), uv_3[1], uv_3[2]);
vec3 _e36 = grime_unpack_normal(texel_1.xy);
uint _e42 = grime_words[6].y;
grain.tilt = (_e2 * (_e36.xy * (uintBitsToFloat(_e42) / _e36.z)));
}
if (GRIME_WITH_GRUNGE) {
uint _e54 = grime_words[5].w;
local_5 = (uintBitsToFloat(_e54) > 0.0);
} else {
local_5 = false;
}
bool _e59 = local_5;
if (_e59) {
uint _e63 = grime_words[4].w;
mat3x2 uv_4 = (flat_ * uintBitsToFloat(_e63));
uvec4 _e69 = grime_words[5];
vec2 at_1 = ((uv_4[0] + uintBitsToFloat(_e69.xy)) + vec2(dot(axis, vec3(0.19, 0.31, 0.43))));
vec2 zoom_1 = ((axis.y == 0.0) ? GRIME_WALL_GRAIN : GRIME_LEVEL_GRAIN);
vec4 _e90 = textureGrad(grime_grunge, vec2(at_1), uv_4[1], uv_4[2]);
vec4 _e99 = textureGrad(grime_grunge, vec2((at_1 * zoom_1)), (uv_4[1] * zoom_1), (uv_4[2] * zoom_1));
vec2 clean_1 = vec2(_e90.x, _e99.x);
uint _e105 = grime_words[5].z;
uint _e112 = grime_words[5].w;
vec2 score = ((vec2(uintBitsToFloat(_e105)) - clean_1) / vec2(uintBitsToFloat(_e112)));
vec3 _e117 = grain.tilt;
grain = GrimeGrain(_e117, (1.0 - clean_1.x), score.x, score.y);
}
GrimeGrain _e124 = grain;
return _e124;
}
GrimeGrain grime_triplanar(mat3x3 point_3, vec3 normal_1) {
vec3 weights_2 = vec3(0.0);
GrimeGrain sum = GrimeGrain(vec3(0.0), 0.0, 0.0, 0.0);
if (false) {
return GrimeGrain(vec3(0.0), 0.0, 0.0, 0.0);
}
vec3 squared = (normal_1 * normal_1);
vec3 _e6 = grime_prune((squared * squared));
weights_2 = _e6;
vec3 _e8 = weights_2;
vec3 _e9 = weights_2;
float gain = inversesqrt(dot(_e8, _e9));
while(true) {
float _e15 = weights_2.x;
float _e17 = weights_2.y;
float _e19 = weights_2.z;
float weight = max(_e15, max(_e17, _e19));
float _e31 = weights_2.y;
vec3 y_or_z = ((_e31 == weight) ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0));
float _e39 = weights_2.x;
vec3 axis_1 = ((_e39 == weight) ? vec3(1.0, 0.0, 0.0) : y_or_z);
vec3 _e42 = weights_2;
weights_2 = (_e42 * (vec3(1.0) - axis_1));
GrimeGrain _e49 = grime_project(point_3, (axis_1 * sign(normal_1)));
vec3 _e51 = sum.tilt;
sum.tilt = (_e51 + (_e49.tilt * weight));
float _e56 = sum.dirt;
sum.dirt = (_e56 + (_e49.dirt * weight));
float _e61 = sum.broad;
sum.broad = (_e61 + ((_e49.broad * weight) * gain));
float _e67 = sum.fine;
sum.fine = (_e67 + ((_e49.fine * weight) * gain));
float _e73 = weights_2.x;
float _e75 = weights_2.y;
float _e78 = weights_2.z;
if (!((((_e73 + _e75) + _e78) > 0.0))) {
break;
}
}
vec3 _e84 = sum.tilt;
vec3 _e86 = sum.tilt;
sum.tilt = (_e84 - (normal_1 * dot(_e86, normal_1)));
GrimeGrain _e90 = sum;
return _e90;
}
GrimeGrain grime_grain(GrimeSurface bare_2, vec3 ddx_1, vec3 ddy_1) {
float _e3 = grime_sharpen(ddx_1, ddy_1);
uvec4 _e7 = grime_words[0];
mat3x3 point_5 = mat3x3((bare_2.position - uintBitsToFloat(_e7.xyz)), (ddx_1 * _e3), (ddy_1 * _e3));
GrimeGrain _e15 = grime_triplanar(point_5, bare_2.geometric_normal);
return _e15;
}
float grime_neglect() {
uint _e3 = grime_words[7].y;
return clamp(((uintBitsToFloat(_e3) - 1.0) / 1.1), 0.0, 1.0);
}
float grime_furnishing_dirt() {
float _e0 = grime_neglect();
return mix(0.12, 0.45, _e0);
}
GrimeResponse grime_substance_response(uint substance) {
switch(substance) {
case 2u: {
return GrimeResponse(0.6, 0.8, 0.8, 0.5, vec4(0.85, 1.0, 1.0, 1.0), 0.8, 0.6, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.52, 0.48, 0.43), 0.6, 0.0));
}
case 3u: {
return GrimeResponse(0.1, 0.35, 0.4, 0.0, vec4(0.5, 0.8, 0.7, 1.0), 0.4, 0.0, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.7, 0.63, 0.5), 0.0, 0.0));
}
case 4u: {
return GrimeResponse(0.0, 0.35, 0.5, 0.3, vec4(0.6, 0.8, 0.7, 1.0), 0.3, 0.2, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0));
}
case 5u: {
return GrimeResponse(0.05, 0.6, 0.6, 0.3, vec4(0.8, 1.0, 1.0, 1.0), 0.6, 0.0, GrimeEffect(vec3(1.22, 1.19, 1.13), 0.6, 0.2), GrimeEffect(vec3(0.52, 0.48, 0.43), 0.6, 0.0));
}
case 6u: {
return GrimeResponse(0.0, 0.5, 1.0, 0.0, vec4(0.8, 1.0, 1.0, 1.0), 0.3, 0.0, GrimeEffect(vec3(1.22, 1.19, 1.13), 0.6, 0.2), GrimeEffect(vec3(0.46, 0.18, 0.08), -1.0, 0.7));
}
case 7u: {
return GrimeResponse(0.0, 0.3, 0.45, 0.0, vec4(0.55, 0.8, 0.8, 1.0), 0.2, 0.0, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0));
}
case 8u: {
return GrimeResponse(0.0, 0.35, 0.2, 0.0, vec4(0.6, 0.7, 1.0, 1.0), 0.2, 0.0, GrimeEffect(vec3(0.68, 0.64, 0.56), -0.6, 0.1), GrimeEffect(vec3(0.7, 0.63, 0.5), 0.0, 0.0));
}
case 9u: {
return GrimeResponse(0.0, 0.03, 0.5, 0.0, vec4(0.03, 0.03, 0.0, 0.0), 0.0, 0.0, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0));
}
case 10u: {
return GrimeResponse(0.6, 0.6, 1.0, 0.5, vec4(0.6, 1.0, 1.0, 1.0), 0.0, 0.0, GrimeEffect(vec3(1.0, 0.74, 0.46), -0.5, 0.85), GrimeEffect(vec3(0.52, 0.48, 0.43), 0.6, 0.0));
}
case 11u: {
return GrimeResponse(0.0, 0.03, 0.5, 0.0, vec4(0.0, 0.03, 0.0, 0.0), 0.0, 0.0, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0));
}
case 12u: {
return GrimeResponse(0.0, 0.0, 0.0, 0.0, vec4(0.0, 0.0, 0.0, 0.0), 0.0, 0.0, GrimeEffect(vec3(0.76, 0.735, 0.69), -0.4, 0.0), GrimeEffect(vec3(0.82, 0.8, 0.74), 1.0, 0.0));
}
default: {
return GrimeResponse(1.0, 1.0, 1.0, 1.0, vec4(1.0, 1.0, 1.0, 1.0), 1.0, 1.0, GrimeEffect(vec3(1.55, 1.46, 1.32), 1.0, 0.0), GrimeEffect(vec3(0.4, 0.53, 0.45), 1.0, 0.0));
}
}
}
GrimeResponse grime_response(uint substance_1, uint role) {
float layers = 1.0;
vec4 wear = vec4(1.0);
GrimeResponse response = GrimeResponse(0.0, 0.0, 0.0, 0.0, vec4(0.0), 0.0, 0.0, GrimeEffect(vec3(0.0), 0.0, 0.0), GrimeEffect(vec3(0.0), 0.0, 0.0));
switch(role) {
case 1u: {
float _e7 = grime_neglect();
layers = mix(0.15, 0.85, _e7);
float _e11 = grime_furnishing_dirt();
wear = vec4(_e11, 0.3, 0.0, 0.0);
break;
}
case 2u: {
wear = vec4(0.0);
break;
}
case 3u:
case 4u: {
layers = 0.0;
wear = vec4(0.0);
break;
}
default: {
break;
}
}
GrimeResponse _e21 = grime_substance_response(substance_1);
response = _e21;
float _e24 = response.detail;
float _e25 = layers;
response.detail = (_e24 * _e25);
float _e28 = response.grunge;
float _e29 = layers;
response.grunge = (_e28 * _e29);
vec4 _e32 = response.wear;
vec4 _e33 = wear;
response.wear = (_e32 * _e33);
GrimeResponse _e35 = response;
return _e35;
}
float grime_catch(float coverage, float slope, uint erosion_2) {
return clamp((coverage * ((erosion_2 > 0u) ? (0.9 + (0.8 * smoothstep(0.03, 0.35, slope))) : 1.0)), 0.0, 1.0);
}
float grime_footprint(vec3 ddx_2, vec3 ddy_2) {
return max(sqrt(length(cross(ddx_2, ddy_2))), 1e-6);
}
vec4 grime_coats(vec4 levels, vec4 coats) {
return mix((vec4(1.0) - pow(max((vec4(1.0) - levels), vec4(0.004)), coats)), levels, equal(coats, vec4(1.0)));
}
vec4 grime_wear_tile(uint tile, vec2 within) {
uvec2 sheet = uvec2(textureSize(grime_wear_tiles, 0).xy);
uint across_1 = (sheet.x / GRIME_WEAR_TILE);
uvec2 _e7 = grime_wrap(tile, across_1);
vec2 corner = vec2((_e7 * GRIME_WEAR_TILE));
vec2 texel_2 = ((corner + vec2(0.5)) + (within * 7.0));
vec4 _e22 = textureLod(grime_wear_tiles, vec2((texel_2 / vec2(sheet))), 0.0);
return _e22;
}
GrimeWear grime_wear_and_weather(vec3 position_1, vec3 geometric_normal) {
GrimeWear wear_1 = GrimeWear(vec4(0.0), vec4(0.0));
bool local_6 = false;
uint facing = 0u;
vec2 within_1 = vec2(0.0);
bool local_7 = false;
uvec4 _e4 = grime_words[0];
uvec4 _e10 = grime_words[1];
uint _e17 = grime_words[1].w;
vec3 at_2 = (((position_1 - uintBitsToFloat(_e4.xyz)) - uintBitsToFloat(_e10.xyz)) / vec3(uintBitsToFloat(_e17)));
uvec4 _e23 = grime_words[2];
uvec3 cells = _e23.xyz;
if (all(greaterThanEqual(at_2, vec3(0.0)))) {
local_6 = all(lessThan(at_2, vec3(cells)));
} else {
local_6 = false;
}
bool _e37 = local_6;
if (!(_e37)) {
GrimeWear _e39 = wear_1;
return _e39;
}
vec3 size = abs(geometric_normal);
facing = uint((geometric_normal.x < 0.0));
within_1 = fract(at_2.zy);
if ((size.y >= size.x)) {
local_7 = (size.y >= size.z);
} else {
local_7 = false;
}
bool _e58 = local_7;
if (_e58) {
facing = (2u + uint((geometric_normal.y < 0.0)));
within_1 = fract(at_2.xz);
} else {
if ((size.z > size.x)) {
facing = (4u + uint((geometric_normal.z < 0.0)));
within_1 = fract(at_2.xy);
}
}
uvec3 cell_1 = uvec3(at_2);
uint _e90 = facing;
uint entry_1 = ((((((cell_1.z * cells.y) + cell_1.y) * cells.x) + cell_1.x) * 6u) + _e90);
uvec4 _e94 = grime_look_up((entry_1 / 8u));
uvec2 four = (((entry_1 & 4u) != 0u) ? _e94.zw : _e94.xy);
uint tile_1 = (((((entry_1 & 2u) != 0u) ? four.y : four.x) >> (16u * (entry_1 & 1u))) & 65535u);
vec2 _e117 = within_1;
vec4 _e118 = grime_wear_tile(tile_1, _e117);
uint _e122 = grime_words[7].z;
vec4 _e125 = grime_coats(_e118, vec4(uintBitsToFloat(_e122)));
wear_1.marks = _e125;
uint _e129 = grime_words[7].w;
if ((_e129 != 0u)) {
uint _e135 = grime_words[7].y;
float usual = uintBitsToFloat(_e135);
vec4 coats_1 = vec4(usual, (usual * usual), usual, min(usual, (0.8 + (0.2 * usual))));
uint _e148 = grime_words[7].w;
vec2 _e150 = within_1;
vec4 _e151 = grime_wear_tile((tile_1 + _e148), _e150);
vec4 _e152 = grime_coats(_e151, coats_1);
wear_1.weather = _e152;
}
GrimeWear _e153 = wear_1;
return _e153;
}
float grime_luminance(vec3 color_3) {
return dot(color_3, vec3(0.2126, 0.7152, 0.0722));
}
GrimeWeathered grime_apply(GrimeWeathered under_2, GrimeEffect effect, float glossy, float amount_2) {
GrimeWeathered bleached = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
float extreme = ((effect.gloss > 0.0) ? min(under_2.roughness, glossy) : 1.0);
float roughness_2 = mix(extreme, under_2.roughness, (1.0 - abs(effect.gloss)));
bleached = under_2;
float _e21 = grime_luminance(under_2.color);
bleached.color = mix(under_2.color, vec3(_e21), (effect.bleach * clamp(amount_2, 0.0, 1.0)));
GrimeWeathered _e27 = bleached;
GrimeWeathered _e29 = grime_layer(_e27, effect.color, roughness_2, amount_2);
return _e29;
}
float grime_band(float level_5, float centre, float width_1) {
return (1.0 - smoothstep(0.0, width_1, abs((level_5 - centre))));
}
GrimeWeathered grime_damp(GrimeWeathered dry, GrimeResponse response_1, float level_6, float upward_1) {
GrimeWeathered weathered = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
vec2 fronts = smoothstep(vec2(0.18, 0.45999998), vec2(0.22, 0.5), vec2(level_6));
float wet = (((0.14 * fronts.x) + (0.2 * fronts.y)) + (0.66 * smoothstep(0.0, 1.0, level_6)));
float _e27 = grime_band(level_6, 0.2, 0.04);
float _e30 = grime_band(level_6, 0.48, 0.04);
float tide = (_e27 + (0.5 * _e30));
float _e36 = grime_band(level_6, 0.13, 0.06);
float glossy_1 = mix(0.52, 0.22, clamp(upward_1, 0.0, 1.0));
GrimeWeathered _e42 = grime_apply(dry, response_1.damp, glossy_1, wet);
weathered = _e42;
GrimeWeathered _e44 = weathered;
float _e47 = weathered.roughness;
GrimeWeathered _e50 = grime_layer(_e44, GRIME_TIDE_COLOR, _e47, (tide * response_1.tide));
weathered = _e50;
GrimeWeathered _e51 = weathered;
float _e54 = weathered.roughness;
GrimeWeathered _e57 = grime_layer(_e51, GRIME_SALT_COLOR, _e54, (_e36 * response_1.salt));
weathered = _e57;
float _e59 = weathered.detail;
weathered.detail = (_e59 * (1.0 - (0.5 * wet)));
GrimeWeathered _e65 = weathered;
return _e65;
}
GrimeWeathered grime_weather(GrimeSurface bare_3, GrimeResponse response_2, vec4 wear_2, GrimeGrain grain_1, float slope_1) {
bool local_8 = false;
GrimeWeathered weathered_1 = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
float crevice = smoothstep(0.1, 0.6, slope_1);
float broad = (grain_1.broad * response_2.contrast);
float fine = (grain_1.fine * response_2.contrast);
float _e20 = grime_roughen(wear_2.z, ((-0.05 * broad) - (0.14 * fine)));
float polish = ((smoothstep(0.05, (0.6 + (0.5 * (1.0 - response_2.contrast))), _e20) * (1.0 - crevice)) * response_2.wear.z);
float _e45 = grime_roughen(wear_2.x, (((0.14 * broad) + (0.16 * fine)) + (0.4 * crevice)));
float dirt = (_e45 * response_2.wear.x);
float _e58 = grime_roughen(wear_2.y, (((0.06 * broad) + (0.12 * fine)) + (0.15 * crevice)));
float soot = (_e58 * response_2.wear.y);
float _e71 = grime_roughen(wear_2.w, (((0.06 * broad) + (0.2 * fine)) + (0.1 * crevice)));
float damp = (_e71 * response_2.wear.w);
uint _e78 = grime_words[5].z;
if (GRIME_WITH_GRUNGE) {
uint _e88 = grime_words[5].w;
local_8 = (uintBitsToFloat(_e88) > 0.0);
} else {
local_8 = false;
}
bool _e93 = local_8;
float mean_dirt = (_e93 ? (1.0 - uintBitsToFloat(_e78)) : 0.0);
float pattern_5 = (mix(grain_1.dirt, mean_dirt, (1.0 - response_2.contrast)) * response_2.grunge);
uint _e106 = grime_words[3].w;
float grunge = (pattern_5 * (uintBitsToFloat(_e106) + ((0.35 * wear_2.x) * response_2.wear.x)));
float kept_1 = ((1.0 - ((0.95 * polish) * clamp(response_2.track.gloss, 0.0, 1.0))) * (1.0 - (0.7 * clamp(damp, 0.0, 1.0))));
weathered_1 = GrimeWeathered(bare_3.color, bare_3.roughness, ((1.0 - (0.8 * polish)) * response_2.detail), vec3(0.0));
uvec4 _e144 = grime_words[3];
float _e147 = grime_luminance(uintBitsToFloat(_e144.xyz));
vec3 plain_tint = (GRIME_PLAIN_TINT * _e147);
uvec4 _e151 = grime_words[3];
vec3 tint = mix(uintBitsToFloat(_e151.xyz), plain_tint, (1.0 - response_2.tint));
GrimeWeathered _e158 = weathered_1;
GrimeWeathered _e163 = grime_layer(_e158, (tint * 0.2), 1.0, (grunge * kept_1));
weathered_1 = _e163;
GrimeWeathered _e164 = weathered_1;
GrimeWeathered _e168 = grime_layer(_e164, GRIME_DIRT_COLOR, 1.0, (dirt * kept_1));
weathered_1 = _e168;
GrimeWeathered _e169 = weathered_1;
GrimeWeathered _e172 = grime_apply(_e169, response_2.track, 0.42, polish);
weathered_1 = _e172;
GrimeWeathered _e173 = weathered_1;
GrimeWeathered _e176 = grime_damp(_e173, response_2, damp, bare_3.geometric_normal.y);
weathered_1 = _e176;
GrimeWeathered _e177 = weathered_1;
GrimeWeathered _e180 = grime_layer(_e177, GRIME_SOOT_COLOR, 1.0, soot);
weathered_1 = _e180;
vec3 _e183 = weathered_1.color;
weathered_1.color = min(_e183, max(bare_3.color, vec3(1.0)));
GrimeWeathered _e189 = weathered_1;
return _e189;
}
GrimeWeathered grime_dust(GrimeWeathered clean, float dustiness, GrimeGrain grain_2, float upward_2) {
float drift = clamp(((1.0 + (0.2 * grain_2.broad)) + (0.2 * grain_2.fine)), 0.3, 1.8);
uint _e19 = grime_words[3].w;
float cover = clamp((((dustiness * uintBitsToFloat(_e19)) * drift) * smoothstep(0.4, 0.95, upward_2)), 0.0, 1.0);
float roughness_3 = mix(clean.roughness, 1.0, clamp((2.0 * cover), 0.0, 1.0));
return GrimeWeathered(mix(clean.color, GRIME_DUST_COLOR, cover), roughness_3, clean.detail, clean.tilt);
}
float grime_dustiness(GrimeResponse response_3, uint role_1) {
float _e2 = grime_neglect();
float _e9 = grime_furnishing_dirt();
return ((role_1 == GRIME_FURNISHING) ? ((mix(0.45, 1.0, _e2) * response_3.wear.x) / _e9) : 0.0);
}
GrimeDecay grime_substance_decay(uint substance_2) {
switch(substance_2) {
case 2u: {
return GrimeDecay(vec3(0.36, 0.35, 0.32), 0.6, 1.0, 0.4, 1.0, 0.8, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0, 1.0, 1.0, 0.8), vec4(1.0, 0.8, 1.0, 1.0));
}
case 3u: {
return GrimeDecay(vec3(0.33, 0.3, 0.25), 0.1, 1.0, 0.15, 0.95, 0.5, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0, 0.8, 1.0, 1.0), vec4(0.9, 0.45, 1.0, 1.0));
}
case 4u: {
return GrimeDecay(vec3(0.42, 0.33, 0.24), 0.0, 0.9, 0.0, 0.8, 0.4, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0, 1.0, 0.8, 0.6), vec4(0.6, 0.4, 1.0, 1.0));
}
case 5u: {
return GrimeDecay(vec3(0.33, 0.22, 0.12), 0.5, 0.8, 0.6, 0.85, 0.45, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0, 1.0, 0.8, 1.0), vec4(0.9, 0.6, 1.0, 1.0));
}
case 6u: {
return GrimeDecay(vec3(0.2, 0.2, 0.205), 0.2, 0.35, 0.15, 0.9, 0.1, vec3(0.6, 0.36, 0.22), 1.0, vec4(1.0, 1.0, 1.0, 0.7), vec4(1.0, 0.0, 1.0, 1.0));
}
case 7u: {
return GrimeDecay(vec3(0.45, 0.45, 0.44), 0.6, 0.8, 0.45, 0.0, 0.1, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0, 0.9, 0.5, 0.8), vec4(0.6, 0.3, 1.0, 1.0));
}
case 8u: {
return GrimeDecay(vec3(0.0), 1.0, 1.0, 0.0, 0.0, 0.0, vec3(0.72, 0.7, 0.67), 0.0, vec4(0.0, 0.8, 0.4, 0.4), vec4(0.4, 0.0, 0.7, 1.0));
}
case 10u: {
return GrimeDecay(vec3(0.0), 1.0, 1.0, 0.0, 0.0, 0.0, vec3(0.72, 0.7, 0.67), 0.0, vec4(0.0, 0.9, 0.5, 0.0), vec4(0.6, 0.6, 0.0, 1.0));
}
case 11u: {
return GrimeDecay(vec3(0.0), 1.0, 1.0, 0.0, 0.0, 0.0, vec3(0.72, 0.7, 0.67), 0.0, vec4(0.0), vec4(0.0, 0.0, 0.0, 0.7));
}
case 9u:
case 12u: {
return GrimeDecay(vec3(0.0), 0.0, 0.0, 0.0, 0.0, 0.0, vec3(0.0), 0.0, vec4(0.0), vec4(0.0));
}
default: {
return GrimeDecay(vec3(0.4, 0.37, 0.32), 0.8, 0.8, 0.6, 1.0, 1.0, vec3(0.72, 0.7, 0.67), 0.0, vec4(1.0), vec4(1.0));
}
}
}
GrimeDecay grime_decay(uint substance_3, uint role_2) {
GrimeDecay decay_2 = GrimeDecay(vec3(0.0), 0.0, 0.0, 0.0, 0.0, 0.0, vec3(0.0), 0.0, vec4(0.0), vec4(0.0));
GrimeDecay _e2 = grime_substance_decay(substance_3);
decay_2 = _e2;
float is_structure = float((role_2 == GRIME_STRUCTURE));
float stands = float((role_2 <= GRIME_FURNISHING));
vec4 _e11 = decay_2.strokes;
decay_2.strokes = (_e11 * (stands * mix(vec4(0.9, 0.65, 0.6, 0.7), vec4(1.0), is_structure)));
vec4 _e23 = decay_2.weather;
decay_2.weather = (_e23 * vec4(stands, is_structure, is_structure, stands));
GrimeDecay _e26 = decay_2;
return _e26;
}
GrimeSurface grime_dress_with(GrimeSurface bare_4, uint substance_4, uint role_3, GrimeResponse response_4, GrimeGrain grain_3, float footprint_3) {
GrimeWeathered weathered_2 = GrimeWeathered(vec3(0.0), 0.0, 0.0, vec3(0.0));
vec3 up = bare_4.geometric_normal;
vec3 relief_2 = ((bare_4.normal / vec3(max(dot(bare_4.normal, up), 0.05))) - up);
GrimeWear _e16 = grime_wear_and_weather(bare_4.position, up);
GrimeWeathered _e19 = grime_weather(bare_4, response_4, _e16.marks, grain_3, length(relief_2));
weathered_2 = _e19;
GrimeWeathered _e21 = weathered_2;
float _e22 = grime_dustiness(response_4, role_3);
GrimeWeathered _e24 = grime_dust(_e21, _e22, grain_3, up.y);
weathered_2 = _e24;
GrimeWeathered _e25 = weathered_2;
GrimeDecay _e26 = grime_decay(substance_4, role_3);
GrimeWeathered _e28 = grime_age(_e25, bare_4, _e26, _e16.weather, relief_2, footprint_3);
weathered_2 = _e28;
vec3 _e30 = weathered_2.tilt;
vec3 _e32 = weathered_2.tilt;
vec3 tilt = (_e30 - (up * dot(_e32, up)));
float _e39 = weathered_2.detail;
vec3 normal_4 = normalize((((up + relief_2) + (grain_3.tilt * _e39)) + tilt));
vec3 _e46 = weathered_2.color;
float _e48 = weathered_2.roughness;
return GrimeSurface(bare_4.position, up, normal_4, _e46, _e48);
}
GrimeDecal grime_decal(GrimeDecalInput in_) {
vec4 color_4 = vec4(0.0);
bool local_9 = false;
bool local_10 = false;
GrimeDecal decal = GrimeDecal(GrimeSurface(vec3(0.0), vec3(0.0), vec3(0.0), vec3(0.0), 0.0), 0.0, 0.0, vec3(0.0));
uint erosion_3 = (in_.style.x >> 30u);
float seed_2 = dot(in_.color, vec4(37.0, 59.0, 83.0, 71.0));
uint _e15 = grime_words[0].w;
float content = (1.0 - (2.0 * uintBitsToFloat(_e15)));
uint _e24 = grime_words[0].w;
vec2 _e27 = grime_warp(in_.uv, erosion_3, seed_2);
vec2 uv_5 = (vec2(uintBitsToFloat(_e24)) + (content * _e27));
vec3 _e32 = dFdx(in_.position);
vec3 _e34 = dFdy(in_.position);
mat2x3 footprint_5 = mat2x3(_e32, _e34);
float _e38 = grime_sharpen(footprint_5[0], footprint_5[1]);
vec2 _e40 = dFdx(in_.uv);
vec2 ddx_3 = (_e40 * (content * _e38));
vec2 _e44 = dFdy(in_.uv);
vec2 ddy_3 = (_e44 * (content * _e38));
ivec3 layers_1 = (ivec3(((uvec3(in_.style.x) >> uvec3(0u, 10u, 20u)) & uvec3(1023u))) - ivec3(1));
vec3 up_1 = normalize(in_.normal);
vec4 paint = textureGrad(grime_atlas_color, vec3(uv_5, layers_1.x), ddx_3, ddy_3);
bool darkens_1 = ((in_.style.y & GRIME_DARKENS) != 0u);
color_4 = (paint * in_.color);
float _e78 = color_4.w;
float _e84 = grime_erode(in_.uv, paint.w, erosion_3, darkens_1, seed_2, max(length(ddx_3), length(ddy_3)));
color_4.w = (_e78 * _e84);
vec4 _e87 = color_4;
GrimeSurface surface_1 = GrimeSurface(in_.position, up_1, up_1, _e87.xyz, 0.85);
if (((in_.style.y & GRIME_CLIPPED) != 0u)) {
local_9 = any(greaterThan(abs((in_.uv - vec2(0.5))), vec2(0.5001)));
} else {
local_9 = false;
}
bool outside = local_9;
float _e111 = color_4.w;
if (!((_e111 < 0.002))) {
local_10 = outside;
} else {
local_10 = true;
}
bool _e118 = local_10;
if (_e118) {
return GrimeDecal(surface_1, 0.0, 0.0, vec3(0.0));
}
float _e124 = color_4.w;
float _e126 = color_4.w;
vec3 _e130 = grime_emission(paint.xyz, in_.style.y);
decal = GrimeDecal(surface_1, _e124, _e126, (_e130 * in_.color.xyz));
if ((layers_1.y >= 0)) {
vec4 texel_3 = textureGrad(grime_atlas_normal, vec3(uv_5, layers_1.y), ddx_3, ddy_3);
vec3 right_1 = normalize((in_.tangent - (up_1 * dot(in_.tangent, up_1))));
vec3 top = (cross(up_1, right_1) * (((in_.style.y & GRIME_MIRRORED) != 0u) ? -1.0 : 1.0));
vec3 _e164 = grime_unpack_normal(texel_3.xy);
decal.surface.normal = (mat3x3(right_1, top, up_1) * _e164);
}
if ((layers_1.z >= 0)) {
vec4 texel_4 = textureGrad(grime_atlas_roughness, vec3(uv_5, layers_1.z), ddx_3, ddy_3);
decal.surface.roughness = texel_4.x;
}
uvec2 receiver = ((uvec2(in_.style.y) >> uvec2(16u, 24u)) & uvec2(255u));
GrimeGrain _e188 = grime_grain(surface_1, footprint_5[0], footprint_5[1]);
GrimeResponse _e191 = grime_response(receiver.x, receiver.y);
if (darkens_1) {
float slope_2 = (length(_e188.tilt) * _e191.detail);
float _e198 = decal.coverage;
float _e199 = grime_catch(_e198, slope_2, erosion_3);
decal.coverage = _e199;
GrimeDecal _e200 = decal;
GrimeDecal _e201 = grime_darken(_e200);
decal = _e201;
}
float _e204 = grime_footprint(footprint_5[0], footprint_5[1]);
GrimeSurface _e207 = decal.surface;
GrimeSurface _e210 = grime_dress_with(_e207, receiver.x, receiver.y, _e191, _e188, _e204);
decal.surface = _e210;
GrimeDecal _e211 = decal;
return _e211;
}
mat4x4 grime_placement() {
uvec4 _e2 = grime_words[204];
uvec4 _e6 = grime_words[205];
uvec4 _e10 = grime_words[206];
uvec4 _e14 = grime_words[207];
return mat4x4(uintBitsToFloat(_e2), uintBitsToFloat(_e6), uintBitsToFloat(_e10), uintBitsToFloat(_e14));
}
vec3 grime_scene_normal(vec3 normal_2) {
mat4x4 _e3 = grime_placement();
return normalize((vec4(normal_2, 0.0) * _e3).xyz);
}
GrimeMaterial grime_decal_material(vec3 position_2, vec3 normal_3, vec3 tangent, vec2 uv_2, vec4 color_5, uvec2 style) {
GrimeDecal _e8 = grime_decal(GrimeDecalInput(vec4(0.0), position_2, normal_3, tangent, uv_2, color_5, style));
GrimeSurface surface_2 = _e8.surface;
vec3 _e13 = grime_scene_normal(surface_2.normal);
return GrimeMaterial(surface_2.color, surface_2.roughness, _e13, 0.0, _e8.emission, _e8.alpha);
}
`;
/** @type {string} */
export const corner = `
struct GrimeDecalInput {
vec4 clip_position;
vec3 position;
vec3 normal;
vec3 tangent;
vec2 uv;
vec4 color;
uvec2 style;
};
struct GrimeInstance {
vec3 position;
vec2 normal;
uvec2 half_size;
uvec4 clip;
uvec4 style;
uvec2 angle_and_tint;
};
struct GrimeVertex {
vec3 position;
vec2 normal;
vec2 tangent;
vec2 uv;
uvec4 style;
uvec2 tint_and_receiver;
};
struct GrimeOctagon {
vec2 low;
vec2 high;
vec4 cuts;
};
const uint GRIME_MIRRORED = 4u;
const uint GRIME_CLIPPED = 256u;
mat2x3 grime_frame(vec3 normal) {
bool level = (abs(normal.y) > 0.999);
vec3 upward = (level ? cross(normal, vec3(1.0, 0.0, 0.0)) : vec3(0.0, 1.0, 0.0));
vec3 right = normalize(cross(upward, normal));
return mat2x3(right, cross(normal, right));
}
vec3 grime_direction(vec2 flat_) {
float z = ((1.0 - abs(flat_.x)) - abs(flat_.y));
vec2 folded = ((vec2(1.0) - abs(flat_.yx)) * mix(vec2(-1.0), vec2(1.0), greaterThanEqual(flat_, vec2(0.0))));
return normalize(vec3(((z < 0.0) ? folded : flat_), z));
}
vec4 grime_world_to_clip(vec3 world) {
return vec4(world, 0.0);
}
GrimeDecalInput grime_corner(vec3 position, vec3 normal_1, uvec4 style, uint tint) {
GrimeDecalInput corner = GrimeDecalInput(vec4(0.0), vec3(0.0), vec3(0.0), vec3(0.0), vec2(0.0), vec4(0.0), uvec2(0u));
bool local = false;
uint _e11 = style.x;
uint layers = grime_words[(12u + (style.x / 4u))][(_e11 - 4u * (_e11 / 4u))];
uvec3 levels = uvec3(31u, 63u, 31u);
vec3 color = (vec3(((uvec3(tint) >> uvec3(0u, 5u, 11u)) & levels)) / vec3(levels));
uvec4 _e35 = grime_words[0];
corner.position = (position + uintBitsToFloat(_e35.xyz));
corner.normal = normal_1;
corner.color = vec4(color, (float(style.w) / 255.0));
corner.style = uvec2(((style.z == 0u) ? (layers & 1073741823u) : layers), style.y);
uvec4 _e58 = grime_words[4];
if ((style.z <= _e58.xyz[(style.y & 3u)])) {
local = ((layers & 1023u) != 0u);
} else {
local = false;
}
bool drawn = local;
vec3 _e74 = corner.position;
vec4 _e78 = grime_world_to_clip((_e74 + (normal_1 * 0.005)));
corner.clip_position = (drawn ? _e78 : vec4(2.0, 2.0, 2.0, 1.0));
GrimeDecalInput _e86 = corner;
return _e86;
}
GrimeOctagon grime_octagon(uint slot, bool mirrored) {
vec4 sides = vec4(0.0);
vec4 corners = vec4(0.0);
uvec4 pair = grime_words[(76u + (slot / 2u))];
uvec2 words = (((slot - 2u * (slot / 2u)) == 1u) ? pair.zw : pair.xy);
uvec4 bytes = uvec4(0u, 8u, 16u, 24u);
sides = (vec4(1.0) - (vec4(((uvec4(words.x) >> bytes) & uvec4(255u))) / vec4(127.5)));
corners = (vec4(2.0) - (vec4(((uvec4(words.y) >> bytes) & uvec4(255u))) / vec4(63.75)));
vec4 _e49 = sides;
vec4 _e50 = sides;
sides = (mirrored ? _e50.zyxw : _e49);
vec4 _e53 = corners;
vec4 _e54 = corners;
corners = (mirrored ? _e54.yxwz : _e53);
vec4 _e57 = sides;
vec4 _e60 = sides;
vec4 _e62 = sides;
vec4 _e63 = sides;
vec4 _e66 = corners;
return GrimeOctagon(-(_e57.xy), _e60.zw, max(((_e62 + _e63.yzwx) - _e66), vec4(0.0)));
}
vec2 grime_octagon_point(GrimeOctagon outline, uint number) {
bool local_1 = false;
uint corner_3 = (number / 2u);
if (!((corner_3 == 1u))) {
local_1 = (corner_3 == 2u);
} else {
local_1 = true;
}
bool _e12 = local_1;
bvec2 far_side = bvec2(_e12, (corner_3 >= 2u));
uint _e22 = (corner_3 + number);
vec2 along = (((_e22 - 2u * (_e22 / 2u)) == 0u) ? vec2(0.0, 1.0) : vec2(1.0, 0.0));
vec2 cut = (along * outline.cuts[corner_3]);
return mix((outline.low + cut), (outline.high - cut), far_side);
}
GrimeDecalInput grime_instance(uint index, GrimeInstance decal) {
vec2 in_picture = vec2(0.0);
vec2 in_plane = vec2(0.0);
vec2 low = vec2(0.0);
vec2 high = vec2(0.0);
uint each = 0u;
GrimeDecalInput corner_1 = GrimeDecalInput(vec4(0.0), vec3(0.0), vec3(0.0), vec3(0.0), vec2(0.0), vec4(0.0), uvec2(0u));
float angle = (float((int((decal.angle_and_tint.x ^ 32768u)) - 32768)) * 9.58738e-5);
vec2 across = vec2(cos(angle), sin(angle));
mat2x2 turn = mat2x2(across, vec2(-(across.y), across.x));
vec2 half_size = (vec2(decal.half_size) / vec2(1000.0));
bool mirrored_1 = ((decal.style.y & GRIME_MIRRORED) != 0u);
GrimeOctagon _e33 = grime_octagon(decal.style.x, mirrored_1);
uint _e37 = (8u - (index / 2u));
uint number_1 = (((index - 2u * (index / 2u)) == 1u) ? ((index / 2u) + 1u) : (_e37 - 8u * (_e37 / 8u)));
vec2 _e49 = grime_octagon_point(_e33, number_1);
in_picture = _e49;
vec2 _e51 = in_picture;
in_plane = (turn * (_e51 * half_size));
bool clipped = any(notEqual(decal.clip, uvec4(0u, 0u, 255u, 255u)));
if (clipped) {
vec2 extent = ((abs(turn[0]) * half_size.x) + (abs(turn[1]) * half_size.y));
low = extent;
high = -(extent);
bool loop_init = true;
while(true) {
if (!loop_init) {
uint _e89 = each;
each = (_e89 + 1u);
}
loop_init = false;
uint _e77 = each;
if ((_e77 < 8u)) {
} else {
break;
}
{
uint _e80 = each;
vec2 _e81 = grime_octagon_point(_e33, _e80);
vec2 point = (turn * (_e81 * half_size));
vec2 _e84 = low;
low = min(_e84, point);
vec2 _e86 = high;
high = max(_e86, point);
}
}
vec4 clip = (((vec4(decal.clip) / vec4(127.5)) - vec4(1.0)) * extent.xyxy);
vec2 _e101 = low;
low = max(_e101, clip.xy);
vec2 _e104 = low;
vec2 _e105 = high;
high = max(_e104, min(_e105, clip.zw));
vec2 _e109 = low;
vec2 _e110 = high;
vec2 _e114 = grime_octagon_point(GrimeOctagon(_e109, _e110, vec4(0.0)), number_1);
in_plane = _e114;
vec2 _e115 = in_plane;
in_picture = ((_e115 * turn) / max(half_size, vec2(1e-6)));
}
vec3 _e122 = grime_direction(decal.normal);
mat2x3 _e123 = grime_frame(_e122);
float flip = (mirrored_1 ? -1.0 : 1.0);
vec2 _e128 = in_plane;
vec3 position_1 = (decal.position + (_e123 * _e128));
GrimeDecalInput _e134 = grime_corner(position_1, _e122, decal.style, decal.angle_and_tint.y);
corner_1 = _e134;
uint _e138 = corner_1.style.y;
corner_1.style.y = (_e138 | (clipped ? GRIME_CLIPPED : 0u));
corner_1.tangent = (_e123 * (across * flip));
vec2 _e147 = in_picture;
corner_1.uv = (vec2(0.5) + (_e147 * vec2((0.5 * flip), -0.5)));
GrimeDecalInput _e156 = corner_1;
return _e156;
}
GrimeDecalInput grime_vertex(GrimeVertex vertex) {
GrimeDecalInput corner_2 = GrimeDecalInput(vec4(0.0), vec3(0.0), vec3(0.0), vec3(0.0), vec2(0.0), vec4(0.0), uvec2(0u));
vec3 _e2 = grime_direction(vertex.normal);
GrimeDecalInput _e7 = grime_corner(vertex.position, _e2, vertex.style, vertex.tint_and_receiver.x);
corner_2 = _e7;
vec3 _e11 = grime_direction(vertex.tangent);
corner_2.tangent = _e11;
corner_2.uv = vertex.uv;
uint _e16 = corner_2.style.y;
corner_2.style.y = (_e16 | (vertex.tint_and_receiver.y << 16u));
GrimeDecalInput _e22 = corner_2;
return _e22;
}
uvec4 grime_bytes(uint word) {
return ((uvec4(word) >> uvec4(0u, 8u, 16u, 24u)) & uvec4(255u));
}
uvec2 grime_halves(uint word_1) {
return uvec2((word_1 & 65535u), (word_1 >> 16u));
}
GrimeDecalInput grime_instance_corner(uint index_1, uvec4 head, uvec4 tail) {
vec3 position_2 = uintBitsToFloat(head.xyz);
uvec2 _e8 = grime_halves(tail.x);
uvec4 _e10 = grime_bytes(tail.y);
uvec4 _e12 = grime_bytes(tail.z);
uvec2 _e14 = grime_halves(tail.w);
GrimeDecalInput _e16 = grime_instance(index_1, GrimeInstance(position_2, unpackSnorm2x16(head.w), _e8, _e10, _e12, _e14));
return _e16;
}
GrimeDecalInput grime_vertex_corner(uvec4 head_1, uvec4 tail_1) {
vec3 position_3 = uintBitsToFloat(head_1.xyz);
uvec4 _e11 = grime_bytes(tail_1.z);
uvec2 _e13 = grime_halves(tail_1.w);
GrimeDecalInput _e15 = grime_vertex(GrimeVertex(position_3, unpackSnorm2x16(head_1.w), unpackSnorm2x16(tail_1.x), unpackUnorm2x16(tail_1.y), _e11, _e13));
return _e15;
}
`;
