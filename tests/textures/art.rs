//! The built-in layers and materials, at their full size.

use grime_format::Surface;
use image::RgbaImage;
use serde_json::json;

use crate::project::{FULL_SIZE, Project, channel, correlation, materials, mean};

/// The mean step in green from line `at` to the next, and the variance along it.
fn line(image: &RgbaImage, upright: bool, at: u32) -> [f64; 2] {
    let side = image.width();
    let value = |at: u32, along| {
        f64::from(
            if upright {
                image.get_pixel(at % side, along)
            } else {
                image.get_pixel(along, at % side)
            }[1],
        )
    };
    let level = mean((0..side).map(|along| value(at, along)));
    [
        mean((0..side).map(|along| (value(at, along) - value(at + 1, along)).abs())),
        mean((0..side).map(|along| (value(at, along) - level) * (value(at, along) - level))),
    ]
}

#[test]
fn the_wrap_is_like_any_other_line() {
    let layers = FULL_SIZE
        .iter()
        .flat_map(|baked| ["grunge", "detail-normal"].map(|stem| (stem, baked.png(stem))));
    let bases = materials().into_iter().flat_map(|(name, baked, surface)| {
        [(name, baked.png(surface)), (name, baked.png(&format!("{surface}-normal")))]
    });
    for (name, image) in layers.chain(bases) {
        for upright in [false, true] {
            let mut lines: Vec<_> =
                (0..image.width()).map(|at| line(&image, upright, at)).collect();
            let [step, variance] = lines.pop().unwrap();
            assert!(lines.iter().any(|inner| inner[0] * 1.05 > step), "{name} has a seam");
            assert!(
                lines.iter().any(|inner| inner[1] * 0.95 < variance),
                "{name} fades at its edge"
            );
        }
    }
}

#[test]
fn grunge_uses_most_of_its_range() {
    for baked in &*FULL_SIZE {
        let mut values = channel(&baked.png("grunge"), 0);
        values.sort_by(f64::total_cmp);
        let [low, median, high] = [2, 50, 98].map(|percent| values[values.len() * percent / 100]);
        assert!(
            high - low > 0.7 * 255.0 && (110.0..215.0).contains(&median),
            "{low}, {median}, {high}"
        );
    }
}

#[test]
fn detail_normals_have_relief_and_lean_no_way() {
    for baked in &FULL_SIZE[..2] {
        let [x, y] = [0, 1].map(|axis| channel(&baked.png("detail-normal"), axis));
        assert!([&x, &y].iter().all(|axis| (mean(axis.iter().copied()) - 127.5).abs() < 2.0));
        let slope =
            mean(x.iter().zip(&y).map(|(x, y)| (x - 127.5).abs() + (y - 127.5).abs())) / 127.5;
        assert!((0.2..0.7).contains(&slope), "{slope}");
    }
}

#[test]
fn materials_are_of_middling_albedo() {
    let linear = |byte: f64| libm::pow((byte / 255.0 + 0.055) / 1.055, 2.4);
    for (name, baked, surface) in materials() {
        let image = baked.png(surface);
        let [red, green, blue] =
            [0, 1, 2].map(|part| mean(channel(&image, part).into_iter().map(linear)));
        let luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
        assert!((0.18..0.32).contains(&luminance), "{name}: {luminance}");
    }
}

#[test]
fn a_shift_by_the_period_keeps_joints_in_line_and_changes_the_stones() {
    for (name, baked, surface) in materials() {
        let kind = Surface::ALL.iter().position(|kind| kind.name() == surface).unwrap();
        let Some(period) = baked.room().stage.materials[kind].period else {
            assert_eq!(name, "plaster");
            continue;
        };
        let likeness = |stem: &str, part, shift: [f32; 2]| {
            let image = baked.png(stem);
            let [right, down] = shift.map(|shift| (shift * image.width() as f32) as u32);
            let moved =
                |x, y| *image.get_pixel((x + right) % image.width(), (y + down) % image.width());
            correlation(
                &channel(&image, part),
                &channel(&RgbaImage::from_fn(image.width(), image.height(), moved), part),
            )
        };
        let normal = format!("{surface}-normal");
        let (joints, astray) =
            (likeness(&normal, 1, period), likeness(&normal, 1, period.map(|shift| shift * 0.96)));
        assert!(
            joints > 0.25 && astray.abs() < joints / 3.0,
            "{name}: {joints} at the period and {astray} near it"
        );
        assert!(likeness(surface, 1, period) < 0.75, "{name} repeats its stones");
    }
}

/// A stone's upper edge faces up, so just under a dark joint green is high.
#[test]
fn green_points_up_in_painted_normals() {
    let (color, normal) =
        (channel(&FULL_SIZE[0].png("floor"), 1), FULL_SIZE[0].png("floor-normal"));
    let side = normal.width() as usize;
    let brightening = |step: usize| -> Vec<_> {
        (0..color.len())
            .map(|at| {
                color[(at + step) % color.len()] - color[(at + color.len() - step) % color.len()]
            })
            .collect()
    };
    assert!(correlation(&brightening(side), &channel(&normal, 1)) > 0.3);
    assert!(correlation(&brightening(1), &channel(&normal, 0)) < -0.3);
}

#[test]
fn neighbouring_seeds_are_unrelated() {
    let bakes = [0, 1, 2].map(|seed| Project::new().bake(json!({ "seed": seed })));
    for (stem, limit) in [("grunge", 0.3), ("detail-normal", 0.1), ("floor", 0.2), ("ceiling", 0.3)]
    {
        let values = bakes.each_ref().map(|baked| channel(&baked.png(stem), 1));
        for (a, b) in [(0, 1), (1, 2), (0, 2)] {
            let likeness = correlation(&values[a], &values[b]);
            assert!(likeness.abs() < limit, "{stem} of seeds {a} and {b}: {likeness}");
        }
    }
}

#[test]
fn bytes_do_not_depend_on_the_number_of_threads() {
    let template = json!({ "materials": { "floor": { "builtin": "planks", "resolution": 100 } } });
    let [one, many] =
        ["1", "5"].map(|jobs| Project::new().bake_with(template.clone(), &["--jobs", jobs]));
    assert!(one.files == many.files);
}
