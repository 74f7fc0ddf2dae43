//! Paints one tile of the wear map: dirt along edges, soot, polish and damp.
//!
//! Everything works on whole lanes of texels, and is inlined into one vectorised function.

use glam::{Vec3, Vec3Swizzles};

use super::outdoors::{Exposure, Outdoors};
use super::ripples::Ripples;
use super::settling::Ground;
use super::stains::{DIRT_PER_GRUNGE, Stain, StainKind, VERGE};
use crate::index::Index;
use crate::receivers::Borders;
use crate::sources::{is_in_front, reaches};
use crate::tile::{Lane, TEXELS, WearTile, is_zero, lane};
use crate::weather::Shape;
use crate::{Model, Obstacles, Rules};
use grime_core::math::{coats, lerp, max, min, round_to_i32, saturate, smoothstep, vectorised};
use grime_format::Weather;
use grime_geometry::{closest_on_segment, gap_between};

/// How dirty each kind of edge is, and over how many metres it fades.
const FLOOR_EDGE: (f32, f32) = (0.6, 1.3);
const WALL_FOOT: (f32, f32) = (0.65, 1.7);
const HIGH_EDGE: (f32, f32) = (0.4, 1.4);
const UPRIGHT_EDGE: (f32, f32) = (0.4, 1.0);
const OBSTACLE_FOOT: (f32, f32) = (0.5, 0.85);
/// The dirt beside a route.
const VERGE_DIRT: f32 = 0.4;
/// Metres that rising damp climbs, on average.
const DAMP_RISE: f32 = 1.3;
/// Metres from a clean box over which wear comes back. A texel nearer would be filtered into it.
const CLEAN_FADE: std::ops::Range<f32> = 0.43..0.9;
/// Metres that stand for "no edge near".
const FAR: f32 = 100.0;

pub(super) type Texels = [[u8; 4]; TEXELS];

pub(super) struct WearPainter<'a> {
    model: &'a Model<'a>,
    rules: &'a Rules,
    outdoors: Outdoors<'a>,
    /// What each level of the four marks at age 1 is at the room's age.
    aged: [u8; 256],
    stains: Vec<Stain>,
    index: Index,
    blotches: Ripples,
    streaks: Ripples,
}

impl<'a> WearPainter<'a> {
    pub(super) fn new(
        model: &'a Model,
        rules: &'a Rules,
        stains: Vec<Stain>,
        shape: &'a Shape,
    ) -> Self {
        let aged = |level: usize| {
            (255.0 * coats(level as f32 / 255.0, Weather::coats(rules.age)) + 0.5) as u8
        };
        Self {
            model,
            rules,
            outdoors: Outdoors::new(model, rules, shape),
            aged: std::array::from_fn(aged),
            index: Index::new(stains.iter().map(|stain| stain.capsule.bounds())),
            stains,
            blotches: Ripples::new(
                rules.seed.named("blotches"),
                Vec3::splat(3.4 * model.fineness()),
            ),
            streaks: Ripples::new(rules.seed.named("streaks"), Vec3::new(1.1, 14.0, 1.1)),
        }
    }

    /// Metres from each texel to the edges left, right, down and up, and to an obstacle; and
    /// the texels that touch those edges.
    #[inline(always)]
    fn edges(
        &self,
        tile: &WearTile,
        floor: &Lane,
        bounds: [Vec3; 2],
    ) -> (([Lane; 4], Lane), [u64; 4]) {
        let mut obstacle = [FAR; TEXELS];
        if Obstacles::owns(tile.spot(0).face) {
            let floor =
                self.model.receivers.cast(bounds[0] + Vec3::Y * 0.01, Vec3::NEG_Y, WALL_FOOT.1);
            let down =
                floor.map_or(obstacle, |floor| lane(|i| tile.position(i).y - floor.position.y));
            return (([obstacle, obstacle, down, obstacle], obstacle), [0; 4]);
        }
        if !is_zero(floor) {
            self.model.obstacles.measure(tile, bounds, &mut obstacle);
        }
        let Borders { distances: mut sides, touching } = self.model.receivers.borders(tile);
        if self.model.is_prop {
            // It stands on a floor that the file does not hold.
            let (ground, scale) =
                (self.model.receivers.bounds()[0].y, self.model.fineness().recip());
            let over = |i: usize| if floor[i] > 0.5 { FAR } else { tile.position(i).y - ground };
            sides[2] = lane(|i| min(sides[2][i], over(i)));
            sides = sides.map(|side| lane(|i| side[i] * scale));
        }
        ((sides, obstacle), touching)
    }
}

