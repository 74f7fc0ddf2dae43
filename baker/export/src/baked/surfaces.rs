//! Bakes faces into materials, and gives them back as meshes with UVs of their own.

use std::collections::BTreeMap;

use glam::Vec3;
use grime_format::{ShellPart, Wrap};
use rayon::prelude::*;
use serde_json::{Value, json};

use super::decals::Decals;
use super::maps::{Painter, chart_tangent};
use crate::atlas::glow_range;
use crate::context::Context;
use crate::error::Error;
use crate::face::Face;
use crate::finish::{Detail, Finish};
use crate::gltf::{Document, EMISSIVE_STRENGTH, Writer, fractions, present, set_emission};
use crate::image::Image;
use crate::mesh::{Mesh, Vertex};
use crate::options::Report;
use crate::unwrap::{Density, Layout, Page, Purpose};
use crate::{columns, encode, shell};

/// Fewer texels than `least` would blur any material.
const DENSITY: Density =
    Density { asked: None, budgets: &[16 << 20, 32 << 20, 64 << 20], most: 1024.0, least: 48.0 };

/// What a group of faces keeps of its material.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Group {
    /// The index of that material in the level, if it has one.
    pub material: Option<usize>,
    pub double_sided: bool,
}

/// For each batch, its baked triangles with each material that they are drawn with.
pub(super) type Baked = BTreeMap<u32, Vec<(usize, Mesh)>>;

/// Each face's `group` is an index of `groups`.
pub(super) fn bake(
    context: Context,
    document: &mut Document,
    (faces, groups): (Vec<Face>, &[Group]),
    report: &mut Report,
) -> Result<Baked, Error> {
    let Context { room, pictures, options, .. } = context;
    let mut baked = Baked::new();
    if faces.is_empty() {
        return Ok(baked);
    }
    let density = Density { asked: options.texels_per_metre, ..DENSITY };
    let (layout, (layers, decals)) = rayon::join(
        || Layout::new(faces, Purpose::Baked, density),
        || (context.layers(true), Decals::new(context)),
    );
    let (layout, layers, decals) = (&layout?, &layers?, &decals?);
    (report.texels_per_metre, report.triangles) = (Some(layout.density), layout.faces.len());
    let painted = context.counter("baking", layout);
    let glow = glow_range(room);
    for (number, page) in layout.pages.iter().enumerate() {
        let members = page.charts.iter().flat_map(|&chart| &layout.charts[chart].faces);
        let parts = members.map(|&face| layout.faces[face as usize].part).collect();
        let finishes = Finish::load(room, pictures, parts, Detail::Full)?;
        let part = finishes.values().next().expect("a page has a face").part;
        let own = Vec3::from(part.emissive);
        let glow_range = glow.filter(|_| !part.unlit).map(|range| range.max(own.max_element()));
        let painter = Painter { layout, layers, decals, finishes, glow_range };
        let count =
            if present(&part.emissive_map).is_some() || glow_range.is_some() { 4 } else { 3 };
        let mut maps = painter.page(page, count, &painted);
        let is_dark = |map: &Image| map.texels.iter().all(|texel| texel[..3] == [0; 3]);
        let emission = match glow_range {
            Some(_) if maps.pop_if(|map| is_dark(map)).is_some() => Vec3::ZERO,
            Some(range) => Vec3::splat(range),
            None => own,
        };
        let files: Vec<_> = maps.par_iter().map(encode::jpeg).collect();
        report.images.extend(files.iter().map(|_| page.size.to_array()));
        let group = groups[page.group as usize];
        let material = material(document, (part, emission), group, &files, number);
        for (batch, mesh) in meshes(layout, page) {
            baked.entry(batch).or_default().push((material, mesh));
        }
    }
    Ok(baked)
}

/// Adds the nodes `shell` and `columns` of a box room.
pub(crate) fn bake_box(
    context: Context,
    document: &mut Document,
    report: &mut Report,
) -> Result<Vec<usize>, Error> {
    let Context { room, pictures, .. } = context;
    let mut faces = [Face::all_of(&room.shell), columns::faces(room)].concat();
    // The base materials share pages. The materials of props' models may glow, so each has its own.
    for face in faces.iter_mut().filter(|face| room.shell.parts[face.part as usize].base.is_none())
    {
        face.group = face.part + 1;
    }
    let groups = vec![Group { material: None, double_sided: false }; room.shell.parts.len() + 1];
    let mut baked = bake(context, document, (faces, &groups), report)?;
    let mut rest = shell::undressed(document, pictures, room)?;
    let node = |(name, batch)| {
        let mut primitives = std::mem::take(&mut rest);
        for (material, mesh) in baked.remove(&batch).unwrap_or_default() {
            primitives.extend(Writer::PLAIN.primitive(document, &mesh, Some(material)));
        }
        document.mesh_node(json!({ "name": name }), primitives)
    };
    Ok([("shell", 0), ("columns", columns::BATCH)].into_iter().filter_map(node).collect())
}

fn meshes(layout: &Layout, page: &Page) -> Vec<(u32, Mesh)> {
    let mut batches: BTreeMap<u32, Vec<[Vertex; 3]>> = BTreeMap::new();
    for chart in page.charts.iter().map(|&chart| &layout.charts[chart]) {
        for face in chart.faces.iter().map(|&face| &layout.faces[face as usize]) {
            batches.entry(face.batch).or_default().push(face.corners.map(
                |Vertex { position, normal, .. }| {
                    let normal = normal.normalize_or(face.normal);
                    Vertex {
                        tangent: chart_tangent(chart, normal),
                        ..Vertex::new(position, normal, layout.uv(chart, position))
                    }
                },
            ));
        }
    }
    batches.into_par_iter().map(|(batch, triangles)| (batch, Mesh::welded(triangles))).collect()
}

fn material(
    document: &mut Document,
    (part, light): (&ShellPart, Vec3),
    group: Group,
    files: &[Vec<u8>],
    page: usize,
) -> usize {
    const MAPS: [&str; 4] = ["color", "normal", "roughness", "emission"];
    let name = if part.name.is_empty() { "baked" } else { &part.name };
    let mut maps = MAPS
        .iter()
        .zip(files)
        .map(|(map, file)| document.texture(&format!("baked-{page}-{map}"), file, Wrap::Clamp));
    let [color, normal, roughness, emission] = [(); 4].map(|()| maps.next());
    let mut material = json!({
        "name": name,
        "doubleSided": group.double_sided,
        "pbrMetallicRoughness": { "baseColorTexture": color, "metallicRoughnessTexture": roughness },
        "normalTexture": normal,
        "emissiveFactor": fractions(light).to_array(),
    });
    if let Some(emission) = emission {
        material["emissiveTexture"] = emission;
    }
    if part.unlit {
        document.extend(&mut material, "KHR_materials_unlit", json!({}));
    } else {
        set_emission(document, &mut material, light);
    }
    // What the level's own material says and needs no UVs for, such as a clear coat, still holds.
    let own = group.material.and_then(|at| document.get("materials", at).ok()).unwrap_or_default();
    let is_plain = |(_, content): &(&String, &Value)| !content.to_string().contains("Texture");
    for (extension, content) in own["extensions"].as_object().into_iter().flatten().filter(is_plain)
    {
        if !["KHR_materials_pbrSpecularGlossiness", EMISSIVE_STRENGTH].contains(&&extension[..]) {
            material["extensions"][extension] = content.clone();
        }
    }
    if let Some(extras) = own.get("extras") {
        material["extras"] = extras.clone();
    }
    document.push("materials", material)
}
