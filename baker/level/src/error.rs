//! Why a level is refused.

/// Why a level cannot be used. The caller names the file.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{place}: {problem}; {fix}")]
pub struct LevelError {
    /// The part of the file, such as `accessors[3]` or `line 12`.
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

    pub(crate) fn cut_short(place: impl ToString, problem: impl ToString) -> Self {
        Self::new(place, problem, "it was cut short; copy or export it again")
    }

    pub(crate) fn too_large(place: impl ToString, problem: impl ToString) -> Self {
        Self::new(place, problem, "split the level into rooms, or bake a simpler mesh")
    }
}
