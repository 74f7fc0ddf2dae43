//! Things spilt on floors.

use super::liquid::{puddle, spatter, tide};
use crate::paint::kit::*;

/// Rings left by wet cups, and a slop beside them.
pub(super) fn ale_ring(canvas: &mut Canvas, rng: &mut Rng) {
    const ALE: Ink = Ink::new(0x6c5430, 0.45);
    const DRIED: Ink = Ink::new(0x3b2712, 0.35);
    const CUP: f32 = 0.42;
    let (mottle, grain) = (canvas.mottle(rng, 5, 0.55), canvas.grain(rng));
    let first = rng.unit();
    let seats = [turn(first + 0.4) * 0.36, turn(first - 0.14) * 0.45];
    for cup in 0..canvas.count(4) {
        // A cup is put back almost where it was.
        let centre = seats[cup as usize % 2] * if cup < 2 { 1.0 } else { 0.7 }
            + rng.in_disc(0.08 * cup.min(2) as f32);
        let (tilt, strength) = (
            rng.direction(),
            if cup == 0 { 1.0 } else { rng.range(0.7, 1.0) - 0.1 * cup.min(3) as f32 },
        );
        let radius = CUP * [1.0, 0.8][cup as usize % 2];
        canvas.stamp(
            Area::around(centre, radius + 0.1),
            shade!(|p, mottle, grain| {
                let (distance, low_side) =
                    (p.distance(centre), (p.at() - centre).dot(tilt) / radius);
                let width = 0.026 + 0.018 * low_side + 0.008 * mottle + 0.0015 * grain;
                let wet = width - (distance - radius + 0.5 * width).abs();
                let film =
                    ALE.fade(p.inside(radius - distance) * (0.13 + 0.1 * low_side + 0.05 * mottle));
                let ring = ALE.mix(DRIED, 0.25 + tide(wet, 0.035) + 0.1 * grain).lift(0.002);
                film.under(ring.fade(p.inside(wet) * 0.9)).fade(strength)
            }),
        );
    }
    let mut slop = canvas.void();
    let beside = turn(first + 0.14) * 0.62;
    for _ in 0..4 {
        slop.pool(beside + rng.in_disc(0.15), rng.range(0.04, 0.09), 0.05, 0.05);
    }
    spatter(&mut slop, rng, canvas.count(14), [0.3, 0.9], 0.035);
    canvas.coat(shade!(|p, slop, mottle, grain| {
        let wet = slop + 0.007 * mottle + 0.001 * grain;
        ALE.mix(DRIED, tide(wet, 0.04) + 0.1 * grain).lift(0.002).fade(0.8 * p.inside(wet))
    }));
}

/// Fat that has soaked in with no hard edge, been wiped about, and caught dirt.
pub(super) fn grease(canvas: &mut Canvas, rng: &mut Rng) {
    const FAT: Ink = Ink::new(0x5f5139, 0.4);
    const GRIMY: Ink = Ink::new(0x30271c, 0.3);
    let mut soak = canvas.blank();
    for at in rng.spaced(canvas.count(9), 0.54) {
        soak.dab(at, rng.range(0.3, 0.45), rng.range(0.5, 0.95));
    }
    for _ in 0..canvas.count(60) {
        soak.dab(rng.in_disc(0.84), rng.mostly_small(0.018, 0.1), rng.range(0.5, 1.0));
    }
    let (mottle, grain) = (canvas.mottle(rng, 6, 0.65), canvas.grain(rng));
    let (wipe, elbow) = (Ripple::new(rng), rng.direction() * 1.3);
    canvas.coat(shade!(|p, soak, mottle, grain| {
        let smears = wipe.at(p.distance(elbow) * 30.0, (p.at() - elbow).perp_dot(elbow) * 1.6);
        let fat = soak * (1.0 + 0.2 * mottle + 0.14 * smears + 0.05 * grain);
        let ink =
            FAT.mix(GRIMY, smoothstep(0.35, 1.2, fat) + 0.08 * grain).lift(0.002 * fat.min(1.5));
        ink.fade(0.5 * smoothstep(0.03, 0.25, fat) + 0.4 * smoothstep(0.25, 0.9, fat))
    }));
}

