//! Lights and shadows, read before tone mapping.

use glam::Vec3;
use grime_format::OpeningKind;

use super::rooms::{ALBEDO, lamp, opening, plain, prop, sun, with_openings};
use super::{Harness, eye, only};
use crate::Effect::*;
use crate::Settings;
use crate::camera::Eye;
use crate::color::luminance;
use crate::scene::rig::LAMP_RADIUS;

fn from_above() -> Eye {
    eye([0.0, 12.0, 0.0], [0.0; 3])
}

#[test]
fn a_point_light_follows_lamberts_law_and_its_decay() {
    for decay in [1.0, 2.0] {
        let mut room = plain("lamp", [10.0, 4.0, 10.0]);
        room.stage.lights = vec![lamp([0.0, 3.0, 0.0], 10.0)];
        room.stage.lights[0].decay = decay;
        let lit = Harness::with(&[room.clone()]).light(from_above(), &only(&[]));
        // The fill is even over a floor, so the difference between two points is the lamp's alone.
        let expected = |x: f32| {
            let squared = 9.0 + x * x;
            ALBEDO * 10.0 / std::f32::consts::PI * (3.0 / squared.sqrt())
                / (squared + LAMP_RADIUS.powi(2)).powf(decay / 2.0)
        };
        let ratio = luminance(lit.toward([0.0; 3]) - lit.toward([4.0, 0.0, 0.0]))
            / (expected(0.0) - expected(4.0));
        assert!((0.9..1.1).contains(&ratio), "decay {decay}: {ratio}");
    }
}

#[test]
fn a_lamp_casts_shadows_through_each_face_of_its_map() {
    for way in Vec3::AXES.into_iter().flat_map(|axis| [axis, -axis]) {
        // Off the axis both ways, so that a mirrored or turned face would miss.
        let (center, aside) = (Vec3::Y * 4.0, way.any_orthonormal_pair());
        let ray = way + 0.35 * aside.0 + 0.2 * aside.1;
        let mut room = plain("shadows", [8.0; 3]);
        room.stage.lights = vec![lamp(center.into(), 30.0)];
        room.stage.props =
            vec![prop("box", (center + ray * 1.5 - Vec3::Y * 0.15).into(), Some([0.3; 3]))];
        let mut harness = Harness::with(&[room]);
        let view = eye((center - way - aside.0 * 2.0).into(), (center + way * 4.0).into());
        let [open, shaded] =
            [&[][..], &[Shadows]].map(|effects| harness.light(view, &only(effects)));
        let kept = |ray: Vec3| {
            shaded.toward((center + ray * 4.0).into()).x
                / open.toward((center + ray * 4.0).into()).x
        };
        assert!(kept(ray) < 0.7, "{way}: {}", kept(ray));
        assert!(kept(way - 0.35 * aside.0 - 0.2 * aside.1) > 0.99, "{way}");
    }
}

#[test]
fn the_key_light_reaches_a_windowless_room_and_casts_a_soft_shadow() {
    let mut room = plain("key", [10.0, 4.0, 10.0]);
    room.stage.lights = vec![sun([1.0, 1.0, 0.0])];
    room.stage.props = vec![prop("box", [1.0, 0.0, 0.0], Some([1.0, 2.0, 2.0]))];
    let lit =
        Harness::with(&[room]).light(eye([-1.0, 3.0, 0.0], [-1.0, 0.0, 0.0]), &only(&[Shadows]));
    let (shadow, open) = (lit.toward([-0.5, 0.0, 0.0]).y, lit.toward([-2.5, 0.0, 0.0]).y);
    assert!(open > 0.1 && (0.25..0.6).contains(&(shadow / open)), "{shadow} against {open}");
    let half_lit = |x: &u32| (0.1..0.9).contains(&((lit.at(*x, 60).y - shadow) / (open - shadow)));
    assert!((20..90).filter(half_lit).count() >= 3);
}

