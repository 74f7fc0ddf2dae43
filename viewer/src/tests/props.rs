//! Where stand-ins go, and when they show.

use glam::{Vec3, vec3};
use grime_format::{Role, Room, StandIns, Surface};

use super::rooms::{lamp, plain, prop, square};
use super::{Harness, eye, only};
use crate::geometry::Bounds;
use crate::props::{Cutaway, MeshBuilder, Props, Raycaster};

/// The stand-ins alone, without the cutaway, which only a box room gets.
fn stand_ins(room: &Room, is_box: bool) -> MeshBuilder {
    let mut raycaster =
        Raycaster::new(&room.shell, Bounds::around(room.info.bounds.map(Vec3::from)));
    assert!(raycaster.is_box);
    raycaster.is_box = is_box;
    let build = |stage| Props::build(stage, &raycaster, Cutaway::FREE_STANDING, Vec3::ONE).builder;
    let (mut builder, cutaway) = (build(&room.stage), build(&Default::default()));
    builder.vertices.drain(..cutaway.vertices.len());
    builder
}

fn extent(builder: &MeshBuilder) -> Bounds {
    Bounds::around(builder.vertices.iter().map(|vertex| vertex.position.into()))
}

#[test]
fn a_standing_prop_fills_its_footprint_at_any_size() {
    let castle = "column hearth brazier table bench throne barrel crate bed shelf well fountain sarcophagus anvil";
    let modern =
        "table chair sofa cabinet rack crate drum machine console car bin sink anvil throne";
    let of = |style, words: &'static str| words.split(' ').map(move |word| (style, word));
    for (style, word) in of(StandIns::Castle, castle).chain(of(StandIns::SciFi, modern)) {
        for size in [[1.6, 1.0, 1.6], [0.02; 3], [900.0; 3]] {
            let mut room = plain("props", [2000.0; 3]);
            room.stage.props = vec![prop(word, [0.0; 3], Some(size))];
            room.stage.stand_ins = style;
            let builder = stand_ins(&room, true);
            assert!(
                builder.vertices.iter().all(|vertex| Vec3::from(vertex.position).is_finite()),
                "{word}"
            );
            assert!(builder.vertices.len() < 100_000, "{word}");
            let filled = extent(&builder).size() / Vec3::from(size);
            assert!(
                size[0] != 1.6 || (filled.min_element() > 0.8 && filled.x.max(filled.z) < 1.25),
                "{word}: {filled}"
            );
        }
    }
}

#[test]
fn a_box_with_an_open_side_or_a_props_model_is_a_diorama_without_that_wall() {
    let mut room = plain("court", [8.0, 4.0, 8.0]);
    room.shell.parts.iter_mut().for_each(|part| part.base = Some(Surface::Wall));
    square(&mut room, [0.0, 1.0, 0.0], Vec3::Y, 1.0).role = Role::Furnishing;
    room.shell.parts.remove(5);
    let mut harness = Harness::with(&[room]);
    for z in [-0.5, 9.0] {
        let seen = harness.light(eye([0.0, 0.15, z], [0.0, 0.15, 4.25]), &only(&[]));
        let far_wall = harness.light(eye([0.0, 0.15, 3.0], [0.0, 0.15, 0.0]), &only(&[]));
        let expected = if z < 0.0 { Vec3::ZERO } else { far_wall.toward([0.0, 0.15, -4.0]) };
        assert!(seen.toward([0.0, 0.15, 4.25]).abs_diff_eq(expected, 0.005), "from {z}");
    }
    let plinth = harness.light(eye([0.0, -0.25, 9.0], [0.0, -0.25, 0.0]), &only(&[]));
    assert_ne!(plinth.toward([0.0, -0.25, 4.5]), Vec3::ZERO);
}

#[test]
fn an_unknown_prop_without_a_size_is_left_out() {
    let mut room = plain("props", [8.0; 3]);
    room.stage.props = vec![prop("anvil", [0.0; 3], None)];
    assert!(stand_ins(&room, true).vertices.is_empty());
}

#[test]
fn a_vent_lies_flat_on_the_nearest_surface_and_only_in_a_modern_room() {
    for (at, axis) in [([3.95, 2.0, 0.0], 0), ([1.0, 3.9, 0.0], 1), ([1.0, 0.0, 2.0], 1)] {
        let mut room = plain("vents", [8.0, 4.0, 8.0]);
        room.stage.props = vec![prop("vent", at, None)];
        assert!(stand_ins(&room, true).vertices.is_empty());
        room.stage.stand_ins = StandIns::Modern;
        let bounds = extent(&stand_ins(&room, true));
        assert!(bounds.size()[axis] < 0.04 && bounds.size().max_element() > 0.4, "{at:?}");
        assert!((bounds.center()[axis] - at[axis].round()).abs() < 0.001, "{at:?}");
    }
}

#[test]
fn a_sconce_turns_to_its_wall_takes_its_light_and_goes_when_the_wall_is_culled() {
    for (is_box, outward) in
        [(true, Vec3::X), (true, Vec3::NEG_Z), (false, Vec3::NEG_X), (false, Vec3::Z)]
    {
        let at = outward * 3.7 + vec3(0.1, 2.0, 0.1) * (1.0 - outward.abs());
        let mut room = plain("sconce", [8.0, 4.0, 8.0]);
        (room.stage.props, room.stage.lights) =
            (vec![prop("sconce", at.into(), None)], vec![lamp(at.into(), 1.0)]);
        room.stage.lights[0].flicker = true;
        let builder = stand_ins(&room, is_box);
        let depths = extent(&builder).corners().map(|corner| 4.0 - corner.dot(outward));
        assert!(depths.iter().all(|depth| (-0.03..0.45).contains(depth)), "{outward}: {depths:?}");
        let [flame] = builder.flames[..] else { panic!("{} flames", builder.flames.len()) };
        assert!(flame.visibility.includes(Vec3::Y) && !flame.visibility.includes(outward * 9.0));
    }
}

#[test]
fn a_roof_is_lifted_off_for_an_eye_outside_but_not_a_table_top() {
    // A solid slab is a box room turned inside out.
    let mut level = plain("level", [8.0, 3.0, 8.0]);
    for (size, height, glow) in
        [([8.0, 0.3, 8.0], 3.0, [1.0, 0.0, 0.0]), ([2.0, 0.1, 2.0], 0.8, [0.0, 1.0, 0.0])]
    {
        let (slab, shell) = (plain("slab", size).shell, &mut level.shell);
        let mut part = slab.parts[0].clone();
        let start = shell.indices.len() as u32;
        (part.indices, part.emissive) = (start..start + slab.indices.len() as u32, glow);
        shell
            .indices
            .extend(slab.indices.iter().rev().map(|index| index + shell.vertices.len() as u32));
        shell.vertices.extend(slab.vertices.into_iter().map(|mut vertex| {
            (vertex.position[1], vertex.normal) =
                (vertex.position[1] + height, vertex.normal.map(|c| -c));
            vertex
        }));
        shell.parts.push(part);
    }
    level.info.bounds[1][1] = 3.3;
    let seen = Harness::with(&[level]).light(eye([0.0, 14.0, 0.0], [0.0; 3]), &only(&[]));
    let (table, floor) = (seen.toward([0.0, 0.9, 0.0]), seen.toward([2.5, 0.0, 0.0]));
    assert!(
        table.y > table.x + 0.8 && floor.max_element() < 0.5 && floor.y > 0.0,
        "{table} {floor}"
    );
}
