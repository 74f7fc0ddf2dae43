//! Leaks that are not oil: coolant, acid and freezing gas.

use crate::decals::deposit::margin;
use crate::decals::hardware::{Fastener, Rod};
use crate::decals::liquid::tide;
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::Substances;

const POOL: Behaviour = Behaviour { darkens: false, opacity: [0.8, 1.0], ..Behaviour::PIPE_PUDDLE };
const RUNS: Behaviour = Behaviour { darkens: false, opacity: [0.9, 1.0], ..Behaviour::PIPE_DRIP };
const EATEN: Behaviour = Behaviour { substances: Substances::HARD, ..POOL };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("coolant-leak", POOL, pool),
    Painter::new("coolant-runs", RUNS, runs),
    Painter::new("acid-etch", EATEN, etch),
    Painter::new("leak-frost", EATEN, frost),
];

const SALTS: Ink = Ink::new(0xbcc0ae, 1.0);
const DAMP: Ink = Ink::new(0x30352f, 0.45);

/// Green coolant from a burst hose, inside the chalky lines where it has dried back.
fn pool(canvas: &mut Canvas, rng: &mut Rng) {
    const SHALLOW: Ink = Ink::new(0x545f2c, 0.1);
    const DEEP: Ink = Ink::new(0x487e2c, 0.05);
    const FOAM: Ink = Ink::new(0xb4c794, 0.3);
    const HOSE: Rod = Rod { ribs: 26.0, dirt: 0.45, ..Rod::new(Ink::new(0x444546, 0.6), 0.042) };
    let (mut pool, mouth) = (flood(canvas, rng, 50), rng.direction() * 0.3);
    pool.merge_drop(mouth * 0.6, 0.14, 0.05, 0.2);
    let ([broad, mid, fine], near) = (grain(canvas, rng), pool.blurred_coverage(0.16));
    let bubbles = freckles(canvas, rng, &near, 130, 0.028);
    canvas.fill(shade!(|p, pool, near, bubbles, broad, mid, fine| {
        let depth = pool + 0.0008 * mid;
        let front = pool + 0.055 + 0.014 * broad + 0.003 * mid + 0.001 * fine;
        let lines = tide(front, 0.014) + 0.6 * tide(front - 0.022, 0.012);
        let chalk =
            (0.4 * lines + 0.09 * ramp(0.0, 0.004, front)) * (0.8 + 0.35 * fine + 0.3 * mid);
        let dried = SALTS.mix(SHALLOW, 0.45).fade(chalk * ramp(0.0, 0.1, near));
        let wicked = DAMP.fade(0.75 * smoothstep(-0.03, 0.0, depth + 0.003 * fine + 0.005 * mid));
        let thick = saturate(depth * 8.0);
        let floor = 0.9 + (0.14 * fine + 0.1 * mid) * (1.4 - thick) + 0.14 * broad;
        let liquid =
            SHALLOW.mix(DEEP, thick).brightness(floor).mix(DAMP, 0.5 * ramp(0.007, 0.0, depth));
        let froth = FOAM.fade(0.6 * bump(0.14, bubbles - 0.25) * ramp(0.06, 0.02, depth));
        let wet = liquid.under(froth).lift(0.005 * shoulder(depth, 0.012));
        dried.under(wicked).under(wet.fade(p.inside(depth) * (0.55 + 0.3 * thick))).fade(margin(p))
    }));
    let tail = rng.veer(mouth, 0.12) * 2.8;
    let hose = Path::bow(tail, mouth, rng.sign() * 0.14);
    HOSE.lay(canvas, rng, &hose);
    for (end, heading) in [hose.at(0.0), hose.at(1.0)] {
        Rod::new(BRIGHT_STEEL, 0.048).lay_straight(
            canvas,
            rng,
            end.at - heading * 0.03,
            end.at + heading * 0.025,
        );
    }
}

/// Blue coolant from a weeping plug, with the crust that it dries to.
fn runs(canvas: &mut Canvas, rng: &mut Rng) {
    const FILM: Ink = Ink::new(0x4d737a, 0.3);
    const LIQUID: Ink = Ink::new(0x245363, 0.08);
    let plug = vec2(rng.within(0.12), -0.66);
    let wet =
        Dribbles { source: plug, half_width: 0.3, count: 12, radius: 0.028 }.depths(canvas, rng);
    let [broad, mid, fine] = grain(canvas, rng);
    let seep = canvas.field(shade!(|p, mid| {
        smoothstep(0.44, 0.1, length((p.at() - plug) * vec2(1.0, 1.6)) + 0.03 * mid)
    }));
    let (film, near) = (washed_down(canvas, rng, &seep, 1.1), wet.blurred_coverage(0.06));
    canvas.fill(shade!(|p, wet, film, seep, near, broad, mid, fine| {
        let stain = DAMP.mix(FILM, film * 2.0).fade(film * (0.95 + 0.12 * mid + 0.1 * fine));
        let crusted = bump(0.16, film - 0.3 + 0.04 * broad) * 0.55
            + 0.8 * bump(0.4, seep - 0.6)
            + 0.5 * bump(0.2, near - 0.25);
        let crust = SALTS
            .lift(0.003)
            .fade(0.6 * ramp(0.25, 1.2, crusted * (0.8 + 0.3 * fine + 0.35 * mid)));
        let depth = wet + 0.0012 * mid;
        let run =
            FILM.mix(LIQUID, 0.6 + 30.0 * depth + 0.12 * fine).lift(0.006 * shoulder(depth, 0.016));
        stain.under(crust).under(run.fade((0.85 + 0.05 * mid) * p.inside(depth))).fade(margin(p))
    }));
    Fastener::screw(STEEL, 0.35).fix(canvas, rng, plug, 0.15);
    Fastener { bore: 0.45, ..Fastener::bolt(STEEL, 0.25) }.fix(canvas, rng, plug, 0.095);
}

