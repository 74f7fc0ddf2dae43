//! `grime export`, read back with the `gltf` crate. `make interop` tries other people's readers.

use std::collections::BTreeMap;

use glam::{Vec2, Vec3, Vec4};
use gltf::Gltf;
use image::{Rgba, RgbaImage};
use serde_json::json;

use crate::project::{CONTENT, Project, SLOT, near, refusal};

const EXPORT: [&str; 6] = ["export", "cell", "--out", "out", "--output", "cell.glb"];

fn export(project: &Project, flags: &[&str]) -> Gltf {
    let output = project.grime(&[&EXPORT, flags].concat());
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Gltf::open(project.path("cell.glb")).unwrap()
}

fn meshes(file: &Gltf) -> Vec<&str> {
    file.meshes().filter_map(|mesh| mesh.name()).collect()
}

fn decals(file: &Gltf) -> gltf::Primitive<'_> {
    let mut primitives =
        file.meshes().find(|mesh| mesh.name() == Some("decals")).unwrap().primitives();
    assert_eq!(primitives.len(), 1);
    primitives.next().unwrap()
}

fn atlas(file: &Gltf) -> RgbaImage {
    let texture =
        decals(file).material().pbr_metallic_roughness().base_color_texture().unwrap().texture();
    let gltf::image::Source::View { view, .. } = texture.source().source() else {
        panic!("not embedded")
    };
    image::load_from_memory(&file.blob.as_ref().unwrap()[view.offset()..][..view.length()])
        .unwrap()
        .into_rgba8()
}

#[test]
fn decals_are_one_lifted_mesh_in_draw_order_on_a_sheet_of_only_their_slots() {
    let project = Project::new();
    let room = project
        .bake(json!({ "decals": { "gridSize": 8, "palette": { "wall": [{ "tile": [1, 0] }] } } }))
        .room();
    let file = export(&project, &["--decals-only"]);
    assert_eq!((meshes(&file), file.extensions_used().len()), (vec!["decals"], 0));
    let primitive = decals(&file);
    let reader = primitive.reader(|_| file.blob.as_deref());
    let positions: Vec<_> = reader.read_positions().unwrap().map(Vec3::from).collect();
    let uvs: Vec<_> = reader.read_tex_coords(0).unwrap().into_f32().map(Vec2::from).collect();
    let (mut next, mut corners) = (0, BTreeMap::new());
    let size = Vec2::new(atlas(&file).width() as f32, atlas(&file).height() as f32);
    for decal in room.decoded_decals().filter(|decal| decal.polygons.concat().len() == 4) {
        for corner in decal.polygons.concat() {
            let lifted = Vec3::from(corner.position) + Vec3::from(corner.normal.get()) * 0.005;
            next += positions[next..].iter().position(|it| it.distance(lifted) < 1e-5).unwrap();
            let within = Vec2::from(corner.uv.map(f32::from)) / 65535.0 * CONTENT as f32;
            let origin = uvs[next] * size - within;
            // Erosion warps each copy a little.
            let warp = corners.entry(corner.style.slot).or_insert(origin).distance(origin);
            assert!(warp < 0.13 * CONTENT as f32, "{warp}");
        }
    }
    assert!(
        next > 100 && corners.len() >= 2 && size.element_product() <= (8 * SLOT * 4 * SLOT) as f32
    );
}

#[test]
fn every_triangle_faces_its_normal_and_its_tangents_follow_its_picture() {
    let mut project = Project::new();
    project.room =
        json!({ "origin": [1, 2, 3], "props": [{ "type": "column", "positions": [[0, 0, 0]] }] });
    project.bake(json!({}));
    let file = export(&project, &[]);
    assert_eq!(meshes(&file), ["shell", "columns", "coat", "decals"]);
    let root = file.default_scene().unwrap().nodes().next().unwrap();
    assert_eq!((root.transform().decomposed().0, root.children().len()), ([1.0, 2.0, 3.0], 4));
    for primitive in
        file.meshes().filter(|mesh| mesh.name() != Some("coat")).flat_map(|mesh| mesh.primitives())
    {
        let reader = primitive.reader(|_| file.blob.as_deref());
        let positions: Vec<_> = reader.read_positions().unwrap().map(Vec3::from).collect();
        let normals: Vec<_> = reader.read_normals().unwrap().map(Vec3::from).collect();
        let tangents: Vec<_> = reader.read_tangents().unwrap().map(Vec4::from).collect();
        let uvs: Vec<_> = reader.read_tex_coords(0).unwrap().into_f32().map(Vec2::from).collect();
        let indices: Vec<_> =
            reader.read_indices().unwrap().into_u32().map(|index| index as usize).collect();
        for &[a, b, c] in indices.as_chunks().0 {
            let (edge, step, right) =
                (positions[b] - positions[a], uvs[b] - uvs[a], tangents[a].truncate());
            let up = normals[a].cross(right) * tangents[a].w;
            assert!(edge.cross(positions[c] - positions[a]).dot(normals[a]) > -1e-6);
            let along = Vec2::new(edge.dot(right), -edge.dot(up));
            assert!(edge.length() < 0.02 || along.normalize().dot(step.normalize()) > 0.9);
        }
    }
}

#[test]
fn opacity_and_darkening_are_in_the_atlas_for_importers_that_ignore_vertex_color() {
    // In linear light 85 is half of mid grey, so as a stain it is black at half strength.
    let entry =
        |column, blend| json!([{ "tile": [column, 0], "opacity": [0.4, 0.4], "blend": blend }]);
    let project = Project::new();
    project.image("grey.png", RgbaImage::from_pixel(8, 8, Rgba([85, 85, 85, 255]))).bake(json!({
        "decals": {
            "atlas": "grey.png",
            "palette": { "floor": entry(0, "cover"), "wall": entry(1, "darken"), "ceiling": [] },
            "density": { "ceiling": 0 },
        },
    }));
    let file = export(&project, &["--decals-only"]);
    let (atlas, primitive) = (atlas(&file), decals(&file));
    let reader = primitive.reader(|_| file.blob.as_deref());
    let [covering, darkening] = [1.0, 0.0].map(|upward| {
        let at = reader.read_normals().unwrap().position(|normal| normal[1] == upward).unwrap();
        let [u, v] = reader.read_tex_coords(0).unwrap().into_f32().nth(at).unwrap();
        atlas[((u * atlas.width() as f32) as u32, (v * atlas.height() as f32) as u32)].0
    });
    assert!(near(covering, &[85, 85, 85, 102], 12), "{covering:?}");
    assert!(near(darkening, &[0, 0, 0, 51], 25), "{darkening:?}");
}

#[test]
fn a_bare_room_exports_its_shell_alone() {
    let mut project = Project::new();
    project.room = json!({ "textureTemplate": null });
    project.bake(json!({}));
    assert_eq!(meshes(&export(&project, &[])), ["shell"]);
    assert!(
        refusal(&project.grime(&[&EXPORT[..], &["--decals-only"]].concat())).contains("no decals")
    );
}

#[test]
fn what_cannot_be_exported_is_refused_and_leaves_no_file() {
    let project = Project::new();
    assert!(refusal(&project.grime(&EXPORT)).contains("run `grime bake`"));
    project.bake(json!({}));
    let misspelt = EXPORT.map(|word| if word == "cell" { "sell" } else { word });
    assert!(refusal(&project.grime(&misspelt)).contains("did you mean `cell`"));
    project.image("out/textures/look/floor-normal.png", RgbaImage::new(4, 4));
    assert!(refusal(&project.grime(&EXPORT)).contains("not the file that the manifest lists"));
    assert!(!project.path("cell.glb").exists());
}
