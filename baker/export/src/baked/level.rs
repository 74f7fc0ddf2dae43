//! Puts baked surfaces in place of a level's own. Its nodes stay, and so does every primitive of
//! which nothing is dressed.

use std::collections::{BTreeMap, BTreeSet};

use glam::{DMat4, Vec3};
use grime_level::{Batch, Level};
use serde_json::{Value, json};

use super::surfaces::{Baked, Group, bake};
use crate::batches::{Batches, add_object};
use crate::context::Context;
use crate::error::Error;
use crate::face::Face;
use crate::gltf::{Document, Precision, Writer};
use crate::options::Report;
use crate::surveyed::Surveyed;

const INSTANCING: &str = "EXT_mesh_gpu_instancing";

pub(crate) fn bake_level(
    context: Context,
    document: &mut Document,
    source: Surveyed,
    report: &mut Report,
) -> Result<(), Error> {
    let (level, is_gltf) = (source.level, source.container.is_some());
    let (faces, groups, is_baked) = choose(context, source);
    let groups: Vec<_> = groups
        .into_iter()
        .map(|it| Group { material: it.material.filter(|_| is_gltf), ..it })
        .collect();
    let baked = bake(context, document, (faces, &groups), report)?;

    let mut by_node: BTreeMap<usize, Vec<Entry>> = BTreeMap::new();
    let mut rest = &is_baked[..];
    for (number, batch) in (0..).zip(&level.batches) {
        let is_baked = rest.split_off(..batch.triangles.len()).unwrap_or_default();
        by_node.entry(owner(level, batch)).or_default().push(Entry { number, batch, is_baked });
    }
    let mut rewriter = Rewriter { source, baked, batches: Batches::new(level, is_gltf) };
    if is_gltf {
        report.warnings.extend(material_warnings(document));
        by_node.retain(|_, entries| {
            entries.iter().any(|entry| rewriter.baked.contains_key(&entry.number))
        });
        return rewriter.replace_meshes(document, &by_node);
    }
    by_node.iter().try_for_each(|(&node, entries)| {
        let primitives =
            entries.iter().flat_map(|entry| rewriter.primitives(document, node, entry)).collect();
        add_object(document, &level.nodes[node].name, primitives)
    })
}

/// For what finds a material by its index, and so misses the baked ones.
fn material_warnings(document: &Document) -> impl Iterator<Item = String> {
    let users = [
        ("animations", "\"/materials/", "animations of materials"),
        ("meshes", "KHR_materials_variants", "material variants"),
    ];
    let is_used = |(list, word, _): &(&str, &str, &str)| {
        (0..document.len(list)).any(|index| document.mentions(list, index, &[word]))
    };
    users.into_iter().filter(is_used).map(|(.., what)| {
        format!("{what} do not reach baked surfaces; `--mode overlay` keeps them")
    })
}

/// The node whose mesh a batch comes from. A GPU instance is a child of that.
fn owner(level: &Level, batch: &Batch) -> usize {
    let node = &level.nodes[batch.node];
    let is_same =
        |&parent: &usize| node.source.is_some() && level.nodes[parent].source == node.source;
    node.parent.filter(is_same).unwrap_or(batch.node)
}

/// From the room's coordinates to a node's own. Not finite if the node is scaled flat.
fn to_node(source: Surveyed, node: usize) -> DMat4 {
    source.level.nodes[node].transform.inverse() * source.to_file()
}

/// The faces to bake, their groups, and for each of the level's triangles whether it is among them.
fn choose(context: Context, source: Surveyed) -> (Vec<Face>, Vec<Group>, Vec<bool>) {
    let (Surveyed { level, survey, .. }, shell) = (source, &context.room.shell);
    // Whether the front and the back of each triangle are seen.
    let mut sides = vec![[false; 2]; survey.triangles.len()];
    for (patch, &triangle) in survey.faces.iter().zip(&survey.face_triangles) {
        let front = source.face(shell, triangle as usize).map_or(Vec3::ZERO, |face| face.normal);
        sides[triangle as usize][usize::from(front.dot(patch.normal) < 0.0)] = true;
    }
    let can_move: Vec<_> =
        level.batches.iter().map(|it| to_node(source, owner(level, it)).is_finite()).collect();
    let (mut faces, mut groups, mut is_baked) = (Vec::new(), Vec::new(), vec![false; sides.len()]);
    // Baking adds no triangles, so it can afford a wider rim than a coat.
    let holes = source.holes(2);
    for (triangle, &(piece, is_seen)) in survey.triangles.iter().enumerate() {
        let piece = &survey.pieces[piece as usize];
        let is_seen = is_seen || holes.binary_search(&triangle).is_ok();
        let is_wanted = is_seen && piece.is_dressed() && can_move[piece.batch];
        let Some(front) = is_wanted.then(|| source.face(shell, triangle)).flatten() else {
            continue;
        };
        let (own, count) = match sides[triangle] {
            [true, true] => ([front, front.flipped()], 2),
            [false, true] => ([front.flipped(); 2], 1),
            _ => ([front; 2], 1),
        };
        // Two sides that are both seen weather differently, so each is a face of its own.
        let double_sided = shell.parts[front.part as usize].double_sided && count == 1;
        let group = Group { material: piece.material, double_sided };
        let known = groups.iter().rposition(|&known| known == group).unwrap_or(groups.len());
        groups.extend((known == groups.len()).then_some(group));
        faces.extend(own[..count].iter().map(|&face| Face { group: known as u32, ..face }));
        is_baked[triangle] = true;
    }
    (faces, groups, is_baked)
}

