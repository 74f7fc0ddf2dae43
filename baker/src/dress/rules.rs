//! Resolves a template and a room into the rules that placement follows.

use grime_format::{Substance, Surface};
use grime_level::Bounds;

use super::Job;
use grime_input::Template;
use grime_input::room::{self, DecalOverride};
use grime_input::template::Picture;
use grime_place::{DecalKind, Override, PaletteEntry, Receivers, Rules, Swap, WearRules, ZoneRule};

/// The default `maxDecals` for a box room, and for a mesh, which may be a whole level.
const BOX_CAP: u32 = 2_000;
const LEVEL_CAP: u32 = 100_000;
/// The most decals in a level that seems to be in smaller units than metres. Its area is thousands
/// of times too large, and the bake is of use only for its warning.
const OVERSIZE_CAP: u32 = 500;

/// Whether the level was read as metres for want of a scale, and seems far too large so.
pub(super) fn is_oversize(job: &Job) -> bool {
    job.level.and_then(|level| level.conversion.likely_scale).is_some_and(|scale| scale < 0.1)
}

pub(super) fn resolve(
    job: &Job,
    template: &Template,
    receivers: &dyn Receivers,
    (age, clean): (f32, Vec<Bounds>),
) -> Rules {
    let (decals, wear) = (&template.decals, &template.shader_layers.wear_map);
    let kind = |Picture { slot, name, behaviour }| DecalKind { name, slot, behaviour };
    let palette = |surface: Surface| {
        let entries = decals.pictures(surface).map(|(entry, mut picture)| {
            // Placement is told nothing of a box's substances, but its base materials may say.
            let base = job.materials[surface as usize].substance;
            let is_particular = entry.substances.is_some() || !picture.behaviour.on_unknown;
            if is_particular && job.level.is_none() && base != Substance::Unknown {
                picture.behaviour.on_unknown = picture.behaviour.substances.contains(base);
            }
            let [a, b] = entry.scale_range;
            PaletteEntry {
                kind: kind(picture),
                weight: entry.weight,
                min_age: entry.min_age,
                size: [a.min(b), a.max(b)],
            }
        });
        entries.collect()
    };
    let exact = |exact: &DecalOverride| {
        let spot = receivers.nearest(exact.position.get(), f32::INFINITY, None)?;
        let picture = decals.picture(exact.tile, exact.name.as_deref(), spot.surface())?;
        Some(Override { kind: kind(picture), spot, rotation: exact.rotation, size: exact.scale })
    };
    let swap = |room::Swap { at, from, to }: &room::Swap| {
        let kinds = |name: &String| {
            let [floor, wall, ceiling] =
                Surface::ALL.map(|on| decals.picture(None, Some(name), on).map(kind));
            Some([floor?, wall?, ceiling?])
        };
        // A name that the template lacks must not remove the decal.
        let is_known = to.is_none() || to.as_ref().and_then(kinds).is_some();
        Swap {
            at: at.get(),
            from: if is_known { from.clone() } else { String::new() },
            to: to.as_ref().and_then(kinds),
        }
    };
    let zones = template.zones.iter().map(|zone| ZoneRule {
        trigger: zone.trigger.clone(),
        radius: zone.radius,
        boosts: zone.effects.decal_boost.clone().into_iter().collect(),
        excluded: zone.effects.exclude_decals.clone(),
        grunge: zone.effects.grunge_boost,
    });
    let cap = decals.max_decals.unwrap_or(if job.level.is_some() { LEVEL_CAP } else { BOX_CAP });
    let name = job.level.and_then(|level| level.dressed_as.as_deref()).unwrap_or(job.name);
    let gains = [wear.dirt, wear.soot, wear.polish, wear.damp];
    Rules {
        age,
        seed: job.room.seed(name).with(template.seed),
        density: Surface::ALL.map(|surface| decals.density[surface]),
        cap: if is_oversize(job) { cap.min(OVERSIZE_CAP) } else { cap },
        palettes: Surface::ALL.map(palette),
        zones: zones.collect(),
        overrides: job.room.overrides().filter_map(exact).collect(),
        swaps: job.room.grime.swaps.iter().map(swap).collect(),
        clean,
        wear: WearRules { gains, rising_damp: wear.rising_damp },
        weather: template.shader_layers.weather.rules(gains),
    }
}
