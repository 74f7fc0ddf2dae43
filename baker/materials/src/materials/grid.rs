//! Factory-made pieces in true rows, which a formula can find from a texel's place alone.

use crate::kit::*;

/// Equal pieces in level rows.
#[derive(Clone, Copy)]
pub(super) struct Grid {
    /// Metres along a side of the canvas.
    pub metres: f32,
    /// Pieces across and down it. Staggered rows must be even in number.
    pub count: [f32; 2],
    /// The share of a piece that every second row is moved along by.
    pub stagger: f32,
}

/// Where a texel lies on its piece. Pieces reach to the middle of their joints.
#[derive(Clone, Copy)]
pub(super) struct GridPlace {
    /// Metres right of the piece's centre, and below it.
    pub at: [f32; 2],
    pub half_size: [f32; 2],
    /// For [`CellHash`].
    pub id: f32,
}

impl Grid {
    /// The shift that keeps every joint in line, as [`MaterialRecipe::period`](super::MaterialRecipe).
    pub const fn period(self) -> Option<[f32; 2]> {
        let rows = if self.stagger == 0.0 { 1.0 } else { 2.0 };
        Some([1.0 / self.count[0], rows / self.count[1]])
    }

    /// `salt`, from [`salt`], varies the ids.
    #[inline(always)]
    pub fn place(self, [x, y]: [f32; 2], salt: f32) -> GridPlace {
        let size = [self.metres / self.count[0], self.metres / self.count[1]];
        // No joint lies along the picture's edge, where a filter that clamps would show it.
        let down = y * (1.0 / size[1]) + 0.5;
        let odd = 2.0 * fraction(down.floor() * 0.5);
        let across = x * (1.0 / size[0]) + 0.25 + odd * self.stagger;
        let wrapped = |at: f32, count: f32| at.floor() - if at < count { 0.0 } else { count };
        GridPlace {
            at: [(fraction(across) - 0.5) * size[0], (fraction(down) - 0.5) * size[1]],
            half_size: [size[0] * 0.5, size[1] * 0.5],
            id: salt + wrapped(down, self.count[1]) * 64.0 + wrapped(across, self.count[0]),
        }
    }
}

impl GridPlace {
    /// Metres inside the nearer end, and inside the nearer of the top and bottom.
    #[inline(always)]
    pub fn insets(self) -> [f32; 2] {
        [self.half_size[0] - self.at[0].abs(), self.half_size[1] - self.at[1].abs()]
    }

    /// Metres inside a piece that has joints `joint` wide round it, and corners of `radius`.
    #[inline(always)]
    pub fn depth(self, joint: f32, radius: f32) -> f32 {
        let [across, down] = self.insets();
        let (across, down) = (across - joint * 0.5, down - joint * 0.5);
        let beyond = vec2(positive(radius - across), positive(radius - down));
        max(min(across, down), radius) - length(beyond)
    }
}

/// A whole number from the canvas's seed, small enough to add exactly to an id.
pub(super) fn salt(canvas: TilingCanvas) -> f32 {
    (canvas.seed.named("pieces").bits() >> 10) as f32
}
