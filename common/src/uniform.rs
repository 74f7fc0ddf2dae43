//! A room's uniform buffer. `GrimeRoom` in the runtime's `bindings.wgsl` describes the fields.

use bytemuck::{Pod, Zeroable};
use grime_format::{RoomInfo, Weather};

use crate::kind::TextureKind;
use crate::quality::Switches;
use crate::resident::Resident;

/// The width of one array's layer number in `atlas_layers`.
const LAYER_BITS: usize = 10;
/// A flatter grunge than this is not stretched further into grain.
const LEAST_DEVIATION: f32 = 0.04;
/// Without anisotropic filtering, a grazing view may read mips this much finer. More would shimmer.
const LEAST_ISOTROPIC_FOOTPRINT: f32 = 1.0 / 3.0;

#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct RoomUniform {
    pub origin: [f32; 3],
    pub atlas_gutter: f32,
    pub wear_origin: [f32; 3],
    pub wear_cell_size: f32,
    pub wear_cells: [u32; 3],
    pub tiling_surfaces: u32,
    pub grunge_tint: [f32; 3],
    pub grunge_intensity: f32,
    pub max_rank: [u32; 3],
    pub grunge_scale: f32,
    pub grunge_shift: [f32; 2],
    pub grunge_mean: f32,
    pub grunge_deviation: f32,
    pub detail_scale: f32,
    pub detail_intensity: f32,
    pub tiling_rate: f32,
    pub tiling_contrast: f32,
    pub least_footprint: f32,
    pub coats: f32,
    pub wear_coats: f32,
    pub weather_tiles: u32,
    pub stroke_origin: [f32; 3],
    pub stroke_unit: f32,
    pub stroke_cell_size: f32,
    pub stroke_start: u32,
    pub stroke_buckets: u32,
    pub cover_steepest: f32,
    pub cover_color: [f32; 3],
    pub cover_roughness: f32,
    pub cover_clumping: f32,
    pub rust: f32,
    pub fineness: f32,
    padding: u32,
    pub atlas_layers: [u32; 256],
    pub atlas_outlines: [[u32; 2]; 256],
}

impl RoomUniform {
    /// Every layer off.
    pub fn bare(anisotropy: u16) -> Self {
        let least_footprint = if anisotropy > 1 { 1.0 } else { LEAST_ISOTROPIC_FOOTPRINT };
        Self {
            wear_cell_size: 1.0,
            wear_coats: 1.0,
            fineness: 1.0,
            least_footprint,
            ..Self::zeroed()
        }
    }

    /// Adds the layers that the room has, that are switched on, and whose textures are resident.
    /// `textures` is in the order of [`TextureKind::ALL`]. Wear, ranks and outlines are left to the caller.
    pub(crate) fn dressed(
        self,
        info: &RoomInfo,
        on: Switches,
        textures: &[Option<&Resident>],
    ) -> Self {
        let mut uniform = Self { origin: info.origin, ..self };
        let (layers, texture) = (&info.layers, |kind: TextureKind| textures[kind as usize]);
        if let (Some(detail), Some(_)) = (&layers.detail_normal, texture(TextureKind::Detail))
            && on.detail_normal
        {
            uniform.detail_scale = detail.scale;
            uniform.detail_intensity = detail.intensity;
        }
        if let (Some(grunge), Some(texture)) = (&layers.grunge, texture(TextureKind::Grunge))
            && on.grunge
        {
            uniform.grunge_scale = grunge.scale;
            uniform.grunge_intensity = grunge.intensity;
            uniform.grunge_tint = grunge.tint;
            uniform.grunge_shift = shift_for(&info.name);
            uniform.grunge_mean = texture.statistics.mean;
            uniform.grunge_deviation = texture.statistics.deviation.max(LEAST_DEVIATION);
        }
        if let Some(tiling) = layers.tiling_breakup.as_ref().filter(|_| on.tiling_breakup) {
            let bits = tiling.applies_to.iter().map(|&surface| 1 << surface as u32);
            uniform.tiling_surfaces = bits.fold(0, |all, bit| all | bit);
            uniform.tiling_rate = tiling.rate;
            uniform.tiling_contrast = tiling.contrast.clamp(0.0, 1.0);
        }
        if let Some(atlas) = &layers.atlas {
            uniform.atlas_gutter = atlas.gutter as f32 / atlas.tile_size as f32;
            let arrays =
                [TextureKind::Color, TextureKind::Normal, TextureKind::Roughness].map(texture);
            for (field, array) in arrays.into_iter().enumerate() {
                for (layer, &slot) in (1..).zip(array.iter().flat_map(|array| &array.slots)) {
                    uniform.atlas_layers[usize::from(slot)] |= layer << (field * LAYER_BITS);
                }
            }
        }
        uniform
    }

    /// Takes the layers, which are as at the room's own age, back to `age`.
    pub(crate) fn aged(mut self, weather: &Weather, age: f32) -> Self {
        const EROSION_SHIFT: u32 = 30;
        self.coats = Weather::coats(age.min(weather.age));
        if age < weather.age {
            self.wear_coats = self.coats / Weather::coats(weather.age);
            let clean = (1.0 - self.grunge_intensity).max(0.004);
            self.grunge_intensity = 1.0 - clean.powf(self.wear_coats);
            self.detail_intensity *= age.min(1.0) / weather.age.min(1.0);
        }
        if let Some(cover) = &weather.cover {
            (self.cover_color, self.cover_roughness) = (cover.color, cover.roughness);
            (self.cover_steepest, self.cover_clumping) = (cover.steepest, cover.clumping);
        }
        for (layers, &erosion) in self.atlas_layers.iter_mut().zip(&weather.erosion) {
            *layers |= u32::from(erosion) << EROSION_SHIFT;
        }
        Self { rust: weather.rust, fineness: weather.fineness, ..self }
    }

    /// Whether decals of this slot have a picture to draw.
    pub fn has_picture(&self, slot: u8) -> bool {
        !self.atlas_layers[usize::from(slot)].is_multiple_of(1 << LAYER_BITS)
    }
}

/// A place in the grunge for a room to start from, by the FNV-1a hash of its name.
fn shift_for(name: &str) -> [f32; 2] {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let [across, down, ..] = name.bytes().fold(0x811c_9dc5, step).to_le_bytes();
    [across, down].map(|byte| f32::from(byte.reverse_bits()) / 256.0)
}
