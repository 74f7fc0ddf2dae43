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

/// Bars that cross, `SPACING` apart.
#[derive(Clone, Copy)]
struct Mesh(Frame);

impl Mesh {
    const SPACING: Vec2 = vec2(0.38, 0.48);

    /// How far a texel is from the nearest upright bar, and from the nearest level one.
    #[inline(always)]
    fn offsets(self, p: Texel) -> Vec2 {
        let at = self.0.local(p) / Self::SPACING;
        vec2(distance_to_integer(at.x + 0.5), distance_to_integer(at.y + 0.5)) * Self::SPACING
    }
}

/// A ribbed bar in the groove that it has split, `off` from its axis. Concrete hides it as far as it is `buried`.
#[inline(always)]
fn bar(p: Texel, off: f32, along: f32, buried: f32, noise: f32) -> Ink {
    const RADIUS: f32 = 0.026;
    let rib = bump(0.3, distance_to_integer(along * 24.0));
    let radius = RADIUS * (0.95 + 0.1 * rib + 0.04 * noise);
    let round = positive(1.0 - off * off / (radius * radius)).sqrt();
    let steel = rust(0.85 - 0.16 * rib * round + 0.12 * noise).lift(0.6 * radius * round - 0.05);
    let groove = SHADOW.lift(-0.058).fade(0.75 * bump(0.07, off) * ramp(0.9, 0.2, buried));
    groove.under(steel.fade(p.inside(radius - off) * ramp(0.0, 0.15, round - buried)))
}

/// Cover pushed off by rusting bars, which shows them among the aggregate.
fn rebar(canvas: &mut Canvas, rng: &mut Rng) {
    const STONES: [Ink; 4] = [
        Ink::new(0x55544f, 0.9),
        Ink::new(0x7b766c, 0.9),
        Ink::new(0x978a74, 0.9),
        Ink::new(0xb0aca2, 0.9),
    ];
    let depth = spall(canvas, rng);
    let ([broad, mid, fine], aggregate) = (grain(canvas, rng), canvas.cells(rng, 30, 0.01));
    let (edge, id, sunk) = (aggregate.edge, aggregate.id, depth.blurred_coverage(0.2));
    canvas.fill(shade!(|p, depth, sunk, edge, id, broad, mid, fine| {
        let stone = ramp(0.0, 0.08, edge - 0.05 - 0.3 * fraction(id * 7.0) + 0.02 * fine);
        let face =
            CEMENT.brightness(0.85 + 0.2 * fine + 0.1 * mid).mix(gradient(STONES, id), stone);
        let hollow = 0.008 * shoulder(depth, 0.02) + 0.05 * ramp(0.4, 1.0, sunk);
        let relief = 0.004 * stone + 0.001 * mid + 0.008 * broad + 0.0003 * fine - hollow;
        let undercut = bump(0.035, depth - 0.008) * ramp(-0.5, 1.2, broad);
        let broken = face.brightness(1.2 - 0.72 * sunk - 0.7 * undercut).lift(relief);
        let dirt = GREASE.fade(0.5 * sunk * (1.0 + 0.4 * mid));
        dirt.under(broken.fade(p.inside(depth + 0.002 * fine))).fade(margin(p))
    }));

    let mesh = Mesh(Frame::new(rng.in_disc(0.2), rng.veer(Vec2::X, 0.008)));
    let source = canvas.field(shade!(|p, depth, broad| {
        let off = mesh.offsets(p);
        ramp(0.0, 0.08, depth)
            * (0.7 * bump(0.1, off.x) + 0.3 * bump(0.09, off.y))
            * (0.7 + 0.2 * broad)
    }));
    let bleed = washed_down(canvas, rng, &source, 0.4);
    canvas.fill(shade!(|p, sunk, bleed, broad, mid, fine| {
        let (off, at) = (mesh.offsets(p), mesh.0.local(p));
        let (buried, noise) =
            (positive(2.6 * (0.93 - sunk) + 0.3 * broad + 0.25 * mid), 0.7 * fine + 0.6 * mid);
        let stain = rust_stain(0.75 * bleed, fine).lift(-0.058 * ramp(0.4, 1.0, sunk));
        let level = bar(p, off.y, at.x, buried + 0.3, noise);
        stain.under(level).under(bar(p, off.x, at.y, buried, noise)).fade(margin(p))
    }));
}

/// The depths of a broken hollow. The cracks that lead from it are painted.
fn spall(canvas: &mut Canvas, rng: &mut Rng) -> Field {
    const PIECES: u32 = 11;
    const CRACKS: u32 = 4;
    let (mut lost, mut cracks, size) =
        (canvas.empty_depths(), Fracture::new(canvas), growth(canvas));
    for at in rng.spaced(PIECES, 0.52 * size) {
        let radius = size * (0.52 - 0.4 * length(at)) * rng.range(0.85, 1.15);
        lost.shard(&Shard::new(rng, at * vec2(1.1, 0.85) - vec2(0.0, 0.08), radius), 0.1);
    }
    for _ in 0..CRACKS {
        let heading = rng.direction();
        cracks.run(rng, heading * 0.45, heading * 0.92, 0.005);
    }
    cracks.paint(canvas, rng, CEMENT);
    let jagged = canvas.angular_noise(rng, 8.0, 0.6);
    canvas.field(shade!(|p, lost, jagged| lost + 0.022 * jagged - 0.1 * p.edge_falloff()))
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
        let deep = hearts * (1.0 + 0.16 * mid + 0.08 * fine);
        let face = CEMENT
            .brightness(1.0 + 0.22 * fine + 0.12 * broad - 0.6 * positive(deep).sqrt())
            .mix(CARBON, 0.95 * ramp(0.72, 0.82, deep));
        let crater =
            face.lift(-0.003 - 0.35 * positive(depth) - 0.022 * deep + 0.001 * mid + 0.0003 * fine);
        let dust = GREASE.fade(near * (0.45 + 0.15 * mid + 0.12 * fine));
        dust.under(crater.fade(p.inside(depth) * (0.85 + 0.15 * mid))).fade(margin(p))
    }));
}
