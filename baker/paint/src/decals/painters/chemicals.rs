//! Leaks that are not oil: coolant, acid and freezing gas.

use crate::decals::deposit::margin;
use crate::decals::hardware::Fastener;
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
    Painter::new("coolant-leak", Behaviour { darkens: true, ..POOL }, pool),
    Painter::new("coolant-runs", RUNS, runs),
    Painter::new("acid-etch", EATEN, etch),
    Painter::new("leak-frost", EATEN, frost),
];

const SALTS: Ink = Ink::new(0xbcc0ae, 1.0);
const DAMP: Ink = Ink::new(0x30352f, 0.45);

/// Coolant that has leaked and dried again and again. Its dye gathers at each old edge.
fn pool(canvas: &mut Canvas, rng: &mut Rng) {
    const DYE: [Ink; 4] = [
        Ink::new(0x6c7358, 0.7),
        Ink::new(0x5f6c40, 0.4),
        Ink::new(0x465f36, 0.1),
        Ink::new(0x24402a, 0.05),
    ];
    const DRIPS: u32 = 240;
    let (old, pool) = (patch(canvas, rng), flood(canvas, rng, 90));
    let ([broad, mid, fine], drips) =
        (grain(canvas, rng), freckles(canvas, rng, &old, DRIPS, 0.045));
    canvas.fill(shade!(|p, old, pool, drips, broad, mid, fine| {
        let depth = pool + 0.006 * broad + 0.003 * mid + 0.0006 * fine;
        let front = 0.25 * (old * (1.0 + 0.3 * broad + 0.08 * mid) - 0.42) + 0.07 * drips;
        let edges = tide(depth, 0.03) * (0.4 + 0.15 * broad)
            + 0.3 * tide(front, 0.025)
            + 0.2 * tide(depth - 0.04, 0.02);
        let film = (0.1 * ramp(0.0, 0.003, front) + 0.2 * ramp(0.0, 0.025, depth))
            * positive(1.0 + 0.4 * broad);
        let wet = ramp(0.03, 0.14, depth + 0.01 * mid) * 0.55;
        let dye = (film + edges) * (1.0 + 0.28 * mid + 0.2 * fine) + wet;
        let stain = gradient(DYE, dye)
            .lift(0.002 * ramp(0.06, 0.075, depth))
            .fade(dye * 3.0 / (1.0 + 2.2 * dye));
        let chalk =
            bump(0.014, depth + 0.012) * ramp(0.0, 1.8, 0.6 * mid + 0.7 * fine - 0.5 * broad);
        let silt = GREASE.fade(film * ramp(1.0, 2.4, fine + 0.5 * broad) * 1.6);
        stain.under(silt).under(SALTS.lift(0.002).fade(0.55 * chalk)).fade(margin(p))
    }));
}

/// Blue coolant from a weeping plug, with the crust that it dries to.
fn runs(canvas: &mut Canvas, rng: &mut Rng) {
    const FILM: Ink = Ink::new(0x526e70, 0.3);
    const LIQUID: Ink = Ink::new(0x245363, 0.08);
    let plug = vec2(rng.within(0.12), -0.66);
    let wet =
        Dribbles { source: plug, half_width: 0.38, count: 12, radius: 0.028 }.depths(canvas, rng);
    let [broad, mid, fine] = grain(canvas, rng);
    let size = canvas.width_scale();
    let seep = canvas.field(shade!(|p, mid| {
        smoothstep(0.44 * size, 0.1, length((p.at() - plug) * vec2(0.8, 1.6)) + 0.03 * mid)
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
        stain
            .under(crust)
            .under(run.fade((0.7 + 0.15 * broad + 0.08 * mid) * p.inside(depth)))
            .fade(margin(p))
    }));
    Fastener::screw(DARK_STEEL, 0.6).fix(canvas, rng, plug, 0.11);
    Fastener { bore: 0.45, ..Fastener::bolt(STEEL, 0.6) }.fix(canvas, rng, plug, 0.07);
    canvas.stamp(
        Area::around(plug, 0.25),
        shade!(|p, mid, fine| {
            let furred =
                bump(0.2, p.distance(plug + vec2(0.0, 0.05))) * (0.6 + 0.35 * mid + 0.25 * fine);
            SALTS.mix(FILM, 0.5 + 0.3 * fine).lift(0.014).fade(ramp(0.4, 0.8, furred))
        }),
    );
    tarnish(canvas, rng, 1.0);
}

