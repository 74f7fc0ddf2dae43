//! Bad files, hot reload, and what a room leaves behind.

use std::fs;
use std::path::Path;

use bevy::asset::RecursiveDependencyLoadState;
use bevy::prelude::*;
use bevy::render::RenderApp;
use bevy::render::mesh::RenderMesh;
use bevy::render::render_asset::RenderAssets;
use bevy::render::texture::GpuImage;
use bevy_grime::format::{Decals, Room, Texture};
use bevy_grime::{GrimePlugin, GrimeRoom, ReadyRoom, RoomAsset};
use tempfile::TempDir;

use crate::game::{Game, difference, plain_folder};

const ROOM: &str = "rooms/plain.room";

/// A game on a copy of the plain room with small textures.
fn game() -> (Game, TempDir, Room) {
    let (from, folder) = (plain_folder().join("out"), TempDir::new().unwrap());
    let room = Room::from_bytes(&fs::read(from.join(ROOM)).unwrap()).unwrap();
    let write = |path: &str, bytes: Vec<u8>| {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(path, bytes)).unwrap();
    };
    write(ROOM, room.to_bytes().unwrap());
    room.info.layers.textures().for_each(|path| write(path, shrunk(&from.join(path))));
    let grime = GrimePlugin { decode: true, ..default() };
    (Game::new(folder.path(), "plain", [64, 36], grime), folder, room)
}

fn shrunk(path: &Path) -> Vec<u8> {
    let file = Texture::from_bytes(&fs::read(path).unwrap()).unwrap();
    let top = (0..).find(|&level| file.size(level)[0] <= 8).unwrap();
    let blocks =
        |level| (0..file.layers()).flat_map(|layer| file.blocks(level, layer).to_vec()).collect();
    let layers = Some(file.layers()).filter(|&layers| layers > 1);
    Texture::new(file.format(), file.size(top), layers, (top..file.levels()).map(blocks).collect())
        .unwrap()
        .to_bytes()
}

#[test]
fn a_bad_file_is_refused_by_name() {
    let (mut game, folder, room) = game();
    let bytes = room.to_bytes().unwrap();
    let grunge = &room.info.layers.grunge.as_ref().unwrap().texture;
    fs::write(folder.path().join("rooms/cut.room"), &bytes[..bytes.len() / 2]).unwrap();
    fs::write(folder.path().join("rooms/page.room"), "<!doctype html>").unwrap();
    fs::write(folder.path().join(grunge), "<!doctype html>".repeat(9)).unwrap();
    let refusals = [
        ("rooms/cut.room", ["rooms/cut.room", "should have"]),
        ("rooms/page.room", ["rooms/page.room", "not a .room file"]),
        ("rooms/absent.room", ["rooms/absent.room", "not found"]),
        (ROOM, [grunge, "not a KTX2 file"]),
    ];
    for (path, words) in refusals {
        let handle: Handle<RoomAsset> = game.world().load_asset(path);
        game.world().spawn(GrimeRoom(handle.clone()));
        let mut message = String::new();
        game.until("it is refused", |app| {
            let state =
                app.world().resource::<AssetServer>().recursive_dependency_load_state(&handle);
            let RecursiveDependencyLoadState::Failed(error) = state else { return false };
            message = error.to_string();
            true
        });
        assert!(words.iter().all(|word| message.contains(word)), "{message}");
    }
    // A bad texture costs only its layer.
    game.dress("plain");
}

#[test]
fn a_new_bake_shows_without_a_restart() {
    let (mut game, folder, mut room) = game();
    let entity = game.dress("plain");
    let before = game.draw();
    (room.decals, room.info.building) = (Decals::default(), Some("annex".into()));
    fs::write(folder.path().join(ROOM), room.to_bytes().unwrap()).unwrap();
    game.until("the room is reloaded", |app| {
        app.world().get::<ReadyRoom>(entity).unwrap().info().building.is_some()
    });
    let without_decals = game.draw();
    assert!(difference(&before, &without_decals) > 0.5);

    let [grunge, detail] =
        [1, 0].map(|at| folder.path().join(room.info.layers.textures().nth(at).unwrap()));
    let images = |app: &mut App| app.world().resource::<Assets<Image>>().ids().collect::<Vec<_>>();
    let old = images(&mut game.app);
    fs::copy(detail, grunge).unwrap();
    game.until("the texture is reloaded", |app| images(app) != old);
    assert!(difference(&without_decals, &game.draw()) > 0.5);
}

#[test]
fn a_hundred_loads_leak_nothing() {
    let (mut game, _folder, _) = game();
    let count = |game: &mut Game| {
        let entities = game.world().query::<&Transform>().iter(game.app.world()).count();
        let (main, render) = (game.app.world(), game.app.sub_app(RenderApp).world());
        [
            entities,
            main.resource::<Assets<RoomAsset>>().len(),
            main.resource::<Assets<Image>>().len(),
            main.resource::<Assets<Mesh>>().len(),
            render.resource::<RenderAssets<GpuImage>>().iter().count(),
            render.resource::<RenderAssets<RenderMesh>>().iter().count(),
        ]
    };
    game.draw();
    let before = count(&mut game);
    for _ in 0..100 {
        let room = game.dress("plain");
        let mut ready = game.world().get_mut::<ReadyRoom>(room).unwrap();
        let decal = ready.decal("soot-deposit", Vec3::ZERO, Vec3::Y, 1.0).unwrap();
        ready.add_decal(&decal).unwrap();
        game.frames(2);
        assert!(count(&mut game).iter().zip(before).all(|(&now, before)| now > before));
        game.world().despawn(room);
        // Each kind of asset is freed a frame after the one that held it.
        game.frames(6);
        assert_eq!(count(&mut game), before);
    }
}
