//! How each substance and role answers to the surface layers.

use glam::{Vec3, Vec4};
use grime_core::math::{lerp, saturate};
use grime_format::{Role, Substance};

/// What a full layer does to a surface.
#[derive(Clone, Copy)]
pub(super) struct Effect {
    /// The logarithm of what multiplies the colour.
    pub log_color: Vec3,
    pub gloss: f32,
    pub bleach: f32,
}

/// `GrimeResponse`, and the dust that settles for each unit of the grunge's intensity.
#[derive(Clone, Copy)]
pub(super) struct Response {
    pub detail: f32,
    pub grunge: f32,
    pub contrast: f32,
    pub tint: f32,
    pub wear: Vec4,
    pub tide: f32,
    pub salt: f32,
    pub track: Effect,
    pub damp: Effect,
    pub dustiness: f32,
}

/// Colour, gloss and bleach.
type Row = ([f32; 3], f32, f32);

const POLISHED: Row = ([1.55, 1.46, 1.32], 1.0, 0.0);
const RUBBED: Row = ([1.22, 1.19, 1.13], 0.6, 0.2);
const SCUFFED: Row = ([0.76, 0.735, 0.69], -0.4, 0.0);
const MATTED: Row = ([0.68, 0.64, 0.56], -0.6, 0.1);
const TRODDEN: Row = ([1.0, 0.74, 0.46], -0.5, 0.85);

const ALGAE: Row = ([0.4, 0.53, 0.45], 1.0, 0.0);
const SOAKED: Row = ([0.52, 0.48, 0.43], 0.6, 0.0);
const STAINED: Row = ([0.7, 0.63, 0.5], 0.0, 0.0);
const FILMED: Row = ([0.82, 0.8, 0.74], 1.0, 0.0);
const RUSTED: Row = ([0.46, 0.18, 0.08], -1.0, 0.7);

/// Layers multiply, so their logarithms add.
pub(super) fn log_color(color: impl Into<Vec3>) -> Vec3 {
    color.into().map(|part| libm::logf(part.max(1e-4)))
}

#[rustfmt::skip]
fn table(substance: Substance) -> ([f32; 10], Row, Row) {
    match substance {
        //                      detail grunge contrast tint dirt soot polish damp tide salt
        Substance::Concrete => ([0.6,  0.8,  0.8,  0.5, 0.85, 1.0,  1.0, 1.0, 0.8, 0.6], SCUFFED, SOAKED),
        Substance::Plaster =>  ([0.1,  0.35, 0.4,  0.0, 0.5,  0.8,  0.7, 1.0, 0.4, 0.0], SCUFFED, STAINED),
        Substance::Tile =>     ([0.0,  0.35, 0.5,  0.3, 0.6,  0.8,  0.7, 1.0, 0.3, 0.2], SCUFFED, FILMED),
        Substance::Wood =>     ([0.05, 0.6,  0.6,  0.3, 0.8,  1.0,  1.0, 1.0, 0.6, 0.0], RUBBED, SOAKED),
        Substance::Metal =>    ([0.0,  0.5,  1.0,  0.0, 0.8,  1.0,  1.0, 1.0, 0.3, 0.0], RUBBED, RUSTED),
        Substance::Plastic =>  ([0.0,  0.3,  0.45, 0.0, 0.55, 0.8,  0.8, 1.0, 0.2, 0.0], SCUFFED, FILMED),
        Substance::Fabric =>   ([0.0,  0.35, 0.2,  0.0, 0.6,  0.7,  1.0, 1.0, 0.2, 0.0], MATTED, STAINED),
        Substance::Glass =>    ([0.0,  0.03, 0.5,  0.0, 0.03, 0.03, 0.0, 0.0, 0.0, 0.0], SCUFFED, FILMED),
        Substance::Ground =>   ([0.6,  0.6,  1.0,  0.5, 0.6,  1.0,  1.0, 1.0, 0.0, 0.0], TRODDEN, SOAKED),
        Substance::Foliage =>  ([0.0,  0.03, 0.5,  0.0, 0.0,  0.03, 0.0, 0.0, 0.0, 0.0], SCUFFED, FILMED),
        Substance::Water =>    ([0.0; 10], SCUFFED, FILMED),
        _ =>                   ([1.0; 10], POLISHED, ALGAE),
    }
}

