//! Runs a formula for one texel over an area, several texels at a time.

use glam::{Vec2, vec2};

use super::length;
use grime_core::math::{round_to_i32, saturate};

/// Texels in a [`Block`].
pub(crate) const LANES: usize = 16;
pub type Lanes = [f32; LANES];

/// A formula for one texel, written `shade!(|p, some, fields| value)`.
///
/// `p` is the [`Texel`]. Each further name is a [`Field`](crate::Field) in scope, and within the
/// formula stands for its value at that texel. Keep to arithmetic, `if` and inlined functions, and
/// the formula is vectorised.
#[macro_export]
macro_rules! shade {
    (|$texel:pat_param $(, $field:ident)*| $formula:expr) => {
        $crate::shader(
            #[inline(always)]
            |block: $crate::Block| {
                $(let $field = $field.lanes(block);)*
                $crate::each_lane(
                    #[inline(always)]
                    |lane| {
                        let $texel = block.texel(lane);
                        $(let $field = $field[lane];)*
                        $formula
                    },
                )
            },
        )
    };
}

/// For [`shade!`]: a closure may only carry an attribute where it is an argument.
#[inline(always)]
pub fn shader<T, F: Fn(Block) -> T>(formula: F) -> F {
    formula
}

/// What a formula can yield.
pub trait Value {
    /// A block of values, laid out for vector instructions.
    type Block;
    const ZEROS: Self::Block;
    fn store(self, block: &mut Self::Block, lane: usize);

    /// Copies a block. A large one does so in parts, which spares a call to `memcpy`.
    #[inline(always)]
    fn copy(from: Self::Block, to: &mut Self::Block) {
        *to = from;
    }
}

impl Value for f32 {
    type Block = Lanes;
    const ZEROS: Lanes = [0.0; LANES];

    #[inline(always)]
    fn store(self, block: &mut Lanes, lane: usize) {
        block[lane] = self;
    }
}

/// For [`shade!`]: the loop that the compiler vectorises.
#[inline(always)]
pub fn each_lane<T: Value>(formula: impl Fn(usize) -> T) -> T::Block {
    let mut block = T::ZEROS;
    for lane in 0..LANES {
        formula(lane).store(&mut block, lane);
    }
    block
}

/// The texel being painted.
#[derive(Debug, Clone, Copy)]
pub struct Texel {
    pub x: f32,
    pub y: f32,
    texels_per_unit: f32,
}

impl Texel {
    #[inline(always)]
    pub fn at(self) -> Vec2 {
        vec2(self.x, self.y)
    }

    #[inline(always)]
    pub fn distance(self, to: Vec2) -> f32 {
        length(self.at() - to)
    }

    /// Distance from the middle of the canvas.
    #[inline(always)]
    pub fn radius(self) -> f32 {
        length(self.at())
    }

    /// How much of the texel a shape covers, given its depth here.
    #[inline(always)]
    pub fn inside(self, depth: f32) -> f32 {
        saturate(depth * self.texels_per_unit + 0.5)
    }

    /// How much of the texel a line covers, `offset` from its middle. Hairlines fade, not break.
    #[inline(always)]
    pub fn on_line(self, offset: f32, radius: f32) -> f32 {
        super::positive(self.inside(radius - offset) - self.inside(-radius - offset))
    }

    /// Nearly 0 over most of the canvas, rising steeply to 1 at its edge. Taken from a noisy
    /// depth, it turns an outline back before the edge and leaves it ragged.
    #[inline(always)]
    pub fn edge_falloff(self) -> f32 {
        let (x2, y2) = (self.x * self.x, self.y * self.y);
        let sum = x2 * x2 + y2 * y2 + 0.8 * x2 * y2;
        sum * sum * sum
    }
}

/// A run of texels in one row. It may overhang the row's end.
#[derive(Debug, Clone, Copy)]
pub struct Block {
    /// Of the first texel, in a plane.
    pub(crate) index: usize,
    first: Texel,
    step: f32,
    /// Texels from the first to the row's end.
    remaining: i32,
}

