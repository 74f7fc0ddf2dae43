//! Pebbles and gravel.

use crate::decals::inks::SHADOW;
use crate::decals::mottling::speckle;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("gravel", Behaviour::LITTER, gravel)];

/// Broken pieces of the floor itself.
pub(super) const RUBBLE: [Ink; 3] =
    [Ink::new(0x88847b, 0.9), Ink::new(0x77736c, 0.9), Ink::new(0x938b7d, 0.9)];

/// One faceted stone.
pub(super) fn pebble(canvas: &mut Canvas, rng: &mut Rng, at: Vec2, radius: f32, stone: Ink) {
    const BRIGHTNESS: [f32; 2] = [0.75, 1.2];
    /// The height of its flat top, in radii.
    const CROWN: [f32; 2] = [0.25, 0.45];
    const TILT: f32 = 0.3;
    /// Lumps across its radius.
    const LUMPS: f32 = 2.6;
    const SHADOW_OPACITY: f32 = 0.48;

    let shard = Shard::new(rng, at, radius);
    let flecks = ValueNoise::new(rng);
    let stone = stone.brightness(rng.range(BRIGHTNESS[0], BRIGHTNESS[1]));
    let tilt = rng.in_disc(TILT);
    let crown = radius * rng.range(CROWN[0], CROWN[1]);
    let shadow_reach = 0.005 + radius * 0.35;
    canvas.stamp(
        shard.area(shadow_reach),
        shade!(|p| {
            let worn_corners = radius * 0.95 - p.distance(at);
            let lump = flecks.at(p.x * (LUMPS / radius), p.y * (LUMPS / radius));
            let depth = shard.depth(p).min(worn_corners) + 0.045 * radius * lump;
            let top = depth.min(crown + (p.at() - at).dot(tilt) + 0.05 * radius * lump);
            let sand = CellHash::new(p.x + 517.3 * p.y).signed::<0>();
            let tone = 0.85 + 0.2 * saturate(depth / crown) + 0.07 * lump + 0.2 * sand;
            let contact = SHADOW.fade(SHADOW_OPACITY * smoothstep(-shadow_reach, 0.004, depth));
            contact.under(stone.brightness(tone).lift(top + radius * 0.15).fade(p.inside(depth)))
        }),
    );
}

/// A few heaps of stones on a bed of grit, with strays around them.
fn gravel(canvas: &mut Canvas, rng: &mut Rng) {
    const STONES: [Ink; 6] = [
        RUBBLE[0],
        RUBBLE[1],
        RUBBLE[2],
        Ink::new(0x676664, 0.8),
        Ink::new(0x807869, 0.9),
        Ink::new(0xa09b91, 0.8),
    ];
    const HEAPS: u32 = 3;
    const HEAP_SPREAD: f32 = 0.38;
    const HEAP_RADIUS: f32 = 0.55;
    /// Fine, then coarse: how many stones, and the largest radius.
    const GRADES: [(u32, f32); 2] = [(300, 0.024), (110, 0.072)];
    const STRAY_EVERY: u32 = 3;
    const STRAY_SPREAD: f32 = 0.86;

    let heaps = rng.spaced(HEAPS, HEAP_SPREAD);
    grit(canvas, rng, &heaps);
    for (count, largest) in GRADES {
        for index in 0..canvas.count(count) {
            let at = if index % STRAY_EVERY == 0 {
                rng.in_disc(STRAY_SPREAD)
            } else {
                rng.pick(&heaps) + rng.in_heap(HEAP_RADIUS)
            };
            let radius = rng.mostly_small(largest * 0.3, largest);
            let stone = rng.pick(&STONES);
            pebble(canvas, rng, at, radius, stone);
        }
    }
}

fn grit(canvas: &mut Canvas, rng: &mut Rng, heaps: &[Vec2]) {
    const GRIT: Ink = Ink::new(0x7f796d, 1.0);
    const RADIUS: f32 = 0.6;
    const OPACITY: f32 = 0.6;

    let mut bed = canvas.empty_coverage();
    let grain = canvas.sandy_noise(rng);
    for &heap in heaps {
        bed.dab(heap, RADIUS, OPACITY);
    }
    canvas.fill_where(
        &bed,
        shade!(|_, bed, grain| {
            GRIT.brightness(0.7 + 0.24 * grain)
                .lift(0.0007 * grain)
                .fade(0.3 * bed + 0.7 * speckle(0.8 * bed, grain.abs()))
        }),
    );
}
