//! The marks that belong at a cause itself: the plume over a torch, the streaks under a sill.
//!
//! An anchor adds no decal. It pulls the nearest site to it, so counts stay as they were.

use glam::Vec3;
use grime_format::Role;

use super::cracks::{self, Corner};
use super::index::Index;
use super::sites::Site;
use super::sources::Source;
use super::{DOOR, Model, Rules, Spot, Trigger};
use grime_core::behaviour::{Behaviour, Cause, Habit};
use grime_geometry::around;

/// Metres from which an anchor pulls a site, and no more than this share of its zone's radius.
const PULL: (f32, f32) = (2.4, 0.8);

/// Which point of the picture lands on the anchor.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Pin {
    Centre,
    Top,
    Bottom,
    /// The root of a crack, which then runs this way.
    Root(Vec3),
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Anchor {
    pub spot: Spot,
    pub pin: Pin,
    /// The side that suits it, in metres; the palette's range still holds.
    pub size: f32,
    cause: Cause,
    habit: Option<Habit>,
    /// That of the sites that it pulls.
    generation: u8,
}

impl Anchor {
    pub(crate) fn suits(&self, behaviour: &Behaviour) -> bool {
        if let Pin::Root(_) = self.pin {
            return behaviour.root.is_some();
        }
        // What hangs from a pin is a stain, not a candle's drip or a tuft.
        let stain = behaviour.darkens || self.habit != Some(Habit::Hanging);
        behaviour.cause == self.cause
            && self.habit.is_none_or(|habit| habit == behaviour.habit)
            && stain
    }
}

/// For each site, the anchor that pulled it.
pub(crate) fn assign(
    model: &Model,
    rules: &Rules,
    sources: &[Source],
    sites: &[Site],
) -> Vec<Option<Anchor>> {
    let mut anchors = Vec::new();
    let stocked = |anchor: &Anchor| {
        let palette = &rules.palettes[anchor.spot.surface() as usize];
        palette.iter().any(|entry| entry.weight > 0.0 && anchor.suits(&entry.kind.behaviour))
    };
    for source in sources {
        let Some(radius) = rules.reach_of(&source.lead.kind) else { continue };
        let reach = PULL.0.min(PULL.1 * source.radius(radius));
        // Where a palette has no mark for a leak or a splash, any water's will do.
        let is_wet = matches!(source.cause, Cause::Pipe | Cause::Sink);
        let filled = |anchor: Anchor| {
            let wet = is_wet.then_some(Anchor { cause: Cause::Water, ..anchor });
            Some(([anchor].into_iter().chain(wet).find(stocked)?, reach))
        };
        anchors.extend(wanted(model, source, radius).into_iter().filter_map(filled));
    }
    let cracks =
        cracks::corners(model, rules.seed).map(|Corner { spot, heading, generation }| Anchor {
            spot,
            pin: Pin::Root(heading),
            size: 1.0,
            cause: Cause::Age,
            habit: None,
            generation,
        });
    anchors.extend(cracks.filter(stocked).map(|anchor| (anchor, PULL.0)));
    let index =
        Index::new(anchors.iter().map(|&(anchor, reach)| around(anchor.spot.position, reach)));
    let mut offers = Vec::new();
    for (number, site) in sites.iter().enumerate() {
        for item in index.touching([site.spot.position; 2]) {
            let (anchor, reach) = &anchors[item];
            let distance = anchor.spot.position.distance(site.spot.position);
            let is_alike = (anchor.spot.surface(), anchor.generation)
                == (site.spot.surface(), site.generation);
            if distance <= *reach && is_alike {
                offers.push((distance.to_bits(), item, number));
            }
        }
    }
    offers.sort_unstable();
    let mut waiting: Vec<_> = anchors.into_iter().map(|(anchor, _)| Some(anchor)).collect();
    let mut assigned = vec![None; sites.len()];
    for (_, anchor, site) in offers {
        if assigned[site].is_none() {
            assigned[site] = waiting[anchor].take();
        }
    }
    assigned
}

