//! Rain, and where it runs.
//!
//! Drops fall from the sky and flow over the surfaces, which soak them up, as in Dorsey, Pedersen
//! and Hanrahan, "Flow and Changes in Appearance" (1996). Drops that meet go on as one, the highest
//! first, which is the flow accumulation of O'Callaghan and Mark, "The Extraction of Drainage
//! Networks from Digital Elevation Data" (1984). So each place is traced once, in one order.

use std::cmp::Reverse;
use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BinaryHeap};

use glam::{IVec2, Vec3, Vec3Swizzles};
use grime_core::math::{Seed, smoothstep};
use grime_format::{Substance, Surface};
use grime_geometry::main_axis;
use rayon::prelude::*;

use super::flow::{LEVEL, fall, step};
use super::sky::exposure;
use crate::noise::Noise;
use crate::receivers::Edge;
use crate::{Receivers, Spot};

/// The most drops that fall on a level. A larger one gets fewer and heavier.
const MOST_DROPS: f32 = 60_000.0;
/// Metres of a sill or a coping whose rain goes over its edge.
const LEDGE_CATCHMENT: f32 = 0.55;
/// The share of the water that soaks in over a metre.
const SOAKING: f32 = 0.5;
const SOAKING_ON_A_SLOPE: f32 = 0.1;
const SOAKING_INTO_GROUND: f32 = 1.2;
/// Less water than this, in metres of catchment, leaves no mark.
const DRY: f32 = 0.03;

/// Water at one place.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Wetting {
    pub spot: Spot,
    /// The metres of catchment that drain through each metre here.
    pub water: f32,
    /// It fell here, and splashes what is near.
    pub splashes: bool,
    /// It gets no farther, and makes a puddle.
    pub pools: bool,
}

/// Everywhere that water runs or stands, at about every `spacing` metres.
pub(super) fn trace(
    receivers: &dyn Receivers,
    edges: &[Edge],
    spacing: f32,
    seed: Seed,
) -> Vec<Wetting> {
    let (on_slopes, over_ledges) =
        rayon::join(|| rain(receivers, spacing), || spills(receivers, edges, spacing, seed));
    let mut streams = Streams { spacing, waiting: BTreeMap::new(), highest: BinaryHeap::new() };
    on_slopes.into_iter().chain(over_ledges).for_each(|it| streams.add(it));
    let (mut wettings, length) = (Vec::new(), spacing);
    while let Some(mut here) = streams.take_highest() {
        let soaking = match (receivers.receiver(here.spot.face).substance, here.spot.surface()) {
            (Substance::Ground, _) => SOAKING_INTO_GROUND,
            (_, Surface::Floor) => SOAKING_ON_A_SLOPE,
            _ => SOAKING,
        };
        let water = here.water * (1.0 - soaking * length);
        match step(receivers, &here.spot, length) {
            Some(next) if water > DRY => {
                streams.add(Wetting { spot: next.to, water, splashes: next.fell, pools: false })
            }
            Some(_) => {}
            None => here.pools = here.spot.surface() == Surface::Floor,
        }
        wettings.push(here);
    }
    wettings
}

/// The drops that land on a slope.
fn rain(receivers: &dyn Receivers, finest: f32) -> Vec<Wetting> {
    let [low, high] = receivers.bounds();
    let mut spacing = finest;
    while ((high - low).xz() / spacing + 2.0).element_product() > MOST_DROPS {
        spacing *= 2.0;
    }
    let [first, last] = [low, high].map(|corner| (corner.xz() / spacing).floor().as_ivec2());
    let drop = |cell: IVec2| {
        let point = (cell.as_vec2() + 0.47) * spacing;
        let spot =
            fall(receivers, Vec3::new(point.x, high.y + 1.0, point.y), high.y - low.y + 2.0)?;
        let water = spacing * spacing / finest;
        (spot.normal.y < LEVEL).then_some(Wetting { spot, water, splashes: false, pools: false })
    };
    let row = |z| (first.x..=last.x).filter_map(move |x| drop(IVec2::new(x, z)));
    (first.y..=last.y).into_par_iter().flat_map_iter(row).collect()
}

/// The water that leaves the top of each wall, sill and step that rain reaches. A ledge is never
/// quite level, so it leaves at some places far more than at others.
fn spills(receivers: &dyn Receivers, edges: &[Edge], spacing: f32, seed: Seed) -> Vec<Wetting> {
    let sag = Noise::new(seed.named("sag"), Vec3::splat(3.5 * spacing));
    let spill = |(edge, side): (Edge, Vec3)| {
        let (outward, brink) = (side.with_y(0.0).normalize_or_zero(), edge.at(0.5));
        let spot = receivers.cast(
            brink + (outward - Vec3::Y * 0.1) * (0.5 * spacing),
            -outward,
            1.2 * spacing,
        )?;
        let rain = exposure(receivers, &Spot { position: brink, normal: Vec3::Y, ..spot });
        let share = 0.12 + 2.2 * smoothstep(-0.15, 0.55, sag.at(brink));
        let water = rain
            * share
            * LEDGE_CATCHMENT
            * (edge.length() / spacing)
            * (0.35 + 2.0 * edge.size).min(1.0);
        (water > DRY).then_some(Wetting { spot, water, splashes: false, pools: false })
    };
    let brinks = edges.par_iter().filter_map(|edge| Some((*edge, edge.brink()?)));
    brinks
        .flat_map_iter(|(edge, side)| edge.parts(spacing).map(move |part| (part, side)))
        .filter_map(spill)
        .collect()
}

/// A cell of space, and a facing.
type Place = ([i32; 3], u8);

/// The water that has yet to flow on.
struct Streams {
    spacing: f32,
    waiting: BTreeMap<Place, Wetting>,
    /// By tenths of a millimetre.
    highest: BinaryHeap<(i64, Reverse<Place>)>,
}

impl Streams {
    fn add(&mut self, new: Wetting) {
        let Spot { position, normal, .. } = new.spot;
        let facing = 2 * main_axis(normal) as u8 + u8::from(normal[main_axis(normal)] < 0.0);
        let place = ((position / self.spacing + 0.23).floor().as_ivec3().to_array(), facing);
        match self.waiting.entry(place) {
            Entry::Vacant(entry) => {
                entry.insert(new);
                self.highest.push(((position.y * 1e4) as i64, Reverse(place)));
            }
            Entry::Occupied(entry) => {
                let known = entry.into_mut();
                (known.water, known.splashes) =
                    (known.water + new.water, known.splashes || new.splashes);
            }
        }
    }

    fn take_highest(&mut self) -> Option<Wetting> {
        let (_, Reverse(place)) = self.highest.pop()?;
        self.waiting.remove(&place)
    }
}
