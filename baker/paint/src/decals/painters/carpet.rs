//! What befalls a carpet.

use super::butts::butt;
use crate::decals::deposit::{DIRT, margin};
use crate::decals::inks::SHADOW;
use crate::decals::liquid::{puddle, spatter, tide};
use crate::decals::mottling::{Mottling, blot, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use grime_core::behaviour::Substances;
use grime_format::Substance::{Fabric, Plastic, Wood};

const STAIN: Behaviour = Behaviour { gentle: true, ..Behaviour::SPILL }.only_on(&[Fabric]);
const THREADBARE: Behaviour =
    Behaviour { darkens: false, opacity: [0.7, 1.0], ..Behaviour::WEAR }.only_on(&[Fabric]);
const BURN: Behaviour =
    Behaviour { substances: Substances::of(&[Fabric, Wood, Plastic]), ..Behaviour::LITTER };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("carpet-stain", STAIN, stain),
    Painter::new("threadbare-carpet", THREADBARE, threadbare),
    Painter::new("cigarette-burns", BURN, burns),
];

/// A drink that soaked in, wicked outwards tuft by tuft, and was scrubbed at.
fn stain(canvas: &mut Canvas, rng: &mut Rng) {
    const WEAK: Ink = Ink::new(0x625642, 0.95);
    const STRONG: Ink = Ink::new(0x352a1e, 0.9);
    let mut depth = puddle(canvas, rng, 0.72, 5);
    spatter(&mut depth, rng, canvas.count(40), [0.5, 0.88], 0.06);
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let (tufts, scrubs) =
        (canvas.fractal_noise(rng, 110, 0.8), canvas.stretched_noise(rng, [4, 9], 0.7));
    canvas.fill(shade!(|p, depth, mottle, crumb, grain, tufts, scrubs| {
        let soaked = depth + 0.032 * mottle + 0.005 * (crumb + tufts) - 0.1 * p.edge_falloff();
        let wicked = near_edge(soaked, 0.13);
        let core = smoothstep(0.12, 0.3, soaked + 0.05 * mottle);
        let fronts = wicked * (0.4 + 0.2 * mottle) + 0.3 * tide(soaked - 0.1 + 0.04 * scrubs, 0.1);
        let body = 0.33 + fronts + 0.4 * core + 0.06 * (scrubs + crumb);
        let amount = ramp(-0.012, 0.02, soaked) * body;
        let halo = 0.14 * ramp(-0.06, 0.0, soaked);
        let fibres = WEAK.mix(STRONG, amount + 0.1 * tufts).lift(0.0005 * tufts);
        fibres.fade(
            (amount + halo)
                * (1.0 + (0.07 * tufts + 0.1 * grain) * (1.0 - 0.4 * mottle))
                * margin(p),
        )
    }));
}

/// Pile trodden flat and then away, down to the woven backing, which has itself begun to part.
fn threadbare(canvas: &mut Canvas, rng: &mut Rng) {
    const JUTE: Ink = Ink::new(0x8d8472, 1.0);
    const PILE: Ink = Ink::new(0x534e48, 1.0);
    const THREADS_PER_UNIT: f32 = 34.0;
    const LOOSE_THREADS: u32 = 26;
    let worn = blot(canvas, rng, vec2(0.72, 0.92));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let (rows, slack) = (canvas.stretched_noise(rng, [8, 40], 0.7), canvas.smooth_noise(rng, 6));
    canvas.fill(shade!(|p, worn, mottle, crumb, grain, rows, slack| {
        let wear = worn + 0.1 * mottle + 0.06 * rows + 0.04 * crumb;
        let at = p.at() * THREADS_PER_UNIT + vec2(0.3, 0.4) * slack + 0.06 * crumb;
        let warp = bump(0.36, distance_to_integer(at.x)) * ramp(0.95, 0.75, wear);
        let weft =
            bump(0.46, distance_to_integer(at.y)) * ramp(-1.9, -1.2, rows - 3.0 * wear + 1.2);
        let over = triangle_wave(0.5 * (at.x + at.y));
        let thread = max(warp * (0.8 + 0.2 * over), weft * (0.8 - 0.2 * over));
        let lit = JUTE.brightness(1.0 + 0.14 * (grain + rows) + 0.16 * mottle);
        let backing = PILE.brightness(0.3).mix(lit, 1.25 * thread).lift(0.003 * thread - 0.005);
        let trodden = PILE.brightness(1.0 + 0.3 * grain).lift(0.001 * grain);
        let bald = speckle(ramp(0.05, 0.8, wear), 0.8 * grain + 0.5 * crumb);
        trodden.fade(ramp(-0.15, 0.3, wear) * (0.75 + 0.15 * grain)).under(backing.fade(bald))
    }));
    let mut threads = canvas.empty_coverage();
    for _ in 0..LOOSE_THREADS {
        let (from, heading, reach) = (rng.in_disc(0.4), rng.direction(), rng.range(0.08, 0.3));
        let thread = Path::wander(rng, from, heading, reach, 0.45);
        threads.line(&thread.radius(|t| 0.005 - 0.003 * t), rng.range(0.5, 1.0));
    }
    canvas.fill(shade!(|_, threads, grain| {
        JUTE.brightness(1.2 + 0.2 * grain).lift(0.003).fade(threads)
    }));
}

/// Grooves charred where cigarettes lay, each in its scorch, and the last one still there.
fn burns(canvas: &mut Canvas, rng: &mut Rng) {
    const SCORCH: Ink = Ink::new(0x54412b, 0.9);
    const ASH: Ink = Ink::new(0xa5a29b, 1.0);
    const BURNS: u32 = 8;
    let mut heat = canvas.empty_coverage();
    for at in rng.spaced(canvas.count(BURNS), 0.74) {
        let (span, width) = (rng.direction() * rng.range(0.01, 0.19), rng.range(0.06, 0.15));
        let groove = Path::bow(at - span, at + span, rng.within(0.06));
        let strength = rng.range(0.7, 1.15);
        heat.smear(&groove.radius(|t| width * (1.0 - 0.4 * t)), |t| strength * (1.0 - 0.55 * t));
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let ashy = blot(canvas, rng, Vec2::splat(0.85));
    canvas.fill(shade!(|p, heat, ashy, mottle, crumb, grain| {
        let heat = heat * (1.0 + 0.09 * crumb + 0.1 * grain + 0.15 * mottle);
        let charred = smoothstep(0.55, 0.75, heat);
        let pit = SHADOW.mix(DIRT, 0.15 + 0.15 * grain).mix(ASH, 0.5 * speckle(heat - 0.68, crumb));
        let flicked =
            ASH.mix(SHADOW, 0.5 + 0.4 * crumb).fade(speckle(ashy * (0.45 + 0.15 * mottle), grain));
        let scorch = SCORCH.brightness(1.25 - 1.3 * heat).fade(1.7 * heat);
        flicked.under(scorch).under(pit.lift(0.001 * grain - 0.006).fade(charred)).fade(margin(p))
    }));
    let frame = Frame::new(rng.in_disc(0.4), rng.direction());
    butt(canvas, rng, frame, 0.2, &crumb);
}
