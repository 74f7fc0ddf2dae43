//! Random rubble: hammer-split stones of many sizes and kinds, bedded in coarse mortar.

use super::masonry::{Cut, Masonry};
use super::{Recipe, Texel, bond};
use crate::math::{lerp, saturate, smoothstep};
use crate::output::texture::Plane;
use crate::paint::canvas::{Canvas, shade};
use crate::paint::shading::{Dice, MM, Rgb, dot, max, min, shoulder, terraced, turned, zigzag};

pub(super) const RECIPE: Recipe =
    Recipe { name: "rough-stone", metres: 4.0, period: None, color: [0.225, 0.215, 0.195], paint };

const BOND: bond::Rubble = bond::Rubble { grid: [44, 52], spans: [3..=8, 2..=5] };
const CUT: Cut = Cut {
    inset: [2.0 * MM, 10.0 * MM],
    skew: 17.0 * MM,
    corner: [14.0 * MM, 115.0 * MM],
    wobble: (12.0 * MM, 8),
};

const WARM: Rgb = Rgb(1.11, 1.0, 0.85);
const IRON: Rgb = Rgb(1.02, 0.85, 0.66);
const DIRT: Rgb = Rgb(0.52, 0.51, 0.46);
const MORTAR: Rgb = Rgb(0.86, 0.81, 0.7);
const GAP: Rgb = Rgb(0.3, 0.29, 0.25);
const BEVEL: f32 = 38.0 * MM;
/// How far a stone's face stands out from the mortar, at least and at most.
const PROUD: [f32; 2] = [24.0 * MM, 38.0 * MM];

/// The noises at a texel.
#[derive(Clone, Copy)]
struct Noise {
    broad: [f32; 2],
    mottle: f32,
    grain: f32,
}

fn paint(canvas: Canvas) -> [Plane; 5] {
    let masonry = Masonry::new(canvas, &BOND.lay(canvas.seed), [1, 1], &CUT);
    let texel = canvas.texel();
    canvas.paint(|band, out| {
        let faces = masonry.faces(band);
        let first = band.noise("first", [18, 22], 5, 0.52);
        let second = band.noise("second", [18, 22], 5, 0.52);
        let pointing = band.noise("pointing", [6, 6], 3, 0.7);
        let mottle = band.noise("mottle", [60, 60], 3, 0.8);
        let grain = band.noise("grain", [220, 220], 2, 1.0);
        shade(
            [
                &faces.depth,
                &faces.x,
                &faces.y,
                &faces.id,
                &first,
                &second,
                &pointing,
                &mottle,
                &grain,
            ],
            out,
            #[inline(always)]
            |[depth, x, y, id, first, second, pointing, mottle, grain]| {
                let dice = Dice::new(id);
                let noise =
                    Noise { broad: turned([first, second], dice.direction::<0>()), mottle, grain };
                let depth = depth - (1.0 * mottle + 2.0 * noise.broad[0]) * MM;
                let (stone, mortar) =
                    (stone([x, y], depth, dice, noise), mortar(depth, pointing, noise));
                let showing = saturate(min(stone.height - mortar.height, depth) / texel + 0.5);
                mortar.mix(stone, showing).planes()
            },
        );
    })
}

/// A stone split along a few planes, which meet in ridges, and flaked along its grain.
#[inline(always)]
fn stone(at: [f32; 2], depth: f32, dice: Dice, noise: Noise) -> Texel {
    let Noise { broad: [cleft, cloud], mottle, grain } = noise;
    let bent = [
        at[0] + cleft * 9.0 * MM + dice.signed::<1>() * 0.07,
        at[1] + cloud * 7.0 * MM + dice.signed::<2>() * 0.04,
    ];
    let [along, across] = turned(bent, dice.direction::<3>());
    let facets = min(min(along * 0.14, across * 0.22 - along * 0.07), -across * 0.18 - along * 0.1);
    let bed = cleft * 0.75 + dot(at, [dice.signed::<4>() * 5.0, 9.0]) + mottle * 0.07;
    let flakes = terraced(bed, 0.22) - bed;
    let pit = smoothstep(2.0, 3.0, grain * 0.8 + mottle * 0.5);
    let relief =
        flakes * 3.0 * dice.unit::<5>() + cloud * 1.2 + mottle * 0.45 + grain * 0.14 - pit * 1.5;
    let top = max(lerp(PROUD[0], PROUD[1], dice.unit::<6>()) + facets, 9.0 * MM) + relief * MM;

    let tone = 1.2 + dice.signed::<7>() * 0.22 + dice.signed::<8>() * 0.14;
    let speckle = grain * lerp(0.03, 0.09, dice.unit::<9>());
    let figure = 1.0 + cloud * 0.08 + mottle * 0.055 + speckle + zigzag(bed * 0.5) * 0.045;
    let dirt = smoothstep(0.05, -0.01, depth + cloud * 0.008 + mottle * 0.005 - at[1] * 0.1);
    let color = (Rgb::WHITE * (tone * figure))
        .tinted(WARM, dice.signed::<10>() * 0.5 + cleft * 0.1)
        .tinted(IRON, smoothstep(0.6, 2.2, cloud * 0.6 + dice.signed::<11>() * 1.3) * 0.45)
        .tinted(DIRT, dirt * 0.7 + pit * 0.6);
    Texel {
        color,
        roughness: 0.78 + dice.signed::<12>() * 0.08 + dirt * 0.12 + mottle * 0.025,
        height: top * shoulder(depth, BEVEL),
    }
}

/// Gritty mortar: smeared over the stones' edges in places, and washed out in others.
#[inline(always)]
fn mortar(depth: f32, pointing: f32, noise: Noise) -> Texel {
    let full = smoothstep(-0.9, 1.1, pointing + noise.mottle * 0.2);
    let shadowed = smoothstep(-9.0 * MM, 2.0 * MM, depth) * (1.0 - full * 0.7);
    Texel {
        color: GAP.mix(MORTAR, 0.08 + full * 0.65)
            * ((1.0 + noise.grain * 0.08) * (1.0 - shadowed * 0.35)),
        roughness: 0.97,
        height: (full * 8.0 - 1.0 + noise.mottle * 0.7 + noise.grain * 0.28) * MM,
    }
}
