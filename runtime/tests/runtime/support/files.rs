//! A baked folder in memory.

use std::collections::BTreeMap;
use std::io;
use std::sync::{Arc, Mutex};

use glam::{Vec3, Vec4};
use grime_runtime::Source;
use grime_runtime::format::{
    Atlas, Cover, DecalInstance, DecalStyle, DetailNormal, Direction, Grunge, MeshDecal, Room,
    Stroke, StrokeKind, Strokes, Surface, Texture, TextureFormat, TilingBreakup, Tint, WearMap,
};

use super::{normal_texel, paint, random};

/// The name of the room that tests draw.
pub const ROOM: &str = "room";

#[derive(Clone, Default)]
pub struct Files(Arc<Mutex<BTreeMap<String, Vec<u8>>>>);

impl Files {
    pub fn put(&self, path: &str, bytes: Vec<u8>) {
        self.0.lock().unwrap().insert(path.into(), bytes);
    }

    pub fn remove(&self, path: &str) -> Vec<u8> {
        self.0.lock().unwrap().remove(path).unwrap()
    }

    pub fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        self.0.lock().unwrap().get(path).cloned().ok_or(io::ErrorKind::NotFound.into())
    }

    pub fn source(&self) -> Source {
        let files = self.clone();
        Source::new(move |path| files.read(path))
    }
}

/// A room under construction, with its textures.
pub struct Build {
    pub room: Room,
    pub files: Files,
}

impl Build {
    pub fn new() -> Self {
        let mut room = Room::default();
        room.info.bounds = [[-50.0; 3], [50.0; 3]];
        room.info.decal_names = vec!["mark".into()];
        Self { room, files: Files::default() }
    }

    /// A room whose slots are opaque squares of these colours.
    pub fn with_colors(colors: &[Vec3]) -> Self {
        let texel = |slot, _, _| colors[slot as usize].extend(1.0);
        Self::new().atlas(&paint(TextureFormat::Bc3Srgb, 16, Some(colors.len() as u32), texel))
    }

    /// A room with every layer, and a red and a green slot.
    pub fn with_everything() -> Self {
        let noise = |layer, x, y| Vec4::splat(random([layer, x / 2, y / 2]));
        let tilted =
            |layers| paint(TextureFormat::Bc5, 16, layers, |_, _, _| normal_texel(0.5, 0.0));
        Self::with_colors(&[Vec3::X, Vec3::Y])
            .atlas_maps(&tilted(Some(2)), &paint(TextureFormat::Bc4, 16, Some(2), noise))
            .detail(&tilted(None), 1.0)
            .grunge(&paint(TextureFormat::Bc4, 32, None, noise), 0.5)
            .tiling(&Surface::ALL, 1.0, 0.5)
            .even_wear([60; 4])
    }

    fn texture(&self, path: &str, texture: &Texture) -> String {
        self.files.put(path, texture.to_bytes());
        path.into()
    }

    pub fn atlas(mut self, color: &Texture) -> Self {
        let mut atlas = Atlas::default();
        atlas.color = self.texture("atlas.ktx2", color);
        (atlas.grid_size, atlas.tile_size) = (8, color.size(0)[0]);
        self.room.info.layers.atlas = Some(atlas);
        self
    }

    pub fn atlas_maps(mut self, normal: &Texture, roughness: &Texture) -> Self {
        let normal = self.texture("atlas-normal.ktx2", normal);
        let roughness = self.texture("atlas-roughness.ktx2", roughness);
        let atlas = self.room.info.layers.atlas.as_mut().unwrap();
        (atlas.normal, atlas.roughness) = (Some(normal), Some(roughness));
        self
    }

    /// One repeat a metre.
    pub fn detail(mut self, texture: &Texture, intensity: f32) -> Self {
        let mut layer = DetailNormal::default();
        layer.texture = self.texture("detail.ktx2", texture);
        (layer.scale, layer.intensity) = (1.0, intensity);
        self.room.info.layers.detail_normal = Some(layer);
        self
    }

    /// One repeat in two metres, untinted.
    pub fn grunge(mut self, texture: &Texture, intensity: f32) -> Self {
        let mut layer = Grunge::default();
        layer.texture = self.texture("grunge.ktx2", texture);
        (layer.scale, layer.intensity, layer.tint) = (0.5, intensity, [1.0; 3]);
        self.room.info.layers.grunge = Some(layer);
        self
    }

