//! Places each node's mesh in the level.
//!
//! What the meshes claim is added up before any is read. Those that are shown come first; the
//! ignored ones then get what room is left, and one that cannot be read is dropped.

use std::collections::BTreeMap;
use std::rc::Rc;

use glam::DMat4;

use super::document::Document;
use super::json::{self, item};
use super::primitive::{self, Pose};
use super::texture::UvMap;
use super::{deform, instances};
use crate::assembler::{Assembler, Geometry, MAX_NODES, MAX_TRIANGLES, too_many_triangles};
use crate::error::LevelError;
use crate::level::{Level, Node, is_ignored};

/// The most triangles that are kept of the ignored meshes.
const MAX_IGNORED: usize = MAX_TRIANGLES / 8;

/// A node that has a mesh.
struct Use<'a> {
    /// Among the level's.
    node: usize,
    source: &'a json::Node,
    mesh: usize,
    /// How many GPU instances it has, if any.
    instances: Option<usize>,
    is_ignored: bool,
    place: String,
}

/// Some of a mesh's primitives, by number, and the triangles that they claim.
#[derive(Default)]
struct Selection {
    primitives: Vec<usize>,
    triangles: usize,
}

/// A mesh's primitives that can be read, apart from those whose material is ignored.
#[derive(Default)]
struct Plan {
    shown: Selection,
    ignored: Selection,
    /// Why one that would be shown cannot be.
    error: Option<LevelError>,
    uses: usize,
}

pub(super) fn place_all(
    document: &Document,
    uv_maps: &[Option<UvMap>],
    transforms: &[DMat4],
    level: &mut Level,
) -> Result<(), LevelError> {
    let mut plans: Vec<_> =
        (0..document.root.meshes.len()).map(|it| plan(document, it, level)).collect();
    let mut uses = list_uses(document, &mut plans, level)?;
    let mut room = MAX_TRIANGLES;
    for used in uses.iter().filter(|used| !used.is_ignored) {
        let left = room.checked_sub(used.claim(&plans[used.mesh].shown));
        room = left.ok_or_else(|| too_many_triangles(&used.place))?;
    }

    let mut copies = Vec::new();
    uses.sort_by_key(|used| used.is_ignored);
    for used in &uses {
        match used.copies(document, transforms[used.node], level) {
            Err(error) if !used.is_ignored => return Err(error),
            found => copies.push(found.unwrap_or_default()),
        }
    }
    let sources = level.nodes.iter().map(|node| node.source.unwrap_or_default());
    let by_source = sources.zip(transforms).collect();
    let (assembler, read) = (Assembler::new(level), BTreeMap::new());
    let mut placer = Placer { document, uv_maps, plans: &plans, by_source, assembler, read };
    for (used, copies) in uses.iter().zip(&copies).filter(|(used, _)| !used.is_ignored) {
        placer.place(used, &plans[used.mesh].shown, copies)?;
    }
    room = room.min(MAX_IGNORED);
    for (used, copies) in uses.iter().zip(&copies) {
        let Plan { shown, ignored, .. } = &plans[used.mesh];
        for selection in [ignored].into_iter().chain(used.is_ignored.then_some(shown)) {
            if let Some(left) = room.checked_sub(used.claim(selection)) {
                room = left;
                placer.place(used, selection, copies).ok();
            }
        }
    }
    placer.assembler.finish();
    Ok(())
}

fn plan(document: &Document, mesh: usize, level: &Level) -> Plan {
    let mut plan = Plan::default();
    for (number, primitive) in document.root.meshes[mesh].primitives.iter().enumerate() {
        let place = format!("meshes[{mesh}].primitives[{number}]");
        let material = primitive.material.map(|it| item(&level.materials, it, "materials", &place));
        let is_ignored = matches!(material, Some(Ok(material)) if is_ignored(material.declared));
        let selection = if is_ignored { &mut plan.ignored } else { &mut plan.shown };
        match material.transpose().and(primitive::claimed_triangles(document, primitive, &place)) {
            Ok(0) => {}
            Ok(triangles) => {
                selection.primitives.push(number);
                selection.triangles = selection.triangles.saturating_add(triangles);
            }
            Err(error) => plan.error = plan.error.or((!is_ignored).then_some(error)),
        }
    }
    plan
}

