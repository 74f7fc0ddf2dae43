//! Dirt at the scale of metres. It lies on floors and walls alike, so none of it has an up.

use crate::kit::*;
use grime_texture::{Plane, Tiling};

/// Old smoke and trodden dirt: ragged drifts, scrubbed across in places, and spatter round them.
pub(super) fn northern(canvas: TilingCanvas) -> Tiling {
    const FILM_OPACITY: f32 = 0.62;
    const CRUST_OPACITY: f32 = 0.24;
    const SPATTER_OPACITY: f32 = 0.22;
    const DROP_CELLS: u32 = 60;
    const DROP_WARP: f32 = 0.0012;
    /// The share of cells with no drop, where the drifts are middling.
    const UNSPATTERED: f32 = 0.8;
    const HARSHNESS: f32 = 1.0;

    let dirt = canvas.paint(|band, out| {
        let drifts = band.noise("drifts", [4, 4], 7, 0.68);
        let crusts = band.noise("crusts", [7, 7], 6, 0.72);
        let across = band.noise("across", [12, 70], 3, 0.7);
        let down = band.noise("down", [70, 12], 3, 0.7);
        let grit = band.noise("grit", [80, 80], 3, 0.85);
        let drops = band.cells("drops", DROP_CELLS, [&grit, &crusts], DROP_WARP);
        map_texels(
            [&drifts, &crusts, &across, &down, &grit, &drops.nearest, &drops.id],
            out,
            #[inline(always)]
            |[drifts, crusts, across, down, grit, to_drop, drop_id]| {
                let scrubbed = brushed([across, down], crusts, [0.2, 1.2]);
                let film = smoothstep(-2.6, 2.4, drifts + scrubbed * 0.28);
                let crust = smoothstep(0.55, 0.95, crusts * 0.7 + drifts * 0.55 + grit * 0.25);
                let spatter = spot(to_drop, drop_id - UNSPATTERED + drifts * 0.16);
                let gritty_film = film * (FILM_OPACITY + grit * 0.05);
                [gritty_film + crust * CRUST_OPACITY + spatter * SPATTER_OPACITY]
            },
        );
    });
    cleanliness(dirt, HARSHNESS)
}

/// Seepage: wet patches inside the tide lines of earlier ones, freckled with mould.
pub(super) fn damp(canvas: TilingCanvas) -> Tiling {
    const WET_OPACITY: f32 = 0.6;
    const TIDE_OPACITY: f32 = 0.22;
    const MOULD_OPACITY: f32 = 0.2;
    const SPORE_CELLS: u32 = 72;
    const SPORE_WARP: f32 = 0.0016;
    /// The share of cells with no mould, where the damp is middling.
    const STERILE: f32 = 0.85;
    const HARSHNESS: f32 = 1.0;

    let dirt = canvas.paint(|band, out| {
        let seep = band.noise("seep", [4, 4], 7, 0.54);
        let cloud = band.noise("cloud", [7, 7], 6, 0.72);
        let grit = band.noise("grit", [70, 70], 3, 0.8);
        let spores = band.cells("spores", SPORE_CELLS, [&grit, &cloud], SPORE_WARP);
        map_texels(
            [&seep, &cloud, &grit, &spores.nearest, &spores.id],
            out,
            #[inline(always)]
            |[seep, cloud, grit, to_spore, spore_id]| {
                let wet = smoothstep(-1.3, 1.6, seep + cloud * 0.3);
                let tide = tide_lines(seep, cloud);
                let dampness = max(seep * 0.25 + cloud * 0.3, -0.2);
                let mould = spot(to_spore, spore_id - STERILE + dampness);
                let stains = wet * WET_OPACITY + tide * TIDE_OPACITY + mould * MOULD_OPACITY;
                [stains + cloud * 0.05 + grit * 0.02]
            },
        );
    });
    cleanliness(dirt, HARSHNESS)
}

/// Contours of `seep`, sharp on their dry side and fading inwards. The driest parts have none.
#[inline(always)]
fn tide_lines(seep: f32, cloud: f32) -> f32 {
    /// Lines for each deviation of the noise.
    const FRONTS: f32 = 1.15;
    let inside = fraction(seep * FRONTS + 0.4);
    let front = smoothstep(0.0, 0.05, inside) * smoothstep(0.5, 0.04, inside);
    let ever_wet = smoothstep(-0.9, -0.3, seep);
    let patchy = saturate(0.65 + cloud * 0.35);
    front * ever_wet * patchy
}

/// A room that is swept: mostly clean, with soft smudges and the marks of the broom.
pub(super) fn gentle(canvas: TilingCanvas) -> Tiling {
    /// Beside the smudges.
    const BROOM_STRENGTH: f32 = 0.16;
    const DUST_STRENGTH: f32 = 0.07;
    const HARSHNESS: f32 = 0.3;

    let dirt = canvas.paint(|band, out| {
        let smudges = band.noise("smudges", [5, 5], 7, 0.74);
        let strokes = band.noise("strokes", [8, 8], 2, 0.5);
        let across = band.noise("across", [12, 80], 2, 0.7);
        let down = band.noise("down", [80, 12], 2, 0.7);
        let dust = band.noise("dust", [90, 90], 2, 0.9);
        map_texels(
            [&smudges, &strokes, &across, &down, &dust],
            out,
            #[inline(always)]
            |[smudges, strokes, across, down, dust]| {
                let swept = brushed([across, down], strokes, [0.0, 1.0]);
                [smudges + swept * BROOM_STRENGTH + dust * DUST_STRENGTH]
            },
        );
    });
    cleanliness(dirt, HARSHNESS)
}

/// Streaks that run across where `way` is positive and down where it is negative. They begin and
/// reach full strength as its size passes `begin` and `full`.
#[inline(always)]
fn brushed([across, down]: [f32; 2], way: f32, [begin, full]: [f32; 2]) -> f32 {
    across * smoothstep(begin, full, way) + down * smoothstep(-begin, -full, way)
}

/// A spot round a cell's site, as large as `size` from 0 to 1 says.
#[inline(always)]
fn spot(distance: f32, size: f32) -> f32 {
    /// In cells.
    const LARGEST_RADIUS: f32 = 0.5;
    const SHARPNESS: f32 = 7.0;
    let radius = saturate(size).sqrt() * LARGEST_RADIUS;
    saturate((radius - distance) * SHARPNESS)
}

/// Stretches dirt over the whole range, and turns it so that white is clean.
///
/// Under 1, `harshness` lightens the middle of the range.
fn cleanliness([mut plane]: [Plane; 1], harshness: f32) -> Tiling {
    /// One texel in this many is let clip at each end.
    const CLIPPED: usize = 200;
    /// Prime, so that the sample visits every column.
    const STRIDE: usize = 31;

    let mut sample: Vec<_> = plane.values.iter().copied().step_by(STRIDE).collect();
    sample.sort_unstable_by(f32::total_cmp);
    let tail = sample.len() / CLIPPED;
    let (least, most) = (sample[tail], sample[sample.len() - 1 - tail]);
    for value in &mut plane.values {
        let dirt = saturate((*value - least) / (most - least));
        *value = 1.0 - dirt * (harshness + (1.0 - harshness) * dirt);
    }
    Tiling::Grey([plane])
}
