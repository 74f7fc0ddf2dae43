//! Scatters the sites that decals start from: exactly area × density × age of them, neither piled up
//! nor in a grid.
//!
//! They are chosen from the [`Candidates`] of a fine lattice. Nothing depends on how a surface is
//! cut into triangles, or on the triggers. Each unit of age has a generation of sites on a lattice
//! of its own, so more age only adds.

use glam::Vec3;
use grime_format::{Surface, Tally};
use rayon::prelude::*;

use super::candidates::Candidates;
use super::noise::Noise;
use super::receivers::Sides;
use super::{Model, Patch, Rules, Spot};
use grime_core::math::{Seed, lerp, saturate, smoothstep};
use grime_geometry::{FlatPatch, main_axis};

/// Fewer sites than this are not worth handing to another thread.
pub(crate) const SITES_PER_TASK: usize = 128;
/// Candidates for each site that is wanted.
const CANDIDATES: f32 = 2.4;
/// The size of busy and quiet areas, in metres.
const DENSITY_WAVELENGTH: f32 = 4.5;
/// The density in the quietest and in the busiest areas, relative to the mean.
const DENSITY_RANGE: [f32; 2] = [0.15, 1.85];
/// How much denser it is along the foot of a wall, and within how many metres.
const EDGE_GAIN: (f32, f32) = (1.0, 1.8);
/// Parallel surfaces this many metres apart get unrelated patterns.
const LAYER_DEPTH: f32 = 0.7;

pub(crate) struct Site {
    pub spot: Spot,
    pub sides: Sides,
    pub seed: Seed,
    /// From 0 in a quiet area to 1 in a busy one.
    pub busy: f32,
    /// Its unit of age, from 0.
    pub generation: u8,
    /// The age at which it is marked, and whether the room is that old.
    pub birth: f32,
    pub is_taken: bool,
    /// A generation's sites are taken in rising order of this, and are all there at about 1.
    order: f32,
}

impl Site {
    pub(crate) fn rank(&self) -> u8 {
        const RANKS_IN_A_GENERATION: u8 = 85;
        const RANKS_TO_FULL_DENSITY: f32 = 72.0;
        let within = ((self.order * RANKS_TO_FULL_DENSITY) as u8).min(RANKS_IN_A_GENERATION - 1);
        1 + self.generation * RANKS_IN_A_GENERATION + within
    }
}

/// The sites of every generation that has begun, and each surface's area and target.
pub(crate) fn scatter(model: &Model, rules: &Rules) -> (Vec<Site>, [Tally; 3]) {
    let areas = model.receivers.areas();
    let rates = [0, 1, 2].map(|s| areas[s] * f64::from(rules.density[s]));
    let targets = rates.map(|rate| rate.round() as u64);
    let usable = [0, 1, 2].map(|s| if rules.palettes[s].is_empty() { 0 } else { targets[s] });
    let counts = share_cap(usable, rules.cap);

    let density_noise = Noise::new(rules.seed.named("mood"), Vec3::splat(DENSITY_WAVELENGTH));
    let age = f64::from(rules.age);
    let fill = |(surface, generation): (Surface, u8)| {
        let s = surface as usize;
        let seed = rules.seed.named(surface.name());
        let seed = if generation == 0 { seed } else { seed.with(generation.into()) };
        let scatter = Scatter { model, surface, generation, density_noise: &density_noise, seed };
        // Only powers of two, so that a small edit to a capped room keeps its lattice.
        let thinning = 1_u64 << (targets[s] / counts[s].max(1)).max(1).ilog2();
        let rate = if counts[s] == targets[s] { rates[s] } else { counts[s] as f64 };
        let [first, end, last] =
            [generation.into(), (generation + 1).into(), age].map(|age: f64| (rate * age).round());
        let born = |site: &mut Site, place: usize| {
            let before = first + place as f64;
            (site.birth, site.is_taken) = (((before + 0.5) / rate) as f32, before < last);
        };
        scatter.take((end - first) as usize, rules.density[s] / thinning as f32, born)
    };
    let generations =
        (0..rules.age.ceil() as u8).flat_map(|it| Surface::ALL.map(|surface| (surface, it)));
    let sites = concatenate(generations.collect::<Vec<_>>().into_par_iter().map(fill).collect());
    let tallies = [0, 1, 2].map(|s| {
        let mut tally = Tally::default();
        (tally.area, tally.target) = (areas[s] as f32, (rates[s] * age).round() as u32);
        tally
    });
    (sites, tallies)
}

fn concatenate(parts: Vec<Vec<Site>>) -> Vec<Site> {
    let join = |mut all: Vec<Site>, mut part| {
        all.append(&mut part);
        all
    };
    parts.into_iter().reduce(join).unwrap_or_default()
}

