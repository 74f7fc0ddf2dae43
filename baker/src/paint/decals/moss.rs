//! Moss: colonies of small cushions, dark within and bright where they grow.

use super::liquid::puddle;
use super::litter::SHADOW;
use crate::paint::kit::*;

const OLD: Ink = Ink::new(0x2c351f, 0.95);
const YOUNG: Ink = Ink::new(0x6a7443, 0.9);
const DRY: Ink = Ink::new(0x685e3a, 1.0);
const SOIL: Ink = Ink::new(0x2b2d1c, 0.8);

/// One small cushion by itself. `youth` runs from 0 to 1.
pub(super) fn tuft(canvas: &mut Canvas, at: Vec2, radius: f32, youth: f32) {
    let moss = OLD.mix(YOUNG, youth);
    canvas.stamp(
        Area::around(at, radius * 1.3),
        shade!(|p| {
            let out = p.distance(at) * (1.0 / radius);
            let cushion = moss.shade(1.2 - 0.6 * out * out).lift(0.5 * radius * (1.0 - out * out));
            SHADOW.fade(0.3 * ramp(1.3, 0.9, out)).under(cushion.fade(ramp(1.0, 0.7, out)))
        }),
    );
}

/// Grows cushions over the positive part of `habitat`, and a few outliers beyond it.
fn colonise(canvas: &mut Canvas, rng: &mut Rng, habitat: &Field, largest: f32) {
    const SPORES: u32 = 2200;
    let mut cushions = canvas.void();
    for _ in 0..SPORES {
        let at = vec2(rng.within(0.92), rng.within(0.92));
        let (depth, luck, size) = (habitat.at(at), rng.unit(), rng.mostly_small(0.4, 1.0));
        if luck < 0.55 * ramp(-0.02, 0.03, depth) + 0.09 * ramp(-0.14, 0.0, depth) {
            let radius = (size * lerp(0.03, largest, ramp(-0.03, 0.14, depth)))
                .min(0.95 - at.abs().max_element());
            let per_radius = 0.5 / radius;
            // A paraboloid, whose slope at the rim is that of a depth.
            let dome = shade!(|p| (radius * radius - (p.at() - at).length_squared()) * per_radius);
            cushions.raise(Area::around(at, radius + 0.015), dome);
        }
    }
    let (patches, shoots) = (canvas.mottle(rng, 6, 0.6), canvas.mottle(rng, 42, 1.1));
    canvas.coat(shade!(|p, habitat, cushions, patches, shoots| {
        let mat = habitat - 0.03 + 0.008 * shoots;
        let depth = cushions + 0.0035 * shoots;
        let crown = ramp(0.0, largest * 0.42, depth);
        let youth = 0.36 * ramp(0.25, 0.0, habitat) + 0.42 * crown + 0.12 * patches + 0.1 * shoots;
        let moss = OLD
            .mix(YOUNG, youth)
            .mix(DRY, 0.7 * ramp(0.3, 1.6, -patches))
            .shade(0.8 + 0.25 * crown + 0.16 * shoots);
        let damp = ramp(-0.13, 0.02, habitat) * (0.42 + 0.1 * shoots) * ramp(0.8, 0.3, p.fence());
        let bed = SOIL
            .fade(damp.max(0.4 * ramp(-0.012, 0.0, cushions)))
            .under(OLD.shade(0.8 + 0.3 * shoots).fade(p.inside(mat)));
        bed.under(
            moss.lift(0.004 + 0.8 * cushions + 0.0012 * shoots).fade(ramp(-0.003, 0.004, depth)),
        )
    }));
}

pub(super) fn patch(canvas: &mut Canvas, rng: &mut Rng) {
    let (spread, mottle) = (puddle(canvas, rng, 0.88, 7), canvas.mottle(rng, 5, 0.55));
    let habitat = canvas
        .field(shade!(|p, spread, mottle| spread.min(0.09 + 0.2 * spread) + 0.07 * mottle
            - 0.02
            - 0.3 * p.fence()));
    colonise(canvas, rng, &habitat, 0.095);
}

/// Climbs from the foot of a wall, and reaches out along the joints between its courses.
pub(super) fn wall(canvas: &mut Canvas, rng: &mut Rng) {
    const COURSE: f32 = 0.42;
    let (mottle, rise) = (canvas.fibres(rng, [6, 4], 0.55), 1.05 * canvas.bulk());
    let habitat = canvas.field(shade!(|p, mottle| {
        let mound = 0.2 * (rise * (1.0 - 1.2 * p.x * p.x) - (0.85 - p.y));
        let course = p.y / COURSE;
        let joint =
            (zigzag(course) * COURSE).min(zigzag(p.x * 1.3 + course.floor() * 0.45) * 0.8 + 0.015);
        let growth = mound + 0.042 * mottle + 0.1 * ramp(0.1, 0.0, joint) - 0.02;
        growth.min(0.86 - p.y + 0.03 * mottle) - 0.2 * p.fence()
    }));
    colonise(canvas, rng, &habitat, 0.06);
}
