//! Dirt at the scale of metres. It lies on floors and walls alike, so none of it has an up.

use crate::math::{saturate, smoothstep};
use crate::output::texture::{Plane, Tiling};
use crate::paint::canvas::{Canvas, shade};
use crate::paint::shading::{fraction, max};

/// Old smoke and trodden dirt: ragged drifts, scrubbed across in places, and spatter round them.
pub(super) fn northern(canvas: Canvas) -> Tiling {
    let dirt = canvas.paint(|band, out| {
        let drifts = band.noise("drifts", [4, 4], 7, 0.68);
        let crusts = band.noise("crusts", [7, 7], 6, 0.72);
        let across = band.noise("across", [12, 70], 3, 0.7);
        let down = band.noise("down", [70, 12], 3, 0.7);
        let grit = band.noise("grit", [80, 80], 3, 0.85);
        let drops = band.cells("drops", 60, [&grit, &crusts], 0.0012);
        shade(
            [&drifts, &crusts, &across, &down, &grit, &drops.nearest, &drops.id],
            out,
            #[inline(always)]
            |[drifts, crusts, across, down, grit, to_drop, drop_id]| {
                let scrubbed =
                    across * smoothstep(0.2, 1.2, crusts) + down * smoothstep(-0.2, -1.2, crusts);
                let film = smoothstep(-2.6, 2.4, drifts + scrubbed * 0.28);
                let crust = smoothstep(0.55, 0.95, crusts * 0.7 + drifts * 0.55 + grit * 0.25);
                let spatter = drop(to_drop, drop_id - 0.8 + drifts * 0.16);
                [film * (0.62 + grit * 0.05) + crust * 0.24 + spatter * 0.22]
            },
        );
    });
    cleanliness(dirt, 1.0)
}

/// Seepage: wet patches inside the tide lines of earlier ones, freckled with mould.
pub(super) fn damp(canvas: Canvas) -> Tiling {
    let dirt = canvas.paint(|band, out| {
        let seep = band.noise("seep", [4, 4], 7, 0.54);
        let cloud = band.noise("cloud", [7, 7], 6, 0.72);
        let grit = band.noise("grit", [70, 70], 3, 0.8);
        let spores = band.cells("spores", 72, [&grit, &cloud], 0.0016);
        shade(
            [&seep, &cloud, &grit, &spores.nearest, &spores.id],
            out,
            #[inline(always)]
            |[seep, cloud, grit, to_spore, spore_id]| {
                let inside = fraction(seep * 1.15 + 0.4);
                let front = smoothstep(0.0, 0.05, inside) * smoothstep(0.5, 0.04, inside);
                let tide = front * smoothstep(-0.9, -0.3, seep) * saturate(0.65 + cloud * 0.35);
                let wet = smoothstep(-1.3, 1.6, seep + cloud * 0.3);
                let mould = drop(to_spore, spore_id - 0.85 + max(seep * 0.25 + cloud * 0.3, -0.2));
                [wet * 0.6 + tide * 0.22 + mould * 0.2 + cloud * 0.05 + grit * 0.02]
            },
        );
    });
    cleanliness(dirt, 1.0)
}

/// A room that is swept: mostly clean, with soft smudges and the marks of the broom.
pub(super) fn gentle(canvas: Canvas) -> Tiling {
    let dirt = canvas.paint(|band, out| {
        let smudges = band.noise("smudges", [5, 5], 7, 0.74);
        let strokes = band.noise("strokes", [8, 8], 2, 0.5);
        let across = band.noise("across", [12, 80], 2, 0.7);
        let down = band.noise("down", [80, 12], 2, 0.7);
        let dust = band.noise("dust", [90, 90], 2, 0.9);
        shade(
            [&smudges, &strokes, &across, &down, &dust],
            out,
            #[inline(always)]
            |[smudges, strokes, across, down, dust]| {
                let swept =
                    across * smoothstep(0.0, 1.0, strokes) + down * smoothstep(0.0, -1.0, strokes);
                [smudges + swept * 0.16 + dust * 0.07]
            },
        );
    });
    cleanliness(dirt, 0.3)
}

/// A spot round a cell's site, as large as `size` from 0 to 1 says.
#[inline(always)]
fn drop(distance: f32, size: f32) -> f32 {
    let radius = saturate(size).sqrt() * 0.5;
    saturate((radius - distance) * 7.0)
}

/// Stretches dirt over the whole range, and turns it so that white is clean.
///
/// Under 1, `harshness` lightens the middle of the range.
fn cleanliness([mut plane]: [Plane; 1], harshness: f32) -> Tiling {
    /// The share of texels at each end that is let clip.
    const CLIPPED: usize = 200;
    // A prime stride visits every column.
    let mut sample: Vec<_> = plane.values.iter().copied().step_by(31).collect();
    sample.sort_unstable_by(f32::total_cmp);
    let tail = sample.len() / CLIPPED;
    let (least, most) = (sample[tail], sample[sample.len() - 1 - tail]);
    for value in &mut plane.values {
        let dirt = saturate((*value - least) / (most - least));
        *value = 1.0 - dirt * (harshness + (1.0 - harshness) * dirt);
    }
    Tiling::Grey([plane])
}
