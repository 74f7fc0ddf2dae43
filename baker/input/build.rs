//! Embeds the built-in templates, as Rust source for a list of `(id, text)`.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    // `templates` is a link that packaging turns into a folder. Git on Windows checks it out as a
    // plain file.
    let folder = if Path::new("templates").is_dir() { "templates" } else { "../../templates" };
    println!("cargo::rerun-if-changed={folder}");
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    let mut table = String::from("&[\n");
    for path in paths {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if let Some(id) = name.strip_suffix(".json").filter(|id| !id.contains('.')) {
            table += &format!("    ({id:?}, {:?}),\n", fs::read_to_string(&path)?);
        }
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("templates.rs"), table + "]")
}
