//! The default atlas: one line a slot.

use crate::place::Traits;

/// A built-in decal.
pub(crate) struct Entry {
    pub name: &'static str,
    pub traits: Traits,
}

const fn entry(name: &'static str, traits: Traits) -> Entry {
    Entry { name, traits }
}

/// The 8×8 sheet in rows from the top. `water-stain` names both a floor and a wall slot.
pub(crate) static CATALOGUE: [Entry; 64] = [
    // Floor cracks
    entry("hairline-crack", Traits::CRACK),
    entry("wide-crack", Traits::CRACK),
    entry("branching-crack", Traits::CRACK),
    entry("corner-crack", Traits::CORNER_CRACK),
    entry("cobble-crack", Traits::CRACK),
    entry("flagstone-gap", Traits::JOINT),
    entry("impact-crack", Traits::CRACK),
    entry("crazing", Traits::CRACK),
    // Floor stains
    entry("water-stain", Traits::WATER_MARK),
    entry("ale-ring", Traits::SPILL),
    entry("grease-stain", Traits::SPILL),
    entry("soot-circle", Traits::SOOT),
    entry("wine-stain", Traits::SPILL),
    entry("oil-stain", Traits::SPILL),
    entry("blood-stain", Traits::SPILL),
    entry("rust-stain", Traits::SPILL),
    // Floor growth and litter
    entry("moss-patch", Traits::MOSS),
    entry("rushes-scatter", Traits::LITTER),
    entry("leaf-litter", Traits::LITTER),
    entry("dust-pile", Traits::DUST),
    entry("root-crack", Traits::CRACK),
    entry("hay", Traits::LITTER),
    entry("gravel", Traits::LITTER),
    entry("mould", Traits::MOULD),
    // Floor wear
    entry("path-wear", Traits::WEAR),
    entry("scuff-mark", Traits::WEAR),
    entry("drag-mark", Traits::WEAR),
    entry("boot-cluster", Traits::TRACK),
    entry("scratches", Traits::SCRATCH),
    entry("mud-track", Traits::TRACK),
    entry("polished-patch", Traits::WEAR),
    entry("chipped-stone", Traits::CHIP),
    // Wall damage
    entry("plaster-chip", Traits::CHIP),
    entry("mortar-wear", Traits::JOINT),
    entry("stone-crack", Traits::CRACK),
    entry("weathering-streak", Traits::STREAK),
    entry("pitting", Traits::CHIP),
    entry("blade-gouge", Traits::CARVING),
    entry("spalling", Traits::CHIP),
    entry("rust-streak", Traits::STREAK),
    // Wall growth and damp
    entry("wall-moss", Traits::MOSS),
    entry("water-stain", Traits::STREAK),
    entry("soot-deposit", Traits::PLUME),
    entry("damp-patch", Traits::RISING_DAMP),
    entry("lichen", Traits::MOULD),
    entry("efflorescence", Traits::CRUST),
    entry("ivy", Traits::MOSS),
    entry("algae-streak", Traits::STREAK),
    // Ceiling
    entry("smoke-stain", Traits::SOOT),
    entry("water-ring", Traits::WATER_MARK),
    entry("cobweb", Traits::COBWEB),
    entry("plaster-peel", Traits::CHIP),
    entry("beam-shadow", Traits::BAND),
    entry("ceiling-crack", Traits::CRACK),
    entry("ceiling-mould", Traits::MOULD),
    entry("drip-stain", Traits::WATER_MARK),
    // Culture
    entry("ironwood-grain", Traits::BAND),
    entry("hearth-scorch", Traits::SOOT),
    entry("wax-drip", Traits::WAX),
    entry("frost", Traits::CRUST),
    entry("tally-marks", Traits::CARVING),
    entry("carved-rune", Traits::CARVING),
    entry("claw-marks", Traits::CARVING),
    entry("ash-scatter", Traits::ASH),
];
