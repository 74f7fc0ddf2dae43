//! What runs down walls.

use super::rust::{RUST, RUST_SCALE, RUST_WASH};
use crate::decals::deposit::margin;
use crate::decals::mottling::speckle;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("weathering-streak", Behaviour::STREAK, weathering),
    Painter::new("rust-streak", Behaviour::STREAK, rust),
    Painter::new("algae-streak", Behaviour::STREAK, algae),
];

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
        /// As a share of the longest that a run could be in its place.
        const LENGTH: [f32; 2] = [0.45, 1.0];
        const STRENGTH: [f32; 2] = [0.55, 1.0];
        const TAPER: f32 = 0.65;
        const LOWEST: f32 = 0.9;

        for index in 0..self.count {
            let side = (index as f32 + rng.unit()) / self.count as f32 * 2.0 - 1.0;
            let reach = self.longest * (1.0 - 0.6 * side * side) * rng.range(LENGTH[0], LENGTH[1]);
            let top = SOURCE + rng.range(0.0, 0.04) + self.droop * side * side;
            let from = vec2(self.centre + side * self.half_width, top);
            let radius = rng.mostly_small(self.radius[0], self.radius[1]);
            let strength = rng.range(STRENGTH[0], STRENGTH[1]);
            let run = Path::wander(rng, from, Vec2::Y, reach.min(LOWEST - top), self.sway);
            flow.smear(&run.radius(|t| radius * (1.0 - TAPER * t)), |t| strength * (1.0 - t * t));
        }
    }

    /// Draws the runs in a field of their own.
    fn field(&self, canvas: &Canvas, rng: &mut Rng) -> Field {
        let mut flow = canvas.empty_coverage();
        self.draw(&mut flow, rng);
        flow
    }
}

/// Rain off a ledge: dirt carried down in some places, and washed away in others.
fn weathering(canvas: &mut Canvas, rng: &mut Rng) {
    const GRIME: Ink = Ink::new(0x4a4843, 0.9);
    const BLACK_CRUST: Ink = Ink::new(0x262523, 0.95);
    const LEACHED: Ink = Ink::new(0xa3a199, 0.9);
    /// How far down the unbroken sheet of dirt reaches.
    const SHEET_LENGTH: f32 = 1.3;
    const THREAD_CELLS: [u32; 2] = [36, 2];
    const DIRT_OPACITY: f32 = 0.95;
    const LEACHED_OPACITY: f32 = 0.32;

    let dirty_runs = Runs {
        count: canvas.count(22),
        centre: 0.0,
        half_width: 0.72,
        longest: 1.85,
        radius: [0.04, 0.2],
        sway: 0.012,
        droop: 0.0,
    };
    let clean_runs = Runs { count: canvas.count(5), radius: [0.02, 0.07], ..dirty_runs };
    let dirt = dirty_runs.field(canvas, rng);
    let clean = clean_runs.field(canvas, rng);

    let threads = canvas.stretched_noise(rng, THREAD_CELLS, 0.8);
    let grain = canvas.fractal_noise(rng, 10, 0.9);
    let sand = canvas.sandy_noise(rng);
    canvas.fill(shade!(|p, dirt, clean, threads, grain, sand| {
        let soft_sides = smoothstep(0.92, 0.5, p.x.abs());
        let sheet = ramp(SHEET_LENGTH, 0.0, p.y - SOURCE + 0.14 * threads) * soft_sides;
        let dirt = (0.75 * dirt + 0.5 * sheet * sheet) * (1.0 + 0.15 * threads + 0.16 * grain);
        let dirt = 0.8 * dirt + 0.22 * speckle(0.9 * dirt, sand);
        let crusted = dirt * dirt - 0.3 * p.y - 0.2;
        let streak = GRIME.mix(BLACK_CRUST, crusted).lift(0.002).fade(dirt * DIRT_OPACITY);
        let washed = clean * (LEACHED_OPACITY + 0.12 * threads) * ramp(SOURCE, -0.4, p.y);
        let ledge = smoothstep(SOURCE - 0.08, SOURCE + 0.06, p.y + 0.012 * grain + 0.012 * threads);
        streak.under(LEACHED.fade(washed)).fade(ledge)
    }));
}

