//! Raises triggers from a room's openings, lights, props and hints, and from a level's nodes.

use glam::{Vec2, Vec3, Vec3Swizzles};
use grime_format::{Light, LightKind, Prop, Surface};

use super::named::{Names, Thing};
use super::shapes::Shape;
use super::vocabulary::Vocabulary;
use super::{fittings, fixtures, windows};
use grime_input::room::{Dimensions, Wall, Window, ZoneHint};
use grime_input::{RoomSpec, Template};
use grime_level::{Level, words};
use grime_place::{DOOR, FIRE, Receivers, Trigger, WATER};

/// The intensity of a light that is a fire of strength 1.
const TORCH_INTENSITY: f32 = 4.0;
/// The strength of a fire that is known by a word. Any other is a torch.
const FIRE_STRENGTHS: [(&str, f32); 5] =
    [("hearth", 1.8), ("fireplace", 1.8), ("forge", 1.8), ("campfire", 1.5), ("brazier", 1.3)];
/// Metres from a fire's base to its flame, for each unit of strength.
const FLAME_HEIGHT: f32 = 0.3;

/// All in a room that can raise a trigger.
pub(super) struct Causes<'a> {
    pub room: &'a RoomSpec,
    pub level: Option<&'a Level>,
    pub receivers: &'a dyn Receivers,
    pub props: &'a [Prop],
}

pub(super) fn gather(causes: &Causes, template: Option<&Template>) -> Vec<Trigger> {
    let listed = || template.into_iter().flat_map(Template::trigger_words);
    let room = causes.room;
    let mut triggers = openings(causes);
    triggers.extend(fittings::lights(room).filter_map(|light| flame(&light)));
    let vocabulary = Vocabulary::new(listed());
    let fixture = |kind: &str| template?.cause_of(kind).filter(|&cause| Trigger::is_fixture(cause));
    for prop in causes.props {
        triggers.extend(vocabulary.raised(&prop.words).flat_map(|kind| match fixture(kind) {
            Some(cause) => fixtures::of_prop(kind, cause, prop),
            None => vec![of_prop(kind, prop)],
        }));
    }
    triggers.extend(room.zone_hints().iter().map(|hint| of_hint(hint, causes)));

    // A node may also be named after the trigger itself.
    let own_names = template
        .iter()
        .flat_map(|template| &template.zones)
        .map(|zone| (&zone.trigger[..], &zone.trigger[..]));
    let vocabulary = Vocabulary::new(listed().chain(own_names));
    if let Some(level) = causes.level {
        let names = Names::new(level, &vocabulary);
        for (index, node) in level.nodes.iter().enumerate() {
            for thing @ Thing { kind, position, shape, .. } in &names.things(index) {
                let found = match fixture(kind) {
                    Some(cause) => fixtures::of_thing(kind, cause, *position, shape.as_ref()),
                    None => of_thing(thing, causes.receivers),
                };
                let radius = thing.node.extras.radius;
                triggers.extend(found.into_iter().map(|trigger| Trigger { radius, ..trigger }));
            }
            let lit = node.light.as_ref().filter(|_| names.may_burn(index)).and_then(flame);
            triggers.extend(lit.map(|fire| Trigger { radius: node.extras.radius, ..fire }));
        }
    }
    triggers
}

/// Doors and windows. In a mesh they cut nothing, and are only triggers.
fn openings(causes: &Causes) -> Vec<Trigger> {
    let size = causes.room.dimensions.as_ref().filter(|_| causes.level.is_none());
    let inward = |given: Option<Wall>, position: Vec3| {
        given
            .or(size.map(|size: &Dimensions| Wall::nearest(position, size)))
            .map_or(Vec3::ZERO, Wall::normal)
    };
    let doors = causes.room.doors.iter().map(|door| Trigger {
        inward: inward(door.wall, door.position.get()),
        ..Trigger::new(DOOR, door.position.get())
    });
    let has_wall = |window: &&Window| {
        size.is_none_or(|size| !causes.room.grime.is_open(window.wall(size).normal()))
    };
    let windows = causes.room.windows.iter().filter(has_wall).map(|window| Trigger {
        inward: inward(window.wall, window.position.get()),
        half_size: Vec2::new(window.width, window.height) / 2.0,
        ..Trigger::new(WATER, window.position.get())
    });
    doors.chain(windows).collect()
}

