//! The triangles of a room that take decals during play.

use std::ops::Range;

use glam::Vec3;
use grime_format::{Role, Shell, Substance};
use grime_projection::Triangle;

use crate::bounds::{self, Bounds};

/// Triangles in a run. Neighbours in a mesh's order are mostly neighbours in space.
const RUN: usize = 32;

struct Run {
    bounds: Bounds,
    indices: Range<usize>,
    double_sided: bool,
    surface: (Substance, Role),
}

/// The positions and indices of a shell, in runs that are quick to pass over.
#[derive(Default)]
pub struct Receivers {
    positions: Vec<Vec3>,
    indices: Vec<u32>,
    runs: Vec<Run>,
}

impl Receivers {
    /// `shell` must have been checked, as reading a room does.
    pub fn of_shell(shell: &Shell) -> Self {
        let positions: Vec<Vec3> = shell.vertices.iter().map(|it| it.position.into()).collect();
        let (mut indices, mut runs) = (Vec::new(), Vec::new());
        for part in shell.parts.iter().filter(|part| part.takes_decals()) {
            let own = &shell.indices[part.indices.start as usize..part.indices.end as usize];
            for run in own.chunks(3 * RUN) {
                runs.push(Run {
                    bounds: bounds::around(run.iter().map(|&index| positions[index as usize])),
                    indices: indices.len()..indices.len() + run.len(),
                    double_sided: part.double_sided,
                    surface: (part.substance, part.role),
                });
                indices.extend_from_slice(run);
            }
        }
        Self { positions, indices, runs }
    }

    /// The faces that may touch a box, and what each is.
    pub(super) fn near(
        &self,
        reach: Bounds,
    ) -> impl Iterator<Item = (Triangle, (Substance, Role))> {
        let faces = move |run: &Run| {
            let (sides, surface) = (1 + usize::from(run.double_sided), run.surface);
            let triangles = self.indices[run.indices.clone()].as_chunks::<3>().0.iter();
            (triangles.map(|indices| indices.map(|index| self.positions[index as usize])))
                .filter(move |&corners| bounds::overlap(bounds::around(corners), reach))
                .flat_map(move |[a, b, c]| [[a, b, c], [a, c, b]].into_iter().take(sides))
                .filter_map(move |corners| Some((Triangle::new(corners)?, surface)))
        };
        self.runs.iter().filter(move |run| bounds::overlap(run.bounds, reach)).flat_map(faces)
    }
}
