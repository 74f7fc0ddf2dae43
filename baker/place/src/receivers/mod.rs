//! The surfaces that take decals, and the questions that placement asks of them.

mod edge;
mod mesh;
mod mesh_edges;
mod panels;
mod sheets;

use glam::Vec3;
use grime_format::{DecalInstance, DecalVertex, Role, Substance, Surface};

pub use edge::Edge;
pub use mesh::{Access, Mesh, Surfaces};
pub use panels::{Panel, Panels};

use super::tile::{Lane, WearTile};
use super::{Patch, Spot};

/// A room's floors, walls and ceilings. Boxes answer with arithmetic, meshes with rays.
pub trait Receivers: Sync {
    /// The lowest and highest corner.
    fn bounds(&self) -> [Vec3; 2];

    /// Triangles that cover every receiving surface that is seen once, with openings left out.
    fn patches(&self) -> &[Patch];

    /// The square metres of floor, wall and ceiling that are seen.
    fn areas(&self) -> [f64; 3] {
        let mut areas = [0.0; 3];
        for patch in self.patches() {
            areas[patch.surface() as usize] += f64::from(patch.area());
        }
        areas
    }

    /// What a face is. One that takes no marks counts as ignored.
    fn receiver(&self, _face: u32) -> Receiver {
        Receiver::default()
    }

    /// Whether a spot can be seen from the playable space.
    fn is_seen(&self, _spot: &Spot) -> bool {
        true
    }

    /// Whether a point of a floor can be walked to.
    fn is_playable(&self, _point: Vec3) -> bool {
        true
    }

    /// Triangles that the wear map must cover.
    fn wear_patches(&self) -> &[Patch] {
        self.patches()
    }

    /// The first front face along a ray of unit `direction`, whether it receives or not.
    fn cast(&self, origin: Vec3, direction: Vec3, reach: f32) -> Option<Spot>;

    /// Triangles of furnishings, which the wear map covers where it has nothing else.
    fn furnishing_patches(&self) -> &[Patch] {
        &[]
    }

    /// Whether a ray reaches the sky. Furniture is no shelter, since it shares the floor's wear.
    fn is_open_to(&self, origin: Vec3, direction: Vec3) -> bool;

    /// The convex edges and the creases. `fineness` multiplies the smallest that counts.
    fn edges(&self, fineness: f32) -> Vec<Edge>;

    /// Metres up a wall from `spot` to where it ends or something juts out, if that is within `reach`.
    fn ledge(&self, spot: &Spot, reach: f32) -> Option<f32>;

    /// Whether it is the faces of a box, so that every point of the room sees every other.
    fn is_box(&self) -> bool;

    /// Whether a surface lies between two points of the room.
    fn separates(&self, a: Vec3, b: Vec3) -> bool;

    /// The nearest receiving point within `reach` metres, on one kind of surface or on any.
    fn nearest(&self, point: Vec3, reach: f32, surface: Option<Surface>) -> Option<Spot>;

    /// `spot` moved along its surface; `None` if that would leave the surface.
    fn slide(&self, spot: &Spot, offset: Vec3) -> Option<Spot>;

    /// The inside edges around `spot`.
    fn sides(&self, spot: &Spot) -> Sides;

    /// The edges that gather dirt around each texel of a tile.
    fn borders(&self, tile: &WearTile) -> Borders;

    /// The largest side, up to `side`, of a picture at `spot` that the surface does not turn away from.
    fn flat_side(&self, _spot: &Spot, side: f32) -> f32 {
        side
    }

    /// The parts of a whole decal, centred on `spot`, that lie on the surface.
    fn clip(&self, spot: &Spot, whole: &DecalInstance) -> Pieces;
}

/// What a surface that takes decals is.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Receiver {
    pub role: Role,
    pub substance: Substance,
}

/// For the edges left, right, down and up of a tile's texels.
pub struct Borders {
    /// In metres.
    pub(crate) distances: [Lane; 4],
    /// A bit for each texel that lies on such an edge, or is hidden beyond it.
    pub(crate) touching: [u64; 4],
}

impl Borders {
    /// Metres within which a texel is on an edge.
    const TOUCH: f32 = 0.02;
}

/// What is drawn of one decal.
pub enum Pieces {
    /// All of it, as it is.
    Whole,
    /// The largest comes first.
    Instances(Vec<DecalInstance>),
    Triangles {
        vertices: Vec<DecalVertex>,
        indices: Vec<u32>,
    },
}

/// An edge where another surface rises from this one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Side {
    /// In metres; infinite if there is none near.
    pub distance: f32,
    /// The unit direction to it, along the surface.
    pub toward: Vec3,
}

impl Side {
    pub(crate) const NONE: Self = Self { distance: f32::INFINITY, toward: Vec3::ZERO };

    fn or_nearer(self, other: Self) -> Self {
        if other.distance < self.distance { other } else { self }
    }
}

/// The nearest edge each way along a spot's frame. On a wall, `down` is the floor.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sides {
    pub left: Side,
    pub right: Side,
    pub down: Side,
    pub up: Side,
    /// The foot of a column or of furniture.
    pub obstacle: Side,
}

impl Sides {
    const fn new([left, right, down, up]: [Side; 4]) -> Self {
        Self { left, right, down, up, obstacle: Side::NONE }
    }

    /// The nearer of left and right.
    pub(crate) fn across(&self) -> Side {
        self.left.or_nearer(self.right)
    }

    /// The nearer of down and up.
    pub(crate) fn along(&self) -> Side {
        self.down.or_nearer(self.up)
    }

    pub(crate) fn nearest(&self) -> Side {
        self.across().or_nearer(self.along()).or_nearer(self.obstacle)
    }

    /// The two edges of the nearest corner. On a wall, only a high corner counts.
    pub(crate) fn corner(&self, surface: Surface) -> Option<[Side; 2]> {
        /// Two probes that meet one slanting wall find no corner.
        const SQUARE_ENOUGH: f32 = 0.5;
        let pair = [self.across(), if surface == Surface::Wall { self.up } else { self.along() }];
        let found = pair.iter().all(|side| side.distance.is_finite());
        (found && pair[0].toward.dot(pair[1].toward).abs() < SQUARE_ENOUGH).then_some(pair)
    }
}
