//! A wall's skin coming off: paint, paper and plasterboard.

use crate::decals::deposit::{DIRT, margin};
use crate::decals::inks::SHADOW;
use crate::decals::mottling::{Mottling, blot, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::scraps::{Lumps, contact_shadow};
use crate::kit::*;
use crate::noise::Cells;
use grime_core::behaviour::{Habit, Substances};
use grime_format::Substance::{Concrete, Metal, Plaster, Wood};

pub(super) const PLASTERED: Substances = Substances::of(&[Plaster]);
const FLAKING: Behaviour = Behaviour {
    opacity: [0.9, 1.0],
    substances: PLASTERED.and(&[Concrete, Wood, Metal]),
    ..Behaviour::CHIP
};
const HOLE: Behaviour = Behaviour { opacity: [1.0, 1.0], substances: PLASTERED, ..Behaviour::CHIP };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("flaking-paint", FLAKING, paint),
    Painter::new("peeling-wallpaper", Behaviour { habit: Habit::Hanging, ..HOLE }, wallpaper),
    Painter::new("drywall-hole", HOLE, hole),
];

const PLASTER: Ink = Ink::new(0x9a9488, 1.0);
const UNDERSIDE: Ink = Ink::new(0xc8c4b8, 0.9);

/// The wall's own paint, crazed and curling, lost in flakes from an older colour and from the plaster.
fn paint(canvas: &mut Canvas, rng: &mut Rng) {
    const OLD_COAT: Ink = Ink::new(0xa6a899, 0.7);
    const CELLS: u32 = 20;
    let damage = blot(canvas, rng, Vec2::splat(0.95));
    let Cells { edge, id, .. } = canvas.jagged_cells(rng, [CELLS, CELLS - 4], 0.012);
    let (outer, inner) =
        (canvas.angular_noise(rng, 7.0, 0.62), canvas.angular_noise(rng, 8.0, 0.6));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let lost = canvas.field(shade!(|p, damage, outer, id| {
        0.2 * (min(damage, 0.5) - 0.42 + 0.2 * outer + 0.55 * (id - 0.5) - p.edge_falloff())
    }));
    let open = lost.blurred_coverage(0.035);
    canvas.fill(shade!(|p, damage, lost, open, edge, id, inner, mottle, crumb, grain| {
        let loose = saturate(2.0 * damage + 0.2 * mottle);
        let bare = 0.04 * (inner + 2.0 * damage - 0.3 + 0.25 * crumb);
        let plaster = PLASTER
            .brightness(0.7 + 0.1 * (mottle + grain) + 0.05 * crumb - 0.3 * near_edge(bare, 0.015));
        let beneath =
            (OLD_COAT.brightness(1.0 + 0.08 * mottle + 0.05 * (crumb + grain)).lift(0.002))
                .mix(plaster, p.inside(bare))
                .mix(SHADOW, min(1.0 - open, 0.7) * (0.8 + 0.35 * mottle))
                .lift(-0.004);
        let away = edge * (2.0 / CELLS as f32);
        let curl = saturate(2.0 * open + near_edge(away, 0.03) * loose * id);
        let skin = UNDERSIDE
            .brightness(0.9 + 0.05 * crumb)
            .lift(0.009 * curl * (1.0 + 0.4 * mottle))
            .fade(
                loose * loose * (0.15 + 0.3 * id)
                    + 0.6 * curl * loose * saturate(0.5 + 0.5 * mottle),
            );
        let craze =
            p.on_line(away, positive(0.0035 * (loose - 0.1 + 0.3 * inner))) * ramp(0.0, 0.2, loose);
        skin.under(SHADOW.fade(0.7 * craze)).mix(beneath, p.inside(lost)).fade(margin(p))
    }));
}

