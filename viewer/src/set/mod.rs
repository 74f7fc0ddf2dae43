//! What the viewer builds around a room's shell: stand-ins for its props, fixtures for its flames,
//! frames for its openings, and the cut walls and plinth of a diorama.

mod cutaway;
mod fire;
mod furniture;
mod kit;
mod masonry;
mod openings;
mod paints;
mod props;
mod site;

use glam::{Vec2, Vec3};
use grime_format::Stage;

pub(crate) use kit::{Finish, Flame, Kit, Shown, Vertex};
pub(crate) use site::Site;

/// How a room sits in its building.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Fabric {
    /// How thick its walls look, in metres.
    pub wall_thickness: f32,
    /// Whether no storey is under it.
    pub on_ground: bool,
}

impl Fabric {
    pub const FREE_STANDING: Self = Self { wall_thickness: 0.5, on_ground: true };

    /// How thick its floor looks, in metres.
    fn floor_thickness(self) -> f32 {
        if self.on_ground { 0.5 } else { 0.3 }
    }
}

/// A window's glass, which light comes through.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Glazing {
    pub center: Vec3,
    /// Into the room.
    pub normal: Vec3,
    /// Width and height, in metres.
    pub size: Vec2,
    /// How many panes there are across and up.
    pub panes: Vec2,
    pub shown: Shown,
}

/// A room's set.
pub(crate) struct Set {
    pub kit: Kit,
    pub windows: Vec<Glazing>,
    /// In a room with no lights, the fires that its props hold.
    pub fires: Vec<Vec3>,
    /// Whether the room is a box, all of which the key light reaches.
    pub is_box: bool,
}

impl Set {
    /// `daylight` is the hue of the sky beyond the windows.
    pub fn build(stage: &Stage, site: &Site, fabric: Fabric, daylight: Vec3) -> Self {
        let mut set =
            Self { kit: Kit::new(), windows: Vec::new(), fires: Vec::new(), is_box: site.is_box };
        if site.is_box {
            cutaway::build(&mut set.kit, site.bounds, &stage.openings, fabric);
        }
        for opening in &stage.openings {
            set.windows.extend(openings::build(&mut set.kit, opening, fabric, daylight));
        }
        props::Dresser::new(&mut set, stage, site, daylight).dress();
        set
    }
}
