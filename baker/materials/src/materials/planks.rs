//! Wide oak boards, sawn through the log and nailed to joists. They run across the picture.

use super::bond;
use super::masonry::{Faces, Masonry, StoneShape};
use super::piece::{Brightness, noise_pair};
use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_core::math::{Rng, lerp, saturate, smoothstep};
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "planks",
    metres: 3.6,
    period: Some([1.0, 0.5]),
    color: [0.285, 0.178, 0.1],
    paint,
};

/// In one period down, and in one repeat across.
const BOARDS: usize = 8;
const JOISTS: u32 = 5;
const SHAPE: StoneShape = StoneShape {
    inset: [2.2 * MM, 4.2 * MM],
    skew: 1.0 * MM,
    corner: [3.0 * MM, 14.0 * MM],
    wobble: 1.1 * MM,
    bends: 3,
};

const BRIGHTNESS: Brightness = Brightness { mean: 1.2, spread: [0.22, 0.13] };
const LATE_WOOD: Rgb = Rgb(0.66, 0.59, 0.53);
const KNOT: Rgb = Rgb(0.42, 0.32, 0.26);
const GREYED: Rgb = Rgb(0.95, 1.02, 1.16);
const GAP: Sample = Sample { color: Rgb(0.16, 0.16, 0.18), roughness: 1.0, height: -4.0 * MM };
const NAIL: Sample = Sample { color: Rgb(0.2, 0.26, 0.38), roughness: 0.5, height: 0.3 * MM };

/// What its hash decides for one board.
#[derive(Clone, Copy)]
struct Board {
    noise_turn: [f32; 2],
    knot_offset: [f32; 2],
    knot_size: f32,
    pith_offset: f32,
    taper: f32,
    ring_width: f32,
    check_offset: f32,
    tone: [f32; 2],
    greying: f32,
    cup: f32,
    tilt: f32,
    roughness: f32,
}

impl Board {
    #[inline(always)]
    fn from_hash(hash: CellHash) -> Self {
        Self {
            noise_turn: hash.direction::<0>(),
            knot_offset: [hash.signed::<1>(), hash.signed::<2>()],
            knot_size: hash.unit::<3>(),
            pith_offset: hash.signed::<4>(),
            taper: hash.signed::<5>(),
            ring_width: hash.unit::<6>(),
            check_offset: hash.signed::<7>(),
            tone: [hash.signed::<8>(), hash.signed::<9>()],
            greying: hash.signed::<10>(),
            cup: hash.signed::<11>(),
            tilt: hash.signed::<12>(),
            roughness: hash.signed::<13>(),
        }
    }
}

/// The noises at a texel.
#[derive(Clone, Copy)]
struct Noise {
    /// How the log bends: to the side, and into the floor.
    sway: [f32; 2],
    streaks: f32,
    fibres: f32,
    wear: f32,
}

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    let bond = bond::coursed(canvas.seed, BOARDS, butt_joints);
    let masonry = Masonry::new(canvas, &bond, [1, 2], &SHAPE);
    let off_joists = off_joists(canvas);
    let texel = canvas.texel();
    canvas.paint(|band, out| {
        let Faces { depth, x, y, half_height: half_width, id } = masonry.faces(band);
        let [first, second] = noise_pair(band, [3, 11], 4, 0.42);
        let streaks = band.noise("streaks", [4, 70], 3, 0.7);
        let fibres = band.noise("fibres", [34, 300], 2, 0.9);
        let wear = band.noise("wear", [12, 18], 5, 0.7);
        let joists = off_joists.repeat(band.rows);
        map_texels(
            [&depth, &x, &y, &half_width, &id, &joists, &first, &second, &streaks, &fibres, &wear],
            out,
            #[inline(always)]
            |[depth, x, y, half_width, id, off_joist, first, second, streaks, fibres, wear]| {
                let board = Board::from_hash(CellHash::new(id));
                let sway = turned([first, second], board.noise_turn);
                let streaks = streaks * board.noise_turn[0].signum();
                let noise = Noise { sway, streaks, fibres, wear };

                let splintered = max(streaks * 0.6 + wear * 0.6 - 0.6, 0.0) * 2.0 * MM;
                let depth = depth - splintered;
                let face = wood([x, y], board, noise, texel);
                let face = nailed(face, [x, y], off_joist, half_width, texel);
                let face = eased(face, depth, noise);
                GAP.mix(face, shape_coverage(depth, texel)).planes()
            },
        );
    })
}

