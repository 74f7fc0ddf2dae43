//! A glTF file's JSON and its buffers, wherever they are stored.

use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use gltf::json::{Index, Root, buffer};
use serde_json::Value;

use super::error::LevelError;
use grime_core::limits;

/// Extensions that are read, or that change only how a level is shaded.
const HARMLESS: [&str; 4] =
    ["KHR_lights_punctual", "KHR_mesh_quantization", "KHR_texture_transform", "KHR_materials_"];
const GLB_HEADER: usize = 12;

/// Opens a file for the reader, so that the caller learns what a level depends on.
pub type Read<'a> = &'a mut dyn FnMut(&Path) -> io::Result<Vec<u8>>;

pub(crate) struct Document {
    pub root: Root,
    folder: PathBuf,
    buffers: Vec<Vec<u8>>,
}

impl Document {
    pub(crate) fn open(path: &Path, read: Read) -> Result<Self, LevelError> {
        let unreadable = |error| {
            LevelError::new("the file", format!("it cannot be read ({error})"), "check its path")
        };
        let bytes = read(path).map_err(unreadable)?;
        let (json, mut embedded) = split(&bytes)?;
        let root = parse(&json)?;
        let mut document =
            Self { root, folder: path.parent().unwrap_or(path).into(), buffers: Vec::new() };
        let mut total = 0;
        for (number, buffer) in document.root.buffers.iter().enumerate() {
            let place = format!("buffers[{number}]");
            let mut data = match &buffer.uri {
                Some(uri) => document.fetch(uri, &place, read)?,
                None => embedded
                    .take()
                    .ok_or_else(|| LevelError::damaged(&place, "it has no uri and no data"))?
                    .into_owned(),
            };
            if (data.len() as u64) < buffer.byte_length.0 {
                let problem =
                    format!("it has {} bytes and should have {}", data.len(), buffer.byte_length.0);
                return Err(LevelError::new(
                    place,
                    problem,
                    "it was cut short; copy or export it again",
                ));
            }
            total += data.len() as u64;
            if total > limits::ASSET_BYTES {
                let problem =
                    format!("the buffers hold more than {} MiB", limits::ASSET_BYTES >> 20);
                return Err(LevelError::new(place, problem, "split the level into several files"));
            }
            data.truncate(buffer.byte_length.0 as usize);
            document.buffers.push(data);
        }
        Ok(document)
    }

    /// The bytes behind a `data:` URI or a relative path.
    pub(crate) fn fetch(&self, uri: &str, place: &str, read: Read) -> Result<Vec<u8>, LevelError> {
        if let Some(data) = uri.strip_prefix("data:") {
            let lenient = GeneralPurposeConfig::new()
                .with_decode_padding_mode(DecodePaddingMode::Indifferent);
            let (_, text) = data
                .split_once(";base64,")
                .ok_or_else(|| LevelError::damaged(place, "its data is not base64"))?;
            let decoded = GeneralPurpose::new(&base64::alphabet::STANDARD, lenient).decode(text);
            return decoded.map_err(|error| {
                LevelError::damaged(place, format!("its base64 is broken ({error})"))
            });
        }
        let relative = String::from_utf8_lossy(&percent_decode(uri)).replace('\\', "/");
        if relative.starts_with('/')
            || relative.split('/').next().is_some_and(|first| first.contains(':'))
        {
            let problem =
                format!("{uri:?} is a URL or an absolute path, and grime never fetches those");
            return Err(LevelError::new(
                place,
                problem,
                "put the file beside the level and name it by a relative path, or export a .glb",
            ));
        }
        read(&self.folder.join(&relative)).map_err(|error| {
            LevelError::new(
                place,
                format!("{relative:?} cannot be read ({error})"),
                "keep it beside the level, or export a .glb",
            )
        })
    }

    /// The bytes of a buffer view, and its stride if it has one.
    pub(crate) fn view(
        &self,
        index: Index<buffer::View>,
        user: &str,
    ) -> Result<(&[u8], Option<usize>), LevelError> {
        let view = item(&self.root.buffer_views, index, "bufferViews", user)?;
        let place = format!("bufferViews[{index}]");
        item(&self.root.buffers, view.buffer, "buffers", &place)?;
        let bytes =
            tail(&self.buffers[view.buffer.value()], view.byte_offset.map_or(0, |offset| offset.0))
                .get(..usize::try_from(view.byte_length.0).unwrap_or(usize::MAX))
                .ok_or_else(|| {
                    LevelError::damaged(
                        place,
                        format!("it runs past the end of buffers[{}]", view.buffer),
                    )
                })?;
        Ok((bytes, view.byte_stride.map(|stride| stride.0)))
    }
}

