//! Lists what a bake made, for the manifest, the report and the next bake.

use std::collections::BTreeMap;

use grime_format::{FileEntry, Manifest, RoomEntry, TemplateEntry};

use super::cache::{Cache, RoomRecord, TextureRecord};
use super::make::{MadeTexture, texture_key};
use super::plan::Plan;
use crate::Error;
use crate::output::report::{self, Report, TemplateCard};
use crate::output::{Ledger, Sink, room_path};
use grime_input::diagnostic::Diagnostic;

/// All that is to be in the output folder.
#[derive(Default)]
pub(super) struct Index {
    pub rooms: BTreeMap<String, RoomRecord>,
    pub textures: BTreeMap<String, TextureRecord>,
    pub templates: BTreeMap<String, TemplateCard>,
    pub files: BTreeMap<String, FileEntry>,
}

impl Index {
    pub(super) fn add_room(&mut self, name: &str, record: RoomRecord) {
        self.files.insert(room_path(name), record.file.clone());
        self.rooms.insert(name.into(), record);
    }

    pub(super) fn add_textures(&mut self, plan: &Plan, textures: Vec<MadeTexture>) {
        for (id, template) in plan.used_templates() {
            let own = textures.iter().filter(|texture| texture.template == Some(id));
            let picture = own.filter_map(|texture| texture.made.record.thumbnail.clone()).next();
            let mut card = TemplateCard::new(&template.loaded.template, picture);
            card.warnings = template.found.iter().map(Diagnostic::gist).collect();
            self.templates.insert(id.clone(), card);
        }
        for MadeTexture { job, made, .. } in textures {
            self.files.extend(made.record.files.clone());
            self.textures.insert(texture_key(job, plan), made.record);
        }
    }

    /// Gives the report to `sink`, and makes the manifest of it and all the rest.
    pub(super) fn finish(&self, sink: &dyn Sink) -> Result<Manifest, Error> {
        let mut manifest = self.manifest();
        let mut warnings = BTreeMap::<_, Vec<&str>>::new();
        let of_rooms = self
            .rooms
            .iter()
            .flat_map(|(name, room)| room.warnings.iter().map(move |w| (w.gist(), name)));
        let of_templates = self
            .templates
            .iter()
            .flat_map(|(id, card)| card.warnings.iter().map(move |w| (w.clone(), id)));
        for (warning, place) in of_templates.chain(of_rooms) {
            warnings.entry(warning).or_default().push(place);
        }
        let rooms = self.rooms.iter().map(|(name, room)| (&name[..], &room.card)).collect();
        let page =
            Report { manifest: &manifest, rooms, templates: &self.templates, warnings }.to_html();
        manifest
            .files
            .insert(report::FILE_NAME.into(), sink.put(report::FILE_NAME, page.as_bytes())?);
        Ok(manifest)
    }

    /// The cache after a bake of `plan`. It keeps the textures of the `last` that are still in use.
    pub(super) fn into_cache(self, last: &Cache, plan: &Plan, ledger: Ledger) -> Cache {
        let Self { rooms, mut textures, templates, files } = self;
        let in_use = |record: &TextureRecord| {
            record.files.iter().all(|(path, entry)| files.get(path) == Some(entry))
        };
        let earlier = last.textures.iter().filter(|(_, record)| in_use(record));
        textures.extend(earlier.map(|(key, record)| (key.clone(), record.clone())));
        let sources = plan.rooms.iter().map(|room| &room.source).chain(&plan.others);
        let facts = sources.map(|source| (source.hash.clone(), source.facts.clone())).collect();
        Cache { facts, rooms, textures, templates, periods: plan.periods.found.clone(), ledger }
    }

    fn manifest(&self) -> Manifest {
        let mut manifest = Manifest::default();
        manifest.generator = concat!("grime ", env!("CARGO_PKG_VERSION")).into();
        manifest.files.clone_from(&self.files);
        for (name, RoomRecord { card, .. }) in &self.rooms {
            let mut entry = RoomEntry::default();
            (entry.file, entry.decals) = (room_path(name), card.decals);
            (entry.template, entry.building) = (card.template.clone(), card.building.clone());
            manifest.rooms.insert(name.clone(), entry);
        }
        for (id, card) in &self.templates {
            let (mut entry, folder) = (TemplateEntry::default(), format!("textures/{id}/"));
            entry.name.clone_from(&card.name);
            entry.textures =
                self.files.keys().filter(|path| path.starts_with(&folder)).cloned().collect();
            manifest.templates.insert(id.clone(), entry);
        }
        manifest
    }
}