/// Where the boards of one row end: over joists, which lie half a bay from the picture's edge.
fn butt_joints(rng: &mut Rng) -> Vec<f32> {
    const ONE_BOARD_CHANCE: f32 = 0.5;
    let bays: &[u32] = if rng.chance(ONE_BOARD_CHANCE) { &[0, JOISTS] } else { &[0, 2, JOISTS] };
    let first = rng.below(JOISTS);
    bays.iter().map(|bay| ((first + bay) as f32 + 0.5) / JOISTS as f32).collect()
}

/// For each column of texels, the metres that it lies right of the nearest joist.
fn off_joists(canvas: TilingCanvas) -> Vec<f32> {
    let texel = canvas.texel();
    let bay = canvas.metres / JOISTS as f32;
    let off_joist = |x: usize| (fraction((x as f32 + 0.5) * texel / bay) - 0.5) * bay;
    (0..canvas.resolution).map(off_joist).collect()
}

/// The face of a board: growth rings, perhaps a knot, and a split near an end.
#[inline(always)]
fn wood([x, y]: [f32; 2], board: Board, noise: Noise, texel: f32) -> Sample {
    const DEEPEST_CUP: f32 = 0.12;
    const STEEPEST_TILT: f32 = 0.015;
    const CHECK_DEPTH_MM: f32 = 1.5;
    const ROUGHNESS: f32 = 0.62;

    let Noise { sway, streaks, fibres, wear } = noise;
    let near_knot = near_knot([x, y], board);
    let knot = smoothstep(0.42, 0.58, near_knot + fibres * 0.015);
    let late = late_wood([x, y], near_knot, board, noise);
    let check = check([x, y], board, noise, texel);

    let figure = 1.0 + sway[1] * 0.07 + streaks * 0.065 + fibres * 0.055 + wear * 0.05;
    let color = (Rgb::WHITE * (BRIGHTNESS.of(board.tone) * figure))
        .tinted(LATE_WOOD, late * (0.7 + streaks * 0.15) + near_knot * 0.5)
        .tinted(GREYED, board.greying * 0.6 + wear * 0.25)
        .tinted(KNOT, knot * 0.85)
        .tinted(GAP.color, check * 0.85);

    let warped = y * y * DEEPEST_CUP * board.cup + y * STEEPEST_TILT * board.tilt;
    let raised_grain = late * 0.28 + streaks * 0.13 + fibres * 0.075 + wear * 0.12 + knot * 0.4;
    Sample {
        color,
        roughness: ROUGHNESS + board.roughness * 0.05 + wear * 0.04 + fibres * 0.025 - late * 0.06,
        height: warped + (raised_grain - check * CHECK_DEPTH_MM) * MM,
    }
}

/// 1 at the heart of the board's oval knot, a half at its rim, and 0 far away.
#[inline(always)]
fn near_knot([x, y]: [f32; 2], board: Board) -> f32 {
    /// The furthest that it lies from the board's centre, in metres along and aside.
    const OFFSET: [f32; 2] = [0.75, 0.06];
    const WIDTH_TO_LENGTH: f32 = 0.6;
    /// At least and at most. A board that draws less than nothing has no knot.
    const RADIUS_MM: [f32; 2] = [-7.0, 23.0];

    let along = (x - board.knot_offset[0] * OFFSET[0]) * WIDTH_TO_LENGTH;
    let aside = y - board.knot_offset[1] * OFFSET[1];
    let radius = max(board.knot_size * (RADIUS_MM[1] - RADIUS_MM[0]) + RADIUS_MM[0], 0.01) * MM;
    radius * radius / (along * along + aside * aside + radius * radius)
}

