//! What a broom misses, along a wall and in a corner.

use crate::decals::deposit::OLD_DIRT;
use crate::decals::lettering::freehand;
use crate::decals::mottling::{Mottling, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::scraps::{GRIT, Lumps};
use crate::kit::*;
use grime_core::behaviour::Habit;

const MISSED: Behaviour = Behaviour { clumping: 0.15, opacity: [0.5, 0.95], ..Behaviour::DUST };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("edge-grit", MISSED, along_edge),
    Painter::new("corner-fluff", Behaviour { habit: Habit::Corner, ..MISSED }, in_corner),
];

/// Dust as thick as `lie` says, with clots of lint, hairs, sand and chaff wherever `place` puts them.
fn gather(canvas: &mut Canvas, rng: &mut Rng, lie: &Field, place: &dyn Fn(&mut Rng) -> Vec2) {
    const LINT: Ink = Ink::new(0x9a958c, 1.0);
    const CHAFF: &[Ink] =
        &[Ink::new(0x6b5a44, 0.9), Ink::new(0xa39a88, 0.9), Ink::new(0x45403a, 0.9)];
    let [mut clots, mut fibres, mut hairs] = [(); 3].map(|()| canvas.empty_coverage());
    for index in 0..canvas.count(26) {
        let (middle, radius) = (place(rng), rng.mostly_small(0.03, 0.13));
        clots.dab(middle, radius, rng.range(0.4, 0.9));
        for _ in 0..(radius * 160.0) as u32 {
            let (at, span) =
                (middle + rng.in_disc(radius), rng.direction() * rng.range(0.01, 0.03));
            fibres.line(
                &Path::through([at - span, at + span]).radius(|_| 0.0016),
                rng.range(0.4, 1.2),
            );
        }
        if index % 4 == 0 {
            let curls: Vec<_> = (0..4).map(|_| middle + rng.in_disc(0.14)).collect();
            hairs.line(&freehand(rng, &curls, 0.0).radius(|_| 0.0016), rng.range(0.6, 1.3));
        }
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, lie, clots, fibres, hairs, mottle, crumb, grain| {
        let thick = lie * positive(0.75 + 0.35 * mottle) + 0.4 * clots;
        let dirt =
            OLD_DIRT.fade(0.35 * thick + 0.4 * speckle(0.75 * thick, 0.8 * grain + 0.5 * crumb));
        let lint = LINT.brightness(0.85 + 0.15 * grain).lift(0.005 * min(clots, 1.0));
        let matted = speckle(0.85 * clots + 0.3 * lie, 0.6 * (crumb - grain));
        let clear = ramp(0.99, 0.95, max(p.x.abs(), p.y.abs()));
        dirt.under(lint.fade(0.75 * matted + fibres))
            .under(OLD_DIRT.brightness(0.5).fade(hairs))
            .fade(clear)
    }));
    Lumps { count: 260, largest: 0.01, inks: GRIT }.strew(canvas, rng, place);
    Lumps { count: 40, largest: 0.035, inks: CHAFF }.strew(canvas, rng, place);
}

fn along_edge(canvas: &mut Canvas, rng: &mut Rng) {
    let (swell, bulk) = (ValueNoise::new(rng), canvas.width_scale());
    let width = move |x: f32| bulk * (0.3 + 0.1 * swell.at(3.0 * x, 0.0));
    let lie = canvas.field(shade!(|p| {
        near_edge(p.y.abs() / width(p.x), 1.0) * smoothstep(1.0, 0.6, p.x.abs())
    }));
    gather(canvas, rng, &lie, &|rng| {
        let x = rng.within(0.85);
        vec2(x, rng.bell(1.3) * rng.unit() * width(x))
    });
}

fn in_corner(canvas: &mut Canvas, rng: &mut Rng) {
    let per_reach = 1.0 / canvas.width_scale();
    let lie = canvas.field(shade!(|p| {
        let from = (p.at() + 1.0) * per_reach;
        positive(1.1 - 1.3 * (from.x * from.y).sqrt() - 0.2 * (from.x + from.y))
            * ramp(0.95, 0.4, max(p.x, p.y))
    }));
    gather(canvas, rng, &lie, &|rng| {
        let along = 1.65 * rng.unit() * rng.range(0.4, 1.0);
        let offset = vec2(along, rng.mostly_small(0.0, 0.7) * (1.0 - 0.5 * along));
        (if rng.chance(0.5) { offset } else { vec2(offset.y, offset.x) }) - 0.89
    });
}
