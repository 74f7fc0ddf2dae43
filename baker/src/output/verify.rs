//! Checks an output folder without its inputs: hashes, structure, seams, gutters and containment.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::Path;

use grime_format::{Atlas, Manifest, Room, RoomEntry, Texture};
use rayon::prelude::*;

use super::{Folder, describe, texture_files};
use crate::Error;
use grime_input::diagnostic::Diagnostic;
use grime_input::file::extension;
use grime_texture::check;

/// Decals astray that are listed for one room.
const MOST_STRAYS: usize = 5;
const BAKE_AGAIN: &str = "run `grime bake` again";

/// A path in the folder, and what is wrong with it.
type Finding = (String, String);

/// What the rooms use a texture as.
#[derive(Debug, Clone, PartialEq)]
enum Role {
    Sheet(Atlas),
    Tiling,
}

/// Gives the manifest of a sound folder, or else all that is wrong with it.
pub(crate) fn verify(root: &Path) -> Result<Manifest, Error> {
    let folder = Folder::to_read(root);
    let manifest = read_manifest(&folder)?;
    let (mut findings, mut roles) = (unlisted(&manifest), BTreeMap::<String, Vec<Role>>::new());
    let rooms: Vec<_> =
        manifest.rooms.par_iter().map(|room| check_room(&folder, &manifest, room)).collect();
    for (found, used) in rooms {
        findings.extend(found);
        for (path, role) in used {
            let known = roles.entry(path).or_default();
            if !known.contains(&role) {
                known.push(role);
            }
        }
    }
    let rooms: BTreeSet<_> = manifest.rooms.values().map(|room| &room.file).collect();
    let others =
        manifest.files.par_iter().map(|(path, _)| path).filter(|path| !rooms.contains(path));
    findings.par_extend(others.filter_map(|path| {
        let roles = roles.get(path).map_or(&[][..], Vec::as_slice);
        let checked = read_listed(&folder, &manifest, path)
            .and_then(|bytes| check_texture(path, &bytes, roles));
        checked.err().map(|problem| (path.clone(), problem))
    }));
    let diagnostic =
        |(path, problem)| Diagnostic::error(problem).in_file(root.join(path).display());
    Error::unless_clean(findings.into_iter().map(diagnostic).collect())
        .map_err(|error| error.help(BAKE_AGAIN))?;
    Ok(manifest)
}

/// The manifest, or why there is none.
pub(crate) fn read_manifest(folder: &Folder) -> Result<Manifest, Error> {
    let path = folder.root.join(Manifest::FILE_NAME);
    if folder.is_interrupted() && folder.manifest.is_none() {
        let message =
            format!("a bake into {} was stopped before it finished", folder.root.display());
        return Err(Error::new(message).help(BAKE_AGAIN));
    }
    let unreadable = |error| {
        Error::io("read", &path, error)
            .help("run `grime bake`, or name the folder that it baked into")
    };
    let bytes = folder.read(Manifest::FILE_NAME).map_err(unreadable)?;
    Manifest::from_bytes(&bytes)
        .map_err(|error| Diagnostic::error(error).in_file(path.display()).into())
}

/// Files that the manifest gives to a room or a template, and has no hash for; and the reverse.
fn unlisted(manifest: &Manifest) -> Vec<Finding> {
    let rooms = manifest.rooms.values().map(|room| &room.file);
    let named = rooms.chain(manifest.templates.values().flat_map(|template| &template.textures));
    let unhashed = named
        .filter(|path| !manifest.files.contains_key(*path))
        .map(|path| format!("it has no hash for {path}"));
    let names = manifest.files.keys().filter_map(|path| super::room_name(path));
    let nameless = names
        .filter(|name| !manifest.rooms.contains_key(*name))
        .map(|name| format!("it lacks the room `{name}`"));
    unhashed.chain(nameless).map(|problem| (Manifest::FILE_NAME.into(), problem)).collect()
}

/// The bytes of a file, if they are those that the manifest describes.
fn read_listed(folder: &Folder, manifest: &Manifest, path: &str) -> Result<Vec<u8>, String> {
    let bytes = folder.read(path).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => "it is missing".into(),
        _ => format!("it cannot be read: {error}"),
    })?;
    match manifest.files.get(path) {
        Some(entry) if entry.size != bytes.len() as u64 => {
            Err(format!("its size is {} bytes, and the manifest says {}", bytes.len(), entry.size))
        }
        Some(entry) if *entry != describe(&bytes) => {
            Err("its hash differs from the manifest's".into())
        }
        _ => Ok(bytes),
    }
}

/// What is wrong with a room, and what it uses each texture as.
fn check_room(
    folder: &Folder,
    manifest: &Manifest,
    (name, entry): (&String, &RoomEntry),
) -> (Vec<Finding>, Vec<(String, Role)>) {
    let read = read_listed(folder, manifest, &entry.file);
    let room =
        match read.and_then(|bytes| Room::from_bytes(&bytes).map_err(|error| error.to_string())) {
            Ok(room) => room,
            Err(problem) => return (vec![(entry.file.clone(), problem)], Vec::new()),
        };
    let mut problems =
        if room.info.stripped { Vec::new() } else { grime_place::off_surface(&room) };
    problems.truncate(MOST_STRAYS);
    let info = &room.info;
    let listed = (name, &entry.template, &entry.building, entry.decals as usize);
    if listed != (&info.name, &info.template, &info.building, room.decals.len()) {
        problems.push(
            "its name, template, building or count of decals differs from the manifest's".into(),
        );
    }
    let mut roles = Vec::new();
    for texture in super::room_textures(&room) {
        let sheet = info.layers.atlas.as_ref().filter(|atlas| {
            [Some(&atlas.color), atlas.normal.as_ref(), atlas.roughness.as_ref()]
                .contains(&Some(&texture))
        });
        for path in texture_files(&texture, info.stripped) {
            if !manifest.files.contains_key(&path) {
                problems.push(format!("it uses {path}, which the manifest lacks"));
            }
            roles.push((path, sheet.cloned().map_or(Role::Tiling, Role::Sheet)));
        }
    }
    (problems.into_iter().map(|problem| (entry.file.clone(), problem)).collect(), roles)
}

fn check_texture(path: &str, bytes: &[u8], roles: &[Role]) -> Result<(), String> {
    match &*extension(path) {
        "png" => roles.iter().try_for_each(|role| match role {
            Role::Sheet(atlas) => check::gutters(bytes, atlas),
            Role::Tiling => check::seams(bytes),
        }),
        "ktx2" => {
            let layers = Texture::from_bytes(bytes).map_err(|error| error.to_string())?.layers();
            let wanted = |role: &Role| {
                if let Role::Sheet(atlas) = role { atlas.grid_size.pow(2) } else { 1 }
            };
            let other = roles.iter().map(wanted).find(|&wanted| wanted != layers);
            other.map_or(Ok(()), |wanted| {
                Err(format!("it has {layers} layers, and its rooms expect {wanted}"))
            })
        }
        _ => Ok(()),
    }
}
