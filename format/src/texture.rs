//! Block-compressed textures in KTX 2.0 files, and their decoding for adapters without BC.

use std::borrow::Cow;

use ktx2::{Header, LevelIndex, SupercompressionScheme, dfd};

use crate::error::ensure;
use crate::{Error, zlib};

const PART: &str = "the texture";
/// One key and value, each ended by a zero.
const WRITER: &[u8] = b"KTXwriter\0grime\0";

/// How a texture's 4×4 blocks are stored.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TextureFormat {
    /// sRGB colour and linear alpha.
    Bc3Srgb,
    /// One linear channel.
    Bc4,
    /// Two linear channels.
    Bc5,
}

impl TextureFormat {
    const ALL: [Self; 3] = [Self::Bc3Srgb, Self::Bc4, Self::Bc5];

    /// Bytes in one 4×4 block.
    pub fn block_bytes(self) -> usize {
        if self == Self::Bc4 { 8 } else { 16 }
    }

    /// Bytes in one decoded texel.
    pub fn channels(self) -> usize {
        match self {
            Self::Bc3Srgb => 4,
            Self::Bc4 => 1,
            Self::Bc5 => 2,
        }
    }

    fn vulkan(self) -> ktx2::Format {
        match self {
            Self::Bc3Srgb => ktx2::Format::BC3_SRGB_BLOCK,
            Self::Bc4 => ktx2::Format::BC4_UNORM_BLOCK,
            Self::Bc5 => ktx2::Format::BC5_UNORM_BLOCK,
        }
    }

    fn decode_block(self, block: &[u8], texels: &mut [u8]) {
        let pitch = 4 * self.channels();
        match self {
            Self::Bc3Srgb => bcdec_rs::bc3(block, texels, pitch),
            Self::Bc4 => bcdec_rs::bc4(block, texels, pitch, false),
            Self::Bc5 => bcdec_rs::bc5(block, texels, pitch, false),
        }
    }
}

/// A 2D texture or texture array with its mip chain. Rows run from the top down.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Texture {
    format: TextureFormat,
    size: [u32; 2],
    array_layers: Option<u32>,
    levels: Vec<Vec<u8>>,
}

impl Texture {
    /// The most texels along a side.
    pub const MAX_SIZE: u32 = 16_384;
    /// The most layers in an array.
    const MAX_LAYERS: u32 = 256;

    /// Makes a texture from its mip levels, largest first, each holding its layers end to end.
    ///
    /// `size` must be a multiple of 4 both ways. `array_layers` is `None` for a plain 2D texture.
    pub fn new(
        format: TextureFormat,
        size: [u32; 2],
        array_layers: Option<u32>,
        levels: Vec<Vec<u8>>,
    ) -> Result<Self, Error> {
        let mut texture = Self { format, size, array_layers, levels: Vec::new() };
        texture.check(&levels.iter().map(Vec::len).collect::<Vec<_>>())?;
        texture.levels = levels;
        Ok(texture)
    }

    fn check(&self, lengths: &[usize]) -> Result<(), Error> {
        let usable = |side: &u32| (4..=Self::MAX_SIZE).contains(side) && side.is_multiple_of(4);
        ensure(self.size.iter().all(usable), PART, "a side is not a multiple of 4 up to 16384")?;
        ensure(
            (1..=Self::MAX_LAYERS).contains(&self.layers()),
            PART,
            "it has not 1 to 256 layers",
        )?;
        let full_chain = self.size[0].max(self.size[1]).ilog2() as usize + 1;
        ensure((1..=full_chain).contains(&lengths.len()), PART, "it has no mips, or too many")?;
        let fits = |(level, &length): (u32, &usize)| {
            self.layer_bytes(level).checked_mul(self.layers() as usize) == Some(length)
        };
        ensure((0..).zip(lengths).all(fits), PART, "a mip's length does not fit its size")
    }

    /// How the blocks are stored.
    pub fn format(&self) -> TextureFormat {
        self.format
    }

    /// Width and height of a mip level, in texels; level 0 is the largest.
    pub fn size(&self, level: u32) -> [u32; 2] {
        self.size.map(|side| side.checked_shr(level).unwrap_or(0).max(1))
    }

    /// How many layers there are; 1 for a plain 2D texture.
    pub fn layers(&self) -> u32 {
        self.array_layers.unwrap_or(1)
    }

    /// How many mip levels there are.
    pub fn levels(&self) -> u32 {
        self.levels.len() as u32
    }

    fn layer_bytes(&self, level: u32) -> usize {
        let [across, down] = self.size(level).map(|side| side.div_ceil(4) as usize);
        across * down * self.format.block_bytes()
    }

    /// The blocks of one layer at one level, in rows.
    ///
    /// # Panics
    /// If the texture has no such level or layer.
    pub fn blocks(&self, level: u32, layer: u32) -> &[u8] {
        let length = self.layer_bytes(level);
        &self.levels[level as usize][layer as usize * length..][..length]
    }

