//! What a bake is asked to do.

use std::path::PathBuf;

use grime_format::Weather;
use grime_input::project::{Project, is_level};
use grime_input::room::sidecar;
use grime_level::{Scale, Units, Up};

use crate::Error;
use crate::package::{Packaging, Strip, TextureQuality};

/// A bake, as `grime bake` runs it.
///
/// ```no_run
/// let summary = grime::Bake::new("levels").out("target/levels").run()?;
/// println!("{summary}");
/// # Ok::<(), grime::Error>(())
/// ```
#[derive(Debug, Clone)]
#[must_use = "a bake does nothing until it is run"]
pub struct Bake {
    pub(crate) path: PathBuf,
    /// A room's file to bake in place of `path`, and what to take for its content.
    pub(crate) draft: Option<(PathBuf, Vec<u8>)>,
    pub(crate) out: Option<PathBuf>,
    pub(crate) template: Option<String>,
    /// That template also serves the rooms that name another.
    pub(crate) overrules_rooms: bool,
    pub(crate) cache_dir: Option<PathBuf>,
    pub(crate) age: Option<f32>,
    pub(crate) units: Units,
    pub(crate) packaging: Packaging,
    pub(crate) jobs: usize,
    pub(crate) force: bool,
}

impl Bake {
    /// A bake of a project's folder, one room's JSON file, or one `.gltf`, `.glb` or `.obj` file.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            draft: None,
            out: None,
            template: None,
            overrules_rooms: false,
            cache_dir: None,
            age: None,
            units: Units::default(),
            packaging: Packaging::default(),
            jobs: 0,
            force: false,
        }
    }

    /// Sets the output folder. The default is `out` in the project.
    pub fn out(self, folder: impl Into<PathBuf>) -> Self {
        Self { out: Some(folder.into()), ..self }
    }

    /// Sets the template for rooms that name none. By default they are baked bare.
    pub fn template(self, id: impl Into<String>) -> Self {
        Self { template: Some(id.into()), ..self }
    }

    /// Sets the age of every room, whatever it and its template say. It is kept within 0, which is
    /// new, and 3, a ruin.
    pub fn age(self, age: f32) -> Self {
        Self { age: Some(if age > 0.0 { age.min(Weather::RUIN) } else { 0.0 }), ..self }
    }

    /// Sets the metres in one unit of the levels whose rooms give no scale. The default is what a
    /// level's extras say, or else 1.
    pub fn scale(self, scale: Scale) -> Self {
        Self { units: Units { scale: Some(scale), ..self.units }, ..self }
    }

    /// Sets the axis that points up in the levels whose rooms name none. The default is what a
    /// level's extras say, or else Y.
    pub fn up(self, up: Up) -> Self {
        Self { units: Units { up: Some(up), ..self.units }, ..self }
    }

    /// Leaves out what a game does not need. The viewer and exports cannot open the result.
    pub fn strip(self, strip: Strip) -> Self {
        Self { packaging: Packaging { strip: Some(strip), ..self.packaging }, ..self }
    }

    /// Sets whether rooms and KTX2 files are compressed with zlib. By default they are not.
    pub fn compress(self, compress: bool) -> Self {
        Self { packaging: Packaging { compress, ..self.packaging }, ..self }
    }

    /// Sets how sharp the atlas and the shader layers are. The default is as painted.
    pub fn texture_quality(self, quality: TextureQuality) -> Self {
        Self { packaging: Packaging { quality, ..self.packaging }, ..self }
    }

    /// Sets where to remember what was baked; it must lie outside the output folder. The default is
    /// `$GRIME_CACHE_DIR`, or else `grime` in the user's cache folder.
    pub fn cache_dir(self, folder: impl Into<PathBuf>) -> Self {
        Self { cache_dir: Some(folder.into()), ..self }
    }

    /// Sets the number of threads, which never changes the output. The default, 0, is one a core.
    pub fn jobs(self, jobs: usize) -> Self {
        Self { jobs, ..self }
    }

    /// The project, and the one file of it that is meant.
    pub(super) fn project(&self) -> Result<Project, Error> {
        if let Some((path, content)) = &self.draft {
            return Ok(Project::of_file(path, Some(content.clone()))?);
        }
        let sidecar =
            Some(&self.path).filter(|path| is_level(path)).and_then(|level| sidecar::find(level));
        Ok(Project::find(sidecar.as_ref().unwrap_or(&self.path))?)
    }

    pub(super) fn threads(&self) -> Result<rayon::ThreadPool, Error> {
        let threads = rayon::ThreadPoolBuilder::new().num_threads(self.jobs).build();
        threads.map_err(|error| {
            Error::new(format!("cannot start threads: {error}")).help("lower --jobs")
        })
    }
}
