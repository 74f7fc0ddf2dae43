//! The marks of hot work: welding, heating, grinding and cutting.

use crate::decals::deposit::margin;
use crate::decals::hardware::bead;
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit, Substances};

const SEAM: Behaviour = Behaviour { habit: Habit::Square, opacity: [0.9, 1.0], ..ON_METAL };
const SPATTER: Behaviour =
    Behaviour { cause: Cause::Machine, substances: Substances::HARD, ..Behaviour::ASH };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("weld-seam", SEAM, seam),
    Painter::new("weld-spatter", SPATTER, spatter),
    Painter::new("heat-tint", Behaviour { cause: Cause::Machine, ..ON_METAL }, tint),
    Painter::new("grinder-marks", ON_METAL, ground),
];

/// One run of weld: a bead of frozen ripples in its band of temper colours.
#[derive(Clone, Copy)]
pub(super) struct Weld {
    pub frame: Frame,
    pub half_length: f32,
    pub radius: f32,
    /// From 0, only smoke beside it, to 1, clean temper colours.
    pub colours: f32,
}

impl Weld {
    pub(super) fn run(self, canvas: &mut Canvas, rng: &mut Rng, mid: &Field, fine: &Field) {
        /// How far the heat spreads, in radii.
        const HEAT: f32 = 4.2;
        let (Self { frame, half_length, radius, colours }, hand) = (self, ValueNoise::new(rng));
        canvas.stamp(
            frame.area(half_length, radius * HEAT * 1.4),
            shade!(|p, mid, fine| {
                let at = frame.local(p);
                let along = at.x / radius;
                let (slow, quick) = (hand.at(along * 0.25, 0.0), hand.at(along * 0.9, 7.0));
                let across = (at.y / radius + 0.1 * hand.at(along * 0.4, 3.0))
                    / (1.0 + 0.1 * slow + 0.05 * quick);
                let out = length(vec2(positive(at.x.abs() - half_length) / radius, across));
                let heat = ramp(
                    HEAT,
                    0.8,
                    out * (1.0 + 0.07 * mid + 0.1 * hand.at(along * 0.3, 20.0 + at.y.signum()))
                        + 0.07 * fine,
                );
                let zone = tempered(heat * heat.sqrt()).brightness(0.9 + 0.12 * fine).fade(colours);
                let smoke = sooted(
                    (0.8 - 0.5 * colours) * heat * heat * positive(0.8 + 0.35 * mid + 0.3 * slow),
                    fine,
                );

                let ripple = fraction((along + 0.75 * across * across) * 1.9 + 0.6 * quick);
                let crest = ramp(0.0, 0.25, ripple) * ramp(1.1, 0.25, ripple);
                let depth = 1.0 - out + 0.08 * crest + 0.02 * fine;
                let metal = DARK_STEEL.mix(
                    BRIGHT_STEEL,
                    (0.08 + (0.36 + 0.08 * quick) * crest + 0.08 * fine + 0.07 * mid)
                        * ramp(-0.1, 0.7, depth),
                );
                let dome = shoulder(depth, 1.0) * (0.4 + 0.09 * crest);
                let bead =
                    metal.mix(tempered(0.3), 0.22 + 0.15 * slow + 0.1 * mid).lift(radius * dome);
                let toe = CARBON.fade(0.7 * bump(0.3, depth));
                zone.under(smoke)
                    .under(toe)
                    .under(bead.fade(p.inside(depth * radius)))
                    .fade(margin(p))
            }),
        );
    }
}

/// A butt joint welded in two runs.
fn seam(canvas: &mut Canvas, rng: &mut Rng) {
    const DROPS: u32 = 60;
    let [broad, mid, fine] = grain(canvas, rng);
    let (line, radius) =
        (Frame::new(Vec2::ZERO, rng.veer(Vec2::X, 0.012)), 0.062 * canvas.width_scale());
    canvas.fill(shade!(|p, broad, mid, fine| {
        let at = line.local(p);
        let fume =
            smoothstep(0.6, 0.1, at.y.abs() + 0.08 * broad) * smoothstep(0.98, 0.55, at.x.abs());
        let joint = CARBON.lift(-0.004).fade(0.8 * p.on_line(at.y.abs(), 0.006));
        sooted(fume * (0.22 + 0.06 * mid), fine).under(joint).fade(margin(p))
    }));
    Weld { frame: line, half_length: rng.range(0.62, 0.68), radius, colours: 0.85 }
        .run(canvas, rng, &mid, &fine);
    for _ in 0..canvas.count(DROPS) {
        let at = line.place(rng.within(0.78), rng.sign() * (radius * 1.3 + rng.bell(0.45).abs()));
        bead(canvas, at, rng.mostly_small(0.004, 0.018), STEEL.brightness(rng.range(0.4, 1.4)));
    }
}

