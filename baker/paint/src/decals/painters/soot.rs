//! What fire and smoke leave.

use crate::decals::deposit::margin;
use crate::decals::inks::absorbed;
use crate::decals::mottling::speckle;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::{freckles, patch, sow};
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
    let smuts = 0.3 * speckle(0.8 * density, grain);
    let density = positive(density) * (0.72 + 0.07 * grain) + smuts * min(0.5 + density, 1.0);
    let soot = TAR.mix(SOOT, density * 1.4 + 0.1).lift(0.0003 * grain + 0.001);
    soot.fade(absorbed(density * (1.0 + density)))
}

/// Streaks that fan out from a source, at a coarse and a fine frequency. `spoke` is roughly the
/// unit vector from the source.
#[inline(always)]
fn rays(noise: ValueNoise, spoke: Vec2, [coarse, fine]: [f32; 2], fine_weight: f32) -> f32 {
    noise.at(spoke.x * coarse, spoke.y * coarse)
        + fine_weight * noise.at(spoke.x * fine, spoke.y * fine)
}

/// Where a brazier stood: the print of its foot, soot blown out from under it, and spilt ash.
fn circle(canvas: &mut Canvas, rng: &mut Rng) {
    const ASH: Ink = Ink::new(0x8f8c86, 1.0);
    const EXTENT: f32 = 0.92;
    const FOOT_RADIUS: f32 = 0.38;
    const RAY_FREQUENCIES: [f32; 2] = [3.5, 15.0];

    let smuts = smuts(canvas, rng, 0.85);
    let mottle = canvas.fractal_noise(rng, 5, 0.85);
    let grain = canvas.sandy_noise(rng);
    let (feathers, draught) = (ValueNoise::new(rng), rng.direction());
    // It was moved once.
    let seats = [-0.06 * draught, rng.direction() * 0.11];
    let extent = (EXTENT * canvas.width_scale()).min(1.05);
    canvas.fill(shade!(|p, smuts, mottle, grain| {
        let radius = p.distance(seats[0]) + 1e-4;
        let spoke = (p.at() - seats[0]) * (1.0 / radius);
        let feather = rays(feathers, spoke + 0.015 * mottle, RAY_FREQUENCIES, 0.5);
        let downwind = spoke.dot(draught);
        let reach = extent * (0.92 + 0.16 * downwind + 0.07 * feather + 0.06 * mottle);
        let falloff = ramp(1.0, 0.35, radius / reach + 0.4 * p.edge_falloff());
        let blown = falloff * falloff * (0.85 + 0.25 * downwind + 0.2 * mottle);

        let under_foot = FOOT_RADIUS - radius + 0.004 * mottle;
        let sheltered =
            p.inside(under_foot) * (0.75 - 0.1 * mottle - 0.4 * ramp(0.05, 0.3, under_foot));
        let print = |seat: Vec2| bump(0.02 + 0.005 * mottle.abs(), p.distance(seat) - FOOT_RADIUS);
        let prints = (print(seats[0]) + 0.7 * print(seats[1])) * positive(0.45 + 0.3 * mottle);
        let soot = deposit((blown * (1.0 - sheltered) + prints + smuts) * margin(p), grain);
        let spilt = ramp(0.0, 0.3, under_foot) * (0.3 - 0.17 * mottle);
        soot.under(ASH.lift(0.002).fade(0.55 * speckle(spilt, -grain)))
    }));
}

