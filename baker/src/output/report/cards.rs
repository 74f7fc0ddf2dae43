//! What the manifest and the report need of a room or a template, small enough to cache.

use std::collections::BTreeSet;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use grime_format::{Room, Surface, Tally, Texture};
use grime_texture::picture::encode_jpeg;
use serde::{Deserialize, Serialize};

use super::plan::{self, DecalLayers};
use crate::output::room_textures;
use grime_input::Template;

/// The most texels along a side of the atlas's picture.
const THUMBNAIL_SIDE: u32 = 1024;
const THUMBNAIL_QUALITY: u8 = 78;
/// The sRGB colour of the stone that the decals are shown on.
const BACKDROP: [u32; 3] = [132, 128, 120];

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct RoomCard {
    pub template: Option<String>,
    pub building: Option<String>,
    pub decals: u32,
    /// The KTX2 files that it uses.
    pub textures: BTreeSet<String>,
    /// It needs no PNG beside them.
    pub stripped: bool,
    /// `plan` is the full plans, and not a sketch.
    pub detailed: bool,
    /// Kept so that the plan can be drawn again without the template.
    pub layers: DecalLayers,
    pub(super) plan: String,
    /// A table, for a level.
    pub(super) survey: String,
    pub(super) tallies: [Tally; 3],
    /// Metres along X, Y and Z.
    pub(super) size: [f32; 3],
}

impl RoomCard {
    pub(crate) fn new(room: &Room, layers: DecalLayers, detailed: bool) -> Self {
        let [low, high] = room.info.bounds;
        Self {
            template: room.info.template.clone(),
            building: room.info.building.clone(),
            decals: room.decals.len() as u32,
            textures: room_textures(room),
            stripped: room.info.stripped,
            detailed,
            plan: if detailed {
                plan::detailed(room, &layers)
            } else {
                plan::sketch(room, &layers)
            },
            survey: if detailed { super::survey::table(room) } else { String::new() },
            layers,
            tallies: room.stage.tallies,
            size: [0, 1, 2].map(|axis| high[axis] - low[axis]),
        }
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct TemplateCard {
    pub name: String,
    pub warnings: BTreeSet<String>,
    pub(super) description: String,
    pub(super) grid_size: u32,
    /// Each slot's name, and whether a palette draws from it.
    pub(super) labels: Vec<(String, bool)>,
    /// From [`thumbnail`].
    pub(super) picture: Option<String>,
}

impl TemplateCard {
    pub(crate) fn new(template: &Template, picture: Option<String>) -> Self {
        let (decals, grid_size) = (&template.decals, template.decals.grid());
        let tile = |slot| [slot % grid_size, slot / grid_size];
        let mut labels: Vec<_> =
            (0..grid_size.pow(2)).map(|slot| (decals.tile_name(tile(slot)), false)).collect();
        for (_, picture) in Surface::ALL.into_iter().flat_map(|surface| decals.pictures(surface)) {
            labels[usize::from(picture.slot)] = (picture.name, true);
        }
        Self {
            name: template.name.clone(),
            warnings: BTreeSet::new(),
            description: template.description.clone(),
            grid_size,
            labels,
            picture,
        }
    }

    /// For a template of which only the name is known.
    pub(crate) fn named(name: &str) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

/// A colour atlas's KTX2 file as a small sheet over stone grey: a JPEG in Base64.
pub(crate) fn thumbnail(ktx2: &[u8]) -> Option<String> {
    let atlas = Texture::from_bytes(ktx2).ok().filter(|atlas| atlas.format().channels() == 4)?;
    let grid = atlas.layers().isqrt();
    let level = (0..atlas.levels()).find(|&level| atlas.size(level)[0] * grid <= THUMBNAIL_SIDE)?;
    let [width, height] = atlas.size(level);
    let size = [width * grid, height * grid];
    let mut sheet = vec![[0; 3]; (size[0] * size[1]) as usize];
    for slot in 0..grid * grid {
        for (at, texel) in (0..).zip(atlas.decode(level, slot).as_chunks::<4>().0) {
            let alpha = u32::from(texel[3]);
            let over = |c: usize| {
                ((u32::from(texel[c]) * alpha + BACKDROP[c] * (255 - alpha)) / 255) as u8
            };
            let (x, y) = (slot % grid * width + at % width, slot / grid * height + at / width);
            sheet[(y * size[0] + x) as usize] = [0, 1, 2].map(over);
        }
    }
    Some(BASE64_STANDARD.encode(encode_jpeg(size, &sheet, THUMBNAIL_QUALITY)?))
}
