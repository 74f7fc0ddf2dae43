//! The time from a room's bytes in memory to ready to draw, with its textures already resident.
//! It covers checking, both hand-overs with the loading thread, and the copies reaching the GPU.
//!
//! `cargo bench -p grime-runtime --bench load -- [FOLDER] [ROOM]`

#[path = "../examples/game/mod.rs"]
mod game;

use std::path::PathBuf;
use std::time::Instant;

use game::{Game, argument};
use grime_runtime::{Options, Runtime, Source};

const ROUNDS: usize = 501;

fn main() -> game::Result<()> {
    // Cargo runs a benchmark in its package's folder, and paths are meant from the workspace's.
    std::env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))?;
    let (folder, room) = (PathBuf::from(argument(0, "out")), argument(1, "great-hall"));
    let file = folder.join(format!("rooms/{room}.room"));
    let bytes = std::fs::read(&file)
        .map_err(|error| format!("{}: {error}; run `grime bake`", file.display()))?;
    println!("{room}: {} bytes", bytes.len());
    // Every name gives this room, so a neighbour of the same template can hold the textures.
    let source = Source::new(move |path| match path.ends_with(".room") {
        true => Ok(bytes.clone()),
        false => std::fs::read(folder.join(path)),
    });
    let game = Game::new(64, 64)?;
    let mut grime = Runtime::new(&game.device, &game.queue, source, Options::default());
    let mut load = |name, keep: bool| -> game::Result<f64> {
        let start = Instant::now();
        grime.request(name);
        grime.wait().into_iter().try_for_each(Err)?;
        game.finish()?;
        let seconds = start.elapsed().as_secs_f64();
        if !keep {
            grime.release(name);
        }
        Ok(seconds)
    };
    println!("first room, with its textures: {:.1} ms", load("neighbour", true)? * 1000.0);
    let mut times = (0..ROUNDS).map(|_| load(&room, false)).collect::<game::Result<Vec<_>>>()?;
    times.sort_by(f64::total_cmp);
    let [best, median, worst] = [0, ROUNDS / 2, ROUNDS - 1].map(|rank| times[rank] * 1000.0);
    println!("{ROUNDS} more loads: best {best:.3} ms, median {median:.3} ms, worst {worst:.3} ms");
    println!("load_seconds {:.6}", median / 1000.0);
    Ok(())
}
