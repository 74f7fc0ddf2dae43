//! Crystals that grow on stone.

use crate::paint::kit::*;

/// Salts drawn out of a wall: chalky bands where the damp stopped, weeping downwards.
pub(super) fn efflorescence(canvas: &mut Canvas, rng: &mut Rng) {
    const SALT: Ink = Ink::new(0xc2c0b7, 1.0);
    const STALE: Ink = Ink::new(0xa3a093, 1.0);
    let (mottle, weeps) = (canvas.mottle(rng, 4, 0.55), canvas.fibres(rng, [16, 2], 0.7));
    let (crystals, bulk) = (canvas.mottle(rng, 21, 1.05), canvas.bulk());
    canvas.coat(shade!(|p, mottle, weeps, crystals| {
        let below = p.y + 0.55 - 0.5 * p.x * p.x + 0.1 * mottle + 0.012 * crystals;
        let band = |top: f32, drop: f32| {
            let tail = ramp(drop, 0.0, (below - top) * (1.0 + 0.25 * weeps));
            ramp(-0.03, 0.015, below - top) * tail * tail
        };
        let bands = band(0.0, 0.6) + 0.8 * band(0.52, 0.5) + 0.55 * band(0.98, 0.4);
        let within =
            smoothstep(0.95, 0.55, p.x.abs() + 0.05 * mottle.abs()) * ramp(0.7, 0.1, p.fence());
        let salt = (bands + 0.14 * ramp(-0.1, 0.1, below)) * within * bulk;
        let crust = smoothstep(0.35, 0.85, salt * (1.0 + 0.42 * crystals));
        let bloom = STALE.fade(salt * (1.1 + 0.25 * crystals));
        bloom.under(
            SALT.shade(0.92 + 0.08 * crystals).lift(0.004 + 0.0012 * crystals).fade(0.8 * crust),
        )
    }));
}

/// Ferns of ice, spreading from a patch of rime.
pub(super) fn frost(canvas: &mut Canvas, rng: &mut Rng) {
    const ICE: Ink = Ink::new(0xcdd7de, 0.3);
    const RIME: Ink = Ink::new(0xa2b0bc, 0.55);
    let (mut ice, mut cold) = (canvas.blank(), canvas.blank());
    for seed in rng.spaced(canvas.count(7), 0.56) {
        cold.dab(seed, rng.range(0.3, 0.42), 0.55);
        let mut heading = (seed + rng.in_disc(0.3)).normalize_or(Vec2::X).rotate(turn(-0.25));
        for _ in 0..3 {
            let reach = rng.range(0.25, 0.55);
            let stem = Path::bow(seed, seed + heading * reach, rng.within(0.2)).confined();
            fern(&mut ice, rng, stem, reach);
            heading = heading.rotate(turn(rng.range(0.15, 0.3)));
        }
    }
    let (mottle, sparkle) = (canvas.mottle(rng, 8, 0.7), canvas.grain(rng));
    canvas.coat(shade!(|p, ice, cold, mottle, sparkle| {
        let rime = RIME
            .mix(ICE, 0.35 * sparkle)
            .fade(cold * (0.7 + 0.2 * mottle + 0.2 * sparkle) * ramp(0.8, 0.3, p.fence()));
        rime.under(ICE.lift(0.004).fade(ice * (0.85 + 0.12 * sparkle)))
    }));
}

/// Ice branches at a sixth of a turn; here a little less, as it leans towards the tip.
fn fern(ice: &mut Field, rng: &mut Rng, stem: Path, reach: f32) {
    const SPACING: f32 = 0.045;
    let barbs = (reach / SPACING) as u32;
    let fits = |at: Vec2| at.clamp(Vec2::splat(-0.96), Vec2::splat(0.96));
    for barb in 0..barbs * 2 {
        let share = (barb as f32 + rng.unit()) / (barbs * 2) as f32;
        let (knot, heading) = stem.at(share);
        let heading = heading.rotate(turn([0.14, -0.14][barb as usize % 2]));
        let span =
            (0.02 + 0.36 * reach * (1.0 - share) * ramp(-0.1, 0.35, share)) * rng.range(0.55, 1.15);
        let needle = Path::through([knot.at, fits(knot.at + heading * span)]);
        ice.line(&needle.radius(|t| 0.005 - 0.0035 * t), rng.range(0.45, 0.9));
        if span > 0.1 {
            for (along, side) in [(0.35, 0.15), (0.5, -0.15), (0.7, 0.15)] {
                let from = fits(knot.at + heading * span * along);
                let spur =
                    Path::through([from, fits(from + heading.rotate(turn(side)) * span * 0.25)]);
                ice.line(&spur.radius(|t| 0.003 - 0.002 * t), 0.8);
            }
        }
    }
    ice.line(&stem.radius(|t| 0.0055 - 0.0035 * t), 0.9);
}
