//! Flat rectangles with rectangular openings: the faces of a box room.

use glam::{Vec2, Vec3};
use grime_format::{DecalInstance, DecalStyle, Direction, Surface};

use super::{Borders, Edge, Pieces, Receivers, Side, Sides};
use crate::tile::{Lane, WearTile, lane};
use crate::{Patch, Spot};
use grime_core::math::max;

/// Strips thinner than this, in metres, are rounding and not surface.
const SLIVER: f32 = 1e-4;

/// One face. Its own coordinates are metres from its centre, along its normal's frame.
#[derive(Debug, Clone)]
pub struct Panel {
    centre: Vec3,
    normal: Vec3,
    axes: [Vec3; 2],
    half: Vec2,
    /// The lowest and highest corner of each opening.
    holes: Vec<[Vec2; 2]>,
    /// Added to the distances to its left, right, lower and upper edge: infinite if no face is there.
    beyond: [f32; 4],
}

impl Panel {
    /// The face of a box that `normal` points inward from.
    pub fn of_box([low, high]: [Vec3; 2], normal: Vec3) -> Self {
        let half = (high - low) * 0.5;
        let axes = Direction::new(normal.into()).frame().map(Vec3::from);
        Self {
            centre: (low + high) * 0.5 - normal * half,
            normal,
            axes,
            half: Vec2::from(axes.map(|axis| axis.abs().dot(half))),
            holes: Vec::new(),
            beyond: [0.0; 4],
        }
    }

    /// Cuts an opening about the panel's point nearest to `centre`, as far as it lies on the
    /// panel, and returns the centre and size of what was cut.
    pub fn cut(&mut self, centre: Vec3, size: Vec2) -> Option<(Vec3, Vec2)> {
        let centre = self.flatten(centre);
        let [low, high] =
            [centre - size * 0.5, centre + size * 0.5].map(|p| p.clamp(-self.half, self.half));
        ((high - low).min_element() > SLIVER).then(|| {
            self.holes.push([low, high]);
            (self.lift((low + high) * 0.5), high - low)
        })
    }

    fn flatten(&self, point: Vec3) -> Vec2 {
        let offset = point - self.centre;
        Vec2::new(offset.dot(self.axes[0]), offset.dot(self.axes[1]))
    }

    fn lift(&self, point: Vec2) -> Vec3 {
        self.centre + self.axes[0] * point.x + self.axes[1] * point.y
    }

    fn holds(&self, point: Vec2) -> bool {
        let in_hole = |&[low, high]: &[Vec2; 2]| point.cmpgt(low).all() && point.cmplt(high).all();
        point.abs().cmple(self.half).all() && !self.holes.iter().any(in_hole)
    }

    /// Whether no edge or opening comes within `radius` metres of `point`, along either axis.
    fn is_clear_around(&self, point: Vec3, radius: f32) -> bool {
        let (centre, reach) = (self.flatten(point), radius + SLIVER);
        let is_near = |&[low, high]: &[Vec2; 2]| {
            centre.cmpgt(low - reach).all() && centre.cmplt(high + reach).all()
        };
        (centre.abs() + reach).cmplt(self.half).all() && !self.holes.iter().any(is_near)
    }

    fn triangles(&self, [low, high]: [Vec2; 2], face: u32) -> [Patch; 2] {
        let [a, b, c, d] =
            [low, Vec2::new(high.x, low.y), high, Vec2::new(low.x, high.y)].map(|p| self.lift(p));
        [[a, b, c], [a, c, d]].map(|corners| Patch { corners, normal: self.normal, face })
    }

