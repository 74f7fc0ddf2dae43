//! Gives a chosen decal its size, turn, strength and final place, according to its habit.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};

use glam::{Vec2, Vec3};
use grime_format::{DecalInstance, DecalStyle, Direction, Surface, Tint};
use grime_geometry::gap_between;

use super::anchors::{Anchor, Pin};
use super::sites::Site;
use super::zones::Conditions;
use super::{DecalKind, Override, PaletteEntry, Spot, Swap};
use grime_core::behaviour::{Cause, Habit, Layer};
use grime_core::math::{Rng, Seed, lerp, saturate};

/// Metres within which dust is drawn to an edge.
pub(crate) const EDGE_REACH: f32 = 1.3;
/// Metres up a wall within which moss and damp are drawn to its foot.
pub(crate) const LOW_REACH: f32 = 2.0;
/// Metres from both edges within which a cobweb is drawn into their corner.
pub(crate) const CORNER_REACH: f32 = 1.7;
/// From a picture's centre to where its paint ends, as a share of its side.
pub(crate) const PAINTED: f32 = 0.43;
/// The least width of a picture, as a share of its height, and that of a streak or a crack in a wall.
const NARROWEST: [f32; 2] = [0.86, 0.58];

/// All that is known of the place where a decal goes.
#[derive(Clone, Copy)]
pub(crate) struct Situation<'a> {
    pub site: &'a Site,
    pub anchor: Option<&'a Anchor>,
    pub conditions: &'a Conditions,
}

/// A decal that is ready to be clipped.
pub(crate) struct Posed<'a> {
    pub kind: &'a DecalKind,
    pub spot: Spot,
    /// Decals are drawn in rising order of this: by layer, and at random within one.
    pub order: (Layer, Seed),
    /// Width and height, in metres.
    size: Vec2,
    angle: f32,
    mirrored: bool,
    opacity: f32,
    tint: Vec3,
    rank: u8,
}

