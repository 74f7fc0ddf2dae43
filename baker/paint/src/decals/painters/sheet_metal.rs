//! Sheet metal that has been struck, scraped, shot or torn.

use crate::decals::deposit::margin;
use crate::decals::fracture::spindle;
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::Habit;

const HOLED: Behaviour = Behaviour { opacity: [1.0, 1.0], ..ON_METAL };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("dents", Behaviour { darkens: true, gentle: true, ..ON_METAL }, dents),
    Painter::new(
        "metal-scrapes",
        Behaviour { habit: Habit::Low, gentle: true, ..ON_METAL },
        scrapes,
    ),
    Painter::new("bullet-holes", HOLED, holes),
    Painter::new("claw-rents", Behaviour { habit: Habit::Handmade, ..HOLED }, rents),
];

/// On a stain this changes nothing, which leaves only the relief.
const UNCHANGED: Ink = Ink::new(0x767676, 0.45);

/// Coordinates whose x axis curves.
#[inline(always)]
fn bent(at: Vec2, bend: f32) -> Vec2 {
    vec2(at.x, at.y + bend * at.x * at.x)
}

/// Glancing blows that creased the sheet, and scraped off the paint along each crease.
fn dents(canvas: &mut Canvas, rng: &mut Rng) {
    const BLOWS: u32 = 4;
    let [mut hollow, mut struck] = [(); 2].map(|()| canvas.empty_coverage());
    let ([broad, mid, fine], buckles) = (grain(canvas, rng), canvas.angular_noise(rng, 6.0, 0.35));
    let heading = rng.direction();
    for (index, at) in rng.spaced(BLOWS, 0.66).into_iter().enumerate() {
        let radius = canvas.width_scale() * rng.range(0.7, 0.8) / (1.0 + 0.4 * index as f32);
        let (frame, bend) = (Frame::new(at, rng.veer(heading, 0.07)), rng.within(0.25));
        let (area, teeth) = (frame.area(radius, radius * 0.7), ValueNoise::new(rng));
        hollow.add(
            area,
            shade!(|p, buckles| {
                let at = bent(frame.local(p) / radius, bend);
                let flank = ramp(0.45, 0.0, at.y.abs() * (1.0 + 0.12 * buckles));
                radius * flank * flank * bump(1.0, at.x)
            }),
        );
        struck.raise(
            area,
            shade!(|p| {
                let at = bent(frame.local(p) / radius, bend);
                let scores = teeth.at(at.x * 4.0, at.y * radius * 120.0);
                ramp(0.95, 0.0, length(at * vec2(1.0, 3.2))) * (1.0 + 0.32 * scores)
            }),
        );
    }
    let scored = scratches(canvas, rng, 70, heading, 0.05);
    canvas.fill(shade!(|p, hollow, struck, scored, buckles, broad, mid, fine| {
        let dirt = hollow.sqrt() * (0.5 + 0.14 * broad + 0.14 * mid + 0.14 * fine);
        let chip = struck * (0.72 + 0.14 * buckles + 0.2 * mid + 0.12 * fine);
        let steel =
            rust(0.8 + 0.15 * fine).mix(BRIGHT_STEEL, 0.5 * ramp(0.55, 0.9, chip + 0.1 * fine));
        let scuffed =
            UNCHANGED.mix(GREASE, dirt).mix(PRIMER, 0.6 * scored * saturate(hollow * 20.0));
        let face = scuffed.mix(PRIMER.mix(steel, ramp(0.33, 0.42, chip)), ramp(0.28, 0.36, chip));
        face.fade(ramp(0.0, 0.004, hollow) * margin(p)).lift(-min(0.13 * hollow, 0.19))
    }));
}

/// Bundles of bright scores where something heavy was dragged past, and juddered.
fn scrapes(canvas: &mut Canvas, rng: &mut Rng) {
    const DRAGS: u32 = 7;
    let [broad, mid, fine] = grain(canvas, rng);
    for drag in 0..canvas.count(DRAGS) {
        let frame = Frame::new(vec2(rng.within(0.12), rng.within(0.42)), rng.veer(Vec2::X, 0.045));
        let (half, width) =
            (rng.range(0.6, 0.85), rng.range(0.26, 0.34) / (1.0 + 1.1 * drag as f32));
        let (teeth, bend, way) = (ValueNoise::new(rng), rng.within(0.14), rng.sign());
        canvas.stamp(
            frame.area(half, width * 1.5 + 0.12),
            shade!(|p, broad, mid, fine| {
                let at = frame.local(p);
                let (along, across) = (way * at.x / half, at.y + bend * at.x * at.x);
                let scores = 0.7 * teeth.at(across * 130.0, along * 2.6)
                    + 0.6 * teeth.at(across * 32.0, along + 9.0);
                let force = ramp(-1.0, -0.8, along + 0.06 * scores)
                    * ramp(1.0, -0.5, along)
                    * bump(width * 1.5, across);
                let bite = force * (0.3 + 0.36 * scores + 0.16 * mid + 0.14 * fine + 0.14 * broad);
                let steel = DARK_STEEL.mix(
                    BRIGHT_STEEL,
                    0.42 + 0.25 * teeth.at(across * 140.0, along * 4.0 + 30.0) + 0.1 * fine,
                );
                let cut = PRIMER
                    .mix(steel, ramp(0.3, 0.45, bite))
                    .mix(rust(0.7), ramp(0.8, 1.8, mid - broad) * 0.8);
                let rubbed = GREASE.fade(force * (0.3 - 0.2 * scores + 0.12 * mid + 0.1 * fine));
                rubbed.under(cut.lift(-0.001).fade(0.9 * ramp(0.2, 0.5, bite))).fade(margin(p))
            }),
        );
    }
}

