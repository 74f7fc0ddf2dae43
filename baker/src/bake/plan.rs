//! Reads and checks every input, and gives each room a key of all that it depends on.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use grime_format::{Material, Surface};
use grime_level::Units;
use rayon::prelude::*;

use super::cache::Cache;
use super::options::Bake;
use super::room_files::{Parsed, RoomFile, RoomFiles};
use super::storeys::Buildings;
use crate::output::hash;
use crate::package::Packaging;
use crate::textures::{self, Look, Origin, PeriodFinder, TextureJob};
use grime_input::diagnostic::Diagnostic;
use grime_input::project::Project;
use grime_input::room::FloorOpening;
use grime_input::template::{Library, Loaded};
use grime_input::{Problem, Template};

/// All that a bake is to make.
pub(super) struct Plan<'a> {
    pub root: &'a Path,
    pub packaging: Packaging,
    /// Overrules every room's.
    pub age: Option<f32>,
    library: Library<'a>,
    /// By id: those that were read, whether or not a room uses them.
    pub templates: BTreeMap<String, TemplatePlan>,
    /// By base path: the games' own textures.
    own: BTreeMap<String, Result<(Material, TextureJob), Problem>>,
    pub periods: PeriodFinder,
    pub rooms: Vec<RoomPlan>,
    /// The project's rooms that were not asked for.
    pub others: Vec<RoomFile>,
    /// The problems of everything but single rooms.
    pub found: Vec<Diagnostic>,
}

pub(super) struct TemplatePlan {
    pub loaded: Loaded,
    /// Its textures, unless one of them is wrong.
    pub look: Option<Look>,
    /// Its own problems and those of the templates that it extends.
    pub found: Vec<Diagnostic>,
    /// A hash of what its rooms depend on.
    key: String,
}

pub(super) struct RoomPlan {
    pub source: RoomFile,
    /// The id of its template, if that exists.
    pub template: Option<String>,
    /// Its level's file, relative to the project.
    pub mesh: Option<PathBuf>,
    /// Those of its level, where its own file does not say.
    pub units: Units,
    pub materials: [Material; 3],
    pub ceiling_openings: Vec<FloorOpening>,
    pub key: String,
}

impl TemplatePlan {
    fn new(
        loaded: Loaded,
        root: &Path,
        periods: &mut PeriodFinder,
        mut found: Vec<Diagnostic>,
    ) -> Self {
        let fits = loaded.template.decals.check_size().is_empty();
        let planned = fits.then(|| textures::plan(&loaded.template, root, periods));
        let look = planned
            .and_then(|look| look.map_err(|problems| found.extend(loaded.place(problems))).ok());
        let mut placing = loaded.template.clone();
        (placing.name, placing.description, placing.extends) = Default::default();
        let key = hash(
            format!("{placing:?}{:?}", look.as_ref().map(|look| (&look.layers, &look.materials)))
                .as_bytes(),
        );
        Self { loaded, look, found, key }
    }
}

impl<'a> Plan<'a> {
    pub(super) fn new(project: &'a Project, out: &Path, options: &Bake, cache: &Cache) -> Self {
        let (mut found, fallback) = (Vec::new(), options.template.as_deref());
        let library = Library::new(project, &mut found);
        let only_template = project.only_template().map(|file| file.name.clone());
        let RoomFiles { chosen, others } = if only_template.is_some() {
            RoomFiles::default()
        } else {
            RoomFiles::new(project, out, options.units, cache, &mut found)
        };
        if let Some(id) = fallback.filter(|id| library.find(id).is_none()) {
            let Problem { message, help, .. } = library.unknown(id, "");
            found.push(Diagnostic { help, ..Diagnostic::error(message) });
        }
        let ids: Vec<_> = chosen
            .iter()
            .map(|room| room.facts.template.as_deref().filter(|_| !options.overrules_rooms))
            .map(|own| library.find(own.or(fallback)?))
            .collect();
        let unused = library
            .own_ids()
            .filter(|_| project.only.is_none())
            .map(Into::into)
            .chain(only_template);
        let wanted = ids.iter().flatten().cloned().chain(unused).collect();

        let (templates, own) = Default::default();
        let periods = PeriodFinder::new(&cache.periods);
        let mut plan = Self {
            root: &project.root,
            packaging: options.packaging,
            age: options.age,
            library,
            templates,
            own,
            periods,
            rooms: Vec::new(),
            others,
            found,
        };
        plan.load_templates(wanted);
        for (path, _) in chosen.iter().flat_map(|room| room.facts.textures.iter().flatten()) {
            plan.own.entry(path.clone()).or_insert_with(|| {
                textures::plan_own_material(path, &project.root, &mut plan.periods)
            });
        }
        let buildings = Buildings::new(chosen.iter().chain(&plan.others).map(|room| &room.facts));
        let openings: Vec<_> =
            chosen.iter().map(|room| buildings.ceiling_openings(&room.facts)).collect();
        let rooms = (chosen, ids, openings).into_par_iter();
        plan.rooms = rooms
            .map(|(room, id, openings)| plan.room(room, id, openings, options.units))
            .collect();
        let unfit = plan.used_templates().flat_map(|(_, TemplatePlan { loaded, .. })| {
            loaded.place(loaded.template.check_in_use().into_iter().collect())
        });
        plan.found.extend(unfit.collect::<Vec<_>>());
        plan
    }

