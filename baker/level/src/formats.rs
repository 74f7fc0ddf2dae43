//! Tells a level's format, and how to get one that grime reads out of any other.

use std::path::Path;

use super::error::LevelError;

pub(crate) enum Format {
    Gltf,
    Obj,
}

/// A format that grime does not read.
struct Foreign {
    name: &'static str,
    extensions: &'static [&'static str],
    /// How its files may start.
    magic: &'static [&'static [u8]],
    advice: &'static str,
}

const THROUGH_BLENDER: &str =
    "import it into Blender, and choose File > Export > glTF 2.0 to make a .glb";
const FROM_ITS_EDITOR: &str = "export it as glTF or OBJ from the program that made it";

const FOREIGN: [Foreign; 10] = [
    Foreign {
        name: "an FBX file",
        extensions: &["fbx"],
        magic: &[b"Kaydara FBX", b"; FBX"],
        advice: THROUGH_BLENDER,
    },
    Foreign {
        name: "a Blender file",
        extensions: &["blend", "blend1"],
        magic: &[b"BLENDER"],
        advice: "in Blender, choose File > Export > glTF 2.0 to make a .glb, \
                 with Custom Properties and Punctual Lights ticked",
    },
    Foreign {
        name: "a USD file",
        extensions: &["usd", "usda", "usdc", "usdz"],
        magic: &[b"PXR-USDC", b"#usda"],
        advice: THROUGH_BLENDER,
    },
    Foreign {
        name: "a mesh in another format",
        extensions: &["abc", "ply", "stl"],
        magic: &[b"ply\n", b"ply\r", b"solid "],
        advice: THROUGH_BLENDER,
    },
    Foreign {
        name: "a modelling program's file",
        extensions: &[
            "3dm", "3ds", "c4d", "dae", "dwg", "dxf", "ifc", "ma", "max", "mb", "rvt", "skp",
            "step", "stp", "vox",
        ],
        magic: &[],
        advice: FROM_ITS_EDITOR,
    },
    Foreign {
        name: "a Godot scene",
        extensions: &["tscn", "scn", "escn"],
        magic: &[b"[gd_scene"],
        advice: "in Godot, choose Scene > Export As > glTF 2.0 Scene",
    },
    Foreign {
        name: "a Unity asset",
        extensions: &["unity", "prefab", "unitypackage"],
        magic: &[],
        advice: "export the scene as a .glb with Unity's glTFast package",
    },
    Foreign {
        name: "an Unreal asset",
        extensions: &["umap", "uasset"],
        magic: &[],
        advice: "in Unreal, choose File > Export All, and the type .glb",
    },
    Foreign {
        name: "a map of brushes",
        extensions: &["map", "vmf", "bsp"],
        magic: &[],
        advice: "export it as OBJ, as TrenchBroom does with File > Export, and give --scale",
    },
    Foreign {
        name: "an archive",
        extensions: &["zip", "gz", "7z", "rar"],
        magic: &[b"PK\x03\x04", b"\x1f\x8b"],
        advice: "unpack it, and give the level that is inside",
    },
];

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn by_extension(path: &Path) -> Option<&'static Foreign> {
    let extension = extension(path);
    FOREIGN.iter().find(|format| format.extensions.contains(&&*extension))
}

/// If `path` is named like a level in a format that grime does not read: what it is, as in "an
/// FBX file", and how to export it.
pub fn export_advice(path: &Path) -> Option<(&'static str, &'static str)> {
    by_extension(path).map(|format| (format.name, format.advice))
}

pub(crate) fn identify(path: &Path, bytes: &[u8]) -> Result<Format, LevelError> {
    let refuse = |problem: &str, fix| Err(LevelError::new("the file", problem, fix));
    if bytes.starts_with(b"glTF") {
        return Ok(Format::Gltf);
    }
    if bytes.starts_with(b"version https://git-lfs") {
        return refuse("it is a Git LFS pointer", "run `git lfs pull`");
    }
    let starts = |format: &&Foreign| format.magic.iter().any(|magic| bytes.starts_with(magic));
    if let Some(Foreign { name, advice, .. }) = by_extension(path).or(FOREIGN.iter().find(starts)) {
        return refuse(&format!("it is {name}, and grime reads glTF, GLB and OBJ"), advice);
    }
    // Both text formats start with ASCII, so where there is no byte-order mark the zeros tell.
    let encoding = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => "UTF-32",
        [1..0x80, 0, 0, 0, 1..0x80, ..] | [0, 0, 0, 1..0x80, 0, ..] => "UTF-32",
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => "UTF-16",
        [1..0x80, 0, 1..0x80, 0, ..] | [0, 1..0x80, 0, 1..0x80, ..] => "UTF-16",
        _ if extension(path) == "obj" => return Ok(Format::Obj),
        _ => return Ok(Format::Gltf),
    };
    refuse(&format!("its text encoding is {encoding}"), "save it as UTF-8")
}

/// UTF-8 text without the mark that some editors put before it.
pub(crate) fn without_byte_order_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
}
