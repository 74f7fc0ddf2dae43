//! The `lived-in` template puts each mark where its cause is.

use glam::Vec3;
use grime_format::Surface;
use serde_json::json;

use crate::harness::Project;

#[test]
fn it_paints_only_its_own_sheet_and_its_marks_follow_their_causes() {
    const FLAME: Vec3 = Vec3::new(4.8, 1.8, 0.0);
    let project = Project::empty();
    let room = json!({
        "textureTemplate": "lived-in",
        "dimensions": { "width": 10, "depth": 8, "height": 3 },
        "doors": [{ "position": [0, 0, -4] }, { "position": [0, 0, 4] }],
        "windows": [{ "position": [-5, 1.8, 0] }],
        "lights": [{ "position": FLAME.to_array(), "intensity": 4, "flicker": true }],
    });
    project.write("rooms/office.json", room.to_string());
    assert_eq!(project.bake()["diagnostics"], json!([]));
    let room = project.room("office");
    assert_eq!(room.info.layers.atlas.as_ref().unwrap().grid_size, 4);
    let share = |name: &str, is_placed: &dyn Fn(Vec3, Surface) -> bool| {
        let named = room.decoded_decals().filter(|decal| decal.name == name);
        let placed: Vec<_> =
            named.map(|decal| is_placed(decal.position.into(), decal.style.surface())).collect();
        placed.iter().filter(|&&is_placed| is_placed).count() as f32 / placed.len() as f32
    };
    assert!(share("soft-track", &|at, on| on == Surface::Floor && at.x.abs() < 1.5) > 0.7);
    assert!(share("dust-drift", &|at, _| at.x.abs() > 4.6 || at.z.abs() > 3.6) > 0.9);
    assert!(share("wall-scuff", &|at, on| on == Surface::Wall && at.y < 0.7) > 0.9);
    assert_eq!(share("smoke-plume", &|at, _| at.y > FLAME.y && at.distance(FLAME) < 1.2), 1.0);
    assert!(share("faint-drip", &|at, _| at.x < -4.9 && at.y < 1.1) > 0.6);
}
