//! What several decals have in common, such as cracks, puddles and lettering.

pub mod alphabet;
pub mod deposit;
pub mod fracture;
pub mod hardware;
pub mod inks;
pub mod lettering;
pub mod liquid;
pub mod metal;
pub mod mottling;
pub mod paving;
pub mod scraps;
pub mod trickle;
pub mod weathering;
