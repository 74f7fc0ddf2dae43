//! Loads a room with the rest of its building, and stacks the rooms into storeys.

pub(crate) mod materials;
mod mesh;
mod meter;
pub(crate) mod pictures;
pub(crate) mod rig;
mod roofs;
pub(crate) mod shadows;
mod staged;
pub(crate) mod uniforms;

use std::path::Path;

use glam::Vec3;
use grime_format::{Manifest, Room};
use grime_runtime::Runtime;

use crate::Error;
use crate::geometry::Bounds;
use crate::gpu::{Gpu, buffer_binding, texture_binding};
use crate::set::Fabric;
use materials::{Library, Stock};
pub(crate) use staged::Staged;

/// Rooms whose origins are within this many metres in height share a storey.
const SAME_LEVEL: f32 = 0.01;
/// The G-buffer numbers a storey's rooms in one byte; more than this go into a further layer.
const ROOMS_PER_LAYER: usize = 255;

/// What all rooms are built with.
pub(crate) struct Shared {
    pub gpu: Gpu,
    pub view_layout: wgpu::BindGroupLayout,
    /// Kept out of the surfaces' pipelines: Mesa 22.3's software adapter can crash on a shader's
    /// fourth uniform buffer.
    pub rig_layout: wgpu::BindGroupLayout,
    pub material_layout: wgpu::BindGroupLayout,
    bilinear: wgpu::Sampler,
    shadow_test: wgpu::Sampler,
    caster: wgpu::RenderPipeline,
    stock: Stock,
}

impl Shared {
    pub fn new(gpu: Gpu) -> Self {
        use wgpu::BindingType::Sampler;
        use wgpu::BufferBindingType::{Storage, Uniform};
        use wgpu::SamplerBindingType::{Comparison, Filtering};
        let (uniform, color, depth) =
            (buffer_binding(Uniform), texture_binding(false), texture_binding(true));
        let heights = wgpu::BindingType::Texture {
            sample_type: wgpu::TextureSampleType::Float { filterable: false },
            view_dimension: wgpu::TextureViewDimension::D2,
            multisampled: false,
        };
        let capsules = buffer_binding(Storage { read_only: true });
        let sampler = |compare| {
            let (mag_filter, min_filter) = (wgpu::FilterMode::Linear, wgpu::FilterMode::Linear);
            gpu.device.create_sampler(&wgpu::SamplerDescriptor {
                mag_filter,
                min_filter,
                compare,
                ..Default::default()
            })
        };
        Self {
            view_layout: gpu.layout([uniform, Sampler(Filtering), heights]),
            rig_layout: gpu.layout([uniform, Sampler(Comparison), depth, depth, capsules]),
            material_layout: gpu.layout([uniform, color, color, Sampler(Filtering)]),
            bilinear: sampler(None),
            shadow_test: sampler(Some(wgpu::CompareFunction::GreaterEqual)),
            caster: shadows::pipeline(&gpu),
            stock: Stock::new(&gpu),
            gpu,
        }
    }
}

/// Where a room is in its building.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Place {
    /// From 0 at the bottom.
    pub storey: usize,
    /// Its number among the rooms that are drawn together with it.
    pub number: u32,
    pub fabric: Fabric,
}

/// Reads and parses a baked file.
pub(crate) fn read<T>(
    path: &Path,
    parse: fn(&[u8]) -> Result<T, grime_format::Error>,
) -> Result<T, Error> {
    let failed = |reason: String| Error::Read {
        path: path.into(),
        reason: reason.replace("; bake again", ""),
    };
    let bytes = std::fs::read(path).map_err(|error| failed(error.to_string()))?;
    parse(&bytes).map_err(|error| failed(error.to_string()))
}

pub(crate) fn read_manifest(out: &Path) -> Result<Manifest, Error> {
    read(&out.join(Manifest::FILE_NAME), Manifest::from_bytes)
}

/// Reads a room and the others of its building, from the bottom up.
pub(crate) fn read_building(
    out: &Path,
    manifest: &Manifest,
    name: &str,
) -> Result<Vec<Room>, Error> {
    let unknown = || Error::Unknown {
        kind: "room",
        name: name.into(),
        known: manifest.rooms.keys().cloned().collect(),
    };
    let building = &manifest.rooms.get(name).ok_or_else(unknown)?.building;
    let mut rooms = Vec::new();
    for (other, entry) in &manifest.rooms {
        if other == name || (building.is_some() && entry.building == *building) {
            let mut room = read(&out.join(&entry.file), Room::from_bytes)?;
            room.info.name.clone_from(other);
            rooms.push(room);
        }
    }
    rooms.sort_by(|a, b| a.info.origin[1].total_cmp(&b.info.origin[1]));
    Ok(rooms)
}

/// Drops the storeys over a room's own, which never show from it.
pub(crate) fn keep_up_to(rooms: &mut Vec<Room>, name: &str) {
    let storeys: Vec<_> = rooms.chunk_by(same_storey).collect();
    let top = storeys.iter().position(|storey| storey.iter().any(|room| room.info.name == name));
    rooms.truncate(
        storeys.iter().take(top.map_or(0, |top| top + 1)).map(|storey| storey.len()).sum(),
    );
}

/// Puts a building's rooms on the GPU. Also returns what had to be left out.
pub(crate) fn stage(
    shared: &Shared,
    runtime: &Runtime,
    out: &Path,
    rooms: Vec<Room>,
) -> (Vec<Staged>, Vec<String>) {
    let storeys = rooms.chunk_by(same_storey).enumerate();
    let places: Vec<_> = storeys
        .flat_map(|(storey, rooms)| (0..rooms.len()).map(move |index| place(storey, rooms, index)))
        .collect();
    let mut library = Library::new(shared, runtime, out);
    let staged = rooms
        .into_iter()
        .zip(places)
        .map(|(room, place)| Staged::new(shared, &mut library, room, place));
    (staged.collect(), library.warnings)
}

fn same_storey(lower: &Room, higher: &Room) -> bool {
    higher.info.origin[1] - lower.info.origin[1] < SAME_LEVEL
}

/// A room's walls are as thick as leaves room for its neighbours'.
fn place(storey: usize, rooms: &[Room], index: usize) -> Place {
    const THINNEST: f32 = 0.04;
    let in_world = |room: &Room| bounds_of(room).moved(room.info.origin.into());
    let neighbours = rooms.iter().enumerate().filter(|&(other, _)| other != index);
    let gaps = neighbours.map(|(_, room)| in_world(room).gap(in_world(&rooms[index])) / 2.0);
    let wall_thickness = gaps.fold(Fabric::FREE_STANDING.wall_thickness, f32::min).max(THINNEST);
    Place {
        storey,
        number: (index % ROOMS_PER_LAYER) as u32,
        fabric: Fabric { wall_thickness, on_ground: storey == 0 },
    }
}

fn bounds_of(room: &Room) -> Bounds {
    Bounds::around(room.info.bounds.map(Vec3::from))
}