fn flame(light: &Light) -> Option<Trigger> {
    let strength = (light.intensity / TORCH_INTENSITY).sqrt().clamp(0.6, 1.8);
    (light.flicker && light.intensity > 0.0 && light.kind == LightKind::Point)
        .then(|| Trigger { strength, ..Trigger::new(FIRE, light.position.into()) })
}

/// A trigger at the base of something called `name`.
fn standing(kind: &str, base: Vec3, name: &[String]) -> Trigger {
    let mut trigger = Trigger::new(kind, base);
    if kind == FIRE {
        let known = FIRE_STRENGTHS.iter().find(|(word, _)| words::mention(name, word).is_some());
        trigger.strength = known.map_or(1.0, |&(_, strength)| strength);
        trigger.lift = FLAME_HEIGHT * trigger.strength;
    }
    trigger
}

fn of_prop(kind: &str, prop: &Prop) -> Trigger {
    let mut trigger = standing(kind, prop.position.into(), &prop.words);
    // A torch burns at its top, and a hearth at its foot.
    if let Some([_, height, _]) =
        prop.size.filter(|_| prop.in_shell && kind == FIRE && trigger.strength < 1.5)
    {
        trigger.lift = height;
    }
    if kind == WATER {
        trigger.half_size.x =
            prop.size.map_or(0.6 * prop.scale, |[width, _, depth]| width.max(depth) / 2.0);
    }
    trigger
}

fn of_thing(thing: &Thing, receivers: &dyn Receivers) -> Vec<Trigger> {
    let Thing { kind, node, name, .. } = thing;
    let is_window = |shape: &&Shape| {
        *kind == WATER
            && (words::mention(name, "window").is_some() || windows::is_upright_slab(shape))
    };
    if let Some(shape) = thing.shape.as_ref().filter(is_window) {
        return windows::triggers(shape, receivers);
    }
    let [low, high] = thing.shape.as_ref().map_or([thing.position; 2], |shape| shape.bounds);
    let mut trigger = standing(kind, thing.position.with_y(low.y), name);
    match thing.shape {
        _ if node.light.is_some() => trigger.lift = 0.0,
        // A torch burns at its top, and a hearth at its foot.
        Some(_) if *kind == FIRE && trigger.strength < 1.5 => trigger.lift = high.y - low.y,
        Some(_) if *kind == WATER => {
            trigger.half_size.x = ((high - low).xz().max_element() / 2.0).min(2.0)
        }
        _ => {}
    }
    vec![Trigger { body: ((high - low).xz().length() / 2.0).min(2.0), ..trigger }]
}

/// A hint without a height lies on the floor that is nearest to height 0.
fn of_hint(hint: &ZoneHint, causes: &Causes) -> Trigger {
    let ground = Vec3::new(hint.position.x, 0.0, hint.position.z);
    let floor = || {
        let mut under =
            std::iter::successors(Some(causes.receivers.bounds()[1].y + 1.0), |&from| {
                causes
                    .receivers
                    .cast(ground.with_y(from - 0.01), Vec3::NEG_Y, f32::MAX)
                    .map(|hit| hit.position.y)
                    .filter(|&y| y < from)
            });
        under.next();
        let nearest = || {
            Some(causes.receivers.nearest(ground, f32::INFINITY, Some(Surface::Floor))?.position.y)
        };
        under.min_by(|a, b| a.abs().total_cmp(&b.abs())).or_else(nearest).unwrap_or(0.0)
    };
    Trigger {
        radius: hint.radius,
        ..Trigger::new(&hint.trigger, ground.with_y(hint.position.y.unwrap_or_else(floor)))
    }
}
