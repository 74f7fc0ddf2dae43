//! Decals are drawn no larger than their pictures.

use glam::{Vec3, Vec4};
use grime_runtime::format::{DecalInstance, DecalStyle, TextureFormat};

use crate::support::*;

/// An opaque wedge off the slot's centre, in a veil of `veil` 255ths.
fn wedge(veil: f32, gutter: u32) -> Build {
    let alpha = |x: u32, y: u32| {
        let (x, y) = (x / 4, y / 4);
        if x >= 3 && y >= 5 && x + y < 17 { 1.0 } else { veil / 255.0 }
    };
    let atlas = paint(TextureFormat::Bc3Srgb, 64, Some(2), |_, x, y| Vec4::ONE.with_w(alpha(x, y)));
    let mut build = Build::new().atlas(&atlas);
    build.room.info.layers.atlas.as_mut().unwrap().gutter = gutter;
    build
}

#[test]
fn what_is_clear_is_not_shaded_and_what_shows_is_all_there() {
    let upright = decal(1, Vec3::ZERO, Vec3::Z, 1.4);
    let turned = DecalInstance { angle: 9_000, ..upright };
    let mirrored = flagged(turned, DecalStyle::MIRRORED);
    let clipped = DecalInstance { clip: [0, 60, 200, 255], ..mirrored };
    let (gpu, scene) = (Gpu::shared(Setup::WebGl2Limits), Scene::front().sized(128));
    let cases =
        [(upright, 0, 0), (turned, 8, 0), (mirrored, 0, 0), (clipped, 0, 0), (turned, 0, 1)];
    for (mark, gutter, erosion) in cases {
        for as_triangles in [false, true] {
            // The faintest veil counts as clear, and shows wherever a pixel is shaded.
            let [trimmed, whole] = [1.0, 2.0].map(|veil| {
                let mut build = wedge(veil, gutter);
                build.room.weather.erosion = vec![erosion; 2];
                let build =
                    if as_triangles { build.triangles([mark]) } else { build.instances([mark]) };
                gpu.draw(&gpu.load(&build), &scene)
            });
            let shaded = |image: &Image| image.colors().filter(|color| color.x > 0.001).count();
            let (opaque, less, all) = (whole.count(Vec3::ONE), shaded(&trimmed), shaded(&whole));
            let most = if mark == clipped && !as_triangles { 0.85 } else { 0.55 };
            assert!(opaque > 800 && (less as f32) < most * all as f32, "{opaque}, {less}, {all}");
            assert_eq!(trimmed.differences(&whole, 0.03), 0, "{mark:?}, {as_triangles}");
        }
    }
}