/// Tack welds in their smoke, and the drops that skated away from them.
fn spatter(canvas: &mut Canvas, rng: &mut Rng) {
    const FUME: Ink = Ink::new(0xa79d88, 1.0);
    const TACKS: u32 = 3;
    const DROPS: u32 = 380;
    let tacks = rng.spaced(TACKS, 0.5);
    let (mut burn, mut drops) = (canvas.empty_coverage(), Vec::new());
    for _ in 0..canvas.count(DROPS) {
        let (from, heading) = (rng.pick(&tacks), rng.direction());
        let at = (from + heading * (0.07 + rng.bell(0.75).abs())).clamp_length_max(0.88);
        let radius = rng.mostly_small(0.003, 0.014);
        if rng.chance(0.16) {
            let trail = Path::through([at - heading * rng.range(0.04, 0.2), at]);
            burn.smear(&trail.radius(|t| 0.004 + radius * t), |t| 0.15 + 0.4 * t);
        }
        burn.dab(at, radius * 3.5, 0.35);
        drops.push((at, radius));
    }
    let mut smoke = canvas.empty_coverage();
    for &tack in &tacks {
        smoke.dab(tack + rng.in_disc(0.08), rng.range(0.32, 0.5), 0.75);
    }
    let [broad, mid, fine] = grain(canvas, rng);
    canvas.fill(shade!(|p, smoke, burn, broad, mid, fine| {
        let smoke = smoke * (1.0 + 0.2 * broad + 0.14 * mid);
        let oxide = FUME.fade(ramp(0.65, 1.2, smoke + 0.06 * fine) * 0.5);
        sooted(smoke + burn, fine).under(oxide).fade(margin(p))
    }));
    for tack in tacks {
        let frame = Frame::new(tack, rng.direction());
        Weld { frame, half_length: rng.range(0.015, 0.09), radius: 0.034, colours: 0.15 }
            .run(canvas, rng, &mid, &fine);
    }
    for (at, radius) in drops {
        bead(canvas, at, radius, STEEL.mix(rust(0.6), rng.unit()).brightness(rng.range(0.3, 1.6)));
    }
}

/// Brushed steel with something hot behind it.
fn tint(canvas: &mut Canvas, rng: &mut Rng) {
    let heat = patch(canvas, rng);
    let brushed = canvas.stretched_noise(rng, [4, 110], 1.0);
    let [broad, mid, fine] = grain(canvas, rng);
    let (scored, bulk) = (scratches(canvas, rng, 30, Vec2::X, 0.06), canvas.width_scale());
    canvas.fill(shade!(|p, heat, brushed, scored, broad, mid, fine| {
        let heat =
            bulk * heat * (0.84 + 0.12 * broad + 0.02 * brushed + 0.035 * mid + 0.025 * fine);
        let film =
            tempered(heat).brightness(1.0 + 0.14 * brushed + 0.07 * fine).lift(0.0002 * brushed);
        let flaked = ramp(1.0, 1.05, heat + 0.1 * mid + 0.03 * fine);
        let scale = CARBON.mix(DARK_STEEL, 0.6 + 0.3 * fine).lift(0.002).fade(0.8 * flaked);
        film.under(sooted(heat * 0.3 * positive(0.5 + 0.5 * mid - 0.5 * broad), fine))
            .under(scale)
            .under(BRIGHT_STEEL.fade(0.3 * scored * saturate(heat * 3.0)))
            .fade(margin(p))
    }));
}

/// Bright, overlapping arcs where a disc took off the paint.
fn ground(canvas: &mut Canvas, rng: &mut Rng) {
    const PASSES: u32 = 44;
    const DISC: f32 = 0.36;
    let ([_, mid, fine], axis) = (grain(canvas, rng), Frame::new(Vec2::ZERO, rng.direction()));
    let old = patch(canvas, rng);
    canvas.fill(shade!(
        |p, old, mid, fine| rust_stain(old * positive(0.3 + 0.12 * mid), fine).fade(margin(p))
    ));
    let passes = canvas.count(PASSES);
    for pass in 0..passes {
        let along = lerp(-0.62, 0.62, (pass as f32 + rng.unit()) / passes as f32);
        let frame = Frame::new(axis.place(along, rng.bell(0.6)), rng.veer(axis.heading, 0.2));
        let (grit, hub) = (ValueNoise::new(rng), frame.place(DISC, 0.0));
        let (reach, tone) = (rng.range(0.18, 0.34), rng.range(0.05, 0.55));
        canvas.stamp(
            Area::around(frame.origin, reach * 1.25),
            shade!(|p, mid, fine| {
                let (ring, round) = (DISC - p.distance(hub), frame.local(p).y / reach);
                let scores = 0.8 * grit.at(ring * 150.0, round * 3.0)
                    + 0.35 * grit.at(ring * 45.0, round + 9.0);
                let bite = ramp(-0.012, 0.0, ring) * ramp(0.2, 0.0, ring) * (1.0 - round * round);
                let bite = positive(bite) * ramp(1.2, 0.9, p.distance(frame.origin) / reach);
                let metal = DARK_STEEL.mix(
                    BRIGHT_STEEL,
                    tone * (0.35 + 1.0 * bite * bump(0.7, round)) + 0.16 * scores + 0.07 * fine,
                );
                let cut =
                    0.9 * ramp(0.1, 0.55, bite * (1.0 + 0.5 * scores + 0.22 * mid + 0.15 * fine));
                metal.lift(0.0004 * scores).fade(cut * margin(p))
            }),
        );
    }
}
