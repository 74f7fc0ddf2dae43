//! Lists the painters of each module that `src/decals/painters/mod.rs` declares.
//!
//! A macro could declare the modules and list them too, but rustfmt would not find their files.

use std::path::PathBuf;
use std::{env, fs, io};

const REGISTRY: &str = "src/decals/painters/mod.rs";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={REGISTRY}");
    let mut list = String::from("&[\n");
    for line in fs::read_to_string(REGISTRY)?.lines() {
        if let Some((module, _)) = line.strip_prefix("mod ").and_then(|rest| rest.split_once(';')) {
            list += &format!("    {module}::PAINTERS,\n");
        }
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("painters.rs"), list + "]")
}
