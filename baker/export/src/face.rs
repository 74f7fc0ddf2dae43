//! The sides of a room's triangles that are to be dressed.

use glam::Vec3;
use grime_format::{Alpha, Role, Shell, ShellPart, Substance};
use grime_geometry::Patch;

use crate::mesh::{Vertex, area_vector};

/// One side of a triangle of the shell, or of a piece of one.
#[derive(Clone, Copy)]
pub(crate) struct Face {
    /// Counter-clockwise, with normals on this side.
    pub corners: [Vertex; 3],
    pub normal: Vec3,
    /// Its index in the shell's parts.
    pub part: u32,
    /// Only faces of one group share a chart or a page.
    pub group: u32,
    /// The batch of the level that it came from.
    pub batch: u32,
}

impl Face {
    /// The front of the shell's triangle of this number; `None` if it has no area. The parts must
    /// be in the order of their triangles, as a bake makes them.
    pub fn of_shell(shell: &Shell, triangle: u32) -> Option<Self> {
        let part = shell.parts.partition_point(|part| part.indices.end <= 3 * triangle);
        Self::of_part(shell, part, triangle)
    }

    fn of_part(shell: &Shell, part: usize, triangle: u32) -> Option<Self> {
        let indices = shell.indices.as_chunks::<3>().0[triangle as usize];
        let corners = indices.map(|index| Vertex::stored(&shell.vertices, &shell.colors, index));
        let normal = area_vector(corners.map(|corner| corner.position)).try_normalize()?;
        Some(Self { corners, normal, part: part as u32, group: 0, batch: 0 })
    }

    /// Every side that a shell alone shows to be worth dressing.
    pub fn all_of(shell: &Shell) -> Vec<Self> {
        let mut faces = Vec::new();
        for (index, part) in shell.parts.iter().enumerate().filter(|(_, part)| is_dressed(part)) {
            let triangles = part.indices.start / 3..part.indices.end / 3;
            for face in triangles.filter_map(|triangle| Self::of_part(shell, index, triangle)) {
                faces.push(face);
                faces.extend(part.double_sided.then(|| face.flipped()));
            }
        }
        faces
    }

    pub fn positions(&self) -> [Vec3; 3] {
        self.corners.map(|corner| corner.position)
    }

    /// In square metres.
    pub fn area(&self) -> f32 {
        0.5 * area_vector(self.positions()).length()
    }

    /// Its other side.
    pub fn flipped(&self) -> Self {
        let [a, b, c] = self.corners.map(|corner| Vertex { normal: -corner.normal, ..corner });
        Self { corners: [a, c, b], normal: -self.normal, ..*self }
    }

    /// The piece of it, on either side, that `patch` is.
    pub fn piece(&self, patch: &Patch) -> Self {
        let side = if patch.normal.dot(self.normal) < 0.0 { self.flipped() } else { *self };
        let [a, b, c] = side.positions();
        let whole = area_vector([a, b, c]).dot(side.normal);
        let corner = |position: Vec3| {
            let weights = [[position, b, c], [a, position, c], [a, b, position]]
                .map(|triangle| area_vector(triangle).dot(side.normal) / whole);
            let own = side.corners.into_iter().find(|corner| corner.position == position);
            own.unwrap_or_else(|| Vertex {
                position,
                ..Vertex::blend(&side.corners, weights.into())
            })
        };
        Self { corners: patch.corners.map(corner), ..side }
    }
}

/// Whether a part takes the surface layers, as far as a shell alone tells.
pub(crate) fn is_dressed(part: &ShellPart) -> bool {
    matches!(part.role, Role::Structure | Role::Furnishing)
        && !matches!(part.substance, Substance::Glass | Substance::Foliage | Substance::Water)
        && (part.alpha == Alpha::Opaque && part.transmission == 0.0 && !part.unseen)
}
