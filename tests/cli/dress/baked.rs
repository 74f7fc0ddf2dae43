//! `--mode baked`.

use glam::{Vec2, Vec3};
use grime_testing::{Gltf, Shape};
use serde_json::json;

use super::support::*;
use crate::harness::Project;

const BAKED: &str = "--mode baked --texels-per-metre 40";

#[test]
fn nodes_and_shapes_stay_and_only_what_is_dressed_changes() {
    let (project, mut level) = (Project::new(), room(8.0));
    let mut pillar = Shape::default();
    pillar.block(Vec3::ZERO, Vec3::new(0.6, 3.0, 0.6));
    let mesh = level
        .add(&pillar, json!({ "name": "Pillar", "translation": [3, 0, 2], "extras": { "hp": 3 } }));
    level.paint(mesh, stone());
    level.place(json!({ "name": "Pillar.001", "mesh": mesh, "translation": [6, 0, 2], "scale": [-1.5, 1, 1] }));
    level.place(json!({ "name": "Pillar-colonly", "mesh": mesh }));
    let (before, (_, file)) = (Glb::new(&level.glb()), dress(&project, &level, BAKED));

    assert_eq!((file.list("nodes").len(), &file.json["scenes"]), (5, &before.json["scenes"]));
    for (old, new) in before.list("nodes").iter().zip(file.list("nodes")) {
        assert!(
            old.as_object()
                .unwrap()
                .iter()
                .all(|(field, value)| field == "mesh" || new[field] == *value)
        );
    }
    assert_eq!(file.json["nodes"][4], before.json["nodes"][4]);
    let (old, new) = (before.triangles(""), file.triangles(""));
    assert_eq!(new.len(), old.len());
    for triangle in &new {
        let is_same = |it: &Triangle| {
            it.node == triangle.node
                && (0..3).all(|at| {
                    triangle.corners.iter().any(|own| own.distance(it.corners[at]) < 1e-4)
                })
        };
        let own = old.iter().find(|it| is_same(it)).expect("it was there before");
        assert!(
            own.area().abs_diff_eq(triangle.area(), 1e-3)
                && own.normal.abs_diff_eq(triangle.normal, 1e-3)
        );
        let material = &file.json["materials"][triangle.material.unwrap()];
        assert!(material["name"] == "Stone" && material["alphaMode"].is_null());
        let is_seen = triangle.node == "Walls"
            || (!triangle.node.ends_with("colonly") && own.normal.y == 0.0);
        assert_eq!(
            material["normalTexture"].is_object(),
            is_seen,
            "{} {}",
            triangle.node,
            own.normal
        );
    }
}

#[test]
fn the_density_is_as_stated_and_no_texel_is_used_twice_even_on_a_spiral() {
    let mut ramp = Shape::default();
    ramp.sheet([60, 1], |u, v| {
        let (sin, cos) = libm::sincosf(u * 14.0);
        Vec3::new(sin, 0.0, cos) * (1.2 - 0.5 * v) + Vec3::Y * 1.5 * u
    });
    let mut level = Gltf::of(&ramp);
    let (summary, file) = dress(
        &Project::new(),
        level.paint(0, stone()),
        "--mode baked --scale 1 --texels-per-metre 100",
    );
    assert_eq!(summary["texelsPerMetre"], 100.0);
    let triangles: Vec<_> =
        file.triangles("").into_iter().filter(|it| it.uvs != [Vec2::ZERO; 3]).collect();
    let size = file.picture(triangles[0].material).dimensions();
    let size = Vec2::new(size.0 as f32, size.1 as f32);
    assert!(triangles.len() > 100);
    let flat = |it: &Triangle| Triangle {
        corners: it.uvs.map(|uv| (uv * size).extend(0.0)),
        ..it.clone()
    };
    for triangle in &triangles {
        let density = (flat(triangle).area().length() / triangle.area().length()).sqrt();
        assert!((90.0..100.5).contains(&density), "{density}");
        let centre = flat(triangle).corners.iter().sum::<Vec3>() / 3.0;
        assert_eq!(triangles.iter().filter(|it| flat(it).uv_at(centre).is_some()).count(), 1);
    }
}

#[test]
fn a_props_edges_show_no_other_chart_in_any_of_the_first_mips() {
    // Each face of a crate has a colour of its own, in one material.
    let mut crate_ = Shape::default();
    crate_.block(Vec3::ZERO, Vec3::splat(0.8));
    let color = |normal: Vec3| normal.abs() * 0.8 + 0.02;
    let mut level = Gltf::of(&crate_);
    let colors: Vec<_> = crate_.normals.iter().map(|&it| color(it.into()).to_array()).collect();
    level.json["meshes"][0]["primitives"][0]["attributes"]["COLOR_0"] =
        level.floats(&colors).into();
    let project = Project::new();
    project.set(
        crate::harness::TINY,
        "/decals/density",
        json!({ "floor": 0, "wall": 0, "ceiling": 0 }),
    );
    project.set(crate::harness::TINY, "/shaderLayers/weather/edges", json!(0));
    let (summary, file) =
        dress(&project, level.paint(0, stone()), "--mode baked --scale 1 --texels-per-metre 320");
    assert_eq!((&summary["level"]["prop"], &summary["triangles"]), (&json!(true), &json!(12)));
    let picture = file.picture(file.triangles("")[0].material);
    for (triangle, mip) in
        file.triangles("").iter().flat_map(|it| (0..=5).map(move |mip| (it, mip)))
    {
        for uv in triangle.uvs {
            let found = Vec3::from_slice(&sample(&picture, uv, mip));
            let own = found.dot(triangle.normal.abs());
            assert!(
                found.element_sum() - own < 0.6 * own,
                "mip {mip}: {found} facing {}",
                triangle.normal
            );
        }
    }
}

