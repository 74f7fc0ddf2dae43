//! Small rooms, made without the baker.

use std::io::Cursor;
use std::ops::Range;
use std::path::Path;

use glam::{Vec2, Vec3, vec2};
use grime_format::{
    Camera, Direction, FileEntry, Light, LightKind, Manifest, Opening, OpeningKind, Prop, Room,
    RoomEntry, ShellMap, ShellPart, ShellVertex,
};

/// The colour of every surface of a [`plain`] room.
pub const ALBEDO: f32 = 0.25;

/// A grey, matte box with no lights, of this width, height and depth.
pub fn plain(name: &str, size: [f32; 3]) -> Room {
    with_openings(name, size, &[])
}

/// Each surface may have one opening. The parts are -X, +X, floor, ceiling, -Z and +Z.
pub fn with_openings(name: &str, size: [f32; 3], openings: &[Opening]) -> Room {
    let (mut room, size) = (Room::default(), Vec3::from(size));
    let middle = Vec3::Y * size.y / 2.0;
    room.info.name = name.into();
    room.info.bounds = [(middle - size / 2.0).into(), (middle + size / 2.0).into()];
    for normal in Vec3::AXES.into_iter().flat_map(|axis| [axis, -axis]) {
        let [right, up] = Direction::new(normal.into()).frame().map(Vec3::from);
        let flat = |point: Vec3| vec2(point.dot(right), point.dot(up));
        let (center, half) = (middle - normal * size / 2.0, flat(size).abs() / 2.0);
        let hole = openings.iter().find(|opening| Vec3::from(opening.normal) == normal);
        let [low, high] = [-0.5, 0.5].map(|side| {
            hole.map_or(half, |hole| {
                flat(Vec3::from(hole.center) - center) + Vec2::from(hole.size) * side
            })
        });
        let (cuts, start) = ([-half, low, high, half], room.shell.indices.len() as u32);
        for cell in (0..9).filter(|&cell| cell != 4) {
            let first = room.shell.vertices.len() as u32;
            room.shell.indices.extend([0, 1, 3, 0, 3, 2].map(|corner| first + corner));
            room.shell.vertices.extend((0..4).map(|corner| {
                let uv = vec2(cuts[cell % 3 + corner % 2].x, cuts[cell / 3 + corner / 2].y);
                ShellVertex {
                    position: (center + right * uv.x + up * uv.y).into(),
                    normal: normal.into(),
                    uv: uv.into(),
                }
            }));
        }
        let mut part = ShellPart::default();
        (part.indices, part.color, part.roughness) =
            (start..room.shell.indices.len() as u32, [ALBEDO; 3], 1.0);
        room.shell.parts.push(part);
    }
    room.stage.openings = openings.into();
    let mut camera = Camera::default();
    (camera.position, camera.fov) = ((size * Vec3::new(0.3, 2.5, 1.6)).into(), 0.8);
    room.stage.cameras.insert("overview".into(), camera);
    room
}

/// Adds a white, matt square of its own material, and returns that. Its picture covers it once,
/// upright as seen from the front.
pub fn square(room: &mut Room, center: [f32; 3], normal: Vec3, side: f32) -> &mut ShellPart {
    let ([right, up], shell) =
        (Direction::new(normal.into()).frame().map(Vec3::from), &mut room.shell);
    let (first, start) = (shell.vertices.len() as u32, shell.indices.len() as u32);
    shell.vertices.extend([[0.0, 1.0], [1.0, 1.0], [1.0, 0.0], [0.0, 0.0]].map(|uv @ [u, v]| {
        let position = Vec3::from(center) + (right * (u - 0.5) + up * (0.5 - v)) * side;
        ShellVertex { position: position.into(), normal: normal.into(), uv }
    }));
    shell.indices.extend([0, 1, 2, 0, 2, 3].map(|corner| first + corner));
    let mut part = ShellPart::default();
    (part.indices, part.color, part.roughness) = (start..start + 6, [1.0; 3], 1.0);
    shell.parts.push_mut(part)
}

/// Adds a PNG file to a room's images.
pub fn image(room: &mut Room, side: u32, texel: impl Fn(u32, u32) -> [u8; 4]) -> Range<u32> {
    let (start, mut file) = (room.shell.images.len() as u32, Cursor::new(Vec::new()));
    let picture = image::RgbaImage::from_fn(side, side, |x, y| texel(x, y).into());
    picture.write_to(&mut file, image::ImageFormat::Png).unwrap();
    room.shell.images.extend(file.into_inner());
    start..room.shell.images.len() as u32
}

pub fn map(image: Range<u32>) -> ShellMap {
    let mut map = ShellMap::default();
    map.image = image;
    map
}

pub fn opening(kind: OpeningKind, center: [f32; 3], normal: Vec3, size: [f32; 2]) -> Opening {
    let mut opening = Opening::default();
    (opening.kind, opening.center, opening.normal, opening.size) =
        (kind, center, normal.into(), size);
    opening
}

/// A white point light with a physical fall-off.
pub fn lamp(position: [f32; 3], intensity: f32) -> Light {
    let mut light = Light::default();
    (light.position, light.color, light.intensity, light.decay) =
        (position, [1.0; 3], intensity, 2.0);
    light
}

pub fn sun(position: [f32; 3]) -> Light {
    let mut light = lamp(position, 3.0);
    light.kind = LightKind::Directional;
    light
}

pub fn prop(word: &str, position: [f32; 3], size: Option<[f32; 3]>) -> Prop {
    let mut prop = Prop::default();
    (prop.words, prop.position, prop.scale, prop.size) =
        (vec!["model".into(), word.into()], position, 1.0, size);
    prop
}

/// A cellar under a red lamp and a loft under a green one, with a hole between them.
pub fn two_storeys() -> [Room; 2] {
    let storey = |name, hole_height, hole_normal, color| {
        let hole = opening(OpeningKind::Hole, [0.0, hole_height, 0.0], hole_normal, [2.0; 2]);
        let mut room = with_openings(name, [6.0, 3.0, 6.0], &[hole]);
        room.info.building = Some("tower".into());
        room.stage.lights = vec![lamp([1.0, 2.0, 1.0], 20.0)];
        room.stage.lights[0].color = color;
        room
    };
    let mut loft = storey("loft", 0.0, Vec3::Y, [0.0, 1.0, 0.0]);
    loft.info.origin[1] = 3.3;
    [storey("cellar", 3.0, Vec3::NEG_Y, [1.0, 0.0, 0.0]), loft]
}

/// Writes rooms and their manifest to `out`.
pub fn bake(out: &Path, rooms: &[Room]) -> Manifest {
    std::fs::create_dir_all(out.join("rooms")).unwrap();
    let mut manifest = Manifest::default();
    for room in rooms {
        let (mut entry, mut file, bytes) =
            (RoomEntry::default(), FileEntry::default(), room.to_bytes().unwrap());
        (entry.file, entry.building) =
            (format!("rooms/{}.room", room.info.name), room.info.building.clone());
        file.size = bytes.len() as u64;
        std::fs::write(out.join(&entry.file), bytes).unwrap();
        manifest.files.insert(entry.file.clone(), file);
        manifest.rooms.insert(room.info.name.clone(), entry);
    }
    std::fs::write(out.join(Manifest::FILE_NAME), manifest.to_bytes().unwrap()).unwrap();
    manifest
}
