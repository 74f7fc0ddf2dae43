//! Writes small glTF levels for tests, benchmarks and the sample crypt.

pub mod unit;

use glam::Vec3;
use serde_json::{Value, json};

/// Indexed triangles, counter-clockwise from the front.
#[derive(Clone, Default)]
pub struct Shape {
    pub positions: Vec<[f32; 3]>,
    /// Empty, or one for each position.
    pub normals: Vec<[f32; 3]>,
    pub indices: Vec<u32>,
}

impl Shape {
    /// Adds `columns` × `rows` quads of the surface `at(u, v)`, with both running from 0 to 1.
    /// Seen from the front, `u` runs right and `v` up.
    pub fn sheet(&mut self, [columns, rows]: [u32; 2], at: impl Fn(f32, f32) -> Vec3) -> &mut Self {
        const STEP: f32 = 2e-3;
        let first = self.positions.len() as u32;
        for (column, row) in
            (0..=rows).flat_map(|row| (0..=columns).map(move |column| (column, row)))
        {
            let (u, v) = (column as f32 / columns as f32, row as f32 / rows as f32);
            self.positions.push(at(u, v).into());
            // A little inside the edge, where the pole of a dome has no direction.
            let (u, v) = (u.clamp(STEP, 1.0 - STEP), v.clamp(STEP, 1.0 - STEP));
            let normal =
                (at(u + STEP, v) - at(u - STEP, v)).cross(at(u, v + STEP) - at(u, v - STEP));
            self.normals.push(normal.normalize_or(Vec3::Y).into());
            if column < columns && row < rows {
                let low = first + row * (columns + 1) + column;
                let high = low + columns + 1;
                self.indices.extend([low, low + 1, high + 1, low, high + 1, high]);
            }
        }
        self
    }

    /// Adds a rectangle from `corner` along `right` and `up`.
    pub fn quad(&mut self, corner: Vec3, right: Vec3, up: Vec3) -> &mut Self {
        self.sheet([1, 1], |u, v| corner + right * u + up * v)
    }

    /// Adds the six faces of a box, facing out.
    pub fn block(&mut self, low: Vec3, high: Vec3) -> &mut Self {
        let [x, y, z] = Vec3::AXES.map(|axis| axis * (high - low));
        for (right, up) in [(x, y), (y, z), (z, x)] {
            self.quad(low, up, right).quad(high, -right, -up);
        }
        self
    }

    /// Adds the six faces of a box, facing in.
    pub fn room(&mut self, low: Vec3, high: Vec3) -> &mut Self {
        self.block(high, low)
    }
}

/// A document and its one buffer.
#[derive(Clone)]
pub struct Gltf {
    pub json: Value,
    pub buffer: Vec<u8>,
}

impl Default for Gltf {
    fn default() -> Self {
        let json = json!({
            "asset": { "version": "2.0" },
            "scenes": [{ "nodes": [] }],
            "nodes": [], "meshes": [], "accessors": [], "bufferViews": [],
            "buffers": [{ "byteLength": 0 }],
        });
        Self { json, buffer: Vec::new() }
    }
}

impl Gltf {
    /// A level of one node with one mesh.
    pub fn of(shape: &Shape) -> Self {
        let mut gltf = Self::default();
        let mesh = gltf.mesh(shape);
        gltf.place(json!({ "mesh": mesh }));
        gltf
    }

    /// Appends to a top-level list, and returns the new item's index.
    pub fn push(&mut self, list: &str, item: Value) -> usize {
        let list = self
            .json
            .as_object_mut()
            .unwrap()
            .entry(list)
            .or_insert(json!([]))
            .as_array_mut()
            .unwrap();
        list.push(item);
        list.len() - 1
    }

    pub fn view(&mut self, bytes: &[u8]) -> usize {
        let view =
            json!({ "buffer": 0, "byteOffset": self.buffer.len(), "byteLength": bytes.len() });
        self.buffer.extend(bytes);
        self.buffer.resize(self.buffer.len().next_multiple_of(4), 0);
        self.json["buffers"][0]["byteLength"] = self.buffer.len().into();
        self.push("bufferViews", view)
    }

