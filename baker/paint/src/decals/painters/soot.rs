//! What fire and smoke leave.

use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use crate::noise::Cells;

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
    const OPACITY: f32 = 0.96;
    let tooth = 0.13 * grain * ramp(1.3, 0.3, density);
    let density = positive(density) * (1.0 + tooth);
    let cover = saturate(density * (1.6 - 0.6 * saturate(density)));
    TAR.mix(SOOT, density * 1.3 - 0.15).lift(0.0006 * grain + 0.001).fade(OPACITY * cover)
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

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.65);
    let grain = canvas.fine_noise(rng);
    let feathers = ValueNoise::new(rng);
    let extent = (EXTENT * canvas.width_scale()).min(GREATEST_EXTENT);
    canvas.fill(shade!(|p, mottle, grain| {
        let radius = p.radius() + 1e-4;
        let spoke = p.at() * (1.0 / radius + 0.25) + 0.012 * mottle;
        let feather = 0.06 * rays(feathers, spoke, RAY_FREQUENCIES, 0.7) * ramp(0.3, 0.7, radius);
        let out = radius / extent * (1.0 + 0.08 * mottle + feather) + 0.3 * p.edge_falloff();
        let sheltered = smoothstep(RING, 0.2, out) * (0.4 + 0.12 * mottle);
        let falloff = ramp(1.1, RING, out);
        deposit(falloff * falloff * DENSITY - sheltered, grain)
    }));
}

/// Over a torch: dense at the flame, and widening upward into wisps.
fn plume(canvas: &mut Canvas, rng: &mut Rng) {
    const FLAME: f32 = 0.76;
    const RISE: f32 = 1.72;
    const HALF_WIDTH_AT_FLAME: f32 = 0.24;
    /// Half width gained for each unit risen.
    const FLARE: f32 = 0.47;
    const DENSITY: f32 = 1.5;
    const MOTTLE_CELLS: [u32; 2] = [8, 4];

    let drift = canvas.smooth_noise(rng, 3);
    let mottle = canvas.stretched_noise(rng, MOTTLE_CELLS, 0.6);
    let grain = canvas.fine_noise(rng);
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
        let streaks = 1.0 + (0.2 * tongues + 0.13 * mottle) * risen;
        deposit(DENSITY * body * (thinning * soft_top) * streaks, grain)
    }));
}

/// Smoke that has pooled under a ceiling and curled outwards.
fn smoke(canvas: &mut Canvas, rng: &mut Rng) {
    const HAZE: Ink = Ink::new(0x554c40, 0.9);
    const EXTENT: f32 = 0.98;
    const TWIST: f32 = 0.35;
    const DENSITY: f32 = 0.85;
    const HAZE_OPACITY: f32 = 0.35;
    const WISP_FREQUENCIES: [f32; 2] = [2.4, 6.5];
    const EDDY_CELLS: u32 = 4;
    const MOTTLE_CELLS: u32 = 5;

    let eddies = canvas.smooth_noise(rng, EDDY_CELLS);
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.6);
    let grain = canvas.fine_noise(rng);
    let curls = ValueNoise::new(rng);
    let twist = rng.sign() * TWIST;
    let extent = EXTENT * canvas.width_scale();
    canvas.fill(shade!(|p, eddies, mottle, grain| {
        let radius = p.radius() + 1e-4;
        let swirl = twist * radius + 0.2 * eddies + 0.04 * mottle;
        let drift = p.at() + p.at().perp() * swirl;
        let spoke = drift * (1.0 / (length(drift) + 0.4) + 0.6);
        let wisps = rays(curls, spoke, WISP_FREQUENCIES, 0.55);

        let out = radius / extent * (1.0 - 0.12 * wisps + 0.05 * mottle) + 0.6 * p.edge_falloff();
        let cloud = ramp(1.0, 0.15, out);
        let streaks = (0.2 * wisps + 0.1 * mottle) * (1.2 - cloud);
        let density = cloud * (0.3 + 0.7 * cloud + streaks);
        let haze = HAZE.fade(HAZE_OPACITY * smoothstep(0.0, 0.45, cloud));
        haze.under(deposit(density * DENSITY, grain * 0.7))
    }));
}