/// A cup knocked over: a thin pool with a dark rim, and a tongue flung to one side.
pub(super) fn wine(canvas: &mut Canvas, rng: &mut Rng) {
    const THIN: Ink = Ink::new(0x4a262f, 0.65);
    const LEES: Ink = Ink::new(0x2d0f1b, 0.45);
    let mut depth = puddle(canvas, rng, 0.74, 7);
    let flung = rng.veer(turn(0.125), 0.03) * rng.sign();
    for step in 0..9 {
        let out = step as f32 / 8.0;
        let centre = flung * lerp(0.45, 1.05, out) + rng.in_disc(0.03 + 0.1 * out);
        depth.pool(centre, lerp(0.13, 0.02, out.sqrt()), 0.05, 0.1);
    }
    spatter(&mut depth, rng, canvas.count(26), [0.55, 0.9], 0.05);
    let (mottle, fronts, grain) =
        (canvas.mottle(rng, 6, 0.5), canvas.swell(rng, 3), canvas.grain(rng));
    canvas.coat(shade!(|p, depth, mottle, fronts, grain| {
        let wet = depth + 0.013 * mottle + 0.0025 * grain - 0.08 * p.fence();
        let last = wet - 0.15 + 0.08 * fronts;
        let lees = tide(wet, 0.07) + 0.45 * tide(last, 0.1) + 0.3 * ramp(0.0, 0.2, last);
        let bleed = THIN.fade(ramp(-0.035, 0.0, wet) * (0.2 + 0.08 * grain));
        let stain = THIN.mix(LEES, 0.15 + lees + 0.14 * mottle + 0.08 * grain).lift(0.002 * lees);
        bleed
            .under(stain.fade(p.inside(wet) * (0.72 + 0.08 * fronts + 0.04 * mottle + 0.28 * lees)))
    }));
}

/// Lamp oil: a black, glossy pool with a faint sheen, in the halo where it has wicked.
pub(super) fn oil(canvas: &mut Canvas, rng: &mut Rng) {
    const WICKED: Ink = Ink::new(0x2e2b25, 0.5);
    const POOL: Ink = Ink::new(0x151411, 0.12);
    const SHEEN: [Ink; 3] =
        [Ink::new(0x1c2e30, 0.1), Ink::new(0x2b2235, 0.1), Ink::new(0x332d19, 0.1)];
    let mut depth = puddle(canvas, rng, 0.72, 6);
    spatter(&mut depth, rng, canvas.count(16), [0.55, 0.82], 0.06);
    let near = depth.surroundings(0.16);
    let (swirl, mottle) = (canvas.swell(rng, 3), canvas.mottle(rng, 8, 0.78));
    canvas.coat(shade!(|p, depth, near, swirl, mottle| {
        let wet = depth + 0.007 * mottle - 0.1 * p.fence();
        let wicked = near * (1.0 + 0.3 * mottle) + 0.3 * ramp(-0.03, 0.0, wet) - 0.7 * p.fence();
        let halo =
            WICKED.fade(0.35 * smoothstep(0.02, 0.1, wicked) + 0.35 * ramp(0.1, 0.7, wicked));
        let film = wet * 3.0 + 0.6 * swirl + 0.05 * mottle;
        let sheen = SHEEN[0]
            .mix(SHEEN[1], zigzag(film) * 2.0)
            .mix(SHEEN[2], zigzag(film + 0.3) * 4.0 - 1.0);
        let pool = POOL.mix(sheen, ramp(0.02, 0.12, wet) * (0.55 + 0.35 * swirl));
        halo.under(pool.lift(0.003 * smoothstep(0.0, 0.05, wet)).fade(0.92 * p.inside(wet)))
    }));
}

