//! What the survey changes of a bake: where decals go, the wear map, routes and cameras.

use glam::{Vec3Swizzles, vec3};
use grime_format::{Role, Substance};
use grime_place::off_surface;
use grime_testing::Shape;

use super::*;

fn room() -> Shape {
    Shape::default().room(vec3(-4.0, 0.0, -3.0), vec3(4.0, 3.0, 3.0)).clone()
}

fn block(low: [f32; 3], high: [f32; 3]) -> Shape {
    Shape::default().block(low.into(), high.into()).clone()
}

fn bake_in(template: &Value, room: Value, gltf: &Gltf) -> Baked {
    bake_with(
        template,
        &room,
        Some(&Level::load(Path::new("level.glb"), &mut |_| Ok(gltf.glb())).unwrap()),
    )
}

fn dense() -> Value {
    let mut template = grand();
    template["decals"]["density"] = json!({ "floor": 20, "wall": 10, "ceiling": 5 });
    template
}

fn names_on(baked: &Baked, region: impl Fn(&Mark) -> bool) -> Vec<&str> {
    let mut names: Vec<_> =
        baked.marks.iter().filter(|mark| region(mark)).map(|mark| &mark.name[..]).collect();
    names.sort_unstable();
    names.dedup();
    names
}

#[test]
fn furniture_takes_only_the_gentle_marks_of_its_substance_and_hides_the_floor_under_it() {
    let mut gltf = Gltf::of(&room());
    gltf.add(&block([-3.5, 0.0, -2.5], [-1.5, 0.5, -0.5]), json!({ "name": "Mattress" }));
    gltf.add(&block([1.0, 0.0, -1.0], [3.0, 0.8, 1.0]), json!({ "name": "OakTable" }));
    let baked = bake_level(&dense(), &gltf);
    let is_within = |mark: &Mark, centre: Vec3| {
        (mark.position - centre).xz().abs().max_element() < 0.999 && mark.position.y < 1.0
    };
    assert_eq!(names_on(&baked, |mark| is_within(mark, vec3(-2.5, 0.0, -1.5))), [""; 0]);
    assert_eq!(names_on(&baked, |mark| is_within(mark, vec3(2.0, 0.0, 0.0))), ["scratches"]);
    let on_table = baked.marks.iter().find(|mark| is_within(mark, vec3(2.0, 0.0, 0.0))).unwrap();
    let vertex = on_table.polygons[0][0];
    assert_eq!(
        (on_table.position.y, vertex.role(), vertex.substance()),
        (0.8, Role::Furnishing, Substance::Wood)
    );
}

#[test]
fn metal_takes_no_masonry_or_growth_and_is_not_left_bare() {
    let rule = json!({ "grime": { "surfaces": [{ "node": "*", "substance": "metal" }] } });
    let [stone, metal] = [json!({}), rule].map(|own| bake_in(&dense(), own, &Gltf::of(&room())));
    let is_masonry = |name: &&str| {
        ["crack", "chip", "moss", "lichen", "spalling"].iter().any(|word| name.contains(word))
    };
    assert!(names_on(&stone, |_| true).iter().any(is_masonry));
    assert!(!names_on(&metal, |_| true).iter().any(is_masonry));
    assert!(
        (stone.marks.len() / 2..stone.marks.len()).contains(&metal.marks.len()),
        "{}",
        metal.marks.len()
    );
}

#[test]
fn a_rooms_rules_come_after_the_templates_and_the_levels_extras() {
    let rule = |substance: &str| json!([{ "node": "*", "substance": substance }]);
    let template = with(&grand(), "surfaces", rule("wood"));
    let mut with_extras = Gltf::of(&room());
    with_extras.json["nodes"][0]["extras"] = json!({ "grime": { "surfaces": rule("tile") } });
    let cases = [
        (Gltf::of(&room()), json!({}), Substance::Wood),
        (with_extras.clone(), json!({}), Substance::Tile),
        (with_extras, json!({ "grime": { "surfaces": rule("concrete") } }), Substance::Concrete),
    ];
    for (gltf, own, expected) in cases {
        let baked = bake_in(&template, own, &gltf);
        assert!(
            baked.room.shell.parts.iter().all(|part| part.substance == expected)
                && baked.warnings.is_empty(),
            "{expected:?}"
        );
    }
}

#[test]
fn a_clean_box_takes_no_decal_and_no_wear_in_a_level_or_a_box_room() {
    let clean =
        json!({ "surfaces": [{ "within": [[4.1, -0.1, -3.1], [2, 2, 0]], "clean": true }] });
    let dimensions = json!({ "width": 8, "depth": 6, "height": 3 });
    let bakes = [
        bake_in(&dense(), json!({ "grime": clean }), &Gltf::of(&room())),
        bake(&dense(), &json!({ "dimensions": dimensions, "grime": clean })),
    ];
    for baked in bakes {
        let is_inside = |at: Vec3| at.x > 2.0 && at.y < 2.0 && at.z < 0.0;
        assert!(
            baked.marks.len() > 500 && !baked.marks.iter().flat_map(Mark::corners).any(is_inside)
        );
        assert!(
            baked.wear([3.9, 0.0, -2.9], Vec3::Y, DIRT) == 0.0
                && baked.wear([-3.9, 0.0, -2.9], Vec3::Y, DIRT) > 0.2
        );
    }
}

