//! Inks that painters of several files share.

use crate::kit::Ink;

/// The contact shadow under something that lies on the surface.
pub(super) const SHADOW: Ink = Ink::new(0x17130e, 1.0);
pub(super) const TRODDEN_DIRT: Ink = Ink::new(0x484034, 0.9);