    /// The texels of one layer at one level, each of [`TextureFormat::channels`] bytes.
    ///
    /// # Panics
    /// If the texture has no such level or layer.
    pub fn decode(&self, level: u32, layer: u32) -> Vec<u8> {
        let [width, height] = self.size(level).map(|side| side as usize);
        let (channels, across) = (self.format.channels(), width.div_ceil(4));
        let mut texels = vec![0; width * height * channels];
        let mut decoded = [0; 64];
        let blocks = self.blocks(level, layer).chunks_exact(self.format.block_bytes());
        for (number, block) in blocks.enumerate() {
            self.format.decode_block(block, &mut decoded);
            let (left, top) = (number % across * 4, number / across * 4);
            let run = (width - left).min(4) * channels;
            for (y, row) in (top..height).zip(decoded.chunks(4 * channels)).take(4) {
                texels[(y * width + left) * channels..][..run].copy_from_slice(&row[..run]);
            }
        }
        texels
    }

    /// Reads a KTX 2.0 file of one of the formats that grime writes, plain or with zlib.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        // `ktx2::Reader` also parses the format descriptor, and can panic on a damaged one.
        let cut_short = || Error::invalid(PART, "it is cut short");
        let (header, index) = bytes.split_first_chunk().ok_or_else(cut_short)?;
        let header = Header::from_bytes(header).map_err(|error| match error {
            ktx2::ParseError::BadMagic => Error::WrongKind("KTX2"),
            other => Error::invalid(PART, other),
        })?;
        let format = (TextureFormat::ALL.into_iter())
            .find(|format| Some(format.vulkan()) == header.format)
            .ok_or_else(|| Error::invalid(PART, "its format is not BC3 sRGB, BC4 or BC5"))?;
        ensure(header.pixel_depth == 0 && header.face_count == 1, PART, "it is not 2D")?;
        let compressed = header.supercompression_scheme == Some(SupercompressionScheme::ZLIB);
        let readable = compressed || header.supercompression_scheme.is_none();
        ensure(readable, PART, "it is supercompressed, and not with zlib")?;
        let mut texture = Self {
            format,
            size: [header.pixel_width, header.pixel_height],
            array_layers: (header.layer_count > 0).then_some(header.layer_count),
            levels: Vec::new(),
        };
        let level = |entry| {
            let entry = LevelIndex::from_bytes(entry);
            let rest = bytes.get(entry.byte_offset.try_into().ok()?..)?;
            let stored = rest.get(..entry.byte_length.try_into().ok()?)?;
            let length =
                if compressed { entry.uncompressed_byte_length } else { entry.byte_length };
            Some((stored, usize::try_from(length).ok()?))
        };
        let entries = index.as_chunks().0.get(..header.level_count.max(1) as usize);
        let levels: Option<Vec<_>> = entries.and_then(|all| all.iter().map(level).collect());
        let levels = levels.ok_or_else(cut_short)?;
        texture.check(&levels.iter().map(|level| level.1).collect::<Vec<_>>())?;
        let blocks = |(stored, length): (&[u8], usize)| {
            if compressed { zlib::decompress(stored, length, PART) } else { Ok(stored.to_vec()) }
        };
        texture.levels = levels.into_iter().map(blocks).collect::<Result<_, _>>()?;
        Ok(texture)
    }

    /// Writes a KTX 2.0 file.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.write(false)
    }

    /// Writes a KTX 2.0 file whose levels are supercompressed with zlib.
    pub fn to_compressed_bytes(&self) -> Vec<u8> {
        self.write(true)
    }

    fn write(&self, compressed: bool) -> Vec<u8> {
        let (basic, type_size) =
            dfd::Basic::from_format(self.format.vulkan()).expect("KTX2 describes every BC format");
        let (descriptor, pair) = (dfd::Block::Basic(basic).to_vec(), WRITER.len() as u32);
        let dfd_byte_offset = (Header::LENGTH + self.levels.len() * LevelIndex::LENGTH) as u32;
        let dfd_byte_length = 4 + descriptor.len() as u32;
        let header = Header {
            format: Some(self.format.vulkan()),
            type_size,
            pixel_width: self.size[0],
            pixel_height: self.size[1],
            pixel_depth: 0,
            layer_count: self.array_layers.unwrap_or(0),
            face_count: 1,
            level_count: self.levels(),
            supercompression_scheme: compressed.then_some(SupercompressionScheme::ZLIB),
            index: ktx2::Index {
                dfd_byte_offset,
                dfd_byte_length,
                kvd_byte_offset: dfd_byte_offset + dfd_byte_length,
                kvd_byte_length: 4 + pair,
                sgd_byte_offset: 0,
                sgd_byte_length: 0,
            },
        };
        let mut bytes = header.as_bytes().to_vec();
        bytes.resize(dfd_byte_offset as usize, 0);
        for part in [&dfd_byte_length.to_le_bytes()[..], &descriptor, &pair.to_le_bytes(), WRITER] {
            bytes.extend_from_slice(part);
        }
        let alignment = if compressed { 4 } else { self.format.block_bytes() };
        bytes.resize(bytes.len().next_multiple_of(alignment), 0);
        bytes.reserve_exact(self.levels.iter().map(Vec::len).sum());
        // The index lists the largest level first, and the data holds the smallest first.
        for (level, data) in self.levels.iter().enumerate().rev() {
            let stored: Cow<[u8]> =
                if compressed { zlib::compress(data).into() } else { data.into() };
            let entry = LevelIndex {
                byte_offset: bytes.len() as u64,
                byte_length: stored.len() as u64,
                uncompressed_byte_length: data.len() as u64,
            };
            let at = Header::LENGTH + level * LevelIndex::LENGTH;
            bytes[at..at + LevelIndex::LENGTH].copy_from_slice(&entry.as_bytes());
            bytes.extend_from_slice(&stored);
        }
        bytes
    }
}