#[test]
fn a_distant_thing_takes_no_decals_and_leaves_the_wear_map_fine() {
    let mut gltf = Gltf::of(&room());
    gltf.add(&block([4000.0, 0.0, 0.0], [4002.0, 2.0, 2.0]), json!({}));
    let (alone, baked) = (bake_level(&grand(), &Gltf::of(&room())), bake_level(&grand(), &gltf));
    assert!(baked.marks == alone.marks && baked.room.wear == alone.room.wear);
    assert_eq!(baked.room.info.bounds, alone.room.info.bounds);
}

#[test]
fn the_inside_of_a_double_sided_cube_is_dressed_and_verifies() {
    let mut gltf = Gltf::of(&block([-4.0, 0.0, -3.0], [4.0, 3.0, 3.0]));
    let baked = bake_level(&grand(), gltf.paint(0, json!({ "doubleSided": true })));
    assert_eq!((baked.marks.len(), off_surface(&baked.room)), (228, Vec::new()));
    assert!(baked.marks.iter().all(|mark| mark.normal.dot(Vec3::Y * 1.5 - mark.position) > 0.0));
}

#[test]
fn a_route_passes_through_a_shut_door_and_round_a_table() {
    let mut gltf = Gltf::of(Shape::default().room(vec3(-8.0, 0.0, -3.0), vec3(8.0, 3.0, 3.0)));
    let blocks = [
        ([-0.1, 0.0, -3.0], [0.1, 3.0, -0.5]),
        ([-0.1, 0.0, 0.5], [0.1, 3.0, 3.0]),
        ([-0.1, 2.1, -0.5], [0.1, 3.0, 0.5]),
        ([-0.03, 0.0, -0.49], [0.03, 2.09, 0.49]),
        ([3.0, 0.0, -1.0], [5.0, 0.4, 1.0]),
    ];
    blocks.into_iter().for_each(|(low, high)| _ = gltf.add(&block(low, high), json!({})));
    let own = json!({ "doors": [{ "position": [-8, 0, 0] }, { "position": [8, 0, 0] }], "grime": { "starts": [[-4, 0, 0]] } });
    let baked = bake_in(&grand(), own, &gltf);
    let points: Vec<Vec3> =
        baked.room.stage.routes.iter().flatten().map(|&point| point.into()).collect();
    assert!(
        points
            .iter()
            .all(|point| point.y.abs() < 1e-3 && (point.x - 4.0).abs().max(point.z.abs()) > 1.0),
        "{points:?}"
    );
    assert!(baked.wear([0.0, 0.0, 0.0], Vec3::Y, POLISH) > 0.4, "{:?}", baked.room.stage.routes);
    assert!(
        baked
            .room
            .stage
            .routes
            .iter()
            .any(|route| (route[0][0] - route[route.len() - 1][0]).abs() > 14.0)
    );
}

#[test]
fn wide_open_ground_has_few_routes() {
    let ground =
        Shape::default().quad(vec3(-200.0, 0.0, 200.0), Vec3::X * 400.0, Vec3::Z * -400.0).clone();
    let mut template = grand();
    template["decals"]["density"] = json!({ "floor": 0, "wall": 0, "ceiling": 0 });
    let routes = bake_level(&template, &Gltf::of(&ground)).room.stage.routes.len();
    assert!((10..100).contains(&routes), "{routes}");
}

#[test]
fn default_cameras_stand_on_the_playable_floor_and_look_into_the_room() {
    let mut gltf = Gltf::of(&room());
    gltf.add(&block([-4.3, 3.0, -3.3], [4.3, 3.3, 3.3]), json!({}));
    gltf.add(&block([-3.9, 0.0, -2.9], [-0.5, 0.6, -0.5]), json!({ "name": "Bed" }));
    let cameras = bake_level(&grand(), &gltf).room.stage.cameras;
    for name in ["eye-level", "floor-detail", "wall-decals"] {
        let (eye, target) = (Vec3::from(cameras[name].position), Vec3::from(cameras[name].target));
        assert!(
            (eye.y - 1.7).abs() < 0.01 && (eye.x > -0.5 || eye.z > -0.5),
            "{name} stands at {eye}"
        );
        assert!(
            eye.distance(target) > 2.0 && target.xz().abs().cmple([4.01, 3.01].into()).all(),
            "{name} looks at {target}"
        );
    }
}

#[test]
fn a_doubtful_result_is_warned_of_with_the_line_that_mends_it() {
    let mut two_rooms = Gltf::of(&room());
    two_rooms.add(&room(), json!({ "translation": [10, 0, 0] }));
    let cases = [
        (two_rooms, json!({ "starts": [[0, 0, 0]] }), "to `starts`"),
        (Gltf::of(&room()), json!({ "starts": [[40, 0, 0]] }), "has no floor under it"),
        (
            Gltf::of(&room()),
            json!({ "surfaces": [{ "material": "Velvet", "clean": true }] }),
            "grime.surfaces[0] picks nothing",
        ),
        (
            Gltf::of(&room()),
            json!({ "surfaces": [{ "node": "*", "substance": "glass" }] }),
            r#""role": "structure""#,
        ),
        (Gltf::of(&block([-4.0, 0.0, -3.0], [4.0, 3.0, 3.0])), json!({}), "turn its faces inward"),
    ];
    for (gltf, own, expected) in cases {
        let warnings = bake_in(&grand(), json!({ "grime": own }), &gltf).warnings;
        assert!(warnings.len() == 1 && warnings[0].contains(expected), "{expected}: {warnings:?}");
    }
}