impl Block {
    #[inline(always)]
    pub fn texel(self, lane: usize) -> Texel {
        Texel { x: self.first.x + lane as i32 as f32 * self.step, ..self.first }
    }

    /// The block so many blocks further along the row.
    #[inline(always)]
    pub(crate) fn onward(self, blocks: usize) -> Self {
        let texels = blocks.wrapping_mul(LANES);
        let (index, remaining) =
            (self.index.wrapping_add(texels), self.remaining.wrapping_sub(texels as i32));
        Self { index, first: self.texel(texels), remaining, ..self }
    }

    /// False where the block overhangs.
    #[inline(always)]
    pub(crate) fn holds(self, lane: usize) -> bool {
        (lane as i32) < self.remaining
    }
}

/// The part of the canvas near a line segment. A formula is run on at least this part, so it must
/// yield nothing outside it.
#[derive(Debug, Clone, Copy)]
pub struct Area {
    from: Vec2,
    to: Vec2,
    reach: f32,
}

impl Area {
    pub const ALL: Self = Self::around(Vec2::ZERO, 2.0);

    pub const fn around(centre: Vec2, reach: f32) -> Self {
        Self { from: centre, to: centre, reach }
    }

    pub fn along(a: Vec2, b: Vec2, reach: f32) -> Self {
        let (from, to) = if a.y <= b.y { (a, b) } else { (b, a) };
        Self { from, to, reach }
    }

    /// Visits the blocks that cover the area on a `size`² canvas, in reading order.
    #[inline(always)]
    pub(crate) fn visit(self, size: usize, mut each: impl FnMut(Block)) {
        self.visit_rows(
            size,
            #[inline(always)]
            |first, blocks| {
                for block in 0..blocks {
                    each(first.onward(block));
                }
            },
        );
    }

    /// Visits each row's first block, with the number of blocks that the row needs.
    #[inline(always)]
    pub(crate) fn visit_rows(self, size: usize, mut each: impl FnMut(Block, usize)) {
        let texels_per_unit = size as f32 * 0.5;
        let step = 1.0 / texels_per_unit;
        let texel = |at: f32| round_to_i32(saturate(at * 0.5 + 0.5) * size as f32);
        let centre = |texel: i32| (texel as f32 + 0.5) * step - 1.0;
        let (reach, span) = (self.reach + step, self.to - self.from);
        let per_height = 1.0 / span.y.max(1e-6);
        let x_at = |y: f32| self.from.x + span.x * saturate((y - self.from.y) * per_height);
        for row in texel(self.from.y - reach)..texel(self.to.y + reach) {
            let y = centre(row);
            let (a, b) = (x_at(y - reach), x_at(y + reach));
            let (left, right) = if a < b { (a, b) } else { (b, a) };
            let (column, end) = (texel(left - reach), texel(right + reach));
            let first = Block {
                index: (row as usize).wrapping_mul(size).wrapping_add(column as usize),
                first: Texel { x: centre(column), y, texels_per_unit },
                step,
                remaining: (size as i32).wrapping_sub(column),
            };
            each(first, (end.wrapping_sub(column).max(0) as usize).div_ceil(LANES));
        }
    }
}

/// Writes a formula's values for a run of blocks.
pub(crate) type RowFormula<'a, B> = &'a dyn Fn(Block, &mut [B]);

/// The only code that is compiled for every formula. There are hundreds, so it keeps the build
/// short by leaving out AVX-512, which gains little on blocks this narrow.
#[multiversion::multiversion(targets("x86_64+avx2"))]
pub(crate) fn run<T: Value>(
    formula: &impl Fn(Block) -> T::Block,
    first: Block,
    out: &mut [T::Block],
) {
    for (block, out) in out.iter_mut().enumerate() {
        T::copy(formula(first.onward(block)), out);
    }
}
