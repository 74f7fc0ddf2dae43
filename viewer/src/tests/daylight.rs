//! Which rooms stand under a day sky, and what that looks like.

use glam::Vec3;
use grime_format::{Light, Room};

use super::rooms::{lamp, plain, square, sun};
use super::{Harness, eye, only};
use crate::Effect::*;
use crate::Settings;
use crate::color::luminance;

/// Ground with a one-sided wall on it, which faces +Z.
fn yard(lights: Vec<Light>) -> Room {
    let mut room = Room::default();
    (room.info.name, room.info.bounds) = ("yard".into(), [[-9.0, 0.0, -9.0], [9.0, 4.0, 9.0]]);
    room.stage.lights = lights;
    square(&mut room, [0.0; 3], Vec3::Y, 18.0).color = [0.25; 3];
    square(&mut room, [0.0, 2.0, -4.0], Vec3::Z, 4.0).color = [0.25; 3];
    room
}

#[test]
fn it_is_day_where_the_sky_is_seen_and_the_lights_do_not_say_night() {
    let mut moon = sun([1.0, 1.0, 0.0]);
    moon.color = [0.4, 0.6, 1.0];
    let mut roofed = yard(vec![]);
    square(&mut roofed, [0.0, 4.0, 0.0], Vec3::NEG_Y, 400.0);
    for (case, room, is_day) in [
        ("no lights", yard(vec![]), true),
        ("a sun", yard(vec![sun([1.0, 1.0, 0.0])]), true),
        ("a lamp", yard(vec![lamp([0.0, 2.0, 0.0], 9.0)]), false),
        ("a moon", yard(vec![moon]), false),
        ("a roof", roofed, false),
        ("a box", plain("box", [6.0; 3]), false),
    ] {
        assert_eq!(Harness::with(&[room]).renderer.rooms[0].has_sky(), is_day, "{case}");
    }
}

#[test]
fn the_sky_is_blue_above_paler_below_and_has_the_sun_where_the_key_is() {
    let mut harness = Harness::with(&[yard(vec![sun([1.0, 1.0, 0.0])])]);
    let mut along = |way: [f32; 3], effects: &[_]| {
        let from = Vec3::Y * 9.0;
        harness.light(eye(from.into(), (from + Vec3::from(way)).into()), &only(effects))
    };
    let blueness = |color: glam::Vec4| color.z / color.x;
    let clearest =
        along([-0.5, 1.0, 0.0], &[Sky]).texels.into_iter().map(blueness).fold(0.0, f32::max);
    let horizon = along([0.0, 0.01, 1.0], &[Sky]).at(80, 60);
    assert!(
        clearest > 3.0 && (1.0..0.5 * clearest).contains(&blueness(horizon)),
        "{clearest} {horizon}"
    );
    let sunward = along([1.0, 1.0, 0.0], &[Sky]);
    assert!(sunward.at(80, 60).y > 10.0 * sunward.at(86, 60).y);
    assert_eq!(along([1.0, 1.0, 0.0], &[]).at(80, 60), glam::Vec4::ZERO);
}

#[test]
fn the_back_of_a_wall_casts_a_shadow_that_the_sky_lights_blue() {
    let view = eye([0.0, 14.0, 0.0], [0.0; 3]);
    let lit =
        Harness::with(&[yard(vec![sun([0.0, 1.0, -1.0])])]).light(view, &only(&[Sky, Shadows]));
    let (shade, open) = (lit.toward([0.0, 0.0, -2.0]), lit.toward([5.0, 0.0, -2.0]));
    assert!((0.3..0.5).contains(&(luminance(shade) / luminance(open))), "{shade} {open}");
    assert!(shade.z / shade.x > 1.15 * open.z / open.x, "{shade} {open}");
}

#[test]
fn a_shed_in_a_sunny_yard_is_readable_from_within() {
    let mut room = yard(vec![]);
    square(&mut room, [0.0, 3.0, 0.0], Vec3::NEG_Y, 8.0);
    let mut harness = Harness::with(&[room]);
    let seen = harness.picture(eye([0.0, 1.5, 1.0], [0.0, 1.5, -4.0]), &Settings::default());
    let wall = seen.toward([0.5, 2.0, -4.0]);
    assert!(harness.renderer.rooms[0].has_sky() && luminance(wall) > 90.0, "{wall}");
}
