//! The registry of painters. Each file lists its own in `PAINTERS`, and its `mod` line here is all
//! that registers them: `build.rs` turns these lines into `BY_FILE`.

mod alien;
mod blood;
mod burns;
mod butts;
mod carpet;
mod carvings;
mod chemicals;
mod chips;
mod cobweb;
mod corrosion;
mod cracks;
mod crazing;
mod crusts;
mod damp;
mod drifts;
mod drinks;
mod dust;
mod fats;
mod films;
mod fingers;
mod fixings;
mod flooring;
mod fluff;
mod foliage;
mod footprints;
mod frost;
mod glass;
mod glows;
mod handling;
mod housework;
mod impacts;
mod ironwork;
mod ivy;
mod joints;
mod leaks;
mod litter;
mod lubricants;
mod moss;
mod mould;
mod offcuts;
mod outlets;
mod panels;
mod peeling;
mod pitch;
mod plaster;
mod plates;
mod posters;
mod roads;
mod roadway;
mod roots;
mod rubbing;
mod runoff;
mod rust;
mod scrap;
mod scrawls;
mod scuffs;
mod sheet_metal;
mod shop_floor;
mod signs;
mod slops;
mod soot;
mod spalls;
mod spills;
mod splashes;
mod stalks;
mod stencils;
mod stones;
mod streaks;
mod sweepings;
mod tiling;
mod traffic;
mod wax;
mod weeds;
mod weeps;
mod welds;
mod wood;

use super::painter::Painter;

const BY_FILE: &[&[Painter]] = include!(concat!(env!("OUT_DIR"), "/painters.rs"));

impl Painter {
    /// Every painter, whether or not a sheet has it.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        BY_FILE.iter().copied().flatten()
    }

    /// The painter of this name.
    pub fn named(name: &str) -> Option<&'static Self> {
        Self::all().find(|painter| painter.name == name)
    }

    /// The painter that stands for this one on a wall: its wall variant, or else itself.
    pub fn on_wall(&'static self) -> &'static Self {
        Self::all().find(|other| other.variant_of == Some(self.name)).unwrap_or(self)
    }
}
