//! Decides where decals and wear go.
//!
//! Placement sees only a [`Model`] and [`Rules`]. Sites are scattered without regard to triggers,
//! and all that follows is decided site by site from hashed seeds, so an edit changes only what
//! is near it.

mod affinity;
mod anchors;
mod buffers;
mod candidates;
mod choice;
mod cracks;
mod index;
mod model;
mod noise;
mod obstacles;
mod off_surface;
mod pose;
mod receivers;
mod routes;
mod rules;
mod sites;
mod sources;
mod streaks;
mod tile;
mod trigger;
mod wear;
mod weather;
mod zones;

use glam::Vec3;
use grime_format::{Decals, Strokes, Tally, WearMap, Zone};
use rayon::prelude::*;

use grime_geometry::{Patch, Spot};
pub use model::Model;
pub use obstacles::{Obstacle, Obstacles};
pub use off_surface::off_surface;
pub use receivers::{Access, Mesh, Panel, Panels, Receiver, Receivers, Surfaces};
pub use rules::{
    CoverRules, DecalKind, Override, PaletteEntry, Rules, Swap, WearRules, WeatherRules, ZoneRule,
};
pub use trigger::{DOOR, FIRE, TRAFFIC, Trigger, WATER};

use self::choice::Chooser;
use self::sites::SITES_PER_TASK;
use self::weather::Shape;
use self::zones::Zones;

/// All that placement adds to a room.
pub struct Placement {
    pub decals: Decals,
    /// The names that `decals` refers to.
    pub names: Vec<String>,
    pub wear: WearMap,
    pub strokes: Strokes,
    pub tallies: [Tally; 3],
    pub zones: Vec<Zone>,
    pub routes: Vec<Vec<Vec3>>,
    /// For each swap, whether it found no decal.
    pub unused_swaps: Vec<bool>,
}

/// Dresses `model`. Fails only if the decals would need more triangles than a room may hold.
pub fn place(model: &Model, rules: &Rules) -> Result<Placement, String> {
    let sources = sources::gather(model);
    let find_routes = || match rules.zones_of(TRAFFIC).next() {
        Some(_) => routes::find(model, &sources),
        None => Vec::new(),
    };
    let scatter = || rayon::join(find_routes, || sites::scatter(model, rules));
    let (shape, (routes, (sites, mut tallies))) = rayon::join(|| Shape::new(model, rules), scatter);
    let zones = Zones::new(rules, &sources, &routes);

    let dress_sites = || {
        let chooser = Chooser::new(model, rules, &zones);
        let anchors = anchors::assign(model, rules, &sources, &sites);
        let pairs = sites.par_iter().zip(anchors).with_min_len(SITES_PER_TASK);
        let pairs = pairs.filter(|(site, _)| site.is_taken);
        let mut posed: Vec<_> =
            pairs.filter_map(|(site, anchor)| chooser.dress(site, anchor)).collect();
        posed.retain(|decal| !rules.clean.iter().any(|&clean| decal.reaches(clean)));
        posed.sort_by_cached_key(|decal| decal.order);
        posed.extend(rules.overrides.iter().map(pose::pose_override));
        let unused: Vec<_> = rules.swaps.iter().map(|swap| !pose::swap(&mut posed, swap)).collect();
        (buffers::build(model.receivers, &posed), unused)
    };
    let weather = || {
        let wear = || wear::bake(model, rules, &sources, &routes, &shape);
        rayon::join(wear, || shape.strokes(model, rules, &routes))
    };
    let ((buffers, unused_swaps), (wear, strokes)) = rayon::join(dress_sites, weather);
    let (decals, names) = buffers?;

    for style in decals.styles().filter(|style| style.rank > 0) {
        tallies[style.surface() as usize].placed += 1;
    }
    let zones = zones::describe(rules, &sources);
    Ok(Placement { decals, names, wear, strokes, tallies, zones, routes, unused_swaps })
}
