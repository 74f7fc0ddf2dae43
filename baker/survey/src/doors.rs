//! Finds the leaves of doors, which move and so block nothing.

use glam::Vec3;
use grime_format::Role;
use grime_geometry::{Bvh, around, contains, grown};
use grime_level::Level;
use grime_level::words::{self, Mention};

use crate::openings::{self, Opening, OpeningKind};
use crate::piece::Piece;
use crate::tracer::{Hit, Scene, Tracer};

/// Metres that a handle or a strap stands off its leaf.
const FITTINGS: f32 = 0.22;

/// A piece that could be a door's leaf, or a board of one.
struct Slab {
    piece: usize,
    /// The smaller pieces that lie on it.
    fittings: Vec<usize>,
}

fn is_leaf_shaped(scene: Scene, piece: &Piece) -> bool {
    let Vec3 { x: width, y: height, z: thickness } = piece.size;
    let fits =
        width <= 2.6 && (1.6..=3.6).contains(&height) && thickness <= 0.35 && thickness < width;
    // A frame has the same size, and nothing in its middle.
    let is_filled = || {
        let origin = piece.centre() - Vec3::Y * 0.2 * height + piece.facing;
        scene
            .triangles_of(piece)
            .iter()
            .any(|triangle| triangle.intersect(origin, -piece.facing).is_some())
    };
    piece.is_static() && !piece.has_given_role && fits && is_filled()
}

/// Whether a slab has a lintel over it, which a wall's module of the same size has not: that ends at
/// the ceiling or the sky, or goes on flush into another like it.
fn is_under_lintel(scene: Scene, slab: &Piece) -> bool {
    const BEFORE: f32 = 0.5;
    [slab.facing, -slab.facing].iter().any(|&out| {
        let before =
            slab.centre().with_y(slab.bounds[1].y - 0.1) + out * (0.5 * slab.size.z + BEFORE);
        let over = before + Vec3::Y * 0.22;
        let is_flush = |hit: &Hit| {
            (hit.distance - BEFORE).abs() < 0.005
                && scene.pieces[hit.piece].material == slab.material
        };
        !scene.blocks(before, over)
            && scene.cast(over, -out, BEFORE + slab.size.z + 0.1).is_some_and(|hit| !is_flush(&hit))
    })
}

fn slabs(scene: Scene) -> Vec<Slab> {
    let index = Bvh::new(scene.pieces.iter().map(|piece| piece.bounds));
    let slab = |(at, leaf): (usize, &Piece)| {
        let reach = grown(leaf.bounds, FITTINGS);
        let lies_on = |&other: &usize| {
            let piece = &scene.pieces[other];
            let offset = piece.centre() - leaf.centre();
            piece.is_static()
                && contains(reach, piece.bounds)
                && piece.size.y < 0.95 * leaf.size.y
                && offset.dot(leaf.facing).abs() < 0.5 * leaf.size.z + FITTINGS
                && offset.dot(Vec3::Y.cross(leaf.facing)).abs() < 0.5 * leaf.size.x
                && offset.y.abs() < 0.5 * leaf.size.y
        };
        Slab { piece: at, fittings: index.touching(reach).into_iter().filter(lies_on).collect() }
    };
    scene
        .pieces
        .iter()
        .enumerate()
        .filter(|(_, piece)| is_leaf_shaped(scene, piece))
        .map(slab)
        .collect()
}

/// Whether a piece is the main part of a node that is named for a door.
fn is_named_door(level: &Level, pieces: &[Piece], piece: &Piece) -> bool {
    let is_door = |name: &&String| {
        let words = words::split(name);
        words::mention(&words, "door") > Some(Mention::Denied) || words::has_any(&words, &["gate"])
    };
    let own = &pieces[pieces.partition_point(|other| other.node < piece.node)..];
    let mut own = own.iter().take_while(|other| other.node == piece.node);
    let node = &level.nodes[piece.node];
    [&node.name, &node.mesh_name].iter().any(is_door)
        && own.all(|other| other.size.y < piece.size.y + 0.3)
}

fn fills(piece: &Piece, doorway: &Opening) -> bool {
    /// Metres before and behind the wall's face within which a leaf hangs.
    const DEPTH: std::ops::Range<f32> = -0.8..0.15;
    let offset = piece.centre() - doorway.centre;
    doorway.kind == OpeningKind::Doorway
        && piece.facing.dot(doorway.normal).abs() > 0.9
        && DEPTH.contains(&offset.dot(doorway.normal))
        && offset.dot(Vec3::Y.cross(doorway.normal)).abs() + 0.5 * piece.size.x
            < 0.5 * doorway.size.x + 0.25
        && offset.y.abs() < 0.4
}

/// Finds the openings as if no door were shut, and makes leaves of the slabs that fill doorways or
/// are named for doors.
pub(crate) fn open(level: &Level, tracer: &Tracer, pieces: &mut [Piece]) -> Vec<Opening> {
    let slabs = slabs(Scene { tracer, pieces });
    let mut may_be_leaf = vec![false; pieces.len()];
    let parts = |slab: &Slab| [&[slab.piece][..], &slab.fittings].concat();
    let scene = Scene { tracer, pieces };
    let is_candidate = |slab: &&Slab| {
        is_under_lintel(scene, &pieces[slab.piece])
            || is_named_door(level, pieces, &pieces[slab.piece])
    };
    let slabs: Vec<&Slab> = slabs.iter().filter(is_candidate).collect();
    slabs.iter().copied().flat_map(parts).for_each(|at| may_be_leaf[at] = true);
    let openings = openings::find(Scene { tracer, pieces }, &may_be_leaf);
    let index = Bvh::new(openings.iter().map(|opening| around(opening.centre, 2.5)));
    for slab in slabs {
        let piece = &pieces[slab.piece];
        let reason =
            if index.touching([piece.centre(); 2]).iter().any(|&at| fills(piece, &openings[at])) {
                "it is the leaf of a door"
            } else if is_named_door(level, pieces, piece) {
                "its node is named for a door"
            } else {
                continue;
            };
        parts(slab).into_iter().for_each(|at| pieces[at].guess_role(Role::Moving, reason));
    }
    openings
}
