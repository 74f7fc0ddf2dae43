//! A room as the loading thread leaves it: checked, counted and ready to copy.

use std::collections::BTreeSet;

use grime_common::play::{Names, Receivers};
use grime_format::{DecalStyle, Decals, Room, RoomInfo, Surface, WearMap};

use super::baked;
use super::wear::WearTexture;
use crate::Cause;

/// What the CPU keeps of a room.
pub(super) struct Summary {
    pub info: RoomInfo,
    pub names: Names,
    pub receivers: Receivers,
    /// One for each decal.
    pub styles: Vec<DecalStyle>,
    /// The atlas slots that they show.
    pub slots: BTreeSet<u8>,
    /// Half of the floor's scattered decals are at or under this rank.
    pub median_floor_rank: u8,
    /// The wear map's origin, cell size and cells.
    pub wear_grid: Option<([f32; 3], f32, [u32; 3])>,
}

pub(super) struct ParsedRoom {
    pub summary: Summary,
    /// The wear map's index and tiles.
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
        let Room { info, decals, wear, .. } = room;
        if !baked::fits(&decals, max_buffer_size) {
            return Err(Cause::TooLarge);
        }
        let styles: Vec<_> = decals.styles().collect();
        let grid = |wear: &WearMap| (wear.origin, wear.cell_size, wear.cells);
        let summary = Summary {
            info,
            names,
            receivers,
            slots: slots(&styles),
            median_floor_rank: median_floor_rank(&styles),
            styles,
            wear_grid: wear.as_ref().map(grid),
        };
        let wear = wear.map(|wear| [WearTexture::index(&wear), WearTexture::tiles(&wear)]);
        Ok((Self { summary, wear }, decals))
    }
}

fn slots(styles: &[DecalStyle]) -> BTreeSet<u8> {
    let mut shown = [false; 256];
    styles.iter().for_each(|style| shown[usize::from(style.slot)] = true);
    (0..=u8::MAX).filter(|&slot| shown[usize::from(slot)]).collect()
}

fn median_floor_rank(styles: &[DecalStyle]) -> u8 {
    let scattered = |style: &&DecalStyle| style.surface() == Surface::Floor && style.rank > 0;
    let mut ranks: Vec<_> = styles.iter().filter(scattered).map(|style| style.rank).collect();
    let Some(last) = ranks.len().checked_sub(1) else { return 0 };
    *ranks.select_nth_unstable(last / 2).1
}
