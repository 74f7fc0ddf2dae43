//! What is past a limit is refused under a memory cap, before anything is allocated for it.

use std::fs::File;

use glam::vec3;
use grime_testing::{Gltf, Shape};
use serde_json::json;

use crate::harness::{CELL, Project, TINY};

/// 400 MB of address space, and 10 seconds of CPU time.
const CAP: &str = "ulimit -v 400000; ulimit -t 10";

#[track_caller]
fn assert_refused(change: impl FnOnce(&Project), message: &str) {
    let project = Project::new();
    change(&project);
    project.run_after(CAP, "bake --jobs 1").fails(&[message]);
}

#[test]
fn a_project_within_the_limits_bakes_under_the_cap() {
    Project::new().run_after(CAP, "bake --jobs 1").ok();
}

#[test]
fn nesting() {
    for depth in [65, 400_000] {
        let text = "[".repeat(depth) + &"]".repeat(depth);
        assert_refused(|project| project.write(CELL, text), "limit of 64 levels");
    }
}

#[test]
fn file_size() {
    for (path, limit) in [(CELL, "16 MiB"), (TINY, "16 MiB"), ("rooms/ramp.gltf", "1024 MiB")] {
        assert_refused(
            |project| File::create(project.path(path)).unwrap().set_len(2 << 30).unwrap(),
            limit,
        );
    }
}

#[test]
fn numbers_and_lists() {
    let cases = [
        (CELL, "/dimensions/width", json!(1e9), "0.1 to 1000"),
        (CELL, "/origin", json!([1e300, 0, 0]), "-100000 to 100000"),
        (CELL, "/lights", json!(vec![json!({}); 4097]), "the limit is 4096"),
        (
            CELL,
            "/props",
            json!(vec![json!({ "positions": vec![[0; 3]; 4096] }); 2]),
            "8192 positions",
        ),
        (CELL, "/npcs", json!(vec![0; 500_000]), "500000 keys and values"),
        (TINY, "/decals/density/floor", json!(1e6), "0 to 100"),
        (TINY, "/decals/maxDecals", json!(1e12), "0 to 1000000"),
        (TINY, "/decals", json!({ "gridSize": 16, "tileSize": 1024 }), "the limit is 8192"),
    ];
    for (file, pointer, value, limit) in cases {
        assert_refused(|project| project.set(file, pointer, value), limit);
    }
}

#[test]
fn image_size() {
    let change = |project: &Project| {
        let mut bytes = Vec::new();
        let mut writer = png::Encoder::new(&mut bytes, 60_000, 60_000).write_header().unwrap();
        writer.write_chunk(png::chunk::IDAT, &[0x78, 0x9c]).unwrap();
        drop(writer);
        project.write("huge.png", bytes);
        project.set(TINY, "/shaderLayers/grunge/texture", json!("huge.png"));
    };
    assert_refused(change, "8192");
}

#[test]
fn what_a_small_level_claims() {
    let vectors = |count: u32| json!({ "componentType": 5126, "type": "VEC3", "count": count });
    let refuse = |change: &dyn Fn(&mut Gltf), message| {
        let mut gltf = Gltf::of(Shape::default().sheet([30, 30], |u, v| vec3(u, v, 0.0)));
        change(&mut gltf);
        assert_refused(|project| project.write("rooms/bomb.glb", gltf.glb()), message);
    };
    refuse(&|gltf| gltf.json["accessors"][0] = vectors(20_000_000), "and no data");
    refuse(
        &|gltf| (0..5000).for_each(|_| _ = gltf.place(json!({ "mesh": 0 }))),
        "8000000 triangles",
    );
    for (count, message) in
        [(20_000_000, "1000000 nodes and instances"), (900_000, "8000000 triangles")]
    {
        let instance = |gltf: &mut Gltf| {
            let attributes = json!({ "TRANSLATION": gltf.push("accessors", vectors(count)) });
            gltf.json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"] =
                attributes;
        };
        refuse(&instance, message);
    }
    for (count, message) in
        [(4_000_000_000u32, "1024 MiB"), (80_000_000, "meshopt data cannot be unpacked")]
    {
        let pack = |gltf: &mut Gltf| {
            let packed = json!({ "buffer": 0, "byteLength": 64, "byteStride": 12, "count": count, "mode": "ATTRIBUTES" });
            gltf.json["bufferViews"][0]["extensions"]["EXT_meshopt_compression"] = packed;
            gltf.buffer[0] = 0xa0;
        };
        refuse(&pack, message);
    }
    // Each method's header, and then counts of about 7 million triangles, which the accessor shares.
    let (points, faces) = ([0x80, 0x80, 0x80, 0x02], [0x80, 0x80, 0xb0, 0x03]);
    let sequential = [&b"DRACO\x02\x02\x01\x00\0\0"[..], &faces, &points, &[0; 64]].concat();
    let edgebreaker =
        [&b"DRACO\x02\x02\x01\x01\0\0\0"[..], &points, &faces, &[0], &faces, &[0; 64]].concat();
    for stream in [sequential, edgebreaker] {
        let pack = |gltf: &mut Gltf| {
            let packed =
                json!({ "bufferView": gltf.view(&stream), "attributes": { "POSITION": 0 } });
            gltf.json["meshes"][0]["primitives"][0]["extensions"]["KHR_draco_mesh_compression"] =
                packed;
            gltf.json["accessors"][2]["count"] = 21_000_000.into();
        };
        refuse(&pack, "Draco data cannot be unpacked");
    }
}

#[test]
fn extends() {
    let link = |project: &Project, at: u32| {
        project.write(
            &format!("templates/{at}.json"),
            json!({ "extends": (at + 1).to_string() }).to_string(),
        )
    };
    assert_refused(|project| (0..17).for_each(|at| link(project, at)), "limit of 16 templates");
}

#[test]
fn a_flood_of_problems() {
    let text = json!({ "doors": vec![0; 50_000] }).to_string();
    assert_refused(|project| project.write(CELL, text), "only its first 200 problems");
}

#[test]
fn a_small_image_that_claims_to_be_large() {
    let sample = |name| {
        std::fs::read(format!("{}/texture/samples/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    };
    let after = |name, mark: &[u8]| {
        sample(name).windows(mark.len()).position(|bytes| bytes == mark).unwrap() + mark.len()
    };
    // Each says 8192 by 8192, but for the last, which claims a gigabyte of blocks.
    let claims: [(_, _, &[u8]); 7] = [
        ("progressive.jpg", after("progressive.jpg", b"\xff\xc2") + 3, &[0x20, 0, 0x20, 0]),
        ("alpha-runs.tga", 12, &[0, 0x20, 0, 0x20]),
        ("mapped.bmp", 18, &[0, 0x20, 0, 0, 0, 0x20, 0, 0]),
        ("lossy.webp", 26, &[0, 0x20, 0, 0x20]),
        ("zip.exr", after("zip.exr", b"dataWindow\0box2i\0") + 12, &[0xff, 0x1f, 0, 0, 0xff, 0x1f]),
        ("etc1s.ktx2", 20, &[0, 0x20, 0, 0, 0, 0x20]),
        ("uastc-zstd.ktx2", 96, &[0, 0, 0, 0x40]),
    ];
    for (name, at, claim) in claims {
        let change = |project: &Project| {
            let mut file = sample(name);
            file[at..at + claim.len()].copy_from_slice(claim);
            project.write(name, file);
            project.set(TINY, "/shaderLayers/grunge/texture", json!(name));
        };
        assert_refused(change, if at == 96 { "claims more data" } else { "cannot hold 8192×8192" });
    }
}
