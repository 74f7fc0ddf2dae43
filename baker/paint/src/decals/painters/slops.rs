//! Drinks that have dried where they fell.

use super::splashes::splat;
use crate::decals::deposit::{OLD_DIRT, margin};
use crate::decals::liquid::{puddle, spatter, tide};
use crate::decals::mottling::{Mottling, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit};

const SPILT: Behaviour = Behaviour { gentle: true, ..Behaviour::SPILL };
const THROWN: Behaviour =
    Behaviour { habit: Habit::Handmade, cause: Cause::Age, ..Behaviour::STREAK };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("coffee-spill", SPILT, coffee),
    Painter::new("dried-drips", Behaviour { opacity: [0.3, 0.8], ..SPILT }, drips),
    Painter::new("wall-splashes", THROWN, thrown),
];

/// The colours of a dried drink, where it is thin and where it is thick.
type Drink = [Ink; 2];
const COFFEE: Drink = [Ink::new(0x665741, 0.45), Ink::new(0x35200f, 0.35)];
const TEA: Drink = [Ink::new(0x6c6556, 0.5), Ink::new(0x383026, 0.45)];

/// Paints a film with a hard dark rim, which pooled in the surface's dips and has caught dirt.
fn dry(canvas: &mut Canvas, rng: &mut Rng, depth: &Field, [thin, thick]: Drink) {
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let dips = canvas.smooth_noise(rng, 4);
    canvas.fill(shade!(|p, depth, dips, mottle, crumb, grain| {
        let wet =
            depth + 0.014 * ramp(0.012, 0.05, depth) * mottle + 0.0022 * crumb + 0.001 * grain;
        let pooled = wet - 0.08 + 0.05 * dips + 0.012 * mottle;
        let rim = tide(wet, 0.03) * positive(0.6 + 0.4 * mottle + 0.25 * crumb);
        let dregs = rim + 0.45 * tide(pooled, 0.06) + 0.3 * tide(pooled - 0.09, 0.05);
        let amount = 0.1 + 2.0 * positive(pooled) * (0.6 + 0.15 * crumb) + dregs;
        let film = thin.mix(thick, amount + 0.05 * grain).lift(0.001 * dregs);
        let dirt = OLD_DIRT.fade(0.35 * speckle(0.22 - 0.1 * mottle, 0.8 * grain + 0.5 * crumb));
        let film = film.fade(0.42 + 0.13 * mottle + 0.07 * (crumb + grain) + 0.65 * amount);
        film.under(dirt).fade(p.inside(wet) * margin(p))
    }));
}

/// A cup's worth flung one way, and part of the cup's ring.
fn coffee(canvas: &mut Canvas, rng: &mut Rng) {
    let (body, shore) = (puddle(canvas, rng, 0.58, 7), canvas.fractal_noise(rng, 8, 0.62));
    let (mut depth, throw) =
        (canvas.field(shade!(|_, body, shore| body + 0.035 * shore)), rng.direction());
    for _ in 0..canvas.count(9) {
        let (at, radius) = (rng.veer(throw, 0.3) * rng.range(0.4, 0.72), rng.range(0.02, 0.08));
        splat(&mut depth, rng, at, radius, 0.6 * throw);
    }
    spatter(&mut depth, rng, canvas.count(90), [0.45, 0.9], 0.02);
    let (cup, tilt) = (-throw * 0.42 + rng.in_disc(0.1), rng.direction() * 0.03);
    depth.raise(
        Area::around(cup, 0.4),
        shade!(|p| 0.008 + (p.at() - cup).dot(tilt) - (p.distance(cup) - 0.33).abs()),
    );
    dry(canvas, rng, &depth, COFFEE);
}

/// Slops from cups carried past, on two different days.
fn drips(canvas: &mut Canvas, rng: &mut Rng) {
    for (drink, drops) in [(TEA, 16), (COFFEE, 7)] {
        let (mut depth, way) =
            (canvas.empty_depths(), Frame::new(rng.in_disc(0.1), rng.direction()));
        let count = canvas.count(drops);
        for index in 0..count {
            let along = lerp(-0.72, 0.72, (index as f32 + rng.unit()) / count as f32);
            let (at, radius) = (
                way.place(along, rng.bell(0.4)),
                rng.mostly_small(0.035, 0.19) * (1.0 - 0.5 * along.abs()),
            );
            depth.merge_drop(at, 0.8 * radius, 0.03, 0.03);
            splat(&mut depth, rng, at, radius, 0.3 * way.heading);
        }
        spatter(&mut depth, rng, canvas.count(45), [0.1, 0.85], 0.016);
        dry(canvas, rng, &depth, drink);
    }
}

/// A drink that struck a wall slantwise, and ran.
fn thrown(canvas: &mut Canvas, rng: &mut Rng) {
    let (mut depth, throw) = (canvas.empty_depths(), vec2(rng.sign() * 0.9, -0.3));
    for index in 0..canvas.count(22) {
        let out = if index == 0 { -0.3 } else { rng.range(-0.65, 0.7) };
        let at = vec2(0.0, -0.35) + throw * out + rng.in_disc(0.15 + 0.15 * out);
        let radius = if index == 0 { 0.2 } else { rng.mostly_small(0.02, 0.1) };
        splat(&mut depth, rng, at, radius, 0.6 * throw);
        let reach = (0.85 - at.y) * saturate(radius * rng.range(5.0, 16.0));
        let run = Path::wander(rng, at, Vec2::Y, reach, 0.025);
        let width = |t: f32| min(0.2 * radius, 0.014) * if t < 1.0 { 1.0 - 0.55 * t } else { 1.1 };
        depth.stroke(&run.radius(|t| width(t) * rng.range(0.75, 1.2)), 0.02);
    }
    for _ in 0..canvas.count(160) {
        let at = vec2(rng.bell(0.95), rng.bell(0.55) - 0.33);
        depth.merge_drop(at, rng.mostly_small(0.002, 0.012), 0.004, 0.012);
    }
    dry(canvas, rng, &depth, COFFEE);
}