/// What is left of two drops of flowered paper, torn in upright strips from the pasted plaster,
/// with a corner that curls over.
fn wallpaper(canvas: &mut Canvas, rng: &mut Rng) {
    const PASTE: Ink = Ink::new(0x6e6047, 0.8);
    const HALF_WIDTH: f32 = 0.72;
    let (rips, strips) =
        (canvas.angular_noise(rng, 6.0, 0.45), canvas.stretched_noise(rng, [5, 1], 0.4));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let (side, reach) = (rng.sign(), (0.68 * canvas.width_scale()).min(0.78));
    let fold =
        Frame::new(vec2(0.2 * side, rng.range(-0.3, -0.1)), rng.veer(vec2(0.7 * side, 0.7), 0.03));
    canvas.fill(shade!(|p, rips, strips, mottle, crumb, grain| {
        let ends = 0.5 * (reach - p.y.abs() + 0.1 * strips - 0.4 * p.edge_falloff()) + 0.025 * rips;
        let drops = min(HALF_WIDTH - p.x.abs() + 0.05 * min(rips + 0.3, 0.0), ends);
        let at = fold.local(p);
        let at = vec2(at.x + 0.25 * at.y * at.y + 0.008 * mottle, at.y);
        let peeled = min(-at.x, p.x * side + 0.12);
        let torn = 0.07 * (0.75 + strips + 0.55 * rips) + 0.002 * crumb;
        let paper = min(min(drops, torn), -peeled);
        let core = min(min(drops + 0.006 * mottle, torn + 0.03 * positive(0.6 + mottle)), -peeled)
            + 0.002 * crumb;

        let damp = mottle - 0.4 - 0.8 * p.y;
        let stain = ramp(0.0, 0.05, damp) * (0.2 + 0.4 * near_edge(damp, 0.4));
        let seam = p.on_line((p.x * side + 0.12).abs(), 0.003 + 0.002 * mottle);
        let face =
            flowered(p, crumb).mix(PASTE, 0.12 + stain + 0.05 * grain).mix(SHADOW, 0.6 * seam);
        let pulp = UNDERSIDE.brightness(0.85 + 0.07 * (grain + crumb));
        let plaster = (PLASTER.mix(PASTE, 0.25 + 0.25 * mottle + 0.15 * strips))
            .mix(pulp, 0.6 * speckle(0.3 - 0.15 * mottle, crumb))
            .brightness(0.9 + 0.09 * grain);
        let wall = (plaster.fade(speckle(9.0 * drops + 0.5, 0.7 * (crumb + grain))))
            .under(contact_shadow(core, 0.018).fade(0.6 - 0.4 * mottle))
            .under(
                pulp.mix(face, p.inside(paper)).lift(0.002 + 0.002 * mottle).fade(p.inside(core)),
            );

        let tip = 0.3 - at.x - 1.5 * (at.y + 0.3 * at.x) * (at.y + 0.3 * at.x)
            + 0.045 * rips
            + 0.003 * crumb;
        let flap = min(at.x + 0.03, 0.7 * tip);
        let roll = shoulder(at.x + 0.03, 0.14);
        let back =
            pulp.mix(PASTE, 0.15 + 0.1 * mottle + 0.5 * (1.0 - roll) + 0.5 * positive(at.x - 0.15));
        let back =
            back.lift((0.025 * roll + 0.004 * rips) * ramp(-0.03, 0.06, tip)).fade(p.inside(flap));
        wall.under(contact_shadow(flap, 0.02 + 0.25 * saturate(at.x + 0.1)))
            .under(back)
            .fade(margin(p))
    }));
}

