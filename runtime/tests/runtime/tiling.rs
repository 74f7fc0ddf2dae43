//! Stochastic tiling hides repetition without seams, mud or broken joints.

use std::f32::consts::TAU;

use glam::{Vec2, Vec3, Vec4};
use grime_runtime::format::{Surface, Texture, TextureFormat};

use crate::support::*;

/// Texels in a repeat, and pixels too.
const REPEAT: usize = 32;
const SIDE: usize = 192;

/// Grey, roughness and the normal's X all hold the same value, from 0 to 1.
fn material(value: impl Fn(u32, u32) -> f32) -> [Texture; 2] {
    [TextureFormat::Bc3Srgb, TextureFormat::Bc5].map(|format| {
        paint(format, REPEAT as u32, None, |_, x, y| match format {
            TextureFormat::Bc5 => normal_texel(value(x, y) - 0.5, 0.0),
            _ => Vec4::splat(value(x, y)),
        })
    })
}

/// Smooth, periodic and without a pattern inside one repeat.
fn clouds(x: u32, y: u32) -> f32 {
    let wave = |(a, b, n): (i32, i32, u32)| {
        let turns = (a * x as i32 + b * y as i32) as f32 / REPEAT as f32 + random([n, 0, 5]);
        (turns * TAU).sin()
    };
    let waves = [(1, 0, 0), (0, 1, 1), (1, 1, 2), (2, -1, 3), (1, 2, 4), (-1, 2, 5), (2, 1, 6)];
    0.5 + 0.06 * waves.into_iter().map(wave).sum::<f32>()
}

/// Four by four stones, each of its own grey, with black joints two texels wide.
fn flagstones(x: u32, y: u32) -> f32 {
    if x % 8 < 2 || y % 8 < 2 { 0.0 } else { 0.3 + 0.5 * random([x / 8, y / 8, 9]) }
}

fn scene(maps: &[Texture; 2], centre: Vec3) -> Scene<'_> {
    let scene = Scene::facing(centre, Vec3::Z, (SIDE / REPEAT / 2) as f32).sized(SIDE as u32);
    Scene { material: Some(maps.each_ref()), ..scene }
}

fn tiled() -> Build {
    Build::new().tiling(&Surface::ALL, 1.0, 0.5)
}

fn pairs(image: &Image, apart: usize) -> impl Iterator<Item = (f32, f32)> {
    let places = (0..SIDE - apart).flat_map(|along| (0..SIDE).map(move |line| (along, line)));
    places.flat_map(move |(along, line)| {
        let across = (image.pixel(along, line).y, image.pixel(along + apart, line).y);
        [across, (image.pixel(line, along).y, image.pixel(line, along + apart).y)]
    })
}

/// The correlation between pixels one repeat apart, across and down.
fn repetition(image: &Image) -> f32 {
    let (mean, deviation) = (image.mean().y, image.deviation());
    let products: Vec<_> = pairs(image, REPEAT).map(|(a, b)| (a - mean) * (b - mean)).collect();
    products.iter().sum::<f32>() / products.len() as f32 / (deviation * deviation)
}

fn steepest_step(image: &Image) -> f32 {
    pairs(image, 1).map(|(a, b)| (a - b).abs()).fold(0.0, f32::max)
}

#[test]
fn repetition_goes_and_contrast_stays_here_and_a_kilometre_away() {
    let maps = material(clouds);
    for gpu in Gpu::all() {
        let (off, on) = (gpu.load(&Build::new()), gpu.load(&tiled()));
        for centre in [Vec3::ZERO, Vec3::new(1000.0, -1000.0, 0.0)] {
            let [plain, broken] = [&off, &on].map(|grime| gpu.draw(grime, &scene(&maps, centre)));
            let contrast = broken.deviation() / plain.deviation();
            let (before, after) = (repetition(&plain), repetition(&broken));
            let step = steepest_step(&broken) / steepest_step(&plain);
            println!(
                "repetition {before:.2} to {after:.2}, contrast ×{contrast:.2}, step ×{step:.2}"
            );
            assert!(before > 0.98 && after.abs() < 0.15);
            assert!((contrast - 1.0).abs() < 0.1);
            // A seam would be a jump of about the clouds' whole range, which is six steps.
            assert!(step < 2.5);
        }
    }
}

#[test]
fn a_grazing_view_keeps_its_pattern_and_anisotropy_draws_no_cell_edges() {
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let (stripes, clouds) = (material(|_, y| (y / 4 % 2) as f32), material(clouds));
    let contrast = |taps| {
        let mut options = gpu.options();
        options.anisotropy = taps;
        let grazing = scene(&stripes, Vec3::ZERO).seen_from(Vec3::new(3.0, 0.0, 0.25), Vec3::ZERO);
        let image = gpu.draw(&gpu.load_with(&Build::new(), options), &grazing.sized(96));
        let column = (32..64).map(|row| image.pixel(48, row).y);
        column.clone().fold(0.0, f32::max) - column.fold(1.0, f32::min)
    };
    assert!(contrast(8) > 0.6 && contrast(1) > 0.1, "{} and {}", contrast(8), contrast(1));
    let mut options = gpu.options();
    options.anisotropy = 8;
    let [plain, broken] = [Build::new(), tiled()].map(|build| {
        gpu.draw(&gpu.load_with(&build, options.clone()), &scene(&clouds, Vec3::ZERO))
    });
    assert!(steepest_step(&broken) < 2.5 * steepest_step(&plain));
}

