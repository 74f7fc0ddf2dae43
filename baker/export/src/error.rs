//! Why an export failed.

/// Why an export failed. The caller words it, since only it knows the files.
#[derive(Debug)]
pub enum Error {
    /// The picture beside this KTX2 file cannot be used.
    Picture { ktx2: String, problem: String },
    /// The result is over a GLB's limit of 4 GiB.
    TooLarge,
}

impl Error {
    pub(crate) fn picture(ktx2: &str, problem: impl ToString) -> Self {
        Self::Picture { ktx2: ktx2.into(), problem: problem.to_string() }
    }
}
