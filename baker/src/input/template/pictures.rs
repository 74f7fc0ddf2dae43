//! From a tile or a name to a slot of the atlas and the habits of what it shows.
//!
//! Whatever the grid's size, a built-in decal keeps its `[column, row]`: a smaller grid holds the
//! top left of the default sheet, and a larger one has empty slots to its right and below.

use std::collections::BTreeSet;

use grime_format::Surface;

use super::art::TileSpec;
use super::{Blend, DecalSettings, PaletteEntry};
use crate::input::PerSurface;
use grime_core::behaviour::Behaviour;
use grime_paint::decals::{CATALOGUE, Entry};

/// Slots along each side of the default sheet.
const BUILTIN_GRID: u32 = 8;

/// A palette entry or an override, resolved.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Picture {
    /// `row * grid_size + column`.
    pub slot: u8,
    pub name: String,
    pub behaviour: Behaviour,
}

fn builtin_at([column, row]: [u32; 2]) -> Option<&'static Entry> {
    (column.max(row) < BUILTIN_GRID).then(|| &CATALOGUE[(row * BUILTIN_GRID + column) as usize])
}

/// The tiles of the default sheet that bear `name`.
fn builtin_tiles(name: &str) -> impl Iterator<Item = [u32; 2]> {
    let named = (0..).zip(&CATALOGUE).filter(move |(_, entry)| entry.name == name);
    named.map(|(slot, _)| [slot % BUILTIN_GRID, slot / BUILTIN_GRID])
}

/// A name that the sheet has twice is first a floor's and then a wall's.
pub(super) fn builtin_tile(name: &str, surface: Surface) -> Option<[u32; 2]> {
    builtin_tiles(name).take(if surface == Surface::Wall { 2 } else { 1 }).last()
}

/// Reads a key of `decals.tiles` that is written `column,row`.
fn numbered_tile(key: &str) -> Option<[u32; 2]> {
    let (column, row) = key.split_once(',')?;
    Some([column.trim().parse().ok()?, row.trim().parse().ok()?])
}

/// The tiles that a key of `decals.tiles` stands for.
pub(super) fn keyed_tiles(key: &str) -> impl Iterator<Item = [u32; 2]> {
    numbered_tile(key).into_iter().chain(builtin_tiles(key))
}

impl DecalSettings {
    /// The slot of a tile that is within the grid.
    pub(crate) fn slot(&self, [column, row]: [u32; 2]) -> Option<u8> {
        (column.max(row) < self.grid_size).then(|| (row * self.grid_size + column) as u8)
    }

    /// The key and value in `tiles` that replace this tile. `column,row` wins over a name.
    pub(crate) fn replacement(&self, tile: [u32; 2]) -> Option<(&String, &TileSpec)> {
        let numbered = self.tiles.iter().find(|(key, _)| numbered_tile(key) == Some(tile));
        numbered.or_else(|| self.tiles.get_key_value(builtin_at(tile)?.name))
    }

    /// The built-in decal that is painted in this tile, unless an image takes its place.
    pub(crate) fn painter(&self, tile: [u32; 2]) -> Option<&'static Entry> {
        let own = builtin_at(tile);
        match self.replacement(tile).and_then(|(_, spec)| spec.painter.as_deref()) {
            Some(name) if own.is_none_or(|own| own.name != name) => {
                builtin_at(builtin_tile(name, Surface::Floor)?)
            }
            _ => own,
        }
    }

    /// The name of a tile that is given none.
    pub(crate) fn tile_name(&self, tile: [u32; 2]) -> String {
        let entry = builtin_at(tile).or_else(|| self.painter(tile));
        entry.map_or_else(|| format!("tile-{}-{}", tile[0], tile[1]), |entry| entry.name.into())
    }

    /// The palette entries, those of `surface` first.
    fn entries(&self, surface: Surface) -> impl Iterator<Item = &PaletteEntry> {
        self.palette[surface].iter().chain(self.palette.iter().flat_map(|(_, entries)| entries))
    }

    /// Where a name points: to the tile that a palette gives it, or else to the built-in one.
    pub(super) fn named_tile(&self, name: &str, surface: Surface) -> Option<[u32; 2]> {
        let given =
            |entry: &PaletteEntry| entry.tile.filter(|_| entry.name.as_deref() == Some(name));
        (self.palette[surface].iter().find_map(given))
            .or_else(|| builtin_tile(name, surface))
            .or_else(|| self.entries(surface).find_map(given))
    }

    /// Resolves an entry of the palette for `surface`. Every entry of a checked template resolves.
    pub(crate) fn palette_picture(
        &self,
        entry: &PaletteEntry,
        surface: Surface,
    ) -> Option<Picture> {
        let name = entry.name.as_deref();
        let tile = entry.tile.or_else(|| self.named_tile(name?, surface))?;
        let builtin = |name: Option<&str>| builtin_at(builtin_tile(name?, surface)?);
        let replaced = self.replacement(tile);
        let repainted = replaced.is_some_and(|(_, spec)| spec.painter.is_some());
        // An image filed under a built-in name stands in for that decal; under a number it is new.
        let unknown = replaced
            .is_some_and(|(key, spec)| spec.image.is_some() && numbered_tile(key).is_some());
        let renamed = name.filter(|&name| builtin_at(tile).is_none_or(|own| own.name != name));
        let model = builtin(entry.like.as_deref())
            .or_else(|| self.painter(tile).filter(|_| repainted))
            .or_else(|| builtin(renamed))
            .or_else(|| builtin_at(tile).filter(|own| !unknown || name == Some(own.name)));
        let mut behaviour = model.map_or(Behaviour::PLAIN, |model| model.behaviour);
        behaviour.opacity = entry.opacity.unwrap_or(behaviour.opacity);
        behaviour.mirrors = entry.mirror;
        behaviour.darkens = entry.blend.map_or(behaviour.darkens, |blend| blend == Blend::Darken);
        let name = name.map_or_else(|| self.tile_name(tile), str::to_owned);
        Some(Picture { slot: self.slot(tile)?, name, behaviour })
    }

    /// Resolves an override on `surface`. It takes after the palette entry for the same picture.
    pub(crate) fn picture(
        &self,
        tile: Option<[u32; 2]>,
        name: Option<&str>,
        surface: Surface,
    ) -> Option<Picture> {
        let tile = tile.or_else(|| self.named_tile(name?, surface))?;
        let slot = self.slot(tile)?;
        let bare =
            PaletteEntry { tile: Some(tile), name: name.map(Into::into), ..Default::default() };
        (self.entries(surface).filter_map(|entry| self.palette_picture(entry, surface)))
            .find(|listed| listed.slot == slot && name.is_none_or(|name| name == listed.name))
            .or_else(|| self.palette_picture(&bare, surface))
    }

    /// Every name that a zone or an override may use, in order.
    pub(crate) fn names(&self) -> Vec<String> {
        let listed = self.palette.iter().flat_map(|(_, entries)| entries);
        let name = |entry: &PaletteEntry| {
            let tile = entry.tile?;
            Some(entry.name.clone().unwrap_or_else(|| self.tile_name(tile)))
        };
        let given = listed.filter_map(name);
        let names: BTreeSet<_> =
            CATALOGUE.iter().map(|entry| entry.name.to_owned()).chain(given).collect();
        names.into_iter().collect()
    }
}
