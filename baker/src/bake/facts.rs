//! What a room needs of the rest of the project, which is cached so that it need not be parsed again.

use std::collections::BTreeSet;

use grime_format::Surface;
use serde::{Deserialize, Serialize};

use grime_input::room::FloorOpening;
use grime_input::{RoomSpec, Vector};

/// What a room's file says that reaches beyond the room.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Facts {
    pub template: Option<String>,
    pub mesh: Option<String>,
    /// Each `modelPath` of its props.
    pub models: BTreeSet<String>,
    pub building: Option<String>,
    pub origin: Vector,
    /// A box room's width and depth, in metres.
    pub footprint: Option<[f32; 2]>,
    pub floor_openings: Vec<FloorOpening>,
    /// For each surface, the game's own texture and the metres that one repeat of it covers.
    pub textures: [Option<(String, Option<[f32; 2]>)>; 3],
}

impl Facts {
    pub(super) fn of(spec: &RoomSpec) -> Self {
        let texture = |surface| {
            let texture = spec.texture(surface)?;
            let size = texture.repeat().zip(spec.dimensions).map(|([across, down], room)| {
                [
                    room.width / across,
                    if surface == Surface::Wall { room.height } else { room.depth } / down,
                ]
            });
            Some((texture.path().into(), size))
        };
        Self {
            template: spec.template().map(Into::into),
            mesh: spec.mesh.clone(),
            models: spec.props.iter().filter_map(|prop| prop.model_path.clone()).collect(),
            building: spec.building.clone(),
            origin: spec.origin,
            footprint: spec.dimensions.map(|room| [room.width, room.depth]),
            floor_openings: spec.floor_openings.clone(),
            textures: Surface::ALL.map(texture),
        }
    }
}
