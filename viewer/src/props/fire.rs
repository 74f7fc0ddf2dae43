//! Stand-ins that hold a flame. Each is modelled cold unless `lit`.

use std::f32::consts::TAU;

use glam::{Quat, Vec3, vec3};

use super::builder::MeshBuilder;
use super::palette::*;

/// `count` level directions, evenly spaced.
pub(super) fn around(count: usize) -> impl Iterator<Item = Vec3> {
    (0..count).map(move |step| Quat::from_rotation_y(TAU * step as f32 / count as f32) * Vec3::Z)
}

/// A torch in an iron bracket. The wall is at z = 0, and the flame at y = 0.
pub(super) fn sconce(builder: &mut MeshBuilder, lit: bool) {
    let (butt, head) = (vec3(0.0, -0.66, 0.07), vec3(0.0, -0.16, 0.27));
    builder.paint(DARK_OAK).rod(butt, head, 0.028);
    builder.paint(IRON).block(vec3(0.0, -0.72, 0.012), vec3(0.12, 0.46, 0.03));
    builder.rod(vec3(0.0, -0.34, 0.0), butt.lerp(head, 0.64), 0.016);
    builder.hoop(butt.lerp(head, 0.64), Vec3::Y, 0.048, [0.016, 0.04]);
    builder.lathe(head, &[[0.0, -0.05], [0.04, -0.04], [0.085, 0.05], [0.095, 0.1], [0.075, 0.07]]);
    builder
        .paint(if lit { EMBERS } else { CHARRED })
        .lathe(head, &[[0.078, 0.06], [0.06, 0.12], [0.0, 0.14]]);
    if lit {
        builder.flame(head + vec3(0.0, 0.12, 0.01), 0.5);
    }
}

/// A candle whose wick is at `top`.
pub(super) fn candle(builder: &mut MeshBuilder, top: Vec3, height: f32, lit: bool) {
    let foot = top - Vec3::Y * height;
    builder.paint(if lit { LIT_WAX } else { LINEN }).rod(foot, top, 0.028);
    builder.paint(BRASS).lathe(foot, &[[0.0, -0.03], [0.03, -0.025], [0.07, 0.01], [0.0, 0.0]]);
    if lit {
        builder.flame(top + Vec3::Y * 0.02, 0.15);
    }
}

/// A candle at the origin, on a stick that reaches `drop` metres down.
pub(super) fn candlestick(builder: &mut MeshBuilder, drop: f32, lit: bool) {
    let wax = (drop * 0.5).min(0.2);
    let (foot, stem) = ((0.06 + drop * 0.1).min(0.22), drop - wax);
    candle(builder, Vec3::ZERO, wax, lit);
    let outline = [
        [foot, 0.0],
        [foot, 0.015],
        [0.018, 0.3 * stem.min(0.3)],
        [0.014, 0.5 * stem],
        [0.03, 0.55 * stem],
        [0.014, 0.6 * stem],
        [0.014, stem],
    ];
    builder.paint(if drop > 0.8 { IRON } else { BRASS }).lathe(Vec3::NEG_Y * drop, &outline);
}

/// A wheel of candles at the origin, on a chain that reaches `rise` metres up.
pub(super) fn chandelier(builder: &mut MeshBuilder, radius: f32, rise: f32, lit: bool) {
    let (wheel, knot) = (Vec3::NEG_Y * 0.25, Vec3::Y * rise.min(radius * 1.1));
    builder.paint(IRON).hoop(wheel, Vec3::Y, radius, [0.06, 0.09]);
    builder.rod(wheel - Vec3::Y * 0.15, Vec3::Y * rise, 0.022);
    builder.lathe(Vec3::Y * rise, &[[0.0, -0.1], [0.14, 0.0]]);
    for way in around(4) {
        builder.rod(wheel + way * (radius - 0.03), knot, 0.014);
        builder.rod(wheel + way * (radius - 0.03), wheel, 0.02);
    }
    for way in around((radius * 11.0).clamp(4.0, 20.0) as usize) {
        let height = 0.16 + 0.1 * builder.random();
        candle(builder, wheel + way * (radius - 0.03) + Vec3::Y * (height + 0.07), height, lit);
    }
}

/// An iron bowl on three legs.
pub(super) fn brazier(builder: &mut MeshBuilder, size: Vec3, lit: bool) {
    let (radius, rim) = (size.x.min(size.z) / 2.0, Vec3::Y * size.y);
    let bowl = [
        [0.0, -0.6],
        [0.45, -0.54],
        [0.82, -0.3],
        [0.96, -0.04],
        [1.06, 0.0],
        [0.9, 0.0],
        [0.8, -0.2],
    ];
    builder.paint(IRON).lathe(rim, &bowl.map(|point| point.map(|c| c * radius)));
    builder.hoop(rim * 0.35, Vec3::Y, radius * 0.52, [0.03, 0.035]);
    for way in around(3) {
        let knee = rim * 0.35 + way * radius * 0.48;
        builder.rod(way * radius * 0.9, knee, 0.026);
        builder.rod(knee, rim + (way * 0.75 - Vec3::Y * 0.3) * radius, 0.026);
    }
    coals(builder, rim - Vec3::Y * radius * 0.16, [radius * 0.72; 2], lit);
    if lit {
        builder.flame(rim, radius * 2.1);
        around(3).for_each(|way| builder.flame(rim + way * radius * 0.4, radius * 1.3));
    }
}

