//! What a room's age does to its layers, and what its file says of its weather.

use grime_core::math::coats;
use grime_format::{Layers, Strokes, Weather};
use grime_input::Template;
use grime_place::Rules;

/// Layers that are written for age 1, as they are at `age`. A new room keeps only its atlas, for
/// the marks that are added during play.
pub(super) fn layers(written: &Layers, age: f32) -> Layers {
    let mut layers = written.clone();
    if age == 0.0 {
        (layers.grunge, layers.detail_normal, layers.tiling_breakup) = (None, None, None);
    }
    layers
        .grunge
        .iter_mut()
        .for_each(|grunge| grunge.intensity = coats(grunge.intensity, Weather::coats(age)));
    layers.detail_normal.iter_mut().for_each(|detail| detail.intensity *= age.min(1.0));
    layers
}

pub(super) fn weather(
    template: &Template,
    rules: &Rules,
    strokes: Strokes,
    fineness: f32,
) -> Weather {
    let mut weather = Weather::default();
    (weather.age, weather.rust, weather.strokes) = (rules.age, rules.weather.rust, strokes);
    weather.fineness = fineness;
    weather.cover = template.shader_layers.weather.cover.as_ref().map(|cover| cover.look());
    // Where kinds share a slot, the one that must stay most as it is decides.
    let kinds = || rules.palettes.iter().flatten().map(|entry| &entry.kind);
    let erosion =
        |slot: u8| kinds().filter(|it| it.slot == slot).map(|it| it.behaviour.erosion()).min();
    let slots = kinds().map(|kind| kind.slot).max().into_iter().flat_map(|last| 0..=last);
    weather.erosion = slots.map(|slot| erosion(slot).unwrap_or(0)).collect();
    weather
}
