//! Plates fixed to floors and walls, and the dirt that finds their edges.

use super::welds::Weld;
use crate::decals::deposit::margin;
use crate::decals::hardware::{Fastener, corners};
use crate::decals::metal::*;
use crate::decals::painter::Painter;
use crate::decals::weathering::*;
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("patch-plate", FITTING, patch_plate),
    Painter::new("tread-plate", FITTING, tread),
    Painter::new("floor-grating", FITTING, grating),
];

/// A rectangle of steel.
#[derive(Clone, Copy)]
pub(super) struct Plate {
    pub frame: Frame,
    pub half: Vec2,
    /// The radius of its corners.
    pub round: f32,
}

/// What a plate's face is like.
pub(super) struct Finish {
    pub ink: Ink,
    /// From 0 to 1.
    pub rust: f32,
}

impl Plate {
    /// One of about `half` its size, near the middle, and up to `skew` turns off square.
    pub(super) fn new(canvas: &Canvas, rng: &mut Rng, half: Vec2, skew: f32) -> Self {
        let half = half * growth(canvas) * vec2(rng.range(0.92, 1.0), rng.range(0.74, 1.0));
        Self {
            frame: Frame::new(rng.direction() * 0.05, rng.veer(Vec2::X, skew)),
            half,
            round: 0.025,
        }
    }

    #[inline(always)]
    pub(super) fn depth(self, p: Texel) -> f32 {
        rectangle(self.frame.local(p), self.half, self.round)
    }

    /// Paints it with `relief` standing on it: bright where that is 1, and dirty in its hollows.
    /// Returns its grain, for what is painted next.
    pub(super) fn paint(
        self,
        canvas: &mut Canvas,
        rng: &mut Rng,
        finish: Finish,
        relief: &Field,
    ) -> [Field; 3] {
        const SCRATCHES: u32 = 60;
        let [broad, mid, fine] = grain(canvas, rng);
        let scored = scratches(canvas, rng, SCRATCHES, self.frame.heading, 0.2);
        let (mottle, Finish { ink, rust: rusty }) = (canvas.fractal_noise(rng, 3, 0.72), finish);
        canvas.fill(shade!(|p, relief, scored, mottle, broad, mid, fine| {
            let depth = self.depth(p);
            let (edge, raised, sunk) = (halo(0.3, depth), saturate(relief), saturate(-relief));
            let rubbed = raised * (0.4 - 0.3 * mottle + 0.15 * mid)
                + 0.3 * scored
                + bump(0.02, depth - 0.008) * (0.3 + 0.3 * mid);
            let steel = ink.brightness(1.0 + 0.07 * fine + 0.07 * broad).mix(BRIGHT_STEEL, rubbed);
            let attack = rusty + 0.17 * broad + 0.08 * mid + 0.06 * fine + 0.4 * edge + 0.6 * sunk
                - 0.7 * raised
                - 0.44;
            let rusted =
                steel.mix(rust(0.42 + 0.7 * attack + 0.1 * fine), smoothstep(-0.25, 0.45, attack));
            let dirt = (0.28
                + 0.13 * mottle
                + 0.08 * fine
                + 0.25 * edge
                + rusty * ramp(0.6, 1.2, mottle + 0.25 * mid))
                * (1.0 - 0.5 * raised);
            let face =
                rusted.mix(GREASE, dirt).mix(VOID, sunk * (0.92 + 0.03 * mid + 0.025 * fine));
            let plate = face.lift(0.012 * shoulder(depth, 0.018) + 0.009 * relief + 0.0002 * fine);
            let stain = GREASE
                .mix(rust(0.5), rusty + 0.3 * broad)
                .fade(halo(0.17 + 0.035 * mottle, depth) * (0.6 + 0.14 * mid + 0.1 * fine));
            let gap = CARBON.fade(0.85 * halo(0.035, depth));
            stain.under(gap).under(plate.fade(p.inside(depth))).fade(margin(p))
        }));
        [broad, mid, fine]
    }

