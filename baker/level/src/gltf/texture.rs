//! Finds a material's pictures, and how they lie on its triangles.

use std::collections::BTreeMap;

use glam::{Affine2, Mat2, Vec2};
use grime_format::{ShellMap, Wrap};
use serde_json::Value;

use super::container::{Container, percent_decode};
use super::json::{as_index, as_text, item, number_or, numbers_or};
use crate::error::LevelError;
use crate::files::{self, Read};
use crate::level::Level;
use crate::pictures::{self, Picture};

pub(super) const TRANSFORM: &str = "KHR_texture_transform";
/// The extensions that give a texture another image, in the order in which they are tried.
pub(super) const SOURCES: [&str; 4] =
    ["EXT_texture_webp", "KHR_texture_basisu", "EXT_texture_avif", "MSFT_texture_dds"];

/// From a vertex to a place in a picture.
#[derive(Clone, Copy)]
pub(super) struct UvMap {
    /// The number of the `TEXCOORD` attribute.
    pub set: usize,
    pub transform: Affine2,
}

impl UvMap {
    /// That of a material's reference to a texture.
    pub(super) fn of(info: &Value) -> Self {
        let extension = &info["extensions"][TRANSFORM];
        let (sin, cos) = libm::sincosf(number_or(&extension["rotation"], 0.0));
        // `v` grows downwards, so this turns anticlockwise.
        let rotation = Mat2::from_cols(Vec2::new(cos, -sin), Vec2::new(sin, cos));
        let scale = Mat2::from_diagonal(numbers_or(&extension["scale"], [1.0; 2]).into());
        let offset = numbers_or(&extension["offset"], [0.0; 2]).into();
        Self {
            set: as_index(&extension["texCoord"]).or(as_index(&info["texCoord"])).unwrap_or(0),
            transform: Affine2::from_mat2_translation(rotation * scale, offset),
        }
    }
}

/// Reads each image once.
pub(super) struct Textures<'a, 'r> {
    container: &'a Container,
    read: Read<'r>,
    stored: BTreeMap<usize, Result<Picture, LevelError>>,
}

impl<'a, 'r> Textures<'a, 'r> {
    pub(super) fn new(container: &'a Container, read: Read<'r>) -> Self {
        Self { container, read, stored: BTreeMap::new() }
    }

    fn texture(&self, info: &Value) -> &'a Value {
        let textures = &self.container.root.textures;
        as_index(&info["index"]).and_then(|index| textures.get(index)).unwrap_or(&Value::Null)
    }

    /// What the texture that `info` refers to, and its image, are called.
    pub(super) fn names(&self, info: &Value) -> Vec<String> {
        let texture = self.texture(info);
        let image = images(texture).find_map(|index| self.container.root.images.get(index));
        let image = image.unwrap_or(&Value::Null);
        let uri = Some(as_text(&image["uri"])).filter(|uri| !uri.starts_with("data:"));
        let path = percent_decode(uri.unwrap_or_default());
        let all = [as_text(&texture["name"]), as_text(&image["name"]), &path];
        let mut names: Vec<String> = all.map(|name| files::without_extension(name).into()).into();
        names.retain(|name| !name.is_empty());
        names.dedup();
        names
    }

    /// The first picture of a texture that can be read. If none can, it warns.
    pub(super) fn picture(
        &mut self,
        info: &Value,
        user: &str,
        level: &mut Level,
    ) -> Option<&mut Picture> {
        let found =
            item(&self.container.root.textures, as_index(&info["index"])?, "textures", user);
        let mut error =
            found.err().unwrap_or_else(|| LevelError::damaged(user, "its texture has no image"));
        for index in images(self.texture(info)) {
            let store = || {
                let file = self.container.image(index, self.read)?;
                Picture::store(&file, &format!("images[{index}]"), level)
            };
            match self.stored.entry(index).or_insert_with(store) {
                Ok(_) => return self.stored.get_mut(&index)?.as_mut().ok(),
                Err(why) => error = why.clone(),
            }
        }
        pictures::warn_lost(&error, level);
        None
    }

    pub(super) fn wrap(&self, info: &Value) -> [Wrap; 2] {
        let sampler = as_index(&self.texture(info)["sampler"]);
        let sampler = sampler.and_then(|index| self.container.root.samplers.get(index));
        ["wrapS", "wrapT"].map(|axis| match sampler.and_then(|sampler| sampler[axis].as_u64()) {
            Some(33071) => Wrap::Clamp,
            Some(33648) => Wrap::Mirror,
            _ => Wrap::Repeat,
        })
    }

    /// A picture other than the colour, for vertices whose one UV is made by `main`.
    pub(super) fn map(
        &mut self,
        info: &Value,
        main: UvMap,
        user: &str,
        level: &mut Level,
    ) -> Option<ShellMap> {
        let own = UvMap::of(info);
        if info.is_object() && own.set != main.set {
            let problem = "its textures use more than one set of UVs";
            pictures::warn_lost(&LevelError::new(user, problem, "give them the same one"), level);
            return None;
        }
        let mut map = ShellMap::default();
        map.image = self.picture(info, user, level)?.run.clone();
        (map.wrap, map.scale) = (self.wrap(info), number_or(&info["scale"], 1.0));
        let relative = own.transform * main.transform.inverse();
        if own.transform != main.transform && relative.is_finite() {
            map.transform = relative.to_cols_array_2d();
        }
        Some(map)
    }
}

/// A texture's images, starting with the PNG or JPEG that every engine reads.
fn images(texture: &Value) -> impl Iterator<Item = usize> {
    let others = SOURCES.map(|name| &texture["extensions"][name]);
    [texture].into_iter().chain(others).filter_map(|holder| as_index(&holder["source"]))
}
