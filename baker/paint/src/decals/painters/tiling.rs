//! Glazed tiles: cracked, fallen, and black in the joints.

use crate::decals::deposit::{OLD_DIRT, margin};
use crate::decals::inks::SHADOW;
use crate::decals::mottling::{Mottling, blot, in_rectangle, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::scraps::{Lumps, contact_shadow};
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit};
use grime_format::Substance::Tile;

const BROKEN: Behaviour =
    Behaviour { opacity: [0.9, 1.0], mirrors: false, ..Behaviour::JOINT }.only_on(&[Tile]);
const GROUT: Behaviour =
    Behaviour { habit: Habit::Square, cause: Cause::Sink, mirrors: false, ..Behaviour::MOULD }
        .only_on(&[Tile]);

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("cracked-tile", BROKEN, cracked),
    Painter::new("missing-tiles", BROKEN, missing),
    Painter::new("dirty-grout", GROUT, grout),
];

const GLAZE: Ink = Ink::new(0xb9b7ae, 0.3);
const BISCUIT: Ink = Ink::new(0x9c8f7e, 0.95);
const ADHESIVE: Ink = Ink::new(0x837e73, 0.82);

/// The distance to the nearest joint of tiles `pitch` wide, one of which is in the middle.
#[inline(always)]
fn to_joint(at: Vec2, pitch: f32) -> f32 {
    let at = at * (1.0 / pitch) + 0.5;
    pitch * min(distance_to_integer(at.x), distance_to_integer(at.y))
}

/// One tile struck by something heavy. Its cracks stop at its joints, and its heart is gone.
fn cracked(canvas: &mut Canvas, rng: &mut Rng) {
    const HALF: f32 = 0.66;
    const CRACKS: u32 = 8;
    let (mut cracks, mut chips) = (canvas.empty_depths(), canvas.empty_depths());
    let (blow, first, count) = (rng.in_disc(0.3), rng.unit(), canvas.count(CRACKS));
    for index in 0..count {
        let heading = turn(first + (index as f32 + rng.within(0.4)) / count as f32);
        let width = rng.range(0.002, 0.008);
        let crack = Path::through([blow, blow + heading * 1.3]).kinked(rng, 0.09);
        for _ in 0..3 {
            let fork = crack.at(rng.range(0.1, 0.45)).0.at;
            let branch =
                Path::through([fork, fork + rng.veer(heading, 0.3) * rng.range(0.15, 0.6)]);
            cracks.stroke_angular(&branch.kinked(rng, 0.1).radius(|t| 0.0015 - 0.005 * t), 0.04);
        }
        for _ in 0..9 {
            let (at, size) = (crack.at(rng.range(0.1, 0.6)).0.at, rng.mostly_small(0.008, 0.04));
            chips.shard(&Shard::new(rng, at, size), 0.01);
        }
        cracks.stroke_angular(&crack.radius(|t| width * (1.1 - t) * rng.range(0.4, 1.4)), 0.04);
    }
    let (breaks, bulk) = (canvas.angular_noise(rng, 7.0, 0.35), canvas.width_scale());
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, cracks, chips, breaks, mottle, crumb, grain| {
        let tile = in_rectangle(p.at(), Vec2::splat(HALF));
        let joint = to_joint(p.at(), 2.0 * HALF) + 0.002 * crumb;
        let soil = near_edge(joint, 0.09) + near_edge(cracks, -0.04);
        let dirt = OLD_DIRT.fade(
            positive(0.06 + 0.08 * mottle + soil * (0.3 + 0.16 * mottle))
                * (1.0 + 0.3 * (grain + crumb)),
        );
        let grout = ADHESIVE.brightness(0.4 + 0.1 * (grain + mottle)).lift(-0.004);
        let joints = dirt.under(grout.fade(p.inside(0.017 - joint)));
        let glaze =
            GLAZE.brightness(0.85 + 0.05 * (mottle + grain)).fade(0.5 * bulk * p.inside(tile));

        let hole = 0.19 * bulk - p.distance(blow) + 0.07 * breaks + 0.002 * crumb;
        let chip = max(chips, hole + 0.012 + 0.014 * mottle) + 0.003 * crumb;
        let body = BISCUIT.brightness(0.85 + 0.14 * (grain + mottle)).lift(-0.3 * min(chip, 0.02));
        let comb = triangle_wave(13.0 * (p.x + 0.4 * p.y) + 0.1 * crumb);
        let bed = ADHESIVE.brightness(0.55 + 0.2 * comb + 0.1 * (crumb + grain));
        let damage = (body.fade(p.inside(chip)))
            .under(SHADOW.lift(-0.003).fade(0.8 * p.inside(cracks + 0.001 * (grain + mottle))))
            .under(bed.mix(SHADOW, near_edge(hole, 0.07)).lift(-0.02).fade(p.inside(hole)));
        let beyond = ramp(-0.25, 0.0, tile + 0.04 * mottle) * margin(p);
        glaze.under(joints.fade(beyond)).under(damage.fade(p.inside(tile)))
    }));
    let inks = &[GLAZE, BISCUIT, ADHESIVE];
    Lumps { count: 70, largest: 0.035, inks }.strew(canvas, rng, &|rng| blow + rng.in_heap(0.4));
}

