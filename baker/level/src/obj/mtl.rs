//! Reads an OBJ file's material libraries. Placement needs none, so an error is only a warning.

use std::collections::{BTreeMap, BTreeSet};
use std::convert::Infallible;
use std::path::{Path, PathBuf};

use grime_core::math::{saturate, srgb_to_linear};
use grime_format::{Alpha, ShellMap, ShellPart, Wrap};

use super::text::{fields, for_each_statement};
use crate::error::LevelError;
use crate::files::{self, Read};
use crate::level::{Level, Material, is_ignored};
use crate::pictures::{self, Picture};
use crate::{roles, words};

/// The most libraries that are read for one level.
const MAX_LIBRARIES: usize = 256;
const GREY: [f32; 3] = [0.6; 3];

/// What a library says of one material.
#[derive(Clone, Default)]
struct Definition {
    /// The remainder of each statement, by its keyword in lower case.
    statements: BTreeMap<String, String>,
    /// The library's.
    folder: PathBuf,
}

/// A statement such as `map_Kd -clamp on bricks.png`.
struct Map<'a> {
    file: &'a str,
    wrap: [Wrap; 2],
}

/// Adds the materials that are `used` to `level`, each at its index.
pub(super) fn read_all(
    path: &Path,
    libraries: &[String],
    used: &BTreeMap<String, usize>,
    read: Read,
    level: &mut Level,
) {
    let (folder, mut definitions) =
        (path.parent().unwrap_or(path), vec![Definition::default(); used.len()]);
    for listed in libraries.iter().collect::<BTreeSet<_>>().into_iter().take(MAX_LIBRARIES) {
        // One statement may list several files, or one whose name has spaces.
        let is_list = listed.split_whitespace().all(|name| name.to_lowercase().ends_with(".mtl"));
        let names = if is_list { listed.split_whitespace().collect() } else { vec![&listed[..]] };
        for name in names.into_iter().take(MAX_LIBRARIES) {
            match find(folder, name, "mtllib", read) {
                Ok((bytes, found)) => {
                    parse(&bytes, found.parent().unwrap_or(folder), used, &mut definitions)
                }
                Err(error) => level.warn(format!("its materials are left plain: {error}")),
            }
        }
    }
    level.materials = vec![Material::default(); used.len()];
    let mut store = Store { read, stored: BTreeMap::new() };
    for (name, &index) in used {
        level.materials[index] = definitions[index].material(name, &mut store, level);
    }
}

/// A file and its path. Exporters write the paths of the artist's machine, so one that is not
/// where it is said to be is looked for in `folder` itself.
fn find(
    folder: &Path,
    name: &str,
    place: &str,
    read: Read,
) -> Result<(Vec<u8>, PathBuf), LevelError> {
    let name = name.trim_matches('"');
    let mut open = |name: &str| {
        files::read_beside(folder, name, place, read)
            .map(|it| (it, folder.join(name.replace('\\', "/"))))
    };
    open(name).or_else(|error| open(files::file_name(name)).map_err(|_| error))
}

fn parse(
    bytes: &[u8],
    folder: &Path,
    used: &BTreeMap<String, usize>,
    definitions: &mut [Definition],
) {
    let mut current = None;
    let Ok(()) = for_each_statement::<Infallible>(bytes, |_, keyword, rest| {
        if keyword == "newmtl" {
            current = used.get(rest);
        } else if let Some(&index) = current {
            definitions[index].statements.insert(keyword.to_lowercase(), rest.into());
            folder.clone_into(&mut definitions[index].folder);
        }
        Ok(())
    });
}

/// Reads each picture once.
struct Store<'a> {
    read: Read<'a>,
    stored: BTreeMap<PathBuf, Option<Picture>>,
}

impl Store<'_> {
    fn picture(
        &mut self,
        folder: &Path,
        file: &str,
        place: &str,
        level: &mut Level,
    ) -> Option<&mut Picture> {
        let store = || {
            let found = find(folder, file, place, self.read);
            let stored =
                found.and_then(|(bytes, _)| Picture::store(&bytes, &format!("{file:?}"), level));
            stored.map_err(|error| pictures::warn_lost(&error, level)).ok()
        };
        self.stored.entry(folder.join(file)).or_insert_with(store).as_mut()
    }
}

impl Definition {
    fn numbers(&self, keyword: &str) -> Vec<f32> {
        let fields = self.statements.get(keyword).into_iter().flat_map(|rest| fields(rest));
        fields
            .map_while(|field| field.parse().ok().filter(|it: &f32| it.is_finite()))
            .take(3)
            .collect()
    }