impl Posed<'_> {
    /// The record of the whole picture.
    pub(crate) fn record(&self) -> DecalInstance {
        let flag = |set: bool, flag: u8| if set { flag } else { 0 };
        let flags = flag(self.mirrored, DecalStyle::MIRRORED)
            | flag(self.kind.behaviour.darkens, DecalStyle::DARKENS)
            | self.kind.behaviour.glow.flags();
        DecalInstance {
            position: self.spot.position.into(),
            normal: Direction::new(self.spot.normal.into()),
            half_size: self.size.to_array().map(|side| ((side * 500.0 + 0.5) as u16).max(1)),
            clip: DecalInstance::UNCLIPPED,
            style: DecalStyle {
                slot: self.kind.slot,
                flags: flags | self.spot.surface() as u8,
                rank: self.rank,
                opacity: (self.opacity * 255.0 + 0.5) as u8,
            },
            angle: DecalInstance::pack_angle(self.angle),
            tint: Tint::new(self.tint.into()),
        }
    }

    /// Makes it small and faint, as a mark on furniture is.
    pub(crate) fn soften(&mut self) {
        /// In metres.
        const LARGEST: f32 = 0.55;
        const OPACITY: f32 = 0.7;
        self.size *= (LARGEST / self.size.y).min(1.0);
        self.opacity *= OPACITY;
    }

    /// Whether any of it may lie in a box.
    pub(crate) fn reaches(&self, bounds: [Vec3; 2]) -> bool {
        let [right, up] = self.spot.frame();
        let reach = (right.abs() + up.abs()).min(Vec3::ONE) * 0.5 * self.size.length();
        gap_between(bounds, [self.spot.position - reach, self.spot.position + reach]) < 0.01
    }

    /// The angle at which the picture's top points along `direction`.
    fn angle_toward(&self, direction: Vec3) -> f32 {
        let [right, up] = self.spot.frame();
        libm::atan2f(-direction.dot(right), direction.dot(up))
    }

    /// Its height, in metres.
    pub(crate) fn side(&self) -> f32 {
        self.size.y
    }

    /// Gives it another height, and a width in proportion but of at least `narrowest`.
    pub(crate) fn resize(&mut self, side: f32, narrowest: f32) {
        self.size = Vec2::new((self.size.x * side / self.size.y).max(narrowest.min(side)), side);
    }

    /// Turns a crack to run along `heading`, and returns the way from its root to its centre.
    fn run_along(&mut self, heading: Vec3) -> Vec3 {
        let flip = Vec2::new(if self.mirrored { -1.0 } else { 1.0 }, 1.0);
        let root =
            Vec2::from(self.kind.behaviour.root.unwrap_or_default()) * flip * self.size * 0.5;
        self.angle = self.angle_toward(heading) - libm::atan2f(root.x, -root.y);
        // Its root thins to nothing, and is left in the opening.
        heading * root.length() * 0.7
    }

    /// Turns the decal as its habit asks, and returns the way that it would like to move.
    fn follow_habit(&mut self, situation: &Situation, rng: &mut Rng) -> Vec3 {
        let (sides, surface) = (&situation.site.sides, self.spot.surface());
        let (on_wall, wobble) = (surface == Surface::Wall, rng.range(-1.0, 1.0));
        match self.kind.behaviour.habit {
            // A crack has no up, and needs only to keep to the wall's courses.
            Habit::Hanging if on_wall && self.kind.behaviour.root.is_some() => {
                self.angle = rng.below(2) as f32 * PI + 0.2 * wobble
            }
            Habit::Hanging if on_wall => self.angle = 0.015 * wobble,
            Habit::Handmade if on_wall => self.angle = 0.12 * wobble,
            Habit::Low if on_wall => {
                self.angle = 0.03 * wobble;
                // Sunk a little into the floor, which cuts it off cleanly.
                let drop = sides.down.distance - self.size.y * rng.range(0.2, PAINTED);
                if sides.down.distance < LOW_REACH && drop > 0.0 {
                    return sides.down.toward * drop;
                }
            }
            Habit::Square => {
                self.angle = rng.below(4) as f32 * if on_wall { PI } else { FRAC_PI_2 }
            }
            Habit::Route => {
                /// How much of the way to a route's middle its marks are drawn.
                const PULL: f32 = 0.45;
                if let Some((way, heading)) = situation.conditions.route {
                    self.angle =
                        self.angle_toward(heading) + rng.below(2) as f32 * PI + 0.16 * wobble;
                    return way * PULL;
                }
            }
            Habit::Edge if sides.nearest().distance < EDGE_REACH => {
                let edge = sides.nearest();
                self.angle = self.angle_toward(edge.toward) + 0.04 * wobble;
                return edge.toward
                    * (edge.distance - self.size.y * rng.range(0.03, 0.12)).max(0.0);
            }
            Habit::Corner => {
                if let Some([a, b]) = sides.corner(surface) {
                    let diagonal = self.angle_toward(a.toward + b.toward);
                    // On a wall, mirror it if that is allowed, rather than lay it on its side.
                    if on_wall && self.kind.behaviour.mirrors {
                        self.mirrored = diagonal < 0.0;
                    }
                    self.angle = diagonal + if self.mirrored { FRAC_PI_4 } else { -FRAC_PI_4 };
                    self.size = Vec2::splat(self.size.y);
                    let inset = self.size.y * PAINTED;
                    if a.distance.max(b.distance) < CORNER_REACH {
                        return a.toward * (a.distance - inset) + b.toward * (b.distance - inset);
                    }
                }
            }
            _ => {}
        }
        Vec3::ZERO
    }
}

/// How bold a mark is, from 0 to 1: bolder near what caused it and in busy areas.
fn boldness(cause: Cause, situation: &Situation, rng: &mut Rng) -> f32 {
    let Situation { site, conditions, .. } = situation;
    let (chance, busy) = (rng.unit(), site.busy);
    let caused = |nearness: f32| 0.3 * chance + 0.15 * busy + 0.6 * nearness;
    saturate(match cause {
        Cause::Fire => caused(conditions.fire),
        Cause::Water => caused(conditions.water) + 0.15,
        Cause::Feet => caused(conditions.feet),
        Cause::Age | Cause::Neglect => 0.65 * chance + 0.35 * busy,
        _ => caused(conditions.fixture) + 0.15,
    })
}

