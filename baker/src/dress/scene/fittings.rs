//! The lights and props that a room's file lists.

use glam::Vec3;
use grime_format::{Light, Prop};
use grime_level::words;
use grime_place::Receivers;

use crate::input::RoomSpec;

pub(super) const COLUMN: &str = "column";
const COLUMN_RADIUS: f32 = 0.5;

pub(super) fn lights(room: &RoomSpec) -> impl Iterator<Item = Light> {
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

pub(super) fn props(room: &RoomSpec, receivers: &dyn Receivers) -> Vec<Prop> {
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