/// Faded stripes, with a half-drop repeat of small flowers between them.
#[inline(always)]
fn flowered(p: Texel, crumb: f32) -> Ink {
    const GROUND: Ink = Ink::new(0xa6a18c, 0.85);
    const STRIPE: Ink = Ink::new(0x6f7868, 0.85);
    const FLOWER: Ink = Ink::new(0x80605a, 0.85);
    const REPEAT: f32 = 0.24;
    let across = p.x / REPEAT;
    let at =
        vec2(fraction(across) - 0.5, fraction(p.y / REPEAT + 0.5 * across.floor()) - 0.5).abs();
    let petal =
        |middle: Vec2, radius: f32| ramp(0.02, -0.02, length(at - middle) - radius + 0.012 * crumb);
    let flower = max(petal(vec2(0.11, 0.0), 0.07), petal(vec2(0.0, 0.12), 0.075));
    let leaves = max(petal(vec2(0.12, 0.2), 0.045), petal(vec2(0.0, 0.32), 0.04));
    let stripes = bump(0.04, at.x - 0.38) + ramp(0.45, 0.48, at.x);
    GROUND.mix(STRIPE, 0.8 * (stripes + leaves)).mix(FLOWER, 0.8 * flower)
}

/// Plasterboard stove in: a stud and wool in the dark, crumbled gypsum, torn facing, and sagging pieces.
fn hole(canvas: &mut Canvas, rng: &mut Rng) {
    const GYPSUM: Ink = Ink::new(0xcbc8bf, 1.0);
    const FACING: Ink = Ink::new(0x8a7e68, 1.0);
    const STUD: Ink = Ink::new(0x62533f, 0.9);
    const WOOL: Ink = Ink::new(0x3a352a, 1.0);
    let (struck, breaks) =
        (blot(canvas, rng, Vec2::splat(0.88)), canvas.angular_noise(rng, 6.0, 0.5));
    let Cells { edge, id, .. } = canvas.jagged_cells(rng, [5, 5], 0.014);
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let (stud, fibres) =
        (rng.sign() * rng.range(0.15, 0.25), canvas.stretched_noise(rng, [40, 4], 1.3));
    canvas.fill(shade!(|p, struck, breaks, edge, id, fibres, mottle, crumb, grain| {
        let void = 0.3 * (struck - 0.45)
            + 0.4 * (0.42 - p.radius())
            + 0.04 * breaks
            + 0.06 * (id - 0.5)
            + 0.003 * crumb;
        let crumbled = void + 0.025 + 0.022 * mottle + 0.004 * crumb;
        let peeled = crumbled - 0.005 - 0.04 * breaks;
        let (away, sag) = (edge * 0.4, saturate(2.0 * struck));
        let pieces = DIRT.mix(GYPSUM, id).lift(-0.12 * sag * sag * id).fade(0.3 * sag);
        let lips =
            GYPSUM.fade(p.on_line(away, positive(sag * (0.012 + 0.007 * crumb) - 0.002)) * 0.7);
        let cracks =
            SHADOW.lift(-0.02).fade(0.9 * p.on_line(away, 0.006 * sag * (1.0 + 0.3 * mottle)));
        let core = GYPSUM.brightness(0.8 + 0.1 * (crumb + grain) - 0.4 * near_edge(void, -0.025));
        let wool = WOOL.brightness(
            (1.0 + 0.3 * (crumb + mottle) + 0.2 * grain) * ramp(0.07, 0.25, (p.x - stud).abs()),
        );
        let behind = wool.mix(
            STUD.brightness(0.85 + 0.18 * fibres + 0.1 * grain),
            p.inside(0.1 - (p.x - stud).abs()),
        );
        let timber = behind.fade(ramp(-0.01, 0.2, void + 0.1 * p.y));
        pieces
            .under(lips)
            .under(cracks)
            .under(
                FACING.brightness(1.0 + 0.1 * (grain + mottle)).lift(-0.012).fade(p.inside(peeled)),
            )
            .under(
                core.lift(0.0006 * (crumb + grain) - 0.014 - 0.4 * min(crumbled, 0.05))
                    .fade(p.inside(crumbled)),
            )
            .under(SHADOW.brightness(0.8).under(timber).lift(-0.04).fade(p.inside(void)))
            .under(GYPSUM.fade(0.35 * speckle(0.4 * sag, grain) * p.inside(-void)))
            .fade(margin(p))
    }));
    Lumps { count: 30, largest: 0.012, inks: &[GYPSUM] }
        .strew(canvas, rng, &|rng| rng.direction() * rng.range(0.5, 0.75));
}
