//! A room's own geometry, sorted by material, with coordinates for the base materials.

use std::collections::BTreeMap;

use glam::Vec3;
use grime_format::{Direction, Role, Shell, ShellPart, ShellVertex, Substance, Surface};

use grime_geometry::{Patch, main_axis};
use grime_level::{Batch, Level};
use grime_survey::{Piece, Survey};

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
pub(super) fn of_patches(patches: &[Patch], built_with: [Substance; 3]) -> Shell {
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
        let mut part = base_part(surface);
        part.substance = built_with[surface as usize];
        add_part(&mut shell, part, indices);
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

/// Structure of unknown substance is what the template builds with.
pub(super) fn assumed(role: Role, substance: Substance, built_with: Substance) -> Substance {
    if (role, substance) == (Role::Structure, Substance::Unknown) { built_with } else { substance }
}

/// A shell, and for each triangle of its level, its number there.
type Mapped = (Shell, Vec<Option<u32>>);

/// The shell of a surveyed level.
pub(super) fn of_level(level: &Level, survey: &Survey, built_with: [Substance; 3]) -> Mapped {
    of_triangles(level, |number, _, surface| {
        let (piece, is_seen) = survey.triangles[number];
        let Piece { role, substance, .. } = &survey.pieces[piece as usize];
        (role.value, assumed(role.value, substance.value, built_with[surface]), !is_seen)
    })
}

/// The shell of a prop's model, with the roles that its file declares.
pub(super) fn of_model(level: &Level) -> Shell {
    of_triangles(level, |_, batch, _| {
        (batch.declared.unwrap_or_default().0, Substance::Unknown, false)
    })
    .0
}

/// All but what is ignored, in a part for each material and verdict. `judge` takes a triangle's
/// number, batch and kind of surface, and gives its role, its substance and whether it is unseen.
fn of_triangles(
    level: &Level,
    judge: impl Fn(usize, &Batch, usize) -> (Role, Substance, bool),
) -> Mapped {
    let mut shell = Shell::default();
    let mut parts: BTreeMap<_, (Vec<u32>, Vec<usize>)> = BTreeMap::new();
    // A vertex is written again only when a triangle needs another normal or UV than the last did.
    let mut latest = vec![u32::MAX; level.vertices.len()];
    let mut numbers = 0..usize::MAX;
    for batch in &level.batches {
        let own = Paint::of(batch, level);
        for (&triangle, number) in batch.triangles.iter().zip(numbers.by_ref()) {
            let [a, b, c] = level.corners(triangle);
            let flat = (b - a).cross(c - a).normalize();
            let surface = Surface::facing(flat.into()) as usize;
            let paint = own.unwrap_or(Paint::Base(surface));
            let (role, substance, unseen) = judge(number, batch, surface);
            if role == Role::Ignored {
                continue;
            }
            let part = parts.entry((paint, role, substance, unseen)).or_default();
            part.1.push(number);
            part.0.extend(triangle.map(|index| {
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
    let mut in_shell = vec![None; numbers.start];
    for ((paint, role, substance, unseen), (indices, numbers)) in parts {
        for (place, number) in (shell.indices.len() as u32 / 3..).zip(numbers) {
            in_shell[number] = Some(place);
        }
        let mut part = paint.part(level);
        (part.role, part.substance, part.unseen) = (role, substance, unseen);
        add_part(&mut shell, part, indices);
    }
    move_pictures(&mut shell.parts, &level.images, &mut shell.images);
    (shell, in_shell)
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
