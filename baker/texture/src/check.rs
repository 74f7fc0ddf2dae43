//! What `grime verify` checks in the PNG files.

use std::io::Cursor;

use grime_format::{Atlas, Texture};

use super::png::SUPPLIED;

/// How many times greater the step across the wrap may be than the greatest inside.
const SEAM_RATIO: f32 = 1.2;
/// Over the root of a line's length, this is added to the ratio: short lines differ by chance.
const SEAM_CHANCE: f32 = 3.0;
/// In 8-bit steps: a seam that is fainter than this cannot be seen.
const SEAM_FLOOR: f32 = 1.0;

struct DecodedPng {
    size: [usize; 2],
    channels: usize,
    bytes: Vec<u8>,
    supplied: bool,
}

impl DecodedPng {
    fn read(file: &[u8]) -> Result<Self, String> {
        let unreadable = |error| format!("it is not a readable PNG: {error}");
        let mut reader = png::Decoder::new(Cursor::new(file)).read_info().map_err(unreadable)?;
        let info = reader.info();
        if info.bit_depth != png::BitDepth::Eight
            || info.width.max(info.height) > Texture::MAX_SIZE / 2
        {
            return Err("it has a size or bit depth that grime does not write".into());
        }
        let (size, channels) =
            ([info.width as usize, info.height as usize], info.color_type.samples());
        let mut texts = info.uncompressed_latin1_text.iter();
        let supplied = texts.any(|chunk| (&*chunk.keyword, &*chunk.text) == SUPPLIED);
        let mut bytes = vec![0; size[0] * size[1] * channels];
        reader.next_frame(&mut bytes).map_err(unreadable)?;
        Ok(Self { size, channels, bytes, supplied })
    }

    fn texel(&self, [x, y]: [usize; 2]) -> &[u8] {
        &self.bytes[(y * self.size[0] + x) * self.channels..][..self.channels]
    }

    /// The mean difference between each line of texels along `axis` and the next, wrapping.
    fn steps(&self, axis: usize) -> Vec<f32> {
        let mut sums = vec![0u32; self.size[axis]];
        for here in (0..self.size[1]).flat_map(|y| (0..self.size[0]).map(move |x| [x, y])) {
            let mut next = here;
            next[axis] = (here[axis] + 1) % self.size[axis];
            let pairs = self.texel(here).iter().zip(self.texel(next));
            sums[here[axis]] += pairs.map(|(a, b)| u32::from(a.abs_diff(*b))).sum::<u32>();
        }
        let count = (self.size[1 - axis] * self.channels) as f32;
        sums.into_iter().map(|sum| sum as f32 / count).collect()
    }
}

/// Checks that a generated texture steps no more across its wrap than it does inside.
///
/// A user's own picture passes: whether it tiles is the user's choice.
pub fn seams(png: &[u8]) -> Result<(), String> {
    let picture = DecodedPng::read(png)?;
    if picture.supplied {
        return Ok(());
    }
    for (axis, edges) in ["left and right", "top and bottom"].into_iter().enumerate() {
        let mut steps = picture.steps(axis);
        let wrap = steps.pop().unwrap_or(0.0);
        let inside = steps.into_iter().fold(0.0, f32::max);
        let ratio = SEAM_RATIO + SEAM_CHANCE / (picture.size[1 - axis] as f32).sqrt();
        if wrap > inside * ratio + SEAM_FLOOR {
            return Err(format!(
                "it has a seam: its {edges} edges differ by {wrap:.1}, \
                 and neighbours inside it by at most {inside:.1}"
            ));
        }
    }
    Ok(())
}

/// Checks that a sheet has the atlas's size, and that every gutter repeats its slot's edge.
pub fn gutters(png: &[u8], atlas: &Atlas) -> Result<(), String> {
    let picture = DecodedPng::read(png)?;
    let (tile, gutter) = (atlas.tile_size as usize, atlas.gutter as usize);
    let side = tile.saturating_mul(atlas.grid_size as usize);
    if picture.size != [side; 2] || gutter >= tile / 2 {
        let [width, height] = picture.size;
        return Err(format!("it is {width}×{height}, and its rooms expect {side}×{side}"));
    }
    let content: Vec<_> =
        (0..side).map(|at| at - at % tile + (at % tile).clamp(gutter, tile - 1 - gutter)).collect();
    let stray = (0..side).flat_map(|y| (0..side).map(move |x| [x, y])).find(|&here| {
        let source = here.map(|at| content[at]);
        source != here && picture.texel(here) != picture.texel(source)
    });
    stray.map_or(Ok(()), |[x, y]| {
        Err(format!("the gutter of slot [{}, {}] does not repeat its edge", x / tile, y / tile))
    })
}

#[cfg(test)]
mod tests {
    use super::super::{Plane, Tiling, sheet};
    use super::*;

    #[test]
    fn a_ramp_has_a_seam_unless_a_user_supplied_it() {
        let png = |value: fn(usize) -> usize, supplied| {
            let values = (0..64 * 64).map(|at| value(at) as f32 / 64.0).collect();
            Tiling::Grey([Plane::new([64; 2], values)]).encode(supplied).png
        };
        assert!(seams(&png(|at| at % 64, false)).unwrap_err().contains("left and right"));
        assert!(seams(&png(|at| at / 64, false)).unwrap_err().contains("top and bottom"));
        assert_eq!(seams(&png(|at| at % 64, true)), Ok(()));
        assert_eq!(seams(&png(|at| (at % 64).abs_diff(32), false)), Ok(()));
    }

    #[test]
    fn a_gutter_must_repeat_the_edge() {
        let ramp = || Plane::new([12; 2], (0..144).map(|at| at as f32 / 144.0).collect());
        let png = sheet::color_png(2, 2, |_| ([(); 3].map(|()| ramp()), ramp()));
        let mut atlas = Atlas::default();
        (atlas.grid_size, atlas.tile_size, atlas.gutter) = (2, 16, 2);
        assert_eq!(gutters(&png, &atlas), Ok(()));
        atlas.gutter = 3;
        assert!(gutters(&png, &atlas).unwrap_err().contains("slot [0, 0]"));
    }
}
