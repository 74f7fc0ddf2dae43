//! `grime inspect`.

mod level;
mod room;

use std::io::Cursor;
use std::path::PathBuf;

use grime_format::{Manifest, Texture};
use serde_json::{Value, json};

use self::room::RoomFile;
use super::level::LevelArgs;
use super::{Console, Outcome};
use crate::Error;
use crate::bake::OpenLevel;
use grime_core::limits;
use grime_input::diagnostic::{Diagnostic, printable};
use grime_input::wording::{bytes as size, count, counted};
use grime_input::{file, json, project};

#[derive(clap::Args)]
pub(super) struct Args {
    /// A level or its room's file; a .room, .ktx2 or .png file; a manifest, or the folder that holds one
    file: PathBuf,
    /// Print the description as JSON, with every decal of a room or part of a level
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    level: LevelArgs,
}

/// A file in words, and as JSON.
struct Description {
    text: String,
    json: Value,
}

type Described = Result<Description, Box<dyn std::error::Error>>;

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let path = if args.file.is_dir() { args.file.join(Manifest::FILE_NAME) } else { args.file };
    if project::is_level(&path) || grime_level::export_advice(&path).is_some() {
        return inspect_level(&OpenLevel::with_level(&args.level.bake(path))?, args.json, console);
    }
    let bytes =
        file::read(&path, limits::BAKED_BYTES).map_err(|error| Error::io("read", &path, error))?;
    let refuse = |error: Box<dyn std::error::Error>| {
        Error::from(Diagnostic::error(error).in_file(path.display()))
    };
    let described = match &bytes[..] {
        [b'G', b'R', b'I', b'M', ..] => {
            let file = RoomFile::read(&bytes).map_err(|error| refuse(error.into()))?;
            return if args.json {
                console.json_result(file.json(), &[])
            } else {
                console.print(printable(&file.text()))
            };
        }
        [0xab, b'K', b'T', b'X', ..] => texture(&bytes),
        [0x89, b'P', b'N', b'G', ..] => png(&bytes),
        _ if json::looks_like_room(&bytes) => {
            return inspect_level(
                &OpenLevel::with_level(&args.level.bake(&path))?,
                args.json,
                console,
            );
        }
        [b'{', ..] => manifest(&bytes),
        _ => Err("this is not a level, a .room file, a KTX2 or PNG texture, or a manifest".into()),
    };
    let Description { text, json } = described.map_err(refuse)?;
    if args.json { console.json_result(json, &[]) } else { console.print(printable(&text)) }
}

fn inspect_level(open: &OpenLevel, json: bool, console: &Console) -> Outcome {
    let (survey, triggers, warnings) = level::survey(open);
    let description = level::Description::new(open, &survey, triggers);
    console.show(&warnings);
    if json {
        console.json_result(description, &warnings)
    } else {
        console.print(printable(&description.text()))
    }
}

fn texture(bytes: &[u8]) -> Described {
    let texture = Texture::from_bytes(bytes)?;
    let ([width, height], layers, levels) = (texture.size(0), texture.layers(), texture.levels());
    let format = format!("{:?}", texture.format()).to_uppercase().replace("SRGB", " sRGB");
    let parts = [
        counted(layers as usize, "layer"),
        counted(levels as usize, "mip level"),
        size(bytes.len() as u64),
    ];
    Ok(Description {
        text: format!("KTX2 texture: {width}×{height}, {format}, {}\n", parts.join(", ")),
        json: json!({
            "kind": "texture", "format": format, "width": width, "height": height,
            "layers": layers, "levels": levels, "bytes": bytes.len(),
        }),
    })
}

fn png(bytes: &[u8]) -> Described {
    let reader = png::Decoder::new(Cursor::new(bytes)).read_info()?;
    let png::Info { width, height, color_type, bit_depth, .. } = *reader.info();
    let channels = match color_type {
        png::ColorType::Grayscale => "L",
        png::ColorType::GrayscaleAlpha => "LA",
        png::ColorType::Rgb => "RGB",
        png::ColorType::Rgba => "RGBA",
        png::ColorType::Indexed => "P",
    };
    let format = format!("{channels}{}", bit_depth as u8);
    Ok(Description {
        text: format!("PNG texture: {width}×{height}, {format}, {}\n", size(bytes.len() as u64)),
        json: json!({
            "kind": "texture", "format": format, "width": width, "height": height,
            "layers": 1, "levels": 1, "bytes": bytes.len(),
        }),
    })
}

fn manifest(bytes: &[u8]) -> Described {
    let manifest = Manifest::from_bytes(bytes)?;
    let total =
        size(manifest.files.values().fold(0, |total, file| file.size.saturating_add(total)));
    let (generator, version, files) =
        (&manifest.generator, manifest.format_version, counted(manifest.files.len(), "file"));
    let mut text = format!("Manifest by {generator}, format {version}: {files}, {total}\n");
    for (name, room) in &manifest.rooms {
        let template = room.template.as_deref().unwrap_or("bare");
        text += &format!("  room      {name}: {template}, {} decals\n", count(room.decals.into()));
    }
    for (id, template) in &manifest.templates {
        text += &format!(
            "  template  {id}: {}, {}\n",
            template.name,
            counted(template.textures.len(), "file")
        );
    }
    let mut json = json!(manifest);
    json["kind"] = "manifest".into();
    Ok(Description { text, json })
}
