//! What feet and furniture do to a floor. The way of travel is up the picture.

use super::fracture::{FRESH_STONE, spindle};
use crate::paint::kit::*;

const RUBBED: Ink = Ink::new(0x8e897e, 0.45);
const TRODDEN_DIRT: Ink = Ink::new(0x484034, 0.9);

/// Draws `count` fine lines beside a guide, within `half_width` of it.
pub(super) fn bundle(marks: &mut Field, rng: &mut Rng, guide: &Path, count: u32, half_width: f32) {
    const KNOTS: u32 = 8;
    for _ in 0..count {
        let (offset, start, end) =
            (rng.bell(half_width), rng.range(0.0, 0.35), rng.range(0.6, 1.0));
        let line = Path::through((0..=KNOTS).map(|knot| {
            let (knot, heading) = guide.at(lerp(start, end, knot as f32 / KNOTS as f32));
            knot.at + heading.perp() * offset
        }));
        let radius = rng.mostly_small(0.0025, 0.008);
        marks.line(&line.confined().radius(|t| radius * spindle(t)), rng.range(0.45, 1.0));
    }
}

/// A lane rubbed pale and smooth, with the dirt pushed to its sides.
pub(super) fn path(canvas: &mut Canvas, rng: &mut Rng) {
    let mut marks = canvas.blank();
    for _ in 0..canvas.count(50) {
        let (middle, span) = (
            vec2(rng.bell(0.5), rng.within(0.6)),
            rng.veer(Vec2::Y, 0.025) * rng.range(0.06, 0.26),
        );
        marks.line(
            &Path::through([middle - span, middle, middle + span]).radius(|t| 0.005 * spindle(t)),
            rng.range(0.3, 0.9),
        );
    }
    let (drawn, mottle, grain) =
        (canvas.fibres(rng, [12, 2], 0.75), canvas.mottle(rng, 4, 0.65), canvas.grain(rng));
    let (half_width, sway) = ((0.5 * canvas.bulk()).min(0.58), rng.within(0.12));
    canvas.coat(shade!(|p, marks, drawn, mottle, grain| {
        let aside =
            (p.x - sway * (p.y * p.y - 0.4)).abs() / half_width + 0.09 * mottle + 0.06 * drawn;
        let ends = smoothstep(0.97, 0.45, p.y.abs() + 0.05 * drawn.abs() + 0.12 * aside * aside);
        let lane = smoothstep(1.05, 0.3, aside);
        let verge =
            TRODDEN_DIRT.fade(bump(0.5, aside - 1.08) * (0.42 + 0.1 * mottle + 0.12 * grain));
        let worn = RUBBED
            .shade(1.0 + 0.1 * drawn)
            .lift(-0.004 * lane)
            .fade(lane * (0.7 + 0.14 * drawn + 0.14 * mottle + 0.06 * grain));
        verge.under(worn).under(TRODDEN_DIRT.lift(-0.005).fade(0.75 * marks)).fade(ends)
    }));
}

/// Dark, curved smears where heels have skidded, on ground dulled by many more.
pub(super) fn scuffs(canvas: &mut Canvas, rng: &mut Rng) {
    const LEATHER: Ink = Ink::new(0x26211d, 0.55);
    let (mut smears, mut marks, mut dulled) = (canvas.blank(), canvas.blank(), canvas.blank());
    let (lie, curve) = (rng.veer(Vec2::NEG_Y, 0.05), rng.sign());
    for (rank, middle) in rng.spaced(canvas.count(11), 0.62).into_iter().enumerate() {
        let (size, strength) = (1.0 / (1.0 + 0.2 * rank as f32), rng.range(0.45, 1.0));
        let (span, width) = (rng.veer(lie, 0.05) * (0.14 + 0.4 * size), 0.05 + 0.17 * size);
        let skid = Path::bow(middle - span, middle + span, curve * rng.range(0.02, 0.16));
        bundle(&mut marks, rng, &skid, (16.0 * size) as u32 + 2, width * 1.2);
        smears
            .smear(&skid.confined().radius(|t| width * (1.0 - 0.4 * t)), |t| strength * (1.0 - t));
        dulled.dab(middle, 0.36, 0.14);
    }
    let (mottle, grain) = (canvas.fibres(rng, [14, 7], 0.7), canvas.grain(rng));
    canvas.coat(shade!(|_, smears, marks, dulled, mottle, grain| {
        let rubbed_off =
            (0.65 * smears + 0.42 * marks + dulled) * (1.0 + 0.24 * mottle + 0.2 * grain);
        TRODDEN_DIRT.mix(LEATHER, rubbed_off * 1.3).lift(-0.002 * marks).fade(rubbed_off)
    }));
}