vectorised! {
    pub(super) fn paint(painter: &WearPainter, tile: &WearTile) -> [Texels; 2] {
        let Some(bounds) = tile.bounds else { return [[[0; 4]; TEXELS]; 2] };
        let mut wear = Wear::new(painter, tile);
        let (edges, touching) = painter.edges(tile, &wear.floor, bounds);
        let foot = wear.dirty_the_edges(&edges);
        for item in painter.index.touching(bounds) {
            wear.apply(&painter.stains[item]);
        }
        wear.finish(&edges, &foot, &painter.outdoors.over(tile, bounds, touching))
    }
}

/// A tile's channels while they are painted.
struct Wear<'a> {
    painter: &'a WearPainter<'a>,
    tile: &'a WearTile,
    floor: Lane,
    wall: Lane,
    dirt: Lane,
    soot: Lane,
    polish: Lane,
    damp: Lane,
    /// Dirt from routes, which does not add up where they meet.
    trodden: Lane,
    /// How near the middle of a route is, from 0 beyond its verge to 1.
    verge: Lane,
}

impl<'a> Wear<'a> {
    #[inline(always)]
    fn new(painter: &'a WearPainter, tile: &'a WearTile) -> Self {
        let ([floor, wall, _], none) = (tile.surfaces(), [0.0; TEXELS]);
        Self {
            painter,
            tile,
            floor,
            wall,
            dirt: none,
            soot: none,
            polish: none,
            damp: none,
            trodden: none,
            verge: none,
        }
    }

    /// Lays the dirt that brooms miss, which builds up where edges meet. Returns how many metres
    /// damp must creep to each texel from the foot of a wall.
    #[inline(always)]
    fn dirty_the_edges(&mut self, ([left, right, down, up], obstacle): &([Lane; 4], Lane)) -> Lane {
        let (across, along) = (lane(|i| min(left[i], right[i])), lane(|i| min(down[i], up[i])));
        let ceiling = lane(|i| self.tile.present[i] - self.floor[i] - self.wall[i]);
        let edges = [
            (&self.floor, &across, FLOOR_EDGE),
            (&self.floor, &along, FLOOR_EDGE),
            (&self.floor, obstacle, OBSTACLE_FOOT),
            (&self.wall, &across, UPRIGHT_EDGE),
            (&self.wall, down, WALL_FOOT),
            (&self.wall, up, HIGH_EDGE),
            (&ceiling, &across, HIGH_EDGE),
            (&ceiling, &along, HIGH_EDGE),
        ];
        for (surface, distance, (amount, reach)) in edges {
            if !is_zero(surface) {
                let nearness = lane(|i| surface[i] * saturate(1.0 - distance[i] * (1.0 / reach)));
                layer(&mut self.dirt, amount, &lane(|i| nearness[i] * nearness[i]));
            }
        }
        let over_floor = lane(|i| 2.0 * min(min(across[i], along[i]), obstacle[i]) + 0.3);
        let up_wall = lane(|i| if self.wall[i] > 0.1 { down[i] } else { FAR });
        lane(|i| if self.floor[i] > 0.5 { over_floor[i] } else { up_wall[i] })
    }

