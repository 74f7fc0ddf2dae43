//! Finds the lower levels of detail among nodes named `Rock_LOD0`, `Rock_LOD1` and so on.

use std::collections::BTreeMap;

use super::facts::Facts;
use crate::level::Node;

/// What two nodes must share, besides a name, to be levels of one thing.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Bond {
    Parent(Option<usize>),
    Position([u32; 3]),
}

/// For each node, whether a finer level of the same thing exists. One that stands alone is shown.
pub(super) fn lower_levels(nodes: &[Node], facts: &[Facts]) -> Vec<bool> {
    let level_of = |(node, facts): (&Node, &Facts)| {
        let numbered = numbered(&node.name).or_else(|| numbered(&node.mesh_name));
        numbered.or_else(|| facts.has_mesh.then(|| (base(&node.name.to_lowercase()), 0)))
    };
    let levels: Vec<_> = nodes.iter().zip(facts).map(level_of).collect();
    let bonds = |node: &Node| {
        [Bond::Parent(node.parent), Bond::Position(node.position.to_array().map(f32::to_bits))]
    };
    let mut finest = BTreeMap::new();
    for (node, level) in nodes.iter().zip(&levels) {
        // An unnamed mesh is not the finest level of a bare `LOD1`.
        let is_named = !node.name.is_empty() || !node.mesh_name.is_empty();
        let Some((name, number)) = level.as_ref().filter(|_| is_named) else { continue };
        for bond in bonds(node) {
            let least = finest.entry((name, bond)).or_insert(number);
            *least = number.min(least);
        }
    }
    let is_lower = |(node, level): (&Node, &Option<(String, u32)>)| {
        let Some((name, number)) = level else { return false };
        bonds(node).into_iter().any(|bond| finest.get(&(name, bond)).is_some_and(|n| *n < number))
    };
    nodes.iter().zip(&levels).map(is_lower).collect()
}

/// The name of the thing and the number of the level, if `name` has one.
fn numbered(name: &str) -> Option<(String, u32)> {
    let lower = name.to_ascii_lowercase();
    let at = lower.rfind("lod")?;
    let (before, after) = (&lower[..at], lower[at + 3..].trim_start_matches(['_', '-', ' ']));
    let starts_word = !before.ends_with(char::is_alphabetic) || name[at..].starts_with('L');
    let rest = after.trim_start_matches(|c: char| c.is_ascii_digit());
    let number = after[..after.len() - rest.len()].parse().ok().filter(|_| starts_word)?;
    Some((base(before) + &base(rest), number))
}

/// A name without its punctuation, or the number that Blender gives a copy.
fn base(lower: &str) -> String {
    let is_copy = |(_, number): &(&str, &str)| number.parse::<u32>().is_ok();
    let original = lower.rsplit_once('.').filter(is_copy).map_or(lower, |(name, _)| name);
    original.chars().filter(|letter| letter.is_alphanumeric()).collect()
}
