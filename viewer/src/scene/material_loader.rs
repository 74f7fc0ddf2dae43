//! Makes the materials of a room's shell and stand-ins.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::path::Path;

use glam::{Vec2, Vec3};
use grime_format::{Role, Room, ShellPart, Surface, Texture, Wrap};
use grime_runtime::Runtime;

use super::Resources;
use super::files::read;
use super::material::{Material, MaterialUniform, secondary_maps};
use super::mips::Content;
use super::textures::{DefaultMaps, Map};
use crate::color::{decode_srgb, luminance};
use crate::props::PropMaterial;

/// The colour and roughness of a base material that has no picture.
const UNTEXTURED: (f32, f32) = (0.25, 0.85);
/// How bright [`PropMaterial::Glow`] is at full colour.
const GLOW: f32 = 3.2;

/// Colour, normal, metal-roughness and emissive maps, each with how it repeats.
type Maps = [(Option<Map>, [Wrap; 2]); 4];

/// Makes the materials of one building, loading each map once.
pub(super) struct MaterialLoader<'a> {
    resources: &'a Resources,
    runtime: &'a Runtime,
    out: &'a Path,
    baked: HashMap<String, Option<Map>>,
    /// The current room's own images.
    images: HashMap<(Range<u32>, Content), Option<Map>>,
    samplers: BTreeMap<[Wrap; 2], wgpu::Sampler>,
    /// What could not be loaded, and is drawn plain.
    pub warnings: Vec<String>,
}

impl<'a> MaterialLoader<'a> {
    pub fn new(resources: &'a Resources, runtime: &'a Runtime, out: &'a Path) -> Self {
        let samplers = [([Wrap::Repeat; 2], runtime.sampler().clone())].into();
        let (baked, images, warnings) = Default::default();
        Self { resources, runtime, out, baked, images, samplers, warnings }
    }

    /// A material for each part of the shell, and for each material of the stand-ins.
    pub fn materials(
        &mut self,
        room: &Room,
    ) -> (Vec<Material>, [Material; PropMaterial::ALL.len()]) {
        self.images.clear();
        let base = room.stage.materials.each_ref().map(|material| self.base(material));
        let mut part = |part: &ShellPart| {
            let (uniform, maps) = match part.base {
                Some(surface) => base[surface as usize].clone(),
                None => self.own(room, part),
            };
            self.bind(uniform.surveyed(part), maps)
        };
        let parts = room.shell.parts.iter().map(&mut part).collect();
        let stand_ins = PropMaterial::ALL.map(|material| {
            let (uniform, maps) = stand_in(material, &base, &self.resources.default_maps);
            self.bind(MaterialUniform { stand_in: 1, ..uniform }, maps)
        });
        (parts, stand_ins)
    }

    fn base(&mut self, material: &grime_format::Material) -> (MaterialUniform, Maps) {
        let mut maps = Maps::default();
        [maps[0].0, maps[1].0] = [&material.color, &material.normal]
            .map(|path| path.as_deref().and_then(|path| self.baked_map(path)));
        let (brightness, roughness) = if maps[0].0.is_some() { (1.0, 1.0) } else { UNTEXTURED };
        let uniform = MaterialUniform {
            tint: Vec3::from(material.tint) * brightness,
            roughness,
            size: Vec2::from(material.size).max(Vec2::splat(1e-3)),
            period: material.period.unwrap_or_default().into(),
            base: 1,
            ..MaterialUniform::PLAIN
        };
        (uniform, maps)
    }

    fn own(&mut self, room: &Room, part: &ShellPart) -> (MaterialUniform, Maps) {
        let (mut uniform, mut maps) = (MaterialUniform::of(part), Maps::default());
        let color = match (uniform.blended, uniform.cutoff) {
            (1, _) => Content::Blended,
            (_, 0.0) => Content::Color,
            (_, cutoff) => Content::CutOut((cutoff / uniform.opacity * 255.0).ceil() as u8),
        };
        maps[0] = (part.image.as_ref().and_then(|run| self.image(room, run, color)), part.wrap);
        let contents = [Content::Data, Content::Data, Content::Color];
        for (index, map) in secondary_maps(part).into_iter().enumerate() {
            let Some(map) = map else { continue };
            maps[index + 1] = (self.image(room, &map.image, contents[index]), map.wrap);
            uniform.maps |= u32::from(maps[index + 1].0.is_some()) << index;
        }
        (uniform, maps)
    }

