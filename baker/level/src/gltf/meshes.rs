//! Places each node's mesh in the level.
//!
//! What the meshes claim is added up before any is read. Those that are shown come first; the
//! ignored ones then get what room is left, and one that cannot be read is dropped.

use std::collections::BTreeMap;
use std::rc::Rc;

use glam::DMat4;

use super::deform;
use super::document::Document;
use super::primitive::{self, Pose};
use super::texture::UvMap;
use super::uses::{Plan, Selection, Use, list_uses, plan};
use crate::assembler::{Assembler, Geometry, MAX_TRIANGLES, too_many_triangles};
use crate::error::LevelError;
use crate::level::Level;

/// The most triangles that are kept of the ignored meshes.
const MAX_IGNORED: usize = MAX_TRIANGLES / 8;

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
                self.assembler.add(&geometry, transform, [*node, number], primitive.material)?;
            }
            if is_shared {
                self.read.insert(key, geometry);
            }
        }
        Ok(())
    }
}
