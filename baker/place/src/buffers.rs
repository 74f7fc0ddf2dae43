//! Clips posed decals and packs them into a room's buffers.

use std::collections::BTreeSet;

use grime_format::{DecalInstance, DecalStyle, Decals, MeshDecal};
use rayon::prelude::*;

use super::Receivers;
use super::pose::Posed;
use super::receivers::Pieces;
use super::sites::SITES_PER_TASK;

/// The most triangles that a room's decals may have.
const MAX_TRIANGLES: usize = 16_000_000;
/// Decals clipped between checks of that limit.
const BATCH: usize = 2048;
/// Bytes that a decal on a plane may take on average, with its name and its further pieces.
const BYTES_PER_DECAL: usize = 40;

/// The buffers for `posed`, which is in draw order, and the names that they refer to.
pub(crate) fn build(
    receivers: &dyn Receivers,
    posed: &[Posed],
) -> Result<(Decals, Vec<String>), String> {
    let mut names: Vec<&str> = Vec::new();
    // The number of the name that each slot last had.
    let mut latest = [0; 256];
    let mut decals = Decals::default();
    for batch in posed.chunks(BATCH) {
        let clip = |decal: &Posed| {
            let whole = decal.record();
            (whole, receivers.clip(&decal.spot, &whole))
        };
        let clipped: Vec<_> = batch.par_iter().with_min_len(SITES_PER_TASK).map(clip).collect();
        for (decal, (whole, pieces)) in batch.iter().zip(clipped) {
            if append(&mut decals, &whole, pieces) {
                let (name, number) =
                    (&decal.kind.name[..], &mut latest[usize::from(decal.kind.slot)]);
                if names.get(*number) != Some(&name) {
                    let known = names.iter().position(|&known| known == name);
                    *number = known.unwrap_or(names.len());
                    names.extend(known.is_none().then_some(name));
                }
                decals.names.push(*number as u16);
            }
        }
        if decals.indices.len() / 3 > MAX_TRIANGLES {
            return Err(format!(
                "its decals need more than {MAX_TRIANGLES} triangles; lower `decals.density` or \
                 `decals.maxDecals`, or bake a simpler mesh"
            ));
        }
    }
    keep_to_budget(&mut decals);
    Ok((decals, names.into_iter().map(String::from).collect()))
}

/// Returns whether anything was left of the decal.
fn append(decals: &mut Decals, whole: &DecalInstance, pieces: Pieces) -> bool {
    match pieces {
        Pieces::Whole => {
            decals.instances.push(*whole);
            true
        }
        Pieces::Instances(instances) => {
            decals.instances.extend_from_slice(&instances);
            !instances.is_empty()
        }
        Pieces::Triangles { indices, .. } if indices.is_empty() => false,
        Pieces::Triangles { vertices, indices } => {
            let (first, index_count) = (decals.vertices.len() as u32, indices.len() as u32);
            decals.mesh_decals.push(MeshDecal {
                position: whole.position,
                normal: whole.normal,
                index_count,
            });
            decals.indices.extend(indices.iter().map(|index| first + index));
            decals.vertices.extend(vertices);
            true
        }
    }
}

/// In a room that is mostly openings, gives up the smallest further pieces of scattered decals.
fn keep_to_budget(decals: &mut Decals) {
    let affordable =
        decals.len() * (BYTES_PER_DECAL - size_of::<u16>()) / size_of::<DecalInstance>();
    let excess = decals.instances.len().saturating_sub(affordable);
    if excess == 0 {
        return;
    }
    let area = |piece: &DecalInstance| {
        let ([left, bottom, right, top], [x, y]) = (piece.clip.map(f32::from), piece.extent());
        (right - left) * (top - bottom) * x * y
    };
    let is_spare =
        |piece: &DecalInstance| piece.style.has(DecalStyle::CONTINUES) && piece.style.rank > 0;
    let numbered = decals.instances.iter().enumerate();
    let mut spare: Vec<_> = numbered
        .filter(|(_, piece)| is_spare(piece))
        .map(|(i, piece)| (area(piece).to_bits(), i))
        .collect();
    spare.sort_unstable();
    let dropped: BTreeSet<usize> = spare.iter().take(excess).map(|&(_, i)| i).collect();
    let mut numbers = 0..;
    decals.instances.retain(|_| numbers.next().is_some_and(|i| !dropped.contains(&i)));
}
