//! A room is shown at any age up to its own, and its scattered decals each look their own.

use glam::{Vec3, Vec4};
use grime_runtime::format::{DecalStyle, TextureFormat, Weather};
use grime_runtime::{PlayDecal, Runtime};

use crate::support::*;

fn set_age(grime: &mut Runtime, age: f32) {
    grime.set_age(age);
    settle(grime);
}

#[test]
fn age_thins_decals_by_rank_and_uploads_nothing() {
    // An override, and 12 that are scattered.
    let mark = |rank: u8| {
        let mut mark = decal(0, Vec3::new(f32::from(rank) * 2.0 - 15.5, 0.5, 0.0), Vec3::Z, 1.0);
        mark.style.rank = 20 * rank;
        mark
    };
    let red = || Build::with_colors(&[Vec3::X, Vec3::Y]);
    for gpu in Gpu::all() {
        for mut build in [red().instances((0..13).map(mark)), red().triangles((0..13).map(mark))] {
            build.room.weather.age = 2.0;
            let mut grime = gpu.load(&build);
            grime
                .add_decal(ROOM, &PlayDecal::new([1, 0], [0.5, 4.5, 0.0], [0.0, 0.0, 1.0], 1.0))
                .unwrap();
            for (age, expected) in
                [(3.0, 13), (1.0, 7), (0.5, 4), (0.0, 0), (f32::NAN, 0), (2.0, 13)]
            {
                set_age(&mut grime, age);
                let image = gpu.draw(&grime, &Scene::facing(Vec3::ZERO, Vec3::Z, 16.0));
                assert_eq!([image.count(Vec3::X), image.count(Vec3::Y)], [expected, 1], "at {age}");
                assert!(
                    (0..expected).all(|at| image.pixel(2 * at, 15) == Vec3::X),
                    "the earliest stay"
                );
                assert_eq!(grime.stats().decals as usize, expected + 1);
                assert!(age == 3.0 || grime.stats().uploaded_bytes == 0);
            }
        }
    }
}

#[test]
fn a_ruin_shown_young_is_the_room_that_was_baked_young_and_at_0_is_bare() {
    let baked_at = |age: f32| {
        let aged = |level: f32| 1.0 - (1.0 - level).powf(Weather::coats(age));
        let mut build =
            Build::with_everything().even_wear([(255.0 * aged(0.2)).round() as u8; 4]).weathered();
        build.room.info.layers.grunge.as_mut().unwrap().intensity = aged(0.3);
        build.room.weather.age = age;
        build
    };
    let scene = Scene::facing(Vec3::ZERO, Vec3::Y, 0.5).on(0.5);
    for gpu in Gpu::all() {
        let mut ruin = gpu.load(&baked_at(3.0));
        let mut change = f32::MAX;
        for age in [3.0, 2.0, 1.0] {
            set_age(&mut ruin, age);
            let (shown, baked) =
                (gpu.draw(&ruin, &scene), gpu.draw(&gpu.load(&baked_at(age)), &scene));
            assert_near(shown.mean(), baked.mean(), 0.004);
            assert!(
                std::mem::replace(&mut change, shown.mean().distance(Vec3::splat(0.5))) > change
            );
        }
        set_age(&mut ruin, 0.0);
        let (bare, flat) = (gpu.draw(&ruin, &scene), gpu.draw_normals(&ruin, &scene));
        assert_near(bare.mean(), Vec3::splat(0.5), 0.002);
        assert!(bare.deviation() < 0.001 && flat.centre().abs_diff_eq(Vec3::Y, 0.002));
    }
}

#[test]
fn two_copies_of_a_stain_differ_but_an_override_is_its_picture() {
    let dark =
        paint(TextureFormat::Bc3Srgb, 16, Some(1), |_, _, _| Vec4::new(0.02, 0.02, 0.02, 0.6));
    let draw = |rank: u8, opacity: u8| {
        let mut stain = flagged(decal(0, Vec3::ZERO, Vec3::Z, 1.0), DecalStyle::DARKENS);
        (stain.style.rank, stain.style.opacity) = (rank, opacity);
        let mut build = Build::new().atlas(&dark).instances([stain]);
        build.room.weather.erosion = vec![3];
        let gpu = Gpu::shared(Setup::WebGl2Limits);
        gpu.draw(&gpu.load(&build), &Scene::facing(Vec3::ZERO, Vec3::Z, 0.45).on(0.5))
    };
    assert!(draw(0, 255).deviation() < 0.002);
    let (one, other) = (draw(1, 255), draw(1, 250));
    let pixels = (0..32).flat_map(|x| (0..32).map(move |y| (x, y)));
    let apart = pixels.filter(|&(x, y)| one.pixel(x, y).distance(other.pixel(x, y)) > 0.08).count();
    assert!(apart > 250, "{apart} of 1,024");
}
