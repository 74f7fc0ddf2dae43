//! A small room that has every section.

use grime_format::*;

/// A default value with some fields set, for the types that cannot be written as literals here.
pub fn with<T: Default>(set: impl FnOnce(&mut T)) -> T {
    let mut value = T::default();
    set(&mut value);
    value
}

/// A 2 m by 1 m picture on a wall that faces +Z.
pub fn instance() -> DecalInstance {
    DecalInstance {
        position: [1.0, 2.0, 3.0],
        normal: Direction::new([0.0, 0.0, 1.0]),
        half_size: [1000, 500],
        clip: DecalInstance::UNCLIPPED,
        style: DecalStyle { slot: 9, flags: Surface::Wall as u8, rank: 7, opacity: 200 },
        angle: 0,
        tint: Tint::WHITE,
    }
}

pub fn room() -> Room {
    with(|room: &mut Room| {
        (room.info, room.decals, room.stage, room.shell) = (info(), decals(), stage(), shell());
        room.wear = Some(with(|wear: &mut WearMap| {
            wear.index[2] = 1;
            wear.texels.extend((0..64).map(|n| [n % 8 * 30, n / 8 * 30, 255, 0]));
            wear.weather = vec![[1, 2, 3, 4]; 128];
        }));
        let weather = &mut room.weather;
        (weather.age, weather.erosion, weather.cover) = (2.5, vec![0, 3], Some(Cover::default()));
        let (kind, ends) = (StrokeKind::Hand, [[0.1; 3], [0.3; 3]]);
        weather.strokes =
            Strokes::new(&[Stroke { kind, ends, reach: 0.05, strengths: [1.0; 2] }], 1.0);
    })
}

fn info() -> RoomInfo {
    with(|info: &mut RoomInfo| {
        (info.name, info.template) = ("größe".into(), Some("keep".into()));
        (info.origin, info.bounds) = ([0.1, 1e-7, -3e8], [[-4.0; 3], [4.0; 3]]);
        info.decal_names = vec!["crack".into(), "moss".into()];
        let layers = &mut info.layers;
        layers.detail_normal =
            Some(with(|layer: &mut DetailNormal| layer.texture = "t/d.ktx2".into()));
        layers.grunge = Some(with(|layer: &mut Grunge| layer.texture = "t/g.ktx2".into()));
        layers.tiling_breakup =
            Some(with(|layer: &mut TilingBreakup| layer.applies_to = Surface::ALL.into()));
        layers.atlas = Some(with(|atlas: &mut Atlas| {
            (atlas.color, atlas.normal) = ("t/a.ktx2".into(), Some("t/n.ktx2".into()));
            (atlas.grid_size, atlas.tile_size, atlas.gutter) = (4, 16, 2);
        }));
    })
}

/// A decal in two pieces, a whole one, and one of two triangles.
fn decals() -> Decals {
    let whole @ DecalInstance { position, normal, .. } = instance();
    let mut second = DecalInstance { clip: [200, 0, 255, 255], ..whole };
    second.style.flags |= DecalStyle::CONTINUES;
    with(|decals: &mut Decals| {
        decals.instances = vec![DecalInstance { clip: [0, 0, 100, 255], ..whole }, second, whole];
        (decals.vertices, decals.indices) = (whole.outline(), vec![0, 1, 2, 0, 2, 3]);
        decals.mesh_decals = vec![MeshDecal { position, normal, index_count: 6 }];
        decals.names = vec![1, 0, 1];
    })
}

fn stage() -> Stage {
    with(|stage: &mut Stage| {
        stage.materials[0].color = Some("t/floor.ktx2".into());
        stage.lights.push(with(|light: &mut Light| light.kind = LightKind::Directional));
        stage.cameras.insert("top".into(), Camera::default());
        stage.props.push(Prop::default());
        stage.openings.push(with(|opening: &mut Opening| opening.kind = OpeningKind::Window));
        stage.zones.push(Zone::default());
        stage.routes.push(vec![[0.0; 3], [1.0; 3]]);
    })
}

fn shell() -> Shell {
    with(|shell: &mut Shell| {
        (shell.vertices, shell.indices) = (vec![ShellVertex::default(); 3], vec![0, 1, 2]);
        shell
            .parts
            .push(with(|part: &mut ShellPart| (part.indices, part.image) = (0..3, Some(1..5))));
        shell.images = vec![1, 2, 3, 4, 5];
    })
}
