//! A level that has been read and surveyed, and the faces of it that are dressed.

use glam::{DMat4, DVec3, DVec4};
use grime_format::Shell;
use grime_level::{Container, Level, Up};
use grime_survey::Survey;

use crate::face::Face;
use crate::mesh::area_vector;

/// The level that a room was baked from.
#[derive(Clone, Copy)]
pub struct Surveyed<'a> {
    pub level: &'a Level,
    /// Its file, unless that is an OBJ.
    pub container: Option<&'a Container>,
    pub survey: &'a Survey,
    /// For each triangle of the level's batches in turn, its number in the room's shell.
    pub in_shell: &'a [Option<u32>],
}

impl Surveyed<'_> {
    /// From the room's coordinates to those of the level's file.
    pub(crate) fn to_file(self) -> DMat4 {
        let conversion = &self.level.conversion;
        let upright = match conversion.up {
            Up::Z => DMat4::from_cols(DVec4::X, DVec4::Z, DVec4::NEG_Y, DVec4::W),
            _ => DMat4::IDENTITY,
        };
        upright * DMat4::from_scale(DVec3::splat(conversion.scale.recip()))
    }

    /// The front of one of the level's triangles.
    pub(crate) fn face(&self, shell: &Shell, triangle: usize) -> Option<Face> {
        let piece = &self.survey.pieces[self.survey.triangles[triangle].0 as usize];
        Some(Face { batch: piece.batch as u32, ..Face::of_shell(shell, self.in_shell[triangle]?)? })
    }

    /// Each side that is seen and dressed, less what others cover.
    pub(crate) fn seen_faces(&self, shell: &Shell) -> Vec<Face> {
        let faces = self.survey.faces.iter().zip(&self.survey.face_triangles);
        let seen =
            faces.filter_map(|(patch, &at)| Some(self.face(shell, at as usize)?.piece(patch)));
        seen.chain(self.holes(3).into_iter().filter_map(|at| self.face(shell, at))).collect()
    }

    /// The small triangles that count as unseen, though `shared` of their corners are on seen
    /// ones. Sight is
    /// sampled, and one clean facet on a dirty brick would catch the eye.
    pub(crate) fn holes(&self, shared: usize) -> Vec<usize> {
        /// Square metres.
        const SMALL: f32 = 0.1;
        let (level, survey, mut holes) = (self.level, self.survey, Vec::new());
        let mut first = 0;
        for batch in &level.batches {
            let verdicts = &survey.triangles[first..][..batch.triangles.len()];
            let triangles = || (first..).zip(batch.triangles.iter().zip(verdicts));
            let is_dressed = |piece: u32| survey.pieces[piece as usize].is_dressed();
            let corners = |&triangle: &[u32; 3]| {
                level.corners(triangle).map(|it| (it + 0.0).to_array().map(f32::to_bits))
            };
            let seen =
                triangles().filter(|(_, (_, (piece, is_seen)))| *is_seen && is_dressed(*piece));
            let mut seen: Vec<_> = seen.flat_map(|(_, (triangle, _))| corners(triangle)).collect();
            seen.sort_unstable();
            for (number, (triangle, &(piece, is_seen))) in triangles() {
                let is_small = || area_vector(level.corners(*triangle)).length() < 2.0 * SMALL;
                let is_ringed = || {
                    corners(triangle).iter().filter(|it| seen.binary_search(it).is_ok()).count()
                        >= shared
                };
                holes.extend(
                    (!is_seen && is_dressed(piece) && is_small() && is_ringed()).then_some(number),
                );
            }
            first += batch.triangles.len();
        }
        holes
    }
}
