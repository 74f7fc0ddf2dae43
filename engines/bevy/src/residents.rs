//! The images that rooms of one template share.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use bevy::prelude::*;
use bevy::render::render_resource::TextureFormat;
use grime_common::kind::TextureKind;
use grime_common::resident::Resident;
use grime_format::Texture;

use crate::assets::{RoomData, TextureAsset};
use crate::bindings::{self, RoomImages};
use crate::images::{self, Sampling, Support};

const KINDS: usize = TextureKind::ALL.len();
/// In the order of [`TextureKind::ALL`].
const SAMPLINGS: [Sampling; KINDS] = [
    bindings::GRIME_DETAIL,
    bindings::GRIME_GRUNGE,
    bindings::GRIME_ATLAS_COLOR,
    bindings::GRIME_ATLAS_NORMAL,
    bindings::GRIME_ATLAS_ROUGHNESS,
];

struct Shared {
    file: Arc<Texture>,
    content: Resident,
    image: Handle<Image>,
}

#[derive(Resource)]
pub struct Residents {
    pub support: Support,
    shared: HashMap<(AssetId<TextureAsset>, usize), Shared>,
    blanks: [Handle<Image>; KINDS],
}

impl Residents {
    pub fn new(support: Support, images: &mut Assets<Image>) -> Self {
        let blank = |kind: TextureKind| {
            images.add(images::blank(
                TextureFormat::Rgba8Unorm,
                SAMPLINGS[kind as usize],
                kind.is_atlas(),
            ))
        };
        Self { support, shared: HashMap::new(), blanks: TextureKind::ALL.map(blank) }
    }

    /// Makes sure that a room's textures are on the GPU as their files now are, with these slots of
    /// the atlas. Returns whether an image was replaced.
    pub fn show(
        &mut self,
        room: &RoomData,
        slots: &BTreeSet<u8>,
        files: &Assets<TextureAsset>,
        images: &mut Assets<Image>,
    ) -> bool {
        let mut replaced = false;
        for (kind, handle) in TextureKind::ALL.into_iter().zip(&room.textures) {
            let Some((id, asset)) = handle.as_ref().and_then(|it| Some((it.id(), files.get(it)?)))
            else {
                continue;
            };
            let (key, file) = ((id, kind as usize), &asset.file);
            let known = self.shared.get(&key);
            let held = known.map_or(&[][..], |it| &it.content.slots);
            let mut wanted = if kind.is_atlas() { slots.clone() } else { BTreeSet::from([0]) };
            wanted.extend(held);
            let slots: Vec<_> =
                wanted.into_iter().filter(|&slot| u32::from(slot) < file.layers()).collect();
            if slots.is_empty()
                || slots == held && known.is_some_and(|it| Arc::ptr_eq(&it.file, file))
            {
                continue;
            }
            let image = images::of_file(
                file,
                &slots,
                SAMPLINGS[kind as usize],
                kind.is_atlas(),
                self.support,
            );
            let content =
                Resident { slots, statistics: asset.statistics, outlines: asset.outlines.clone() };
            self.shared
                .insert(key, Shared { file: file.clone(), content, image: images.add(image) });
            replaced = true;
        }
        replaced
    }

    /// Drops the images of the files that are no longer loaded.
    pub fn prune(&mut self, files: &Assets<TextureAsset>) {
        self.shared.retain(|&(id, _), _| files.contains(id));
    }

    /// What a room binds, and what each of its textures holds.
    pub fn of(&self, room: &RoomData) -> (RoomImages, [Option<&Resident>; KINDS]) {
        let own: [_; KINDS] = std::array::from_fn(|kind| {
            self.shared.get(&(room.textures[kind].as_ref()?.id(), kind))
        });
        let image = |kind: TextureKind| {
            own[kind as usize].map_or(&self.blanks[kind as usize], |it| &it.image).clone()
        };
        let [grime_lookup, grime_wear_tiles] = room.wear.clone();
        let images = RoomImages {
            grime_lookup,
            grime_wear_tiles,
            grime_detail: image(TextureKind::Detail),
            grime_grunge: image(TextureKind::Grunge),
            grime_atlas_color: image(TextureKind::Color),
            grime_atlas_normal: image(TextureKind::Normal),
            grime_atlas_roughness: image(TextureKind::Roughness),
        };
        (images, own.map(|it| Some(&it?.content)))
    }
}
