//! Moulds and lichens: round colonies that grow outwards from where a spore fell.

use crate::paint::kit::*;

/// Up to `count` discs that barely overlap, largest first, crowding towards the middle.
fn colonies(rng: &mut Rng, count: u32, largest: f32) -> Vec<(Vec2, f32)> {
    const ATTEMPTS: u32 = 12;
    let mut placed: Vec<(Vec2, f32)> = Vec::new();
    for rank in 0..count {
        let radius = largest / (1.0 + 0.26 * rank as f32).min(12.0) * rng.range(0.85, 1.1);
        let free = |at: &Vec2| {
            placed.iter().all(|&(other, size)| length(*at - other) > 0.72 * (size + radius))
        };
        if let Some(at) = (0..ATTEMPTS).map(|_| rng.in_disc(0.93 - radius * 1.4)).find(free) {
            placed.push((at, radius));
        }
    }
    placed
}

/// Furry blue-green spots with white margins.
pub(super) fn floor(canvas: &mut Canvas, rng: &mut Rng) {
    const SPORES: Ink = Ink::new(0x2c332d, 1.0);
    const BLOOM: Ink = Ink::new(0x5c665a, 1.0);
    const FUR: Ink = Ink::new(0x9fa194, 1.0);
    const ROT: Ink = Ink::new(0x3f3c2c, 0.8);
    let (mut growth, mut damp) = (canvas.blank(), canvas.blank());
    for (at, radius) in colonies(rng, canvas.count(40), 0.25) {
        growth.dab(at, radius * 1.25, rng.range(0.7, 1.15));
        damp.dab(at, (radius * 2.2).min(0.97 - at.abs().max_element()), 0.5);
        for _ in 0..4 {
            growth.dab(
                at + rng.direction() * radius * rng.range(0.7, 1.2),
                rng.range(0.018, 0.04),
                0.5,
            );
        }
    }
    let (mottle, fuzz) = (canvas.mottle(rng, 12, 0.7), canvas.grain(rng));
    canvas.coat(shade!(|_, growth, damp, mottle, fuzz| {
        let age = growth * (1.0 + 0.26 * mottle + 0.2 * fuzz);
        let mould =
            FUR.mix(BLOOM, smoothstep(0.15, 0.55, age)).mix(SPORES, smoothstep(0.45, 0.95, age));
        let fur = mould
            .lift(0.01 * growth.min(1.0) + 0.0006 * fuzz)
            .fade(smoothstep(0.0, 0.4, age) * 0.88);
        ROT.fade(damp * (0.8 + 0.2 * mottle)).under(fur)
    }));
}

/// Black specks that crowd into blotches on a yellowed, damp ground.
pub(super) fn ceiling(canvas: &mut Canvas, rng: &mut Rng) {
    const BLACK: Ink = Ink::new(0x191b16, 1.0);
    const OLIVE: Ink = Ink::new(0x44452f, 1.0);
    const YELLOWED: Ink = Ink::new(0x736b4c, 0.85);
    let (mut specks, mut haze) = (canvas.blank(), canvas.blank());
    for (centre, radius) in colonies(rng, canvas.count(13), 0.36) {
        let reach = (radius * 1.7).min(0.93 - centre.abs().max_element());
        haze.dab(centre, reach, 0.7);
        for _ in 0..(radius * radius * 2200.0) as u32 + 8 {
            specks.dab(
                centre + rng.in_heap(reach),
                rng.mostly_small(0.009, 0.034),
                rng.range(0.3, 1.0),
            );
        }
    }
    let (mottle, grain) = (canvas.mottle(rng, 9, 0.75), canvas.grain(rng));
    canvas.coat(shade!(|_, specks, haze, mottle, grain| {
        let growth =
            specks * (1.0 + 0.2 * grain) + haze * haze * (0.7 + 0.35 * mottle + 0.2 * grain);
        let ground = YELLOWED.fade(smoothstep(0.0, 0.4, haze) * (0.4 + 0.1 * mottle));
        ground.under(
            OLIVE.mix(BLACK, growth * 1.3 - 0.2).lift(0.002 * growth.min(1.5)).fade(growth * 1.1),
        )
    }));
}

/// Lobed rosettes of grey-green and ochre, dying back at their centres.
pub(super) fn lichen(canvas: &mut Canvas, rng: &mut Rng) {
    /// The old centre and the growing rim of each species.
    const SAGE: [Ink; 2] = [Ink::new(0x606753, 0.95), Ink::new(0x949c86, 0.9)];
    const OCHRE: [Ink; 2] = [Ink::new(0x746032, 0.95), Ink::new(0x9d8c50, 0.9)];
    const CHALK: [Ink; 2] = [Ink::new(0x727469, 0.95), Ink::new(0xa1a398, 0.9)];
    const FISSURE: Ink = Ink::new(0x2c2c22, 1.0);
    let (mottle, warts) = (canvas.mottle(rng, 7, 0.65), canvas.mottle(rng, 42, 0.8));
    for (rank, (centre, radius)) in colonies(rng, canvas.count(34), 0.3).into_iter().enumerate() {
        let [old, young] = [SAGE, OCHRE, SAGE, CHALK, SAGE][rank % 5];
        let (lobes, frequency) = (Ripple::new(rng), 1.5 + radius * 24.0);
        canvas.stamp(
            Area::around(centre, radius * 1.35 + 0.04),
            shade!(|p, mottle, warts| {
                let distance = p.distance(centre) + 1e-4;
                let spoke =
                    (p.at() - centre) * (frequency / distance) + 0.5 * mottle + distance * 16.0;
                let lobe = saturate(lobes.at(spoke.x, spoke.y).abs() * 1.6);
                let depth = radius * (0.86 + 0.13 * mottle)
                    + 0.025 * lobe.sqrt() * ramp(0.0, 0.15, radius)
                    + 0.004 * warts
                    - distance;
                let out = 1.0 - depth * (1.0 / radius);
                let fissure = lerp(
                    ramp(0.35, 0.0, warts.abs()) * 0.6,
                    1.0 - lobe,
                    smoothstep(0.55, 0.85, out),
                );
                let thallus = old.mix(young, out * out + 0.12 * warts).mix(FISSURE, fissure * 0.6);
                let alive =
                    0.92 - 0.8 * smoothstep(0.5, 0.3, out + 0.1 * warts) * ramp(0.15, 0.3, radius);
                let rosette = thallus.lift(0.007 - 0.004 * fissure).fade(p.inside(depth) * alive);
                FISSURE.fade(0.22 * bump(0.014, depth)).under(rosette)
            }),
        );
    }
}
