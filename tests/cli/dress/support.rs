//! A small level, and a reader of dressed files.

use glam::{Mat4, Vec2, Vec3};
use grime_testing::{Gltf, Shape};
use image::RgbaImage;
use serde_json::{Value, json};

use crate::harness::Project;

pub const GREY: f32 = 0.5;

/// A grey stone room, 4 m wide and 3 m high, with a torch.
pub fn room(length: f32) -> Gltf {
    let mut level = Gltf::default();
    let mut walls = Shape::default();
    walls.room(Vec3::ZERO, Vec3::new(length, 3.0, 4.0));
    let mesh = level.add(&walls, json!({ "name": "Walls" }));
    level.paint(mesh, stone()).place(json!({ "name": "Torch", "translation": [2, 1.5, 0.2] }));
    level
}

pub fn stone() -> Value {
    let surface = json!({ "baseColorFactor": [GREY, GREY, GREY, 1], "metallicFactor": 0 });
    json!({ "name": "Stone", "pbrMetallicRoughness": surface })
}

/// Dresses a level with the small template.
pub fn dress(project: &Project, level: &Gltf, flags: &str) -> (Value, Glb) {
    project.write("level.glb", level.glb());
    dress_file(project, "level.glb", flags)
}

pub fn dress_file(project: &Project, input: &str, flags: &str) -> (Value, Glb) {
    let command = format!("dress {input} --output dressed.glb --template tiny --json {flags}");
    let summary = project.run(command.trim()).ok().json();
    (summary, Glb::new(&project.read("dressed.glb")))
}

pub struct Glb {
    pub json: Value,
    pub binary: Vec<u8>,
    document: gltf::Document,
}

/// A triangle in the scene's coordinates.
#[derive(Clone)]
pub struct Triangle {
    pub node: String,
    pub material: Option<usize>,
    pub corners: [Vec3; 3],
    pub uvs: [Vec2; 3],
    /// The first corner's.
    pub normal: Vec3,
}

impl Triangle {
    /// Along its normal, and as long as its area.
    pub fn area(&self) -> Vec3 {
        let [a, b, c] = self.corners;
        0.5 * (b - a).cross(c - a)
    }

    /// The UV under a point that is within 2 cm of it.
    pub fn uv_at(&self, point: Vec3) -> Option<Vec2> {
        let ([a, b, c], area) = (self.corners, self.area());
        let weights = [[b, c], [c, a], [a, b]]
            .map(|[from, to]| 0.5 * (to - from).cross(point - from).dot(area));
        let weights = Vec3::from(weights) / area.length_squared();
        let is_on = weights.min_element() > -1e-4 && (point - a).dot(area.normalize()).abs() < 0.02;
        is_on.then(|| (0..3).map(|at| self.uvs[at] * weights[at]).sum())
    }
}

impl Glb {
    pub fn new(file: &[u8]) -> Self {
        let length = |at: usize| u32::from_le_bytes(file[at..at + 4].try_into().unwrap()) as usize;
        assert_eq!(length(8), file.len());
        let (text, end) = (&file[20..20 + length(12)], 20 + length(12));
        let document = gltf::Gltf::from_slice_without_validation(text).unwrap().document;
        Self {
            json: serde_json::from_slice(text).unwrap(),
            binary: file[end + 8..][..length(end)].into(),
            document,
        }
    }

    pub fn list(&self, name: &str) -> &[Value] {
        self.json[name].as_array().map_or(&[], Vec::as_slice)
    }

    /// Those of the shown nodes whose names start with `name`.
    pub fn triangles(&self, name: &str) -> Vec<Triangle> {
        let scene = self.document.scenes().next().unwrap();
        let mut waiting: Vec<_> = scene.nodes().map(|node| (node, Mat4::IDENTITY)).collect();
        let mut triangles = Vec::new();
        while let Some((node, above)) = waiting.pop() {
            let transform = above * Mat4::from_cols_array_2d(&node.transform().matrix());
            waiting.extend(node.children().map(|child| (child, transform)));
            let own = node.name().unwrap_or_default();
            for primitive in node
                .mesh()
                .iter()
                .filter(|_| own.starts_with(name))
                .flat_map(gltf::Mesh::primitives)
            {
                let reader = primitive.reader(|_| Some(&self.binary));
                let positions: Vec<_> = reader.read_positions().unwrap().collect();
                let normals: Vec<_> = reader.read_normals().into_iter().flatten().collect();
                let uvs: Vec<_> =
                    reader.read_tex_coords(0).into_iter().flat_map(|it| it.into_f32()).collect();
                let indices: Vec<_> =
                    reader.read_indices().unwrap().into_u32().map(|it| it as usize).collect();
                let wound = |&[a, b, c]: &[usize; 3]| {
                    if transform.determinant() < 0.0 { [a, c, b] } else { [a, b, c] }
                };
                triangles.extend(indices.as_chunks().0.iter().map(wound).map(|triangle| {
                    Triangle {
                        node: own.into(),
                        material: primitive.material().index(),
                        corners: triangle
                            .map(|at| transform.transform_point3(positions[at].into())),
                        uvs: triangle.map(|at| uvs.get(at).map_or(Vec2::ZERO, |&uv| uv.into())),
                        normal: (transform.inverse().transpose())
                            .transform_vector3(
                                normals.get(triangle[0]).map_or(Vec3::ZERO, |&it| it.into()),
                            )
                            .normalize_or_zero(),
                    }
                }));
            }
        }
        triangles
    }

    pub fn view(&self, index: &Value) -> &[u8] {
        let view = &self.json["bufferViews"][number(index)];
        &self.binary[view.get("byteOffset").map_or(0, number)..][..number(&view["byteLength"])]
    }

    /// The colour map of a material.
    pub fn picture(&self, material: Option<usize>) -> RgbaImage {
        self.map(
            &self.json["materials"][material.unwrap()]["pbrMetallicRoughness"]["baseColorTexture"],
        )
    }

    /// The picture that a field of a material refers to.
    pub fn map(&self, texture: &Value) -> RgbaImage {
        let image = &self.json["images"]
            [number(&self.json["textures"][number(&texture["index"])]["source"])];
        image::load_from_memory(self.view(&image["bufferView"])).unwrap().into_rgba8()
    }
}

pub fn number(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

pub fn area(triangles: &[Triangle]) -> f32 {
    triangles.iter().map(|triangle| triangle.area().length()).sum()
}

/// A bilinear read of a box-filtered mip, as an engine makes them. From 0 to 1, as stored.
pub fn sample(picture: &RgbaImage, uv: Vec2, mip: u32) -> [f32; 4] {
    let (size, block) = (Vec2::new(picture.width() as f32, picture.height() as f32), 1 << mip);
    let at = uv * size / block as f32 - 0.5;
    let mut sum = [0.0; 4];
    for step in [Vec2::ZERO, Vec2::X, Vec2::Y, Vec2::ONE] {
        let weight =
            (1.0 - (at.floor() + step - at).abs()).element_product() / (block * block) as f32;
        for within in 0..block * block {
            let texel = (at.floor() + step) * block as f32
                + Vec2::new((within % block) as f32, (within / block) as f32);
            let [x, y] = texel.clamp(Vec2::ZERO, size - 1.0).as_uvec2().into();
            (0..4).for_each(|part| sum[part] += f32::from(picture[(x, y)][part]) / 255.0 * weight);
        }
    }
    sum
}