fn list_uses<'a>(
    document: &'a Document,
    plans: &mut [Plan],
    level: &Level,
) -> Result<Vec<Use<'a>>, LevelError> {
    let mut uses = Vec::new();
    for (index, node) in level.nodes.iter().enumerate() {
        let source = &document.root.nodes[node.source.unwrap_or_default()];
        let Some(mesh) = source.mesh else { continue };
        let (place, is_ignored) = (node.place(), node.is_ignored());
        let checked = item(plans, mesh, "meshes", &place)
            .and_then(|plan| plan.error.clone().map_or(Ok(()), Err))
            .and_then(|()| instances::count(document, source, &place));
        match checked {
            Ok(instances) => {
                plans[mesh].uses += 1;
                uses.push(Use { node: index, source, mesh, instances, is_ignored, place });
            }
            Err(_) if is_ignored => {}
            Err(error) => return Err(error),
        }
    }
    let mut nodes = level.nodes.len();
    for used in uses.iter().filter(|used| !used.is_ignored) {
        nodes += used.instances.unwrap_or(0);
        if nodes > MAX_NODES {
            let problem =
                format!("with it the level passes the limit of {MAX_NODES} nodes and instances");
            return Err(LevelError::too_large(&used.place, problem));
        }
    }
    Ok(uses)
}

impl Use<'_> {
    fn claim(&self, selection: &Selection) -> usize {
        selection.triangles.saturating_mul(self.instances.unwrap_or(1))
    }

    /// The node and the transform of each copy of its mesh. An instance is added as a node.
    fn copies(
        &self,
        document: &Document,
        transform: DMat4,
        level: &mut Level,
    ) -> Result<Vec<(usize, DMat4)>, LevelError> {
        let Some(count) = self.instances else { return Ok(vec![(self.node, transform)]) };
        if self.is_ignored && level.nodes.len() + count > MAX_NODES / 8 {
            return Ok(Vec::new());
        }
        let parent = &level.nodes[self.node];
        // Names are copied for each instance, so a vast one is not.
        let short = |name: &str| name.chars().take(grime_core::limits::NAME_BYTES).collect();
        let mut instance = Node {
            name: short(&parent.name),
            mesh_name: short(&parent.mesh_name),
            source: parent.source,
            parent: Some(self.node),
            declared: parent.declared,
            ..Node::default()
        };
        let add = |local: DMat4| {
            let transform = transform * local;
            instance.position = transform.w_axis.truncate().as_vec3();
            level.nodes.push(instance.clone());
            (level.nodes.len() - 1, transform)
        };
        Ok(instances::transforms(document, self.source, count, &self.place)?
            .into_iter()
            .map(add)
            .collect())
    }
}

struct Placer<'a> {
    document: &'a Document<'a>,
    /// For each material.
    uv_maps: &'a [Option<UvMap>],
    plans: &'a [Plan],
    /// The transform of each node of the scene, by its index in the file.
    by_source: BTreeMap<usize, &'a DMat4>,
    assembler: Assembler<'a>,
    /// The primitives of meshes that several nodes use, by mesh and number.
    read: BTreeMap<[usize; 2], Rc<Geometry>>,
}

impl Placer<'_> {
    fn place(
        &mut self,
        used: &Use,
        selection: &Selection,
        copies: &[(usize, DMat4)],
    ) -> Result<(), LevelError> {
        let (mesh, Some(&(_, own))) = (&self.document.root.meshes[used.mesh], copies.first())
        else {
            return Ok(());
        };
        let of_joint = |joint| self.by_source.get(&joint).map_or(own, |&&transform| transform);
        let joints = match used.source.skin {
            Some(skin) => deform::joint_matrices(self.document, skin, of_joint, &used.place)?,
            None => Vec::new(),
        };
        let is_shared =
            self.plans[used.mesh].uses > 1 && joints.is_empty() && used.source.weights.is_none();
        for &number in &selection.primitives {
            let (primitive, key) = (&mesh.primitives[number], [used.mesh, number]);
            let is_skinned = !joints.is_empty() && primitive.attributes.contains_key("JOINTS_0");
            let pose = Pose {
                weights: used.source.weights.as_ref().unwrap_or(&mesh.weights),
                joints: if is_skinned { &joints } else { &[] },
            };
            let geometry = match self.read.get(&key).filter(|_| is_shared) {
                Some(geometry) => geometry.clone(),
                None => {
                    let place = format!("meshes[{}].primitives[{number}]", used.mesh);
                    let uv_map = primitive.material.and_then(|material| self.uv_maps[material]);
                    Rc::new(primitive::read(self.document, primitive, uv_map, pose, &place)?)
                }
            };
            for (node, transform) in copies {
                // The joints alone place a skinned mesh.
                let transform = if is_skinned { &DMat4::IDENTITY } else { transform };
                self.assembler.add(&geometry, transform, *node, primitive.material)?;
            }
            if is_shared {
                self.read.insert(key, geometry);
            }
        }
        Ok(())
    }
}
