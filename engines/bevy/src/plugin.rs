//! Adds the assets, materials and systems to an app.

use bevy::asset::AssetEventSystems;
use bevy::camera::visibility::VisibilitySystems;
use bevy::image::{CompressedImageFormatSupport, CompressedImageFormats};
use bevy::prelude::*;
use bevy::render::renderer::RenderAdapterInfo;
use wgpu_types::DeviceType;

use crate::assets::{RoomAsset, RoomLoader, TextureAsset, TextureLoader};
use crate::images::Support;
use crate::residents::Residents;
use crate::settings::GrimeSettings;
use crate::{decals, dress, layers, room, surface};

/// Add it after `DefaultPlugins`.
#[derive(Debug, Clone)]
pub struct GrimePlugin {
    /// The most taps of anisotropic filtering, from 1 to 16. Default: 8. A software adapter
    /// gets 1, since its filter can take minutes over a frame.
    pub anisotropy: u16,
    /// Decodes the textures even where the device could sample them compressed. Default: `false`.
    pub decode: bool,
    /// Mips with a longer side are left out. Default: 2048, which every device has.
    pub max_texture_size: u32,
    /// How many decals added during play each room keeps. Default: 256.
    pub decal_pool: u16,
}

impl Default for GrimePlugin {
    fn default() -> Self {
        Self { anisotropy: 8, decode: false, max_texture_size: 2048, decal_pool: 256 }
    }
}

impl Plugin for GrimePlugin {
    fn build(&self, app: &mut App) {
        let systems = (room::make_ready, room::refresh, dress::dress, surface::refresh)
            .chain()
            .before(TransformSystems::Propagate)
            .before(VisibilitySystems::CalculateBounds)
            .before(VisibilitySystems::VisibilityPropagate)
            .before(AssetEventSystems);
        app.init_asset::<RoomAsset>()
            .init_asset::<TextureAsset>()
            .register_asset_loader(RoomLoader)
            .register_asset_loader(TextureLoader)
            .init_resource::<GrimeSettings>()
            .insert_resource(room::PoolCapacity(self.decal_pool))
            .add_plugins((decals::plugin, surface::plugin, dress::plugin))
            .add_observer(room::forget)
            .add_observer(layers::remove)
            .add_systems(PostUpdate, systems);
    }

    fn finish(&self, app: &mut App) {
        let formats = app.world().get_resource::<CompressedImageFormatSupport>();
        let has_blocks = formats.is_some_and(|it| it.0.contains(CompressedImageFormats::BC));
        let adapter = app.world().get_resource::<RenderAdapterInfo>();
        let is_cpu = adapter.is_some_and(|it| it.device_type == DeviceType::Cpu);
        let support = Support {
            blocks: has_blocks && !self.decode,
            max_side: self.max_texture_size,
            anisotropy: if is_cpu { 1 } else { self.anisotropy.clamp(1, 16) },
        };
        let residents = Residents::new(support, &mut app.world_mut().resource_mut());
        app.insert_resource(residents);
    }
}
