//! Machines and street furniture. Each fills `size` from the middle of its base, and faces +Z.

use glam::{Quat, Vec3, vec3};

use super::finish::*;
use crate::props::builder::MeshBuilder;

/// A motor and its casing on a skid.
pub(super) fn machine(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    part(builder.paint(finish.frame), size, [0.0; 3], [1.0, 0.1, 0.85]);
    part(builder, size, [0.18, 0.1, 0.0], [0.4, 0.2, 0.4]);
    part(builder.paint(finish.panel), size, [-0.29, 0.1, 0.0], [0.38, 0.9, 0.8]);
    part(builder.paint(SCREEN), size, [-0.29, 0.72, 0.4], [0.16, 0.1, 0.02]);
    let (axis, radius) = (Vec3::Y * size.y * 0.52, size.y.min(size.z) * 0.3);
    builder.paint(finish.accent).rod(
        axis - Vec3::X * size.x * 0.1,
        axis + Vec3::X * size.x * 0.44,
        radius,
    );
    for fin in 0..6 {
        let at = axis + Vec3::X * size.x * (0.07 * fin as f32 + 0.02);
        builder.hoop(at, Vec3::X, radius * 1.1, [radius * 0.15, size.x * 0.02]);
    }
    builder.paint(STEEL).rod(axis, axis + Vec3::X * size.x * 0.5, radius * 0.25);
}

/// A desk with a sloping screen.
pub(super) fn console(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    part(builder.paint(finish.frame), size, [0.0, 0.0, -0.1], [0.8, 0.7, 0.6]);
    let (top, tilt) = (Vec3::Y * size.y * 0.78, Quat::from_rotation_x(0.5));
    builder.paint(finish.panel).turned_block(top, size * vec3(1.0, 0.12, 0.95), tilt);
    builder.paint(SCREEN).turned_block(top, size * vec3(0.84, 0.13, 0.66), tilt);
}

/// It lies along the longer side of its footprint.
pub(super) fn car(builder: &mut MeshBuilder, size: Vec3, _: Finish) {
    let body = (ENAMEL.0, vec3(0.5, 0.48, 0.4));
    let turned = |[along, up, across]: [f32; 3]| {
        if size.x >= size.z { [along, up, across] } else { [across, up, along] }
    };
    let mut block =
        |paint, base, share| part(builder.paint(paint), size, turned(base), turned(share));
    block(body, [0.0, 0.16, 0.0], [0.98, 0.44, 0.96]);
    block(DARK_GLASS, [-0.07, 0.6, 0.0], [0.52, 0.34, 0.84]);
    block(body, [-0.07, 0.94, 0.0], [0.54, 0.05, 0.86]);
    for pillar in [-0.325, -0.07, 0.185] {
        for side in [-0.405, 0.405] {
            block(body, [pillar, 0.6, side], [0.025, 0.35, 0.05]);
        }
    }
    block(RUBBER, [0.0, 0.18, 0.0], [1.0, 0.1, 0.9]);
    for side in [-0.33, 0.33] {
        block(ENAMEL, [0.485, 0.42, side], [0.02, 0.1, 0.2]);
    }
    for (along, side) in [(-0.3, -1.0), (-0.3, 1.0), (0.3, -1.0), (0.3, 1.0)] {
        let hub = |across: f32| size * Vec3::from(turned([along, 0.22, side * across]));
        builder.paint(RUBBER).rod(hub(0.36), hub(0.495), size.y * 0.22);
        builder.paint(STEEL).rod(hub(0.4), hub(0.5), size.y * 0.12);
    }
}

/// A lidded bin on castors.
pub(super) fn bin(builder: &mut MeshBuilder, size: Vec3, _: Finish) {
    let green = (RUBBER.0, vec3(0.03, 0.11, 0.055));
    part(builder.paint(green), size, [0.0, 0.1, 0.0], [0.9, 0.78, 0.88]);
    part(builder, size, [0.0, 0.82, 0.0], [0.98, 0.07, 0.96]);
    for side in [-0.25, 0.25] {
        part(builder.paint(RUBBER), size, [side, 0.89, 0.0], [0.49, 0.08, 1.0]);
        part(builder, size, [side * 1.5, 0.0, 0.0], [0.06, 0.1, 0.7]);
    }
}

pub(super) fn lamppost(builder: &mut MeshBuilder, size: Vec3, _: Finish) {
    let (top, arm) = (Vec3::Y * size.y, Vec3::Z * size.y * 0.2);
    builder.paint(STEEL).rod(Vec3::ZERO, top * 0.22, size.x * 0.4);
    builder.rod(Vec3::ZERO, top, size.x * 0.24);
    builder.rod(top, top + arm, size.x * 0.18);
    builder.block(top + arm - Vec3::Y * 0.05, vec3(0.24, 0.1, 0.55));
}
