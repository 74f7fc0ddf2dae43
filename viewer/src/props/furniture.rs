//! Wooden stand-ins. Each fills `size` from the middle of its base, and faces +Z.

use glam::{Quat, Vec3, vec3};

use super::builder::MeshBuilder;
use super::fire::around;
use super::palette::*;

const CORNERS: [Vec3; 4] =
    [vec3(-1.0, 0.0, -1.0), vec3(1.0, 0.0, -1.0), vec3(1.0, 0.0, 1.0), vec3(-1.0, 0.0, 1.0)];

/// Fills a box with boards that lie side by side along `axis`.
fn boards(builder: &mut MeshBuilder, base: Vec3, size: Vec3, axis: usize) {
    const BOARD: f32 = 0.24;
    let count = (size[axis] / BOARD).round().clamp(1.0, 40.0);
    let step = Vec3::AXES[axis] * size[axis] / count;
    for board in 0..count as usize {
        let center = base + Vec3::Y * size.y / 2.0 + step * (board as f32 + 0.5 - count / 2.0);
        builder.turned_block(center, size - step * (count - 1.0), Quat::IDENTITY);
    }
}

/// The unit vectors along the longer and the shorter side of a footprint.
fn lengthwise(size: Vec3) -> [Vec3; 2] {
    if size.x >= size.z { [Vec3::X, Vec3::Z] } else { [Vec3::Z, Vec3::X] }
}

/// A boarded top on trestles.
pub(super) fn bench(builder: &mut MeshBuilder, size: Vec3) {
    let [along, across] = lengthwise(size);
    let (length, width, top) = (along.dot(size), across.dot(size), (size.y * 0.12).min(0.09));
    let timber =
        |length: f32, height: f32, width: f32| along * length + Vec3::Y * height + across * width;
    boards(builder.paint(OAK), Vec3::Y * (size.y - top), size.with_y(top), across.max_position());
    let trestles = (length / 2.2).ceil().clamp(1.0, 12.0);
    builder
        .paint(DARK_OAK)
        .block(Vec3::Y * size.y * 0.35, timber(length * 0.84, top * 1.2, top * 0.7));
    for trestle in 0..=trestles as usize {
        let at = along * length * 0.76 * (trestle as f32 / trestles - 0.5);
        builder.block(at, timber(top * 1.6, top, width * 0.85));
        builder.block(at, timber(top, size.y - top, width * 0.45));
        builder.block(at + Vec3::Y * (size.y - 2.0 * top), timber(top * 1.4, top, width * 0.88));
    }
}

/// A trestle table with a meal left on it.
pub(super) fn table(builder: &mut MeshBuilder, size: Vec3) {
    const PLACE: f32 = 0.8;
    bench(builder, size);
    let [along, across] = lengthwise(size);
    let places = (along.dot(size) / PLACE).floor().clamp(1.0, 30.0);
    for place in 0..places as usize {
        let middle = Vec3::Y * size.y + along * size * ((place as f32 + 0.5) / places - 0.5);
        for side in [-1.0, 1.0] {
            let at = middle + across * size * side * 0.3 + along * (builder.random() - 0.5) * 0.2;
            if across.dot(size) > 0.7 && builder.random() < 0.7 {
                builder
                    .paint(PEWTER)
                    .lathe(at, &[[0.09, 0.0], [0.135, 0.025], [0.09, 0.012], [0.0, 0.012]]);
                let cup = [[0.045, 0.0], [0.04, 0.12], [0.033, 0.12], [0.033, 0.06], [0.0, 0.06]];
                builder.paint(DARK_OAK).lathe(at + along * 0.22 - across * side * 0.07, &cup);
            }
        }
        match place % 3 {
            0 => jug(builder, middle, 0.28),
            1 => builder
                .paint(BREAD)
                .lathe(middle, &[[0.1, 0.0], [0.12, 0.04], [0.08, 0.09], [0.0, 0.105]]),
            _ => {}
        }
    }
}

fn jug(builder: &mut MeshBuilder, base: Vec3, height: f32) {
    let outline =
        [[0.2, 0.0], [0.33, 0.25], [0.33, 0.5], [0.16, 0.8], [0.2, 1.0], [0.13, 0.85], [0.0, 0.8]];
    builder.paint(CLAY).lathe(base, &outline.map(|point| point.map(|c| c * height)));
}

