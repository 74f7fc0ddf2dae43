//! Stone stand-ins. Each fills `size` from the middle of its base.

use std::f32::consts::TAU;

use glam::{Quat, Vec3, vec3};

use super::builder::MeshBuilder;
use super::fire::around;
use super::palette::*;

/// A moulded base and a shaft of drums, with a capital unless it has been `cut` short.
pub(super) fn column(builder: &mut MeshBuilder, size: Vec3, cut: Option<f32>) {
    const DRUM: f32 = 0.8;
    const JOINT: f32 = 0.018;
    let radius = size.x.min(size.z) / 2.0;
    let unit = radius.min(size.y / 5.0);
    let moulding = |outline: &[[f32; 2]]| {
        outline.iter().map(|[out, up]| [out * radius, up * unit]).collect::<Vec<_>>()
    };
    builder.paint(STONE).block(Vec3::ZERO, vec3(2.1 * radius, 0.5 * unit, 2.1 * radius));
    let base = [
        [0.96, 0.5],
        [1.03, 0.58],
        [1.03, 0.68],
        [0.92, 0.77],
        [0.88, 0.86],
        [0.92, 0.92],
        [0.82, 1.0],
    ];
    builder.lathe(Vec3::ZERO, &moulding(&base));

    let shaft = size.y - 2.4 * unit;
    let drums = (shaft / DRUM).round().clamp(1.0, 60.0);
    let girth = |y: f32| radius * (0.84 - 0.1 * y / size.y);
    for drum in 0..drums as usize {
        let [low, high] = [0.0, 1.0].map(|end| unit + shaft * (drum as f32 + end) / drums);
        let (under, over) = (girth(low), girth(high));
        builder.lathe(
            Vec3::ZERO,
            &[
                [under - JOINT, low],
                [under, low + JOINT],
                [over, high - JOINT],
                [over - JOINT, high],
            ],
        );
        if cut.is_some_and(|cut| high >= cut) {
            return builder.paint(SECTION).lathe(Vec3::ZERO, &[[over - JOINT, high], [0.0, high]]);
        }
    }
    let capital =
        [[0.72, -1.4], [0.84, -1.33], [0.76, -1.22], [0.78, -0.9], [0.9, -0.6], [1.08, -0.4]];
    builder.lathe(Vec3::Y * size.y, &moulding(&capital));
    builder.block(Vec3::Y * (size.y - 0.4 * unit), vec3(2.2 * radius, 0.4 * unit, 2.2 * radius));
}

/// Courses of stones in a ring, with water inside.
fn basin(builder: &mut MeshBuilder, radius: f32, height: f32, water: f32) {
    let thickness = (radius * 0.28).min(0.26);
    let courses = (height / 0.27).round().clamp(1.0, 8.0);
    let stones = (radius * 16.0).clamp(9.0, 40.0) as usize;
    for course in 0..courses as usize {
        let coping = if course + 1 == courses as usize { 0.06 } else { 0.0 };
        let stone = vec3(TAU * radius / stones as f32 * 0.97, height / courses, thickness + coping);
        for way in around(stones * 2).skip(course % 2).step_by(2) {
            let center =
                way * (radius - thickness / 2.0) + Vec3::Y * stone.y * (course as f32 + 0.5);
            builder.paint(STONE).turned_block(
                center,
                stone,
                Quat::from_rotation_y(way.x.atan2(way.z)),
            );
        }
    }
    builder
        .paint(WATER)
        .lathe(Vec3::Y * height * water, &[[radius - thickness / 2.0, 0.0], [0.0, 0.0]]);
}

/// A well with a windlass and a bucket.
pub(super) fn well(builder: &mut MeshBuilder, size: Vec3) {
    let (radius, height) = (size.x.min(size.z) / 2.0, size.y.min(0.85));
    basin(builder, radius, height, 0.4);
    let (post, axle) = (Vec3::X * radius * 0.86, Vec3::Y * (height + 0.95));
    for side in [-post, post] {
        builder.paint(DARK_OAK).block(side + Vec3::Y * height, vec3(0.12, 1.15, 0.14));
    }
    builder.paint(OAK).rod(axle - post * 1.15, axle + post * 1.15, 0.06);
    builder.lathe(
        axle - Vec3::Y * 0.75,
        &[[0.0, 0.0], [0.11, 0.0], [0.14, 0.24], [0.12, 0.24], [0.1, 0.05], [0.0, 0.05]],
    );
    builder.paint(BREAD).rod(axle - post * 0.25, axle + post * 0.25, 0.08);
    builder.rod(axle, axle - Vec3::Y * 0.7, 0.014);
    let crank = axle + post * 1.15 + vec3(0.0, -0.2, 0.12);
    builder.paint(IRON).rod(axle + post * 1.15, crank, 0.018);
    builder.rod(crank, crank + Vec3::X * 0.18, 0.018);
}

/// A bowl on a stem in a pool.
pub(super) fn fountain(builder: &mut MeshBuilder, size: Vec3) {
    let radius = size.x.min(size.z) / 2.0;
    basin(builder, radius, (size.y * 0.35).min(0.55), 0.75);
    let scaled = |[out, up]: [f32; 2]| [out * radius, up * size.y];
    let stem = [
        [0.24, 0.0],
        [0.22, 0.32],
        [0.11, 0.4],
        [0.09, 0.55],
        [0.3, 0.62],
        [0.44, 0.74],
        [0.39, 0.74],
        [0.3, 0.68],
    ];
    builder.paint(PALE_STONE).lathe(Vec3::ZERO, &stem.map(scaled));
    builder.lathe(Vec3::ZERO, &[[0.08, 0.68], [0.05, 0.85], [0.1, 0.92], [0.0, 1.0]].map(scaled));
    builder.paint(WATER).lathe(Vec3::ZERO, &[[0.38, 0.725], [0.0, 0.725]].map(scaled));
}

/// A panelled tomb, with a sword carved on its lid.
pub(super) fn sarcophagus(builder: &mut MeshBuilder, size: Vec3) {
    let [along, across] = if size.x >= size.z { [Vec3::X, Vec3::Z] } else { [Vec3::Z, Vec3::X] };
    let place =
        |length: f32, up: f32, width: f32| size * (along * length + Vec3::Y * up + across * width);
    builder.paint(STONE).block(Vec3::ZERO, place(1.0, 0.14, 1.0));
    builder.block(place(0.0, 0.14, 0.0), place(0.88, 0.58, 0.76));
    for pilaster in [-0.42, -0.14, 0.14, 0.42] {
        for side in [-0.36, 0.36] {
            builder.block(place(pilaster, 0.14, side), place(0.06, 0.58, 0.14));
        }
    }
    builder.paint(PALE_STONE).block(place(0.0, 0.72, 0.0), place(0.98, 0.13, 0.96));
    builder.block(place(0.0, 0.85, 0.0), place(0.88, 0.09, 0.74));
    builder.block(place(0.0, 0.93, 0.0), place(0.72, 0.06, 0.1));
    builder.block(place(-0.2, 0.93, 0.0), place(0.04, 0.07, 0.42));
}
