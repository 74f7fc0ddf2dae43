//! A bake of one file leaves the other rooms of its output folder as they are, and lists them again.

use std::collections::{BTreeMap, BTreeSet};

use grime_format::{FileEntry, Room};

use super::cache::{Cache, RoomRecord};
use super::index::Index;
use crate::Error;
use crate::output::report::{RoomCard, TemplateCard};
use crate::output::{Folder, describe, room_name, room_path, texture_files};
use grime_input::diagnostic::Diagnostic;
use grime_input::project::InputFile;

/// The rooms in `folder` other than `baked`.
pub(super) fn other_rooms<'a>(
    folder: &'a Folder,
    baked: &InputFile,
) -> Result<Vec<&'a str>, Error> {
    let names = folder.owned.iter().filter_map(|path| room_name(path));
    let others: Vec<_> = names.filter(|&name| name != baked.name).collect();
    if let Some(twin) = others.iter().find(|name| name.to_lowercase() == baked.name.to_lowercase())
    {
        let message =
            format!("the name `{}` collides with the room `{twin}` in the output", baked.name);
        return Err(Diagnostic::error(message)
            .in_file(&baked.path)
            .help("rename it, or bake the whole project")
            .into());
    }
    Ok(others)
}

pub(super) struct Keeper<'a> {
    pub folder: &'a Folder,
    pub cache: &'a Cache,
    /// Rooms get full plans in the report.
    pub detailed: bool,
}

impl Keeper<'_> {
    /// Adds to `index` each of `names` that is sound, with its textures. Gives what the user should know.
    pub(super) fn keep(&self, names: &[&str], index: &mut Index) -> Vec<Diagnostic> {
        let (mut textures, mut lost, mut outdated) = (BTreeMap::new(), Vec::new(), Vec::new());
        let listed = |path: &String| self.folder.manifest.as_ref()?.files.get(path);
        let repainted: BTreeSet<_> = index
            .files
            .iter()
            .filter(|(path, new)| listed(path).is_some_and(|old| old != *new))
            .map(|(path, _)| path.clone())
            .collect();
        for &name in names {
            let Some(record) = self.room(name) else {
                lost.push(name);
                continue;
            };
            let paths = record
                .card
                .textures
                .iter()
                .flat_map(|ktx2| texture_files(ktx2, record.card.stripped));
            let files = paths.filter(|path| !index.files.contains_key(path)).map(|path| {
                let entry =
                    textures.entry(path.clone()).or_insert_with(|| self.texture(&path)).clone();
                Some((path, entry?))
            });
            let Some(files) = files.collect::<Option<Vec<_>>>() else {
                lost.push(name);
                continue;
            };
            index.files.extend(files);
            outdated.extend(record.card.textures.intersection(&repainted).next().map(|_| name));
            if let Some(id) = &record.card.template {
                index.templates.entry(id.clone()).or_insert_with(|| self.template(id));
            }
            index.add_room(name, record);
        }
        let warn = |names: Vec<&str>, what: &str| {
            let first = names.first()?;
            let who = if names.len() > 1 {
                format!("`{first}` and {} more", names.len() - 1)
            } else {
                format!("`{first}`")
            };
            Some(Diagnostic::warning(format!("{what}: {who}")).help("bake the whole project"))
        };
        let lost =
            warn(lost, "rooms of the output that are damaged, or whose textures are, are left out");
        lost.into_iter()
            .chain(warn(outdated, "rooms that were not baked use textures that have changed"))
            .collect()
    }

    /// A file's bytes, unless the manifest says that they should be others.
    fn read(&self, path: &str) -> Option<(Vec<u8>, FileEntry)> {
        let bytes = self.folder.read(path).ok()?;
        let entry = describe(&bytes);
        let listed = self.folder.manifest.as_ref().and_then(|manifest| manifest.files.get(path));
        (self.folder.owned.contains(path) && listed.is_none_or(|listed| *listed == entry))
            .then_some((bytes, entry))
    }

    fn texture(&self, path: &str) -> Option<FileEntry> {
        self.read(path).map(|(_, entry)| entry)
    }

    fn room(&self, name: &str) -> Option<RoomRecord> {
        let path = room_path(name);
        let cached =
            self.cache.rooms.get(name).filter(|record| self.folder.holds(&path, &record.file));
        if let Some(record) = cached.filter(|record| record.card.detailed == self.detailed) {
            return Some(record.clone());
        }
        let (bytes, file) = self.read(&path)?;
        let layers = cached.map(|record| record.card.layers.clone()).unwrap_or_default();
        let card = RoomCard::new(&Room::from_bytes(&bytes).ok()?, layers, self.detailed);
        Some(match cached {
            Some(record) => RoomRecord { card, ..record.clone() },
            None => RoomRecord {
                key: String::new(),
                meshes: BTreeMap::new(),
                file,
                card,
                guess: None,
                warnings: Vec::new(),
            },
        })
    }

    fn template(&self, id: &str) -> TemplateCard {
        let listed = self.folder.manifest.as_ref().and_then(|manifest| manifest.templates.get(id));
        let plain = || TemplateCard::named(listed.map_or(id, |entry| &entry.name));
        self.cache.templates.get(id).cloned().unwrap_or_else(plain)
    }
}
