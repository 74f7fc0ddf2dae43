//! What the wear map records: dirt in corners, soot over fires, polish on routes, damp under water.

use glam::{Vec3, Vec3Swizzles};
use grime_format::Surface;

use super::TILE;
use crate::math::{lerp, saturate, smoothstep};
use crate::place::field::Field;
use crate::place::index::Index;
use crate::place::model::closest_on_segment;
use crate::place::receivers::{Side, Sides};
use crate::place::sources::{Source, reaches};
use crate::place::traits::Cause;
use crate::place::zones::Capsule;
use crate::place::{DOOR, Model, Obstacles, Rules, Spot, TRAFFIC, WearRules};

/// The dirt that a `grungeBoost` of 1 adds.
const DIRT_PER_GRUNGE: f32 = 2.0;
/// How dirty each kind of edge is, and over how many metres it fades.
const FLOOR_EDGE: (f32, f32) = (0.6, 1.3);
const WALL_FOOT: (f32, f32) = (0.65, 1.7);
const HIGH_EDGE: (f32, f32) = (0.4, 1.4);
const UPRIGHT_EDGE: (f32, f32) = (0.4, 1.0);
const OBSTACLE_FOOT: (f32, f32) = (0.5, 0.85);
/// Feet push dirt aside, out to this many times a route's radius, which is what makes it stand out.
const VERGE: f32 = 1.6;
const VERGE_DIRT: f32 = 0.4;
/// Metres that rising damp climbs, on average.
const DAMP_RISE: f32 = 1.3;

#[derive(Clone, Copy)]
enum Kind {
    /// A zone's `grungeBoost`.
    Grime,
    /// On walls, from a flame of this strength up the capsule, widening.
    Plume(f32),
    /// Soot on any surface.
    Smoke,
    /// Soot on the floor.
    Scorch,
    /// On walls, from a sill of this half width down the capsule, in streaks.
    Run(f32),
    /// Damp on any surface.
    Pool,
    /// Polish on the floor, and this much `grungeBoost`.
    Tread(f32),
}

struct Stain {
    kind: Kind,
    capsule: Capsule,
    amount: f32,
    /// That of its source.
    body: f32,
}

#[derive(Default)]
struct Wear {
    dirt: f32,
    soot: f32,
    polish: f32,
    damp: f32,
    /// Dirt from routes, which does not add up where they meet.
    trodden: f32,
    /// How near the middle of a route is, from 0 beyond its verge to 1.
    verge: f32,
}

pub(super) struct Stains<'a> {
    model: &'a Model<'a>,
    rules: &'a WearRules,
    stains: Vec<Stain>,
    index: Index,
    blotches: Field,
    streaks: Field,
}

impl<'a> Stains<'a> {
    pub(super) fn new(
        model: &'a Model,
        rules: &'a Rules,
        sources: &[Source],
        routes: &[Vec<Vec3>],
    ) -> Self {
        let mut stains = Vec::new();
        for source in sources {
            for (_, zone) in
                rules.zones_of(&source.lead.kind).filter(|(_, zone)| zone.grunge != 0.0)
            {
                let capsule =
                    Capsule::sphere(source.origin + Vec3::Y * 0.1, source.radius(zone.radius));
                stains.push(Stain {
                    kind: Kind::Grime,
                    capsule,
                    amount: zone.grunge * DIRT_PER_GRUNGE,
                    body: source.body,
                });
            }
            if let Some(radius) = rules.reach_of(&source.lead.kind) {
                add_traces(&mut stains, source, radius);
            }
        }
        if let Some(radius) = rules.reach_of(TRAFFIC) {
            let grunge: f32 = rules.zones_of(TRAFFIC).map(|(_, zone)| zone.grunge).sum();
            let legs = routes.iter().flat_map(|route| route.windows(2));
            let tread = |leg: &[Vec3]| Stain {
                kind: Kind::Tread(grunge),
                capsule: Capsule { ends: [leg[0], leg[1]], radius: radius * VERGE },
                amount: 1.0,
                body: 0.0,
            };
            stains.extend(legs.map(tread));
        }
        Self {
            model,
            rules: &rules.wear,
            index: Index::new(stains.iter().map(|stain| stain.capsule.bounds())),
            stains,
            blotches: Field::new(rules.seed.named("blotches"), Vec3::splat(1.7)),
            streaks: Field::new(rules.seed.named("streaks"), Vec3::new(0.65, 6.0, 0.65)),
        }
    }