    #[inline(always)]
    fn apply(&mut self, stain: &Stain) {
        let (Stain { kind, capsule, amount, .. }, tile) = (*stain, self.tile);
        let mask = match kind {
            StainKind::Plume(_) | StainKind::Run(_) => &self.wall,
            StainKind::Scorch | StainKind::Tread(_) => &self.floor,
            StainKind::Grime | StainKind::Smoke | StainKind::Pool => &tile.present,
        };
        if is_zero(mask) {
            return;
        }
        let [from, to] = capsule.ends;
        let on_segment = |i: usize| closest_on_segment([from, to], tile.position(i));
        let reach = |origin: Vec3, i: usize| {
            mask[i] * capsule.falloff(origin.distance_squared(tile.position(i)))
        };
        let mut falloff = if from == to {
            lane(|i| reach(from, i))
        } else {
            lane(
                #[inline(always)]
                |i| reach(on_segment(i), i),
            )
        };
        if is_zero(&falloff) {
            return;
        }
        match kind {
            StainKind::Tread(_) => {}
            StainKind::Run(_) => self.hide(on_segment, stain.body, &mut falloff),
            // A plume is seen from its flame alone, so that it stops at the ceiling.
            _ => self.hide(|_| from, stain.body, &mut falloff),
        }
        if is_zero(&falloff) {
            return;
        }
        let soft = |i: usize| falloff[i] * falloff[i];
        let within = |shape: Lane| lane(|i| if falloff[i] > 0.0 { shape[i] } else { 0.0 });
        match kind {
            StainKind::Grime => self.dirt = lane(|i| self.dirt[i] + amount * falloff[i]),
            StainKind::Smoke => {
                layer(&mut self.soot, amount, &lane(|i| soft(i) * (1.0 - 0.6 * self.wall[i])))
            }
            StainKind::Scorch => layer(&mut self.soot, amount, &lane(soft)),
            StainKind::Pool => layer(&mut self.damp, amount, &lane(soft)),
            StainKind::Plume(strength) => {
                let plume = within(self.plume(capsule.ends, strength));
                layer(&mut self.soot, amount, &plume);
            }
            StainKind::Run(half_width) => {
                let run = within(self.run(capsule.ends[0], half_width));
                layer(&mut self.damp, amount, &run);
            }
            StainKind::Tread(grunge) => self.tread(&falloff, amount, grunge),
        }
    }

    /// Clears the texels that cannot be seen from their `origin`, in a source of this `body`.
    #[inline(always)]
    fn hide(&self, origin: impl Fn(usize) -> Vec3, body: f32, falloff: &mut Lane) {
        let (tile, receivers) = (self.tile, self.painter.model.receivers);
        *falloff = lane(
            #[inline(always)]
            |i| {
                if is_in_front(origin(i), tile.position(i), tile.normal(i)) {
                    falloff[i]
                } else {
                    0.0
                }
            },
        );
        if !receivers.is_box() {
            for (i, falloff) in
                falloff.iter_mut().enumerate().filter(|(_, falloff)| **falloff > 0.0)
            {
                *falloff *= f32::from(reaches(receivers, origin(i), body, &tile.spot(i)));
            }
        }
    }

    #[inline(always)]
    fn tread(&mut self, falloff: &Lane, amount: f32, grunge: f32) {
        let middle = lane(|i| saturate(1.0 - (1.0 - falloff[i]) * VERGE * VERGE));
        self.polish = lane(|i| max(self.polish[i], amount * middle[i] * middle[i]));
        self.verge = lane(|i| max(self.verge[i], falloff[i]));
        self.trodden = lane(|i| {
            let dirt = grunge * DIRT_PER_GRUNGE * middle[i];
            if dirt.abs() > self.trodden[i].abs() { dirt } else { self.trodden[i] }
        });
    }

    /// Dense just over the flame, then wider, thinner and swaying.
    #[inline(always)]
    fn plume(&self, [flame, tip]: [Vec3; 2], strength: f32) -> Lane {
        let sway = self.painter.streaks.over(self.tile);
        lane(
            #[inline(always)]
            |i| {
                let (offset, facing) = (self.tile.position(i) - flame, self.tile.normal(i).xz());
                let rise = max(offset.y, 0.0);
                let aside = (offset.xz().perp_dot(facing) + 0.16 * rise * sway[i])
                    / (0.62 * strength + 0.3 * rise);
                let across = saturate(1.0 - aside * aside);
                let along =
                    smoothstep(-0.4, 0.2, offset.y) * saturate(1.0 - rise / (tip.y - flame.y));
                let nearness = smoothstep(
                    1.1 * strength + 0.25 * rise,
                    0.4 * strength,
                    offset.xz().dot(facing).abs(),
                );
                across * across * along * nearness
            },
        )
    }

