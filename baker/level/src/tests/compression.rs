//! Draco and meshopt, written by their libraries' encoders.

use draco_core::{
    DataType, EncoderBuffer, EncoderOptions, GeometryAttributeType, MeshEncoder, PointAttribute,
};
use meshoptimizer_rs::Workspace;
use meshoptimizer_rs::codec::{self, ExpMode, IndexEncoding, VertexEncoding};

use super::*;

const DRACO: &str = "/meshes/0/primitives/0/extensions/KHR_draco_mesh_compression";
/// The sum of the normals of [`hill`]'s triangles, which is its area from above.
const HILL_AREA: Vec3 = vec3(0.0, 12.0, 0.0);

fn hill() -> Shape {
    let height = |u: f32, v: f32| 8.0 * u * (1.0 - u) * v * (1.0 - v);
    Shape::default().sheet([4, 4], |u, v| vec3(4.0 * u, height(u, v), -3.0 * v)).clone()
}

/// The hill in red, with its stream at the end of the buffer. Speed 10 is sequential, 5 is
/// Edgebreaker and 0 is its valence form.
fn draco(speed: i32) -> (Gltf, Vec<u8>) {
    let (shape, mut mesh) = (hill(), draco_core::Mesh::new());
    let count = shape.positions.len();
    mesh.set_num_points(count);
    let red = [255u8, 0, 0].repeat(count);
    let attributes = [
        (
            GeometryAttributeType::Position,
            DataType::Float32,
            bytemuck::cast_slice(&shape.positions),
        ),
        (GeometryAttributeType::Normal, DataType::Float32, bytemuck::cast_slice(&shape.normals)),
        (GeometryAttributeType::Color, DataType::Uint8, &red[..]),
    ];
    for (kind, data_type, bytes) in attributes {
        let mut attribute = PointAttribute::new();
        attribute.init(kind, 3, data_type, false, count);
        attribute.buffer_mut().write(0, bytes);
        mesh.add_attribute(attribute);
    }
    shape
        .indices
        .as_chunks()
        .0
        .iter()
        .for_each(|face| mesh.add_face(face.map(draco_core::PointIndex)));
    let (mut encoder, mut options, mut stream) =
        (MeshEncoder::new(), EncoderOptions::new(), EncoderBuffer::new());
    options.set_compression_level(10 - speed);
    options.set_attribute_quantization(0, 14);
    options.set_attribute_quantization(1, 10);
    encoder.set_mesh(mesh);
    encoder.encode(&options, &mut stream).unwrap();

    let mut gltf = Gltf::default();
    let vector = json!({ "componentType": 5126, "type": "VEC3", "count": count });
    gltf.json["accessors"] = json!([
        vector,
        vector,
        { "componentType": 5121, "normalized": true, "type": "VEC3", "count": count },
        { "componentType": 5123, "type": "SCALAR", "count": shape.indices.len() },
    ]);
    let ids = json!({ "POSITION": 0, "NORMAL": 1, "COLOR_0": 2 });
    let extension = json!({ "bufferView": gltf.view(stream.data()), "attributes": ids });
    let extensions = json!({ "KHR_draco_mesh_compression": extension });
    gltf.push(
        "meshes",
        json!({ "primitives": [{ "attributes": ids, "indices": 3, "extensions": extensions }] }),
    );
    gltf.json["extensionsRequired"] = json!(["KHR_draco_mesh_compression"]);
    gltf.place(json!({ "mesh": 0 }));
    (gltf, stream.data().to_vec())
}

/// The hill in red, with every filter that a mesh can use. Only the KHR form has `version` 1.
fn meshopt(extension: &str, version: u8, index_mode: &str) -> Gltf {
    let (shape, workspace) = (hill(), &mut Workspace::default());
    let count = shape.positions.len();
    let normals: Vec<_> = shape.normals.iter().flat_map(|&[x, y, z]| [x, y, z, 0.0]).collect();
    let filtered = [
        (
            "EXPONENTIAL",
            12,
            codec::encode_filter_exp(
                count,
                12,
                16,
                shape.positions.as_flattened(),
                ExpMode::Separate,
                workspace,
            ),
        ),
        ("OCTAHEDRAL", 4, codec::encode_filter_oct(count, 4, 8, &normals, workspace)),
        (
            "COLOR",
            4,
            codec::encode_filter_color(count, 4, 8, &[1.0, 0.0, 0.0, 1.0].repeat(count), workspace),
        ),
    ];
    let mut gltf = Gltf::default();
    let mut pack = |stream: Vec<u8>, mut packed: Value| {
        let view = gltf.view(&stream);
        let plain = std::mem::take(&mut gltf.json["bufferViews"][view]);
        plain.as_object().unwrap().iter().for_each(|(key, value)| packed[key] = value.clone());
        gltf.json["bufferViews"][view] = json!({ "buffer": 1, "byteStride": packed["byteStride"], "extensions": { extension: packed } });
    };
    for (filter, stride, bytes) in filtered {
        let encoding = VertexEncoding::new(version, 2).unwrap();
        let stream =
            codec::encode_vertex_buffer(&bytes.unwrap(), count, stride, encoding, workspace);
        pack(
            stream.unwrap(),
            json!({ "mode": "ATTRIBUTES", "filter": filter, "count": count, "byteStride": stride }),
        );
    }
    let encode = if index_mode == "INDICES" {
        codec::encode_index_sequence
    } else {
        codec::encode_index_buffer
    };
    let stream = encode(&shape.indices, IndexEncoding::DEFAULT, workspace).unwrap();
    pack(stream, json!({ "mode": index_mode, "count": shape.indices.len(), "byteStride": 2 }));
    gltf.json["accessors"] = json!([
        { "bufferView": 0, "componentType": 5126, "type": "VEC3", "count": count },
        { "bufferView": 1, "componentType": 5120, "normalized": true, "type": "VEC3", "count": count },
        { "bufferView": 2, "componentType": 5121, "normalized": true, "type": "VEC4", "count": count },
        { "bufferView": 3, "componentType": 5123, "type": "SCALAR", "count": shape.indices.len() },
    ]);
    let attributes = json!({ "POSITION": 0, "NORMAL": 1, "COLOR_0": 2 });
    gltf.push("meshes", json!({ "primitives": [{ "attributes": attributes, "indices": 3 }] }));
    gltf.push("buffers", json!({ "byteLength": 1000 }));
    gltf.json["extensionsRequired"] = json!([extension]);
    gltf.place(json!({ "mesh": 0 }));
    gltf
}

