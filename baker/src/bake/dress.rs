//! From one level or room's file to one GLB, with no output folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use grime_core::limits;
use grime_export::{Job, Mode, Options, Progress, Report, Surveyed};
use grime_format::Room;
use grime_level::{Container, Conversion, Level};
use grime_survey::Survey;
use rayon::prelude::*;

use super::assets::Assets;
use super::cache::{Cache, PictureCache, real_path};
use super::make::{Inputs, gather};
use super::options::Bake;
use super::plan::{Plan, RoomPlan};
use crate::Error;
use crate::output::export::explain;
use crate::output::png_beside;
use crate::textures::TextureJob;
use grime_input::diagnostic::Diagnostic;
use grime_input::file;
use grime_input::project::{Project, shown};

/// PNG files, by their paths in an output folder.
type Pictures = BTreeMap<String, Vec<u8>>;

/// A run of `grime dress`.
pub(crate) struct Dress<'a> {
    pub bake: &'a Bake,
    /// Where the caller will write the result, which must not be an input.
    pub output: &'a Path,
    pub options: Options,
    pub progress: Progress<'a>,
}

/// A dressed level's file, and what was understood on the way to it.
pub(crate) struct DressedFile {
    pub glb: Vec<u8>,
    pub report: Report,
    pub room: Room,
    /// `None` for a box room.
    pub level: Option<(Conversion, Survey)>,
    pub warnings: Vec<Diagnostic>,
}

impl Dress<'_> {
    pub(crate) fn run(&self) -> Result<DressedFile, Error> {
        let project = self.bake.project()?;
        let root = shown(&project.root);
        let mut result = self.bake.threads()?.install(|| self.in_project(&project));
        let diagnostics = match &mut result {
            Ok(dressed) => &mut dressed.warnings,
            Err(error) => &mut error.diagnostics,
        };
        *diagnostics = diagnostics.drain(..).map(|diagnostic| diagnostic.under(root)).collect();
        result
    }

    fn in_project(&self, project: &Project) -> Result<DressedFile, Error> {
        let plan = Plan::new(project, &project.root.join("out"), self.bake, &Cache::default());
        let mut warnings = Error::unless_clean(plan.found.clone())?;
        let room = plan.rooms.first().filter(|_| project.only.is_some()).ok_or_else(|| {
            Error::new(format!("{} is not a level or a room", self.bake.path.display()))
                .help("give one .gltf, .glb or .obj file, or one room's file")
        })?;
        (self.progress)("reading", 0.0);
        let inputs = Inputs::read(&plan, room, &Assets::default())?;
        let files = inputs.meshes.keys().map(PathBuf::as_path).chain(plan.assets());
        self.refuse_to_overwrite(files.map(|path| plan.root.join(path)))?;

        (self.progress)("surveying, and painting textures", 0.0);
        let (dressed, pictures) = rayon::join(
            || inputs.dress(&plan, room),
            || self.pictures(&plan, room, inputs.level.as_ref()),
        );
        let (mut dressed, pictures) = (dressed?, pictures?);
        if let Some(name) = inputs.level.as_ref().and_then(|level| level.dressed_as.clone()) {
            // The name also shifts the grunge.
            dressed.room.info.name = name;
        }
        let read_png = |ktx2: &str| {
            pictures.get(&png_beside(ktx2)).cloned().ok_or_else(|| "it was not painted".into())
        };
        let job = Job {
            room: &dressed.room,
            read_png: &read_png,
            options: self.options,
            progress: self.progress,
        };
        let written = match (&inputs.level, &dressed.survey, &room.mesh) {
            (Some(level), Some(survey), Some(mesh)) => {
                let mut read = |path: &Path| file::read(&plan.root.join(path), limits::ASSET_BYTES);
                let container = Container::open(mesh, &mut read)
                    .map_err(|error| Diagnostic::error(error).in_file(mesh.display()))?;
                let (container, in_shell) = (container.as_ref(), &dressed.in_shell[..]);
                job.dress_level(Surveyed { level, container, survey, in_shell }, &mut read)
            }
            _ => job.dress_box(),
        };
        let path = &room.source.file.path;
        let (glb, report) = written.map_err(|error| explain(error, Path::new("")).in_file(path))?;
        let own = dressed.warnings.iter().chain(&report.warnings);
        warnings.extend(inputs.warnings);
        warnings.extend(own.map(|warning| Diagnostic::warning(warning).in_file(path)));
        let level = inputs.level.map(|level| level.conversion).zip(dressed.survey);
        Ok(DressedFile { glb, report, room: dressed.room, level, warnings })
    }

    fn refuse_to_overwrite(&self, mut inputs: impl Iterator<Item = PathBuf>) -> Result<(), Error> {
        let output = real_path(self.output);
        if inputs.any(|input| real_path(&input) == output) {
            let message =
                format!("{} is an input, and grime never writes over those", self.output.display());
            return Err(Error::new(message).help("give --output another name"));
        }
        Ok(())
    }

    /// The textures that the result is made from.
    fn pictures(
        &self,
        plan: &Plan,
        room: &RoomPlan,
        level: Option<&Level>,
    ) -> Result<Pictures, Error> {
        let is_baked = self.options.mode == Mode::Baked;
        let shows_bases = level
            .is_none_or(|level| is_baked && level.batches.iter().any(|it| it.material.is_none()));
        let Some((_, template)) = plan.used_templates().next() else { return Ok(Pictures::new()) };
        let layers = template.look.iter().flat_map(|look| look.layers.textures());
        let bases =
            room.materials.iter().filter(|_| shows_bases).flat_map(|base| base.color.as_deref());
        let detail = template.look.as_ref().and_then(|look| look.layers.detail_normal.as_ref());
        let is_needless =
            |path: &str| !is_baked && detail.is_some_and(|layer| layer.texture == path);
        let wanted: Vec<_> = layers.filter(|path| !is_needless(path)).chain(bases).collect();

        let jobs = template.look.iter().flat_map(|look| &look.jobs).chain(plan.own_jobs());
        let jobs: Vec<_> =
            jobs.filter(|job| job.paths.iter().any(|it| wanted.contains(&&it[..]))).collect();
        let paint = |job: &TextureJob| {
            let cache = PictureCache::new(&job.key);
            cache.load().map(Ok).unwrap_or_else(|| {
                let mut files = job
                    .run()
                    .map_err(|it| Error { diagnostics: template.loaded.place(vec![it]) })?;
                files.retain(|(path, _)| file::extension(path) == "png");
                cache.save(&files);
                Ok(files)
            })
        };
        Ok(gather(jobs.into_par_iter().map(paint).collect())?.into_iter().flatten().collect())
    }
}
