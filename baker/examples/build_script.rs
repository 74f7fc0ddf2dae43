//! A `build.rs` that bakes the project in the crate's `levels` folder.
//!
//! The game then finds its rooms in `concat!(env!("OUT_DIR"), "/levels")`.

use std::env;
use std::error::Error;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    let scratch =
        PathBuf::from(env::var_os("OUT_DIR").ok_or("Cargo sets OUT_DIR for a build script")?);
    let bake = grime::Bake::new("levels").out(scratch.join("levels")).cache_dir(scratch);
    bake.run()?.tell_cargo();
    Ok(())
}
