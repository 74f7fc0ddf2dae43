//! Turns round in a baked room.
//!
//! `cargo run --example rooms -- FOLDER [ROOM]`
//!
//! Up and down change the age, Q the quality, and space leaves a mark on the floor. Bake again
//! while it runs, and the dirt follows.

mod level;

use bevy::core_pipeline::tonemapping::Tonemapping;
use bevy::prelude::*;
use bevy_grime::format::Room;
use bevy_grime::{Dress, GrimePlugin, GrimeRoom, GrimeSettings, ReadyRoom};

/// The parent of the game's meshes.
#[derive(Component)]
#[require(Transform, Visibility)]
struct Level {
    baked: String,
}

/// The shift that maps the joints of a mesh's material onto each other.
#[derive(Component)]
struct Period(Option<Vec2>);

fn main() -> Result {
    let mut arguments = std::env::args().skip(1);
    let folder = std::fs::canonicalize(arguments.next().ok_or("give a baked folder")?)?;
    let baked = format!("rooms/{}.room", arguments.next().as_deref().unwrap_or("great-hall"));
    let assets = AssetPlugin { file_path: folder.display().to_string(), ..default() };
    let mut app = App::new();
    app.set_error_handler(bevy::ecs::error::warn);
    app.add_plugins((DefaultPlugins.set(assets), GrimePlugin::default()));
    app.add_systems(Startup, (dress, break_up_tiling).chain()).add_systems(Update, (turn, keys));

    // A game has a level of its own. This one borrows the baked room's shell.
    let room = Room::from_bytes(&std::fs::read(folder.join(&baked))?)?;
    let world = app.world_mut();
    let level = world.spawn(Level { baked }).id();
    for (part, period) in level::spawn(world, &room, &folder)? {
        world.entity_mut(part).insert((Period(period), ChildOf(level)));
    }
    set_stage(world, &room);
    app.run();
    Ok(())
}

fn dress(mut commands: Commands, assets: Res<AssetServer>, level: Single<(Entity, &Level)>) {
    let (entity, Level { baked }) = *level;
    let room = commands.spawn(GrimeRoom(assets.load(baked))).id();
    commands.entity(entity).insert(Dress::by(room));
}

fn break_up_tiling(mut commands: Commands, level: Single<&Dress>, parts: Query<(Entity, &Period)>) {
    for (part, &Period(tiling)) in parts {
        commands.entity(part).insert(Dress { tiling, ..**level });
    }
}

fn set_stage(world: &mut World, Room { info, stage, .. }: &Room) {
    const LUMENS: f32 = 150_000.0;
    let at = |point: [f32; 3]| Vec3::from(point) + Vec3::from(info.origin);
    world.insert_resource(GlobalAmbientLight { brightness: 350.0, ..default() });
    for light in &stage.lights {
        let color = LinearRgba::from_f32_array_no_alpha(light.color).into();
        let lamp = PointLight { color, intensity: LUMENS * light.intensity, ..default() };
        world.spawn((lamp, Transform::from_translation(at(light.position))));
    }
    let eye = stage
        .cameras
        .get("eye-level")
        .map(|it| Transform::from_translation(at(it.position)).looking_at(at(it.target), Vec3::Y));
    world.spawn((
        Camera3d::default(),
        Tonemapping::SomewhatBoringDisplayTransform,
        eye.unwrap_or_default(),
    ));
}

fn turn(time: Res<Time>, mut eye: Single<&mut Transform, With<Camera>>) {
    eye.rotate_y(0.1 * time.delta_secs());
}

fn keys(
    keys: Res<ButtonInput<KeyCode>>,
    time: Res<Time>,
    eye: Single<&Transform, With<Camera>>,
    mut settings: ResMut<GrimeSettings>,
    mut room: Single<&mut ReadyRoom>,
) -> Result {
    let older =
        f32::from(keys.pressed(KeyCode::ArrowUp)) - f32::from(keys.pressed(KeyCode::ArrowDown));
    settings.age = (settings.age + older * time.delta_secs()).clamp(0.0, room.baked_age());
    if keys.just_pressed(KeyCode::KeyQ) {
        settings.quality = (settings.quality + 1).max(7) % 12;
    }
    if keys.just_pressed(KeyCode::Space) {
        let ahead = (eye.translation + 3.0 * eye.forward()).with_y(room.info().origin[1]);
        let wound = room.decal("blood-stain", ahead, Vec3::Y, 0.9)?;
        room.add_decal(&wound)?;
    }
    Ok(())
}
