//! A level's own materials, read before tone mapping.

use glam::{Vec3, vec3};
use grime_format::{Role, Room, Wrap};

use super::rooms::{image, lamp, map, plain, square, sun};
use super::{Harness, Image, eye, only};
use crate::Effect::*;
use crate::Settings;
use crate::color::luminance;
use crate::graph::targets::Target;

/// The middle of the square that tests look at, and points on its left and right.
const MIDDLE: [f32; 3] = [0.0, 2.0, 0.0];
const HALVES: [[f32; 3]; 2] = [[-0.5, 2.0, 0.0], [0.5, 2.0, 0.0]];

fn hall() -> Room {
    plain("hall", [8.0, 4.0, 8.0])
}

fn look(room: Room) -> Image {
    Harness::with(&[room]).light(eye([0.0, 2.0, 3.0], MIDDLE), &only(&[]))
}

#[track_caller]
fn assert_near(found: Vec3, expected: Vec3) {
    assert!(found.abs_diff_eq(expected, 0.02), "{found} is not {expected}");
}

#[test]
fn an_unlit_part_shows_its_colour_times_its_pictures_and_its_vertices() {
    let mut room = hall();
    room.stage.lights = vec![lamp([0.0, 2.0, 1.0], 100.0)];
    let picture = image(&mut room, 4, |_, _| [255, 188, 255, 0]);
    let part = square(&mut room, MIDDLE, Vec3::Z, 2.0);
    (part.unlit, part.color, part.image) = (true, [0.5, 1.0, 0.5], Some(picture));
    room.shell.colors = vec![[255, 255, 188, 0]; room.shell.vertices.len()];
    assert_near(look(room).toward(MIDDLE), vec3(0.5, 0.5, 0.25));
}

#[test]
fn a_picture_repeats_mirrors_or_clamps() {
    // The square spans `u` from 1 to 2, of a picture that is black on its left.
    for (wrap, expected) in
        [(Wrap::Repeat, [0.0, 1.0]), (Wrap::Mirror, [1.0, 0.0]), (Wrap::Clamp, [1.0, 1.0])]
    {
        let mut room = hall();
        let picture = image(&mut room, 8, |x, _| [if x < 4 { 0 } else { 255 }; 4]);
        let part = square(&mut room, MIDDLE, Vec3::Z, 2.0);
        (part.unlit, part.image, part.wrap) = (true, Some(picture), [wrap, Wrap::Repeat]);
        room.shell.vertices.iter_mut().for_each(|vertex| vertex.uv[0] += 1.0);
        let seen = look(room);
        assert_eq!(HALVES.map(|point| seen.toward(point).x), expected, "{wrap:?}");
    }
}

#[test]
fn an_emissive_map_is_srgb_is_read_through_its_transform_and_ignores_vertex_colour() {
    let mut room = hall();
    let mut glow = map(image(&mut room, 8, |_, y| [if y < 4 { 0 } else { 188 }; 4]));
    glow.transform = [[0.0, -1.0], [1.0, 0.0], [0.0, 1.0]];
    let part = square(&mut room, MIDDLE, Vec3::Z, 2.0);
    (part.emissive, part.emissive_map) = ([4.0, 0.0, 0.0], Some(glow));
    room.shell.colors = vec![[0, 0, 0, 255]; room.shell.vertices.len()];
    let seen = look(room);
    assert_near(seen.toward(HALVES[0]) - seen.toward(HALVES[1]), vec3(2.01, 0.0, 0.0));
}

#[test]
fn a_normal_map_follows_its_picture_when_that_is_mirrored_and_from_behind() {
    // The texel leans 0.6 to the picture's right and 0.48 to its top.
    for (flip, behind, scale, expected) in [
        ([1.0, 1.0], false, 1.0, vec3(0.6, 0.48, 0.64)),
        ([-1.0, 1.0], false, 1.0, vec3(-0.6, 0.48, 0.64)),
        ([1.0, -1.0], false, 1.0, vec3(0.6, -0.48, 0.64)),
        ([1.0, 1.0], true, 1.0, vec3(-0.6, -0.48, -0.64)),
        ([1.0, 1.0], false, 0.5, vec3(0.3, 0.24, 0.64).normalize()),
    ] {
        let mut room = hall();
        let mut bumps = map(image(&mut room, 4, |_, _| [204, 189, 209, 255]));
        bumps.scale = scale;
        let part = square(&mut room, MIDDLE, Vec3::Z, 2.0);
        (part.normal_map, part.double_sided) = (Some(bumps), true);
        for vertex in &mut room.shell.vertices {
            vertex.uv = [vertex.uv[0] * flip[0], vertex.uv[1] * flip[1]];
        }
        let (mut harness, view) =
            (Harness::with(&[room]), eye([1.0, 2.5, if behind { -3.0 } else { 3.0 }], MIDDLE));
        harness.picture(view, &only(&[]));
        let normals = harness.read(&harness.renderer.graph.targets[Target::Normals], view);
        assert_near(normals.toward(MIDDLE), expected);
    }
}

