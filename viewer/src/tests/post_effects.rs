//! The global effects, each on a painted composite.

use glam::{Vec3, vec3};

use super::{Harness, Image, SIZE, only};
use crate::Effect::*;
use crate::color::{decode_srgb, encode_srgb};
use crate::{Effect, Settings};

fn ramp(x: f32, _: f32) -> Vec3 {
    Vec3::splat(x / SIZE[0] as f32)
}

/// Checks a row of grey against `expected`, a function of the ramp's value, to one step in 255.
fn assert_ramp(image: &Image, expected: impl Fn(f32) -> f32) {
    for x in 0..SIZE[0] {
        let wanted = f32::from(encode_srgb(expected(ramp(x as f32 + 0.5, 0.0).x).min(1.0)));
        let found = image.at(x, SIZE[1] / 2).truncate();
        assert!(found.abs_diff_eq(Vec3::splat(wanted), 1.0), "at {x}: {found} is not {wanted}");
    }
}

#[test]
fn a_grey_ramp_is_encoded_once() {
    assert_ramp(&Harness::post_process(&only(&[]), SIZE, ramp), |grey| grey);
}

#[test]
fn a_grey_ramp_is_tone_mapped_once_with_every_effect_on() {
    let aces = |grey: f32| {
        let x = grey / 0.6;
        (x * (x + 0.024_578_6) - 0.000_090_537) / (x * (0.983_729 * x + 0.432_951) + 0.238_081)
    };
    let settings = Settings {
        without: [Bloom, Vignette, Sharpen].into(),
        contrast: 1.0,
        ..Settings::default()
    };
    assert_ramp(&Harness::post_process(&settings, SIZE, ramp), aces);
}

#[test]
fn a_stop_of_exposure_doubles_the_light() {
    assert_ramp(
        &Harness::post_process(&Settings { exposure: 1.0, ..only(&[Exposure]) }, SIZE, ramp),
        |grey| 2.0 * grey,
    );
}

#[test]
fn contrast_turns_about_middle_grey() {
    let image = Harness::post_process(&Settings { contrast: 2.0, ..only(&[Grade]) }, SIZE, ramp);
    assert_ramp(&image, |grey| grey * grey / 0.18);
}

#[test]
fn no_saturation_leaves_the_luminance() {
    let settings = Settings { saturation: 0.0, contrast: 1.0, ..only(&[Grade]) };
    assert_ramp(&Harness::post_process(&settings, SIZE, |x, y| ramp(x, y) * Vec3::X), |red| {
        0.2126 * red
    });
}

#[test]
fn the_vignette_darkens_corners_alike_and_not_the_middle() {
    let image = Harness::post_process(&only(&[Vignette]), SIZE, |_, _| Vec3::splat(0.5));
    let light = |x, y| decode_srgb(image.at(x, y).x as u8) / 0.5;
    assert!((light(80, 60) - 1.0).abs() < 0.02);
    for (x, y) in [(0, 0), (159, 0), (0, 119), (159, 119)] {
        assert!((light(x, y) - 1.0 / 1.24_f32.powi(2)).abs() < 0.02, "{}", light(x, y));
    }
}

#[test]
fn only_what_is_bright_blooms_and_the_glow_fades_outward() {
    let spot = |brightness: f32| {
        let light = |x: f32, y: f32| {
            vec3(brightness, 0.0, 0.0) * f32::from((x - 80.0).hypot(y - 60.0) < 6.0)
        };
        Harness::post_process(&only(&[Bloom]), SIZE, light)
    };
    let (bright, dim) = (spot(10.0), spot(0.7));
    let glow = [90, 100, 120].map(|x| bright.at(x, 60).x);
    assert!(glow[0] > glow[1] && glow[1] > glow[2] && glow[2] > 2.0, "{glow:?}");
    assert_eq!((bright.at(90, 60).y, dim.at(90, 60).x), (0.0, 0.0));
}

#[test]
fn tilt_shift_blurs_top_and_bottom_and_keeps_the_middle_half_sharp() {
    let stripes = |x: f32, _| Vec3::splat(if x % 4.0 < 2.0 { 0.1 } else { 0.5 });
    let [sharp, tilted] = [&[][..], &[TiltShift]]
        .map(|effects| Harness::post_process(&only(effects), [32, 720], stripes));
    let contrast = |image: &Image, y| image.at(18, y).x - image.at(16, y).x;
    assert!((180..540).all(|y| contrast(&tilted, y) == contrast(&sharp, y)));
    assert!([2, 717].iter().all(|&y| contrast(&tilted, y).abs() < contrast(&sharp, y) / 2.0));
}

/// A disc, whose edge runs in every direction. `soft` is the edge's width in pixels.
fn disc(soft: f32) -> impl Fn(f32, f32) -> Vec3 + Copy {
    move |x, y| {
        let inside = (0.5 + (48.0 - (x - 80.3).hypot(y - 60.2)) / soft).clamp(0.0, 1.0);
        Vec3::splat(decode_srgb((40.0 + 170.0 * inside) as u8))
    }
}

#[test]
fn fxaa_brings_a_jagged_edge_nearer_its_true_coverage() {
    let truth = Harness::post_process(&only(&[]), SIZE, disc(1.0));
    let error = |effects: &[Effect]| {
        Harness::post_process(&only(effects), SIZE, disc(1e-3)).mean_difference(&truth)
    };
    let (jagged, smoothed) = (error(&[]), error(&[Fxaa]));
    assert!(smoothed < 0.75 * jagged, "{smoothed} against {jagged}");
}

#[test]
fn fxaa_leaves_a_steep_even_slope_as_it_is() {
    let slope = |x: f32, _| Vec3::splat(decode_srgb((20.0 + 12.0 * (x % 8.0)) as u8));
    let [plain, smoothed] =
        [&[][..], &[Fxaa]].map(|effects| Harness::post_process(&only(effects), SIZE, slope));
    for (x, y) in (0..SIZE[1]).flat_map(|y| (2..SIZE[0]).step_by(8).map(move |x| (x, y))) {
        assert!(smoothed.at(x, y).abs_diff_eq(plain.at(x, y), 1.0), "at {x},{y}");
    }
}

#[test]
fn an_upscaled_edge_is_nearer_the_native_image_than_bilinear_is() {
    let native = Harness::post_process(&only(&[]), SIZE, disc(1.0));
    for render_scale in [50, 75] {
        let edge = disc(100.0 / f32::from(render_scale));
        let error = |effects: &[Effect]| {
            Harness::post_process(&Settings { render_scale, ..only(effects) }, SIZE, edge)
                .mean_difference(&native)
        };
        let (bilinear, adaptive) = (error(&[]), error(&[Upscale]));
        assert!(adaptive < 0.85 * bilinear, "at {render_scale}%: {adaptive} against {bilinear}");
    }
}

#[test]
fn sharpening_steepens_a_soft_edge_and_leaves_flat_areas() {
    let [soft, sharp] =
        [&[][..], &[Sharpen]].map(|effects| Harness::post_process(&only(effects), SIZE, disc(2.0)));
    let rise = |image: &Image| image.at(33, 60).x - image.at(31, 60).x;
    assert!(rise(&sharp) > rise(&soft) + 3.0, "{} against {}", rise(&sharp), rise(&soft));
    assert!((sharp.at(80, 60) - soft.at(80, 60)).abs().max_element() <= 1.0);
}