    /// Wettest under the sill, and splitting into streaks as it falls.
    #[inline(always)]
    fn run(&self, sill: Vec3, half_width: f32) -> Lane {
        let streaks = self.painter.streaks.over(self.tile);
        lane(
            #[inline(always)]
            |i| {
                let offset = sill - self.tile.position(i);
                let across = smoothstep(
                    half_width + 0.3,
                    0.45 * half_width,
                    offset.xz().length_squared().sqrt(),
                );
                let streak = 0.2 + 0.5 * smoothstep(-0.25, 0.3, streaks[i]);
                across
                    * smoothstep(-0.3, 0.05, offset.y)
                    * lerp(0.8, streak, saturate(offset.y / 1.3))
            },
        )
    }

    /// Makes every channel uneven, and packs the marks and the weather.
    #[inline(always)]
    fn finish(
        &self,
        (sides, obstacle): &([Lane; 4], Lane),
        foot: &Lane,
        exposure: &Exposure,
    ) -> [Texels; 2] {
        let Rules { wear: rules, weather, clean, .. } = self.painter.rules;
        let (tile, blotch) = (self.tile, &self.painter.blotches.over(self.tile));
        let loose = |i: usize| {
            (self.dirt[i] + VERGE_DIRT * self.verge[i]) * saturate(1.0 - 1.5 * self.polish[i])
        };
        let rising = |i: usize| {
            rules.rising_damp * smoothstep(DAMP_RISE * (1.0 + 0.9 * blotch[i]), 0.0, foot[i])
        };
        let channels = [
            lane(|i| (loose(i) + self.trodden[i]) * (1.0 + 0.8 * blotch[i])),
            lane(|i| self.soot[i] * (1.0 + 0.3 * blotch[i])),
            lane(|i| self.polish[i] * (1.0 - 0.25 * blotch[i].abs())),
            lane(|i| max(self.damp[i], rising(i)) * (1.0 + 0.3 * blotch[i])),
        ];
        let mut kept = self.tile.present;
        for &clean in clean {
            let gap = |i: usize| gap_between(clean, [self.tile.position(i); 2]);
            kept = lane(|i| kept[i] * smoothstep(CLEAN_FADE.start, CLEAN_FADE.end, gap(i)));
        }
        let mut marks = channels;
        for (mark, gain) in marks.iter_mut().zip(rules.gains) {
            *mark = lane(|i| mark[i] * gain);
        }
        marks[3] = lane(|i| max(marks[3][i], weather.rain * exposure.pool[i]));

        let nearest = |i: usize| min(min(sides[0][i], sides[1][i]), min(sides[2][i], sides[3][i]));
        let edge = &lane(|i| if self.floor[i] > 0.5 { min(nearest(i), obstacle[i]) } else { FAR });
        let height = &lane(|i| if self.wall[i] > 0.5 { sides[2][i] } else { FAR });
        let (damp, trodden) = (&marks[3], &self.polish);
        let settled =
            Ground { tile, exposure, height, edge, damp, trodden, blotch }.weather(weather);
        let mut aged = pack(&marks, &kept);
        if self.painter.rules.age != 1.0 {
            aged.as_flattened_mut()
                .iter_mut()
                .for_each(|it| *it = self.painter.aged[usize::from(*it)]);
        }
        [aged, pack(&settled, &kept)]
    }
}

#[inline(always)]
fn pack(channels: &[Lane; 4], kept: &Lane) -> Texels {
    let mut packed = [0_u32; TEXELS];
    for (channel, amounts) in channels.iter().enumerate() {
        for (i, texel) in packed.iter_mut().enumerate() {
            let level = saturate(amounts[i] * kept[i]) * 255.0;
            *texel |= (round_to_i32((level + 0.5).floor()) as u32) << (8 * channel);
        }
    }
    bytemuck::cast(packed)
}

/// Lays `amount` of `above` over a channel, as one translucent coat over another.
#[inline(always)]
fn layer(channel: &mut Lane, amount: f32, above: &Lane) {
    *channel = lane(|i| channel[i] + saturate(amount * above[i]) * (1.0 - channel[i]));
}
