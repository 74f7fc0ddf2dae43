//! The three ways to run the pipeline: bake, check and validate.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use grime_format::Manifest;
use indicatif::ProgressBar;
use rayon::prelude::*;

use super::cache::{Cache, CacheFile, real_path};
use super::index::Index;
use super::kept::{self, Keeper};
use super::make::{Maker, gather, load_level};
use super::plan::Plan;
use super::summary::{RoomLine, TextureLine};
use super::{Bake, Summary};
use crate::Error;
use crate::output::report::{self, DETAILED_ROOMS};
use crate::output::{Comparison, Discard, Folder, Sink, Staging};
use crate::textures::{Origin, TextureJob};
use grime_input::diagnostic::Diagnostic;
use grime_input::project::{Project, ROOMS, TEMPLATES, shown};

impl Bake {
    /// Brings the output folder up to date, waiting for any other bake into it.
    ///
    /// # Errors
    /// If an input is wrong or the disk is full. The output is then as it was.
    pub fn run(&self) -> Result<Summary, Error> {
        Session::new(self, ProgressBar::hidden()).bake()
    }
}

/// One run of a bake.
pub(crate) struct Session<'a> {
    options: &'a Bake,
    progress: ProgressBar,
    /// Called if another bake has the output folder.
    pub waiting: &'a (dyn Fn(&Path) + Sync),
    /// The files and folders that it read, also if it failed.
    pub inputs: BTreeSet<PathBuf>,
    /// Paths, or the starts of paths, that it would have read had they been there.
    pub sought: BTreeSet<PathBuf>,
}

/// The state that a bake or a check starts from.
struct Start<'a> {
    project: &'a Project,
    plan: &'a Plan<'a>,
    cache: &'a Cache,
    folder: &'a Folder,
    /// Whether what the cache has is taken in place of making it again.
    reuse: bool,
}

impl<'a> Session<'a> {
    pub(crate) fn new(options: &'a Bake, progress: ProgressBar) -> Self {
        Self {
            options,
            progress,
            waiting: &|_| {},
            inputs: BTreeSet::new(),
            sought: BTreeSet::new(),
        }
    }

    /// Brings the output folder up to date.
    pub(crate) fn bake(&mut self) -> Result<Summary, Error> {
        self.in_project(|session, project, out| {
            let file = CacheFile::new(session.options.cache_dir.as_deref(), out);
            let (cache, reuse) = (file.load(), !session.options.force);
            let plan = session.plan(project, out, &cache)?;
            let folder = Folder::to_write(out, cache.ledger.clone(), || (session.waiting)(out))?;
            let staging = Staging::new(&folder, !reuse);
            let start = Start { project, plan: &plan, cache: &cache, folder: &folder, reuse };
            let (index, manifest, mut summary) = session.make(&start, &staging)?;
            summary.changes = staging.commit(&manifest)?;
            let next = index.into_cache(&cache, &plan, folder.ledger(&manifest));
            if next != cache {
                file.save(&next);
            }
            Ok(summary)
        })
    }

    /// Bakes afresh in memory, and lists the files of the output folder that differ.
    pub(crate) fn check(&mut self) -> Result<Summary, Error> {
        self.in_project(|session, project, out| {
            let cache = Cache::default();
            let plan = session.plan(project, out, &cache)?;
            let folder = Folder::to_read(out);
            let comparison = Comparison::new(&folder);
            let start =
                Start { project, plan: &plan, cache: &cache, folder: &folder, reuse: false };
            let (_, manifest, mut summary) = session.make(&start, &comparison)?;
            summary.differences = comparison.finish(&manifest)?;
            // The report of other rooms holds what only their own inputs can tell.
            if manifest.rooms.len() > plan.rooms.len() {
                summary
                    .differences
                    .retain(|path, _| path != report::FILE_NAME && path != Manifest::FILE_NAME);
            }
            Ok(summary)
        })
    }

    /// Finds every problem that a bake would, and writes nothing.
    pub(crate) fn validate(&mut self) -> Result<Summary, Error> {
        self.in_project(|session, project, out| {
            let plan = Plan::new(project, out, session.options, &Cache::default());
            let maker = Maker {
                plan: &plan,
                reuse: None,
                assets: Default::default(),
                sink: &Discard,
                detailed: false,
                progress: &session.progress,
            };
            let from_image = |job: &TextureJob| {
                job.origins.iter().any(|origin| matches!(origin, Origin::File(_)))
            };
            let textures = maker.textures(plan.templates.iter(), from_image);
            let mut found = plan.found.clone();
            found.extend(
                textures.into_iter().filter_map(Result::err).flat_map(|error| error.diagnostics),
            );
            let mut summary = Summary { templates: plan.templates.len(), ..Summary::default() };
            if found.iter().any(Diagnostic::is_error) {
                found.extend(room_problems(&plan, &Cache::default(), true));
            } else {
                for (room, made) in plan.rooms.iter().zip(maker.rooms()) {
                    summary.rooms.extend(made.as_ref().ok().map(|made| RoomLine::new(room, made)));
                    found.extend(
                        made.map_or_else(|error| error.diagnostics, |made| made.record.warnings),
                    );
                }
            }
            summary.warnings = Error::unless_clean(found)?;
            Ok(summary)
        })
    }

