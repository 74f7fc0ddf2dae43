//! Walks the scene's nodes.

use glam::{DMat4, DQuat, Mat4, Quat, Vec3};
use serde_json::Value;

use super::json::{Root, as_text, item};
use crate::assembler::MAX_NODES;
use crate::error::LevelError;
use crate::extras::Extras;
use crate::level::{Level, Node};

/// Adds the scene's nodes to `level`, and gives each one's transform to the scene's coordinates.
pub(super) fn list_nodes(root: &Root, level: &mut Level) -> Result<Vec<DMat4>, LevelError> {
    if root.nodes.len() > MAX_NODES {
        return Err(LevelError::too_large("nodes", format!("the limit is {MAX_NODES}")));
    }
    let mut transforms: Vec<DMat4> = Vec::new();
    let mut seen = vec![false; root.nodes.len()];
    let mut waiting: Vec<_> = top(root, level)?.into_iter().rev().map(|it| (it, None)).collect();
    while let Some((index, parent)) = waiting.pop() {
        let source = item(&root.nodes, index, "nodes", "the scene")?;
        // What `grime dress` added is no part of the level.
        if source.extras["grime"]["dressing"] == true {
            let name = source.extras["grime"]["dressedAs"].as_str();
            level.dressed_as = name.map(Into::into).or(level.dressed_as.take());
            continue;
        }
        let mesh = source.mesh.and_then(|mesh| root.meshes.get(mesh));
        let local = match &source.matrix {
            Some(matrix) => Mat4::from_cols_array(matrix).as_dmat4(),
            None => compose(source.translation, source.rotation, source.scale),
        };
        let transform = parent.map_or(local, |parent: usize| transforms[parent] * local);
        let mut node = Node {
            name: as_text(&source.name).into(),
            mesh_name: mesh.map_or("", |mesh| as_text(&mesh.name)).into(),
            source: Some(index),
            parent,
            position: transform.w_axis.truncate().as_vec3(),
            transform,
            is_camera: !source.camera.is_null(),
            ..Node::default()
        };
        let place = node.place();
        if std::mem::replace(&mut seen[index], true) {
            return Err(LevelError::damaged(place, "it is its own ancestor, or has two parents"));
        }
        let of_mesh = mesh.map_or(&Value::Null, |mesh| &mesh.extras);
        node.extras = extras(&[&source.extras, of_mesh], &place, level)?;
        waiting.extend(source.children.iter().rev().map(|&child| (child, Some(transforms.len()))));
        transforms.push(transform);
        level.nodes.push(node);
    }
    Ok(transforms)
}

fn extras(all: &[&Value], place: &str, level: &mut Level) -> Result<Extras, LevelError> {
    let extras = Extras::read(all, place)?;
    extras.warnings(place).into_iter().for_each(|warning| level.warn(warning));
    Ok(extras)
}

/// The top nodes of the default scene, or of the first. With no scene, all that have no parent.
fn top(root: &Root, level: &mut Level) -> Result<Vec<usize>, LevelError> {
    if root.scene.is_some() || !root.scenes.is_empty() {
        let index = root.scene.unwrap_or(0);
        let scene = item(&root.scenes, index, "scenes", "scene")?;
        level.extras = extras(&[&scene.extras], &format!("scenes[{index}]"), level)?;
        return Ok(scene.nodes.clone());
    }
    let mut children: Vec<_> = root.nodes.iter().flat_map(|node| &node.children).collect();
    children.sort_unstable();
    Ok((0..root.nodes.len()).filter(|node| children.binary_search(&node).is_err()).collect())
}

pub(super) fn compose(
    translation: Option<[f32; 3]>,
    rotation: Option<[f32; 4]>,
    scale: Option<[f32; 3]>,
) -> DMat4 {
    let rotation = rotation.map(|rotation| Quat::from_array(rotation).as_dquat().normalize());
    // Engines take a rotation of all zeros for none.
    let rotation = rotation.filter(|rotation| rotation.is_finite()).unwrap_or(DQuat::IDENTITY);
    let [scale, translation] = [scale.unwrap_or([1.0; 3]), translation.unwrap_or_default()]
        .map(|v| Vec3::from(v).as_dvec3());
    DMat4::from_scale_rotation_translation(scale, rotation, translation)
}
