//! The effects that run on each storey, read before tone mapping.

use glam::Vec3;
use grime_format::OpeningKind;

use super::rooms::{lamp, opening, plain, prop, square, sun, with_openings};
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
fn a_shadow_is_sharp_at_its_caster_and_its_penumbra_grows_with_the_gap() {
    // The pixels of a row, 8.2 mm each, that the edge of a sheet's shadow takes from 10% to 90%.
    let penumbra = |light, height, effects: &[Effect]| {
        let mut room = plain("penumbra", [8.0, 6.0, 8.0]);
        // A level with no lamp at all would get the camera's.
        room.stage.lights = vec![light, lamp([3.0, 1.0, 3.0], 1e-6)];
        square(&mut room, [-1.0, height, 0.0], Vec3::Y, 2.0);
        let view = eye([0.0, 0.9, 0.0], [0.0; 3]);
        let lit = Harness::with(&[room]).light(view, &only(effects));
        let column = |x| (40..80).map(|y| lit.at(x, y).y).sum::<f32>();
        let share = |x: u32| (column(x) - column(40)) / (column(120) - column(40));
        (40..120).filter(|&x| (0.1..0.9).contains(&share(x))).count() as f32 * 0.0082
    };
    let soft = |height| penumbra(sun([0.0, 1.0, 0.0]), height, &[Shadows, SoftShadows]);
    // That part of a disc's shadow is 1.37 radii wide, and the key's radius is 0.04 of the gap.
    assert!((soft(3.5) / (1.37 * 0.04 * 3.5) - 1.0).abs() < 0.25, "{}", soft(3.5));
    assert!(soft(1.0) < 0.45 * soft(3.5), "{}", soft(1.0));
    let even = |height| penumbra(sun([0.0, 1.0, 0.0]), height, &[Shadows]);
    assert!((even(1.0) - even(3.5)).abs() < 0.02);
    let by_lamp = |height| penumbra(lamp([0.0, 5.5, 0.0], 90.0), height, &[Shadows, SoftShadows]);
    assert!(by_lamp(3.5) > 1.5 * by_lamp(1.0), "{} and {}", by_lamp(3.5), by_lamp(1.0));
}

#[test]
fn a_glowing_wall_fills_half_of_the_view_from_its_foot() {
    let mut room = plain("bounce", [12.0, 6.0, 12.0]);
    room.shell.parts[4].emissive = [2.0, 0.0, 0.0];
    let (mut harness, view) = (Harness::with(&[room]), eye([0.0, 2.5, 0.5], [0.0, 0.5, -6.0]));
    let [direct, bounced] = [&[][..], &[Bounce]].map(|effects| harness.light(view, &only(effects)));
    let redder = |point| (bounced.toward(point) - direct.toward(point)).dot(Vec3::X - Vec3::Y);
    // The effect adds 0.6 of the bounce, and misses the wall beyond 4 m.
    let form_factor = redder([0.0, 0.0, -5.4]) / (0.6 * 2.0 * super::rooms::ALBEDO);
    assert!((0.3..0.5).contains(&form_factor), "{form_factor}");
    assert!(redder([0.0, 3.0, -6.0]).abs() < 0.005, "a flat wall does not light itself");
}

#[test]
fn a_mirror_shows_the_wall_behind_the_camera_in_its_own_colour() {
    let mirrored = |roughness, effects: &[Effect]| {
        let mut room = plain("mirror", [6.0, 4.0, 6.0]);
        (room.shell.parts[5].emissive, room.shell.parts[1].emissive) =
            (Vec3::X.into(), Vec3::Z.into());
        let mirror = square(&mut room, [0.0, 1.6, -2.0], Vec3::Z, 5.0);
        (mirror.metallic, mirror.roughness, mirror.color) = (1.0, roughness, [0.8; 3]);
        let lit =
            Harness::with(&[room]).light(eye([-2.0, 1.6, -1.0], [-1.3, 1.6, -2.0]), &only(effects));
        // Head on, and at an angle that leads to the wall at +X.
        [-1.99, 0.2].map(|x| lit.toward([x, 1.6, -2.0])).map(|color| color - color.y)
    };
    let [behind, beside] = mirrored(0.05, &[Environment]);
    assert!((0.55..0.85).contains(&behind.x) && behind.z < 0.05, "{behind}");
    assert!((0.55..0.85).contains(&beside.z) && beside.x < 0.05, "{beside}");
    let [blurred, _] = mirrored(0.9, &[Environment]);
    assert!(blurred.x < 0.5 * behind.x && blurred.z > 0.01, "{blurred}");
    assert!(mirrored(0.05, &[])[0].x < 0.05);
}

#[test]
fn haze_thins_with_height_by_beers_law() {
    let mut room = plain("haze", [20.0, 12.0, 60.0]);
    room.shell.parts[4].emissive = [50.0; 3];
    let mut harness = Harness::with(&[room]);
    for height in [0.5_f32, 3.0, 8.0] {
        let view = eye([0.0, height, 20.0], [0.0, height, -30.0]);
        let [clear, hazy] =
            [&[][..], &[HeightFog]].map(|effects| harness.light(view, &only(effects)).at(80, 60).y);
        let expected = (-0.005 * (-height / 2.5).exp() * 50.0).exp();
        assert!((hazy / clear - expected).abs() < 0.015, "at {height} m: {}", hazy / clear);
    }
}

#[test]
fn a_lamp_glows_in_the_haze_and_not_through_a_wall() {
    let glow = |walled: bool| {
        let mut room = plain("glow", [12.0, 4.0, 12.0]);
        room.shell.parts.iter_mut().for_each(|part| part.color = [0.0; 3]);
        room.stage.lights = vec![lamp([0.0, 1.0, 0.0], 30.0)];
        room.stage.lights[0].color = [1.0, 0.0, 0.0];
        for side in [Vec3::Z, Vec3::NEG_Z].into_iter().filter(|_| walled) {
            square(&mut room, [0.0, 1.0, 0.5], side, 11.0).color = [0.0; 3];
        }
        let (mut harness, view) = (Harness::with(&[room]), eye([0.0, 1.0, 5.0], [0.0, 1.0, 0.0]));
        let [clear, hazy] = [&[Shadows][..], &[Shadows, HeightFog]]
            .map(|effects| harness.light(view, &only(effects)));
        [0.3, 3.0].map(|x| hazy.toward([x, 1.0, 0.0]).x - clear.toward([x, 1.0, 0.0]).x)
    };
    let ([near, far], [hidden, _]) = (glow(false), glow(true));
    // Along a ray that passes a lamp, the inverse square sums to about one over the nearest distance.
    assert!((6.0..16.0).contains(&(near / far)), "{near} and {far}");
    assert!(hidden < 0.05 * near, "{hidden} against {near}");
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
    // These need an open sky or a second frame, and have tests of their own too.
    let shows = |effect: &&Effect| !matches!(effect, TiltShift | Sky | Taa | MotionBlur);
    for &effect in Effect::ALL.iter().filter(shows) {
        let mut at = |strength| {
            let mut settings = settings.clone();
            settings.set_strength(effect, strength);
            harness.picture(view, &settings)
        };
        let [off, on, doubled] = [0.0, 1.0, 2.0].map(&mut at);
        assert!(off != on, "{effect} does nothing");
        assert_eq!(doubled != on, effect.has_strength(), "the strength of {effect}");
        assert_eq!(on == whole, effect.is_default(), "{effect}");
    }
}