    /// Runs `work` on the bake's threads, and names its diagnostics' files as the user would.
    fn in_project(
        &mut self,
        work: impl FnOnce(&mut Self, &Project, &Path) -> Result<Summary, Error> + Send,
    ) -> Result<Summary, Error> {
        let project = self.options.project()?;
        let root = shown(&project.root);
        let out = self.options.out.clone().unwrap_or_else(|| root.join("out"));
        let mut result = self.options.threads()?.install(|| work(self, &project, &out));
        self.progress.finish_and_clear();
        let diagnostics = match &mut result {
            Ok(summary) => &mut summary.warnings,
            Err(error) => &mut error.diagnostics,
        };
        *diagnostics = diagnostics.drain(..).map(|diagnostic| diagnostic.under(root)).collect();
        result
    }

    /// Reads the inputs, and refuses them with all their problems if any has one.
    fn plan<'p>(
        &mut self,
        project: &'p Project,
        out: &Path,
        cache: &Cache,
    ) -> Result<Plan<'p>, Error> {
        if let Some(file) = project.only_template() {
            let refusal = Diagnostic::error("this is a template, and only rooms are baked")
                .in_file(&file.path);
            return Err(refusal.help("bake the project, or a room that uses it").into());
        }
        let is_out = |name| {
            project.root.join(name).canonicalize().is_ok_and(|input| input == real_path(out))
        };
        if [ROOMS, TEMPLATES].into_iter().any(is_out) {
            return Err(Error::new(format!("{} holds inputs", out.display()))
                .help("bake into another folder"));
        }
        let mut plan = Plan::new(project, out, self.options, cache);
        let named =
            [ROOMS, TEMPLATES].into_iter().chain(project.only.as_ref().map(|file| &file.path[..]));
        self.inputs
            .extend(named.map(Path::new).chain(plan.assets()).map(|path| project.root.join(path)));
        self.sought.extend(plan.sought().map(|path| project.root.join(path)));
        let problems = room_problems(&plan, cache, false);
        if plan.found.iter().chain(&problems).any(Diagnostic::is_error) {
            let mut found = room_problems(&plan, cache, true);
            found.append(&mut plan.found);
            Error::unless_clean(found)?;
        }
        if plan.rooms.is_empty() {
            plan.found.push(
                Diagnostic::warning("the project has no rooms")
                    .help("put a .json or .glb file in `rooms`"),
            );
        }
        Ok(plan)
    }

    /// Gives `sink` every file that is not in the folder already, but for the manifest.
    fn make(
        &mut self,
        start: &Start,
        sink: &dyn Sink,
    ) -> Result<(Index, Manifest, Summary), Error> {
        let &Start { project, plan, cache, folder, reuse } = start;
        let others = project
            .only
            .as_ref()
            .map(|only| kept::other_rooms(folder, only))
            .transpose()?
            .unwrap_or_default();
        let detailed = plan.rooms.len() + others.len() <= DETAILED_ROOMS;
        let jobs = plan
            .used_templates()
            .flat_map(|(_, template)| &template.look)
            .map(|look| look.jobs.len());
        self.progress
            .set_length((jobs.sum::<usize>() + plan.own_jobs().len() + plan.rooms.len()) as u64);
        let maker = Maker {
            plan,
            reuse: reuse.then_some((cache, folder)),
            assets: Default::default(),
            sink,
            detailed,
            progress: &self.progress,
        };
        // Rooms fill the time in which a thread would wait for the last texture.
        let made = rayon::join(
            || gather(maker.textures(plan.used_templates(), |_| true)),
            || gather(maker.rooms()),
        );
        let (textures, rooms) = match made {
            (Ok(textures), Ok(rooms)) => (textures, rooms),
            (Err(first), Err(second)) => {
                return Err(Error {
                    diagnostics: [first.diagnostics, second.diagnostics].concat(),
                });
            }
            (Err(error), _) | (_, Err(error)) => return Err(error),
        };

        let (mut index, mut found) = (Index::default(), plan.found.clone());
        let mut summary = Summary { out: folder.root.clone(), ..Summary::default() };
        summary.textures = textures.iter().map(TextureLine::new).collect();
        index.add_textures(plan, textures);
        for (room, made) in plan.rooms.iter().zip(rooms) {
            summary.rooms.push(RoomLine::new(room, &made));
            found.extend(made.record.warnings.iter().cloned());
            self.inputs.extend(made.record.meshes.keys().map(|path| project.root.join(path)));
            index.add_room(&room.source.file.name, made.record);
        }
        found.extend(Keeper { folder, cache, detailed }.keep(&others, &mut index));
        (summary.warnings, summary.inputs) = (Error::unless_clean(found)?, self.inputs.clone());
        let manifest = index.finish(sink)?;
        Ok((index, manifest, summary))
    }
}

/// The problems of the rooms that have changed, and if asked those of every level, which are slow to read.
fn room_problems(plan: &Plan, cache: &Cache, with_levels: bool) -> Vec<Diagnostic> {
    let problems = plan.rooms.par_iter().flat_map_iter(|room| {
        let mut found = Vec::new();
        let with_level = with_levels && room.mesh.is_some();
        let is_known =
            cache.rooms.get(&room.source.file.name).is_some_and(|record| record.key == room.key);
        if (with_level || !is_known)
            && let Some(parsed) = plan.check(room, &mut found).filter(|_| with_level)
        {
            load_level(plan.root, room, parsed, &mut BTreeMap::new(), &mut found);
        }
        found
    });
    problems.collect()
}
