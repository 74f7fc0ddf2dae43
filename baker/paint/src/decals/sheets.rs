//! The built-in sheets: which painter fills each slot of an atlas.

use super::painter::Painter;

/// Every sheet that a template's `decals.atlas` can name.
pub static SHEETS: &[&Sheet] = &[&CASTLE, &LIVED_IN, &MODERN, &STREET, &INDUSTRIAL, &SCI_FI];

/// The default sheet.
#[rustfmt::skip]
pub static CASTLE: Sheet = Sheet {
    name: "northern-atlas",
    normal_name: "northern-atlas-normal",
    slots: &[
        // Floor cracks
        "hairline-crack", "wide-crack", "branching-crack", "corner-crack",
        "cobble-crack", "flagstone-gap", "impact-crack", "crazing",
        // Floor stains
        "water-stain", "ale-ring", "grease-stain", "soot-circle",
        "wine-stain", "oil-stain", "blood-stain", "rust-stain",
        // Floor growth and litter
        "moss-patch", "rushes-scatter", "leaf-litter", "dust-pile",
        "root-crack", "hay", "gravel", "mould",
        // Floor wear
        "path-wear", "scuff-mark", "drag-mark", "boot-cluster",
        "scratches", "mud-track", "polished-patch", "chipped-stone",
        // Wall damage
        "plaster-chip", "mortar-wear", "stone-crack", "weathering-streak",
        "pitting", "blade-gouge", "spalling", "rust-streak",
        // Wall growth and damp
        "wall-moss", "wall-water-stain", "soot-deposit", "damp-patch",
        "lichen", "efflorescence", "ivy", "algae-streak",
        // Ceiling
        "smoke-stain", "water-ring", "cobweb", "plaster-peel",
        "beam-shadow", "ceiling-crack", "ceiling-mould", "drip-stain",
        // Culture
        "ironwood-grain", "hearth-scorch", "wax-drip", "frost",
        "tally-marks", "carved-rune", "claw-marks", "ash-scatter",
    ],
};

/// The marks of daily use, which suit any setting.
#[rustfmt::skip]
pub static LIVED_IN: Sheet = Sheet {
    name: "lived-in-atlas",
    normal_name: "lived-in-atlas-normal",
    slots: &[
        "dust-drift", "corner-dust", "dust-film", "wipe-marks",
        "soft-track", "shoe-scuff", "sole-marks", "fine-scratches",
        "wall-scuff", "wall-rub", "hand-smudge", "faint-drip",
        "dried-spill", "cup-ring", "smoke-plume", "smoke-film",
    ],
};

/// Homes and offices.
#[rustfmt::skip]
static MODERN: Sheet = Sheet {
    name: "modern-atlas",
    normal_name: "modern-atlas-normal",
    slots: &[
        // Floor wear
        "trodden-dirt", "heel-marks", "dust-film", "trainer-prints",
        "grit-scratches", "castor-marks", "worn-varnish", "threadbare-carpet",
        // Dust and spills
        "edge-grit", "corner-fluff", "dust-bunnies", "wipe-marks",
        "dried-drips", "cup-ring", "coffee-spill", "carpet-stain",
        // Mess
        "crumbs", "wine-stain", "paint-spatter", "cigarette-burns",
        "paper-litter", "broken-glass", "fallen-plaster", "dead-leaves",
        // Walls in use
        "kick-marks", "wall-rub", "door-grime", "fingerprints",
        "nail-holes", "picture-ghost", "filler-patch", "tape-residue",
        // Walls abused
        "sticker-remains", "crayon-scribble", "handprints", "torn-poster",
        "spray-scrawl", "smoke-plume", "ash-scatter", "wall-splashes",
        // Breakage
        "hairline-crack", "branching-crack", "ceiling-crack", "cracked-tile",
        "missing-tiles", "cracked-glass", "drywall-hole", "plaster-chip",
        // Water
        "faint-drip", "limescale", "dirty-grout", "rust-streak",
        "ceiling-leak", "wall-leak", "sill-streaks", "rising-damp",
        // Decay
        "flaking-paint", "peeling-wallpaper", "vent-dust", "efflorescence",
        "black-mould", "ceiling-mould", "moss-patch", "cobweb",
    ],
};

