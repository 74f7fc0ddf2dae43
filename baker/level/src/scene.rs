//! Walks a scene's nodes, and gathers their meshes, lights and markers.

use glam::{DMat4, Mat4, Quat, Vec3};
use gltf::json::extensions::scene::khr_lights_punctual::Type;
use gltf::json::validation::Checked::Valid;
use gltf::json::{Index, Node, Root};
use grime_format::{Light, LightKind};

use super::document::{Document, item};
use super::error::LevelError;
use super::extras::Notes;
use super::geometry::{Assembler, locate};
use super::level::{Level, Marker};
use grime_core::math::saturate;

pub(crate) fn flatten(document: &Document, level: &mut Level) -> Result<(), LevelError> {
    let root = &document.root;
    let mut assembler = Assembler::new(document, level);
    let mut seen = vec![false; root.nodes.len()];
    let mut waiting: Vec<_> =
        roots(root)?.into_iter().rev().map(|node| (node, DMat4::IDENTITY, false)).collect();
    while let Some((index, parent, clean)) = waiting.pop() {
        let node = item(&root.nodes, index, "nodes", "the scene")?;
        let name = node.name.clone().unwrap_or_default();
        let place = if name.is_empty() {
            format!("nodes[{index}]")
        } else {
            format!("nodes[{index}] ({name})")
        };
        if std::mem::replace(&mut seen[index.value()], true) {
            return Err(LevelError::damaged(place, "it is its own ancestor, or has two parents"));
        }
        let mut notes = Notes::read(&node.extras, &place, &mut assembler.level.warnings)?;
        let (transform, clean) = (parent * local_transform(node), notes.clean.unwrap_or(clean));
        let first = assembler.level.vertices.len();
        if let Some(index) = node.mesh {
            let mesh = item(&root.meshes, index, "meshes", &place)?;
            let own = Notes::read(
                &mesh.extras,
                &format!("meshes[{index}]"),
                &mut assembler.level.warnings,
            )?;
            (notes.trigger, notes.radius) =
                (notes.trigger.or(own.trigger), notes.radius.or(own.radius));
            let clean = notes.clean.or(own.clean).unwrap_or(clean);
            for (number, primitive) in mesh.primitives.iter().enumerate() {
                assembler.add(
                    primitive,
                    &transform,
                    clean,
                    &format!("meshes[{index}].primitives[{number}]"),
                )?;
            }
        }
        let points =
            assembler.level.vertices[first..].iter().map(|vertex| [Vec3::from(vertex.position); 2]);
        let bounds = points.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
        let position = locate(&transform, Vec3::ZERO, &place)?;
        let light = light(root, node, &transform, &place)?;
        assembler.level.markers.push(Marker {
            name,
            position,
            bounds,
            trigger: notes.trigger,
            radius: notes.radius,
            light,
        });
        waiting
            .extend(node.children.iter().flatten().rev().map(|&child| (child, transform, clean)));
    }
    Ok(())
}

/// The top nodes of the default scene, or of the first. With no scene, all that have no parent.
fn roots(root: &Root) -> Result<Vec<Index<Node>>, LevelError> {
    if root.scene.is_some() || !root.scenes.is_empty() {
        return Ok(item(&root.scenes, root.scene.unwrap_or(Index::new(0)), "scenes", "scene")?
            .nodes
            .clone());
    }
    let mut children: Vec<usize> = root
        .nodes
        .iter()
        .flat_map(|node| node.children.iter().flatten())
        .map(Index::value)
        .collect();
    children.sort_unstable();
    let orphans = (0..root.nodes.len()).filter(|node| children.binary_search(node).is_err());
    Ok(orphans.map(|node| Index::new(node as u32)).collect())
}

fn local_transform(node: &Node) -> DMat4 {
    if let Some(matrix) = &node.matrix {
        return Mat4::from_cols_array(matrix).as_dmat4();
    }
    let rotation = node.rotation.map_or(Quat::IDENTITY, |rotation| Quat::from_array(rotation.0));
    let [scale, translation] =
        [node.scale.unwrap_or([1.0; 3]), node.translation.unwrap_or_default()]
            .map(|v| Vec3::from(v).as_dvec3());
    DMat4::from_scale_rotation_translation(scale, rotation.as_dquat().normalize(), translation)
}

/// A node's light. Exporters disagree on units by a factor of a thousand, so intensities are
/// pressed into a range that previews well.
fn light(
    root: &Root,
    node: &Node,
    transform: &DMat4,
    place: &str,
) -> Result<Option<Light>, LevelError> {
    let Some(used) =
        node.extensions.as_ref().and_then(|extensions| extensions.khr_lights_punctual.as_ref())
    else {
        return Ok(None);
    };
    let listed =
        root.extensions.as_ref().and_then(|extensions| extensions.khr_lights_punctual.as_ref());
    let source = item(listed.map_or(&[], |listed| &listed.lights), used.light, "lights", place)?;
    let brightness = saturate(source.intensity.sqrt() / 40.0);
    let mut light = Light::default();
    light.color = source.color.map(saturate);
    if source.type_ == Valid(Type::Directional) {
        light.kind = LightKind::Directional;
        light.position = transform.z_axis.truncate().normalize_or(glam::DVec3::Y).as_vec3().into();
        light.intensity = 2.0 + brightness;
    } else {
        light.position = locate(transform, Vec3::ZERO, place)?.into();
        light.intensity = 3.0 + 6.0 * brightness;
        light.distance =
            source.range.filter(|range| range.is_finite() && *range > 0.0).unwrap_or(14.0);
        light.decay = 1.3;
        // glTF has no flicker, so a point light that is no bluer than it is red is taken for a flame.
        light.flicker = source.type_ == Valid(Type::Point) && light.color[2] <= light.color[0];
    }
    Ok(Some(light))
}
