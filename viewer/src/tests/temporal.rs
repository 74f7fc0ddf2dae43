//! What works over several frames.

use glam::Vec3;
use grime_format::Room;

use super::rooms::{plain, square};
use super::{Harness, Image, SIZE, eye, only};
use crate::Effect::*;
use crate::Settings;
use crate::camera::Eye;
use crate::graph::targets::Target;
use crate::history::SAMPLES;

/// Metres that a pixel covers, 3 m from the eye.
const PIXEL: f32 = 2.0 * 3.0 * 0.546_302_5 / SIZE[1] as f32;
/// Dim enough for its mean to be nearly linear.
const GREY: f32 = 0.02;

/// A black room with a grey square 3 m from [`at`]'s eye.
fn card(center: [f32; 2], side: f32) -> Room {
    let mut room = plain("card", [12.0; 3]);
    room.shell.parts.iter_mut().for_each(|part| (part.color, part.unlit) = ([0.0; 3], true));
    let card = square(&mut room, [center[0], 6.0 + center[1], 0.0], Vec3::Z, side);
    (card.color, card.unlit) = ([GREY; 3], true);
    room
}

/// An eye that has moved this many pixels to the right.
fn at(pixels: f32) -> Eye {
    eye([pixels * PIXEL, 6.0, 3.0], [pixels * PIXEL, 6.0, 0.0])
}

/// Draws a frame from each eye, and reads a target.
fn after(
    harness: &mut Harness,
    eyes: impl IntoIterator<Item = Eye>,
    settings: &Settings,
    target: Target,
) -> Image {
    let last =
        eyes.into_iter().map(|eye| harness.draw_next(0, eye, settings, false).unwrap()).last();
    harness.read(&harness.renderer.graph.targets[target], last.unwrap().eye)
}

#[test]
fn a_still_edge_settles_on_its_true_coverage() {
    for covered in [0.25, 0.5, 0.75] {
        let mut harness = Harness::with(&[card([covered * PIXEL - 0.5, 0.0], 1.0)]);
        let taa = only(&[Taa]);
        let seen = after(&mut harness, (0..SAMPLES).map(|_| at(0.0)), &taa, Target::Composite);
        let found = seen.at(80, 60).y / GREY;
        assert!((found - covered).abs() < 0.07, "{found} is not {covered}");
    }
}

#[test]
fn a_step_sideways_moves_each_pixel_by_its_parallax() {
    let mut harness = Harness::with(&[card([0.0; 2], 1.0)]);
    let motion = after(&mut harness, [at(0.0), at(6.0)], &only(&[Taa]), Target::Motion);
    // The card is 3 m away, and the wall 9 m.
    for (x, pixels, metres) in [(74, -6.0, 3.0), (20, -2.0, 9.0)] {
        let found = motion.at(x, 60).truncate() * Vec3::new(SIZE[0] as f32, SIZE[1] as f32, 1.0);
        assert!(found.abs_diff_eq(Vec3::new(pixels, 0.0, metres), 0.02), "{found}");
    }
}

#[test]
fn a_moving_edge_stays_smooth_and_leaves_no_trail() {
    let mut harness = Harness::with(&[card([0.5 * PIXEL - 0.5, 0.0], 1.0)]);
    let seen = after(
        &mut harness,
        (-20..=0).map(|step| at(step as f32)),
        &only(&[Taa]),
        Target::Composite,
    );
    let row = [78, 80, 82, 85].map(|x| seen.at(x, 60).y / GREY);
    assert!(row[0] > 0.98 && (0.3..0.7).contains(&row[1]) && row[2] + row[3] == 0.0, "{row:?}");
}

#[test]
fn a_change_of_settings_shows_whole_in_the_next_frame() {
    let mut harness = Harness::with(&[card([0.013, 0.0], 1.0)]);
    let changed = Settings { age: Some(0.5), ..only(&[Taa]) };
    let first = after(&mut harness, [at(0.0)], &changed, Target::Composite);
    assert!(after(&mut harness, [at(0.0); 4], &only(&[Taa]), Target::Composite) != first);
    assert!(after(&mut harness, [at(0.0)], &changed, Target::Composite) == first);
}

#[test]
fn motion_blur_spreads_an_edge_over_half_of_its_way() {
    let mut harness = Harness::with(&[card([-1.0, 0.0], 2.0)]);
    // Turning moves the card and the wall alike, here by 16 pixels.
    let turned = eye([0.0, 6.0, 3.0], [16.0 * PIXEL, 6.0, 0.0]);
    let mut blurred = |eyes: [Eye; 2]| {
        let seen = after(&mut harness, eyes, &only(&[MotionBlur]), Target::Composite);
        (60..100).filter(|&x| (0.02..0.98).contains(&(seen.at(x, 60).y / GREY))).count()
    };
    assert!((7..=9).contains(&blurred([turned, at(0.0)])));
    assert_eq!(blurred([at(0.0); 2]), 0);
}

#[test]
fn depth_of_field_blurs_what_is_off_the_middles_distance() {
    let blurred = |z: f32| {
        let mut room = card([0.0; 2], 0.5);
        let away = (3.0 - z) / 3.0;
        let other = square(&mut room, [1.3 * away, 6.0, z], Vec3::Z, 0.8 * away);
        (other.color, other.unlit) = ([GREY; 3], true);
        let mut settings = only(&[]);
        settings.set_strength(DepthOfField, 2.0);
        let seen = Harness::with(&[room]).light(at(0.0), &settings);
        let is_between = |x: &u32| (0.05..0.95).contains(&(seen.at(*x, 60).y / GREY));
        [(80..100).filter(is_between).count(), (100..128).filter(is_between).count()]
    };
    assert_eq!(blurred(0.0), [0, 0]);
    // At 1 m the blur is at its widest: a radius of 2.9 pixels.
    let [focused, near] = blurred(2.0);
    assert!(focused == 0 && (3..=6).contains(&near), "{focused} and {near}");
}
