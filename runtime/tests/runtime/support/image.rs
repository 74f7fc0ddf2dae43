//! A square picture that has been read back.

use glam::{Vec3, Vec4};

#[derive(Clone, PartialEq)]
pub struct Image {
    pub side: usize,
    pub pixels: Vec<Vec4>,
}

impl Image {
    pub fn from_halves(side: usize, halves: &[[u16; 4]]) -> Self {
        // Moving the bits into place leaves the exponent 112 too low.
        let rebias = f32::from_bits((127 + 112) << 23);
        let widen = |half: u16| {
            let (sign, rest) = (u32::from(half & 0x8000), u32::from(half & 0x7fff));
            assert!(rest < 0x7c00, "a pixel is infinite or NaN");
            f32::from_bits(sign << 16 | rest << 13) * rebias
        };
        Self { side, pixels: halves.iter().map(|pixel| pixel.map(widen).into()).collect() }
    }

    pub fn pixel(&self, column: usize, row: usize) -> Vec3 {
        self.pixels[row * self.side + column].truncate()
    }

    /// The colour at a point from -1 to 1, with Y up.
    pub fn at(&self, x: f32, y: f32) -> Vec3 {
        let [column, row] = [x, -y].map(|c| ((c + 1.0) / 2.0 * self.side as f32) as usize);
        self.pixel(column, row)
    }

    pub fn centre(&self) -> Vec3 {
        self.at(0.0, 0.0)
    }

    pub fn colors(&self) -> impl Iterator<Item = Vec3> + '_ {
        self.pixels.iter().map(|pixel| pixel.truncate())
    }

    pub fn mean(&self) -> Vec3 {
        self.colors().sum::<Vec3>() / self.pixels.len() as f32
    }

    /// The standard deviation of green.
    pub fn deviation(&self) -> f32 {
        let mean = self.mean().y;
        let squares = self.colors().map(|color| (color.y - mean).powi(2));
        (squares.sum::<f32>() / self.pixels.len() as f32).sqrt()
    }

    /// How many pixels differ from `other`'s by more than `tolerance`.
    pub fn differences(&self, other: &Self, tolerance: f32) -> usize {
        self.colors().zip(other.colors()).filter(|(a, b)| !a.abs_diff_eq(*b, tolerance)).count()
    }

    pub fn count(&self, color: Vec3) -> usize {
        self.colors().filter(|found| found.abs_diff_eq(color, 0.02)).count()
    }
}
