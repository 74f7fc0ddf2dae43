//! What is left of drinks and rain after they have been wiped up.

use crate::decals::deposit::{margin, soiled, tooth};
use crate::decals::liquid::{puddle, spatter, tide};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use grime_core::behaviour::Substances;

const SPILL: Behaviour = Behaviour { opacity: [0.45, 1.0], ..Behaviour::SPILL };
const RING: Behaviour = Behaviour { substances: Substances::HARD, gentle: true, ..SPILL };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("dried-spill", SPILL, spill),
    Painter::new("cup-ring", RING, ring),
    Painter::new("faint-drip", Behaviour { opacity: [0.35, 0.85], ..Behaviour::STREAK }, drips),
];

const TEA: Ink = Ink::new(0x645a4b, 0.7);
const DRIED: Ink = Ink::new(0x41372a, 0.6);
const CRUST: f32 = 0.001;

/// A film inside broken tide lines, fading out on the side that a cloth reached.
fn spill(canvas: &mut Canvas, rng: &mut Rng) {
    const DROPS: u32 = 22;
    /// How far in from the first drying front the second stopped.
    const SECOND_FRONT: f32 = 0.11;
    let mut depth = puddle(canvas, rng, 0.72, 7);
    spatter(&mut depth, rng, canvas.count(DROPS), [0.55, 0.9], 0.06);
    let (creep, patches) = (canvas.fractal_noise(rng, 7, 0.62), canvas.fractal_noise(rng, 3, 0.6));
    let (tooth, wiped) = (tooth(canvas, rng), rng.direction());
    canvas.fill(shade!(|p, depth, creep, patches, tooth| {
        let wet = depth + 0.018 * creep + 0.002 * tooth - 0.1 * p.edge_falloff();
        let inner = tide(wet - SECOND_FRONT + 0.05 * patches, 0.05);
        let lines = tide(wet, 0.06) * saturate(0.75 + 0.3 * patches)
            + 0.4 * inner * saturate(0.6 - 0.5 * patches);
        let film = p.inside(wet) * positive(0.27 + 0.07 * patches + 0.04 * creep + 0.05 * tooth);
        let kept = saturate(0.85 - 0.75 * p.at().dot(wiped));
        TEA.fade(film)
            .under(DRIED.lift(CRUST).fade(lines * (0.8 + 0.15 * tooth)))
            .fade(kept * margin(p))
    }));
}

/// The foot of one cup, put down twice, and wet only on its low side.
fn ring(canvas: &mut Canvas, rng: &mut Rng) {
    const RADIUS: f32 = 0.62;
    const WIDTH: f32 = 0.035;
    let (wobble, tooth) = (canvas.fractal_noise(rng, 5, 0.55), tooth(canvas, rng));
    let (shift, width) = (rng.direction() * 0.17, WIDTH * canvas.width_scale());
    for (centre, strength) in [(shift, 1.0), (-shift, 0.55)] {
        let low = rng.direction();
        canvas.fill(shade!(|p, wobble, tooth| {
            let low_side = (p.at() - centre).dot(low) / RADIUS;
            let half = width * (0.8 + 0.8 * low_side + 0.3 * wobble);
            let wet = half - (p.distance(centre) - RADIUS + 0.6 * half).abs() + 0.002 * tooth;
            let ink = TEA.mix(DRIED, 0.15 + tide(wet, 0.04) + 0.15 * tooth).lift(CRUST);
            ink.fade(
                p.inside(wet)
                    * strength
                    * (0.7 + 0.25 * tide(wet, 0.04) + 0.08 * tooth)
                    * margin(p),
            )
        }));
    }
}

/// Dust that water has carried down from a ledge: a short veil, and a few runs that outlast it.
fn drips(canvas: &mut Canvas, rng: &mut Rng) {
    const LEDGE: f32 = -0.88;
    const RUNS: u32 = 8;
    let mut runs = canvas.empty_coverage();
    for index in 0..canvas.count(RUNS) {
        let reach = if index == 0 { 1.65 } else { rng.mostly_small(0.3, 1.4) };
        let from = vec2(rng.bell(0.7), LEDGE + 0.02);
        let (width, strength) =
            (rng.range(0.012, 0.04), if index == 0 { 0.8 } else { rng.range(0.3, 0.7) });
        let run =
            Path::wander(rng, from, Vec2::Y, reach, 0.012).radius(|t| width * (1.0 - 0.55 * t));
        runs.smear(&run, |t| strength * ramp(0.0, 0.15, t) * (1.0 - 0.7 * t));
    }
    let (veil, tooth) = (canvas.stretched_noise(rng, [14, 1], 0.75), tooth(canvas, rng));
    let drop = 0.95 * canvas.width_scale();
    canvas.fill(shade!(|p, runs, veil, tooth| {
        let left = saturate(1.0 - (p.y - LEDGE) / (drop * max(1.0 + 0.35 * veil, 0.2)));
        let sheet =
            left * left * bump(0.95, p.x) * ramp(-0.05, 0.1, p.y - LEDGE) * (0.5 + 0.12 * veil);
        soiled(sheet + runs, 0.7 * tooth).fade(margin(p))
    }));
}
