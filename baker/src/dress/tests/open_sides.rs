//! A box room without its ceiling or some of its walls.

use super::*;

fn yard(open: Value) -> Baked {
    let marks = json!([{ "name": "soot-circle" }, { "name": "cobweb" }]);
    let template = json!({
        "decals": {
            "density": { "floor": 2, "wall": 2, "ceiling": 2 },
            "palette": { "floor": marks, "wall": marks, "ceiling": marks },
        },
        "zones": [{ "trigger": "fire-source" }, { "trigger": "high-traffic" }, { "trigger": "water-source" }],
    });
    let room = json!({
        "dimensions": { "width": 8, "depth": 6, "height": 3 },
        "doors": [{ "position": [3, 0, -3] }, { "position": [3, 0, 3] }],
        "windows": [{ "position": [-2, 1.5, -3] }],
        "lights": [{ "position": [0, 1, 2], "flicker": true, "intensity": 4 }],
        "grime": { "open": open },
    });
    bake(&template, &room)
}

#[test]
fn an_open_side_has_no_shell_decals_or_openings_but_its_door_is_still_a_way_in() {
    let (closed, open) = (yard(json!([])), yard(json!(["ceiling", "north"])));
    for normal in [Vec3::NEG_Y, Vec3::Z] {
        let has = |baked: &Baked| {
            [
                baked.room.shell.vertices.iter().any(|vertex| Vec3::from(vertex.normal) == normal),
                baked.marks.iter().any(|mark| mark.normal.dot(normal) > 0.9),
            ]
        };
        assert_eq!([has(&closed), has(&open)], [[true; 2], [false; 2]]);
    }
    assert_eq!([closed.room.stage.openings.len(), open.room.stage.openings.len()], [3, 1]);
    assert_eq!(open.room.stage.routes, closed.room.stage.routes);
    assert!(!open.room.stage.zones.iter().any(|zone| zone.trigger == "water-source"));
}

#[test]
fn no_dirt_gathers_along_an_open_edge() {
    let (closed, open) = (yard(json!([])), yard(json!(["ceiling", "north"])));
    let dirt = |baked: &Baked, z: f32| {
        (0..9).map(|at| baked.wear([at as f32 / 2.0 - 3.0, 0.0, z], Vec3::Y, DIRT)).sum::<f32>()
    };
    assert!(dirt(&open, -2.95) < 0.5 * dirt(&closed, -2.95));
    assert!((dirt(&open, 2.95) / dirt(&closed, 2.95) - 1.0).abs() < 0.05);
}

#[test]
fn a_floor_alone_is_dressed_and_its_cameras_stand_over_it() {
    let baked = yard(json!(["ceiling", "north", "east", "south", "west"]));
    assert!(baked.marks.len() > 80 && baked.count(Surface::Floor) == baked.marks.len());
    let eye = &baked.room.stage.cameras["eye-level"];
    let ahead = Vec3::from(eye.position).move_towards(eye.target.into(), 5.0);
    assert!(ahead.x.abs() < 4.0 && ahead.z.abs() < 3.0, "{eye:?}");
}
