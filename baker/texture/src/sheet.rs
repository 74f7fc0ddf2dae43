//! The decal atlas: a PNG sheet of slots, and a KTX2 array with a layer and a mip chain for each.

use grime_format::Texture;
use rayon::prelude::*;

use super::bc::{self, Codec};
use super::coverage::{Coverage, chain};
use super::plane::Packed;
use super::{Encoded, Kernel, Plane, pack, png};

/// Roughness rides in the channel that normals leave free.
const ROUGHNESS: u32 = 3;
/// For colour, normal and roughness.
const CODECS: [Codec; 3] = [Codec::Cutout, Codec::Pair, Codec::Single(ROUGHNESS)];

/// The content of one slot, without its gutter.
pub struct SlotArt {
    /// Linear RGB, not multiplied by alpha.
    pub color: [Plane; 3],
    pub alpha: Plane,
    /// Tangent-space unit vectors.
    pub normal: [Plane; 3],
    /// Perceptual roughness.
    pub roughness: Plane,
}

/// A slot that is ready for its place in the files.
pub struct Slot {
    color: Packed,
    surface: Packed,
    /// For each of [`CODECS`], the blocks of each mip.
    blocks: [Vec<Vec<u8>>; 3],
}

impl Slot {
    /// Does all the work on one slot while it is in the cache.
    pub fn new(art: SlotArt, gutter: usize) -> Self {
        let alpha = art.alpha.padded(gutter);
        let coverage = Coverage::new(&alpha);
        let color = art.color.map(|plane| coverage.spread(&plane));
        // Alpha is not divided by anything, so it can have the sharper filter.
        let alpha = chain(alpha, Kernel::Lanczos);
        let mut colors: Vec<_> = (0..alpha.len())
            .map(|mip| pack::color([&color[0][mip], &color[1][mip], &color[2][mip], &alpha[mip]]))
            .collect();
        drop((color, alpha));

        let normal = art.normal.map(|plane| coverage.weighted(&plane));
        let roughness = coverage.spread(&art.roughness);
        let surface = |(mip, roughness): (usize, &Plane)| {
            let mut packed = pack::normal(normal.each_ref().map(|levels| &levels[mip]));
            pack::set_channel(&mut packed, ROUGHNESS, roughness);
            packed
        };
        let mut surfaces: Vec<_> = roughness.iter().enumerate().map(surface).collect();

        extend_edges(&mut colors[0], gutter);
        extend_edges(&mut surfaces[0], gutter);
        let blocks = CODECS.map(|codec| {
            bc::compress(if codec == Codec::Cutout { &colors } else { &surfaces }, codec)
        });
        Self { color: colors.swap_remove(0), surface: surfaces.swap_remove(0), blocks }
    }
}

/// Makes the gutter an exact copy of the content's edge, which spreading does not.
fn extend_edges(picture: &mut Packed, gutter: usize) {
    let Packed { width, height, .. } = *picture;
    for row in picture.texels.chunks_exact_mut(width) {
        let (first, last) = (row[gutter], row[width - 1 - gutter]);
        row[..gutter].fill(first);
        row[width - gutter..].fill(last);
    }
    for y in (0..gutter).chain(height - gutter..height) {
        let source = y.clamp(gutter, height - 1 - gutter) * width;
        picture.texels.copy_within(source..source + width, y * width);
    }
}

/// The colour, normal and roughness files of a square sheet.
pub fn encode(slots: &[Slot]) -> Vec<Encoded> {
    let files = |(map, codec): (usize, Codec)| {
        let pictures: Vec<_> =
            slots.iter().map(|slot| if map == 0 { &slot.color } else { &slot.surface }).collect();
        let level = |mip: usize| {
            slots.iter().map(|slot| &slot.blocks[map][mip][..]).collect::<Vec<_>>().concat()
        };
        let levels = (0..slots[0].blocks[map].len()).map(level).collect();
        let (size, layers) = ([pictures[0].width as u32; 2], slots.len() as u32);
        let ktx2 = Texture::new(codec.format(), size, Some(layers), levels)
            .expect("sizes are limited when a texture is planned")
            .to_bytes();
        Encoded { png: png::write(&pictures, slots.len().isqrt(), codec, false), ktx2 }
    };
    CODECS.into_par_iter().enumerate().map(files).collect()
}

/// The colour PNG alone, of a sheet whose slots give their colour and alpha.
pub fn color_png(
    grid: usize,
    gutter: usize,
    slot: impl Fn(usize) -> ([Plane; 3], Plane) + Sync,
) -> Vec<u8> {
    let packed = |number| {
        let (color, alpha) = slot(number);
        let alpha = alpha.padded(gutter);
        let coverage = Coverage::new(&alpha);
        let [r, g, b] = color.map(|plane| coverage.spread(&plane).swap_remove(0));
        let mut picture = pack::color([&r, &g, &b, &alpha]);
        extend_edges(&mut picture, gutter);
        picture
    };
    let pictures: Vec<_> = (0..grid * grid).into_par_iter().map(packed).collect();
    png::write(&pictures.iter().collect::<Vec<_>>(), grid, Codec::Cutout, false)
}
