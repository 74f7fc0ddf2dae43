//! Finds flames among the surfaces that glow.

use glam::Vec3;
use grime_format::Role;
use grime_level::{Bounds, Level, words};

use crate::piece::Piece;

const ELECTRIC: [&str; 8] =
    ["sign", "neon", "screen", "led", "bulb", "button", "indicator", "traffic"];

/// The boxes of the small, compact pieces that glow in a flame's colour.
pub(crate) fn find(level: &Level, pieces: &[Piece]) -> Vec<Bounds> {
    /// The least and the greatest diagonal of a flame, in metres.
    const SIZE: std::ops::Range<f32> = 0.08..2.5;
    let is_flame = |piece: &&Piece| {
        let Some(part) = piece.material.map(|at| &level.materials[at].part) else { return false };
        let Vec3 { x: red, y: green, z: blue } = part.emissive.into();
        // A lamp's warm white is paler, and a signal's red has no green.
        let is_fiery = red >= 0.3 && (0.06 * red..0.62 * red).contains(&green) && blue < 0.15 * red;
        // A strip, a sign or a screen is flat. A flame is flat only as a cut-out.
        let is_compact = piece.size.min_element() > 0.2 * piece.size.max_element()
            && piece.breadth() > 0.35 * piece.length()
            || piece.see_through && piece.upright > 0.8;
        let is_shown = !matches!(piece.role.value, Role::Ignored | Role::Backdrop);
        let names = [&part.name, &level.nodes[piece.node].name];
        let is_electric = names.iter().any(|name| words::has_any(&words::split(name), &ELECTRIC));
        is_shown && !is_electric && is_fiery && is_compact && SIZE.contains(&piece.diagonal())
    };
    pieces.iter().filter(is_flame).map(|piece| piece.bounds).collect()
}
