//! Lifts the roofs off a level that is seen from outside.
//!
//! Culling removes a ceiling, but not the outer face of a roof over it. So a map of the level's
//! plan holds the height of each roofed ceiling, and nothing above that is drawn.

use glam::{UVec2, Vec2, Vec3, Vec3Swizzles};
use grime_format::Shell;

use crate::geometry::{Bounds, is_opaque_structure, triangles};
use crate::gpu::Gpu;

/// Cells along the plan's longer side.
const CELLS: f32 = 768.0;
/// Metres between a floor and a ceiling that make a room, and not the space under a table.
const HEADROOM: f32 = 1.8;
/// How far under the ceiling the cut is, in metres.
const MARGIN: f32 = 0.03;
/// The least upward or downward part of a normal that counts as floor, roof or ceiling.
const LEVEL: f32 = 0.2;

pub(super) struct Roofs {
    /// The height to cut at in each cell; very high where there is no roof.
    pub cuts: wgpu::TextureView,
    /// The plan's lowest X and Z, and its cells per metre.
    pub corner: Vec2,
    pub scale: f32,
    /// The height of the top ceiling over each cell, in rows of `size.x`.
    ceilings: Vec<f32>,
    size: UVec2,
}

/// The outermost surfaces over one cell.
#[derive(Clone, Copy)]
struct Column {
    floor: f32,
    ceiling: f32,
    roof: f32,
}

impl Roofs {
    pub fn new(gpu: &Gpu, shell: &Shell, bounds: Bounds, is_box: bool) -> Self {
        let (corner, plan) = (bounds.low.xz(), bounds.size().xz());
        let scale = if is_box { 0.0 } else { CELLS / plan.max_element().max(1.0) };
        let size = (plan * scale).as_uvec2() + 1;
        let open = Column { floor: f32::MAX, ceiling: f32::MIN, roof: f32::MIN };
        let mut columns = vec![open; size.element_product() as usize];
        let structure = shell.parts.iter().filter(|part| is_opaque_structure(part));
        for corners in structure.flat_map(|part| triangles(shell, part.indices.clone())) {
            let upward =
                (corners[1] - corners[0]).cross(corners[2] - corners[0]).normalize_or_zero().y;
            if upward.abs() < LEVEL {
                continue;
            }
            let on_plan = corners.map(|point| ((point.xz() - corner) * scale).extend(point.y));
            rasterise(on_plan, size, |cell, height| {
                let column = &mut columns[cell];
                if upward > 0.0 {
                    (column.floor, column.roof) =
                        (column.floor.min(height), column.roof.max(height));
                } else {
                    column.ceiling = column.ceiling.max(height);
                }
            });
        }
        let cut = |Column { floor, ceiling, roof }| {
            if roof >= ceiling - MARGIN && ceiling >= floor + HEADROOM {
                ceiling - MARGIN
            } else {
                f32::MAX
            }
        };
        let ceilings = columns.iter().map(|column| column.ceiling).collect();
        let bytes = columns.into_iter().map(cut).flat_map(f32::to_le_bytes).collect();
        Self {
            cuts: gpu.image(size.into(), wgpu::TextureFormat::R32Float, &[bytes]),
            corner,
            scale,
            ceilings,
            size,
        }
    }

    /// How far a point is under cover: the share of the 3 m square around it that has a ceiling.
    pub fn cover(&self, point: Vec3) -> f32 {
        const SIDE: u32 = 7;
        let is_covered = |tap: &u32| {
            let aside = UVec2::new(tap % SIDE, tap / SIDE).as_vec2() * 0.5 - 1.5;
            let cell = (point.xz() + aside - self.corner) * self.scale;
            let cell = cell.as_uvec2().min(self.size - 1);
            self.ceilings[(cell.y * self.size.x + cell.x) as usize] > point.y
        };
        (0..SIDE * SIDE).filter(is_covered).count() as f32 / (SIDE * SIDE) as f32
    }
}

/// Visits each cell whose middle is in a triangle, with the triangle's third coordinate there.
fn rasterise([a, b, c]: [Vec3; 3], size: UVec2, mut visit: impl FnMut(usize, f32)) {
    let (low, high) =
        (a.min(b).min(c).xy().as_uvec2(), a.max(b).max(c).xy().as_uvec2().min(size - 1));
    let area = (b - a).xy().perp_dot((c - a).xy());
    for y in low.y..=high.y {
        for x in low.x..=high.x {
            let middle = UVec2::new(x, y).as_vec2() + 0.5;
            let share =
                |from: Vec3, to: Vec3| (from.xy() - middle).perp_dot(to.xy() - middle) / area;
            let shares = Vec3::new(share(b, c), share(c, a), share(a, b));
            if shares.cmpge(Vec3::ZERO).all() && shares.is_finite() {
                visit((y * size.x + x) as usize, shares.dot(Vec3::new(a.z, b.z, c.z)));
            }
        }
    }
}
