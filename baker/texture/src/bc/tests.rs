use grime_format::Texture;

use super::*;
use grime_core::math::Seed;

fn round_trip(picture: &Packed, codec: Codec) -> Vec<u8> {
    let levels = compress(std::slice::from_ref(picture), codec);
    let size = [picture.width as u32, picture.height as u32];
    Texture::new(codec.format(), size, None, levels).unwrap().decode(0, 0)
}

fn block(texel: impl FnMut(usize) -> [u8; 4]) -> Packed {
    Packed { width: 4, height: 4, texels: (0..16).map(texel).map(u32::from_le_bytes).collect() }
}

fn worst_error(picture: &Packed, codec: Codec) -> u8 {
    let original: &[u8] = bytemuck::cast_slice(&picture.texels);
    original.iter().zip(round_trip(picture, codec)).map(|(a, b)| a.abs_diff(b)).max().unwrap()
}

#[test]
fn a_flat_color_is_nearer_than_its_five_bits() {
    for value in 0..=255 {
        assert!(
            worst_error(&block(|_| [value, value, !value, value]), Codec::Color) <= 2,
            "{value}"
        );
    }
}

#[test]
fn two_colors_that_can_be_stored_are_kept() {
    let corner = |bits: u8| [bits & 1, bits >> 1 & 1, bits >> 2, 1].map(|bit| bit * 255);
    for pair in 0..64 {
        let picture = block(|at| corner(if at % 3 == 0 { pair / 8 } else { pair % 8 }));
        assert_eq!(worst_error(&picture, Codec::Color), 0, "{pair}");
    }
}

#[test]
fn a_ramp_is_within_half_a_step_and_keeps_its_ends() {
    let mut rng = Seed::new(0).rng();
    for _ in 0..200 {
        let top = 1 + rng.below(255);
        let picture = block(|at| [0, if at == 5 { 0 } else { rng.below(top + 1) as u8 }, 0, 0]);
        for (texel, decoded) in picture.texels.iter().zip(round_trip(&picture, Codec::Single(1))) {
            let value = texel >> 8;
            assert!(value.abs_diff(decoded.into()) <= if value == 0 { 0 } else { top / 14 + 1 });
        }
    }
}

#[test]
fn a_cutout_spends_its_colors_on_what_shows() {
    let picture = block(|at| [[200, 40, 40, 255], [40, 40, 200, 255], [0, 255, 0, 0]][at % 7 / 3]);
    let error = |codec| {
        round_trip(&picture, codec)[8..]
            .iter()
            .zip([200, 40, 40, 255, 40, 40, 200])
            .map(|(a, b)| u32::from(a.abs_diff(b)))
            .sum::<u32>()
    };
    assert!(error(Codec::Cutout) < 20 && error(Codec::Cutout) < error(Codec::Color));
}
