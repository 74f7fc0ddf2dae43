//! What gathers round a vent or a drain. The level has its own, which hides the middle of each.

use crate::decals::deposit::margin;
use crate::decals::liquid::tide;
use crate::decals::metal::rust_stain;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("vent-dust", Behaviour::VENT_STAIN, dust),
    Painter::new("drain-ring", Behaviour::DRAIN_RING, ring),
];

/// Dust blown out from each side of a square grille, in tongues between its vanes.
fn dust(canvas: &mut Canvas, rng: &mut Rng) {
    const DUST: Ink = Ink::new(0x544d42, 1.0);
    const LINT: Ink = Ink::new(0x292622, 1.0);
    const SLOTS_PER_UNIT: f32 = 11.0;
    const GRILLE: Vec2 = Vec2::splat(0.37);
    let ([broad, mid, fine], size) = (grain(canvas, rng), canvas.width_scale());
    let (vanes, draught) = (ValueNoise::new(rng), rng.direction() * 0.3);
    canvas.fill(shade!(|p, broad, mid, fine| {
        let out = -rectangle(p.at(), GRILLE, 0.05);
        // Where on the grille's edge the air that passes here came from.
        let from = p.at() / (GRILLE + 0.55 * positive(out)) + 0.012 * broad * out;
        let along = if p.x.abs() > p.y.abs() {
            from.y + 4.0 * p.x.signum()
        } else {
            from.x + 9.0 * p.y.signum()
        };
        let tongues = 0.6 * vanes.at(along * 4.0, out) + 0.5 * vanes.at(along * 17.0, out * 2.0);
        let corner = bump(0.1 + 0.5 * positive(out), p.x.abs() - p.y.abs());
        let reach = size
            * (0.6 + 0.05 * tongues * (1.0 - corner) + 0.04 * broad + 0.4 * p.at().dot(draught))
            * (1.0 - 0.25 * corner);
        let near = saturate(1.0 - out / max(reach, 0.1));
        let amount = near
            * near
            * (0.75 - 0.12 * corner
                + 0.06 * tongues * (1.0 - corner) * ramp(0.0, 0.05, out)
                + 0.16 * broad
                + 0.12 * mid
                + 0.1 * fine);
        let film = DUST.mix(LINT, amount + 0.1 * fine).lift(0.002).fade(1.35 * amount);
        let slots = ramp(0.14, 0.34, distance_to_integer(p.y * SLOTS_PER_UNIT + 0.02 * mid));
        let behind = slots * (0.3 + 0.14 * broad + 0.25 * ramp(-0.25, 0.0, out));
        film.fade(
            lerp(behind, 1.0, ramp(-0.06, 0.015, out + 0.012 * mid + 0.008 * broad)) * margin(p),
        )
    }));
}

/// Silt, rust and scale from water that stood round a drain, and the rills by which it left.
fn ring(canvas: &mut Canvas, rng: &mut Rng) {
    const SILT: Ink = Ink::new(0x524a3b, 0.9);
    const SLIME: Ink = Ink::new(0x24261c, 0.3);
    const SCALE: Ink = Ink::new(0xa5a193, 1.0);
    const DRAIN: f32 = 0.28;
    let ([broad, mid, fine], size) = (grain(canvas, rng), canvas.width_scale());
    let (slope, channels) = (canvas.smooth_noise(rng, 3), ValueNoise::new(rng));
    let near = canvas.field(shade!(|p| ramp(0.8, 0.4, p.radius()) * ramp(DRAIN, 0.36, p.radius())));
    let grit = freckles(canvas, rng, &near, 260, 0.016);
    canvas.fill(shade!(|p, slope, grit, broad, mid, fine| {
        let (out, way) = (p.radius() - DRAIN, (p.at() + 0.012 * broad) / (p.radius() + 1e-3));
        let level =
            out * (1.0 + 0.15 * slope + 0.05 * broad + 0.018 * mid) / size + 0.2 * p.edge_falloff();
        let rills = 0.6 * channels.at(way.x * 5.0 + 0.5 * slope, way.y * 5.0) + broad;
        let lines = tide(0.5 - level, 0.06)
            + 0.8 * tide(0.37 + 0.02 * broad - level, 0.05)
            + 0.6 * tide(0.22 - level, 0.04);
        let wet = ramp(0.5, 0.0, level);
        let silt = SILT.fade(
            (0.85 * lines + 0.2 * ramp(0.5, 0.48, level) + wet * (0.5 + 0.14 * rills))
                * (0.85 + 0.2 * mid + 0.16 * fine),
        );
        let scale =
            SCALE.fade(bump(0.025, level - 0.52) * (0.08 + 0.12 * mid + 0.1 * fine - 0.1 * broad));
        let rust =
            rust_stain(wet * wet * positive(0.4 - 0.25 * slope + 0.15 * rills + 0.2 * mid), fine);
        let slime =
            SLIME.lift(0.002).fade(halo(0.24, level) * (0.95 + 0.2 * mid + 0.15 * rills) + grit);
        scale
            .under(silt)
            .under(rust)
            .under(slime)
            .fade(ramp(-0.05, 0.01, out + 0.012 * mid + 0.01 * broad) * margin(p))
    }));
}
