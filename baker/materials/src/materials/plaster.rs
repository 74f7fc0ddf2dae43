//! Limewashed plaster, laid on by hand in overlapping sweeps of a trowel.

use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_core::math::{Rng, lerp, saturate, smoothstep, vectorised};
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "plaster",
    metres: 4.0,
    period: None,
    color: [0.325, 0.295, 0.245],
    paint,
};

const SWEEPS: usize = 240;
/// Half the length and half the width of a sweep, in metres, at least and at most.
const SWEEP_LENGTH: [f32; 2] = [0.2, 0.42];
const SWEEP_WIDTH: [f32; 2] = [0.08, 0.15];
/// The most that a sweep curves aside, in metres for each square metre along it.
const SWEEP_BEND: f32 = 1.1;
/// The ridge that the trowel's edge leaves.
const RIDGE: f32 = 1.9 * MM;
/// Cells of the net of hairline cracks, along a side.
const CRAZING_CELLS: u32 = 11;
const CRAZING_WANDER: f32 = 7.0 * MM;

const YELLOWED: Rgb = Rgb(1.02, 0.99, 0.88);
const UNDERCOAT: Rgb = Rgb(0.85, 0.83, 0.79);
const CRACK: Rgb = Rgb(0.5, 0.47, 0.42);

#[derive(Clone, Copy)]
struct Sweep {
    centre: [f32; 2],
    direction: [f32; 2],
    half_size: [f32; 2],
    bend: f32,
    tone: f32,
}

/// The noises at a texel, from broad to fine.
#[derive(Clone, Copy)]
struct Noise {
    cloud: f32,
    patches: f32,
    mottle: f32,
    grain: f32,
}

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    let mut rng = canvas.seed.named("sweeps").rng();
    let sweeps: Vec<_> = (0..SWEEPS).map(|_| Sweep::new(&mut rng, canvas.metres)).collect();
    let texel = canvas.texel();
    canvas.paint(|band, out| {
        let cloud = band.noise("cloud", [4, 4], 6, 0.66);
        let patches = band.noise("patches", [9, 9], 5, 0.66);
        let mottle = band.noise("mottle", [36, 36], 3, 0.6);
        let grain = band.noise("grain", [210, 210], 2, 1.0);
        let [laid, tone] = trowel(band, &sweeps, &mottle);
        let crazing =
            band.cells("crazing", CRAZING_CELLS, [&patches, &mottle], CRAZING_WANDER).edge;
        map_texels(
            [&laid, &tone, &cloud, &patches, &mottle, &grain, &crazing],
            out,
            #[inline(always)]
            |[laid, tone, cloud, patches, mottle, grain, crazing]| {
                let noise = Noise { cloud, patches, mottle, grain };
                let skipped = skipped(laid, noise);
                let crack = crack(crazing, noise, texel);
                limewash(laid, tone, skipped, crack, noise).planes()
            },
        );
    })
}

/// 1 where the trowel skipped over a hollow, and left the sandy coat beneath.
#[inline(always)]
fn skipped(laid: f32, noise: Noise) -> f32 {
    /// The more of this, the fewer and smaller the patches.
    const THRESHOLD: [f32; 2] = [1.25, 1.35];
    let hollow = noise.patches + noise.mottle * 0.2 + noise.grain * 0.1 - laid / RIDGE * 0.7;
    smoothstep(THRESHOLD[0], THRESHOLD[1], hollow)
}

/// How much of a texel is covered by a crack, `crazing` cells away. Most of the net stays shut.
#[inline(always)]
fn crack(crazing: f32, noise: Noise, texel: f32) -> f32 {
    const WIDTH_MM: f32 = 2.6;
    let off_crack = crazing * (RECIPE.metres / CRAZING_CELLS as f32);
    let open = saturate(noise.cloud * -0.7 - noise.patches * 0.3 - 0.15);
    line_coverage(off_crack, open * WIDTH_MM * MM, texel)
}

