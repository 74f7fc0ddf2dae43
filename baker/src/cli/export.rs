//! `grime export`, and the flags that it shares with `grime dress`.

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
    /// Leave out the floors, walls, ceilings and columns, and their coat
    #[arg(long)]
    decals_only: bool,
    /// What your engine mixes when it blends
    #[arg(long, value_enum, default_value_t)]
    blending: Blending,
}

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub(super) enum Blending {
    /// Linear light, as glTF specifies and most engines do
    #[default]
    Linear,
    /// The values that are displayed, as stock three.js and Godot's Compatibility renderer do
    Srgb,
}

impl From<Blending> for grime_export::Blending {
    fn from(blending: Blending) -> Self {
        if blending == Blending::Srgb { Self::Srgb } else { Self::Linear }
    }
}

/// Importers go by the extension, and would take `.gltf` for JSON.
pub(super) fn glb_path(path: &str) -> Result<PathBuf, &'static str> {
    let is_glb = path.to_ascii_lowercase().ends_with(".glb");
    if is_glb {
        Ok(path.into())
    } else {
        Err("the output is binary glTF, so its name must end in .glb")
    }
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let room = open_room(&args.out, &args.room)?;
    write_file(&args.output, &export(&room, &args.out, args.decals_only, args.blending.into())?)?;
    console.say(format!("Exported {} to {}", args.room, args.output.display()));
    Ok(())
}
