//! Something that lives aboard, and should not.

use crate::decals::deposit::margin;
use crate::decals::inks::SHADOW;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit, Substances};

pub(super) const INFESTATION: Behaviour = Behaviour {
    habit: Habit::Loose,
    cause: Cause::Neglect,
    opacity: [0.9, 1.0],
    substances: Substances::ANY,
    ..Behaviour::MOSS
};

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("alien-growth", INFESTATION, creep),
    Painter::new("alien-pods", INFESTATION, pods),
    Painter::new("alien-slime", Behaviour { habit: Habit::Hanging, ..INFESTATION }, slime),
];

const FLESH: [Ink; 4] = [
    Ink::new(0x1e1618, 0.3),
    Ink::new(0x412b2d, 0.25),
    Ink::new(0x664a44, 0.3),
    Ink::new(0x94806e, 0.35),
];

/// The depths of `count` tendrils that fork outwards from the middle.
pub(super) fn tendrils(canvas: &Canvas, rng: &mut Rng, count: u32, radius: f32) -> Field {
    fn grow(depth: &mut Field, rng: &mut Rng, from: Vec2, span: Vec2, radius: f32, forks: u32) {
        let path = Path::wander(rng, from, span.normalize(), length(span), 0.24).confined();
        let path = path.radius(|t| 0.0015 + radius * (1.0 - t) * rng.range(0.75, 1.2));
        depth.stroke(&path, 0.025);
        for _ in 0..forks {
            let (knot, heading) = path.at(rng.range(0.2, 0.8));
            let span =
                heading.rotate(turn(rng.sign() * rng.range(0.06, 0.17))) * length(span) * 0.48;
            grow(depth, rng, knot.at, span, knot.radius * 0.7, forks.saturating_sub(2));
        }
    }
    let (mut depth, first) = (canvas.empty_depths(), rng.unit());
    for index in 0..count {
        let heading = turn(first + (index as f32 + rng.within(0.4)) / count as f32);
        let (from, reach) = (rng.in_disc(0.22), rng.range(0.55, 0.85));
        let radius = radius * rng.range(0.5, 1.0);
        grow(&mut depth, rng, from, heading * reach, radius, 4);
    }
    depth
}

/// A wet membrane, stretched into holes between the veins that feed it.
fn mat(canvas: &mut Canvas, rng: &mut Rng, veins: u32, radius: f32) {
    let veins = tendrils(canvas, rng, canvas.count(veins), radius);
    let ([broad, mid, fine], near) = (grain(canvas, rng), veins.blurred_coverage(0.2));
    let web = canvas.cells(rng, 20, 0.03).nearest;
    canvas.fill(shade!(|p, veins, near, web, broad, mid, fine| {
        let thick = near * (1.7 + 0.3 * broad);
        let stain = FLESH[0].fade(thick * (0.9 + 0.2 * mid + 0.15 * fine));
        let strands = thick + web - 0.95 + 0.04 * mid;
        let membrane = gradient(FLESH, 0.15 + 0.45 * web + 0.09 * broad + 0.05 * fine)
            .lift(0.014 * web * min(thick, 1.0));
        let skin = membrane.fade(ramp(0.0, 0.12, strands) * ramp(0.1, 0.3, thick));
        let depth = veins + 0.002 * mid * ramp(0.0, 0.3, thick);
        let round = saturate(depth / 0.05).sqrt();
        let vein = gradient(FLESH, 0.25 + 0.55 * round + 0.1 * mid + 0.05 * fine - 0.08 * broad);
        let tube = vein.lift(0.004 + round * (0.03 + 0.002 * mid)).fade(p.inside(depth));
        let contact = SHADOW.fade(0.6 * ramp(-0.022, 0.0, depth) * ramp(0.0, 0.4, thick));
        stain.under(skin).under(contact).under(tube).fade(margin(p))
    }));
}

/// A swelling with veins in its skin. `ripe` opens a mouth in it.
fn sac(canvas: &mut Canvas, rng: &mut Rng, at: Vec2, radius: f32, skin: [Ink; 4], ripe: bool) {
    let (frame, noise) = (Frame::new(at, rng.direction()), ValueNoise::new(rng));
    let (tone, mouth) = (rng.range(0.7, 1.0), if ripe { rng.range(0.3, 0.5) } else { -1.0 });
    canvas.stamp(
        Area::around(at, radius * 1.7),
        shade!(|p| {
            let at = frame.local(p) / radius * vec2(0.88, 1.05);
            let (lumps, pores) =
                (noise.at(at.x * 2.0, at.y * 2.0), noise.at(p.x * 100.0, p.y * 100.0));
            let out = length(at) + 0.05 * lumps;
            let dome = positive(1.0 - out * out).sqrt();
            let bulged = at * (3.4 / (0.7 + dome));
            let vein = bump(
                0.3,
                noise.at(bulged.x + 9.0, bulged.y)
                    + 0.35 * noise.at(bulged.x * 3.0, bulged.y * 3.0),
            );
            let slit = mouth - length(at * vec2(0.8, 1.5) - 0.15)
                + 0.1 * noise.at(at.x * 4.0, at.y * 4.0 + 30.0)
                + 0.02 * pores;
            let hide = gradient(skin, tone * dome * dome + 0.12 * lumps + 0.07 * pores)
                .mix(FLESH[1], 0.8 * vein + bump(0.25, slit));
            let body = hide.mix(FLESH[0].brightness(0.4), ramp(0.0, 0.08, slit));
            let relief =
                radius * (0.5 * dome + 0.02 * vein - 0.15 * ramp(-0.1, 0.2, slit)) + 0.0004 * pores;
            let contact = SHADOW.fade(0.8 * smoothstep(1.45, 0.85, out));
            contact
                .under(body.lift(0.01 + relief).fade(p.inside((1.0 - out) * radius)))
                .fade(margin(p))
        }),
    );
}

