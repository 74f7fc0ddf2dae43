//! Turns a room's file, and its level if it has one, into the one model that placement sees.

mod box_room;
mod fittings;
mod fixtures;
mod found;
mod furniture;
mod named;
mod shapes;
mod triggers;
mod vocabulary;
mod windows;

use glam::Vec3;
use grime_format::{Light, Opening, Prop};

use super::models::PropModels;
use fittings::lights;
use furniture::Furniture;
use grime_input::room::FloorOpening;
use grime_input::{RoomSpec, Template};
use grime_level::{Level, Node, words};
use grime_place::{Model, Obstacles, Receivers};
use grime_survey::{Basis, Survey};

/// A room's surfaces, and what stands and shines in it.
pub(crate) struct Scene<'a> {
    room: &'a RoomSpec,
    pub level: Option<(&'a Level, &'a Survey)>,
    pub receivers: Box<dyn Receivers + 'a>,
    pub openings: Vec<Opening>,
    pub furniture: Furniture<'a>,
    pub lights: Vec<Light>,
}

impl<'a> Scene<'a> {
    /// `None` if the room has neither dimensions nor a level.
    pub(crate) fn new(
        room: &'a RoomSpec,
        level: Option<(&'a Level, &'a Survey)>,
        models: &PropModels,
        ceiling_openings: &[FloorOpening],
    ) -> Option<Self> {
        let (receivers, openings): (Box<dyn Receivers + 'a>, _) = match level {
            Some((_, survey)) => (Box::new(found::mesh(survey)), Vec::new()),
            None => {
                let (panels, openings) =
                    box_room::panels(room, room.dimensions.as_ref()?, ceiling_openings);
                (Box::new(panels), openings)
            }
        };
        let nodes = level.iter().flat_map(|(level, _)| &level.nodes);
        let lights = lights(room).chain(nodes.filter_map(|node| node.light.clone())).collect();
        let furniture = Furniture::new(room, models, &*receivers);
        Some(Self { room, level, furniture, receivers, openings, lights })
    }

    /// The model, with triggers raised by the words of `template`.
    pub(crate) fn model(&self, template: Option<&Template>) -> Model<'_> {
        let (room, level, receivers) =
            (self.room, self.level.map(|(level, _)| level), &*self.receivers);
        let causes = triggers::Causes { room, level, receivers, props: &self.furniture.props };
        let mut triggers = triggers::gather(&causes, template);
        if let Some((level, survey)) = self.level {
            triggers.extend(found::triggers(level, survey, &triggers));
        }
        for trigger in &mut triggers {
            trigger.cause =
                template.and_then(|it| it.cause_of(&trigger.kind)).unwrap_or(trigger.cause);
        }
        Model {
            receivers,
            obstacles: Obstacles::new(self.furniture.obstacles.clone()),
            triggers,
            openings: self
                .level
                .map_or_else(|| self.openings.clone(), |(_, survey)| found::openings(survey)),
            has_sky: self.level.map_or(
                room.grime.is_open(Vec3::NEG_Y) && room.grime.outdoors != Some(false),
                |(_, survey)| survey.outdoors.value,
            ),
            is_prop: self.level.is_some_and(|(_, survey)| survey.basis == Basis::Prop),
            infer_routes: self.level.is_some(),
        }
    }

    /// Stand-ins for the level's named empties, which a viewer would otherwise not show.
    pub(crate) fn markers(&self) -> impl Iterator<Item = Prop> {
        let nodes = self.level.iter().flat_map(|(level, _)| &level.nodes);
        let is_empty = |node: &&Node| {
            node.tree_bounds.is_none() && node.light.is_none() && node.declared.is_none()
        };
        nodes.filter(is_empty).filter(|node| !node.name.is_empty()).map(|node| {
            let mut prop = Prop::default();
            (prop.words, prop.position, prop.scale) =
                (words::split(&node.name), node.position.into(), 1.0);
            prop
        })
    }
}
