//! The place that a room's surroundings are drawn from, and the map that holds them.

use std::f32::consts::FRAC_PI_2;

use glam::Vec3;
use grime_format::Stage;

use crate::camera::Eye;
use crate::geometry::Bounds;
use crate::gpu::Gpu;
use crate::graph::targets::{PROBE_LEVELS, PROBE_SIZE};

pub(crate) struct Probe {
    /// In the room, at the height of an eye over the middle of its playable floor.
    pub position: Vec3,
    /// The height of that floor.
    pub floor: f32,
    /// Whether what it sees is the room's bounds.
    pub in_box: bool,
    pub environment: wgpu::TextureView,
}

impl Probe {
    pub fn new(gpu: &Gpu, stage: &Stage, bounds: Bounds, in_box: bool) -> Self {
        const EYE_HEIGHT: f32 = 1.6;
        let cells = || stage.walkable.iter().copied().map(Vec3::from);
        let middle = cells().sum::<Vec3>() / stage.walkable.len() as f32;
        let nearest = cells().min_by(|a, b| a.distance(middle).total_cmp(&b.distance(middle)));
        let foot = nearest.unwrap_or(bounds.center().with_y(bounds.low.y));
        let size = [PROBE_SIZE, PROBE_LEVELS * PROBE_SIZE];
        Self {
            position: foot + Vec3::Y * EYE_HEIGHT.min(0.6 * bounds.size().y).max(0.1),
            floor: foot.y,
            in_box,
            environment: gpu.target("environment", size, wgpu::TextureFormat::Rgba16Float),
        }
    }

    /// Its views along +X, -X, +Y, -Y, +Z and -Z.
    pub fn eyes(&self) -> impl Iterator<Item = Eye> + use<> {
        let position = self.position;
        let ways = Vec3::AXES.into_iter().flat_map(|axis| [axis, -axis]);
        ways.map(move |way| Eye { position, target: position + way, fov: FRAC_PI_2 })
    }
}
