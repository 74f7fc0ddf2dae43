//! Marks that water leaves as it dries.

use super::liquid::{puddle, spatter, tide};
use crate::paint::kit::*;

const SILT: Ink = Ink::new(0x3d3b36, 0.85);
const DAMP: Ink = Ink::new(0x424444, 0.5);
const SALT: Ink = Ink::new(0x9f9e97, 0.95);
/// Water that has come through timber is the colour of tea.
const TEA: Ink = Ink::new(0x77664a, 0.85);
const TANNIN: Ink = Ink::new(0x4a3620, 0.85);

/// A puddle that shrank in stages, leaving silt and lime at each.
pub(super) fn floor_stain(canvas: &mut Canvas, rng: &mut Rng) {
    let mut depth = puddle(canvas, rng, 0.86, 7);
    spatter(&mut depth, rng, canvas.count(10), [0.7, 0.9], 0.07);
    let (mottle, fronts, grain) =
        (canvas.mottle(rng, 5, 0.55), canvas.swell(rng, 3), canvas.grain(rng));
    canvas.coat(shade!(|p, depth, mottle, fronts, grain| {
        let first = depth + 0.018 * mottle + 0.002 * grain - 0.2 * p.fence();
        let (second, third) =
            (first - 0.1 - 0.06 * fronts, first - 0.25 + 0.08 * fronts + 0.01 * mottle);
        let lines = tide(first, 0.11) * (0.9 + 0.2 * fronts)
            + 0.7 * tide(second.min(first), 0.08)
            + 0.6 * tide(third, 0.08);
        let wet = p.inside(first) * (0.3 + 0.06 * mottle + 0.03 * grain)
            + 0.3 * smoothstep(-0.02, 0.1, third);
        let lime = bump(0.022, first + 0.014) * (0.22 + 0.12 * grain - 0.16 * fronts);
        SALT.fade(lime)
            .under(DAMP.fade(wet))
            .under(SILT.lift(0.002).fade(lines * (0.75 + 0.1 * grain)))
    }));
}

/// A leak's curtain, hanging down in tongues. Each time it ran less far, and left a tide line.
pub(super) fn wall_stain(canvas: &mut Canvas, rng: &mut Rng) {
    const WASH: Ink = Ink::new(0x504b3f, 0.6);
    let (mottle, runs) = (canvas.mottle(rng, 6, 0.65), canvas.fibres(rng, [14, 1], 0.7));
    let (tongues, bulk) = (Ripple::new(rng), canvas.bulk());
    canvas.coat(shade!(|p, mottle, runs| {
        let (x, fallen) = (p.x + 0.012 * mottle, p.y + 0.85);
        // Each tongue is a parabola with a round tip, and a length of its own.
        let lane = x * 4.5 + 0.35 * tongues.at(x * 3.0, 7.0);
        let aside = 1.0 - 2.0 * zigzag(lane);
        let fringe =
            (1.0 - aside * aside).sqrt() * (0.42 + 0.17 * tongues.at(lane.floor(), 0.0)) - 0.25;
        let reach = (1.25 * bulk + fringe) * (1.0 - x * x * (0.7 + 1.6 * x * x)) + 0.035 * mottle
            - 0.6 * p.fence();
        let (first, second) =
            ((reach - fallen) * 0.2, (reach * 0.6 - fallen + 0.06 * runs - 0.05) * 0.2);
        let wash = WASH.fade(
            ramp(-0.004, 0.004, first) * (0.3 + 0.12 * runs + 0.05 * mottle)
                + 0.22 * ramp(0.0, 0.01, second),
        );
        let lime = SALT.fade(bump(0.02, first + 0.012) * (0.2 + 0.12 * mottle));
        let lines = (tide(first, 0.09) + 0.7 * tide(second, 0.06)) * (0.75 + 0.12 * mottle);
        let source = smoothstep(-0.1, 0.22, fallen - 0.03 * runs.abs() - 0.15 * x * x);
        lime.under(wash).under(SILT.lift(0.002).fade(lines)).fade(source)
    }));
}

