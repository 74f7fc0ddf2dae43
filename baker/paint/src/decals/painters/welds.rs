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
                    / (1.0 + 0.07 * slow + 0.07 * quick);
                let out = length(vec2(positive(at.x.abs() - half_length) / radius, across));
                let heat = ramp(
                    HEAT,
                    0.8,
                    out * (1.0 + 0.1 * mid + 0.16 * hand.at(along * 0.3, 20.0 + at.y.signum()))
                        + 0.07 * fine,
                );
                let zone = tempered(heat * heat.sqrt()).brightness(0.9 + 0.12 * fine).fade(
                    colours
                        * (0.75 + 0.2 * hand.at(along * 0.35, 40.0 + at.y.signum()) + 0.15 * mid),
                );
                let smoke = sooted(
                    (0.95 - 0.45 * colours) * heat * heat * positive(0.8 + 0.35 * mid + 0.3 * slow),
                    fine,
                );

                let ripple = fraction((along + 0.75 * across * across) * 1.9 + 0.6 * quick);
                let crest = ramp(0.0, 0.25, ripple) * ramp(1.1, 0.25, ripple);
                let depth = 1.0 - out + 0.1 * crest + 0.06 * mid + 0.03 * fine;
                let metal = DARK_STEEL.mix(
                    BRIGHT_STEEL,
                    (0.08 + (0.36 + 0.08 * quick) * crest + 0.08 * fine + 0.07 * mid)
                        * ramp(-0.1, 0.7, depth),
                );
                let dome = shoulder(depth, 1.0) * (0.26 + 0.08 * crest);
                let bead = metal
                    .mix(tempered(0.3), 0.12 + 0.1 * slow + 0.1 * mid)
                    .mix(CARBON, 0.6 * ramp(0.4, 1.6, mid))
                    .lift(radius * dome);
                let toe = CARBON.fade(bump(0.3, depth) * (0.3 + 0.25 * mid));
                zone.under(smoke)
                    .under(toe)
                    .under(bead.fade(ramp(-0.05, 0.18, depth)))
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
        (Frame::new(Vec2::ZERO, rng.veer(Vec2::X, 0.012)), 0.058 * canvas.width_scale());
    canvas.fill(shade!(|p, broad, mid, fine| {
        let at = line.local(p);
        let fume =
            smoothstep(0.6, 0.1, at.y.abs() + 0.08 * broad) * smoothstep(0.98, 0.55, at.x.abs());
        let joint = CARBON.lift(-0.004).fade(0.8 * p.on_line(at.y.abs(), 0.006));
        sooted(fume * (0.26 + 0.1 * mid + 0.08 * broad), fine).under(joint).fade(margin(p))
    }));
    Weld { frame: line, half_length: rng.range(0.72, 0.78), radius, colours: 0.85 }
        .run(canvas, rng, &mid, &fine);
    for _ in 0..canvas.count(DROPS) {
        let at = line.place(rng.within(0.78), rng.sign() * (radius * 1.3 + rng.bell(0.45).abs()));
        bead(canvas, at, rng.mostly_small(0.004, 0.018), STEEL.brightness(rng.range(0.4, 1.4)));
    }
    tarnish(canvas, rng, 1.0);
}

/// Slag that fell from a weld, in its smoke, and the drops that skated away from them.
fn spatter(canvas: &mut Canvas, rng: &mut Rng) {
    const FUME: Ink = Ink::new(0xa79d88, 1.0);
    const TACKS: u32 = 3;
    const SLAG: u32 = 45;
    const DROPS: u32 = 480;
    let tacks = rng.spaced(TACKS, 0.5);
    let (mut burn, mut drops) = (canvas.empty_coverage(), Vec::new());
    for _ in 0..canvas.count(DROPS) {
        let (from, heading) = (rng.pick(&tacks), rng.direction());
        let at = (from + heading * (0.07 + rng.bell(0.75).abs())).clamp_length_max(0.88);
        let radius = rng.mostly_small(0.0025, 0.011);

        burn.dab(at + heading * radius, radius * rng.range(2.0, 6.0), rng.range(0.15, 0.5));
        drops.push((at, radius));
    }
    let mut smoke = canvas.empty_coverage();
    for &tack in &tacks {
        smoke.dab(tack + rng.in_disc(0.08), rng.range(0.32, 0.5), 0.75);
    }
    let [broad, mid, fine] = grain(canvas, rng);
    canvas.fill(shade!(|p, smoke, burn, broad, mid, fine| {
        let smoke = smoke * (0.9 + 0.3 * broad + 0.28 * mid + 0.12 * fine);
        let oxide = FUME.fade(ramp(0.8, 1.4, smoke + 0.1 * fine) * 0.25);
        sooted(smoke + burn, fine).under(oxide).fade(margin(p))
    }));
    for tack in tacks {
        for _ in 0..SLAG {
            let (at, radius) = (tack + rng.in_heap(0.15), rng.mostly_small(0.004, 0.019));
            bead(canvas, at, radius, CARBON.mix(BRIGHT_STEEL, rng.mostly_small(0.0, 0.5)));
        }
    }
    for (at, radius) in drops {
        bead(canvas, at, radius, STEEL.mix(rust(0.6), rng.unit()).brightness(rng.range(0.2, 1.3)));
    }
}

