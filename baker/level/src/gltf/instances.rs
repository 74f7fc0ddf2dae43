//! The copies that `EXT_mesh_gpu_instancing` makes of a node's mesh.

use glam::DMat4;

use super::document::Document;
use super::json::{Node, as_index};
use super::scene::compose;
use crate::error::LevelError;

pub(super) const NAME: &str = "EXT_mesh_gpu_instancing";

/// How many copies a node claims. `None` if it is not instanced.
pub(super) fn count(
    document: &Document,
    node: &Node,
    place: &str,
) -> Result<Option<usize>, LevelError> {
    let attributes = node.extensions[NAME]["attributes"].as_object().into_iter().flatten();
    let mut count = None;
    for accessor in attributes.filter_map(|(_, accessor)| as_index(accessor)) {
        let claimed = document.count(accessor, place)?;
        if *count.get_or_insert(claimed) != claimed {
            return Err(LevelError::damaged(place, "its instances' attributes differ in length"));
        }
    }
    Ok(count)
}

/// From each of `count` copies' coordinates to its node's.
pub(super) fn transforms(
    document: &Document,
    node: &Node,
    count: usize,
    place: &str,
) -> Result<Vec<DMat4>, LevelError> {
    let accessor = |name| as_index(&node.extensions[NAME]["attributes"][name]);
    let triples = |name| accessor(name).map_or(Ok(Vec::new()), |it| document.vectors(it, place));
    let (translations, scales) = (triples("TRANSLATION")?, triples("SCALE")?);
    let rotations =
        accessor("ROTATION").map_or(Ok(Vec::new()), |it| document.vectors(it, place))?;
    let transform = |at| {
        compose(translations.get(at).copied(), rotations.get(at).copied(), scales.get(at).copied())
    };
    Ok((0..count).map(transform).collect())
}
