//! Why an export failed.

/// Why an export failed. The caller words it, since only it knows the files.
#[derive(Debug)]
pub enum Error {
    /// The picture beside this KTX2 file cannot be used.
    Picture { ktx2: String, problem: String },
    /// The result is over a GLB's limit of 4 GiB.
    TooLarge,
    /// This many square metres need too many texels at `asked` a metre. They fit at `fits`, unless
    /// the charts' gutters alone are too many.
    TooManyTexels { area: f32, asked: f32, fits: Option<f32> },
    /// The level cannot be written again, for this reason.
    Level(String),
}

impl Error {
    pub(crate) fn picture(ktx2: &str, problem: impl ToString) -> Self {
        Self::Picture { ktx2: ktx2.into(), problem: problem.to_string() }
    }
}