#[test]
fn a_metal_has_a_highlight_of_its_own_colour_and_is_not_black_elsewhere() {
    let gold = |metallic, texel: [u8; 4], lights| {
        let mut room = hall();
        room.stage.lights = lights;
        let factors = map(image(&mut room, 4, |_, _| texel));
        let part = square(&mut room, MIDDLE, Vec3::Z, 2.0);
        (part.color, part.metallic, part.metal_roughness_map) =
            ([0.9, 0.6, 0.1], metallic, Some(factors));
        look(room).toward(MIDDLE)
    };
    let (smooth, facing) = ([0, 80, 255, 255], || vec![lamp([0.0, 2.0, 3.0], 10.0)]);
    let [metal, paint] = [1.0, 0.0].map(|metallic| gold(metallic, smooth, facing()));
    assert!(metal.x > 3.0 * paint.x && metal.x > 6.0 * metal.z, "{metal} against {paint}");
    assert_eq!(gold(1.0, [0, 80, 0, 255], facing()), paint, "blue multiplies metalness");
    assert!(
        gold(1.0, [0, 255, 255, 255], facing()).x < 0.3 * metal.x,
        "green multiplies roughness"
    );
    let [metal, paint] =
        [1.0, 0.0].map(|metallic| gold(metallic, smooth, vec![lamp([0.0, 2.0, -3.0], 10.0)]));
    assert!((0.6..1.4).contains(&(metal.x / paint.x)), "in shade, {metal} against {paint}");
}

#[test]
fn a_backdrop_shows_however_far_and_changes_neither_shadows_nor_exposure() {
    let open = |with_sky: bool| {
        let mut room = Room::default();
        (room.info.name, room.info.bounds) = ("yard".into(), [[-4.0, 0.0, -4.0], [4.0, 3.0, 4.0]]);
        room.stage.lights = vec![sun([0.0, 1.0, 0.0])];
        square(&mut room, [0.0; 3], Vec3::Y, 8.0).color = [0.3; 3];
        square(&mut room, [3.0, 0.5, 3.0], Vec3::Z, 1.0);
        if with_sky {
            square(&mut room, [0.0, 4.0, 0.0], Vec3::Y, 50.0).role = Role::Backdrop;
            let sky = square(&mut room, [0.0, 0.0, -5e4], Vec3::Z, 1e5);
            (sky.role, sky.unlit, sky.color) = (Role::Backdrop, true, [0.25, 0.5, 1.0]);
            square(&mut room, [0.0, 1.0, 0.0], Vec3::Z, 4.0).role = Role::Ignored;
        }
        Harness::with(&[room])
            .light(eye([0.0, 1.5, 3.0], [0.0, 1.0, -4.0]), &only(&[Shadows, Exposure, Fog]))
    };
    let [without, with] = [false, true].map(open);
    assert_eq!(with.toward([0.0, 0.0, -1.0]), without.toward([0.0, 0.0, -1.0]));
    assert_near(with.toward([0.0, 1.5, -4.0]), vec3(0.25, 0.5, 1.0));
}

#[test]
fn a_roofed_level_with_no_lights_is_readable_and_keeps_its_greys_grey() {
    let mut room = plain("indoors", [8.0, 3.0, 24.0]);
    square(&mut room, [0.0, 3.2, 0.0], Vec3::Y, 30.0);
    let view = eye([0.0, 1.5, 10.0], [0.0, 1.5, 0.0]);
    let seen = Harness::with(&[room]).picture(view, &Settings::default());
    for point in [[0.0, 0.0, 6.0], [0.0, 3.0, 4.0], [-4.0, 1.5, 0.0], [0.0, 1.5, -12.0]] {
        let grey = seen.toward(point);
        assert!(luminance(grey) > 60.0 && grey.max_element() < 1.12 * grey.min_element(), "{grey}");
    }
}
