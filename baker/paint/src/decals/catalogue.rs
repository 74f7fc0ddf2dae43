//! The default atlas: one line a slot.

use super::*;
use crate::kit::{Canvas, Rng};
use grime_core::behaviour::Behaviour;

/// Paints a decal on a clear canvas.
type Painter = fn(&mut Canvas, &mut Rng);

/// A built-in decal.
pub struct Entry {
    pub name: &'static str,
    pub behaviour: Behaviour,
    pub(super) painter: Painter,
}

const fn entry(name: &'static str, behaviour: Behaviour, painter: Painter) -> Entry {
    Entry { name, behaviour, painter }
}

/// A crack that follows a wall's courses.
const UPRIGHT_CRACK: Behaviour = Behaviour { habit: Behaviour::STREAK.habit, ..Behaviour::CRACK };

/// The 8×8 sheet in rows from the top. `water-stain` names both a floor and a wall slot.
pub static CATALOGUE: [Entry; 64] = [
    // Floor cracks
    entry("hairline-crack", Behaviour::CRACK, cracks::hairline),
    entry("wide-crack", Behaviour::CRACK, cracks::wide),
    entry("branching-crack", Behaviour::CRACK, cracks::branching),
    entry("corner-crack", Behaviour::CORNER_CRACK, cracks::corner),
    entry("cobble-crack", Behaviour::CRACK, joints::cobbles),
    entry("flagstone-gap", Behaviour::JOINT, joints::flagstone_gap),
    entry("impact-crack", Behaviour::CRACK, cracks::impact),
    entry("crazing", Behaviour::CRACK, joints::crazing),
    // Floor stains
    entry("water-stain", Behaviour::WATER_MARK, damp::floor_stain),
    entry("ale-ring", Behaviour::SPILL, spills::ale_ring),
    entry("grease-stain", Behaviour::SPILL, spills::grease),
    entry("soot-circle", Behaviour::SOOT, soot::circle),
    entry("wine-stain", Behaviour::SPILL, spills::wine),
    entry("oil-stain", Behaviour::SPILL, spills::oil),
    entry("blood-stain", Behaviour::SPILL, spills::blood),
    entry("rust-stain", Behaviour::SPILL, spills::rust),
    // Floor growth and litter
    entry("moss-patch", Behaviour::MOSS, moss::patch),
    entry("rushes-scatter", Behaviour::LITTER, litter::rushes),
    entry("leaf-litter", Behaviour::LITTER, litter::leaves),
    entry("dust-pile", Behaviour::DUST, dust::pile),
    entry("root-crack", Behaviour::CRACK, cracks::root),
    entry("hay", Behaviour::LITTER, litter::hay),
    entry("gravel", Behaviour::LITTER, litter::gravel),
    entry("mould", Behaviour::MOULD, mould::floor),
    // Floor wear
    entry("path-wear", Behaviour::WEAR, wear::path),
    entry("scuff-mark", Behaviour::WEAR, wear::scuffs),
    entry("drag-mark", Behaviour::WEAR, wear::drag),
    entry("boot-cluster", Behaviour::TRACK, footprints::cluster),
    entry("scratches", Behaviour::SCRATCH, wear::scratches),
    entry("mud-track", Behaviour::TRACK, footprints::mud_track),
    entry("polished-patch", Behaviour::WEAR, wear::polish),
    entry("chipped-stone", Behaviour::CHIP, chips::chipped),
    // Wall damage
    entry("plaster-chip", Behaviour::CHIP, plaster::chip),
    entry("mortar-wear", Behaviour::JOINT, joints::mortar_wear),
    entry("stone-crack", UPRIGHT_CRACK, cracks::stepped),
    entry("weathering-streak", Behaviour::STREAK, streaks::weathering),
    entry("pitting", Behaviour::CHIP, chips::pitting),
    entry("blade-gouge", Behaviour::CARVING, carvings::blade_gouge),
    entry("spalling", Behaviour::CHIP, chips::spalling),
    entry("rust-streak", Behaviour::STREAK, streaks::rust),
    // Wall growth and damp
    entry("wall-moss", Behaviour::MOSS, moss::wall),
    entry("water-stain", Behaviour::STREAK, damp::wall_stain),
    entry("soot-deposit", Behaviour::PLUME, soot::plume),
    entry("damp-patch", Behaviour::RISING_DAMP, damp::rising),
    entry("lichen", Behaviour::MOULD, mould::lichen),
    entry("efflorescence", Behaviour::CRUST, crusts::efflorescence),
    entry("ivy", Behaviour::MOSS, ivy::climber),
    entry("algae-streak", Behaviour::STREAK, streaks::algae),
    // Ceiling
    entry("smoke-stain", Behaviour::SOOT, soot::smoke),
    entry("water-ring", Behaviour::WATER_MARK, damp::ceiling_ring),
    entry("cobweb", Behaviour::COBWEB, cobweb::corner),
    entry("plaster-peel", Behaviour::CHIP, plaster::peel),
    entry("beam-shadow", Behaviour::BAND, soot::beam_shadow),
    entry("ceiling-crack", Behaviour::CRACK, cracks::ceiling),
    entry("ceiling-mould", Behaviour::MOULD, mould::ceiling),
    entry("drip-stain", Behaviour::WATER_MARK, damp::drips),
    // Culture
    entry("ironwood-grain", Behaviour::BAND, wood::ironwood),
    entry("hearth-scorch", Behaviour::SOOT, soot::scorch),
    entry("wax-drip", Behaviour::WAX, wax::drips),
    entry("frost", Behaviour::CRUST, crusts::frost),
    entry("tally-marks", Behaviour::CARVING, carvings::tally),
    entry("carved-rune", Behaviour::CARVING, carvings::rune),
    entry("claw-marks", Behaviour::CARVING, carvings::claws),
    entry("ash-scatter", Behaviour::ASH, dust::ash),
];
