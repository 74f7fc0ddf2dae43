//! Riven sandstone flags of mixed sizes, polished by feet, with dirt in their joints.

use super::bond;
use super::masonry::{Faces, Masonry, StoneShape};
use super::piece::{Brightness, EdgeDamage, noise_pair, porosity};
use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "flagstone",
    metres: 4.2,
    period: Some([0.5; 2]),
    color: [0.245, 0.228, 0.2],
    paint,
};

const SHAPE: StoneShape = StoneShape {
    inset: [5.0 * MM, 11.0 * MM],
    skew: 6.0 * MM,
    corner: [12.0 * MM, 85.0 * MM],
    wobble: 5.5 * MM,
    bends: 4,
};
const EDGE_DAMAGE: EdgeDamage = EdgeDamage { ragged: 1.2 * MM, bite: 5.0 * MM, threshold: 0.6 };

const BRIGHTNESS: Brightness = Brightness { mean: 1.08, spread: [0.16, 0.09] };
const WARM: Rgb = Rgb(1.09, 1.0, 0.87);
const IRON: Rgb = Rgb(1.02, 0.86, 0.66);
const DIRT: Rgb = Rgb(0.66, 0.62, 0.55);
const JOINT: Rgb = Rgb(0.25, 0.23, 0.195);
const JOINT_DEPTH: f32 = 9.0 * MM;

/// What its hash decides for one flag.
#[derive(Clone, Copy)]
struct Flag {
    noise_turn: [f32; 2],
    /// The way that its layers step, and that a crack runs.
    bedding: [f32; 2],
    riven: f32,
    layer_phase: f32,
    frailty: f32,
    crack_offset: f32,
    tone: [f32; 2],
    iron: f32,
    warmth: f32,
    tilt: [f32; 2],
    roughness: f32,
}

impl Flag {
    #[inline(always)]
    fn from_hash(hash: CellHash) -> Self {
        Self {
            noise_turn: hash.direction::<0>(),
            bedding: hash.direction::<1>(),
            riven: hash.unit::<2>(),
            layer_phase: hash.unit::<3>(),
            frailty: hash.unit::<4>(),
            crack_offset: hash.signed::<5>(),
            tone: [hash.signed::<6>(), hash.signed::<7>()],
            iron: hash.signed::<8>(),
            warmth: hash.signed::<9>(),
            tilt: [hash.signed::<10>(), hash.signed::<11>()],
            roughness: hash.signed::<12>(),
        }
    }
}

/// The noises at a texel, from broad to fine.
#[derive(Clone, Copy)]
struct Noise {
    cleft: f32,
    cloud: f32,
    bites: f32,
    mottle: f32,
    grain: f32,
}

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    let masonry = Masonry::new(canvas, &bond::pinwheel(canvas.seed), [2, 2], &SHAPE);
    let texel = canvas.texel();
    canvas.paint(|band, out| {
        let Faces { depth, x, y, id, .. } = masonry.faces(band);
        let [first, second] = noise_pair(band, [7, 7], 6, 0.52);
        let mottle = band.noise("mottle", [40, 40], 4, 0.8);
        let bites = band.noise("bites", [26, 26], 3, 0.5);
        let grain = band.noise("grain", [230, 230], 2, 1.0);
        map_texels(
            [&depth, &x, &y, &id, &first, &second, &mottle, &bites, &grain],
            out,
            #[inline(always)]
            |[depth, x, y, id, first, second, mottle, bites, grain]| {
                let flag = Flag::from_hash(CellHash::new(id));
                let [cleft, cloud] = turned([first, second], flag.noise_turn);
                let bites = bites * flag.noise_turn[0].signum();
                let noise = Noise { cleft, cloud, bites, mottle, grain };

                let depth = EDGE_DAMAGE.apply(depth, mottle, bites);
                let stone = face([x, y], flag, noise, texel);
                let stone = worn_edge(stone, depth, noise);
                joint(first, noise).mix(stone, shape_coverage(depth, texel)).planes()
            },
        );
    })
}

