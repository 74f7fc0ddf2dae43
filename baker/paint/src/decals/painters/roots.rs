//! A root that has heaved the floor apart and lies in the gap.

use crate::decals::fracture::{Branches, FRESH_STONE, Fracture, spindle, taper};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("root-crack", Behaviour::CRACK, root)];

/// How far outside the wood its depth is needed.
const REACH: f32 = 0.02;

fn root(canvas: &mut Canvas, rng: &mut Rng) {
    const RADIUS: f32 = 0.05;
    const ROOTLETS: u32 = 6;
    const ROOTLET_LENGTH: f32 = 0.7;
    let main = grow(rng, RADIUS * canvas.width_scale());
    let cracks = heave(canvas, rng, &main);
    let mut wood = canvas.empty_depths();
    wood.stroke(&main, REACH);
    sprout(&mut wood, rng, &main, canvas.count(ROOTLETS), ROOTLET_LENGTH);
    cracks.paint(canvas, rng, FRESH_STONE);
    paint_bark(canvas, rng, &wood);
}

/// The main root, from the bottom left towards the top right.
fn grow(rng: &mut Rng, radius: f32) -> Path {
    const START: Vec2 = vec2(-0.8, 0.75);
    const LENGTH: f32 = 2.3;
    const SWAY: f32 = 0.12;
    Path::wander(rng, START, turn(-0.125), LENGTH, SWAY)
        .confined()
        .radius(|t| radius * taper(t) * ramp(-0.01, 0.1, t) * rng.range(0.85, 1.15))
}

/// The cracked bed that a root lies in.
fn heave(canvas: &Canvas, rng: &mut Rng, root: &Path) -> Fracture {
    const STEPS: u32 = 10;
    const WILDNESS: f32 = 0.25;
    const RADIUS: f32 = 0.07;
    let mut cracks = Fracture::new(canvas);
    let course = (0..=STEPS).map(|step| root.at(step as f32 / STEPS as f32).0.at);
    let bed = Path::through(course).kinked(rng, WILDNESS);
    let bed = cracks.open(rng, bed, RADIUS, |t| spindle(t) * (1.2 - 0.7 * t));
    cracks.branch(rng, &bed, Branches { count: 5, reach: 0.5, forks: 1 });
    cracks
}

/// Sends out rootlets about `reach` long, to right and left in turn. The longer ones fork.
fn sprout(wood: &mut Field, rng: &mut Rng, parent: &Path, count: u32, reach: f32) {
    /// Turns away from the parent's heading.
    const SPLAY: [f32; 2] = [0.08, 0.18];
    const SWAY: f32 = 0.3;
    const THINNEST: f32 = 0.004;
    const FORKS_BEYOND: f32 = 0.35;
    const FORK_LENGTH: f32 = 0.3;
    for index in 0..count {
        let share = lerp(0.15, 0.8, (index as f32 + rng.unit()) / count as f32);
        let (knot, heading) = parent.at(share);
        let side = if index % 2 == 0 { 1.0 } else { -1.0 };
        let heading = heading.rotate(turn(rng.range(SPLAY[0], SPLAY[1]) * side));
        let reach = reach * rng.range(0.6, 1.1);
        let radius = (knot.radius * 0.5).max(THINNEST);
        let rootlet = Path::wander(rng, knot.at, heading, reach, SWAY).confined();
        let rootlet = rootlet.radius(|t| radius * taper(t) * rng.range(0.6, 1.3));
        wood.stroke(&rootlet, REACH);
        if reach > FORKS_BEYOND {
            sprout(wood, rng, &rootlet, 2, FORK_LENGTH);
        }
    }
}

/// Ridged bark, worn pale where it stands highest.
fn paint_bark(canvas: &mut Canvas, rng: &mut Rng, wood: &Field) {
    const BARK: Ink = Ink::new(0x3b3127, 0.85);
    const WORN_BARK: Ink = Ink::new(0x756856, 0.7);
    const SHADOW_WIDTH: f32 = 0.014;
    let fibre = ValueNoise::new(rng);
    let grain = canvas.fractal_noise(rng, 20, 0.8);
    let marked = canvas.field(shade!(|_, wood| wood + REACH));
    canvas.fill_where(
        &marked,
        shade!(|p, wood, grain| {
            let along = (p.x - p.y) * 7.0;
            let across = wood * 130.0 + (p.x + p.y) * 30.0;
            let ridges = fibre.at(along, across);
            let height = (positive(wood) * 0.04).sqrt();
            let worn = 0.15 + height * 12.0 + 0.18 * ridges + 0.22 * grain;
            let bark = BARK.mix(WORN_BARK, worn).lift(height + 0.001 * ridges + 0.0015 * grain);
            let shadow = BARK.brightness(0.2).fade(0.3 * ramp(-SHADOW_WIDTH, 0.0, wood));
            shadow.under(bark.fade(p.inside(wood + 0.002 * grain)))
        }),
    );
}
