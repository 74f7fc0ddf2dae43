//! What is plumbed or wired in. Flat ones lie about their middle, with +Z out of their surface.

use glam::{Quat, Vec2, Vec3, vec3};

use super::finish::*;
use crate::props::builder::MeshBuilder;

/// A louvred vent, or a drain's grate.
pub(super) fn grille(builder: &mut MeshBuilder, size: Vec2) {
    builder.paint(STEEL).turned_block(Vec3::ZERO, size.extend(0.024), Quat::IDENTITY);
    let slots = (size.y / 0.05).round().clamp(2.0, 30.0);
    for slot in 0..slots as usize {
        let at = Vec3::Y * size.y * 0.84 * ((slot as f32 + 0.5) / slots - 0.5);
        builder.paint(RUBBER).turned_block(
            at,
            vec3(size.x * 0.84, size.y * 0.45 / slots, 0.028),
            Quat::IDENTITY,
        );
    }
}

/// A ceiling light.
pub(super) fn light_panel(builder: &mut MeshBuilder, finish: Finish) {
    builder.paint(finish.frame).turned_block(Vec3::ZERO, vec3(1.2, 0.3, 0.1), Quat::IDENTITY);
    builder.paint(LAMP).turned_block(Vec3::ZERO, vec3(1.12, 0.22, 0.12), Quat::IDENTITY);
}

/// A flanged pipe along the longest side of `size`, from the middle of its base.
pub(super) fn pipe(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    let (axis, length) = (Vec3::AXES[size.max_position()], size.max_element());
    let (middle, radius) = (Vec3::Y * size.y / 2.0, size.min_element() * 0.4);
    builder.paint(STEEL).rod(middle - axis * length / 2.0, middle + axis * length / 2.0, radius);
    let flanges = (length / 2.0).ceil().clamp(1.0, 60.0);
    for flange in 0..flanges as usize {
        let at = middle + axis * length * ((flange as f32 + 0.5) / flanges - 0.5);
        builder.paint(finish.frame).hoop(at, axis, radius * 1.35, [radius * 0.4, 0.07]);
    }
}

/// A basin and its tap on a cupboard, from the middle of its base.
pub(super) fn sink(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    super::furniture::cabinet(builder, size, finish);
    let (top, bowl) = (Vec3::Y * size.y, vec3(size.x.min(0.8) * 0.75, 0.012, size.z * 0.66));
    builder.paint(STEEL).block(top, bowl);
    builder.paint(DARK_GLASS).block(top, bowl * vec3(0.88, 1.2, 0.85));
    let (foot, neck) = (top - Vec3::Z * size.z * 0.4, Vec3::Y * 0.24);
    builder.paint(STEEL).rod(foot, foot + neck, 0.014);
    builder.rod(foot + neck, foot + neck * 0.9 + Vec3::Z * 0.17, 0.012);
}
