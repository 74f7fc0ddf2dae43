//! Turns a decal into triangles that follow the surface under it.

use glam::Vec3;
use grime_format::{DecalInstance, DecalVertex, Role, RoomInfo, Substance};
use grime_projection::{Projection, Triangle, smooth_normals};

use super::decal::{PlayDecal, record};
use super::receivers::Receivers;
use crate::bounds::{self, Bounds};

/// Metres by which a decal's centre may miss the room's own surface. Any farther, it is taken to
/// lie on something of the game's, such as a crate.
const ROOM_TOLERANCE: f32 = 0.02;

/// A new mark lies over the room's wear, moss and snow, so it takes none of them, like what moves.
const FRESH: Role = Role::Moving;

type Face = (Triangle, (Substance, Role));

/// The corners of a decal's triangles, in the room's coordinates. It follows `receivers` if its
/// centre is on one. Otherwise it is flat, and clipped to the room's box.
pub fn lay_in_room(
    decal: &PlayDecal,
    room: &RoomInfo,
    receivers: &Receivers,
) -> Result<Vec<DecalVertex>, String> {
    let mut whole = record(decal, room)?;
    let faces: Vec<_> = receivers.near(reach(&whole, ROOM_TOLERANCE)).collect();
    Ok(project(whole, &faces, ROOM_TOLERANCE).unwrap_or_else(|| {
        clip_to_box(&mut whole, room.bounds);
        let mut outline = whole.outline();
        outline.iter_mut().for_each(|corner| corner.set_receiver(Substance::Unknown, FRESH));
        (2..outline.len()).flat_map(|last| [0, last - 1, last].map(|at| outline[at])).collect()
    }))
}

/// The same, on the game's own triangles, which are in world space.
pub fn lay_on(
    decal: &PlayDecal,
    room: &RoomInfo,
    substance: Substance,
    triangles: impl IntoIterator<Item = [[f32; 3]; 3]>,
) -> Result<Vec<DecalVertex>, String> {
    let (whole, origin) = (record(decal, room)?, Vec3::from(room.origin));
    let tolerance = (0.5 * decal.size[0].max(decal.size[1])).max(ROOM_TOLERANCE);
    let reach = reach(&whole, tolerance);
    let faces: Vec<_> = (triangles.into_iter())
        .map(|corners| corners.map(|corner| Vec3::from(corner) - origin))
        .filter(|&corners| bounds::overlap(bounds::around(corners), reach))
        .filter_map(|corners| Some((Triangle::new(corners)?, (substance, Role::Structure))))
        .collect();
    project(whole, &faces, tolerance).ok_or_else(|| {
        "no triangle faces it from under its centre; give them in world space, counter-clockwise".into()
    })
}

/// What the room's surface is at a point in its coordinates, where it faces along a unit `normal`.
pub fn surface_at(
    receivers: &Receivers,
    point: [f32; 3],
    normal: [f32; 3],
) -> Option<(Substance, Role)> {
    let point = Vec3::from(point);
    let faces: Vec<_> = receivers.near([point - ROOM_TOLERANCE, point + ROOM_TOLERANCE]).collect();
    Some(faces[under(&faces, point, normal.into(), ROOM_TOLERANCE)?.0].1)
}

/// The number of the nearest face along `normal`, and how far `point` is over it.
fn under(faces: &[Face], point: Vec3, normal: Vec3, tolerance: f32) -> Option<(usize, f32)> {
    (faces.iter().enumerate())
        .filter_map(|(number, (face, _))| Some((number, height_over(face, point, normal)?)))
        .filter(|(_, height)| height.abs() <= tolerance)
        .min_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))
}

/// All that a decal can touch after moving up to `tolerance` metres.
fn reach(whole: &DecalInstance, tolerance: f32) -> Bounds {
    let [low, high] = Projection::new(whole, Substance::Unknown, Role::Structure).bounds();
    [low - tolerance, high + tolerance]
}

/// `None` if no face within `tolerance` of the centre, along the normal, takes it.
fn project(mut whole: DecalInstance, faces: &[Face], tolerance: f32) -> Option<Vec<DecalVertex>> {
    let (centre, normal) = (Vec3::from(whole.position), Vec3::from(whole.normal.get()));
    let (home, height) = under(faces, centre, normal, tolerance)?;
    whole.position = (centre - normal * height).into();

    let mut neighbours = vec![Vec::new(); faces.len()];
    let join = |a: u32, b: u32| {
        neighbours[a as usize].push(b as usize);
        neighbours[b as usize].push(a as usize);
    };
    let normals = smooth_normals(faces.len(), |number| faces[number].0, <[_]>::sort_unstable, join);
    let (mut joined, mut frontier) = (vec![false; faces.len()], vec![home]);
    while let Some(number) = frontier.pop() {
        joined[number] = true;
        frontier.append(&mut neighbours[number]);
    }

    let (substance, _) = faces[home].1;
    let mut projection = Projection::new(&whole, substance, FRESH);
    for (number, (face, _)) in faces.iter().enumerate() {
        projection.add(face, normals[number], joined[number]);
    }
    let (vertices, indices) = projection.finish();
    (!indices.is_empty()).then(|| indices.iter().map(|&index| vertices[index as usize]).collect())
}

/// How far `point` is over the front of `face` along `normal`, if it is over it at all.
fn height_over(face: &Triangle, point: Vec3, normal: Vec3) -> Option<f32> {
    /// Metres; closes the cracks that rounding opens between neighbours.
    const SLACK: f32 = 0.002;
    let ([a, b, c], facing) = (face.corners, face.normal.dot(normal));
    let height = (point - a).dot(face.normal) / facing;
    let foot = point - normal * height;
    let within = |[from, to]: [Vec3; 2]| {
        (to - from).cross(foot - from).dot(face.normal) >= -SLACK * from.distance(to)
    };
    (facing > 0.0 && [[a, b], [b, c], [c, a]].into_iter().all(within)).then_some(height)
}

/// Clips along those axes of the record's frame that are axes of the box too.
fn clip_to_box(record: &mut DecalInstance, corners: [[f32; 3]; 2]) {
    let extent = record.extent();
    for (side, direction) in record.normal.frame().into_iter().enumerate() {
        let Some(axis) = direction.iter().position(|part| part.abs() > 0.9999) else { continue };
        let [a, b] = corners.map(|corner| {
            let distance = (corner[axis] - record.position[axis]) * direction[axis];
            (distance / extent[side] + 1.0) * 127.5
        });
        record.clip[side] = a.min(b).ceil() as u8;
        record.clip[side + 2] = a.max(b).floor() as u8;
    }
}
