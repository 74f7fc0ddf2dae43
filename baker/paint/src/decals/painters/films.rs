//! Thin films that settle out of the air: dust and smoke.

use crate::decals::deposit::{DIRT, OLD_DIRT, caught, margin, soiled, tooth};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

const FILM: Behaviour =
    Behaviour { clumping: 0.5, opacity: [0.25, 0.6], gentle: true, ..Behaviour::SPILL };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("dust-film", FILM, dust),
    Painter::new("smoke-plume", Behaviour { opacity: [0.4, 1.0], ..Behaviour::PLUME }, plume),
    Painter::new("smoke-film", Behaviour { opacity: [0.2, 0.65], ..Behaviour::SOOT }, smoke),
];

const TAR: Ink = Ink::new(0x62584a, 0.8);
const SOOT: Ink = Ink::new(0x2c2a28, 0.95);

/// Ragged islands of dullness, peppered with specks. It has no outline and no way up.
fn dust(canvas: &mut Canvas, rng: &mut Rng) {
    const SPECKS: u32 = 70;
    const CLUSTERS: usize = 5;
    let clusters = [(); CLUSTERS].map(|()| rng.in_disc(0.62));
    let mut specks = canvas.empty_coverage();
    for _ in 0..canvas.count(SPECKS) {
        let at = rng.pick(&clusters) + rng.in_heap(0.3);
        specks.dab(at, rng.mostly_small(0.005, 0.016), rng.range(0.3, 1.1));
    }
    let (islands, tooth) = (canvas.fractal_noise(rng, 5, 0.8), tooth(canvas, rng));
    let bulk = canvas.width_scale();
    canvas.fill(shade!(|p, islands, specks, tooth| {
        let middle = smoothstep(1.02, 0.35, length(p.at()));
        let amount = 0.42 * bulk * middle * smoothstep(-1.3, 1.9, islands + middle - 0.6);
        soiled(amount, tooth).under(OLD_DIRT.lift(0.002).fade(specks)).fade(margin(p))
    }));
}

/// Threads of smoke that leave one flame, spread and sway as they rise.
fn plume(canvas: &mut Canvas, rng: &mut Rng) {
    const FLAME: f32 = 0.86;
    const SPREAD: f32 = 0.3;
    let spread = SPREAD * canvas.width_scale().min(1.25);
    let (sway, tooth) = (canvas.stretched_noise(rng, [2, 3], 0.5), tooth(canvas, rng));
    let threads = ValueNoise::new(rng);
    canvas.fill(shade!(|p, sway, tooth| {
        let rise = positive(FLAME - p.y);
        let aside = (p.x + 0.045 * sway * rise) / (0.2 + spread * rise);
        let streaks =
            threads.at(aside * 4.0, rise * 0.9) + 0.6 * threads.at(aside * 13.0 + 40.0, rise * 1.7);
        let body = bump(1.15, aside) * smoothstep(-0.08, 0.3, FLAME - p.y - 0.25 * aside * aside);
        let thinning = smoothstep(1.9, 0.35, rise + 0.1 * streaks * rise);
        let amount = body * thinning * positive(0.85 + 0.2 * streaks * min(0.3 + rise, 1.2));
        let soot = TAR.mix(SOOT, 1.2 * amount + 0.08 * tooth).lift(0.003);
        soot.fade(lerp(amount, caught(amount, tooth), 0.5) * margin(p))
    }));
}

/// Where smoke has met a ceiling and crept outwards in feathers.
fn smoke(canvas: &mut Canvas, rng: &mut Rng) {
    const EXTENT: f32 = 0.85;
    let extent = (EXTENT * canvas.width_scale()).min(0.98);
    let (billows, tooth) = (canvas.fractal_noise(rng, 4, 0.62), tooth(canvas, rng));
    let (feathers, source) = (ValueNoise::new(rng), rng.in_disc(0.12));
    canvas.fill(shade!(|p, billows, tooth| {
        let out = p.distance(source);
        let way = (p.at() - source) / (out + 0.25);
        let feather = feathers.at(way.x * 8.0 + 0.3 * billows + 20.0, way.y * 8.0 + 20.0);
        let reach = saturate(1.0 - out / extent * (1.0 + 0.12 * billows + 0.1 * feather));
        let amount = reach * (0.35 + 0.6 * reach) * (1.0 + 0.12 * billows);
        let soot = TAR.mix(DIRT, 0.3 * billows).mix(SOOT, amount + 0.08 * tooth).lift(0.003);
        soot.fade(lerp(amount, caught(amount, tooth), 0.6) * margin(p))
    }));
}
