//! Candle wax that has run down and set.

use crate::paint::kit::*;

const TALLOW: Ink = Ink::new(0xcdc3a6, 0.35);
const OLD_TALLOW: Ink = Ink::new(0x998863, 0.45);
const GREASY: Ink = Ink::new(0x332b20, 0.5);

/// Three pours, each shorter and fresher than the one beneath.
pub(super) fn drips(canvas: &mut Canvas, rng: &mut Rng) {
    const TOP: f32 = -0.72;
    let mottle = canvas.mottle(rng, 10, 0.6);
    for (pour, (width, longest, runs)) in
        [(0.52, 1.5, 9), (0.36, 1.15, 6), (0.2, 0.6, 3)].into_iter().enumerate()
    {
        let (mut depth, runs) = (canvas.void(), canvas.count(runs));
        for run in 0..runs {
            let side = (run as f32 + rng.range(0.2, 0.8)) / runs as f32 * 2.0 - 1.0;
            let from = vec2(side * width, TOP + 0.22 * side * side + rng.within(0.05));
            let (reach, radius) =
                (longest * (1.0 - 0.6 * side.abs()) * rng.range(0.5, 1.0), rng.range(0.02, 0.034));
            let trail = Path::wander(rng, from, Vec2::Y, reach, 0.02);
            let end = trail.at(1.0).0.at;
            depth.stroke(
                &trail.radius(|t| radius * rng.range(0.75, 1.25) + 0.05 * bump(0.5, t)),
                0.05,
            );
            depth.pool(from, rng.range(0.05, 0.11), 0.06, 0.05);
            depth.pool(end, radius * 1.5, 0.04, 0.05);
            let fallen = end + vec2(rng.within(0.02), rng.range(0.15, 0.4));
            if pour == 0 && fallen.y < 0.86 {
                depth.pool(fallen, radius * rng.range(0.8, 1.4), 0.02, 0.05);
            }
        }
        let (age, base) = (0.55 - 0.27 * pour as f32, 0.012 * pour as f32);
        canvas.stamp(
            Area::along(vec2(0.0, TOP), vec2(0.0, 0.9), width + 0.25),
            shade!(|p, depth, mottle| {
                let depth = depth + 0.004 * mottle;
                let rim = ramp(0.04, 0.0, depth);
                let wax = TALLOW.mix(OLD_TALLOW, age + 0.5 * rim * rim + 0.1 * mottle);
                let shadow = GREASY.lift(base).fade(0.4 * smoothstep(-0.028, 0.005, depth));
                shadow.under(
                    wax.lift(base + 0.022 * (1.0 - rim * rim) + 0.001 * mottle)
                        .fade(p.inside(depth)),
                )
            }),
        );
    }
}