fn wanted(model: &Model, source: &Source, radius: f32) -> Vec<Anchor> {
    /// A fire lower than this many metres, times its strength, marks the floor.
    const SCORCH_HEIGHT: f32 = 0.8;
    if Trigger::is_fixture(source.cause) {
        return of_fixture(model, source);
    }
    let receivers = model.receivers;
    let mut anchors = Vec::new();
    let mut add = |spot: Option<Spot>, shift: Vec3, pin, habit, size| {
        // Sliding also refuses a surface that is to stay clean.
        let spot = spot.and_then(|spot| receivers.slide(&spot, shift));
        let spot = spot.filter(|spot| receivers.is_seen(spot));
        anchors.extend(spot.map(|spot| Anchor {
            spot,
            pin,
            size,
            cause: source.cause,
            habit,
            generation: 0,
        }));
    };
    let away = source.wall.map_or(source.lead.inward, |wall| wall.normal);
    let strength = source.strength;
    match source.cause {
        Cause::Fire => {
            // A hearth's smoke leaves it well above the embers.
            let mouth = Vec3::Y * (1.4 * (strength - 1.0).max(0.0) - 0.1);
            add(source.wall, mouth, Pin::Bottom, Some(Habit::Hanging), 1.8 * strength);
            if let Some((ceiling, spread, _)) = source.smoke(radius) {
                add(Some(ceiling), Vec3::ZERO, Pin::Centre, None, 1.3 * spread);
            }
            let low = source
                .floor
                .filter(|floor| source.origin.y - floor.position.y < SCORCH_HEIGHT * strength);
            add(low, away * 0.45 * strength, Pin::Centre, None, 1.3 * strength);
        }
        Cause::Water => {
            let half_width = source.lead.half_size.x;
            let sideways = Vec3::Y.cross(away) * half_width;
            for side in [-0.55, 0.55] {
                add(source.wall, sideways * side, Pin::Top, Some(Habit::Hanging), 1.0 + half_width);
            }
            if let Some((wall, floor)) = source.wall.zip(source.floor) {
                let foot = Vec3::Y * (floor.position.y + 0.05 - wall.position.y);
                add(Some(wall), foot, Pin::Bottom, Some(Habit::Low), 1.0 + half_width);
            }
            add(source.floor, away * 0.25, Pin::Centre, None, 1.0 + half_width);
        }
        Cause::Feet if source.lead.kind == DOOR => {
            add(source.floor, away * 0.7, Pin::Centre, Some(Habit::Route), 1.8)
        }
        _ => {}
    }
    anchors
}

/// These are not slid into place, which would land them on the fixture's own mesh.
fn of_fixture(model: &Model, source: &Source) -> Vec<Anchor> {
    let (cause, half_width) = (source.cause, source.lead.half_size.x);
    let is_seen_around = |spot: &Spot| {
        let mut rim = spot.frame().into_iter().flat_map(|way| [way, -way]);
        rim.any(|way| {
            model.receivers.is_seen(&Spot { position: spot.position + way * source.body, ..*spot })
        })
    };
    let wall = source.wall.filter(is_seen_around);
    let centred =
        |spot, size| Anchor { spot, pin: Pin::Centre, size, cause, habit: None, generation: 0 };
    let hanging = |spot: Spot, rise: f32, size| {
        let spot = Spot { position: spot.position + Vec3::Y * rise, ..spot };
        Anchor { pin: Pin::Top, habit: Some(Habit::Hanging), ..centred(spot, size) }
    };
    let away = source.wall.map_or(Vec3::ZERO, |wall| wall.normal);
    let pool = || open_floor(model, source, away).map(|floor| centred(floor, 0.6 + half_width));
    let anchors = match cause {
        Cause::Pipe => [wall.map(|wall| hanging(wall, 0.0, 1.2)), pool()],
        Cause::Sink => [wall.map(|wall| hanging(wall, 0.4, 0.6)), pool()],
        Cause::Machine => [None, pool()],
        _ => [wall.map(|wall| centred(wall, 0.3 + 4.0 * half_width)), None],
    };
    anchors.into_iter().flatten().collect()
}

/// The floor under a source if that can be seen, or else the nearest beside it, best towards `away`.
fn open_floor(model: &Model, source: &Source, away: Vec3) -> Option<Spot> {
    const FARTHEST_DRIP: f32 = 12.0;
    let receivers = model.receivers;
    let ways = [away, Vec3::Z, Vec3::X, Vec3::NEG_Z, Vec3::NEG_X];
    let steps = [0.0, 0.4, 0.7, 1.0]
        .into_iter()
        .flat_map(|share| ways.map(|way| way * share * source.body));
    let start = source.origin.with_y(source.lead.position.y + 0.1);
    let mut floors =
        steps.filter_map(|step| receivers.cast(start + step, Vec3::NEG_Y, FARTHEST_DRIP));
    floors.find(|floor| {
        receivers.receiver(floor.face).role == Role::Structure
            && receivers.is_seen(floor)
            && !model.obstacles.blocks(floor.position, 0.0)
    })
}
