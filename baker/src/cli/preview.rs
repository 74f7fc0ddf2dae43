//! `grime preview`.

use std::path::PathBuf;

use grime_texture::picture::encode_png;
use grime_viewer::PreviewOptions;
use serde_json::json;

use super::level::LevelArgs;
use super::view::{Look, baked, explain};
use super::{Console, Outcome};
use crate::output::write_file;
use grime_input::diagnostic::Diagnostic;

#[derive(clap::Args)]
pub(super) struct Args {
    /// A baked room's name, or the path of a level or a room's file
    room: String,
    /// The baked folder
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    /// The PNG file to write
    #[arg(long, value_name = "FILE.png", value_parser = png_path)]
    output: PathBuf,
    /// overview, eye-level, top, floor-detail, wall-decals, or one of the room's own
    #[arg(long, value_name = "NAME", default_value = "overview")]
    camera: String,
    /// In pixels
    #[arg(long, value_name = "WxH", default_value = "1280x720", value_parser = size)]
    size: [u32; 2],
    /// Fail if an effect changes a storey's alpha, or adds colour where that is zero
    #[arg(long)]
    check_alpha: bool,
    /// Print the adapter, decal counts and texture memory as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    level: LevelArgs,
    #[command(flatten)]
    look: Look,
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let Args { room, out, output, size: [width, height], .. } = &args;
    let (out, room) = baked(room, out, (&args.level, args.look.age), console)?;
    let mut options = PreviewOptions::default();
    (options.camera, options.size) = (args.camera.clone(), args.size);
    (options.check_alpha, options.settings) = (args.check_alpha, args.look.settings());
    let picture = grime_viewer::preview(&out, &room, &options).map_err(explain)?;

    let opaque = |&[red, green, blue]: &[u8; 3]| [red, green, blue, u8::MAX];
    let texels: Vec<_> = picture.pixels.as_chunks().0.iter().map(opaque).collect();
    write_file(output, &encode_png(args.size, &texels))?;

    let warnings: Vec<_> = picture.warnings.iter().map(Diagnostic::warning).collect();
    console.show(&warnings);
    console.say(format!(
        "wrote {} ({width}x{height}, drawn on {})",
        output.display(),
        picture.adapter
    ));
    if !args.json {
        return Ok(());
    }
    let report = json!({
        "adapter": picture.adapter,
        "decalDrawCalls": picture.decal_draw_calls,
        "decals": picture.decals,
        "textureBytes": picture.texture_bytes,
        "storeys": picture.storeys,
    });
    console.json_result(report, &warnings)
}

fn png_path(text: &str) -> Result<PathBuf, &'static str> {
    let path = PathBuf::from(text);
    let other_kind =
        path.extension().is_some_and(|extension| !extension.eq_ignore_ascii_case("png"));
    if other_kind { Err("a preview is a PNG file; end its name in .png") } else { Ok(path) }
}

fn size(text: &str) -> Result<[u32; 2], String> {
    const LARGEST: u32 = PreviewOptions::LARGEST_SIDE;
    let side = |side: &str| side.parse().ok().filter(|side| (1..=LARGEST).contains(side));
    let sides =
        text.split_once(['x', 'X']).and_then(|(width, height)| Some([side(width)?, side(height)?]));
    sides.ok_or_else(|| format!("give a width and a height from 1 to {LARGEST}, such as 1280x720"))
}
