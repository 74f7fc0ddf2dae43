//! Generates the adapters' shaders from the runtime's WGSL, and fails if those in the tree differ.
//!
//! `GRIME_BLESS=1`, or `make adapters`, rewrites them.

mod bevy;
mod glsl;
mod library;
mod source;
mod three;
mod uniform;

use std::fs;
use std::path::Path;

use library::Shading;

#[test]
fn the_generated_files_are_current() {
    let engines = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let shading = Shading::read(&engines.join("../runtime/src/shaders"));
    let bless = std::env::var_os("GRIME_BLESS").is_some_and(|value| value == "1");
    let mut stale = Vec::new();
    for (path, body) in three::files(&shading).into_iter().chain(bevy::files(&shading)) {
        let text = format!(
            "// Generated from the runtime's WGSL by `make adapters`. Do not edit.\n\n{body}"
        );
        let file = engines.join(path);
        if fs::read_to_string(&file).is_ok_and(|found| found == text) {
            continue;
        }
        if bless {
            fs::write(file, text).unwrap();
        } else {
            stale.push(path);
        }
    }
    assert!(stale.is_empty(), "run `make adapters`, since these are stale: {stale:#?}");
}
