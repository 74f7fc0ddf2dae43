//! Where stand-ins go, and when they show.

use glam::{Vec3, vec3};
use grime_format::Room;

use super::rooms::{lamp, plain, prop};
use crate::geometry::Bounds;
use crate::set::{Fabric, Kit, Set, Site};

/// The stand-ins alone, without the cutaway, which only a box room gets.
fn stand_ins(room: &Room, is_box: bool) -> Kit {
    let mut site = Site::new(&room.shell, Bounds::around(room.info.bounds.map(Vec3::from)));
    assert!(site.is_box);
    site.is_box = is_box;
    let build = |stage| Set::build(stage, &site, Fabric::FREE_STANDING, Vec3::ONE).kit;
    let (mut kit, cutaway) = (build(&room.stage), build(&Default::default()));
    kit.vertices.drain(..cutaway.vertices.len());
    kit
}

fn extent(kit: &Kit) -> Bounds {
    Bounds::around(kit.vertices.iter().map(|vertex| vertex.position.into()))
}

#[test]
fn a_standing_prop_fills_its_footprint_at_any_size() {
    let words = "column hearth brazier table bench throne barrel crate bed shelf well fountain sarcophagus anvil";
    for word in words.split(' ') {
        for size in [[1.6, 1.0, 1.6], [0.02; 3], [900.0; 3]] {
            let mut room = plain("props", [2000.0; 3]);
            room.stage.props = vec![prop(word, [0.0; 3], Some(size))];
            let kit = stand_ins(&room, true);
            assert!(
                kit.vertices.iter().all(|vertex| Vec3::from(vertex.position).is_finite()),
                "{word}"
            );
            assert!(kit.vertices.len() < 100_000, "{word}");
            let filled = extent(&kit).size() / Vec3::from(size);
            assert!(
                size[0] != 1.6 || (filled.min_element() > 0.8 && filled.x.max(filled.z) < 1.25),
                "{word}: {filled}"
            );
        }
    }
}

#[test]
fn an_unknown_prop_without_a_size_is_left_out() {
    let mut room = plain("props", [8.0; 3]);
    room.stage.props = vec![prop("anvil", [0.0; 3], None)];
    assert!(stand_ins(&room, true).vertices.is_empty());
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
        let kit = stand_ins(&room, is_box);
        let depths = extent(&kit).corners().map(|corner| 4.0 - corner.dot(outward));
        assert!(depths.iter().all(|depth| (-0.03..0.45).contains(depth)), "{outward}: {depths:?}");
        let [flame] = kit.flames[..] else { panic!("{} flames", kit.flames.len()) };
        assert!(flame.shown.from(Vec3::Y) && !flame.shown.from(outward * 9.0));
    }
}
