//! Tells a place under the sky from rooms that were modelled without their roof.

use grime_format::{Role, Substance};

use crate::floor::Cell;
use crate::piece::{Piece, Verdict};
use crate::playable::Basis;

/// The square metres of furniture, for each of floor, that only a home or a shop has.
const FURNISHED: f32 = 0.6;

/// Whether rain falls on what has nothing overhead. `walked` covers `area` square metres.
pub(crate) fn judge(walked: &[&Cell], area: f32, basis: Basis, pieces: &[Piece]) -> Verdict<bool> {
    let open: Vec<_> = walked.iter().filter(|cell| cell.headroom.is_infinite()).collect();
    let is_indoor_floor = |cell: &&&&Cell| {
        matches!(
            pieces[cell.piece].substance.value,
            Substance::Wood | Substance::Fabric | Substance::Tile
        )
    };
    let furnishings = pieces.iter().filter(|piece| piece.role.value == Role::Furnishing);
    let furniture: f32 = furnishings.map(|piece| piece.dressed_area).sum();
    let may_be_rooms =
        2 * open.len() > walked.len() && !matches!(basis, Basis::Prop | Basis::OpenGround);
    if may_be_rooms && 2 * open.iter().filter(is_indoor_floor).count() > open.len() {
        Verdict::new(false, "it has boards, carpet or tiles for a floor, so its roof was left out")
    } else if may_be_rooms && furniture > FURNISHED * area {
        Verdict::new(false, "it is furnished as a room is, so its roof was left out")
    } else {
        Verdict::new(true, "rain falls wherever nothing is overhead")
    }
}