    fn load_templates(&mut self, ids: BTreeSet<String>) {
        for id in ids {
            let mut found = Vec::new();
            if let Some(loaded) = self.library.load(&id, &mut found) {
                let mut template = TemplatePlan::new(loaded, self.root, &mut self.periods, found);
                if let Some(look) = &mut template.look {
                    look.jobs.retain(|job| self.packaging.strip.is_none() || !job.is_material());
                }
                found = template.found.clone();
                self.templates.insert(id, template);
            }
            self.found.extend(found);
        }
    }

    fn room(
        &self,
        source: RoomFile,
        id: Option<String>,
        ceiling_openings: Vec<FloorOpening>,
        units: Units,
    ) -> RoomPlan {
        let template = id.as_ref().and_then(|id| self.templates.get(id));
        let look = template.and_then(|template| template.look.as_ref());
        let mut materials = look.map(|look| look.materials.clone()).unwrap_or_default();
        let mut own = Vec::new();
        for (material, texture) in materials.iter_mut().zip(&source.facts.textures) {
            let Some((path, size)) = texture else { continue };
            own.push(self.own[path].as_ref().map(|(material, _)| material));
            if let Ok((own, _)) = &self.own[path] {
                *material = own.clone();
                material.size = size.unwrap_or(own.size);
            }
        }
        let mesh = source.mesh(self.root);
        let parts = (
            &source.file,
            &source.hash,
            template.map(|template| &template.key),
            mesh.as_ref().map(|mesh| (mesh, units)),
            own,
            &ceiling_openings,
            (self.packaging.strip, self.packaging.compress),
            self.age,
        );
        let key = hash(format!("{parts:?}").as_bytes());
        RoomPlan { source, template: id, mesh, units, materials, ceiling_openings, key }
    }

    pub(super) fn template_of(&self, room: &RoomPlan) -> Option<(&Template, Option<&Look>)> {
        let template = self.templates.get(room.template.as_ref()?)?;
        Some((&template.loaded.template, template.look.as_ref()))
    }

    /// Reads a room and checks its meaning, adding its problems to `found`.
    pub(super) fn check<'r>(
        &self,
        room: &'r RoomPlan,
        found: &mut Vec<Diagnostic>,
    ) -> Option<&'r Parsed> {
        let parsed = room.source.parse(found)?;
        let spec = &parsed.spec;
        let mut problems = spec.check(self.template_of(room).map(|(template, _)| template));
        match (spec.template(), &room.template) {
            (Some(id), None) => problems.push(self.library.unknown(id, spec.template_pointer())),
            (None, None) => found.push(
                Diagnostic::warning("the room has no template, so it is baked bare")
                    .in_file(&room.source.file.path)
                    .help(if room.source.file.is_level() {
                        "give --template, or name it as the `mesh` of a room that has a `textureTemplate`"
                    } else {
                        "give it a `textureTemplate`, or give --template"
                    }),
            ),
            _ => {}
        }
        for (surface, texture) in Surface::ALL.into_iter().zip(&room.source.facts.textures) {
            if let Some(Err(problem)) = texture.as_ref().map(|(path, _)| &self.own[path]) {
                problems.push(Problem {
                    pointer: format!("/{}Texture", surface.name()),
                    ..problem.clone()
                });
            }
        }
        found.extend(
            parsed.source.as_ref().map(|source| source.place(problems)).unwrap_or_default(),
        );
        Some(parsed)
    }

    /// The templates that rooms use.
    pub(super) fn used_templates(&self) -> impl Iterator<Item = (&String, &TemplatePlan)> {
        let used: BTreeSet<_> =
            self.rooms.iter().filter_map(|room| room.template.as_ref()).collect();
        self.templates.iter().filter(move |(id, _)| used.contains(id))
    }

    /// The jobs for the games' own textures, each once.
    pub(super) fn own_jobs(&self) -> Vec<&TextureJob> {
        let jobs = self.own.values().flatten().map(|(_, job)| (job.key, job));
        let jobs = jobs.filter(|_| self.packaging.strip.is_none());
        jobs.collect::<BTreeMap<_, _>>().into_values().collect()
    }

    /// The images and levels that were read, relative to the project.
    pub(super) fn assets(&self) -> impl Iterator<Item = &Path> {
        let looks = self.templates.values().filter_map(|template| template.look.as_ref());
        let origins =
            looks.flat_map(|look| &look.jobs).chain(self.own_jobs()).flat_map(|job| &job.origins);
        let images = origins.filter_map(|origin| {
            if let Origin::File(path) = origin { Some(Path::new(path)) } else { None }
        });
        images.chain(self.rooms.iter().filter_map(|room| room.mesh.as_deref()))
    }

    /// How the paths start that would be read if they were there, relative to the project.
    pub(super) fn sought(&self) -> impl Iterator<Item = PathBuf> {
        let images = self.templates.values().flat_map(|template| template.loaded.image_paths());
        // A level's buffers and images usually start with its own stem.
        let levels =
            self.rooms.iter().filter_map(|room| Some(room.mesh.as_ref()?.with_extension("")));
        images.chain(self.own.keys().map(String::as_str)).map(PathBuf::from).chain(levels)
    }
}
