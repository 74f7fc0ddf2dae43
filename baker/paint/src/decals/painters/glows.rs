//! Marks that give light. They glow where they are brighter than bare stone, so the rest of each is dark.

use super::alien::{INFESTATION, tendrils};

use crate::decals::deposit::margin;
use crate::decals::hardware::bead;
use crate::decals::inks::SHADOW;
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::{Habit, Substances};
use grime_format::Glow;

const EMBERS: Behaviour = Behaviour {
    glow: Glow::Intense,
    opacity: [0.9, 1.0],
    substances: Substances::HARD,
    ..Behaviour::ASH
};
const LEAK: Behaviour =
    Behaviour { glow: Glow::Bright, darkens: false, opacity: [0.9, 1.0], ..Behaviour::PIPE_PUDDLE };
const CUT: Behaviour =
    Behaviour { glow: Glow::Intense, habit: Habit::Handmade, opacity: [1.0, 1.0], ..ON_METAL };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("embers", EMBERS, embers),
    Painter::new("glowing-leak", LEAK, leak),
    Painter::new("glowing-fungus", Behaviour { glow: Glow::Dim, ..INFESTATION }, fungus),
    Painter::new("molten-cut", CUT, cut),
];

/// From cold char at 0 to yellow heat at 1.
#[inline(always)]
fn incandescent(heat: f32) -> Ink {
    const HEATS: [Ink; 4] =
        [CARBON, Ink::new(0x5e1f12, 0.9), Ink::new(0xd45f26, 0.9), Ink::new(0xffc65a, 0.9)];
    gradient(HEATS, heat)
}

/// Coals in a bed of ash, alight beneath and along their cracks.
fn embers(canvas: &mut Canvas, rng: &mut Rng) {
    const ASH: Ink = Ink::new(0x726f6b, 1.0);
    const COALS: u32 = 240;
    let (heap, [broad, mid, fine]) = (patch(canvas, rng), grain(canvas, rng));
    let sparks = freckles(canvas, rng, &heap, 120, 0.02);
    let fire = canvas.field(shade!(|_, heap, broad| ramp(
        0.35,
        1.0,
        min(heap, 0.9) * (0.85 + 0.3 * broad)
    )));
    canvas.fill(shade!(|p, heap, fire, sparks, mid, fine| {
        let ash =
            ASH.lift(0.002).fade(ramp(0.15, 0.6, heap) * ramp(-0.6, 1.3, 0.7 * mid + 0.7 * fine));
        let heat = fire * (0.34 - 0.2 * mid + 0.13 * fine) + 0.7 * sparks;
        let bed = sooted(heap * (1.2 + 0.25 * mid), fine).under(ash);
        bed.under(incandescent(heat).fade(ramp(0.2, 0.5, heat))).fade(margin(p))
    }));
    for (at, ref mut rng) in sow(rng, &heap, canvas.count(COALS)) {
        let radius = rng.mostly_small(0.012, 0.03 + 0.11 * saturate(heap.at(at)));
        let (coal, checks, alight) =
            (Shard::new(rng, at, radius), ValueNoise::new(rng), rng.range(0.4, 1.1));
        let (lie, ashen) = (Frame::new(at, rng.direction()), rng.mostly_small(0.1, 1.0));
        canvas.stamp(
            coal.area(0.025),
            shade!(|p, fire, mid, fine| {
                let (depth, at) = (coal.depth(p) + 0.002 * mid, lie.local(p));
                let crack = bump(0.35, checks.at(at.x * 20.0, at.y * 7.0) + 0.12 * fine);
                let heat = alight
                    * (fire + 0.08)
                    * (0.35 * crack + 0.65 * ramp(0.02, 0.0, depth) + 0.06 * mid);
                let crust =
                    CARBON.mix(ASH, 0.12 + 0.06 * fine + ashen * ramp(-0.3, 1.3, mid + 0.5 * fine));
                let face = crust
                    .mix(incandescent(heat), heat * 3.0)
                    .lift(0.6 * min(depth, 0.3 * radius) + 0.004 - 0.003 * crack);
                SHADOW
                    .fade(0.6 * (1.0 - fire) * ramp(-0.02, 0.0, depth))
                    .under(face.fade(p.inside(depth)))
                    .fade(margin(p))
            }),
        );
    }
}