/// A splash that bleached the finish, and ate through it in pits where it lay longest.
fn etch(canvas: &mut Canvas, rng: &mut Rng) {
    const BLEACHED: Ink = Ink::new(0xa3a290, 1.0);
    const SULPHATE: Ink = Ink::new(0x9a9a4c, 1.0);
    const PITS: u32 = 420;
    let splash = flood(canvas, rng, 110);
    let ([broad, mid, fine], near) = (grain(canvas, rng), splash.blurred_coverage(0.14));
    let pits = freckles(canvas, rng, &near, PITS, 0.055);
    canvas.fill(shade!(|p, splash, near, pits, broad, mid, fine| {
        let depth = splash + 0.012 + 0.005 * mid + 0.0015 * fine;
        let fumes = rust_stain(near * (0.5 + 0.15 * mid) + 0.4 * halo(0.03, depth), fine);
        let fronts = tide(depth, 0.02) + 0.7 * tide(depth - 0.035, 0.02);
        let bleached = BLEACHED
            .brightness(0.85 + 0.14 * fine)
            .fade(p.inside(depth) * (0.4 + 0.12 * mid + 0.4 * fronts));
        let bite = depth * 5.0 + 0.5 * pits + 0.09 * broad + 0.05 * mid - 0.5;
        let crust = SULPHATE
            .brightness(0.9 + 0.25 * fine)
            .lift(0.002)
            .fade(bump(0.17, bite + 0.05) * (0.6 + 0.3 * mid));
        let floor = gradient([rust(0.35), rust(0.8), CARBON, VOID], 1.8 * bite + 0.1 * fine + 0.1);
        let eaten = floor
            .lift(-0.004 - 0.004 * terraced(saturate(bite) * 6.0, 0.4))
            .fade(ramp(0.0, 0.04, bite));
        fumes.under(bleached).under(crust).under(eaten).fade(margin(p))
    }));
}

/// Hoar frost that grows in needles from a split where cold gas escapes.
fn frost(canvas: &mut Canvas, rng: &mut Rng) {
    const RIME: Ink = Ink::new(0xa4b0b9, 0.6);
    const ICE: Ink = Ink::new(0xd3dade, 0.35);
    const FRONDS: u32 = 230;
    const BARBS: u32 = 8;
    let (cold, mut needles) = (patch(canvas, rng), canvas.empty_coverage());
    let fringe = canvas.field(shade!(|_, cold| bump(0.4, cold - 0.5)));
    for (root, ref mut rng) in sow(rng, &fringe, canvas.count(FRONDS)) {
        let (heading, reach) =
            (rng.veer(root.normalize_or(Vec2::X), 0.16), rng.mostly_small(0.05, 0.2));
        let (frond, strength) = (Frame::new(root, heading), rng.range(0.25, 0.8));
        needles.line(
            &Path::through([root, frond.place(reach, 0.0)]).radius(|t| 0.004 - 0.003 * t),
            strength,
        );
        for barb in 0..BARBS {
            let along = (barb as f32 + rng.unit()) / BARBS as f32 * reach;
            let span = (reach - along) * rng.range(0.15, 0.4) + 0.006;
            let tip = frond.place(along + 0.7 * span, if barb % 2 == 0 { span } else { -span });
            needles.line(
                &Path::through([frond.place(along, 0.0), tip]).radius(|t| 0.003 - 0.002 * t),
                strength,
            );
        }
    }
    let ([broad, mid, fine], sparkle) = (grain(canvas, rng), canvas.fractal_noise(rng, 110, 1.0));
    canvas.fill(shade!(|p, cold, needles, sparkle, broad, mid, fine| {
        let thick = min(cold, 1.0) * (0.8 + 0.2 * broad + 0.15 * mid);
        let dew = DAMP.fade(0.3 * smoothstep(0.02, 0.2, thick) * (1.0 + 0.3 * fine));
        let rime = RIME
            .mix(ICE, thick - 0.3 + 0.08 * sparkle + 0.15 * fine)
            .lift(thick * (0.006 + 0.0002 * fine + 0.0006 * mid));
        let lying = smoothstep(0.1, 1.05, thick * (1.0 + 0.12 * sparkle + 0.2 * fine));
        let ferns = ICE.lift(0.003 + 0.005 * thick).fade(needles * (0.8 + 0.2 * sparkle));
        dew.under(rime.fade(0.95 * lying)).under(ferns).fade(margin(p))
    }));
}
