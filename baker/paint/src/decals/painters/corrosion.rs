//! Steel that rusts, and the paint that it throws off.

use crate::decals::deposit::margin;
use crate::decals::inks::SHADOW;
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit};

const BLOOM: Behaviour = Behaviour { cause: Cause::Water, opacity: [0.65, 1.0], ..ON_METAL };
const WEEPING: Behaviour = Behaviour { habit: Habit::Hanging, opacity: [0.9, 1.0], ..BLOOM };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("rust-bloom", BLOOM, bloom),
    Painter::new("flaking-steel", WEEPING, flaking),
    Painter::new("rust-hole", WEEPING, hole),
    Painter::new("chipped-paint", Behaviour { gentle: true, ..ON_METAL }, chips),
];

/// Rust in layers of scale, each with its own tone and a bright, powdery edge.
#[inline(always)]
fn scale(age: f32, layers: f32, fine: f32) -> Ink {
    let step = terraced(layers, 0.18);
    let fresh = bump(0.3, 1.0 - fraction(layers));
    let crust = rust(age + 0.11 * step - 0.26 * fresh + 0.085 * fine);
    crust.lift(0.004 * step + 0.0004 * fine)
}

/// Pinholes of rust that spread, stain what is round them, and join into a crust.
fn bloom(canvas: &mut Canvas, rng: &mut Rng) {
    const PINHOLES: u32 = 520;
    let damp = patch(canvas, rng);
    let spots = freckles(canvas, rng, &damp, PINHOLES, 0.05);
    let [broad, mid, fine] = grain(canvas, rng);
    let layers = canvas.fractal_noise(rng, 7, 0.56);
    canvas.fill(shade!(|p, damp, spots, broad, mid, fine, layers| {
        let attack = damp * (0.8 + 0.2 * broad + 0.13 * mid) + spots * (0.55 + 0.12 * fine);
        let stain = rust_stain(0.72 * attack * positive(0.9 + 0.3 * layers + 0.15 * mid), fine);
        let crusted = ramp(0.5, 0.62, attack + 0.05 * fine);
        let crust = scale(0.36 + 0.36 * min(attack, 1.3), layers, fine).lift(0.003);
        stain.under(crust.fade(crusted)).fade(margin(p))
    }));
}

/// Old enamel that cracks into flakes, curls, and falls from red primer and rust.
fn flaking(canvas: &mut Canvas, rng: &mut Rng) {
    const ENAMEL: Ink = Ink::new(0x8e948c, 0.55);
    const RED_LEAD: Ink = Ink::new(0x6f4a3c, 0.85);
    const FLAKES: u32 = 15;
    let damp = patch(canvas, rng);
    let [broad, mid, fine] = grain(canvas, rng);
    let flakes = canvas.cells(rng, FLAKES, 0.022);
    let (edge, id) = (flakes.edge, flakes.id);
    let lost = canvas.field(shade!(|_, damp, broad, mid, id| {
        min(damp, 0.62) * (0.95 + 0.2 * broad + 0.1 * mid + 0.6 * (id - 0.5)) - 0.52
    }));
    let bare = canvas.field(shade!(|_, lost| 0.6 * ramp(0.0, 0.1, lost)));
    let (bleed, open) = (washed_down(canvas, rng, &bare, 0.4), lost.blurred_coverage(0.04));
    canvas.fill(shade!(|p, damp, lost, bleed, open, edge, id, broad, mid, fine| {
        let loose = ramp(-0.4, -0.08, lost);
        let crack = ramp(0.06 * loose, 0.0, edge + 0.018 * mid + 0.012) * ramp(0.05, 0.4, loose);
        let curl = loose * ramp(0.3, 0.0, edge) * id + open;
        let enamel = ENAMEL.brightness(0.9 + 0.3 * curl + 0.04 * fine).lift(0.004 + 0.009 * curl);
        let paint =
            enamel.fade(smoothstep(0.2, 0.55, damp * (1.0 + 0.25 * mid + 0.15 * fine)) * 0.9);
        let stained = paint.under(rust_stain(0.75 * bleed + 0.12 * loose * positive(mid), fine));
        let steel = scale(0.72 - 0.13 * broad, 0.6 * mid, fine);
        let beneath =
            RED_LEAD.brightness(1.0 + 0.12 * fine).mix(steel, ramp(0.03, 0.07, lost - 0.06 * mid));
        let shaded = beneath.under(SHADOW.fade(1.2 * (0.85 - open)));
        stained.under(rust(0.85).fade(crack)).mix(shaded, ramp(-0.008, 0.008, lost)).fade(margin(p))
    }));
}

