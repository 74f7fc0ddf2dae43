//! Edits a room's file for the viewer's window, and bakes each change.
//!
//! Changes are kept apart from the file and made to its text as it is now, so they survive a failed
//! save, and a save keeps what another program has written meanwhile.

mod draft;
mod pick;
mod rules;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::{Instant, SystemTime};

use grime_export::{Mode, Options};
use grime_format::{Room, Weather};
use grime_input::diagnostic::Diagnostic;
use grime_input::json::Edit;
use grime_input::project::Project;
use grime_input::template::Library;
use grime_place::{FIRE, WATER};
use grime_viewer::editing::{Editor, Marker, Request, State};
use indicatif::ProgressBar;

use crate::bake::{Dress, OpenRoom, Session, scratch_folder};
use crate::output::{room_path, write_file};
use crate::{Bake, Error, Summary};
use draft::Draft;
use pick::{Picked, Picker};

pub(super) struct Tuner {
    draft: Draft,
    /// Of the room's file, into the cache.
    bake: Bake,
    /// What was last baked.
    picker: Picker,
    /// The point that was picked and the age there, and what is found at it.
    pick: Option<([f32; 3], f32)>,
    picked: Picked,
    /// When each file that the bake read was changed.
    inputs: BTreeMap<PathBuf, Option<SystemTime>>,
    warnings: Vec<Diagnostic>,
    outcome: Option<Result<String, String>>,
}

impl Tuner {
    /// Bakes the level or room's file of `given`, at every age.
    pub(super) fn open(given: &Bake, progress: ProgressBar) -> Result<(Self, Summary), Error> {
        let draft = Draft::open(given)?;
        let bake = Bake { age: None, ..given.clone() }.out(scratch_folder(&given.path));
        let (picker, summary) = bake_draft(&bake, &draft, progress)?;
        let (pick, picked, inputs, warnings, outcome) = Default::default();
        let mut tuner = Self { draft, bake, picker, pick, picked, inputs, warnings, outcome };
        tuner.note(&summary);
        Ok((tuner, summary))
    }

    fn note(&mut self, summary: &Summary) {
        let files = summary.inputs.iter().map(PathBuf::as_path).chain([self.draft.path()]);
        self.inputs = files.map(|path| (path.into(), changed(path))).collect();
        self.warnings.clone_from(&summary.warnings);
    }

    fn rebake(&mut self) -> Result<String, Error> {
        let started = Instant::now();
        let (picker, summary) = bake_draft(&self.bake, &self.draft, ProgressBar::hidden())?;
        self.picker = picker;
        self.note(&summary);
        let took = started.elapsed().as_secs_f32();
        self.picked =
            self.pick.map(|(point, age)| self.picker.pick(point.into(), age)).unwrap_or_default();
        Ok(format!("Baked in {took:.1} s"))
    }

    /// Makes a change. One that does not bake is taken back.
    fn change(&mut self, edit: Option<Edit>) -> Result<String, Error> {
        self.draft.push(edit.ok_or_else(|| Error::new("there is nothing there to change"))?);
        self.rebake().inspect_err(|_| self.draft.undo())
    }

    fn dress(&self, mode: Mode) -> Result<String, Error> {
        let name = &self.picker.room.info.name;
        let output = &self.draft.path().with_file_name(format!("{name}-dressed.glb"));
        let (bake, options) =
            (&self.draft.bake(&self.bake)?, Options { mode, ..Options::default() });
        write_file(output, &Dress { bake, output, options, progress: &|_, _| {} }.run()?.glb)?;
        Ok(format!("Wrote {}", output.display()))
    }

