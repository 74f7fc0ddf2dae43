//! From a tile or a name to a slot of the atlas and the habits of what it shows.
//!
//! Whatever the grid's size, a built-in decal keeps its `[column, row]`: a smaller grid holds the
//! top left of its sheet, and a larger one has empty slots to its right and below.

use std::collections::{BTreeMap, BTreeSet};

use grime_format::{DecalKind, DecalStyle, Surface};

use super::art::{TileSpec, recipe_name};
use super::{DecalSettings, PaletteEntry, Picture};
use crate::PerSurface;
use grime_core::behaviour::Behaviour;
use grime_paint::decals::{CASTLE, Painter, SHEETS, Sheet};

/// The painter that `name` means on `surface`, whether or not a sheet has it.
pub(super) fn painter_on(name: &str, surface: Surface) -> Option<&'static Painter> {
    Painter::named(name)
        .map(|painter| if surface == Surface::Wall { painter.on_wall() } else { painter })
}

/// Reads a key of `decals.tiles` that is written `column,row`.
fn numbered_tile(key: &str) -> Option<[u32; 2]> {
    let (column, row) = key.split_once(',')?;
    Some([column.trim().parse().ok()?, row.trim().parse().ok()?])
}

impl DecalSettings {
    /// The built-in sheet that gives the slots their names, even where a file gives their pictures.
    pub fn sheet(&self) -> &'static Sheet {
        let atlas = recipe_name(&self.atlas);
        let normals = || self.normal_atlas.as_deref().map(recipe_name);
        (SHEETS.iter().find(|sheet| sheet.name == atlas))
            .or_else(|| SHEETS.iter().find(|sheet| Some(sheet.normal_name) == normals().as_deref()))
            .map_or(&CASTLE, |sheet| sheet)
    }

    /// The tile of the sheet that `name` means on `surface`.
    fn sheet_tile(&self, name: &str, surface: Surface) -> Option<[u32; 2]> {
        let sheet = self.sheet();
        sheet.tiles_of(painter_on(name, surface)?).next().or_else(|| sheet.tiles(name).next())
    }

    /// The first tile that a key of `tiles` stands for.
    pub(super) fn keyed_tile(&self, key: &str) -> Option<[u32; 2]> {
        numbered_tile(key).or_else(|| self.sheet().tiles(key).next())
    }

    /// The painters that `tiles` brings in from outside the sheet, each with its tile.
    fn added_painters(&self) -> impl Iterator<Item = ([u32; 2], &'static Painter)> {
        self.tiles.iter().filter_map(|(key, spec)| {
            let painter = Painter::named(spec.painter.as_deref()?)?;
            let is_added = !self.sheet().slots.contains(&painter.name);
            Some((self.keyed_tile(key).filter(|_| is_added)?, painter))
        })
    }

    /// The name of the picture that was added in a tile.
    fn added_name(&self, tile: [u32; 2]) -> Option<&str> {
        self.added.iter().find(|(_, own)| *own == tile).map(|(name, _)| &name[..])
    }

    pub(super) fn added_tile(&self, name: &str) -> Option<[u32; 2]> {
        self.added.iter().find(|(own, _)| own == name).map(|&(_, tile)| tile)
    }

    /// The painter that a tile has unless `tiles` replaces it. An added image has none.
    fn own_painter(&self, tile: [u32; 2]) -> Option<&'static Painter> {
        let Some(name) = self.added_name(tile) else {
            return self.sheet().painter(tile).filter(|_| self.is_on_sheet(tile));
        };
        Painter::named(name).filter(|_| self.tiles.get(name).is_none_or(|it| it.image.is_none()))
    }

    /// The slot of a tile that is within the grid, or was added.
    pub fn slot(&self, tile @ [column, row]: [u32; 2]) -> Option<u8> {
        let exists = self.is_on_sheet(tile) || self.added_name(tile).is_some();
        exists.then(|| (row * self.grid() + column) as u8)
    }

    /// The key and value in `tiles` that replace this tile. `column,row` wins over a name.
    pub fn replacement(&self, tile: [u32; 2]) -> Option<(&String, &TileSpec)> {
        if let Some(name) = self.added_name(tile) {
            return self.tiles.get_key_value(name);
        }
        let numbered = self.tiles.iter().find(|(key, _)| numbered_tile(key) == Some(tile));
        numbered.or_else(|| {
            let own = (!self.tiles.is_empty()).then(|| self.own_painter(tile))??;
            [own.name, own.decal_name()].into_iter().find_map(|name| self.tiles.get_key_value(name))
        })
    }

    /// The built-in decal that is painted in this tile, unless an image takes its place.
    pub fn painter(&self, tile: [u32; 2]) -> Option<&'static Painter> {
        let own = self.own_painter(tile);
        match self.replacement(tile).and_then(|(_, spec)| spec.painter.as_deref()) {
            Some(name) if own.is_none_or(|own| own.decal_name() != name) => Painter::named(name),
            _ => own,
        }
    }

    /// The name of a tile that is given none.
    pub fn tile_name(&self, tile: [u32; 2]) -> String {
        if let Some(name) = self.added_name(tile) {
            return self.own_painter(tile).map_or(name, |own| own.decal_name()).into();
        }
        let painter = self.sheet().painter(tile).or_else(|| self.painter(tile));
        painter.map_or_else(
            || format!("tile-{}-{}", tile[0], tile[1]),
            |painter| painter.decal_name().into(),
        )
    }

    /// The palette entries, those of `surface` first.
    fn entries(&self, surface: Surface) -> impl Iterator<Item = &PaletteEntry> {
        self.palette[surface].iter().chain(self.palette.iter().flat_map(|(_, entries)| entries))
    }

    /// Where a name points: to the tile that a palette gives it, or else to its painter's.
    pub(super) fn named_tile(&self, name: &str, surface: Surface) -> Option<[u32; 2]> {
        let given =
            |entry: &PaletteEntry| entry.tile.filter(|_| entry.name.as_deref() == Some(name));
        (self.palette[surface].iter().find_map(given))
            .or_else(|| self.sheet_tile(name, surface))
            .or_else(|| self.entries(surface).find_map(given))
            .or_else(|| Some(self.added_painters().find(|(_, painter)| painter.name == name)?.0))
            .or_else(|| self.added_tile(painter_on(name, surface)?.name))
            .or_else(|| self.added_tile(name))
    }

    /// Resolves the palettes once, for all the rooms that will use them.
    pub(super) fn resolve(&mut self) {
        let resolve = |surface| {
            self.palette[surface].iter().map(|entry| self.palette_picture(entry, surface)).collect()
        };
        self.resolved = Some(Surface::ALL.map(resolve));
    }

    /// The palette for `surface`. Every entry of a checked template has a picture.
    pub fn pictures(&self, surface: Surface) -> impl Iterator<Item = (&PaletteEntry, Picture)> {
        self.palette[surface].iter().enumerate().filter_map(move |(at, entry)| {
            let known = self.resolved.as_ref().map(|all| all[surface as usize][at].clone());
            Some((entry, known.unwrap_or_else(|| self.palette_picture(entry, surface))?))
        })
    }

    fn palette_picture(&self, entry: &PaletteEntry, surface: Surface) -> Option<Picture> {
        let name = entry.name.as_deref();
        let tile = entry.tile.or_else(|| self.named_tile(name?, surface))?;
        let sheet = self.sheet();
        let own = self.own_painter(tile);
        let replaced = self.replacement(tile);
        let repainted = replaced.is_some_and(|(_, spec)| spec.painter.is_some());
        // An image filed under a built-in name stands in for that decal; under a number it is new.
        let unknown = replaced
            .is_some_and(|(key, spec)| spec.image.is_some() && numbered_tile(key).is_some());
        let renamed = name.filter(|&name| own.is_none_or(|own| own.decal_name() != name));
        // A name alone is looked up on the sheet only, so that registering a painter changes no
        // template that already uses its name for a picture of its own.
        let model = (entry.like.as_deref().and_then(|like| painter_on(like, surface)))
            .or_else(|| self.painter(tile).filter(|_| repainted))
            .or_else(|| sheet.painter(self.sheet_tile(renamed?, surface)?))
            .or_else(|| own.filter(|own| !unknown || name == Some(own.decal_name())));
        let behaviour = entry
            .behaviour(model.map_or(Behaviour::PLAIN, |model| model.behaviour), &self.keep_off);
        // A wall variant's decals go by the name that it stands for.
        let by_painter = name.filter(|_| entry.tile.is_none()).and_then(Painter::named);
        let name = by_painter
            .map(Painter::decal_name)
            .filter(|&shared| own.is_some_and(|own| own.decal_name() == shared))
            .or(name);
        let name = name.map_or_else(|| self.tile_name(tile), str::to_owned);
        Some(Picture { slot: self.slot(tile)?, name, behaviour })
    }

    /// Resolves an override on `surface`. It takes after the palette entry for the same picture.
    pub fn picture(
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

    /// What each of [`names`](Self::names) stands for, to a game that adds decals during play.
    pub fn kinds(&self) -> BTreeMap<String, DecalKind> {
        let kind = |name: String| {
            let Picture { slot, behaviour, .. } =
                self.picture(None, Some(&name), Surface::Floor)?;
            let blend = if behaviour.darkens { DecalStyle::DARKENS } else { 0 };
            let mut kind = DecalKind::default();
            (kind.slot, kind.flags) = (slot, blend | behaviour.glow.flags());
            let on_wall = self.picture(None, Some(&name), Surface::Wall).map(|it| it.slot);
            kind.wall_slot = on_wall.filter(|&other| other != slot);
            Some((name, kind))
        };
        self.names().into_iter().filter_map(kind).collect()
    }

    /// Every name that a zone or an override may use, in order.
    pub fn names(&self) -> Vec<String> {
        let listed = self.palette.iter().flat_map(|(_, entries)| entries);
        let name = |entry: &PaletteEntry| {
            let tile = entry.tile?;
            Some(entry.name.clone().unwrap_or_else(|| self.tile_name(tile)))
        };
        let added = self.added.iter().map(|&(_, tile)| self.tile_name(tile));
        let given = listed.filter_map(name).chain(added);
        let painters = self.sheet().painters().chain(self.added_painters());
        let names: BTreeSet<_> =
            painters.map(|(_, painter)| painter.decal_name().to_owned()).chain(given).collect();
        names.into_iter().collect()
    }
}
