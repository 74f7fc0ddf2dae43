//! Fired clay bricks in running bond, creased by the mould, with raked joints of sandy mortar.

use super::grid::{Grid, salt};
use super::piece::{Brightness, EdgeDamage, noise_pair, porosity};
use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "brick",
    metres: BOND.metres,
    period: BOND.period(),
    color: [0.235, 0.142, 0.104],
    paint,
};

/// Bricks of 215 by 65 mm, in joints of 10.
const BOND: Grid = Grid { metres: 2.7, count: [12.0, 36.0], stagger: 0.5 };
const JOINT_WIDTH: f32 = 10.0 * MM;
const JOINT_DEPTH: f32 = 4.5 * MM;
const EDGE_DAMAGE: EdgeDamage = EdgeDamage { ragged: 0.6 * MM, bite: 3.5 * MM, threshold: 1.0 };

const BRIGHTNESS: Brightness = Brightness { mean: 1.0, spread: [0.2, 0.14] };
const CLAY: Rgb = Rgb(1.02, 0.78, 0.69);
const UNDERFIRED: Rgb = Rgb(1.12, 1.32, 1.15);
const BURNT: Rgb = Rgb(0.4, 0.6, 0.82);
const LIME: Rgb = Rgb(1.55, 2.3, 2.8);
const MORTAR: Rgb = Rgb(1.42, 2.15, 2.5);

/// What its hash decides for one brick.
#[derive(Clone, Copy)]
struct Brick {
    noise_turn: [f32; 2],
    /// How far it was laid from its place.
    slip: [f32; 2],
    tone: [f32; 2],
    /// From -1, barely fired, to 1, burnt.
    firing: f32,
    /// Towards which end the fire was hotter.
    flash: f32,
    creasing: f32,
    tilt: [f32; 2],
    proud: f32,
}

impl Brick {
    #[inline(always)]
    fn from_hash(hash: CellHash) -> Self {
        Self {
            noise_turn: hash.direction::<0>(),
            slip: [hash.signed::<1>(), hash.signed::<2>()],
            tone: [hash.signed::<3>(), hash.signed::<4>()],
            firing: hash.signed::<5>(),
            flash: hash.signed::<6>(),
            creasing: hash.unit::<7>(),
            tilt: [hash.signed::<8>(), hash.signed::<9>()],
            proud: hash.signed::<10>(),
        }
    }
}

/// The noises at a texel, from broad to fine.
#[derive(Clone, Copy)]
struct Noise {
    weather: f32,
    cloud: f32,
    folds: f32,
    mottle: f32,
    grain: f32,
}

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    const SLIP: [f32; 2] = [2.0 * MM, 1.0 * MM];
    const CORNER: f32 = 4.0 * MM;
    let (texel, salt) = (canvas.texel(), salt(canvas));
    canvas.paint(|band, out| {
        let [x, y] = band.places();
        let weather = band.noise("weather", [4, 4], 4, 0.65);
        let [first, second] = noise_pair(band, [20, 44], 4, 0.55);
        let mottle = band.noise("mottle", [70, 70], 3, 0.8);
        let grain = band.noise("grain", [260, 260], 2, 1.0);
        map_texels(
            [&x, &y, &weather, &first, &second, &mottle, &grain],
            out,
            #[inline(always)]
            |[x, y, weather, first, second, mottle, grain]| {
                let mut place = BOND.place([x, y], salt);
                let brick = Brick::from_hash(CellHash::new(place.id));
                let [cloud, folds] = turned([first, second], brick.noise_turn);
                let noise = Noise { weather, cloud, folds, mottle, grain };

                place.at[0] += brick.slip[0] * SLIP[0];
                place.at[1] += brick.slip[1] * SLIP[1] + cloud * 0.4 * MM;
                let bites = 0.7 * (folds + mottle);
                let depth = EDGE_DAMAGE.apply(place.depth(JOINT_WIDTH, CORNER), mottle, bites);
                let face = face(place.at, depth, brick, noise);
                joint(depth, first, noise).mix(face, shape_coverage(depth, texel)).planes()
            },
        );
    })
}

/// Clay coloured by where it stood in the kiln, with creases, pits and smears of lime.
#[inline(always)]
fn face(at: [f32; 2], depth: f32, brick: Brick, noise: Noise) -> Sample {
    const BEVEL: f32 = 6.0 * MM;
    const STEEPEST_TILT: [f32; 2] = [0.012, 0.035];
    const ROUGHNESS: f32 = 0.86;

    let Noise { weather, cloud, folds, mottle, grain } = noise;
    let heat = brick.firing + brick.flash * at[0] * 4.0 + cloud * 0.16 + mottle * 0.07;
    let crease = bump(0.2, folds + mottle * 0.1) * ramp(0.0, 1.0, cloud) * brick.creasing;
    let pit = smoothstep(1.7, 2.7, porosity(-grain, mottle));
    let grit = smoothstep(2.0, 2.8, grain);
    let near_joint = smoothstep(18.0 * MM, 0.0, depth);
    let lime = smoothstep(0.5, 2.8, 0.55 * weather + 0.5 * (mottle - cloud) + near_joint * 0.7);

    let figure = 1.0 + weather * 0.04 + cloud * 0.06 + mottle * 0.07 + grain * 0.065;
    let color = (CLAY * (BRIGHTNESS.of(brick.tone) * figure))
        .tinted(UNDERFIRED, smoothstep(0.0, -1.4, heat))
        .tinted(BURNT, smoothstep(0.2, 1.35, heat))
        .mix(LIME, lime * 0.4 + grit * 0.3)
        * (1.0 - 0.45 * max(pit, crease));

    let tilt = at[0] * brick.tilt[0] * STEEPEST_TILT[0] + at[1] * brick.tilt[1] * STEEPEST_TILT[1];
    let bumps = brick.proud * 0.8 + cloud * 0.3 + mottle * 0.16 + grain * 0.09;
    let top = tilt + (bumps - pit - crease * 0.9) * MM;
    Sample {
        color,
        roughness: ROUGHNESS - smoothstep(0.5, 1.3, heat) * 0.16 + mottle * 0.02 + lime * 0.08,
        height: lerp(-JOINT_DEPTH, top, shoulder(depth, BEVEL)),
    }
}

/// Mortar that has weathered back in places, and shrunk from the bricks.
#[inline(always)]
fn joint(depth: f32, broad: f32, noise: Noise) -> Sample {
    let eroded = smoothstep(0.0, 2.0, broad * 0.6 - noise.weather * 0.6 + noise.mottle * 0.4);
    let shrunk = smoothstep(-2.5 * MM, 0.0, depth);
    let tone = 1.0 + noise.grain * 0.1 + noise.weather * 0.06;
    Sample {
        color: MORTAR * (tone * (1.0 - eroded * 0.45) * (1.0 - shrunk * 0.3)),
        roughness: 0.97,
        height: -JOINT_DEPTH + (noise.grain * 0.2 - eroded * 1.2 * (1.0 - shrunk)) * MM,
    }
}
