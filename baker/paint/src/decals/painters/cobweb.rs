//! An old web, slung across the picture's top left corner.

use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("cobweb", Behaviour::COBWEB, corner)];

const SILK: Ink = Ink::new(0xc4c1b9, 0.6);
const DUST: Ink = Ink::new(0xa39d90, 1.0);
const CORNER: Vec2 = vec2(-0.96, -0.96);
const SPOKES: u32 = 8;

fn corner(canvas: &mut Canvas, rng: &mut Rng) {
    const ROUNDS: u32 = 13;
    const STRAYS: u32 = 9;
    const DUST_REACH: f32 = 1.1;
    let spokes: Vec<Path> = (0..SPOKES).map(|index| spoke(rng, index)).collect();
    let tear = place_tear(rng, &spokes);
    let mut web = Web { silk: canvas.empty_coverage(), dust: canvas.empty_coverage() };
    web.spin_rounds(rng, &spokes, canvas.count(ROUNDS), tear);
    for _ in 0..canvas.count(STRAYS) {
        web.sling_stray(rng, &spokes);
    }
    for spoke in spokes {
        web.silk.line(&spoke.radius(|t| 0.0055 - 0.003 * t * t), 0.95);
    }
    web.dust.dab(CORNER, DUST_REACH, 0.7);
    web.paint(canvas, rng);
}

/// One of a fan of threads from the corner. The first and the last lie taut along the walls.
fn spoke(rng: &mut Rng, index: u32) -> Path {
    const LONGEST: f32 = 1.9;
    const BEND: f32 = 0.025;
    let share = index as f32 / (SPOKES - 1) as f32;
    let slack = 4.0 * share * (1.0 - share);
    let heading = turn(0.25 * share + rng.within(0.018) * slack);
    let tip = CORNER + heading * (LONGEST - 0.2 * slack) * rng.range(0.88, 1.0);
    Path::bow(CORNER, tip, rng.within(BEND) * slack)
}

/// The middle of a hole in the web, well away from the walls.
fn place_tear(rng: &mut Rng, spokes: &[Path]) -> Vec2 {
    const SPARED_BY_EACH_WALL: u32 = 2;
    let spoke = SPARED_BY_EACH_WALL + rng.below(SPOKES - 2 * SPARED_BY_EACH_WALL);
    spokes[spoke as usize].at(rng.range(0.5, 0.7)).0.at
}

/// The coverage of the threads, and of the dust that they have caught.
struct Web {
    silk: Field,
    dust: Field,
}

impl Web {
    /// Ties each spoke to the next, round after round. More threads have broken further out.
    fn spin_rounds(&mut self, rng: &mut Rng, spokes: &[Path], rounds: u32, tear: Vec2) {
        const TEAR_RADIUS: f32 = 0.2;
        const LOOSE_END_CHANCE: f32 = 0.6;
        for round in 0..rounds {
            let out = lerp(0.1, 0.9, (round as f32 + 0.5) / rounds as f32);
            let intact_chance = 1.02 - 0.3 * out * out;
            let dusty_chance = 0.5 - 0.4 * out;
            let ties: Vec<Vec2> =
                spokes.iter().map(|spoke| spoke.at(out + rng.within(0.026)).0.at).collect();
            for tie in ties.windows(2) {
                let clear_of_tear = length(tie[0].midpoint(tie[1]) - tear) > TEAR_RADIUS;
                if clear_of_tear && rng.chance(intact_chance) {
                    self.hang_thread(rng, tie[0], tie[1], dusty_chance);
                } else if rng.chance(LOOSE_END_CHANCE) {
                    self.dangle_loose_end(rng, tie[1]);
                }
            }
        }
    }

    fn hang_thread(&mut self, rng: &mut Rng, from: Vec2, to: Vec2, dusty_chance: f32) {
        const SAG: [f32; 2] = [0.05, 0.2];
        const OUTWARD_SAG_CHANCE: f32 = 0.12;
        const RADIUS: [f32; 2] = [0.003, 0.006];
        const DUST_RADIUS: f32 = 0.06;
        let sag = rng.range(SAG[0], SAG[1]);
        let side = if rng.chance(OUTWARD_SAG_CHANCE) { -1.0 } else { 1.0 };
        let thread = Path::bow(from, to, sag * side);
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        let strength = rng.range(0.65, 1.0);
        self.silk.line(&thread.clone().radius(|_| radius), strength);
        if rng.chance(dusty_chance) {
            self.dust.smear(&thread.radius(|_| DUST_RADIUS), |t| 0.5 * t * (1.0 - t) + 0.25);
        }
    }

    fn dangle_loose_end(&mut self, rng: &mut Rng, from: Vec2) {
        const LENGTH: [f32; 2] = [0.08, 0.25];
        const SWAY: f32 = 0.2;
        let heading = rng.veer(Vec2::Y, 0.1);
        let reach = rng.range(LENGTH[0], LENGTH[1]);
        let loose_end = Path::wander(rng, from, heading, reach, SWAY).confined();
        self.silk.line(&loose_end.radius(|t| 0.005 - 0.003 * t), 0.8);
    }

    /// A fine, dusty thread across several spokes.
    fn sling_stray(&mut self, rng: &mut Rng, spokes: &[Path]) {
        const SPOKES_SPANNED: u32 = 3;
        const RADIUS: f32 = 0.0025;
        const DUST_RADIUS: f32 = 0.07;
        let first = rng.below(SPOKES - SPOKES_SPANNED);
        let out = rng.range(0.15, 0.7);
        let [from, to] = [first, first + SPOKES_SPANNED]
            .map(|spoke| spokes[spoke as usize].at(out + rng.within(0.14)).0.at);
        let stray = Path::bow(from, to, rng.range(0.0, 0.12));
        self.silk.line(&stray.clone().radius(|_| RADIUS), 0.7);
        self.dust.smear(&stray.radius(|_| DUST_RADIUS), |t| 1.8 * t * (1.0 - t));
    }

    fn paint(self, canvas: &mut Canvas, rng: &mut Rng) {
        let Self { silk, dust } = self;
        let mottle = canvas.fractal_noise(rng, 9, 0.75);
        let grain = canvas.fine_noise(rng);
        canvas.fill(shade!(|p, silk, dust, mottle, grain| {
            let within_walls = ramp(-0.975, -0.93, p.x.min(p.y));
            let sheet = DUST.fade(dust * (0.62 + 0.26 * mottle + 0.1 * grain) * within_walls);
            let thread = SILK.mix(DUST, 0.3 + 0.3 * mottle).lift(0.003);
            sheet.under(thread.fade(silk * (0.95 + 0.08 * grain)))
        }));
    }
}
