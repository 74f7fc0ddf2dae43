//! Rain that has run down a wall from a ledge, and what grows in its track.

use crate::decals::deposit::margin;
use crate::decals::mottling::{Mottling, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("sill-streaks", Behaviour::STREAK, grime),
    Painter::new("green-runs", Behaviour::STREAK, algae),
];

/// The height of the ledge.
const TOP: f32 = -0.86;

/// How wet the wall gets: in a band under the ledge, and along wavering runs from a few low points.
fn wetting(canvas: &Canvas, rng: &mut Rng, spouts: u32, spread: f32) -> Field {
    const RUNS_PER_SPOUT: u32 = 11;
    let mut runs = canvas.empty_coverage();
    for spout in 0..spouts {
        let x = lerp(-0.7, 0.7, (spout as f32 + rng.unit()) / spouts as f32);
        let flow = if spout == spouts / 2 { 1.0 } else { rng.range(0.35, 0.9) };
        for run in 0..canvas.count(RUNS_PER_SPOUT) {
            let from = vec2(x + rng.bell(spread), TOP);
            let (reach, width) = match run {
                0 => (1.7 * flow, spread),
                _ => (1.75 * flow * rng.range(0.3, 1.0), rng.mostly_small(0.007, 0.04)),
            };
            let (track, strength) =
                (Path::wander(rng, from, Vec2::Y, reach, 0.035), rng.range(0.35, 0.8));
            runs.smear(&track.radius(|t| width * (1.1 - 0.6 * t) * rng.range(0.8, 1.2)), |t| {
                strength * (1.0 - t * t)
            });
        }
    }
    let (curtain, bulk) = (canvas.stretched_noise(rng, [14, 3], 0.8), canvas.width_scale());
    canvas.field(shade!(|p, runs, curtain| {
        let below = p.y - TOP;
        let band = near_edge(below * (1.0 + 0.3 * max(curtain, -2.0)), 0.8 * bulk)
            * smoothstep(0.95, 0.5, p.x.abs());
        bulk * (0.5 * band + runs * (0.9 + 0.14 * curtain))
            * ramp(-0.025, 0.01, below + 0.006 * curtain)
    }))
}

/// Soot from the ledge, lodged in the wall's pores, with lime leached out beside it.
fn grime(canvas: &mut Canvas, rng: &mut Rng) {
    const WASH: Ink = Ink::new(0x4f4b43, 0.9);
    const SOOT: Ink = Ink::new(0x242320, 0.95);
    const LIME: Ink = Ink::new(0x908e87, 1.0);
    let wet = wetting(canvas, rng, 6, 0.14);
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, wet, mottle, crumb, grain| {
        let (amount, pores) = (wet * (0.9 + 0.18 * mottle), 0.8 * grain + 0.55 * crumb);
        let lime =
            LIME.fade(0.4 * speckle(bump(0.12, amount - 0.15) * (0.3 - 0.2 * mottle), -pores));
        let soot = SOOT.lift(0.001).fade(0.8 * speckle(0.8 * amount, pores));
        lime.under(WASH.fade(1.2 * amount * (1.0 + 0.15 * grain))).under(soot).fade(margin(p))
    }));
}

/// A film of algae, yellow at its dry fringe and black where it has died.
fn algae(canvas: &mut Canvas, rng: &mut Rng) {
    const FRINGE: Ink = Ink::new(0x626652, 0.9);
    const GREEN: Ink = Ink::new(0x3d4732, 0.6);
    const DEAD: Ink = Ink::new(0x20231c, 0.8);
    let wet = wetting(canvas, rng, 3, 0.3);
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, wet, mottle, crumb, grain| {
        let (amount, pores) =
            (wet * (1.0 + 0.25 * mottle + 0.1 * crumb), 0.8 * grain + 0.55 * crumb);
        let film = GREEN
            .brightness(1.0 + 0.25 * grain)
            .lift(0.001)
            .fade(0.85 * speckle(1.1 * amount, pores));
        let dead =
            DEAD.fade(0.8 * speckle(amount * (0.62 - 0.14 * mottle), 0.8 * crumb - 0.5 * grain));
        FRINGE.fade(1.5 * amount * (1.0 + 0.2 * grain)).under(film).under(dead).fade(margin(p))
    }));
}
