//! Gives slots to the pictures that a template adds by name alone.
//!
//! They go outside the grid that the template states, so no slot that it could mean is taken.

use std::collections::BTreeSet;

use grime_paint::decals::Painter;

use super::DecalSettings;
use super::pictures::painter_on;
use crate::PerSurface;

/// The most slots along a side of an atlas.
pub(super) const LARGEST_GRID: u32 = 16;

impl DecalSettings {
    /// Finds the new keys of `tiles`, and the painters that palettes name and the sheet lacks.
    pub(super) fn add_slots(&mut self) {
        let keys = self.tiles.iter().filter(|(key, spec)| {
            let has_picture =
                spec.image.is_some() || spec.painter.is_some() || Painter::named(key).is_some();
            has_picture && self.keyed_tile(key).is_none()
        });
        let mut names: BTreeSet<_> = keys.map(|(key, _)| key.clone()).collect();
        for (surface, entries) in self.palette.iter() {
            let unslotted = entries.iter().filter(|entry| entry.tile.is_none());
            for name in unslotted.filter_map(|entry| entry.name.as_deref()) {
                if !self.tiles.contains_key(name) && self.named_tile(name, surface).is_none() {
                    names.extend(painter_on(name, surface).map(|painter| painter.name.into()));
                }
            }
        }
        let ring = |last| {
            (0..=last)
                .map(move |row| [last, row])
                .chain((0..last).map(move |column| [column, last]))
        };
        self.added = names.into_iter().zip((self.grid_size..).flat_map(ring)).collect();
    }

    /// Slots along each side of the atlas that is baked: `grid_size`, and room for what was added.
    pub fn grid(&self) -> u32 {
        self.added.last().map_or(self.grid_size, |(_, [column, row])| column.max(row) + 1)
    }

    /// Whether a tile is within `grid_size`, where a sheet gives its picture.
    pub fn is_on_sheet(&self, [column, row]: [u32; 2]) -> bool {
        column.max(row) < self.grid_size
    }
}
