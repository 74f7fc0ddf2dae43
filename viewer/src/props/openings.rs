//! Doors, windows and holes: reveals, frames, leaves and glass.
//!
//! Each is modelled about the middle of its opening, with +Z into the room.

use glam::{Affine3A, Quat, Vec2, Vec3, vec2, vec3};
use grime_format::{Direction, Opening, OpeningKind};

use super::builder::{MeshBuilder, PropMaterial, Visibility};
use super::cutaway::Cutaway;
use super::modern::finish::{DARK_GLASS, Finish};
use super::modern::openings::{door, glazing};
use super::palette::*;

/// How far dressed stones stand out of the wall, in metres.
const PROUD: f32 = 0.05;
/// How far back in the wall a leaf or a pane sits, as a share of its thickness.
const RECESS: f32 = 0.6;

/// A window's glass, which light comes through.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WindowGlass {
    pub center: Vec3,
    /// Into the room.
    pub normal: Vec3,
    /// Width and height, in metres.
    pub size: Vec2,
    /// How many panes there are across and up.
    pub panes: Vec2,
    pub visibility: Visibility,
}

/// What a room's openings look like.
#[derive(Clone, Copy)]
pub(super) struct Style {
    /// `None` in a castle.
    pub finish: Option<Finish>,
    /// The hue of the sky beyond the windows; `None` if they are seen from outside.
    pub daylight: Option<Vec3>,
}

pub(super) fn build(
    builder: &mut MeshBuilder,
    opening: &Opening,
    cutaway: Cutaway,
    style: Style,
) -> Option<WindowGlass> {
    let (center, size) = (Vec3::from(opening.center), Vec2::from(opening.size));
    let direction = Direction::new(opening.normal);
    let ([right, up], normal) = (direction.frame().map(Vec3::from), Vec3::from(direction.get()));
    let visibility = Visibility::with_surface(center, normal);
    builder.begin(
        Affine3A::from_cols(right.into(), up.into(), normal.into(), center.into()),
        visibility,
    );
    let depth = cutaway.wall_thickness * RECESS;
    match opening.kind {
        OpeningKind::Door => {
            builder.paint(WALL);
            reveal(builder, size, depth + 0.02, 3);
            builder.paint(VOID).face(rectangle(size / 2.0, -depth), Vec3::Z);
            if let Some(finish) = style.finish {
                door(builder, size, -depth, finish);
            } else {
                surround(builder, size);
                leaf(builder, size, -depth);
            }
            None
        }
        OpeningKind::Window => {
            builder.paint(WALL);
            reveal(builder, size, depth, 4);
            window(builder, size, -depth, style, visibility)
        }
        _ => {
            builder.paint(style.finish.map_or(DARK_OAK, |finish| finish.frame));
            reveal(builder, size, cutaway.floor_thickness(), 4);
            kerb(builder, size);
            None
        }
    }
}

/// The first `sides` of an opening's left, top, right and bottom.
fn reveal(builder: &mut MeshBuilder, size: Vec2, depth: f32, sides: usize) {
    for outward in [Vec2::NEG_X, Vec2::Y, Vec2::X, Vec2::NEG_Y].into_iter().take(sides) {
        let [a, b] = [-1.0, 1.0].map(|end| (outward + outward.perp() * end) * size / 2.0);
        builder.face(
            [a.extend(0.0), b.extend(0.0), b.extend(-depth), a.extend(-depth)],
            -outward.extend(0.0),
        );
    }
}

/// Long and short jamb stones under a flat arch.
fn surround(builder: &mut MeshBuilder, size: Vec2) {
    const COURSE: f32 = 0.42;
    const LIP: f32 = 0.015;
    let half = size / 2.0;
    let scale = (size.min_element() / 1.6).clamp(0.6, 1.2);
    let courses = (size.y / COURSE).round().clamp(1.0, 40.0);
    builder.paint(STONE);
    for course in 0..courses as usize {
        let width = [0.3, 0.19][course % 2] * scale;
        for side in [-1.0, 1.0] {
            let base = vec3(
                side * (half.x + width / 2.0 - LIP),
                size.y * course as f32 / courses - half.y,
                -PROUD,
            );
            builder.block(base, vec3(width, size.y / courses, 4.0 * PROUD));
        }
    }
    let span = size.x + 0.6 * scale;
    let stones = (span / 0.8).round().min(20.0) as usize * 2 + 1;
    for stone in 0..stones {
        let keystone = if stone == stones / 2 { 1.25 } else { 1.0 };
        let base = vec3(span * ((stone as f32 + 0.5) / stones as f32 - 0.5), half.y - LIP, -PROUD);
        builder.block(
            base,
            vec3(span / stones as f32, 0.32 * scale * keystone, 4.0 * PROUD * keystone),
        );
    }
}