/// Veins that creep out from a knot of blisters.
fn creep(canvas: &mut Canvas, rng: &mut Rng) {
    const BLISTERS: u32 = 26;
    mat(canvas, rng, 11, 0.055);
    for _ in 0..BLISTERS {
        let (at, radius) = (rng.in_heap(0.5), rng.mostly_small(0.016, 0.085));
        sac(canvas, rng, at, radius, FLESH, false);
    }
    tarnish(canvas, rng, 1.0);
}

/// A clutch of leathery eggs, some of which have opened.
fn pods(canvas: &mut Canvas, rng: &mut Rng) {
    const LEATHER: [Ink; 4] = [
        Ink::new(0x24201a, 0.3),
        Ink::new(0x423e2e, 0.3),
        Ink::new(0x6b6448, 0.25),
        Ink::new(0x9a8f6c, 0.2),
    ];
    const EGGS: u32 = 11;
    mat(canvas, rng, 13, 0.05);
    for at in rng.spaced(canvas.count(EGGS), 0.5).into_iter().rev() {
        let radius = (0.21 - 0.22 * length(at)) * rng.range(0.7, 1.1);
        let ripe = radius > 0.11 && rng.chance(0.45);
        sac(canvas, rng, at, radius, LEATHER, ripe);
        for _ in 0..3 {
            let (at, radius) = (at + rng.direction() * radius, rng.mostly_small(0.015, 0.06));
            sac(canvas, rng, at, radius, LEATHER, false);
        }
    }
    tarnish(canvas, rng, 1.0);
}

/// A gout of mucus that hangs in ropes, full of bubbles.
fn slime(canvas: &mut Canvas, rng: &mut Rng) {
    const MUCUS: [Ink; 4] = [
        Ink::new(0x272b1a, 0.15),
        Ink::new(0x4f562c, 0.1),
        Ink::new(0x757a42, 0.08),
        Ink::new(0xaaac7c, 0.08),
    ];
    const GOBS: u32 = 60;
    const BUBBLES: u32 = 200;
    const STRANDS: u32 = 12;
    let source = vec2(0.0, -0.52);
    let mut body =
        Dribbles { source, half_width: 0.6, count: 16, radius: 0.04 }.depths(canvas, rng);
    for _ in 0..canvas.count(GOBS) {
        let at = source + rng.in_disc(1.0) * vec2(0.68, 0.27);
        body.merge_drop(at, rng.mostly_small(0.008, 0.13 - 0.1 * at.x.abs()), 0.05, 0.06);
    }
    let splat =
        Path::bow(source - Vec2::X * 0.68, source + Vec2::X * 0.68, rng.range(-0.13, -0.06));
    body.stroke(&splat.radius(|t| 0.01 + 0.4 * t * (1.0 - t) * rng.range(0.1, 1.1)), 0.06);
    for _ in 0..STRANDS {
        let from = source + vec2(rng.range(-0.6, 0.2), 0.0);
        let strand = Path::bow(from, from + Vec2::X * rng.range(0.2, 0.45), rng.range(0.5, 1.3));
        body.stroke(&strand.radius(|t| 0.003 + 0.05 * (t - 0.5) * (t - 0.5)), 0.03);
    }
    let ([broad, mid, fine], thick) = (grain(canvas, rng), body.blurred_coverage(0.08));
    let (film, bubbles) =
        (washed_down(canvas, rng, &thick, 0.4), freckles(canvas, rng, &thick, BUBBLES, 0.04));
    canvas.fill(shade!(|p, body, thick, film, bubbles, broad, mid, fine| {
        let depth = body + 0.003 * mid + 0.012 * broad * thick;
        let trail = MUCUS[0].fade(film * (0.7 + 0.14 * mid + 0.12 * fine));
        let (skin, air) = (bump(0.16, bubbles - 0.2), ramp(0.25, 0.6, bubbles));
        let tone = 0.22 + 0.3 * ramp(0.0, 0.025, depth) + 0.15 * broad + 0.1 * mid + 0.05 * fine
            - 0.3 * skin
            + 0.35 * air;
        let relief = 0.012 * shoulder(depth, 0.03)
            + thick * (0.012 + 0.007 * broad + 0.001 * mid)
            + 0.005 * air;
        let mucus = gradient(MUCUS, tone)
            .lift(relief)
            .fade(p.inside(depth) * (0.65 + 0.15 * thick + 0.1 * mid));
        trail.under(mucus).fade(margin(p))
    }));
}
