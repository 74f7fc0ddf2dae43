//! Door leaves, frames and glazing bars, about the middle of their opening, with +Z into the room.

use glam::{Quat, Vec2, Vec3, vec3};

use super::finish::*;
use crate::props::builder::MeshBuilder;

/// Jambs and a head, which stand a little out of the wall.
fn frame(builder: &mut MeshBuilder, size: Vec2, finish: Finish) {
    const LIP: f32 = 0.012;
    let (half, breadth) = (size / 2.0, finish.breadth);
    builder.paint(finish.frame);
    for side in [-1.0, 1.0] {
        let foot = vec3(side * (half.x + breadth / 2.0 - LIP), -half.y, 0.0);
        builder.block(foot, vec3(breadth, size.y - LIP, breadth * 0.7));
    }
    builder.block(
        Vec3::Y * (half.y - LIP),
        vec3(size.x + 2.0 * (breadth - LIP), breadth, breadth * 0.7),
    );
}

/// A door at `z`, in two leaves if it is wide or slides.
pub(in crate::props) fn door(builder: &mut MeshBuilder, size: Vec2, z: f32, finish: Finish) {
    const WIDEST_HINGED: f32 = 2.3;
    frame(builder, size, finish);
    if size.x > WIDEST_HINGED && !finish.is_futuristic {
        return shutter(builder, size, z);
    }
    let leaves = if size.x > 1.4 || finish.is_futuristic { 2 } else { 1 };
    let leaf = vec3(size.x / leaves as f32 - 0.012, size.y - 0.01, 0.05);
    for number in 0..leaves {
        let foot =
            vec3(size.x * ((number as f32 + 0.5) / leaves as f32 - 0.5), -size.y / 2.0, z + 0.03);
        let to_latch = if number == 0 { 1.0 } else { -1.0 };
        builder.paint(finish.panel).block(foot, leaf);
        for (low, share) in [(0.08, 0.32), (0.52, 0.4)] {
            builder.block(foot + Vec3::Y * leaf.y * low, leaf * vec3(0.7, share, 1.5));
        }
        if finish.is_futuristic {
            builder
                .paint(finish.accent)
                .block(foot + Vec3::Y * leaf.y * 0.43, leaf * vec3(1.0, 0.06, 1.2));
        } else {
            let latch = foot + vec3(to_latch * (leaf.x / 2.0 - 0.07), leaf.y.min(2.1) * 0.48, 0.07);
            builder.paint(STEEL).rod(latch, latch - Vec3::X * to_latch * 0.13, 0.012);
        }
    }
    if finish.is_futuristic {
        let over = vec3(0.0, size.y / 2.0 + 0.07, finish.breadth * 0.35);
        builder.paint(SCREEN).block(over, vec3(size.x * 0.5, 0.05, 0.02));
    }
}

/// A roller shutter's slats.
fn shutter(builder: &mut MeshBuilder, size: Vec2, z: f32) {
    let slats = (size.y / 0.22).round().clamp(1.0, 60.0);
    for slat in 0..slats as usize {
        let paint = (STEEL.0, STEEL.1 * [0.7, 1.0][slat % 2]);
        let base = vec3(0.0, size.y * (slat as f32 / slats - 0.5), z + 0.03);
        builder.paint(paint).block(base, vec3(size.x, size.y / slats + 0.015, 0.05));
    }
}

/// The bars, frame and sill of a window whose glass is at `z`. Gives its panes across and up.
pub(in crate::props) fn glazing(
    builder: &mut MeshBuilder,
    size: Vec2,
    z: f32,
    finish: Finish,
) -> Vec2 {
    const PANE: Vec2 = Vec2::new(0.8, 1.5);
    const BAR: f32 = 0.05;
    let panes = (size / PANE).round().clamp(Vec2::ONE, Vec2::splat(24.0));
    frame(builder, size, finish);
    for (axis, length) in [(0, vec3(BAR, size.y, 0.06)), (1, vec3(size.x, BAR, 0.05))] {
        for bar in 0..=panes[axis] as usize {
            let offset = Vec3::AXES[axis] * size[axis] * (bar as f32 / panes[axis] - 0.5);
            builder.turned_block(offset + Vec3::Z * (z + 0.02), length, Quat::IDENTITY);
        }
    }
    builder
        .block(Vec3::Y * (-size.y / 2.0 - 0.04), vec3(size.x + 2.5 * finish.breadth, 0.05, 0.18));
    panes
}