    pub fn vectors(&mut self, vectors: &[[f32; 3]]) -> usize {
        let view = self.view(bytemuck::cast_slice(vectors));
        let bound = |pick: fn(Vec3, Vec3) -> Vec3| {
            vectors.iter().map(|&v| Vec3::from(v)).reduce(pick).map(|v| v.to_array())
        };
        let (min, max) = (bound(Vec3::min), bound(Vec3::max));
        let count = vectors.len();
        self.push("accessors", json!({ "bufferView": view, "componentType": 5126, "type": "VEC3", "count": count, "min": min, "max": max }))
    }

    /// Adds an accessor of floats, `N` to an element.
    pub fn floats<const N: usize>(&mut self, elements: &[[f32; N]]) -> usize {
        let view = self.view(bytemuck::cast_slice(elements.as_flattened()));
        let shape = match N {
            1 => "SCALAR".into(),
            16 => "MAT4".into(),
            _ => format!("VEC{N}"),
        };
        let count = elements.len();
        self.push(
            "accessors",
            json!({ "bufferView": view, "componentType": 5126, "type": shape, "count": count }),
        )
    }

    /// Adds a material, and gives it to a mesh.
    pub fn paint(&mut self, mesh: usize, material: Value) -> &mut Self {
        self.json["meshes"][mesh]["primitives"][0]["material"] =
            self.push("materials", material).into();
        self
    }

    /// Adds a mesh on a node at the top of the scene, and returns the mesh's index.
    pub fn add(&mut self, shape: &Shape, mut node: Value) -> usize {
        let mesh = self.mesh(shape);
        node["mesh"] = mesh.into();
        self.place(node);
        mesh
    }

    /// Adds an animation that lifts a node from the origin by `height`.
    pub fn lift(&mut self, node: usize, height: f32) -> &mut Self {
        let input = self.floats(&[[0.0], [1.0]]);
        let output = self.floats(&[[0.0; 3], [0.0, height, 0.0]]);
        let channel = json!({ "sampler": 0, "target": { "node": node, "path": "translation" } });
        self.push(
            "animations",
            json!({ "samplers": [{ "input": input, "output": output }], "channels": [channel] }),
        );
        self
    }

    pub fn mesh(&mut self, shape: &Shape) -> usize {
        let mut primitive = json!({ "attributes": { "POSITION": self.vectors(&shape.positions) } });
        if !shape.normals.is_empty() {
            primitive["attributes"]["NORMAL"] = self.vectors(&shape.normals).into();
        }
        if !shape.indices.is_empty() {
            let (view, count) =
                (self.view(bytemuck::cast_slice(&shape.indices)), shape.indices.len());
            let accessor = json!({ "bufferView": view, "componentType": 5125, "type": "SCALAR", "count": count });
            primitive["indices"] = self.push("accessors", accessor).into();
        }
        self.push("meshes", json!({ "primitives": [primitive] }))
    }

    /// Adds a node at the top of the scene.
    pub fn place(&mut self, node: Value) -> &mut Self {
        let node = self.push("nodes", node);
        self.json["scenes"][0]["nodes"].as_array_mut().unwrap().push(node.into());
        self
    }

    /// Adds a `KHR_lights_punctual` light, on a node at the top of the scene.
    pub fn light(&mut self, light: Value, mut node: Value) -> &mut Self {
        self.json["extensionsUsed"] = json!(["KHR_lights_punctual"]);
        let listed = &mut self.json["extensions"]["KHR_lights_punctual"]["lights"];
        let mut lights = listed.as_array().cloned().unwrap_or_default();
        node["extensions"] = json!({ "KHR_lights_punctual": { "light": lights.len() } });
        lights.push(light);
        *listed = lights.into();
        self.place(node)
    }

    pub fn glb(&self) -> Vec<u8> {
        let mut json = self.json.to_string().into_bytes();
        json.resize(json.len().next_multiple_of(4), b' ');
        let word = |number: usize| (number as u32).to_le_bytes();
        let length = word(28 + json.len() + self.buffer.len());
        let parts: [&[u8]; 9] = [
            b"glTF",
            &word(2),
            &length,
            &word(json.len()),
            b"JSON",
            &json,
            &word(self.buffer.len()),
            b"BIN\0",
            &self.buffer,
        ];
        parts.concat()
    }
}
