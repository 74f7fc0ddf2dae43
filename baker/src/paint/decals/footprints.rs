//! Boot prints. The way of travel is up the picture.

use super::liquid::spatter;
use super::wear::bundle;
use crate::paint::kit::*;

/// Joins a heel and a sole to a field of depths. `side` is -1 for a left foot and 1 for a right.
fn boot(depths: &mut Field, frame: Frame, half_length: f32, side: f32) {
    depths.raise(
        frame.area(half_length * 0.8, half_length * 0.42 + 0.06),
        shade!(|p| boot_depth(frame.local(p), half_length, side)),
    );
}

#[inline(always)]
fn boot_depth(at: Vec2, half_length: f32, side: f32) -> f32 {
    let (along, across) = (at.x * (1.0 / half_length), at.y * (side / half_length));
    // The sole turns in towards the big toe.
    let sole =
        (1.0 - length(vec2(
            (along - 0.3) / 0.7,
            (across + 0.12 * along * along - 0.03) / (0.34 + 0.07 * along),
        ))) * 0.4;
    let heel = 0.28 - length(vec2(positive(-0.72 - along), across));
    sole.min(along + 0.26).max(heel.min(-0.38 - along)) * half_length
}

/// Where people stood about: hobnailed prints, facing every way.
pub(super) fn cluster(canvas: &mut Canvas, rng: &mut Rng) {
    const GRIME: Ink = Ink::new(0x35312b, 0.9);
    const NAIL: Ink = Ink::new(0x1d1b19, 0.8);
    const HALF_LENGTH: f32 = 0.29;
    let (mottle, grain) = (canvas.mottle(rng, 7, 0.7), canvas.grain(rng));
    for at in rng.spaced(canvas.count(10), 0.66) {
        let (frame, side) = (Frame::new(at, rng.veer(Vec2::NEG_Y, 0.2)), rng.sign());
        let (weight, lean) = (rng.range(0.4, 0.8), rng.in_disc(1.8));
        canvas.stamp(
            frame.area(HALF_LENGTH * 0.8, HALF_LENGTH * 0.42 + 0.03),
            shade!(|p, mottle, grain| {
                let at = frame.local(p);
                let depth = boot_depth(at, HALF_LENGTH, side) + 0.002 * grain + 0.002 * mottle;
                let pressure = weight
                    * (0.65
                        + at.dot(lean)
                        + 0.22 * mottle
                        + 0.14 * grain
                        + 0.5 * ramp(0.025, 0.0, depth));
                let nail = length(vec2(
                    zigzag(at.x * 19.0),
                    zigzag(at.y * 19.0 + (at.x * 19.0 + 0.5).floor() * 0.5),
                ));
                let print = GRIME
                    .fade(pressure)
                    .under(NAIL.fade(ramp(0.33, 0.2, nail) * ramp(0.008, 0.02, depth) * pressure));
                print.lift(-0.002).fade(p.inside(depth))
            }),
        );
    }
}

/// A stride of wet, muddy prints, with the smears and clods that came in with them.
pub(super) fn mud_track(canvas: &mut Canvas, rng: &mut Rng) {
    const WET: Ink = Ink::new(0x382a1b, 0.4);
    const DRY: Ink = Ink::new(0x6b5a43, 0.95);
    const STEPS: u32 = 4;
    let (mut prints, mut clods, mut smears) = (canvas.void(), canvas.void(), canvas.blank());
    let mut side = rng.sign();
    for step in 0..STEPS {
        let at =
            vec2(side * rng.range(0.17, 0.22), lerp(0.62, -0.62, step as f32 / (STEPS - 1) as f32));
        let frame = Frame::new(at, turn(-0.25 + side * rng.range(0.005, 0.035)));
        boot(&mut prints, frame, 0.27, side);
        let slip = Path::bow(frame.place(-0.3, 0.0), frame.place(0.3, 0.0), rng.within(0.05));
        bundle(&mut smears, rng, &slip, canvas.count(5), 0.18);
        smears.dab(at * vec2(0.7, 0.85), 0.42, 0.7 * canvas.bulk());
        for _ in 0..canvas.count(12) {
            clods.pool(
                frame.place(rng.within(0.28), rng.bell(0.3)),
                rng.mostly_small(0.006, 0.03),
                0.02,
                0.02,
            );
        }
        side = -side;
    }
    spatter(&mut clods, rng, canvas.count(10), [0.2, 0.6], 0.016);
    let (mottle, grain) = (canvas.mottle(rng, 11, 0.7), canvas.grain(rng));
    canvas.coat(shade!(|p, prints, clods, smears, mottle, grain| {
        let depth = (prints + 0.007 * mottle).max(clods + 0.003 * mottle) + 0.0015 * grain;
        let squeezed = ramp(0.035, 0.008, depth);
        let mud = DRY.mix(WET, 0.6 + 0.35 * squeezed + 0.26 * mottle + 0.15 * p.y);
        let film = DRY.mix(WET, smears * 0.5).fade(smears * (0.75 + 0.36 * mottle + 0.15 * grain));
        film.under(mud.lift(0.003 + 0.004 * squeezed + 0.001 * mottle).fade(0.94 * p.inside(depth)))
    }));
}