    pub fn tiling(mut self, applies_to: &[Surface], rate: f32, contrast: f32) -> Self {
        let mut layer = TilingBreakup::default();
        (layer.applies_to, layer.rate, layer.contrast) = (applies_to.to_vec(), rate, contrast);
        self.room.info.layers.tiling_breakup = Some(layer);
        self
    }

    /// The same dirt, soot, polish and damp everywhere.
    pub fn even_wear(mut self, texel: [u8; 4]) -> Self {
        let mut wear = WearMap::default();
        (wear.origin, wear.cell_size, wear.index) = ([-50.0; 3], 100.0, vec![1; 6]);
        wear.texels.extend([texel; WearMap::TILE * WearMap::TILE]);
        self.room.wear = Some(wear);
        self
    }

    /// Uneven runoff, growth, dust and sand on its wear map, and a stroke of each kind through the origin.
    pub fn weathered(mut self) -> Self {
        use StrokeKind::*;
        let wear = self.room.wear.as_mut().unwrap();
        let texel =
            |at: usize| [0, 1, 2, 3].map(|it| (random([at as u32, it, 5]) * 260.0 - 100.0) as u8);
        wear.weather = (0..wear.texels.len()).map(texel).collect();
        let stroke = |(kind, way): (StrokeKind, Vec3)| Stroke {
            kind,
            ends: [-way, way].map(Into::into),
            reach: 0.3,
            strengths: [0.4, 1.0],
        };
        let ways = [Vec3::X * 0.6, Vec3::Y * 0.6, Vec3::Z * 0.6, Vec3::splat(0.3)];
        let strokes: Vec<_> =
            [Edge, Crease, Rust, Hand].into_iter().zip(ways).map(stroke).collect();
        let mut sand = Cover::default();
        (sand.color, sand.roughness, sand.steepest, sand.clumping) =
            ([0.3, 0.2, 0.1], 0.9, 0.5, 0.2);
        let weather = &mut self.room.weather;
        (weather.strokes, weather.cover, weather.rust) =
            (Strokes::new(&strokes, 0.25), Some(sand), 1.2);
        self
    }

    pub fn instances(mut self, instances: impl IntoIterator<Item = DecalInstance>) -> Self {
        for instance in instances {
            self.room.decals.instances.push(instance);
            if !instance.style.has(DecalStyle::CONTINUES) {
                self.room.decals.names.push(0);
            }
        }
        self
    }

    /// Adds the outline of each instance as a decal of the triangle section.
    pub fn triangles(mut self, instances: impl IntoIterator<Item = DecalInstance>) -> Self {
        let decals = &mut self.room.decals;
        for instance @ DecalInstance { position, normal, .. } in instances {
            let (first, outline) = (decals.vertices.len() as u32, instance.outline());
            let corners = outline.len() as u32;
            if corners >= 3 {
                decals.vertices.extend(outline);
                decals.indices.extend((2..corners).flat_map(|i| [first, first + i - 1, first + i]));
                decals.mesh_decals.push(MeshDecal {
                    position,
                    normal,
                    index_count: 3 * (corners - 2),
                });
                decals.names.push(0);
            }
        }
        self
    }

    pub fn save_as(&self, name: &str) -> Files {
        self.files.put(&format!("rooms/{name}.room"), self.room.to_bytes().unwrap());
        self.files.clone()
    }

    pub fn save(&self) -> Files {
        self.save_as(ROOM)
    }
}

/// An upright, opaque, covering square of rank 1.
pub fn decal(slot: u8, position: Vec3, normal: Vec3, size: f32) -> DecalInstance {
    let flags = Surface::facing(normal.into()) as u8;
    DecalInstance {
        position: position.into(),
        normal: Direction::new(normal.into()),
        half_size: [(size * 500.0) as u16; 2],
        clip: DecalInstance::UNCLIPPED,
        style: DecalStyle { slot, flags, rank: 1, opacity: 255 },
        angle: 0,
        tint: Tint::WHITE,
    }
}

pub fn flagged(mut decal: DecalInstance, flag: u8) -> DecalInstance {
    decal.style.flags |= flag;
    decal
}
