//! Asks, at points of a piece, whether it bounds the space or stands in it.
//!
//! Structure is the last layer: nothing faces the same way close behind it. A wall also runs from
//! floor to ceiling, and a floor is wide or has nothing under it.

use glam::Vec3;
use grime_geometry::Patch;

use crate::floor::Floor;
use crate::piece::Piece;
use crate::tracer::{Hit, Scene, spread_over};

/// Metres that a ray starts off its surface.
const NUDGE: f32 = 0.003;
/// Metres within which a surface behind another is what that stands against or hangs on.
const BACKING: f32 = 0.9;
/// Metres of unbroken upright surface that make a wall where no ceiling ends it sooner.
const WALL_HEIGHT: f32 = 2.5;
/// Metres within which a layer lies on the floor.
const FLOORING: f32 = 0.13;
/// Square metres of unbroken floor that no table or bed has.
const WIDE_FLOOR: f32 = 8.0;
const FAR: f32 = 80.0;

/// What one point of a piece looks like.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Vote {
    Floor,
    Wall,
    Ceiling,
    /// It lines a wall or a ceiling, as panelling does, and a picture.
    Lining,
    /// It stands or hangs free.
    Free,
}

pub(crate) struct Prober<'a> {
    pub scene: Scene<'a>,
    pub floor: &'a Floor,
    /// From [`Floor::unbroken_areas`].
    pub areas: Vec<f32>,
}

