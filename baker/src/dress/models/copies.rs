//! Puts each copy of a model into the room's shell, within a budget of triangles.

use std::collections::BTreeMap;

use glam::{Affine3A, Vec3};
use grime_format::{Shell, ShellVertex};

use super::prop_model::PropModels;
use super::simplify::simplified;
use crate::dress::shell::{add_part, move_pictures};
use grime_core::limits;

const WHITE: [u8; 4] = [u8::MAX; 4];

/// By `modelPath`: where each copy stands.
pub(crate) type Placed<'a> = BTreeMap<&'a str, Vec<Affine3A>>;

/// The most triangles that a copy may have, given each model's triangles and copies.
fn allowance(mut models: Vec<[usize; 2]>) -> usize {
    models.sort_unstable();
    let mut spare = limits::PROP_TRIANGLES;
    let mut waiting: usize = models.iter().map(|[_, copies]| copies).sum();
    for [triangles, copies] in models {
        if triangles > spare / waiting {
            return spare / waiting;
        }
        (spare, waiting) = (spare - triangles * copies, waiting - copies);
    }
    usize::MAX
}

pub(crate) fn add_to_shell(shell: &mut Shell, models: &PropModels, placed: &Placed) {
    let demand =
        placed.iter().map(|(&path, copies)| [models[path].triangles().len(), copies.len()]);
    let most = allowance(demand.collect());
    for (&path, copies) in placed {
        let model = &models[path];
        let coarse = (model.triangles().len() > most).then(|| simplified(model, most));
        let first_part = shell.parts.len();
        append(shell, coarse.as_ref().unwrap_or(&model.shell), copies);
        move_pictures(&mut shell.parts[first_part..], &model.shell.images, &mut shell.images);
    }
}

/// Adds one part for each of the model's, which holds every copy.
fn append(shell: &mut Shell, model: &Shell, copies: &[Affine3A]) {
    let first = shell.vertices.len();
    for copy in copies {
        shell.vertices.extend(model.vertices.iter().map(|vertex| ShellVertex {
            position: copy.transform_point3(vertex.position.into()).into(),
            normal: copy.transform_vector3(vertex.normal.into()).normalize_or(Vec3::Y).into(),
            uv: vertex.uv,
        }));
    }
    if !shell.colors.is_empty() || !model.colors.is_empty() {
        shell.colors.resize(first, WHITE);
        shell.colors.extend(model.colors.repeat(copies.len()));
        shell.colors.resize(shell.vertices.len(), WHITE);
    }
    for part in &model.parts {
        let run = &model.indices[part.indices.start as usize..part.indices.end as usize];
        let starts = (0..copies.len()).map(|copy| (first + copy * model.vertices.len()) as u32);
        let indices = starts.flat_map(|start| run.iter().map(move |index| start + index));
        add_part(shell, part.clone(), indices.collect());
    }
}
