//! Where baked files come from.

use std::path::PathBuf;
use std::sync::Arc;
use std::{fmt, fs, io};

type Read = dyn Fn(&str) -> io::Result<Vec<u8>> + Send + Sync;

/// Supplies the files of a baked folder. It is called on the runtime's loading thread.
#[derive(Clone)]
pub struct Source(Arc<Read>);

impl Source {
    /// Reads from an archive, from memory or from anywhere else.
    ///
    /// `read` gets a path such as `rooms/great-hall.room`, which never leads out of the folder.
    pub fn new(read: impl Fn(&str) -> io::Result<Vec<u8>> + Send + Sync + 'static) -> Self {
        Self(Arc::new(read))
    }

    /// Reads from the folder that `grime bake` wrote.
    pub fn folder(folder: impl Into<PathBuf>) -> Self {
        let folder = folder.into();
        Self::new(move |path| {
            let file = folder.join(path);
            fs::read(&file).map_err(|error| {
                io::Error::new(error.kind(), format!("{}: {error}", file.display()))
            })
        })
    }

    pub(crate) fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        self.0(path)
    }

    pub(crate) fn read_room(&self, name: &str) -> io::Result<Vec<u8>> {
        if name.is_empty() || name.contains(['/', '\\', ':']) {
            let advice = "a room's name is its file's stem, without any folder";
            return Err(io::Error::new(io::ErrorKind::InvalidInput, advice));
        }
        self.read(&format!("rooms/{name}.room"))
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Source").finish_non_exhaustive()
    }
}