/// A stone fireplace. It has no chimney breast, which would hide the soot on the wall above.
pub(super) fn hearth(builder: &mut MeshBuilder, size: Vec3, lit: bool) {
    const KERB: f32 = 0.12;
    const COURSES: usize = 4;
    let (jamb, lintel) = (size.x * 0.15, size.y * 0.17);
    let (mouth, clear) = (size.x - 2.0 * jamb, size.y - lintel - 2.0 * KERB);
    let (depth, back) = (size.z * 0.62, -size.z / 2.0);
    let middle = back + depth / 2.0;
    builder.paint(STONE);
    for slab in 0..5 {
        builder.block(
            vec3(size.x * (slab as f32 - 2.0) / 5.0, 0.0, 0.0),
            vec3(size.x / 5.0, KERB, size.z),
        );
    }
    for course in 0..COURSES {
        let y = KERB + clear * course as f32 / COURSES as f32;
        let stone =
            vec3(jamb, clear / COURSES as f32, depth) - vec3(0.04, 0.0, 0.04) * (course % 2) as f32;
        for side in [-1.0, 1.0] {
            builder.paint(STONE).block(vec3(side * (mouth + jamb) / 2.0, y, middle), stone);
        }
        let bricks = 4 + course % 2;
        for brick in 0..bricks {
            let x = mouth * ((brick as f32 + 0.5) / bricks as f32 - 0.5);
            builder
                .paint(SOOTY_STONE)
                .block(vec3(x, y, back + 0.06), vec3(mouth / bricks as f32, stone.y, 0.12));
        }
    }
    builder.block(vec3(0.0, KERB, middle), vec3(mouth, 0.015, depth));
    builder.paint(STONE);
    for (x, share, forward) in [(-0.29, 0.42, 0.0), (0.0, 0.16, 0.03), (0.29, 0.42, 0.0)] {
        builder.block(
            vec3(x * size.x, KERB + clear, middle + forward),
            vec3(size.x * share, lintel, depth + 0.04),
        );
    }
    builder
        .paint(DARK_OAK)
        .block(vec3(0.0, size.y - KERB, middle + 0.06), vec3(size.x + 0.2, KERB, depth + 0.14));
    builder.cast_shadows(false);
    log_fire(builder, vec3(0.0, KERB, middle + 0.12), mouth * 0.3, clear, lit);
}

fn log_fire(builder: &mut MeshBuilder, bed: Vec3, reach: f32, clear: f32, lit: bool) {
    coals(builder, bed + Vec3::Y * 0.03, [reach * 1.1, reach * 0.45], lit);
    builder.paint(CHARRED);
    for (from, to) in [
        (vec3(-1.0, 0.16, 0.3), vec3(0.9, 0.18, 0.34)),
        (vec3(-0.9, 0.16, -0.2), vec3(1.0, 0.16, -0.1)),
        (vec3(-0.8, 0.2, 0.4), vec3(0.4, 0.5, -0.1)),
        (vec3(0.8, 0.24, 0.4), vec3(-0.3, 0.56, 0.0)),
    ] {
        builder.rod(bed + from * reach, bed + to * reach, reach * 0.13);
    }
    if lit {
        for (x, z, height) in [
            (0.0, 0.0, 0.85),
            (-0.5, 0.1, 0.6),
            (0.48, 0.12, 0.66),
            (-0.2, 0.3, 0.42),
            (0.25, 0.32, 0.38),
        ] {
            builder.flame(bed + vec3(x, 0.3, z) * reach, clear * height);
        }
    }
}

/// Lumps within an ellipse, half of them glowing.
fn coals(builder: &mut MeshBuilder, bed: Vec3, [across, deep]: [f32; 2], lit: bool) {
    const LUMPS: usize = 26;
    const GOLDEN_ANGLE: f32 = 2.399_963;
    for lump in 0..LUMPS {
        let out = Quat::from_rotation_y(lump as f32 * GOLDEN_ANGLE)
            * Vec3::X
            * (lump as f32 / LUMPS as f32).sqrt();
        let turn = Quat::from_scaled_axis(
            vec3(builder.random(), builder.random(), builder.random()) * 3.0,
        );
        let side = (across * deep).sqrt() * (0.24 + 0.12 * builder.random());
        builder.paint(if lit && lump % 2 == 0 { EMBERS } else { CHARRED });
        builder.turned_block(bed + out * vec3(across, 0.0, deep), Vec3::splat(side), turn);
    }
}
