//! Why an image cannot be used.

use std::fmt;

/// What is wrong with an image file. Its text follows the file's name: "is damaged: ...".
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Error {
    UnknownFormat,
    LfsPointer,
    TooLarge {
        size: [u32; 2],
        limit: u32,
    },
    OutOfMemory,
    Damaged(String),
    /// Sound, but of a kind that is not read, such as "a TIFF in Lab colour".
    Unsupported(String),
}

impl Error {
    pub(super) fn damaged(reason: impl fmt::Display) -> Self {
        Self::Damaged(reason.to_string().trim_end().into())
    }

    pub(super) fn cut_short() -> Self {
        Self::damaged("it is cut short")
    }

    /// What to do about it.
    pub fn help(&self) -> &'static str {
        match self {
            Self::LfsPointer => "run `git lfs pull`",
            Self::TooLarge { .. } | Self::OutOfMemory => "scale the image down",
            _ => "save it again as a PNG or JPEG",
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::UnknownFormat => write!(formatter, "is in no image format that grime reads"),
            Self::LfsPointer => write!(formatter, "is a Git LFS pointer"),
            Self::TooLarge { size: [width, height], limit } => {
                write!(formatter, "is {width}×{height}, and the limit is {limit} along a side")
            }
            Self::OutOfMemory => write!(formatter, "needs more memory than there is"),
            Self::Damaged(reason) => write!(formatter, "is damaged: {reason}"),
            Self::Unsupported(kind) => write!(formatter, "is {kind}, which grime does not read"),
        }
    }
}

impl std::error::Error for Error {}