/// Paint that has scorched, blistered and burnt away from steel, which the heat has coloured.
fn tint(canvas: &mut Canvas, rng: &mut Rng) {
    const ASH: Ink = Ink::new(0x97938a, 1.0);
    let (heat, bulk) = (patch(canvas, rng), canvas.width_scale());
    let ([broad, mid, fine], crazing) = (grain(canvas, rng), canvas.cells(rng, 30, 0.012));
    let (edge, id) = (crazing.edge, crazing.id);
    canvas.fill(shade!(|p, heat, edge, id, broad, mid, fine| {
        let heat = bulk * heat * (0.95 + 0.22 * broad + 0.05 * mid);
        let scorch =
            rust_stain(ramp(0.15, 0.55, heat) * positive(0.3 + 0.2 * broad + 0.1 * mid), fine)
                .under(sooted(
                    smoothstep(0.05, 0.8, heat * (1.0 + 0.28 * mid + 0.14 * fine)) * 0.92,
                    fine,
                ));
        let blistered = ramp(0.35, 0.6, heat);
        let crack = ASH.fade(blistered * ramp(0.09, 0.0, edge) * (0.25 + 0.2 * mid));
        let paint = scorch.lift(0.004 * blistered * shoulder(edge, 0.35)).under(crack);
        let temper = tempered(0.15 + 0.85 * ramp(0.6, 1.15, heat + 0.04 * fine)).fade(0.5);
        let steel = STEEL
            .mix(rust(0.5), 0.4 + 0.3 * broad)
            .under(temper)
            .brightness(1.0 + 0.2 * fine + 0.1 * mid)
            .mix(ASH, 0.35 * ramp(0.6, 2.0, mid + 0.5 * fine));
        paint.mix(steel.lift(-0.002), ramp(0.0, 0.02, heat + 0.5 * id - 1.08)).fade(margin(p))
    }));
}

/// Where a disc took the paint off in overlapping sweeps, each with its own sheen.
fn ground(canvas: &mut Canvas, rng: &mut Rng) {
    const PASSES: u32 = 34;
    const DISC: f32 = 0.3;
    let ([broad, mid, fine], axis) = (grain(canvas, rng), Frame::new(Vec2::ZERO, rng.direction()));
    let passes = canvas.count(PASSES);
    for pass in 0..passes {
        let along = lerp(-0.68, 0.55, (pass as f32 + rng.unit()) / passes as f32);
        let frame = Frame::new(axis.place(along, rng.bell(0.5)), rng.veer(axis.heading, 0.13));
        let (grit, hub) = (ValueNoise::new(rng), frame.place(DISC, 0.0));
        let (reach, glint) = (rng.range(0.18, 0.28), rng.within(0.6));
        canvas.stamp(
            Area::around(frame.origin, reach * 1.5),
            shade!(|p, broad, mid, fine| {
                let (ring, round) = (DISC - p.distance(hub), frame.local(p).y / reach);
                let scores = grit.at(ring * 190.0, round * 3.0);
                let bite = ramp(-0.02, 0.0, ring)
                    * ramp(0.22, 0.05, ring)
                    * ramp(1.45, 0.6, p.distance(frame.origin) / reach);
                let cut = bite * (0.9 + 0.2 * scores + 0.14 * mid + 0.1 * broad + 0.08 * fine);
                let sheen = 0.1 + 0.5 * bump(0.9, round - glint) * ramp(0.2, 0.0, ring);
                let steel =
                    DARK_STEEL.mix(BRIGHT_STEEL, sheen * (1.0 + 0.2 * scores + 0.15 * fine) + 0.05);
                let pitted = steel.mix(rust(0.8), ramp(1.2, 1.9, mid + 0.4 * fine));
                pitted.lift(0.0002 * scores - 0.001).fade(ramp(0.25, 0.6, cut) * margin(p))
            }),
        );
    }
    tarnish(canvas, rng, 0.5);
}
