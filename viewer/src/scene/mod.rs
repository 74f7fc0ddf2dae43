//! Loads a room with the rest of its building, and stacks the rooms into storeys.

mod daylight;
mod files;
mod gpu_room;
pub(crate) mod material;
mod material_loader;
mod mesh;
mod meter;
mod mips;
mod probe;
mod resources;
pub(crate) mod rig;
mod roofs;
pub(crate) mod shadows;
mod storeys;
mod textures;
mod transparency;
pub(crate) mod uniforms;

use std::path::Path;

use grime_format::Room;
use grime_runtime::Runtime;

pub(crate) use files::{read_building, read_manifest};
pub(crate) use gpu_room::GpuRoom;
use material_loader::MaterialLoader;
pub(crate) use resources::Resources;
pub(crate) use storeys::keep_up_to;

/// Puts a building's rooms on the GPU. Also returns what had to be left out.
pub(crate) fn upload(
    resources: &Resources,
    runtime: &Runtime,
    out: &Path,
    rooms: Vec<Room>,
) -> (Vec<GpuRoom>, Vec<String>) {
    let locations = storeys::locations(&rooms);
    let mut loader = MaterialLoader::new(resources, runtime, out);
    let uploaded = rooms
        .into_iter()
        .zip(locations)
        .map(|(room, location)| GpuRoom::new(resources, &mut loader, room, location));
    (uploaded.collect(), loader.warnings)
}