    fn fraction(&self, keyword: &str) -> Option<f32> {
        self.numbers(keyword).first().copied().map(saturate)
    }

    /// Linear RGB. The file's is sRGB, and one number is a grey.
    fn color(&self, keyword: &str) -> Option<[f32; 3]> {
        let numbers = self.numbers(keyword);
        let grey = *numbers.first()?;
        Some([0, 1, 2].map(|at| srgb_to_linear(saturate(*numbers.get(at).unwrap_or(&grey)))))
    }

    /// Skips the options, each a word that starts with `-` and its values.
    fn map(&self, keyword: &str) -> Option<Map<'_>> {
        let (mut rest, mut wrap) = (self.statements.get(keyword)?.as_str(), Wrap::Repeat);
        let mut option = "";
        while let Some((word, after)) = rest.split_once(char::is_whitespace) {
            let is_value = word.parse::<f32>().is_ok()
                || matches!(word, "on" | "off")
                || matches!(option, "-imfchan" | "-type" | "-colorspace");
            match (option, word) {
                ("-clamp", "on") => (option, wrap) = ("-", Wrap::Clamp),
                _ if is_value && !option.is_empty() => option = "-",
                _ if word.starts_with('-') => option = word,
                _ => break,
            }
            rest = after.trim_start();
        }
        (!rest.is_empty()).then_some(Map { file: rest, wrap: [wrap; 2] })
    }

    fn factors(&self, name: &str) -> ShellPart {
        let is_textured = self.map("map_kd").is_some();
        let mut part = ShellPart::default();
        part.name = name.into();
        // Exporters leave black, or nothing, where a picture replaces the colour.
        let color = self.color("kd").filter(|color| !is_textured || *color != [0.0; 3]);
        part.color = color.unwrap_or(if is_textured { [1.0; 3] } else { GREY });
        // The roughness whose highlight is as wide as that of Blinn-Phong's exponent.
        let of_exponent = |exponent: &f32| (2.0 / (exponent.max(0.0) + 2.0)).sqrt().sqrt();
        part.roughness =
            self.fraction("pr").or(self.numbers("ns").first().map(of_exponent)).unwrap_or(1.0);
        part.metallic = self.fraction("pm").unwrap_or(0.0);
        part.emissive =
            self.color("ke").filter(|_| self.map("map_ke").is_none()).unwrap_or_default();
        // Some exporters write `Tr 1` or `d 0` for solid, so what would vanish is taken for that.
        let opacity = self.fraction("d").or(self.fraction("tr").map(|clear| 1.0 - clear));
        part.alpha = match opacity.filter(|opacity| (0.001..1.0).contains(opacity)) {
            Some(opacity) => Alpha::Blend { opacity },
            None if self.map("map_d").is_some() => Alpha::Mask { opacity: 1.0, cutoff: 0.5 },
            None => Alpha::Opaque,
        };
        part
    }

    fn material(&self, name: &str, store: &mut Store, level: &mut Level) -> Material {
        let (mut part, place) = (self.factors(name), format!("the material {name}"));
        let color = self.map("map_kd");
        let texture_names: Vec<_> =
            color.iter().map(|map| files::without_extension(map.file).into()).collect();
        let declared = roles::of_material(name, &texture_names);
        let mut load = |map: Option<Map>| {
            let Map { file, wrap } = map.filter(|_| !is_ignored(declared))?;
            let mut map = ShellMap::default();
            (map.image, map.wrap) =
                (store.picture(&self.folder, file, &place, level)?.run.clone(), wrap);
            Some(map)
        };
        if let Some(map) = load(color) {
            (part.image, part.wrap) = (Some(map.image), map.wrap);
        }
        // A bump map is one of heights, unless it is named as one of normals.
        let is_normals = |map: &Map| {
            words::has_any(
                &words::split(words::stem(map.file)),
                &["normal", "normals", "nor", "nrm", "n"],
            )
        };
        let bump = || self.map("map_bump").or(self.map("bump")).filter(is_normals);
        part.normal_map = load(self.map("norm").or_else(bump));
        part.emissive_map = load(self.map("map_ke"));
        if part.emissive_map.is_some() {
            part.emissive = self.color("ke").filter(|color| *color != [0.0; 3]).unwrap_or([1.0; 3]);
        }
        let see_through = pictures::is_see_through(&part, || None);
        Material { part, texture_names, declared, see_through }
    }
}