/// A high-backed chair on a stone step.
pub(super) fn throne(builder: &mut MeshBuilder, size: Vec3) {
    let part = |builder: &mut MeshBuilder, base: Vec3, share: Vec3| {
        builder.block(base * size, share * size)
    };
    part(builder.paint(STONE), Vec3::ZERO, vec3(1.0, 0.07, 1.0));
    for corner in CORNERS {
        let height = if corner.z < 0.0 { 0.8 } else { 0.34 };
        let foot = corner * vec3(0.33, 0.0, 0.28) + vec3(0.0, 0.07, -0.08);
        part(builder.paint(DARK_OAK), foot, vec3(0.09, height, 0.09));
        let knob = [[0.03, 0.0], [0.06, 0.05], [0.05, 0.1], [0.0, 0.15]];
        builder.paint(BRASS).lathe((foot + Vec3::Y * height) * size, &knob);
    }
    part(builder.paint(DARK_OAK), vec3(0.0, 0.09, -0.08), vec3(0.62, 0.17, 0.58));
    for (x, height) in [(-0.24, 0.56), (-0.12, 0.66), (0.0, 0.74), (0.12, 0.66), (0.24, 0.56)] {
        part(builder, vec3(x, 0.26, -0.37), vec3(0.12, height, 0.05));
    }
    for side in [-0.33, 0.33] {
        part(builder, vec3(side, 0.36, -0.08), vec3(0.08, 0.035, 0.56));
    }
    part(builder.paint(RED_CLOTH), vec3(0.0, 0.26, -0.06), vec3(0.56, 0.04, 0.54));
    part(builder, vec3(0.0, 0.32, -0.33), vec3(0.42, 0.44, 0.05));
}

pub(super) fn barrel(builder: &mut MeshBuilder, size: Vec3) {
    const STAVES: usize = 16;
    const BANDS: usize = 4;
    let radius = size.x.min(size.z) / 2.0;
    let girth = |height: f32| radius * (1.0 - 0.75 * (height - 0.5).powi(2));
    let belly = (0..=BANDS * 2)
        .map(|band| band as f32 / (BANDS * 2) as f32)
        .map(|y| [girth(y), y * size.y]);
    let lid =
        [[girth(1.0) - 0.03, size.y], [girth(1.0) - 0.03, size.y - 0.04], [0.0, size.y - 0.04]];
    builder.paint(OAK).lathe(Vec3::ZERO, &belly.chain(lid).collect::<Vec<_>>());
    builder.paint(CHARRED);
    for way in around(STAVES) {
        let joint = |band: usize| band as f32 / BANDS as f32;
        let point = |y: f32| way * girth(y) + Vec3::Y * y * size.y;
        (0..BANDS).for_each(|band| builder.rod(point(joint(band)), point(joint(band + 1)), 0.005));
    }
    for height in [0.08, 0.3, 0.7, 0.92] {
        builder.paint(IRON).hoop(
            Vec3::Y * height * size.y,
            Vec3::Y,
            girth(height) + 0.013,
            [0.03, 0.05 * size.y],
        );
    }
}

/// A battened packing case.
pub(super) fn crate_(builder: &mut MeshBuilder, size: Vec3) {
    let batten = (size.min_element() * 0.12).min(0.12);
    boards(builder.paint(PINE), Vec3::ZERO, size - batten * vec3(0.6, 0.3, 0.6), 0);
    builder.paint(OAK);
    let (center, reach) = (Vec3::Y * size.y / 2.0, (size - batten) / 2.0);
    for axis in 0..3 {
        let [along, u, v] = [0, 1, 2].map(|next| Vec3::AXES[(axis + next) % 3]);
        let length = along * (size - if axis == 1 { 0.0 } else { 2.0 * batten }) + (u + v) * batten;
        for corner in [u + v, u - v, v - u, -u - v] {
            builder.turned_block(center + corner * reach, length, Quat::IDENTITY);
        }
    }
    let brace = vec3(reach.truncate().length() * 2.0 - batten, batten, batten * 0.8);
    for side in [-1.0, 1.0] {
        builder.turned_block(
            center + Vec3::Z * side * reach,
            brace,
            Quat::from_rotation_z(side * reach.y.atan2(reach.x)),
        );
    }
}

