//! A room as its file describes it.
//!
//! Games keep their own data in these files, so unknown fields are ignored. In the schema,
//! `x-mistaken` maps names that people put in the wrong place to what they meant, for a warning.

mod check;
mod dimensions;
mod fittings;
mod layer;
mod openings;
mod settings;
pub mod sidecar;
mod view;

use std::collections::BTreeMap;

use grime_format::Surface;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Color, Vector};
pub use dimensions::Dimensions;
pub use fittings::{AmbientLight, LightSpec, LightType, PropSpec};
use grime_core::limits;
use grime_core::math::Seed;
pub use layer::{DecalOverride, TextureLayer, ZoneHint};
pub use openings::{Door, FloorOpening, Wall, Window};
pub use settings::{Settings, Swap};
pub use view::{CameraSpec, GameTexture};

/// A box or a mesh to dress, and what happens in it. Metres and radians; Y is up and north is -Z.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default)]
#[schemars(title = "grime room", extend("x-mistaken" = {
    "template": "textureTemplate",
    "decals": "decalOverrides",
    "shaderLayers": "textureLayer.overrides.shaderLayers",
    "zoneHints": "textureLayer.overrides.zoneHints",
}))]
pub struct RoomSpec {
    /// The size of a box room, whose origin is the centre of its floor. A room needs this or mesh.
    pub dimensions: Option<Dimensions>,
    /// A glTF, GLB or OBJ file to dress, relative to the project or else to this file. A room needs this
    /// or dimensions.
    #[schemars(length(min = 1), extend("x-path" = true))]
    pub mesh: Option<String>,
    /// The id of the template that dresses it. Default: that of --template, or else none.
    pub texture_template: Option<String>,
    /// Varies the scatter. Default: made from the room's name, so that rooms differ.
    #[schemars(range(max = limits::SEED))]
    pub seed: Option<u64>,
    /// Each is an opening and a door trigger.
    #[schemars(length(max = limits::LIST))]
    pub doors: Vec<Door>,
    /// Each is an opening and a water-source trigger.
    #[schemars(length(max = limits::LIST))]
    pub windows: Vec<Window>,
    /// Lights for the viewer. A flickering point light is also a fire-source trigger.
    #[schemars(length(max = limits::LIST))]
    pub lights: Vec<LightSpec>,
    /// Fill light for the viewer. Default: a dim neutral one.
    pub ambient_light: Option<AmbientLight>,
    /// Furniture, as obstacles and triggers.
    #[schemars(length(max = limits::LIST))]
    pub props: Vec<PropSpec>,
    /// Decals placed by hand: drawn on top, and never thinned or excluded.
    #[schemars(length(max = limits::LIST))]
    pub decal_overrides: Vec<DecalOverride>,
    /// This room's changes to its template.
    pub texture_layer: TextureLayer,
    /// Tints the floor's base material in the viewer. Default: no tint.
    pub floor_color: Option<Color>,
    /// Tints the walls' base material in the viewer. Default: no tint.
    pub wall_color: Option<Color>,
    /// Tints the ceiling's base material in the viewer. Default: no tint.
    pub ceiling_color: Option<Color>,
    /// The game's own floor texture, for the viewer. Default, also if the file is not there: the
    /// template's material.
    pub floor_texture: Option<GameTexture>,
    /// The game's own wall texture, for the viewer. Default, also if the file is not there: the
    /// template's material.
    pub wall_texture: Option<GameTexture>,
    /// The game's own ceiling texture, for the viewer. Default, also if the file is not there: the
    /// template's material.
    pub ceiling_texture: Option<GameTexture>,
    /// Rooms of one building stack into storeys by the y of their origin. Default: none.
    pub building: Option<String>,
    /// Where the room stands in the world, in metres. It moves the room only when that is drawn.
    pub origin: Vector,
    /// Holes in the floor. Each also cuts the ceiling of the storey below.
    #[schemars(length(max = limits::LIST))]
    pub floor_openings: Vec<FloorOpening>,
    /// Named views. They add to or replace overview, eye-level, top, floor-detail and wall-decals.
    pub cameras: BTreeMap<String, CameraSpec>,
    /// Further settings. A glTF node's extras can hold the same object.
    pub grime: Settings,
}

impl RoomSpec {
    /// The id of the template that the room names, in either place.
    pub fn template(&self) -> Option<&str> {
        self.texture_layer.template.as_deref().or(self.texture_template.as_deref())
    }

    /// The seed of the room called `name`.
    pub fn seed(&self, name: &str) -> Seed {
        self.seed.map_or_else(|| Seed::new(0).named(name), Seed::new)
    }

    /// The decals placed by hand, from both lists.
    pub fn overrides(&self) -> impl Iterator<Item = &DecalOverride> {
        self.decal_overrides.iter().chain(&self.texture_layer.overrides.decals)
    }

    /// The triggers placed by hand.
    pub fn zone_hints(&self) -> &[ZoneHint] {
        &self.texture_layer.overrides.zone_hints
    }

    /// The tint of a surface's base material.
    pub fn color(&self, surface: Surface) -> Option<Color> {
        [self.floor_color, self.wall_color, self.ceiling_color][surface as usize]
    }

    /// The game's own texture for a surface.
    pub fn texture(&self, surface: Surface) -> Option<&GameTexture> {
        [&self.floor_texture, &self.wall_texture, &self.ceiling_texture][surface as usize].as_ref()
    }
}
