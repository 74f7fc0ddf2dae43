//! Boot prints. The way of travel is up the picture.

use super::scuffs::bundle;
use crate::decals::inks::absorbed;
use crate::decals::liquid::spatter;
use crate::decals::mottling::speckle;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("boot-cluster", Behaviour::TRACK, cluster),
    Painter::new("mud-track", Behaviour::TRACK, mud_track),
];

/// The area within `margin` of a boot.
fn boot_area(frame: Frame, half_length: f32, margin: f32) -> Area {
    frame.area(half_length * 0.8, half_length * 0.42 + margin)
}

/// The depth inside a heel and a sole. `side` is -1 for a left foot and 1 for a right.
#[inline(always)]
pub(super) fn boot_depth(at: Vec2, half_length: f32, side: f32) -> f32 {
    // In half lengths, from -1 at the back of the heel to 1 at the toe.
    const HEEL_MIDDLE: f32 = -0.72;
    const HEEL_FRONT: f32 = -0.38;
    const HEEL_RADIUS: f32 = 0.28;
    const SOLE_BACK: f32 = -0.26;
    const SOLE_MIDDLE: f32 = 0.3;
    const SOLE_HALF_LENGTH: f32 = 0.7;
    let along = at.x * (1.0 / half_length);
    let across = at.y * (side / half_length);

    // The sole widens, and turns in towards the big toe.
    let turned_in = across + 0.12 * along * along - 0.03;
    let sole_half_width = 0.34 + 0.07 * along;
    let in_oval = vec2((along - SOLE_MIDDLE) / SOLE_HALF_LENGTH, turned_in / sole_half_width);
    let sole = (1.0 - length(in_oval)) * 0.4;
    let heel = HEEL_RADIUS - length(vec2(positive(HEEL_MIDDLE - along), across));
    sole.min(along - SOLE_BACK).max(heel.min(HEEL_FRONT - along)) * half_length
}

/// Where people stood about: parts of hobnailed prints, facing every way, on trampled dirt.
fn cluster(canvas: &mut Canvas, rng: &mut Rng) {
    const GRIME: Ink = Ink::new(0x4b453b, 0.9);
    const CAKED: Ink = Ink::new(0x29251f, 0.8);
    const PRINTS: u32 = 11;
    const SPREAD: f32 = 0.64;
    let mut dirt = canvas.empty_coverage();
    let mut trampled = canvas.empty_coverage();
    let mottle = canvas.fractal_noise(rng, 9, 0.8);
    let grain = canvas.sandy_noise(rng);
    for at in rng.spaced(canvas.count(PRINTS), SPREAD) {
        let frame = Frame::new(at, rng.veer(Vec2::NEG_Y, 0.22));
        tread(&mut dirt, rng, frame, &mottle);
        trampled.dab(at * 0.9, 0.4, 0.07);
    }
    let marked = canvas.field(shade!(|_, dirt, trampled| dirt + trampled));
    canvas.fill_where(
        &marked,
        shade!(|_, dirt, trampled, mottle, grain| {
            let dirt = dirt * (1.0 + 0.25 * mottle);
            let amount = 0.5 * dirt + 0.7 * speckle(0.85 * dirt, grain) * min(0.4 + dirt, 1.2);
            let crumbs =
                smoothstep(2.0, 2.8, 0.7 * grain + 0.8 * mottle) * ramp(0.0, 0.1, trampled);
            let amount =
                amount + trampled * positive(0.6 + 0.4 * mottle + 0.2 * grain) + 0.6 * crumbs;
            GRIME.mix(CAKED, amount * 1.3 - 0.1).lift(0.002).fade(absorbed(amount * 1.1))
        }),
    );
}

/// Adds the dirt that one boot left, where its weight fell. Its nails and rim print most.
fn tread(dirt: &mut Field, rng: &mut Rng, frame: Frame, mottle: &Field) {
    const HALF_LENGTH: [f32; 2] = [0.25, 0.3];
    const WEIGHT: [f32; 2] = [0.35, 1.0];
    let half_length = rng.range(HALF_LENGTH[0], HALF_LENGTH[1]);
    let (side, weight) = (rng.sign(), rng.range(WEIGHT[0], WEIGHT[1]));
    let lean = vec2(rng.within(2.6), rng.within(5.0));
    let (contact, pitch) = (ValueNoise::new(rng), rng.range(1.1, 1.5));
    let slid = rng.mostly_small(0.0, 1.0);
    dirt.add(
        boot_area(frame, half_length, 0.03),
        shade!(|p, mottle| {
            let at = frame.local(p);
            let depth = boot_depth(at, half_length, side) + 0.003 * mottle;
            let uneven = contact.at(at.x * 8.0, at.y * (12.0 + 50.0 * slid));
            let arch = 0.25 * bump(0.1, at.x + 0.05);
            let pressure = 0.85 + at.dot(lean) + 0.2 * uneven + 0.17 * mottle - arch;
            let nails = hobnails(at * pitch + 0.006 * uneven)
                * ramp(-1.0, 0.3, uneven + mottle)
                * ramp(0.008, 0.018, depth);
            let welt = bump(0.012, depth - 0.006);
            let pattern = 0.4 + 0.75 * nails * (1.0 - slid) + 0.5 * welt;
            weight * pattern * smoothstep(0.1, 1.0, pressure) * ramp(-0.004, 0.006, depth)
        }),
    );
}

