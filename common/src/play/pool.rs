//! A room's latest marks.

use std::collections::VecDeque;

use grime_format::{DecalStyle, DecalVertex};

/// The most corners that the marks of a full pool have on average.
const CORNERS_PER_MARK: usize = 3 * 128;
/// The most corners in all, which any device's buffer can hold.
const MOST_CORNERS: usize = 3 << 20;

/// Marks as lists of triangles, oldest first, which is the order that they are drawn in.
#[derive(Debug, Clone, Default)]
pub struct Pool {
    /// Each one's style, and how many corners it has.
    marks: VecDeque<(DecalStyle, usize)>,
    corners: Vec<DecalVertex>,
}

impl Pool {
    /// Adds a mark. The oldest go while there are over `capacity`, or too many triangles.
    pub fn push(&mut self, corners: &[DecalVertex], capacity: u16) {
        let corners = &corners[..corners.len().min(MOST_CORNERS)];
        let Some(first) = corners.first() else { return };
        self.marks.push_back((first.style, corners.len()));
        self.corners.extend_from_slice(corners);
        let capacity = usize::from(capacity);
        let (most, mut gone) =
            ((capacity * CORNERS_PER_MARK).clamp(corners.len(), MOST_CORNERS), 0);
        while self.marks.len() > capacity || self.corners.len() - gone > most {
            gone += self.marks.pop_front().map_or(0, |(_, corners)| corners);
        }
        self.corners.drain(..gone);
    }

    /// The style of each mark.
    pub fn styles(&self) -> impl Iterator<Item = DecalStyle> + Clone {
        self.marks.iter().map(|&(style, _)| style)
    }

    /// Three for each triangle, in the room's coordinates.
    pub fn corners(&self) -> &[DecalVertex] {
        &self.corners
    }
}
