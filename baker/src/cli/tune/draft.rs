//! A room's file, and the changes to it that are not saved.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use grime_core::limits;
use grime_input::json::{Edit, edited};
use grime_input::project::{self, Project};
use grime_input::{file, room};
use grime_level::{Scale, Up};
use serde_json::json;

use super::rules;
use crate::output::write_file;
use crate::{Bake, Error};

pub(super) struct Draft {
    /// It may not be there yet.
    path: PathBuf,
    /// What the command line said, which the file must say for a later bake to give the same.
    given: Vec<Edit>,
    changes: Vec<Edit>,
}

impl Draft {
    pub(super) fn open(bake: &Bake) -> Result<Self, Error> {
        Project::find(&bake.path)?;
        let is_level = project::is_level(&bake.path);
        let path = if is_level { room::sidecar::place(&bake.path)? } else { bake.path.clone() };
        let mut draft = Self { path, given: Vec::new(), changes: Vec::new() };
        let known = room::sidecar::read(&draft.path).unwrap_or_default();
        let mut give = |is_wanted: bool, edit: Edit| draft.given.extend(is_wanted.then_some(edit));

        let mesh = bake.path.file_name().unwrap_or_default().to_string_lossy();
        give(is_level && known.mesh.is_none(), Edit::Set(&["mesh"], json!(mesh)));
        bake.template
            .iter()
            .for_each(|id| give(known.template().is_none(), rules::template(&known, id)));
        give(is_level && !known.grime.sidecar, Edit::Set(&["grime", "sidecar"], json!(true)));
        let scale = bake.units.scale.map(|scale| match scale {
            Scale::Metres(metres) => json!(metres),
            _ => json!("auto"),
        });
        scale
            .into_iter()
            .for_each(|it| give(known.grime.scale.is_none(), Edit::Set(&["grime", "scale"], it)));
        let up = bake.units.up.map(|up| json!(if up == Up::Z { "z" } else { "y" }));
        up.into_iter()
            .for_each(|it| give(known.grime.up.is_none(), Edit::Set(&["grime", "up"], it)));
        bake.age.into_iter().for_each(|age| give(true, rules::age(age)));
        Ok(draft)
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn changes(&self) -> usize {
        self.changes.len()
    }

    /// Setting one field over and over is one change.
    pub(super) fn push(&mut self, edit: Edit) {
        if let (Some(Edit::Set(last, _)), Edit::Set(field @ ["grime", "age"], _)) =
            (self.changes.last(), &edit)
            && last == field
        {
            self.changes.pop();
        }
        self.changes.push(edit);
    }

    pub(super) fn undo(&mut self) {
        self.changes.pop();
    }

    fn text(&self) -> Result<Vec<u8>, Error> {
        let stored = match file::read(&self.path, limits::JSON_BYTES) {
            Err(error) if error.kind() == ErrorKind::NotFound => b"{}\n".into(),
            stored => stored.map_err(|error| Error::io("read", &self.path, error))?,
        };
        let edits = [&self.given[..], &self.changes].concat();
        Ok(edited(&stored, &edits).map_err(|problem| problem.in_file(self.path.display()))?)
    }

    /// `bake`, of the file as it would be saved.
    pub(super) fn bake(&self, bake: &Bake) -> Result<Bake, Error> {
        Ok(Bake { draft: Some((self.path.clone(), self.text()?)), ..bake.clone() })
    }

    pub(super) fn save(&mut self) -> Result<(), Error> {
        let keep =
            |error: Error| error.help("the changes are still here, so mend that and save again");
        if self.path.metadata().is_ok_and(|it| it.permissions().readonly()) {
            return Err(keep(Error::new(format!("{} is read-only", self.path.display()))));
        }
        write_file(&self.path, &self.text().map_err(keep)?).map_err(keep)?;
        (self.given, self.changes) = Default::default();
        Ok(())
    }
}
