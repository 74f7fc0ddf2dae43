//! Decides what a template's textures are made from. It reads users' images but paints nothing.

mod atlas;
mod maps;
mod material;
mod own;

use std::collections::BTreeMap;
use std::path::Path;

use grime_format::{DecalKind, DetailNormal, Grunge, Layers, Material, Surface, TilingBreakup};

use super::job::{Origin, TextureJob, Work};
use super::periods::PeriodFinder;
use super::supplied::{ImageFile, NormalFile};
use grime_core::math::Seed;
use grime_input::template::art::{TilingBreakupSpec, recipe_name};
use grime_input::{Problem, Template, did_you_mean};
use grime_materials::layers::{self, LayerRecipe};
pub(crate) use own::plan_own_material;

/// A template's textures, as rooms refer to them and as work still to do.
#[derive(Debug, Clone)]
pub(crate) struct Look {
    pub layers: Layers,
    /// The atlas's pictures, by name.
    pub kinds: BTreeMap<String, DecalKind>,
    /// For floor, wall and ceiling.
    pub materials: [Material; 3],
    /// The slowest first.
    pub jobs: Vec<TextureJob>,
}

/// Plans the textures of a checked template, whose image paths are relative to `root`.
pub(crate) fn plan(
    template: &Template,
    root: &Path,
    periods: &mut PeriodFinder,
) -> Result<Look, Vec<Problem>> {
    let mut planner = Planner {
        template,
        root,
        periods,
        jobs: Vec::new(),
        origins: Vec::new(),
        problems: Vec::new(),
    };
    let mut layers = Layers::default();
    layers.atlas = planner.atlas();
    let materials = Surface::ALL.map(|surface| planner.material(surface).unwrap_or_default());
    layers.detail_normal = planner.detail_normal();
    layers.grunge = planner.grunge();
    layers.tiling_breakup = tiling_breakup(&template.shader_layers.tiling_breakup);
    let Planner { jobs, problems, .. } = planner;
    if problems.is_empty() {
        Ok(Look { layers, kinds: template.decals.kinds(), materials, jobs })
    } else {
        Err(problems)
    }
}

/// Its methods give `None` after noting a problem, so that one run finds them all.
struct Planner<'a> {
    template: &'a Template,
    root: &'a Path,
    periods: &'a mut PeriodFinder,
    jobs: Vec<TextureJob>,
    /// Those of the job that is being planned.
    origins: Vec<Origin>,
    problems: Vec<Problem>,
}

/// What a texture path stands for.
enum Resolved {
    File(ImageFile),
    /// An index into the recipes that were offered.
    Recipe(usize),
}

impl Planner<'_> {
    /// The template's seed, varied by a field's own unless that is 0.
    fn seed(&self, own: u64) -> Seed {
        let seed = Seed::new(self.template.seed);
        if own == 0 { seed } else { seed.with(own) }
    }

    fn note(&mut self, origin: Origin) {
        if !self.origins.contains(&origin) {
            self.origins.push(origin);
        }
    }

    fn problem<T>(&mut self, problem: Problem) -> Option<T> {
        if !self.problems.contains(&problem) {
            self.problems.push(problem);
        }
        None
    }

    fn image(&mut self, path: &str, pointer: &str) -> Option<ImageFile> {
        self.note(Origin::File(path.into()));
        ImageFile::open(self.root, path, pointer).map_or_else(|problem| self.problem(problem), Some)
    }

    /// The image that an optional field of the object at `parent` names.
    fn field(&mut self, path: &Option<String>, parent: &str, field: &str) -> Option<ImageFile> {
        self.image(path.as_deref()?, &format!("{parent}/{field}"))
    }

    /// The file if there is one, or else the recipe that its stem names.
    fn resolve(&mut self, path: &str, pointer: &str, recipes: &[&'static str]) -> Option<Resolved> {
        if self.root.join(path).is_file() {
            return self.image(path, pointer).map(Resolved::File);
        }
        let stem = recipe_name(path);
        let Some(recipe) = recipes.iter().position(|&name| name == stem) else {
            let message = format!(
                "there is no file `{path}` in the project, and no recipe `{stem}` for this field"
            );
            return self.problem(
                Problem::error(pointer, message).help(did_you_mean(&stem, recipes.iter().copied())),
            );
        };
        self.note(Origin::Recipe(recipes[recipe]));
        Some(Resolved::Recipe(recipe))
    }

    fn add(&mut self, name: &str, work: Work) -> &TextureJob {
        let stem = format!("textures/{}/{name}", self.template.id);
        self.jobs.push(TextureJob::new(name, &stem, work, std::mem::take(&mut self.origins)));
        &self.jobs[self.jobs.len() - 1]
    }

    fn layer(
        &mut self,
        (path, pointer): (&str, &str),
        (recipes, resolution): (&[LayerRecipe], u32),
        supplied: impl FnOnce(ImageFile) -> Work,
    ) -> Option<Work> {
        let names: Vec<_> = recipes.iter().map(|recipe| recipe.name).collect();
        Some(match self.resolve(path, pointer, &names)? {
            Resolved::File(image) => supplied(image),
            Resolved::Recipe(at) => {
                Work::Layer { recipe: recipes[at], resolution, seed: self.seed(0) }
            }
        })
    }

    fn detail_normal(&mut self) -> Option<DetailNormal> {
        let spec = &self.template.shader_layers.detail_normal;
        let work = self.layer(
            (&spec.texture, "/shaderLayers/detailNormal/texture"),
            (&layers::DETAIL_NORMALS, spec.resolution),
            |image| Work::NormalImage(NormalFile { image, directx: spec.directx }),
        )?;
        let mut layer = DetailNormal::default();
        layer.texture = self.add("detail-normal", work).ktx2(0)?;
        (layer.scale, layer.intensity) = (spec.scale, spec.intensity);
        Some(layer)
    }

    fn grunge(&mut self) -> Option<Grunge> {
        let spec = &self.template.shader_layers.grunge;
        let field = (&spec.texture[..], "/shaderLayers/grunge/texture");
        let work = self.layer(field, (&layers::GRUNGES, spec.resolution), Work::GreyImage)?;
        let mut layer = Grunge::default();
        layer.texture = self.add("grunge", work).ktx2(0)?;
        (layer.scale, layer.intensity, layer.tint) =
            (spec.scale, spec.intensity, spec.tint.linear());
        Some(layer)
    }
}

fn tiling_breakup(spec: &TilingBreakupSpec) -> Option<TilingBreakup> {
    let mut layer = TilingBreakup::default();
    layer.applies_to =
        Surface::ALL.into_iter().filter(|kind| spec.applies_to.contains(kind)).collect();
    (layer.rate, layer.contrast) = (spec.rate, spec.contrast);
    spec.enabled.then_some(layer)
}
