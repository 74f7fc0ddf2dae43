//! What animations, skins and extensions say of a node's role.

use std::collections::BTreeSet;

use grime_format::Role;
use serde_json::Value;

use super::document::Document;
use super::json::{self, Root, as_index, as_list, as_text};
use crate::level::{Declared, Node};
use crate::roles::{Facts, stronger};

pub(super) const VISIBILITY: &str = "KHR_node_visibility";
pub(super) const LOD: &str = "MSFT_lod";
const PHYSICS: [&str; 3] = ["OMI_physics_body", "KHR_physics_rigid_bodies", "MSFT_rigid_bodies"];
const SHAPES: [&str; 3] = ["OMI_physics_shape", "OMI_collider", "KHR_collision_shapes"];
/// The most keys that are read to learn whether a channel changes anything.
const MAX_KEYS: usize = 1 << 16;

pub(super) fn facts(document: &Document, nodes: &[Node]) -> Vec<Facts> {
    let root = document.root;
    let (animated, morphed) = animated(document);
    let lower: BTreeSet<_> = (root.nodes.iter())
        .flat_map(|node| as_list(&node.extensions[LOD]["ids"]))
        .filter_map(as_index)
        .collect();
    let colliders = Colliders::new(root);
    let facts_of = |node: &Node| {
        let index = node.source.unwrap_or_default();
        let source = &root.nodes[index];
        let hubs = &source.extensions["MOZ_hubs_components"];
        let is_hidden = source.extensions[VISIBILITY]["visible"] == false
            || hubs["visible"]["visible"] == false;
        let inherited = strongest([
            (is_hidden, Role::Ignored, "it is hidden"),
            (lower.contains(&index), Role::Ignored, "it is a lower level of detail"),
            (animated.contains(&index), Role::Moving, "an animation moves it"),
            (is_free_body(source), Role::Moving, "physics moves it"),
        ]);
        let own = strongest([
            (colliders.has(index, source), Role::Ignored, "it is a physics collider"),
            (hubs.get("nav-mesh").is_some(), Role::Ignored, "it is a navigation mesh"),
            (source.skin.is_some(), Role::Moving, "it is skinned"),
            (morphed.contains(&index), Role::Moving, "an animation changes its shape"),
        ]);
        Facts { has_mesh: source.mesh.is_some(), own, inherited }
    };
    nodes.iter().map(facts_of).collect()
}

fn strongest(tests: [(bool, Role, &'static str); 4]) -> Declared {
    tests
        .into_iter()
        .map(|(holds, role, reason)| holds.then_some((role, reason)))
        .fold(None, stronger)
}

/// The nodes that an animation moves or hides, and those whose morph weights it changes.
fn animated(document: &Document) -> (BTreeSet<usize>, BTreeSet<usize>) {
    let (mut moved, mut morphed) = (BTreeSet::new(), BTreeSet::new());
    for animation in &document.root.animations {
        for channel in as_list(&animation["channels"]) {
            let Some((index, path)) = target(&channel["target"]) else { continue };
            let Some(node) = document.root.nodes.get(index) else { continue };
            let sampler = as_index(&channel["sampler"]).map(|it| &animation["samplers"][it]);
            let sampler = sampler.unwrap_or(&Value::Null);
            let is_still = match path {
                _ if moved.contains(&index) => continue,
                "translation" => rests(document, sampler, node.translation.unwrap_or([0.0; 3])),
                "scale" => rests(document, sampler, node.scale.unwrap_or([1.0; 3])),
                "rotation" => {
                    rests(document, sampler, node.rotation.unwrap_or([0.0, 0.0, 0.0, 1.0]))
                }
                _ if path.starts_with("weights") => {
                    morphed.insert(index);
                    continue;
                }
                _ => !path.contains(VISIBILITY),
            };
            moved.extend((!is_still).then_some(index));
        }
    }
    (moved, morphed)
}

/// A channel's node and property, which `KHR_animation_pointer` writes as `/nodes/3/rotation`.
fn target(target: &Value) -> Option<(usize, &str)> {
    let pointed = || {
        let pointer = as_text(&target["extensions"]["KHR_animation_pointer"]["pointer"]);
        let (index, path) = pointer.strip_prefix("/nodes/")?.split_once('/')?;
        Some((index.parse().ok()?, path))
    };
    as_index(&target["node"]).map(|node| (node, as_text(&target["path"]))).or_else(pointed)
}

/// Whether every key is the value at rest. Exporters that sample a whole scene key its walls too.
fn rests<const N: usize>(document: &Document, sampler: &Value, rest: [f32; N]) -> bool {
    let is_short = |&output: &usize| document.count(output, "").is_ok_and(|it| it <= MAX_KEYS);
    let keys = as_index(&sampler["output"]).filter(is_short);
    let keys = keys.and_then(|output| document.vectors::<N>(output, "").ok());
    // A spline's value lies between its two tangents.
    let (first, step) = if sampler["interpolation"] == "CUBICSPLINE" { (1, 3) } else { (0, 1) };
    let is_rest = |key: &[f32; N]| {
        let is_near = |sign: f32| (0..N).all(|at| (key[at] * sign - rest[at]).abs() < 1e-4);
        // A quaternion and its negative are one rotation.
        is_near(1.0) || (N == 4 && is_near(-1.0))
    };
    keys.is_some_and(|keys| keys.iter().skip(first).step_by(step).all(is_rest))
}

fn physics(node: &json::Node) -> &Value {
    PHYSICS.iter().find_map(|name| node.extensions.get(name)).unwrap_or(&Value::Null)
}

/// Only OMI's extension has a motion for a body that stays put.
fn is_free_body(node: &json::Node) -> bool {
    let body = physics(node);
    let kind = body["motion"].get("type").or(body.get("type")).map(as_text);
    kind.map_or(body["motion"].is_object(), |kind| !matches!(kind, "static" | "trigger"))
}

/// What the physics extensions take their shapes from.
struct Colliders<'a> {
    root: &'a Root,
    nodes: BTreeSet<usize>,
    meshes: BTreeSet<usize>,
}

impl<'a> Colliders<'a> {
    fn new(root: &'a Root) -> Self {
        let listed = SHAPES.iter().flat_map(|name| {
            ["shapes", "colliders"]
                .into_iter()
                .flat_map(|list| as_list(&root.extensions[*name][list]))
        });
        let listed =
            listed.flat_map(|shape| [shape, &shape["trimesh"], &shape["convex"], &shape["mesh"]]);
        let own = root.nodes.iter().map(|node| &physics(node)["collider"]["geometry"]);
        let all = |key: &str| {
            listed.clone().chain(own.clone()).filter_map(|it| as_index(&it[key])).collect()
        };
        Self { root, nodes: all("node"), meshes: all("mesh") }
    }

    /// Engines draw a mesh that is also its own collider, so one counts only if it was plainly
    /// not made to be seen: it has no material, in a level that has some.
    fn has(&self, index: usize, node: &json::Node) -> bool {
        let body = physics(node);
        let has_shape = body.get("collider").is_some()
            || SHAPES.iter().any(|name| node.extensions.get(name).is_some());
        let is_trigger = body["trigger"].is_object();
        let Some(mesh) = node.mesh else { return has_shape || is_trigger };
        let is_shape =
            has_shape || is_trigger || self.nodes.contains(&index) || self.meshes.contains(&mesh);
        let is_plain = |mesh: &json::Mesh| mesh.primitives.iter().all(|it| it.material.is_none());
        is_shape
            && (!self.root.materials.is_empty() || (is_trigger && !has_shape))
            && self.root.meshes.get(mesh).is_some_and(is_plain)
    }
}
