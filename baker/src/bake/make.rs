//! Makes the rooms and textures of a plan that are not in the output folder already.

use std::path::Path;

use grime_format::{Layers, Room};
use indicatif::ProgressBar;
use rayon::prelude::*;

use super::assets::{Assets, Meshes, read_noted};
use super::cache::{Cache, GuessRecord, RoomRecord, TextureRecord};
use super::plan::{Plan, RoomPlan, TemplatePlan};
use super::room_files::Parsed;
use crate::output::report::{DecalLayers, RoomCard, thumbnail};
use crate::output::{Folder, Sink, room_path, room_textures};
use crate::textures::TextureJob;
use crate::{Error, dress};
use grime_input::diagnostic::Diagnostic;
use grime_input::{Problem, RoomSpec};
use grime_level::Level;

/// A room or a texture, and whether this bake made it or found it.
pub(super) struct Made<Record> {
    pub record: Record,
    pub rebuilt: bool,
}

/// A texture, with the job that stands for it.
pub(super) struct MadeTexture<'a> {
    /// The id of its template; `None` for a game's own.
    pub template: Option<&'a str>,
    pub job: &'a TextureJob,
    pub made: Made<TextureRecord>,
}

pub(super) struct Maker<'a> {
    pub plan: &'a Plan<'a>,
    /// What the last bake made, and where that should be. `None` makes everything afresh.
    pub reuse: Option<(&'a Cache, &'a Folder)>,
    pub assets: Assets,
    pub sink: &'a dyn Sink,
    /// Rooms get full plans in the report.
    pub detailed: bool,
    pub progress: &'a ProgressBar,
}

pub(super) fn texture_key(job: &TextureJob, plan: &Plan) -> String {
    blake3::keyed_hash(&job.key, format!("{:?}", plan.packaging).as_bytes()).to_string()
}

/// Every result, or else every problem.
pub(super) fn gather<T>(results: Vec<Result<T, Error>>) -> Result<Vec<T>, Error> {
    let mut diagnostics = Vec::new();
    let all = results
        .into_iter()
        .filter_map(|each| each.map_err(|error| diagnostics.extend(error.diagnostics)).ok());
    let all = all.collect();
    Error::unless_clean(diagnostics).map(|_| all)
}

impl<'a> Maker<'a> {
    /// The `wanted` textures of `templates`, and the games' own. One template is in memory at a time.
    pub(super) fn textures(
        &self,
        templates: impl Iterator<Item = (&'a String, &'a TemplatePlan)>,
        wanted: impl Fn(&TextureJob) -> bool,
    ) -> Vec<Result<MadeTexture<'a>, Error>> {
        let mut made = Vec::new();
        for (id, template) in templates {
            let jobs: Vec<_> = template
                .look
                .iter()
                .flat_map(|look| &look.jobs)
                .filter(|job| wanted(job))
                .collect();
            let place = |problem| template.loaded.place(vec![problem]);
            made.par_extend(jobs.into_par_iter().map(|job| self.texture(Some(id), job, place)));
        }
        let place =
            |Problem { message, help, .. }| vec![Diagnostic { help, ..Diagnostic::error(message) }];
        made.extend(self.plan.own_jobs().into_iter().map(|job| self.texture(None, job, place)));
        self.progress.set_message("rooms");
        made
    }

    fn texture(
        &self,
        template: Option<&'a str>,
        job: &'a TextureJob,
        place: impl Fn(Problem) -> Vec<Diagnostic>,
    ) -> Result<MadeTexture<'a>, Error> {
        let cached = self.reuse.and_then(|(cache, folder)| {
            let record = cache.textures.get(&texture_key(job, self.plan))?;
            record
                .files
                .iter()
                .all(|(path, entry)| folder.holds(path, entry))
                .then(|| record.clone())
        });
        let rebuilt = cached.is_none();
        let mut record = cached.unwrap_or_default();
        if rebuilt {
            self.progress.set_message(job.label.clone());
            for (path, bytes) in
                job.run().map_err(|problem| Error { diagnostics: place(problem) })?
            {
                if template.is_some() && path.ends_with("/atlas.ktx2") {
                    record.thumbnail = thumbnail(&bytes);
                }
                let Some(bytes) = self.plan.packaging.texture(&path, bytes) else { continue };
                let entry = self.sink.put(&path, &bytes)?;
                record.files.insert(path, entry);
            }
        }
        self.progress.inc(1);
        Ok(MadeTexture { template, job, made: Made { record, rebuilt } })
    }

    /// Every room, in the plan's order. Only as many are in memory as there are threads.
    pub(super) fn rooms(&self) -> Vec<Result<Made<RoomRecord>, Error>> {
        let make = |room| {
            let cached = self.cached(room);
            let rebuilt = cached.is_none();
            let record = cached.map_or_else(|| self.room(room), Ok);
            self.progress.inc(1);
            Ok(Made { record: record?, rebuilt })
        };
        self.plan.rooms.par_iter().map(make).collect()
    }

    fn cached(&self, room: &RoomPlan) -> Option<RoomRecord> {
        let (cache, folder) = self.reuse?;
        let (name, root) = (&room.source.file.name, self.plan.root);
        let (record, path) = (cache.rooms.get(name)?, room_path(name));
        if record.key != room.key
            || !folder.holds(&path, &record.file)
            // A stripped file lacks what its plan is drawn from.
            || (record.card.stripped && record.card.detailed != self.detailed)
            || !self.assets.are_unchanged(root, &record.meshes)
        {
            return None;
        }
        let mut record = record.clone();
        if record.card.detailed != self.detailed {
            record.card = RoomCard::new(
                &Room::from_bytes(&folder.read(&path).ok()?).ok()?,
                record.card.layers,
                self.detailed,
            );
        }
        Some(record)
    }

    fn room(&self, room: &RoomPlan) -> Result<RoomRecord, Error> {
        let inputs = Inputs::read(self.plan, room, &self.assets)?;
        let mut dressed = inputs.dress(self.plan, room)?;
        let Inputs { level, meshes, mut warnings, .. } = inputs;
        let (file, template) = (&room.source.file, self.plan.template_of(room));
        let failed = |reason: String| Diagnostic::error(reason).in_file(&file.path);
        let guess = level.and_then(|level| level.conversion.guess);
        warnings.extend(
            dressed.warnings.iter().map(|warning| Diagnostic::warning(warning).in_file(&file.path)),
        );
        if let Some((_, Some(look))) = template {
            dressed.room.info.decal_kinds.clone_from(&look.kinds);
        }
        let layers = template.map(|(template, _)| DecalLayers::new(template)).unwrap_or_default();
        let mut card = RoomCard::new(&dressed.room, layers, self.detailed);
        let bytes = self.plan.packaging.room(&mut dressed.room);
        let bytes = bytes.map_err(|error| failed(error.to_string()))?;
        (card.textures, card.stripped) = (room_textures(&dressed.room), dressed.room.info.stripped);
        Ok(RoomRecord {
            key: room.key.clone(),
            meshes,
            file: self.sink.put(&room_path(&file.name), &bytes)?,
            card,
            warnings,
            guess: guess
                .map(|guess| GuessRecord { scale: guess.scale, reason: format!("it is {guess}") }),
        })
    }
}