/// Two long scrapes from the feet of something heavy, with the dust it ploughed up.
pub(super) fn drag(canvas: &mut Canvas, rng: &mut Rng) {
    let (mut swept, mut pale, mut dark) = (canvas.blank(), canvas.blank(), canvas.blank());
    let (bend, gauge, width) =
        (rng.sign() * rng.range(0.03, 0.07), rng.range(0.24, 0.32), 0.12 * canvas.bulk().min(1.15));
    for side in [-gauge, gauge] {
        let end = vec2(side, -0.74 + rng.within(0.05));
        let track = Path::bow(vec2(side, 0.93), end, bend);
        bundle(&mut pale, rng, &track, canvas.count(14), width);
        bundle(&mut dark, rng, &track, canvas.count(7), width * 1.3);
        dark.line(&track.clone().radius(|t| 0.013 * spindle(t * t)), 0.9);
        swept.smear(&track.radius(|t| width * 2.0 * ramp(-0.1, 0.3, t)), |t| ramp(0.0, 0.5, t));
        swept.dab(end + vec2(0.0, 0.04), 0.14, 0.6);
    }
    let (judder, grain) = (canvas.fibres(rng, [8, 20], 0.7), canvas.grain(rng));
    canvas.coat(shade!(|_, swept, pale, dark, judder, grain| {
        let bite = 1.0 + 0.28 * judder + 0.14 * grain;
        TRODDEN_DIRT
            .fade(0.42 * swept * bite)
            .under(FRESH_STONE.lift(-0.004).fade(pale * bite))
            .under(TRODDEN_DIRT.shade(0.5).lift(-0.006).fade(0.85 * dark * bite))
    }));
}

/// Thin, bright scores at all angles.
pub(super) fn scratches(canvas: &mut Canvas, rng: &mut Rng) {
    const SCORED: Ink = Ink::new(0xaaa59b, 0.9);
    let (mut fresh, mut old) = (canvas.blank(), canvas.blank());
    let lies = [(); 3].map(|()| rng.direction());
    for index in 0..canvas.count(44) {
        let (lie, middle) = (rng.pick(&lies), rng.in_disc(0.66));
        let span = rng.veer(lie, 0.07) * rng.mostly_small(0.16, 0.7);
        let line = Path::bow(middle - span, middle + span, rng.bell(0.08)).confined();
        let (marks, radius) =
            (if index % 4 == 0 { &mut old } else { &mut fresh }, rng.mostly_small(0.0036, 0.01));
        marks.line(&line.radius(|t| radius * spindle(t * t)), rng.range(0.55, 1.0));
    }
    let (skips, grain) = (canvas.swell(rng, 12), canvas.grain(rng));
    canvas.coat(shade!(|_, fresh, old, skips, grain| {
        let bite = 1.0 + 0.2 * skips + 0.15 * grain;
        TRODDEN_DIRT
            .shade(0.6)
            .lift(-0.004)
            .fade(old * bite)
            .under(SCORED.lift(-0.004).fade(fresh * bite))
    }));
}

/// A hollow that feet have turned on until it shines, and shows the stone's veins.
pub(super) fn polish(canvas: &mut Canvas, rng: &mut Rng) {
    const GLOSS: Ink = Ink::new(0x8c8981, 0.14);
    const VEIN: Ink = Ink::new(0x5c574e, 0.14);
    let (mottle, pores) = (canvas.mottle(rng, 4, 0.58), canvas.mottle(rng, 42, 0.8));
    let (swirl, pivot, extent) =
        (Ripple::new(rng), rng.in_disc(0.15), (0.76 * canvas.bulk()).min(0.85));
    canvas.coat(shade!(|p, mottle, pores| {
        let out = length(vec2(p.x * 1.25 + 0.2 * p.y, p.y * 0.92)) / extent * (1.0 + 0.09 * mottle)
            + 0.5 * p.fence();
        let arcs = swirl.at(p.distance(pivot) * 55.0, (p.x + p.y) * 2.0);
        let smooth = smoothstep(1.0, 0.55, out + 0.05 * pores * out);
        let veins = ramp(0.09, 0.0, zigzag(p.x * 1.3 + p.y * 0.9 + 0.3 * mottle));
        let gloss = RUBBED
            .shade(0.75)
            .mix(GLOSS, smoothstep(0.9, 0.2, out))
            .mix(VEIN, 0.55 * veins * veins);
        let rim = TRODDEN_DIRT.fade(bump(0.25, out - 0.92) * (0.2 + 0.09 * pores + 0.09 * mottle));
        let pits = TRODDEN_DIRT.fade(0.5 * ramp(1.9, 2.6, pores + out * 0.5) * smooth);
        rim.under(gloss.shade(1.0 + 0.025 * arcs).lift(-0.004 * smooth).fade(0.88 * smooth))
            .under(pits)
    }));
}
