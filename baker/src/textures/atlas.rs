//! Fills the slots of the decal atlas, from painters and from users' images.

use rayon::prelude::*;

use super::supplied::{DecodedImage, ImageFile, NormalFile, Region};
use grime_input::Problem;
use grime_paint::decals::{Painter, Tile, Tuning};
use grime_texture::sheet::{self, Slot, SlotArt};
use grime_texture::{Coverage, Edge, Encoded, Kernel, Plane, normals};

/// For an image, which says nothing of its own.
const IMAGE_ROUGHNESS: f32 = 0.85;

/// Everything that an atlas is made from.
#[derive(Debug, Clone)]
pub(super) struct AtlasJob {
    pub grid: u32,
    /// Slots along a side of the user's sheets, which fill the top left of the atlas.
    pub sheet_grid: u32,
    pub tile_size: u32,
    pub gutter: u32,
    pub sheet: Option<ImageFile>,
    pub normal_sheet: Option<NormalFile>,
    /// In rows from the top.
    pub slots: Vec<SlotJob>,
}

/// Everything that one slot is made from.
#[derive(Debug, Clone)]
pub(super) struct SlotJob {
    /// For the parts that are [`Part::Painted`].
    pub painter: Option<&'static Painter>,
    pub tuning: Tuning,
    pub picture: Part<ImageFile>,
    pub normal: Part<NormalFile>,
}

/// Where a slot's picture, or its normal, comes from.
#[derive(Debug, Clone)]
pub(super) enum Part<Image> {
    /// The painter; without one the slot is clear and flat.
    Painted,
    /// Its cell of the user's sheet; without one the slot is clear, or flat.
    Sheet,
    Own(Image),
}

impl AtlasJob {
    /// The colour, normal and roughness files.
    pub fn run(&self) -> Result<Vec<Encoded>, Problem> {
        let sheet = self.sheet.as_ref().map(ImageFile::decode).transpose()?;
        let normal_sheet = self.normal_sheet.as_ref().map(|map| map.image.decode()).transpose()?;
        let slot = |number| {
            let art = self.art(number, sheet.as_ref(), normal_sheet.as_ref())?;
            Ok(Slot::new(art, self.gutter as usize))
        };
        let slots: Vec<_> =
            (0..self.slots.len()).into_par_iter().with_max_len(1).map(slot).collect();
        drop((sheet, normal_sheet));
        // Collected in two steps, so that the problem reported is the first on any number of threads.
        Ok(sheet::encode(&slots.into_iter().collect::<Result<Vec<_>, Problem>>()?))
    }

    /// Texels along a side of a slot's content.
    fn side(&self) -> usize {
        (self.tile_size - 2 * self.gutter) as usize
    }

    fn art(
        &self,
        number: usize,
        sheet: Option<&DecodedImage>,
        normal_sheet: Option<&DecodedImage>,
    ) -> Result<SlotArt, Problem> {
        let (slot, size) = (&self.slots[number], [self.side(); 2]);
        let tile = [number as u32 % self.grid, number as u32 / self.grid];
        let cell =
            |sheet| DecodedImage::cell(sheet, tile, self.sheet_grid, [self.gutter, self.tile_size]);
        let mut art = match slot.painter {
            Some(painter) => painted(painter.paint(size[0], &slot.tuning)),
            None => clear(size),
        };
        match (&slot.picture, sheet) {
            (Part::Own(image), _) => {
                set_picture(&mut art, image.decode()?.full_region(), &slot.tuning)
            }
            (Part::Sheet, Some(sheet)) => set_picture(&mut art, cell(sheet), &slot.tuning),
            _ => {}
        }
        let directx = self.normal_sheet.as_ref().is_some_and(|map| map.directx);
        let normal = match (&slot.normal, normal_sheet) {
            (Part::Own(map), _) => map.decode(Edge::Mirror)?,
            (Part::Sheet, Some(sheet)) => cell(sheet).normals(directx, Edge::Mirror),
            _ => return Ok(art),
        };
        art.normal = normal.map(|plane| plane.resized(size, Kernel::Lanczos, Edge::Mirror));
        let slopes = art.normal[..2].iter_mut().flat_map(|plane| &mut plane.values);
        slopes.for_each(|slope| *slope *= slot.tuning.relief);
        Ok(art)
    }
}

fn painted(tile: Tile) -> SlotArt {
    let plane = |values| Plane::new([tile.size; 2], values);
    SlotArt {
        color: tile.color.map(plane),
        alpha: plane(tile.alpha),
        normal: normals::from_height(&plane(tile.height), tile.size as f32, Edge::Mirror),
        roughness: plane(tile.roughness),
    }
}

fn clear(size: [usize; 2]) -> SlotArt {
    let flat = |value| Plane::filled(size, value);
    SlotArt {
        color: [0.0; 3].map(flat),
        alpha: flat(0.0),
        normal: [0.0, 0.0, 1.0].map(flat),
        roughness: flat(1.0),
    }
}

/// Fits an image to the slot, whatever its size and shape.
fn set_picture(art: &mut SlotArt, image: Region, tuning: &Tuning) {
    let (size, alpha) = (art.alpha.size(), image.alpha());
    art.color = image.color(tuning.color.unwrap_or([1.0; 3]));
    if image.size != size {
        let coverage = Coverage::new(&alpha);
        art.color = art.color.each_ref().map(|plane| coverage.resized(plane, size));
    }
    // The same filter as the colour, so that no ripple of alpha lies where there is no colour.
    art.alpha = alpha.resized(size, Kernel::Tent, Edge::Mirror);
    art.roughness = Plane::filled(size, tuning.roughness.unwrap_or(IMAGE_ROUGHNESS));
}
