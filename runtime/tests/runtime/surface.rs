//! The detail normal, grunge and wear map in the host's material.

use glam::{Vec3, Vec4};
use grime_runtime::Switches;
use grime_runtime::format::{Texture, TextureFormat, WearMap};

use crate::support::*;

fn flat_grunge(clean: f32) -> Texture {
    paint(TextureFormat::Bc4, 8, None, |_, _, _| Vec4::splat(clean))
}

#[test]
fn a_bump_leans_away_from_its_peak_on_every_face() {
    // Hills that peak at whole metres, where the picture's corners are. +Y is up the picture.
    let slope = |texel: u32| 0.4 * ((texel as f32 + 0.5) / 32.0 * std::f32::consts::TAU).sin();
    let hills = paint(TextureFormat::Bc5, 32, None, |_, x, y| normal_texel(slope(x), -slope(y)));
    let build = Build::new().detail(&hills, 1.0);
    for gpu in Gpu::all() {
        let grime = gpu.load(&build);
        for normal in facings() {
            let image = gpu.draw_normals(&grime, &Scene::facing(Vec3::ZERO, normal, 0.5));
            let [right, up] = frame(normal);
            for (x, y) in [(0.5, 0.0), (-0.5, 0.0), (0.0, 0.5), (0.0, -0.5)] {
                let outward = image.at(x, y).dot(right * x + up * y) / 0.5;
                assert!(outward > 0.15, "{outward} at {x}, {y}, facing {normal}");
            }
        }
    }
}

#[test]
fn the_detail_normal_adds_its_slope_to_the_materials() {
    let leaning = |x, y| paint(TextureFormat::Bc5, 8, None, move |_, _, _| normal_texel(x, y));
    let (white, own) =
        (paint(TextureFormat::Bc3Srgb, 8, None, |_, _, _| Vec4::ONE), leaning(0.6, 0.0));
    let scene = Scene { material: Some([&white, &own]), ..Scene::front() };
    for gpu in Gpu::all() {
        let grime = gpu.load(&Build::new().detail(&leaning(0.0, 0.6), 0.5));
        let expected = Vec3::new(0.75, 0.375, 1.0).normalize();
        assert_near(gpu.draw_normals(&grime, &scene).centre(), expected, 0.01);
    }
}

#[test]
fn white_grunge_is_clean_and_black_darkens_by_its_intensity_and_tint() {
    for gpu in Gpu::all() {
        let draw = |build: &Build| gpu.draw(&gpu.load(build), &Scene::front().on(0.5)).centre();
        assert_near(draw(&Build::new().grunge(&flat_grunge(1.0), 1.0)), Vec3::splat(0.5), 0.002);
        let weak = draw(&Build::new().grunge(&flat_grunge(0.0), 0.3));
        let mut build = Build::new().grunge(&flat_grunge(0.0), 0.8);
        let strong = draw(&build);
        assert!(weak.y < 0.42 && strong.y < weak.y * 0.7, "{weak}, {strong}");
        build.room.info.layers.grunge.as_mut().unwrap().tint = [1.0, 1.0, 0.5];
        let tinted = draw(&build);
        assert!(tinted.x == strong.x && tinted.z < strong.z * 0.7, "{tinted}");
    }
}

#[test]
fn rooms_of_one_template_have_different_grunge() {
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let [hall, cellar] = ["hall", "cellar"].map(|name| {
        let mut build = Build::with_everything();
        build.room.info.name = name.into();
        gpu.draw(&gpu.load(&build), &Scene::front().on(0.5))
    });
    assert!(hall.differences(&cellar, 0.01) > 500);
}

/// Enough cells and tiles to wrap both of the wear map's textures into several rows.
fn random_wear() -> WearMap {
    let mut wear = WearMap::default();
    (wear.origin, wear.cell_size, wear.cells) = ([-2.13, -1.71, -2.57], 0.43, [9, 8, 11]);
    wear.index = (0..9 * 8 * 11 * 6).map(|n| (random([n, 0, 0]) * 300.0) as u16).collect();
    wear.texels
        .extend((0..299 * 64).map(|n| [1, 2, 3, 4].map(|c| (random([n, c, 0]) * 256.0) as u8)));
    wear
}

