//! Coursed ashlar: squared, chiselled blocks in lime mortar, the softer ones weathered back.

use super::bond;
use super::masonry::{Faces, Masonry, StoneShape};
use super::piece::{Brightness, EdgeDamage, noise_pair, porosity};
use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_core::math::{Rng, lerp, saturate, smoothstep};
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "dressed-block",
    metres: 4.4,
    period: Some([0.5; 2]),
    color: [0.285, 0.268, 0.238],
    paint,
};

const COURSES: usize = 6;
const SHAPE: StoneShape = StoneShape {
    inset: [4.5 * MM, 8.5 * MM],
    skew: 2.5 * MM,
    corner: [8.0 * MM, 50.0 * MM],
    wobble: 3.0 * MM,
    bends: 4,
};
const EDGE_DAMAGE: EdgeDamage = EdgeDamage { ragged: 0.9 * MM, bite: 3.0 * MM, threshold: 0.8 };

const BRIGHTNESS: Brightness = Brightness { mean: 1.08, spread: [0.14, 0.09] };
const WARM: Rgb = Rgb(1.08, 1.0, 0.88);
const IRON: Rgb = Rgb(1.03, 0.89, 0.7);
const DIRT: Rgb = Rgb(0.62, 0.6, 0.56);
const MORTAR: Rgb = Rgb(0.92, 0.88, 0.8);
const GAP: Rgb = Rgb(0.28, 0.265, 0.24);
const JOINT_DEPTH: f32 = 8.0 * MM;

/// What its hash decides for one block.
#[derive(Clone, Copy)]
struct Ashlar {
    noise_turn: [f32; 2],
    /// Squared, so that few blocks are soft.
    softness: f32,
    /// Which way the chisel marks lean: -1 or 1.
    slant: f32,
    tooling: f32,
    pitting: f32,
    tone: [f32; 2],
    iron: f32,
    warmth: f32,
    tilt: [f32; 2],
    proud: f32,
    roughness: f32,
}

impl Ashlar {
    #[inline(always)]
    fn from_hash(hash: CellHash) -> Self {
        Self {
            noise_turn: hash.direction::<0>(),
            softness: hash.unit::<1>() * hash.unit::<1>(),
            slant: hash.signed::<2>().signum(),
            tooling: hash.unit::<3>(),
            pitting: hash.signed::<4>(),
            tone: [hash.signed::<6>(), hash.signed::<7>()],
            iron: hash.signed::<8>(),
            warmth: hash.signed::<9>(),
            tilt: [hash.signed::<10>(), hash.signed::<11>()],
            proud: hash.signed::<12>(),
            roughness: hash.signed::<13>(),
        }
    }
}

/// The noises at a texel, from broad to fine.
#[derive(Clone, Copy)]
struct Noise {
    decay: f32,
    cloud: f32,
    bedding: f32,
    bites: f32,
    mottle: f32,
    grain: f32,
}

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    let bond = bond::coursed(canvas.seed, COURSES, upright_joints);
    let masonry = Masonry::new(canvas, &bond, [2, 2], &SHAPE);
    let texel = canvas.texel();
    canvas.paint(|band, out| {
        let Faces { depth, x, y, id, .. } = masonry.faces(band);
        let [first, second] = noise_pair(band, [10, 13], 5, 0.58);
        let bedding = band.noise("bedding", [7, 70], 3, 0.7);
        let mottle = band.noise("mottle", [56, 64], 3, 0.8);
        let bites = band.noise("bites", [30, 30], 3, 0.5);
        let grain = band.noise("grain", [230, 230], 2, 1.0);
        map_texels(
            [&depth, &x, &y, &id, &first, &second, &bedding, &mottle, &bites, &grain],
            out,
            #[inline(always)]
            |[depth, x, y, id, first, second, bedding, mottle, bites, grain]| {
                let block = Ashlar::from_hash(CellHash::new(id));
                let [decay, cloud] = turned([first, second], block.noise_turn);
                let bedding = bedding * block.noise_turn[1];
                let bites = bites * block.noise_turn[0].signum();
                let noise = Noise { decay, cloud, bedding, bites, mottle, grain };

                let depth = EDGE_DAMAGE.apply(depth, mottle, bites);
                let stone = face([x, y], depth, block, noise);
                let stone = arris(stone, depth, y, noise);
                joint(first, noise).mix(stone, shape_coverage(depth, texel)).planes()
            },
        );
    })
}

/// Divides one period of a course into three or four blocks.
fn upright_joints(rng: &mut Rng) -> Vec<f32> {
    const LENGTH_SPREAD: f32 = 0.42;
    let blocks = 3 + rng.below(2) as usize;
    bond::marks(rng, blocks, LENGTH_SPREAD)
}

