//! Decals added during play.

use glam::Vec3;
use grime_runtime::{Error, PlayDecal};

use crate::support::*;

fn paint_mark(column: u32, x: f32, size: f32) -> PlayDecal {
    let mut mark = PlayDecal::new([column, 0], [x, 0.0, 0.0], [0.0, 0.0, 2.0], size);
    mark.darkens = false;
    mark
}

#[test]
fn they_lie_on_top_within_three_draw_calls_and_outlive_a_reload() {
    let baked = [decal(0, Vec3::ZERO, Vec3::Z, 2.0)];
    let build = Build::with_colors(&Vec3::AXES).instances(baked).triangles(baked);
    for gpu in Gpu::all() {
        let mut grime = gpu.load(&build);
        grime.add_decal(ROOM, &paint_mark(1, 0.0, 1.0)).unwrap();
        settle(&mut grime);
        assert_eq!(gpu.draw(&grime, &Scene::front()).count(Vec3::Y), 16 * 16);
        assert_eq!((grime.stats().draw_calls, grime.stats().decals), (3, 3));
        grime.reload();
        settle(&mut grime);
        assert_eq!(gpu.draw(&grime, &Scene::front()).centre(), Vec3::Y);
        grime.clear_decals(ROOM);
        settle(&mut grime);
        assert_eq!(gpu.draw(&grime, &Scene::front()).centre(), Vec3::X);
        assert_eq!(grime.stats().draw_calls, 2);
    }
}

#[test]
fn a_full_pool_drops_its_oldest_and_keeps_the_newest_on_top() {
    for (gpu, capacity) in Gpu::all().flat_map(|gpu| [(gpu, 0), (gpu, 3)]) {
        let mut options = gpu.options();
        options.decal_pool = capacity;
        let mut grime = gpu.load_with(&Build::with_colors(&Vec3::AXES), options);
        let bytes = grime.stats().room_bytes;
        for n in 0..5 {
            grime.add_decal(ROOM, &paint_mark(n % 3, n as f32 * 0.25 - 0.5, 0.5)).unwrap();
            settle(&mut grime);
        }
        let image = gpu.draw(&grime, &Scene::front());
        let found = [-0.4, -0.1, 0.1, 0.4].map(|x| image.at(x, 0.0));
        let kept = [Vec3::ZERO, Vec3::Z, Vec3::X, Vec3::Y];
        assert_eq!(found, if capacity == 0 { [Vec3::ZERO; 4] } else { kept });
        assert_eq!((grime.stats().decals, grime.stats().room_bytes), (capacity.into(), bytes));
    }
}

#[test]
fn they_are_placed_in_world_space_and_clipped_to_the_rooms_box() {
    let mut build = Build::with_colors(&[Vec3::ONE]);
    build.room.info.origin = [10.0, 0.0, 0.0];
    build.room.info.bounds = [[-0.5, -0.25, -1.0], [0.75, 5.0, 1.0]];
    for (gpu, side) in Gpu::all().flat_map(|gpu| [(gpu, 1.0), (gpu, -1.0)]) {
        let mut grime = gpu.load(&build);
        let mut mark = paint_mark(0, 10.0, 3.0);
        (mark.normal, mark.angle, mark.tint, mark.opacity) =
            ([0.0, 0.0, side], 0.4, [1.0, 0.0, 1.0], 0.5);
        grime.add_decal(ROOM, &mark).unwrap();
        settle(&mut grime);
        let image = gpu.draw(&grime, &Scene::facing(Vec3::X * 10.0, Vec3::Z * side, 1.0));
        assert_near(image.at(0.65 * side, 0.8), Vec3::new(0.5, 0.0, 0.5), 0.01);
        assert_eq!(image.count(Vec3::ZERO), 32 * 32 - 20 * 20);
    }
}

#[test]
fn an_impossible_one_is_refused() {
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let mut grime = gpu.load(&Build::with_colors(&[Vec3::X]));
    let mark =
        |tile, position, normal, size| PlayDecal::new(tile, [position; 3], [normal; 3], size);
    let cases = [
        ("cellar", mark([0, 0], 0.0, 1.0, 1.0), "not ready"),
        (ROOM, mark([8, 0], 0.0, 1.0, 1.0), "outside the 8×8 atlas"),
        (ROOM, mark([0, 0], f32::NAN, 1.0, 1.0), "not finite"),
        (ROOM, mark([0, 0], 0.0, 0.0, 1.0), "normal is zero"),
        (ROOM, mark([0, 0], 0.0, 1.0, -1.0), "size"),
    ];
    for (room, mark, reason) in cases {
        let error = grime.add_decal(room, &mark).unwrap_err();
        assert!(matches!(&error, Error::Decal(text) if text.contains(reason)), "{error}");
    }
    assert!(gpu.load(&Build::new()).add_decal(ROOM, &mark([0, 0], 0.0, 1.0, 1.0)).is_err());
}