/// The coverage of round nail heads in staggered rows.
#[inline(always)]
fn hobnails(at: Vec2) -> f32 {
    const NAILS_PER_UNIT: f32 = 19.0;
    let row = at.x * NAILS_PER_UNIT;
    let column = at.y * NAILS_PER_UNIT + (row + 0.5).floor() * 0.5;
    ramp(0.33, 0.2, length(vec2(distance_to_integer(row), distance_to_integer(column))))
}

/// A stride of wet, muddy prints, with the smears and clods that came in with them.
fn mud_track(canvas: &mut Canvas, rng: &mut Rng) {
    const STEPS: u32 = 4;
    const HALF_LENGTH: f32 = 0.27;
    const SPLASHES: u32 = 24;
    let mut prints = canvas.empty_depths();
    let mut clods = canvas.empty_depths();
    let mut smears = canvas.empty_coverage();
    let mut side = rng.sign();
    for step in 0..STEPS {
        let foot = footfall(rng, step as f32 / (STEPS - 1) as f32, side);
        let area = boot_area(foot, HALF_LENGTH, 0.06);
        prints.raise(area, shade!(|p| boot_depth(foot.local(p), HALF_LENGTH, side)));
        slip(canvas, rng, &mut smears, foot);
        shed_clods(canvas, rng, &mut clods, foot);
        side = -side;
    }
    spatter(&mut clods, rng, canvas.count(SPLASHES), [0.2, 0.6], 0.016);
    paint_mud(canvas, rng, &prints, &clods, &smears);
}

/// Where a foot lands, a share of the way along the track.
fn footfall(rng: &mut Rng, share: f32, side: f32) -> Frame {
    const HALF_TRACK: f32 = 0.62;
    const STRADDLE: [f32; 2] = [0.17, 0.22];
    /// In turns.
    const TOE_OUT: [f32; 2] = [0.005, 0.035];
    let x = side * rng.range(STRADDLE[0], STRADDLE[1]);
    let y = lerp(HALF_TRACK, -HALF_TRACK, share);
    Frame::new(vec2(x, y), turn(-0.25 + side * rng.range(TOE_OUT[0], TOE_OUT[1])))
}

/// Streaks along a foot, in a film that lies towards the middle of the track.
fn slip(canvas: &Canvas, rng: &mut Rng, smears: &mut Field, foot: Frame) {
    const STREAKS: u32 = 5;
    const HALF_LENGTH: f32 = 0.3;
    const HALF_WIDTH: f32 = 0.18;
    const FILM_RADIUS: f32 = 0.42;
    let heel = foot.place(-HALF_LENGTH, 0.0);
    let toe = foot.place(HALF_LENGTH, 0.0);
    let guide = Path::bow(heel, toe, rng.within(0.05));
    bundle(smears, rng, &guide, canvas.count(STREAKS), HALF_WIDTH);
    smears.dab(foot.origin * vec2(0.7, 0.85), FILM_RADIUS, 0.7 * canvas.width_scale());
}

fn shed_clods(canvas: &Canvas, rng: &mut Rng, clods: &mut Field, foot: Frame) {
    const CLODS: u32 = 12;
    const RADIUS: [f32; 2] = [0.002, 0.024];
    for _ in 0..canvas.count(CLODS) {
        let at = foot.place(rng.within(0.28), rng.bell(0.3));
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        clods.merge_drop(at, radius, 0.02, 0.02);
    }
}

/// Mud is wettest where it was squeezed to a print's edge, and dries along the track.
fn paint_mud(canvas: &mut Canvas, rng: &mut Rng, prints: &Field, clods: &Field, smears: &Field) {
    const WET: Ink = Ink::new(0x362c21, 0.4);
    const DRY: Ink = Ink::new(0x6a5d4b, 0.95);
    const OPACITY: f32 = 0.94;
    let mottle = canvas.fractal_noise(rng, 10, 0.82);
    let grain = canvas.sandy_noise(rng);
    let marked =
        canvas.field(shade!(|_, prints, clods, smears| max(smears, max(prints, clods) + 0.04)));
    canvas.fill_where(
        &marked,
        shade!(|p, prints, clods, smears, mottle, grain| {
            let squeezed = ramp(0.03, 0.006, prints);
            let nails = hobnails(vec2(p.y, p.x) * 1.3) * (1.0 - squeezed);
            let load =
                0.66 + 0.2 * p.y + 0.12 * p.x + 0.2 * squeezed + 0.22 * mottle - 0.35 * nails;
            let sole = ramp(-0.004, 0.006, prints + 0.005 * mottle + 0.0015 * grain);
            let clod = p.inside(clods + 0.006 * mottle + 0.002 * grain - 0.004);
            let thick = max(sole * (0.22 + 0.78 * speckle(load, grain)), clod);
            let mud = DRY.mix(WET, load + 0.2 + 0.1 * grain).lift(0.003 + 0.003 * load);
            let film = DRY
                .mix(WET, 0.3 + smears * 0.4)
                .fade(0.25 * smears + 0.6 * speckle(smears * (0.4 + 0.22 * mottle), grain));
            film.under(mud.fade(OPACITY * thick))
        }),
    );
}
