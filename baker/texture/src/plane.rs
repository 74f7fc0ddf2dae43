//! The two kinds of picture that encoding works on: floats to filter, and bytes to store.

/// One channel of a picture, in rows from the top.
#[derive(Debug, Clone, PartialEq)]
pub struct Plane {
    pub width: usize,
    pub height: usize,
    pub values: Vec<f32>,
}

/// What lies beyond the edge of a picture.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edge {
    /// The picture again.
    Wrap,
    /// Its reflection, under which filtering keeps a picture's mean.
    Mirror,
}

impl Edge {
    /// The texel that stands for `at` in a line of `length`.
    #[inline(always)]
    pub fn index(self, at: isize, length: usize) -> usize {
        match self {
            _ if (0..length as isize).contains(&at) => at as usize,
            Self::Wrap => at.rem_euclid(length as isize) as usize,
            Self::Mirror => {
                let folded = at.rem_euclid(2 * length as isize) as usize;
                folded.min(2 * length - 1 - folded)
            }
        }
    }
}

impl Plane {
    pub fn new([width, height]: [usize; 2], values: Vec<f32>) -> Self {
        assert_eq!(values.len(), width * height);
        Self { width, height, values }
    }

    pub fn filled(size: [usize; 2], value: f32) -> Self {
        Self::new(size, vec![value; size[0] * size[1]])
    }

    pub fn size(&self) -> [usize; 2] {
        [self.width, self.height]
    }

    #[inline(always)]
    pub fn row(&self, y: usize) -> &[f32] {
        &self.values[y * self.width..][..self.width]
    }

    /// The plane with its edge repeated `margin` times all round.
    pub fn padded(&self, margin: usize) -> Self {
        let size = self.size().map(|side| side + 2 * margin);
        let mut values = Vec::with_capacity(size[0] * size[1]);
        for y in 0..size[1] {
            let row = self.row(y.saturating_sub(margin).min(self.height - 1));
            values.extend(std::iter::repeat_n(row[0], margin));
            values.extend_from_slice(row);
            values.extend(std::iter::repeat_n(row[self.width - 1], margin));
        }
        Self::new(size, values)
    }
}

/// A picture of four 8-bit channels, the first in the lowest byte, in rows from the top.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Packed {
    pub width: usize,
    pub height: usize,
    pub texels: Vec<u32>,
}

impl Packed {
    pub fn row(&self, y: usize) -> &[u32] {
        &self.texels[y * self.width..][..self.width]
    }
}
