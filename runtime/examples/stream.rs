//! Walks through every room of a baked folder. The next room streams in while this one is drawn,
//! and quality follows the frame time.
//!
//! `cargo run -p grime-runtime --example stream -- [FOLDER]`

mod game;

use std::path::Path;
use std::time::{Duration, Instant};

use game::{COLOR, DRESSED_WGSL, Game, Level, argument};
use grime_runtime::format::Manifest;
use grime_runtime::{
    DECAL_BLEND, DecalPipelineDescriptor, Options, RoomState, Runtime, Scaler, Source, wgpu,
};
use pollster::block_on;

const FRAMES_IN_A_ROOM: u32 = 60;

fn main() -> game::Result<()> {
    let folder = argument(0, "out");
    let manifest =
        Manifest::from_bytes(&std::fs::read(Path::new(&folder).join(Manifest::FILE_NAME))?)?;
    let route: Vec<_> = manifest.rooms.keys().collect();

    let game = Game::new(320, 180)?;
    let mut grime =
        Runtime::new(&game.device, &game.queue, Source::folder(&folder), Options::default());
    let layouts = [Some(&game.layout), Some(grime.bind_group_layout())];
    let module = block_on(grime.create_shader(DRESSED_WGSL, 1))?;
    let material = game.material(&module, "dressed", &layouts);
    let targets = [Some(wgpu::ColorTargetState { blend: Some(DECAL_BLEND), ..COLOR.into() })];
    let descriptor = DecalPipelineDescriptor::new(DRESSED_WGSL, "decal", &layouts[..1], &targets);
    let decals = block_on(grime.create_decal_pipeline(&descriptor))?;
    let mut scaler = Scaler::new(Duration::from_secs(1) / 60, 0);

    for (stop, room) in route.iter().enumerate() {
        let level = Level::load(&game, &grime, &folder, room, "eye-level")?;
        route.iter().skip(stop).take(2).for_each(|near| grime.request(near));
        let (mut frames, mut bare_frames, mut largest_upload) = (0, 0, 0);
        while frames < FRAMES_IN_A_ROOM {
            let start = Instant::now();
            grime.prepare().iter().for_each(|problem| eprintln!("{problem}"));
            game.frame(|pass| {
                pass.set_bind_group(1, grime.bind_group(room), &[]);
                level.draw(pass, &material);
                grime.render(pass, &decals, room);
            })?;
            grime.set_quality(scaler.update(start.elapsed()));
            largest_upload = largest_upload.max(grime.stats().uploaded_bytes);
            match grime.state(room) {
                RoomState::Loading => bare_frames += 1,
                _ => frames += 1,
            }
            if let (1, Some(info)) = (frames, grime.info(room)) {
                // A blood stain in the middle of the floor.
                let (position, normal) = (info.origin, [0.0, 1.0, 0.0]);
                let wound = grime.named_decal(room, "blood-stain", position, normal, 0.8);
                if let Err(error) = wound.and_then(|wound| grime.add_decal(room, &wound)) {
                    eprintln!("{error}");
                }
            }
        }
        println!(
            "{room}: {bare_frames} frames before it was dressed, largest upload {largest_upload} bytes"
        );
        println!("  {:?}", grime.stats());
        grime.release(room);
    }
    Ok(())
}