/// A chest, which also stands for any prop that is known only by its size.
pub(super) fn chest(builder: &mut MeshBuilder, size: Vec3) {
    boards(builder.paint(OAK), Vec3::ZERO, size * vec3(0.96, 0.8, 0.96), 1);
    boards(builder.paint(DARK_OAK), Vec3::Y * size.y * 0.8, size * vec3(0.99, 0.19, 0.99), 2);
    for side in [-0.3, 0.3] {
        builder.paint(IRON).block(Vec3::X * size.x * side, size.with_x((size.x * 0.07).min(0.08)));
    }
}

/// Its head is at the back.
pub(super) fn bed(builder: &mut MeshBuilder, size: Vec3) {
    let [along, across] = lengthwise(size);
    let height = size.y.max(0.8);
    let place = |length: f32, up: f32, width: f32| {
        along * size * length + Vec3::Y * height * up + across * size * width
    };
    builder.paint(DARK_OAK);
    for (end, rise) in [(-0.48, 1.0), (0.48, 0.66)] {
        builder.block(place(end, 0.2, 0.0), place(0.025, rise - 0.28, 0.9));
        for side in [-0.46, 0.46] {
            builder.block(place(end, 0.0, side), vec3(0.09, height * rise, 0.09));
        }
    }
    builder.paint(OAK).block(place(0.0, 0.18, 0.0), place(0.94, 0.16, 0.94));
    builder.paint(LINEN).block(place(0.0, 0.34, 0.0), place(0.92, 0.16, 0.88));
    builder.block(place(-0.36, 0.5, 0.0), place(0.17, 0.1, 0.6));
    builder.block(place(-0.17, 0.3, 0.0), place(0.1, 0.26, 0.99));
    builder.paint(RED_CLOTH).block(place(0.15, 0.26, 0.0), place(0.6, 0.28, 0.97));
}

/// Shelves of books and pots.
pub(super) fn shelf(builder: &mut MeshBuilder, size: Vec3) {
    const TIMBER: f32 = 0.05;
    boards(builder.paint(DARK_OAK), Vec3::NEG_Z * (size.z - TIMBER) / 2.0, size.with_z(0.03), 0);
    for side in [-0.5, 0.5] {
        builder.paint(OAK).block(Vec3::X * (size.x - TIMBER) * side, size.with_x(TIMBER));
    }
    let rows = (size.y / 0.42).round().clamp(1.0, 12.0);
    let pitch = (size.y - TIMBER) / rows;
    for row in 0..=rows as usize {
        let base = Vec3::Y * pitch * row as f32;
        builder.paint(OAK).block(base, vec3(size.x - 2.0 * TIMBER, TIMBER, size.z - 0.01));
        let mut x = 0.1 - size.x.min(12.0) / 2.0;
        while row < rows as usize && x < size.x.min(12.0) / 2.0 - 0.3 {
            x += shelve(
                builder,
                base + vec3(x, TIMBER, 0.0),
                vec3(0.0, (pitch - TIMBER).min(0.4), size.z),
            );
        }
    }
}

/// Puts a book, a pot or a gap at `at`, and returns its width.
fn shelve(builder: &mut MeshBuilder, at: Vec3, room: Vec3) -> f32 {
    let (choice, amount) = (builder.random(), builder.random());
    if choice < 0.78 {
        let width = 0.05 + 0.04 * amount;
        let cover =
            [RED_CLOTH, GREEN_CLOTH, CLAY, BLUE_CLOTH, DARK_OAK][(choice * 100.0) as usize % 5];
        builder.paint(cover).block(
            at + Vec3::X * width / 2.0,
            room * vec3(0.0, 0.85 - 0.3 * amount, 0.6) + Vec3::X * width,
        );
        return width;
    }
    if choice < 0.89 {
        jug(builder, at + Vec3::X * 0.11, room.y * 0.7);
    }
    0.22
}
