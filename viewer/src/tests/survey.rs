//! What the viewer does with roles, substances and reach.

use glam::Vec3;
use grime_format::{Alpha, Role, Room, Substance, WearMap};

use super::rooms::{plain, square};
use super::{Harness, eye, only};
use crate::legend::{REACH, ROLES, SUBSTANCES};
use crate::{DebugView, Settings};

/// Where the two squares of [`yard`] are, and a point of its floor.
const POINTS: [[f32; 3]; 3] = [[-1.5, 0.5, 0.0], [1.5, 0.5, 0.0], [0.0, 0.0, 2.0]];

/// A stone floor under an unseen glass furnishing and a moving metal plate.
fn yard() -> Room {
    let mut room = plain("yard", [8.0, 4.0, 8.0]);
    room.shell.parts.iter_mut().for_each(|part| part.substance = Substance::Stone);
    let glass = square(&mut room, POINTS[0], Vec3::Y, 1.0);
    (glass.role, glass.substance, glass.unseen) = (Role::Furnishing, Substance::Glass, true);
    glass.alpha = Alpha::Blend { opacity: 0.2 };
    let plate = square(&mut room, POINTS[1], Vec3::Y, 1.0);
    (plate.role, plate.substance) = (Role::Moving, Substance::Metal);
    room
}

fn from_above() -> crate::camera::Eye {
    eye([0.0, 9.0, 0.0], [0.0; 3])
}

#[test]
fn each_view_paints_parts_flat_and_names_the_colours_in_its_legend() {
    let mut room = yard();
    (room.stage.walkable, room.stage.walkable_spacing) =
        (vec![[0.0, 0.0, -2.0], [1.5, 0.0, 0.0]], 0.5);
    let mut harness = Harness::with(&[room]);
    let [seen, unseen, walkable] = REACH.map(|(_, color)| color);
    for (view, expected, names) in [
        (DebugView::Role, [ROLES[1], ROLES[2], ROLES[0]], ["structure", "furnishing", "moving"]),
        (DebugView::Substance, [9, 6, 1].map(|at| SUBSTANCES[at]), ["stone", "metal", "glass"]),
        (DebugView::Reach, [unseen, seen, seen], ["seen", "unseen", "walkable"]),
    ] {
        let image =
            harness.light(from_above(), &Settings { debug: Some(view), ..Settings::default() });
        // Faces that look up are shaded to 94%.
        let is = |point, color: [f32; 3]| {
            image.toward(point).abs_diff_eq(Vec3::from(color) * 0.94, 0.06)
        };
        assert!(POINTS.into_iter().zip(expected).all(|(point, color)| is(point, color)), "{view}");
        assert_eq!(is([0.0, 0.0, -2.0], walkable), view == DebugView::Reach);
        assert!(is([0.4, 0.0, -2.0], expected[2]), "{view}: a cell is wider than its spacing");
        let legend = harness.renderer.rooms[0].legend(Some(view));
        assert_eq!(legend.iter().map(|line| line.text.trim()).collect::<Vec<_>>(), names);
    }
}

#[test]
fn the_colours_of_a_view_can_be_told_apart() {
    for colors in [&ROLES[..], &SUBSTANCES] {
        let encoded = |index: usize| Vec3::from(colors[index]).powf(1.0 / 2.2);
        for (a, b) in (0..colors.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            assert!(encoded(a).distance(encoded(b)) > 0.25, "{a} and {b}");
        }
    }
}

#[test]
fn parts_are_dressed_as_their_substance_and_role() {
    let dressed_over_bare = |substance, role| {
        let (mut room, mut wear) = (yard(), WearMap::default());
        (wear.origin, wear.cell_size, wear.index) = ([-50.0; 3], 100.0, vec![1; 6]);
        wear.texels.extend([[0, 0, 0, 255]; WearMap::TILE * WearMap::TILE]);
        room.wear = Some(wear);
        (room.shell.parts[2].substance, room.shell.parts[2].role) = (substance, role);
        let mut harness = Harness::with(&[room]);
        let [dressed, bare] = [false, true].map(|bare| {
            harness.light(from_above(), &Settings { bare, ..only(&[]) }).toward(POINTS[2])
        });
        dressed / bare
    };
    let rust = dressed_over_bare(Substance::Metal, Role::Structure);
    assert!(rust.abs_diff_eq(Vec3::new(0.46, 0.18, 0.08), 0.05), "{rust}");
    assert_eq!(dressed_over_bare(Substance::Glass, Role::Structure), Vec3::ONE);
    for role in [Role::Moving, Role::Backdrop] {
        assert_eq!(dressed_over_bare(Substance::Metal, role), Vec3::ONE);
    }
}