#[test]
fn the_shader_samples_the_wear_map_as_the_format_does() {
    let (wear, origin) = (random_wear(), Vec3::new(3.0, -2.0, 0.5));
    let mut build = Build::new();
    (build.room.wear, build.room.info.origin) = (Some(wear.clone()), origin.into());
    for gpu in Gpu::all() {
        let grime = gpu.load(&build);
        for normal in facings() {
            let image = gpu.draw(&grime, &Scene::facing(origin, normal, 3.0).showing(Show::Wear));
            let [right, up] = frame(normal);
            let wrong = image.pixels.iter().enumerate().filter(|&(n, found)| {
                let [x, y] = [n % 32, n / 32].map(|c| (c as f32 - 15.5) / 16.0 * 3.0);
                !found.abs_diff_eq(
                    wear.sample((right * x - up * y).into(), normal.into()).into(),
                    0.015,
                )
            });
            // A pixel on a cell's very face may round into either cell.
            assert!(wrong.count() <= 2, "facing {normal}");
            assert!(image.deviation() > 0.1 && image.count(Vec3::ZERO) > 100);
        }
    }
}

#[test]
fn each_kind_of_wear_has_its_look() {
    for gpu in Gpu::all() {
        let [clean, dirt, soot, polish, damp] = [4, 0, 1, 2, 3].map(|channel| {
            let grime = gpu
                .load(&Build::new().even_wear([0, 1, 2, 3].map(|c| u8::from(c == channel) * 255)));
            let draw = |show| {
                gpu.draw(&grime, &Scene::facing(Vec3::ZERO, Vec3::Y, 1.0).on(0.5).showing(show))
                    .centre()
            };
            draw(Show::Color).extend(draw(Show::Roughness).x)
        });
        assert!(clean.abs_diff_eq(Vec4::new(0.5, 0.5, 0.5, 0.8), 0.002), "clean {clean}");
        assert!(dirt.x < 0.3 && dirt.z < dirt.x * 0.7 && dirt.w > 0.9, "brown and dull {dirt}");
        assert!(soot.x < 0.05 && soot.w > 0.95, "matt black {soot}");
        assert!(polish.x > 0.55 && polish.w < 0.5, "light and smooth {polish}");
        assert!(damp.y < 0.3 && damp.y > damp.x && damp.w < 0.35, "dark, green and glossy {damp}");
    }
}

#[test]
fn grunge_gives_even_wear_a_grain_and_polish_flattens_the_detail() {
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let scene = Scene::front().on(0.5).sized(64);
    for channel in 0..4 {
        let mut build =
            Build::with_everything().even_wear([0, 1, 2, 3].map(|c| u8::from(c == channel) * 110));
        build.room.info.layers.grunge.as_mut().unwrap().intensity = 0.0;
        let image = gpu.draw(&gpu.load(&build), &scene);
        assert!(image.deviation() > 0.04 * image.mean().y, "channel {channel} is airbrushed");
    }
    let lean = |polish| {
        let grime = gpu.load(&Build::with_everything().even_wear([0, 0, polish, 0]));
        gpu.draw_normals(&grime, &scene).mean().x
    };
    assert!(lean(255) < lean(0) / 2.0);
}

#[test]
fn each_switch_changes_the_picture_and_none_leaves_it_bare() {
    let noise = |format| {
        paint(format, 16, None, |_, x, y| Vec4::splat(0.2 + 0.6 * random([x / 4, y / 4, 3])))
    };
    let maps = [TextureFormat::Bc3Srgb, TextureFormat::Bc5].map(noise);
    let scene = Scene { material: Some(maps.each_ref()), ..Scene::front().showing(Show::Lit) };
    let switches: [fn(&mut Switches) -> &mut bool; 5] = [
        |all| &mut all.detail_normal,
        |all| &mut all.grunge,
        |all| &mut all.wear,
        |all| &mut all.tiling_breakup,
        |all| &mut all.decals,
    ];
    for gpu in Gpu::all() {
        let mut grime =
            gpu.load(&Build::with_everything().instances([decal(0, Vec3::ZERO, Vec3::Z, 1.0)]));
        let bare = gpu.draw(&grime, &Scene { rooms: vec!["not loaded"], ..scene.clone() });
        let mut draw = |switches| {
            grime.set_switches(switches);
            settle(&mut grime);
            gpu.draw(&grime, &scene)
        };
        assert!(draw(Switches::NONE) == bare);
        for (number, switch) in switches.iter().enumerate() {
            let mut only = Switches::NONE;
            *switch(&mut only) = true;
            assert!(draw(only).differences(&bare, 0.01) > 100, "switch {number}");
        }
    }
}
