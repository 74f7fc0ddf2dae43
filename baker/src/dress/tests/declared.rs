//! What a level's file says of its parts decides where decals go, and what the shell holds.

use glam::vec3;
use grime_format::{Alpha, Role};
use grime_testing::Shape;

use super::*;

fn room() -> Shape {
    Shape::default().room(vec3(-4.0, 0.0, -3.0), vec3(4.0, 3.0, 3.0)).clone()
}

/// The room, and a slab that stands across the middle of it, as mesh 1.
fn with_slab(node: Value) -> Gltf {
    let mut gltf = Gltf::of(&room());
    gltf.add(Shape::default().block(vec3(-3.0, 0.0, -0.1), vec3(3.0, 2.5, 0.1)), node);
    gltf
}

fn painted(material: Value) -> Gltf {
    with_slab(json!({})).paint(1, material).clone()
}

fn on_slab(baked: &Baked) -> usize {
    baked
        .marks
        .iter()
        .filter(|mark| mark.normal.z.abs() > 0.9 && mark.position.z.abs() < 0.2)
        .count()
}

#[test]
fn what_is_ignored_changes_no_byte() {
    let control = bake_level(&grand(), &Gltf::of(&room()));
    assert!(on_slab(&bake_level(&grand(), &with_slab(json!({ "name": "Fence-col" })))) > 10);
    let mut stack = Gltf::default();
    (0..3).for_each(|level| _ = stack.add(&room(), json!({ "name": format!("Room_LOD{level}") })));
    let hidden =
        json!({ "name": "Torch", "extensions": { "KHR_node_visibility": { "visible": false } } });
    let proxies = ["Door-colonly", "Walk-navmesh", "UCX_Statue_00"]
        .map(|name| with_slab(json!({ "name": name })));
    let tools = ["clip", "special/trigger", "skip"].map(|name| painted(json!({ "name": name })));
    for (number, gltf) in
        proxies.into_iter().chain(tools).chain([stack, with_slab(hidden)]).enumerate()
    {
        assert!(bake_level(&grand(), &gltf).bytes == control.bytes, "level {number}");
    }
}

#[test]
fn a_gate_and_a_sky_are_drawn_and_neither_take_decals_nor_block() {
    let control = bake_level(&grand(), &Gltf::of(&room()));
    let gate = with_slab(json!({})).lift(1, 2.5).clone();
    for (gltf, role) in [(gate, Role::Moving), (painted(json!({ "name": "sky1" })), Role::Backdrop)]
    {
        let Baked { room, marks, .. } = bake_level(&grand(), &gltf);
        assert!(marks == control.marks && room.stage.routes == control.room.stage.routes);
        let drawn = room.shell.parts.iter().filter(|part| part.role == role);
        assert_eq!(drawn.map(|part| part.indices.len()).sum::<usize>(), 36);
    }
}

#[test]
fn see_through_surfaces_take_no_decals_and_stay_see_through() {
    let water = json!({ "alphaMode": "BLEND", "pbrMetallicRoughness": { "baseColorFactor": [0, 0, 1, 0.25] } });
    let glass =
        json!({ "extensions": { "KHR_materials_transmission": { "transmissionFactor": 1 } } });
    let cases = [
        (water, Alpha::Blend { opacity: 0.25 }, 0.0),
        (glass, Alpha::Opaque, 1.0),
        (json!({ "alphaMode": "MASK" }), Alpha::Mask { opacity: 1.0, cutoff: 0.5 }, 0.0),
    ];
    for (material, alpha, transmission) in cases {
        let baked = bake_level(&grand(), &painted(material));
        let parts = baked.room.shell.parts.iter().filter(|part| part.base.is_none());
        let kept = parts.filter(|part| (part.alpha, part.transmission) == (alpha, transmission));
        assert_eq!((on_slab(&baked), kept.map(|part| part.indices.len()).sum()), (0, 36));
    }
}

#[test]
fn the_shell_keeps_vertex_colours_and_only_the_pictures_in_use() {
    let mut gltf = with_slab(json!({}));
    let red = gltf.floats(&[[1.0, 0.0, 0.0]; 24]);
    gltf.json["meshes"][0]["primitives"][0]["attributes"]["COLOR_0"] = red.into();
    let files = [1, 2].map(|side| {
        let mut file = std::io::Cursor::new(Vec::new());
        image::RgbImage::new(side, side).write_to(&mut file, image::ImageFormat::Png).unwrap();
        file.into_inner()
    });
    for (index, file) in files.iter().enumerate() {
        let view = gltf.view(file);
        gltf.push("images", json!({ "bufferView": view }));
        gltf.push("textures", json!({ "source": index }));
        gltf.paint(
            1,
            json!({ "normalTexture": { "index": index }, "emissiveTexture": { "index": index } }),
        );
    }
    let shell = bake_level(&grand(), &gltf).room.shell;
    assert_eq!(shell.colors, [[[255, 0, 0, 255]; 24], [[255; 4]; 24]].concat());
    assert_eq!((shell.parts[0].base, shell.parts[0].color), (None, [1.0; 3]));
    let run = shell.parts[1].normal_map.clone().unwrap().image;
    assert_eq!((&shell.images, run), (&files[1], 0..files[1].len() as u32));
}

#[test]
fn every_gpu_instance_is_dressed() {
    let mut gltf = Gltf::of(&room());
    let places: Vec<_> =
        (0..8).map(|at| [(at / 2) as f32 * 1.8 - 3.1, 0.0, (at % 2) as f32 * 2.4 - 1.6]).collect();
    let instances = json!({ "attributes": { "TRANSLATION": gltf.floats(&places) } });
    let pillar = Shape::default().block(Vec3::ZERO, vec3(0.8, 3.0, 0.8)).clone();
    gltf.add(&pillar, json!({ "extensions": { "EXT_mesh_gpu_instancing": instances } }));
    let area = bake_level(&grand(), &gltf).room.stage.tallies[Surface::Wall as usize].area;
    assert!((area - 160.8).abs() < 0.5, "{area}");
}
