//! Turns a room's file, and its level if it has one, into the one model that placement sees.

mod box_room;
mod triggers;
mod words;

use glam::Vec3;
use grime_format::{Light, Opening, Prop};

use super::room::FloorOpening;
use super::{RoomSpec, Template};
use grime_level::Level;
use grime_place::{Mesh, Model, Obstacle, Obstacles, Receivers};

const COLUMN: &str = "column";
const COLUMN_RADIUS: f32 = 0.5;

/// A room's surfaces, and what stands and shines in it.
pub(crate) struct Site<'a> {
    room: &'a RoomSpec,
    level: Option<&'a Level>,
    pub receivers: Box<dyn Receivers>,
    pub openings: Vec<Opening>,
    pub props: Vec<Prop>,
    pub lights: Vec<Light>,
}

impl<'a> Site<'a> {
    /// `None` if the room has neither dimensions nor a level.
    pub(crate) fn new(
        room: &'a RoomSpec,
        level: Option<&'a Level>,
        ceiling_openings: &[FloorOpening],
    ) -> Option<Self> {
        let (receivers, openings): (Box<dyn Receivers>, _) = match level {
            Some(level) => {
                (Box::new(Mesh::new(level.triangles(false), level.triangles(true))), Vec::new())
            }
            None => {
                let (panels, openings) =
                    box_room::panels(room, room.dimensions.as_ref()?, ceiling_openings);
                (Box::new(panels), openings)
            }
        };
        let markers = level.iter().flat_map(|level| &level.markers);
        let lights =
            lights(room).chain(markers.filter_map(|marker| marker.light.clone())).collect();
        Some(Self { room, level, props: props(room, &*receivers), receivers, openings, lights })
    }

    /// The model, with triggers raised by the words of `template`.
    pub(crate) fn model(&self, template: Option<&Template>) -> Model<'_> {
        let obstacle = |prop: &Prop| {
            let round = prop.words[..].first().is_some_and(|word| word == COLUMN);
            Some(Obstacle::new(prop.position.into(), prop.size?.into(), prop.rotation_y, round))
        };
        Model {
            receivers: &*self.receivers,
            obstacles: Obstacles::new(self.props.iter().filter_map(obstacle).collect()),
            triggers: triggers::gather(self, template),
            infer_routes: self.level.is_some(),
        }
    }

    /// Stand-ins for the level's named empties, which a viewer would otherwise not show.
    pub(crate) fn markers(&self) -> impl Iterator<Item = Prop> {
        let markers = self.level.iter().flat_map(|level| &level.markers);
        markers
            .filter(|marker| {
                marker.bounds.is_none() && marker.light.is_none() && !marker.name.is_empty()
            })
            .map(|marker| {
                let mut prop = Prop::default();
                (prop.words, prop.position, prop.scale) =
                    (words::split(&marker.name), marker.position.into(), 1.0);
                prop
            })
    }
}

fn lights(room: &RoomSpec) -> impl Iterator<Item = Light> {
    room.lights.iter().filter_map(|spec| {
        let mut light = Light::default();
        light.kind = spec.kind.baked()?;
        (light.position, light.color) = (spec.position.get().into(), spec.color.linear());
        (light.intensity, light.distance, light.decay) =
            (spec.intensity, spec.distance, spec.decay);
        light.flicker = spec.flicker;
        Some(light)
    })
}

fn props(room: &RoomSpec, receivers: &dyn Receivers) -> Vec<Prop> {
    let mut props = Vec::new();
    for spec in &room.props {
        let mut words = words::split(&spec.kind);
        words.extend(spec.model_path.iter().flat_map(|path| words::split(words::stem(path))));
        for place in &spec.positions {
            let position = place.get();
            let column = || {
                let top = receivers
                    .cast(position + Vec3::Y * 0.01, Vec3::Y, f32::MAX)
                    .map_or(receivers.bounds()[1].y, |hit| hit.position.y);
                let width = 2.0 * COLUMN_RADIUS * spec.scale;
                Vec3::new(width, (top - position.y).max(0.0), width)
            };
            let size = spec
                .size
                .map(|size| size.get().abs() * spec.scale)
                .or_else(|| (spec.kind == COLUMN).then(column));
            let mut prop = Prop::default();
            (prop.words, prop.position, prop.scale) = (words.clone(), position.into(), spec.scale);
            (prop.rotation_y, prop.size) =
                (place.rotation_y.unwrap_or(spec.rotation_y), size.map(Into::into));
            props.push(prop);
        }
    }
    props
}
