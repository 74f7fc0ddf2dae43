//! Moss: colonies of small cushions, dark within and bright where they grow.

use crate::decals::liquid::puddle;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("moss-patch", Behaviour::MOSS, patch),
    Painter::new("wall-moss", Behaviour::MOSS, wall),
];

const OLD: Ink = Ink::new(0x2b3121, 0.95);
const YOUNG: Ink = Ink::new(0x6b7148, 0.9);
const DRY: Ink = Ink::new(0x685e3a, 1.0);
const SOIL: Ink = Ink::new(0x2b2d1c, 0.8);

/// Grows where a puddle often stands.
fn patch(canvas: &mut Canvas, rng: &mut Rng) {
    const EXTENT: f32 = 0.88;
    const LOBES: u32 = 7;
    const MOTTLE_CELLS: u32 = 5;
    const LARGEST_CUSHION: f32 = 0.07;

    let spread = puddle(canvas, rng, EXTENT, LOBES);
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.72);
    let habitat = canvas.field(shade!(|p, spread, mottle| {
        // Shallow enough in the middle for the mottle to open gaps.
        let plateau = spread.min(0.09 + 0.2 * spread);
        plateau + 0.07 * mottle - 0.02 - 0.3 * p.edge_falloff()
    }));
    colonise(canvas, rng, &habitat, LARGEST_CUSHION);
}

/// Climbs from the foot of a wall, and reaches out along the joints between its courses.
fn wall(canvas: &mut Canvas, rng: &mut Rng) {
    const FOOT: f32 = 0.85;
    const RISE: f32 = 1.05;
    const COURSE: f32 = 0.42;
    const BLOCKS_PER_UNIT: f32 = 1.3;
    /// How far each course is shifted along, in blocks.
    const STAGGER: f32 = 0.45;
    const MOTTLE_CELLS: [u32; 2] = [6, 4];
    const LARGEST_CUSHION: f32 = 0.05;

    let mottle = canvas.stretched_noise(rng, MOTTLE_CELLS, 0.72);
    let rise = RISE * canvas.width_scale();
    let habitat = canvas.field(shade!(|p, mottle| {
        let mound = 0.2 * (rise * (1.0 - 1.2 * p.x * p.x) - (FOOT - p.y));
        let course = p.y / COURSE;
        let from_bed = distance_to_integer(course) * COURSE;
        let from_upright =
            distance_to_integer(p.x * BLOCKS_PER_UNIT + course.floor() * STAGGER) * 0.8 + 0.015;
        let in_joint = ramp(0.1, 0.0, from_bed.min(from_upright));
        let growth = mound + 0.042 * mottle + 0.1 * in_joint - 0.02;
        let above_floor = 0.86 - p.y + 0.03 * mottle;
        growth.min(above_floor) - 0.2 * p.edge_falloff()
    }));
    colonise(canvas, rng, &habitat, LARGEST_CUSHION);
}

/// Paints cushions of up to `largest` radius, on a dark mat and damp soil.
fn colonise(canvas: &mut Canvas, rng: &mut Rng, habitat: &Field, largest: f32) {
    const PATCH_CELLS: u32 = 6;
    const DAMP_OPACITY: f32 = 0.42;
    const SHADOW_OPACITY: f32 = 0.22;

    let cushions = sow(canvas, rng, habitat, largest);
    let patches = canvas.fractal_noise(rng, PATCH_CELLS, 0.85);
    let shoots = canvas.sandy_noise(rng);
    canvas.fill(shade!(|p, habitat, cushions, patches, shoots| {
        let clear_of_edge = ramp(0.8, 0.3, p.edge_falloff());
        let damp = ramp(-0.13, 0.02, habitat) * (DAMP_OPACITY + 0.1 * shoots) * clear_of_edge;
        let shadow = SHADOW_OPACITY * ramp(-0.012, 0.0, cushions);
        let soil = SOIL.fade(damp.max(shadow));
        let mat = OLD.mix(YOUNG, 0.25 + 0.2 * shoots + 0.15 * patches);
        let mat = mat.fade(smoothstep(-0.06, 0.04, habitat + 0.022 * shoots) * clear_of_edge);

        let depth = cushions + 0.005 * shoots + 0.003 * patches;
        let crown = ramp(0.0, largest * 0.42, depth);
        let growing_edge = ramp(0.25, 0.0, habitat);
        let youth = 0.1 + 0.22 * growing_edge + 0.3 * crown + 0.17 * patches + 0.14 * shoots;
        let parched = 0.7 * ramp(0.3, 1.6, -patches);
        let tone = 0.8 + 0.25 * crown + 0.16 * shoots;
        let height = 0.004 + 0.42 * cushions + 0.001 * shoots;
        let moss = OLD.mix(YOUNG, youth).mix(DRY, parched).brightness(tone).lift(height);
        soil.under(mat).under(moss.fade(ramp(-0.002, 0.01, depth)))
    }));
}

/// The depths of cushions over the positive part of `habitat`, and of a few outliers beyond it.
fn sow(canvas: &Canvas, rng: &mut Rng, habitat: &Field, largest: f32) -> Field {
    const SPORES: u32 = 2000;
    const SPREAD: f32 = 0.92;
    const CHANCE_INSIDE: f32 = 0.55;
    const CHANCE_NEARBY: f32 = 0.09;
    const OUTLIER_RADIUS: f32 = 0.02;

    let mut cushions = canvas.empty_depths();
    for _ in 0..SPORES {
        let at = vec2(rng.within(SPREAD), rng.within(SPREAD));
        let luck = rng.unit();
        let size = rng.mostly_small(0.4, 1.0);
        let depth = habitat.at(at);
        let inside = ramp(-0.02, 0.03, depth);
        let nearby = ramp(-0.14, 0.0, depth);
        if luck < CHANCE_INSIDE * inside + CHANCE_NEARBY * nearby {
            let full_grown = lerp(OUTLIER_RADIUS, largest, ramp(-0.03, 0.14, depth));
            let room = 0.95 - at.abs().max_element();
            let radius = (size * full_grown).min(room);
            let per_radius = 0.5 / radius;
            // A paraboloid, whose slope at the rim is that of a depth.
            let dome = shade!(|p| (radius * radius - (p.at() - at).length_squared()) * per_radius);
            cushions.raise(Area::around(at, radius + 0.015), dome);
        }
    }
    cushions
}