/// Roads, pavements and the outsides of buildings.
#[rustfmt::skip]
static STREET: Sheet = Sheet {
    name: "street-atlas",
    normal_name: "street-atlas-normal",
    slots: &[
        // The road
        "worn-line", "worn-arrow", "manhole-cover", "drain-grate",
        "asphalt-patch", "tar-snakes", "survey-marks", "rain-puddle",
        // Traffic
        "skid-marks", "tyre-tread", "trainer-prints", "hazard-stripes",
        "heel-marks", "oil-drips", "coffee-spill", "paint-spatter",
        // Breakage
        "hairline-crack", "branching-crack", "plaster-chip", "stone-crack",
        "exposed-rebar", "alligator-cracks", "pothole", "cracked-glass",
        // Litter
        "chewing-gum", "cigarette-ends", "street-litter", "paper-litter",
        "broken-bottle", "broken-glass", "dead-leaves", "bird-droppings",
        // Walls abused
        "torn-poster", "sticker-remains", "tape-residue", "spray-scrawl",
        "painted-over", "kick-marks", "soot-deposit", "wall-droppings",
        // Weather
        "splash-back", "sill-streaks", "wall-leak", "rust-streak",
        "efflorescence", "rising-damp", "green-runs", "ceiling-mould",
        // Decay
        "flaking-paint", "drain-ring", "vent-dust", "rust-bloom",
        "fallen-plaster", "gravel", "ash-scatter", "edge-grit",
        // Growth
        "crack-weeds", "wall-weeds", "moss-patch", "wall-moss",
        "lichen", "ivy", "cobweb", "dust-film",
    ],
};

/// Works, warehouses and yards: concrete and steel.
#[rustfmt::skip]
static INDUSTRIAL: Sheet = Sheet {
    name: "industrial-atlas",
    normal_name: "industrial-atlas-normal",
    slots: &[
        // Floor wear and fittings
        "forklift-marks", "oily-boots", "shoe-scuff", "dust-film",
        "tread-plate", "hazard-stripes", "worn-line", "anchor-holes",
        // Floor stains
        "oil-drips", "oil-leak", "coolant-leak", "drum-rings",
        "spill-sawdust", "weld-spatter", "drain-ring", "rain-puddle",
        // Litter
        "swarf", "dropped-bolts", "cable-offcuts", "pallet-splinters",
        "rust-flakes", "broken-glass", "gravel", "edge-grit",
        // Concrete
        "hairline-crack", "branching-crack", "exposed-rebar", "bullet-pocks",
        "flaking-paint", "efflorescence", "acid-etch", "fallen-plaster",
        // Steel
        "rust-bloom", "flaking-steel", "rust-hole", "rusty-rivets",
        "chipped-paint", "dents", "metal-scrapes", "grinder-marks",
        // Repairs and markings
        "weld-seam", "patch-plate", "vent-dust", "tape-patch",
        "stencil-number", "stencil-notice", "warning-sign", "floor-grating",
        // Wall stains
        "oil-runs", "rust-streak", "weathering-streak", "vent-soot",
        "kick-marks", "grease-smears", "arc-burn", "copper-patina",
        // Neglect
        "ceiling-leak", "ceiling-mould", "cobweb", "smoke-plume",
        "wall-leak", "crack-weeds", "ash-scatter", "embers",
    ],
};

