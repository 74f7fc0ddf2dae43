//! Reads glTF 2.0 as exporters and optimisers write it.

mod accessor;
mod container;
mod deform;
mod document;
mod draco;
mod extensions;
mod fields;
mod instances;
mod json;
mod light;
mod material;
mod meshes;
mod meshopt;
mod node_roles;
mod primitive;
mod scene;
mod texture;
mod uses;

pub use container::Container;

use crate::error::LevelError;
use crate::files::Read;
use crate::level::Level;
use crate::roles;

/// The default scene, in the file's own units.
pub(crate) fn read(container: &Container, read: Read) -> Result<Level, LevelError> {
    let document = document::Document::new(container);
    let mut level = Level::default();
    extensions::check(&container.root)?.into_iter().for_each(|warning| level.warn(warning));
    let uv_maps = material::read_all(container, read, &mut level);
    let transforms = scene::list_nodes(&container.root, &mut level)?;
    let facts = node_roles::facts(&document, &level.nodes);
    roles::declare(&mut level.nodes, &facts);
    light::attach_all(&container.root, &transforms, &mut level)?;
    meshes::place_all(&document, &uv_maps, &transforms, &mut level)?;
    Ok(level)
}
