//! What a bake did.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::PathBuf;

use serde::Serialize;

use super::cache::{GuessRecord, RoomRecord};
use super::make::{Made, MadeTexture};
use super::plan::RoomPlan;
use crate::output::{Changes, Difference};
use crate::textures::Origin;
use grime_input::diagnostic::Diagnostic;
use grime_input::wording::counted;

/// What a bake did. It prints as one line.
#[derive(Debug, Default)]
pub struct Summary {
    pub(crate) rooms: Vec<RoomLine>,
    pub(crate) textures: Vec<TextureLine>,
    pub(crate) changes: Changes,
    pub(crate) out: PathBuf,
    pub(crate) warnings: Vec<Diagnostic>,
    pub(crate) inputs: BTreeSet<PathBuf>,
    /// What a check found, by path.
    pub(crate) differences: BTreeMap<String, Difference>,
    /// How many templates a validation read.
    pub(crate) templates: usize,
}

#[derive(Debug, Serialize)]
pub(crate) struct RoomLine {
    pub name: String,
    pub template: Option<String>,
    pub decals: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub guess: Option<GuessRecord>,
    pub rebuilt: bool,
}

#[derive(Debug, Serialize)]
pub(crate) struct TextureLine {
    pub name: String,
    /// `None` for a game's own texture.
    pub template: Option<String>,
    /// The recipes and files that it is made from.
    pub sources: Vec<Origin>,
    pub rebuilt: bool,
}

impl RoomLine {
    pub(super) fn new(room: &RoomPlan, made: &Made<RoomRecord>) -> Self {
        let (name, template) = (room.source.file.name.clone(), room.template.clone());
        let (decals, guess) = (made.record.card.decals, made.record.guess.clone());
        Self { name, template, decals, guess, rebuilt: made.rebuilt }
    }
}

impl TextureLine {
    pub(super) fn new(MadeTexture { template, job, made }: &MadeTexture) -> Self {
        Self {
            name: job.label.clone(),
            template: template.map(Into::into),
            sources: job.origins.clone(),
            rebuilt: made.rebuilt,
        }
    }
}

impl Summary {
    /// What `bake --json` prints.
    pub(crate) fn json(&self) -> serde_json::Value {
        let mut json = serde_json::json!(self.changes);
        json["rooms"] = serde_json::json!(self.rooms);
        json["textures"] = serde_json::json!(self.textures);
        json
    }

    /// For a build script: has Cargo show the warnings, and run the script again when an input changes.
    pub fn tell_cargo(&self) {
        for input in self.inputs.iter().filter(|input| input.exists()) {
            println!("cargo::rerun-if-changed={}", input.display());
        }
        for warning in self.warnings() {
            println!("cargo::warning={warning}");
        }
    }

    /// Each warning as one line that names its file.
    pub fn warnings(&self) -> impl Iterator<Item = String> + '_ {
        self.warnings.iter().map(Diagnostic::one_line)
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let decals = counted(self.rooms.iter().map(|room| room.decals as usize).sum(), "decal");
        let (rooms, out) = (counted(self.rooms.len(), "room"), self.out.display());
        let Changes { written, removed } = &self.changes;
        if written.is_empty() {
            return write!(formatter, "{out} is up to date: {rooms}, {decals}");
        }
        let rebuilt = [
            counted(self.rooms.iter().filter(|room| room.rebuilt).count(), "room"),
            counted(self.textures.iter().filter(|texture| texture.rebuilt).count(), "texture"),
        ];
        write!(
            formatter,
            "Baked {rooms} with {decals} into {out}: rebuilt {}",
            rebuilt.join(" and ")
        )?;
        if !removed.is_empty() {
            write!(formatter, ", removed {}", counted(removed.len(), "file"))?;
        }
        Ok(())
    }
}
