//! Paints a page's colour, normal, roughness and emission.

use std::collections::BTreeMap;

use glam::{Vec3, Vec4};
use grime_core::math::saturate;
use rayon::prelude::*;

use super::decals::Decals;
use crate::finish::{Finish, Sample};
use crate::gltf::fractions;
use crate::image::{Encoding, Image};
use crate::layers::SurfaceLayers;
use crate::mesh::tangent;
use crate::unwrap::{Band, Chart, Layout, Page};

/// A texel of each map: colour, normal, roughness with metalness, and emission.
type Texel = [[u8; 4]; 4];

pub(super) struct Painter<'a> {
    pub layout: &'a Layout,
    pub layers: &'a SurfaceLayers<'a>,
    pub decals: &'a Decals,
    pub finishes: BTreeMap<u32, Finish<'a>>,
    /// If decals glow, the light that 1 in the emission map stands for. Otherwise that map
    /// multiplies the part's own.
    pub glow_range: Option<f32>,
}

/// The tangent that a chart's normal map is for, at a unit normal.
pub(super) fn chart_tangent(chart: &Chart, normal: Vec3) -> Vec4 {
    tangent(normal, chart.axes[0], false)
}

impl Painter<'_> {
    /// The first `count` maps.
    pub fn page(&self, page: &Page, count: usize, painted: &(dyn Fn(&Chart) + Sync)) -> Vec<Image> {
        let paint = |&chart: &usize| {
            let chart = &self.layout.charts[chart];
            let texels = chart.paint(&self.layout.faces, |band| self.band(chart, band));
            let image = |map| Image {
                size: chart.size,
                texels: texels.iter().map(|it: &Texel| it[map]).collect(),
            };
            painted(chart);
            (chart.place.corner, (0..count).map(image).collect::<Vec<_>>())
        };
        let charts: Vec<_> = page.charts.par_iter().map(paint).collect();
        let assemble = |map: usize| {
            // The smallest mips reach past any gutter, and should find nothing strange there.
            let texels = || charts.iter().flat_map(|(_, maps)| &maps[map].texels).step_by(7);
            let mean = |part: usize| {
                texels().map(|it| u64::from(it[part])).sum::<u64>() / texels().count() as u64
            };
            let mut image = Image::filled(page.size, [0, 1, 2, 3].map(|part| mean(part) as u8));
            charts.iter().for_each(|(corner, maps)| image.paste(*corner, &maps[map]));
            image
        };
        (0..count).into_par_iter().map(assemble).collect()
    }

    fn band(&self, chart: &Chart, band: &Band) -> Vec<Option<Texel>> {
        let (faces, footprint) = (&self.layout.faces, chart.density.recip());
        let bare = |(face, weights): (u32, Vec3)| {
            let face = &faces[face as usize];
            (self.finishes[&face.part].at(face, weights, footprint), face.normal)
        };
        let mut samples: Vec<_> = band.texels.iter().map(|texel| texel.map(bare)).collect();
        // The layers are linear in colour, so a decal and its surface can be weathered together.
        self.decals.draw(chart, band, &mut samples);
        let dress = |(sample, texel): (Option<(Sample, _)>, &Option<(u32, _)>)| {
            let Sample { point: bare, metal, emission, glow } = sample?.0;
            let part = self.finishes[&faces[texel.as_ref()?.0 as usize].part].part;
            let emission = self.glow_range.map_or(emission, |range| {
                fractions((emission * Vec3::from(part.emissive) + glow) / range)
            });
            let dressed = self.layers.dress(&bare, part.substance, part.role, footprint);
            // Dirt and rust are no metal, and cover as much of it as they have roughened.
            let covered =
                saturate((dressed.roughness - bare.roughness) / (1.0 - bare.roughness).max(0.05));
            let (up, right) =
                (bare.geometric_normal, chart_tangent(chart, bare.geometric_normal).truncate());
            let bump =
                Vec3::from([right, up.cross(right), up].map(|axis| dressed.normal.dot(axis)));
            Some([
                Encoding::Srgb.encode(dressed.color.extend(1.0)),
                Encoding::Linear.encode((bump * 0.5 + 0.5).extend(1.0)),
                Encoding::Linear.encode(Vec4::new(
                    1.0,
                    dressed.roughness,
                    metal * (1.0 - covered),
                    1.0,
                )),
                Encoding::Srgb.encode(emission.extend(1.0)),
            ])
        };
        samples.into_iter().zip(&band.texels).map(dress).collect()
    }
}
