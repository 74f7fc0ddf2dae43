//! A room's own geometry, sorted by material, with coordinates for the base materials.

use std::collections::BTreeMap;

use glam::Vec3;
use grime_format::{Direction, Role, Shell, ShellPart, ShellVertex, Surface};

use grime_geometry::{Patch, main_axis};
use grime_level::{Batch, Level};

/// Lays a base material along the axis that `normal` is nearest to, so that courses run level
/// and meet from one triangle to the next. In metres.
fn projected(position: Vec3, normal: Vec3) -> [f32; 2] {
    let axis = main_axis(normal);
    let [right, up] =
        Direction::new((Vec3::AXES[axis] * normal[axis].signum()).into()).frame().map(Vec3::from);
    [position.dot(right), -position.dot(up)]
}

fn base_part(surface: Surface) -> ShellPart {
    let mut part = ShellPart::default();
    (part.base, part.color, part.roughness) = (Some(surface), [1.0; 3], 1.0);
    part
}

pub(super) fn add_part(shell: &mut Shell, mut part: ShellPart, indices: Vec<u32>) {
    if !indices.is_empty() {
        part.indices = shell.indices.len() as u32..(shell.indices.len() + indices.len()) as u32;
        shell.indices.extend(indices);
        shell.parts.push(part);
    }
}

/// The shell of a box room.
pub(super) fn of_patches(patches: &[Patch]) -> Shell {
    let mut shell = Shell::default();
    let mut known = BTreeMap::new();
    for surface in Surface::ALL {
        let mut indices = Vec::new();
        for Patch { corners, normal, face } in
            patches.iter().filter(|patch| patch.surface() == surface)
        {
            indices.extend(corners.map(|corner| {
                *known.entry((*face, corner.to_array().map(f32::to_bits))).or_insert_with(|| {
                    shell.vertices.push(ShellVertex {
                        position: corner.into(),
                        normal: (*normal).into(),
                        uv: projected(corner, *normal),
                    });
                    shell.vertices.len() as u32 - 1
                })
            }));
        }
        add_part(&mut shell, base_part(surface), indices);
    }
    shell
}

/// What the triangles of a level are drawn with.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Paint {
    /// The template's material, since they bring none.
    Base(usize),
    /// Only the colours of their vertices.
    Plain,
    Own(usize),
}

impl Paint {
    /// `None` if each triangle takes the template's material for the way that it faces.
    fn of(batch: &Batch, level: &Level) -> Option<Self> {
        let colors = level.colors.get(batch.vertices.clone()).unwrap_or_default();
        let is_colored = || colors.iter().any(|color| *color != [u8::MAX; 4]);
        batch.material.map(Self::Own).or_else(|| is_colored().then_some(Self::Plain))
    }

    fn part(self, level: &Level) -> ShellPart {
        match self {
            Self::Base(surface) => base_part(Surface::ALL[surface]),
            Self::Plain => {
                let mut part = base_part(Surface::Floor);
                part.base = None;
                part
            }
            Self::Own(material) => level.materials[material].part.clone(),
        }
    }
}

/// The shell of a level: all but what is ignored, in a part for each material and role.
pub(super) fn of_level(level: &Level) -> Shell {
    let mut shell = Shell::default();
    let mut parts: BTreeMap<(Paint, Role), Vec<u32>> = BTreeMap::new();
    // A vertex is written again only when a triangle needs another normal or UV than the last did.
    let mut latest = vec![u32::MAX; level.vertices.len()];
    for batch in level.batches.iter().filter(|batch| !batch.is_ignored()) {
        let (own, role) = (Paint::of(batch, level), batch.declared.unwrap_or_default().0);
        for &triangle in &batch.triangles {
            let [a, b, c] = level.corners(triangle);
            let flat = (b - a).cross(c - a).normalize();
            let paint = own.unwrap_or_else(|| Paint::Base(Surface::facing(flat.into()) as usize));
            parts.entry((paint, role)).or_default().extend(triangle.map(|index| {
                let mut vertex = level.vertices[index as usize];
                if vertex.normal == [0.0; 3] {
                    vertex.normal = flat.into();
                }
                if own.is_none() {
                    vertex.uv = projected(vertex.position.into(), flat);
                }
                let latest = &mut latest[index as usize];
                if shell.vertices.get(*latest as usize) != Some(&vertex) {
                    *latest = shell.vertices.len() as u32;
                    shell.vertices.push(vertex);
                    shell.colors.extend(level.colors.get(index as usize));
                }
                *latest
            }));
        }
    }
    for ((paint, role), indices) in parts {
        let mut part = paint.part(level);
        part.role = role;
        add_part(&mut shell, part, indices);
    }
    move_pictures(&mut shell.parts, &level.images, &mut shell.images);
    shell
}

/// Appends the pictures that `parts` use to `into`. Until then their runs are those of `images`.
pub(super) fn move_pictures(parts: &mut [ShellPart], images: &[u8], into: &mut Vec<u8>) {
    let mut starts = BTreeMap::new();
    for part in parts {
        let maps = [&mut part.normal_map, &mut part.metal_roughness_map, &mut part.emissive_map];
        for run in part.image.iter_mut().chain(maps.into_iter().flatten().map(|map| &mut map.image))
        {
            let start = *starts.entry(run.start).or_insert_with(|| {
                into.extend_from_slice(&images[run.start as usize..run.end as usize]);
                (into.len() - run.len()) as u32
            });
            *run = start..start + run.len() as u32;
        }
    }
}
