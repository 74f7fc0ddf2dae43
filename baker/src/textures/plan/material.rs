//! Plans a template's base materials.

use grime_format::{Material, Surface};

use super::Planner;
use crate::textures::job::{Base, MaterialJob, Origin, Work};
use crate::textures::supplied::{ImageFile, NormalFile};
use grime_input::template::art::Span;
use grime_input::{Color, Problem};

/// Metres across one repeat of an image whose size is not given.
const IMAGE_METRES: f32 = 2.0;

/// The default size of an image, at which its texels are square.
pub(super) fn image_size(image: &ImageFile) -> [f32; 2] {
    [IMAGE_METRES, IMAGE_METRES * image.size[1] as f32 / image.size[0] as f32]
}

impl Planner<'_> {
    pub(super) fn material(&mut self, surface: Surface) -> Option<Material> {
        let (spec, pointer) =
            (&self.template.materials[surface], format!("/materials/{}", surface.name()));
        let mut material = Material::default();
        let (base, own_color) = if let Some(image) = self.field(&spec.texture, &pointer, "texture")
        {
            material.size = image_size(&image);
            if spec.period.is_none() {
                material.period =
                    self.periods.of(&image).unwrap_or_else(|problem| self.problem(problem));
            }
            (Base::Image(image), [1.0; 3])
        } else {
            let builtin = spec.builtin_for(surface);
            let recipe = builtin.recipe();
            self.note(Origin::Recipe(recipe.name));
            (material.size, material.period) = ([recipe.metres; 2], recipe.period);
            material.substance = builtin.substance();
            let seed = self.seed(spec.seed).named(surface.name());
            (Base::Recipe { builtin, resolution: spec.resolution, seed }, recipe.color)
        };
        material.size = spec.size.map_or(material.size, Span::get);
        if let Some(period) = spec.period {
            material.period = self.period(period.get(), material.size, &pointer);
        }
        let normal = self.field(&spec.normal, &pointer, "normal");
        let work = MaterialJob {
            base,
            color: spec.color.map_or(own_color, Color::linear),
            normal: normal.map(|image| NormalFile { image, directx: spec.directx }),
            roughness: self.field(&spec.roughness, &pointer, "roughness"),
        };
        let job = self.add(surface.name(), Work::Material(work));
        (material.color, material.normal) = (job.ktx2(0), job.ktx2(1));
        Some(material)
    }

    /// A period in metres as fractions of the repeat, which must hold a whole number of them.
    fn period(&mut self, period: [f32; 2], size: [f32; 2], parent: &str) -> Option<[f32; 2]> {
        /// Lets a third be written 0.33.
        const TOLERANCE: f32 = 0.02;
        let counts = [0, 1].map(|axis| (size[axis] / period[axis]).round().max(1.0));
        let fitting = [0, 1].map(|axis| size[axis] / counts[axis]);
        if (0..2).any(|axis| (period[axis] / fitting[axis] - 1.0).abs() > TOLERANCE) {
            let message = format!(
                "a repeat of {size:?} m does not hold a whole number of periods of {period:?} m"
            );
            let help = format!("the nearest period that fits is {fitting:.3?}; or change size");
            return self.problem(Problem::error(format!("{parent}/period"), message).help(help));
        }
        Some(counts.map(f32::recip))
    }
}
