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
mod tile;
mod trigger;
mod wear;
mod zones;

use glam::Vec3;
use grime_format::{Decals, Tally, WearMap, Zone};
use rayon::prelude::*;

use grime_geometry::{Patch, Spot};
pub use model::Model;
pub use obstacles::{Obstacle, Obstacles};
pub use off_surface::off_surface;
pub use receivers::{Access, Mesh, Panel, Panels, Receiver, Receivers, Surfaces};
pub use rules::{DecalKind, Override, PaletteEntry, Rules, WearRules, ZoneRule};
pub use trigger::{DOOR, FIRE, TRAFFIC, Trigger, WATER};

use self::choice::Chooser;
use self::sites::SITES_PER_TASK;
use self::zones::Zones;

/// All that placement adds to a room.
pub struct Placement {
    pub decals: Decals,
    /// The names that `decals` refers to.
    pub names: Vec<String>,
    pub wear: WearMap,
    pub tallies: [Tally; 3],
    pub zones: Vec<Zone>,
    pub routes: Vec<Vec<Vec3>>,
}

/// Dresses `model`. Fails only if the decals would need more triangles than a room may hold.
pub fn place(model: &Model, rules: &Rules) -> Result<Placement, String> {
    let sources = sources::gather(model);
    let find_routes = || match rules.zones_of(TRAFFIC).next() {
        Some(_) => routes::find(model, &sources),
        None => Vec::new(),
    };
    let (routes, (sites, mut tallies)) = rayon::join(find_routes, || sites::scatter(model, rules));
    let zones = Zones::new(rules, &sources, &routes);

    let dress_sites = || {
        let chooser = Chooser::new(model, rules, &zones);
        let anchors = anchors::assign(model, rules, &sources, &sites);
        let pairs = sites.par_iter().zip(anchors).with_min_len(SITES_PER_TASK);
        let mut posed: Vec<_> =
            pairs.filter_map(|(site, anchor)| chooser.dress(site, anchor)).collect();
        posed.retain(|decal| !rules.clean.iter().any(|&clean| decal.reaches(clean)));
        posed.sort_by_cached_key(|decal| decal.order);
        posed.extend(rules.overrides.iter().map(pose::pose_override));
        buffers::build(model.receivers, &posed)
    };
    let (buffers, wear) = rayon::join(dress_sites, || wear::bake(model, rules, &sources, &routes));
    let (decals, names) = buffers?;

    for style in decals.styles().filter(|style| style.rank > 0) {
        tallies[style.surface() as usize].placed += 1;
    }
    Ok(Placement { decals, names, wear, tallies, zones: zones::describe(rules, &sources), routes })
}
