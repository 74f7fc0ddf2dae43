//! Takes a level's file as it is, and draws what lies beside it into one buffer.

use grime_level::{Container, Read};
use serde_json::{Value, json};

use super::document::{Document, LISTS};
use super::record;
use crate::error::Error;

/// The extensions of a buffer view that name a buffer and an offset of their own.
const MESHOPT: [&str; 2] = ["EXT_meshopt_compression", "KHR_meshopt_compression"];

/// The level, without what an earlier overlay added to it.
pub(crate) fn open(
    container: &Container,
    read: Read,
    warnings: &mut Vec<String>,
) -> Result<Document, Error> {
    let unreadable = |error| Error::Level(format!("its JSON cannot be edited: {error}"));
    let fields = serde_json::from_slice(&container.json).map_err(unreadable)?;
    let mut document =
        Document { fields, chunks: container.other_chunks.clone(), ..Document::default() };
    for name in LISTS {
        if let Some(list) = document.fields.remove(name) {
            let items: Option<_> = serde_json::from_str(list.get()).map_err(unreadable)?;
            document.lists.insert(name, items.unwrap_or_default());
        }
    }
    merge_buffers(&mut document, &container.buffers)?;
    record::undress(&mut document)?;
    for index in 0..document.len("images") {
        let image = document.get("images", index).unwrap_or_default();
        if image["uri"].is_string()
            && let Err(problem) = embed(&mut document, container, index, read)
        {
            warnings.push(format!("an image is not in the output, and keeps its path: {problem}"));
        }
    }
    Ok(document)
}

/// A GLB holds one buffer. Those that only stand in for compressed data stay, after it.
fn merge_buffers(document: &mut Document, data: &[Vec<u8>]) -> Result<(), Error> {
    let items = document.lists.remove("buffers").unwrap_or_default();
    let first = data.iter().position(|bytes| !bytes.is_empty());
    let mut kept: Vec<_> = first.and_then(|first| items.get(first)).cloned().into_iter().collect();
    let mut places = Vec::new();
    for (item, bytes) in items.into_iter().zip(data) {
        places.push(if bytes.is_empty() { [kept.len(), 0] } else { [0, document.store(bytes)] });
        kept.extend(bytes.is_empty().then_some(item));
    }
    document.lists.insert("buffers", kept);
    for index in 0..document.len("buffers") {
        document.edit("buffers", index, |buffer| remove(buffer, "uri"))?;
    }
    if places.iter().enumerate().all(|(index, place)| *place == [index, 0]) {
        return Ok(());
    }
    let relocate = |view: &mut Value| {
        let place = view["buffer"].as_u64().and_then(|index| places.get(index as usize));
        if let Some(&[buffer, offset]) = place {
            view["buffer"] = json!(buffer);
            if offset > 0 {
                let own = view["byteOffset"].as_u64().unwrap_or(0);
                view["byteOffset"] = json!(own.saturating_add(offset as u64));
            }
        }
    };
    (0..document.len("bufferViews")).try_for_each(|index| {
        document.edit("bufferViews", index, |view| {
            relocate(view);
            for name in MESHOPT {
                view.pointer_mut(&format!("/extensions/{name}")).map(relocate);
            }
        })
    })
}

fn remove(object: &mut Value, field: &str) {
    object.as_object_mut().map(|fields| fields.remove(field));
}

fn embed(
    document: &mut Document,
    container: &Container,
    index: usize,
    read: Read,
) -> Result<(), String> {
    const SIGNATURES: [(usize, &[u8], &str); 6] = [
        (0, b"\x89PNG", "image/png"),
        (0, b"\xff\xd8", "image/jpeg"),
        (8, b"WEBP", "image/webp"),
        (1, b"KTX 20", "image/ktx2"),
        (4, b"ftypavif", "image/avif"),
        (0, b"DDS ", "image/vnd-ms.dds"),
    ];
    let mut file = container.image(index, read).map_err(|error| error.to_string())?;
    let mime = |file: &[u8]| {
        let fits =
            |at: usize, signature| file.get(at..).is_some_and(|it| it.starts_with(signature));
        SIGNATURES.into_iter().find(|&(at, signature, _)| fits(at, signature)).map(|it| it.2)
    };
    // An embedded image must have a type, and glTF has none for a TGA or a BMP.
    if mime(&file).is_none() {
        let converted = grime_texture::picture::portable(&file);
        file =
            converted.map_err(|problem| format!("images[{index}]: {problem}"))?.into_owned().into();
    }
    let view = document.view(&file, None);
    let edited = document.edit("images", index, |image| {
        remove(image, "uri");
        (image["bufferView"], image["mimeType"]) = (json!(view), json!(mime(&file)));
    });
    edited.map_err(|_| format!("images[{index}] is not an object"))
}
