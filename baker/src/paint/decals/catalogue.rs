//! The default atlas: one line a slot.

use super::*;
use crate::paint::kit::{Canvas, Rng};
use crate::place::Traits;

/// Paints a decal on a clear canvas.
type Painter = fn(&mut Canvas, &mut Rng);

/// A built-in decal.
pub(crate) struct Entry {
    pub name: &'static str,
    pub traits: Traits,
    pub(super) painter: Painter,
}

const fn entry(name: &'static str, traits: Traits, painter: Painter) -> Entry {
    Entry { name, traits, painter }
}

/// A crack that follows a wall's courses.
const UPRIGHT_CRACK: Traits = Traits { habit: Traits::STREAK.habit, ..Traits::CRACK };

/// The 8×8 sheet in rows from the top. `water-stain` names both a floor and a wall slot.
pub(crate) static CATALOGUE: [Entry; 64] = [
    // Floor cracks
    entry("hairline-crack", Traits::CRACK, cracks::hairline),
    entry("wide-crack", Traits::CRACK, cracks::wide),
    entry("branching-crack", Traits::CRACK, cracks::branching),
    entry("corner-crack", Traits::CORNER_CRACK, cracks::corner),
    entry("cobble-crack", Traits::CRACK, joints::cobbles),
    entry("flagstone-gap", Traits::JOINT, joints::flagstone_gap),
    entry("impact-crack", Traits::CRACK, cracks::impact),
    entry("crazing", Traits::CRACK, joints::crazing),
    // Floor stains
    entry("water-stain", Traits::WATER_MARK, damp::floor_stain),
    entry("ale-ring", Traits::SPILL, spills::ale_ring),
    entry("grease-stain", Traits::SPILL, spills::grease),
    entry("soot-circle", Traits::SOOT, soot::circle),
    entry("wine-stain", Traits::SPILL, spills::wine),
    entry("oil-stain", Traits::SPILL, spills::oil),
    entry("blood-stain", Traits::SPILL, spills::blood),
    entry("rust-stain", Traits::SPILL, spills::rust),
    // Floor growth and litter
    entry("moss-patch", Traits::MOSS, moss::patch),
    entry("rushes-scatter", Traits::LITTER, litter::rushes),
    entry("leaf-litter", Traits::LITTER, litter::leaves),
    entry("dust-pile", Traits::DUST, dust::pile),
    entry("root-crack", Traits::CRACK, cracks::root),
    entry("hay", Traits::LITTER, litter::hay),
    entry("gravel", Traits::LITTER, litter::gravel),
    entry("mould", Traits::MOULD, mould::floor),
    // Floor wear
    entry("path-wear", Traits::WEAR, wear::path),
    entry("scuff-mark", Traits::WEAR, wear::scuffs),
    entry("drag-mark", Traits::WEAR, wear::drag),
    entry("boot-cluster", Traits::TRACK, footprints::cluster),
    entry("scratches", Traits::SCRATCH, wear::scratches),
    entry("mud-track", Traits::TRACK, footprints::mud_track),
    entry("polished-patch", Traits::WEAR, wear::polish),
    entry("chipped-stone", Traits::CHIP, chips::chipped),
    // Wall damage
    entry("plaster-chip", Traits::CHIP, plaster::chip),
    entry("mortar-wear", Traits::JOINT, joints::mortar_wear),
    entry("stone-crack", UPRIGHT_CRACK, cracks::stepped),
    entry("weathering-streak", Traits::STREAK, streaks::weathering),
    entry("pitting", Traits::CHIP, chips::pitting),
    entry("blade-gouge", Traits::CARVING, carvings::blade_gouge),
    entry("spalling", Traits::CHIP, chips::spalling),
    entry("rust-streak", Traits::STREAK, streaks::rust),
    // Wall growth and damp
    entry("wall-moss", Traits::MOSS, moss::wall),
    entry("water-stain", Traits::STREAK, damp::wall_stain),
    entry("soot-deposit", Traits::PLUME, soot::plume),
    entry("damp-patch", Traits::RISING_DAMP, damp::rising),
    entry("lichen", Traits::MOULD, mould::lichen),
    entry("efflorescence", Traits::CRUST, crusts::efflorescence),
    entry("ivy", Traits::MOSS, ivy::climber),
    entry("algae-streak", Traits::STREAK, streaks::algae),
    // Ceiling
    entry("smoke-stain", Traits::SOOT, soot::smoke),
    entry("water-ring", Traits::WATER_MARK, damp::ceiling_ring),
    entry("cobweb", Traits::COBWEB, cobweb::corner),
    entry("plaster-peel", Traits::CHIP, plaster::peel),
    entry("beam-shadow", Traits::BAND, soot::beam_shadow),
    entry("ceiling-crack", Traits::CRACK, cracks::ceiling),
    entry("ceiling-mould", Traits::MOULD, mould::ceiling),
    entry("drip-stain", Traits::WATER_MARK, damp::drips),
    // Culture
    entry("ironwood-grain", Traits::BAND, wood::ironwood),
    entry("hearth-scorch", Traits::SOOT, soot::scorch),
    entry("wax-drip", Traits::WAX, wax::drips),
    entry("frost", Traits::CRUST, crusts::frost),
    entry("tally-marks", Traits::CARVING, carvings::tally),
    entry("carved-rune", Traits::CARVING, carvings::rune),
    entry("claw-marks", Traits::CARVING, carvings::claws),
    entry("ash-scatter", Traits::ASH, dust::ash),
];
