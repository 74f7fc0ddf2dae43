//! A whole `.room` file: which section holds what.

use bytemuck::cast_slice;

use crate::container::{self, Container, Tag};
use crate::{Decal, Decals, Error, RoomInfo, SectionInfo, Shell, Stage, Strokes, WearMap, Weather};

const INFO: Tag = *b"INFO";
const DECAL_INSTANCES: Tag = *b"DINS";
const DECAL_VERTICES: Tag = *b"DVTX";
const DECAL_INDICES: Tag = *b"DIDX";
const MESH_DECALS: Tag = *b"DMSH";
const DECAL_NAMES: Tag = *b"DNAM";
const WEAR_GRID: Tag = *b"WGRD";
const WEAR_INDEX: Tag = *b"WIDX";
const WEAR_TEXELS: Tag = *b"WTEX";
const WEAR_SKY: Tag = *b"WSKY";
const WEATHER: Tag = *b"WTHR";
const STROKE_GRID: Tag = *b"KGRD";
const STROKE_TABLE: Tag = *b"KTAB";
const STAGE: Tag = *b"STAG";
const SHELL_VERTICES: Tag = *b"SVTX";
const SHELL_COLORS: Tag = *b"SCOL";
const SHELL_INDICES: Tag = *b"SIDX";
const SHELL_PARTS: Tag = *b"SPRT";
const SHELL_IMAGES: Tag = *b"SIMG";

/// A baked room.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Room {
    /// Name, place and layer parameters.
    pub info: RoomInfo,
    /// The decal buffers.
    pub decals: Decals,
    /// Large-scale wear; `None` in a bare room.
    pub wear: Option<WearMap>,
    /// Its age, and what is finer than the wear map.
    pub weather: Weather,
    /// Materials, lights and cameras.
    pub stage: Stage,
    /// The room's own geometry.
    pub shell: Shell,
}

impl Room {
    /// Reads a whole file. Every checksum, count and index is checked; unknown sections are skipped.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let bytes = container::decompress(bytes)?;
        let file = Container::open(&bytes)?;
        let mut room = Self::read_dressing(&file)?;
        room.stage = file.json(STAGE)?.unwrap_or_default();
        room.shell = Shell {
            vertices: file.records(SHELL_VERTICES)?,
            colors: file.records(SHELL_COLORS)?,
            indices: file.records(SHELL_INDICES)?,
            parts: file.json(SHELL_PARTS)?.unwrap_or_default(),
            images: file.records(SHELL_IMAGES)?,
        };
        room.check().map(|()| room)
    }

    /// Reads what a game needs, and leaves `stage` and `shell` empty. Their checksums are still checked.
    pub fn dressing_from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let room = Self::read_dressing(&Container::open(&container::decompress(bytes)?)?)?;
        room.check().map(|()| room)
    }

    /// Lists the sections of a file, after checking its frame and checksums. Those of a compressed
    /// file are listed as they lie once it is decompressed.
    pub fn sections(bytes: &[u8]) -> Result<Vec<SectionInfo>, Error> {
        Ok(Container::open(&container::decompress(bytes)?)?.table())
    }

    /// Writes the file. Refuses a room that [`from_bytes`](Self::from_bytes) would refuse.
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error> {
        self.check()?;
        let Self { info, decals, wear, weather, stage, shell } = self;
        let wear = wear.as_ref();
        let described = if *weather == Weather::default() { Vec::new() } else { json(weather)? };
        container::write(&[
            (INFO, &json(info)?),
            (DECAL_INSTANCES, cast_slice(&decals.instances)),
            (DECAL_VERTICES, cast_slice(&decals.vertices)),
            (DECAL_INDICES, cast_slice(&decals.indices)),
            (MESH_DECALS, cast_slice(&decals.mesh_decals)),
            (DECAL_NAMES, cast_slice(&decals.names)),
            (WEAR_GRID, cast_slice(wear.map(WearMap::grid).as_slice())),
            (WEAR_INDEX, wear.map_or(&[], |wear| cast_slice(&wear.index))),
            (WEAR_TEXELS, wear.map_or(&[], |wear| wear.texels.as_flattened())),
            (WEAR_SKY, wear.map_or(&[], |wear| wear.weather.as_flattened())),
            (WEATHER, &described),
            (STROKE_GRID, cast_slice(weather.strokes.grid().as_slice())),
            (STROKE_TABLE, cast_slice(&weather.strokes.table)),
            (STAGE, &json(stage)?),
            (SHELL_VERTICES, cast_slice(&shell.vertices)),
            (SHELL_COLORS, shell.colors.as_flattened()),
            (SHELL_INDICES, cast_slice(&shell.indices)),
            (SHELL_PARTS, &json(&shell.parts)?),
            (SHELL_IMAGES, &shell.images),
        ])
    }

    /// Writes the file compressed with zlib. Both readers take either kind.
    pub fn to_compressed_bytes(&self) -> Result<Vec<u8>, Error> {
        container::compress(&self.to_bytes()?)
    }

    /// Every decal in draw order, decoded into the geometry that is drawn.
    pub fn decoded_decals(&self) -> impl Iterator<Item = Decal<'_>> {
        self.decals.decode(&self.info.decal_names)
    }

    fn read_dressing(file: &Container) -> Result<Self, Error> {
        let info =
            file.json(INFO)?.ok_or_else(|| Error::invalid("section INFO", "it is missing"))?;
        let decals = Decals {
            instances: file.records(DECAL_INSTANCES)?,
            vertices: file.records(DECAL_VERTICES)?,
            indices: file.records(DECAL_INDICES)?,
            mesh_decals: file.records(MESH_DECALS)?,
            names: file.records(DECAL_NAMES)?,
        };
        let texels = [file.records(WEAR_TEXELS)?, file.records(WEAR_SKY)?];
        let wear = WearMap::assemble(&file.records(WEAR_GRID)?, file.records(WEAR_INDEX)?, texels)?;
        let mut weather: Weather = file.json(WEATHER)?.unwrap_or_default();
        weather.strokes =
            Strokes::assemble(&file.records(STROKE_GRID)?, file.records(STROKE_TABLE)?)?;
        Ok(Self { info, decals, wear, weather, ..Self::default() })
    }

    fn check(&self) -> Result<(), Error> {
        self.info.check()?;
        self.decals.check(&self.info)?;
        self.wear.iter().try_for_each(WearMap::check)?;
        self.weather.check()?;
        self.stage.check()?;
        self.shell.check()
    }
}

fn json(value: &impl serde::Serialize) -> Result<Vec<u8>, Error> {
    serde_json::to_vec(value).map_err(|error| Error::invalid("the room", error))
}