/// A planked door with iron straps, in two leaves if it is wide.
fn leaf(builder: &mut MeshBuilder, size: Vec2, z: f32) {
    const PLANK: f32 = 0.22;
    let half = size / 2.0;
    let leaves = if size.x > 1.5 { 2 } else { 1 };
    let width = size.x / leaves as f32;
    for leaf in 0..leaves {
        let middle = width * (leaf as f32 + 0.5) - half.x;
        let planks = (width / PLANK).round().clamp(1.0, 40.0);
        let step = (width - 0.03) / planks;
        for plank in 0..planks as usize {
            let x = middle + step * (plank as f32 + 0.5 - planks / 2.0);
            builder
                .paint(OAK)
                .block(vec3(x, 0.02 - half.y, z + 0.03), vec3(step - 0.006, size.y - 0.03, 0.06));
        }
        builder.paint(IRON);
        for height in [-0.3, 0.3] {
            builder.block(vec3(middle, size.y * height, z + 0.065), vec3(width - 0.1, 0.09, 0.025));
        }
        let latch = middle + (width / 2.0 - 0.2) * if leaf == 0 { 1.0 } else { -1.0 };
        builder.hoop(
            vec3(latch, half.y.min(1.1) - half.y, z + 0.08),
            Vec3::Z,
            0.085,
            [0.022, 0.025],
        );
    }
}

/// Glass at `z` with the sky behind it, its bars, its sill and its surround.
pub(super) fn window(
    builder: &mut MeshBuilder,
    size: Vec2,
    z: f32,
    style: Style,
    visibility: Visibility,
) -> Option<WindowGlass> {
    const HORIZON: Vec3 = vec3(1.0, 0.9, 0.74);
    const ZENITH: Vec3 = vec3(0.2, 0.45, 1.0);
    let glass = rectangle(size / 2.0, z);
    if let Some(daylight) = style.daylight {
        let (low, high) =
            (daylight.lerp(HORIZON, 0.35) * 0.48, (daylight * daylight).lerp(ZENITH, 0.5) * 0.27);
        builder.paint((PropMaterial::Glow, daylight)).shaded_face(
            glass,
            Vec3::Z,
            [low, low, high, high],
        );
    } else {
        builder.paint(DARK_GLASS).face(glass, Vec3::Z);
    }
    let panes = match style.finish {
        Some(finish) => glazing(builder, size, z, finish),
        None => mullions(builder, size, z),
    };
    let center = builder.placed(Vec3::Z * z);
    let normal = (builder.placed(Vec3::Z * (z + 1.0)) - center).normalize();
    style.daylight.map(|_| WindowGlass { center, normal, size, panes, visibility })
}

/// Oak bars in a stone surround. Gives the panes across and up.
fn mullions(builder: &mut MeshBuilder, size: Vec2, z: f32) -> Vec2 {
    const PANE: Vec2 = vec2(0.6, 0.8);
    const BAR: f32 = 0.065;
    let half = size / 2.0;
    let panes = (size / PANE).round().clamp(Vec2::splat(2.0), Vec2::splat(24.0));
    builder.paint(DARK_OAK);
    for (axis, length) in [(0, vec3(BAR, size.y, 0.08)), (1, vec3(size.x, BAR, 0.06))] {
        for bar in 0..=panes[axis] as usize {
            let offset = Vec3::AXES[axis] * (size[axis] * bar as f32 / panes[axis] - half[axis]);
            builder.turned_block(offset + Vec3::Z * (z + 0.02), length, Quat::IDENTITY);
        }
    }
    surround(builder, size);
    builder.block(vec3(0.0, -half.y - 0.13, 0.0), vec3(size.x + 0.5, 0.15, 0.26));
    panes
}

/// Timbers around a hole.
fn kerb(builder: &mut MeshBuilder, size: Vec2) {
    const TIMBER: f32 = 0.16;
    for outward in [Vec2::NEG_X, Vec2::Y, Vec2::X, Vec2::NEG_Y] {
        let length = outward.perp().abs() * (size + vec2(2.0 * TIMBER - 0.02, -0.02))
            + outward.abs() * TIMBER;
        let center = outward * (size + TIMBER - 0.02) / 2.0;
        builder.turned_block(center.extend(0.0), length.extend(TIMBER), Quat::IDENTITY);
    }
}

fn rectangle(half: Vec2, z: f32) -> [Vec3; 4] {
    [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(|(x, y)| (vec2(x, y) * half).extend(z))
}
