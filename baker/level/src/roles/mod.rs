//! The roles that a file declares: what an engine would not show, or would not keep still.

mod detail;
mod facts;
mod names;

use grime_format::Role;

use super::level::{Declared, Level, Node};
pub(crate) use facts::Facts;
pub(crate) use names::of_material;

/// The one that gets less: ignored, then backdrop, then moving. The first, if they agree.
pub(crate) fn stronger(a: Declared, b: Declared) -> Declared {
    if b.map(|(role, _)| role) > a.map(|(role, _)| role) { b } else { a }
}

/// Gives each node its role, from its name and from `facts`, which has an item for each.
pub(crate) fn declare(nodes: &mut [Node], facts: &[Facts]) {
    let lower = detail::lower_levels(nodes, facts);
    let mut inherited: Vec<Declared> = Vec::with_capacity(nodes.len());
    for ((node, facts), is_lower) in nodes.iter_mut().zip(facts).zip(lower) {
        let passed_down = [
            facts.inherited,
            is_lower.then_some((Role::Ignored, "it is a lower level of detail")),
            names::of_tree(&node.name),
            node.parent.and_then(|parent| inherited[parent]),
        ];
        let passed_down = passed_down.into_iter().fold(None, stronger);
        let named = [&node.name, &node.mesh_name].map(|name| names::of_node(name, facts.has_mesh));
        node.declared = named.into_iter().chain([facts.own, passed_down]).fold(None, stronger);
        inherited.push(passed_down);
    }
}

/// A warning, if the declared roles leave no surface for decals.
pub(crate) fn nothing_to_dress(level: &Level) -> Option<String> {
    let first = level.batches.first()?;
    let (role, reason) = first.declared?;
    level.batches.iter().all(|batch| batch.declared.is_some()).then(|| {
        let (place, role) = (level.nodes[first.node].place(), role.name());
        format!("no mesh of the level can take decals: {place} is {role}, since {reason}")
    })
}
