//! A glTF file's JSON and its buffers, wherever they are stored, just as they were written.

use std::borrow::Cow;
use std::ops::Range;
use std::path::{Path, PathBuf};

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use grime_core::limits;

use super::json::{Root, View, as_index, item};
use super::meshopt;
use crate::error::LevelError;
use crate::files::{self, Read};
use crate::formats::{self, Format};

const GLB_HEADER: usize = 12;
const CHUNK_HEADER: usize = 8;

/// A glTF or GLB file, with nothing unpacked or left out.
pub struct Container {
    /// UTF-8, without a byte-order mark.
    pub json: Vec<u8>,
    /// In the file's order. One that only stands in for meshopt-compressed data is empty.
    pub buffers: Vec<Vec<u8>>,
    /// A GLB's chunks other than its JSON and its buffer, with their headers.
    pub other_chunks: Vec<u8>,
    pub(super) root: Root,
    folder: PathBuf,
}

impl Container {
    /// Reads the file at `path` and its buffers. `None` if it is a level of another format.
    pub fn open(path: &Path, read: Read) -> Result<Option<Self>, LevelError> {
        let bytes = files::read_level(path, read)?;
        match formats::identify(path, &bytes)? {
            Format::Gltf => Self::new(path, bytes, read).map(Some),
            Format::Obj => Ok(None),
        }
    }

    pub(crate) fn new(path: &Path, bytes: Vec<u8>, read: Read) -> Result<Self, LevelError> {
        let mut other_chunks = Vec::new();
        let (json, mut embedded) = split(bytes, &mut other_chunks)?;
        let (root, folder) = (Root::parse(&json)?, path.parent().unwrap_or(path));
        let (mut buffers, mut total) = (Vec::new(), 0);
        let is_packed = root.buffer_views.iter().any(|it| meshopt::find(&it.extensions).is_some());
        for (number, buffer) in root.buffers.iter().enumerate() {
            let place = format!("buffers[{number}]");
            let is_fallback =
                meshopt::find(&buffer.extensions).is_some_and(|it| it["fallback"] == true);
            let data = match &buffer.uri {
                _ if is_fallback => None,
                Some(uri) => Some(fetch(folder, uri, &place, read)?),
                None => embedded.take(),
            };
            let Some(mut data) = data else {
                if !is_packed && !is_fallback {
                    return Err(LevelError::damaged(place, "it has no uri and no data"));
                }
                buffers.push(Vec::new());
                continue;
            };
            if data.len() < buffer.byte_length {
                let problem =
                    format!("it has {} bytes and should have {}", data.len(), buffer.byte_length);
                return Err(LevelError::cut_short(place, problem));
            }
            total += data.len() as u64;
            if total > limits::ASSET_BYTES {
                let problem =
                    format!("the buffers hold more than {} MiB", limits::ASSET_BYTES >> 20);
                return Err(LevelError::too_large(place, problem));
            }
            data.truncate(buffer.byte_length);
            buffers.push(data);
        }
        Ok(Self { json, buffers, other_chunks, root, folder: folder.into() })
    }

    /// The file of one of its images, in whatever format that is.
    pub fn image(&self, index: usize, read: Read) -> Result<Cow<'_, [u8]>, LevelError> {
        let image = item(&self.root.images, index, "images", "a texture")?;
        let place = format!("images[{index}]");
        match (image["uri"].as_str(), as_index(&image["bufferView"])) {
            (Some(uri), _) => fetch(&self.folder, uri, &place, read).map(Cow::from),
            (None, Some(index)) => {
                let view = item(&self.root.buffer_views, index, "bufferViews", &place)?;
                self.bytes(view, &format!("bufferViews[{index}]")).map(Cow::from)
            }
            (None, None) => Err(LevelError::damaged(place, "it has no data")),
        }
    }

    /// The run of a buffer that the view called `place` names.
    pub(super) fn bytes(&self, view: &View, place: &str) -> Result<&[u8], LevelError> {
        let buffer = item(&self.buffers, view.buffer, "buffers", place)?;
        buffer.get(view.byte_offset..).and_then(|rest| rest.get(..view.byte_length)).ok_or_else(
            || {
                LevelError::damaged(
                    place,
                    format!("it runs past the end of buffers[{}]", view.buffer),
                )
            },
        )
    }
}

/// The JSON and, in a GLB, the binary chunk.
fn split(
    mut bytes: Vec<u8>,
    others: &mut Vec<u8>,
) -> Result<(Vec<u8>, Option<Vec<u8>>), LevelError> {
    if !bytes.starts_with(b"glTF") {
        bytes.drain(..bytes.len() - formats::without_byte_order_mark(&bytes).len());
        return Ok((bytes, None));
    }
    let [json, binary] = chunks(&bytes, others)?;
    let json = json.ok_or_else(|| LevelError::damaged("the GLB container", "it has no JSON"))?;
    let json = formats::without_byte_order_mark(&bytes[json]).to_vec();
    let binary = binary.map(|run| {
        bytes.truncate(run.end);
        bytes.drain(..run.start);
        bytes
    });
    Ok((json, binary))
}

/// Where a GLB's first JSON chunk and first binary chunk are. The rest go to `others`.
fn chunks(glb: &[u8], others: &mut Vec<u8>) -> Result<[Option<Range<usize>>; 2], LevelError> {
    let word = |at: usize| {
        let bytes = glb.get(at..).and_then(<[u8]>::first_chunk);
        bytes.map(|&bytes| u32::from_le_bytes(bytes) as usize)
    };
    let length = word(8).unwrap_or(0).max(GLB_HEADER);
    if glb.len() < length {
        let problem = format!("the file has {} bytes and should have {length}", glb.len());
        return Err(LevelError::cut_short("the GLB header", problem));
    }
    if let Some(version) = word(4).filter(|&version| version != 2) {
        let problem = format!("its version is {version}");
        return Err(LevelError::new("the GLB header", problem, "export the level as glTF 2.0"));
    }
    let (mut found, mut at) = ([None, None], GLB_HEADER);
    while at + CHUNK_HEADER <= length {
        let start = at + CHUNK_HEADER;
        let end = start.saturating_add(word(at).unwrap_or(0));
        if end > length && !found.contains(&None) {
            break;
        } else if end > length {
            let problem = format!("the chunk at byte {at} runs past the end");
            return Err(LevelError::damaged("the GLB container", problem));
        }
        if let Some(kind) = [b"JSON", b"BIN\0"].iter().position(|it| it[..] == glb[at + 4..start]) {
            found[kind].get_or_insert(start..end);
        } else {
            others.extend_from_slice(&glb[at..end]);
        }
        at = end;
    }
    Ok(found)
}

/// The bytes behind a `data:` URI or a relative path.
fn fetch(folder: &Path, uri: &str, place: &str, read: Read) -> Result<Vec<u8>, LevelError> {
    let Some(data) = uri.strip_prefix("data:") else {
        return files::read_beside(folder, &percent_decode(uri), place, read);
    };
    let (_, text) = data
        .split_once(";base64,")
        .ok_or_else(|| LevelError::damaged(place, "its data is not base64"))?;
    let lenient =
        GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent);
    GeneralPurpose::new(&base64::alphabet::STANDARD, lenient)
        .decode(text)
        .map_err(|error| LevelError::damaged(place, format!("its base64 is broken ({error})")))
}

pub(super) fn percent_decode(uri: &str) -> String {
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
    String::from_utf8_lossy(&bytes).into_owned()
}
