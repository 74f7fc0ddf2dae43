//! What can go wrong. None of it stops the runtime.

/// A problem for the host to report or fall back from. Its message includes its cause.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A room did not load. If it was being reloaded, its last good version stays.
    #[error("cannot load the room {name:?}: {cause}")]
    #[non_exhaustive]
    Room {
        /// The name that was requested.
        name: String,
        /// Why it failed.
        cause: Cause,
    },
    /// A texture did not load, so rooms are drawn without its layer.
    #[error("cannot load {path}, so its layer is left out: {cause}")]
    #[non_exhaustive]
    Texture {
        /// Its path in the baked folder.
        path: String,
        /// Why it failed.
        cause: Cause,
    },
    /// A texture that the host gave to [`upload_texture`](crate::Runtime::upload_texture) was refused.
    #[error("cannot upload the texture: {0}")]
    Upload(Cause),
    /// The host's shader or pipeline was refused. Holds wgpu's diagnostic, in which the host's
    /// source keeps its line numbers.
    #[error("{0}")]
    Shader(String),
    /// A decal could not be added during play. Holds the reason.
    #[error("cannot add the decal: {0}")]
    Decal(String),
}

/// Why a file did not load.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// The [`Source`](crate::Source) could not supply it.
    #[error(transparent)]
    Read(#[from] std::io::Error),
    /// It is damaged, or of another version.
    #[error(transparent)]
    Format(#[from] grime_format::Error),
    /// It is past the device's limits.
    #[error("it is too large for this device; bake it smaller, or request higher limits")]
    TooLarge,
}