    fn carry_out(&mut self, request: Request) -> Result<String, Error> {
        let open = &self.picker.open;
        match request {
            Request::Pick(point, age) => {
                (self.pick, self.picked) =
                    (Some((point, age)), self.picker.pick(point.into(), age));
                Ok(String::new())
            }
            // Every age is baked already.
            Request::Age(age) => {
                self.draft.push(rules::age(age));
                self.picker.age = age;
                Ok(String::new())
            }
            Request::Template(id) => self.change(Some(rules::template(&open.room, &id))),
            Request::Seed(seed) => self.change(Some(rules::seed(seed))),
            Request::Surface(scope, change) => {
                let piece = open.level.as_ref().zip(self.picked.piece.as_ref());
                self.change(piece.map(|(level, piece)| rules::surface(level, piece, scope, change)))
            }
            Request::Swap(at, kind) => {
                self.change(self.picked.decals.get(at).map(|it| rules::swap(it, kind)))
            }
            Request::Drop(marker, points) => {
                self.change(Some(rules::marker(marker, points.map(Into::into))))
            }
            Request::Undo => {
                self.draft.undo();
                self.rebake()
            }
            Request::Save => {
                self.draft.save()?;
                self.inputs.iter_mut().for_each(|(path, time)| *time = changed(path));
                Ok(format!("Saved {}", self.draft.path().display()))
            }
            Request::Dress { is_baked } => {
                self.dress(if is_baked { Mode::Baked } else { Mode::Overlay })
            }
        }
    }
}

fn changed(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|it| it.modified()).ok()
}

fn bake_draft(
    bake: &Bake,
    draft: &Draft,
    progress: ProgressBar,
) -> Result<(Picker, Summary), Error> {
    let bake = draft.bake(bake)?;
    let ruin = bake.clone().age(Weather::RUIN);
    let (summary, open) =
        rayon::join(|| Session::new(&ruin, progress).bake(), || OpenRoom::new(&bake));
    let (summary, open) = (summary?, open?);
    let path = summary.out.join(room_path(&open.name));
    let bytes = std::fs::read(&path).map_err(|error| Error::io("read", &path, error))?;
    let room = Room::from_bytes(&bytes).map_err(Error::new)?;
    Ok((Picker::new(open, room, &summary.out), summary))
}

/// On one line, for the panel.
fn sentence(Diagnostic { message, help, .. }: &Diagnostic) -> String {
    help.as_ref().map_or(message.clone(), |help| format!("{message}; {help}"))
}

fn failure(error: Error) -> String {
    let errors = error.diagnostics.iter().filter(|it| it.is_error());
    errors.take(3).map(sentence).collect::<Vec<_>>().join("\n")
}

impl Editor for Tuner {
    fn handle(&mut self, request: Request) {
        self.outcome = Some(self.carry_out(request).map_err(failure));
    }

    fn refresh(&mut self) -> bool {
        let mut is_stale = false;
        for (path, time) in &mut self.inputs {
            is_stale |= std::mem::replace(time, changed(path)) != *time;
        }
        if is_stale {
            self.outcome = Some(self.rebake().map_err(failure));
        }
        is_stale
    }

    fn state(&self) -> State {
        let OpenRoom { room, template, level, .. } = &self.picker.open;
        let templates = Project::find(&self.bake.path)
            .map(|project| Library::new(&project, &mut Vec::new()).list());
        let hints = room.zone_hints().iter().filter_map(|hint| {
            let marker = [(FIRE, Marker::Fire), (WATER, Marker::Water)]
                .into_iter()
                .find(|it| it.0 == hint.trigger)?
                .1;
            Some((marker, [hint.position.x, hint.position.y.unwrap_or(0.0), hint.position.z]))
        });
        let starts = room.grime.starts.iter().map(|start| (Marker::Start, start.get().into()));
        State {
            file: self.draft.path().display().to_string(),
            changes: self.draft.changes(),
            is_mesh: level.is_some(),
            templates: templates.into_iter().flatten().map(|it| it.id).collect(),
            template: template.as_ref().map(|it| it.id.clone()).unwrap_or_default(),
            seed: room.seed,
            age: self.picker.age,
            kinds: template.as_ref().map(|it| it.decals.names()).unwrap_or_default(),
            markers: hints.chain(starts).collect(),
            surface: level
                .as_ref()
                .zip(self.picked.piece.as_ref())
                .map(|(level, piece)| pick::describe(level, piece)),
            decals: self.picked.decals.iter().map(|decal| decal.shown.clone()).collect(),
            outcome: self.outcome.clone(),
            warnings: self.warnings.iter().map(sentence).collect(),
        }
    }
}
