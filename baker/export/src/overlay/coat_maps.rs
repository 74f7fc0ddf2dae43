//! Paints the coat's two pictures.

use std::collections::BTreeMap;

use glam::Vec3;
use grime_core::math::smoothstep;
use grime_format::Role;
use rayon::prelude::*;

use super::blend::CoatTexel;
use crate::finish::{Finish, Sample};
use crate::image::{Image, luminance};
use crate::layers::{Point, SurfaceLayers};
use crate::options::Blending;
use crate::unwrap::{Band, Chart, Layout, Page};

/// Metres past the room's bounds over which the coat fades away.
pub(super) const FADE: f32 = 8.0;

pub(super) struct Painter<'a> {
    pub layout: &'a Layout,
    pub layers: &'a SurfaceLayers<'a>,
    pub finishes: BTreeMap<u32, Finish<'a>>,
    pub blending: Blending,
    pub bounds: [Vec3; 2],
}

impl Painter<'_> {
    /// The shade, and at half its size the tint.
    pub fn page(&self, page: &Page, painted: &(dyn Fn(&Chart) + Sync)) -> [Image; 2] {
        let paint = |&chart: &usize| {
            let chart = &self.layout.charts[chart];
            let texels = chart.paint(&self.layout.faces, |band| self.band(band));
            let image = |texel: fn(&CoatTexel) -> [u8; 4]| Image {
                size: chart.size,
                texels: texels.iter().map(texel).collect(),
            };
            painted(chart);
            (
                chart.place.corner,
                image(|it| [0, 0, 0, it.shade]),
                image(|it| it.tint).halved_by_alpha(),
            )
        };
        let charts: Vec<_> = page.charts.par_iter().map(paint).collect();
        let shades = || charts.iter().flat_map(|chart| &chart.1.texels).map(|it| u64::from(it[3]));
        let mean = shades().sum::<u64>() / (shades().count() as u64).max(1);
        let mut shade = Image::filled(page.size, [0, 0, 0, mean as u8]);
        let mut tint = Image::filled(page.size / 2, [0; 4]);
        for (corner, own_shade, own_tint) in &charts {
            shade.paste(*corner, own_shade);
            tint.paste(corner / 2, own_tint);
        }
        tint.spread_color();
        [shade, tint]
    }

    fn band(&self, band: &Band) -> Vec<Option<CoatTexel>> {
        band.texels
            .iter()
            .map(|texel| texel.map(|(face, weights)| self.texel(face, weights)))
            .collect()
    }

    fn texel(&self, face: u32, weights: Vec3) -> CoatTexel {
        /// A ratio to black means nothing.
        const DARKEST: Vec3 = Vec3::splat(0.004);
        /// A change of brightness on a furnishing that is not worth a layer, up to twice this.
        const FAINT: f32 = 0.05;
        let (face, footprint) = (&self.layout.faces[face as usize], self.layout.density.recip());
        let finish = &self.finishes[&face.part];
        // Coarser than a texel, since the level's own pattern must not show in the coat.
        let Sample { point, .. } = finish.at(face, weights, 4.0 * footprint);
        let bare = Point { color: point.color.clamp(DARKEST, Vec3::ONE), ..point };
        let dressed =
            self.layers.dress(&bare, finish.part.substance, finish.part.role, footprint).color;

        let [low, high] = self.bounds;
        let mut strength =
            smoothstep(FADE, 0.0, (low - bare.position).max(bare.position - high).max_element());
        if finish.part.role == Role::Furnishing {
            let change = (dressed - bare.color).abs().max_element();
            strength *= smoothstep(FAINT, 3.0 * FAINT, change / bare.color.max_element());
        }
        // A black layer would dim what glows.
        if luminance(finish.part.emissive.into()) > 0.2 && finish.part.emissive_map.is_none() {
            strength = 0.0;
        }
        self.blending.coat(bare.color, bare.color.lerp(dressed, strength), !finish.part.unlit)
    }
}
