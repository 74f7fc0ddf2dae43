//! Pitch dropped from a torch.

use crate::decals::liquid::{puddle, spatter, tide};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("pitch-spill", Behaviour::SPILL, spill)];

const PITCH: Ink = Ink::new(0x2a2018, 0.25);
const DUSTY_RIM: Ink = Ink::new(0x4a4236, 0.8);
const EXTENT: f32 = 0.7;
const LOBES: u32 = 6;
const DROPS: u32 = 20;
const THICKNESS: f32 = 0.01;

fn spill(canvas: &mut Canvas, rng: &mut Rng) {
    let mut depth = puddle(canvas, rng, EXTENT, LOBES);
    spatter(&mut depth, rng, canvas.count(DROPS), [0.5, 0.85], 0.05);
    let mottle = canvas.fractal_noise(rng, 8, 0.6);
    canvas.fill(shade!(|p, depth, mottle| {
        let wet = depth + 0.01 * mottle - 0.1 * p.edge_falloff();
        let pitch = PITCH.mix(DUSTY_RIM, tide(wet, 0.08)).brightness(1.0 + 0.2 * mottle);
        pitch.lift(THICKNESS * smoothstep(0.0, 0.05, wet)).fade(p.inside(wet))
    }));
}