/// Thins every count in proportion until their sum is the cap.
fn share_cap(counts: [u64; 3], cap: u32) -> [u64; 3] {
    let total: u128 = counts.iter().map(|&count| u128::from(count)).sum();
    if total <= cap.into() {
        return counts;
    }
    let (mut wanted, mut given) = (0, 0);
    counts.map(|count| {
        wanted += u128::from(count);
        let share = (wanted * u128::from(cap) + total / 2) / total - given;
        given += share;
        share as u64
    })
}

struct Scatter<'a> {
    model: &'a Model<'a>,
    surface: Surface,
    generation: u8,
    density_noise: &'a Noise,
    seed: Seed,
}

impl Scatter<'_> {
    /// Calls `born` with each site that it takes, and that site's place in the queue.
    fn take(&self, count: usize, mut density: f32, born: impl Fn(&mut Site, usize)) -> Vec<Site> {
        /// A narrow strip can miss most of a lattice; each retry has four times the candidates.
        const TRIES: usize = 4;
        let mut sites = Vec::new();
        for _ in 0..TRIES {
            if sites.len() >= count {
                break;
            }
            sites = self.candidates((CANDIDATES * density).sqrt().recip());
            density *= 4.0;
        }
        // An order is never negative, so its bits sort as it does.
        let sort_key = |(at, site): (u32, &Site)| (site.order.to_bits(), site.seed, at);
        let mut queue: Vec<_> = (0..).zip(&sites).map(sort_key).collect();
        // Only the head of a box's queue needs sorting; the spare ones make up for any duplicates.
        let head = count + count / 16 + 2;
        if head < queue.len() && self.model.receivers.is_box() {
            queue.select_nth_unstable_by_key(head, |&(order, ..)| order);
            queue.truncate(head);
        }
        queue.sort_unstable();
        // Coincident triangles find the same candidates, with the same seeds.
        queue.dedup_by_key(|&mut (_, seed, _)| seed);
        let mut taken = vec![false; sites.len()];
        for (place, &(.., at)) in queue.iter().take(count).enumerate() {
            born(&mut sites[at as usize], place);
            taken[at as usize] = true;
        }
        let mut taken = taken.into_iter();
        sites.retain(|_| taken.next() == Some(true));
        sites
    }

    /// A site for every candidate of a lattice whose cells are `cell` metres wide.
    fn candidates(&self, cell: f32) -> Vec<Site> {
        let patches = self.model.receivers.patches().par_iter().with_min_len(256);
        let patches = patches.filter(|patch| patch.surface() == self.surface);
        let gather = |mut sites, patch| {
            self.add_candidates(patch, cell, &mut sites);
            sites
        };
        concatenate(patches.fold(Vec::new, gather).collect())
    }

    fn add_candidates(&self, patch: &Patch, cell: f32, sites: &mut Vec<Site>) {
        let axis = main_axis(patch.normal);
        let flat = FlatPatch::new(patch, axis, Vec3::ZERO, cell);
        let facing = self.seed.with(2 * axis as u64 + u64::from(patch.normal[axis] < 0.0));
        // A slanting surface has more area over each cell.
        let foreshortening = patch.normal[axis].abs();
        let layer = (patch.centre()[axis] / LAYER_DEPTH + 0.37).floor() as i64;
        let candidates = Candidates(facing.with(layer as u64));
        flat.cells(|at| {
            let point = at.as_vec2() + candidates.place(at);
            let spot = || patch.spot(flat.lift(point));
            if flat.contains(point) && self.model.receivers.is_seen(&spot()) {
                let share = candidates.share(at) * foreshortening;
                sites.push(self.site(spot(), candidates.seed(at), share));
            }
        });
    }

    /// `share` is the fraction of all candidates that come before it where density is even.
    fn site(&self, spot: Spot, seed: Seed, share: f32) -> Site {
        /// Puts a site that furniture hides behind all that can be seen.
        const HIDDEN: f32 = 1000.0;
        let sides = self.model.sides(&spot);
        let busy = smoothstep(-0.45, 0.45, self.density_noise.at(spot.position));
        let foot = if self.surface == Surface::Wall { sides.down } else { sides.nearest() };
        let edge = 1.0 + EDGE_GAIN.0 * saturate(1.0 - foot.distance / EDGE_GAIN.1);
        let order = share * CANDIDATES / (lerp(DENSITY_RANGE[0], DENSITY_RANGE[1], busy) * edge);
        Site {
            spot,
            sides,
            seed,
            busy,
            generation: self.generation,
            birth: 0.0,
            is_taken: false,
            order: if sides.obstacle.distance < 0.0 { order + HIDDEN } else { order },
        }
    }
}
