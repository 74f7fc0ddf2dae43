//! An old web, slung across the picture's top left corner.

use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("cobweb", Behaviour::COBWEB, corner)];

const SILK: Ink = Ink::new(0xc4c1b9, 0.6);
const DUST: Ink = Ink::new(0x928d83, 1.0);
/// What shows against a pale wall.
const FLUFF: Ink = Ink::new(0x5a554c, 1.0);
const CORNER: Vec2 = vec2(-0.96, -0.96);

/// Guy lines from wall to wall, a tangle tied between them, and sheets that hold the dust.
fn corner(canvas: &mut Canvas, rng: &mut Rng) {
    const GUYS: u32 = 9;
    const SPOKES: u32 = 6;
    const TIES: u32 = 210;
    const LOOSE_ENDS: u32 = 8;
    let mut web =
        Web { silk: canvas.empty_coverage(), dust: canvas.empty_coverage(), knots: Vec::new() };
    let guys: Vec<_> =
        (0..GUYS).map(|guy| web.sling_guy(rng, guy as f32 / (GUYS - 1) as f32)).collect();
    for spoke in 0..SPOKES {
        let outer = &guys[(GUYS - 1 - rng.below(3)) as usize];
        let end = outer.at((spoke as f32 + rng.range(0.2, 0.8)) / SPOKES as f32).0.at;
        let start = CORNER + rng.in_disc(0.2).abs();
        web.spin(rng, &Path::bow(start, end, 0.02), 0.0018);
    }
    for _ in 0..canvas.count(TIES) {
        web.tie(rng);
    }
    for _ in 0..canvas.count(LOOSE_ENDS) {
        web.dangle_loose_end(rng);
    }
    web.dust.dab(CORNER, 1.0, 0.45 * canvas.width_scale());
    web.paint(canvas, rng);
}

struct Web {
    /// The coverage of the threads, and of the dust that they have caught.
    silk: Field,
    dust: Field,
    /// Places on the threads so far, to which more can be tied.
    knots: Vec<Vec2>,
}

impl Web {
    fn spin(&mut self, rng: &mut Rng, thread: &Path, radius: f32) {
        const KNOTS_PER_UNIT: f32 = 14.0;
        let span = length(thread.at(1.0).0.at - thread.at(0.0).0.at);
        let knots = (span * KNOTS_PER_UNIT) as u32;
        self.knots.extend((0..knots).map(|_| thread.at(rng.unit()).0.at));
        let strength = rng.range(0.55, 1.0);
        self.silk.line(&thread.clone().radius(|_| radius * rng.mostly_small(0.7, 2.0)), strength);
    }

    /// A thread from one wall to the other, `out` of the way to the web's rim. Spokes pull it in.
    fn sling_guy(&mut self, rng: &mut Rng, out: f32) -> Path {
        let [top, side] = [Vec2::X, Vec2::Y]
            .map(|wall| CORNER + wall * lerp(0.35, 1.85, out) * rng.range(0.78, 1.0));
        let pull = top.lerp(side, rng.range(0.3, 0.7)).lerp(CORNER, rng.range(-0.1, 0.18));
        let halves = [
            Path::bow(top, pull, -rng.range(0.0, 0.12)),
            Path::bow(pull, side, rng.range(-0.04, 0.1)),
        ];
        for half in &halves {
            self.spin(rng, half, 0.002);
            let (width, load) = (rng.range(0.04, 0.16), rng.range(0.15, 0.55) * (1.35 - out));
            self.dust.smear(&half.clone().radius(|_| width), |t| load * 4.0 * t * (1.0 - t));
        }
        let steps = |half: &Path| [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| half.at(share).0.at);
        Path::through(halves.iter().flat_map(steps))
    }

    /// A short, slack thread between two knots.
    fn tie(&mut self, rng: &mut Rng) {
        const TRIES: u32 = 7;
        let from = rng.pick(&self.knots);
        let apart = |knot: &Vec2| (length(*knot - from) - 0.16).abs();
        let candidates = (0..TRIES).map(|_| rng.pick(&self.knots));
        let to = candidates.min_by(|a, b| apart(a).total_cmp(&apart(b))).unwrap_or(from);
        let sag = vec2(0.0, (to.x - from.x).abs() * rng.mostly_small(0.08, 0.5));
        let point = |t: f32| from.lerp(to, t) + sag * (4.0 * t * (1.0 - t));
        let thread = Path::through([0.0, 0.2, 0.4, 0.6, 0.8, 1.0].map(point));
        let radius = rng.mostly_small(0.0006, 0.0017);
        self.spin(rng, &thread, radius);
        if rng.chance(0.16) {
            self.dust.dab(from, rng.mostly_small(0.012, 0.04), rng.range(0.3, 0.8));
        }
    }

    /// A broken thread, thick with dust.
    fn dangle_loose_end(&mut self, rng: &mut Rng) {
        let (from, heading) = (rng.pick(&self.knots), rng.veer(Vec2::Y, 0.04));
        let reach = rng.range(0.12, 0.45);
        let end = Path::wander(rng, from, heading, reach, 0.1).confined();
        self.silk.line(&end.radius(|t| rng.mostly_small(0.0015, 0.007) * (1.0 - 0.6 * t)), 0.8);
    }

    fn paint(self, canvas: &mut Canvas, rng: &mut Rng) {
        let Self { silk, dust, .. } = self;
        let mottle = canvas.fractal_noise(rng, 8, 0.75);
        let (grain, weave) = (canvas.sandy_noise(rng), ValueNoise::new(rng));
        let marked = canvas.field(shade!(|_, silk, dust| silk + dust));
        canvas.fill_where(
            &marked,
            shade!(|p, silk, dust, mottle, grain| {
                let out = p.distance(CORNER) * 0.4 + (p.x + p.y) * 0.45;
                let fibres = weave.at(out * 80.0 + 1.5 * mottle, (p.x - p.y) * 5.0);
                let holes = smoothstep(-1.3, 0.0, mottle + dust);
                let sheet = DUST
                    .mix(FLUFF, 0.2 * mottle + 0.2 * grain)
                    .fade(dust * holes * (0.85 + 0.14 * mottle + 0.4 * fibres + 0.12 * grain));
                let thread =
                    SILK.mix(FLUFF, 0.42 + 0.3 * mottle).brightness(1.0 + 0.1 * grain).lift(0.002);
                let within_walls = ramp(-0.985, -0.95, p.x.min(p.y));
                sheet.under(thread.fade(silk * (1.0 + 0.2 * grain))).fade(within_walls)
            }),
        );
    }
}