/// Rising damp: a dark mound from the foot of the wall, edged with salts.
pub(super) fn rising(canvas: &mut Canvas, rng: &mut Rng) {
    const SODDEN: Ink = Ink::new(0x2c3029, 0.35);
    const MOIST: Ink = Ink::new(0x4b4a40, 0.6);
    let (mottle, crumb) = (canvas.mottle(rng, 5, 0.55), canvas.mottle(rng, 22, 0.9));
    let (wicks, rise) = (canvas.fibres(rng, [9, 3], 0.6), 1.15 * canvas.bulk());
    canvas.coat(shade!(|p, mottle, wicks, crumb| {
        let mound = rise * (1.0 - p.x * p.x * (0.5 + 1.3 * p.x * p.x)) - (0.85 - p.y);
        let wet = 0.6 * mound + 0.05 * mottle + 0.02 * wicks + 0.005 * crumb - 0.3 * p.fence();
        let foot = smoothstep(0.97, 0.68, p.y + 0.025 * crumb.abs() + 0.04 * wicks.abs())
            * ramp(0.97, 0.8, p.x.abs());
        let soaked = smoothstep(0.0, 0.7, wet + 0.05 * wicks) + 0.07 * crumb;
        let stain = MOIST.mix(SODDEN, soaked + 0.6 * tide(wet, 0.08) + 0.3 * tide(wet - 0.2, 0.1));
        let salts =
            SALT.lift(0.003).fade(bump(0.035, wet + 0.02) * (0.16 + 0.2 * crumb + 0.1 * wicks));
        salts
            .under(stain.fade(smoothstep(-0.03, 0.03, wet) * (0.6 + 0.3 * soaked + 0.05 * mottle)))
            .fade(foot)
    }));
}

/// A leak overhead, which has spread and dried many times from one point.
pub(super) fn ceiling_ring(canvas: &mut Canvas, rng: &mut Rng) {
    let (mottle, fronts, grain) =
        (canvas.mottle(rng, 4, 0.5), canvas.swell(rng, 3), canvas.grain(rng));
    let (leak, extent) = (rng.in_disc(0.06), (0.74 * canvas.bulk()).min(0.82));
    canvas.coat(shade!(|p, mottle, fronts, grain| {
        let distance = p.distance(leak);
        let first = extent - distance * (1.0 + 0.06 * mottle) + 0.002 * grain - 0.25 * p.fence();
        let second = first - extent * (0.17 + 0.06 * fronts);
        let third = first - extent * (0.42 - 0.06 * fronts) + 0.16 * p.x;
        let fourth = first - extent * (0.68 + 0.03 * fronts) + 0.3 * p.x;
        let lines = 1.1 * tide(first, 0.16)
            + 0.6 * tide(second, 0.09)
            + 0.9 * tide(third, 0.14)
            + 0.7 * tide(fourth, 0.1);
        let wash = TEA.fade(ramp(-0.015, 0.01, first) * (0.26 + 0.09 * fronts + 0.05 * grain));
        wash.under(TANNIN.lift(0.002).fade(lines * (0.8 + 0.08 * grain)))
    }));
}

/// Drops that seep through overhead and creep a little way before they fall.
pub(super) fn drips(canvas: &mut Canvas, rng: &mut Rng) {
    let (mut depth, mut nubs) = (canvas.void(), canvas.blank());
    for seep in rng.spaced(canvas.count(15), 0.68) {
        let source = seep * vec2(1.1, 0.85) - vec2(0.0, 0.2);
        let (radius, reach) =
            (rng.mostly_small(0.035, 0.15), rng.range(0.15, 0.75).min(0.84 - source.y));
        let trail = Path::wander(rng, source, Vec2::Y, reach, 0.035);
        let end = trail.at(1.0).0.at;
        depth.stroke(
            &trail.radius(|t| 0.008 + 0.6 * radius * bump(0.7, t) + 0.012 * bump(0.3, 1.0 - t)),
            0.07,
        );
        depth.pool(source, radius, 0.04, 0.07);
        depth.pool(end, rng.range(0.018, 0.036), 0.03, 0.07);
        nubs.dab(end, 0.02, 1.0);
    }
    spatter(&mut depth, rng, canvas.count(22), [0.2, 0.86], 0.04);
    let (mottle, grain) = (canvas.mottle(rng, 9, 0.65), canvas.grain(rng));
    canvas.coat(shade!(|p, depth, nubs, mottle, grain| {
        let wet =
            depth + (0.005 + 0.1 * positive(depth)) * mottle + 0.0015 * grain - 0.05 * p.fence();
        let halo =
            TEA.fade(smoothstep(-0.05, 0.01, wet - 0.1 * p.fence()) * (0.36 + 0.12 * mottle));
        let lines = tide(wet, 0.055) + 0.6 * tide(wet - 0.06, 0.05);
        halo.under(TANNIN.fade(lines * (0.8 + 0.1 * grain + 0.1 * mottle)))
            .under(SALT.lift(0.01).fade(nubs * 0.6))
    }));
}
