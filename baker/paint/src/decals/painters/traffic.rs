//! What shoes leave on a floor that is swept.

use super::scuffs::bundle;
use crate::decals::deposit::{margin, soiled, tooth};
use crate::decals::fracture::spindle;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new(
        "soft-track",
        Behaviour { clumping: 0.1, opacity: [0.25, 0.75], ..Behaviour::TRACK },
        track,
    ),
    Painter::new(
        "shoe-scuff",
        Behaviour { clumping: 0.5, opacity: [0.55, 1.0], ..Behaviour::WEAR },
        scuffs,
    ),
    Painter::new("sole-marks", Behaviour { opacity: [0.4, 0.85], ..Behaviour::TRACK }, soles),
];

const RUBBER: Ink = Ink::new(0x262422, 0.6);

/// Hundreds of footfalls, none of which can be made out, drawn along the way of travel.
fn track(canvas: &mut Canvas, rng: &mut Rng) {
    const STEPS: u32 = 150;
    const SPREAD: Vec2 = vec2(0.6, 0.66);
    let mut trodden = canvas.empty_coverage();
    for _ in 0..canvas.count(STEPS) {
        let at = vec2(rng.bell(SPREAD.x), rng.within(SPREAD.y));
        let (step, weight) = (Frame::new(at, rng.veer(Vec2::Y, 0.05)), rng.range(0.04, 0.11));
        let half = vec2(rng.range(0.14, 0.3), rng.range(0.07, 0.16));
        trodden.add(
            step.area(half.x, half.y),
            shade!(|p| weight * bump(1.0, length(step.local(p) / half))),
        );
    }
    let (streaks, tooth) = (canvas.stretched_noise(rng, [26, 4], 0.75), tooth(canvas, rng));
    canvas.fill(shade!(|p, trodden, streaks, tooth| {
        let amount = 1.3 * trodden / (0.7 + trodden) * (1.0 + 0.13 * streaks);
        soiled(amount, 1.1 * tooth).fade(margin(p))
    }));
}

/// A few black flicks from heels, each biting at one end and skipping off at the other.
fn scuffs(canvas: &mut Canvas, rng: &mut Rng) {
    const FLICKS: u32 = 8;
    let (mut smears, mut lines) = (canvas.empty_coverage(), canvas.empty_coverage());
    for index in 0..canvas.count(FLICKS) {
        // The first two are far apart, so that the group is a loose one.
        let y = if index < 2 { index as f32 * 1.2 - 0.6 } else { rng.within(0.6) };
        let (middle, size) = (vec2(rng.within(0.55), y), rng.mostly_small(0.4, 1.0));
        let span = rng.veer(Vec2::Y, 0.14) * rng.sign() * 0.42 * size;
        let flick = Path::bow(middle - span, middle + span, rng.within(0.2));
        let (width, strength) = (rng.range(0.03, 0.085) * size, rng.range(0.45, 1.0));
        bundle(&mut lines, rng, &flick, 4, width * 1.3);
        let smear = flick.confined().radius(|t| width * (0.25 + spindle(t.sqrt())));
        smears.smear(&smear, |t| strength * (1.0 - 0.8 * t));
    }
    let (skips, tooth) = (canvas.fractal_noise(rng, 12, 0.6), tooth(canvas, rng));
    canvas.fill(shade!(|p, smears, lines, skips, tooth| {
        let rubber = (0.75 * smears + 0.4 * lines) * (0.85 + 0.25 * skips + 0.2 * tooth);
        soiled(0.7 * smears, tooth).under(RUBBER.lift(0.001).fade(rubber)).fade(margin(p))
    }));
}

/// Parts of dusty soles that overlap: here a toe, there the edge of a heel.
fn soles(canvas: &mut Canvas, rng: &mut Rng) {
    const PRINTS: u32 = 8;
    /// A shoe's, on a decal about a metre and a quarter wide.
    const HALF_LENGTH: f32 = 0.23;
    let mut printed = canvas.empty_coverage();
    let count = canvas.count(PRINTS);
    for index in 0..count {
        let y = 1.36 * (index as f32 + rng.unit() * 0.6 + 0.2) / count as f32 - 0.68;
        let at = vec2([-0.2, 0.2][index as usize % 2] + rng.within(0.3), y);
        let shoe = Frame::new(at, rng.veer(Vec2::Y, 0.07) * rng.sign());
        let (lean, weight) = (rng.direction(), rng.range(0.5, 1.0));
        let (ribs, slant) = (rng.range(5.0, 8.0), rng.within(1.2));
        printed.add(
            shoe.area(HALF_LENGTH, 0.13),
            shade!(|p| {
                let at = shoe.local(p) / HALF_LENGTH;
                let ball = 1.0 - length(vec2((at.x - 0.36) / 0.64, at.y / 0.36));
                let heel = 1.0 - length(vec2((at.x + 0.7) / 0.32, at.y / 0.29));
                let tread = 0.7 + 0.3 * triangle_wave((at.x + slant * at.y.abs()) * ribs);
                let pressure = saturate(0.6 + 0.6 * at.x * lean.x + 1.6 * at.y * lean.y);
                smoothstep(0.0, 0.18, max(ball, heel)) * tread * pressure * weight
            }),
        );
    }
    let (patches, tooth) = (canvas.fractal_noise(rng, 11, 0.6), tooth(canvas, rng));
    canvas.fill(shade!(|p, printed, patches, tooth| {
        soiled(printed * saturate(0.8 + 0.35 * patches), tooth).fade(margin(p))
    }));
}
