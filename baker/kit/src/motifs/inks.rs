//! Inks that painters of several files share.

use crate::{Ink, positive};

/// The contact shadow under something that lies on the surface.
pub const SHADOW: Ink = Ink::new(0x17130e, 1.0);
pub const TRODDEN_DIRT: Ink = Ink::new(0x484034, 0.9);

/// The opacity of a dark stain of some `density`. It nears 1 and never reaches it, as in Beer's law,
/// so the thickest parts still show their structure.
#[inline(always)]
pub fn absorbed(density: f32) -> f32 {
    let passed = 1.0 / (1.0 + 0.55 * positive(density));
    1.0 - passed * passed * passed * passed
}
