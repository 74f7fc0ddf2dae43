//! Why a baked file was refused.

/// A baked file that cannot be read, or a value that cannot be written.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The bytes are some other kind of file. Holds the kind that was expected.
    #[error("this is not a {0} file")]
    WrongKind(&'static str),
    /// The file has a format version that this crate does not know.
    #[error(
        "the file has format version {0}, and this build reads version {known}; update grime, or bake again",
        known = crate::FORMAT_VERSION
    )]
    Version(u32),
    /// The file is shorter or longer than it says.
    #[error("the file has {found} bytes and should have {expected}; bake again")]
    #[non_exhaustive]
    Length {
        /// Bytes that the file should have.
        expected: u64,
        /// Bytes that it has.
        found: u64,
    },
    /// A part of the file, named here, does not match its checksum.
    #[error("{0} does not match its checksum; bake again")]
    Checksum(String),
    /// A count, offset or value is impossible.
    #[error("{part} is invalid: {reason}")]
    #[non_exhaustive]
    Invalid {
        /// The part of the file that is wrong.
        part: String,
        /// What is wrong with it.
        reason: String,
    },
}

impl Error {
    pub(crate) fn invalid(part: impl ToString, reason: impl ToString) -> Self {
        Self::Invalid { part: part.to_string(), reason: reason.to_string() }
    }
}

/// Refuses `part` for `reason` unless `holds`.
pub(crate) fn ensure(holds: bool, part: &str, reason: &str) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::invalid(part, reason)) }
}

/// Refuses `part` if one of its numbers is infinite or NaN.
pub(crate) fn ensure_finite(
    numbers: impl IntoIterator<Item = f32>,
    part: &str,
) -> Result<(), Error> {
    ensure(numbers.into_iter().all(f32::is_finite), part, "a number is not finite")
}

/// Refuses a path that could name anything outside the output folder.
pub(crate) fn ensure_inside(path: &str, part: &str) -> Result<(), Error> {
    let plain = |step: &str| !matches!(step, "" | "." | "..") && !step.contains(['\\', ':', '\0']);
    if path.split('/').all(plain) {
        Ok(())
    } else {
        Err(Error::invalid(part, format!("the path {path:?} leaves the output folder")))
    }
}
