//! Adds an overlay to a file, as the nodes `coat` and `decals`, which are drawn in that order.

use glam::{DMat4, Vec3};
use grime_format::Wrap;
use serde_json::{Value, json};

use super::layer::Layer;
use super::{areas, coat, decals};
use crate::context::Context;
use crate::error::Error;
use crate::face::Face;
use crate::finish::Detail;
use crate::gltf::{Document, Precision, Writer, dressing_extras, set_emission};
use crate::grid::Grid;
use crate::options::Report;

/// How an overlay is laid out.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Split {
    /// One node for each layer, and all decals at one height.
    Whole,
    /// A child for each area of a large level, and each decal a little over the one before.
    ByArea,
}

pub(crate) struct Overlay {
    decals: Option<Layer>,
    coat: Vec<Layer>,
    density: Option<f32>,
    split: Split,
    bounds: [Vec3; 2],
}

impl Overlay {
    /// The room's decals, and a coat on `faces`.
    pub fn new(
        context: Context,
        faces: Vec<Face>,
        detail: Detail,
        split: Split,
    ) -> Result<Self, Error> {
        let (layers, is_coated) = (&context.layers(false)?, !faces.is_empty());
        let (coat, decals) = rayon::join(
            || coat::coat(context, layers, faces, detail),
            || decals::decals(context, is_coated.then_some(layers), split == Split::ByArea),
        );
        let (decals, (coat, density)) = (decals?, coat?);
        Ok(Self { decals, coat, density, split, bounds: context.room.info.bounds.map(Vec3::from) })
    }

    /// Gives the nodes. `transform` is from the room's coordinates to theirs.
    pub fn add(
        &self,
        document: &mut Document,
        transform: DMat4,
        report: &mut Report,
    ) -> Vec<usize> {
        let layers: Vec<_> = self.coat.iter().chain(&self.decals).collect();
        let materials: Vec<_> = layers.iter().map(|layer| material(document, layer)).collect();
        let grid = if self.split == Split::Whole { Grid::WHOLE } else { areas::grid(self.bounds) };
        let areas = areas::split(&layers.iter().map(|layer| &layer.mesh).collect::<Vec<_>>(), grid);
        (report.texels_per_metre, report.areas) = (self.density, areas.len());
        report.triangles = areas.iter().flatten().map(|mesh| mesh.triangles.len()).sum();
        report.images = layers.iter().flat_map(|it| &it.maps).map(|map| map.size.into()).collect();

        let writer = Writer { transform, colors: Precision::Bytes };
        let groups = [("coat", 0..self.coat.len()), ("decals", self.coat.len()..layers.len())];
        let add_group = |(order, (name, layers)): (u32, (&str, std::ops::Range<usize>))| {
            let node = |name: &str| {
                let mut node = json!({ "name": name, "extras": dressing_extras() });
                node["extras"]["renderOrder"] = json!(order);
                node
            };
            let mut children = Vec::new();
            for (number, meshes) in areas.iter().enumerate() {
                let primitive =
                    |at: usize| writer.primitive(document, &meshes[at], Some(materials[at]));
                let primitives = layers.clone().filter_map(primitive).collect();
                if areas.len() == 1 {
                    return document.mesh_node(node(name), primitives);
                }
                children.extend(document.mesh_node(node(&format!("{name}-{number}")), primitives));
            }
            document.parent_node(node(name), children)
        };
        (1..).zip(groups).filter_map(add_group).collect()
    }
}

fn material(document: &mut Document, layer: &Layer) -> usize {
    let mut material: Value = layer.material.clone();
    for map in &layer.maps {
        let [pointer, field] = map.slot;
        let object = material.pointer_mut(pointer).expect("a layer's material has its surface");
        object[field] = document.texture(&map.name, &map.file, Wrap::Clamp);
    }
    if let Some(strength) = layer.glow {
        set_emission(document, &mut material, Vec3::splat(strength));
    }
    if layer.is_unlit {
        document.extend(&mut material, "KHR_materials_unlit", json!({}));
    }
    document.push("materials", material)
}