/// What a room is made from, read and checked.
pub(super) struct Inputs<'a> {
    spec: &'a RoomSpec,
    pub level: Option<Level>,
    models: dress::PropModels,
    pub meshes: Meshes,
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Inputs<'a> {
    pub(super) fn read(plan: &Plan, room: &'a RoomPlan, assets: &Assets) -> Result<Self, Error> {
        let (mut found, mut meshes) = (Vec::new(), Meshes::new());
        let inputs = plan.check(room, &mut found).and_then(|parsed| {
            let level = load_level(plan.root, room, parsed, &mut meshes, &mut found);
            let models = assets.models(plan.root, (&room.source, parsed), &mut meshes, &mut found);
            Some((&parsed.spec, level?, models))
        });
        let warnings = Error::unless_clean(found)?;
        let unreadable = || Diagnostic::error("it cannot be read").in_file(&room.source.file.path);
        let (spec, level, models) = inputs.ok_or_else(unreadable)?;
        Ok(Self { spec, level, models, meshes, warnings })
    }

    pub(super) fn dress(&self, plan: &Plan, room: &RoomPlan) -> Result<dress::Dressed, Error> {
        let (file, template) = (&room.source.file, plan.template_of(room));
        let layers = template
            .and_then(|(_, look)| look)
            .map_or_else(Layers::default, |look| look.layers.clone());
        let dressed = dress::dress(&dress::Job {
            name: &file.name,
            room: self.spec,
            template: template.map(|(template, _)| template),
            age: plan.age,
            level: self.level.as_ref(),
            models: &self.models,
            layers: &self.spec.texture_layer.overrides.shader_layers.apply(layers),
            materials: &room.materials,
            ceiling_openings: &room.ceiling_openings,
        });
        Ok(dressed.map_err(|reason| Diagnostic::error(reason).in_file(&file.path))?)
    }
}

/// A room's level, which a box has none of. `None` after adding its problem to `found`.
pub(super) fn load_level(
    root: &Path,
    room: &RoomPlan,
    parsed: &Parsed,
    meshes: &mut Meshes,
    found: &mut Vec<Diagnostic>,
) -> Option<Option<Level>> {
    let Some(mesh) = &room.mesh else { return Some(None) };
    if let Some(source) = parsed.source.as_ref().filter(|_| !root.join(mesh).is_file()) {
        let problem = Problem::error("/mesh", format!("there is no file `{}`", mesh.display()));
        found.extend(source.place(vec![
            problem.help("the path is relative to the project, or else to this file"),
        ]));
        return None;
    }
    let mut read = |path: &Path| read_noted(root, path, meshes);
    let refuse = |error| found.push(Diagnostic::error(error).in_file(mesh.display()));
    Level::load_in(parsed.spec.grime.units().or(room.units), mesh, &mut read)
        .map(Some)
        .map_err(refuse)
        .ok()
}
