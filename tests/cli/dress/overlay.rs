//! The decals and the coat.

use std::collections::BTreeMap;

use glam::{Quat, Vec2, Vec3};
use grime_testing::Shape;
use image::{Rgba, RgbaImage};
use serde_json::json;

use super::support::*;
use crate::harness::{Project, TINY};

/// The triangles of the coat's unlit layer.
fn shade(file: &Glb) -> Vec<Triangle> {
    let is_unlit = |it: &Triangle| {
        file.json["materials"][it.material.unwrap()]["extensions"]["KHR_materials_unlit"]
            .is_object()
    };
    file.triangles("coat").into_iter().filter(is_unlit).collect()
}

fn shade_at(file: &Glb, point: Vec3) -> f32 {
    let found = shade(file).into_iter().find_map(|it| Some((it.material, it.uv_at(point)?)));
    let (material, uv) = found.expect("the coat is there");
    sample(&file.picture(material), uv, 0)[3]
}

#[test]
fn the_coat_is_a_closed_skin_just_inside_the_room_in_its_own_coordinates() {
    let (project, mut level) = (Project::new(), room(6.0));
    // In centimetres, with Z up.
    let turn = Quat::from_rotation_x(std::f32::consts::FRAC_PI_2);
    level.json["scenes"][0]["nodes"] = json!([]);
    level.place(
        json!({ "children": [0, 1], "scale": [100, 100, 100], "rotation": turn.to_array() }),
    );
    let (summary, file) = dress(&project, &level, "--up z --overlay-only");
    assert_eq!(summary["level"]["scale"], 0.01);
    assert!(file.triangles("Walls").is_empty());
    for triangle in file.triangles("") {
        assert!(triangle.area().normalize().dot(triangle.normal) > 0.99);
        for corner in triangle.corners.map(|corner| turn.inverse() * corner / 100.0) {
            let across = (turn.inverse() * triangle.normal).abs().max_position();
            let gap = corner.min(Vec3::new(6.0, 3.0, 4.0) - corner)[across];
            let lift = if triangle.node == "coat" { 0.0015..0.003 } else { 0.0045..0.007 };
            assert!(lift.contains(&gap), "{}: {corner}", triangle.node);
        }
    }
    // No line opens along an edge, and none is covered twice.
    let [x, y, z] = [599.6, 299.6, 399.6];
    assert!((area(&shade(&file)) / (2.0 * (x * y + y * z + z * x)) - 1.0).abs() < 1e-4);
}

#[test]
fn soot_rises_over_a_torch_and_is_thinner_where_srgb_is_blended() {
    let project = Project::new();
    let [over, far] = [Vec3::new(2.0, 2.4, 0.0), Vec3::new(5.0, 1.5, 4.0)];
    let [linear, srgb] = ["", "--blending srgb"].map(|flags| dress(&project, &room(6.0), flags).1);
    let through = |file, point| 1.0 - shade_at(file, point);
    assert!(through(&linear, over) < 0.6 * through(&linear, far));
    assert!((libm::powf(through(&srgb, over), 2.2) - through(&linear, over)).abs() < 0.06);
}

#[test]
fn a_long_level_is_split_into_areas_whose_layers_sort_together() {
    let (summary, file) = dress(&Project::new(), &room(40.0), "");
    let mut boxes: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for node in &file.list("nodes")[2..] {
        assert_eq!([&node["extras"]["castShadow"], &node["extras"]["collision"]], [false; 2]);
        let Some(mesh) = node.get("mesh") else { continue };
        for primitive in file.json["meshes"][number(mesh)]["primitives"].as_array().unwrap() {
            let positions = &file.json["accessors"][number(&primitive["attributes"]["POSITION"])];
            let area = node["name"].as_str().unwrap().split_once('-').unwrap().1;
            boxes
                .entry(area)
                .or_default()
                .push(["min", "max"].map(|end| positions[end][0].as_f64().unwrap()));
        }
    }
    assert_eq!((boxes.len(), number(&summary["areas"])), (3, 3));
    for own in boxes.values() {
        assert!(
            own.len() >= 2 && own.iter().all(|it| *it == own[0]) && own[0][1] - own[0][0] < 16.0
        );
    }
    assert_eq!(
        file.triangles("coat").len() + file.triangles("decals").len(),
        number(&summary["triangles"])
    );
}

#[test]
fn a_dense_mesh_gets_a_light_overlay() {
    let (project, mut level) = (Project::new(), room(6.0));
    let plain = dress(&project, &level, "").0;
    let mut floor = Shape::default();
    floor.sheet([120, 80], |u, v| {
        Vec3::new(6.0 * u, 0.1 + 0.02 * libm::sinf(u * 6.0), 4.0 - 4.0 * v)
    });
    let mesh = level.add(&floor, json!({ "name": "Floor" }));
    let (dense, file) = dress(&project, level.paint(mesh, stone()), "");
    assert!(number(&dense["triangles"]) < number(&plain["triangles"]) + 1500, "{dense}");
    let on_floor: Vec<_> = file
        .triangles("")
        .into_iter()
        .filter(|it| it.node != "Floor" && it.node != "Walls" && it.normal.y > 0.9)
        .collect();
    assert!(area(&on_floor) > 24.0);
    for centre in
        on_floor.iter().map(|it| it.corners.iter().sum::<Vec3>() / 3.0).filter(|it| it.y > 0.05)
    {
        let gap = centre.y - 0.1 - 0.02 * libm::sinf(centre.x);
        assert!((0.0005..0.012).contains(&gap), "{gap}");
    }
}

#[test]
fn a_solid_neighbour_does_not_bleed_in_an_engines_mips() {
    let project = Project::new();
    let mut solid = Vec::new();
    RgbaImage::from_pixel(8, 8, Rgba([255, 0, 255, 255]))
        .write_to(&mut std::io::Cursor::new(&mut solid), image::ImageFormat::Png)
        .unwrap();
    project.write("solid.png", solid);
    project.set(TINY, "/decals/tiles/wide-crack", json!({ "image": "solid.png" }));
    let marks = [("wide-crack", 1), ("hairline-crack", -1)]
        .map(|(name, x)| json!({ "name": name, "position": [x, 0, 0] }));
    let room =
        json!({ "dimensions": { "width": 6, "depth": 4, "height": 3 }, "decalOverrides": marks });
    project.write("rooms/pair.json", room.to_string());
    let (_, file) = dress_file(&project, "rooms/pair.json", "--overlay-only");
    let decals = file.triangles("decals");
    let sheet = file.picture(decals[0].material);
    let is_magenta = |uv: Vec2, mip| {
        let [red, green, blue, alpha] = sample(&sheet, uv, mip);
        (red.min(blue) - green) * alpha > 0.02
    };
    let (solid, others): (Vec<_>, Vec<_>) =
        decals.iter().partition(|it| is_magenta(it.uvs.iter().sum::<Vec2>() / 3.0, 0));
    assert!(!solid.is_empty() && others.len() > 20);
    for mip in 0..=4 {
        assert!(others.iter().flat_map(|it| it.uvs).all(|uv| !is_magenta(uv, mip)), "mip {mip}");
        assert!(solid.iter().flat_map(|it| it.uvs).all(|uv| is_magenta(uv, mip)), "mip {mip}");
    }
}
