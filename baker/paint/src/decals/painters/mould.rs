//! Moulds and lichens: round colonies that grow outwards from where a spore fell.

use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("mould", Behaviour::MOULD, floor),
    Painter::new("lichen", Behaviour::MOULD, lichen),
    Painter::new("ceiling-mould", Behaviour::MOULD, ceiling),
];

/// The centres and radii of up to `count` discs that barely overlap, largest first, crowding
/// towards the middle.
fn colonies(rng: &mut Rng, count: u32, largest: f32) -> Vec<(Vec2, f32)> {
    const ATTEMPTS: u32 = 12;
    const SHRINK_PER_RANK: f32 = 0.26;
    const GREATEST_SHRINK: f32 = 12.0;
    /// The least distance between two centres, as a share of that at which the discs touch.
    const SPACING: f32 = 0.72;

    let mut placed: Vec<(Vec2, f32)> = Vec::new();
    for rank in 0..count {
        let shrink = (1.0 + SHRINK_PER_RANK * rank as f32).min(GREATEST_SHRINK);
        let radius = largest / shrink * rng.range(0.85, 1.1);
        let spread = 0.93 - radius * 1.4;
        let free = |at: &Vec2| {
            placed.iter().all(|&(other, size)| length(*at - other) > SPACING * (size + radius))
        };
        if let Some(at) = (0..ATTEMPTS).map(|_| rng.in_disc(spread)).find(free) {
            placed.push((at, radius));
        }
    }
    placed
}

/// Furry blue-green spots with white margins.
fn floor(canvas: &mut Canvas, rng: &mut Rng) {
    const SPORES: Ink = Ink::new(0x292e28, 1.0);
    const BLOOM: Ink = Ink::new(0x575f52, 1.0);
    const FUR: Ink = Ink::new(0x7f8276, 1.0);
    const ROT: Ink = Ink::new(0x3f3c2c, 0.8);
    const COLONIES: u32 = 40;
    const LARGEST: f32 = 0.25;
    const VIGOUR: [f32; 2] = [0.7, 1.15];
    /// In a colony's radii.
    const DAMP_REACH: f32 = 2.2;
    const MOTTLE_CELLS: u32 = 12;
    const HEIGHT: f32 = 0.01;
    const OPACITY: f32 = 0.88;

    let mut growth = canvas.empty_coverage();
    let mut damp = canvas.empty_coverage();
    for (at, radius) in colonies(rng, canvas.count(COLONIES), LARGEST) {
        growth.dab(at, radius * 1.25, rng.range(VIGOUR[0], VIGOUR[1]));
        let room = 0.97 - at.abs().max_element();
        damp.dab(at, (radius * DAMP_REACH).min(room), 0.5);
        bud(&mut growth, rng, at, radius);
    }

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.85);
    let fuzz = canvas.sandy_noise(rng);
    canvas.fill(shade!(|_, growth, damp, mottle, fuzz| {
        let age = growth * (1.0 + 0.33 * mottle + 0.25 * fuzz);
        let blooming = smoothstep(0.15, 0.55, age);
        let sporing = smoothstep(0.25, 1.3, age + 0.12 * fuzz);
        let height = HEIGHT * growth.min(1.0) + 0.0006 * fuzz;
        let mould = FUR.mix(BLOOM, blooming).mix(SPORES, sporing).lift(height);
        let rot = ROT.fade(damp * (0.6 + 0.35 * mottle + 0.3 * fuzz));
        rot.under(mould.fade(ramp(0.0, 0.6, age) * OPACITY))
    }));
}

/// Adds small spots around a colony's rim.
fn bud(growth: &mut Field, rng: &mut Rng, at: Vec2, radius: f32) {
    const BUDS: u32 = 12;
    const BUD_RADIUS: [f32; 2] = [0.008, 0.034];
    for _ in 0..BUDS {
        let bud = at + rng.direction() * radius * rng.range(0.6, 1.0) + rng.in_disc(0.06);
        growth.dab(bud, rng.mostly_small(BUD_RADIUS[0], BUD_RADIUS[1]), rng.range(0.5, 1.2));
    }
}

