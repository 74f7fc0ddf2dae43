//! Marks left by things that slid: heels, furniture and grit.

use crate::decals::fracture::{FRESH_STONE, spindle};
use crate::decals::inks::TRODDEN_DIRT;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("scuff-mark", Behaviour::WEAR, scuffs),
    Painter::new("drag-mark", Behaviour::WEAR, drag),
    Painter::new("scratches", Behaviour::SCRATCH, scratches),
];

/// Draws `count` fine lines beside a guide, within `half_width` of it.
pub(super) fn bundle(marks: &mut Field, rng: &mut Rng, guide: &Path, count: u32, half_width: f32) {
    const KNOTS: u32 = 8;
    const RADIUS: [f32; 2] = [0.0025, 0.008];
    for _ in 0..count {
        let offset = rng.bell(half_width);
        let start = rng.range(0.0, 0.35);
        let end = rng.range(0.6, 1.0);
        let line = Path::through((0..=KNOTS).map(|knot| {
            let (knot, heading) = guide.at(lerp(start, end, knot as f32 / KNOTS as f32));
            knot.at + heading.perp() * offset
        }));
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        let strength = rng.range(0.45, 1.0);
        marks.line(&line.confined().radius(|t| radius * spindle(t)), strength);
    }
}

/// Dark, curved smears where heels have skidded, on ground dulled by many more.
fn scuffs(canvas: &mut Canvas, rng: &mut Rng) {
    const LEATHER: Ink = Ink::new(0x26211d, 0.55);
    const SKIDS: u32 = 11;
    const SPREAD: f32 = 0.62;
    /// How quickly the skids get smaller from the middle outwards.
    const DWINDLING: f32 = 0.2;
    const BEND: [f32; 2] = [0.02, 0.16];
    const DULLED_RADIUS: f32 = 0.36;
    const DULLED_OPACITY: f32 = 0.14;
    let mut smears = canvas.empty_coverage();
    let mut marks = canvas.empty_coverage();
    let mut dulled = canvas.empty_coverage();
    let lie = rng.veer(Vec2::NEG_Y, 0.05);
    let side = rng.sign();
    for (rank, middle) in rng.spaced(canvas.count(SKIDS), SPREAD).into_iter().enumerate() {
        let size = 1.0 / (1.0 + DWINDLING * rank as f32);
        let half_length = 0.14 + 0.4 * size;
        let width = 0.05 + 0.17 * size;
        let lines = (16.0 * size) as u32 + 2;

        let strength = rng.range(0.45, 1.0);
        let span = rng.veer(lie, 0.05) * half_length;
        let skid = Path::bow(middle - span, middle + span, side * rng.range(BEND[0], BEND[1]));
        bundle(&mut marks, rng, &skid, lines, width * 1.2);
        let smear = skid.confined().radius(|t| width * (1.0 - 0.4 * t));
        smears.smear(&smear, |t| strength * (1.0 - t));
        dulled.dab(middle, DULLED_RADIUS, DULLED_OPACITY);
    }
    let mottle = canvas.stretched_noise(rng, [14, 7], 0.7);
    let grain = canvas.sandy_noise(rng);
    canvas.fill(shade!(|_, smears, marks, dulled, mottle, grain| {
        let bite = 1.0 + 0.3 * mottle + 0.3 * grain;
        let rubbed_off = (0.65 * smears + 0.42 * marks + dulled) * bite;
        TRODDEN_DIRT.mix(LEATHER, rubbed_off * 1.3).lift(-0.002 * marks).fade(rubbed_off)
    }));
}

