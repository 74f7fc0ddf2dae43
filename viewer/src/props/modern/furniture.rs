//! Furniture. Each fills `size` from the middle of its base, and faces +Z.

use glam::{Vec3, vec3};

use super::finish::*;
use crate::props::builder::MeshBuilder;

const CORNERS: [Vec3; 4] =
    [vec3(-1.0, 0.0, -1.0), vec3(1.0, 0.0, -1.0), vec3(1.0, 0.0, 1.0), vec3(-1.0, 0.0, 1.0)];

fn legs(builder: &mut MeshBuilder, size: Vec3, breadth: f32) {
    for corner in CORNERS {
        builder.block(corner * (size / 2.0 - breadth), vec3(breadth, size.y, breadth));
    }
}

pub(super) fn table(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    let under = size.y - (size.y * 0.1).min(0.04);
    builder.paint(finish.board).block(Vec3::Y * under, size.with_y(size.y - under));
    legs(builder.paint(finish.frame), size.with_y(under), 0.05);
    part(builder, size.with_y(under), [0.0, 0.9, 0.0], [0.88, 0.1, 0.8]);
}

pub(super) fn chair(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    legs(builder.paint(finish.board), size * vec3(1.0, 0.48, 1.0), 0.035);
    for side in [-0.42, 0.42] {
        part(builder, size, [side, 0.48, -0.42], [0.07, 0.5, 0.07]);
    }
    part(builder.paint(finish.accent), size, [0.0, 0.46, 0.0], [1.0, 0.06, 1.0]);
    part(builder, size, [0.0, 0.72, -0.38], [0.95, 0.28, 0.08]);
}

pub(super) fn sofa(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    legs(builder.paint(finish.board), size * vec3(1.0, 0.12, 1.0), 0.06);
    part(builder.paint(finish.accent), size, [0.0, 0.12, 0.0], [0.98, 0.22, 0.96]);
    for side in [-0.455, 0.455] {
        part(builder, size, [side, 0.12, 0.0], [0.09, 0.6, 1.0]);
    }
    let seats = (size.x / 0.75).round().clamp(1.0, 8.0);
    for seat in 0..seats as usize {
        let (x, width) = (0.82 * ((seat as f32 + 0.5) / seats - 0.5), 0.8 / seats);
        part(builder, size, [x, 0.35, 0.1], [width, 0.17, 0.76]);
        part(builder, size, [x, 0.35, -0.37], [width, 0.65, 0.24]);
    }
}

/// A row of doors on a plinth, under a top.
pub(super) fn cabinet(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    let plinth = (0.08 / size.y).min(0.2);
    part(builder.paint(RUBBER), size, [0.0; 3], [0.96, plinth, 0.85]);
    part(builder.paint(finish.panel), size, [0.0, plinth, -0.02], [0.99, 0.97 - plinth, 0.92]);
    part(builder.paint(finish.board), size, [0.0, 0.965, 0.0], [1.0, 0.035, 1.0]);
    let doors = (size.x / 0.55).round().clamp(1.0, 20.0);
    for door in 0..doors as usize {
        let x = (door as f32 + 0.5) / doors - 0.5;
        part(
            builder.paint(finish.panel),
            size,
            [x, plinth + 0.01, 0.45],
            [0.96 / doors, 0.93 - plinth, 0.05],
        );
        let handle = vec3((x + 0.35 / doors) * size.x, (size.y * 0.7).min(1.1), size.z * 0.5);
        builder.paint(STEEL).rod(handle, handle + Vec3::Y * (size.y * 0.15).min(0.14), 0.01);
    }
}

/// Open shelves with cartons on them.
pub(super) fn rack(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    legs(builder.paint(finish.frame), size, 0.05);
    let rows = (size.y / size.z.max(0.45)).round().clamp(1.0, 10.0);
    let (pitch, places) = (size.y / rows, (size.x / size.z.max(0.3)).round().clamp(1.0, 12.0));
    for row in 0..rows as usize {
        let shelf = Vec3::Y * (pitch * row as f32 + 0.08);
        builder.paint(finish.board).block(shelf, size * vec3(0.97, 0.0, 0.9) + Vec3::Y * 0.035);
        for place in 0..places as usize {
            let (at, fill) =
                (size.x * 0.88 * ((place as f32 + 0.5) / places - 0.5), builder.random());
            if fill > 0.3 {
                let carton = vec3(size.x / places, pitch, size.z) * (0.3 + 0.45 * fill);
                builder.paint((CARDBOARD.0, CARDBOARD.1 * (1.5 - 0.7 * fill)));
                builder.block(shelf + vec3(at, 0.035, 0.0), carton);
            }
        }
    }
}

/// A ribbed case, which also stands for any prop that is known only by its size.
pub(super) fn case(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    part(builder.paint(finish.panel), size, [0.0, 0.0, 0.0], [0.95, 0.98, 0.95]);
    part(builder.paint(finish.accent), size, [0.0, 0.72, 0.0], [0.97, 0.08, 0.97]);
    for side in [-0.36, 0.36] {
        part(builder.paint(finish.frame), size, [side, 0.0, 0.0], [0.09, 1.0, 1.0]);
    }
}

pub(super) fn drum(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    let radius = size.x.min(size.z) / 2.0 * 0.96;
    let lid = size.y * 0.98;
    let outline = [
        [radius, 0.0],
        [radius, size.y],
        [radius * 0.95, size.y],
        [radius * 0.95, lid],
        [0.0, lid],
    ];
    builder.paint(finish.accent).lathe(Vec3::ZERO, &outline);
    for height in [0.02, 0.35, 0.66, 0.98] {
        builder.hoop(Vec3::Y * size.y * height, Vec3::Y, radius * 1.04, [0.02, 0.03]);
    }
}

/// A square pier with a band round its foot.
pub(super) fn pier(builder: &mut MeshBuilder, size: Vec3, finish: Finish) {
    let shaft = size * vec3(0.72, 1.0, 0.72);
    builder.paint(finish.panel).block(Vec3::ZERO, shaft);
    builder.paint(finish.frame).block(Vec3::ZERO, (shaft + 0.04).with_y(size.y.min(0.3)));
}
