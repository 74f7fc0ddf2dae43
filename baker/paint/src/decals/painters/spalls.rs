//! Concrete that has burst or been shot.

use crate::decals::deposit::margin;
use crate::decals::fracture::Fracture;
use crate::decals::inks::SHADOW;
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit, Substances};
use grime_format::Substance;

const SPALL: Behaviour = Behaviour {
    habit: Habit::Hanging,
    cause: Cause::Water,
    opacity: [1.0, 1.0],
    substances: Substances::of(&[Substance::Concrete]),
    ..Behaviour::CHIP
};

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("exposed-rebar", SPALL, rebar),
    Painter::new("bullet-pocks", Behaviour { opacity: [0.9, 1.0], ..Behaviour::CHIP }, pocks),
];

const CEMENT: Ink = Ink::new(0x96928a, 1.0);

/// Cover pushed off by rusting bars, which shows them among the aggregate.
fn rebar(canvas: &mut Canvas, rng: &mut Rng) {
    const STONES: [Ink; 4] = [
        Ink::new(0x55544f, 0.9),
        Ink::new(0x7b766c, 0.9),
        Ink::new(0x978a74, 0.9),
        Ink::new(0xb0aca2, 0.9),
    ];
    const PIECES: u32 = 11;
    const SPACING: Vec2 = vec2(0.38, 0.48);
    const BAR: f32 = 0.027;
    let (mut lost, mut cracks, size) =
        (canvas.empty_depths(), Fracture::new(canvas), growth(canvas));
    for at in rng.spaced(PIECES, 0.52 * size) {
        let radius = size * (0.5 - 0.4 * length(at)) * rng.range(0.85, 1.15);
        lost.shard(&Shard::new(rng, at * vec2(1.1, 0.85) - vec2(0.0, 0.08), radius), 0.1);
    }
    for _ in 0..4 {
        let heading = rng.direction();
        cracks.run(rng, heading * 0.45, heading * 0.92, 0.005);
    }
    cracks.paint(canvas, rng, CEMENT);

    let ([broad, mid, fine], aggregate) = (grain(canvas, rng), canvas.cells(rng, 26, 0.012));
    let (edge, id, grid) =
        (aggregate.edge, aggregate.id, Frame::new(rng.in_disc(0.2), rng.veer(Vec2::X, 0.008)));
    let depth = canvas.field(shade!(
        |p, lost, broad, mid| lost + 0.012 * broad + 0.006 * mid - 0.1 * p.edge_falloff()
    ));
    let offsets = |p: Texel| {
        let at = grid.local(p) / SPACING;
        vec2(distance_to_integer(at.x + 0.5), distance_to_integer(at.y + 0.5)) * SPACING
    };
    let source = canvas.field(shade!(|p, depth, broad| {
        let off = offsets(p);
        ramp(0.0, 0.06, depth)
            * (0.7 * bump(0.1, off.x) + 0.3 * bump(0.09, off.y))
            * (0.8 + 0.2 * broad)
    }));
    let (bleed, sunk) = (washed_down(canvas, rng, &source, 0.4), depth.blurred_coverage(0.16));
    canvas.fill(shade!(|p, depth, sunk, bleed, edge, id, broad, mid, fine| {
        let stone = ramp(0.0, 0.08, edge - 0.05 - 0.3 * fraction(id * 7.0) + 0.02 * fine);
        let face =
            CEMENT.brightness(0.85 + 0.15 * fine + 0.08 * mid).mix(gradient(STONES, id), stone);
        let hollow = 0.012 * shoulder(depth, 0.025) + 0.05 * ramp(0.4, 1.0, sunk);
        let relief = 0.005 * stone + 0.0013 * mid + 0.008 * broad + 0.0004 * fine - hollow;
        let broken = face
            .brightness(
                1.25 - 0.65 * sunk - 0.7 * bump(0.04, depth - 0.012) * ramp(-1.0, 1.0, broad),
            )
            .lift(relief);
        let (off, at) = (offsets(p), grid.local(p));
        let bared = ramp(0.0, 0.015, depth + 0.2 * sunk - 0.2 + 0.01 * mid);
        let bar = |off: f32, along: f32, rise: f32| {
            let rib = bump(0.3, distance_to_integer((along + 0.5 * off) * 17.0));
            let radius = BAR * (0.88 + 0.24 * rib + 0.04 * mid);
            let round = positive(1.0 - off * off / (radius * radius)).sqrt();
            let steel = rust(0.86 - 0.3 * rib * round + 0.1 * fine + 0.06 * mid)
                .lift(rise + 0.7 * radius * round);
            SHADOW
                .lift(relief)
                .fade(0.8 * bump(0.075, off))
                .under(steel.fade(p.inside(radius - off)))
                .fade(bared)
        };
        let dirt = GREASE.fade(0.5 * sunk * (1.0 + 0.3 * mid));
        let stained = dirt
            .under(broken.fade(p.inside(depth)))
            .under(rust_stain(0.8 * bleed, fine).lift(relief * p.inside(depth)));
        stained.under(bar(off.y, at.x, -0.05)).under(bar(off.x, at.y, -0.04)).fade(margin(p))
    }));
}

/// A burst of fire: pale, faceted craters, each with a dark heart.
fn pocks(canvas: &mut Canvas, rng: &mut Rng) {
    const HITS: u32 = 9;
    const FACETS: u32 = 5;
    let (mut lost, mut hearts) = (canvas.empty_depths(), canvas.empty_coverage());
    for at in rng.spaced(canvas.count(HITS), 0.72) {
        let (radius, at) = (rng.range(0.08, 0.2), at + rng.in_disc(0.06));
        for _ in 0..FACETS {
            let (centre, size) = (at + rng.in_disc(radius * 0.55), radius * rng.range(0.5, 1.0));
            lost.shard(&Shard::new(rng, centre, size), 0.04);
        }
        for _ in 0..9 {
            let (centre, size) = (at + rng.in_disc(radius * 2.0), rng.mostly_small(0.006, 0.024));
            lost.shard(&Shard::new(rng, centre, size), 0.02);
        }
        hearts.dab(at, radius * 0.85, 1.0);
    }
    let ([broad, mid, fine], near) = (grain(canvas, rng), lost.blurred_coverage(0.14));
    canvas.fill(shade!(|p, lost, hearts, near, broad, mid, fine| {
        let depth = lost + 0.006 * mid + 0.002 * fine;
        let deep = hearts * (1.0 + 0.14 * mid + 0.05 * fine);
        let face = CEMENT
            .brightness(1.15 + 0.2 * fine + 0.1 * broad - 0.8 * deep)
            .mix(CARBON, 0.95 * ramp(0.66, 0.92, deep));
        let crater =
            face.lift(-0.003 - 0.35 * positive(depth) - 0.022 * deep + 0.001 * mid + 0.0003 * fine);
        let dust = GREASE.fade(near * (0.45 + 0.15 * mid + 0.12 * fine));
        dust.under(crater.fade(p.inside(depth) * (0.85 + 0.15 * mid))).fade(margin(p))
    }));
}
