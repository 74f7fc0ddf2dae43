//! The paints of each kind of place. Colours are linear.

use glam::{Vec3, vec3};
use grime_format::StandIns;

use crate::props::builder::PropMaterial::{Coated, Glow, Metal, Water, Wood};
use crate::props::builder::{MeshBuilder, Paint};

pub(super) const STEEL: Paint = (Metal, vec3(0.42, 0.43, 0.44));
pub(super) const RUBBER: Paint = (Coated, vec3(0.018, 0.018, 0.02));
pub(super) const ENAMEL: Paint = (Coated, vec3(0.72, 0.72, 0.7));
pub(super) const CARDBOARD: Paint = (Coated, vec3(0.36, 0.23, 0.11));
pub(in crate::props) const DARK_GLASS: Paint = (Water, vec3(0.015, 0.022, 0.03));
pub(super) const LAMP: Paint = (Glow, vec3(0.9, 0.88, 0.8));
pub(super) const SCREEN: Paint = (Glow, vec3(0.02, 0.2, 0.27));

#[derive(Clone, Copy)]
pub(in crate::props) struct Finish {
    /// Of doors and windows, and the legs of things.
    pub frame: Paint,
    /// Door leaves, cabinets and casings.
    pub panel: Paint,
    /// Table tops and shelves.
    pub board: Paint,
    /// Upholstery, drums and motors.
    pub accent: Paint,
    /// The breadth of a frame, in metres.
    pub breadth: f32,
    /// Doors slide, and casings have strips of light.
    pub is_futuristic: bool,
}

impl Finish {
    /// `None` for a castle.
    pub fn of(stand_ins: StandIns) -> Option<Self> {
        let finish = |[frame, panel, board, accent]: [Paint; 4], breadth| {
            Some(Self {
                frame,
                panel,
                board,
                accent,
                breadth,
                is_futuristic: stand_ins == StandIns::SciFi,
            })
        };
        let coated = |r, g, b| (Coated, vec3(r, g, b));
        match stand_ins {
            StandIns::Modern => finish(
                [
                    ENAMEL,
                    coated(0.6, 0.59, 0.55),
                    (Wood, vec3(0.68, 0.47, 0.26)),
                    coated(0.06, 0.12, 0.17),
                ],
                0.08,
            ),
            StandIns::Industrial => finish(
                [
                    coated(0.06, 0.07, 0.075),
                    coated(0.09, 0.17, 0.15),
                    STEEL,
                    coated(0.035, 0.1, 0.27),
                ],
                0.1,
            ),
            StandIns::SciFi => finish(
                [
                    coated(0.055, 0.06, 0.075),
                    coated(0.42, 0.44, 0.47),
                    STEEL,
                    coated(0.55, 0.17, 0.02),
                ],
                0.22,
            ),
            _ => None,
        }
    }
}

/// A block whose base and size are given as shares of `size`.
pub(super) fn part(builder: &mut MeshBuilder, size: Vec3, base: [f32; 3], share: [f32; 3]) {
    builder.block(size * Vec3::from(base), size * Vec3::from(share));
}
