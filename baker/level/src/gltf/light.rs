//! The lights of `KHR_lights_punctual`.

use glam::{DMat4, DVec3};
use grime_core::math::saturate;
use grime_format::{Light, LightKind};
use serde_json::Value;

use super::json::{Root, as_index, as_list, as_text, item, number_or, numbers_or};
use crate::error::LevelError;
use crate::level::Level;
use crate::words;

pub(super) const NAME: &str = "KHR_lights_punctual";

/// Words in the name of a lamp that is no flame, however warm its colour.
const ELECTRIC: [&str; 9] = [
    "bulb",
    "lightbulb",
    "led",
    "neon",
    "fluorescent",
    "halogen",
    "sodium",
    "electric",
    "flashlight",
];

/// A light's `distance` is left 0 where the file gives no range.
pub(super) fn attach_all(
    root: &Root,
    transforms: &[DMat4],
    level: &mut Level,
) -> Result<(), LevelError> {
    let listed = as_list(&root.extensions[NAME]["lights"]);
    for (node, transform) in level.nodes.iter_mut().zip(transforms) {
        let used = &root.nodes[node.source.unwrap_or_default()].extensions[NAME]["light"];
        if let Some(index) = as_index(used).filter(|_| !node.is_ignored()) {
            node.light =
                light(item(listed, index, "lights", &node.place())?, &node.name, transform);
        }
    }
    Ok(())
}

/// `None` for a lamp that is off. Exporters disagree on units by a factor of a thousand, so
/// intensities are pressed into a range that previews well.
fn light(source: &Value, node_name: &str, transform: &DMat4) -> Option<Light> {
    let intensity = number_or(&source["intensity"], 1.0);
    let mut light = Light::default();
    light.color = numbers_or(&source["color"], [1.0; 3]).map(saturate);
    if intensity <= 0.0 || light.color == [0.0; 3] {
        return None;
    }
    let brightness = saturate(intensity.sqrt() / 40.0);
    if source["type"] == "directional" {
        light.kind = LightKind::Directional;
        light.position = transform.z_axis.truncate().normalize_or(DVec3::Y).as_vec3().into();
        light.intensity = 2.0 + brightness;
    } else {
        light.position = transform.w_axis.truncate().as_vec3().into();
        light.intensity = 3.0 + 6.0 * brightness;
        light.distance = number_or(&source["range"], 0.0).max(0.0);
        light.decay = 1.3;
        let is_electric = |name| words::has_any(&words::split(name), &ELECTRIC);
        // glTF has no flicker, so a point light of a flame's colour is taken for one.
        light.flicker = source["type"] == "point"
            && is_flame(light.color)
            && ![node_name, as_text(&source["name"])].into_iter().any(is_electric);
    }
    Some(light)
}

/// From deep orange to yellow: not white or off-white, and not the pure red of an alarm.
fn is_flame([red, green, blue]: [f32; 3]) -> bool {
    (0.05 * red..=0.92 * red).contains(&green) && blue <= 0.62 * red && blue < green
}
