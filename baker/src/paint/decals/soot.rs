//! What fire and smoke leave.

use crate::paint::kit::*;
use crate::paint::noise::Cells;

const SOOT: Ink = Ink::new(0x151413, 1.0);
const TAR: Ink = Ink::new(0x40362b, 0.9);

/// Soot of some density: brown where thin and black where thick, caught on the stone's tooth.
#[inline(always)]
fn deposit(density: f32, grain: f32) -> Ink {
    let density = positive(density) * (1.0 + 0.13 * grain * ramp(1.3, 0.3, density));
    TAR.mix(SOOT, density * 1.3 - 0.15)
        .lift(0.0006 * grain + 0.001)
        .fade(0.96 * saturate(density * (1.6 - 0.6 * saturate(density))))
}

/// Where a brazier stood: a black ring round its foot, feathering outwards.
pub(super) fn circle(canvas: &mut Canvas, rng: &mut Rng) {
    let (mottle, grain) = (canvas.mottle(rng, 5, 0.65), canvas.grain(rng));
    let (rays, extent) = (Ripple::new(rng), (0.84 * canvas.bulk()).min(0.9));
    canvas.coat(shade!(|p, mottle, grain| {
        let radius = p.radius() + 1e-4;
        let spoke = p.at() * (1.0 / radius + 0.25) + 0.012 * mottle;
        let feather =
            rays.at(spoke.x * 5.0, spoke.y * 5.0) + 0.7 * rays.at(spoke.x * 16.0, spoke.y * 16.0);
        let out = radius / extent
            * (1.0 + 0.05 * mottle + 0.055 * feather * ramp(0.3, 0.7, radius))
            + 0.3 * p.fence();
        let sheltered = smoothstep(0.45, 0.2, out) * (0.4 + 0.12 * mottle);
        let falloff = ramp(1.1, 0.45, out);
        deposit(falloff * falloff * 1.1 - sheltered, grain)
    }));
}

/// Over a torch: dense at the flame, and widening upward into wisps.
pub(super) fn plume(canvas: &mut Canvas, rng: &mut Rng) {
    const FLAME: f32 = 0.76;
    let (drift, mottle, grain) =
        (canvas.swell(rng, 3), canvas.fibres(rng, [8, 4], 0.6), canvas.grain(rng));
    let (wisps, bulk) = (Ripple::new(rng), canvas.bulk().min(1.25));
    canvas.coat(shade!(|p, drift, mottle, grain| {
        let risen = positive(FLAME - p.y);
        let across = (p.x + 0.035 * drift * risen) / (bulk * (0.2 + 0.46 * risen));
        let tongues =
            wisps.at(across * 4.0, p.y * 1.3) + 0.5 * wisps.at(across * 11.0, p.y * 2.0 + 9.0);
        let body = bump(1.1, length(vec2(across, positive(p.y - FLAME) * 6.0)));
        let thinning = ramp(1.72, 0.0, risen * (1.0 + 0.06 * tongues) + 0.6 * p.fence())
            * ramp(-0.98, -0.75, p.y);
        deposit(1.5 * body * thinning * (1.0 + (0.14 * tongues + 0.1 * mottle) * risen), grain)
    }));
}

/// Smoke that has pooled under a ceiling and curled outwards.
pub(super) fn smoke(canvas: &mut Canvas, rng: &mut Rng) {
    const HAZE: Ink = Ink::new(0x5a5042, 0.9);
    let (east, south) = (canvas.swell(rng, 3), canvas.swell(rng, 3));
    let (mottle, grain) = (canvas.mottle(rng, 6, 0.6), canvas.grain(rng));
    let (curls, extent) = (Ripple::new(rng), 0.98 * canvas.bulk());
    canvas.coat(shade!(|p, east, south, mottle, grain| {
        let blown = p.at() + vec2(east, south) * 0.09;
        let billows =
            curls.at(blown.x * 3.5, blown.y * 3.5) + 0.5 * curls.at(blown.x * 8.0, blown.y * 8.0);
        let reach = ramp(1.0, 0.0, length(blown) / extent + 0.05 * billows + 0.5 * p.fence());
        let wisps = ramp(1.3, 0.0, billows.abs());
        let density = reach * (0.45 * reach + 0.32 * wisps * wisps + 0.2 + 0.05 * mottle);
        HAZE.fade(0.4 * smoothstep(0.0, 0.4, reach)).under(deposit(density * 0.85, grain * 0.7))
    }));
}

/// Before a hearth: a charred, checked crust, a fringe reddened by heat, and ember burns.
pub(super) fn scorch(canvas: &mut Canvas, rng: &mut Rng) {
    const FIRED: Ink = Ink::new(0x714226, 0.9);
    const CHAR: Ink = Ink::new(0x1d1b1a, 0.7);
    const ASH: Ink = Ink::new(0x8b857c, 1.0);
    let mut heat = canvas.blank();
    let (seat, bulk) = (vec2(0.0, 0.3), canvas.bulk().min(1.1));
    heat.dab(seat, 0.62 * bulk, 0.9);
    for lick in 0..9 {
        let heading = turn(0.5 + (lick as f32 + rng.unit()) / 18.0);
        let tip = seat + heading * vec2(0.85, 1.2) * rng.range(0.75, 1.0) * bulk;
        let tongue = Path::bow(seat, tip, rng.within(0.12)).confined();
        heat.smear(&tongue.radius(|t| 0.4 - 0.33 * t), |t| 1.15 - t * t * 0.95);
    }
    for _ in 0..canvas.count(26) {
        heat.dab(rng.in_disc(0.86), rng.mostly_small(0.018, 0.06), rng.range(0.5, 0.9));
    }
    let Cells { edge, id, .. } = canvas.cells(rng, 18, 0.008);
    let (mottle, grain) = (canvas.mottle(rng, 7, 0.7), canvas.grain(rng));
    canvas.coat(shade!(|_, heat, edge, id, mottle, grain| {
        let heat = heat * (1.0 + 0.16 * mottle);
        let checks = ramp(0.09, 0.02, edge);
        let crust = CHAR
            .shade(0.6 + 1.2 * id)
            .mix(ASH, checks * (0.3 + 0.22 * mottle))
            .lift(0.006 * (1.0 - checks));
        let fringe = FIRED.fade(smoothstep(0.02, 0.35, heat) * (0.62 + 0.08 * grain));
        fringe
            .under(deposit(heat * 1.6 - 0.4, grain))
            .under(crust.fade(smoothstep(0.8, 1.05, heat)))
    }));
}

/// The dark, straight band that smoke and dust leave along a beam.
pub(super) fn beam_shadow(canvas: &mut Canvas, rng: &mut Rng) {
    const BEAM: f32 = 0.2;
    let (along, mottle, grain) =
        (canvas.fibres(rng, [2, 14], 0.7), canvas.fibres(rng, [9, 3], 0.6), canvas.grain(rng));
    let spread = 0.42 * canvas.bulk();
    canvas.coat(shade!(|p, along, mottle, grain| {
        let beyond = p.y.abs() - BEAM + 0.002 * along;
        let ends = smoothstep(0.97, 0.6, p.x.abs() + 0.03 * along.abs() + 0.3 * positive(beyond));
        let feather = ramp(1.0, 0.0, beyond / spread * (1.0 + 0.16 * mottle));
        let band = 0.62 + 0.07 * along + 0.3 * ramp(-0.06, 0.0, beyond);
        deposit(lerp(band, 0.42 * feather * feather, ramp(-0.004, 0.02, beyond)) * ends, grain)
    }));
}
