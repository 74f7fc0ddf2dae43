// How each substance and role answers to the surface layers.

// `Substance`.
const GRIME_UNKNOWN = 0u;
const GRIME_STONE = 1u;
const GRIME_CONCRETE = 2u;
const GRIME_PLASTER = 3u;
const GRIME_TILE = 4u;
const GRIME_WOOD = 5u;
const GRIME_METAL = 6u;
const GRIME_PLASTIC = 7u;
const GRIME_FABRIC = 8u;
const GRIME_GLASS = 9u;
const GRIME_GROUND = 10u;
const GRIME_FOLIAGE = 11u;
const GRIME_WATER = 12u;

// `Role`.
const GRIME_STRUCTURE = 0u;
const GRIME_FURNISHING = 1u;
const GRIME_MOVING = 2u;
const GRIME_BACKDROP = 3u;
const GRIME_IGNORED = 4u;

// What a full layer does to a surface.
struct GrimeEffect {
    // Multiplies the colour.
    color: vec3f,
    // From 1, glossy, through 0, unchanged, to -1, matt.
    gloss: f32,
    // The share of the material's own hue that goes.
    bleach: f32,
}

// What feet do.
const GRIME_POLISHED = GrimeEffect(vec3f(1.55, 1.46, 1.32), 1.0, 0.0);
const GRIME_RUBBED = GrimeEffect(vec3f(1.22, 1.19, 1.13), 0.6, 0.2);
const GRIME_SCUFFED = GrimeEffect(vec3f(0.76, 0.735, 0.69), -0.4, 0.0);
const GRIME_MATTED = GrimeEffect(vec3f(0.68, 0.64, 0.56), -0.6, 0.1);
const GRIME_TRODDEN = GrimeEffect(vec3f(1.0, 0.74, 0.46), -0.5, 0.85);

// What damp does.
const GRIME_ALGAE = GrimeEffect(vec3f(0.4, 0.53, 0.45), 1.0, 0.0);
const GRIME_SOAKED = GrimeEffect(vec3f(0.52, 0.48, 0.43), 0.6, 0.0);
const GRIME_STAINED = GrimeEffect(vec3f(0.7, 0.63, 0.5), 0.0, 0.0);
const GRIME_FILMED = GrimeEffect(vec3f(0.82, 0.8, 0.74), 1.0, 0.0);
const GRIME_RUSTED = GrimeEffect(vec3f(0.46, 0.18, 0.08), -1.0, 0.7);

// The numbers are shares of what stone takes.
struct GrimeResponse {
    // Of the detail normal.
    detail: f32,
    // Of the grunge, of its pattern's contrast, and of the hue of its tint.
    grunge: f32,
    contrast: f32,
    tint: f32,
    // Of the wear map's dirt, soot, polish and damp.
    wear: vec4f,
    // Of the tide lines at the edge of damp, and of the salt beyond them.
    tide: f32,
    salt: f32,
    track: GrimeEffect,
    damp: GrimeEffect,
}