/// Iron pins in the wall, each bleeding down it.
fn rust(canvas: &mut Canvas, rng: &mut Rng) {
    const PINS: [Pin; 2] = [
        Pin { x: -0.25, radius: 0.06, longest: 1.85 },
        Pin { x: 0.42, radius: 0.032, longest: 1.05 },
    ];
    const JITTER: f32 = 0.08;
    const THREAD_CELLS: [u32; 2] = [30, 3];
    const CRUMB_CELLS: u32 = 20;

    let flip = rng.sign();
    let pins = PINS.map(|pin| Pin { x: pin.x * flip + rng.within(JITTER), ..pin });
    let mut flow = canvas.empty_coverage();
    for pin in &pins {
        pin.bleed(canvas, &mut flow, rng);
    }

    let threads = canvas.stretched_noise(rng, THREAD_CELLS, 0.8);
    let crumb = canvas.fractal_noise(rng, CRUMB_CELLS, 1.15);
    let sand = canvas.sandy_noise(rng);
    canvas.fill_where(
        &flow,
        shade!(|p, flow, threads, crumb, sand| {
            let flow = flow * margin(p) * (1.0 + 0.3 * threads + 0.14 * crumb);
            let flow = 0.68 * flow + 0.25 * speckle(0.8 * flow, sand);
            let stain = RUST_WASH.mix(RUST, flow * 1.5 - 0.4).mix(RUST_SCALE, flow - 1.0);
            stain.lift(0.001).fade(flow * 1.1)
        }),
    );
    for pin in &pins {
        pin.paint_head(canvas, &crumb);
    }
}

/// An iron pin on the source line.
struct Pin {
    x: f32,
    radius: f32,
    /// The length of its longest run.
    longest: f32,
}

impl Pin {
    /// Draws its runs, a faint fan that widens, and a strong core that narrows.
    fn bleed(&self, canvas: &Canvas, flow: &mut Field, rng: &mut Rng) {
        const FAN_STRENGTH: f32 = 0.7;
        const CORE_STRENGTH: f32 = 1.15;

        let Self { x, radius, longest } = *self;
        let runs = Runs {
            count: canvas.count(9),
            centre: x,
            half_width: radius * 3.6,
            longest,
            radius: [0.012, 0.09],
            sway: 0.02,
            droop: 0.16,
        };
        runs.draw(flow, rng);
        flow.dab(vec2(x, SOURCE + 0.07), radius * 3.0, 0.8);
        let plumb = Path::bow(vec2(x, SOURCE + 0.1), vec2(x, SOURCE + longest * 0.9), 0.0);
        let fan = plumb.clone().radius(|t| radius * (2.6 + 5.0 * t));
        let core = plumb.radius(|t| radius * (1.3 - t));
        flow.smear(&fan, |t| FAN_STRENGTH * (1.0 - t));
        flow.smear(&core, |t| CORE_STRENGTH * (1.0 - t * t));
    }

    fn paint_head(&self, canvas: &mut Canvas, crumb: &Field) {
        let Self { x, radius, .. } = *self;
        let centre = vec2(x, SOURCE + 0.05);
        canvas.stamp(
            Area::around(centre, radius + 0.05),
            shade!(|p, crumb| {
                let head = radius - p.distance(centre) + 0.006 * crumb;
                let iron = RUST_SCALE.mix(RUST, 0.15 + 0.25 * crumb).brightness(0.6 + head * 12.0);
                let dome = (positive(head) * 0.02).sqrt();
                iron.lift(dome).fade(p.inside(head))
            }),
        );
    }
}

/// Slime where water always trickles.
fn algae(canvas: &mut Canvas, rng: &mut Rng) {
    const FILM: Ink = Ink::new(0x545c3e, 0.5);
    const SLIME: Ink = Ink::new(0x222a1f, 0.2);
    const STRAND_CELLS: [u32; 2] = [18, 3];
    const CRUMB_CELLS: u32 = 18;
    const HEIGHT: f32 = 0.0025;
    const OPACITY: f32 = 0.92;

    let broad = Runs {
        count: canvas.count(9),
        centre: 0.0,
        half_width: 0.52,
        longest: 1.9,
        radius: [0.16, 0.3],
        sway: 0.012,
        droop: 0.15,
    };
    let narrow =
        Runs { count: canvas.count(15), longest: 2.1, radius: [0.015, 0.07], sway: 0.03, ..broad };
    let film = broad.field(canvas, rng);
    let trickles = narrow.field(canvas, rng);

    let strands = canvas.stretched_noise(rng, STRAND_CELLS, 0.9);
    let crumb = canvas.fractal_noise(rng, CRUMB_CELLS, 1.15);
    let sand = canvas.sandy_noise(rng);
    let marked = canvas.field(shade!(|_, film, trickles| film + trickles));
    canvas.fill_where(
        &marked,
        shade!(|p, film, trickles, strands, crumb, sand| {
            let soft_top = smoothstep(-0.9, -0.62, p.y + 0.035 * strands - 0.3 * p.x * p.x);
            let water = 0.75 * film + 0.7 * trickles;
            let growth = water * (1.0 + 0.3 * strands + 0.2 * crumb) * soft_top;
            let growth = 0.7 * growth + 0.28 * speckle(0.9 * growth, sand);
            let slime = FILM.mix(SLIME, smoothstep(0.3, 1.2, growth));
            slime.lift(HEIGHT * growth).fade(OPACITY * ramp(0.0, 0.7, growth))
        }),
    );
}