    /// Its borders where no opening breaks them, and the borders of its openings.
    fn edges(&self) -> Vec<Edge> {
        /// Metres that a wall's reveal or top is taken to be deep.
        const THICKNESS: f32 = 0.3;
        let mut edges = Vec::new();
        for (number, (across, end)) in [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().enumerate() {
            let (along, outward) = (1 - across, self.axes[across] * [-1.0, 1.0][end]);
            let mut add = |at: f32, span: [f32; 2], is_convex, beyond| {
                let point = |along: f32| {
                    if across == 0 { Vec2::new(at, along) } else { Vec2::new(along, at) }
                };
                let (ends, normals) = (span.map(|it| self.lift(point(it))), [self.normal, beyond]);
                let edge = Edge { ends, is_convex, normals, size: THICKNESS, is_iron: false };
                edges.extend((span[1] - span[0] > SLIVER).then_some(edge));
            };
            let (border, mut gaps) = ([-self.half, self.half][end][across], Vec::new());
            for hole in &self.holes {
                let (at, span) = (hole[end][across], hole.map(|corner| corner[along]));
                if (at - border).abs() > SLIVER {
                    add(at, span, true, -outward)
                } else {
                    gaps.push(span)
                }
            }
            // Two faces share a crease, and it is the wall's, whose doors break it.
            let is_open = self.beyond[number] > 0.0;
            let is_own = is_open || self.normal.y == 0.0 && number > 0;
            gaps.sort_by(|a, b| a[0].total_cmp(&b[0]));
            let mut from = -self.half[along];
            for [start, stop] in gaps.into_iter().chain([[self.half[along]; 2]]).filter(|_| is_own)
            {
                add(border, [from, start], is_open, if is_open { outward } else { -outward });
                from = from.max(stop);
            }
        }
        edges
    }

    /// The solid cells of the grid that the openings' edges draw.
    fn solid_cells(&self) -> Vec<[Vec2; 2]> {
        /// Up to this many openings, all rows share their columns and so meet without
        /// T-junctions. Past it that would take too many cells.
        const FEW_HOLES: usize = 24;
        let lines = |holes: &[[Vec2; 2]], axis: usize| {
            let mut lines: Vec<f32> = holes.iter().flatten().map(|corner| corner[axis]).collect();
            lines.extend([-self.half[axis], self.half[axis]]);
            lines.sort_unstable_by(f32::total_cmp);
            lines.dedup_by(|later, earlier| *later - *earlier < SLIVER);
            lines
        };
        let mut cells = Vec::new();
        for y in lines(&self.holes, 1).windows(2) {
            let middle = (y[0] + y[1]) * 0.5;
            let mut crossed = self.holes.clone();
            crossed.retain(|[low, high]| low.y < middle && middle < high.y);
            crossed.sort_unstable_by(|a, b| a[0].x.total_cmp(&b[0].x));
            let columns =
                lines(if self.holes.len() <= FEW_HOLES { &self.holes } else { &crossed }, 0);
            let (mut ahead, mut open_until) = (crossed.iter().peekable(), f32::MIN);
            for x in columns.windows(2) {
                let centre = (x[0] + x[1]) * 0.5;
                while let Some([_, high]) = ahead.next_if(|[low, _]| low.x < centre) {
                    open_until = open_until.max(high.x);
                }
                if centre >= open_until {
                    cells.push([Vec2::new(x[0], y[0]), Vec2::new(x[1], y[1])]);
                }
            }
        }
        cells
    }

    /// The clip rectangles that are left of a decal. Rounding always takes from the decal.
    fn clip_rectangles(&self, whole: &DecalInstance) -> Vec<[i32; 4]> {
        let (centre, extent) = (self.flatten(whole.position.into()), Vec2::from(whole.extent()));
        let steps = |point: Vec2| {
            (((point - centre) / extent + 1.0) * 127.5).clamp(Vec2::splat(-1.0), Vec2::splat(256.0))
        };
        let rectangle = |low: Vec2, high: Vec2| {
            [low.x, low.y, high.x, high.y].map(|step| (step as i32).clamp(0, 255))
        };
        let mut kept =
            vec![rectangle(steps(-self.half + SLIVER).ceil(), steps(self.half - SLIVER).floor())];
        for &[low, high] in &self.holes {
            let hole = rectangle(steps(low - SLIVER).floor(), steps(high + SLIVER).ceil());
            if kept.iter().any(|&piece| overlap(piece, hole)) {
                kept = kept.into_iter().flat_map(|piece| subtract(piece, hole)).collect();
            }
        }
        kept.retain(|&piece| area(piece) > 0);
        kept
    }
}

fn area([left, bottom, right, top]: [i32; 4]) -> i32 {
    (right - left).max(0) * (top - bottom).max(0)
}

fn overlap(a: [i32; 4], b: [i32; 4]) -> bool {
    area([a[0].max(b[0]), a[1].max(b[1]), a[2].min(b[2]), a[3].min(b[3])]) > 0
}

/// What is left of `piece` beside, below and above `hole`.
fn subtract(piece: [i32; 4], hole: [i32; 4]) -> Vec<[i32; 4]> {
    if !overlap(piece, hole) {
        return vec![piece];
    }
    let [left, bottom, right, top] = piece;
    let (from, to) = (left.max(hole[0]), right.min(hole[2]));
    let parts = [
        [left, bottom, from, top],
        [to, bottom, right, top],
        [from, bottom, to, hole[1]],
        [from, hole[3], to, top],
    ];
    parts.into_iter().filter(|&part| area(part) > 0).collect()
}

/// The faces of a box, some of which may be missing.
pub struct Panels {
    bounds: [Vec3; 2],
    panels: Vec<Panel>,
    solid: Vec<Patch>,
    whole: Vec<Patch>,
}

impl Panels {
    pub fn new(bounds: [Vec3; 2], mut panels: Vec<Panel>) -> Self {
        let normals: Vec<_> = panels.iter().map(|panel| panel.normal).collect();
        for panel in &mut panels {
            let [right, up] = panel.axes;
            let is_there = |inward: Vec3| normals.iter().any(|normal| normal.dot(inward) > 0.5);
            panel.beyond = [right, -right, up, -up]
                .map(|inward| if is_there(inward) { 0.0 } else { f32::INFINITY });
        }
        let (mut solid, mut whole) = (Vec::new(), Vec::new());
        for (face, panel) in (0..).zip(&panels) {
            solid.extend(
                panel.solid_cells().into_iter().flat_map(|cell| panel.triangles(cell, face)),
            );
            whole.extend(panel.triangles([-panel.half, panel.half], face));
        }
        Self { bounds, panels, solid, whole }
    }
}

impl Receivers for Panels {
    fn bounds(&self) -> [Vec3; 2] {
        self.bounds
    }

