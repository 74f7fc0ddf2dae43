//! What fire and smoke leave.

use crate::decals::deposit::margin;
use crate::decals::inks::absorbed;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("soot-circle", Behaviour::SOOT, circle),
    Painter::new("soot-deposit", Behaviour::PLUME, plume),
    Painter::new("smoke-stain", Behaviour::SOOT, smoke),
    Painter::new("beam-shadow", Behaviour::BAND, beam_shadow),
    Painter::new("hearth-scorch", Behaviour::SOOT, scorch),
];

const SOOT: Ink = Ink::new(0x151413, 1.0);
const TAR: Ink = Ink::new(0x40362b, 0.9);

/// Soot of some density: brown where thin and black where thick, caught on the stone's tooth.
#[inline(always)]
fn deposit(density: f32, grain: f32) -> Ink {
    let density = positive(density) * (1.0 + 0.14 * grain);
    let soot = TAR.mix(SOOT, density * 1.4 - 0.05).lift(0.0004 * grain + 0.001);
    soot.fade(absorbed(density * (1.0 + density)))
}

/// Streaks that fan out from a source, at a coarse and a fine frequency. `spoke` is roughly the
/// unit vector from the source.
#[inline(always)]
fn rays(noise: ValueNoise, spoke: Vec2, [coarse, fine]: [f32; 2], fine_weight: f32) -> f32 {
    noise.at(spoke.x * coarse, spoke.y * coarse)
        + fine_weight * noise.at(spoke.x * fine, spoke.y * fine)
}

/// Where a brazier stood: a black ring round its foot, feathering outwards.
fn circle(canvas: &mut Canvas, rng: &mut Rng) {
    const EXTENT: f32 = 0.84;
    const GREATEST_EXTENT: f32 = 0.9;
    /// Where the soot is thickest, as a share of the extent.
    const RING: f32 = 0.45;
    const DENSITY: f32 = 1.1;
    const RAY_FREQUENCIES: [f32; 2] = [5.0, 16.0];
    const MOTTLE_CELLS: u32 = 5;

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.8);
    let grain = canvas.sandy_noise(rng);
    let feathers = ValueNoise::new(rng);
    let extent = (EXTENT * canvas.width_scale()).min(GREATEST_EXTENT);
    canvas.fill(shade!(|p, mottle, grain| {
        let radius = p.radius() + 1e-4;
        let spoke = p.at() * (1.0 / radius + 0.25) + 0.012 * mottle;
        let feather = 0.06 * rays(feathers, spoke, RAY_FREQUENCIES, 0.7) * ramp(0.3, 0.7, radius);
        let out = radius / extent * (1.0 + 0.08 * mottle + feather) + 0.3 * p.edge_falloff();
        let sheltered = smoothstep(RING, 0.2, out) * (0.4 + 0.12 * mottle);
        let falloff = ramp(1.1, RING, out);
        let density = falloff * falloff * DENSITY * (0.9 + 0.13 * mottle) - sheltered;
        deposit(density * unflaked(mottle + 0.3 * grain), grain)
    }));
}

/// Over a torch: dense at the flame, and widening upward into wisps.
fn plume(canvas: &mut Canvas, rng: &mut Rng) {
    const FLAME: f32 = 0.76;
    const RISE: f32 = 1.72;
    const HALF_WIDTH_AT_FLAME: f32 = 0.24;
    /// Half width gained for each unit risen.
    const FLARE: f32 = 0.47;
    const DENSITY: f32 = 1.2;
    const MOTTLE_CELLS: [u32; 2] = [8, 4];

    let drift = canvas.smooth_noise(rng, 3);
    let mottle = canvas.stretched_noise(rng, MOTTLE_CELLS, 0.85);
    let grain = canvas.sandy_noise(rng);
    let wisps = ValueNoise::new(rng);
    let bulk = canvas.width_scale().min(1.25);
    canvas.fill(shade!(|p, drift, mottle, grain| {
        let risen = positive(FLAME - p.y);
        let half_width = bulk * (HALF_WIDTH_AT_FLAME + FLARE * risen);
        let across = (p.x + 0.05 * drift * risen + 0.008 * mottle) / half_width;
        let below = positive(p.y - FLAME + 0.12) * 3.5;
        let body = bump(1.1, length(vec2(across, below)));

        let tongues =
            wisps.at(across * 4.0, p.y * 1.3) + 0.5 * wisps.at(across * 11.0, p.y * 2.0 + 9.0);
        let thinning = ramp(RISE, 0.0, risen * (1.0 + 0.06 * tongues) + 0.6 * p.edge_falloff());
        let soft_top = ramp(-0.98, -0.5, p.y - 0.03 * tongues.abs());
        let streaks = 1.0 + 0.2 * tongues * risen + 0.15 * mottle;
        deposit(DENSITY * body * (thinning * soft_top) * streaks * unflaked(mottle), grain)
    }));
}

