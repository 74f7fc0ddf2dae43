//! Candle wax that has run down and set.

use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("wax-drip", Behaviour::WAX, drips)];

const TALLOW: Ink = Ink::new(0xcdc3a6, 0.35);
const OLD_TALLOW: Ink = Ink::new(0x998863, 0.45);
const GREASY: Ink = Ink::new(0x332b20, 0.5);
/// The height that the wax runs from.
const TOP: f32 = -0.72;

/// One layer of runs, longest in the middle.
struct Pour {
    half_width: f32,
    longest: f32,
    runs: u32,
    /// Whether drops fell from the ends of its runs.
    dripped: bool,
}

/// Three pours, each shorter and fresher than the one beneath.
fn drips(canvas: &mut Canvas, rng: &mut Rng) {
    const POURS: [Pour; 3] = [
        Pour { half_width: 0.52, longest: 1.5, runs: 9, dripped: true },
        Pour { half_width: 0.36, longest: 1.15, runs: 6, dripped: false },
        Pour { half_width: 0.2, longest: 0.6, runs: 3, dripped: false },
    ];
    const MOTTLE_CELLS: u32 = 10;

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.6);
    for (layer, pour) in POURS.iter().enumerate() {
        let mut depth = canvas.empty_depths();
        let runs = canvas.count(pour.runs);
        for run in 0..runs {
            let side = (run as f32 + rng.range(0.2, 0.8)) / runs as f32 * 2.0 - 1.0;
            pour.run(&mut depth, rng, side);
        }
        pour.paint(canvas, &depth, &mottle, layer as f32);
    }
}

impl Pour {
    /// Adds a lumpy run, from a blob down to a bead. `side` is from -1 to 1 across the pour.
    fn run(&self, depth: &mut Field, rng: &mut Rng, side: f32) {
        /// How much lower the outermost runs start.
        const DROOP: f32 = 0.22;
        const RADIUS: [f32; 2] = [0.02, 0.034];
        const BLOB_RADIUS: [f32; 2] = [0.05, 0.11];
        const SWAY: f32 = 0.02;
        /// How far below the bead a drop lands.
        const FALL: [f32; 2] = [0.15, 0.4];
        const LOWEST_DROP: f32 = 0.86;
        /// How far outside the wax its depth is needed.
        const MARGIN: f32 = 0.05;

        let from = vec2(side * self.half_width, TOP + DROOP * side * side + rng.within(0.05));
        let reach = self.longest * (1.0 - 0.6 * side.abs()) * rng.range(0.5, 1.0);
        let radius = rng.range(RADIUS[0], RADIUS[1]);
        let trail = Path::wander(rng, from, Vec2::Y, reach, SWAY);
        let end = trail.at(1.0).0.at;
        let lumpy = trail.radius(|t| radius * rng.range(0.75, 1.25) + 0.05 * bump(0.5, t));
        depth.stroke(&lumpy, MARGIN);
        depth.merge_drop(from, rng.range(BLOB_RADIUS[0], BLOB_RADIUS[1]), 0.06, MARGIN);
        depth.merge_drop(end, radius * 1.5, 0.04, MARGIN);

        let fallen = end + vec2(rng.within(0.02), rng.range(FALL[0], FALL[1]));
        if self.dripped && fallen.y < LOWEST_DROP {
            depth.merge_drop(fallen, radius * rng.range(0.8, 1.4), 0.02, MARGIN);
        }
    }

    /// Lays the wax on top of `layer` earlier pours.
    fn paint(&self, canvas: &mut Canvas, depth: &Field, mottle: &Field, layer: f32) {
        const OLDEST: f32 = 0.55;
        const AGE_PER_LAYER: f32 = 0.27;
        const RISE_PER_LAYER: f32 = 0.012;
        const THICKNESS: f32 = 0.022;
        const RIM_WIDTH: f32 = 0.04;
        const SHADOW_OPACITY: f32 = 0.4;

        let age = OLDEST - AGE_PER_LAYER * layer;
        let base = RISE_PER_LAYER * layer;
        canvas.stamp(
            Area::along(vec2(0.0, TOP), vec2(0.0, 0.9), self.half_width + 0.25),
            shade!(|p, depth, mottle| {
                let depth = depth + 0.004 * mottle;
                let rim = ramp(RIM_WIDTH, 0.0, depth);
                let height = base + THICKNESS * (1.0 - rim * rim) + 0.001 * mottle;
                let wax = TALLOW.mix(OLD_TALLOW, age + 0.5 * rim * rim + 0.1 * mottle);
                let shadow =
                    GREASY.lift(base).fade(SHADOW_OPACITY * smoothstep(-0.028, 0.005, depth));
                shadow.under(wax.lift(height).fade(p.inside(depth)))
            }),
        );
    }
}
