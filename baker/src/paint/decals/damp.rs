//! Marks that water leaves as it dries.

use super::liquid::{puddle, spatter, tide};
use crate::paint::kit::*;

const SILT: Ink = Ink::new(0x3d3b36, 0.85);
const DAMP: Ink = Ink::new(0x4c5052, 0.5);
const SALT: Ink = Ink::new(0xaeada5, 0.95);
/// Water that has come through timber is the colour of tea.
const TEA: Ink = Ink::new(0x86704a, 0.85);
const TANNIN: Ink = Ink::new(0x4f371d, 0.85);

/// A puddle that shrank in stages, leaving silt and lime at each.
pub(super) fn floor_stain(canvas: &mut Canvas, rng: &mut Rng) {
    let mut depth = puddle(canvas, rng, 0.9, 7);
    spatter(&mut depth, rng, canvas.count(10), [0.7, 0.9], 0.07);
    let (mottle, fronts, grain) =
        (canvas.mottle(rng, 5, 0.55), canvas.swell(rng, 3), canvas.grain(rng));
    canvas.coat(shade!(|p, depth, mottle, fronts, grain| {
        let first = depth + 0.016 * mottle + 0.0015 * grain - 0.2 * p.fence();
        let (second, third) = (first - 0.12 - 0.04 * fronts, first - 0.25 + 0.05 * fronts);
        let lines = tide(first, 0.08) + 0.65 * tide(second, 0.06) + 0.5 * tide(third, 0.06);
        let wet = p.inside(first) * (0.25 + 0.05 * mottle) + 0.3 * smoothstep(-0.02, 0.1, third);
        let lime = bump(0.022, first + 0.014) * (0.3 + 0.12 * grain - 0.1 * fronts);
        SALT.fade(lime)
            .under(DAMP.fade(wet))
            .under(SILT.lift(0.002).fade(lines * (0.75 + 0.1 * grain)))
    }));
}

/// A leak's curtain: wide at the top, hanging down in tongues, each with its tide line.
pub(super) fn wall_stain(canvas: &mut Canvas, rng: &mut Rng) {
    const WASH: Ink = Ink::new(0x575347, 0.6);
    let (mottle, runs) = (canvas.mottle(rng, 6, 0.6), canvas.fibres(rng, [20, 2], 0.7));
    for (width, drop, tongues) in [(0.7, 1.65, 7), (0.42, 1.1, 4)] {
        let mut depth = canvas.void();
        let (width, tongues) = ((width * canvas.bulk()).min(0.75), canvas.count(tongues).max(2));
        for tongue in 0..tongues {
            let side = (tongue as f32 + rng.range(0.2, 0.8)) / tongues as f32 * 2.0 - 1.0;
            let reach = drop * (1.0 - 0.55 * side.abs()) * rng.range(0.6, 1.0);
            let run = Path::wander(rng, vec2(side * width, -0.72), Vec2::Y, reach, 0.012);
            let tip = rng.range(0.02, 0.05);
            depth.stroke(&run.radius(|t| tip + 0.13 * (1.0 - t) * (1.0 - t)), 0.06);
        }
        canvas.coat(shade!(|p, depth, mottle, runs| {
            let wet = depth + 0.008 * mottle - 0.1 * p.fence();
            let source = smoothstep(-0.92, -0.68, p.y + 0.02 * mottle);
            let wash = WASH.fade(p.inside(wet) * (0.34 + 0.09 * runs));
            let lime = SALT.fade(bump(0.018, wet + 0.012) * (0.25 + 0.1 * mottle));
            lime.under(wash)
                .under(SILT.lift(0.002).fade(tide(wet, 0.045) * (0.62 + 0.12 * mottle)))
                .fade(source)
        }));
    }
}

