//! What explosions, weapons and faulty wiring leave.

use crate::decals::deposit::margin;
use crate::decals::hardware::{Fastener, bead, corners};
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit};

const BLAST: Behaviour = Behaviour { cause: Cause::Age, opacity: [0.8, 1.0], ..Behaviour::SOOT };
const HITS: Behaviour = Behaviour { darkens: false, clumping: 0.8, ..BLAST };
const SHORT: Behaviour = Behaviour { habit: Habit::Hanging, opacity: [1.0, 1.0], ..FITTING };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("blast-mark", BLAST, blast),
    Painter::new("plasma-burns", HITS, plasma),
    Painter::new("arc-burn", SHORT, arc),
];

/// Noise that is drawn out along rays from the origin of `at`, with about `count` to a radian.
#[inline(always)]
fn rays(noise: ValueNoise, at: Vec2, count: f32) -> f32 {
    let out = length(at) + 1e-4;
    let on_ring = at * ((count + 1.2 * out) / out);
    noise.at(on_ring.x, on_ring.y)
}

/// Soot thrown out in rays from a scoured pit, and the scars of fragments.
fn blast(canvas: &mut Canvas, rng: &mut Rng) {
    const ASH: Ink = Ink::new(0x77726a, 1.0);
    const FRAGMENTS: u32 = 220;
    let (noise, centre, size) = (ValueNoise::new(rng), rng.in_disc(0.1), canvas.width_scale());
    let (mut scars, mut tails) = (canvas.empty_depths(), canvas.empty_coverage());
    for _ in 0..canvas.count(FRAGMENTS) {
        let (heading, radius) = (rng.direction(), rng.mostly_small(0.005, 0.024));
        let at = centre + heading * rng.range(0.15, 0.75);
        scars.shard(&Shard::new(rng, at, radius), 0.02);
        let tail = Path::through([at, at + heading * rng.mostly_small(0.02, 0.18)]);
        tails.smear(&tail.radius(|t| radius * (1.6 - t)), |t| 0.35 * (1.0 - t));
    }
    let [broad, mid, fine] = grain(canvas, rng);
    canvas.fill(shade!(|p, scars, tails, broad, mid, fine| {
        let at = p.at() - centre + vec2(mid + 2.0 * broad, fine - 2.0 * broad) * 0.005;
        let (wide, thin) = (
            rays(noise, at, 2.2),
            (rays(noise, at, 8.0) + 0.8 * rays(noise, at, 27.0)) * saturate(0.55 + 0.4 * broad),
        );
        let out = length(at) / size;
        let thrown = ramp(
            0.8 + 0.13 * wide + 0.06 * thin,
            0.16,
            out + 0.06 * broad + 0.025 * mid + 0.3 * p.edge_falloff(),
        );
        let soot = sooted(
            thrown * (0.35 + thrown) * (0.92 + 0.1 * thin + 0.24 * mid + 0.12 * fine) + tails,
            fine,
        );
        let pit = 0.16 - out + 0.035 * broad + 0.025 * mid;
        let scoured = ramp(-0.22, 0.05, pit) * ramp(0.2, 2.2, thin * 0.6 + 0.7 * fine + 0.5 * mid);
        let floor = CARBON
            .mix(ASH, 0.25 + 0.16 * mid + 0.14 * fine)
            .lift(0.003 * mid - 0.25 * positive(pit));
        let scar = CARBON
            .mix(ASH, 0.5 + 0.4 * broad)
            .lift(-0.6 * positive(scars))
            .fade(p.inside(scars + 0.002 * fine));
        soot.under(ASH.fade(0.5 * scoured))
            .under(floor.fade(ramp(0.0, 0.02, pit)))
            .under(scar)
            .fade(margin(p))
    }));
}

