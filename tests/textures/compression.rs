//! The error that block compression adds. `--nocapture` prints the figures of docs/textures.md.

use block_compression::CompressionVariant::{BC3, BC5};
use block_compression::encode::compress_rgba8;
use grime_format::Texture;

use crate::project::{Baked, FULL_SIZE, materials, mean, texels};

const LEAST_DECIBELS: f64 = 38.0;
const MOST_DEGREES: f64 = 2.0;

/// Each texel of a PNG beside the same texel of its KTX2, a layer after another.
fn pairs(baked: &Baked, stem: &str) -> Vec<[[u8; 4]; 2]> {
    let (png, ktx2) = (baked.png(stem), baked.ktx2(stem));
    let (side, grid) = (ktx2.size(0)[0], ktx2.layers().isqrt());
    let layer = |layer: u32| {
        let (png, [left, top]) = (&png, [layer % grid * side, layer / grid * side]);
        (0..)
            .zip(texels(&ktx2, 0, layer))
            .map(move |(at, texel)| [png.get_pixel(left + at % side, top + at / side).0, texel])
    };
    (0..ktx2.layers()).flat_map(layer).collect()
}

/// Peak signal to noise, over the values that `view` takes from a texel.
fn decibels<const N: usize>(pairs: &[[[u8; 4]; 2]], view: impl Fn([f64; 4]) -> [f64; N]) -> f64 {
    let errors = pairs.iter().flat_map(|pair| {
        let [a, b] = pair.map(|texel| view(texel.map(f64::from)));
        a.into_iter().zip(b).map(|(a, b)| (a - b) * (a - b))
    });
    10.0 * libm::log10(255.0 * 255.0 / mean(errors))
}

/// The mean angle between the two normals.
fn degrees(pairs: &[[[u8; 4]; 2]]) -> f64 {
    let normal = |texel: [u8; 4]| {
        let [x, y] = [0, 1].map(|axis| f64::from(texel[axis]) / 127.5 - 1.0);
        glam::dvec3(x, y, (1.0 - x * x - y * y).max(0.0).sqrt()).normalize()
    };
    mean(pairs.iter().map(|&[a, b]| normal(a).angle_between(normal(b)).to_degrees()))
}

#[test]
fn the_atlas_compresses_well() {
    const MID_GREY: f64 = 118.0;
    let composited = |texel: [f64; 4]| {
        [0, 1, 2].map(|part| MID_GREY + (texel[part] - MID_GREY) * texel[3] / 255.0)
    };
    let colors = pairs(&FULL_SIZE[0], "atlas");
    let covered = |stem| -> Vec<_> {
        let all = pairs(&FULL_SIZE[0], stem).into_iter().zip(&colors);
        all.filter(|(_, [color, _])| color[3] > 0).map(|(pair, _)| pair).collect()
    };
    let (whole, on_decals) =
        (decibels(&colors, composited), decibels(&covered("atlas"), composited));
    let worst =
        colors.chunks(256 * 256).map(|slot| decibels(slot, composited)).fold(f64::MAX, f64::min);
    let (normal, roughness) = (
        degrees(&covered("atlas-normal")),
        decibels(&covered("atlas-roughness"), |texel| [texel[0]]),
    );
    println!(
        "atlas: {whole:.1} dB, {on_decals:.1} dB where covered, {worst:.1} dB in the worst slot"
    );
    println!("atlas, where covered: normal {normal:.2}°, roughness {roughness:.1} dB");
    assert!(whole.min(roughness) > LEAST_DECIBELS && normal < MOST_DEGREES);
}

#[test]
fn materials_compress_well() {
    for (name, baked, surface) in materials() {
        let colors = pairs(baked, surface);
        let (color, roughness) =
            (decibels(&colors, |[r, g, b, _]| [r, g, b]), decibels(&colors, |texel| [texel[3]]));
        let normal = degrees(&pairs(baked, &format!("{surface}-normal")));
        println!("{name}: {color:.1} dB, normal {normal:.2}°, roughness {roughness:.1} dB");
        assert!(color.min(roughness) > LEAST_DECIBELS && normal < MOST_DEGREES);
    }
}

#[test]
fn layers_compress_well() {
    for (baked, names) in
        FULL_SIZE.iter().zip([["northern", "stone"], ["damp", "wood"], ["gentle", "stone"]])
    {
        let (grunge, normal) = (
            decibels(&pairs(baked, "grunge"), |texel| [texel[0]]),
            degrees(&pairs(baked, "detail-normal")),
        );
        println!("{} grunge: {grunge:.1} dB; {} detail: {normal:.2}°", names[0], names[1]);
        assert!(grunge > LEAST_DECIBELS && normal < MOST_DEGREES);
    }
}

#[test]
fn the_encoder_is_as_exact_as_the_block_compression_crate() {
    let both = |stem: &str, variant| {
        let (png, ours) = (FULL_SIZE[0].png(stem), FULL_SIZE[0].ktx2(stem));
        let (side, mut blocks) = (png.width(), vec![0; ours.blocks(0, 0).len()]);
        compress_rgba8(variant, &png, &mut blocks, side, side, 4 * side);
        let theirs = Texture::new(ours.format(), [side; 2], None, vec![blocks]).unwrap();
        let theirs = png.pixels().zip(texels(&theirs, 0, 0)).map(|(a, b)| [a.0, b]).collect();
        [pairs(&FULL_SIZE[0], stem), theirs]
    };
    let color = both("floor", BC3).map(|pairs| decibels(&pairs, |[r, g, b, _]| [r, g, b]));
    let normal = both("floor-normal", BC5).map(|pairs| degrees(&pairs));
    println!("flagstone by grime and by block_compression: {color:.1?} dB, {normal:.2?}°");
    assert!(color[0] > color[1] - 0.2 && normal[0] < normal[1] * 1.05);
}