/// Ships and stations: panels, leaks, battles and what glows.
#[rustfmt::skip]
static SCI_FI: Sheet = Sheet {
    name: "sci-fi-atlas",
    normal_name: "sci-fi-atlas-normal",
    slots: &[
        // Deck wear and fittings
        "oily-boots", "shoe-scuff", "grit-scratches", "tread-plate",
        "hazard-stripes", "deck-chevrons", "floor-grating", "dust-film",
        // Leaks
        "oil-drips", "oil-leak", "coolant-leak", "coolant-runs",
        "oil-runs", "leak-frost", "acid-etch", "grease-smears",
        // Litter
        "swarf", "dropped-bolts", "cable-offcuts", "spent-casings",
        "broken-glass", "edge-grit", "rust-flakes", "ash-scatter",
        // Panel wear
        "chipped-paint", "dents", "metal-scrapes", "grinder-marks",
        "flaking-steel", "rust-bloom", "vent-dust", "kick-marks",
        // Repairs and fittings
        "weld-seam", "weld-spatter", "patch-plate", "heat-tint",
        "tape-patch", "access-hatch", "vent-soot", "stencil-number",
        // Markings and the crew
        "hull-number", "stencil-notice", "warning-sign", "data-label",
        "fingerprints", "coffee-spill", "weathering-streak", "smoke-plume",
        // Battle
        "blast-mark", "plasma-burns", "bullet-holes", "arc-burn",
        "torn-panel", "claw-rents", "cracked-glass", "black-mould",
        // Growth and glow
        "alien-growth", "alien-slime", "alien-pods", "ceiling-mould",
        "embers", "glowing-leak", "glowing-fungus", "molten-cut",
    ],
};

/// A square of painters. A tile is `[column, row]`, and row 0 is the top.
#[derive(Debug)]
pub struct Sheet {
    /// The recipe that `decals.atlas` names.
    pub name: &'static str,
    /// The recipe that `decals.normalAtlas` names.
    pub normal_name: &'static str,
    /// Painters' names in rows from the top. Their number is a square.
    pub slots: &'static [&'static str],
}

impl Sheet {
    /// Slots along each side.
    pub fn grid(&self) -> u32 {
        self.slots.len().isqrt() as u32
    }

    /// The painter of a tile, if that is on the sheet.
    pub fn painter(&self, [column, row]: [u32; 2]) -> Option<&'static Painter> {
        let grid = self.grid();
        let name = (column.max(row) < grid).then(|| self.slots[(row * grid + column) as usize])?;
        Painter::named(name)
    }

    /// Each tile with its painter, in rows from the top.
    pub fn painters(&self) -> impl Iterator<Item = ([u32; 2], &'static Painter)> {
        let grid = self.grid();
        let tiles = (0..grid * grid).map(move |slot| [slot % grid, slot / grid]);
        tiles.filter_map(|tile| Some((tile, self.painter(tile)?)))
    }

    /// The tiles of the painter called `name`, and then those of its wall variant.
    pub fn tiles(&self, name: &str) -> impl Iterator<Item = [u32; 2]> {
        let own = Painter::named(name);
        let variant = own.map(Painter::on_wall).filter(|variant| variant.name != name);
        own.into_iter().chain(variant).flat_map(|painter| self.tiles_of(painter))
    }

    /// The tiles that one painter fills.
    pub fn tiles_of(&self, painter: &'static Painter) -> impl Iterator<Item = [u32; 2]> {
        let grid = self.grid();
        let slots = (0..).zip(self.slots).filter(move |(_, name)| **name == painter.name);
        slots.map(move |(slot, _)| [slot % grid, slot / grid])
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn no_two_painters_or_sheets_share_a_name() {
        let mut seen = BTreeSet::new();
        let sheets = SHEETS.iter().flat_map(|sheet| [sheet.name, sheet.normal_name]);
        for name in Painter::all().map(|painter| painter.name).chain(sheets) {
            assert!(seen.insert(name), "{name}");
        }
    }

    #[test]
    fn every_sheet_is_a_square_of_registered_painters() {
        for sheet in SHEETS {
            let found: Vec<_> = sheet.painters().map(|(_, painter)| painter.name).collect();
            assert_eq!(found, sheet.slots, "{}", sheet.name);
        }
    }

    #[test]
    fn another_list_gives_the_same_names_other_tiles() {
        let slots = &["wall-water-stain", "pitch-spill", "hay", "water-stain"];
        let other = Sheet { name: "other", normal_name: "other-normal", slots };
        let tiles = |sheet: &Sheet, name| sheet.tiles(name).collect::<Vec<_>>();
        assert_eq!(tiles(&CASTLE, "water-stain"), [[0, 1], [1, 5]]);
        assert_eq!(tiles(&other, "water-stain"), [[1, 1], [0, 0]]);
        assert_eq!(tiles(&other, "pitch-spill"), [[1, 0]]);
        assert!(tiles(&CASTLE, "pitch-spill").is_empty() && other.painter([2, 0]).is_none());
    }
}