/// Black specks that crowd into blotches on a yellowed, damp ground.
fn ceiling(canvas: &mut Canvas, rng: &mut Rng) {
    const BLACK: Ink = Ink::new(0x191b16, 1.0);
    const OLIVE: Ink = Ink::new(0x44452f, 1.0);
    const YELLOWED: Ink = Ink::new(0x736b4c, 0.85);
    const COLONIES: u32 = 13;
    const LARGEST: f32 = 0.36;
    /// In a colony's radii.
    const HAZE_REACH: f32 = 1.7;
    const SPECKS_PER_SQUARED_RADIUS: f32 = 2200.0;
    const FEWEST_SPECKS: u32 = 8;
    const SPECK_RADIUS: [f32; 2] = [0.009, 0.034];
    const MOTTLE_CELLS: u32 = 9;
    const GROUND_OPACITY: f32 = 0.3;

    let mut specks = canvas.empty_coverage();
    let mut haze = canvas.empty_coverage();
    for (centre, radius) in colonies(rng, canvas.count(COLONIES), LARGEST) {
        let room = 0.93 - centre.abs().max_element();
        let reach = (radius * HAZE_REACH).min(room);
        haze.dab(centre, reach, 0.7);
        for _ in 0..(radius * radius * SPECKS_PER_SQUARED_RADIUS) as u32 + FEWEST_SPECKS {
            let at = centre + rng.in_heap(reach);
            let size = rng.mostly_small(SPECK_RADIUS[0], SPECK_RADIUS[1]);
            let darkness = rng.range(0.3, 1.0);
            specks.dab(at, size, darkness);
        }
    }

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.75);
    let grain = canvas.sandy_noise(rng);
    canvas.fill(shade!(|_, specks, haze, mottle, grain| {
        let blotch = haze * haze * (0.7 + 0.35 * mottle + 0.2 * grain);
        let growth = specks * (1.0 + 0.2 * grain) + blotch;
        let mould = OLIVE.mix(BLACK, growth * 1.3 - 0.2).lift(0.002 * growth.min(1.5));
        let ground = YELLOWED
            .fade(smoothstep(0.0, 0.4, haze) * (GROUND_OPACITY + 0.14 * mottle + 0.1 * grain));
        ground.under(mould.fade(growth * 1.1))
    }));
}

/// The colours of one kind of lichen.
#[derive(Clone, Copy)]
struct Species {
    centre: Ink,
    rim: Ink,
}

/// Lobed rosettes of grey-green and ochre, dying back at their centres.
fn lichen(canvas: &mut Canvas, rng: &mut Rng) {
    const SAGE: Species =
        Species { centre: Ink::new(0x606753, 0.95), rim: Ink::new(0x949c86, 0.9) };
    const OCHRE: Species =
        Species { centre: Ink::new(0x746032, 0.95), rim: Ink::new(0x978a5a, 0.9) };
    const CHALK: Species =
        Species { centre: Ink::new(0x727469, 0.95), rim: Ink::new(0xa1a398, 0.9) };
    /// Taken in turn, from the largest rosette down.
    const SPECIES: [Species; 5] = [SAGE, OCHRE, SAGE, CHALK, SAGE];
    const FISSURE: Ink = Ink::new(0x2c2c22, 1.0);
    const ROSETTES: u32 = 50;
    const LARGEST: f32 = 0.3;
    const LOBE_LENGTH: f32 = 0.025;
    const MOTTLE_CELLS: u32 = 7;
    const HEIGHT: f32 = 0.007;
    const OPACITY: f32 = 0.92;

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.8);
    let warts = canvas.sandy_noise(rng);
    let rosettes = colonies(rng, canvas.count(ROSETTES), LARGEST);
    for (rank, (centre, radius)) in rosettes.into_iter().enumerate() {
        let species = SPECIES[rank % SPECIES.len()];
        let lobes = ValueNoise::new(rng);
        let frequency = 1.5 + radius * 24.0;
        canvas.stamp(
            Area::around(centre, radius * 1.35 + 0.04),
            shade!(|p, mottle, warts| {
                let distance = p.distance(centre) + 1e-4;
                let bearing = (p.at() - centre) * (frequency / distance);
                let spoke = bearing + 0.5 * mottle + distance * 16.0;
                let lobe = saturate(lobes.at(spoke.x, spoke.y).abs() * 1.6);
                let scallop = LOBE_LENGTH * lobe.sqrt() * ramp(0.0, 0.15, radius);
                let depth = radius * (0.82 + 0.17 * mottle) + scallop + 0.004 * warts - distance;
                let out = 1.0 - depth * (1.0 / radius);

                // The middle cracks between its warts, and the rim between its lobes.
                let crazing = ramp(0.35, 0.0, warts.abs()) * 0.6;
                let fissure = lerp(crazing, 1.0 - lobe, smoothstep(0.55, 0.85, out));
                let color =
                    species.centre.mix(species.rim, out * out + 0.2 * warts + 0.15 * mottle);
                let thallus = color.mix(FISSURE, fissure * 0.6).lift(HEIGHT - 0.004 * fissure);
                let dieback =
                    0.8 * smoothstep(0.5, 0.3, out + 0.1 * warts) * ramp(0.15, 0.3, radius);
                let dark_margin = FISSURE.fade(0.12 * bump(0.014, depth));
                dark_margin.under(thallus.fade(
                    p.inside(depth)
                        * (OPACITY - dieback)
                        * smoothstep(-1.7, -0.7, mottle + 0.6 * warts),
                ))
            }),
        );
    }
}
