//! Rust from iron left on the floor.

use crate::decals::liquid::{puddle, tide};
use crate::decals::mottling::speckle;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("rust-stain", Behaviour::SPILL, rust)];

pub(super) const RUST_WASH: Ink = Ink::new(0x775f47, 0.85);
pub(super) const RUST: Ink = Ink::new(0x63412b, 0.95);
pub(super) const RUST_SCALE: Ink = Ink::new(0x3d2013, 1.0);

/// Where a chain lay in the wet: its links in scale, and the orange that bled from them.
fn rust(canvas: &mut Canvas, rng: &mut Rng) {
    const EXTENT: f32 = 0.88;
    const LOBES: u32 = 6;
    const BLEED_REACH: f32 = 0.2;
    const MOTTLE_CELLS: u32 = 5;
    const BLEED_OPACITY: f32 = 0.9;
    const SCALE_OPACITY: f32 = 0.8;

    let depth = puddle(canvas, rng, EXTENT, LOBES);
    let iron = chain(canvas, rng);
    let near = iron.blurred_coverage(BLEED_REACH);
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.85);
    let crumb = canvas.sandy_noise(rng);
    canvas.fill(shade!(|p, depth, iron, near, mottle, crumb| {
        let wet = depth + 0.04 * mottle + 0.004 * crumb - 0.3 * p.edge_falloff();
        let strength = near * 1.6 + 0.2 * mottle + 0.1 * crumb + wet * 0.6;
        let wash = smoothstep(-0.06, 0.18, wet) * (0.46 + 0.12 * mottle + 0.08 * crumb);
        let bleed = wash + 0.3 * tide(wet, 0.08) + 0.25 * tide(wet - 0.13, 0.06) + near;
        let stain = RUST_WASH.mix(RUST, strength).fade(bleed * BLEED_OPACITY);

        let links = speckle(ramp(-0.018, 0.012, iron) * (0.85 + 0.22 * mottle), crumb);
        let flakes =
            0.7 * speckle(ramp(-0.12, 0.2, wet) * (0.25 + 0.15 * mottle + 0.3 * near), crumb);
        let scale =
            RUST.mix(RUST_SCALE, 0.55 + 0.2 * mottle + 0.2 * crumb).lift(0.002 + 0.0005 * crumb);
        stain.under(scale.fade(SCALE_OPACITY * links.max(flakes)))
    }));
}

/// The depths of a curved chain, whose links lie flat and on edge by turns.
fn chain(canvas: &Canvas, rng: &mut Rng) -> Field {
    const LINKS: u32 = 6;
    const HALF_SPAN: f32 = 0.55;
    const BEND: f32 = 0.18;
    const LINK_HALF_LENGTH: f32 = 0.15;
    const LINK_HALF_WIDTH: f32 = 0.075;
    const WIRE_RADIUS: f32 = 0.028;

    let span = rng.direction() * HALF_SPAN;
    let path = Path::bow(-span, span, rng.sign() * BEND);
    let mut iron = canvas.empty_depths();
    for link in 0..LINKS {
        let (knot, heading) = path.at(link as f32 / (LINKS - 1) as f32);
        let frame = Frame::new(knot.at, rng.veer(heading, 0.03));
        let eye = [LINK_HALF_WIDTH, 0.0][link as usize % 2];
        iron.raise(
            frame.area(LINK_HALF_LENGTH, 0.25),
            shade!(|p| {
                let at = frame.local(p);
                let past_straight = positive(at.x.abs() + eye - LINK_HALF_LENGTH);
                WIRE_RADIUS - (length(vec2(past_straight, at.y)) - eye).abs()
            }),
        );
    }
    iron
}
