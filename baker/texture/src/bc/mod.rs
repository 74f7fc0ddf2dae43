//! Block compression to BC3, BC4 and BC5.

mod batch;
mod color;
mod ramp;
#[cfg(test)]
mod tests;

use grime_format::TextureFormat;

use super::plane::Packed;
use batch::{BLOCKS, Batch, Halves, each_texel};

/// Which channels are compressed, and how.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Codec {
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

    fn encode(self, batch: &Batch, [first, second]: &mut [Halves; 2]) {
        match self {
            Self::Color | Self::Cutout => {
                ramp::encode(batch, 24, first);
                color::encode(batch, self == Self::Cutout, second);
            }
            Self::Pair => {
                ramp::encode(batch, 0, first);
                ramp::encode(batch, 8, second);
            }
            Self::Single(channel) => ramp::encode(batch, 8 * channel, first),
        }
    }

    /// A block whose texels are all the same, which needs no fitting.
    fn flat(self, texel: u32) -> [[u32; 2]; 2] {
        match self {
            Self::Color | Self::Cutout => [ramp::flat(texel, 24), color::flat(texel)],
            Self::Pair => [ramp::flat(texel, 0), ramp::flat(texel, 8)],
            Self::Single(channel) => [ramp::flat(texel, 8 * channel), [0; 2]],
        }
    }
}

/// Compresses each picture into its blocks, in rows. A block over an edge repeats that edge.
///
/// Giving it a whole mip chain lets the small levels share a batch.
pub(crate) fn compress(pictures: &[Packed], codec: Codec) -> Vec<Vec<u8>> {
    let counts =
        || pictures.iter().map(|picture| picture.width.div_ceil(4) * picture.height.div_ceil(4));
    let mut compressor = Compressor {
        codec,
        batch: [[0; BLOCKS]; 16],
        waiting: Vec::with_capacity(BLOCKS),
        last_flat: (0, codec.flat(0)),
        outputs: counts().map(|count| vec![0; count * codec.format().block_bytes()]).collect(),
    };
    for (number, picture) in pictures.iter().enumerate() {
        compressor.add(number, picture);
    }
    compressor.flush();
    compressor.outputs
}

struct Compressor {
    codec: Codec,
    batch: Batch,
    /// The picture and the number of each block in `batch`.
    waiting: Vec<[usize; 2]>,
    /// Most of an atlas is empty, where one flat block is like the last.
    last_flat: (u32, [[u32; 2]; 2]),
    outputs: Vec<Vec<u8>>,
}

impl Compressor {
    fn add(&mut self, number: usize, picture: &Packed) {
        let (across, mask) = (picture.width.div_ceil(4), self.codec.mask());
        for down in 0..picture.height.div_ceil(4) {
            let rows = [0, 1, 2, 3].map(|y| picture.row((4 * down + y).min(picture.height - 1)));
            for column in 0..across {
                let run = |row: &[u32]| match row.as_chunks().0.get(column) {
                    Some(&run) => run,
                    None => [0, 1, 2, 3].map(|x| row[(4 * column + x).min(row.len() - 1)]),
                };
                let texels = [run(rows[0]), run(rows[1]), run(rows[2]), run(rows[3])];
                self.add_block([number, down * across + column], texels, mask);
            }
        }
    }

    #[inline(always)]
    fn add_block(&mut self, place: [usize; 2], texels: [[u32; 4]; 4], mask: u32) {
        let first = texels[0][0];
        let same = |row: [u32; 4]| {
            (row[0] ^ first | row[1] ^ first | row[2] ^ first | row[3] ^ first) & mask == 0
        };
        if same(texels[0]) && same(texels[3]) && same(texels[1]) && same(texels[2]) {
            if self.last_flat.0 != first {
                self.last_flat = (first, self.codec.flat(first));
            }
            return self.store(place, self.last_flat.1);
        }
        let lane = self.waiting.len() % BLOCKS;
        each_texel!(at => self.batch[at][lane] = texels[at / 4][at % 4]);
        self.waiting.push(place);
        if self.waiting.len() == BLOCKS {
            self.flush();
        }
    }

    fn flush(&mut self) {
        let mut halves = [[[0; BLOCKS]; 2]; 2];
        self.codec.encode(&self.batch, &mut halves);
        let [[a, b], [c, d]] = &halves;
        for lane in 0..self.waiting.len() {
            self.store(self.waiting[lane], [[a[lane], b[lane]], [c[lane], d[lane]]]);
        }
        self.waiting.clear();
    }

    #[inline(always)]
    fn store(&mut self, [picture, block]: [usize; 2], halves: [[u32; 2]; 2]) {
        let output = &mut self.outputs[picture];
        match self.codec {
            Codec::Single(_) => output.as_chunks_mut::<8>().0[block] = bytemuck::cast(halves[0]),
            _ => output.as_chunks_mut::<16>().0[block] = bytemuck::cast(halves),
        }
    }
}
