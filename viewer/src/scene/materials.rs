//! The materials of a room's shell and stand-ins.

use std::collections::HashMap;
use std::path::Path;

use bytemuck::{Pod, Zeroable};
use glam::{Vec2, Vec3};
use grime_format::{Room, ShellPart, Surface, Texture};
use grime_runtime::Runtime;

use super::Resources;
use super::files::read;
use super::rig::luminance;
use super::textures::{DefaultMaps, Map, decode_srgb};
use crate::props::PropMaterial;

/// The colour and roughness of a base material that has no picture.
const PLAIN: (f32, f32) = (0.25, 0.85);
/// How bright [`PropMaterial::Glow`] is at full colour.
const GLOW: f32 = 3.2;

#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct MaterialUniform {
    pub tint: Vec3,
    pub roughness: f32,
    pub emissive: Vec3,
    pub metal: f32,
    pub size: Vec2,
    pub period: Vec2,
    pub base: u32,
    pub dressed: u32,
    pub padding: [u32; 2],
}

const ORDINARY: MaterialUniform = MaterialUniform {
    tint: Vec3::ONE,
    roughness: 0.9,
    emissive: Vec3::ZERO,
    metal: 0.0,
    size: Vec2::ONE,
    period: Vec2::ZERO,
    base: 0,
    dressed: 1,
    padding: [0; 2],
};

#[derive(Clone)]
pub(super) struct Material {
    pub group: wgpu::BindGroup,
    /// The luminance of its average colour.
    pub albedo: f32,
}

/// Makes the materials of one building, loading each baked map once.
pub(super) struct MaterialLoader<'a> {
    resources: &'a Resources,
    runtime: &'a Runtime,
    out: &'a Path,
    maps: HashMap<String, Option<Map>>,
    /// What could not be loaded, and is drawn plain.
    pub warnings: Vec<String>,
}

impl<'a> MaterialLoader<'a> {
    pub fn new(resources: &'a Resources, runtime: &'a Runtime, out: &'a Path) -> Self {
        Self { resources, runtime, out, maps: HashMap::new(), warnings: Vec::new() }
    }

    /// A material for each part of the shell, and for each material of the stand-ins.
    pub fn materials(
        &mut self,
        room: &Room,
    ) -> (Vec<Material>, [Material; PropMaterial::ALL.len()]) {
        let base = [0, 1, 2].map(|surface| self.base(&room.stage.materials[surface]));
        let mut images = HashMap::new();
        let mut part = |part: &ShellPart| match part.base {
            Some(surface) => base[surface as usize].clone(),
            None => {
                let image = part.image.clone().and_then(|run| {
                    let file = &room.shell.images[run.start as usize..run.end as usize];
                    images.entry(run).or_insert_with(|| self.image(&room.info.name, file)).clone()
                });
                let (tint, emissive) =
                    (part.color.into(), Vec3::from(part.emissive).min(Vec3::splat(4.0 * GLOW)));
                let uniform =
                    MaterialUniform { tint, emissive, roughness: part.roughness, ..ORDINARY };
                self.material(uniform, image.as_ref(), None)
            }
        };
        let parts = room.shell.parts.iter().map(&mut part).collect();
        (parts, PropMaterial::ALL.map(|material| self.prop_material(material, &base)))
    }

    fn prop_material(&self, material: PropMaterial, base: &[Material; 3]) -> Material {
        let DefaultMaps { wood, stone, .. } = &self.resources.default_maps;
        let bare = MaterialUniform { dressed: 0, ..ORDINARY };
        let (uniform, picture) = match material {
            PropMaterial::Floor => return base[Surface::Floor as usize].clone(),
            PropMaterial::Wall => return base[Surface::Wall as usize].clone(),
            PropMaterial::Stone => {
                (MaterialUniform { size: Vec2::splat(1.3), ..ORDINARY }, Some(stone))
            }
            PropMaterial::Wood => (
                MaterialUniform { roughness: 0.66, size: Vec2::new(1.8, 0.7), ..ORDINARY },
                Some(wood),
            ),
            PropMaterial::Metal => {
                (MaterialUniform { roughness: 0.45, metal: 0.8, ..ORDINARY }, None)
            }
            PropMaterial::Matte => (ORDINARY, None),
            PropMaterial::Water => (MaterialUniform { roughness: 0.06, ..bare }, None),
            PropMaterial::Glow => (
                MaterialUniform { tint: Vec3::splat(0.05), emissive: Vec3::splat(GLOW), ..bare },
                None,
            ),
            PropMaterial::Section => (bare, Some(stone)),
        };
        self.material(uniform, picture, None)
    }

    fn base(&mut self, material: &grime_format::Material) -> Material {
        let [color, normal] = [&material.color, &material.normal]
            .map(|path| path.as_deref().and_then(|path| self.map(path)));
        let (brightness, roughness) = if color.is_some() { (1.0, 1.0) } else { PLAIN };
        let uniform = MaterialUniform {
            tint: Vec3::from(material.tint) * brightness,
            roughness,
            size: Vec2::from(material.size).max(Vec2::splat(1e-3)),
            period: material.period.unwrap_or_default().into(),
            base: 1,
            ..ORDINARY
        };
        self.material(uniform, color.as_ref(), normal.as_ref())
    }

    fn material(
        &self,
        uniform: MaterialUniform,
        color: Option<&Map>,
        normal: Option<&Map>,
    ) -> Material {
        use wgpu::BindingResource::{Sampler, TextureView};
        let Resources { gpu, default_maps, material_layout, .. } = self.resources;
        let (color, normal) = (
            color.unwrap_or(&default_maps.white),
            normal.map_or(&default_maps.flat, |map| &map.view),
        );
        let buffer = gpu.buffer(&[uniform], wgpu::BufferUsages::UNIFORM);
        let resources = [
            buffer.as_entire_binding(),
            TextureView(&color.view),
            TextureView(normal),
            Sampler(self.runtime.sampler()),
        ];
        Material {
            group: gpu.bind(material_layout, resources),
            albedo: luminance(uniform.tint * color.mean),
        }
    }

    fn image(&mut self, room: &str, file: &[u8]) -> Option<Map> {
        let warn = |error| {
            self.warnings
                .push(format!("cannot decode an image of {room}, so its part is plain: {error}"))
        };
        Map::decode(&self.resources.gpu, file).map_err(warn).ok()
    }

    fn map(&mut self, path: &str) -> Option<Map> {
        let load = || {
            let file = read(&self.out.join(path), Texture::from_bytes)?;
            let smallest = file.decode(file.levels() - 1, 0);
            let mean = Vec3::from(
                [0, 1, 2].map(|channel| decode_srgb(smallest[channel % smallest.len()])),
            );
            let first_layer = wgpu::TextureViewDescriptor {
                dimension: Some(wgpu::TextureViewDimension::D2),
                array_layer_count: Some(1),
                ..Default::default()
            };
            Ok(Map { view: self.runtime.upload_texture(&file)?.create_view(&first_layer), mean })
        };
        let warn = |error: crate::Error| self.warnings.push(error.to_string());
        self.maps.entry(path.into()).or_insert_with(|| load().map_err(warn).ok()).clone()
    }
}
