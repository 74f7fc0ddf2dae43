//! A `build.rs` that bakes the project in the crate's `levels` folder.
//!
//! The game then finds its rooms in `concat!(env!("OUT_DIR"), "/levels")`.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let scratch = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
    let bake = grime::Bake::new("levels").out(scratch.join("levels")).cache_dir(scratch);
    bake.run()?.tell_cargo();
    Ok(())
}
