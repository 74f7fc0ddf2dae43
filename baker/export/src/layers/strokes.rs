//! What a room's strokes do to a point.

use glam::{Vec3, Vec4};
use grime_core::math::{lerp, max, saturate};
use grime_format::{Stroke, StrokeKind, Strokes};

/// `GrimeStrokes`.
#[derive(Default)]
pub(super) struct Stroked {
    pub levels: Vec4,
    pub to_edge: Vec3,
}

#[inline]
pub(super) fn stroked(strokes: &Strokes, position: Vec3, footprint: f32) -> Stroked {
    let (mut levels, mut to_edge) = ([0.0; 4], Vec3::ZERO);
    for Stroke { kind, ends: [from, to], reach, strengths } in strokes.near(position.into()) {
        let (offset, along) = (position - Vec3::from(from), Vec3::from(to) - Vec3::from(from));
        let share = saturate(offset.dot(along) / max(along.length_squared(), 1e-8));
        let to_line = along * share - offset;
        if to_line.length_squared() >= reach * reach {
            continue;
        }
        let strength = lerp(strengths[0], strengths[1], share) * saturate(reach / footprint);
        let level = strength * (1.0 - to_line.length() / reach);
        if kind == StrokeKind::Edge && level > levels[0] {
            to_edge = to_line / reach;
        }
        levels[kind as usize] = max(levels[kind as usize], level);
    }
    Stroked { levels: levels.into(), to_edge }
}
