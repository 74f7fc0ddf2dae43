//! Rolled steel in rows of plain plates and ribbed ones, bolted round their edges and scratched by use.

use std::hint::select_unpredictable;

use super::grid::{Grid, GridPlace, salt};
use super::piece::{Brightness, noise_pair};
use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "metal-plate",
    metres: BAYS.metres,
    period: BAYS.period(),
    color: [0.215, 0.22, 0.224],
    paint,
};

/// Each bay is a low plate over two tall ones.
const BAYS: Grid = Grid { metres: 3.0, count: [2.0; 2], stagger: 0.0 };
const LOW_PLATE: f32 = 0.5;
const GAP_WIDTH: f32 = 10.0 * MM;
const GAP: Sample = Sample { color: Rgb(0.13, 0.12, 0.11), roughness: 0.9, height: -4.0 * MM };

const BRIGHTNESS: Brightness = Brightness { mean: 1.13, spread: [0.1, 0.06] };
const MILL_SCALE: Rgb = Rgb(0.76, 0.78, 0.81);
const WARM: Rgb = Rgb(1.04, 1.0, 0.95);
const OILY_DIRT: Rgb = Rgb(0.52, 0.5, 0.47);
const BRIGHT_STEEL: Rgb = Rgb(1.9, 1.83, 1.75);

/// The noises at a texel, from broad to fine.
#[derive(Clone, Copy)]
struct Noise {
    buckle: f32,
    scale: f32,
    /// Drawn out along the plate.
    rolling: f32,
    mottle: f32,
    grain: f32,
}

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    const CORNER: f32 = 10.0 * MM;
    let (texel, salt) = (canvas.texel(), salt(canvas));
    let scratches = Scratch::scatter(canvas);
    canvas.paint(|band, out| {
        let [x, y] = band.places();
        let [first, second] = noise_pair(band, [6, 6], 6, 0.6);
        let dents = band.noise("dents", [7, 7], 2, 0.3);
        let level = band.noise("level", [4, 70], 4, 0.9);
        let upright = band.noise("upright", [70, 4], 4, 0.9);
        let mottle = band.noise("mottle", [56, 56], 3, 0.8);
        let grain = band.noise("grain", [260, 260], 2, 1.0);
        let scratched = Scratch::coverage(&scratches, band);
        map_texels(
            [&x, &y, &first, &second, &dents, &level, &upright, &mottle, &grain, &scratched],
            out,
            #[inline(always)]
            |[x, y, first, second, dents, level, upright, mottle, grain, scratched]| {
                let place = plate_in(BAYS.place([x, y], salt));
                let hash = CellHash::new(place.id);
                let [scale, _] = turned([first, second], hash.direction::<0>());
                let low = place.half_size[0] > place.half_size[1];
                let rolling = select_unpredictable(low, level, upright);
                let buckle = dents * hash.signed::<1>();
                let noise = Noise { buckle, scale, rolling, mottle, grain };

                let depth = place.depth(GAP_WIDTH, CORNER);
                let plate = ribbed(steel(depth, scratched, hash, noise), place, noise);
                let plate = bolted(plate, place, noise, texel);
                GAP.mix(plate, shape_coverage(depth, texel)).planes()
            },
        );
    })
}

#[inline(always)]
fn plate_in(bay: GridPlace) -> GridPlace {
    let ([x, y], [half, _]) = (bay.at, bay.half_size);
    let low = y + half < LOW_PLATE;
    let pick = |of_low: f32, of_tall: f32| select_unpredictable(low, of_low, of_tall);
    let side = 0.5f32.copysign(x);
    GridPlace {
        at: [pick(x, x - side * half), y + pick(half - LOW_PLATE * 0.5, -LOW_PLATE * 0.5)],
        half_size: [pick(half, half * 0.5), pick(LOW_PLATE * 0.5, half - LOW_PLATE * 0.5)],
        id: bay.id + pick(8.0, 24.0 + side * 16.0),
    }
}

/// Streaked steel with patches of mill scale, dirty near its edge and rubbed bright on it.
#[inline(always)]
fn steel(depth: f32, scratched: f32, hash: CellHash, noise: Noise) -> Sample {
    const CHAMFER: f32 = 6.0 * MM;
    const BUCKLE_MM: f32 = 1.1;
    const ROUGHNESS: f32 = 0.42;

    let Noise { buckle, scale, rolling, mottle, grain } = noise;
    let scaled = smoothstep(0.0, 1.2, scale + rolling * 0.3 + mottle * 0.2);
    let dirt = smoothstep(0.1, -0.04, depth + scale * 0.035 + rolling * 0.012);
    let rubbed = smoothstep(7.0 * MM, 2.0 * MM, depth - (mottle - scale) * 1.6 * MM);
    let bright = max(rubbed * 0.6, scratched * ramp(-1.6, 0.8, mottle));
    let tone = BRIGHTNESS.of([hash.signed::<2>(), hash.signed::<3>()]);
    let color = (Rgb::WHITE * (tone * (1.0 + rolling * 0.045 + mottle * 0.014 + grain * 0.014)))
        .tinted(WARM, hash.signed::<4>() * 0.6)
        .tinted(MILL_SCALE, scaled * 0.6)
        .tinted(OILY_DIRT, dirt * 0.45)
        .mix(BRIGHT_STEEL, bright * 0.75);
    let top = (buckle * BUCKLE_MM + rolling * 0.012 - scratched * 0.08) * MM;
    let dull = hash.signed::<5>() * 0.04 + rolling * 0.025 + scaled * 0.08 + dirt * 0.2;
    Sample {
        color,
        roughness: lerp(ROUGHNESS + dull, 0.3, bright),
        height: lerp(GAP.height, top, shoulder(depth, CHAMFER)),
    }
}

