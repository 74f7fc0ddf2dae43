use super::painter::{DENSEST, SMALLEST_CANVAS};
use super::*;
use grime_core::math::Seed;

/// The smallest size that is painted directly, which keeps these tests quick.
const SIZE: usize = SMALLEST_CANVAS;
const STONE: f32 = 0.18;

fn usual(seed: u64) -> Tuning {
    Tuning::new(Seed::new(seed))
}

/// Runs a check on every painter, and reports all that fail it.
fn check_all(check: impl Fn(&Painter) -> Result<(), String>) {
    let failure =
        |painter: &Painter| check(painter).err().map(|why| format!("{}: {why}", painter.name));
    let failures: Vec<_> = Painter::all().filter_map(failure).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

macro_rules! ensure {
    ($holds:expr, $($why:tt)*) => {
        let holds: bool = $holds;
        if !holds {
            return Err(format!($($why)*));
        }
    };
}

fn mean(values: impl IntoIterator<Item = f32>) -> f32 {
    let add = |(sum, count), value| (sum + f64::from(value), count + 1.0);
    let (sum, count) = values.into_iter().fold((0.0, 0.0), add);
    (sum / count) as f32
}

fn mean_where_painted(tile: &Tile, values: impl IntoIterator<Item = f32>) -> f32 {
    mean(values.into_iter().zip(&tile.alpha).map(|(value, alpha)| value * alpha)) / amount(tile)
}

fn amount(tile: &Tile) -> f32 {
    mean(tile.alpha.iter().copied())
}

fn correlation(a: &[f32], b: &[f32]) -> f32 {
    let covariance = |a: &[f32], b: &[f32]| {
        let [mid_a, mid_b] = [a, b].map(|values| mean(values.iter().copied()));
        mean(a.iter().zip(b).map(|(a, b)| (a - mid_a) * (b - mid_b)))
    };
    covariance(a, b) / (covariance(a, a) * covariance(b, b)).sqrt()
}

#[test]
fn every_decal_shows_on_stone_and_has_more_than_one_colour() {
    check_all(|painter| {
        for seed in 0..6 {
            let tile = painter.paint(SIZE, &usual(seed));
            let green = || tile.color[1].iter().copied();
            let share = |least| mean(tile.alpha.iter().map(|&alpha| f32::from(alpha > least)));
            ensure!(share(0.25) >= 0.005, "seed {seed} covers {}", share(0.25));
            let change = green().zip(&tile.alpha).map(|(g, alpha)| (g / STONE - 1.0).abs() * alpha);
            let marked = mean(change.map(|change| f32::from(change > 0.2)));
            ensure!(marked >= 0.004, "seed {seed} marks {marked} of the stone");
            let main = mean_where_painted(&tile, green());
            let variety = mean_where_painted(&tile, green().map(|g| (g / main - 1.0).abs()));
            ensure!(variety > 0.08, "seed {seed} varies by only {variety}");
        }
        Ok(())
    });
}

#[test]
fn every_decal_spans_most_of_its_slot() {
    check_all(|painter| {
        for seed in 0..6 {
            let alpha = painter.paint(SIZE, &usual(seed)).alpha;
            let painted = || (0..SIZE * SIZE).filter(|&texel| alpha[texel] > 0.1);
            let span = |axis: fn(usize) -> usize| {
                painted().map(axis).max().unwrap() - painted().map(axis).min().unwrap()
            };
            let span =
                span(|texel| texel % SIZE).max(span(|texel| texel / SIZE)) as f32 / SIZE as f32;
            ensure!(span > 0.65, "seed {seed} spans {span}");
        }
        Ok(())
    });
}

#[test]
fn painters_keep_clear_of_the_edge_without_the_border_fade() {
    check_all(|painter| {
        for (seed, coverage) in (0..12).zip([1.0, 1.0, 2.0, DENSEST].into_iter().cycle()) {
            let [_, _, _, alpha, ..] = painter.paint_canvas(SIZE, coverage, Seed::new(seed));
            let border =
                (0..SIZE).flat_map(|i| [i, i * SIZE, i * SIZE + SIZE - 1, SIZE * (SIZE - 1) + i]);
            let most = border.map(|texel| alpha[texel]).fold(0.0, f32::max);
            ensure!(most < 0.06, "seed {seed} at coverage {coverage} reaches it with alpha {most}");
        }
        Ok(())
    });
}

#[test]
fn no_decal_is_a_recoloured_twin() {
    // Twins given the same random numbers would put their edges in the same places.
    let edges = |painter: &Painter| {
        let [_, _, _, alpha, ..] = painter.paint_canvas(SIZE, 1.0, Seed::new(0));
        let step = |texel: usize| 2.0 * alpha[texel] - alpha[texel + 3] - alpha[texel + 3 * SIZE];
        (0..SIZE * (SIZE - 3)).step_by(3).map(step).collect::<Vec<_>>()
    };
    let (names, edges): (Vec<_>, Vec<_>) =
        Painter::all().map(|painter| (painter.name, edges(painter))).unzip();
    for (a, b) in (0..edges.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let likeness = correlation(&edges[a], &edges[b]);
        assert!(likeness < 0.6, "{} and {}: {likeness}", names[a], names[b]);
    }
}

#[test]
fn every_setting_changes_every_decal() {
    const BLUE: [f32; 3] = [0.02, 0.05, 0.12];
    check_all(|painter| {
        let paint = |tuning| painter.paint(SIZE, &tuning);
        let plain = paint(usual(0));
        let moved = mean(plain.alpha.iter().zip(paint(usual(1)).alpha).map(|(a, b)| (a - b).abs()));
        ensure!(moved > 0.08 * amount(&plain), "a new seed moves {moved} of {}", amount(&plain));

        let [less, more] = [0.4, 2.5]
            .map(|coverage| amount(&paint(Tuning { coverage, ..usual(0) })) / amount(&plain));
        ensure!(less < 0.92 && more > 1.08, "coverage gives {less} and {more} times as much");

        let tuned =
            paint(Tuning { color: Some(BLUE), roughness: Some(0.5), relief: 2.0, ..usual(0) });
        for (plane, wanted) in tuned.color.iter().zip(BLUE) {
            let main = mean_where_painted(&tuned, plane.iter().copied());
            ensure!((main / wanted - 1.0).abs() < 0.1, "a channel is {main}, not {wanted}");
        }
        let kept = correlation(&plain.color[1], &tuned.color[1]);
        ensure!(kept > 0.95, "recolouring keeps {kept} of the variation");
        let roughness = mean_where_painted(&tuned, tuned.roughness.iter().copied());
        ensure!((roughness - 0.5).abs() < 0.02, "roughness is {roughness}");

        let steepest = |tile: &Tile| {
            tile.height.windows(2).map(|h| (h[0] - h[1]).abs() * SIZE as f32).fold(0.0, f32::max)
        };
        ensure!(steepest(&plain) > 0.03, "its steepest slope is {}", steepest(&plain));
        ensure!((steepest(&tuned) / steepest(&plain) - 2.0).abs() < 1e-3, "relief does not scale");
        Ok(())
    });
}

#[test]
fn the_design_is_the_same_at_any_size() {
    check_all(|painter| {
        let thumbnail = |size: usize| {
            let alpha = painter.paint(size, &usual(2)).alpha;
            let [small, ..] = finish::shrink(std::array::from_fn(|_| alpha.clone()), 21, size / 21);
            small
        };
        for size in [21, 420] {
            let likeness = correlation(&thumbnail(252), &thumbnail(size));
            ensure!(likeness > 0.95, "size {size} has a likeness of {likeness}");
        }
        Ok(())
    });
}

#[test]
fn odd_sizes_and_extreme_settings_stay_in_range() {
    let extremes = [
        (1, usual(0)),
        (
            8,
            Tuning {
                coverage: 0.0,
                color: Some([0.0; 3]),
                roughness: Some(0.0),
                relief: 0.0,
                ..usual(1)
            },
        ),
        (
            37,
            Tuning {
                coverage: 1e6,
                color: Some([1.0; 3]),
                roughness: Some(1.0),
                relief: 10.0,
                ..usual(2)
            },
        ),
        (161, Tuning { coverage: 0.02, color: Some([1.0, 0.0, 0.0]), ..usual(3) }),
    ];
    check_all(|painter| {
        for (size, tuning) in &extremes {
            let raw = painter.paint_canvas(SIZE + size, tuning.coverage, tuning.seed);
            ensure!(raw.iter().flatten().all(|value| value.is_finite()), "NaN with {tuning:?}");
            let Tile { color: [red, green, blue], alpha, height, roughness, .. } =
                painter.paint(*size, tuning);
            ensure!(height.iter().all(|h| h.abs() <= 0.1 * tuning.relief), "too tall at {size}");
            for plane in [red, green, blue, alpha, roughness] {
                let sound =
                    plane.len() == size * size && plane.iter().all(|v| (0.0..=1.0).contains(v));
                ensure!(sound, "out of range at {size}");
            }
        }
        Ok(())
    });
}

#[test]
fn a_decal_does_not_depend_on_what_was_painted_before() {
    let paint = |painter: &Painter| painter.paint(SIZE + 3, &usual(0));
    check_all(|painter| {
        // A new thread has no used buffers.
        let fresh = std::thread::scope(|scope| scope.spawn(|| paint(painter)).join().unwrap());
        ensure!(fresh == paint(painter), "it differs");
        Ok(())
    });
}

#[test]
fn what_glows_has_both_bright_and_dark_parts() {
    /// The linear values of the sRGB bytes at which a glow begins, and is full.
    const GLOW: [f32; 2] = [STONE, 0.6];
    let glows = |painter: &Painter| painter.behaviour.glow != grime_format::Glow::None;
    assert!(Painter::all().any(glows));
    check_all(|painter| {
        for seed in (0..4).filter(|_| glows(painter)) {
            let Tile { color: [red, green, blue], alpha, .. } = painter.paint(SIZE, &usual(seed));
            let brightest = |at: usize| red[at].max(green[at]).max(blue[at]);
            let solid = || (0..SIZE * SIZE).filter(|&at| alpha[at] > 0.5).map(brightest);
            let lit = mean(solid().map(|value| f32::from(value > 0.5 * (GLOW[0] + GLOW[1]))));
            let dark = mean(solid().map(|value| f32::from(value <= GLOW[0])));
            ensure!(lit > 0.01 && dark > 0.1, "seed {seed} is {lit} lit and {dark} dark");
        }
        Ok(())
    });
}
