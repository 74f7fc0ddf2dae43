//! A level of ordinary meshes and standard materials, made from a baked room's shell.

use std::path::Path;

use bevy::asset::RenderAssetUsages;
use bevy::image::{ImageAddressMode, ImageSampler, ImageSamplerDescriptor};
use bevy::mesh::{Indices, PrimitiveTopology};
use bevy::prelude::*;
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};
use bevy_grime::format::{Room, ShellVertex, Texture};

/// Gives each part's entity, and the period of its tiling if it has a base material. A level's own
/// pictures are left out.
pub fn spawn(world: &mut World, room: &Room, folder: &Path) -> Result<Vec<(Entity, Option<Vec2>)>> {
    let mut parts = Vec::new();
    for part in &room.shell.parts {
        let base = part.base.map(|surface| &room.stage.materials[surface as usize]);
        let repeat = base.map_or(Vec2::ONE, |base| base.size.into());
        let vertices = &room.shell.vertices;
        let each =
            |read: fn(&ShellVertex) -> [f32; 3]| vertices.iter().map(read).collect::<Vec<_>>();
        let uvs: Vec<_> = vertices.iter().map(|it| Vec2::from(it.uv) / repeat).collect();
        let indices = &room.shell.indices[part.indices.start as usize..part.indices.end as usize];
        let mesh = Mesh::new(PrimitiveTopology::TriangleList, RenderAssetUsages::default())
            .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, each(|it| it.position))
            .with_inserted_attribute(Mesh::ATTRIBUTE_NORMAL, each(|it| it.normal))
            .with_inserted_attribute(Mesh::ATTRIBUTE_UV_0, uvs)
            .with_inserted_indices(Indices::U32(indices.to_vec()));

        let picture =
            base.and_then(|base| base.color.as_ref()).map(|path| image(&folder.join(path)));
        let material = StandardMaterial {
            base_color: LinearRgba::from_f32_array_no_alpha(base.map_or(part.color, |it| it.tint))
                .into(),
            base_color_texture: picture.transpose()?.map(|image| world.add_asset(image)),
            perceptual_roughness: base.map_or(part.roughness, |_| 0.85),
            ..default()
        };
        let (mesh, material) =
            (world.add_asset(mesh), world.add_asset::<StandardMaterial>(material));
        let place = Transform::from_translation(room.info.origin.into());
        let entity = world.spawn((Mesh3d(mesh), MeshMaterial3d(material), place)).id();
        parts.push((entity, base.map(|base| base.period.unwrap_or_default().into())));
    }
    Ok(parts)
}

fn image(path: &Path) -> Result<Image> {
    let file = Texture::from_bytes(&std::fs::read(path)?)?;
    let [width, height] = file.size(0);
    let size = Extent3d { width, height, depth_or_array_layers: 1 };
    let mut image =
        Image::new_uninit(size, TextureDimension::D2, TextureFormat::Rgba8UnormSrgb, default());
    image.data = Some((0..file.levels()).flat_map(|level| file.decode(level, 0)).collect());
    image.texture_descriptor.mip_level_count = file.levels();
    let mut sampler = ImageSamplerDescriptor::linear();
    sampler.set_address_mode(ImageAddressMode::Repeat);
    image.sampler = ImageSampler::Descriptor(sampler);
    Ok(image)
}