/// What follows `offset`; nothing if that is past the end.
pub(crate) fn tail(bytes: &[u8], offset: u64) -> &[u8] {
    usize::try_from(offset).ok().and_then(|offset| bytes.get(offset..)).unwrap_or_default()
}

/// The item of the list called `name` that the part of the document called `user` refers to.
pub(crate) fn item<'a, T>(
    list: &'a [T],
    index: Index<T>,
    name: &str,
    user: &str,
) -> Result<&'a T, LevelError> {
    let missing = || {
        LevelError::damaged(
            user,
            format!("it refers to {name}[{index}], and there are {}", list.len()),
        )
    };
    list.get(index.value()).ok_or_else(missing)
}

type Chunks<'a> = (Cow<'a, [u8]>, Option<Cow<'a, [u8]>>);

/// The JSON and, in a GLB, the binary chunk.
fn split(bytes: &[u8]) -> Result<Chunks<'_>, LevelError> {
    if bytes.starts_with(b"version https://git-lfs") {
        return Err(LevelError::new("the file", "it is a Git LFS pointer", "run `git lfs pull`"));
    }
    if !bytes.starts_with(b"glTF") {
        return Ok((bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).into(), None));
    }
    let stated = bytes
        .get(8..)
        .and_then(<[u8]>::first_chunk)
        .map(|&length| u32::from_le_bytes(length) as usize);
    let stated = stated.unwrap_or(GLB_HEADER).max(GLB_HEADER);
    let cut_short = || {
        let problem = format!("the file has {} bytes and should have {stated}", bytes.len());
        LevelError::new("the GLB header", problem, "it was cut short; copy or export it again")
    };
    let whole = bytes.get(..stated).ok_or_else(cut_short)?;
    if stated == GLB_HEADER {
        return Err(LevelError::damaged(
            "the GLB header",
            "its length leaves no room for the JSON",
        ));
    }
    let glb = gltf::Glb::from_slice(whole)
        .map_err(|error| LevelError::damaged("the GLB container", error))?;
    Ok((glb.json, glb.bin))
}

fn parse(json: &[u8]) -> Result<Root, LevelError> {
    let root = Root::from_slice(json).or_else(|error| {
        // `gltf` insists on fields that are optional: an empty scene's `nodes`, an animation's `node`.
        let mended = serde_json::from_slice::<Value>(json).ok().and_then(|mut value| {
            value.as_object_mut()?.remove("animations");
            for scene in value.get_mut("scenes").and_then(Value::as_array_mut).into_iter().flatten()
            {
                scene.as_object_mut()?.entry("nodes").or_insert(Value::Array(Vec::new()));
            }
            Root::from_str(&value.to_string()).ok()
        });
        let fix = if error.is_eof() {
            "it was cut short; copy or export it again"
        } else {
            "export the level again as glTF 2.0"
        };
        mended.ok_or_else(|| LevelError::new("the JSON", error, fix))
    })?;
    if !root.asset.version.starts_with("2.") {
        let problem = format!("it is {:?}", root.asset.version);
        return Err(LevelError::new("asset.version", problem, "export the level as glTF 2.0"));
    }
    match root
        .extensions_required
        .iter()
        .find(|name| !HARMLESS.iter().any(|known| name.starts_with(known)))
    {
        Some(name) => Err(LevelError::new(
            "extensionsRequired",
            format!("grime cannot read {name}"),
            remedy(name),
        )),
        None => Ok(root),
    }
}

/// How to get a file without an extension.
fn remedy(extension: &str) -> &'static str {
    match extension {
        "KHR_draco_mesh_compression" | "EXT_meshopt_compression" | "KHR_meshopt_compression" => {
            "export with mesh compression off, or unpack it with `npx @gltf-transform/cli copy IN OUT`"
        }
        "EXT_mesh_gpu_instancing" => "export with GPU instances off, so that each copy is a node",
        "KHR_texture_basisu" | "EXT_texture_webp" | "EXT_texture_avif" => {
            "export with PNG or JPEG images, or with none"
        }
        _ => {
            "export with that extension off or, if the meshes do not need it, delete it from extensionsRequired"
        }
    }
}

fn percent_decode(uri: &str) -> Vec<u8> {
    let mut parts = uri.split('%');
    let mut bytes = parts.next().unwrap_or_default().as_bytes().to_vec();
    for part in parts {
        let escaped = part
            .split_at_checked(2)
            .and_then(|(hex, rest)| Some((u8::from_str_radix(hex, 16).ok()?, rest)));
        let (byte, rest) = escaped.unwrap_or((b'%', part));
        bytes.push(byte);
        bytes.extend(rest.bytes());
    }
    bytes
}
