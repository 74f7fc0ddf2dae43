//! A texture that has been planned: what it is made from, and the files that it makes.

use std::fmt;

use super::atlas::AtlasJob;
use super::supplied::{ImageFile, NormalFile};
use grime_core::math::Seed;
use grime_input::Problem;
use grime_input::template::art::BuiltinMaterial;
use grime_materials::layers;
use grime_texture::{Edge, Encoded, Kernel, Plane, Tiling};

/// For a material's image that comes without a roughness map.
const IMAGE_ROUGHNESS: f32 = 0.85;

/// Makes the files of one layer, one material or the atlas.
#[derive(Debug, Clone)]
pub(crate) struct TextureJob {
    /// What to call it, such as `grunge` or `floor`.
    pub label: String,
    /// A hash of all that its files depend on, but for grime's version.
    pub key: [u8; 32],
    /// Its files, relative to the output folder.
    pub paths: Vec<String>,
    /// What it is made from.
    pub origins: Vec<Origin>,
    work: Work,
}

/// Where some of a texture came from.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Origin {
    Recipe(&'static str),
    /// A path relative to the project.
    File(String),
}

impl fmt::Display for Origin {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Recipe(name) => write!(formatter, "generated from the recipe {name}"),
            Self::File(path) => write!(formatter, "read from {path}"),
        }
    }
}

/// The `Debug` text of this is what a key is hashed from, so it holds no path and no address.
#[derive(Debug, Clone)]
pub(super) enum Work {
    Atlas(AtlasJob),
    Layer { recipe: layers::LayerRecipe, resolution: u32, seed: Seed },
    NormalImage(NormalFile),
    GreyImage(ImageFile),
    Material(MaterialJob),
}

/// Everything that a base material is made from.
#[derive(Debug, Clone)]
pub(super) struct MaterialJob {
    pub base: Base,
    /// The mean albedo of a recipe, or what an image is multiplied by.
    pub color: [f32; 3],
    pub normal: Option<NormalFile>,
    pub roughness: Option<ImageFile>,
}

/// Where a base material's colour comes from.
#[derive(Debug, Clone)]
pub(super) enum Base {
    Recipe { builtin: BuiltinMaterial, resolution: u32, seed: Seed },
    Image(ImageFile),
}

impl Work {
    /// What its files add to their stem, in the order that they are made.
    fn suffixes(&self) -> &'static [&'static str] {
        match self {
            Self::Atlas(_) => &["", "-normal", "-roughness"],
            Self::Material(material) if material.has_normal() => &["", "-normal"],
            _ => &[""],
        }
    }

    pub fn hash(&self) -> blake3::Hash {
        blake3::hash(format!("{self:?}").as_bytes())
    }
}

impl TextureJob {
    /// A job for the files that start with `stem`.
    pub(super) fn new(label: &str, stem: &str, work: Work, origins: Vec<Origin>) -> Self {
        let files = |suffix| ["png", "ktx2"].map(|extension| format!("{stem}{suffix}.{extension}"));
        Self {
            label: label.into(),
            key: *blake3::keyed_hash(work.hash().as_bytes(), stem.as_bytes()).as_bytes(),
            paths: work.suffixes().iter().flat_map(files).collect(),
            origins,
            work,
        }
    }

    /// Whether it makes a base material, which a game does not need.
    pub(crate) fn is_material(&self) -> bool {
        matches!(self.work, Work::Material(_))
    }

    /// The path of its first, second or third KTX2 file.
    pub(super) fn ktx2(&self, number: usize) -> Option<String> {
        self.paths.get(2 * number + 1).cloned()
    }

    /// Paints and encodes, on rayon's threads. Gives the bytes of each of [`Self::paths`].
    ///
    /// It fails only if a user's image is damaged beyond its header.
    pub(crate) fn run(&self) -> Result<Vec<(String, Vec<u8>)>, Problem> {
        let textures = match &self.work {
            Work::Atlas(atlas) => atlas.run()?,
            Work::Layer { recipe, resolution, seed } => {
                vec![recipe.paint(*resolution as usize, *seed).encode(false)]
            }
            Work::NormalImage(map) => vec![Tiling::Normal(map.decode(Edge::Wrap)?).encode(true)],
            Work::GreyImage(image) => {
                vec![Tiling::Grey([image.decode()?.full_region().grey()]).encode(true)]
            }
            Work::Material(material) => material.run()?,
        };
        let files = textures.into_iter().flat_map(|Encoded { png, ktx2 }| [png, ktx2]);
        Ok(self.paths.iter().cloned().zip(files).collect())
    }
}

impl MaterialJob {
    fn has_normal(&self) -> bool {
        self.normal.is_some() || matches!(self.base, Base::Recipe { .. })
    }

    fn run(&self) -> Result<Vec<Encoded>, Problem> {
        let (mut color, relief) = match &self.base {
            Base::Recipe { builtin, resolution, seed } => {
                let recipe = builtin.recipe();
                let (color, relief) = recipe.paint(*resolution as usize, *seed, self.color);
                (color, Some(relief))
            }
            Base::Image(image) => {
                let [red, green, blue] = image.decode()?.full_region().color(self.color);
                let roughness = Plane::filled(red.size(), IMAGE_ROUGHNESS);
                ([red, green, blue, roughness], None)
            }
        };
        if let Some(image) = &self.roughness {
            let roughness = image.decode()?.full_region().grey();
            color[3] = roughness.resized(color[0].size(), Kernel::Lanczos, Edge::Wrap);
        }
        let mut files =
            vec![Tiling::Color(color).encode(relief.is_none() || self.roughness.is_some())];
        files.extend(match &self.normal {
            Some(map) => Some(Tiling::Normal(map.decode(Edge::Wrap)?).encode(true)),
            None => relief.map(|relief| Tiling::Normal(relief.normals()).encode(false)),
        });
        Ok(files)
    }
}