/// Rising damp: a dark mound from the foot of the wall, edged with salts.
pub(super) fn rising(canvas: &mut Canvas, rng: &mut Rng) {
    const SODDEN: Ink = Ink::new(0x2c3029, 0.35);
    const MOIST: Ink = Ink::new(0x4b4a40, 0.6);
    let (mottle, crumb) = (canvas.mottle(rng, 4, 0.52), canvas.mottle(rng, 22, 0.9));
    let (wicks, rise) = (canvas.fibres(rng, [9, 3], 0.6), 1.3 * canvas.bulk());
    canvas.coat(shade!(|p, mottle, wicks, crumb| {
        let mound = rise * (1.0 - 1.25 * p.x * p.x) - (0.85 - p.y);
        let wet = 0.6 * mound + 0.07 * mottle + 0.02 * wicks + 0.005 * crumb - 0.3 * p.fence();
        let foot = smoothstep(0.97, 0.8, p.y + 0.012 * crumb.abs()) * ramp(0.97, 0.85, p.x.abs());
        let soaked = smoothstep(0.0, 0.7, wet + 0.05 * wicks) + 0.07 * crumb;
        let stain = MOIST.mix(SODDEN, soaked + 0.6 * tide(wet, 0.08) + 0.3 * tide(wet - 0.2, 0.1));
        let salts = SALT.lift(0.003).fade(bump(0.035, wet + 0.02) * (0.28 + 0.2 * crumb));
        salts.under(stain.fade(ramp(-0.012, 0.012, wet) * (0.62 + 0.28 * soaked))).fade(foot)
    }));
}

/// A leak overhead, which has spread and dried many times from one point.
pub(super) fn ceiling_ring(canvas: &mut Canvas, rng: &mut Rng) {
    let (mottle, fronts, grain) =
        (canvas.mottle(rng, 4, 0.5), canvas.swell(rng, 3), canvas.grain(rng));
    let (leak, extent) = (rng.in_disc(0.06), (0.78 * canvas.bulk()).min(0.85));
    canvas.coat(shade!(|p, mottle, fronts, grain| {
        let distance = p.distance(leak);
        let first = extent - distance * (1.0 + 0.045 * mottle) + 0.002 * grain - 0.2 * p.fence();
        let second = first - extent * (0.2 + 0.045 * fronts);
        let third = first - extent * (0.45 - 0.04 * fronts);
        let fourth = first - extent * (0.7 + 0.025 * fronts);
        let lines = tide(first, 0.12)
            + 0.6 * tide(second, 0.07)
            + 0.8 * tide(third, 0.1)
            + 0.6 * tide(fourth, 0.07);
        let wash = TEA.fade(ramp(-0.015, 0.01, first) * (0.38 + 0.06 * mottle + 0.04 * grain));
        wash.under(
            TANNIN.lift(0.002).fade((lines + 0.5 * bump(0.13, distance)) * (0.8 + 0.08 * grain)),
        )
    }));
}

/// Drops that seep through overhead, creep a little way and hang, each leaving a nub of lime.
pub(super) fn drips(canvas: &mut Canvas, rng: &mut Rng) {
    let (mut depth, mut nubs) = (canvas.void(), canvas.blank());
    let bend = rng.within(0.1);
    let seam = Path::bow(vec2(-0.72, -0.5), vec2(0.72, -0.6), bend);
    let count = canvas.count(9);
    for index in 0..count {
        let source = seam.at((index as f32 + rng.unit()) / count as f32).0.at;
        depth.pool(source, rng.range(0.04, 0.11), 0.08, 0.08);
        let (reach, bead) = (rng.range(0.15, 0.95), rng.range(0.035, 0.06));
        let trail = Path::wander(rng, source, Vec2::Y, reach, 0.03);
        let mut end = trail.at(1.0).0.at;
        depth.stroke(
            &trail.radius(|t| 0.013 + 0.02 * bump(0.4, t) + 0.015 * bump(0.2, 1.0 - t)),
            0.08,
        );
        for shrink in [1.0, 0.8, 0.55] {
            if end.y < 0.82 {
                depth.pool(end, bead * shrink, 0.04, 0.08);
                nubs.dab(end, bead * shrink * 0.6, 1.0);
            }
            end += vec2(rng.within(0.04), rng.range(0.16, 0.45));
        }
    }
    let (mottle, grain) = (canvas.mottle(rng, 9, 0.6), canvas.grain(rng));
    canvas.coat(shade!(|p, depth, nubs, mottle, grain| {
        let wet = depth + 0.004 * mottle + 0.001 * grain;
        let halo = TEA.fade(smoothstep(-0.06, 0.0, wet - 0.1 * p.fence()) * (0.3 + 0.08 * mottle));
        let stain = TEA.mix(TANNIN, 0.3 + tide(wet, 0.04) + 0.1 * mottle).fade(0.8 * p.inside(wet));
        halo.under(stain).under(SALT.lift(0.015 * nubs).fade(nubs * 0.8))
    }));
}