impl Prober<'_> {
    /// How many points of a piece cast each [`Vote`]. Those that face no open space cast none.
    pub fn poll(&self, index: usize) -> [u32; 5] {
        let (piece, mut votes) = (&self.scene.pieces[index], [0; 5]);
        let count = (6.0 + 2.0 * piece.area).min(32.0) as usize;
        for (triangle, point) in spread_over(self.scene.triangles_of(piece).iter(), count) {
            let sides = &[triangle.normal, -triangle.normal][..1 + usize::from(piece.double_sided)];
            if let Some(vote) = sides.iter().find_map(|&normal| self.vote(index, point, normal)) {
                votes[vote as usize] += 1;
            }
        }
        votes
    }

    fn vote(&self, index: usize, point: Vec3, normal: Vec3) -> Option<Vote> {
        const OPEN: f32 = 0.3;
        let ahead = self.scene.cast(point + normal * NUDGE, normal, FAR);
        let is_inside = |hit: Hit| !hit.is_front && !self.scene.pieces[hit.piece].double_sided;
        let is_touching = self.behind(index, point - normal * NUDGE, normal, 2.0 * NUDGE).is_some();
        if is_touching || ahead.is_some_and(|hit| hit.distance < OPEN || is_inside(hit)) {
            return None;
        }
        match normal.y {
            0.6.. => self.upward(index, point, normal),
            ..-0.6 => self.downward(index, point, ahead?),
            _ => self.upright(index, point, normal.with_y(0.0).normalize()),
        }
    }

    /// The first front face of another piece.
    fn behind(&self, index: usize, from: Vec3, direction: Vec3, reach: f32) -> Option<Hit> {
        let counts = |triangle: &Patch| {
            triangle.face as usize != index
                && triangle.normal.dot(direction) < 0.0
                && self.scene.piece_of(triangle).is_solid()
        };
        self.scene.tracer.cast(from, direction, reach, counts)
    }

    fn upward(&self, index: usize, point: Vec3, normal: Vec3) -> Option<Vote> {
        const TABLE_HEIGHT: std::ops::Range<f32> = 0.38..1.4;
        const WIDEST_TABLE: f32 = 2.6;
        const RAMP: f32 = 0.98;
        let near = || {
            self.floor
                .around(point, (1.0 / self.floor.spacing).ceil() as i32)
                .map(|cell| &self.floor.cells[cell])
        };
        let under = self.behind(index, point - Vec3::Y * FLOORING, Vec3::NEG_Y, FAR);
        // A floor with its face turned down stops no such ray, but shows beside what stands on it.
        let beside = || {
            let drops = near().filter(|cell| cell.is_back).map(|cell| point.y - cell.position.y);
            drops.filter(|&drop| drop > FLOORING).reduce(f32::min)
        };
        let Some(drop) = under.map(|under| under.distance + FLOORING).or_else(beside) else {
            return near()
                .any(|cell| cell.is_inner() && (cell.position.y - point.y).abs() < 0.5)
                .then_some(Vote::Floor);
        };
        let is_wide = self.floor.at(point).any(|cell| self.areas[cell] >= WIDE_FLOOR);
        let is_table = TABLE_HEIGHT.contains(&drop)
            && normal.y > RAMP
            && self.scene.pieces[index].breadth() < WIDEST_TABLE;
        Some(if is_wide && !is_table { Vote::Floor } else { Vote::Free })
    }

    fn downward(&self, index: usize, point: Vec3, below: Hit) -> Option<Vote> {
        const OVERHEAD: f32 = 1.8;
        const WIDE: f32 = 2.5;
        if below.distance < OVERHEAD {
            return None;
        }
        let others = |triangle: &Patch| {
            triangle.face as usize != index && self.scene.piece_of(triangle).is_solid()
        };
        Some(match self.scene.tracer.cast(point + Vec3::Y * NUDGE, Vec3::Y, FAR, others) {
            None => Vote::Ceiling,
            Some(above) if !above.is_front && above.distance < BACKING => Vote::Ceiling,
            Some(_) if self.scene.pieces[index].breadth() >= WIDE => Vote::Ceiling,
            Some(above) if above.distance < BACKING => Vote::Lining,
            Some(_) => Vote::Free,
        })
    }

    fn upright(&self, index: usize, point: Vec3, normal: Vec3) -> Option<Vote> {
        /// Metres to each side at which a wall under a window or over a door is whole again.
        const BESIDE: [f32; 2] = [-1.2, 1.2];
        let stand = point + normal * 0.28;
        self.scene.cast(stand, Vec3::NEG_Y, FAR)?;
        let sideways = Vec3::Y.cross(normal);
        let is_in_line = |shift: &f32| {
            let hit = self.scene.cast(stand + sideways * *shift, -normal, 0.4);
            hit.is_some_and(|hit| {
                (hit.distance - 0.28).abs() < 0.02 && self.is_like(index, hit.piece)
            })
        };
        let beside = BESIDE.iter().filter(|shift| is_in_line(shift)).map(|shift| sideways * *shift);
        if !std::iter::once(Vec3::ZERO)
            .chain(beside)
            .any(|shift| self.is_sheet(stand + shift, normal))
        {
            return Some(Vote::Free);
        }
        let is_backed = self.behind(index, point - normal * NUDGE, -normal, BACKING).is_some();
        Some(if is_backed { Vote::Lining } else { Vote::Wall })
    }

    fn is_like(&self, a: usize, b: usize) -> bool {
        self.scene.pieces[a].material == self.scene.pieces[b].material
    }

    /// Whether the surface that `stand` is just before runs from floor to ceiling, or as far as a
    /// wall's height.
    fn is_sheet(&self, stand: Vec3, normal: Vec3) -> bool {
        const STRIDE: f32 = 0.3;
        /// Metres from a floor or ceiling at which the surface must still be there.
        const END: f32 = 0.06;
        /// A shelf's compartment is no storey.
        const LOWEST_STOREY: f32 = 1.9;
        let is_there = |rise: f32| {
            self.scene.blocks(stand + Vec3::Y * rise, stand + Vec3::Y * rise - normal * 0.5)
        };
        let [down, up] = [-1.0, 1.0].map(|way: f32| {
            let end =
                self.scene.cast(stand, Vec3::Y * way, WALL_HEIGHT).map(|hit| hit.distance - END);
            let mut run = 0.0;
            while run < end.unwrap_or(WALL_HEIGHT) {
                let next = (run + STRIDE).min(end.unwrap_or(WALL_HEIGHT));
                if !is_there(way * next) {
                    return (run, false);
                }
                run = next;
            }
            (run, end.is_some())
        });
        let run = down.0 + up.0;
        run >= WALL_HEIGHT - STRIDE && !(down.1 && !up.1 && self.ends_near_ceiling(stand, up.0))
            || down.1 && up.1 && run >= LOWEST_STOREY
    }

    /// Whether something that ends `rise` over `stand` stops just short of a ceiling, as a wardrobe does.
    fn ends_near_ceiling(&self, stand: Vec3, rise: f32) -> bool {
        rise < WALL_HEIGHT && self.scene.cast(stand, Vec3::Y, rise + 1.0).is_some()
    }

    /// Whether a piece is a small, shallow thing that touches a wall of its own material.
    pub fn is_set_in_wall(&self, index: usize) -> bool {
        const PROUD: f32 = 0.25;
        let piece = &self.scene.pieces[index];
        let touches = |(out, depth): (Vec3, f32)| {
            let wall = self.behind(
                index,
                piece.centre() + out * 0.5 * depth,
                -out,
                PROUD.min(depth + 0.01),
            );
            wall.is_some_and(|wall| {
                self.is_like(index, wall.piece) && self.scene.pieces[wall.piece].size.y >= 2.0
            })
        };
        let across = Vec3::Y.cross(piece.facing);
        let ways = [(piece.facing, piece.size.z), (across, piece.size.x)];
        piece.diagonal() < 1.5
            && ways.into_iter().flat_map(|(out, depth)| [(out, depth), (-out, depth)]).any(touches)
    }

    /// Whether a piece is an upright sheet with air beside it and under it, as a banner is.
    pub fn is_hanging_free(&self, index: usize) -> bool {
        const AIR: f32 = 0.1;
        let piece = &self.scene.pieces[index];
        let side = Vec3::Y.cross(piece.facing) * (0.5 * piece.size.x + AIR);
        let through = piece.facing * (0.5 * piece.size.z + 2.0 * AIR);
        let is_air = |offset: Vec3| {
            !self.scene.blocks(piece.centre() + offset + through, piece.centre() + offset - through)
        };
        let bottom = piece.centre().with_y(piece.bounds[0].y + 0.01);
        piece.upright > 0.8
            && piece.size.z < 0.3
            && [side, -side, Vec3::NEG_Y * (0.5 * piece.size.y + AIR)].into_iter().all(is_air)
            && self.behind(index, bottom, Vec3::NEG_Y, 2.0 * AIR).is_none()
    }

    /// Whether a piece is a thin mat that the floor shows all round.
    pub fn is_lying_on_floor(&self, index: usize) -> bool {
        const THICKEST: f32 = 0.08;
        const LONGEST: f32 = 12.0;
        const AROUND: [[f32; 2]; 8] = [
            [1.0, 0.0],
            [1.0, 0.7],
            [0.7, 1.0],
            [0.0, 1.0],
            [-1.0, 0.0],
            [-1.0, -0.7],
            [-0.7, -1.0],
            [0.0, -1.0],
        ];
        let piece: &Piece = &self.scene.pieces[index];
        if piece.size.y > THICKEST || piece.length() > LONGEST {
            return false;
        }
        let top = piece.centre().with_y(piece.bounds[1].y + 0.02);
        let Some(under) = self.behind(index, top, Vec3::NEG_Y, FLOORING) else { return false };
        let shows = |[across, along]: &&[f32; 2]| {
            let [across, along] = [(across, piece.size.x), (along, piece.size.z)]
                .map(|(share, side)| share * (0.5 * side + 0.1));
            let beside = top + Vec3::Y.cross(piece.facing) * across + piece.facing * along;
            let is_wall = |hit: Hit| self.scene.pieces[hit.piece].size.y > 2.0;
            !self
                .scene
                .cast(top, (beside - top).normalize(), beside.distance(top))
                .is_some_and(is_wall)
                && self
                    .behind(index, beside, Vec3::NEG_Y, FLOORING)
                    .is_some_and(|hit| self.is_like(hit.piece, under.piece))
        };
        !self.is_like(index, under.piece) && AROUND.iter().filter(shows).count() >= 4
    }
}
