//! The periods of patterns whose answers are known on paper.

use grime_core::math::Seed;

use crate::picture::{decode, encode_png, period};

const SIDE: u32 = 384;
const JOINT: f32 = 0.15;

fn random(x: u32, y: u32) -> f32 {
    Seed::new(5).with(x.into()).with(y.into()).unit()
}

/// The periods along each side of a grey picture with some grain.
fn counts(shade: impl Fn(u32, u32) -> f32) -> Option<[u32; 2]> {
    let texel = |at: u32| {
        let grey = ((shade(at % SIDE, at / SIDE) + 0.12 * (random(at, 0) - 0.5)) * 255.0) as u8;
        [grey, grey, grey, 255]
    };
    let file = encode_png([SIDE; 2], &(0..SIDE * SIDE).map(texel).collect::<Vec<_>>());
    Some(period(&decode(&file).unwrap())?.map(|share| share.recip().round() as u32))
}

/// Pieces in courses, each of its own tone. `offset` slides a course along.
fn courses([width, height]: [u32; 2], offset: fn(u32) -> u32) -> impl Fn(u32, u32) -> f32 {
    move |x, y| {
        let x = (x + offset(y / height)) % SIDE;
        let is_joint = x % width < 4 || y % height < 4;
        if is_joint { JOINT } else { 0.55 + 0.15 * random(x / width, y / height) }
    }
}

/// Smooth noise that wraps, with features of `cell` texels.
fn clouds(x: u32, y: u32, cell: u32) -> f32 {
    let corner = |i: u32, j: u32| {
        random((x / cell + i) % (SIDE / cell), (y / cell + j) % (SIDE / cell) + cell)
    };
    let [u, v] = [x, y].map(|at| (at % cell) as f32 / cell as f32).map(|t| t * t * (3.0 - 2.0 * t));
    let row = |j| corner(0, j) * (1.0 - u) + corner(1, j) * u;
    row(0) * (1.0 - v) + row(1) * v
}

#[test]
fn a_grid_repeats_by_the_tile_and_running_bond_by_two_courses() {
    assert_eq!(counts(courses([96, 96], |_| 0)), Some([4, 4]));
    assert_eq!(counts(courses([128, 32], |_| 0)), Some([3, 12]));
    assert_eq!(counts(courses([96, 32], |course| course % 2 * 48)), Some([4, 6]));
}

#[test]
fn a_checker_repeats_by_two_squares() {
    let checker =
        |side: u32| move |x: u32, y: u32| [0.2, 0.8][((x / side + y / side) % 2) as usize];
    assert_eq!(counts(checker(48)), Some([4, 4]));
    assert_eq!(counts(checker(192)), Some([1, 1]));
    assert_eq!(counts(|x, y| checker(48)(x + y, x + SIDE - y)), Some([8, 8]));
}

#[test]
fn stripes_slide_along_themselves() {
    assert_eq!(counts(|x, _| if x % 64 < 20 { 0.3 } else { 0.7 }), Some([6, 32]));
}

#[test]
fn joints_that_do_not_repeat_are_left_unbroken() {
    let planks = courses([SIDE, 48], |course| (random(course, 9) * SIDE as f32) as u32);
    assert_eq!(counts(planks), Some([1, 1]));
    assert_eq!(counts(courses([SIDE; 2], |_| 0)), Some([1, 1]));
    assert_eq!(counts(courses([85, 85], |_| 0)), Some([1, 1]));
}

#[test]
fn irregular_pictures_have_no_period() {
    assert_eq!(counts(|_, _| 0.5), None);
    assert_eq!(counts(|x, y| (clouds(x, y, 96) + clouds(x, y, 24) + clouds(x, y, 6)) / 3.0), None);
    assert_eq!(
        counts(|x, y| if clouds(x, y, 32) + clouds(x, y, 12) > 1.0 { 0.7 } else { 0.3 }),
        None
    );
    let with_a_seam = |x, y| 0.2 + 0.5 * x as f32 / SIDE as f32 + 0.2 * clouds(x, y, 16);
    assert_eq!(counts(with_a_seam), None);
}