/// Luminous fluid under a dark skin, which has split as it dried, and the drops that splashed from it.
fn leak(canvas: &mut Canvas, rng: &mut Rng) {
    const FLUID: [Ink; 4] = [
        Ink::new(0x131d1c, 0.4),
        Ink::new(0x1a564e, 0.15),
        Ink::new(0x38b89c, 0.08),
        Ink::new(0xb0f6d8, 0.08),
    ];
    const SPLASHES: u32 = 300;
    let (pool, [broad, mid, fine]) = (flood(canvas, rng, 110), grain(canvas, rng));
    let (near, splits) = (pool.blurred_coverage(0.2), canvas.cells(rng, 15, 0.04).edge);
    let spray = freckles(canvas, rng, &near, SPLASHES, 0.022);
    canvas.fill(shade!(|p, pool, near, splits, spray, broad, mid, fine| {
        let depth = pool + 0.004 * broad + 0.003 * mid;
        let soaked = (near * 1.3 + halo(0.07, depth) * 0.4) * (1.0 + 0.3 * mid + 0.25 * fine);
        let stain = FLUID[0].mix(FLUID[1], halo(0.05, depth) * (0.6 + 0.3 * mid)).fade(soaked);
        let open = depth * 2.4 + 0.08 * broad - 0.06;
        let skin = ramp(-0.08, 0.2, splits - open + 0.04 * mid) * ramp(0.0, 0.02, depth);
        let liquid = 0.48 + 2.2 * depth + 0.08 * mid + 0.05 * fine;
        let bright =
            lerp(liquid, 0.12 + 0.06 * mid + 0.07 * fine + 0.8 * depth, skin) + 0.3 * spray;
        let fluid = gradient(FLUID, bright).lift(0.003 * skin + 0.003 * shoulder(depth, 0.015));
        let drops = FLUID[2].fade(0.8 * ramp(0.3, 0.7, spray));
        stain.under(drops).under(fluid.fade(ramp(-0.002, 0.005, depth))).fade(margin(p))
    }));
}

/// Troops of caps with bright rims, on dark rot threaded with mycelium.
fn fungus(canvas: &mut Canvas, rng: &mut Rng) {
    const ROT: Ink = Ink::new(0x19211f, 0.9);
    const CAP: [Ink; 4] = [
        Ink::new(0x1c3038, 0.5),
        Ink::new(0x34585c, 0.45),
        Ink::new(0x62b0b0, 0.4),
        Ink::new(0xb4f0ea, 0.4),
    ];
    const TROOPS: u32 = 7;
    const CAPS: u32 = 150;
    let (damp, threads) = (patch(canvas, rng), tendrils(canvas, rng, 10, 0.004));
    let (spores, [broad, mid, fine]) =
        (freckles(canvas, rng, &damp, 260, 0.016), grain(canvas, rng));
    canvas.fill(shade!(|p, damp, threads, spores, broad, mid, fine| {
        let rot = damp * (1.0 + 0.25 * broad + 0.25 * mid + 0.2 * fine);
        let mat = ROT
            .mix(CAP[1], 0.12 * fine + 0.1 * mid)
            .lift(0.001 * fine)
            .fade(smoothstep(0.05, 0.7, rot) * 0.92);
        let mycelium =
            CAP[1].mix(CAP[2], 0.25 + 0.3 * mid).fade((0.35 + 0.2 * mid) * p.inside(threads));
        mat.under(mycelium).under(CAP[2].fade(spores)).fade(margin(p))
    }));
    let troops = rng.spaced(TROOPS, 0.6);
    for _ in 0..canvas.count(CAPS) {
        let stray = rng.in_heap(0.27);
        let (at, radius) =
            (rng.pick(&troops) + stray, rng.mostly_small(0.014, 0.12 - 0.3 * length(stray)));
        let (frame, gills) = (Frame::new(at, rng.direction()), ValueNoise::new(rng));
        let (tilt, glow) = (rng.range(1.0, 1.4), rng.range(0.4, 1.15));
        canvas.stamp(
            Area::around(at, radius * 1.6),
            shade!(|p, fine| {
                let at = frame.local(p) * vec2(1.0, tilt) / radius;
                let way = at / (length(at) + 1e-4);
                let out = length(at) * (1.0 + 0.08 * gills.at(way.x * 1.6, way.y * 1.6));
                let ribs = gills.at(way.x * 8.0, way.y * 8.0) * out;
                let cap =
                    gradient(CAP, glow * (0.45 + 0.42 * out * out + 0.15 * ribs) + 0.05 * fine);
                let dome = cap
                    .lift(0.006 + 0.35 * radius * positive(1.0 - out * out))
                    .fade(p.inside((1.0 - out) * radius));
                ROT.fade(0.5 * smoothstep(1.5, 0.9, out)).under(dome).fade(margin(p))
            }),
        );
    }
}

