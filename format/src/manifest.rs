//! `manifest.json`: what an output folder holds.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::error::ensure_inside;
use crate::{Error, FORMAT_VERSION};

const PART: &str = "the manifest";

/// The index of an output folder. Paths are relative to that folder and use `/`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Manifest {
    /// The [`FORMAT_VERSION`] of the folder.
    pub format_version: u32,
    /// The program and version that baked it.
    pub generator: String,
    /// The rooms, by name.
    pub rooms: BTreeMap<String, RoomEntry>,
    /// The templates that the rooms use, by id.
    pub templates: BTreeMap<String, TemplateEntry>,
    /// Every baked file but the manifest itself, by path.
    pub files: BTreeMap<String, FileEntry>,
}

/// A room in the manifest.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct RoomEntry {
    /// The path of its `.room` file.
    pub file: String,
    /// The id of its template; `None` for a bare room.
    pub template: Option<String>,
    /// The building that it is part of.
    pub building: Option<String>,
    /// How many decals it has.
    pub decals: u32,
}

/// A template in the manifest.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct TemplateEntry {
    /// Its name for people.
    pub name: String,
    /// The paths of its textures.
    pub textures: Vec<String>,
}

/// A file in the manifest.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FileEntry {
    /// The BLAKE3 hash of its bytes, in lower-case hexadecimal.
    pub hash: String,
    /// Its length in bytes.
    pub size: u64,
}

/// An empty manifest of the current version.
impl Default for Manifest {
    fn default() -> Self {
        Self {
            format_version: FORMAT_VERSION,
            generator: String::new(),
            rooms: BTreeMap::new(),
            templates: BTreeMap::new(),
            files: BTreeMap::new(),
        }
    }
}

impl Manifest {
    /// The manifest's name in an output folder.
    pub const FILE_NAME: &str = "manifest.json";

    /// Reads a manifest, and checks that none of its paths leaves the output folder.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Versioned {
            format_version: Option<u32>,
        }
        let invalid = |error| Error::invalid(PART, error);
        match serde_json::from_slice::<Versioned>(bytes).map_err(invalid)?.format_version {
            None => return Err(Error::WrongKind("grime manifest")),
            Some(FORMAT_VERSION) => {}
            Some(other) => return Err(Error::Version(other)),
        }
        let manifest: Self = serde_json::from_slice(bytes).map_err(invalid)?;
        manifest.check().map(|()| manifest)
    }

    /// Writes the manifest as indented JSON with sorted keys.
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error> {
        self.check()?;
        let mut bytes =
            serde_json::to_vec_pretty(self).map_err(|error| Error::invalid(PART, error))?;
        bytes.push(b'\n');
        Ok(bytes)
    }

    fn check(&self) -> Result<(), Error> {
        let rooms = self.rooms.values().map(|room| &room.file);
        let textures = self.templates.values().flat_map(|template| &template.textures);
        self.files
            .keys()
            .chain(rooms)
            .chain(textures)
            .try_for_each(|path| ensure_inside(path, PART))
    }
}
