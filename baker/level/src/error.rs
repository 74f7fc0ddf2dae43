//! Why a level is refused.

/// Why a glTF file cannot be used. The caller names the file.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{place}: {problem}; {fix}")]
pub struct LevelError {
    /// The part of the document, such as `accessors[3]`.
    place: String,
    problem: String,
    fix: String,
}

impl LevelError {
    pub(crate) fn new(place: impl ToString, problem: impl ToString, fix: impl ToString) -> Self {
        Self { place: place.to_string(), problem: problem.to_string(), fix: fix.to_string() }
    }

    /// For a file that contradicts itself or the specification.
    pub(crate) fn damaged(place: impl ToString, problem: impl ToString) -> Self {
        Self::new(place, problem, "export the level again")
    }
}
