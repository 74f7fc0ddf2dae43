//! Which nodes use which meshes, and what those claim to hold, before any is read.

use glam::DMat4;
use grime_core::limits;

use super::document::Document;
use super::json::{self, item};
use super::{instances, primitive};
use crate::assembler::MAX_NODES;
use crate::error::LevelError;
use crate::level::{Level, Node, is_ignored};

/// A node that has a mesh.
pub(super) struct Use<'a> {
    /// Among the level's.
    pub node: usize,
    pub source: &'a json::Node,
    pub mesh: usize,
    /// How many GPU instances it has, if any.
    pub instances: Option<usize>,
    pub is_ignored: bool,
    pub place: String,
}

/// Some of a mesh's primitives, by number, and the triangles that they claim.
#[derive(Default)]
pub(super) struct Selection {
    pub primitives: Vec<usize>,
    pub triangles: usize,
}

/// A mesh's primitives that can be read, apart from those whose material is ignored.
#[derive(Default)]
pub(super) struct Plan {
    pub shown: Selection,
    pub ignored: Selection,
    /// Why one that would be shown cannot be.
    error: Option<LevelError>,
    pub uses: usize,
}

pub(super) fn plan(document: &Document, mesh: usize, level: &Level) -> Plan {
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

pub(super) fn list_uses<'a>(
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
    pub(super) fn claim(&self, selection: &Selection) -> usize {
        selection.triangles.saturating_mul(self.instances.unwrap_or(1))
    }

    /// The node and the transform of each copy of its mesh. An instance is added as a node.
    pub(super) fn copies(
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
        let short = |name: &str| name.chars().take(limits::NAME_BYTES).collect();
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
            instance.transform = transform;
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