    /// Fixes it at each corner, `inset` from its edges.
    pub(super) fn fasten(self, canvas: &mut Canvas, rng: &mut Rng, with: Fastener, inset: f32) {
        for at in corners(self.frame, self.half - inset) {
            with.fix(canvas, rng, at, inset * 0.42);
        }
    }
}

/// An offcut bolted over a hole, and stitched down with short welds.
fn patch_plate(canvas: &mut Canvas, rng: &mut Rng) {
    const MILL_SCALE: Ink = Ink::new(0x62686e, 0.5);
    let plate = Plate::new(canvas, rng, vec2(0.7, 0.6), 0.02);
    let [_, mid, fine] =
        plate.paint(canvas, rng, Finish { ink: MILL_SCALE, rust: 0.33 }, &canvas.empty_coverage());
    let ends = corners(plate.frame, plate.half);
    for (side, &from) in ends.iter().enumerate() {
        let to = ends[(side + 1) % 4];
        for share in [0.25, 0.74] {
            let frame =
                Frame::new(from.lerp(to, share + rng.within(0.06)), (to - from).normalize());
            Weld { frame, half_length: rng.range(0.1, 0.26), radius: 0.018, colours: 0.3 }
                .run(canvas, rng, &mid, &fine);
        }
    }
    plate.fasten(canvas, rng, Fastener::bolt(STEEL, 0.5), 0.13);
    tarnish(canvas, rng, 0.7);
}

/// The depth in a pointed lug that lies along the diagonal of each unit square.
#[inline(always)]
fn lug(x: f32, y: f32) -> f32 {
    let (x, y) = (fraction(x) - 0.5, fraction(y) - 0.5);
    0.13 * (1.0 - (x + y) * (x + y) * 2.4) - (x - y).abs()
}

/// Chequer plate, whose lugs boots have polished.
fn tread(canvas: &mut Canvas, rng: &mut Rng) {
    const PITCH: f32 = 0.19;
    let plate = Plate::new(canvas, rng, vec2(0.8, 0.8), 0.0);
    let lugs = canvas.field(shade!(|p| {
        let at = plate.frame.local(p) / PITCH;

        let depth = max(lug(at.x, at.y), lug(0.5 - at.x, 0.5 + at.y));
        (0.75 * ramp(0.0, 0.05, depth) - 0.42 * halo(0.3, depth) * ramp(0.03, 0.0, depth))
            * ramp(0.02, 0.05, plate.depth(p))
    }));
    plate.paint(canvas, rng, Finish { ink: STEEL, rust: 0.25 }, &lugs);
    plate.fasten(canvas, rng, Fastener::screw(STEEL, 0.4), 0.09);
    tarnish(canvas, rng, 0.6);
}

/// Bars and cross rods over a dark trench, choked with dirt towards the frame.
fn grating(canvas: &mut Canvas, rng: &mut Rng) {
    const PITCH: Vec2 = vec2(0.088, 0.24);
    const FRAME: f32 = 0.1;
    let plate = Plate::new(canvas, rng, vec2(0.8, 0.7), 0.0);
    let dirt = canvas.fractal_noise(rng, 4, 0.7);
    let bars = canvas.field(shade!(|p, dirt| {
        let at = plate.frame.local(p) / PITCH;
        let off = vec2(distance_to_integer(at.x + 0.03 * dirt), distance_to_integer(at.y)) * PITCH;
        let inside = plate.depth(p) - FRAME;
        let open = min(min(off.x - 0.013, off.y - 0.011), inside);
        let choked = ramp(0.0, 0.3, dirt + 1.5 * halo(0.4, inside) - 70.0 * open);
        let top = 0.4 * ramp(0.0, -0.008, open) * p.inside(inside);
        top - ramp(-0.003, 0.01, open) * (1.0 - 0.2 * choked)
    }));
    plate.paint(canvas, rng, Finish { ink: STEEL, rust: 0.22 }, &bars);
    plate.fasten(canvas, rng, Fastener::screw(STEEL, 0.4), 0.058);
    tarnish(canvas, rng, 0.6);
}
