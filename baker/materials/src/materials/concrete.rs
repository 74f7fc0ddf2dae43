//! Concrete cast in bays: clouded by its curing, with blowholes, and stones where the skin is lost.

use super::grid::{Grid, salt};
use super::piece::noise_pair;
use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "concrete",
    metres: BAYS.metres,
    period: BAYS.period(),
    color: [0.29, 0.285, 0.268],
    paint,
};

const BAYS: Grid = Grid { metres: 3.6, count: [2.0; 2], stagger: 0.0 };
/// Stones of the aggregate along a side.
const STONES: u32 = 170;

const WARM: Rgb = Rgb(1.04, 1.0, 0.93);
const SEAM: Rgb = Rgb(0.45, 0.44, 0.42);
const HOLE: Rgb = Rgb(0.42, 0.41, 0.39);

/// The noises at a texel, from broad to fine.
#[derive(Clone, Copy)]
struct Noise {
    cure: f32,
    cloud: f32,
    drag: f32,
    mottle: f32,
    grain: f32,
}

/// The nearest stone of the aggregate, or bubble of air. Distances are in cells.
#[derive(Clone, Copy)]
struct Inclusion {
    nearest: f32,
    edge: f32,
    hash: CellHash,
}

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    let (texel, salt) = (canvas.texel(), salt(canvas));
    canvas.paint(|band, out| {
        let [x, y] = band.places();
        let [first, second] = noise_pair(band, [5, 5], 7, 0.66);
        let drag = band.noise("drag", [36, 4], 4, 0.75);
        let mottle = band.noise("mottle", [48, 48], 3, 0.85);
        let grain = band.noise("grain", [250, 250], 2, 1.0);
        let stones = band.cells("stones", STONES, [&mottle, &grain], 1.2 * MM);
        let (nearest, edge, id) = (&stones.nearest, &stones.edge, &stones.id);
        map_texels(
            [&x, &y, &first, &second, &drag, &mottle, &grain, nearest, edge, id],
            out,
            #[inline(always)]
            |[x, y, first, second, drag, mottle, grain, nearest, edge, id]| {
                let place = BAYS.place([x, y], salt);
                let bay = CellHash::new(place.id);
                let [cure, cloud] = turned([first, second], bay.direction::<0>());
                let noise = Noise { cure, cloud, drag, mottle, grain };
                let inclusion = Inclusion { nearest, edge, hash: CellHash::new(id) };

                let off_seam = place.depth(0.0, 0.0);
                let face = opened(skin(bay, noise), off_seam, inclusion, noise);
                seamed(face, off_seam, noise, texel).planes()
            },
        );
    })
}

/// Cement paste: darker where it cured slowly, with a pale bloom along the edge of each such patch.
#[inline(always)]
fn skin(bay: CellHash, noise: Noise) -> Sample {
    const ROUGHNESS: f32 = 0.8;
    let Noise { cure, cloud, drag, mottle, grain } = noise;
    let front = cure + drag * 0.15 + mottle * 0.12;
    let dense = smoothstep(0.2, 0.8, front);
    let bloom = bump(0.4, front) * ramp(-0.5, 1.5, cloud);
    let figure = cloud * 0.05 + drag * 0.022 + mottle * 0.028 + grain * 0.038;
    let tone = 1.04 + bay.signed::<1>() * 0.04 + figure - dense * 0.09 + bloom * 0.07;
    Sample {
        color: (Rgb::WHITE * tone).tinted(WARM, bay.signed::<2>() * 0.25 - cure * 0.25),
        roughness: ROUGHNESS - dense * 0.1 + mottle * 0.025,
        height: (cloud * 0.3 + drag * 0.07 + mottle * 0.08 + grain * 0.055) * MM,
    }
}

/// Adds swarms of blowholes, and the stones that show where the skin has worn off.
#[inline(always)]
fn opened(skin: Sample, off_seam: f32, inclusion: Inclusion, noise: Noise) -> Sample {
    const HOLE_DEPTH_MM: f32 = 2.0;
    const WEAR_DEPTH_MM: f32 = 0.6;
    let Inclusion { nearest, edge, hash } = inclusion;
    let Noise { cure, cloud, mottle, grain, .. } = noise;

    let swarm = 0.025 + 0.16 * smoothstep(0.0, 2.0, -cloud);
    let size = hash.unit::<1>() * hash.unit::<2>();
    let radius = if hash.unit::<0>() < swarm { 0.12 + 0.3 * size } else { -1.0 };
    let hole = smoothstep(-0.1, 0.08, radius - nearest);

    let by_seam = smoothstep(0.07, 0.0, off_seam);
    let worn = smoothstep(1.2, 1.9, -cure * 0.8 + mottle * 0.35 + by_seam * 0.7);
    let stone = smoothstep(0.06, 0.2, edge - 0.2 * hash.unit::<3>());
    let bared = 1.0 + lerp(grain * 0.07 - 0.07, hash.signed::<4>() * 0.34, stone);
    Sample {
        color: (skin.color * lerp(1.0, bared, 0.12 + 0.88 * worn)).tinted(HOLE, hole),
        roughness: lerp(skin.roughness, 0.94, max(worn, hole)),
        height: skin.height - (hole * HOLE_DEPTH_MM + worn * (1.0 - stone) * WEAR_DEPTH_MM) * MM,
    }
}

/// The ragged line between two bays, darkened by the water that leaked there.
#[inline(always)]
fn seamed(face: Sample, off_seam: f32, noise: Noise, texel: f32) -> Sample {
    const WIDTH_MM: f32 = 5.0;
    const DEPTH_MM: f32 = 1.6;
    let Noise { cloud, mottle, .. } = noise;
    let spalled = positive(mottle + 0.5 * cloud - 1.0) * 9.0;
    let seam = line_coverage(off_seam, positive(WIDTH_MM + mottle + spalled) * MM, texel);
    let leaked = smoothstep(0.06, -0.02, off_seam + cloud * 0.016 + mottle * 0.008);
    Sample {
        color: face.color.tinted(SEAM, seam * 0.6 + leaked * 0.22),
        roughness: lerp(face.roughness, 0.95, seam),
        height: face.height - seam * DEPTH_MM * MM,
    }
}
