//! Decals show where they should, in their baked order, and nowhere else.

use glam::Vec3;

use crate::support::*;

fn red_wall(size: f32) -> Build {
    Build::with_colors(&[Vec3::X]).instances([decal(0, Vec3::ZERO, Vec3::Z, size)])
}

#[test]
fn the_back_of_a_thin_wall_stays_clean() {
    let behind = Scene::facing(Vec3::ZERO, -Vec3::Z, 1.0).on(1.0);
    // With only the front drawn, as in a view from outside a room, no depth hides the decal.
    let cut_away = Scene { walls: Scene::front().walls, ..behind.clone() };
    let meshed = red_wall(2.0).triangles([decal(0, Vec3::ZERO, Vec3::Z, 2.0)]);
    for gpu in Gpu::all() {
        let grime = gpu.load(&meshed);
        assert_eq!(gpu.draw(&grime, &behind).count(Vec3::ONE), 32 * 32);
        assert_eq!(gpu.draw(&grime, &cut_away).count(Vec3::ZERO), 32 * 32);
    }
}

#[test]
fn an_object_in_front_stays_clean() {
    let passer_by = Scene::front().on(1.0).wall(Vec3::new(0.0, 0.0, 0.02), Vec3::Z, 0.5);
    for gpu in Gpu::all() {
        let grime = gpu.load(&red_wall(4.0));
        let image = gpu.draw(&grime, &passer_by);
        assert_eq!([image.count(Vec3::ONE), image.count(Vec3::X)], [16 * 16, 32 * 32 - 16 * 16]);
        let askew = passer_by.clone().seen_from(Vec3::new(1.5, 0.5, 2.0), Vec3::ZERO).sized(128);
        assert_eq!(gpu.draw(&grime, &askew).centre(), Vec3::ONE);
    }
}

#[test]
fn there_is_no_z_fighting_near_far_or_at_a_grazing_angle() {
    let normal = Vec3::new(0.3, 0.2, 0.9).normalize();
    let build = Build::with_colors(&[Vec3::X]).instances([decal(0, Vec3::ZERO, normal, 130.0)]);
    let wall = Scene::facing(Vec3::ZERO, normal, 30.0).on(1.0).sized(96);
    for gpu in Gpu::all() {
        let grime = gpu.load(&build);
        for (distance, degrees) in
            [(0.3, 80), (5.0, 45), (5.0, 2), (100.0, 8), (600.0, 60), (1500.0, 85)]
        {
            let (rise, run) = (degrees as f32).to_radians().sin_cos();
            let eye = (normal * rise + frame(normal)[0] * run) * distance;
            let image = gpu.draw(&grime, &wall.clone().seen_from(eye, Vec3::ZERO));
            assert!(image.count(Vec3::X) > 20, "nothing shows from {distance} m at {degrees}°");
            let bare = image.colors().filter(|color| color.y > 0.3).count();
            assert_eq!(bare, 0, "from {distance} m at {degrees}°");
        }
    }
}

#[test]
fn thousands_of_overlaps_keep_their_order_through_an_orbit() {
    const COUNT: u32 = 3000;
    let mark = |n: u32| {
        let jitter = |axis| (random([n, axis, 1]) - 0.5) * 0.1;
        // Later decals are deeper, so a sort by distance would turn the pile over.
        let position = Vec3::new(jitter(0), 0.002 * (1.0 - n as f32 / COUNT as f32), jitter(1));
        decal(u8::from(n == COUNT - 1), position, Vec3::Y, 0.5)
    };
    let build = Build::with_colors(&[Vec3::X, Vec3::Y]).instances((0..COUNT).map(mark));
    for gpu in Gpu::all() {
        let grime = gpu.load(&build);
        for step in 0..6 {
            let (x, z) = (step as f32).sin_cos();
            let scene = Scene::facing(Vec3::ZERO, Vec3::Y, 1.0)
                .seen_from(Vec3::new(x, 1.0, z) * 3.0, Vec3::ZERO);
            assert_near(gpu.draw(&grime, &scene).centre(), Vec3::Y, 0.002);
        }
    }
}

#[test]
fn every_baked_decal_is_drawn() {
    // One decal to a pixel, with a pixel between them; enough for 32-bit indices.
    const ACROSS: usize = 144;
    let mark = |n: usize| {
        let [x, y] = [n % ACROSS, n / ACROSS].map(|c| (c * 2) as f32 + 0.5 - ACROSS as f32);
        decal(0, Vec3::new(x, y, 0.0), Vec3::Z, 1.0)
    };
    let build = (Build::with_colors(&[Vec3::X]).instances((0..4000).map(mark)))
        .triangles((4000..ACROSS * ACROSS).map(mark));
    assert!(build.room.decals.vertices.len() > 1 << 16);
    for gpu in Gpu::all() {
        let grime = gpu.load(&build);
        let scene = Scene::facing(Vec3::ZERO, Vec3::Z, ACROSS as f32).sized(2 * ACROSS as u32);
        assert_eq!(gpu.draw(&grime, &scene).count(Vec3::X), ACROSS * ACROSS);
        let stats = grime.room_stats(ROOM);
        assert_eq!((stats.decals as usize, stats.draw_calls), (ACROSS * ACROSS, 2));
    }
}