/// Tiles fallen from their bed, which keeps the arcs of the notched trowel. A few corners hold on.
fn missing(canvas: &mut Canvas, rng: &mut Rng) {
    const PITCH: f32 = 0.54;
    const RIDGES_PER_UNIT: f32 = 21.0;
    let mut gone = canvas.empty_depths();
    let mut places: Vec<_> = (0..9).map(|i| vec2((i % 3 - 1) as f32, (i / 3 - 1) as f32)).collect();
    places.sort_by_cached_key(|at| (at.length_squared() * 40.0) as u32 + rng.below(60));
    for at in places.into_iter().take(canvas.count(7).min(9) as usize) {
        let hole = shade!(|p| in_rectangle(p.at() - at * PITCH, Vec2::splat(0.5 * PITCH + 0.012)));
        gone.raise(Area::around(at * PITCH, 0.5), hole);
    }
    let (snaps, open) = (canvas.angular_noise(rng, 4.0, 0.2), gone.blurred_coverage(0.07));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let (elbows, sweep) = (ValueNoise::new(rng), rng.direction() * 0.75);
    canvas.fill(shade!(|p, gone, open, snaps, mottle, crumb, grain| {
        let tile = vec2((p.x / PITCH + 0.5).floor(), (p.y / PITCH + 0.5).floor());
        let own = elbows.at(tile.x, tile.y);
        let elbow = tile * PITCH + vec2(own, elbows.at(tile.y + 7.0, tile.x)) * 0.2 + sweep;
        let comb = triangle_wave(p.distance(elbow) * RIDGES_PER_UNIT + 0.07 * (crumb + mottle));
        let ridge = smoothstep(-0.5, 0.4, comb) * ramp(-1.2, -0.7, mottle + 0.4 * crumb);
        let joint = to_joint(p.at(), PITCH) + 0.003 * crumb;
        let old_grout = ramp(0.016, 0.008, joint) * ramp(-0.8, -0.4, crumb - mottle);
        let bed = ADHESIVE
            .brightness(
                (0.66 + 0.42 * ridge + 0.08 * own)
                    * (1.0 + 0.12 * grain + 0.08 * crumb + 0.13 * mottle),
            )
            .mix(GLAZE.brightness(0.7 + 0.1 * grain), 0.7 * old_grout)
            .mix(SHADOW, 1.5 * (0.9 - open))
            .lift(0.004 * max(ridge, old_grout) + 0.0004 * grain - 0.012);

        let held = min(0.1 * (snaps + 3.0 * p.radius() - 3.1), joint - 0.008) + 0.001 * crumb;
        let glazed = p.inside(0.1 * (snaps + 3.0 * p.radius() - 3.2) + 0.005 * mottle);
        let remnant = BISCUIT
            .brightness(1.0 + 0.15 * grain)
            .mix(GLAZE.brightness(0.8 + 0.08 * mottle + 0.03 * grain), glazed);
        let hole = bed.under(contact_shadow(held, 0.035)).under(remnant.fade(p.inside(held)));
        let joints = OLD_DIRT
            .lift(-0.003)
            .fade(ramp(0.014, 0.005, joint) * ramp(-0.2, 0.0, gone + 0.04 * mottle));
        let dust = GLAZE.fade(0.5 * speckle(0.6 * near_edge(gone, -0.1), grain));
        dust.under(joints.fade(0.8))
            .under(hole.fade(p.inside(gone + 0.002 * crumb)))
            .fade(margin(p))
    }));
    Lumps { count: 50, largest: 0.02, inks: &[ADHESIVE, GLAZE] }
        .strew(canvas, rng, &|rng| rng.in_disc(0.7));
}

/// Mildew and soap scum along the joints of small tiles, worst where they cross.
fn grout(canvas: &mut Canvas, rng: &mut Rng) {
    const SCUM: Ink = Ink::new(0x7b7058, 0.7);
    const MILDEW: Ink = Ink::new(0x201f19, 0.95);
    const PITCH: f32 = 0.38;
    let damp = blot(canvas, rng, Vec2::splat(1.05));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, damp, mottle, crumb, grain| {
        let joint = to_joint(p.at(), PITCH) + 0.002 * (crumb + mottle);
        let (damp, groove) = (saturate(1.5 * damp), ramp(0.019, 0.011, joint));
        let growth = damp * (0.72 + 0.4 * mottle);
        let scum = SCUM.fade(growth * (0.1 + 0.6 * near_edge(joint, 0.08)) * (1.0 + 0.2 * crumb));
        let line = SCUM
            .brightness(0.55 + 0.1 * grain)
            .lift(-0.005)
            .fade(groove * damp * (0.9 + 0.3 * (mottle + crumb)));
        let reach = 0.5 * groove + 0.4 * near_edge(joint, 0.09) + 0.22;
        let mildew = MILDEW.fade(0.9 * speckle(growth * reach, 0.6 * crumb + 0.8 * grain));
        scum.under(line).under(mildew).fade(margin(p))
    }));
}
