//! A large level draws only the areas that its cameras see.

use glam::Vec3;
use grime_runtime::Runtime;

use crate::support::*;

const ORIGIN: Vec3 = Vec3::new(100.0, 0.0, 0.0);

/// 600 m of wall, where each decal overlaps the next, stored out of order.
fn long_wall() -> Build {
    let marks = |first: u32| {
        (first..first + 1500).map(|n| {
            let along = random([n, 0, 0]) * 600.0 - 300.0;
            decal((n % 3) as u8, Vec3::new(along, random([n, 1, 0]) * 4.0 - 2.0, 0.0), Vec3::Z, 2.0)
        })
    };
    let mut build = Build::with_colors(&Vec3::AXES).instances(marks(0)).triangles(marks(1500));
    build.room.info.origin = ORIGIN.into();
    build
}

fn at(x: f32) -> Scene<'static> {
    let centre = ORIGIN + Vec3::X * x;
    Scene::facing(centre, Vec3::Z, 20.0).seen_from(centre + Vec3::new(3.0, 0.0, 9.0), centre)
}

fn look(grime: &mut Runtime, gpu: &Gpu, scenes: &[&Scene]) {
    let matrix =
        |scene: &&Scene| scene.world_to_clip(gpu.setup == Setup::ReversedDepth).to_cols_array_2d();
    grime.set_views(&scenes.iter().map(matrix).collect::<Vec<_>>());
    assert!(grime.prepare().is_empty());
}

#[test]
fn the_picture_is_the_same_from_a_fraction_of_the_decals() {
    for gpu in [Setup::WebGl2Limits, Setup::ReversedDepth].map(Gpu::shared) {
        let (whole, mut culled) = (gpu.load(&long_wall()), gpu.load(&long_wall()));
        for scene in [-250.0, -247.0, -244.0, -238.0, 0.0, 131.0].map(at) {
            look(&mut culled, gpu, &[&scene]);
            let (stats, image) = (culled.stats(), gpu.draw(&culled, &scene));
            assert!(stats.decals < 200 && stats.draw_calls == 2, "{stats:?}");
            assert!(image.count(Vec3::X) > 20 && image == gpu.draw(&whole, &scene));
        }
    }
}

#[test]
fn every_view_is_served_and_a_small_move_uploads_nothing() {
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let (whole, mut culled) = (gpu.load(&long_wall()), gpu.load(&long_wall()));
    let (here, there) = (at(-100.0), at(200.0));
    look(&mut culled, gpu, &[&here, &there]);
    assert!(culled.stats().uploaded_bytes > 0);
    assert!(
        [&here, &there].iter().all(|scene| gpu.draw(&culled, scene) == gpu.draw(&whole, scene))
    );
    look(&mut culled, gpu, &[&at(-99.0), &at(201.0)]);
    assert_eq!(culled.stats().uploaded_bytes, 0);
    look(&mut culled, gpu, &[&at(900.0)]);
    assert_eq!((culled.stats().decals, culled.stats().draw_calls), (0, 0));
    look(&mut culled, gpu, &[]);
    assert_eq!(culled.stats().decals, 3000);
    look(&mut culled, gpu, &[&here]);
    culled.set_views(&[[[f32::NAN; 4]; 4]]);
    assert!(culled.prepare().is_empty() && culled.stats().decals == 3000);
}