/// Glancing shots that each melted a furrow and threw soot on beyond it.
fn plasma(canvas: &mut Canvas, rng: &mut Rng) {
    const SHOTS: u32 = 4;
    const DROPS: u32 = 14;
    let ([broad, mid, fine], aim) = (grain(canvas, rng), rng.direction());
    for (index, at) in rng.spaced(SHOTS, 0.58).into_iter().enumerate() {
        let frame = Frame::new(at - aim * 0.16, rng.veer(aim, 0.025));
        let (noise, radius) = (
            ValueNoise::new(rng),
            canvas.width_scale() * rng.range(0.115, 0.14) / (1.0 + 0.4 * index as f32),
        );
        canvas.stamp(
            Area::along(frame.origin, frame.place(radius * 6.0, 0.0), radius * 4.2),
            shade!(|p, broad, mid, fine| {
                let at = frame.local(p) / radius;
                let streaks = rays(noise, at * 0.1, 6.0) + 0.7 * rays(noise, at * 0.1, 19.0);
                let out = length(vec2(at.x * if at.x > 0.0 { 0.36 } else { 1.0 }, at.y));
                let near = ramp(3.2 + 0.1 * streaks, 0.8, out + 0.3 * broad + 0.12 * mid);
                let soot = sooted(near * (0.5 + near) * (0.82 + 0.24 * mid + 0.14 * fine), fine);
                let melt = 1.0 - out * (1.0 + 0.1 * positive(at.x)) + 0.1 * mid + 0.12 * broad;
                let temper = tempered(ramp(-1.0, 0.2, melt + 0.1 * streaks))
                    .brightness(0.6)
                    .fade(0.25 + 0.12 * mid);
                let lip = bump(0.26, melt) * (1.0 + 0.25 * mid + 0.1 * fine);
                let rim = DARK_STEEL
                    .mix(BRIGHT_STEEL, 0.12 * lip * positive(1.0 + mid) + 0.06 * fine)
                    .lift(0.2 * radius * lip);
                let furrow = VOID
                    .mix(DARK_STEEL, 0.4 + 0.2 * mid + 0.1 * fine - 0.5 * melt)
                    .lift(radius * (0.04 * mid - 0.5 * positive(melt)));
                let hole =
                    furrow.fade(ramp(0.0, 0.1, melt)).under(rim.fade(lip * (1.0 + 0.8 * broad)));
                soot.under(temper).under(hole).fade(margin(p))
            }),
        );
        for _ in 0..DROPS {
            let at = frame.origin + rng.veer(frame.heading, 0.12) * radius * rng.range(1.8, 5.5);
            bead(canvas, at.clamp_length_max(0.92), rng.mostly_small(0.004, 0.013), STEEL);
        }
    }
}

/// A socket that shorted: melted plastic and a tongue of soot.
fn arc(canvas: &mut Canvas, rng: &mut Rng) {
    const PLASTIC: Ink = Ink::new(0xa39e90, 0.5);
    const BROWNED: Ink = Ink::new(0x6b5336, 0.6);
    const HALF_SIZE: Vec2 = vec2(0.25, 0.27);

    let socket = Frame::new(vec2(rng.within(0.1), 0.46), rng.veer(Vec2::X, 0.008));
    let (fault, noise) = (socket.place(rng.sign() * 0.08, -0.05), ValueNoise::new(rng));
    let ([broad, mid, fine], size) = (grain(canvas, rng), canvas.width_scale());
    let wisps = canvas.stretched_noise(rng, [7, 2], 0.65);
    canvas.fill(shade!(|p, wisps, broad, mid, fine| {
        let at = p.at() - fault;
        let rise = positive(-at.y);
        let tongue = bump(0.3 + 0.2 * rise, at.x + 0.07 * rise * (broad + wisps))
            * ramp(1.3, 0.1, rise + 0.8 * at.x.abs())
            * ramp(0.1, -0.2, at.y);
        let flash =
            ramp(0.58 + 0.02 * rays(noise, at, 9.0) + 0.07 * broad + 0.04 * mid, 0.1, length(at));
        let soot =
            sooted(size * (tongue * (0.9 + 0.16 * wisps + 0.08 * mid) + flash * flash * 1.3), fine);

        let local = socket.local(p);
        let burn = ramp(
            0.3,
            0.02,
            length(at * vec2(1.0, if at.y < 0.0 { 0.45 } else { 1.2 }))
                + 0.035 * broad
                + 0.02 * mid,
        );
        let depth = rectangle(local, HALF_SIZE, 0.04) + 0.008 * burn * mid;
        let well = ramp(0.17, 0.15, length(local));
        let pins = ramp(0.034, 0.024, length(vec2(local.x.abs() - 0.07, local.y)));
        let face = gradient([PLASTIC, BROWNED, GREASE, CARBON], burn * 0.95 + 0.05 * fine + 0.08);
        let relief = 0.014 * shoulder(depth, 0.03) - 0.014 * well + 0.004 * burn * burn * mid;
        let plate = face.brightness(1.0 - 0.5 * bump(0.025, length(local) - 0.155) + 0.05 * fine);
        let gap = CARBON.fade(0.7 * halo(0.05, depth));
        soot.under(gap)
            .under(plate.mix(VOID, pins).lift(relief).fade(p.inside(depth)))
            .fade(margin(p))
    }));
    for at in corners(socket, HALF_SIZE - 0.055) {
        Fastener::screw(DARK_STEEL, 0.4).fix(canvas, rng, at, 0.018);
    }
    tarnish(canvas, rng, 1.0);
}
