//! Shadow maps. Nothing in a room moves, so they are drawn once, at load.
//!
//! Back faces are culled here as they are for the camera. So a room's ceiling does not shut out a
//! directional light, and a lamp inside a closed stand-in still shines. Only the sun of an open sky
//! is shut out by both sides. Cut-outs cast the shadow of what is left of them; backdrops and what
//! is seen through cast none.

use glam::camera::rh::{proj::directx, view};
use glam::{Mat4, Vec3};

use super::Resources;
use super::mesh::{Caster, GpuMesh};
use super::rig::Rig;
use crate::color::luminance;
use crate::geometry::Bounds;

/// Texels along a side of one of a lamp's six faces.
pub(crate) const FACE_SIZE: u32 = 256;
/// The tangent of half a face's field of view; over 1, to leave a margin for the filter.
pub(crate) const FACE_LENS: f32 = 1.03;
/// Metres from a lamp to a face's near plane.
pub(crate) const FACE_NEAR: f32 = 0.08;
/// The brightest lamps cast shadows, up to this many and this many triangles drawn for them all.
const MAX_CASTING_LAMPS: usize = 32;
const TRIANGLE_BUDGET: u32 = 2_000_000;
/// Metres that a texel of the key's map should cover, and the sizes that the map may have.
const KEY_TEXEL: f32 = 0.025;
const KEY_SIZES: [f32; 2] = [256.0, 2048.0];
/// The largest under an open sky, whose shadows are sharp.
const SUN_SIZE: f32 = 4096.0;

/// A light's view, where it goes in its map, and what it sees.
struct Tile<'a> {
    clip_from_room: Mat4,
    corner: [u32; 2],
    casters: Vec<Caster<'a>>,
    two_sided: bool,
}

pub(super) struct Shadows {
    pub key: wgpu::TextureView,
    pub lamps: wgpu::TextureView,
    pub key_from_room: Mat4,
    pub key_texel: f32,
    pub key_depth: f32,
}

impl Shadows {
    /// Draws the maps, and tells each lamp that casts which row is its own.
    pub fn draw(resources: &Resources, mesh: &GpuMesh, bounds: Bounds, rig: &mut Rig) -> Self {
        let up = rig.to_key.any_orthonormal_vector();
        let turn = view::look_to_mat4(Vec3::ZERO, -rig.to_key, up);
        let seen =
            Bounds::around(bounds.grown(1.5).corners().map(|corner| turn.transform_point3(corner)));
        let (side, low) = (seen.size().truncate().max_element(), seen.low);
        let is_sun = rig.day.is_some_and(|day| day.open_air > 0.5);
        let size = (side / KEY_TEXEL)
            .clamp(KEY_SIZES[0], if is_sun { SUN_SIZE } else { KEY_SIZES[1] })
            as u32;
        // Near and far change places, for reversed depth.
        let key_from_room =
            directx::orthographic(low.x, low.x + side, low.y, low.y + side, -low.z, -seen.high.z)
                * turn;
        let whole = Tile {
            clip_from_room: key_from_room,
            corner: [0; 2],
            casters: mesh.casters(|_| true),
            two_sided: is_sun,
        };
        let faces = lamp_tiles(mesh, rig);
        let rows = (faces.len() as u32 / 6).max(1);
        Self {
            key: draw_map(resources, mesh, [size; 2], size, &[whole]),
            lamps: draw_map(resources, mesh, [6 * FACE_SIZE, rows * FACE_SIZE], FACE_SIZE, &faces),
            key_from_room,
            key_texel: side / size as f32,
            key_depth: seen.size().z,
        }
    }
}

fn lamp_tiles<'a>(mesh: &'a GpuMesh, rig: &mut Rig) -> Vec<Tile<'a>> {
    let lens = directx::perspective_infinite_reverse(2.0 * FACE_LENS.atan(), 1.0, FACE_NEAR);
    let mut lamps: Vec<_> =
        rig.lamps.iter_mut().map(|(lamp, _)| lamp).filter(|lamp| lamp.can_cast()).collect();
    lamps.sort_by(|a, b| luminance(b.color).total_cmp(&luminance(a.color)));
    let (mut tiles, mut triangles) = (Vec::new(), 0);
    for (row, lamp) in (0..).zip(lamps.into_iter().take(MAX_CASTING_LAMPS)) {
        let faces = [0, 1, 2, 3, 4, 5].map(|face| {
            let axis = face as usize / 2;
            let forward = Vec3::AXES[axis] * [1.0, -1.0][face as usize % 2];
            let clip_from_room =
                lens * view::look_to_mat4(lamp.position, forward, Vec3::AXES[(axis + 2) % 3]);
            let lit = |bounds: Bounds| {
                bounds.distance(lamp.position) < lamp.range && bounds.in_view(&clip_from_room)
            };
            Tile {
                clip_from_room,
                corner: [face * FACE_SIZE, row * FACE_SIZE],
                casters: mesh.casters(lit),
                two_sided: false,
            }
        });
        triangles += faces
            .iter()
            .flat_map(|face| &face.casters)
            .map(|(_, run)| run.len() as u32 / 3)
            .sum::<u32>();
        if triangles > TRIANGLE_BUDGET {
            break;
        }
        lamp.shadow_row = row as f32;
        tiles.extend(faces);
    }
    tiles
}

fn draw_map(
    resources: &Resources,
    mesh: &GpuMesh,
    size: [u32; 2],
    tile_size: u32,
    tiles: &[Tile],
) -> wgpu::TextureView {
    let gpu = &resources.gpu;
    let map = gpu.target("shadows", size, wgpu::TextureFormat::Depth32Float);
    let matrices: Vec<_> = tiles.iter().map(|tile| tile.clip_from_room).collect();
    let mut encoder = gpu.encoder();
    let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
            view: &map,
            depth_ops: Some(wgpu::Operations {
                load: wgpu::LoadOp::Clear(0.0),
                store: wgpu::StoreOp::Store,
            }),
            stencil_ops: None,
        }),
        ..Default::default()
    });
    mesh.bind(&mut pass);
    pass.set_vertex_buffer(1, gpu.buffer(&matrices, wgpu::BufferUsages::VERTEX).slice(..));
    for (instance, tile) in (0..).zip(tiles) {
        let [x, y] = tile.corner.map(|texels| texels as f32);
        pass.set_viewport(x, y, tile_size as f32, tile_size as f32, 0.0, 1.0);
        for (sheet, run) in &tile.casters {
            match sheet {
                Some(material) => {
                    pass.set_pipeline(&resources.sheet_caster);
                    pass.set_bind_group(1, *material, &[]);
                }
                None if tile.two_sided => pass.set_pipeline(&resources.two_sided_caster),
                None => pass.set_pipeline(&resources.solid_caster),
            }
            pass.draw_indexed(run.clone(), 0, instance..instance + 1);
        }
    }
    drop(pass);
    gpu.queue.submit([encoder.finish()]);
    map
}
