//! Keeps a level's pictures, for previews and exports. Placement needs none, so a picture that
//! cannot be read is only a warning.

use std::io::Cursor;
use std::ops::Range;

use grime_core::limits;
use grime_format::{Alpha, ShellPart};

use super::error::LevelError;
use super::level::Level;

/// A picture with a smaller share of see-through texels than one in this many is solid.
const FEW_TEXELS: u64 = 500;
/// The least alpha that looks solid.
const SOLID: u8 = 250;

/// A picture among a level's images.
#[derive(Clone)]
pub(crate) struct Picture {
    pub run: Range<u32>,
    /// Whether it has see-through texels, once that has been asked.
    has_alpha: Option<bool>,
}

impl Picture {
    /// Appends an image file to the level's, as a PNG or a JPEG.
    pub(crate) fn store(file: &[u8], place: &str, level: &mut Level) -> Result<Self, LevelError> {
        let file = grime_texture::picture::portable(file)
            .map_err(|problem| LevelError::new(place, problem, "export it as a PNG or a JPEG"))?;
        let start = level.images.len();
        if (start + file.len()) as u64 > limits::ASSET_BYTES {
            let problem = "the level's images are too large";
            return Err(LevelError::new(place, problem, "export smaller ones"));
        }
        level.images.extend_from_slice(&file);
        Ok(Self { run: start as u32..level.images.len() as u32, has_alpha: None })
    }

    pub(crate) fn has_alpha(&mut self, level: &Level) -> bool {
        let file = &level.images[self.run.start as usize..self.run.end as usize];
        let decode = || file.starts_with(b"\x89PNG") && png_has_alpha(file).unwrap_or(true);
        *self.has_alpha.get_or_insert_with(decode)
    }
}

pub(crate) fn warn_lost(error: &LevelError, level: &mut Level) {
    level.warn(format!("a texture is left out of previews and exports: {error}"));
}

/// Whether anything shows through `part`. Some exporters mark every material as blended, so the
/// mode alone does not tell: `picture_has_alpha` is asked, and gives `None` if there is no picture.
pub(crate) fn is_see_through(
    part: &ShellPart,
    picture_has_alpha: impl FnOnce() -> Option<bool>,
) -> bool {
    part.transmission > 0.0
        || match part.alpha {
            Alpha::Blend { opacity } => opacity < 0.99 || picture_has_alpha().unwrap_or(false),
            Alpha::Mask { opacity, cutoff } => {
                opacity < cutoff || picture_has_alpha().unwrap_or(true)
            }
            _ => false,
        }
}

/// Reads a row at a time, and no further than it must. `None` if the file is damaged or vast.
fn png_has_alpha(file: &[u8]) -> Option<bool> {
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().ok()?;
    let (width, height) = reader.info().size();
    let channels = match reader.output_color_type().0 {
        _ if width.max(height) > limits::IMAGE_SIDE => return None,
        png::ColorType::Rgba => 4,
        png::ColorType::GrayscaleAlpha => 2,
        _ => return Some(false),
    };
    let mut clear = 0;
    while let Some(row) = reader.next_row().ok()? {
        let texels = row.data().chunks_exact(channels);
        clear += texels.filter(|texel| texel[channels - 1] < SOLID).count() as u64;
        if clear * FEW_TEXELS > u64::from(width) * u64::from(height) {
            return Some(true);
        }
    }
    Some(false)
}
