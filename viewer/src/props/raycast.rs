//! Finds the walls, floor and ceiling around a point, so that stand-ins can be fixed to them.

use std::f32::consts::TAU;

use glam::{Affine3A, Quat, Vec3, vec3};
use grime_format::{Role, Shell, ShellPart};

use super::builder::Visibility;
use crate::geometry::{Bounds, Chunk, hit_front, triangles};

/// A point on the shell, and the way that the shell faces there.
#[derive(Debug, Clone, Copy)]
pub(super) struct SurfacePoint {
    pub point: Vec3,
    pub normal: Vec3,
}

impl SurfacePoint {
    /// Coordinates that start here, with +Z out of the wall.
    pub fn frame(self) -> Affine3A {
        let turn = Quat::from_rotation_y(self.normal.x.atan2(self.normal.z));
        Affine3A::from_rotation_translation(turn, self.point)
    }

    pub fn visibility(self) -> Visibility {
        Visibility::with_surface(self.point, self.normal)
    }
}

/// A room's shell, ready for rays.
pub(crate) struct Raycaster<'a> {
    pub bounds: Bounds,
    /// Whether the structure is just the inside of its bounds.
    pub is_box: bool,
    /// The normals of a box's walls, but for those that are left open.
    pub(super) walls: Vec<Vec3>,
    /// Whether it is a box with no ceiling.
    pub(super) is_outdoors: bool,
    shell: &'a Shell,
    chunks: Vec<Chunk>,
}

impl<'a> Raycaster<'a> {
    pub fn new(shell: &'a Shell, bounds: Bounds) -> Self {
        const TOLERANCE: f32 = 1e-3;
        let lines_the_bounds = |vertex: &grime_format::ShellVertex| {
            let normal = Vec3::from(vertex.normal);
            let inset = (Vec3::from(vertex.position) - bounds.center()).dot(normal)
                + normal.abs().dot(bounds.size()) / 2.0;
            normal.abs().max_element() > 1.0 - TOLERANCE && inset.abs() < TOLERANCE
        };
        let structure = || shell.parts.iter().filter(|part| part.role == Role::Structure);
        let corners = || {
            let runs =
                structure().map(|part| part.indices.start as usize..part.indices.end as usize);
            runs.flat_map(|run| &shell.indices[run]).map(|&index| &shell.vertices[index as usize])
        };
        // A box room may hold its props' models. A furnished level with its own walls is no diorama.
        let furnished = structure().count() < shell.parts.len();
        let is_box = bounds.size().min_element() > TOLERANCE
            && (!furnished || structure().all(|part| part.base.is_some()))
            && corners().next().is_some()
            && corners().all(lines_the_bounds);
        let has_wall =
            |normal: &Vec3| corners().any(|corner| normal.dot(corner.normal.into()) > 0.5);
        let walls =
            [Vec3::Z, Vec3::X, Vec3::NEG_Z, Vec3::NEG_X].into_iter().filter(has_wall).collect();
        let position = |index: usize| shell.vertices[index].position.into();
        let split = |part: &ShellPart| Chunk::split(part.indices.clone(), &shell.indices, position);
        let chunks = structure().flat_map(split).collect();
        let is_outdoors = is_box && !has_wall(&Vec3::NEG_Y);
        Self { bounds, is_box, is_outdoors, walls, shell, chunks }
    }

    /// The nearest wall within `reach` metres.
    pub(super) fn wall(&self, from: Vec3, reach: f32) -> Option<SurfacePoint> {
        const WAYS: usize = 8;
        let way = |index| Quat::from_rotation_y(TAU * index as f32 / WAYS as f32) * Vec3::X;
        let ways = (0..WAYS).step_by(if self.is_box { 2 } else { 1 }).map(way);
        let walls = ways.filter_map(|way| self.cast(from, way, reach)).filter(|hit| {
            hit.normal.y.abs() < 0.7 && (!self.is_box || self.walls.contains(&hit.normal))
        });
        let nearest =
            walls.min_by(|a, b| a.point.distance(from).total_cmp(&b.point.distance(from)))?;
        let normal = vec3(nearest.normal.x, 0.0, nearest.normal.z).normalize();
        Some(SurfacePoint { point: from - normal * normal.dot(from - nearest.point), normal })
    }

    /// The height of the ceiling over a point, or of the room's top where there is none.
    pub(super) fn ceiling(&self, from: Vec3) -> f32 {
        self.cast(from, Vec3::Y, self.bounds.size().y).map_or(self.bounds.high.y, |hit| hit.point.y)
    }

    /// The height of the floor under a point, or of the room's bottom where there is none.
    pub(super) fn floor(&self, from: Vec3) -> f32 {
        self.cast(from, Vec3::NEG_Y, self.bounds.size().y)
            .map_or(self.bounds.low.y, |hit| hit.point.y)
    }

    /// The first front face along a ray. A point just behind a face still finds it.
    fn cast(&self, from: Vec3, way: Vec3, reach: f32) -> Option<SurfacePoint> {
        const BEHIND: f32 = 0.15;
        let (metres, normal) = if self.is_box {
            let way = way.round();
            (way.abs().dot(self.bounds.size()) / 2.0 - way.dot(from - self.bounds.center()), -way)
        } else {
            let swept = Bounds::around([from - way * BEHIND, from + way * reach]);
            let near = self.chunks.iter().filter(|chunk| chunk.bounds.gap(swept) <= 0.0);
            let all = near.flat_map(|chunk| triangles(self.shell, chunk.indices.clone()));
            let hits = all.filter_map(|corners| hit_front(corners, from, way));
            hits.filter(|hit| hit.0 >= -BEHIND).min_by(|a, b| a.0.total_cmp(&b.0))?
        };
        (metres <= reach).then(|| SurfacePoint { point: from + way * metres, normal })
    }
}
