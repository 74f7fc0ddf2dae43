//! Names this build so that a changed baker reuses no output.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{fs, io};

/// All that baked bytes can depend on. A packaged crate has only some of these, and pins the exact
/// versions of the inner crates.
const SOURCES: &str = "src core/src geometry/src texture/src paint/src level/src survey/src place/src \
    input/src export/src ../format/src ../projection/src Cargo.toml Cargo.lock ../Cargo.lock";

fn main() -> io::Result<()> {
    let mut hasher = DefaultHasher::new();
    for source in SOURCES.split_whitespace().map(Path::new).filter(|source| source.exists()) {
        println!("cargo::rerun-if-changed={}", source.display());
        hash_tree(source, &mut hasher)?;
    }
    println!("cargo::rustc-env=GRIME_BUILD={:016x}", hasher.finish());
    Ok(())
}

fn hash_tree(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
    if path.is_dir() {
        sorted_entries(path)?.iter().try_for_each(|entry| hash_tree(entry, hasher))
    } else {
        (path, fs::read(path)?).hash(hasher);
        Ok(())
    }
}

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
