//! Compares pictures with FLIP (Andersson et al. 2020), whose errors run from 0 to 1.

use image::RgbImage;
use nv_flip::{FlipImageFloat, FlipImageRgb8, FlipPool};

use super::{repository, scratch};

/// What another driver's filtering and rounding may change: the mean error, and its 99th percentile.
const MEAN: f32 = 0.025;
const HIGH: f32 = 0.15;

pub struct Difference {
    map: FlipImageFloat,
    mean: f32,
    high: f32,
}

impl Difference {
    pub fn new(reference: &RgbImage, actual: &RgbImage) -> Self {
        let [reference, actual] = [reference, actual]
            .map(|image| FlipImageRgb8::with_data(image.width(), image.height(), image));
        let map = nv_flip::flip(reference, actual, nv_flip::DEFAULT_PIXELS_PER_DEGREE);
        let mut pool = FlipPool::from_image(&map);
        Self { mean: pool.mean(), high: pool.get_percentile(0.99, false), map }
    }

    pub fn is_slight(&self) -> bool {
        self.mean <= MEAN && self.high <= HIGH
    }
}

/// Compares a picture with its reference. On failure, writes it and a heat map, and says where.
pub fn check(name: &str, actual: &RgbImage) -> Result<(), String> {
    let path = repository().join(format!("tests/images/reference/{name}.png"));
    if std::env::var_os("GRIME_BLESS").is_some_and(|value| value == "1") {
        return actual.save(&path).map_err(|error| format!("{}: {error}", path.display()));
    }
    let missing = |error| format!("{}: {error}; GRIME_BLESS=1 writes it", path.display());
    let reference = image::open(&path).map_err(missing)?.into_rgb8();
    if reference.dimensions() != actual.dimensions() {
        return Err(format!("{name}: the reference has another size"));
    }
    let difference = Difference::new(&reference, actual);
    if difference.is_slight() {
        return Ok(());
    }
    let heat = difference.map.apply_color_lut(&nv_flip::magma_lut()).to_vec();
    let heat = RgbImage::from_raw(actual.width(), actual.height(), heat).unwrap();
    for (suffix, image) in [("actual", actual), ("flip", &heat)] {
        image.save(scratch().join(format!("{name}-{suffix}.png"))).unwrap();
    }
    Err(format!(
        "{name}: FLIP mean {:.3} (at most {MEAN}), 99th percentile {:.3} (at most {HIGH}); see {}, and if the change is meant, run again with GRIME_BLESS=1",
        difference.mean,
        difference.high,
        scratch().display(),
    ))
}