/// A splash that bleached the finish, and ate through it in pits where it lay longest.
fn etch(canvas: &mut Canvas, rng: &mut Rng) {
    const BLEACHED: Ink = Ink::new(0xa3a290, 1.0);
    const SULPHATE: Ink = Ink::new(0x8f8a5c, 1.0);
    const PITS: u32 = 420;
    let splash = flood(canvas, rng, 110);
    let ([broad, mid, fine], near) = (grain(canvas, rng), splash.blurred_coverage(0.14));
    let pits = freckles(canvas, rng, &near, PITS, 0.055);
    canvas.fill(shade!(|p, splash, near, pits, broad, mid, fine| {
        let depth = splash + 0.012 + 0.005 * mid + 0.0015 * fine;
        let fumes =
            rust_stain(near * (0.5 + 0.15 * mid) + halo(0.04, depth) * (0.12 + 0.15 * broad), fine);
        let fronts = tide(depth, 0.02) + 0.7 * tide(depth - 0.035, 0.02);
        let bleached = BLEACHED.brightness(0.85 + 0.14 * fine).fade(
            ramp(-0.003, 0.012, depth)
                * (0.35 + 0.2 * mid + 0.15 * broad + 0.15 * fine + 0.3 * fronts),
        );
        let bite = depth * 3.5 + 0.55 * pits + 0.09 * broad + 0.08 * mid - 0.42;
        let crust = SULPHATE
            .brightness(0.9 + 0.25 * fine)
            .lift(0.002)
            .fade(bump(0.17, bite + 0.05) * (0.6 + 0.3 * mid));
        let floor = gradient(
            [rust(0.2), rust(0.6), rust(0.95), VOID],
            1.3 * bite + 0.13 * fine + 0.1 * mid + 0.15,
        );
        let eaten = floor.lift(-0.004 - 0.004 * terraced(saturate(bite) * 6.0, 0.4)).fade(ramp(
            -0.04,
            0.12,
            bite + 0.04 * fine,
        ));
        fumes.under(bleached).under(crust).under(eaten).fade(margin(p))
    }));
}

/// Hoar frost where cold gas escapes: a crust of facets, which thins to needles and then to grains.
fn frost(canvas: &mut Canvas, rng: &mut Rng) {
    const RIME: Ink = Ink::new(0xa4b0b9, 0.6);
    const ICE: Ink = Ink::new(0xd3dade, 0.35);
    const FEATHERS: u32 = 130;
    const NEEDLES: u32 = 9;
    let (cold, mut needles) = (patch(canvas, rng), canvas.empty_coverage());
    for (root, ref mut rng) in sow(rng, &cold, canvas.count(FEATHERS)) {
        let (heading, reach) =
            (rng.veer(root.normalize_or(Vec2::X), 0.2), rng.mostly_small(0.06, 0.26));
        for _ in 0..NEEDLES {
            let share = rng.unit();
            let from = root + heading * reach * share;
            let tip = from + rng.veer(heading, 0.11) * reach * (0.55 - 0.4 * share);
            needles.line(
                &Path::through([from, tip]).radius(|t| 0.0035 - 0.003 * t),
                rng.range(0.3, 0.9),
            );
        }
    }
    let ([broad, mid, fine], facets) = (grain(canvas, rng), canvas.angular_noise(rng, 14.0, 0.8));
    canvas.fill(shade!(|p, cold, needles, facets, broad, mid, fine| {
        let thick = min(cold, 0.9) * (0.78 + 0.24 * broad + 0.12 * facets + 0.08 * mid);
        let dew = DAMP.fade(smoothstep(0.02, 0.25, thick) * (0.24 + 0.1 * fine + 0.08 * mid));
        let rime = RIME.mix(ICE, thick - 0.4 + 0.2 * fine).lift(thick * (0.005 + 0.0016 * facets));
        let grains = ramp(1.9, 2.6, fine + 2.6 * thick) * ramp(0.0, 0.15, thick);
        let lying = 0.62 * smoothstep(0.2, 1.0, thick * (1.0 + 0.2 * fine)) + 0.25 * grains;
        let feathers = ICE.lift(0.002 + 0.005 * thick).fade(needles * (0.75 + 0.2 * fine));
        dew.under(rime.fade(lying)).under(feathers).fade(margin(p))
    }));
}
