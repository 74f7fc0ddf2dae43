use super::*;
use grime_core::math::Seed;

const SIZE: usize = 300;

fn mean(values: impl Iterator<Item = f32>) -> f32 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), v| (sum + f64::from(v), count + 1.0));
    (sum / count) as f32
}

fn fbm(seed: u64) -> Fbm {
    Fbm { seed: Seed::new(seed), cells: [24, 17], octaves: 3, gain: 0.6 }
}

/// Asserts that the steps and the variance at the wrap match the interior's, on both axes.
fn assert_seamless(plane: impl Fn(u64) -> Vec<f32>) {
    let planes: Vec<_> = (0..24).map(plane).collect();
    let centre = mean(planes.iter().flatten().copied());
    for (along, across) in [(SIZE, 1), (1, SIZE)] {
        let line = |n: usize| {
            planes
                .iter()
                .flat_map(move |p| (0..SIZE).map(move |i| p[i * along + n % SIZE * across]))
        };
        let step = |n| mean(line(n).zip(line(n + 1)).map(|(a, b)| (a - b).abs()));
        let variance = |n| mean(line(n).map(|a| (a - centre) * (a - centre)));
        // Lines that lie in their cells as the last one does, give or take, and some that do not.
        let interior = || (24..SIZE - 1).step_by(25);
        let steps = step(SIZE - 1) / mean(interior().map(step));
        let variances = variance(SIZE - 1) / mean(interior().map(variance));
        assert!((steps - 1.0).abs() < 0.15, "the seam's step is {steps} of the interior's");
        assert!((variances - 1.0).abs() < 0.2, "the seam's variance is {variances} of it");
    }
}

#[test]
fn fbm_has_no_seam() {
    assert_seamless(|seed| fbm(seed).plane(SIZE));
}

#[test]
fn cells_have_no_seam() {
    assert_seamless(|seed| Cellular::new(Seed::new(seed), 24).plane(SIZE).edge);
}

#[test]
fn fbm_has_unit_deviation() {
    let plane = Fbm::new(Seed::new(0), 64, 3).plane(600);
    let (centre, variance) = (mean(plane.iter().copied()), mean(plane.iter().map(|v| v * v)));
    assert!(centre.abs() < 0.03 && (variance - 1.0).abs() < 0.06, "{centre}, {variance}");
}

#[test]
fn neighbouring_seeds_are_uncorrelated() {
    let ids = |seed| Cellular::new(Seed::new(seed), 60).plane(SIZE).id;
    for (a, b) in [(0, 1), (1, 2), (0, 2)] {
        let smooth = mean(fbm(a).plane(SIZE).iter().zip(fbm(b).plane(SIZE)).map(|(a, b)| a * b));
        let cells = 12.0 * mean(ids(a).iter().zip(ids(b)).map(|(a, b)| (a - 0.5) * (b - 0.5)));
        assert!(smooth.abs() < 0.08 && cells.abs() < 0.08, "{a} and {b}: {smooth}, {cells}");
    }
}

#[test]
fn rows_do_not_depend_on_how_they_are_shared_out() {
    let mut pieces = vec![f32::NAN; SIZE * SIZE];
    for (piece, rows) in pieces.chunks_mut(7 * SIZE).enumerate() {
        fbm(3).fill(SIZE, piece * 7, rows);
    }
    assert!(pieces == fbm(3).plane(SIZE));
}

#[test]
fn vector_paths_equal_the_baseline() {
    let mut baseline = vec![0.0; SIZE * SIZE];
    fbm(4).fill_inline(SIZE, 0, &mut baseline);
    assert!(baseline == fbm(4).plane(SIZE));

    let (u, v, noise) = (baseline, fbm(5).plane(SIZE), Cellular::new(Seed::new(6), 7));
    let [mut nearest, mut second, mut edge, mut id] = [(); 4].map(|()| vec![0.0; u.len()]);
    let out =
        Cells { nearest: &mut nearest[..], second: &mut second, edge: &mut edge, id: &mut id };
    noise.fill_inline(&u, &v, out);
    assert!(Cells { nearest, second, edge, id } == noise.sample(&u, &v));
}

#[test]
fn a_square_grid_gives_the_distances_known_on_paper() {
    let grid = Cellular { seed: Seed::new(0), cells: [4, 4], jitter: 0.0 };
    // A quarter of a cell to the right of a site, and the same place one repeat away.
    let found = grid.sample(&[0.1875, -0.8125], &[0.125, 1.125]);
    assert_eq!([found.nearest, found.second, found.edge], [[0.25; 2], [0.75; 2], [0.25; 2]]);
    assert_eq!(found.id[0], found.id[1]);
}