/// Holes in dimples, each in a ring of bare steel from which the paint has sprung.
fn holes(canvas: &mut Canvas, rng: &mut Rng) {
    const SHOTS: u32 = 9;
    let [broad, mid, fine] = grain(canvas, rng);
    for at in rng.spaced(canvas.count(SHOTS), 0.72) {
        let (radius, frame) =
            (rng.range(0.028, 0.058), Frame::new(at + rng.in_disc(0.06), rng.direction()));
        let flakes = [(); 2].map(|()| {
            let (centre, size) =
                (frame.origin + rng.in_disc(radius * 0.8), radius * rng.range(2.0, 3.8));
            Shard::new(rng, centre, size)
        });
        let slant = rng.range(0.55, 1.0);
        canvas.stamp(
            Area::around(frame.origin, radius * 8.0),
            shade!(|p, broad, mid, fine| {
                let out =
                    length(frame.local(p) * vec2(slant, 1.0)) / radius + 0.1 * mid + 0.08 * broad;
                let sprung =
                    max(flakes[0].depth(p), flakes[1].depth(p)) + 0.008 * mid + 0.002 * fine;
                let dimple = ramp(3.6, 0.8, out);
                let steel = STEEL
                    .brightness(1.35 + 0.25 * fine)
                    .mix(rust(0.6 + 0.1 * fine), 0.25 + 0.2 * broad + 0.25 * mid);
                let wiped = steel
                    .mix(DARK_STEEL, ramp(2.2, 1.3, out + 0.15 * mid))
                    .mix(BRIGHT_STEEL, bump(0.22, out - 1.12) * (0.2 + 0.25 * mid));
                let bared =
                    PRIMER.mix(wiped, p.inside(sprung - 0.012 * positive(mid * 0.5 - broad)));
                let face = sooted(ramp(4.8, 1.0, out) * (0.3 + 0.1 * mid), fine)
                    .under(bared.fade(p.inside(sprung)));
                let petals = DARK_STEEL.mix(VOID, ramp(1.0, 0.55, out + 0.1 * fine));
                let holed = face.under(petals.fade(ramp(1.1, 0.95, out)));
                holed.lift(-0.002 - 0.9 * radius * dimple * dimple * dimple).fade(margin(p))
            }),
        );
    }
    tarnish(canvas, rng, 1.0);
}

/// Four talons dragged through a panel, which rolled the edges back.
fn rents(canvas: &mut Canvas, rng: &mut Rng) {
    const TALONS: [(f32, f32); 4] = [(-0.42, 0.6), (-0.15, 0.82), (0.13, 0.78), (0.38, 0.52)];
    let (swipe, bend) = (Frame::new(Vec2::ZERO, rng.veer(turn(0.19), 0.03)), rng.range(0.04, 0.09));
    let (mut gash, mut scored, size) =
        (canvas.empty_depths(), canvas.empty_coverage(), canvas.width_scale());
    for (across, half) in TALONS {
        let [from, to] = [(-half, 0.8), (half, 1.1)]
            .map(|(along, fan)| swipe.place(along + rng.within(0.08), across * fan));
        let radius = size * half * rng.range(0.06, 0.085);
        let path = Path::bow(from, to, bend)
            .radius(|t| radius * spindle(t) * (1.3 - t) * rng.range(0.7, 1.2) - 0.004);
        gash.stroke_angular(&path, 0.14);
        for _ in 0..5 {
            let shift = rng.in_disc(0.08);
            let score =
                Path::bow(from.lerp(to, rng.range(0.0, 0.1)) + shift, to + shift * 1.3, bend)
                    .confined();
            scored.line(&score.radius(|t| 0.003 * spindle(t)), rng.range(0.3, 0.8));
        }
    }
    let [broad, mid, fine] = grain(canvas, rng);
    canvas.fill(shade!(|p, gash, scored, broad, mid, fine| {
        let depth = gash + 0.004 * mid;
        let roll = 0.018 + 0.007 * broad;
        let lip = bump(roll, depth + roll * 0.6);
        let dirt = GREASE.lift(-0.01).fade(halo(0.13, depth) * (0.8 + 0.2 * mid));
        let flaked = PRIMER
            .brightness(0.9 + 0.1 * fine)
            .fade(p.inside(min(gash + 0.1, gash + 0.012 - 0.014 * broad + 0.016 * mid)));
        let steel = DARK_STEEL
            .mix(BRIGHT_STEEL, lip * (0.45 + 0.25 * mid + 0.15 * fine))
            .lift(0.012 * lip * (1.0 + 0.3 * mid));
        let dark = VOID
            .mix(DARK_STEEL, ramp(0.035, 0.0, depth) * (0.8 + 0.35 * mid + 0.2 * fine))
            .lift(-0.01)
            .fade(p.inside(depth));
        let scratch = BRIGHT_STEEL.fade(scored * (0.7 + 0.3 * mid));
        dirt.under(scratch)
            .under(flaked)
            .under(steel.fade(lip * (2.0 + 1.2 * broad + 0.8 * mid)))
            .under(dark)
            .fade(margin(p))
    }));
    tarnish(canvas, rng, 1.0);
}
