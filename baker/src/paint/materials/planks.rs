//! Wide oak boards, sawn through the log and nailed to joists. They run across the picture.

use super::masonry::{Cut, Masonry};
use super::{Recipe, Texel, bond};
use crate::math::{lerp, saturate, smoothstep};
use crate::output::texture::Plane;
use crate::paint::canvas::{Canvas, shade};
use crate::paint::shading::{Dice, MM, Rgb, fraction, line, max, shoulder, turned, zigzag};

pub(super) const RECIPE: Recipe = Recipe {
    name: "planks",
    metres: 3.6,
    period: Some([1.0, 0.5]),
    color: [0.285, 0.178, 0.1],
    paint,
};

/// In one period down, and in one repeat across.
const BOARDS: usize = 8;
const JOISTS: u32 = 5;
const CUT: Cut = Cut {
    inset: [2.2 * MM, 4.2 * MM],
    skew: 1.0 * MM,
    corner: [3.0 * MM, 14.0 * MM],
    wobble: (1.1 * MM, 3),
};

const LATE_WOOD: Rgb = Rgb(0.66, 0.59, 0.53);
const KNOT: Rgb = Rgb(0.42, 0.32, 0.26);
const GREYED: Rgb = Rgb(0.95, 1.02, 1.16);
const GAP: Texel = Texel { color: Rgb(0.16, 0.16, 0.18), roughness: 1.0, height: -4.0 * MM };
const NAIL: Texel = Texel { color: Rgb(0.2, 0.26, 0.38), roughness: 0.5, height: 0.3 * MM };
const NAIL_RADIUS: f32 = 5.5 * MM;
/// Between growth rings.
const RING: f32 = 13.0 * MM;
const BEVEL: f32 = 9.0 * MM;

/// The noises at a texel.
#[derive(Clone, Copy)]
struct Noise {
    sway: [f32; 2],
    streaks: f32,
    fibres: f32,
    wear: f32,
}

fn paint(canvas: Canvas) -> [Plane; 5] {
    // Boards end over joists, which lie half a bay from the picture's edge.
    let bond = bond::coursed(canvas.seed, BOARDS, |rng| {
        let bays: &[u32] = if rng.chance(0.5) { &[0, JOISTS] } else { &[0, 2, JOISTS] };
        let first = rng.below(JOISTS);
        bays.iter().map(|bay| ((first + bay) as f32 + 0.5) / JOISTS as f32).collect()
    });
    let masonry = Masonry::new(canvas, &bond, [1, 2], &CUT);
    let (texel, bay) = (canvas.texel(), canvas.metres / JOISTS as f32);
    let off_joist = |x: usize| (fraction((x as f32 + 0.5) * texel / bay) - 0.5) * bay;
    let off_joists: Vec<_> = (0..canvas.resolution).map(off_joist).collect();
    canvas.paint(|band, out| {
        let faces = masonry.faces(band);
        let first = band.noise("first", [3, 11], 4, 0.42);
        let second = band.noise("second", [3, 11], 4, 0.42);
        let streaks = band.noise("streaks", [4, 70], 3, 0.7);
        let fibres = band.noise("fibres", [34, 300], 2, 0.9);
        let wear = band.noise("wear", [12, 18], 5, 0.7);
        let joists = off_joists.repeat(band.rows);
        shade(
            [
                &faces.depth,
                &faces.x,
                &faces.y,
                &faces.half_height,
                &faces.id,
                &joists,
                &first,
                &second,
                &streaks,
                &fibres,
                &wear,
            ],
            out,
            #[inline(always)]
            |[depth, x, y, half_width, id, off_joist, first, second, streaks, fibres, wear]| {
                let dice = Dice::new(id);
                let own = dice.direction::<0>();
                let noise = Noise {
                    sway: turned([first, second], own),
                    streaks: streaks * own[0].signum(),
                    fibres,
                    wear,
                };
                let board =
                    nailed(wood([x, y], dice, noise, texel), [off_joist, y], half_width, x, texel);
                let depth = depth - max(noise.streaks * 0.6 + wear * 0.6 - 0.6, 0.0) * 2.0 * MM;
                GAP.mix(eased(board, depth, noise), saturate(depth / texel + 0.5)).planes()
            },
        );
    })
}

