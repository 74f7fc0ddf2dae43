//! Unpacks a primitive of `KHR_draco_mesh_compression`.

use std::panic;

use draco_core::{DecodeLimits, DecoderBuffer, Mesh, MeshDecoder};
use grime_core::limits;
use serde_json::Value;

use super::accessor::Layout;
use super::document::Document;
use super::json::{Primitive, as_index};
use crate::error::LevelError;

pub(super) const NAME: &str = "KHR_draco_mesh_compression";

/// More than the attributes of any vertex take.
const BYTES_PER_VERTEX: u64 = 256;

pub(super) struct Unpacked<'a> {
    mesh: Mesh,
    /// Draco's id of each attribute, by glTF's name.
    ids: &'a Value,
}

impl<'a> Unpacked<'a> {
    /// `None` if the primitive is not compressed. `triangles` is what its accessors claim: the
    /// stream is refused as soon as it claims far more.
    pub(super) fn new(
        document: &Document,
        primitive: &'a Primitive,
        triangles: usize,
        place: &str,
    ) -> Result<Option<Self>, LevelError> {
        let Some(extension) = primitive.extensions.get(NAME) else { return Ok(None) };
        let broken = |why: &str| {
            LevelError::damaged(place, format!("its Draco data cannot be unpacked ({why})"))
        };
        let view =
            as_index(&extension["bufferView"]).ok_or_else(|| broken("it has no bufferView"))?;
        let (bytes, _) = document.view(view, place)?;
        // Without `indices` the accessors count only vertices, and a mesh has two triangles for each.
        let faces = triangles as u64 * if primitive.indices.is_some() { 2 } else { 8 } + 16;
        let points = 3 * faces;
        let limits = DecodeLimits::default()
            .with_max_faces(faces)
            .with_max_points(points)
            .with_max_decoded_bytes((points * BYTES_PER_VERTEX).min(limits::ASSET_BYTES));
        let decode = || {
            let (mut mesh, mut source) =
                (Mesh::new(), DecoderBuffer::new(bytes).with_limits(limits));
            MeshDecoder::new().decode(&mut source, &mut mesh).map(|()| mesh)
        };
        let decoded = panic::catch_unwind(decode).map_err(|_| broken("it is damaged"))?;
        let mesh = decoded.map_err(|error| broken(&error.to_string()))?;
        if mesh.num_points() as u64 > points {
            return Err(broken("it has far more vertices than its triangles can use"));
        }
        document.spend(mesh.num_points() + mesh.num_faces(), place)?;
        Ok(Some(Self { mesh, ids: &extension["attributes"] }))
    }

    pub(super) fn triangles(&self) -> Vec<[u32; 3]> {
        self.mesh.faces().iter().map(|face| face.map(|point| point.0)).collect()
    }

    /// Whether the attribute called `name` is in the stream, and not in its accessor.
    pub(super) fn has(&self, name: &str) -> bool {
        self.ids.get(name).is_some()
    }

    /// As [`Document::vectors`].
    pub(super) fn vectors<const N: usize>(
        &self,
        name: &str,
        layout: &Layout,
        place: &str,
    ) -> Result<Vec<[f32; N]>, LevelError> {
        let id = self.ids[name].as_u64().and_then(|id| id.try_into().ok());
        let attribute = id
            .and_then(|id| self.mesh.attribute_by_unique_id(id))
            .ok_or_else(|| LevelError::damaged(place, format!("its Draco data has no {name}")))?;
        let width = layout.width.min(attribute.num_components().into()).max(1);
        let is_whole = attribute.data_type().is_integral();
        let vector = |stored: &[f32]| {
            std::array::from_fn(|at| match stored.get(at) {
                Some(&number) if is_whole => layout.normalize(number.into()) as f32,
                Some(&number) => number,
                None => 1.0,
            })
        };
        let numbers = attribute.read_f32s(self.mesh.num_points(), width);
        Ok(numbers.chunks_exact(width).map(vector).collect())
    }
}