/// A torch's cut, cold where it began and still running with slag where it stopped.
fn cut(canvas: &mut Canvas, rng: &mut Rng) {
    const RUNS: u32 = 18;
    let way = rng.sign();
    let route = [vec2(-0.62, 0.45), vec2(-0.6, -0.3), vec2(-0.3, -0.56), vec2(0.66, -0.45)];
    let path =
        Path::through(route.map(|at| at * vec2(way, 1.0) + rng.in_disc(0.07))).kinked(rng, 0.05);
    let (mut kerf, mut slag, size) =
        (canvas.empty_depths(), canvas.empty_depths(), canvas.width_scale());
    let path = path.radius(|_| size * rng.range(0.012, 0.026));
    kerf.stroke(&path, 0.35);
    for _ in 0..RUNS {
        let (from, reach) = (path.at(rng.range(0.4, 1.0)).0.at, rng.mostly_small(0.07, 0.5));
        let run = Path::wander(rng, from, Vec2::Y, reach, 0.05)
            .radius(|t| rng.range(0.004, 0.012) + 0.024 * (1.0 - t) * (1.0 - t));
        slag.stroke(&run, 0.03);
        slag.merge_drop(run.at(1.0).0.at, rng.range(0.01, 0.02), 0.015, 0.03);
    }
    let [broad, mid, fine] = grain(canvas, rng);
    canvas.fill(shade!(|p, kerf, slag, broad, mid, fine| {
        let (depth, fresh) = (kerf + 0.005 * mid, ramp(-1.1, 0.7, way * p.x - 0.3 * p.y));
        let soot = sooted(halo(0.25 * size, kerf) * (2.2 + 0.7 * broad + 0.5 * mid), fine);
        let temper =
            tempered(ramp(-0.13 * size, 0.0, depth + 0.015 * broad)).brightness(0.6).fade(0.35);
        let melt = max(depth + 0.018 + 0.005 * mid, slag);
        let heat = fresh
            * (halo(0.13, min(depth, 0.0)) * 0.9 + 0.35 * p.inside(slag) + 14.0 * positive(slag))
            * (1.0 + 0.13 * mid + 0.07 * fine);
        let dross = DARK_STEEL.brightness(1.0 + 0.3 * fine).fade(p.inside(melt));
        let hot =
            dross.under(incandescent(heat).fade(heat * 3.0)).lift(0.008 * shoulder(melt, 0.015));
        let gap = VOID.fade(p.inside(depth - 0.005 - 0.03 * ramp(0.85, 1.0, fresh)));
        soot.under(temper).under(hot).under(gap).fade(margin(p))
    }));
    for _ in 0..canvas.count(40) {
        let at = (path.at(rng.range(0.3, 1.0)).0.at + rng.in_heap(0.3)).clamp_length_max(0.92);
        bead(canvas, at, rng.mostly_small(0.004, 0.012), incandescent(rng.unit()));
    }
}