/// The top of a flag: cleft layers, iron stains, pits and, on a few, a crack.
#[inline(always)]
fn face(at: [f32; 2], flag: Flag, noise: Noise, texel: f32) -> Sample {
    /// The thickness of the layers that the stone has split along.
    const LAYER: f32 = 2.6 * MM;
    /// Layers crossed in a metre along the bedding.
    const DIP: f32 = 5.0;
    /// The share of those layers that a flag shows, at least and at most.
    const RIVEN: [f32; 2] = [0.35, 1.0];
    const STEEPEST_TILT: f32 = 0.012;
    const PIT_DEPTH_MM: f32 = 1.5;
    const CRACK_DEPTH_MM: f32 = 2.5;
    const ROUGHNESS: f32 = 0.7;

    let Noise { cleft, cloud, mottle, grain, .. } = noise;
    let [along, across] = turned(at, flag.bedding);
    let riven = lerp(RIVEN[0], RIVEN[1], flag.riven);
    let bed = (cleft * 0.9 + along * DIP + mottle * 0.045) * riven + flag.layer_phase;
    let layer = terraced(bed, 0.12);
    let pit = smoothstep(2.3, 3.2, porosity(grain, mottle) - cloud * 0.3);
    let crack = crack([along, across], flag, noise, texel);

    let layer_tone = triangle_wave(layer * 0.37) * 0.075;
    let figure = 1.0 + cloud * 0.075 + mottle * 0.05 + grain * 0.035 + layer_tone;
    let iron_bands = triangle_wave(bed * 0.6) * 0.6;
    let stain = smoothstep(0.2, 2.2, cloud * 0.6 + iron_bands + mottle * 0.2 + flag.iron);
    let color = (Rgb::WHITE * (BRIGHTNESS.of(flag.tone) * figure))
        .tinted(WARM, flag.warmth * 0.45 + cleft * 0.1)
        .tinted(IRON, stain * 0.4)
        .tinted(JOINT, pit * 0.55 + crack * 0.9);

    let tilt = dot(at, flag.tilt) * STEEPEST_TILT;
    let steps = (layer - bed * 0.85) * LAYER;
    let bumps = cloud * 0.9 + mottle * 0.22 + grain * 0.07;
    let relief = (bumps - pit * PIT_DEPTH_MM - crack * CRACK_DEPTH_MM) * MM;
    Sample {
        color,
        roughness: ROUGHNESS + flag.roughness * 0.06 - cloud * 0.04 + mottle * 0.03 + pit * 0.2,
        height: tilt + steps + relief,
    }
}

/// How much of a texel is covered by the kinked crack that runs through a frail flag.
#[inline(always)]
fn crack([along, across]: [f32; 2], flag: Flag, noise: Noise, texel: f32) -> f32 {
    /// The share of flags that have none.
    const SOUND: f32 = 0.8;
    /// The furthest that it passes from the flag's centre, in metres.
    const OFFSET: f32 = 0.15;
    const WIDTH_MM: f32 = 2.6;

    let cracked = saturate((flag.frailty - SOUND) * 50.0);
    let kinks = triangle_wave(along * 2.3) * 0.02;
    let off_crack = across + flag.crack_offset * OFFSET + noise.cloud * 0.03 + kinks;
    line_coverage(off_crack, cracked * (WIDTH_MM + noise.bites) * MM, texel)
}

/// Rounds the flag off towards its edge, flakes chips from it, and lets dirt creep in.
#[inline(always)]
fn worn_edge(face: Sample, depth: f32, noise: Noise) -> Sample {
    const BEVEL: f32 = 28.0 * MM;
    const CHIP_REACH_MM: f32 = 30.0;
    const CHIP_DEPTH_MM: f32 = 2.8;
    const DIRT_REACH: f32 = 0.11;
    const UNTRODDEN_ROUGHNESS: f32 = 0.9;

    let Noise { cloud, mottle, bites, .. } = noise;
    let flaked = (bites - 0.1) * CHIP_REACH_MM * MM + mottle * 5.0 * MM - depth;
    let chip = smoothstep(0.0, 6.0 * MM, flaked);
    let dirt = smoothstep(DIRT_REACH, -0.02, depth + cloud * 0.022 + mottle * 0.012);
    let top = face.height - chip * CHIP_DEPTH_MM * MM - max(flaked, 0.0) * 0.08;
    Sample {
        color: face.color.tinted(DIRT, dirt * 0.72) * (1.0 + chip * 0.07),
        roughness: lerp(face.roughness, UNTRODDEN_ROUGHNESS, max(dirt, chip)),
        height: lerp(-JOINT_DEPTH, top, shoulder(depth, BEVEL)),
    }
}

/// Trodden earth, with what is left of paler mortar.
#[inline(always)]
fn joint(broad: f32, noise: Noise) -> Sample {
    const MORTAR_HEIGHT_MM: f32 = 1.5;
    let mortar = smoothstep(0.0, 1.2, broad + noise.mottle * 0.4);
    Sample {
        color: JOINT * (1.0 + mortar * 0.9 + noise.grain * 0.16),
        roughness: 0.97,
        height: -JOINT_DEPTH + (mortar * MORTAR_HEIGHT_MM + noise.grain * 0.35) * MM,
    }
}
