//! Grease and lamp oil.

use crate::decals::inks::absorbed;
use crate::decals::liquid::{puddle, spatter};
use crate::decals::mottling::speckle;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("grease-stain", Behaviour::SPILL, grease),
    Painter::new("oil-stain", Behaviour::SPILL, oil),
];

/// Years of dripped fat. Each spill has wicked out into the stone, and dirt has stuck to the thickest.
fn grease(canvas: &mut Canvas, rng: &mut Rng) {
    const FAT: Ink = Ink::new(0x584b37, 0.4);
    const GRIMY: Ink = Ink::new(0x28231c, 0.25);
    /// How many spills there are of each size, their largest radius, and how far they are spread.
    const SPILLS: [(u32, f32, f32); 3] = [(7, 0.44, 0.4), (16, 0.15, 0.68), (110, 0.036, 0.86)];

    let mottle = canvas.fractal_noise(rng, 7, 0.7);
    let pores = canvas.fractal_noise(rng, 24, 1.0);
    let grain = canvas.sandy_noise(rng);
    let mut soak = canvas.empty_coverage();
    let lie = rng.direction();
    for (count, largest, spread) in SPILLS {
        for _ in 0..canvas.count(count) {
            let centre = lie.rotate(rng.in_disc(spread) * vec2(1.0, 0.7));
            let radius = largest * rng.range(0.4, 1.0) * rng.range(0.6, 1.0);
            let (strength, wander) = (rng.range(0.15, 0.5), rng.sign() * 0.24);
            let softness = rng.range(0.1, 0.7);
            soak.add(
                Area::around(centre, radius * 1.7),
                shade!(|p, mottle, pores| {
                    let inside = 1.0 - p.distance(centre) / radius;
                    let wicked = inside + wander * mottle + 0.025 * pores;
                    strength * smoothstep(0.0, softness, wicked) * ramp(-0.7, -0.4, inside)
                }),
            );
        }
        soak.dab(rng.in_disc(0.15), 0.8, 0.04);
    }
    canvas.fill_where(
        &soak,
        shade!(|_, soak, mottle, pores, grain| {
            let stuck = speckle(soak * (0.55 + 0.12 * mottle), 0.5 * pores + 0.8 * grain);
            let fat = soak * (0.8 + 0.08 * pores + 0.06 * grain) + 0.3 * stuck;
            FAT.mix(GRIMY, fat * 0.75).lift(0.002 * stuck).fade(absorbed(1.25 * fat))
        }),
    );
}

/// Lamp oil: a black, glossy pool with a faint sheen, in the halo where it has wicked.
fn oil(canvas: &mut Canvas, rng: &mut Rng) {
    const WICKED: Ink = Ink::new(0x2e2b25, 0.5);
    const POOL: Ink = Ink::new(0x151411, 0.12);
    const EXTENT: f32 = 0.72;
    const LOBES: u32 = 6;
    const DROPS: u32 = 30;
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
    let grain = canvas.sandy_noise(rng);
    canvas.fill(shade!(|p, depth, near, swirl, mottle, grain| {
        let wet = depth + 0.011 * mottle + 0.001 * grain - 0.1 * p.edge_falloff();
        let wicked =
            near * (1.0 + 0.3 * mottle) + 0.3 * ramp(-0.03, 0.0, wet) - 0.7 * p.edge_falloff();
        let halo = 0.25 * smoothstep(0.0, 0.2, wicked) + 0.45 * ramp(0.1, 0.7, wicked);
        let halo = 0.6 * halo + 0.3 * speckle(halo, grain);
        let film = wet * 3.0 + 0.6 * swirl + 0.05 * mottle;
        let iridescence = ramp(0.04, 0.2, wet) * (0.14 + 0.1 * swirl);
        let pool = POOL.mix(sheen(film), iridescence).lift(HEIGHT * smoothstep(0.0, 0.05, wet));
        // The stone's high points stand out of the shallows.
        let drowned = smoothstep(-0.04, 0.12, wet + 0.02 * mottle + 0.016 * grain + 0.04 * swirl);
        WICKED.fade(halo).under(pool.fade(OPACITY * p.inside(wet) * (0.72 + 0.3 * drowned)))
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