fn grime_substance_response(substance: u32) -> GrimeResponse {
    switch substance {
        //                                          detail grunge contrast tint  dirt  soot  polish damp  tide salt
        case GRIME_CONCRETE: { return GrimeResponse(0.6,   0.8,   0.8,     0.5,  vec4f(0.85, 1.0,  1.0, 1.0), 0.8, 0.6, GRIME_SCUFFED, GRIME_SOAKED); }
        case GRIME_PLASTER:  { return GrimeResponse(0.1,   0.35,  0.4,     0.0,  vec4f(0.5,  0.8,  0.7, 1.0), 0.4, 0.0, GRIME_SCUFFED, GRIME_STAINED); }
        case GRIME_TILE:     { return GrimeResponse(0.0,   0.35,  0.5,     0.3,  vec4f(0.6,  0.8,  0.7, 1.0), 0.3, 0.2, GRIME_SCUFFED, GRIME_FILMED); }
        case GRIME_WOOD:     { return GrimeResponse(0.05,  0.6,   0.6,     0.3,  vec4f(0.8,  1.0,  1.0, 1.0), 0.6, 0.0, GRIME_RUBBED, GRIME_SOAKED); }
        case GRIME_METAL:    { return GrimeResponse(0.0,   0.5,   1.0,     0.0,  vec4f(0.8,  1.0,  1.0, 1.0), 0.3, 0.0, GRIME_RUBBED, GRIME_RUSTED); }
        case GRIME_PLASTIC:  { return GrimeResponse(0.0,   0.3,   0.45,    0.0,  vec4f(0.55, 0.8,  0.8, 1.0), 0.2, 0.0, GRIME_SCUFFED, GRIME_FILMED); }
        case GRIME_FABRIC:   { return GrimeResponse(0.0,   0.35,  0.2,     0.0,  vec4f(0.6,  0.7,  1.0, 1.0), 0.2, 0.0, GRIME_MATTED, GRIME_STAINED); }
        case GRIME_GLASS:    { return GrimeResponse(0.0,   0.03,  0.5,     0.0,  vec4f(0.03, 0.03, 0.0, 0.0), 0.0, 0.0, GRIME_SCUFFED, GRIME_FILMED); }
        case GRIME_GROUND:   { return GrimeResponse(0.6,   0.6,   1.0,     0.5,  vec4f(0.6,  1.0,  1.0, 1.0), 0.0, 0.0, GRIME_TRODDEN, GRIME_SOAKED); }
        case GRIME_FOLIAGE:  { return GrimeResponse(0.0,   0.03,  0.5,     0.0,  vec4f(0.0,  0.03, 0.0, 0.0), 0.0, 0.0, GRIME_SCUFFED, GRIME_FILMED); }
        case GRIME_WATER:    { return GrimeResponse(0.0,   0.0,   0.0,     0.0,  vec4f(0.0,  0.0,  0.0, 0.0), 0.0, 0.0, GRIME_SCUFFED, GRIME_FILMED); }
        default:             { return GrimeResponse(1.0,   1.0,   1.0,     1.0,  vec4f(1.0,  1.0,  1.0, 1.0), 1.0, 1.0, GRIME_POLISHED, GRIME_ALGAE); }
    }
}

// From 0 while furniture is wiped, up to age 1, to 1 in a ruin.
fn grime_neglect() -> f32 {
    return saturate((grime_room.coats - 1.0) / 1.1);
}

// The share of its substance's dirt that a furnishing takes.
fn grime_furnishing_dirt() -> f32 {
    return mix(0.12, 0.45, grime_neglect());
}

// A role scales its substance's response. The wear map is of the structure: where a table stands
// it holds the floor's track and puddles, which the table must not show.
fn grime_response(substance: u32, role: u32) -> GrimeResponse {
    var layers = 1.0;
    var wear = vec4f(1.0);
    switch role {
        case GRIME_FURNISHING: {
            layers = mix(0.15, 0.85, grime_neglect());
            wear = vec4f(grime_furnishing_dirt(), 0.3, 0.0, 0.0);
        }
        case GRIME_MOVING: { wear = vec4f(0.0); }
        case GRIME_BACKDROP, GRIME_IGNORED: { layers = 0.0; wear = vec4f(0.0); }
        default: {}
    }
    var response = grime_substance_response(substance);
    response.detail *= layers;
    response.grunge *= layers;
    response.wear *= wear;
    return response;
}

// How much dust settles on a level face, for each unit of the grunge's intensity.
fn grime_dustiness(response: GrimeResponse, role: u32) -> f32 {
    return select(0.0, mix(0.45, 1.0, grime_neglect()) * response.wear.x / grime_furnishing_dirt(), role == GRIME_FURNISHING);
}

// How a substance decays where the room's shape lets it.
struct GrimeDecay {
    // What a worn edge shows: this colour, or by the share `own` a paler one of the material's.
    core: vec3f,
    own: f32,
    roughness: f32,
    // How much of that shows from rubbing, how readily it chips, and how round the edge gets.
    rubbed: f32,
    chipped: f32,
    rounded: f32,
    // Multiplies the colour around a chip.
    rim: vec3f,
    // 1 if water and dirt rust it.
    rusts: f32,
    // Shares of the strokes' edge, crease, rust and hand, and of runoff, growth, dust and cover.
    strokes: vec4f,
    weather: vec4f,
}

