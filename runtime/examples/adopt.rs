//! A game with its own pipeline and lighting adopts grime. This file and `game/dressed.wgsl` are
//! all that it adds.
//!
//! `cargo run -p grime-runtime --example adopt -- [FOLDER] [ROOM] [CAMERA] [PICTURE]`

mod game;

use game::{COLOR, DRESSED_WGSL, Game, Level, argument};
use grime_runtime::{DECAL_BLEND, DecalPipelineDescriptor, Options, Runtime, Source, wgpu};
use pollster::block_on;

fn main() -> game::Result<()> {
    let (folder, room) = (argument(0, "out"), argument(1, "great-hall"));
    let game = Game::new(1280, 720)?;
    let mut grime =
        Runtime::new(&game.device, &game.queue, Source::folder(&folder), Options::default());
    let level = Level::load(&game, &grime, &folder, &room, &argument(2, "eye-level"))?;

    // The game's material, with grime's layers in bind group 1, or without them if that fails.
    let layouts = [Some(&game.layout), Some(grime.bind_group_layout())];
    let material = block_on(grime.create_shader(DRESSED_WGSL, 1))
        .inspect_err(|error| eprintln!("{error}"))
        .map_or_else(
            |_| game.plain_material(),
            |module| game.material(&module, "dressed", &layouts),
        );

    // Decals, lit by the game's own function.
    let targets = [Some(wgpu::ColorTargetState { blend: Some(DECAL_BLEND), ..COLOR.into() })];
    let descriptor = DecalPipelineDescriptor::new(DRESSED_WGSL, "decal", &layouts[..1], &targets);
    let decals = block_on(grime.create_decal_pipeline(&descriptor))?;

    // A running game calls `prepare` each frame, where this one waits.
    grime.request(&room);
    grime.wait().iter().for_each(|problem| eprintln!("{problem}"));
    game.frame(|pass| {
        pass.set_bind_group(1, grime.bind_group(&room), &[]);
        level.draw(pass, &material);
        grime.render(pass, &decals, &room);
    })?;
    game.save(&argument(3, "adopt.png"))
}
