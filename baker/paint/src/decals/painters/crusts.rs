//! Crystals that grow on stone.

use crate::decals::mottling::speckle;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] =
    &[Painter::new("efflorescence", Behaviour::CRUST, efflorescence)];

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
    const CRUST_OPACITY: f32 = 0.7;
    let mottle = canvas.fractal_noise(rng, 4, 0.55);
    let weeps = canvas.stretched_noise(rng, [16, 2], 0.7);
    let crystals = canvas.fractal_noise(rng, 21, 1.05);
    let sand = canvas.sandy_noise(rng);
    let bulk = canvas.width_scale();
    canvas.fill(shade!(|p, mottle, weeps, crystals, sand| {
        let below = p.y + CREST - 0.5 * p.x * p.x + 0.13 * mottle + 0.012 * crystals;
        let bands =
            BANDS[0].salt(below, weeps) + BANDS[1].salt(below, weeps) + BANDS[2].salt(below, weeps);
        let haze = 0.1 * ramp(-0.1, 0.1, below);
        let sides = smoothstep(0.95, 0.55, p.x.abs() + 0.05 * mottle.abs());
        let within = sides * ramp(0.7, 0.1, p.edge_falloff());
        let salt = (bands + haze) * within * bulk;

        let bloom = STALE.fade(salt * (0.75 + 0.2 * crystals + 0.16 * sand));
        let crusted = speckle(salt * (0.72 + 0.18 * crystals), sand);
        let crust = SALT.brightness(0.92 + 0.08 * crystals).lift(0.002 + 0.001 * crystals);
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
