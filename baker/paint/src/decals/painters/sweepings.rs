//! What a broom would find indoors.

use crate::decals::deposit::margin;
use crate::decals::lettering::freehand;
use crate::decals::mottling::{Mottling, blot, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::scraps::{GRIT, Lumps, Splinter, contact_shadow, heaps};
use crate::kit::*;
use grime_core::behaviour::Substances;

const FLUFF: Behaviour = Behaviour { opacity: [0.6, 0.95], ..Behaviour::DUST };
pub(super) const DROPPED: Behaviour =
    Behaviour { substances: Substances::ANY, ..Behaviour::LITTER };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("dust-bunnies", FLUFF, fluff),
    Painter::new("crumbs", Behaviour { gentle: true, ..DROPPED }, crumbs),
    Painter::new("fallen-plaster", DROPPED, plaster),
];

/// Rolls of lint along an edge, bound with hair.
fn fluff(canvas: &mut Canvas, rng: &mut Rng) {
    const LINT: Ink = Ink::new(0x999691, 1.0);
    const MATTED: Ink = Ink::new(0x514d48, 1.0);
    const HAIR: Ink = Ink::new(0x28221c, 0.6);
    const ROLLS: u32 = 6;
    const FIBRES_PER_UNIT: f32 = 600.0;
    let [mut mass, mut fibres, mut hairs] = [(); 3].map(|()| canvas.empty_coverage());
    let count = canvas.count(ROLLS);
    for index in 0..count {
        let middle =
            vec2(lerp(-0.7, 0.7, (index as f32 + rng.unit()) / count as f32), rng.within(0.2));
        let radius = if index % 2 == 0 { rng.range(0.2, 0.3) } else { rng.range(0.07, 0.14) };
        for _ in 0..16 {
            mass.dab(
                middle + rng.in_disc(radius) * vec2(1.3, 0.8),
                radius * rng.range(0.2, 0.6),
                0.4,
            );
        }
        for _ in 0..(radius * FIBRES_PER_UNIT) as u32 {
            let (at, span) =
                (middle + rng.in_heap(1.25 * radius), rng.direction() * rng.range(0.015, 0.05));
            let bent = at + span.perp() * rng.within(0.4);
            fibres.line(
                &Path::through([at - span, bent, at + span]).radius(|_| 0.0016),
                rng.mostly_small(0.35, 1.2),
            );
        }
        for _ in 0..2 {
            let start = rng.unit();
            let curls: Vec<_> = (0..6)
                .map(|i| middle + turn(start + 0.17 * i as f32) * radius * rng.range(0.3, 1.7))
                .collect();
            let hair = freehand(rng, &curls, 0.0);
            hairs.line(&hair.radius(|_| 0.0016), rng.range(0.4, 0.9));
        }
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, mass, fibres, hairs, mottle, crumb, grain| {
        let dusty = bump(0.5, p.y) * bump(1.1, p.x) * (0.5 + 0.12 * mottle);
        let thick = mass * (1.0 + 0.3 * crumb + 0.25 * grain);
        let lint = MATTED.mix(LINT, 0.6 * thick + 0.12 * grain - 0.08).lift(0.009 * min(mass, 1.5));
        LINT.fade(0.5 * speckle(dusty, grain))
            .under(lint.fade(1.6 * thick))
            .under(HAIR.fade(hairs))
            .under(LINT.brightness(1.35).lift(0.009 * min(mass, 1.5)).fade(fibres))
            .fade(margin(p))
    }));
    Lumps { count: 40, largest: 0.012, inks: GRIT }
        .strew(canvas, rng, &|rng| vec2(rng.within(0.9), rng.bell(0.45)));
}

/// Bread and biscuit, from dust to a corner of crust.
fn crumbs(canvas: &mut Canvas, rng: &mut Rng) {
    const BREAD: &[Ink] = &[
        Ink::new(0xb8a785, 1.0),
        Ink::new(0xa88f66, 1.0),
        Ink::new(0xc2b79e, 1.0),
        Ink::new(0x7f6140, 0.9),
    ];
    let place = heaps(rng, 2, 0.88);
    for (count, largest) in [(900, 0.008), (330, 0.035), (40, 0.1)] {
        Lumps { count, largest, inks: BREAD }.strew(canvas, rng, &place);
    }
}

/// A ceiling's paint and plaster, lying in the dust of its fall.
fn plaster(canvas: &mut Canvas, rng: &mut Rng) {
    const DUST: Ink = Ink::new(0xbab7b0, 1.0);
    const PAINT: Ink = Ink::new(0xd6d4cc, 0.7);
    const CORE: Ink = Ink::new(0x9a958a, 1.0);
    const SLABS: u32 = 44;
    let dusted = blot(canvas, rng, vec2(1.0, 0.72));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, dusted, mottle, crumb, grain| {
        let amount = positive(dusted) * (0.75 + 0.22 * mottle + 0.1 * crumb);
        DUST.lift(0.0006 * grain)
            .fade((0.4 * amount + 0.4 * speckle(0.8 * amount, grain)) * margin(p))
    }));
    let (place, inks) = (heaps(rng, 3, 0.85), &[DUST, PAINT, CORE]);
    Lumps { count: 380, largest: 0.028, inks }.strew(canvas, rng, &place);
    let breaks = canvas.angular_noise(rng, 14.0, 0.5);
    for _ in 0..canvas.count(SLABS) {
        let radius = rng.mostly_small(0.03, 0.2);
        let at = place(rng).clamp_length_max(0.86 - radius);
        let slab = Splinter::new(rng, at, radius);
        let face = if rng.chance(0.7) { PAINT } else { CORE }.brightness(rng.range(0.75, 1.05));
        let (tilt, shadow) = (rng.in_disc(0.15), 0.012 + 0.14 * radius);
        canvas.stamp(
            slab.area(shadow + 0.02),
            shade!(|p, breaks, mottle, crumb, grain| {
                let depth = slab.depth(p) + 0.009 * breaks + 0.003 * crumb + 0.012;
                let skin = p.inside(depth - 0.008 - 0.012 * mottle - 0.004 * crumb);
                let body = CORE
                    .brightness(0.85 + 0.15 * grain)
                    .mix(face.brightness(1.0 + 0.05 * (crumb + grain) + 0.08 * mottle), skin);
                let height = 0.05 * radius * shoulder(depth, 0.015) + (p.at() - at).dot(tilt);
                contact_shadow(depth, shadow * (0.75 + 0.25 * min(mottle.abs(), 1.0)))
                    .fade(0.8 + 0.3 * mottle)
                    .under(body.lift(height).fade(p.inside(depth)))
            }),
        );
    }
    Lumps { count: 320, largest: 0.04, inks }.strew(canvas, rng, &place);
}