/// Before a hearth: a charred, checked crust, a fan of soot, a browned fringe and ember burns.
fn scorch(canvas: &mut Canvas, rng: &mut Rng) {
    const FIRED: Ink = Ink::new(0x534230, 0.9);
    const CHAR: Ink = Ink::new(0x1d1b1a, 0.7);
    const ASH: Ink = Ink::new(0x7d776f, 1.0);
    /// The hottest point.
    const SEAT: Vec2 = vec2(0.0, 0.42);
    /// From the seat to the point that the tongues fan out from.
    const FAN_OFFSET: Vec2 = vec2(0.0, 0.35);
    const PEAK_HEAT: f32 = 1.35;
    const TONGUE_FREQUENCIES: [f32; 2] = [6.0, 17.0];
    const MOTTLE_CELLS: u32 = 5;
    const CRUST_CELLS: u32 = 20;
    const CRUST_HEIGHT: f32 = 0.005;
    const FRINGE_OPACITY: f32 = 0.6;

    let burns = ember_burns(canvas, rng);
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.7);
    let grain = canvas.fine_noise(rng);
    let Cells { edge, .. } = canvas.cells(rng, CRUST_CELLS, 0.0);
    let licks = ValueNoise::new(rng);
    let bulk = canvas.width_scale();
    canvas.fill(shade!(|p, burns, mottle, edge, grain| {
        let out = p.at() - SEAT;
        let fan = out - FAN_OFFSET;
        let spoke = fan / (length(fan) + 0.05) + 0.015 * mottle;
        let tongues = rays(licks, spoke, TONGUE_FREQUENCIES, 0.6);
        // The heat carries far up the canvas, and only a little way down.
        let distance = length(vec2(out.x * 1.12, out.y * 0.8 + positive(out.y) * 1.3)) / bulk;
        let ragged_distance = distance * (1.0 + 0.075 * tongues + 0.07 * mottle);
        let heat = PEAK_HEAT * positive(1.0 - ragged_distance - 0.4 * p.edge_falloff());

        let singe = heat + burns;
        let fringe = FIRED.fade(smoothstep(0.0, 0.35, singe) * (FRINGE_OPACITY + 0.08 * grain));
        let soot = deposit(singe * 1.5 - 0.25, grain);
        let split = ramp(0.1, 0.02, edge + 0.015 * grain);
        let crust = CHAR
            .brightness(1.0 + 0.3 * grain)
            .mix(ASH, split * (0.18 + 0.2 * mottle))
            .lift(CRUST_HEIGHT * (1.0 - split));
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

/// The dark, straight band that smoke and dust leave along a beam.
fn beam_shadow(canvas: &mut Canvas, rng: &mut Rng) {
    const HALF_WIDTH: f32 = 0.2;
    const BAND_DENSITY: f32 = 0.55;
    const FEATHER_REACH: f32 = 0.5;
    const FEATHER_DENSITY: f32 = 0.5;
    const STREAK_CELLS: [u32; 2] = [2, 14];
    const MOTTLE_CELLS: [u32; 2] = [9, 3];

    let streaks = canvas.stretched_noise(rng, STREAK_CELLS, 0.7);
    let mottle = canvas.stretched_noise(rng, MOTTLE_CELLS, 0.6);
    let grain = canvas.fine_noise(rng);
    let spread = FEATHER_REACH * canvas.width_scale().min(1.2);
    canvas.fill(shade!(|p, streaks, mottle, grain| {
        let beyond = p.y.abs() - HALF_WIDTH + 0.002 * streaks;
        let dark_edges = 0.25 * ramp(-0.06, 0.0, beyond);
        let band = BAND_DENSITY + 0.08 * streaks + 0.07 * mottle + dark_edges;
        let feather = ramp(1.0, 0.0, beyond / spread * (1.0 + 0.16 * mottle));
        let density = lerp(band, FEATHER_DENSITY * feather * feather, ramp(-0.004, 0.02, beyond));
        let ends = smoothstep(0.97, 0.6, p.x.abs() + 0.03 * streaks.abs() + 0.3 * positive(beyond));
        deposit(density * ends, grain)
    }));
}
