//! Coursed ashlar: squared, chiselled blocks in lime mortar, the softer ones weathered back.

use super::masonry::{Cut, Masonry};
use super::{Recipe, Texel, bond};
use crate::math::{lerp, saturate, smoothstep};
use crate::output::texture::Plane;
use crate::paint::canvas::{Canvas, shade};
use crate::paint::shading::{Dice, MM, Rgb, dot, max, shoulder, terraced, turned, zigzag};

pub(super) const RECIPE: Recipe = Recipe {
    name: "dressed-block",
    metres: 4.4,
    period: Some([0.5; 2]),
    color: [0.285, 0.268, 0.238],
    paint,
};

const COURSES: usize = 6;
const CUT: Cut = Cut {
    inset: [4.5 * MM, 8.5 * MM],
    skew: 2.5 * MM,
    corner: [8.0 * MM, 50.0 * MM],
    wobble: (3.0 * MM, 4),
};

const WARM: Rgb = Rgb(1.08, 1.0, 0.88);
const IRON: Rgb = Rgb(1.03, 0.89, 0.7);
const DIRT: Rgb = Rgb(0.62, 0.6, 0.56);
const MORTAR: Rgb = Rgb(0.92, 0.88, 0.8);
const GAP: Rgb = Rgb(0.28, 0.265, 0.24);
const JOINT_DEPTH: f32 = 8.0 * MM;
const BEVEL: f32 = 20.0 * MM;
/// Between the strokes of the chisel.
const TOOTH: f32 = 21.0 * MM;

/// The noises at a texel.
#[derive(Clone, Copy)]
struct Noise {
    broad: [f32; 2],
    bedding: f32,
    mottle: f32,
    bites: f32,
    grain: f32,
}

fn paint(canvas: Canvas) -> [Plane; 5] {
    let bond = bond::coursed(canvas.seed, COURSES, |rng| {
        let blocks = 3 + rng.below(2) as usize;
        bond::marks(rng, blocks, 0.42)
    });
    let masonry = Masonry::new(canvas, &bond, [2, 2], &CUT);
    let texel = canvas.texel();
    canvas.paint(|band, out| {
        let faces = masonry.faces(band);
        let first = band.noise("first", [10, 13], 5, 0.58);
        let second = band.noise("second", [10, 13], 5, 0.58);
        let bedding = band.noise("bedding", [7, 70], 3, 0.7);
        let mottle = band.noise("mottle", [56, 64], 3, 0.8);
        let bites = band.noise("bites", [30, 30], 3, 0.5);
        let grain = band.noise("grain", [230, 230], 2, 1.0);
        shade(
            [
                &faces.depth,
                &faces.x,
                &faces.y,
                &faces.id,
                &first,
                &second,
                &bedding,
                &mottle,
                &bites,
                &grain,
            ],
            out,
            #[inline(always)]
            |[depth, x, y, id, first, second, bedding, mottle, bites, grain]| {
                let dice = Dice::new(id);
                let own = dice.direction::<0>();
                let (bedding, bites) = (bedding * own[1], bites * own[0].signum());
                let noise =
                    Noise { broad: turned([first, second], own), bedding, mottle, bites, grain };
                let depth = depth - 0.9 * MM * mottle - 3.0 * MM * max(bites - 0.8, 0.0);
                let block = arris(face([x, y], depth, dice, noise), depth, y, noise);
                joint(first, noise).mix(block, saturate(depth / texel + 0.5)).planes()
            },
        );
    })
}

/// The face of a block: slanting chisel marks, except where its skin has weathered away.
#[inline(always)]
fn face(at: [f32; 2], depth: f32, dice: Dice, noise: Noise) -> Texel {
    let Noise { broad: [decay, cloud], bedding, mottle, bites, grain } = noise;
    let softness = dice.unit::<1>() * dice.unit::<1>();
    let attack = decay * 0.7 + mottle * 0.16 + bedding * 0.2 + softness * 1.9 - 1.05;
    let lost = terraced(max(attack, 0.0) * 1.3 + 0.75, 0.25);
    let bare = saturate(lost);
    let stroke =
        dot(at, [0.8 * dice.signed::<2>().signum(), 0.6]) / TOOTH + bites * 0.22 + cloud * 0.3;
    let tooled = smoothstep(0.02, 0.045, depth)
        * (1.0 - bare)
        * saturate(0.55 + mottle * 0.45)
        * dice.unit::<3>();
    let chisel = zigzag(stroke) * tooled;
    let pit =
        smoothstep(2.1, 3.0, grain * 0.8 + mottle * 0.5 + bare * 0.5 + dice.signed::<4>() * 0.4);

    let tone = 1.08 + dice.signed::<6>() * 0.14 + dice.signed::<7>() * 0.09;
    let figure =
        1.0 + cloud * 0.065 + bedding * 0.045 + mottle * 0.04 + grain * 0.035 + chisel * 0.04;
    let stain = smoothstep(0.5, 2.4, bedding * 0.7 + cloud * 0.5 + dice.signed::<8>());
    let color = (Rgb::WHITE * (tone * figure))
        .tinted(WARM, dice.signed::<9>() * 0.45 + bare * 0.3)
        .tinted(IRON, stain * 0.38)
        .tinted(GAP, pit * 0.5);
    let tilt = dot(at, [dice.signed::<10>() * 0.012, dice.signed::<11>() * 0.025]);
    let pillow = shoulder(depth, 0.12) * 3.5 + dice.signed::<12>() * 2.0;
    let relief = cloud * 1.6 + mottle * (0.25 + bare * 0.35) + grain * 0.1 + chisel * 0.7;
    Texel {
        color,
        roughness: 0.82 + dice.signed::<13>() * 0.05 + bare * 0.1 + mottle * 0.02,
        height: tilt + (pillow + relief - lost * 2.4 - pit * 1.8) * MM,
    }
}

/// Blunts and chips the block's edge. Dirt gathers most along the bottom, where water hangs.
#[inline(always)]
fn arris(face: Texel, depth: f32, down: f32, noise: Noise) -> Texel {
    let Noise { broad, mottle, bites, .. } = noise;
    let knocked = max((bites - 0.45) * 24.0 * MM + mottle * 2.5 * MM - depth, 0.0);
    let dirt = smoothstep(0.08, -0.03, depth + broad[1] * 0.02 + mottle * 0.01 - down * 0.13);
    Texel {
        color: face.color.tinted(DIRT, dirt * 0.55) * (1.0 + saturate(knocked * 200.0) * 0.08),
        roughness: face.roughness,
        height: lerp(-JOINT_DEPTH, face.height - knocked * 0.35, shoulder(depth, BEVEL)),
    }
}

/// Sandy mortar, which has fallen out of some stretches.
#[inline(always)]
fn joint(broad: f32, noise: Noise) -> Texel {
    let open = smoothstep(-0.9, 0.7, broad + noise.mottle * 0.35);
    Texel {
        color: MORTAR.mix(GAP, 0.15 + open * 0.8) * (1.0 + noise.grain * 0.1),
        roughness: 0.96,
        height: -JOINT_DEPTH + (1.5 - open * 3.5 + noise.grain * 0.3) * MM,
    }
}