/// The dark part of each growth ring, on a flat cut through a tapering, swaying log. The rings open
/// into arches and part round a knot.
#[inline(always)]
fn late_wood([x, y]: [f32; 2], near_knot: f32, board: Board, noise: Noise) -> f32 {
    /// Metres from the board's centre to the log's: aside, at most, and beneath.
    const PITH: [f32; 2] = [0.07, 0.075];
    const STEEPEST_TAPER: f32 = 0.04;
    const KNOT_SWELL_MM: f32 = 28.0;
    /// Between growth rings.
    const RING: f32 = 13.0 * MM;

    let Noise { sway, streaks, fibres, .. } = noise;
    let aside = y + board.pith_offset * PITH[0] + sway[0] * 9.0 * MM;
    let under = PITH[1] + x * board.taper * STEEPEST_TAPER + sway[1] * 5.0 * MM;
    let radius = (aside * aside + under * under).sqrt() + near_knot * KNOT_SWELL_MM * MM;
    let ring = RING * lerp(0.8, 1.3, board.ring_width);
    let years = radius / ring + fibres * 0.06 + streaks * 0.05;
    let lean_and_fat_years = triangle_wave(years * 0.21) * 0.3;
    let season = fraction(years + lean_and_fat_years);
    smoothstep(0.25, 0.8, season) * smoothstep(1.0, 0.8, season)
}

/// How much of a texel is covered by a split along the grain, which opens towards the ends.
#[inline(always)]
fn check([x, y]: [f32; 2], board: Board, noise: Noise, texel: f32) -> f32 {
    /// The furthest that it runs from the board's middle line, in metres.
    const OFFSET: f32 = 0.07;
    /// About how many metres from the board's centre it begins.
    const START: f32 = 1.3;
    const WIDTH_MM: f32 = 3.0;

    let off_check = y - board.check_offset * OFFSET + noise.sway[0] * 6.0 * MM;
    let open = saturate(noise.sway[1] + x.abs() - START);
    line_coverage(off_check, open * WIDTH_MM * MM, texel)
}

/// Pairs of nails over each joist, and the black stain that iron leaves in oak.
#[inline(always)]
fn nailed(wood: Sample, [x, y]: [f32; 2], off_joist: f32, half_width: f32, texel: f32) -> Sample {
    /// How far nails stand from a joist's middle, towards the middle of their board.
    const SET_BACK: f32 = 28.0 * MM;
    /// The share of the board's width that lies between a pair.
    const APART: f32 = 0.55;
    const RADIUS: f32 = 5.5 * MM;
    /// Across the grain. It reaches twice as far along it.
    const STAIN_REACH: f32 = 22.0 * MM;
    const DENT_MM: f32 = 0.7;

    // The bias settles which way that is for a joist under the very middle.
    let outwards = (x - off_joist + 0.1).signum();
    let along = off_joist + SET_BACK * outwards;
    let aside = y.abs() - half_width * APART;
    let distance = (along * along + aside * aside).sqrt();
    let halo = smoothstep(STAIN_REACH, 0.0, (along * along * 0.25 + aside * aside).sqrt());
    let stained = Sample {
        color: wood.color * (1.0 - halo * 0.3),
        height: wood.height - halo * DENT_MM * MM,
        ..wood
    };
    stained.mix(NAIL, shape_coverage(RADIUS - distance, texel))
}

/// Rounds the board's edge, and darkens the strip beside it that feet do not reach.
#[inline(always)]
fn eased(face: Sample, depth: f32, noise: Noise) -> Sample {
    const BEVEL: f32 = 9.0 * MM;
    const DIRT_REACH: f32 = 0.035;
    let dirt = smoothstep(DIRT_REACH, -0.01, depth + noise.wear * 0.006 + noise.streaks * 0.004);
    Sample {
        color: face.color * (1.0 - dirt * 0.36),
        roughness: face.roughness + dirt * 0.2,
        height: lerp(GAP.height, face.height, shoulder(depth, BEVEL)),
    }
}