/// Smoke that has struck a ceiling over several flames, spread, and caught on the plaster's ridges.
fn smoke(canvas: &mut Canvas, rng: &mut Rng) {
    const HAZE: Ink = Ink::new(0x584e40, 0.9);
    const EXTENT: f32 = 1.0;
    const FLAMES: u32 = 7;
    const WISP_FREQUENCIES: [f32; 2] = [4.0, 13.0];

    let mut cores = canvas.empty_coverage();
    let mut trails = canvas.empty_coverage();
    for (rank, at) in rng.spaced(canvas.count(FLAMES), 0.5).into_iter().enumerate() {
        let size = 1.0 / (1.0 + 0.7 * rank as f32);
        cores.dab(at, 0.14 + 0.45 * size, 0.14 + 0.16 * size);
        cores.dab(at, 0.06 + 0.17 * size, rng.range(0.1, 0.35));
        // The flame was carried about, and drew a line.
        let (heading, reach) = (rng.direction(), rng.range(0.25, 0.5));
        let trail = Path::wander(rng, at, heading, reach, 0.45).radius(|t| 0.085 - 0.04 * t);
        let strength = rng.range(0.15, 0.34);
        trails.smear(&trail, |t| strength * (1.0 - t * t));
    }
    let mottle = canvas.fractal_noise(rng, 4, 0.72);
    let ridges = canvas.stretched_noise(rng, [12, 20], 0.9);
    let grain = canvas.sandy_noise(rng);
    let (curls, draught) = (ValueNoise::new(rng), rng.direction() * 0.15);
    let extent = EXTENT * canvas.width_scale();
    canvas.fill(shade!(|p, cores, trails, mottle, ridges, grain| {
        let drift = p.at() - draught + p.at().perp() * (0.035 * mottle);
        let wisps = rays(curls, drift * (1.0 / (length(drift) + 0.25)), WISP_FREQUENCIES, 0.6);
        let out = p.radius() / extent * (1.0 - 0.07 * wisps + 0.08 * mottle);
        let cloud = ramp(1.0, 0.1, out + 0.6 * p.edge_falloff()) * margin(p);
        let caught = 1.0 + 0.1 * ridges + 0.12 * mottle + 0.1 * wisps;
        let density = (0.42 * cloud * cloud + cores + trails * margin(p))
            * caught
            * unflaked(ridges - 0.5 * mottle);
        let haze = HAZE.fade(smoothstep(0.0, 0.5, cloud) * (0.22 + 0.05 * ridges + 0.05 * grain));
        haze.under(deposit(density, grain))
    }));
}

/// The share of soot that is left, where `noise` peaks and flakes have fallen with it.
#[inline(always)]
fn unflaked(noise: f32) -> f32 {
    1.0 - 0.6 * smoothstep(2.1, 2.5, noise)
}