/// The face of a block: slanting chisel marks, except where its skin has weathered away.
#[inline(always)]
fn face(at: [f32; 2], depth: f32, block: Ashlar, noise: Noise) -> Sample {
    /// Across and down.
    const STEEPEST_TILT: [f32; 2] = [0.012, 0.025];
    /// The face swells to its full height over this many metres from the edge.
    const PILLOW_WIDTH: f32 = 0.12;
    const PILLOW_HEIGHT_MM: f32 = 3.5;
    /// The most that a block stands out from the wall, or back from it.
    const PROUD_MM: f32 = 2.0;
    const SKIN_MM: f32 = 2.4;
    const PIT_DEPTH_MM: f32 = 1.8;
    const ROUGHNESS: f32 = 0.82;

    let Noise { cloud, bedding, mottle, grain, .. } = noise;
    let lost = skins_lost(block, noise);
    let bare = saturate(lost);
    let chisel = chisel_marks(at, depth, bare, block, noise);
    let pit = smoothstep(2.1, 3.0, porosity(grain, mottle) + bare * 0.5 + block.pitting * 0.4);

    let figure =
        1.0 + cloud * 0.065 + bedding * 0.045 + mottle * 0.04 + grain * 0.035 + chisel * 0.04;
    let stain = smoothstep(0.5, 2.4, bedding * 0.7 + cloud * 0.5 + block.iron);
    let color = (Rgb::WHITE * (BRIGHTNESS.of(block.tone) * figure))
        .tinted(WARM, block.warmth * 0.45 + bare * 0.3)
        .tinted(IRON, stain * 0.38)
        .tinted(GAP, pit * 0.5);

    let tilt = dot(at, [block.tilt[0] * STEEPEST_TILT[0], block.tilt[1] * STEEPEST_TILT[1]]);
    let pillow = shoulder(depth, PILLOW_WIDTH) * PILLOW_HEIGHT_MM + block.proud * PROUD_MM;
    let bumps = cloud * 1.6 + mottle * (0.25 + bare * 0.35) + grain * 0.1 + chisel * 0.7;
    Sample {
        color,
        roughness: ROUGHNESS + block.roughness * 0.05 + bare * 0.1 + mottle * 0.02,
        height: tilt + (pillow + bumps - lost * SKIN_MM - pit * PIT_DEPTH_MM) * MM,
    }
}

/// How many skins the weather has taken from the face, in steps.
#[inline(always)]
fn skins_lost(block: Ashlar, noise: Noise) -> f32 {
    /// The more of this, the less of the wall has weathered.
    const RESISTANCE: f32 = 1.05;
    let exposure = noise.decay * 0.7 + noise.mottle * 0.16 + noise.bedding * 0.2;
    let attack = exposure + block.softness * 1.9 - RESISTANCE;
    terraced(max(attack, 0.0) * 1.3 + 0.75, 0.25)
}

/// Furrows and ridges from -1 to 1, which fade out where the face is `bare` and near its edge.
#[inline(always)]
fn chisel_marks(at: [f32; 2], depth: f32, bare: f32, block: Ashlar, noise: Noise) -> f32 {
    /// Between the strokes of the chisel.
    const TOOTH: f32 = 21.0 * MM;
    /// The marks begin and reach full strength this many metres from the edge.
    const MARGIN: [f32; 2] = [0.02, 0.045];

    let across_strokes = [0.8 * block.slant, 0.6];
    let stroke = dot(at, across_strokes) / TOOTH + noise.bites * 0.22 + noise.cloud * 0.3;
    let inside_margin = smoothstep(MARGIN[0], MARGIN[1], depth);
    let patchy = saturate(0.55 + noise.mottle * 0.45);
    let tooled = inside_margin * (1.0 - bare) * patchy * block.tooling;
    triangle_wave(stroke) * tooled
}

/// Blunts and chips the block's edge. Dirt gathers most along the bottom, where water hangs.
#[inline(always)]
fn arris(face: Sample, depth: f32, down: f32, noise: Noise) -> Sample {
    const BEVEL: f32 = 20.0 * MM;
    const CHIP_REACH_MM: f32 = 24.0;
    const CHIP_SLOPE: f32 = 0.35;
    const DIRT_REACH: f32 = 0.08;

    let Noise { cloud, mottle, bites, .. } = noise;
    let knocked = max((bites - 0.45) * CHIP_REACH_MM * MM + mottle * 2.5 * MM - depth, 0.0);
    let chip = saturate(knocked * 200.0);
    let dirt = smoothstep(DIRT_REACH, -0.03, depth + cloud * 0.02 + mottle * 0.01 - down * 0.13);
    Sample {
        color: face.color.tinted(DIRT, dirt * 0.55) * (1.0 + chip * 0.08),
        roughness: face.roughness,
        height: lerp(-JOINT_DEPTH, face.height - knocked * CHIP_SLOPE, shoulder(depth, BEVEL)),
    }
}

/// Sandy mortar, which has fallen out of some stretches.
#[inline(always)]
fn joint(broad: f32, noise: Noise) -> Sample {
    const MORTAR_HEIGHT_MM: f32 = 1.5;
    const FALLEN_MM: f32 = 3.5;
    let open = smoothstep(-0.9, 0.7, broad + noise.mottle * 0.35);
    Sample {
        color: MORTAR.mix(GAP, 0.15 + open * 0.8) * (1.0 + noise.grain * 0.1),
        roughness: 0.96,
        height: -JOINT_DEPTH + (MORTAR_HEIGHT_MM - open * FALLEN_MM + noise.grain * 0.3) * MM,
    }
}