/// Presses round-ended flutes into a low plate. Dirt lies in them, and their rims are rubbed.
#[inline(always)]
fn ribbed(plate: Sample, place: GridPlace, noise: Noise) -> Sample {
    const PITCH: f32 = 75.0 * MM;
    const RADIUS: f32 = 17.0 * MM;
    const DEPTH: f32 = 5.0 * MM;
    /// Metres left plain at each end, and at the top and bottom.
    const BORDER: [f32; 2] = [0.11, 0.12];

    let [across, down] = place.insets();
    let aside = max(distance_to_integer(place.at[0] * (1.0 / PITCH)) * PITCH, BORDER[0] - across);
    let inside = RADIUS - length(vec2(aside, positive(BORDER[1] - down)));
    let inside = select_unpredictable(place.half_size[0] > place.half_size[1], inside, -1.0);
    let sunk = smoothstep(0.0, 0.7 * RADIUS, inside);
    let rubbed = bump(5.0 * MM, inside + MM) * saturate(0.2 + noise.scale * 0.12);
    Sample {
        color: plate.color.tinted(OILY_DIRT, sunk * 1.1).mix(BRIGHT_STEEL, rubbed),
        roughness: plate.roughness + sunk * 0.2,
        height: plate.height - sunk * DEPTH,
    }
}

/// Adds domed bolts, evenly spaced along each side, with a ring of dirt round each.
#[inline(always)]
fn bolted(plate: Sample, place: GridPlace, noise: Noise, texel: f32) -> Sample {
    const INSET: f32 = 42.0 * MM;
    const SPACING: f32 = 0.22;
    const RADIUS: f32 = 12.0 * MM;
    const HEIGHT: f32 = 4.0 * MM;

    let [across, down] = place.insets();
    let along = |inset: f32, half_size: f32| {
        let span = 2.0 * (half_size - INSET);
        let step = span / (span / SPACING + 0.5).floor();
        distance_to_integer((inset - INSET) / step) * step
    };
    let from_bolt = min(
        length(vec2(along(across, place.half_size[0]), down - INSET)),
        length(vec2(along(down, place.half_size[1]), across - INSET)),
    );
    let dirt = smoothstep(2.2 * RADIUS, 0.7 * RADIUS, from_bolt + noise.mottle * 2.5 * MM);
    let round = Sample { color: plate.color.tinted(OILY_DIRT, dirt), ..plate };
    let dome = shoulder(RADIUS - from_bolt, RADIUS);
    let head = Sample {
        color: plate.color.mix(BRIGHT_STEEL, dome * (0.3 + noise.mottle * 0.12)),
        roughness: 0.35,
        height: plate.height + HEIGHT * dome,
    };
    round.mix(head, shape_coverage(RADIUS - from_bolt, texel))
}

/// A slightly bowed line, in metres.
struct Scratch {
    centre: [f32; 2],
    heading: [f32; 2],
    half_length: f32,
    bow: f32,
    width: f32,
}

impl Scratch {
    /// Bundles of scratches that run the same way.
    fn scatter(canvas: TilingCanvas) -> Vec<Self> {
        const BUNDLES: u32 = 150;
        let mut rng = canvas.seed.named("scratches").rng();
        let mut scratches = Vec::new();
        for _ in 0..BUNDLES {
            let (middle, heading) = (vec2(rng.unit(), rng.unit()) * canvas.metres, rng.direction());
            let bow = rng.within(0.8);
            for _ in 0..1 + rng.below(5) {
                scratches.push(Self {
                    centre: (middle + rng.in_disc(0.06)).into(),
                    heading: rng.veer(heading, 0.012).into(),
                    half_length: rng.mostly_small(0.02, 0.17),
                    bow,
                    width: rng.mostly_small(0.7 * MM, 2.2 * MM),
                });
            }
        }
        scratches
    }

    fn coverage(scratches: &[Self], band: Band) -> Vec<f32> {
        const MARGIN: f32 = 0.03;
        let mut covered = band.filled(0.0);
        for scratch in scratches {
            let reach = scratch.heading.map(|part| part.abs() * scratch.half_length + MARGIN);
            band.runs_near(scratch.centre, reach, |run| {
                for (at, covered) in covered[run.texels].iter_mut().enumerate() {
                    let from = [run.from[0] + at as i32 as f32 * run.step, run.from[1]];
                    let [along, across] = turned(from, scratch.heading);
                    let width = scratch.width * bump(scratch.half_length, along);
                    let off = across - scratch.bow * along * along;
                    *covered = max(*covered, line_coverage(off, width, run.step));
                }
            });
        }
        covered
    }
}
