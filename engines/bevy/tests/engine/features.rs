//! Each feature, by what it does to the picture.

use bevy::core_pipeline::prepass::{DeferredPrepass, DepthPrepass};
use bevy::material::OpaqueRendererMethod;
use bevy::mesh::VertexAttributeValues;
use bevy::mesh::skinning::{SkinnedMesh, SkinnedMeshInverseBindposes};
use bevy::prelude::*;
use bevy_grime::format::{Glow, Role, Substance};
use bevy_grime::{Dress, GrimePlugin, GrimeSettings, ReadyRoom};

use crate::game::{Game, difference, plain_folder};

/// The mean difference of bytes under which two pictures are the same, and over which they differ.
const NOTICED: f32 = 0.2;

fn game(room: &str) -> Game {
    let grime = GrimePlugin { decode: true, decal_pool: 2, max_texture_size: 64, ..default() };
    Game::new(&plain_folder().join("out"), room, [160, 90], grime)
}

#[track_caller]
fn assert_same(game: &mut Game, picture: &[u8]) {
    let found = difference(picture, &game.draw());
    assert!(found < NOTICED, "they differ by {found}");
}

fn stain(game: &mut Game, room: Entity, x: f32) {
    let mut room = game.world().get_mut::<ReadyRoom>(room).unwrap();
    let decal = room.decal("soot-deposit", Vec3::new(x, 0.0, -1.0), Vec3::Y, 2.0).unwrap();
    room.add_decal(&decal).unwrap();
}

#[test]
fn settings_marks_and_moves_change_a_room_and_leave_no_trace() {
    let mut game = game("plain");
    let bare = game.draw();
    let room = game.dress("plain");
    let dressed = game.draw();
    let whole = difference(&bare, &dressed);
    for (quality, age, is_bare) in
        [(0, 0.4, false), (9, 3.0, false), (0, 0.0, true), (11, 3.0, true)]
    {
        let mut settings = game.world().resource_mut::<GrimeSettings>();
        (settings.quality, settings.age) = (quality, age);
        let found = difference(&bare, &game.draw());
        assert!(
            (found < NOTICED) == is_bare && found < 0.9 * whole,
            "{quality}, {age}: {found} of {whole}"
        );
    }
    game.world().insert_resource(GrimeSettings::default());

    [-2.0, 0.0, 2.0].into_iter().for_each(|x| stain(&mut game, room, x));
    let newest = game.draw();
    assert!(difference(&dressed, &newest) > NOTICED);
    game.world().get_mut::<ReadyRoom>(room).unwrap().clear_decals();
    assert_same(&mut game, &dressed);
    [0.0, 2.0].into_iter().for_each(|x| stain(&mut game, room, x));
    assert_same(&mut game, &newest);
    let unknown =
        game.world().get::<ReadyRoom>(room).unwrap().decal("jam", Vec3::ZERO, Vec3::Y, 1.0);
    assert!(unknown.unwrap_err().to_string().contains("no decal called \"jam\"; choose from"));

    let [unlit, newest] = [Glow::None, Glow::Intense].map(|glow| {
        let mut room = game.world().get_mut::<ReadyRoom>(room).unwrap();
        let mut salt = room.decal("efflorescence", Vec3::NEG_Z, Vec3::Y, 3.0).unwrap();
        salt.glow = glow;
        room.clear_decals();
        room.add_decal(&salt).unwrap();
        game.draw()
    });
    assert!(difference(&unlit, &newest) > NOTICED);

    let all = [room, game.level, game.camera];
    let place = Transform::from_xyz(30.0, -4.0, 7.0).looking_to(Vec3::new(1.0, 0.5, 2.0), Vec3::Y);
    game.world().spawn((place, Visibility::default())).add_children(&all);
    assert_same(&mut game, &newest);

    game.world().despawn(room);
    assert_same(&mut game, &bare);
}

#[test]
fn a_dressed_material_follows_its_original_tiles_and_is_deferred() {
    let mut game = game("aged");
    let room = game.dress("aged");
    let dressed = game.draw();
    let edit = |game: &mut Game, change: fn(&mut StandardMaterial)| {
        game.world()
            .resource_mut::<Assets<StandardMaterial>>()
            .iter_mut()
            .for_each(|it| change(it.1));
    };
    edit(&mut game, |it| it.base_color = Color::linear_rgb(1.0, 0.3, 0.3));
    let red = game.draw();
    assert!(difference(&dressed, &red) > 5.0);

    game.app
        .world_mut()
        .entity_mut(game.level)
        .insert(Dress { tiling: Some(Vec2::ZERO), ..Dress::by(room) });
    let tiled = game.draw();
    assert!(difference(&red, &tiled) > NOTICED);

    edit(&mut game, |it| it.opaque_render_method = OpaqueRendererMethod::Deferred);
    game.app.world_mut().entity_mut(game.camera).insert((DepthPrepass, DeferredPrepass));
    assert!(difference(&tiled, &game.draw()) < 1.0);
}

#[test]
fn a_skinned_mesh_is_dressed_where_it_is_posed() {
    let mut game = game("plain");
    let room = game.dress("plain");
    game.app.world_mut().despawn(game.level);
    let world = game.world();
    world.entity_mut(room).insert(Visibility::Hidden);
    let (wall, place) =
        (Mesh::from(Rectangle::new(6.0, 3.0)), Transform::from_xyz(0.0, 1.5, -2.98));
    let material =
        MeshMaterial3d(world.add_asset::<StandardMaterial>(Color::linear_rgb(0.3, 0.3, 0.3)));
    let dress =
        Dress { substance: Some(Substance::Stone), role: Some(Role::Structure), ..Dress::by(room) };
    let mesh = Mesh3d(world.add_asset(wall.clone()));
    let plain = world.spawn((mesh, material.clone(), place)).id();
    let bare = game.draw();
    game.world().entity_mut(plain).insert(dress);
    let dressed = game.draw();
    assert!(difference(&bare, &dressed) > 1.0);

    let world = game.world();
    world.despawn(plain);
    let skin = wall
        .with_inserted_attribute(
            Mesh::ATTRIBUTE_JOINT_INDEX,
            VertexAttributeValues::Uint16x4(vec![[0; 4]; 4]),
        )
        .with_inserted_attribute(Mesh::ATTRIBUTE_JOINT_WEIGHT, vec![[1.0f32, 0.0, 0.0, 0.0]; 4]);
    let inverse_bindposes =
        world.add_asset(SkinnedMeshInverseBindposes::from(vec![Mat4::IDENTITY]));
    let (mesh, joints) = (Mesh3d(world.add_asset(skin)), vec![world.spawn(place).id()]);
    world.spawn((mesh, material, SkinnedMesh { inverse_bindposes, joints }, dress));
    assert_same(&mut game, &dressed);
}