/// The density of flecks of soot that have settled within `spread` of the middle.
fn smuts(canvas: &Canvas, rng: &mut Rng, spread: f32) -> Field {
    const SMUTS: u32 = 130;
    let mut smuts = canvas.empty_coverage();
    for _ in 0..canvas.count(SMUTS) {
        smuts.dab(rng.in_disc(spread), rng.mostly_small(0.007, 0.026), rng.range(0.2, 0.9));
    }
    smuts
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
        let across = (p.x + 0.085 * drift * risen + 0.012 * mottle) / half_width;
        let below = positive(p.y - FLAME + 0.12) * 3.5;
        let body = bump(1.1, length(vec2(across, below)));

        let tongues =
            wisps.at(across * 4.0, p.y * 1.3) + 0.5 * wisps.at(across * 11.0, p.y * 2.0 + 9.0);
        let thinning = ramp(RISE, 0.0, risen * (1.0 + 0.06 * tongues) + 0.6 * p.edge_falloff());
        let soft_top = ramp(-0.98, -0.5, p.y - 0.03 * tongues.abs());
        let streaks = 1.0 + 0.26 * tongues * risen + 0.2 * mottle;
        deposit(DENSITY * body * (thinning * soft_top) * streaks * unflaked(mottle), grain)
    }));
}

/// Smoke that has struck a ceiling over several flames. It has caught on the trowel's ridges and in
/// the limewash's cracks, and flakes have fallen with it.
fn smoke(canvas: &mut Canvas, rng: &mut Rng) {
    const FLAMES: u32 = 9;
    const SWEEPS_PER_UNIT: f32 = 42.0;
    let mut cloud = patch(canvas, rng);
    for (at, ref mut rng) in sow(rng, &cloud, canvas.count(FLAMES)) {
        cloud.dab(at * 0.85, rng.mostly_small(0.07, 0.24), rng.range(0.3, 0.8));
    }
    let smuts = freckles(canvas, rng, &cloud, 110, 0.022);
    let mottle = canvas.fractal_noise(rng, 5, 0.8);
    let flakes = canvas.angular_noise(rng, 7.0, 0.6);
    let grain = canvas.sandy_noise(rng);
    let (trowel, elbow) = (ValueNoise::new(rng), rng.direction() * 1.2);
    canvas.fill(shade!(|p, cloud, smuts, mottle, flakes, grain| {
        let arc = (p.distance(elbow) + 0.008 * mottle) * SWEEPS_PER_UNIT;
        let ridges = trowel.at(arc, p.at().perp_dot(elbow) * 3.0);
        let caught = cloud * (0.48 + 0.1 * mottle + 0.045 * ridges);
        let cracks = ramp(0.09, 0.0, (flakes + 0.2).abs()) * ramp(-0.3, 1.0, mottle) * cloud;
        let fallen = ramp(1.9, 2.0, flakes + 0.55 * min(cloud, 1.0) + 0.1 * mottle);
        deposit((caught + 0.5 * (smuts + cracks)) * (1.0 - 0.85 * fallen), grain)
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
        let ragged_distance = distance * (1.0 + 0.09 * tongues + 0.11 * mottle);
        let heat = PEAK_HEAT * positive(1.0 - ragged_distance - 0.4 * p.edge_falloff()) * margin(p);

        let singe = (heat + burns) * (1.0 + 0.16 * crumb);
        let fringe = FIRED.fade(smoothstep(0.0, 0.55, singe) * (FRINGE_OPACITY + 0.1 * grain));
        let soot = deposit(singe * 1.1 - 0.05, grain);
        let split = speckle(0.36 + 0.16 * mottle, 0.5 * crumb + 0.8 * grain);
        let crust = CHAR
            .brightness(1.0 + 0.3 * grain)
            .mix(ASH, 0.55 * split)
            .lift(CRUST_HEIGHT * (1.0 + 0.3 * crumb));
        let charred = smoothstep(0.7, 0.95, heat + 0.08 * mottle);
        fringe.under(soot).under(crust.fade(charred))
    }));
}

/// Spots of heat where embers fell.
fn ember_burns(canvas: &Canvas, rng: &mut Rng) -> Field {
    const EMBERS: u32 = 80;
    const SPREAD: f32 = 0.86;
    const RADIUS: [f32; 2] = [0.008, 0.04];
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
        let beyond = p.y.abs() - HALF_WIDTH + 0.006 * mottle + 0.007 * leaks;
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
