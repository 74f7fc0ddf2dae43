//! Opens one room as a bake would, for the commands that work on it alone.

use std::collections::BTreeMap;

use grime_level::Level;

use super::cache::Cache;
use super::make::load_level;
use super::options::Bake;
use super::plan::Plan;
use crate::Error;
use grime_input::diagnostic::Diagnostic;
use grime_input::project::shown;
use grime_input::{RoomSpec, Template};

/// A room that must have a level.
pub(crate) type OpenLevel = OpenRoom<Level>;

/// A room with its template and level, all checked.
pub(crate) struct OpenRoom<L = Option<Level>> {
    pub name: String,
    /// The file that was asked for, as the user would name it.
    pub file: String,
    pub room: RoomSpec,
    pub template: Option<Template>,
    pub level: L,
    pub warnings: Vec<Diagnostic>,
}

fn not_a_level(options: &Bake) -> Error {
    Error::new(format!("{} is not a level", options.path.display()))
        .help("give a .gltf, .glb or .obj file, or a room's file that has a `mesh`")
}

impl OpenLevel {
    pub(crate) fn with_level(options: &Bake) -> Result<Self, Error> {
        let OpenRoom { name, file, room, template, level, warnings } = OpenRoom::new(options)?;
        Ok(Self {
            name,
            file,
            room,
            template,
            level: level.ok_or_else(|| not_a_level(options))?,
            warnings,
        })
    }
}

impl OpenRoom {
    /// The bake's path is a level or a room's file.
    pub(crate) fn new(options: &Bake) -> Result<Self, Error> {
        let project = options.project()?;
        let plan = Plan::new(&project, &project.root.join("out"), options, &Cache::default());
        let (root, mut found) = (shown(&project.root), plan.found.clone());
        let opened = plan.rooms.first().filter(|_| project.only.is_some()).and_then(|room| {
            let parsed = plan.check(room, &mut found)?;
            let level = load_level(plan.root, room, parsed, &mut BTreeMap::new(), &mut found)?;
            Some((room, parsed.spec.clone(), level))
        });
        let warnings =
            Error::unless_clean(found.into_iter().map(|each| each.under(root)).collect())?;
        let (plan_of_room, room, level) = opened.ok_or_else(|| not_a_level(options))?;
        let file = &plan_of_room.source.file;
        Ok(Self {
            name: file.name.clone(),
            file: root.join(&file.path).display().to_string(),
            room,
            template: plan.template_of(plan_of_room).map(|(template, _)| template.clone()),
            level,
            warnings,
        })
    }
}
