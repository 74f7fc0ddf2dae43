use super::*;
use crate::kit::{MM, TilingCanvas};
use grime_core::math::Seed;

/// Every period is a whole number of texels.
const SIZE: usize = 576;

fn planes(material: &MaterialRecipe, seed: u64) -> [Vec<f32>; 5] {
    let canvas = TilingCanvas { resolution: SIZE, metres: material.metres, seed: Seed::new(seed) };
    (material.paint)(canvas).map(|plane| plane.values)
}

fn moved(texel: usize, [right, down]: [usize; 2]) -> usize {
    (texel / SIZE + down) % SIZE * SIZE + (texel % SIZE + right) % SIZE
}

fn mean(values: impl Iterator<Item = f32>) -> f32 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, n), v| (sum + f64::from(v), n + 1.0));
    (sum / count) as f32
}

/// The share of a material that is joint in one copy, and face in a copy shifted by `shift`.
fn ghosts(material: &MaterialRecipe, shift: [f32; 2]) -> f32 {
    const REACH: f32 = 25.0 * MM;
    let [.., height] = planes(material, 0);
    let reach = (REACH / material.metres * SIZE as f32) as usize;
    let around = [[reach, 0], [SIZE - reach, 0], [0, reach], [0, SIZE - reach]];
    let sunk = |texel| mean(around.iter().map(|&by| height[moved(texel, by)])) - height[texel];
    let shift = shift.map(|share| (share * SIZE as f32).round() as usize);
    let is_ghost = |texel: usize| sunk(texel) > 2.5 * MM && sunk(moved(texel, shift)) <= 0.0;
    mean((0..SIZE * SIZE).map(|texel| f32::from(is_ghost(texel))))
}

/// Tiling break-up blends shifted copies, so a joint that is in only one of them shows as a ghost.
#[test]
fn no_shift_that_tiling_may_make_lays_a_joint_across_a_face() {
    const FREE_SHIFT: [f32; 2] = [0.37, 0.21];
    const MOST: f32 = 0.02;
    for material in MATERIALS {
        let share = ghosts(material, material.period.unwrap_or(FREE_SHIFT));
        assert!(share < MOST, "{share} of {} is ghosts", material.name);
    }
    let without_its_period = ghosts(&rough_stone::RECIPE, FREE_SHIFT);
    assert!(without_its_period > MOST, "{without_its_period}");
}

#[test]
fn every_material_wraps_without_a_seam() {
    for material in MATERIALS {
        let [_, green, _, _, height] = planes(material, 1);
        for (plane, axis) in [(&green, 0), (&green, 1), (&height, 0), (&height, 1)] {
            let (next, stride) = ([[1, 0], [0, 1]][axis], [[1, SIZE], [SIZE, 1]][axis]);
            let step = |line: usize| {
                let texels = (0..SIZE).map(|along| line * stride[0] + along * stride[1]);
                mean(texels.map(|texel| (plane[texel] - plane[moved(texel, next)]).abs()))
            };
            // Joints make the steepest lines, and a bond of stones may put one on the wrap.
            let steepest = (0..SIZE - 1).map(step).fold(0.0, f32::max);
            assert!(step(SIZE - 1) < 1.1 * steepest, "{} has a seam", material.name);
        }
    }
}

#[test]
fn every_material_has_the_mean_colour_that_it_is_asked_for() {
    const ASKED: [f32; 3] = [0.3, 0.2, 0.1];
    for material in MATERIALS {
        let ([red, green, blue, roughness], _) = material.paint(SIZE, Seed::new(2), ASKED);
        for (plane, asked) in [red, green, blue].iter().zip(ASKED) {
            let share = mean(plane.values.iter().copied()) / asked;
            assert!((0.85..1.15).contains(&share), "{} has {share} of it", material.name);
        }
        assert!(roughness.values.iter().all(|&value| value > 0.05), "{}", material.name);
    }
}
