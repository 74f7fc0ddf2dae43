//! Mip chains for a level's images, filtered by what their texels mean.

use glam::Vec4;

use crate::color::{decode_srgb, encode_srgb};

/// What an image's channels hold.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Content {
    /// Linear numbers, such as normals or roughness.
    Data,
    /// sRGB, with an alpha that means nothing.
    Color,
    /// sRGB and opacity.
    Blended,
    /// sRGB, and an alpha that is tested against this byte.
    CutOut(u8),
}

/// Every level of an image, down to one texel. Colour is averaged in linear light, and weighted
/// by alpha where that is opacity, so that what is hidden leaves no fringe.
pub(super) fn chain(size: [u32; 2], top: Vec<[u8; 4]>, content: Content) -> Vec<Vec<[u8; 4]>> {
    /// Keeps the colour of a region that is wholly clear.
    const LEAST_WEIGHT: f32 = 1e-4;
    let fraction = |byte: u8| f32::from(byte) / 255.0;
    let byte = |value: f32| (value * 255.0).round() as u8;
    let is_data = content == Content::Data;
    let linear: Vec<_> = (0..=255).map(if is_data { fraction } else { decode_srgb }).collect();
    let has_alpha = matches!(content, Content::Blended | Content::CutOut(_));
    let weighted = |&[r, g, b, a]: &[u8; 4]| {
        let [r, g, b] = [r, g, b].map(|channel| linear[usize::from(channel)]);
        Vec4::new(r, g, b, 1.0) * if has_alpha { fraction(a).max(LEAST_WEIGHT) } else { 1.0 }
    };
    let mut texels: Vec<_> = top.iter().map(weighted).collect();
    let test = if let Content::CutOut(cutoff) = content { Some(cutoff) } else { None };
    let test = test.map(|cutoff| {
        let passing = top.iter().filter(|texel| texel[3] >= cutoff).count();
        (fraction(cutoff), passing as f32 / top.len() as f32)
    });
    let (mut size, mut levels) = (size.map(|side| side as usize), vec![top]);
    while texels.len() > 1 {
        (size, texels) = halve(size, &texels);
        let gain = test.map_or(1.0, |(cutoff, coverage)| alpha_gain(&texels, cutoff, coverage));
        let encode = |texel: &Vec4| {
            let color = (texel.truncate() / texel.w).to_array();
            let [r, g, b] = color.map(if is_data { byte } else { encode_srgb });
            [r, g, b, byte(texel.w * gain)]
        };
        levels.push(texels.iter().map(encode).collect());
    }
    levels
}

fn halve([width, height]: [usize; 2], texels: &[Vec4]) -> ([usize; 2], Vec<Vec4>) {
    let texel = |x: usize, y: usize| texels[y.min(height - 1) * width + x.min(width - 1)];
    let (across, down) = ((width / 2).max(1), (height / 2).max(1));
    let corners = (0..across * down).map(|index| (index % across * 2, index / across * 2));
    let mean =
        |(x, y)| (texel(x, y) + texel(x + 1, y) + texel(x, y + 1) + texel(x + 1, y + 1)) / 4.0;
    ([across, down], corners.map(mean).collect())
}

/// What to multiply a mip's alpha by, so that `coverage` of it still passes the test and leaves do
/// not vanish with distance. After Castaño, "Computing Alpha Mipmaps" (2010).
fn alpha_gain(texels: &[Vec4], cutoff: f32, coverage: f32) -> f32 {
    /// Lifts the last texel that must pass clear of rounding.
    const MARGIN: f32 = 1.5 / 255.0;
    let passing = ((coverage * texels.len() as f32).ceil() as usize).min(texels.len());
    let Some(last) = passing.checked_sub(1) else { return 1.0 };
    let mut alphas: Vec<_> = texels.iter().map(|texel| texel.w).collect();
    let faintest = *alphas.select_nth_unstable_by(last, |a, b| b.total_cmp(a)).1;
    // Texels that tie pass or fail together. They fail if the others come near enough without them.
    alphas.retain(|&alpha| alpha > faintest + MARGIN);
    let enough = 4 * alphas.len() >= 3 * passing;
    let faintest = if enough { alphas.into_iter().fold(1.0, f32::min) } else { faintest };
    ((cutoff + MARGIN) / faintest).max(1.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colour_is_averaged_in_linear_light_and_data_as_it_is() {
        let last = |content| chain([2, 1], vec![[0, 0, 0, 255], [255; 4]], content)[1][0];
        assert_eq!(
            (last(Content::Color), last(Content::Data)),
            ([188, 188, 188, 255], [128, 128, 128, 255])
        );
    }

    #[test]
    fn a_clear_texel_lends_no_colour_unless_alpha_is_ignored() {
        let last = |content| chain([2, 1], vec![[255, 0, 0, 0], [0, 255, 0, 255]], content)[1][0];
        assert_eq!(last(Content::Blended), [0, 255, 0, 128]);
        assert_eq!(last(Content::Color), [188, 188, 0, 255]);
    }

    #[test]
    fn scattered_leaves_keep_their_coverage_in_the_mips() {
        let leaf = |index| [0, 255, 0, if crate::geometry::hashed(index) < 0.2 { 255 } else { 0 }];
        let levels = chain([128; 2], (0..128 * 128).map(leaf).collect(), Content::CutOut(128));
        for level in &levels[..6] {
            let share =
                level.iter().filter(|texel| texel[3] >= 128).count() as f32 / level.len() as f32;
            assert!((0.15..0.4).contains(&share), "{share} of {}", level.len());
        }
    }
}