/// A clotted pool, with spines and drops thrown from it.
pub(super) fn blood(canvas: &mut Canvas, rng: &mut Rng) {
    const THIN: Ink = Ink::new(0x4a1813, 0.45);
    const CLOT: Ink = Ink::new(0x220b09, 0.25);
    let mut depth = puddle(canvas, rng, 0.55, 8);
    let blow = rng.direction();
    for _ in 0..canvas.count(24) {
        let heading = (rng.direction() + blow * 0.75).normalize_or(blow);
        let reach = rng.range(0.42, 0.66) + 0.24 * positive(heading.dot(blow)) * rng.unit();
        let (base, bead) = (rng.range(0.02, 0.05), rng.range(0.007, 0.02));
        let spine = Path::bow(heading * 0.22, heading * reach, rng.within(0.03));
        depth.stroke(&spine.radius(|t| base * (1.0 - t) * (1.0 - t) + bead * (t * t - 0.1)), 0.04);
    }
    for _ in 0..canvas.count(70) {
        let heading = (rng.direction() + blow * 0.9).normalize_or(blow);
        let (distance, radius) = (rng.range(0.4, 0.84), rng.mostly_small(0.005, 0.026));
        let fleck = Path::through([heading * distance, heading * (distance + radius * 3.5)]);
        depth.stroke(&fleck.radius(|t| radius * (1.0 - 0.8 * t)), 0.03);
    }
    let (mottle, grain) = (canvas.mottle(rng, 7, 0.6), canvas.grain(rng));
    canvas.coat(shade!(|p, depth, mottle, grain| {
        let wet = depth + (0.003 + 0.03 * positive(depth)) * mottle + 0.001 * grain;
        let clot = smoothstep(0.0, 0.2, wet + 0.05 * mottle) * 0.9 + 0.6 * tide(wet, 0.03);
        let height = 0.005 * smoothstep(0.0, 0.04, wet) + 0.0012 * mottle * clot;
        THIN.mix(CLOT, clot + 0.08 * grain).lift(height).fade(p.inside(wet) * (0.85 + 0.15 * clot))
    }));
}

pub(super) const RUST_WASH: Ink = Ink::new(0x82603c, 0.85);
pub(super) const RUST: Ink = Ink::new(0x703d1e, 0.95);
pub(super) const RUST_SCALE: Ink = Ink::new(0x3d2013, 1.0);

/// Where a chain lay in the wet: its links in scale, and the orange that bled from them.
pub(super) fn rust(canvas: &mut Canvas, rng: &mut Rng) {
    const LINKS: u32 = 6;
    let depth = puddle(canvas, rng, 0.88, 6);
    let (span, bend) = (rng.direction() * 0.55, rng.sign() * 0.18);
    let (chain, mut iron) = (Path::bow(-span, span, bend), canvas.void());
    for link in 0..LINKS {
        let (knot, heading) = chain.at(link as f32 / (LINKS - 1) as f32);
        let (frame, eye) =
            (Frame::new(knot.at, rng.veer(heading, 0.03)), [0.075, 0.0][link as usize % 2]);
        iron.raise(
            frame.area(0.15, 0.25),
            shade!(|p| {
                let at = frame.local(p);
                0.028 - (length(vec2(positive(at.x.abs() + eye - 0.15), at.y)) - eye).abs()
            }),
        );
    }
    let near = iron.surroundings(0.2);
    let (mottle, crumb) = (canvas.mottle(rng, 5, 0.65), canvas.mottle(rng, 30, 0.9));
    canvas.coat(shade!(|p, depth, iron, near, mottle, crumb| {
        let wet = depth + 0.025 * mottle + 0.006 * crumb - 0.3 * p.fence();
        let strong = near * 1.6 + 0.2 * mottle + 0.1 * crumb + wet * 0.6;
        let bleed = smoothstep(-0.06, 0.18, wet) * (0.55 + 0.14 * mottle)
            + 0.3 * tide(wet, 0.08)
            + 0.25 * tide(wet - 0.13, 0.06)
            + near;
        let scale = ramp(-0.008, 0.008, iron + 0.004 * crumb + 0.006 * mottle)
            .max(ramp(1.0, 1.3, strong * 0.6 + 0.4 * crumb) * ramp(0.0, 0.1, wet));
        let flakes = RUST.mix(RUST_SCALE, 0.75 + 0.25 * crumb).lift(0.004 + 0.001 * crumb);
        RUST_WASH.mix(RUST, strong).fade(bleed * 0.9).under(flakes.fade(0.8 * scale))
    }));
}
