//! A plane of numbers, and ways to draw shapes into it.

use std::cell::RefCell;

use glam::Vec2;

use super::path::Knot;
use super::shader::{LANES, Lanes};
use super::{Area, Block, Frame, Path, Shard, Texel, each_lane, lerp, positive, saturate, shade};
use grime_core::math::{max, vectorised};

/// Dropped fields are kept for reuse up to this many numbers in all, for each thread.
const SPARE_LIMIT: usize = 1 << 20;

thread_local! {
    static SPARES: RefCell<Vec<Vec<f32>>> = const { RefCell::new(Vec::new()) };
}

/// One number for each texel of the canvas.
#[derive(Debug)]
pub struct Field {
    size: usize,
    /// Rows from the top, then room for the last block to overhang.
    values: Vec<f32>,
}

impl Drop for Field {
    fn drop(&mut self) {
        SPARES.with_borrow_mut(|spares| {
            if !self.values.is_empty() && (spares.len() + 1) * self.values.len() <= SPARE_LIMIT {
                spares.push(std::mem::take(&mut self.values));
            }
        });
    }
}

impl Field {
    /// A field with whatever an earlier one held. Every texel must be overwritten.
    pub(crate) fn recycled(size: usize) -> Self {
        let mut values = SPARES.with_borrow_mut(Vec::pop).unwrap_or_default();
        values.resize(size * size + LANES, 0.0);
        values[size * size..].fill(0.0);
        Self { size, values }
    }

    /// Zeros in new memory, for a field that is never dropped and so would drain the spares.
    pub(crate) fn fresh(size: usize) -> Self {
        Self { size, values: vec![0.0; size * size + LANES] }
    }

    pub(crate) fn filled(size: usize, value: f32) -> Self {
        let mut values = SPARES.with_borrow_mut(Vec::pop).unwrap_or_default();
        values.clear();
        values.resize(size * size + LANES, value);
        Self { size, values }
    }

    pub(crate) fn shaded(size: usize, formula: impl Fn(Block) -> Lanes) -> Self {
        let mut field = Self::recycled(size);
        overwrite(&mut field, formula);
        field
    }

    pub(crate) fn size(&self) -> usize {
        self.size
    }

    pub(crate) fn texels(&self) -> &[f32] {
        &self.values[..self.size * self.size]
    }

    pub(crate) fn texels_mut(&mut self) -> &mut [f32] {
        &mut self.values[..self.size * self.size]
    }

    pub(crate) fn into_texels(mut self) -> Vec<f32> {
        self.values.truncate(self.size * self.size);
        std::mem::take(&mut self.values)
    }

    /// For [`shade!`].
    #[inline(always)]
    pub fn lanes(&self, block: Block) -> &Lanes {
        self.values[block.index..].first_chunk().expect("fields are padded by a block")
    }

    #[inline(always)]
    pub(crate) fn lanes_mut(&mut self, block: Block) -> &mut Lanes {
        self.values[block.index..].first_chunk_mut().expect("fields are padded by a block")
    }

    /// The value at the texel that holds a point.
    pub fn at(&self, point: Vec2) -> f32 {
        let texel = |at: f32| (((at * 0.5 + 0.5) * self.size as f32) as usize).min(self.size - 1);
        self.values[texel(point.y) * self.size + texel(point.x)]
    }

    /// Keeps the larger of the field and a formula, which for depths joins the shapes.
    pub fn raise(&mut self, area: Area, formula: impl Fn(Block) -> Lanes) {
        combine(self, area, formula, |old, new| max(new, old));
    }

    /// Adds a formula to the field.
    pub fn add(&mut self, area: Area, formula: impl Fn(Block) -> Lanes) {
        combine(self, area, formula, |old, new| old + new);
    }

    /// Joins a path to a field of depths, which is then right to `reach` outside it.
    pub fn stroke(&mut self, path: &Path, reach: f32) {
        for (from, to) in path.segments() {
            let segment = Segment::new(from, to);
            self.raise(
                segment.area(reach),
                shade!(|p| {
                    let (along, offset) = segment.locate(p);
                    lerp(from.radius, to.radius, along) - offset
                }),
            );
        }
    }

    /// Joins a shard to a field of depths, which is then right to `reach` outside it.
    pub fn shard(&mut self, shard: &Shard, reach: f32) {
        self.raise(shard.area(reach), shade!(|p| shard.depth(p)));
    }

