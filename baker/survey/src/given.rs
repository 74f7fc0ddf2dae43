//! Applies what the file, its extras and the author's rules say outright.

use grime_geometry::contains;
use grime_level::{Level, Node};

use crate::piece::{Piece, Verdict};
use crate::settings::{MaterialTest, Rule, fits};

/// A node and all above it, the nearest first.
pub(crate) fn ancestry(level: &Level, node: usize) -> impl Iterator<Item = &Node> {
    std::iter::successors(Some(&level.nodes[node]), |node| Some(&level.nodes[node.parent?]))
}

/// Returns for each rule whether any piece passed its tests.
pub(crate) fn apply(level: &Level, rules: &[Rule], pieces: &mut [Piece]) -> Vec<bool> {
    const BY_EXTRAS: &str = "its node's extras say so";
    const BY_RULE: &str = "a rule says so";
    let mut used = vec![false; rules.len()];
    for pieces in pieces.chunk_by_mut(|a, b| a.batch == b.batch) {
        let batch = &level.batches[pieces[0].batch];
        let extras = || ancestry(level, batch.node).map(|node| &node.extras);
        let role = extras().find_map(|extras| extras.role).map(|role| (role, BY_EXTRAS));
        let substance = extras().find_map(|extras| extras.substance);
        let material_fits = |test: &MaterialTest| match (test, batch.material) {
            (MaterialTest::Name(pattern), Some(at)) => {
                fits(pattern, &level.materials[at].part.name)
            }
            (MaterialTest::Name(pattern), None) => fits(pattern, ""),
            (MaterialTest::Index(index), at) => at == Some(*index),
        };
        let node_fits = |pattern: &String| {
            fits(pattern, &level.nodes[batch.node].mesh_name)
                || ancestry(level, batch.node).any(|node| fits(pattern, &node.name))
        };
        let fitting: Vec<_> = (rules.iter().enumerate())
            .filter(|(_, rule)| rule.material.iter().all(material_fits))
            .filter(|(_, rule)| rule.node.iter().all(node_fits))
            .collect();
        for piece in pieces {
            let (mut role, mut substance) =
                (role.or(batch.declared), substance.map(|substance| (substance, BY_EXTRAS)));
            for &(at, rule) in &fitting {
                if rule.within.is_none_or(|within| contains(within, piece.bounds)) {
                    used[at] = true;
                    role = rule.role.map(|role| (role, BY_RULE)).or(role);
                    substance = rule.substance.map(|value| (value, BY_RULE)).or(substance);
                    piece.clean = rule.clean.unwrap_or(piece.clean);
                }
            }
            if let Some((role, reason)) = role {
                (piece.role, piece.has_given_role) = (Verdict::new(role, reason), true);
            }
            if let Some((value, reason)) = substance {
                (piece.substance, piece.has_given_substance) = (Verdict::new(value, reason), true);
            }
        }
    }
    used
}
