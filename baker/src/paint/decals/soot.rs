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
        let out = radius / extent * (1.0 + 0.08 * mottle + 0.06 * feather * ramp(0.3, 0.7, radius))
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
        let across = (p.x + 0.05 * drift * risen + 0.008 * mottle) / (bulk * (0.24 + 0.47 * risen));
        let tongues =
            wisps.at(across * 4.0, p.y * 1.3) + 0.5 * wisps.at(across * 11.0, p.y * 2.0 + 9.0);
        let body = bump(1.1, length(vec2(across, positive(p.y - FLAME + 0.12) * 3.5)));
        let thinning = ramp(1.72, 0.0, risen * (1.0 + 0.06 * tongues) + 0.6 * p.fence())
            * ramp(-0.98, -0.5, p.y - 0.03 * tongues.abs());
        deposit(1.5 * body * thinning * (1.0 + (0.2 * tongues + 0.13 * mottle) * risen), grain)
    }));
}

/// Smoke that has pooled under a ceiling and curled outwards.
pub(super) fn smoke(canvas: &mut Canvas, rng: &mut Rng) {
    const HAZE: Ink = Ink::new(0x554c40, 0.9);
    let (eddies, mottle, grain) =
        (canvas.swell(rng, 4), canvas.mottle(rng, 5, 0.6), canvas.grain(rng));
    let (curls, extent, twist) = (Ripple::new(rng), 0.98 * canvas.bulk(), rng.sign() * 0.35);
    canvas.coat(shade!(|p, eddies, mottle, grain| {
        let radius = p.radius() + 1e-4;
        let drift = p.at() + p.at().perp() * (twist * radius + 0.2 * eddies + 0.04 * mottle);
        let spoke = drift * (1.0 / (length(drift) + 0.4) + 0.6);
        let wisps =
            curls.at(spoke.x * 2.4, spoke.y * 2.4) + 0.55 * curls.at(spoke.x * 6.5, spoke.y * 6.5);
        let reach = ramp(
            1.0,
            0.15,
            radius / extent * (1.0 - 0.12 * wisps + 0.05 * mottle) + 0.6 * p.fence(),
        );
        let density = reach * (0.3 + 0.7 * reach + (0.2 * wisps + 0.1 * mottle) * (1.2 - reach));
        HAZE.fade(0.35 * smoothstep(0.0, 0.45, reach)).under(deposit(density * 0.85, grain * 0.7))
    }));
}

/// Before a hearth: a charred, checked crust, a fan of soot, a browned fringe and ember burns.
pub(super) fn scorch(canvas: &mut Canvas, rng: &mut Rng) {
    const FIRED: Ink = Ink::new(0x534230, 0.9);
    const CHAR: Ink = Ink::new(0x1d1b1a, 0.7);
    const ASH: Ink = Ink::new(0x7d776f, 1.0);
    const SEAT: Vec2 = vec2(0.0, 0.42);
    let mut burns = canvas.blank();
    for _ in 0..canvas.count(36) {
        burns.dab(rng.in_disc(0.86), rng.mostly_small(0.018, 0.07), rng.range(0.4, 0.8));
    }
    let (mottle, grain) = (canvas.mottle(rng, 5, 0.7), canvas.grain(rng));
    let Cells { edge, .. } = canvas.cells(rng, 20, 0.0);
    let (licks, bulk) = (Ripple::new(rng), canvas.bulk());
    canvas.coat(shade!(|p, burns, mottle, edge, grain| {
        let out = p.at() - SEAT;
        let spoke =
            (out + vec2(0.0, -0.35)) / (length(out + vec2(0.0, -0.35)) + 0.05) + 0.015 * mottle;
        let tongues =
            licks.at(spoke.x * 6.0, spoke.y * 6.0) + 0.6 * licks.at(spoke.x * 17.0, spoke.y * 17.0);
        let distance = length(vec2(out.x * 1.12, out.y * 0.8 + positive(out.y) * 1.3)) / bulk;
        let heat = 1.35
            * positive(1.0 - distance * (1.0 + 0.075 * tongues + 0.07 * mottle) - 0.4 * p.fence());
        let split = ramp(0.1, 0.02, edge + 0.015 * grain);
        let crust = CHAR
            .shade(1.0 + 0.3 * grain)
            .mix(ASH, split * (0.18 + 0.2 * mottle))
            .lift(0.005 * (1.0 - split));
        let fringe = FIRED.fade(smoothstep(0.0, 0.35, heat + burns) * (0.6 + 0.08 * grain));
        fringe.under(deposit((heat + burns) * 1.5 - 0.25, grain)).under(crust.fade(smoothstep(
            0.7,
            0.95,
            heat + 0.08 * mottle,
        )))
    }));
}

/// The dark, straight band that smoke and dust leave along a beam.
pub(super) fn beam_shadow(canvas: &mut Canvas, rng: &mut Rng) {
    const BEAM: f32 = 0.2;
    let (along, mottle, grain) =
        (canvas.fibres(rng, [2, 14], 0.7), canvas.fibres(rng, [9, 3], 0.6), canvas.grain(rng));
    let spread = 0.5 * canvas.bulk().min(1.2);
    canvas.coat(shade!(|p, along, mottle, grain| {
        let beyond = p.y.abs() - BEAM + 0.002 * along;
        let ends = smoothstep(0.97, 0.6, p.x.abs() + 0.03 * along.abs() + 0.3 * positive(beyond));
        let feather = ramp(1.0, 0.0, beyond / spread * (1.0 + 0.16 * mottle));
        let band = 0.55 + 0.08 * along + 0.07 * mottle + 0.25 * ramp(-0.06, 0.0, beyond);
        deposit(lerp(band, 0.5 * feather * feather, ramp(-0.004, 0.02, beyond)) * ends, grain)
    }));
}