    fn patches(&self) -> &[Patch] {
        &self.solid
    }

    /// Wear carries on across openings, for the frames and doors that a game puts there.
    fn wear_patches(&self) -> &[Patch] {
        &self.whole
    }

    fn cast(&self, origin: Vec3, direction: Vec3, reach: f32) -> Option<Spot> {
        (0..).zip(&self.panels).find_map(|(face, panel)| {
            let approach = direction.dot(panel.normal);
            let distance = (panel.centre - origin).dot(panel.normal) / approach;
            let point = panel.flatten(origin + direction * distance);
            (approach < 0.0 && (0.0..=reach).contains(&distance) && panel.holds(point))
                .then(|| Spot { position: panel.lift(point), normal: panel.normal, face })
        })
    }

    fn is_open_to(&self, origin: Vec3, direction: Vec3) -> bool {
        self.cast(origin, direction, f32::MAX).is_none()
    }

    fn edges(&self, _: f32) -> Vec<Edge> {
        self.panels.iter().flat_map(Panel::edges).collect()
    }

    fn ledge(&self, spot: &Spot, reach: f32) -> Option<f32> {
        let panel = &self.panels[spot.face as usize];
        let point = panel.flatten(spot.position);
        let over = panel
            .holes
            .iter()
            .filter(|[low, high]| (low.x..high.x).contains(&point.x) && low.y >= point.y);
        Some(over.map(|[low, _]| low.y).fold(panel.half.y, f32::min) - point.y)
            .filter(|&rise| rise <= reach)
    }

    fn is_box(&self) -> bool {
        true
    }

    fn separates(&self, _: Vec3, _: Vec3) -> bool {
        false
    }

    fn nearest(&self, point: Vec3, reach: f32, surface: Option<Surface>) -> Option<Spot> {
        let wanted =
            self.solid.iter().filter(|patch| surface.is_none_or(|kind| kind == patch.surface()));
        let is_near =
            |patch: &&Patch| (point - patch.corners[0]).dot(patch.normal).abs() <= reach + SLIVER;
        let spots = wanted.filter(is_near).map(|patch| patch.spot(patch.closest(point)));
        let distance = |spot: &Spot| spot.position.distance(point);
        spots
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .filter(|spot| distance(spot) <= reach)
    }

    fn slide(&self, spot: &Spot, offset: Vec3) -> Option<Spot> {
        let panel = &self.panels[spot.face as usize];
        let point = panel.flatten(spot.position + offset);
        panel.holds(point).then(|| Spot { position: panel.lift(point), ..*spot })
    }

    fn sides(&self, spot: &Spot) -> Sides {
        let panel = &self.panels[spot.face as usize];
        let ([right, up], point) = (panel.axes, panel.flatten(spot.position));
        let (before, after) = (panel.half + point, panel.half - point);
        let side = |edge: usize, distance, toward| {
            if panel.beyond[edge] > 0.0 {
                Side::NONE
            } else {
                Side { distance: max(distance, 0.0), toward }
            }
        };
        Sides::new([
            side(0, before.x, -right),
            side(1, after.x, right),
            side(2, before.y, -up),
            side(3, after.y, up),
        ])
    }

    fn borders(&self, tile: &WearTile) -> Borders {
        // No two panels face the same way, so a tile sees only one.
        let Panel { centre, axes: [right, up], half, beyond, .. } =
            self.panels[tile.spot(0).face as usize];
        let x = lane(|i| (tile.position(i) - centre).dot(right));
        let y = lane(|i| (tile.position(i) - centre).dot(up));
        let distances = [
            lane(|i| half.x + x[i] + beyond[0]),
            lane(|i| half.x - x[i] + beyond[1]),
            lane(|i| half.y + y[i] + beyond[2]),
            lane(|i| half.y - y[i] + beyond[3]),
        ];
        let touching = |side: &Lane| {
            side.iter().rev().fold(0, |bits, &it| bits << 1 | u64::from(it < Borders::TOUCH))
        };
        Borders { touching: distances.each_ref().map(touching), distances }
    }

    fn clip(&self, spot: &Spot, whole: &DecalInstance) -> Pieces {
        let panel = &self.panels[spot.face as usize];
        if panel.is_clear_around(
            spot.position,
            Vec2::from(whole.half_size.map(f32::from)).length() / 1000.0,
        ) {
            return Pieces::Whole;
        }
        let mut rectangles = panel.clip_rectangles(whole);
        rectangles.sort_by_key(|&piece| -area(piece));
        let piece = |rectangle: [i32; 4]| DecalInstance {
            clip: rectangle.map(|step| step as u8),
            ..*whole
        };
        let mut pieces: Vec<_> = rectangles.into_iter().map(piece).collect();
        if pieces.len() > 1 {
            // The corners of a turned picture's box are empty.
            pieces.retain(|piece| !piece.outline().is_empty());
        }
        pieces.iter_mut().skip(1).for_each(|piece| piece.style.flags |= DecalStyle::CONTINUES);
        Pieces::Instances(pieces)
    }
}