/// One of the level's batches.
struct Entry<'a> {
    number: u32,
    batch: &'a Batch,
    /// For each of its triangles.
    is_baked: &'a [bool],
}

struct Rewriter<'a> {
    source: Surveyed<'a>,
    baked: Baked,
    batches: Batches<'a>,
}

impl Rewriter<'_> {
    /// A batch's baked triangles, and then the others with the material that they had.
    fn primitives(&mut self, document: &mut Document, node: usize, entry: &Entry) -> Vec<Value> {
        let writer = Writer { transform: to_node(self.source, node), colors: Precision::Words };
        let baked = self.baked.get(&entry.number).into_iter().flatten();
        let mut all: Vec<_> = baked
            .filter_map(|(material, mesh)| writer.primitive(document, mesh, Some(*material)))
            .collect();
        let rest =
            entry.batch.triangles.iter().zip(entry.is_baked).filter(|(_, is_baked)| !**is_baked);
        all.extend(self.batches.primitive(
            document,
            &writer,
            entry.batch,
            rest.map(|(&triangle, _)| triangle),
        ));
        all
    }

    /// Gives each node a mesh of its own. The last to leave a mesh takes its index.
    fn replace_meshes(
        &mut self,
        document: &mut Document,
        nodes: &BTreeMap<usize, Vec<Entry>>,
    ) -> Result<(), Error> {
        let mesh_of = |node: &Value| node["mesh"].as_u64().map(|mesh| mesh as usize);
        let mut users: BTreeMap<usize, usize> = BTreeMap::new();
        for node in 0..document.len("nodes") {
            if let Some(mesh) = mesh_of(&document.get("nodes", node)?) {
                *users.entry(mesh).or_default() += 1;
            }
        }
        for (&node, entries) in nodes {
            let Some(index) = self.source.level.nodes[node].source else { continue };
            let item = document.get("nodes", index)?;
            let Some(old) = mesh_of(&item) else { continue };
            let mesh = self.mesh(document, node, entries, document.get("meshes", old)?);
            let left = users.entry(old).or_insert(1);
            *left -= 1;
            let new = match left {
                0 => document.edit("meshes", old, |own| *own = mesh).map(|()| old)?,
                _ => document.push("meshes", mesh),
            };
            document.edit("nodes", index, |item| {
                item["mesh"] = json!(new);
                item.as_object_mut().map(|fields| fields.remove("weights"));
                item.get_mut("extensions")
                    .and_then(Value::as_object_mut)
                    .map(|it| it.remove(INSTANCING));
            })?;
        }
        Ok(())
    }

    fn mesh(
        &mut self,
        document: &mut Document,
        node: usize,
        entries: &[Entry],
        mut mesh: Value,
    ) -> Value {
        let old = mesh["primitives"].as_array().cloned().unwrap_or_default();
        // Instances and morph targets apply to a whole mesh, so there every primitive is written as it stands.
        let is_posed = entries.iter().any(|entry| entry.batch.node != node)
            || old.iter().any(|primitive| primitive.get("targets").is_some());
        let changed: BTreeSet<_> = (entries.iter())
            .filter(|entry| is_posed || self.baked.contains_key(&entry.number))
            .map(|entry| entry.batch.primitive)
            .collect();
        let mut primitives = Vec::new();
        for (number, mut primitive) in old.into_iter().enumerate() {
            if changed.contains(&number) {
                let own = entries.iter().filter(|entry| entry.batch.primitive == number);
                for mut new in own.flat_map(|entry| self.primitives(document, node, entry)) {
                    if let Some(extras) = primitive.get("extras") {
                        new["extras"] = extras.clone();
                    }
                    primitives.push(new);
                }
            } else {
                primitive.as_object_mut().map(|fields| fields.remove("targets"));
                primitives.push(primitive);
            }
        }
        mesh["primitives"] = json!(primitives);
        mesh.as_object_mut().map(|fields| fields.remove("weights"));
        mesh
    }
}