    fn bind(&mut self, uniform: MaterialUniform, maps: Maps) -> Material {
        use wgpu::BindingResource::{Sampler, TextureView};
        let Resources { gpu, default_maps, material_layout, .. } = self.resources;
        let DefaultMaps { white, flat, .. } = default_maps;
        let samplers = maps.each_ref().map(|&(_, wrap)| {
            self.samplers.entry(wrap).or_insert_with(|| gpu.material_sampler(wrap)).clone()
        });
        let fallbacks = [&white.view, flat, &white.view, &white.view];
        let views = maps.iter().zip(fallbacks).map(|((map, _), fallback)| {
            TextureView(map.as_ref().map_or(fallback, |map| &map.view))
        });
        let buffer = gpu.buffer(&[uniform], wgpu::BufferUsages::UNIFORM);
        let bindings = [buffer.as_entire_binding()].into_iter().chain(views);
        Material {
            group: gpu.bind(material_layout, bindings.chain(samplers.iter().map(Sampler))),
            uniform,
            albedo: luminance(uniform.tint * maps[0].0.as_ref().unwrap_or(white).mean),
        }
    }

    fn image(&mut self, room: &Room, run: &Range<u32>, content: Content) -> Option<Map> {
        let (name, file) =
            (&room.info.name, &room.shell.images[run.start as usize..run.end as usize]);
        let warn = |error| {
            self.warnings
                .push(format!("cannot decode an image of {name}, so its part is plain: {error}"))
        };
        let decode = || Map::decode(&self.resources.gpu, file, content).map_err(warn).ok();
        self.images.entry((run.clone(), content)).or_insert_with(decode).clone()
    }

    fn baked_map(&mut self, path: &str) -> Option<Map> {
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
        self.baked.entry(path.into()).or_insert_with(|| load().map_err(warn).ok()).clone()
    }
}

fn stand_in(
    material: PropMaterial,
    base: &[(MaterialUniform, Maps); 3],
    DefaultMaps { wood, stone, .. }: &DefaultMaps,
) -> (MaterialUniform, Maps) {
    let plain = MaterialUniform::PLAIN;
    let undressed = MaterialUniform { role: Role::Ignored as u32, ..plain };
    let (uniform, color) = match material {
        PropMaterial::Floor => return base[Surface::Floor as usize].clone(),
        PropMaterial::Wall => return base[Surface::Wall as usize].clone(),
        PropMaterial::Stone => (MaterialUniform { size: Vec2::splat(1.3), ..plain }, Some(stone)),
        PropMaterial::Wood => {
            (MaterialUniform { roughness: 0.66, size: Vec2::new(1.8, 0.7), ..plain }, Some(wood))
        }
        PropMaterial::Metal => (MaterialUniform { roughness: 0.45, metal: 0.8, ..plain }, None),
        PropMaterial::Matte => (plain, None),
        PropMaterial::Coated => {
            let substance = grime_format::Substance::Plastic as u32;
            (MaterialUniform { roughness: 0.6, substance, ..plain }, None)
        }
        PropMaterial::Water => (MaterialUniform { roughness: 0.06, ..undressed }, None),
        PropMaterial::Glow => {
            let (tint, emissive) = (Vec3::splat(0.05), Vec3::splat(GLOW));
            (MaterialUniform { tint, emissive, ..undressed }, None)
        }
        PropMaterial::Section => (undressed, Some(stone)),
    };
    let mut maps = Maps::default();
    maps[0].0 = color.cloned();
    (uniform, maps)
}
