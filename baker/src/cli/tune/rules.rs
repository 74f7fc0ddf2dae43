//! What each change in the window is in a room's file.

use glam::Vec3;
use grime_input::RoomSpec;
use grime_input::json::Edit;
use grime_level::Level;
use grime_place::{FIRE, WATER};
use grime_survey::Piece;
use grime_viewer::editing::{Change, Marker, Scope};
use serde_json::{Value, json};

use super::pick::{FoundDecal, node_name};

/// To the millimetre.
fn number(value: f32) -> Value {
    json!((f64::from(value) * 1000.0).round() / 1000.0 + 0.0)
}

fn point(point: Vec3) -> Value {
    point.to_array().map(number).into_iter().collect()
}

pub(super) fn age(age: f32) -> Edit {
    Edit::Set(&["grime", "age"], number(age))
}

pub(super) fn seed(seed: u64) -> Edit {
    Edit::Set(&["seed"], json!(seed))
}

pub(super) fn template(room: &RoomSpec, id: &str) -> Edit {
    let is_inner = room.texture_layer.template.is_some();
    Edit::Set(
        if is_inner { &["textureLayer", "template"] } else { &["textureTemplate"] },
        json!(id),
    )
}

pub(super) fn surface(level: &Level, piece: &Piece, scope: Scope, change: Change) -> Edit {
    /// Metres around a piece that its box takes in.
    const MARGIN: f32 = 0.005;
    let name = |at: usize| &level.materials[at].part.name;
    // A name outlasts another export of the level, if it picks this material alone.
    let is_own = |&at: &usize| {
        let alike = level
            .materials
            .iter()
            .filter(|it| it.part.name.to_lowercase() == name(at).to_lowercase());
        !name(at).is_empty() && !name(at).contains(['*', '?']) && alike.count() == 1
    };
    let material = piece
        .material
        .map_or(json!(""), |at| if is_own(&at) { json!(name(at)) } else { json!(at) });
    let [low, high] = piece.bounds;
    let mut rule = match scope {
        Scope::Material => json!({ "material": material }),
        Scope::Node => json!({ "node": node_name(level, piece) }),
        Scope::Piece => {
            json!({ "material": material, "within": [point(low - MARGIN), point(high + MARGIN)] })
        }
    };
    match change {
        Change::Role(role) => rule["role"] = json!(role),
        Change::Substance(substance) => rule["substance"] = json!(substance),
        Change::Clean(is_clean) => rule["clean"] = json!(is_clean),
    }
    Edit::Append(&["grime", "surfaces"], rule)
}

pub(super) fn swap(decal: &FoundDecal, kind: Option<String>) -> Edit {
    let mut swap = json!({ "at": point(decal.centre), "from": decal.shown.name });
    kind.into_iter().for_each(|kind| swap["to"] = json!(kind));
    Edit::Append(&["grime", "swaps"], swap)
}

/// A marker on the surface at `at`, which is seen from `eye`.
pub(super) fn marker(marker: Marker, [at, eye]: [Vec3; 2]) -> Edit {
    /// Metres off the surface, so that it is in the open.
    const CLEARANCE: f32 = 0.15;
    let position = point(at.move_towards(eye, CLEARANCE));
    let hint = |kind| json!({ "type": kind, "position": position });
    match marker {
        Marker::Fire => Edit::Append(&["textureLayer", "overrides", "zoneHints"], hint(FIRE)),
        Marker::Water => Edit::Append(&["textureLayer", "overrides", "zoneHints"], hint(WATER)),
        Marker::Start => Edit::Append(&["grime", "starts"], position),
    }
}
