//! Marks that glow, in both modes.

use glam::{Vec3, Vec4};
use grime_core::math::srgb_to_linear;
use serde_json::json;

use super::support::*;
use crate::harness::{Project, TINY};

/// A sign on the floor, bright orange on its left half and dark on its right.
fn project(glow: &str) -> Project {
    let project = Project::new();
    let texel = |x, _| if x < 16 { [255, 137, 0, 255].into() } else { [90, 90, 90, 255].into() };
    image::RgbaImage::from_fn(32, 32, texel).save(project.path("sign.png")).unwrap();
    project.set(TINY, "/decals/tiles", json!({ "sign": { "image": "sign.png" } }));
    project.set(TINY, "/decals/palette/floor", json!([{ "name": "sign", "glow": glow }]));
    project.set(TINY, "/decals/density", json!({ "floor": 0, "wall": 0, "ceiling": 0 }));
    let room = json!({
        "dimensions": { "width": 3, "depth": 3, "height": 2 },
        "decalOverrides": [{ "name": "sign", "position": [0, 0, 0], "scale": 2 }],
    });
    project.write("room.json", room.to_string());
    project
}

/// The light that the node `name` gives off at a point.
fn emission(file: &Glb, name: &str, point: Vec3) -> Vec3 {
    let found =
        file.triangles(name).into_iter().find_map(|it| Some((it.material?, it.uv_at(point)?)));
    let (material, uv) = found.expect("the node is there");
    let material = &file.json["materials"][material];
    let strength = &material["extensions"]["KHR_materials_emissive_strength"]["emissiveStrength"];
    let factor: [f32; 3] = serde_json::from_value(material["emissiveFactor"].clone()).unwrap();
    let texel = Vec4::from(sample(&file.map(&material["emissiveTexture"]), uv, 0)).truncate();
    texel.map(srgb_to_linear) * Vec3::from(factor) * strength.as_f64().unwrap_or(1.0) as f32
}

#[test]
fn only_the_bright_part_of_a_mark_shines_and_no_extension_is_required() {
    for (glow, strength) in [("dim", 0.25), ("intense", 4.0)] {
        let project = project(glow);
        for (flags, node) in [("", "decals"), ("--mode baked --texels-per-metre 32", "shell")] {
            let (_, file) = dress_file(&project, "room.json", flags);
            let [bright, dark] = [-0.5, 0.5].map(|x| emission(&file, node, Vec3::X * x) / strength);
            assert!(bright.abs_diff_eq(Vec3::new(1.0, 0.25, 0.0), 0.04), "{glow} {node}: {bright}");
            assert!(dark.max_element() < 0.01, "{glow} {node}: {dark}");
            assert!(file.json["extensionsRequired"].is_null());
        }
    }
}

#[test]
fn without_glow_there_is_no_emissive_map() {
    let project = project("none");
    for flags in ["", "--mode baked --texels-per-metre 32"] {
        let (_, file) = dress_file(&project, "room.json", flags);
        assert!(file.list("materials").iter().all(|it| it["emissiveTexture"].is_null()));
    }
}

#[cfg(feature = "viewer")]
#[test]
fn the_viewer_shows_glow_and_blooms_it() {
    let picture = |glow, without: &str| {
        let project = project(glow);
        let flags = format!("--template tiny --camera top --size 96x96 --without {without}");
        project.run(&format!("preview room.json --output top.png {flags}")).ok();
        image::open(project.path("top.png")).unwrap().into_rgb8()
    };
    let [paint, glowing, bloomed] =
        [picture("none", "bloom"), picture("intense", "bloom"), picture("intense", "fog")];
    let (bright, dark) = ((40, 48), (54, 48));
    assert!(glowing[bright][1] > paint[bright][1].saturating_add(20));
    assert_eq!(glowing[dark], paint[dark]);
    assert!(bloomed[dark][0] > glowing[dark][0] + 10);
}