/// The cloudy, yellowing surface, over the height and the tone that the trowel has `laid`.
#[inline(always)]
fn limewash(laid: f32, tone: f32, skipped: f32, crack: f32, noise: Noise) -> Sample {
    const WAVINESS_MM: f32 = 2.2;
    const TOP_COAT_MM: f32 = 1.1;
    /// The height of the grain in the top coat, and in the one beneath.
    const SAND_MM: [f32; 2] = [0.07, 0.22];
    const ROUGHNESS: f32 = 0.84;

    let Noise { cloud, patches, mottle, grain } = noise;
    let speckle = grain * (0.014 + skipped * 0.04);
    let figure = cloud * 0.045 + tone * 0.07 + mottle * 0.014 + speckle;
    let color = (Rgb::WHITE * (1.02 + figure))
        .tinted(YELLOWED, patches * 0.08 - cloud * 0.13)
        .tinted(UNDERCOAT, skipped * 0.6)
        .tinted(CRACK, crack);

    let sand = grain * lerp(SAND_MM[0], SAND_MM[1], skipped);
    let relief = cloud * WAVINESS_MM + mottle * 0.16 + sand - skipped * TOP_COAT_MM - crack;
    Sample {
        color,
        roughness: ROUGHNESS - tone * 0.06 + skipped * 0.12,
        height: laid + relief * MM,
    }
}

/// The height and the tone that the sweeps leave, each wiping out most of what it crosses.
fn trowel(band: Band, sweeps: &[Sweep], wander: &[f32]) -> [Vec<f32>; 2] {
    let [mut heights, mut tones] = [0.0; 2].map(|value| band.filled(value));
    for sweep in sweeps {
        band.runs_near(sweep.centre, sweep.reach(), |run| {
            let texels = || run.texels.clone();
            lay(*sweep, &run, &wander[texels()], &mut heights[texels()], &mut tones[texels()]);
        });
    }
    [heights, tones]
}

impl Sweep {
    fn new(rng: &mut Rng, metres: f32) -> Self {
        let (sin, cos) = libm::sincosf(rng.range(0.0, std::f32::consts::TAU));
        Self {
            centre: [(); 2].map(|()| rng.range(0.0, metres)),
            direction: [cos, sin],
            half_size: [SWEEP_LENGTH, SWEEP_WIDTH].map(|[least, most]| rng.range(least, most)),
            bend: rng.range(0.3, 1.0) * SWEEP_BEND,
            tone: rng.range(-1.0, 1.0),
        }
    }

    /// Half the size of a box that holds it.
    fn reach(&self) -> [f32; 2] {
        let [length, width] = self.half_size;
        let [cos, sin] = self.direction.map(f32::abs);
        let aside = width * 1.15 + self.bend * length * length * 0.5;
        [length * cos + aside * sin, length * sin + aside * cos]
    }
}

vectorised! {
    /// Draws one sweep over a run of texels.
    fn lay(sweep: Sweep, run: &Run, wander: &[f32], heights: &mut [f32], tones: &mut [f32]) {
        /// The furrows that grit under the blade leaves.
        const DRAG: f32 = 0.22 * MM;
        /// How much of what lay there before is wiped out, at most.
        const PRESSURE: f32 = 0.9;

        let [length, width] = sweep.half_size;
        let (per_length, per_width) = (1.0 / length, 1.0 / width);
        let (from, step) = (run.from, run.step);
        let count = heights.len();
        let (wander, tones) = (&wander[..count], &mut tones[..count]);
        for at in 0..count {
            let from_centre = [from[0] + at as i32 as f32 * step, from[1]];
            let [along, aside] = turned(from_centre, sweep.direction);
            let arc = sweep.bend * (along * along - length * length * 0.5);
            let across = (aside + arc) * per_width + wander[at] * 0.016;
            // One edge of the blade bears down and leaves a ridge; the other lifts away.
            let blade = smoothstep(-1.0, 0.1, across) * smoothstep(1.0, 0.9, across);
            let mid_stroke = smoothstep(1.0, 0.35, along.abs() * per_length);
            let pressed = blade * mid_stroke * PRESSURE;
            let drag = triangle_wave(across * 3.1 + sweep.tone) * triangle_wave(across * 1.3) * DRAG;
            heights[at] = lerp(heights[at], across * RIDGE + drag, pressed);
            tones[at] = lerp(tones[at], sweep.tone + across * 0.6 + drag / MM, pressed);
        }
    }
}