const GRIME_CHIP_SHADOW = vec3f(0.72, 0.7, 0.67);
const GRIME_CHIP_RUST = vec3f(0.6, 0.36, 0.22);

fn grime_substance_decay(substance: u32) -> GrimeDecay {
    switch substance {
        //                                       core                     own  rough rubbed chipped rounded           rusts       edge crease rust hand     runoff growth dust cover
        case GRIME_CONCRETE: { return GrimeDecay(vec3f(0.36, 0.35, 0.32), 0.6,  1.0, 0.4,  1.0,  0.8, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0, 1.0, 1.0, 0.8), vec4f(1.0, 0.8, 1.0, 1.0)); }
        case GRIME_PLASTER:  { return GrimeDecay(vec3f(0.33, 0.3, 0.25),  0.1,  1.0, 0.15, 0.95, 0.5, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0, 0.8, 1.0, 1.0), vec4f(0.9, 0.45, 1.0, 1.0)); }
        case GRIME_TILE:     { return GrimeDecay(vec3f(0.42, 0.33, 0.24), 0.0,  0.9, 0.0,  0.8,  0.4, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0, 1.0, 0.8, 0.6), vec4f(0.6, 0.4, 1.0, 1.0)); }
        case GRIME_WOOD:     { return GrimeDecay(vec3f(0.33, 0.22, 0.12), 0.5,  0.8, 0.6,  0.85,  0.45, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0, 1.0, 0.8, 1.0), vec4f(0.9, 0.6, 1.0, 1.0)); }
        case GRIME_METAL:    { return GrimeDecay(vec3f(0.2, 0.2, 0.205),  0.2, 0.35, 0.15, 0.9 , 0.1, GRIME_CHIP_RUST,   1.0, vec4f(1.0, 1.0, 1.0, 0.7), vec4f(1.0, 0.0, 1.0, 1.0)); }
        case GRIME_PLASTIC:  { return GrimeDecay(vec3f(0.45, 0.45, 0.44), 0.6,  0.8, 0.45, 0.0,  0.1, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0, 0.9, 0.5, 0.8), vec4f(0.6, 0.3, 1.0, 1.0)); }
        case GRIME_FABRIC:   { return GrimeDecay(vec3f(),                 1.0,  1.0, 0.0,  0.0,  0.0, GRIME_CHIP_SHADOW, 0.0, vec4f(0.0, 0.8, 0.4, 0.4), vec4f(0.4, 0.0, 0.7, 1.0)); }
        case GRIME_GROUND:   { return GrimeDecay(vec3f(),                 1.0,  1.0, 0.0,  0.0,  0.0, GRIME_CHIP_SHADOW, 0.0, vec4f(0.0, 0.9, 0.5, 0.0), vec4f(0.6, 0.6, 0.0, 1.0)); }
        case GRIME_FOLIAGE:  { return GrimeDecay(vec3f(),                 1.0,  1.0, 0.0,  0.0,  0.0, GRIME_CHIP_SHADOW, 0.0, vec4f(),                   vec4f(0.0, 0.0, 0.0, 0.7)); }
        case GRIME_GLASS, GRIME_WATER: { return GrimeDecay(); }
        default:             { return GrimeDecay(vec3f(0.4, 0.37, 0.32),  0.8,  0.8, 0.6,  1.0,  1.0, GRIME_CHIP_SHADOW, 0.0, vec4f(1.0),                vec4f(1.0)); }
    }
}

// A furnishing's edges wear, and it gets rained and snowed on. The growth and dust there are the floor's.
fn grime_decay(substance: u32, role: u32) -> GrimeDecay {
    var decay = grime_substance_decay(substance);
    let is_structure = f32(role == GRIME_STRUCTURE);
    let stands = f32(role <= GRIME_FURNISHING);
    decay.strokes *= stands * mix(vec4f(0.9, 0.65, 0.6, 0.7), vec4f(1.0), is_structure);
    decay.weather *= vec4f(stands, is_structure, is_structure, stands);
    return decay;
}
