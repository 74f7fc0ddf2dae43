//! What runs down walls.

use super::spills::{RUST, RUST_SCALE, RUST_WASH};
use crate::paint::kit::*;

/// The height of the line that runs start from.
const SOURCE: f32 = -0.82;

/// Runs from the source line, longest in the middle, that thin out as they fall.
struct Runs {
    count: u32,
    centre: f32,
    half_width: f32,
    longest: f32,
    /// The least and the greatest half width of one run.
    radius: [f32; 2],
    /// How far a run wanders, in turns.
    sway: f32,
    /// How much lower the outermost runs start.
    droop: f32,
}

impl Runs {
    fn draw(&self, flow: &mut Field, rng: &mut Rng) {
        for index in 0..self.count {
            let side = (index as f32 + rng.unit()) / self.count as f32 * 2.0 - 1.0;
            let reach = self.longest * (1.0 - 0.6 * side * side) * rng.range(0.45, 1.0);
            let from = vec2(
                self.centre + side * self.half_width,
                SOURCE + rng.range(0.0, 0.04) + self.droop * side * side,
            );
            let (radius, strength) =
                (rng.mostly_small(self.radius[0], self.radius[1]), rng.range(0.55, 1.0));
            let run = Path::wander(rng, from, Vec2::Y, reach.min(0.9 - from.y), self.sway);
            flow.smear(&run.radius(|t| radius * (1.0 - 0.65 * t)), |t| strength * (1.0 - t * t));
        }
    }
}

/// Rain off a ledge: dirt carried down in some places, and washed away in others.
pub(super) fn weathering(canvas: &mut Canvas, rng: &mut Rng) {
    const GRIME: Ink = Ink::new(0x4a4843, 0.9);
    const BLACK_CRUST: Ink = Ink::new(0x262523, 0.95);
    const LEACHED: Ink = Ink::new(0xa3a199, 0.9);
    let (mut dirt, mut clean) = (canvas.blank(), canvas.blank());
    let runs = Runs {
        count: canvas.count(22),
        centre: 0.0,
        half_width: 0.72,
        longest: 1.85,
        radius: [0.04, 0.2],
        sway: 0.006,
        droop: 0.0,
    };
    runs.draw(&mut dirt, rng);
    Runs { count: canvas.count(5), radius: [0.02, 0.07], ..runs }.draw(&mut clean, rng);
    let (threads, grain) = (canvas.fibres(rng, [36, 2], 0.8), canvas.mottle(rng, 10, 0.9));
    canvas.coat(shade!(|p, dirt, clean, threads, grain| {
        let ledge = smoothstep(SOURCE - 0.08, SOURCE + 0.06, p.y + 0.012 * grain + 0.012 * threads);
        let sheet =
            ramp(1.3, 0.0, p.y - SOURCE + 0.14 * threads) * smoothstep(0.92, 0.5, p.x.abs());
        let dirt = (0.75 * dirt + 0.5 * sheet * sheet) * (1.0 + 0.15 * threads + 0.16 * grain);
        let streak =
            GRIME.mix(BLACK_CRUST, dirt * dirt - 0.3 * p.y - 0.2).lift(0.002).fade(dirt * 0.95);
        streak
            .under(LEACHED.fade(clean * (0.32 + 0.12 * threads) * ramp(SOURCE, -0.4, p.y)))
            .fade(ledge)
    }));
}

/// Iron pins in the wall, each bleeding down it.
pub(super) fn rust(canvas: &mut Canvas, rng: &mut Rng) {
    let flip = rng.sign();
    let pins = [(-0.25, 0.085, 1.85), (0.42, 0.06, 1.4)]
        .map(|(x, radius, longest)| (x * flip + rng.within(0.08), radius, longest));
    let mut flow = canvas.blank();
    for (centre, size, longest) in pins {
        let runs = Runs {
            count: canvas.count(9),
            centre,
            half_width: size * 2.4,
            longest,
            radius: [0.025, 0.09],
            sway: 0.01,
            droop: 0.16,
        };
        runs.draw(&mut flow, rng);
        let fan = Path::bow(vec2(centre, SOURCE + 0.1), vec2(centre, SOURCE + longest * 0.9), 0.0);
        flow.smear(&fan.clone().radius(|t| size * (1.8 + 4.5 * t)), |t| 0.7 * (1.0 - t));
        flow.smear(&fan.radius(|t| size * (1.3 - t)), |t| 1.4 * (1.0 - t * t));
    }
    let (threads, crumb) = (canvas.fibres(rng, [30, 3], 0.8), canvas.mottle(rng, 30, 0.9));
    canvas.coat(shade!(|_, flow, threads, crumb| {
        let flow = flow * (1.0 + 0.22 * threads + 0.13 * crumb);
        RUST_WASH
            .mix(RUST, flow * 1.5 - 0.4)
            .mix(RUST_SCALE, flow - 1.0)
            .lift(0.001)
            .fade(flow * 1.1)
    }));
    for (x, radius, _) in pins {
        let centre = vec2(x, SOURCE + 0.05);
        canvas.stamp(
            Area::around(centre, radius + 0.05),
            shade!(|p, crumb| {
                let head = radius - p.distance(centre) + 0.004 * crumb;
                let iron = RUST_SCALE.mix(RUST, 0.15 + 0.25 * crumb).shade(0.4 + head * 20.0);
                iron.lift((positive(head) * 0.02).sqrt()).fade(p.inside(head))
            }),
        );
    }
}

/// Slime where water always trickles.
pub(super) fn algae(canvas: &mut Canvas, rng: &mut Rng) {
    const FILM: Ink = Ink::new(0x56633a, 0.5);
    const SLIME: Ink = Ink::new(0x202e1d, 0.2);
    let mut flow = canvas.blank();
    let film = Runs {
        count: canvas.count(9),
        centre: 0.0,
        half_width: 0.52,
        longest: 1.9,
        radius: [0.16, 0.3],
        sway: 0.012,
        droop: 0.15,
    };
    film.draw(&mut flow, rng);
    let mut trickles = canvas.blank();
    Runs { count: canvas.count(15), longest: 2.1, radius: [0.035, 0.09], sway: 0.03, ..film }
        .draw(&mut trickles, rng);
    let (strands, crumb) = (canvas.fibres(rng, [18, 3], 0.7), canvas.mottle(rng, 18, 0.9));
    canvas.coat(shade!(|p, flow, trickles, strands, crumb| {
        let source = smoothstep(-0.9, -0.62, p.y + 0.035 * strands - 0.3 * p.x * p.x);
        let growth =
            (0.75 * flow + 0.7 * trickles) * (1.0 + 0.22 * strands + 0.22 * crumb) * source;
        let slime = FILM.mix(SLIME, smoothstep(0.3, 1.2, growth));
        slime.lift(0.004 * growth).fade(0.92 * smoothstep(0.0, 0.55, growth))
    }));
}