    /// The texels for the spots of one tile.
    pub(super) fn paint(&self, spots: &[Option<Spot>; TILE * TILE]) -> [[u8; 4]; TILE * TILE] {
        let points = spots.iter().flatten().map(|spot| [spot.position; 2]);
        let bounds = points.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
        let near = bounds.map(|bounds| self.index.touching(bounds)).unwrap_or_default();
        spots.each_ref().map(|spot| spot.as_ref().map_or([0; 4], |spot| self.texel(spot, &near)))
    }

    fn texel(&self, spot: &Spot, near: &[usize]) -> [u8; 4] {
        let (surface, sides) = (spot.surface(), self.sides(spot));
        let mut wear = Wear { dirt: edge_dirt(&sides, surface), ..Wear::default() };
        for &item in near {
            self.apply(&self.stains[item], spot, &mut wear);
        }
        wear.dirt += VERGE_DIRT * wear.verge;
        let foot = match surface {
            Surface::Floor => 2.0 * sides.nearest().distance + 0.3,
            Surface::Wall => sides.down.distance,
            Surface::Ceiling => f32::INFINITY,
        };
        let is_rising = self.rules.rising_damp > 0.0 && foot < 2.0 * DAMP_RISE;
        if !is_rising && [wear.dirt, wear.soot, wear.polish, wear.damp, wear.trodden] == [0.0; 5] {
            return [0; 4];
        }
        let blotch = self.blotches.at(spot.position);
        let rising =
            self.rules.rising_damp * smoothstep(DAMP_RISE * (1.0 + 0.9 * blotch), 0.0, foot);
        let amounts = [
            (wear.dirt * saturate(1.0 - 1.5 * wear.polish) + wear.trodden) * (1.0 + 0.8 * blotch),
            wear.soot * (1.0 + 0.3 * blotch),
            wear.polish * (1.0 - 0.25 * blotch.abs()),
            wear.damp.max(rising) * (1.0 + 0.3 * blotch),
        ];
        [0, 1, 2, 3].map(|channel| {
            (saturate(amounts[channel] * self.rules.gains[channel]) * 255.0 + 0.5) as u8
        })
    }

    fn sides(&self, spot: &Spot) -> Sides {
        if spot.face != Obstacles::FACE {
            return self.model.sides(spot);
        }
        let floor =
            self.model.receivers.cast(spot.position + Vec3::Y * 0.01, Vec3::NEG_Y, WALL_FOOT.1);
        let down = |floor: Spot| Side {
            distance: (spot.position.y - floor.position.y).max(0.0),
            toward: Vec3::NEG_Y,
        };
        Sides { down: floor.map_or(Side::NONE, down), ..Sides::NONE }
    }

    fn apply(&self, stain: &Stain, spot: &Spot, wear: &mut Wear) {
        let Stain { kind, capsule, amount, body } = *stain;
        let fits = match kind {
            Kind::Plume(_) | Kind::Run(_) => spot.surface() == Surface::Wall,
            Kind::Scorch | Kind::Tread(_) => spot.surface() == Surface::Floor,
            Kind::Grime | Kind::Smoke | Kind::Pool => true,
        };
        let falloff = if fits { capsule.falloff(spot.position) } else { 0.0 };
        if falloff == 0.0 {
            return;
        }
        let soft = falloff * falloff;
        if let Kind::Tread(grunge) = kind {
            let middle = saturate(1.0 - (1.0 - falloff) * VERGE * VERGE);
            wear.polish = wear.polish.max(amount * middle * middle);
            wear.verge = wear.verge.max(falloff);
            wear.trodden =
                grunge.signum() * wear.trodden.abs().max(grunge.abs() * DIRT_PER_GRUNGE * middle);
            return;
        }
        // A plume is seen from its flame, so that it stops at the ceiling.
        let axis = if let Kind::Plume(_) = kind {
            capsule.ends[0]
        } else {
            closest_on_segment(capsule.ends, spot.position)
        };
        if !reaches(self.model.receivers, axis, body, spot) {
            return;
        }
        let layer = |below: f32, above: f32| below + saturate(amount * above) * (1.0 - below);
        match kind {
            Kind::Grime => wear.dirt += amount * falloff,
            Kind::Smoke if spot.surface() == Surface::Wall => {
                wear.soot = layer(wear.soot, 0.4 * soft)
            }
            Kind::Smoke | Kind::Scorch => wear.soot = layer(wear.soot, soft),
            Kind::Plume(strength) => {
                wear.soot = layer(wear.soot, self.plume(capsule.ends, strength, spot))
            }
            Kind::Run(half_width) => {
                wear.damp = layer(wear.damp, self.run(capsule.ends[0], half_width, spot))
            }
            Kind::Pool => wear.damp = layer(wear.damp, soft),
            Kind::Tread(_) => {}
        }
    }