impl Response {
    pub fn new(substance: Substance, role: Role, coats: f32) -> Self {
        let neglect = saturate((coats - 1.0) / 1.1);
        let ([detail, grunge, contrast, tint, wear @ .., tide, salt], track, damp) =
            table(substance);
        let (layers, worn) = match role {
            Role::Furnishing => {
                (lerp(0.15, 0.85, neglect), Vec4::new(lerp(0.12, 0.45, neglect), 0.3, 0.0, 0.0))
            }
            Role::Moving => (1.0, Vec4::ZERO),
            Role::Backdrop | Role::Ignored => (0.0, Vec4::ZERO),
            _ => (1.0, Vec4::ONE),
        };
        let effect =
            |(color, gloss, bleach): Row| Effect { log_color: log_color(color), gloss, bleach };
        Self {
            detail: detail * layers,
            grunge: grunge * layers,
            contrast,
            tint,
            wear: Vec4::from(wear) * worn,
            tide,
            salt,
            track: effect(track),
            damp: effect(damp),
            dustiness: if role == Role::Furnishing {
                lerp(0.45, 1.0, neglect) * wear[0]
            } else {
                0.0
            },
        }
    }
}

/// `GrimeDecay`.
pub(super) struct Decay {
    pub core: Vec3,
    pub own: f32,
    pub roughness: f32,
    pub rubbed: f32,
    pub chipped: f32,
    pub rounded: f32,
    /// A logarithm.
    pub rim: Vec3,
    pub rusts: f32,
    pub strokes: Vec4,
    pub weather: Vec4,
}

#[rustfmt::skip]
fn decay_table(substance: Substance) -> ([f32; 3], [f32; 5], [f32; 4], [f32; 4]) {
    match substance {
        //                      core                own  rough rubbed chipped rounded   edge crease rust hand   runoff growth dust cover
        Substance::Concrete => ([0.36, 0.35, 0.32], [0.6, 1.0,  0.4,  1.0,  0.8],  [1.0, 1.0, 1.0, 0.8], [1.0, 0.8,  1.0, 1.0]),
        Substance::Plaster =>  ([0.33, 0.3, 0.25],  [0.1, 1.0,  0.15, 0.95, 0.5],  [1.0, 0.8, 1.0, 1.0], [0.9, 0.45, 1.0, 1.0]),
        Substance::Tile =>     ([0.42, 0.33, 0.24], [0.0, 0.9,  0.0,  0.8,  0.4],  [1.0, 1.0, 0.8, 0.6], [0.6, 0.4,  1.0, 1.0]),
        Substance::Wood =>     ([0.33, 0.22, 0.12], [0.5, 0.8,  0.6,  0.85, 0.45], [1.0, 1.0, 0.8, 1.0], [0.9, 0.6,  1.0, 1.0]),
        Substance::Metal =>    ([0.2, 0.2, 0.205],  [0.2, 0.35, 0.15, 0.9,  0.1],  [1.0, 1.0, 1.0, 0.7], [1.0, 0.0,  1.0, 1.0]),
        Substance::Plastic =>  ([0.45, 0.45, 0.44], [0.6, 0.8,  0.45, 0.0,  0.1],  [1.0, 0.9, 0.5, 0.8], [0.6, 0.3,  1.0, 1.0]),
        Substance::Fabric =>   ([0.0; 3],           [0.0; 5],                      [0.0, 0.8, 0.4, 0.4], [0.4, 0.0,  0.7, 1.0]),
        Substance::Ground =>   ([0.0; 3],           [0.0; 5],                      [0.0, 0.9, 0.5, 0.0], [0.6, 0.6,  0.0, 1.0]),
        Substance::Foliage =>  ([0.0; 3],           [0.0; 5],                      [0.0; 4],             [0.0, 0.0,  0.0, 0.7]),
        Substance::Glass | Substance::Water => Default::default(),
        _ =>                   ([0.4, 0.37, 0.32],  [0.8, 0.8,  0.6,  1.0,  1.0],  [1.0; 4],             [1.0; 4]),
    }
}

impl Decay {
    pub fn new(substance: Substance, role: Role) -> Self {
        const CHIP_SHADOW: [f32; 3] = [0.72, 0.7, 0.67];
        const CHIP_RUST: [f32; 3] = [0.6, 0.36, 0.22];
        let (core, [own, roughness, rubbed, chipped, rounded], strokes, weather) =
            decay_table(substance);
        let (of_strokes, of_weather) = match role {
            Role::Structure => (Vec4::ONE, Vec4::ONE),
            Role::Furnishing => (Vec4::new(0.9, 0.65, 0.6, 0.7), Vec4::new(1.0, 0.0, 0.0, 1.0)),
            _ => (Vec4::ZERO, Vec4::ZERO),
        };
        let rusts = substance == Substance::Metal;
        Self {
            core: core.into(),
            own,
            roughness,
            rubbed,
            chipped,
            rounded,
            rim: log_color(if rusts { CHIP_RUST } else { CHIP_SHADOW }),
            rusts: rusts.into(),
            strokes: Vec4::from(strokes) * of_strokes,
            weather: Vec4::from(weather) * of_weather,
        }
    }
}