    /// Joins a crack to a field of depths: like [`Self::stroke`], but with corners.
    pub fn stroke_angular(&mut self, path: &Path, reach: f32) {
        for (from, to) in path.segments() {
            let (run, segment) = (super::length(to.at - from.at) + 1e-6, Segment::new(from, to));
            let frame = Frame::new(from.at, segment.span / run);
            self.raise(
                segment.area(reach + segment.radius * 0.3),
                shade!(|p| {
                    let at = frame.local(p);
                    let along = saturate(at.x * (1.0 / run));
                    let beyond = (at.x - along * run).abs();
                    lerp(from.radius, to.radius, along)
                        - (at.y.abs() + 0.4 * beyond).max(1.2 * beyond)
                }),
            );
        }
    }

    /// Joins a shape to a field of depths as liquid would, with a neck `tension` wide.
    pub fn merge(&mut self, area: Area, tension: f32, formula: impl Fn(Block) -> Lanes) {
        // Inigo Quilez's polynomial smooth maximum.
        let (per_tension, swell) = (1.0 / tension, tension * 0.25);
        combine(self, area, formula, move |old, new| {
            let overlap = positive(1.0 - (old - new).abs() * per_tension);
            max(new, old) + overlap * overlap * swell
        });
    }

    /// Merges a round drop into a field of depths, which is then right to `reach` outside it.
    pub fn merge_drop(&mut self, centre: Vec2, radius: f32, tension: f32, reach: f32) {
        let area = Area::around(centre, radius + reach + tension);
        self.merge(area, tension, shade!(|p| radius - p.distance(centre)));
    }

    /// Draws a crisp line into a field of coverage.
    pub fn line(&mut self, path: &Path, strength: f32) {
        for (from, to) in path.segments() {
            let segment = Segment::new(from, to);
            self.raise(
                segment.area(0.0),
                shade!(|p| {
                    let (along, offset) = segment.locate(p);
                    p.on_line(offset, lerp(from.radius, to.radius, along)) * strength
                }),
            );
        }
    }

    /// Draws a soft line into a field of coverage, at a strength for each share of the way along.
    pub fn smear(&mut self, path: &Path, strength: impl Fn(f32) -> f32) {
        let step = 1.0 / path.segments().len() as f32;
        for (index, (from, to)) in path.segments().enumerate() {
            let segment = Segment::new(from, to);
            let (start, end) = (strength(index as f32 * step), strength((index + 1) as f32 * step));
            self.raise(
                segment.area(0.0),
                shade!(|p| {
                    let (along, offset) = segment.locate(p);
                    let radius = lerp(from.radius, to.radius, along) + 1e-4;
                    super::bump(1.0, offset / radius) * lerp(start, end, along)
                }),
            );
        }
    }

    /// Adds a soft round spot.
    pub fn dab(&mut self, centre: Vec2, radius: f32, strength: f32) {
        let per_area = 1.0 / (radius * radius);
        self.add(
            Area::around(centre, radius),
            shade!(|p| {
                let rest = positive(1.0 - (p.at() - centre).length_squared() * per_area);
                rest * rest * strength
            }),
        );
    }
}

vectorised! {
    fn overwrite(field: &mut Field, formula: impl Fn(Block) -> Lanes) {
        // What overhangs one row is overwritten by the next.
        Area::ALL.visit(field.size, #[inline(always)] |block| *field.lanes_mut(block) = formula(block));
    }

    fn combine(
        field: &mut Field,
        area: Area,
        formula: impl Fn(Block) -> Lanes,
        join: impl Fn(f32, f32) -> f32,
    ) {
        area.visit(field.size, #[inline(always)] |block| {
            let (new, lanes) = (formula(block), field.lanes_mut(block));
            let old = *lanes;
            *lanes = each_lane(#[inline(always)] |i| {
                std::hint::select_unpredictable(block.holds(i), join(old[i], new[i]), old[i])
            });
        });
    }
}

/// One straight segment of a path.
#[derive(Clone, Copy)]
struct Segment {
    start: Vec2,
    span: Vec2,
    per_square: f32,
    radius: f32,
}

impl Segment {
    fn new(from: Knot, to: Knot) -> Self {
        let span = to.at - from.at;
        let per_square = 1.0 / span.length_squared().max(1e-12);
        Self { start: from.at, span, per_square, radius: from.radius.max(to.radius) }
    }

    fn area(self, reach: f32) -> Area {
        Area::along(self.start, self.start + self.span, positive(self.radius) + reach)
    }

    /// The share of the way along that is nearest a texel, and the distance from there.
    #[inline(always)]
    fn locate(self, texel: Texel) -> (f32, f32) {
        let offset = texel.at() - self.start;
        let along = saturate(offset.dot(self.span) * self.per_square);
        (along, super::length(offset - self.span * along))
    }
}
