//! What a room costs to download, and to hold on the GPU.
//!
//! `cargo bench -p grime-runtime --bench size -- [FOLDER] [ROOM]`

#[path = "../examples/game/mod.rs"]
mod game;

use std::path::Path;
use std::sync::mpsc;

use game::{Game, argument};
use grime_runtime::{Compression, Options, Runtime, Source};

fn main() -> game::Result<()> {
    // Cargo runs a benchmark in its package's folder, and paths are meant from the workspace's.
    std::env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))?;
    let (room, game) = (argument(1, "great-hall"), Game::new(64, 64)?);
    println!("slots  textures      read    shared  the room's");
    for (all_slots, compression) in
        [(false, Compression::Keep), (true, Compression::Keep), (false, Compression::Decode)]
    {
        let (folder, (sender, lengths)) = (argument(0, "out"), mpsc::channel());
        let source = Source::new(move |path| {
            std::fs::read(Path::new(&folder).join(path))
                .inspect(|bytes| _ = sender.send(bytes.len()))
        });
        let mut options = Options::default();
        (options.all_slots, options.compression) = (all_slots, compression);
        let mut grime = Runtime::new(&game.device, &game.queue, source, options);
        grime.request(&room);
        grime.wait().into_iter().try_for_each(Err)?;
        let (read, stats) = (lengths.try_iter().sum::<usize>(), grime.stats());
        let (slots, kind) = (if all_slots { "all" } else { "shown" }, format!("{compression:?}"));
        println!(
            "{slots:>5}  {kind:>8}  {read:>8}  {:>8}  {:>10}",
            stats.texture_bytes, stats.room_bytes
        );
    }
    Ok(())
}
