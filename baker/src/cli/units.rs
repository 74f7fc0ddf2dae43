//! The flags that say what a level's numbers stand for.

use grime_level::{Scale, Units, Up};

#[derive(clap::Args, Clone, Copy)]
pub(super) struct UnitArgs {
    /// Metres in one unit of a level, such as 0.01 for centimetres; or auto to guess [default: 1]
    #[arg(long, value_name = "N|auto", allow_negative_numbers = true)]
    scale: Option<Scale>,
    /// The axis of a level that points up [default: y]
    #[arg(long, value_name = "y|z")]
    up: Option<Up>,
}

impl From<UnitArgs> for Units {
    fn from(UnitArgs { scale, up }: UnitArgs) -> Self {
        Self { scale, up }
    }
}
