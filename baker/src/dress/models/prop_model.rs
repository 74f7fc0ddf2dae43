//! One model, ready to be copied into rooms.

use std::collections::BTreeMap;
use std::sync::Arc;

use glam::Vec3;
use grime_format::{Role, Shell};
use grime_geometry::bounds_of;
use grime_level::{Bounds, Level};

use crate::dress::shell;

/// The linear grey of a part that has no material.
const PLAIN: f32 = 0.35;

/// By `modelPath`: the models that could be read.
pub(crate) type PropModels = BTreeMap<String, Arc<PropModel>>;

/// A prop's model, in its own coordinates.
pub(crate) struct PropModel {
    pub shell: Shell,
    pub bounds: Bounds,
}

impl PropModel {
    /// `None` if nothing of it is shown.
    pub(crate) fn new(level: &Level) -> Option<Self> {
        let mut shell = shell::of_model(level);
        for part in &mut shell.parts {
            part.role = Role::Furnishing;
            if part.base.take().is_some() {
                part.color = [PLAIN; 3];
            }
        }
        let bounds = bounds_of(shell.vertices.iter().map(|vertex| vertex.position.into()))?;
        Some(Self { shell, bounds })
    }

    pub(super) fn triangles(&self) -> impl ExactSizeIterator<Item = [Vec3; 3]> {
        let position = |index: u32| self.shell.vertices[index as usize].position.into();
        self.shell.indices.as_chunks().0.iter().map(move |triangle| triangle.map(position))
    }
}
