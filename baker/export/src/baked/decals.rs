//! Draws decals into the texels of a chart.

use std::collections::BTreeMap;

use glam::{Vec3, Vec4};
use grime_core::math::lerp;
use grime_format::{DecalStyle, Wrap};
use grime_geometry::{Bvh, bounds_of, grown};
use rayon::prelude::*;

use crate::atlas::{Slot, decal_mesh, span, used_slots};
use crate::context::Context;
use crate::error::Error;
use crate::finish::Sample;
use crate::image::{Encoding, Texture};
use crate::layers::decal::darken;
use crate::layers::erosion::Erosion;
use crate::layers::unpack_normal;
use crate::mesh::{Vertex, area_vector};
use crate::raster::cover;
use crate::unwrap::{Band, Chart};

/// Metres within which a texel is on a decal's surface. The runtime lifts decals by as much.
const NEAR: f32 = 0.005;

struct Triangle {
    corners: [Vertex; 3],
    normal: Vec3,
    /// Its decal's place in the draw order.
    decal: u32,
    style: DecalStyle,
    /// The metres that its decal's picture spans.
    span: f32,
    erosion: Erosion,
}

pub(super) struct Decals {
    /// In draw order.
    triangles: Vec<Triangle>,
    tree: Bvh,
    /// Colour, and normal with roughness.
    slots: BTreeMap<u8, [Texture; 2]>,
}

impl Decals {
    pub fn new(Context { room, pictures, .. }: Context) -> Result<Self, Error> {
        let textures = |(number, Slot { color, surface })| {
            (number, [Texture::new(color, Encoding::Srgb), Texture::new(surface, Encoding::Linear)])
        };
        let slots = used_slots(room, pictures)?.into_par_iter().map(textures).collect();
        let mut triangles = Vec::new();
        for (number, decal) in (0..).zip(room.decoded_decals()) {
            let mesh = decal_mesh(&decal);
            let span = span(&mesh);
            triangles.extend(mesh.corners().filter_map(|corners| {
                let normal = area_vector(corners.map(|corner| corner.position)).try_normalize()?;
                let erosion = Erosion::new(&room.weather, decal.style, corners[0].color);
                Some(Triangle { corners, normal, decal: number, style: decal.style, span, erosion })
            }));
        }
        let bounds =
            |it: &Triangle| bounds_of(it.corners.map(|corner| corner.position)).unwrap_or_default();
        Ok(Self { tree: Bvh::new(triangles.iter().map(bounds)), triangles, slots })
    }

    /// Lays the decals over a band's samples, each of which has its face's normal beside it.
    pub fn draw(&self, chart: &Chart, band: &Band, samples: &mut [Option<(Sample, Vec3)>]) {
        let positions = samples.iter().flatten().map(|(sample, _)| sample.point.position);
        let Some(bounds) = bounds_of(positions) else { return };
        // A decal's triangles overlap by the margin, and must still cover a texel only once.
        let mut latest = vec![u32::MAX; samples.len()];
        for triangle in
            self.tree.touching(grown(bounds, NEAR)).into_iter().map(|it| &self.triangles[it])
        {
            let flat = triangle.corners.map(|corner| chart.project(corner.position));
            cover(flat, 0.75, band.window, |texel, weights| {
                let at = band.index(texel);
                let Some((sample, facing)) = &mut samples[at] else { return };
                let offset = sample.point.position - triangle.corners[0].position;
                let is_on =
                    offset.dot(triangle.normal).abs() < NEAR && facing.dot(triangle.normal) > 0.7;
                if is_on && std::mem::replace(&mut latest[at], triangle.decal) != triangle.decal {
                    self.lay(triangle, weights, chart.density.recip(), sample);
                }
            });
        }
    }

    fn lay(&self, triangle: &Triangle, weights: Vec3, footprint: f32, sample: &mut Sample) {
        let (uv, Vertex { color: tint, tangent, .. }) =
            (Vertex::blend(&triangle.corners, weights).uv, triangle.corners[0]);
        let [color, surface] = &self.slots[&triangle.style.slot];
        let (erosion, footprint) = (triangle.erosion, footprint / triangle.span);
        let warped = erosion.warp(uv);
        let read = |map: &Texture| map.sample(warped, footprint, [Wrap::Clamp; 2]);
        let paint = read(color);
        let mut texel: Vec4 = paint * tint;
        texel.w *= erosion.erode(uv, paint.w, footprint);
        if texel.w < 0.002 {
            return;
        }
        let (surface, point) = (read(surface), &mut sample.point);
        let (bump, up) = (unpack_normal(surface), point.geometric_normal);
        let light = Vec3::from(triangle.style.glow().emission(paint.truncate().into()));
        let light = light * tint.truncate() * texel.w;
        if triangle.style.has(DecalStyle::DARKENS) {
            // Here the material's own relief is known, which the runtime's decals cannot see.
            texel.w = erosion.catch(texel.w, point.normal.cross(up).length());
            texel = darken(texel, surface.w, bump.z);
        }
        let right = tangent.truncate().reject_from_normalized(up).normalize_or_zero();
        let normal = right * bump.x + up.cross(right) * (tangent.w * bump.y) + up * bump.z;
        point.color = point.color.lerp(texel.truncate(), texel.w);
        point.normal = point.normal.lerp(normal, texel.w).normalize_or(up);
        point.roughness = lerp(point.roughness, surface.w, texel.w);
        sample.metal *= 1.0 - texel.w;
        sample.glow = sample.glow * (1.0 - texel.w) + light;
    }
}
