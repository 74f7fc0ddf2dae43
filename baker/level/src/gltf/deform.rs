//! Morph targets and skins, as they are when no animation plays.

use glam::{DMat4, Mat4, Vec3};
use grime_format::ShellVertex;

use super::document::Document;
use super::json::{Attributes, item};
use crate::assembler::normal_matrix;
use crate::error::LevelError;

/// The most sets of four joints that move one vertex.
pub(super) const MAX_INFLUENCE_SETS: usize = 4;

/// For each vertex, four joints and their weights.
pub(super) type Influences = [Vec<[f32; 4]>; 2];

pub(super) fn morph(
    document: &Document,
    vertices: &mut [ShellVertex],
    target: &Attributes,
    weight: f32,
    place: &str,
) -> Result<(), LevelError> {
    for name in ["POSITION", "NORMAL"] {
        let Some(&accessor) = target.get(name).filter(|_| weight != 0.0) else { continue };
        if document.count(accessor, place)? != vertices.len() {
            return Err(LevelError::damaged(place, "a morph target differs from it in length"));
        }
        for (vertex, change) in vertices.iter_mut().zip(document.vectors::<3>(accessor, place)?) {
            let value = if name == "POSITION" { &mut vertex.position } else { &mut vertex.normal };
            *value = (Vec3::from(*value) + Vec3::from(change) * weight).into();
        }
    }
    Ok(())
}

/// From a mesh's coordinates to the scene's, for each joint of a skin. `transform` gives a node's.
pub(super) fn joint_matrices(
    document: &Document,
    skin: usize,
    transform: impl Fn(usize) -> DMat4,
    user: &str,
) -> Result<Vec<DMat4>, LevelError> {
    let place = format!("skins[{skin}]");
    let skin = item(&document.root.skins, skin, "skins", user)?;
    document.spend(skin.joints.len(), &place)?;
    let inverses = skin.inverse_bind_matrices.map(|it| document.vectors::<16>(it, &place));
    let inverses = inverses.transpose()?.unwrap_or_default();
    let matrix = |(at, &joint): (usize, &usize)| {
        transform(joint) * inverses.get(at).map_or(Mat4::IDENTITY, Mat4::from_cols_array).as_dmat4()
    };
    Ok(skin.joints.iter().enumerate().map(matrix).collect())
}

/// Linear blend skinning. A vertex without weights follows the first joint.
pub(super) fn skin(vertices: &mut [ShellVertex], sets: &[Influences], joints: &[DMat4]) {
    for (at, vertex) in vertices.iter_mut().enumerate() {
        let (mut sum, mut total) = (DMat4::ZERO, 0.0);
        for [numbers, weights] in sets {
            for (number, weight) in numbers[at].into_iter().zip(weights[at].map(f64::from)) {
                if let Some(joint) = joints.get(number as usize).filter(|_| weight > 0.0) {
                    (sum, total) = (sum + *joint * weight, total + weight);
                }
            }
        }
        let blend = if total > 0.0 { sum * total.recip() } else { joints[0] };
        let [position, normal] = [vertex.position, vertex.normal].map(|v| Vec3::from(v).as_dvec3());
        let moved = blend * position.extend(1.0);
        vertex.position = moved.truncate().as_vec3().into();
        vertex.normal = (normal_matrix(&blend) * normal).normalize_or_zero().as_vec3().into();
    }
}
