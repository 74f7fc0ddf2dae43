//! Grease and lamp oil.

use crate::decals::liquid::{puddle, spatter};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("grease-stain", Behaviour::SPILL, grease),
    Painter::new("oil-stain", Behaviour::SPILL, oil),
];

/// Fat that has soaked in with no hard edge, been wiped about, and caught dirt.
fn grease(canvas: &mut Canvas, rng: &mut Rng) {
    const FAT: Ink = Ink::new(0x5f5139, 0.4);
    const GRIMY: Ink = Ink::new(0x30271c, 0.3);
    const MOTTLE_CELLS: u32 = 6;
    /// The radius of the arcs in which it was wiped.
    const ARM: f32 = 1.3;
    const SMEARS_PER_UNIT: f32 = 30.0;
    const FILM_OPACITY: f32 = 0.5;
    const CORE_OPACITY: f32 = 0.4;

    let soak = blots(canvas, rng);
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.65);
    let grain = canvas.fine_noise(rng);
    let wipe = ValueNoise::new(rng);
    let elbow = rng.direction() * ARM;
    canvas.fill(shade!(|p, soak, mottle, grain| {
        let along_arc = (p.at() - elbow).perp_dot(elbow);
        let smears = wipe.at(p.distance(elbow) * SMEARS_PER_UNIT, along_arc * 1.6);
        let fat = soak * (1.0 + 0.2 * mottle + 0.14 * smears + 0.05 * grain);
        let dirt = smoothstep(0.35, 1.2, fat) + 0.08 * grain;
        let film = FILM_OPACITY * smoothstep(0.03, 0.25, fat);
        let core = CORE_OPACITY * smoothstep(0.25, 0.9, fat);
        FAT.mix(GRIMY, dirt).lift(0.002 * fat.min(1.5)).fade(film + core)
    }));
}

/// How much fat has soaked in: a few broad blots, and spits all around.
fn blots(canvas: &Canvas, rng: &mut Rng) -> Field {
    const BLOTS: u32 = 9;
    const BLOT_SPREAD: f32 = 0.54;
    const BLOT_RADIUS: [f32; 2] = [0.3, 0.45];
    const BLOT_STRENGTH: [f32; 2] = [0.5, 0.95];
    const SPITS: u32 = 60;
    const SPIT_SPREAD: f32 = 0.84;
    const SPIT_RADIUS: [f32; 2] = [0.018, 0.1];
    const SPIT_STRENGTH: [f32; 2] = [0.5, 1.0];

    let mut soak = canvas.empty_coverage();
    for at in rng.spaced(canvas.count(BLOTS), BLOT_SPREAD) {
        let radius = rng.range(BLOT_RADIUS[0], BLOT_RADIUS[1]);
        soak.dab(at, radius, rng.range(BLOT_STRENGTH[0], BLOT_STRENGTH[1]));
    }
    for _ in 0..canvas.count(SPITS) {
        let at = rng.in_disc(SPIT_SPREAD);
        let radius = rng.mostly_small(SPIT_RADIUS[0], SPIT_RADIUS[1]);
        soak.dab(at, radius, rng.range(SPIT_STRENGTH[0], SPIT_STRENGTH[1]));
    }
    soak
}

/// Lamp oil: a black, glossy pool with a faint sheen, in the halo where it has wicked.
fn oil(canvas: &mut Canvas, rng: &mut Rng) {
    const WICKED: Ink = Ink::new(0x2e2b25, 0.5);
    const POOL: Ink = Ink::new(0x151411, 0.12);
    const EXTENT: f32 = 0.72;
    const LOBES: u32 = 6;
    const DROPS: u32 = 16;
    const DROP_RING: [f32; 2] = [0.55, 0.82];
    const LARGEST_DROP: f32 = 0.06;
    const HALO_REACH: f32 = 0.16;
    const MOTTLE_CELLS: u32 = 8;
    const HEIGHT: f32 = 0.003;
    const OPACITY: f32 = 0.92;

    let mut depth = puddle(canvas, rng, EXTENT, LOBES);
    spatter(&mut depth, rng, canvas.count(DROPS), DROP_RING, LARGEST_DROP);
    let near = depth.blurred_coverage(HALO_REACH);
    let swirl = canvas.smooth_noise(rng, 3);
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.78);
    canvas.fill(shade!(|p, depth, near, swirl, mottle| {
        let wet = depth + 0.007 * mottle - 0.1 * p.edge_falloff();
        let wicked =
            near * (1.0 + 0.3 * mottle) + 0.3 * ramp(-0.03, 0.0, wet) - 0.7 * p.edge_falloff();
        let halo = 0.35 * smoothstep(0.02, 0.1, wicked) + 0.35 * ramp(0.1, 0.7, wicked);
        let film = wet * 3.0 + 0.6 * swirl + 0.05 * mottle;
        let iridescence = ramp(0.02, 0.12, wet) * (0.55 + 0.35 * swirl);
        let pool = POOL.mix(sheen(film), iridescence).lift(HEIGHT * smoothstep(0.0, 0.05, wet));
        WICKED.fade(halo).under(pool.fade(OPACITY * p.inside(wet)))
    }));
}

/// The colour of a film of oil, which repeats with each unit of its thickness.
#[inline(always)]
fn sheen(film: f32) -> Ink {
    const TEAL: Ink = Ink::new(0x1c2e30, 0.1);
    const VIOLET: Ink = Ink::new(0x2b2235, 0.1);
    const BRONZE: Ink = Ink::new(0x332d19, 0.1);
    TEAL.mix(VIOLET, distance_to_integer(film) * 2.0)
        .mix(BRONZE, distance_to_integer(film + 0.3) * 4.0 - 1.0)
}
