//! Finds the windows in a piece that is named for them: its panes, or else its holes.

use glam::{Vec2, Vec3, Vec3Swizzles, vec2};
use grime_place::{Receivers, Trigger, WATER};

use super::shapes::{self, Facet, Shape};

/// Metres along a side of a cell of the picture in which holes are looked for.
const CELL: f32 = 0.04;
const MOST_CELLS: f32 = 256.0;
/// Metres across the narrowest hole that is a window, or a light of one.
const NARROWEST: f32 = 0.1;
/// Metres along a side of a window that is only painted on its wall piece.
const USUAL_SIDE: f32 = 1.2;
/// Metres up a piece that is a wall, and not a window alone.
const WALL_HEIGHT: f32 = 2.3;

/// A shape seen from the front: X runs along its wall, Y up and Z through it.
struct Elevation {
    right: Vec3,
    normal: Vec3,
    low: Vec3,
    high: Vec3,
}

impl Elevation {
    fn new(shape: &Shape) -> Self {
        // With their angles doubled, the normals of a wall's two sides agree.
        let doubled = |facet: &Facet| {
            let [a, b, c] = facet.corners;
            let across = (b - a).cross(c - a).xz();
            across.rotate(across.normalize_or_zero())
        };
        let sum = shape.facets.iter().map(doubled).sum::<Vec2>().normalize_or(Vec2::X);
        let halved = (sum + Vec2::X).normalize_or(Vec2::Y);
        let normal = Vec3::new(halved.x, 0.0, halved.y);
        let mut own =
            Self { right: Vec3::Y.cross(normal), normal, low: Vec3::MAX, high: Vec3::MIN };
        for corner in shape.facets.iter().flat_map(|facet| facet.corners) {
            let point = own.project(corner);
            (own.low, own.high) = (own.low.min(point), own.high.max(point));
        }
        own
    }

    fn project(&self, point: Vec3) -> Vec3 {
        Vec3::new(point.dot(self.right), point.y, point.dot(self.normal))
    }

    fn size(&self) -> Vec3 {
        self.high - self.low
    }

    /// The trigger of the window between two corners, on the side of the piece that is indoors.
    fn trigger(&self, [low, high]: [Vec2; 2], receivers: &dyn Receivers) -> Trigger {
        let (middle, depth) = (low.midpoint(high), self.size().z / 2.0);
        let centre =
            self.right * middle.x + Vec3::Y * middle.y + self.normal * (self.low.z + depth);
        let shelter = |side: f32| {
            let point = centre + self.normal * side * (depth + 0.5);
            [Vec3::Y, Vec3::NEG_Y]
                .iter()
                .filter_map(|&way| receivers.cast(point, way, f32::MAX))
                .count()
        };
        let inward = self.normal * f32::from(shelter(1.0).cmp(&shelter(-1.0)) as i8);
        let half_size = ((high - low) / 2.0).min(Vec2::splat(2.0));
        Trigger { inward, half_size, ..Trigger::new(WATER, centre + inward * depth) }
    }
}

/// Whether a shape could be a window or a wall piece, whatever it is called.
pub(super) fn is_upright_slab(shape: &Shape) -> bool {
    let size = Elevation::new(shape).size();
    size.z < 0.3 * size.x.min(size.y)
}

pub(super) fn triggers(shape: &Shape, receivers: &dyn Receivers) -> Vec<Trigger> {
    let whole = |shape: &Shape| {
        let front = Elevation::new(shape);
        front.trigger([front.low.xy(), front.high.xy()], receivers)
    };
    let panes = shapes::separate(shape.facets.iter().copied().filter(|facet| facet.is_glass));
    if !panes.is_empty() {
        return panes.iter().map(whole).collect();
    }
    let front = Elevation::new(shape);
    let mut holes = holes(shape, &front);
    if holes.is_empty() {
        let (middle, size) = (front.low.midpoint(front.high).xy(), front.size().xy());
        let size = if size.y > WALL_HEIGHT { size.min(Vec2::splat(USUAL_SIDE)) } else { size };
        holes.push([middle - size / 2.0, middle + size / 2.0]);
    }
    holes.into_iter().map(|hole| front.trigger(hole, receivers)).collect()
}

/// The corners of each hole that the shape surrounds. Those that only bars part are one.
fn holes(shape: &Shape, front: &Elevation) -> Vec<[Vec2; 2]> {
    let cell = (front.size().xy() / MOST_CELLS).max(Vec2::splat(CELL));
    let mut picture = Silhouette::new((front.size().xy() / cell).ceil());
    for facet in &shape.facets {
        picture.draw(facet.corners.map(|corner| (front.project(corner) - front.low).xy() / cell));
    }
    let gaps =
        picture.enclosed_gaps().into_iter().map(|gap| gap.map(|at| front.low.xy() + at * cell));
    let wide = gaps.filter(|[low, high]| (*high - *low).min_element() > NARROWEST);
    let lights = wide.map(|[low, high]| Facet {
        corners: [low, high, high].map(|at| at.extend(0.0)),
        is_glass: false,
    });
    shapes::separate(lights).iter().map(|window| window.bounds.map(Vec3::truncate)).collect()
}

/// Which cells a shape covers.
struct Silhouette {
    covered: Vec<bool>,
    columns: usize,
    rows: usize,
}

impl Silhouette {
    fn new(size: Vec2) -> Self {
        let [columns, rows] = size.to_array().map(|side| (side as usize).max(1));
        Self { covered: vec![false; columns * rows], columns, rows }
    }

    fn draw(&mut self, [a, b, c]: [Vec2; 3]) {
        let (low, high) = (a.min(b).min(c), a.max(b).max(c));
        for row in low.y as usize..(high.y.ceil() as usize).min(self.rows) {
            for column in low.x as usize..(high.x.ceil() as usize).min(self.columns) {
                let point = vec2(column as f32, row as f32) + 0.5;
                let sides =
                    [(a, b), (b, c), (c, a)].map(|(from, to)| (to - from).perp_dot(point - from));
                let is_inside =
                    sides.iter().all(|&it| it >= 0.0) != sides.iter().all(|&it| it <= 0.0);
                self.covered[row * self.columns + column] |= is_inside;
            }
        }
    }

    /// Flood-fills each gap, and gives the corners of those that reach no edge.
    fn enclosed_gaps(mut self) -> Vec<[Vec2; 2]> {
        let (mut gaps, size) = (Vec::new(), vec2(self.columns as f32, self.rows as f32));
        for start in 0..self.covered.len() {
            let (mut low, mut high, mut waiting) =
                (Vec2::MAX, Vec2::MIN, vec![[start % self.columns, start / self.columns]]);
            while let Some([x, y]) = waiting.pop() {
                if x < self.columns
                    && y < self.rows
                    && !std::mem::replace(&mut self.covered[y * self.columns + x], true)
                {
                    let at = vec2(x as f32, y as f32);
                    (low, high) = (low.min(at), high.max(at + 1.0));
                    waiting.extend([
                        [x.wrapping_sub(1), y],
                        [x + 1, y],
                        [x, y.wrapping_sub(1)],
                        [x, y + 1],
                    ]);
                }
            }
            if low.x < high.x && low.min_element() > 0.0 && high.cmplt(size).all() {
                gaps.push([low, high]);
            }
        }
        gaps
    }
}
