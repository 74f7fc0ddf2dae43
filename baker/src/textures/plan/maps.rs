//! The image files that a room's `basePath` could mean, in any letter case.

use std::path::Path;

use grime_texture::picture::EXTENSIONS;

/// The images that a base path could mean.
#[derive(Default)]
pub(super) struct Maps {
    /// What each one's name adds to the base path, and its path; the likeliest first.
    images: Vec<(String, String)>,
    /// They have a folder to themselves, so their names may start with anything.
    in_folder: bool,
    /// A file that would do but for its format.
    pub unreadable: Option<String>,
}

impl Maps {
    pub fn find(root: &Path, base_path: &str) -> Self {
        let written = base_path.replace('\\', "/");
        let path = as_on_disk(root, written.trim_end_matches('/'));
        if root.join(&path).is_file() && extension_rank(&path).is_some() {
            return Self { images: vec![(String::new(), path)], ..Self::default() };
        }
        if root.join(&path).is_dir() {
            return Self { in_folder: true, ..Self::starting(root, &format!("{path}/")) };
        }
        let maps = Self::starting(root, &path);
        let stem = path.rsplit_once('.').map(|(stem, _)| stem);
        match stem.filter(|_| extension_rank(&path).is_some() || root.join(&path).is_file()) {
            // Games often name a file that is shipped in another format.
            Some(stem) if maps.images.is_empty() => {
                let mut maps = Self::starting(root, stem);
                maps.images.retain(|(rest, _)| rest.is_empty());
                maps
            }
            _ => maps,
        }
    }

    /// The files whose paths start with `prefix`.
    fn starting(root: &Path, prefix: &str) -> Self {
        let (folder, start) = prefix.split_at(prefix.rfind('/').map_or(0, |slash| slash + 1));
        let (mut found, mut unreadable) = (Vec::new(), None);
        for name in names(&root.join(folder)) {
            let stem = name.rsplit_once('.').map_or("", |(stem, _)| stem).to_lowercase();
            let rest = stem.strip_prefix(&start.to_lowercase()).filter(|_| !stem.is_empty());
            let Some(rest) = rest.filter(|_| !name.starts_with('.')) else { continue };
            let (rest, path) = (rest.replace(['-', '_', '.', ' '], ""), format!("{folder}{name}"));
            match extension_rank(&name) {
                Some(rank) => found.push((!name.starts_with(start), rest, rank, path)),
                None if rest.is_empty() => unreadable = Some(path),
                None => {}
            }
        }
        found.sort();
        let images = found.into_iter().map(|(_, rest, _, path)| (rest, path)).collect();
        Self { images, in_folder: false, unreadable }
    }

    pub fn first(&self) -> Option<&str> {
        Some(&self.images.first()?.1)
    }

    /// The image whose name ends in the earliest of `words`.
    pub fn named(&self, words: &[&str]) -> Option<&str> {
        words.iter().find_map(|&word| {
            let fits = |rest: &str| {
                // Texture libraries end names with a resolution, such as `2k`.
                let plain = rest
                    .strip_suffix('k')
                    .map_or(rest, |rest| rest.trim_end_matches(|c: char| c.is_ascii_digit()));
                rest == word
                    || !word.is_empty()
                        && (plain == word || self.in_folder && plain.ends_with(word))
            };
            self.images.iter().find(|(rest, _)| fits(rest)).map(|(_, path)| &path[..])
        })
    }
}

/// What a folder holds, in order.
fn names(folder: &Path) -> Vec<String> {
    let entries = std::fs::read_dir(folder.join(".")).into_iter().flatten().flatten();
    let mut names: Vec<_> =
        entries.filter_map(|entry| entry.file_name().into_string().ok()).collect();
    names.sort();
    names
}

/// A path with each step in the letter case that it has on disk, as far as it is there.
fn as_on_disk(root: &Path, path: &str) -> String {
    let mut found = String::new();
    for step in path.split('/') {
        let folder = root.join(&found);
        let in_any_case =
            || names(&folder).into_iter().find(|name| name.to_lowercase() == step.to_lowercase());
        let other = (!folder.join(step).exists()).then(in_any_case).flatten();
        found = format!("{found}{}/", other.as_deref().unwrap_or(step));
    }
    found.pop();
    found
}

/// Where a name's extension comes among those of images.
fn extension_rank(name: &str) -> Option<usize> {
    let (_, extension) = name.rsplit_once('.')?;
    EXTENSIONS.iter().position(|known| known.eq_ignore_ascii_case(extension))
}
