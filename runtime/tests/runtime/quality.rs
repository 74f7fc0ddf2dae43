//! What each quality level drops, and how the scaler moves between levels.

use std::time::Duration;

use glam::Vec3;
use grime_runtime::format::Surface;
use grime_runtime::{Runtime, Scaler};

use crate::support::*;

fn set_quality(grime: &mut Runtime, level: u8) {
    grime.set_quality(level);
    settle(grime);
}

#[test]
fn levels_shed_decals_by_surface_and_rank_and_the_counts_follow() {
    // A row of 16 for each kind of surface, all laid on one wall. The first of each is an override.
    let mark = |surface: Surface, rank: u8| {
        let place =
            Vec3::new(f32::from(rank) * 2.0 - 15.5, f32::from(surface as u8) * 2.0 + 0.5, 0.0);
        let mut mark = decal(surface as u8, place, Vec3::Z, 1.0);
        (mark.style.flags, mark.style.rank) = (surface as u8, rank);
        mark
    };
    let marks = || {
        Surface::ALL.into_iter().flat_map(|surface| (0..16).map(move |rank| mark(surface, rank)))
    };
    let colors = || Build::with_colors(&Vec3::AXES);
    for gpu in Gpu::all() {
        for build in [colors().instances(marks()), colors().triangles(marks())] {
            let mut grime = gpu.load(&build);
            let levels = [
                (6, [16, 16, 16]),
                (7, [16, 16, 1]),
                (8, [9, 16, 1]),
                (10, [9, 16, 1]),
                (11, [0; 3]),
                (0, [16; 3]),
            ];
            for (level, expected) in levels {
                set_quality(&mut grime, level);
                let image = gpu.draw(&grime, &Scene::facing(Vec3::ZERO, Vec3::Z, 16.0));
                assert_eq!(Vec3::AXES.map(|color| image.count(color)), expected, "level {level}");
                assert_eq!(image.pixel(0, 15) == Vec3::X, level < 11, "the floor's override");
                let stats = grime.stats();
                assert_eq!(stats.decals as usize, expected.iter().sum::<usize>());
                assert_eq!((stats.draw_calls, stats.quality), (u32::from(level < 11), level));
                assert_eq!(stats.uploaded_bytes, 0);
            }
        }
    }
}

#[test]
fn level_9_sheds_the_grunge_and_10_the_detail_normal() {
    for gpu in Gpu::all() {
        let mut grime = gpu.load(&Build::with_everything());
        for (level, grunge, detail) in
            [(8, true, true), (9, false, true), (10, false, false), (200, false, false)]
        {
            set_quality(&mut grime, level);
            let scene = Scene::front().on(0.5);
            assert_eq!(gpu.draw(&grime, &scene).deviation() > 0.005, grunge, "level {level}");
            assert_eq!(gpu.draw_normals(&grime, &scene).centre().x > 0.1, detail, "level {level}");
        }
        assert_eq!(grime.stats().quality, 11);
    }
}

#[test]
fn level_11_is_the_bare_room() {
    let (gpu, scene) = (Gpu::shared(Setup::WebGl2Limits), Scene::front().on(0.5));
    let mut grime = gpu.load(&Build::with_everything().weathered());
    for (level, is_bare) in [(10, false), (11, true)] {
        set_quality(&mut grime, level);
        assert_eq!(gpu.draw(&grime, &scene).count(Vec3::splat(0.5)) == 32 * 32, is_bare);
    }
}

#[test]
fn a_shader_for_a_level_draws_that_level_whatever_the_uniform_says() {
    let mark = decal(0, Vec3::ZERO, Vec3::Z, 1.0);
    let scene = Scene::front().on(0.5).showing(Show::Lit);
    for (level, marks) in [(9, Some(mark)), (10, Some(mark)), (11, None)] {
        let build = Build::with_everything().weathered().instances(marks);
        let (whole, lean) =
            (Gpu::shared(Setup::WebGl2Limits), Gpu::for_quality(Setup::WebGl2Limits, level));
        let (mut of_whole, mut of_lean) = (whole.load(&build), lean.load(&build));
        set_quality(&mut of_whole, level);
        let wanted = whole.draw(&of_whole, &scene);
        for shown in [level, level - 1] {
            set_quality(&mut of_lean, shown);
            assert_eq!(
                lean.draw(&of_lean, &scene).differences(&wanted, 0.003),
                0,
                "{level}, {shown}"
            );
        }
    }
}

fn run(scaler: &mut Scaler, frames: usize, milliseconds: u64) -> Vec<u8> {
    (0..frames).map(|_| scaler.update(Duration::from_millis(milliseconds))).collect()
}

const SIXTY_HERTZ: Duration = Duration::from_micros(16_667);

#[test]
fn the_scaler_takes_one_step_every_sixty_frames_and_stops_at_the_ends() {
    let mut scaler = Scaler::new(SIXTY_HERTZ, 6);
    let down: Vec<_> = (1..=900).map(|frame: u32| (frame / 60).min(11) as u8).collect();
    assert_eq!(run(&mut scaler, 900, 17), down);
    let up = run(&mut scaler, 900, 9);
    let stays: Vec<_> = up.chunk_by(|a, b| a == b).map(|stay| (stay[0], stay.len())).collect();
    assert_eq!(stays[1..11], (1..=10).rev().map(|level| (level, 60)).collect::<Vec<_>>());
    assert_eq!(scaler.level(), 0);
}

#[test]
fn the_scaler_holds_between_its_thresholds_and_through_a_hitch() {
    let mut scaler = Scaler::new(SIXTY_HERTZ, 6);
    run(&mut scaler, 120, 30);
    for (frames, milliseconds) in [(200, 16), (5, 400), (200, 10), (5, 1), (100, 12)] {
        assert_eq!(run(&mut scaler, frames, milliseconds), vec![2; frames]);
    }
}

#[test]
fn the_scaler_passes_over_levels_that_the_host_lacks() {
    let mut scaler = Scaler::new(SIXTY_HERTZ, 2);
    let mut levels = [run(&mut scaler, 240, 30), run(&mut scaler, 240, 5)].concat();
    levels.dedup();
    assert_eq!(levels, [0, 1, 2, 7, 8, 7, 2, 1, 0]);
}

#[test]
fn the_scaler_does_not_hunt_when_the_budget_is_under_ten_milliseconds() {
    let mut scaler = Scaler::new(Duration::from_millis(7), 6);
    run(&mut scaler, 60, 8);
    assert_eq!(run(&mut scaler, 300, 6), vec![1; 300]);
}