#[test]
fn contrast_holds_at_every_setting() {
    let (gpu, maps) = (Gpu::shared(Setup::WebGl2Limits), material(clouds));
    let draw = |build: &Build| gpu.draw(&gpu.load(build), &scene(&maps, Vec3::ZERO));
    let (plain, usual) = (draw(&Build::new()), draw(&tiled()));
    for (rate, sharpness) in [(1.0, 0.0), (1.0, 1.0), (3.0, 0.5)] {
        let image = draw(&Build::new().tiling(&Surface::ALL, rate, sharpness));
        let contrast = image.deviation() / plain.deviation();
        assert!((contrast - 1.0).abs() < 0.1, "×{contrast} at {rate}, {sharpness}");
        assert!(image.differences(&usual, 0.01) > 1000, "{rate}, {sharpness} changes nothing");
    }
}

#[test]
fn cell_edges_choose_the_same_mip_as_the_rest() {
    // The top mip is white and the others black, so a jump in the coordinates would draw a line.
    let [white, black] = [1.0, 0.0].map(|value| material(move |_, _| value));
    let level = |n| if n == 0 { &white[0] } else { &black[0] }.blocks(n, 0).to_vec();
    let marked =
        Texture::new(TextureFormat::Bc3Srgb, [REPEAT as u32; 2], None, (0..6).map(level).collect());
    let maps = [marked.unwrap(), white[1].clone()];
    for gpu in Gpu::all() {
        let magnified = Scene { reach: Some(1.5), ..scene(&maps, Vec3::ZERO) };
        assert_eq!(gpu.draw(&gpu.load(&tiled()), &magnified).count(Vec3::ONE), SIDE * SIDE);
    }
}

#[test]
fn joints_stay_sharp_and_in_line_while_stones_change_places() {
    let maps = material(flagstones);
    for gpu in Gpu::all() {
        let (off, on) = (gpu.load(&Build::new()), gpu.load(&tiled()));
        for centre in [Vec3::ZERO, Vec3::new(1000.0, 1000.0, 0.0)] {
            let scene = Scene { period: Vec2::splat(0.25), ..scene(&maps, centre) };
            let [plain, broken] = [&off, &on].map(|grime| gpu.draw(grime, &scene));
            let joints = |image: &Image| image.colors().map(|c| c.y < 0.15).collect::<Vec<_>>();
            assert!(joints(&plain) == joints(&broken));
            assert!((broken.deviation() / plain.deviation() - 1.0).abs() < 0.1);
            let stones = |image: &Image| {
                let grey =
                    |n: usize| image.pixels[(n / SIDE / 8 * 8 + 4) * SIDE + n % SIDE / 8 * 8 + 4];
                Image { side: SIDE, pixels: (0..SIDE * SIDE).map(grey).collect() }
            };
            let (before, after) = (repetition(&stones(&plain)), repetition(&stones(&broken)));
            println!("the stones' repetition {before:.2} to {after:.2}");
            assert!(before > 0.98 && after.abs() < 0.2);
        }
    }
}

#[test]
fn colour_normal_and_roughness_move_together() {
    let maps = material(clouds);
    for gpu in Gpu::all() {
        let grime = gpu.load(&tiled());
        for period in [Vec2::ZERO, Vec2::splat(0.25)] {
            let scene = Scene { period, ..scene(&maps, Vec3::ZERO) };
            let color = gpu.draw(&grime, &scene);
            let mut normals = gpu.draw_normals(&grime, &scene);
            normals.pixels.iter_mut().for_each(|normal| *normal = Vec4::splat(normal.x + 0.5));
            let roughness = gpu.draw(&grime, &scene.showing(Show::Roughness));
            // One step of a block, times the greatest gain that restoring contrast gives.
            assert_eq!(roughness.differences(&normals, 0.075), 0);
            // A block of colour has only four levels.
            assert!(roughness.differences(&color, 0.06) < SIDE * SIDE / 20);
        }
    }
}

#[test]
fn only_the_listed_surfaces_are_broken_up() {
    let (gpu, maps) = (Gpu::shared(Setup::WebGl2Limits), material(clouds));
    for listed in Surface::ALL {
        let grime = gpu.load(&Build::new().tiling(&[listed], 1.0, 0.5));
        for (surface, normal) in Surface::ALL.into_iter().zip([Vec3::Y, Vec3::X, -Vec3::Y]) {
            let scene = Scene::facing(Vec3::ZERO, normal, 3.0).sized(SIDE as u32);
            let image = gpu.draw(&grime, &Scene { material: Some(maps.each_ref()), ..scene });
            assert_eq!(repetition(&image) < 0.5, surface == listed, "{listed:?} on {surface:?}");
        }
    }
}
