//! Relief that is too fine for a base material.

use crate::kit::*;
use grime_texture::{Edge, Plane, Tiling, normals};

/// The unit of height in these recipes, as a fraction of a side.
const RELIEF: f32 = 0.001;

fn normal_map([heights]: [Plane; 1]) -> Tiling {
    Tiling::Normal(normals::from_height(&heights, RELIEF * heights.width as f32, Edge::Wrap))
}

/// Sandy grain over shallow flakes, with scattered pits.
pub(super) fn stone(canvas: TilingCanvas) -> Tiling {
    const FLAKE_HEIGHT: f32 = 2.4;
    const LUMP_HEIGHT: f32 = 1.15;
    const PIT_CELLS: u32 = 26;
    const PIT_WARP: f32 = 0.0018;

    normal_map(canvas.paint(|band, out| {
        let beds = band.noise("beds", [6, 6], 5, 0.55);
        let lumps = band.noise("lumps", [20, 20], 3, 0.55);
        let sand = band.noise("sand", [90, 90], 2, 0.6);
        let pits = band.cells("pits", PIT_CELLS, [&lumps, &sand], PIT_WARP);
        map_texels(
            [&beds, &lumps, &sand, &pits.nearest, &pits.id],
            out,
            #[inline(always)]
            |[beds, lumps, sand, to_pit, pit_id]| {
                let flakes = (terraced(beds * 0.9, 0.2) - beds * 0.6) * FLAKE_HEIGHT;
                let coarseness = 0.3 + saturate(0.5 - lumps * 0.3) * 0.3;
                [flakes + lumps * LUMP_HEIGHT + sand * coarseness - pit(to_pit, pit_id, beds)]
            },
        );
    }))
}

/// The depth of a cell's pit at `distance` from its site. High `beds` are more pitted.
#[inline(always)]
fn pit(distance: f32, id: f32, beds: f32) -> f32 {
    /// The share of cells that have none.
    const UNPITTED: f32 = 0.62;
    /// In cells.
    const LARGEST_RADIUS: f32 = 0.3;
    const DEPTH_PER_RADIUS: f32 = 16.0;

    let radius = saturate((id - UNPITTED + beds * 0.1) * 2.5) * LARGEST_RADIUS;
    smoothstep(1.0, 0.3, distance / (radius + 0.01)) * radius * DEPTH_PER_RADIUS
}

/// Raised grain and open pores, running across the picture as planks do.
pub(super) fn wood(canvas: TilingCanvas) -> Tiling {
    const RING_HEIGHT: f32 = 2.3;
    /// How far through its year a ring is highest.
    const CREST: f32 = 0.7;
    const FIBRE_HEIGHT: f32 = 0.85;
    const PORE_DEPTH: f32 = 1.9;
    const DENT_DEPTH: f32 = 2.5;

    normal_map(canvas.paint(|band, out| {
        let rings = band.noise("rings", [1, 9], 3, 0.3);
        let fibres = band.noise("fibres", [4, 56], 3, 0.65);
        let pores = band.noise("pores", [16, 150], 2, 0.4);
        let dents = band.noise("dents", [9, 13], 3, 0.45);
        map_texels(
            [&rings, &fibres, &pores, &dents],
            out,
            #[inline(always)]
            |[rings, fibres, pores, dents]| {
                let season = fraction(rings * 1.1 + fibres * 0.04);
                let raised = smoothstep(0.0, CREST, season) * smoothstep(1.0, CREST, season);
                let pore = smoothstep(0.9, 2.0, pores - raised * 0.7);
                let dent = smoothstep(1.7, 2.8, dents);
                let grain = raised * RING_HEIGHT + fibres * FIBRE_HEIGHT;
                [grain - pore * PORE_DEPTH - dent * DENT_DEPTH]
            },
        );
    }))
}