#[test]
fn the_key_light_falls_through_a_window_as_a_pool_and_a_shaft() {
    let window = opening(OpeningKind::Window, [5.0, 3.0, 0.0], Vec3::NEG_X, [1.2, 1.6]);
    let mut room = with_openings("window", [10.0, 5.0, 10.0], &[window]);
    room.stage.lights = vec![sun([1.0, 1.0, 0.0])];
    let mut harness = Harness::with(&[room]);
    let lit = harness.light(from_above(), &only(&[]));
    // The glass is 0.3 m back in the wall; this is the middle of one of its four panes.
    assert!(lit.toward([2.7, 0.0, 0.3]).y > 2.0 * lit.toward([2.7, 0.0, 1.5]).y);

    let across = eye([2.0, 2.0, 4.5], [2.0, 2.0, 0.0]);
    let [clear, dusty] = [&[][..], &[Shafts]].map(|effects| harness.light(across, &only(effects)));
    let added = |point| dusty.toward(point).y - clear.toward(point).y;
    assert!(added([3.83, 1.5, 0.0]) > 0.01, "{}", added([3.83, 1.5, 0.0]));
    assert_eq!(added([1.0, 3.0, 0.0]), 0.0);
}

#[test]
fn a_pool_of_sunlight_ends_at_a_wall_that_is_cut_away() {
    let window = opening(OpeningKind::Window, [5.0, 3.0, 0.0], Vec3::NEG_X, [1.2, 1.6]);
    let door = opening(OpeningKind::Door, [-5.0, 1.0, 0.0], Vec3::X, [4.0, 2.0]);
    let mut room = with_openings("door", [10.0, 5.0, 10.0], &[window, door]);
    room.stage.lights = vec![sun([9.0, 3.0, 0.0])];
    let lit = Harness::with(&[room]).light(eye([-6.5, 3.0, 0.5], [-5.0, 0.0, 0.5]), &only(&[]));
    let gain = |x: f32| lit.toward([x, 0.0, 0.3]).y / lit.toward([x, 0.0, 1.3]).y;
    assert!(gain(-4.8) > 1.3 && gain(-5.2) < 1.1, "{} inside, {} outside", gain(-4.8), gain(-5.2));
}

#[test]
fn the_fill_is_cool_from_above_and_dimmer_from_below() {
    let mut room = plain("fill", [8.0, 3.0, 8.0]);
    (room.stage.ambient, room.stage.lights) = ([2.0; 3], vec![lamp([3.0, 1.0, 3.0], 0.01)]);
    let lit = Harness::with(&[room]).light(eye([0.0, 1.5, 3.9], [0.0, 1.5, 0.0]), &only(&[]));
    let (floor, ceiling) = (lit.toward([0.0, 0.0, -1.0]), lit.toward([0.0, 3.0, -1.0]));
    assert!(floor.z > floor.x && luminance(floor) > 1.2 * luminance(ceiling), "{floor} {ceiling}");
}

#[test]
fn a_flickering_light_has_a_flame_and_wavers() {
    let mut room = plain("fire", [6.0, 3.0, 6.0]);
    room.stage.lights = vec![lamp([0.0, 1.0, 0.0], 1.0)];
    room.stage.lights[0].flicker = true;
    let (mut harness, view) = (Harness::with(&[room]), eye([0.0, 1.5, 2.9], [0.0, 0.8, 0.0]));
    let still = harness.light(view, &only(&[Flicker]));
    let flame = still.toward([0.0, 0.95, 0.0]);
    assert!(flame.x > 2.0 && flame.x > flame.y && flame.y > flame.z, "{flame}");
    harness.time = 0.1;
    let [steady, wavering] = [&[][..], &[Flicker]]
        .map(|effects| harness.light(view, &only(effects)).toward([1.0, 0.0, 0.0]).x);
    assert_eq!(steady, still.toward([1.0, 0.0, 0.0]).x);
    assert!(
        (0.005..0.15).contains(&(wavering / steady - 1.0).abs()),
        "{wavering} against {steady}"
    );
}

#[test]
fn metering_makes_a_usable_picture_of_any_lights_or_none() {
    let grid = (0..600).map(|index| {
        lamp([(index % 25) as f32 * 0.4 - 5.0, 2.5, (index / 25) as f32 * 0.4 - 5.0], 5.0)
    });
    for lights in [
        vec![],
        vec![lamp([0.0, 3.0, 0.0], 0.01)],
        vec![lamp([0.0, 3.0, 0.0], 1e6)],
        vec![sun([0.0; 3])],
        grid.collect(),
    ] {
        let mut room = plain("metered", [10.0, 4.0, 10.0]);
        room.stage.lights = lights;
        let floor = Harness::with(&[room.clone()])
            .picture(from_above(), &Settings::default())
            .toward([2.0, 0.0, 1.0]);
        assert!(
            (80.0..200.0).contains(&luminance(floor)),
            "{floor} under {:?}",
            room.stage.lights.first()
        );
    }
}
