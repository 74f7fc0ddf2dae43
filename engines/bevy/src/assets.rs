//! Baked rooms and their textures as Bevy assets.

use std::sync::Arc;

use bevy::asset::io::Reader;
use bevy::asset::{AssetLoader, AssetPath, LoadContext};
use bevy::prelude::*;
use bevy::render::render_resource::TextureFormat;
use grime_common::kind::TextureKind;
use grime_common::outline::Outline;
use grime_common::resident::MeanDeviation;
use grime_common::summary::Summary;
use grime_format::{Decals, Room, RoomInfo, Stage, Texture};

use crate::bindings::{GRIME_LOOKUP, GRIME_WEAR_TILES};
use crate::{decals, images};

/// Why a room or one of its textures could not be loaded. Bevy adds the file's path.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum LoadError {
    /// The file could not be read.
    #[error(transparent)]
    Read(#[from] std::io::Error),
    /// It is not what the baker wrote.
    #[error("{0} (ship the files just as `grime bake` wrote them)")]
    Damaged(#[from] grime_format::Error),
}

/// A `.room` file. It must stay in `rooms/` of its baked folder, whose textures load with it.
#[derive(Asset, TypePath)]
pub struct RoomAsset {
    pub(crate) data: Arc<RoomData>,
    #[dependency]
    dependencies: Vec<Handle<TextureAsset>>,
}

impl RoomAsset {
    /// Its name, place and layers.
    pub fn info(&self) -> &RoomInfo {
        &self.data.summary.info
    }

    /// Its lights and cameras, unless it was baked with `--strip`.
    pub fn stage(&self) -> &Stage {
        &self.data.stage
    }
}

pub struct RoomData {
    pub summary: Summary,
    pub stage: Stage,
    pub age: f32,
    pub has_shell: bool,
    /// All are triangles.
    pub decals: Decals,
    /// The look-up and the tiles.
    pub wear: [Handle<Image>; 2],
    /// In the order of [`TextureKind::ALL`].
    pub textures: [Option<Handle<TextureAsset>>; TextureKind::ALL.len()],
}

#[derive(TypePath)]
pub struct RoomLoader;

impl AssetLoader for RoomLoader {
    type Asset = RoomAsset;
    type Settings = ();
    type Error = LoadError;

    async fn load(
        &self,
        reader: &mut dyn Reader,
        (): &(),
        context: &mut LoadContext<'_>,
    ) -> Result<RoomAsset, LoadError> {
        let mut room = Room::from_bytes(&read(reader).await?)?;
        let (stage, age) = (std::mem::take(&mut room.stage), room.weather.age);
        let has_shell = room.shell.parts.iter().any(|part| part.takes_decals());
        let (summary, decals, maps) = Summary::of(room);

        let mut maps = maps.into_iter().flatten();
        let wear = [
            ("Lookup", TextureFormat::Rgba32Uint, GRIME_LOOKUP),
            ("Tiles", TextureFormat::Rgba8Unorm, GRIME_WEAR_TILES),
        ];
        let wear = wear.map(|(label, format, sampling)| {
            let image = match maps.next() {
                Some(map) => {
                    images::plain(map.size.map(|side| side as u32), format, map.bytes, sampling)
                }
                None => images::blank(format, sampling, false),
            };
            context.add_labeled_asset(label, image)
        });
        let own = context.path().clone();
        let folder = own.path().ancestors().nth(2).unwrap_or("".as_ref());
        let textures = TextureKind::ALL.map(|kind| {
            let path = AssetPath::from_path_buf(folder.join(kind.path(&summary.info.layers)?));
            Some(context.load(path.with_source(own.source().clone_owned())))
        });
        let dependencies = textures.iter().flatten().cloned().collect();
        let decals = decals::as_triangles(decals);
        let data = RoomData { summary, stage, age, has_shell, decals, wear, textures };
        Ok(RoomAsset { data: Arc::new(data), dependencies })
    }

    fn extensions(&self) -> &[&str] {
        &["room"]
    }
}

/// A texture's file. It stays in main memory, since a room may come to show more of it.
#[derive(Asset, TypePath)]
pub struct TextureAsset {
    pub file: Arc<Texture>,
    pub statistics: MeanDeviation,
    pub outlines: Vec<Outline>,
}

/// It claims no extension, so the game's own KTX2 files stay Bevy's.
#[derive(TypePath)]
pub struct TextureLoader;

impl AssetLoader for TextureLoader {
    type Asset = TextureAsset;
    type Settings = ();
    type Error = LoadError;

    async fn load(
        &self,
        reader: &mut dyn Reader,
        (): &(),
        _: &mut LoadContext<'_>,
    ) -> Result<TextureAsset, LoadError> {
        let file = Texture::from_bytes(&read(reader).await?)?;
        Ok(TextureAsset {
            statistics: MeanDeviation::of(&file),
            outlines: Outline::of_slots(&file),
            file: Arc::new(file),
        })
    }
}

async fn read(reader: &mut dyn Reader) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes).await?;
    Ok(bytes)
}