/// A flat cut through a tapering, swaying log, whose rings open into arches and part round a knot.
#[inline(always)]
fn wood([x, y]: [f32; 2], dice: Dice, noise: Noise, texel: f32) -> Texel {
    let Noise { sway, streaks, fibres, wear } = noise;
    let (knot_x, knot_y) = ((x - dice.signed::<1>() * 0.75) * 0.6, y - dice.signed::<2>() * 0.06);
    let knot_radius = max(dice.unit::<3>() * 30.0 - 7.0, 0.01) * MM;
    let near_knot =
        knot_radius * knot_radius / (knot_x * knot_x + knot_y * knot_y + knot_radius * knot_radius);
    let knot = smoothstep(0.42, 0.58, near_knot + fibres * 0.015);

    let aside = y + dice.signed::<4>() * 0.07 + sway[0] * 9.0 * MM;
    let under = 0.075 + x * dice.signed::<5>() * 0.04 + sway[1] * 5.0 * MM;
    let radius = (aside * aside + under * under).sqrt() + near_knot * 28.0 * MM;
    let years = radius / (RING * lerp(0.8, 1.3, dice.unit::<6>())) + fibres * 0.06 + streaks * 0.05;
    let season = fraction(years + zigzag(years * 0.21) * 0.3);
    let late = smoothstep(0.25, 0.8, season) * smoothstep(1.0, 0.8, season);
    let check = line(
        y - dice.signed::<7>() * 0.07 + sway[0] * 6.0 * MM,
        saturate(sway[1] + x.abs() - 1.3) * 3.0 * MM,
        texel,
    );

    let tone = 1.2 + dice.signed::<8>() * 0.22 + dice.signed::<9>() * 0.13;
    let figure = 1.0 + sway[1] * 0.07 + streaks * 0.065 + fibres * 0.055 + wear * 0.05;
    let color = (Rgb::WHITE * (tone * figure))
        .tinted(LATE_WOOD, late * (0.7 + streaks * 0.15) + near_knot * 0.5)
        .tinted(GREYED, dice.signed::<10>() * 0.6 + wear * 0.25)
        .tinted(KNOT, knot * 0.85)
        .tinted(GAP.color, check * 0.85);
    let cupped = y * y * 0.12 * dice.signed::<11>() + y * 0.015 * dice.signed::<12>();
    let relief =
        late * 0.28 + streaks * 0.13 + fibres * 0.075 + wear * 0.12 + knot * 0.4 - check * 1.5;
    Texel {
        color,
        roughness: 0.62 + dice.signed::<13>() * 0.05 + wear * 0.04 + fibres * 0.025 - late * 0.06,
        height: cupped + relief * MM,
    }
}

/// Pairs of nails over each joist, and the black stain that iron leaves in oak.
#[inline(always)]
fn nailed(wood: Texel, [off_joist, y]: [f32; 2], half_width: f32, x: f32, texel: f32) -> Texel {
    /// How far nails stand from a joist's middle, towards the middle of their board.
    const SET_BACK: f32 = 28.0 * MM;
    let (along, aside) =
        (off_joist + SET_BACK * (x - off_joist + 0.1).signum(), y.abs() - half_width * 0.55);
    let distance = (along * along + aside * aside).sqrt();
    let halo = smoothstep(22.0 * MM, 0.0, (along * along * 0.25 + aside * aside).sqrt());
    let stained = Texel {
        color: wood.color * (1.0 - halo * 0.3),
        height: wood.height - halo * 0.7 * MM,
        ..wood
    };
    stained.mix(NAIL, saturate((NAIL_RADIUS - distance) / texel + 0.5))
}

/// Rounds the board's edge, and darkens the strip beside it that feet do not reach.
#[inline(always)]
fn eased(board: Texel, depth: f32, noise: Noise) -> Texel {
    let dirt = smoothstep(0.035, -0.01, depth + noise.wear * 0.006 + noise.streaks * 0.004);
    Texel {
        color: board.color * (1.0 - dirt * 0.36),
        roughness: board.roughness + dirt * 0.2,
        height: lerp(GAP.height, board.height, shoulder(depth, BEVEL)),
    }
}
