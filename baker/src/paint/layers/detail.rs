//! Relief that is too fine for a base material.

use crate::math::{saturate, smoothstep};
use crate::output::texture::{Edge, Plane, Tiling, normals};
use crate::paint::canvas::{Canvas, shade};
use crate::paint::shading::{fraction, terraced};

/// The unit of height in these recipes, as a fraction of a side.
const RELIEF: f32 = 0.001;

fn normal_map([heights]: [Plane; 1]) -> Tiling {
    Tiling::Normal(normals::from_height(&heights, RELIEF * heights.width as f32, Edge::Wrap))
}

/// Sandy grain over shallow flakes, with scattered pits.
pub(super) fn stone(canvas: Canvas) -> Tiling {
    normal_map(canvas.paint(|band, out| {
        let beds = band.noise("beds", [6, 6], 5, 0.55);
        let lumps = band.noise("lumps", [20, 20], 3, 0.55);
        let sand = band.noise("sand", [90, 90], 2, 0.6);
        let pits = band.cells("pits", 26, [&lumps, &sand], 0.0018);
        shade(
            [&beds, &lumps, &sand, &pits.nearest, &pits.id],
            out,
            #[inline(always)]
            |[beds, lumps, sand, to_pit, pit_id]| {
                let flakes = (terraced(beds * 0.9, 0.2) - beds * 0.6) * 2.4;
                let radius = saturate((pit_id - 0.62 + beds * 0.1) * 2.5) * 0.3;
                let pit = smoothstep(1.0, 0.3, to_pit / (radius + 0.01)) * radius * 16.0;
                let coarseness = 0.3 + saturate(0.5 - lumps * 0.3) * 0.3;
                [flakes + lumps * 1.15 + sand * coarseness - pit]
            },
        );
    }))
}

/// Raised grain and open pores, running across the picture as planks do.
pub(super) fn wood(canvas: Canvas) -> Tiling {
    normal_map(canvas.paint(|band, out| {
        let rings = band.noise("rings", [1, 9], 3, 0.3);
        let fibres = band.noise("fibres", [4, 56], 3, 0.65);
        let pores = band.noise("pores", [16, 150], 2, 0.4);
        let dents = band.noise("dents", [9, 13], 3, 0.45);
        shade(
            [&rings, &fibres, &pores, &dents],
            out,
            #[inline(always)]
            |[rings, fibres, pores, dents]| {
                let season = fraction(rings * 1.1 + fibres * 0.04);
                let raised = smoothstep(0.0, 0.7, season) * smoothstep(1.0, 0.7, season);
                let pore = smoothstep(0.9, 2.0, pores - raised * 0.7);
                [raised * 2.3 + fibres * 0.85 - pore * 1.9 - smoothstep(1.7, 2.8, dents) * 2.5]
            },
        );
    }))
}
