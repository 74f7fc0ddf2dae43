//! The lights that a room's file lists.

use grime_format::Light;

use grime_input::RoomSpec;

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
