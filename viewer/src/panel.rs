//! The text in the picture's corner: the legend of a debug view.

use font8x8::legacy::BASIC_LEGACY;

use crate::color::encode_srgb;

const GLYPH: usize = 8;
const LEADING: usize = 12;
const MARGIN: usize = 6;
const INK: [u8; 3] = [226, 226, 220];
/// Premultiplied.
const BACKGROUND: [u8; 4] = [6, 7, 10, 200];

/// A line of text, with a square of colour before it.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Line {
    pub text: String,
    /// sRGB.
    pub swatch: [u8; 3],
}

impl Line {
    /// `color` is linear.
    pub fn swatch(color: [f32; 3], text: impl std::fmt::Display) -> Self {
        Self { swatch: color.map(encode_srgb), text: format!("  {text}") }
    }
}

/// The panel's texture.
pub(crate) struct Panel;

impl Panel {
    pub const SIZE: [u32; 2] = [416, 704];
    /// The most letters in a line.
    const COLUMNS: usize = (Self::SIZE[0] as usize - 2 * MARGIN) / GLYPH;

    /// Premultiplied sRGB texels. What does not fit is cut off, and letters outside ASCII become `?`.
    pub fn draw(lines: &[Line]) -> Vec<u8> {
        let [width, height] = Self::SIZE.map(|side| side as usize);
        let mut texels = vec![[0; 4]; width * height];
        let lines = &lines[..lines.len().min((height - 2 * MARGIN) / LEADING)];
        if let Some(longest) =
            lines.iter().map(|line| line.text.chars().count().min(Self::COLUMNS)).max()
        {
            let rows = texels.chunks_mut(width).take(lines.len() * LEADING + 2 * MARGIN);
            rows.for_each(|row| row[..longest * GLYPH + 2 * MARGIN].fill(BACKGROUND));
        }
        for (row, line) in lines.iter().enumerate() {
            let mut stamp = |column: usize, glyph: [u8; GLYPH], [r, g, b]: [u8; 3]| {
                let corner = (MARGIN + row * LEADING + (LEADING - GLYPH) / 2) * width
                    + MARGIN
                    + column * GLYPH;
                let set =
                    (0..GLYPH * GLYPH).filter(|bit| glyph[bit / GLYPH] >> (bit % GLYPH) & 1 == 1);
                set.for_each(|bit| {
                    texels[corner + bit / GLYPH * width + bit % GLYPH] = [r, g, b, 255]
                });
            };
            for (column, letter) in line.text.chars().take(Self::COLUMNS).enumerate() {
                stamp(
                    column,
                    *BASIC_LEGACY.get(letter as usize).unwrap_or(&BASIC_LEGACY[b'?' as usize]),
                    INK,
                );
            }
            stamp(0, [u8::MAX; GLYPH], line.swatch);
        }
        texels.into_flattened()
    }
}
