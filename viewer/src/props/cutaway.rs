//! Makes a box room a diorama: walls with a cut top, stubs where walls are culled, and a plinth.

use glam::{Affine3A, Vec3, Vec4, vec3};
use grime_format::{Opening, OpeningKind};

use super::builder::{MeshBuilder, Visibility};
use super::palette::*;
use super::raycast::{Raycaster, SurfacePoint};

/// How much of a culled wall is left standing, in metres.
const STUB_HEIGHT: f32 = 0.28;
/// Metres by which the step under the ground floor stands out, and its height.
const STEP: [f32; 2] = [0.2, 0.2];

/// How thick a room's cut walls and floor look.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Cutaway {
    /// How thick its walls look, in metres.
    pub wall_thickness: f32,
    /// Whether no storey is under it.
    pub on_ground: bool,
}

impl Cutaway {
    pub const FREE_STANDING: Self = Self { wall_thickness: 0.5, on_ground: true };

    /// How thick its floor looks, in metres.
    pub(super) fn floor_thickness(self) -> f32 {
        if self.on_ground { 0.5 } else { 0.3 }
    }
}

pub(super) fn build(
    builder: &mut MeshBuilder,
    room: &Raycaster,
    openings: &[Opening],
    cutaway: Cutaway,
) {
    let bounds = room.bounds;
    let (size, thickness) = (bounds.size(), cutaway.wall_thickness);
    let floor = bounds.center().with_y(bounds.low.y);
    let wall = |normal: Vec3| SurfacePoint { point: floor - normal * size / 2.0, normal };
    for normal in [Vec3::Z, Vec3::X, Vec3::NEG_Z, Vec3::NEG_X] {
        let right = Vec3::Y.cross(normal);
        let half = right.abs().dot(size) / 2.0;
        // A side that is left open shows as a culled wall does, but with no stub.
        let stands = |normal: Vec3| room.walls.contains(&normal);
        let plane = |normal| if stands(normal) { wall(normal).visibility().0[0] } else { -Vec4::W };
        let [this, next] = [normal, -right].map(plane);
        let frame = wall(normal).frame();

        builder.begin(frame, Visibility([this, Vec4::W]));
        let top = [(-half, 0.0), (half, 0.0), (half, -thickness), (-half, -thickness)];
        builder.paint(SECTION).face(top.map(|(x, z)| vec3(x, size.y, z)), Vec3::Y);

        // The corner on its right stands full height if either of its walls does.
        for (planes, height) in
            [([this, Vec4::W], size.y), ([-this, next], size.y), ([-this, -next], STUB_HEIGHT)]
        {
            if !stands(normal) && !stands(-right) {
                break;
            }
            builder.begin(frame, Visibility(planes));
            builder.paint(FOUNDATION).slab(
                vec3(half, 0.0, -thickness),
                vec3(half + thickness, height, 0.0),
                SECTION,
            );
        }

        builder.begin(frame, Visibility([-this, Vec4::W]));
        let stubs = stands(normal).then(|| between_doors(openings, wall(normal), half));
        for [from, to] in stubs.unwrap_or_default() {
            builder.paint(FOUNDATION).slab(
                vec3(from, 0.0, -thickness),
                vec3(to, STUB_HEIGHT, 0.0),
                SECTION,
            );
        }

        builder.begin(frame, Visibility::ALWAYS);
        let foot = vec3(-half, -cutaway.floor_thickness(), -thickness);
        builder.paint(FOUNDATION).slab(foot, vec3(half + thickness, 0.0, 0.0), FLOOR);
    }
    if cutaway.on_ground {
        let top = -cutaway.floor_thickness();
        let reach = size.with_y(0.0) / 2.0 + vec3(1.0, 0.0, 1.0) * (thickness + STEP[0]);
        builder.begin(Affine3A::from_translation(floor), Visibility::ALWAYS);
        builder.paint(SECTION).slab(
            -reach + Vec3::Y * (top - STEP[1]),
            reach + Vec3::Y * top,
            SECTION,
        );
    }
}

/// The stretches of a wall that have no door, measured from its middle.
fn between_doors(openings: &[Opening], wall: SurfacePoint, half: f32) -> Vec<[f32; 2]> {
    let right = Vec3::Y.cross(wall.normal);
    let in_wall = |opening: &&Opening| {
        opening.kind == OpeningKind::Door && wall.normal.dot(opening.normal.into()) > 0.9
    };
    let span = |door: &Opening| {
        [-0.5, 0.5]
            .map(|side| right.dot(Vec3::from(door.center) - wall.point) + side * door.size[0])
    };
    let mut doors: Vec<_> = openings.iter().filter(in_wall).map(span).collect();
    doors.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let mut from = -half;
    let mut stretches = Vec::new();
    for [left, right] in doors.into_iter().chain([[half; 2]]) {
        if left > from {
            stretches.push([from, left]);
        }
        from = from.max(right);
    }
    stretches
}