/// Poses `entry` at a site or its anchor, and returns the way that it would like to move.
pub(crate) fn pose_scattered<'a>(
    entry: &'a PaletteEntry,
    situation: &Situation,
) -> (Posed<'a>, Vec3) {
    let (site, behaviour) = (situation.site, &entry.kind.behaviour);
    let rng = &mut site.seed.with(1).rng();
    let [smallest, largest] = entry.size;
    let bold = boldness(behaviour.cause, situation, rng);
    // Small marks outnumber large ones.
    let bulk = lerp(rng.unit(), bold, 0.4);
    let (side, bold) = match situation.anchor {
        Some(anchor) => (anchor.size * rng.range(0.85, 1.15), rng.range(0.85, 1.0)),
        None => (lerp(smallest, largest, bulk * lerp(bulk, 1.0, 0.6)), bold),
    };
    let (shade, warmth) =
        (rng.range(if behaviour.darkens { 0.9 } else { 0.72 }, 1.0), rng.range(-0.06, 0.06));
    let narrowest = match behaviour.layer {
        _ if !behaviour.mirrors => 1.0,
        Layer::Stain | Layer::Crack if behaviour.habit == Habit::Hanging => NARROWEST[1],
        _ => NARROWEST[0],
    };
    let mut posed = Posed {
        kind: &entry.kind,
        spot: situation.anchor.map_or(site.spot, |anchor| anchor.spot),
        order: (behaviour.layer, site.seed.with(2)),
        size: Vec2::new(side * rng.range(narrowest, 1.0), side)
            .max(Vec2::splat(smallest))
            .min(Vec2::splat(largest)),
        angle: rng.range(0.0, TAU),
        mirrored: rng.chance(0.5) && behaviour.mirrors,
        opacity: lerp(behaviour.opacity[0], behaviour.opacity[1], bold),
        tint: Vec3::new(1.0 + warmth, 1.0, 1.0 - warmth) * shade,
        rank: site.rank(),
    };
    let wish = posed.follow_habit(situation, rng);
    let shift = situation.anchor.map_or(wish, |anchor| {
        let rise = posed.spot.frame()[1] * posed.size.y * PAINTED;
        match anchor.pin {
            Pin::Centre => Vec3::ZERO,
            Pin::Top => -rise,
            Pin::Bottom => rise * 0.9,
            Pin::Root(heading) => posed.run_along(heading),
        }
    });
    (posed, shift)
}

/// An override, just as it was asked for.
pub(crate) fn pose_override(exact: &Override) -> Posed<'_> {
    Posed {
        kind: &exact.kind,
        spot: exact.spot,
        order: (Layer::Override, Seed::new(0)),
        size: Vec2::splat(exact.size),
        angle: exact.rotation,
        mirrored: false,
        opacity: 1.0,
        tint: Vec3::ONE,
        rank: 0,
    }
}

/// Makes a swap, and says whether its decal was there.
pub(crate) fn swap<'a>(posed: &mut Vec<Posed<'a>>, Swap { at, from, to }: &'a Swap) -> bool {
    /// Metres.
    const NEAR: f32 = 0.05;
    let alike = posed.iter().enumerate().filter(|(_, decal)| decal.kind.name == *from);
    let distances = alike.map(|(number, decal)| (decal.spot.position.distance(*at), number));
    let nearest = distances.filter(|it| it.0 < NEAR).min_by(|a, b| a.0.total_cmp(&b.0));
    match (nearest, to) {
        (Some((_, number)), Some(kinds)) => {
            let decal = &mut posed[number];
            decal.kind = &kinds[decal.spot.surface() as usize];
            decal.mirrored &= decal.kind.behaviour.mirrors;
            decal.opacity = decal.opacity.max(decal.kind.behaviour.opacity[0]);
        }
        (Some((_, number)), None) => drop(posed.remove(number)),
        (None, _) => {}
    }
    nearest.is_some()
}
