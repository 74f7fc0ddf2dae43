//! Textures that repeat: layers and base materials.

use grime_format::Texture;

use super::bc::{self, Codec};
use super::plane::Packed;
use super::{Edge, Encoded, Kernel, Plane, pack, png};

/// A repeating picture, by what its channels mean.
pub enum Tiling {
    /// Linear RGB and perceptual roughness.
    Color([Plane; 4]),
    /// Tangent-space vectors.
    Normal([Plane; 3]),
    /// One linear channel.
    Grey([Plane; 1]),
}

impl Tiling {
    /// Encodes the PNG at the picture's own size, and the KTX2 at the next multiple of 4.
    ///
    /// `supplied` marks a user's picture, whose seams are not grime's to check.
    pub fn encode(mut self, supplied: bool) -> Encoded {
        let (codec, full) = (self.codec(), self.pack());
        let png = || png::write(&[&full], 1, codec, supplied);
        let ktx2 = || {
            let size = [full.width, full.height].map(|side| side.next_multiple_of(4));
            let (mut levels, mut rest) = (Vec::new(), Vec::new());
            if size == [full.width, full.height] {
                levels = bc::compress(std::slice::from_ref(&full), codec);
            } else {
                self.filter(|plane| plane.resized(size, Kernel::Lanczos, Edge::Wrap));
                rest.push(self.pack());
            }
            for _ in 0..size[0].max(size[1]).ilog2() {
                self.filter(|plane| plane.halved(Kernel::Lanczos, Edge::Wrap));
                rest.push(self.pack());
            }
            levels.extend(bc::compress(&rest, codec));
            Texture::new(codec.format(), size.map(|side| side as u32), None, levels)
                .expect("sizes are limited when a texture is planned")
                .to_bytes()
        };
        let (ktx2, png) = rayon::join(ktx2, png);
        Encoded { png, ktx2 }
    }

    /// The PNG alone.
    pub fn png(&self) -> Vec<u8> {
        png::write(&[&self.pack()], 1, self.codec(), false)
    }

    fn codec(&self) -> Codec {
        match self {
            Self::Color(_) => Codec::Color,
            Self::Normal(_) => Codec::Pair,
            Self::Grey(_) => Codec::Single(0),
        }
    }

    fn pack(&self) -> Packed {
        match self {
            Self::Color(planes) => pack::color(planes.each_ref()),
            Self::Normal(planes) => pack::normal(planes.each_ref()),
            Self::Grey([plane]) => pack::grey(plane),
        }
    }

    fn filter(&mut self, filter: impl Fn(&Plane) -> Plane) {
        let planes: &mut [Plane] = match self {
            Self::Color(planes) => planes,
            Self::Normal(planes) => planes,
            Self::Grey(planes) => planes,
        };
        planes.iter_mut().for_each(|plane| *plane = filter(plane));
    }
}
