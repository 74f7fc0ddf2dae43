//! What a viewer needs to show a room, and a game can leave unread. Colours are linear RGB.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::error::{ensure_finite, ensure_inside};
use crate::shell::is_default;
use crate::{Error, Substance};

/// A room's materials, lights, cameras and furniture, and the causes behind its marks.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Stage {
    /// Base materials for floor, wall and ceiling.
    pub materials: [Material; 3],
    /// Fill light: colour times intensity.
    pub ambient: [f32; 3],
    /// Point and directional lights.
    pub lights: Vec<Light>,
    /// Named views, the five default ones among them.
    pub cameras: BTreeMap<String, Camera>,
    /// One entry for each placed prop.
    pub props: Vec<Prop>,
    /// What a viewer draws for openings, and for props that have no model.
    #[serde(skip_serializing_if = "is_default")]
    pub stand_ins: StandIns,
    /// Doors, windows and holes, which are already cut from the shell.
    pub openings: Vec<Opening>,
    /// Where the template's zone rules applied.
    pub zones: Vec<Zone>,
    /// Walking routes, each a line of points on the floor.
    pub routes: Vec<Vec<[f32; 3]>>,
    /// The centres of the playable floor's cells; empty if it was not surveyed.
    #[serde(skip_serializing_if = "is_default")]
    pub walkable: Vec<[f32; 3]>,
    /// The side of those cells along X and Z, in metres.
    #[serde(skip_serializing_if = "is_default")]
    pub walkable_spacing: f32,
    /// Areas and counts for floor, wall and ceiling.
    pub tallies: [Tally; 3],
}

/// The style of a room's stand-ins.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum StandIns {
    /// Paint, light wood and upholstery.
    Modern,
    /// Painted and bare steel.
    Industrial,
    /// Panels, sliding doors and strips of light.
    SciFi,
    /// Stone, oak and iron. A style that this version lacks is read as this.
    #[default]
    #[serde(other)]
    Castle,
}

/// A tiling base material.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Material {
    /// A `.ktx2` in the output folder: sRGB colour, with perceptual roughness in alpha.
    pub color: Option<String>,
    /// A `.ktx2` in the output folder: tangent-space X and Y in red and green, +Y up.
    pub normal: Option<String>,
    /// Metres that one repeat covers, across and down.
    pub size: [f32; 2],
    /// For a regular pattern: the shifts across and down, as fractions of one repeat, that map
    /// its joints onto each other.
    pub period: Option<[f32; 2]>,
    /// Multiplies the colour.
    pub tint: [f32; 3],
    /// What a built-in material is; `Unknown` for an image.
    #[serde(skip_serializing_if = "is_default")]
    pub substance: Substance,
}

impl Default for Material {
    fn default() -> Self {
        Self {
            color: None,
            normal: None,
            size: [1.0; 2],
            period: None,
            tint: [1.0; 3],
            substance: Substance::Unknown,
        }
    }
}

/// How a light shines.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum LightKind {
    /// From its position in every direction.
    #[default]
    Point,
    /// In parallel, from its position towards the room's coordinate origin.
    Directional,
}

/// A light. A point light falls off as `intensity / distance^decay`.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Light {
    /// Point or directional.
    pub kind: LightKind,
    /// In metres.
    pub position: [f32; 3],
    /// Linear RGB.
    pub color: [f32; 3],
    /// Multiplies the colour.
    pub intensity: f32,
    /// Metres at which a point light has faded out; 0 is no limit.
    pub distance: f32,
    /// The exponent of the fall-off; 2 is physical.
    pub decay: f32,
    /// Whether it is a flame.
    pub flicker: bool,
}

/// A perspective view.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Camera {
    /// The eye, in metres.
    pub position: [f32; 3],
    /// The point looked at, in metres.
    pub target: [f32; 3],
    /// Vertical field of view, in radians.
    pub fov: f32,
}

/// A piece of furniture. Unless its model is in the shell, a viewer draws a stand-in.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Prop {
    /// The lower-case words of its type and its model's name, such as `["model", "oak", "table"]`.
    pub words: Vec<String>,
    /// The middle of its base, in metres.
    pub position: [f32; 3],
    /// Turn about +Y, in radians.
    pub rotation_y: f32,
    /// Multiplies the model's own size.
    pub scale: f32,
    /// Width, height and depth in metres, scale included, if the prop is an obstacle.
    pub size: Option<[f32; 3]>,
    /// Its model is among the shell's furnishings.
    #[serde(skip_serializing_if = "is_default")]
    pub in_shell: bool,
}

/// What an opening is for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum OpeningKind {
    /// A doorway.
    #[default]
    Door,
    /// A window.
    Window,
    /// A hole in a floor or ceiling.
    Hole,
}

/// A rectangle cut from a surface.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Opening {
    /// Door, window or hole.
    pub kind: OpeningKind,
    /// Its centre, in metres.
    pub center: [f32; 3],
    /// The surface's unit normal, pointing into the room.
    pub normal: [f32; 3],
    /// Metres along the two axes of the normal's [frame](crate::Direction::frame).
    pub size: [f32; 2],
}

/// The sphere around a trigger in which a zone rule applied.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Zone {
    /// The trigger's word, such as `fire-source`.
    pub trigger: String,
    /// In metres.
    pub position: [f32; 3],
    /// In metres.
    pub radius: f32,
}

/// How one kind of surface was filled.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Tally {
    /// Receiving area, in square metres.
    pub area: f32,
    /// Area times density.
    pub target: u32,
    /// Scattered decals that remain after exclusions and the cap; overrides are not counted.
    pub placed: u32,
}

impl Stage {
    pub(crate) fn check(&self) -> Result<(), Error> {
        const PART: &str = "the stage";
        let finite =
            |groups: &[&[f32]]| ensure_finite(groups.iter().copied().flatten().copied(), PART);
        finite(&[&self.ambient, &self.tallies.map(|tally| tally.area)])?;
        finite(&[self.walkable.as_flattened(), &[self.walkable_spacing]])?;
        for material in &self.materials {
            finite(&[&material.size, &material.period.unwrap_or_default(), &material.tint])?;
            let mut paths = material.color.iter().chain(&material.normal);
            paths.try_for_each(|path| ensure_inside(path, PART))?;
        }
        for light in &self.lights {
            finite(&[
                &light.position,
                &light.color,
                &[light.intensity, light.distance, light.decay],
            ])?;
        }
        for camera in self.cameras.values() {
            finite(&[&camera.position, &camera.target, &[camera.fov]])?;
        }
        for prop in &self.props {
            finite(&[
                &prop.position,
                &prop.size.unwrap_or_default(),
                &[prop.rotation_y, prop.scale],
            ])?;
        }
        for opening in &self.openings {
            finite(&[&opening.center, &opening.normal, &opening.size])?;
        }
        self.zones.iter().try_for_each(|zone| finite(&[&zone.position, &[zone.radius]]))?;
        self.routes.iter().try_for_each(|route| finite(&[route.as_flattened()]))
    }
}
