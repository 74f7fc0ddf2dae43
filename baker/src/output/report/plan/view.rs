//! From a room's coordinates to a plan's, and the outline of its surfaces.

use std::fmt;

use glam::{Vec2, Vec3, Vec3Swizzles};
use grime_format::{Role, Room, Surface};

use crate::output::report::html::{Html, put};

/// Cells along the longer side of a mesh's outline, in a plan a hundred units wide and in a wider one.
const CELLS: [f32; 2] = [20.0, 165.0];

/// A place on the plan.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Point(pub i32, pub i32);

impl fmt::Display for Point {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {}", self.0, self.1)
    }
}

/// The path data of a line through `points`.
pub(super) fn line(points: impl IntoIterator<Item = Point>) -> String {
    let points: Vec<_> = points.into_iter().map(|point| point.to_string()).collect();
    format!("M{}", points.join(" "))
}

/// The corners of a rectangle about the origin.
pub(super) fn corners(size: Vec2) -> [Vec2; 4] {
    [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]].map(|corner| Vec2::from(corner) * size)
}

/// The triangles of a room's shell, without its furniture.
fn structure(room: &Room) -> impl Iterator<Item = [Vec3; 3]> {
    let parts = room.shell.parts.iter().filter(|part| part.role == Role::Structure);
    let runs = parts
        .map(|part| &room.shell.indices[part.indices.start as usize..part.indices.end as usize]);
    let position = |index: u32| Vec3::from(room.shell.vertices[index as usize].position);
    runs.flat_map(|run| run.as_chunks::<3>().0).map(move |triangle| triangle.map(position))
}

/// Whether a box has the face that looks this way.
fn has_face(room: &Room, normal: Vec3) -> bool {
    structure(room).any(|[a, b, c]| (b - a).cross(c - a).normalize_or_zero().dot(normal) > 0.5)
}

pub(super) struct View {
    bounds: [Vec3; 2],
    is_box: bool,
    /// Metres that the walls take on each side: their height if they are folded out, or else 0.
    margin: f32,
    /// Units to a metre.
    scale: f32,
}

impl View {
    /// A view whose longer side has `side` units. Only a box's walls can be folded out.
    pub(super) fn new(room: &Room, side: f32, with_walls: bool) -> Self {
        let bounds @ [low, high] = room.info.bounds.map(Vec3::from);
        let inset = |at: Vec3| (at - low).abs().min((at - high).abs()).min_element();
        let is_box = room.decals.mesh_decals.is_empty()
            && structure(room).flatten().all(|corner| inset(corner) < 0.001);
        let margin = if is_box && with_walls { high.y - low.y } else { 0.0 };
        let longer = ((high - low).xz().max_element() + 2.0 * margin).max(0.01);
        Self { bounds, is_box, margin, scale: side / longer }
    }

    pub(super) fn length(&self, metres: f32) -> i32 {
        (metres * self.scale).round().clamp(-1e6, 1e6) as i32
    }

    /// A point seen from above.
    pub(super) fn above(&self, point: Vec3) -> Point {
        let at = (point - self.bounds[0]).xz() + self.margin;
        Point(self.length(at.x), self.length(at.y))
    }

    /// A point on a surface, which moves out with its wall.
    pub(super) fn on_surface(&self, point: Vec3, normal: Vec3) -> Point {
        self.above(point - normal * (point.y - self.bounds[0].y).min(self.margin))
    }

    /// Starts the picture, and draws the surface.
    pub(super) fn open(&self, room: &Room, surface: Surface, page: &mut Html) {
        let [Point(left, top), Point(right, bottom)] = self.bounds.map(|corner| self.above(corner));
        let (width, height) = ((left + right).max(1), (top + bottom).max(1));
        put!(page, "<svg viewBox=\"0 0 {width} {height}\">");
        if self.margin > 0.0 {
            let walls = [
                (Vec3::Z, 0, top),
                (Vec3::NEG_Z, height, bottom),
                (Vec3::X, 0, left),
                (Vec3::NEG_X, width, right),
            ];
            let [north, south, west, east] = walls
                .map(|(normal, out, folded)| if has_face(room, normal) { out } else { folded });
            put!(
                page,
                "<path class=\"w\" d=\"M{left} {north}H{right}V{south}H{left}zM{west} {top}H{east}V{bottom}H{west}z\"/>"
            );
        }
        if !self.is_box {
            self.mesh(room, surface, [width, height], page);
        } else if surface == Surface::Floor || has_face(room, Vec3::NEG_Y) {
            put!(page, "<path d=\"M{left} {top}H{right}V{bottom}H{left}z\"/>");
        }
    }

    /// Draws the cells that the surface covers, as runs: its triangles may be far too many.
    fn mesh(&self, room: &Room, surface: Surface, size: [i32; 2], page: &mut Html) {
        let longer = size[0].max(size[1]);
        let cell = (longer as f32 / CELLS[usize::from(longer > 100)]).ceil() as i32;
        let [columns, rows] = size.map(|side| (side / cell + 1) as usize);
        let mut covered = vec![vec![false; columns]; rows];
        for [a, b, c] in structure(room) {
            if Surface::facing((b - a).cross(c - a).normalize_or_zero().into()) == surface {
                let in_cells = |at: Vec3| (at - self.bounds[0]).xz() * self.scale / cell as f32;
                cover([a, b, c].map(in_cells), &mut covered);
            }
        }
        put!(page, "<path d=\"");
        for (row, cells) in (0..).zip(covered) {
            let mut column = 0;
            for run in cells.chunk_by(|a, b| a == b) {
                let length = run.len() as i32 * cell;
                if run[0] {
                    put!(page, "M{column} {}h{length}v{cell}h-{length}z", row * cell);
                }
                column += length;
            }
        }
        put!(page, "\"/>");
    }
}

/// Marks the cells whose centres lie in a triangle.
fn cover([a, b, c]: [Vec2; 3], cells: &mut [Vec<bool>]) {
    let (low, high) = (a.min(b).min(c).as_uvec2(), a.max(b).max(c).as_uvec2());
    for (y, row) in (0..=high.y).zip(cells).skip(low.y as usize) {
        for (x, cell) in (0..=high.x).zip(row).skip(low.x as usize) {
            let center = Vec2::new(x as f32, y as f32) + 0.5;
            let sides = Vec3::from(
                [(a, b), (b, c), (c, a)].map(|(from, to)| (to - from).perp_dot(center - from)),
            );
            *cell |= sides.min_element() >= 0.0 || sides.max_element() <= 0.0;
        }
    }
}
