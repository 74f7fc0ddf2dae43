//! A room as the loading thread leaves it: checked, counted and ready to copy.

use std::collections::BTreeSet;

use grime_common::play::{Names, Receivers};
use grime_format::{DecalStyle, Decals, Room, RoomInfo, Weather};

use super::baked;
use super::wear::{WearLayout, WearTexture};
use crate::Cause;
use crate::quality::Ranks;

/// What the CPU keeps of a room.
pub(super) struct Summary {
    pub info: RoomInfo,
    pub names: Names,
    pub receivers: Receivers,
    /// One for each decal.
    pub styles: Vec<DecalStyle>,
    /// The atlas slots that they show.
    pub slots: BTreeSet<u8>,
    pub ranks: Ranks,
    /// Without its strokes.
    pub weather: Weather,
    pub wear: Option<WearLayout>,
}

pub(super) struct ParsedRoom {
    pub summary: Summary,
    /// The look-up and the tiles.
    pub wear: Option<[WearTexture; 2]>,
}

impl ParsedRoom {
    /// The shell is read only `for_play`, and a game can do without one that is unreadable.
    pub(super) fn from_bytes(
        bytes: &[u8],
        max_buffer_size: u64,
        for_play: bool,
    ) -> Result<(Self, Decals), Cause> {
        let whole = for_play.then(|| Room::from_bytes(bytes).ok()).flatten();
        let room = whole.map_or_else(|| Room::dressing_from_bytes(bytes), Ok)?;
        let (names, receivers) = (Names::of(&room), Receivers::of_shell(&room.shell));
        let Room { info, decals, wear, mut weather, .. } = room;
        if !baked::fits(&decals, max_buffer_size) {
            return Err(Cause::TooLarge);
        }
        let styles: Vec<_> = decals.styles().collect();
        let strokes = std::mem::take(&mut weather.strokes);
        let summary = Summary {
            info,
            names,
            receivers,
            slots: slots(&styles),
            ranks: Ranks::new(&styles),
            styles,
            weather,
            wear: wear.as_ref().map(|wear| WearLayout::new(wear, &strokes)),
        };
        let wear =
            wear.map(|wear| [WearTexture::lookup(&wear, &strokes), WearTexture::tiles(&wear)]);
        Ok((Self { summary, wear }, decals))
    }
}

fn slots(styles: &[DecalStyle]) -> BTreeSet<u8> {
    let mut shown = [false; 256];
    styles.iter().for_each(|style| shown[usize::from(style.slot)] = true);
    (0..=u8::MAX).filter(|&slot| shown[usize::from(slot)]).collect()
}