/// Two long scrapes from the feet of something heavy, with the dust it ploughed up.
fn drag(canvas: &mut Canvas, rng: &mut Rng) {
    const START_Y: f32 = 0.93;
    const END_Y: f32 = -0.74;
    const BEND: [f32; 2] = [0.03, 0.07];
    const HALF_GAUGE: [f32; 2] = [0.24, 0.32];
    const HALF_WIDTH: f32 = 0.12;
    const PALE_LINES: u32 = 14;
    const DARK_LINES: u32 = 7;
    const GROOVE_RADIUS: f32 = 0.013;
    const HEAP_RADIUS: f32 = 0.14;
    let mut swept = canvas.empty_coverage();
    let mut pale = canvas.empty_coverage();
    let mut dark = canvas.empty_coverage();
    let bend = rng.sign() * rng.range(BEND[0], BEND[1]);
    let half_gauge = rng.range(HALF_GAUGE[0], HALF_GAUGE[1]);
    let half_width = HALF_WIDTH * canvas.width_scale().min(1.15);
    for x in [-half_gauge, half_gauge] {
        let end = vec2(x, END_Y + rng.within(0.05));
        let track = Path::bow(vec2(x, START_Y), end, bend);
        bundle(&mut pale, rng, &track, canvas.count(PALE_LINES), half_width);
        bundle(&mut dark, rng, &track, canvas.count(DARK_LINES), half_width * 1.3);
        let groove = track.clone().radius(|t| GROOVE_RADIUS * spindle(t * t));
        dark.line(&groove, 0.9);
        let wake = track.radius(|t| half_width * 2.0 * ramp(-0.1, 0.3, t));
        swept.smear(&wake, |t| ramp(0.0, 0.5, t));
        swept.dab(end + vec2(0.0, 0.04), HEAP_RADIUS, 0.6);
    }
    let judder = canvas.stretched_noise(rng, [8, 20], 0.7);
    let grain = canvas.sandy_noise(rng);
    let marked = canvas.field(shade!(|_, swept, pale, dark| swept + pale + dark));
    canvas.fill_where(
        &marked,
        shade!(|_, swept, pale, dark, judder, grain| {
            let bite = 0.85 + 0.34 * judder + 0.3 * grain;
            let dust = TRODDEN_DIRT.fade(0.42 * swept * bite);
            let scrapes = FRESH_STONE.lift(-0.004).fade(pale * bite);
            let grooves = TRODDEN_DIRT.brightness(0.5).lift(-0.006).fade(0.85 * dark * bite);
            dust.under(scrapes).under(grooves)
        }),
    );
}

/// Thin, bright scores at all angles, among a few old ones that have filled with dirt.
fn scratches(canvas: &mut Canvas, rng: &mut Rng) {
    const SCORED: Ink = Ink::new(0xaaa59b, 0.9);
    const SCRATCHES: u32 = 110;
    const OLD_EVERY: u32 = 4;
    const DIRECTIONS: usize = 3;
    const SPREAD: f32 = 0.66;
    const HALF_LENGTH: [f32; 2] = [0.04, 0.7];
    const RADIUS: [f32; 2] = [0.0016, 0.006];
    const DEPTH: f32 = 0.003;
    let mut fresh = canvas.empty_coverage();
    let mut old = canvas.empty_coverage();
    let lies = [(); DIRECTIONS].map(|()| rng.direction());
    for index in 0..canvas.count(SCRATCHES) {
        let lie = rng.pick(&lies);
        let middle = rng.in_disc(SPREAD);
        let span = rng.veer(lie, 0.04) * rng.mostly_small(HALF_LENGTH[0], HALF_LENGTH[1]);
        let line = Path::bow(middle - span, middle + span, rng.bell(0.08)).confined();
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        let strength = rng.range(0.35, 1.0);
        let marks = if index % OLD_EVERY == 0 { &mut old } else { &mut fresh };
        marks.line(&line.radius(|t| radius * spindle(t * t)), strength);
    }
    let skips = canvas.smooth_noise(rng, 12);
    let grain = canvas.sandy_noise(rng);
    let marked = canvas.field(shade!(|_, fresh, old| fresh + old));
    canvas.fill_where(
        &marked,
        shade!(|_, fresh, old, skips, grain| {
            let bite = 0.8 + 0.35 * skips + 0.35 * grain;
            let dirty = TRODDEN_DIRT.brightness(0.6).lift(-DEPTH).fade(old * bite);
            let bright = SCORED.lift(-DEPTH).fade(fresh * bite);
            dirty.under(bright)
        }),
    );
}
