//! Finds the texture that a game's room file names for a surface.

use std::path::Path;

use grime_format::Material;

use super::material::image_size;
use crate::input::Problem;
use crate::textures::job::{Base, MaterialJob, Origin, TextureJob, Work};
use crate::textures::supplied::{ImageFile, NormalFile};

/// What the name of each map ends in, by preference, once it is lower case and without punctuation.
const COLOR: &[&str] = &["basecolor", "albedo", "diffuse", "color", "colour", "diff"];
const NORMAL: &[&str] = &["normalgl", "norgl", "normal"];
const DIRECTX_NORMAL: &[&str] = &["normaldx", "nordx"];
const ROUGHNESS: &[&str] = &["roughness", "rough"];

/// Plans a room's own material, if its image is there.
///
/// `base_path` is an image, the same without its extension, the start of its maps' names, or a
/// folder of maps. `size` is the metres that one repeat covers. The files are named by their
/// content, so rooms share them. A problem's pointer is empty.
pub(crate) fn plan_own_material(
    base_path: &str,
    size: Option<[f32; 2]>,
    root: &Path,
) -> Result<Option<(Material, TextureJob)>, Problem> {
    let maps = Maps::find(root, base_path);
    let Some(color) = maps.named(&[""]).or_else(|| maps.named(COLOR)) else { return Ok(None) };
    let mut origins = Vec::new();
    let mut open = |path: &str| {
        origins.push(Origin::File(path.into()));
        ImageFile::open(root, path, "")
    };
    let color = open(color)?;
    let directx = maps.named(NORMAL).is_none();
    let normal =
        maps.named(if directx { DIRECTX_NORMAL } else { NORMAL }).map(&mut open).transpose()?;
    let roughness = maps.named(ROUGHNESS).map(&mut open).transpose()?;

    let mut material = Material::default();
    material.size = size.unwrap_or_else(|| image_size(&color));
    let normal = normal.map(|image| NormalFile { image, directx });
    let work = Work::Material(MaterialJob {
        base: Base::Image(color),
        color: [1.0; 3],
        normal,
        roughness,
    });
    let stem = format!("textures/own-{}", &work.hash().to_hex()[..16]);
    let job = TextureJob::new(base_path, &stem, work, origins);
    (material.color, material.normal) = (job.ktx2(0), job.ktx2(1));
    Ok(Some((material, job)))
}

/// The images that a base path could mean.
struct Maps {
    /// What each one's name adds to the base path, and its path, in order.
    images: Vec<(String, String)>,
    /// They have a folder to themselves, so their names may start with anything.
    in_folder: bool,
}

impl Maps {
    fn find(root: &Path, base_path: &str) -> Self {
        let base_path = base_path.trim_end_matches('/');
        let in_folder = root.join(base_path).is_dir();
        if root.join(base_path).is_file() {
            let is_image = image_stem(base_path).is_some();
            let images = is_image.then(|| (String::new(), base_path.into())).into_iter().collect();
            return Self { images, in_folder };
        }
        let prefix = if in_folder { format!("{base_path}/") } else { base_path.into() };
        let (folder, start) = prefix.split_at(prefix.rfind('/').map_or(0, |slash| slash + 1));
        let image = |entry: std::io::Result<std::fs::DirEntry>| {
            let name =
                entry.ok()?.file_name().into_string().ok().filter(|name| !name.starts_with('.'))?;
            let rest = image_stem(&name)?.strip_prefix(start)?;
            Some((rest.to_lowercase().replace(['-', '_', '.', ' '], ""), format!("{folder}{name}")))
        };
        let listing = std::fs::read_dir(root.join(folder).join(".")).into_iter().flatten();
        let mut images: Vec<_> = listing.filter_map(image).collect();
        images.sort();
        Self { images, in_folder }
    }

    fn named(&self, words: &[&str]) -> Option<&str> {
        words.iter().find_map(|&word| {
            let fits = |rest: &str| {
                // Texture libraries end names with a resolution, such as `2k`.
                let plain = rest
                    .strip_suffix('k')
                    .map_or(rest, |rest| rest.trim_end_matches(|c: char| c.is_ascii_digit()));
                rest == word
                    || !word.is_empty()
                        && (plain == word || self.in_folder && plain.ends_with(word))
            };
            self.images.iter().find(|(rest, _)| fits(rest)).map(|(_, path)| &path[..])
        })
    }
}

/// A name without its extension, if that is a PNG's or a JPEG's.
fn image_stem(name: &str) -> Option<&str> {
    let (stem, extension) = name.rsplit_once('.')?;
    ["png", "jpg", "jpeg"].contains(&&*extension.to_lowercase()).then_some(stem)
}
