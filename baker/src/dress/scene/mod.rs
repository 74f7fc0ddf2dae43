//! Turns a room's file, and its level if it has one, into the one model that placement sees.

mod box_room;
mod fittings;
mod triggers;
mod words;

use grime_format::{Light, Opening, Prop};

use crate::input::room::FloorOpening;
use crate::input::{RoomSpec, Template};
use fittings::{COLUMN, lights, props};
use grime_level::Level;
use grime_place::{Mesh, Model, Obstacle, Obstacles, Receivers};

/// A room's surfaces, and what stands and shines in it.
pub(crate) struct Scene<'a> {
    room: &'a RoomSpec,
    level: Option<&'a Level>,
    pub receivers: Box<dyn Receivers>,
    pub openings: Vec<Opening>,
    pub props: Vec<Prop>,
    pub lights: Vec<Light>,
}

impl<'a> Scene<'a> {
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
        let (room, level, receivers) = (self.room, self.level, &*self.receivers);
        let causes = triggers::Causes { room, level, receivers, props: &self.props };
        Model {
            receivers,
            obstacles: Obstacles::new(self.props.iter().filter_map(obstacle).collect()),
            triggers: triggers::gather(&causes, template),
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