/// Sheet steel eaten right through, with a lace of small holes round the large one.
fn hole(canvas: &mut Canvas, rng: &mut Rng) {
    const BLISTERS: u32 = 200;
    const HALF_SIZE: Vec2 = vec2(0.88, 0.6);
    let (frame, size) = (Frame::new(vec2(0.0, -0.22), rng.veer(Vec2::X, 0.05)), growth(canvas));
    let [broad, mid, fine] = grain(canvas, rng);
    let layers = canvas.fractal_noise(rng, 6, 0.6);
    let attack = canvas.field(shade!(|p, broad, mid| {
        let out = length(frame.local(p) / (HALF_SIZE * size));
        1.0 - out + 0.13 * broad + 0.06 * mid - 0.5 * p.edge_falloff()
    }));
    let near = canvas.field(shade!(|_, attack| 0.62 * ramp(0.0, 0.35, attack)));
    let (blisters, bleed) =
        (freckles(canvas, rng, &near, BLISTERS, 0.04), washed_down(canvas, rng, &near, 0.6));
    canvas.fill(shade!(|p, attack, blisters, bleed, layers, mid, fine| {
        let stain = rust_stain(bleed * (0.95 + 0.1 * mid) + 0.5 * blisters, fine);
        let crusted = attack + 0.25 * blisters + 0.015 * fine - 0.2;
        let lip =
            PRIMER.lift(0.007).fade(bump(0.04, crusted + 0.02) * ramp(0.2, 1.2, layers) * 0.6);
        let through = attack + 0.07 * layers + 0.1 * blisters - 0.63;
        let crust = scale(0.3 + 1.15 * attack, 0.7 * layers - 4.0 * attack + 1.0, fine);
        let thin = crust.mix(rust(0.15 + 0.15 * fine), 0.9 * bump(0.05, through));
        let steel = thin.mix(
            VOID.mix(rust(0.9), ramp(0.2, 0.0, through + 0.03 * mid) * (0.7 + 0.2 * fine))
                .lift(-0.016),
            ramp(-0.006, 0.012, through),
        );
        stain.under(lip).under(steel.fade(ramp(-0.02, 0.06, crusted + 0.02 * fine))).fade(margin(p))
    }));
}

/// Knocks and rubbing that took the top coat off pale primer, and the primer off dark steel.
fn chips(canvas: &mut Canvas, rng: &mut Rng) {
    const KNOCKS: u32 = 500;
    const SCRATCHES: u32 = 80;
    let (rubbed, heading) = (patch(canvas, rng), rng.direction());
    let (knocks, scored) = (
        freckles(canvas, rng, &rubbed, KNOCKS, 0.03),
        scratches(canvas, rng, SCRATCHES, heading, 0.12),
    );
    let ([broad, mid, fine], brittle) = (grain(canvas, rng), canvas.angular_noise(rng, 9.0, 0.68));
    canvas.fill(shade!(|p, rubbed, knocks, scored, brittle, broad, mid, fine| {
        let force = min(rubbed, 0.85) * (0.68 + 0.3 * brittle + 0.07 * mid + 0.03 * fine);
        let chip = force + 0.55 * knocks + scored * (0.35 + 0.15 * mid) - 0.56;
        let steel = DARK_STEEL
            .brightness(0.75 + 0.2 * fine)
            .mix(rust(0.7 + 0.15 * fine), 0.55 + 0.3 * broad + 0.2 * mid);
        let polished = steel.mix(STEEL, ramp(0.2, 0.7, chip) * (0.25 + 0.2 * fine));
        let bare = ramp(0.0, 0.03, chip - 0.09 * positive(-broad - 0.5 * mid));
        let inside = PRIMER.brightness(0.85 + 0.12 * fine).mix(polished, bare).lift(-0.0016);
        let dirt = GREASE.fade(rubbed * (0.14 + 0.08 * mid + 0.07 * fine));
        let bled = rust_stain(ramp(-0.3, 0.0, chip) * positive(0.15 + 0.16 * broad), fine);
        let scratch = PRIMER.fade(scored * (0.35 + 0.25 * fine));
        dirt.under(bled).under(scratch).under(inside.fade(ramp(0.0, 0.04, chip))).fade(margin(p))
    }));
}
