//! The faults of a camera, each on a painted composite.

use glam::Vec3;

use super::{Harness, SIZE, only};
use crate::Effect::*;
use crate::color::decode_srgb;

#[test]
fn red_lands_farther_out_than_blue_and_the_middle_stays_white() {
    let lines = |x: f32, _| {
        Vec3::splat(0.8 * f32::from((x - 500.0).abs() < 2.0 || (x - 900.0).abs() < 2.0))
    };
    let image = Harness::post_process(&only(&[ChromaticAberration]), [1000, 8], lines);
    let centre = |channel: usize| {
        let light = |x| decode_srgb(image.at(x, 4)[channel] as u8);
        (880..920).map(|x| light(x) * (x as f32 + 0.5)).sum::<f32>()
            / (880..920).map(light).sum::<f32>()
    };
    // The red taps' mean is 7/9 of the spread of 0.6%, and the line is 400 pixels out.
    let shift = 400.0 * 0.006 * 7.0 / 9.0;
    for (channel, expected) in [shift, 0.0, -shift].into_iter().enumerate() {
        assert!((centre(channel) - 900.0 - expected).abs() < 0.1, "{}", centre(channel));
    }
    assert_eq!(image.at(500, 4).x, image.at(500, 4).z);
}

#[test]
fn a_bright_spot_has_a_ghost_opposite_and_a_dim_one_has_none() {
    let spot = |brightness: f32| {
        let light =
            |x: f32, y: f32| Vec3::splat(brightness * f32::from((x - 120.0).hypot(y - 30.0) < 6.0));
        Harness::post_process(&only(&[LensFlare]), SIZE, light)
    };
    let (bright, dim) = (spot(10.0), spot(0.7));
    assert!(bright.at(40, 90).z > 60.0, "{}", bright.at(40, 90));
    assert_eq!([bright.at(40, 30).z, bright.at(120, 90).z, dim.at(40, 90).z], [0.0; 3]);
}

#[test]
fn grain_has_its_deviation_keeps_the_mean_and_spares_black() {
    let grainy = |grey| {
        Harness::post_process(&only(&[FilmGrain]), SIZE, |_, _| Vec3::splat(decode_srgb(grey)))
    };
    let texels = grainy(128).texels;
    let mean = |power| {
        texels.iter().map(|it| (it.y - 128.0).powi(power)).sum::<f32>() / texels.len() as f32
    };
    assert!(
        mean(1).abs() < 0.2 && (mean(2).sqrt() - 0.018 * 255.0).abs() < 0.2,
        "{} {}",
        mean(1),
        mean(2)
    );
    assert!(grainy(0).texels.iter().all(|it| it.y == 0.0));
}
