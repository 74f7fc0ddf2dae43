//! The props that a room's file lists, and the obstacles that they make.

use glam::{Affine3A, Quat, Vec3, Vec3Swizzles};
use grime_format::Prop;
use grime_level::{Bounds, words};
use grime_place::{Obstacle, Receivers};

use crate::dress::models::{Footprints, Placed, PropModels};
use grime_input::RoomSpec;
use grime_input::room::PropSpec;

const COLUMN: &str = "column";
const COLUMN_RADIUS: f32 = 0.5;
/// A model this many metres from a door's sill is its leaf or its frame, and lets people through.
const IN_DOORWAY: f32 = 0.3;
/// A model over this share of the floor is the room's own walls or its sky, and no obstacle.
const MOST_OF_FLOOR: f32 = 0.6;

#[derive(Default)]
pub(crate) struct Furniture<'a> {
    pub props: Vec<Prop>,
    pub obstacles: Vec<Obstacle>,
    /// The copies that have a model.
    pub placed: Placed<'a>,
}

impl<'a> Furniture<'a> {
    pub(super) fn new(room: &'a RoomSpec, models: &PropModels, receivers: &dyn Receivers) -> Self {
        let (mut furniture, mut footprints) = (Self::default(), Footprints::default());
        for spec in &room.props {
            let model = spec.model_path.as_deref().and_then(|path| Some((path, models.get(path)?)));
            for mut prop in copies(spec) {
                let Some((path, model)) = model else {
                    let is_bare_column = prop.size.is_none() && spec.kind == COLUMN;
                    prop.size = prop.size.or(is_bare_column.then(|| column(&prop, receivers)));
                    furniture.add(prop);
                    continue;
                };
                let turn = Quat::from_rotation_y(prop.rotation_y);
                let place = Affine3A::from_scale_rotation_translation(
                    Vec3::splat(prop.scale),
                    turn,
                    prop.position.into(),
                );
                furniture.placed.entry(path).or_default().push(place);
                prop.in_shell = true;
                if prop.size.is_some() {
                    furniture.add(prop);
                    continue;
                }
                let base_and_size = |[low, high]: Bounds| {
                    (
                        place.transform_point3(((low + high) / 2.0).with_y(low.y)),
                        (high - low) * spec.scale,
                    )
                };
                let before = furniture.obstacles.len();
                for block in footprints.of(path, model, spec.scale) {
                    let (base, size) = base_and_size(block.bounds);
                    if is_in_the_way((base, size), turn, room, receivers) {
                        furniture.obstacles.push(Obstacle::new(
                            base,
                            size,
                            prop.rotation_y,
                            block.is_round,
                        ));
                    }
                }
                let (base, size) = base_and_size(model.bounds);
                prop.position = base.into();
                prop.size = (furniture.obstacles.len() > before).then_some(size.into());
                furniture.props.push(prop);
            }
        }
        furniture
    }

    /// Adds a prop whose size, if it has one, is its obstacle.
    fn add(&mut self, prop: Prop) {
        let is_round = prop.words[..].first().is_some_and(|word| word == COLUMN);
        let obstacle = |size: [f32; 3]| {
            Obstacle::new(prop.position.into(), size.into(), prop.rotation_y, is_round)
        };
        self.obstacles.extend(prop.size.map(obstacle));
        self.props.push(prop);
    }
}

/// Each copy, as the file gives it.
fn copies(spec: &PropSpec) -> impl Iterator<Item = Prop> {
    let mut words = words::split(&spec.kind);
    words.extend(spec.model_path.iter().flat_map(|path| words::split(words::stem(path))));
    spec.positions.iter().map(move |place| {
        let mut prop = Prop::default();
        (prop.words, prop.position, prop.scale) = (words.clone(), place.get().into(), spec.scale);
        prop.rotation_y = place.rotation_y.unwrap_or(spec.rotation_y);
        prop.size = spec.size.map(|size| (size.get().abs() * spec.scale).into());
        prop
    })
}

/// The size of a column that reaches the ceiling.
fn column(prop: &Prop, receivers: &dyn Receivers) -> [f32; 3] {
    let foot = Vec3::from(prop.position);
    let ceiling = receivers.cast(foot + Vec3::Y * 0.01, Vec3::Y, f32::MAX);
    let top = ceiling.map_or(receivers.bounds()[1].y, |hit| hit.position.y);
    let width = 2.0 * COLUMN_RADIUS * prop.scale;
    [width, (top - foot.y).max(0.0), width]
}

fn is_in_the_way(
    (base, size): (Vec3, Vec3),
    turn: Quat,
    room: &RoomSpec,
    receivers: &dyn Receivers,
) -> bool {
    let [low, high] = receivers.bounds();
    let covers = |sill: Vec3| {
        let offset = turn.inverse() * (sill - base);
        offset.xz().abs().cmple(size.xz() / 2.0 + IN_DOORWAY).all()
    };
    size.x * size.z < MOST_OF_FLOOR * (high - low).xz().element_product()
        && size.y <= grime_core::limits::ROOM_SIDE
        && !room.doors.iter().any(|door| covers(door.position.get()))
}