#[test]
fn what_baking_replaces_is_dropped_unless_an_unknown_extension_may_need_it() {
    let (project, mut level) = (Project::new(), room(6.0));
    project.picture("wall.png", 1);
    let view = level.view(&project.read("wall.png"));
    level.push("images", json!({ "name": "old", "bufferView": view, "mimeType": "image/png" }));
    level.push("textures", json!({ "source": 0 }));
    level.json["materials"][0]["pbrMetallicRoughness"]["baseColorTexture"] = json!({ "index": 0 });
    level.json["meshes"][0]["primitives"][0]["attributes"]["TEXCOORD_0"] =
        level.floats(&[[0.5; 2]; 24]).into();
    level.add(Shape::default().block(Vec3::ONE, Vec3::splat(1.6)), json!({ "name": "Lift" }));
    level.lift(2, 1.25);

    let (before, (_, file)) = (Glb::new(&level.glb()), dress(&project, &level, BAKED));
    let has_old = |file: &Glb| file.list("images").iter().any(|image| image["name"] == "old");
    assert!(!has_old(&file) && !file.binary.windows(4).any(|it| it == b"IHDR"));
    assert_eq!(file.list("materials").len(), 1);
    let lift = |file: &Glb| {
        let keys =
            &file.json["accessors"][number(&file.json["animations"][0]["samplers"][0]["output"])];
        let corners: Vec<_> = file.triangles("Lift").iter().map(|it| it.corners).collect();
        (file.view(&keys["bufferView"]).to_vec(), corners)
    };
    assert_eq!(lift(&file), lift(&before));
    // The old picture is blue, and is still in the new one.
    let wall = &file.triangles("Walls")[0];
    let [red, _, blue, _] =
        sample(&file.picture(wall.material), wall.uvs.iter().sum::<Vec2>() / 3.0, 3);
    assert!(blue > 1.1 * red, "{red} {blue}");

    level.json["extensionsUsed"] = json!(["ACME_sound"]);
    assert!(has_old(&dress(&project, &level, BAKED).1));
}

#[test]
fn soot_and_decals_are_in_the_maps() {
    let project = Project::new();
    project.write("level.glb", room(6.0).glb());
    project.picture("mark.png", 3);
    project.set(crate::harness::TINY, "/decals/tiles/wide-crack", json!({ "image": "mark.png" }));
    let spot = Vec3::new(4.0, 1.5, 4.0);
    let colors = |marks| {
        project.write(
            "rooms/own.json",
            json!({ "mesh": "level.glb", "decalOverrides": marks }).to_string(),
        );
        let (_, file) = dress_file(&project, "rooms/own.json", BAKED);
        [Vec3::new(2.0, 2.4, 0.0), spot].map(|point| {
            let found = file
                .triangles("")
                .into_iter()
                .find_map(|it| Some((it.material, it.uv_at(point)?)))
                .unwrap();
            Vec3::from_slice(&sample(&file.picture(found.0), found.1, 2))
        })
    };
    let [sooty, plain] = colors(json!([]));
    let [same, marked] = colors(json!([{ "name": "wide-crack", "position": spot.to_array() }]));
    assert!(sooty.y < 0.8 * plain.y && libm::powf(plain.y, 2.2) < GREY, "{sooty} {plain}");
    assert!(sooty == same && marked.distance(plain) > 0.05, "{marked} {plain}");
}

#[test]
fn a_level_that_is_too_large_is_told_what_would_fit() {
    let (project, mut hall) = (Project::new(), Shape::default());
    hall.room(Vec3::ZERO, Vec3::new(130.0, 5.0, 130.0));
    project.write("level.glb", Gltf::of(&hall).glb());
    let run = project
        .run("dress level.glb --template tiny --output a.glb --mode baked --scale 1")
        .fails(&["too large", "--mode overlay"]);
    let advice = run.stderr.split("--texels-per-metre ").nth(1).unwrap();
    let fits: f32 = advice.split('`').next().unwrap().parse().unwrap();
    let texels = 36_400.0 * fits * fits / (4.0 * 4096.0 * 4096.0);
    assert!((0.4..1.0).contains(&texels) && !project.path("a.glb").exists(), "{fits}");
}

#[test]
fn a_primitive_keeps_its_extras_and_lost_variants_are_warned_of() {
    let (project, mut level) = (Project::new(), room(6.0));
    let primitive = &mut level.json["meshes"][0]["primitives"][0];
    primitive["extras"] = json!({ "footsteps": "stone" });
    primitive["extensions"] =
        json!({ "KHR_materials_variants": { "mappings": [{ "material": 0, "variants": [0] }] } });
    let (summary, file) = dress(&project, &level, BAKED);
    assert_eq!(file.json["meshes"][0]["primitives"][0]["extras"]["footsteps"], "stone");
    assert!(summary.to_string().contains("material variants do not reach"), "{summary}");
}
