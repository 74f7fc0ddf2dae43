//! Riven sandstone flags of mixed sizes, polished by feet, with dirt in their joints.

use super::masonry::{Cut, Masonry};
use super::{Recipe, Texel, bond};
use crate::math::{lerp, saturate, smoothstep};
use crate::output::texture::Plane;
use crate::paint::canvas::{Canvas, shade};
use crate::paint::shading::{Dice, MM, Rgb, dot, line, max, shoulder, terraced, turned, zigzag};

pub(super) const RECIPE: Recipe = Recipe {
    name: "flagstone",
    metres: 4.2,
    period: Some([0.5; 2]),
    color: [0.245, 0.228, 0.2],
    paint,
};

const CUT: Cut = Cut {
    inset: [5.0 * MM, 11.0 * MM],
    skew: 6.0 * MM,
    corner: [12.0 * MM, 85.0 * MM],
    wobble: (5.5 * MM, 4),
};

const WARM: Rgb = Rgb(1.09, 1.0, 0.87);
const IRON: Rgb = Rgb(1.02, 0.86, 0.66);
const DIRT: Rgb = Rgb(0.66, 0.62, 0.55);
const JOINT: Rgb = Rgb(0.25, 0.23, 0.195);
const JOINT_DEPTH: f32 = 9.0 * MM;
const BEVEL: f32 = 28.0 * MM;
/// The thickness of the layers that the stone has split along.
const LAYER: f32 = 2.6 * MM;

/// The noises at a texel.
#[derive(Clone, Copy)]
struct Noise {
    broad: [f32; 2],
    mottle: f32,
    bites: f32,
    grain: f32,
}

fn paint(canvas: Canvas) -> [Plane; 5] {
    let masonry = Masonry::new(canvas, &bond::pinwheel(canvas.seed), [2, 2], &CUT);
    let texel = canvas.texel();
    canvas.paint(|band, out| {
        let faces = masonry.faces(band);
        let first = band.noise("first", [7, 7], 6, 0.52);
        let second = band.noise("second", [7, 7], 6, 0.52);
        let mottle = band.noise("mottle", [40, 40], 4, 0.8);
        let bites = band.noise("bites", [26, 26], 3, 0.5);
        let grain = band.noise("grain", [230, 230], 2, 1.0);
        shade(
            [&faces.depth, &faces.x, &faces.y, &faces.id, &first, &second, &mottle, &bites, &grain],
            out,
            #[inline(always)]
            |[depth, x, y, id, first, second, mottle, bites, grain]| {
                let dice = Dice::new(id);
                let broad = turned([first, second], dice.direction::<0>());
                let noise = Noise {
                    broad,
                    mottle,
                    bites: bites * dice.direction::<0>()[0].signum(),
                    grain,
                };
                let depth = depth - 1.2 * MM * mottle - 5.0 * MM * max(noise.bites - 0.6, 0.0);
                let flag = worn_edge(face([x, y], dice, noise, texel), depth, noise);
                joint(first, noise).mix(flag, saturate(depth / texel + 0.5)).planes()
            },
        );
    })
}

/// The top of a flag: cleft layers, iron stains, pits and, on a few, a crack.
#[inline(always)]
fn face(at: [f32; 2], dice: Dice, noise: Noise, texel: f32) -> Texel {
    let Noise { broad: [cleft, cloud], mottle, bites, grain } = noise;
    let [along, across] = turned(at, dice.direction::<1>());
    let riven = lerp(0.35, 1.0, dice.unit::<2>());
    let bed = (cleft * 0.9 + along * 5.0 + mottle * 0.045) * riven + dice.unit::<3>();
    let layer = terraced(bed, 0.12);
    let pit = smoothstep(2.3, 3.2, grain * 0.8 + mottle * 0.5 - cloud * 0.3);
    let cracked = saturate((dice.unit::<4>() - 0.8) * 50.0);
    let off_crack = across + dice.signed::<5>() * 0.15 + cloud * 0.03 + zigzag(along * 2.3) * 0.02;
    let crack = line(off_crack, cracked * (2.6 + bites) * MM, texel);

    let tone = 1.08 + dice.signed::<6>() * 0.16 + dice.signed::<7>() * 0.09;
    let figure = 1.0 + cloud * 0.075 + mottle * 0.05 + grain * 0.035 + zigzag(layer * 0.37) * 0.075;
    let stain = smoothstep(
        0.2,
        2.2,
        cloud * 0.6 + zigzag(bed * 0.6) * 0.6 + mottle * 0.2 + dice.signed::<8>(),
    );
    let color = (Rgb::WHITE * (tone * figure))
        .tinted(WARM, dice.signed::<9>() * 0.45 + cleft * 0.1)
        .tinted(IRON, stain * 0.4)
        .tinted(JOINT, pit * 0.55 + crack * 0.9);
    let tilt = dot(at, [dice.signed::<10>(), dice.signed::<11>()]) * 0.012;
    let relief = (cloud * 0.9 + mottle * 0.22 + grain * 0.07 - pit * 1.5 - crack * 2.5) * MM;
    Texel {
        color,
        roughness: 0.7 + dice.signed::<12>() * 0.06 - cloud * 0.04 + mottle * 0.03 + pit * 0.2,
        height: tilt + (layer - bed * 0.85) * LAYER + relief,
    }
}

/// Rounds the flag off towards its edge, flakes chips from it, and lets dirt creep in.
#[inline(always)]
fn worn_edge(face: Texel, depth: f32, noise: Noise) -> Texel {
    let Noise { broad, mottle, bites, .. } = noise;
    let flaked = (bites - 0.1) * 30.0 * MM + mottle * 5.0 * MM - depth;
    let chip = smoothstep(0.0, 6.0 * MM, flaked);
    let dirt = smoothstep(0.11, -0.02, depth + broad[1] * 0.022 + mottle * 0.012);
    let top = face.height - chip * 2.8 * MM - max(flaked, 0.0) * 0.08;
    Texel {
        color: face.color.tinted(DIRT, dirt * 0.72) * (1.0 + chip * 0.07),
        roughness: lerp(face.roughness, 0.9, max(dirt, chip)),
        height: lerp(-JOINT_DEPTH, top, shoulder(depth, BEVEL)),
    }
}

/// Trodden earth, with what is left of paler mortar.
#[inline(always)]
fn joint(broad: f32, noise: Noise) -> Texel {
    let mortar = smoothstep(0.0, 1.2, broad + noise.mottle * 0.4);
    Texel {
        color: JOINT * (1.0 + mortar * 0.9 + noise.grain * 0.16),
        roughness: 0.97,
        height: -JOINT_DEPTH + (mortar * 1.5 + noise.grain * 0.35) * MM,
    }
}