/// Before a hearth: a charred, ashy crust, a fan of soot, a browned fringe and ember burns.
fn scorch(canvas: &mut Canvas, rng: &mut Rng) {
    const FIRED: Ink = Ink::new(0x524638, 0.9);
    const CHAR: Ink = Ink::new(0x1d1b1a, 0.7);
    const ASH: Ink = Ink::new(0x7d776f, 1.0);
    /// The hottest point.
    const SEAT: Vec2 = vec2(0.0, 0.42);
    /// From the seat to the point that the tongues fan out from.
    const FAN_OFFSET: Vec2 = vec2(0.0, 0.35);
    const PEAK_HEAT: f32 = 1.35;
    const TONGUE_FREQUENCIES: [f32; 2] = [6.0, 17.0];
    const MOTTLE_CELLS: u32 = 5;
    const CRUMB_CELLS: u32 = 18;
    const CRUST_HEIGHT: f32 = 0.005;
    const FRINGE_OPACITY: f32 = 0.6;

    let burns = ember_burns(canvas, rng);
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.7);
    let grain = canvas.sandy_noise(rng);
    let crumb = canvas.fractal_noise(rng, CRUMB_CELLS, 0.85);
    let licks = ValueNoise::new(rng);
    let bulk = canvas.width_scale();
    canvas.fill(shade!(|p, burns, mottle, crumb, grain| {
        let out = p.at() - SEAT;
        let fan = out - FAN_OFFSET;
        let spoke = fan / (length(fan) + 0.05) + 0.015 * mottle;
        let tongues = rays(licks, spoke, TONGUE_FREQUENCIES, 0.6);
        // The heat carries far up the canvas, and only a little way down.
        let distance = length(vec2(out.x * 1.12, out.y * 0.8 + positive(out.y) * 1.3)) / bulk;
        let ragged_distance = distance * (1.0 + 0.075 * tongues + 0.07 * mottle);
        let heat = PEAK_HEAT * positive(1.0 - ragged_distance - 0.4 * p.edge_falloff());

        let singe = (heat + burns) * (1.0 + 0.16 * crumb);
        let fringe = FIRED.fade(smoothstep(0.0, 0.35, singe) * (FRINGE_OPACITY + 0.08 * grain));
        let soot = deposit(singe * 1.25 - 0.2, grain);
        let split = smoothstep(0.2, 2.0, crumb * 0.8 + 0.5 * mottle + 0.35 * grain);
        let crust = CHAR
            .brightness(1.0 + 0.3 * grain)
            .mix(ASH, 0.75 * split)
            .lift(CRUST_HEIGHT * (1.0 + 0.3 * crumb));
        let charred = smoothstep(0.7, 0.95, heat + 0.08 * mottle);
        fringe.under(soot).under(crust.fade(charred))
    }));
}

/// Spots of heat where embers fell.
fn ember_burns(canvas: &Canvas, rng: &mut Rng) -> Field {
    const EMBERS: u32 = 36;
    const SPREAD: f32 = 0.86;
    const RADIUS: [f32; 2] = [0.018, 0.07];
    const HEAT: [f32; 2] = [0.4, 0.8];

    let mut burns = canvas.empty_coverage();
    for _ in 0..canvas.count(EMBERS) {
        let at = rng.in_disc(SPREAD);
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        burns.dab(at, radius, rng.range(HEAT[0], HEAT[1]));
    }
    burns
}

/// The dark band that smoke and dust leave along a beam: sharp against the timber, which printed
/// its grain, and feathering away from it.
fn beam_shadow(canvas: &mut Canvas, rng: &mut Rng) {
    const HALF_WIDTH: f32 = 0.2;
    const FEATHER_REACH: f32 = 0.55;
    let streaks = canvas.stretched_noise(rng, [3, 20], 0.9);
    let mottle = canvas.fractal_noise(rng, 5, 0.85);
    let leaks = canvas.stretched_noise(rng, [7, 1], 0.62);
    let grain = canvas.sandy_noise(rng);
    let spread = FEATHER_REACH * canvas.width_scale().min(1.2);
    canvas.fill(shade!(|p, streaks, mottle, leaks, grain| {
        let beyond = p.y.abs() - HALF_WIDTH + 0.003 * mottle + 0.002 * leaks;
        // Where smoke leaks out on one side, it does not on the other.
        let leaks = leaks * 1f32.copysign(p.y);
        let crept_under = ramp(-0.1, 0.0, beyond + 0.02 * streaks + 0.015 * leaks);
        let band = 0.3 + 0.1 * streaks + 0.07 * mottle + 0.3 * crept_under * crept_under;
        let feather = ramp(1.0, 0.0, beyond / spread * (1.15 - 0.2 * leaks + 0.12 * mottle));
        let outside = feather * feather * (0.25 + 0.5 * feather * feather) * (1.0 + 0.2 * mottle);
        let seam = bump(0.012, beyond) * (0.3 + 0.2 * leaks);
        let density = lerp(band, outside * (1.0 + 0.14 * leaks), p.inside(beyond)) + seam;
        let along = p.x.abs() + 0.04 * mottle + 0.03 * streaks + 0.25 * positive(beyond);
        let ends = smoothstep(0.97, 0.5, along) * margin(p);
        deposit(density * ends * unflaked(mottle + 0.3 * grain), grain)
    }));
}