    /// Dense just over the flame, then wider, thinner and swaying.
    fn plume(&self, [flame, tip]: [Vec3; 2], strength: f32, spot: &Spot) -> f32 {
        let offset = spot.position - flame;
        let (rise, facing) = (offset.y.max(0.0), spot.normal.xz().normalize_or_zero());
        let sway = 0.16 * rise * self.streaks.at(spot.position);
        let aside = (offset.xz().perp_dot(facing) + sway) / (0.62 * strength + 0.3 * rise);
        let across = saturate(1.0 - aside * aside);
        let along = smoothstep(-0.4, 0.2, offset.y) * saturate(1.0 - rise / (tip.y - flame.y));
        let nearness =
            smoothstep(1.1 * strength + 0.25 * rise, 0.4 * strength, offset.xz().dot(facing).abs());
        across * across * along * nearness
    }

    /// Wettest under the sill, and splitting into streaks as it falls.
    fn run(&self, sill: Vec3, half_width: f32, spot: &Spot) -> f32 {
        let drop = sill.y - spot.position.y;
        let fallen = saturate(drop / 1.3);
        let across =
            smoothstep(half_width + 0.3, 0.45 * half_width, (spot.position - sill).xz().length());
        let streak = smoothstep(-0.25, 0.3, self.streaks.at(spot.position));
        across * smoothstep(-0.3, 0.05, drop) * lerp(0.8, 0.2 + 0.5 * streak, fallen)
    }
}

/// Adds what a source leaves behind under a zone of `rule_radius`.
fn add_traces(stains: &mut Vec<Stain>, source: &Source, rule_radius: f32) {
    let mut add = |kind, ends, radius, amount| {
        stains.push(Stain { kind, capsule: Capsule { ends, radius }, amount, body: source.body })
    };
    let (origin, strength, radius) = (source.origin, source.strength, source.radius(rule_radius));
    let floor = source.floor.map(|floor| floor.position + Vec3::Y * 0.05);
    match source.cause {
        Cause::Fire => {
            let height = 1.25 * radius * strength;
            add(
                Kind::Plume(strength),
                [origin, origin + Vec3::Y * height],
                strength + 0.3 * height,
                1.0,
            );
            add(Kind::Scorch, [origin; 2], (1.35 * strength).min(radius), 0.9);
            if let Some((ceiling, spread, thickness)) = source.smoke(rule_radius) {
                add(
                    Kind::Smoke,
                    [ceiling.position + ceiling.normal * 0.1; 2],
                    spread,
                    0.85 * thickness,
                );
            }
        }
        Cause::Water => {
            let half_width = source.lead.half_size.x;
            add(
                Kind::Run(half_width),
                [origin, floor.unwrap_or(origin - Vec3::Y * radius)],
                half_width + 0.7,
                0.9,
            );
            let spread = if source.wall.is_some() { radius.min(half_width + 1.2) } else { radius };
            floor.into_iter().for_each(|floor| add(Kind::Pool, [floor; 2], spread, 0.7));
        }
        Cause::Feet => {
            let spread = if source.lead.kind == DOOR { 0.6 * radius } else { radius };
            floor
                .into_iter()
                .for_each(|floor| add(Kind::Tread(0.0), [floor; 2], spread * VERGE, 0.8));
        }
        Cause::Age | Cause::Neglect => {}
    }
}

/// Dirt that brooms miss. Where two edges meet it builds up.
fn edge_dirt(sides: &Sides, surface: Surface) -> f32 {
    let clean = |side: Side, (amount, reach): (f32, f32)| {
        let nearness = saturate(1.0 - side.distance / reach);
        1.0 - amount * nearness * nearness
    };
    1.0 - match surface {
        Surface::Floor => {
            clean(sides.across(), FLOOR_EDGE)
                * clean(sides.along(), FLOOR_EDGE)
                * clean(sides.obstacle, OBSTACLE_FOOT)
        }
        Surface::Wall => {
            clean(sides.across(), UPRIGHT_EDGE)
                * clean(sides.down, WALL_FOOT)
                * clean(sides.up, HIGH_EDGE)
        }
        Surface::Ceiling => clean(sides.across(), HIGH_EDGE) * clean(sides.along(), HIGH_EDGE),
    }
}
