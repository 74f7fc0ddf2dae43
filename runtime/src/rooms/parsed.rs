//! A room as the loading thread leaves it: checked, counted and ready to copy.

use grime_common::summary::Summary;
use grime_common::wear::WearTexture;
use grime_format::{Decals, Room};

use super::baked;
use crate::Cause;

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
        let (summary, decals, wear) = Summary::of(room);
        if !baked::fits(&decals, max_buffer_size) {
            return Err(Cause::TooLarge);
        }
        Ok((Self { summary, wear }, decals))
    }
}
