//! What the CPU keeps of a room, and the uniform that follows from it.

use std::collections::BTreeSet;

use grime_format::{DecalStyle, Decals, Room, RoomInfo, Weather};

use crate::kind::TextureKind;
use crate::outline::Outline;
use crate::play::{Names, Receivers};
use crate::quality::{Quality, Ranks};
use crate::resident::Resident;
use crate::uniform::RoomUniform;
use crate::wear::{WearLayout, WearTexture};

pub struct Summary {
    pub info: RoomInfo,
    pub names: Names,
    pub receivers: Receivers,
    /// One for each decal.
    pub styles: Vec<DecalStyle>,
    /// The atlas slots that they show.
    pub slots: BTreeSet<u8>,
    ranks: Ranks,
    /// Without its strokes.
    weather: Weather,
    wear: Option<WearLayout>,
}

impl Summary {
    /// Also gives what goes to the GPU: the decals, and the wear's look-up and tiles.
    pub fn of(room: Room) -> (Self, Decals, Option<[WearTexture; 2]>) {
        let (names, receivers) = (Names::of(&room), Receivers::of_shell(&room.shell));
        let Room { info, decals, wear, mut weather, .. } = room;
        let styles: Vec<_> = decals.styles().collect();
        let strokes = std::mem::take(&mut weather.strokes);
        let summary = Self {
            info,
            names,
            receivers,
            slots: slots(&styles),
            ranks: Ranks::new(&styles),
            styles,
            weather,
            wear: wear.as_ref().map(|wear| WearLayout::new(wear, &strokes)),
        };
        let maps =
            wear.map(|wear| [WearTexture::lookup(&wear, &strokes), WearTexture::tiles(&wear)]);
        (summary, decals, maps)
    }

    /// What this room's decals are trimmed to, from the outlines [of its atlas](Outline::of_slots).
    pub fn outlines(&self, of_slots: &[Outline]) -> Vec<Outline> {
        let Some(atlas) = &self.info.layers.atlas else { return Vec::new() };
        let fit = |(slot, outline): (usize, &Outline)| match self.weather.erosion.get(slot) {
            Some(1..) => outline.of_content(atlas).warped(),
            _ => outline.of_content(atlas),
        };
        of_slots.iter().enumerate().map(fit).collect()
    }

    /// `textures` is in the order of [`TextureKind::ALL`], and is filtered with up to `anisotropy` taps.
    pub fn uniform(
        &self,
        quality: Quality,
        anisotropy: u16,
        textures: [Option<&Resident>; TextureKind::ALL.len()],
    ) -> RoomUniform {
        let on = quality.layers();
        let dressed = RoomUniform::bare(anisotropy).dressed(&self.info, on, &textures);
        let mut uniform = dressed.aged(&self.weather, quality.age);
        let of_age = (quality.age / self.weather.age).min(1.0);
        uniform.max_rank = quality.max_rank(&self.ranks, of_age).map(u32::from);
        if let Some(layout) = self.wear.filter(|_| on.wear) {
            layout.write(&mut uniform);
        }
        let of_slots =
            textures[TextureKind::Color as usize].map_or(&[][..], |atlas| &atlas.outlines);
        for (packed, outline) in uniform.atlas_outlines.iter_mut().zip(self.outlines(of_slots)) {
            *packed = outline.pack();
        }
        uniform
    }
}

fn slots(styles: &[DecalStyle]) -> BTreeSet<u8> {
    let mut shown = [false; 256];
    styles.iter().for_each(|style| shown[usize::from(style.slot)] = true);
    (0..=u8::MAX).filter(|&slot| shown[usize::from(slot)]).collect()
}
