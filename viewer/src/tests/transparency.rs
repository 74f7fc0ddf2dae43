//! Cut-outs, blending and transmission, read before tone mapping.

use glam::{Vec3, vec3};
use grime_format::{Alpha, Room, ShellPart};

use super::rooms::{bake, image, lamp, plain, square, sun};
use super::{Harness, SIZE, eye, only};
use crate::Effect::*;
use crate::{PreviewOptions, preview};

const MASK: Alpha = Alpha::Mask { opacity: 1.0, cutoff: 0.5 };

/// A room whose far wall is an unlit white.
fn hall() -> Room {
    let mut room = plain("hall", [8.0, 4.0, 8.0]);
    (room.shell.parts[4].unlit, room.shell.parts[4].color) = (true, [1.0; 3]);
    room
}

fn pane(room: &mut Room, z: f32, color: [f32; 3], alpha: Alpha) -> &mut ShellPart {
    let part = square(room, [0.0, 2.0, z], Vec3::Z, 2.0);
    (part.unlit, part.color, part.alpha, part.double_sided) = (true, color, alpha, true);
    part
}

fn left_half(room: &mut Room) -> Option<std::ops::Range<u32>> {
    Some(image(room, 16, |x, _| [255, 255, 255, if x < 8 { 255 } else { 0 }]))
}

#[test]
fn a_cut_out_is_absent_from_colour_and_occlusion_where_its_alpha_is_low() {
    let view = eye([0.0, 2.0, 0.0], [0.0, 2.0, -4.0]);
    let mut room = plain("hall", [8.0, 4.0, 8.0]);
    room.stage.lights = vec![sun([0.0, 1.0, 1.0])];
    square(&mut room, [3.0, 1.0, 3.0], Vec3::Z, 0.1);
    let without = Harness::with(&[room.clone()]).light(view, &only(&[Gtao]));
    let picture = left_half(&mut room);
    let part = square(&mut room, [0.0, 2.0, -3.7], Vec3::Z, 3.0);
    (part.unlit, part.color, part.alpha, part.image) = (true, [1.0, 0.0, 0.0], MASK, picture);
    let with = Harness::with(&[room]).light(view, &only(&[Gtao]));
    assert_eq!(with.toward([-0.7, 2.0, -3.7]), Vec3::X);
    let kept = |x| with.toward([x, 2.0, -4.0]).y / without.toward([x, 2.0, -4.0]).y;
    assert!(kept(0.15) < 0.97 && kept(1.75) > 0.995, "{} and {}", kept(0.15), kept(1.75));
}

#[test]
fn thin_bars_do_not_vanish_at_a_distance() {
    let mut room = hall();
    let bars = image(&mut room, 512, |x, _| [255, 255, 255, if x % 4 == 0 { 255 } else { 0 }]);
    pane(&mut room, -3.0, [1.0, 0.0, 0.0], MASK).image = Some(bars);
    let seen = Harness::with(&[room]).light(eye([0.0, 2.0, 3.9], [0.0, 2.0, 0.0]), &only(&[]));
    assert_eq!(seen.toward([0.0, 2.0, -3.0]), Vec3::X);
}

#[test]
fn only_what_is_solid_casts_a_shadow() {
    let blend = |opacity| Alpha::Blend { opacity };
    for (alpha, transmission, shadowed) in [
        (Alpha::Opaque, 0.0, [true, true]),
        (MASK, 0.0, [true, false]),
        (blend(1.0), 0.0, [true, false]),
        (blend(0.6), 0.0, [false, false]),
        (Alpha::Opaque, 1.0, [false, false]),
    ] {
        for light in [sun([0.0, 1.0, 0.0]), lamp([0.0, 3.9, 0.0], 50.0)] {
            let mut room = hall();
            let picture = left_half(&mut room);
            room.stage.lights = vec![light];
            let part = square(&mut room, [0.0, 2.0, 0.0], Vec3::Y, 2.0);
            (part.alpha, part.transmission, part.image) = (alpha, transmission, picture);
            let (mut harness, view) = (Harness::with(&[room]), eye([0.0, 1.5, 3.0], [0.0; 3]));
            let [open, shaded] = [&[][..], &[Shadows]].map(|on| harness.light(view, &only(on)));
            let darker = |x| shaded.toward([x, 0.0, 0.0]).y < 0.85 * open.toward([x, 0.0, 0.0]).y;
            assert_eq!([-0.5, 0.5].map(darker), shadowed, "{alpha:?}, {transmission}");
        }
    }
}

#[test]
fn blended_panes_lie_over_each_other_from_far_to_near_and_behind_what_is_solid() {
    let mut room = hall();
    (room.shell.parts[5].unlit, room.shell.parts[5].color) = (true, [1.0; 3]);
    pane(&mut room, 0.5, [1.0, 0.0, 0.0], Alpha::Blend { opacity: 0.5 });
    pane(&mut room, -0.5, [0.0, 1.0, 0.0], Alpha::Blend { opacity: 1.0 });
    let bar = square(&mut room, [0.5, 2.0, 1.0], Vec3::Z, 0.3);
    (bar.unlit, bar.color) = (true, [0.0, 0.0, 1.0]);
    // The green pane has half its alpha from its vertices.
    let count = room.shell.vertices.len();
    room.shell.colors = vec![[255; 4]; count];
    room.shell.colors[count - 8..count - 4].fill([255, 255, 255, 128]);
    let mut harness = Harness::with(&[room]);
    for (z, expected) in [(3.0, vec3(0.75, 0.5, 0.25)), (-3.0, vec3(0.5, 0.75, 0.25))] {
        let seen = harness.light(eye([0.0, 2.0, z], [0.0, 2.0, 0.0]), &only(&[]));
        assert!(seen.toward([0.0, 2.0, 0.0]).abs_diff_eq(expected, 0.01), "from {z}");
        assert!(z < 0.0 || seen.toward([0.5, 2.0, 1.0]) == Vec3::Z);
    }
}

#[test]
fn glass_passes_its_own_colour_of_what_is_behind() {
    let through = |wall: f32| {
        let mut room = hall();
        room.shell.parts[4].color = [wall; 3];
        let glass = square(&mut room, [0.0, 2.0, 0.0], Vec3::Z, 2.0);
        (glass.color, glass.transmission, glass.roughness) = ([0.8, 0.4, 0.1], 1.0, 0.1);
        let seen = Harness::with(&[room]).light(eye([0.0, 2.0, 3.0], [0.0, 2.0, 0.0]), &only(&[]));
        seen.toward([0.0, 2.0, 0.0])
    };
    let (passed, mirrored) = (through(1.0) - through(0.0), through(0.0));
    assert!(passed.abs_diff_eq(vec3(0.8, 0.4, 0.1) * 0.94, 0.01), "{passed}");
    assert!(mirrored.min_element() > 0.01, "{mirrored}");
}

#[test]
fn a_preview_draws_what_is_blended() {
    let (mut room, out) = (hall(), tempfile::tempdir().unwrap());
    pane(&mut room, 0.0, [1.0, 0.0, 0.0], Alpha::Blend { opacity: 0.9 });
    bake(out.path(), &[room]);
    let options = PreviewOptions { size: SIZE, ..PreviewOptions::default() };
    let pixels = preview(out.path(), "hall", &options).unwrap().pixels;
    assert!(pixels.chunks(3).any(|rgb| rgb[0] / 2 > rgb[1] && rgb[0] > 150));
}
