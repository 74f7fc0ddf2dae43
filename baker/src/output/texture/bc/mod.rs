//! Block compression to BC3, BC4 and BC5, eight blocks at a time.

mod color;
mod lanes;
mod ramp;

use grime_format::TextureFormat;

use super::plane::Packed;
use lanes::LANES;

/// For each of the 16 places in a block, that texel of every block in the batch.
type Batch = [[u32; LANES]; 16];
/// Eight bytes of each block in a batch.
type Halves = [u64; LANES];

/// Which channels are compressed, and how.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Codec {
    /// Colour, and a fourth channel that has nothing to do with it.
    Color,
    /// Colour that matters only as far as its alpha covers.
    Cutout,
    /// The first two channels.
    Pair,
    /// This channel.
    Single(u32),
}

impl Codec {
    pub fn format(self) -> TextureFormat {
        match self {
            Self::Color | Self::Cutout => TextureFormat::Bc3Srgb,
            Self::Pair => TextureFormat::Bc5,
            Self::Single(_) => TextureFormat::Bc4,
        }
    }

    /// The bits of a texel that it stores.
    fn mask(self) -> u32 {
        match self {
            Self::Color | Self::Cutout => u32::MAX,
            Self::Pair => 0xffff,
            Self::Single(channel) => 0xff << (8 * channel),
        }
    }

    fn encode(self, batch: &Batch) -> [Halves; 2] {
        match self {
            Self::Color | Self::Cutout => {
                [ramp::encode(batch, 3), color::encode(batch, self == Self::Cutout)]
            }
            Self::Pair => [ramp::encode(batch, 0), ramp::encode(batch, 1)],
            Self::Single(channel) => [ramp::encode(batch, channel), [0; LANES]],
        }
    }
}

/// The picture's blocks, in rows. Blocks that hang over its edge repeat the edge.
pub(super) fn compress(picture: &Packed, codec: Codec) -> Vec<u8> {
    let (across, block_bytes) = (picture.width.div_ceil(4), codec.format().block_bytes());
    let mut bytes = vec![0; across * picture.height.div_ceil(4) * block_bytes];
    let mut batch = [[0; LANES]; 16];
    // Most of an atlas is empty, where one batch of flat blocks is the same as the last.
    let mut last_flat: Option<([u32; LANES], [Halves; 2])> = None;
    for (row, out) in bytes.chunks_exact_mut(across * block_bytes).enumerate() {
        for (number, out) in out.chunks_mut(LANES * block_bytes).enumerate() {
            gather(picture, [number * LANES * 4, row * 4], codec.mask(), &mut batch);
            let flat = batch.iter().all(|texels| *texels == batch[0]);
            let halves = match last_flat {
                Some((texels, halves)) if flat && texels == batch[0] => halves,
                _ if flat => last_flat.insert((batch[0], codec.encode(&batch))).1,
                _ => codec.encode(&batch),
            };
            for (lane, block) in out.chunks_exact_mut(block_bytes).enumerate() {
                for (out, half) in block.as_chunks_mut::<8>().0.iter_mut().zip(&halves) {
                    *out = half[lane].to_le_bytes();
                }
            }
        }
    }
    bytes
}

#[multiversion::multiversion(targets("x86_64+avx2"))]
fn gather(picture: &Packed, corner: [usize; 2], mask: u32, batch: &mut Batch) {
    let mut padded = [0; 4 * LANES];
    for (y, places) in batch.as_chunks_mut::<4>().0.iter_mut().enumerate() {
        let row = &picture.row((corner[1] + y).min(picture.height - 1))[corner[0]..];
        let run = row.first_chunk().unwrap_or_else(|| {
            padded.fill(row[row.len() - 1]);
            padded[..row.len()].copy_from_slice(row);
            &padded
        });
        for at in 0..4 * LANES {
            places[at / LANES][at % LANES] = run[at % LANES * 4 + at / LANES] & mask;
        }
    }
}
