//! Frame time at each quality level, as a ratio to the same host's material without grime.
//!
//! Each level is drawn with shaders that are compiled for it. A software adapter is timed by the
//! CPU that it uses, so that other work on the machine counts for little.
//!
//! `cargo bench -p grime-runtime --bench frame -- [FOLDER] [ROOM] [CAMERA] [HEIGHT]`

#[path = "../examples/game/mod.rs"]
mod game;

use std::time::{Duration, Instant};
use std::{fs, io};

use game::{COLOR, DRESSED_WGSL, Game, Level, argument};
use grime_runtime::{
    DECAL_BLEND, DecalPipeline, DecalPipelineDescriptor, Options, Runtime, Source, wgpu,
};
use pollster::block_on;

/// Levels 1 to 6 are the host's, so they draw what 0 does.
const LEVELS: [u8; 6] = [0, 7, 8, 9, 10, 11];

/// A way to draw the room, and the time that each frame of it took.
struct Case {
    name: String,
    level: u8,
    material: wgpu::RenderPipeline,
    decals: Option<DecalPipeline>,
    drawn: u32,
    milliseconds: Vec<f64>,
}

/// Milliseconds that this process's threads have run for, where Linux tells.
fn cpu_time() -> Option<f64> {
    // A thread's time is booked when it stops running.
    std::thread::sleep(Duration::from_millis(5));
    let of_thread = |thread: io::Result<fs::DirEntry>| {
        let text = fs::read_to_string(thread.ok()?.path().join("schedstat")).ok()?;
        Some(text.split(' ').next()?.parse::<f64>().ok()? / 1e6)
    };
    fs::read_dir("/proc/self/task").ok()?.map(of_thread).sum()
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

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
    let targets = [Some(wgpu::ColorTargetState { blend: Some(DECAL_BLEND), ..COLOR.into() })];
    let case = |name, level, material, decals| Case {
        name,
        level,
        material,
        decals,
        drawn: 0,
        milliseconds: Vec::new(),
    };
    let mut cases = vec![case("bare".into(), u8::MAX, game.plain_material(), None)];
    // The last case is a host that keeps the one shader for every level.
    for (quality, compiled_for) in LEVELS.map(|level| (level, level)).into_iter().chain([(11, 0)]) {
        let module = block_on(grime.create_shader_for_quality(DRESSED_WGSL, 1, compiled_for))?;
        let mut descriptor =
            DecalPipelineDescriptor::new(DRESSED_WGSL, "decal", &layouts[..1], &targets);
        descriptor.quality = compiled_for;
        let decals = block_on(grime.create_decal_pipeline(&descriptor))?;
        let name = if quality == compiled_for { quality.to_string() } else { "11 with 0's".into() };
        cases.push(case(name, quality, game.material(&module, "dressed", &layouts), Some(decals)));
    }
    grime.request(&room);

    let adapter = game.device.adapter_info();
    let is_cpu = adapter.device_type == wgpu::DeviceType::Cpu;
    let (rounds, start) = (if is_cpu { 7 } else { 201 }, Instant::now());
    let now = || is_cpu.then(cpu_time).flatten().unwrap_or(start.elapsed().as_secs_f64() * 1000.0);
    // Cases take turns, so that other work disturbs them alike. The first round compiles.
    for round in 0..=rounds {
        for case in &mut cases {
            grime.set_quality(case.level);
            grime.wait().into_iter().try_for_each(Err)?;
            let before = now();
            game.frame(|pass| {
                pass.set_bind_group(1, grime.bind_group(&room), &[]);
                level.draw(pass, &case.material);
                case.decals.iter().for_each(|decals| grime.render(pass, decals, &room));
            })?;
            case.milliseconds.extend((round > 0).then_some(now() - before));
            case.drawn = grime.stats().decals;
        }
    }

    println!("{room} from {camera} at {height}p on {}, median of {rounds}", adapter.name);
    println!("    quality  decals  frame ms  added ms  ratio");
    for Case { name, drawn, milliseconds, .. } in &cases {
        let pairs = || milliseconds.iter().zip(&cases[0].milliseconds);
        let frame = median(milliseconds.iter().copied());
        let added = median(pairs().map(|(own, bare)| own - bare));
        let ratio = median(pairs().map(|(own, bare)| own / bare));
        println!("{name:>11}  {drawn:>6}  {frame:>8.2}  {added:>8.2}  {ratio:>5.2}");
    }
    Ok(())
}
