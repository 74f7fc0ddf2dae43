//! Every format, from the files that `samples/make` writes.

mod patterns;

use std::borrow::Cow;
use std::path::Path;

use grime_core::math::Seed;

use super::format::Format;
use super::{Error, Picture, decode, mean, portable, size};

const QUARTERS: [[u8; 3]; 4] = [[200, 40, 40], [40, 200, 40], [40, 40, 200], [128; 3]];

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("samples").join(name)).unwrap()
}

fn samples() -> Vec<(String, Vec<u8>)> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/samples")).unwrap();
    let names = folder.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let all: Vec<_> =
        names.filter(|name| name.contains('.')).map(|n| (n.clone(), sample(&n))).collect();
    assert!(all.len() >= 25);
    all
}

/// The middle of each quarter, in reading order.
fn quarters(picture: &Picture) -> [[u8; 4]; 4] {
    let ([width, height], texels) = (picture.size(), picture.to_srgba8());
    [[1, 1], [3, 1], [1, 3], [3, 3]]
        .map(|[x, y]| texels[(y * height / 4 * width + x * width / 4) as usize])
}

fn is_near(found: [u8; 4], wanted: [u8; 3], alpha: u8) -> bool {
    found.iter().zip(wanted.iter().chain([&alpha])).all(|(a, b)| a.abs_diff(*b) <= 8)
}

#[test]
fn every_format_gives_the_same_picture_and_so_does_its_portable_form() {
    for (name, file) in samples() {
        let converted = portable(&file).unwrap_or_else(|error| panic!("{name}: {error}"));
        let is_kept = name.ends_with(".png") || name.ends_with(".jpg");
        assert_eq!(matches!(converted, Cow::Borrowed(_)), is_kept, "{name}");
        assert!(is_kept || converted.starts_with(b"\x89PNG"), "{name}");
        assert_eq!(size(&file), Ok([32, 16]), "{name}");
        assert_eq!(decode(&file).unwrap().is_linear(), name.ends_with(".exr"));
        let alpha = if name.starts_with("alpha") { 128 } else { 255 };
        for found in [&file[..], &converted].map(|file| quarters(&decode(file).unwrap())) {
            assert!((0..4).all(|at| is_near(found[at], QUARTERS[at], alpha)), "{name}: {found:?}");
        }
    }
}

#[test]
fn the_mean_is_of_what_is_stored() {
    assert_eq!(mean(&sample("plain.tga")), Some([0.4, 0.4, 0.4, 1.0]));
    assert!((mean(&sample("zip.exr")).unwrap()[0] - 0.209).abs() < 0.005);
    assert_eq!(mean(b"<svg xmlns='http://www.w3.org/2000/svg'/>"), None);
}

#[test]
fn a_file_that_is_cut_short_is_refused_unless_its_picture_is_whole() {
    for (name, file) in samples() {
        let whole = decode(&file).unwrap();
        for length in 0..file.len() {
            let cut = &file[..length];
            assert!(decode(cut).ok().is_none_or(|picture| picture == whole), "{name} at {length}");
            assert_eq!(portable(cut).is_ok(), decode(cut).is_ok(), "{name} at {length}");
        }
    }
}

#[test]
fn exif_turns_the_picture_and_its_size() {
    let jpeg = sample("plain.jpg");
    let orders = [
        [0, 1, 2, 3],
        [1, 0, 3, 2],
        [3, 2, 1, 0],
        [2, 3, 0, 1],
        [0, 2, 1, 3],
        [2, 0, 3, 1],
        [3, 1, 2, 0],
        [1, 3, 0, 2],
    ];
    for (code, order) in (1..).zip(orders) {
        let exif = b"\xff\xe1\0\x22Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
        let file = [&jpeg[..2], exif, &[code, 0, 0, 0, 0, 0, 0], &jpeg[2..]].concat();
        let picture = decode(&file).unwrap();
        let wanted = if code < 5 { [32, 16] } else { [16, 32] };
        assert_eq!([picture.size(), size(&file).unwrap()], [wanted; 2]);
        let found = quarters(&picture);
        assert!((0..4).all(|at| is_near(found[at], QUARTERS[order[at]], 255)), "{code}: {found:?}");
    }
}

#[test]
fn a_claim_that_the_file_cannot_back_is_refused_from_the_header() {
    let patched = |name, at: usize, bytes: &[u8]| {
        let mut file = sample(name);
        file[at..at + bytes.len()].copy_from_slice(bytes);
        size(&file)
    };
    let too_large = |side| Err(Error::TooLarge { size: [side; 2], limit: 8192 });
    assert_eq!(patched("mapped.tga", 12, &[0xff; 4]), too_large(65_535));
    assert_eq!(patched("lossy.webp", 26, &[0xff, 0x3f, 0xff, 0x3f]), too_large(16_383));
    assert_eq!(patched("etc1s.ktx2", 20, &[0, 0, 1, 0, 0, 0, 1, 0]), too_large(65_536));
    let frame = sample("alpha-lossy.webp").windows(4).position(|name| name == b"VP8 ").unwrap();
    for claim in [
        patched("mapped.tga", 12, &[0, 0x20, 0, 0x20]),
        patched("mapped.bmp", 18, &[0, 0x20, 0, 0, 0, 0x20, 0, 0]),
        patched("uastc-zstd.ktx2", 96, &[0, 0, 0, 0x40]),
        patched("alpha-lossy.webp", frame + 14, &[0xff, 0x3f, 0xff, 0x3f]),
    ] {
        assert!(matches!(claim, Err(Error::Damaged(_))), "{claim:?}");
    }
}

/// The readers are called bare, without the net that catches a panic.
#[test]
fn no_reader_panics_at_a_mutated_file() {
    let mut panicked = Vec::new();
    for (name, file) in samples() {
        let mut rng = Seed::new(0).named(&name).rng();
        for round in 0..400 {
            let mut file = file.clone();
            for _ in 0..=rng.below(3) {
                let span = if rng.chance(0.5) { file.len().min(128) } else { file.len() };
                let byte =
                    [0, 1, 0x7f, 0xff, rng.below(256), rng.below(256)][rng.below(6) as usize];
                file[rng.below(span as u32) as usize] = byte as u8;
            }
            let Ok(format) = Format::of(&file) else { continue };
            let read = || {
                if (format.read_header)(&file).is_ok() && format.header(&file, 256).is_ok() {
                    (format.read_texels)(&file).ok();
                }
            };
            if std::panic::catch_unwind(read).is_err() {
                panicked.push(format!("{name} {round}"));
            }
        }
    }
    assert_eq!(panicked, [""; 0]);
}
