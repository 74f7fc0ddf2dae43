//! `grime verify`.

use std::path::PathBuf;

use serde_json::json;

use super::{Console, Outcome};
use crate::output::verify::verify;
use grime_input::wording::counted;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The output folder of a bake
    #[arg(default_value = "out")]
    out: PathBuf,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let manifest = verify(&args.out)?;
    let (files, rooms) =
        (counted(manifest.files.len(), "file"), counted(manifest.rooms.len(), "room"));
    console.say(format!("{} is sound: {files}, {rooms}", args.out.display()));
    if args.json { console.json_result(json!({}), &[]) } else { Ok(()) }
}
