//! `grime export`.

use std::path::PathBuf;

use super::rooms::open_room;
use super::{Console, Outcome};
use crate::output::export::export;
use crate::output::write_file;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The name of a baked room
    room: String,
    /// The output folder of a bake
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    /// The file to write
    #[arg(long, value_name = "FILE.glb", value_parser = glb_path)]
    output: PathBuf,
    /// Leave out the floors, walls, ceilings and columns
    #[arg(long)]
    decals_only: bool,
}

/// Importers go by the extension, and would take `.gltf` for JSON.
fn glb_path(path: &str) -> Result<PathBuf, &'static str> {
    let is_glb = path.to_ascii_lowercase().ends_with(".glb");
    if is_glb {
        Ok(path.into())
    } else {
        Err("an export is binary glTF, so its name must end in .glb")
    }
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let room = open_room(&args.out, &args.room)?;
    write_file(&args.output, &export(&room, &args.out, args.decals_only)?)?;
    console.say(format!("Exported {} to {}", args.room, args.output.display()));
    Ok(())
}
