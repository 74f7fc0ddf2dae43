//! KTX 2.0 files, and block decoding.

use grime_format::Texture;
use grime_format::TextureFormat::{self, Bc3Srgb, Bc4, Bc5};

use crate::assert_refused;
use crate::frame::set_word;

/// 12×8 texels with all four mips, of arbitrary blocks.
fn texture(format: TextureFormat, layers: Option<u32>) -> Texture {
    let level = |blocks: usize| {
        let length = blocks * format.block_bytes() * layers.unwrap_or(1) as usize;
        (0..length).map(|at| (at * 37 + blocks) as u8).collect()
    };
    Texture::new(format, [12, 8], layers, [6, 2, 1, 1].map(level).into()).unwrap()
}

#[test]
fn every_format_survives_a_round_trip_as_a_picture_and_as_an_array() {
    for format in [Bc3Srgb, Bc4, Bc5] {
        for layers in [None, Some(1), Some(3)] {
            let texture = texture(format, layers);
            assert_eq!(Texture::from_bytes(&texture.to_bytes()).unwrap(), texture);
            assert_eq!(texture.decode(2, texture.layers() - 1).len(), 3 * 2 * format.channels());
        }
    }
}

#[test]
fn blocks_decode_into_rows_from_the_top() {
    // Only the first texel takes the second endpoint.
    let block = |first: u8, rest: u8| [rest, first, 1, 0, 0, 0, 0, 0];
    let decode = |format, size, blocks: &[[u8; 8]]| {
        Texture::new(format, size, None, vec![blocks.concat()]).unwrap().decode(0, 0)
    };
    let grey = decode(Bc4, [8, 4], &[block(1, 2), block(3, 4)]);
    assert_eq!(grey[..13], [1, 2, 2, 2, 3, 4, 4, 4, 2, 2, 2, 2, 4]);
    assert_eq!(decode(Bc5, [4, 4], &[block(1, 2), block(3, 4)])[..4], [1, 3, 2, 4]);
    let red_then_blue = [0x1f, 0, 0, 0xf8, 1, 0, 0, 0];
    assert_eq!(
        decode(Bc3Srgb, [4, 4], &[block(1, 2), red_then_blue])[..8],
        [255, 0, 0, 1, 0, 0, 255, 2]
    );
}

#[test]
fn an_impossible_shape_is_refused() {
    let new = |size, layers, levels: &[usize]| {
        Texture::new(Bc4, size, layers, levels.iter().map(|&length| vec![0; length]).collect())
    };
    for size in [[0, 4], [4, 6], [16_388, 4]] {
        assert_refused(new(size, None, &[8]), "not a multiple of 4 up to 16384");
    }
    assert_refused(new([4, 4], Some(0), &[0]), "1 to 256 layers");
    assert_refused(new([4, 4], Some(257), &[8 * 257]), "1 to 256 layers");
    assert_refused(new([4, 4], None, &[]), "no mips, or too many");
    assert_refused(new([4, 4], None, &[8; 4]), "no mips, or too many");
    assert_refused(new([4, 4], None, &[8, 4]), "length does not fit");
}

#[test]
fn another_kind_of_ktx2_is_refused() {
    let fields = [
        (0, 0, "not a KTX2 file"),
        (12, 37, "its format is not"),
        (20, 1 << 30, "not a multiple of 4 up to 16384"),
        (28, 2, "not 2D"),
        (32, 2, "length does not fit"),
        (36, 6, "not 2D"),
        (44, 2, "supercompressed"),
    ];
    for (at, value, reason) in fields {
        let mut bytes = texture(Bc5, None).to_bytes();
        set_word(&mut bytes, at, value);
        assert_refused(Texture::from_bytes(&bytes), reason);
    }
}

#[test]
fn a_cut_is_refused_and_a_changed_byte_never_panics() {
    let good = texture(Bc3Srgb, Some(2)).to_bytes();
    for at in 0..good.len() {
        assert!(Texture::from_bytes(&good[..at]).is_err(), "cut to {at}");
        for byte in [0, 1, 4, 0x7f, 0x80, 0xff] {
            let bytes = [&good[..at], &[byte], &good[at + 1..]].concat();
            if let Ok(texture) = Texture::from_bytes(&bytes) {
                (0..texture.levels())
                    .for_each(|level| drop(texture.decode(level, texture.layers() - 1)));
            }
        }
    }
}

#[test]
fn a_compressed_file_reads_back_and_any_damage_to_its_blocks_is_refused() {
    let original = texture(Bc3Srgb, Some(2));
    let good = original.to_compressed_bytes();
    assert_eq!(good[44], 3, "the scheme is zlib");
    assert_eq!(Texture::from_bytes(&good).as_ref(), Ok(&original));
    let top_level = usize::from(u16::from_le_bytes([good[80], good[81]]));
    for at in 0..good.len() {
        assert!(Texture::from_bytes(&good[..at]).is_err(), "cut to {at}");
        let bytes = [&good[..at], &[good[at] ^ 1], &good[at + 1..]].concat();
        let read = Texture::from_bytes(&bytes);
        assert!(at < top_level || read.is_err() || read.as_ref() == Ok(&original), "byte {at}");
    }
}
