//! Frame time at each quality level, as a ratio to the same host's material without grime.
//!
//! `cargo bench -p grime-runtime --bench frame -- [FOLDER] [ROOM] [CAMERA] [HEIGHT]`

#[path = "../examples/game/mod.rs"]
mod game;

use std::time::Instant;

use game::{COLOR, DRESSED_WGSL, Game, Level, argument};
use grime_runtime::{DECAL_BLEND, DecalPipelineDescriptor, Options, Runtime, Source, wgpu};
use pollster::block_on;

/// `None` is the bare material. Levels 1 to 6 are the host's, so they draw what 0 does.
const CASES: [Option<u8>; 7] = [None, Some(0), Some(7), Some(8), Some(9), Some(10), Some(11)];

fn main() -> game::Result<()> {
    // Cargo runs a benchmark in its package's folder, and paths are meant from the workspace's.
    std::env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))?;
    let (folder, room, camera) =
        (argument(0, "out"), argument(1, "great-hall"), argument(2, "eye-level"));
    let height: u32 = argument(3, "1080").parse()?;
    let game = Game::new(height * 16 / 9, height)?;
    let mut grime =
        Runtime::new(&game.device, &game.queue, Source::folder(&folder), Options::default());
    let level = Level::load(&game, &grime, &folder, &room, &camera)?;
    let layouts = [Some(&game.layout), Some(grime.bind_group_layout())];
    let dressed =
        game.material(&block_on(grime.create_shader(DRESSED_WGSL, 1))?, "dressed", &layouts);
    let plain = game.plain_material();
    let targets = [Some(wgpu::ColorTargetState { blend: Some(DECAL_BLEND), ..COLOR.into() })];
    let descriptor = DecalPipelineDescriptor::new(DRESSED_WGSL, "decal", &layouts[..1], &targets);
    let decals = block_on(grime.create_decal_pipeline(&descriptor))?;
    grime.request(&room);

    let adapter = game.device.adapter_info();
    let rounds = if adapter.device_type == wgpu::DeviceType::Cpu { 5 } else { 200 };
    // Cases take turns and each keeps its best frame, so that other work disturbs them alike.
    let mut best = [(f64::INFINITY, 0); CASES.len()];
    for (case, quality) in (0..rounds).flat_map(|_| CASES.into_iter().enumerate()) {
        grime.set_quality(quality.unwrap_or(u8::MAX));
        grime.wait().into_iter().try_for_each(Err)?;
        let start = Instant::now();
        game.frame(|pass| {
            pass.set_bind_group(1, grime.bind_group(&room), &[]);
            level.draw(pass, if quality.is_some() { &dressed } else { &plain });
            grime.render(pass, &decals, &room);
        })?;
        best[case] =
            (best[case].0.min(start.elapsed().as_secs_f64() * 1000.0), grime.stats().decals);
    }

    println!("{room} from {camera} at {height}p on {}, best of {rounds}", adapter.name);
    println!("quality  decals  frame ms  added ms  ratio");
    let bare = best[0].0;
    for (quality, (frame, decals)) in CASES.into_iter().zip(best) {
        let name = quality.map_or("bare".into(), |level| level.to_string());
        println!(
            "{name:>7}  {decals:>6}  {frame:>8.2}  {:>8.2}  {:>5.2}",
            frame - bare,
            frame / bare
        );
    }
    Ok(())
}
