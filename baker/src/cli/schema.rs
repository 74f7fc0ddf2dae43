//! `grime schema`.

use super::{Console, Outcome};
use grime_input::json;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The kind of file
    #[arg(ignore_case = true)]
    kind: Kind,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    Template,
    Room,
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    console.print(match args.kind {
        Kind::Template => json::TEMPLATE.published(),
        Kind::Room => json::ROOM.published(),
    })
}
