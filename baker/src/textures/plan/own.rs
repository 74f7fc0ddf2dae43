//! Finds the texture that a game's room file names for a surface.

use std::path::Path;

use grime_format::Material;
use grime_texture::picture::FORMATS;

use super::maps::Maps;
use super::material::image_size;
use crate::textures::job::{Base, MaterialJob, Origin, TextureJob, Work};
use crate::textures::periods::PeriodFinder;
use crate::textures::supplied::{ImageFile, NormalFile};
use grime_input::Problem;

/// What the name of each map ends in, by preference, once it is lower case and without punctuation.
const COLOR: &[&str] = &["basecolor", "albedo", "diffuse", "color", "colour", "diff"];
const NORMAL: &[&str] = &["normalgl", "norgl", "normal"];
const DIRECTX_NORMAL: &[&str] = &["normaldx", "nordx"];
const ROUGHNESS: &[&str] = &["roughness", "rough"];

/// Plans a room's own material. The problem is only a warning if it has no image that grime reads.
///
/// `base_path` is an image, the same without its extension, the start of its maps' names, or a
/// folder of maps. The files are named by their content, so rooms share them. A problem's pointer
/// is empty.
pub(crate) fn plan_own_material(
    base_path: &str,
    root: &Path,
    periods: &mut PeriodFinder,
) -> Result<(Material, TextureJob), Problem> {
    let maps = Maps::find(root, base_path);
    let color = maps.named(&[""]).or_else(|| maps.named(COLOR));
    let color = color.ok_or_else(|| not_found(base_path, &maps))?;
    let mut origins = Vec::new();
    let mut open = |path: &str| {
        origins.push(Origin::File(path.into()));
        ImageFile::open_if_known(root, path, "")
    };
    let color = open(color)?;
    let directx = maps.named(NORMAL).is_none();
    let normal =
        maps.named(if directx { DIRECTX_NORMAL } else { NORMAL }).map(&mut open).transpose()?;
    let roughness = maps.named(ROUGHNESS).map(&mut open).transpose()?;

    let mut material = Material::default();
    material.size = image_size(&color);
    material.period = periods.of(&color)?;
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
    Ok((material, job))
}

fn not_found(base_path: &str, maps: &Maps) -> Problem {
    let warning =
        |what| Problem::warning("", format!("{what}, so the template's material is used"));
    match (&maps.unreadable, maps.first()) {
        (Some(path), _) => warning(format!("`{path}` is in no image format that grime reads"))
            .help(format!("save it as {FORMATS}")),
        (None, Some(path)) => warning(format!("`{base_path}` has no colour map")).help(format!(
            "end its name in one of {}, or name one image, such as `{path}`",
            COLOR.join(", ")
        )),
        (None, None) => warning(format!("there is no image at `{base_path}`"))
            .help("the path is relative to the project"),
    }
}
