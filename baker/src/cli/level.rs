//! The flags of the commands that take a level with no project.

use std::path::PathBuf;

use super::units::UnitArgs;
use crate::Bake;

/// The template of a level that is given none.
pub(super) const TEMPLATE: &str = "lived-in";

#[derive(clap::Args)]
#[command(next_help_heading = "For a level")]
pub(super) struct LevelArgs {
    /// The template, unless its room's file names one
    #[arg(long, value_name = "ID", default_value = TEMPLATE)]
    template: String,
    #[command(flatten)]
    units: UnitArgs,
}

impl LevelArgs {
    /// A bake of the level, or the room's file, at `path`.
    pub(super) fn bake(&self, path: impl Into<PathBuf>) -> Bake {
        Bake { units: self.units.into(), ..Bake::new(path).template(&self.template) }
    }
}
