//! Cast iron set into a street.

use crate::decals::deposit::{margin, soiled};
use crate::decals::inks::SHADOW;
use crate::decals::mottling::{Mottling, in_rectangle, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::paving::{SILT, aggregate, asphalt};
use crate::decals::scraps::{GRIT, Lumps};
use crate::kit::*;
use grime_core::behaviour::{Habit, Substances};

const CASTING: Behaviour = Behaviour {
    habit: Habit::Square,
    mirrors: false,
    clumping: 0.0,
    opacity: [1.0, 1.0],
    substances: Substances::MINERAL,
    ..Behaviour::CRACK
};

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("manhole-cover", CASTING, manhole),
    Painter::new("drain-grate", Behaviour { habit: Habit::Edge, ..CASTING }, grate),
];

/// Beds a casting in the road. `outline` is its depths, `raised` is 1 where wheels polish it and 0
/// in its recesses, and `open` is the depths of its holes.
fn bed(canvas: &mut Canvas, rng: &mut Rng, [outline, raised, open]: [&Field; 3]) {
    const IRON: Ink = Ink::new(0x4a4541, 0.55);
    const POLISHED: Ink = Ink::new(0x75716c, 0.35);
    const RUST: Ink = Ink::new(0x544133, 0.9);
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let (stones, drifts) = (aggregate(canvas, rng), canvas.fractal_noise(rng, 3, 0.65));
    let (breaks, collar) =
        (canvas.angular_noise(rng, 6.0, 0.55), 0.1 + 0.32 * (canvas.width_scale() - 1.0));
    canvas.fill(shade!(|p,
                        outline,
                        raised,
                        open,
                        stones,
                        drifts,
                        breaks,
                        mottle,
                        crumb,
                        grain| {
        let mortar = outline + collar + 0.035 * breaks + 0.004 * stones;
        let seam = SHADOW.fade(p.on_line(mortar.abs(), positive(0.002 + 0.003 * mottle)) * 0.8);
        let surround = soiled(near_edge(mortar, -0.08) * (0.35 + 0.15 * drifts), stones)
            .under(
                asphalt(stones, 0.75 + 0.2 * drifts)
                    .fade(p.inside(mortar) * (0.55 + 0.15 * mottle)),
            )
            .under(seam)
            .under(SHADOW.lift(-0.006).fade(near_edge(outline, -0.025) * (0.8 + 0.2 * crumb)));
        let silted = speckle(0.25 + 0.25 * drifts, 0.4 * crumb + 0.6 * grain);
        let recess = RUST.brightness(0.42 + 0.08 * mottle).mix(SILT.brightness(0.7), 0.8 * silted);
        let top = IRON
            .mix(POLISHED, 0.4 - 0.25 * drifts + 0.1 * crumb)
            .mix(RUST, speckle(0.42 + 0.18 * mottle, 0.8 * crumb + 0.5 * grain));
        let iron = recess
            .mix(top, raised)
            .brightness(1.0 + 0.12 * grain)
            .lift(0.007 * (raised - 1.0) + 0.0004 * crumb);
        let void = SHADOW
            .mix(RUST, 0.5 * near_edge(open, 0.03) + 0.06 * crumb)
            .lift(-0.025)
            .fade(ramp(-0.008, 0.008, open + 0.001 * crumb - 0.02 * positive(drifts - 0.6)));
        surround.under(iron.under(void).fade(p.inside(outline + 0.001 * crumb))).fade(margin(p))
    }));
    Lumps { count: 70, largest: 0.014, inks: GRIT }.strew(canvas, rng, &|rng| rng.in_disc(0.88));
}

/// A round cover with a grid of studs, a plain boss and two keyholes.
fn manhole(canvas: &mut Canvas, rng: &mut Rng) {
    const RADIUS: f32 = 0.72;
    const STUDS_PER_UNIT: f32 = 10.5;
    let lid = Frame::new(Vec2::ZERO, rng.direction());
    let outline = canvas.field(shade!(|p| RADIUS - p.radius()));
    let raised = canvas.field(shade!(|p| {
        let (at, out) = (lid.local(p) * STUDS_PER_UNIT, p.radius());
        let studs = ramp(0.12, 0.22, min(distance_to_integer(at.x), distance_to_integer(at.y)));
        let band = |from: f32, to: f32| ramp(-0.005, 0.005, min(out - from, to - out));
        studs * band(0.2, 0.55)
            + band(0.575, 0.635)
            + band(0.66, 1.0)
            + band(0.14, 0.175)
            + band(-1.0, 0.09)
    }));
    let open = canvas.field(shade!(|p| {
        let at = lid.local(p);
        max(
            in_rectangle(vec2(at.x.abs() - 0.5, at.y), vec2(0.05, 0.022)),
            0.005 - (p.radius() - 0.648).abs(),
        )
    }));
    bed(canvas, rng, [&outline, &raised, &open]);
}

/// A gully's grating: two rows of slots in a frame.
fn grate(canvas: &mut Canvas, rng: &mut Rng) {
    const HALF: Vec2 = vec2(0.72, 0.5);
    const PITCH: f32 = 0.135;
    let frame = Frame::new(rng.in_disc(0.04), rng.veer(Vec2::X, 0.006));
    let outline = canvas.field(shade!(|p| in_rectangle(frame.local(p), HALF)));
    let open = canvas.field(shade!(|p, outline| {
        let at = frame.local(p);
        let slot = vec2(
            distance_to_integer(at.x / PITCH) * PITCH,
            positive((at.y.abs() - 0.2).abs() - 0.135),
        );
        min(0.034 - length(slot), outline - 0.11)
    }));
    let raised = canvas.field(shade!(|_, outline, open| {
        ramp(0.0, -0.018, open) * ramp(0.004, 0.016, (outline - 0.065).abs())
    }));
    bed(canvas, rng, [&outline, &raised, &open]);
}
