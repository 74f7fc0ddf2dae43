//! `grime init`.

use std::fs;
use std::path::PathBuf;

use super::{Console, Outcome};
use crate::Error;
use crate::output::write_file;
use grime_input::json;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The project's folder. A file that is there already is never overwritten
    #[arg(default_value = ".")]
    dir: PathBuf,
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let files = [
        ("rooms/hall.json", include_str!("starter/room.json").into()),
        ("templates/my-keep.json", include_str!("starter/template.json").into()),
        ("templates/room.schema.json", json::ROOM.published()),
        ("templates/template.schema.json", json::TEMPLATE.published()),
        (".gitignore", "/out\n".into()),
    ];
    fs::create_dir_all(&args.dir).map_err(|error| Error::io("create", &args.dir, error))?;
    for (name, text) in files {
        let path = args.dir.join(name);
        if fs::symlink_metadata(&path).is_ok() {
            console.say(format!("  kept    {}", path.display()));
        } else {
            write_file(&path, text.as_bytes())?;
            console.say(format!("  created {}", path.display()));
        }
    }
    let preview = if cfg!(feature = "viewer") {
        ", then `grime preview hall --out out --output hall.png`"
    } else {
        ""
    };
    console.say(format!("In that folder, run `grime bake`{preview}"));
    Ok(())
}
