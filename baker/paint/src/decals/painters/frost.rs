//! Hoar frost: plumes of needles, spreading from patches of rime.

use crate::decals::deposit::margin;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("frost", Behaviour::CRUST, frost)];

const ICE: Ink = Ink::new(0xd3d9de, 0.3);
const RIME: Ink = Ink::new(0x97a1a9, 0.55);

fn frost(canvas: &mut Canvas, rng: &mut Rng) {
    const SEEDS: u32 = 9;
    const SPREAD: f32 = 0.5;
    const PLUMES_PER_SEED: u32 = 2;
    const LENGTH: [f32; 2] = [0.3, 0.6];
    let mut ice = canvas.empty_coverage();
    let mut cold = canvas.empty_coverage();
    for seed in rng.spaced(canvas.count(SEEDS), SPREAD) {
        cold.dab(seed, rng.range(0.3, 0.48), rng.range(0.25, 0.55));
        for _ in 0..PLUMES_PER_SEED {
            let outward = (seed + rng.in_disc(0.55)).normalize_or(Vec2::X);
            let reach = rng.range(LENGTH[0], LENGTH[1]);
            plume(&mut ice, rng, Frame::new(seed, outward), reach);
        }
    }
    let mottle = canvas.fractal_noise(rng, 7, 0.85);
    let sparkle = canvas.sandy_noise(rng);
    let marked = canvas.field(shade!(|_, ice, cold| ice + cold));
    canvas.fill_where(
        &marked,
        shade!(|p, ice, cold, mottle, sparkle| {
            let chill = cold * (1.0 + 0.3 * mottle);
            let grains = smoothstep(0.0, 1.4, sparkle + 0.5 * mottle + 2.6 * chill - 2.0);
            let rime =
                RIME.fade(0.55 * chill).under(ICE.fade(0.3 * grains * ramp(0.0, 0.04, cold)));
            let needles = ice * (0.62 + 0.16 * mottle + 0.17 * sparkle);
            let ferns = RIME.mix(ICE, needles * 1.3).lift(0.005).fade(needles);
            rime.under(ferns).fade(margin(p))
        }),
    );
}

/// A curved feather of needles. A long one sprouts shorter ones.
fn plume(ice: &mut Field, rng: &mut Rng, root: Frame, reach: f32) {
    const NEEDLES_PER_UNIT: f32 = 62.0;
    /// How far a needle leans towards the tip, for each unit of its length.
    const LEAN: f32 = 0.9;
    const SPROUTS_BEYOND: f32 = 0.28;
    const SPROUTS: u32 = 3;
    const LIMIT: f32 = 0.95;
    let room = LIMIT - root.origin.abs().max_element();
    let reach = reach.min(room.max(0.05) * 1.2);
    let (curl, half_width) = (rng.within(0.3) * reach, reach * rng.range(0.16, 0.27));
    let (needles, strength) = (ValueNoise::new(rng), rng.range(0.55, 1.1));
    let middle = Frame::new(root.place(reach * 0.5, curl * 0.35), root.heading);
    ice.raise(
        middle.area(reach * 0.4, half_width * 1.3 + curl.abs() * 0.5 + 0.02),
        shade!(|p| {
            let at = root.local(p);
            let along = at.x * (1.0 / reach);
            let aside = at.y - curl * along * along;
            let rooted = at.x - LEAN * aside.abs();
            let needle = needles.at(rooted * NEEDLES_PER_UNIT, aside * 14.0 + 4f32.copysign(aside));
            let outline = half_width * ramp(1.0, 0.4, along) * ramp(0.0, 0.3, along);
            let within = ramp(0.0, 0.02, outline * (0.9 + 0.25 * needle) - aside.abs());
            let stem = 0.6 * ramp(0.007, 0.0, aside.abs());
            strength * within * (0.2 + 0.75 * smoothstep(-0.4, 1.2, needle) + stem)
        }),
    );
    for _ in 0..SPROUTS * u32::from(reach > SPROUTS_BEYOND) {
        let along = rng.range(0.15, 0.7);
        let heading = root.heading.rotate(turn(rng.sign() * rng.range(0.08, 0.16)));
        let fork = Frame::new(root.place(reach * along, curl * along * along), heading);
        let reach = SPROUTS_BEYOND * rng.range(0.5, 1.0);
        plume(ice, rng, fork, reach);
    }
}