#[track_caller]
fn assert_is_red_hill(gltf: &Gltf) {
    let (level, shape) = (load(gltf).unwrap(), hill());
    assert!(facing_area(&level).abs_diff_eq(HILL_AREA, 0.01), "{}", facing_area(&level));
    assert_eq!(
        (level.triangles(false).count(), level.colors.len(), &level.warnings),
        (32, 25, &vec![])
    );
    for (vertex, color) in level.vertices.iter().zip(&level.colors) {
        let is_near = |a: [f32; 3], b: [f32; 3], by| Vec3::from(a).abs_diff_eq(b.into(), by);
        let at = shape.positions.iter().position(|&it| is_near(it, vertex.position, 1e-3)).unwrap();
        assert!(is_near(shape.normals[at], vertex.normal, 0.02), "{vertex:?}");
        assert!(color[0] > 250 && color[1].max(color[2]) < 16 && color[3] == 255, "{color:?}");
    }
}

#[test]
fn every_draco_method_is_read() {
    [0, 5, 10].into_iter().for_each(|speed| assert_is_red_hill(&draco(speed).0));
}

#[test]
fn both_forms_of_meshopt_are_read() {
    assert_is_red_hill(&meshopt("EXT_meshopt_compression", 0, "TRIANGLES"));
    assert_is_red_hill(&meshopt("KHR_meshopt_compression", 1, "INDICES"));
}

#[test]
fn a_claim_is_checked_before_anything_is_unpacked() {
    let packed = |field: &str, value: Value| {
        let pointer = format!("/bufferViews/0/extensions/EXT_meshopt_compression/{field}");
        with(meshopt("EXT_meshopt_compression", 0, "TRIANGLES"), &pointer, value)
    };
    let cases = [
        (packed("count", json!(1u64 << 40)), "more than the limit of 1024 MiB"),
        (packed("count", json!(20_000_000)), "bufferViews[0]: its meshopt data cannot be unpacked"),
        (packed("filter", json!("NEW")), "its meshopt filter is unknown"),
        (with(draco(5).0, "/accessors/3/count", json!(3)), "its Draco data cannot be unpacked"),
        (with(draco(5).0, "/accessors/3/count", json!(3e9)), "the limit is"),
        (with(draco(5).0, &format!("{DRACO}/attributes/NORMAL"), json!(9)), "has no NORMAL"),
    ];
    for (gltf, expected) in cases {
        assert!(refusal(&gltf).contains(expected), "{}", refusal(&gltf));
    }
}

/// Loads `gltf` with each mutation of its buffer's first `length` bytes, and counts the refusals.
fn refusals(gltf: &Gltf, length: usize) -> usize {
    let refuses = |bytes: &Vec<u8>| {
        let mut gltf = gltf.clone();
        gltf.buffer[..length].fill(0);
        gltf.buffer[..bytes.len()].copy_from_slice(bytes);
        if gltf.json["bufferViews"].as_array().unwrap().len() == 1 {
            gltf.json["bufferViews"][0]["byteLength"] = bytes.len().into();
        }
        let error = load(&gltf).map(|level| assert_sound(&level)).err();
        assert!(
            !format!("{error:?}").contains("(it is damaged)"),
            "the decoder panicked on {bytes:?}"
        );
        error.is_some()
    };
    mutations(&gltf.buffer[..length]).filter(refuses).count()
}

#[test]
fn no_cut_or_corrupt_draco_stream_panics() {
    for (gltf, stream) in [0, 5, 10].map(draco) {
        assert!(refusals(&gltf, stream.len()) > stream.len());
    }
}

#[test]
fn no_cut_or_corrupt_meshopt_stream_panics() {
    for (version, mode) in [(0, "TRIANGLES"), (1, "INDICES")] {
        let gltf = meshopt("KHR_meshopt_compression", version, mode);
        assert!(refusals(&gltf, gltf.buffer.len()) > gltf.buffer.len() / 2);
    }
}
