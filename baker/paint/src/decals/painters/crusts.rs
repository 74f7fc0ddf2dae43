//! Crystals that grow on stone.

use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("efflorescence", Behaviour::CRUST, efflorescence),
    Painter::new("frost", Behaviour::CRUST, frost),
];

/// Salts drawn out of a wall: chalky bands where the damp stopped, weeping downwards.
fn efflorescence(canvas: &mut Canvas, rng: &mut Rng) {
    const SALT: Ink = Ink::new(0xc2c0b7, 1.0);
    const STALE: Ink = Ink::new(0xa3a093, 1.0);
    /// How far above the middle the highest band's arch rises.
    const CREST: f32 = 0.55;
    const BANDS: [SaltLine; 3] = [
        SaltLine { top: 0.0, drop: 0.6, strength: 1.0 },
        SaltLine { top: 0.52, drop: 0.5, strength: 0.8 },
        SaltLine { top: 0.98, drop: 0.4, strength: 0.55 },
    ];
    const CRUST_OPACITY: f32 = 0.8;
    let mottle = canvas.fractal_noise(rng, 4, 0.55);
    let weeps = canvas.stretched_noise(rng, [16, 2], 0.7);
    let crystals = canvas.fractal_noise(rng, 21, 1.05);
    let bulk = canvas.width_scale();
    canvas.fill(shade!(|p, mottle, weeps, crystals| {
        let below = p.y + CREST - 0.5 * p.x * p.x + 0.1 * mottle + 0.012 * crystals;
        let bands =
            BANDS[0].salt(below, weeps) + BANDS[1].salt(below, weeps) + BANDS[2].salt(below, weeps);
        let haze = 0.14 * ramp(-0.1, 0.1, below);
        let sides = smoothstep(0.95, 0.55, p.x.abs() + 0.05 * mottle.abs());
        let within = sides * ramp(0.7, 0.1, p.edge_falloff());
        let salt = (bands + haze) * within * bulk;

        let bloom = STALE.fade(salt * (1.1 + 0.25 * crystals));
        let crusted = smoothstep(0.35, 0.85, salt * (1.0 + 0.42 * crystals));
        let crust = SALT.brightness(0.92 + 0.08 * crystals).lift(0.004 + 0.0012 * crystals);
        bloom.under(crust.fade(CRUST_OPACITY * crusted))
    }));
}

/// Salt with a sharp upper edge, thinning downwards.
#[derive(Clone, Copy)]
struct SaltLine {
    /// How far its edge lies below the highest band's.
    top: f32,
    /// How far it weeps.
    drop: f32,
    strength: f32,
}

impl SaltLine {
    /// How much it leaves at a distance below the highest band's edge.
    #[inline(always)]
    fn salt(self, below: f32, weeps: f32) -> f32 {
        let down = below - self.top;
        let tail = ramp(self.drop, 0.0, down * (1.0 + 0.25 * weeps));
        self.strength * (ramp(-0.03, 0.015, down) * tail * tail)
    }
}

/// Ferns of ice, spreading from a patch of rime.
fn frost(canvas: &mut Canvas, rng: &mut Rng) {
    const ICE: Ink = Ink::new(0xcdd7de, 0.3);
    const RIME: Ink = Ink::new(0xa2b0bc, 0.55);
    const SEEDS: u32 = 7;
    const SPREAD: f32 = 0.56;
    const RIME_RADIUS: [f32; 2] = [0.3, 0.42];
    let mut ice = canvas.empty_coverage();
    let mut cold = canvas.empty_coverage();
    for seed in rng.spaced(canvas.count(SEEDS), SPREAD) {
        cold.dab(seed, rng.range(RIME_RADIUS[0], RIME_RADIUS[1]), 0.55);
        fan_of_ferns(&mut ice, rng, seed);
    }
    let mottle = canvas.fractal_noise(rng, 8, 0.7);
    let sparkle = canvas.fine_noise(rng);
    canvas.fill(shade!(|p, ice, cold, mottle, sparkle| {
        let rimed = cold * (0.7 + 0.2 * mottle + 0.2 * sparkle) * ramp(0.8, 0.3, p.edge_falloff());
        let rime = RIME.mix(ICE, 0.35 * sparkle).fade(rimed);
        let ferns = ICE.lift(0.004).fade(ice * (0.85 + 0.12 * sparkle));
        rime.under(ferns)
    }));
}

/// Ferns that grow from one seed, mostly away from the middle of the canvas.
fn fan_of_ferns(ice: &mut Field, rng: &mut Rng, seed: Vec2) {
    const FERNS: u32 = 3;
    const LENGTH: [f32; 2] = [0.25, 0.55];
    const BEND: f32 = 0.2;
    const TURNS_APART: [f32; 2] = [0.15, 0.3];
    let outward = (seed + rng.in_disc(0.3)).normalize_or(Vec2::X);
    let mut heading = outward.rotate(turn(-0.25));
    for _ in 0..FERNS {
        let reach = rng.range(LENGTH[0], LENGTH[1]);
        let stem = Path::bow(seed, seed + heading * reach, rng.within(BEND)).confined();
        fern(ice, rng, stem, reach);
        heading = heading.rotate(turn(rng.range(TURNS_APART[0], TURNS_APART[1])));
    }
}

/// A stem about `reach` long, with barbs to right and left in turn.
fn fern(ice: &mut Field, rng: &mut Rng, stem: Path, reach: f32) {
    /// Between the barbs on one side.
    const SPACING: f32 = 0.045;
    /// Ice branches at a sixth of a turn; here a little less, as it leans towards the tip.
    const SPLAY: f32 = 0.14;
    let barbs = (reach / SPACING) as u32 * 2;
    for index in 0..barbs {
        let share = (index as f32 + rng.unit()) / barbs as f32;
        let (knot, heading) = stem.at(share);
        let splay = if index % 2 == 0 { SPLAY } else { -SPLAY };
        let outline = 0.02 + 0.36 * reach * (1.0 - share) * ramp(-0.1, 0.35, share);
        let span = outline * rng.range(0.55, 1.15);
        barb(ice, rng, knot.at, heading.rotate(turn(splay)), span);
    }
    ice.line(&stem.radius(|t| 0.0055 - 0.0035 * t), 0.9);
}

/// A needle of ice, with spurs of its own if it is long.
fn barb(ice: &mut Field, rng: &mut Rng, root: Vec2, heading: Vec2, span: f32) {
    const SPURRED_BEYOND: f32 = 0.1;
    /// The share of the way along the needle, and the turns away from it.
    const SPURS: [(f32, f32); 3] = [(0.35, 0.15), (0.5, -0.15), (0.7, 0.15)];
    /// As a share of the needle's.
    const SPUR_LENGTH: f32 = 0.25;
    let confine = |at: Vec2| at.clamp(Vec2::splat(-0.96), Vec2::splat(0.96));
    let needle = Path::through([root, confine(root + heading * span)]);
    let strength = rng.range(0.45, 0.9);
    ice.line(&needle.radius(|t| 0.005 - 0.0035 * t), strength);
    if span > SPURRED_BEYOND {
        for (along, splay) in SPURS {
            let from = confine(root + heading * span * along);
            let to = confine(from + heading.rotate(turn(splay)) * span * SPUR_LENGTH);
            ice.line(&Path::through([from, to]).radius(|t| 0.003 - 0.002 * t), 0.8);
        }
    }
}
