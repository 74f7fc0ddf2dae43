//! The effects that run on each storey, read before tone mapping.

use glam::Vec3;
use grime_format::OpeningKind;

use super::rooms::{lamp, opening, plain, prop, sun, with_openings};
use super::{Harness, eye, only};
use crate::Effect::{self, *};
use crate::Settings;

#[test]
fn a_corner_darkens_and_a_flat_wall_does_not() {
    let mut harness = Harness::with(&[plain("corner", [8.0, 6.0, 8.0])]);
    let view = eye([1.0, 2.0, 2.0], [-2.0, 1.5, -4.0]);
    let [open, occluded] = [&[][..], &[Gtao]].map(|effects| harness.light(view, &only(effects)));
    let kept = |point| occluded.toward(point).y / open.toward(point).y;
    assert!(kept([-3.9, 0.1, -4.0]) < 0.8, "{}", kept([-3.9, 0.1, -4.0]));
    for flat in [[0.0, 3.0, -4.0], [-4.0, 3.0, -2.0], [-0.5, 0.0, -2.3]] {
        assert!(kept(flat) > 0.985, "{flat:?}: {}", kept(flat));
    }
}

#[test]
fn a_polished_floor_mirrors_the_wall_and_a_rough_one_does_not() {
    let mirrored = |roughness| {
        let mut room = plain("mirror", [4.0, 3.0, 10.0]);
        (room.shell.parts[2].roughness, room.shell.parts[4].emissive) =
            (roughness, [3.0, 0.0, 0.0]);
        let (mut harness, view) = (Harness::with(&[room]), eye([0.0, 1.0, 1.0], [0.0, 0.5, -5.0]));
        let [dull, shiny] =
            [&[][..], &[Reflections]].map(|effects| harness.light(view, &only(effects)));
        shiny.toward([0.0, 0.0, -2.0]) - dull.toward([0.0, 0.0, -2.0])
    };
    // The ray meets the floor at a cosine of 1/sqrt(10), where Schlick's Fresnel term is 0.2.
    let polished = mirrored(0.1);
    assert!((polished.x - polished.y - 3.0 * 0.2).abs() < 0.08, "{polished}");
    assert_eq!(mirrored(0.9), Vec3::ZERO);
}

#[test]
fn fog_thickens_with_distance_and_spares_what_is_near() {
    let mut room = plain("corridor", [4.0, 3.0, 80.0]);
    room.shell.parts[2].emissive = [20.0; 3];
    let (mut harness, view) = (Harness::with(&[room]), eye([0.0, 1.5, 39.0], [0.0, 0.0, 33.0]));
    let [clear, foggy] = [&[][..], &[Fog]].map(|effects| harness.light(view, &only(effects)));
    let kept =
        [37.0, 25.0, -10.0].map(|z| foggy.toward([0.0, 0.0, z]).y / clear.toward([0.0, 0.0, z]).y);
    assert!(
        kept[0] == 1.0 && kept[1] < 0.97 && kept[2] < kept[1] - 0.05 && kept[2] > 0.6,
        "{kept:?}"
    );
}

#[test]
fn every_switch_changes_the_picture() {
    let window = opening(OpeningKind::Window, [3.0, 2.0, -1.0], Vec3::NEG_X, [1.2, 1.6]);
    let mut room = with_openings("everything", [6.0, 4.0, 12.0], &[window]);
    room.stage.lights = vec![sun([1.0, 1.0, 0.0]), lamp([-1.0, 1.0, 0.0], 9.0)];
    room.stage.lights[1].flicker = true;
    room.stage.props = vec![prop("crate", [0.5, 0.0, 1.0], None)];
    room.shell.parts[2].roughness = 0.3;
    let (mut harness, view) = (Harness::with(&[room]), eye([0.0, 2.0, 9.0], [0.0, 1.0, 0.0]));
    harness.time = 0.1;
    // The blur of a picture this small is under a pixel; tilt-shift has a test of its own.
    let settings = Settings { render_scale: 80, ..Settings::default() };
    let whole = harness.picture(view, &settings);
    assert!(whole == harness.picture(view, &settings), "a frame must not depend on the one before");
    for &effect in Effect::ALL.iter().filter(|&&effect| effect != TiltShift && effect < Sky) {
        let without =
            harness.picture(view, &Settings { without: [effect].into(), ..settings.clone() });
        assert!(without != whole, "{effect} does nothing");
    }
}
