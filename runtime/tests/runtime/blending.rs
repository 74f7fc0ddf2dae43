//! How a decal's picture mixes with what is beneath it.

use glam::{Vec3, Vec4};
use grime_runtime::format::{DecalStyle, Glow, TextureFormat};

use crate::support::*;

const MID_GREY: f32 = 0.18;

/// The wall, with a 2 m decal shrunk from 32 pixels to 2, so that each mip is used.
fn at_every_mip() -> impl Iterator<Item = Scene<'static>> {
    [1.0, 2.0, 4.0, 8.0, 16.0].into_iter().map(|reach| Scene::facing(Vec3::ZERO, Vec3::Z, reach))
}

fn stain(color: Vec3, roughness: f32) -> Build {
    let flat = paint(TextureFormat::Bc5, 16, Some(1), |_, _, _| normal_texel(0.0, 0.0));
    let rough = paint(TextureFormat::Bc4, 16, Some(1), |_, _, _| Vec4::splat(roughness));
    let mark = flagged(decal(0, Vec3::ZERO, Vec3::Z, 2.0), DecalStyle::DARKENS);
    Build::with_colors(&[color]).atlas_maps(&flat, &rough).instances([mark])
}

#[test]
fn neighbouring_slots_never_bleed_in() {
    let mut colors = [Vec3::new(1.0, 0.0, 1.0); 24];
    colors[9] = Vec3::Y;
    let build = Build::with_colors(&colors).instances([decal(9, Vec3::ZERO, Vec3::Z, 2.0)]);
    for gpu in Gpu::all() {
        let grime = gpu.load(&build);
        let grazing = Scene::front().seen_from(Vec3::new(3.0, 0.0, 0.5), Vec3::ZERO);
        for scene in at_every_mip().chain([grazing]) {
            let mean = gpu.draw(&grime, &scene).mean();
            assert!(mean.y > 0.0 && mean.x == 0.0 && mean.z == 0.0, "{mean}");
        }
    }
}

#[test]
fn a_soft_edge_has_no_fringe_at_any_mip() {
    let soft = |grey: f32| {
        paint(TextureFormat::Bc3Srgb, 32, Some(1), move |_, x, y| {
            let radius = (x as f32 - 15.5).hypot(y as f32 - 15.5);
            Vec3::splat(grey).extend((1.5 - radius / 10.0).clamp(0.0, 1.0))
        })
    };
    let mark = decal(0, Vec3::ZERO, Vec3::Z, 2.0);
    for gpu in Gpu::all() {
        // On its own colour a decal vanishes, unless its edge is darker or lighter than it should be.
        for (grey, flag) in [(0.0, 0), (1.0, 0), (MID_GREY, 0), (MID_GREY, DecalStyle::DARKENS)] {
            let grime = gpu.load(&Build::new().atlas(&soft(grey)).instances([flagged(mark, flag)]));
            for scene in at_every_mip() {
                let image = gpu.draw(&grime, &scene.clone().on(grey));
                image.colors().for_each(|color| assert_near(color, Vec3::splat(grey), 0.012));
                let contrasting = gpu.draw(&grime, &scene.on(1.0 - grey.round()));
                assert!(flag != 0 || contrasting.deviation() > 0.01, "the decal is missing");
            }
        }
    }
}

#[test]
fn srgb_texels_are_filtered_in_linear_light() {
    let checker = paint(TextureFormat::Bc3Srgb, 64, Some(1), |_, x, y| {
        Vec3::splat(((x + y) % 2) as f32).extend(1.0)
    });
    let build = Build::new().atlas(&checker).instances([decal(0, Vec3::ZERO, Vec3::Z, 2.0)]);
    for gpu in Gpu::all() {
        let grime = gpu.load(&build);
        for scene in at_every_mip() {
            assert_near(gpu.draw(&grime, &scene).centre(), Vec3::splat(0.5), 0.03);
        }
    }
}

#[test]
fn a_grey_stain_multiplies_what_is_beneath() {
    for gpu in Gpu::all() {
        let grime = gpu.load(&stain(Vec3::splat(MID_GREY / 2.0), 0.8));
        for beneath in [0.02, MID_GREY, 0.7] {
            let found = gpu.draw(&grime, &Scene::front().on(beneath)).centre();
            assert_near(found, Vec3::splat(beneath / 2.0), 0.008 + 0.03 * beneath);
        }
    }
}

#[test]
fn on_mid_grey_a_stain_is_its_picture_under_specular_and_fog() {
    let colors =
        [Vec3::new(0.12, 0.02, 0.03), Vec3::splat(0.3), Vec3::new(0.9, 0.5, 0.2), Vec3::ZERO];
    let scene = Scene::front().on(MID_GREY).showing(Show::Lit);
    for gpu in Gpu::all() {
        for color in colors {
            let mut build = stain(color, scene.base.w);
            let darkened = gpu.draw(&gpu.load(&build), &scene).centre();
            build.room.decals.instances[0].style.flags &= !DecalStyle::DARKENS;
            assert_near(darkened, gpu.draw(&gpu.load(&build), &scene).centre(), 0.004);
        }
    }
}

#[test]
fn a_wet_stain_glints_and_still_shows_the_joints() {
    for gpu in Gpu::all() {
        let [dry, wet] =
            [0.8, 0.15].map(|roughness| gpu.load(&stain(Vec3::splat(0.15), roughness)));
        let lit =
            |grime, grey| gpu.draw(grime, &Scene::front().on(grey).showing(Show::Lit)).centre().y;
        assert!(lit(&wet, MID_GREY) > lit(&dry, MID_GREY) + 0.15);
        assert!(lit(&wet, 0.3) - lit(&wet, 0.1) > 0.4 * 0.2);
    }
}

#[test]
fn a_covering_decal_hides_the_surface_and_takes_the_rooms_soot() {
    let moss = || Build::with_colors(&[Vec3::Y]).instances([decal(0, Vec3::ZERO, Vec3::Z, 2.0)]);
    for gpu in Gpu::all() {
        let draw = |build| gpu.draw(&gpu.load(&build), &Scene::front().on(1.0)).centre();
        assert_near(draw(moss()), Vec3::Y, 0.002);
        assert_near(draw(moss().even_wear([0, 255, 0, 0])), Vec3::ZERO, 0.1);
    }
}

#[test]
fn the_bright_parts_of_a_glowing_decal_shine_as_the_format_says() {
    let colors = [Vec3::new(1.0, 0.25, 0.0), Vec3::new(0.0, 0.39, 0.1), Vec3::splat(0.1)];
    assert_eq!(Glow::Intense.emission(colors[0].into()), [4.0, 1.0, 0.0]);
    assert_eq!(Glow::Intense.emission(colors[2].into()), [0.0; 3]);
    for gpu in Gpu::all() {
        for (slot, color) in (0..).zip(colors) {
            for blend in [0, DecalStyle::DARKENS] {
                let draw = |glow: Glow| {
                    let mut mark =
                        flagged(decal(slot, Vec3::ZERO, Vec3::Z, 2.0), blend | glow.flags());
                    // Keeps the sum within what the target holds.
                    mark.style.opacity = 51;
                    let grime = gpu.load(&Build::with_colors(&colors).instances([mark]));
                    gpu.draw(&grime, &Scene::front().on(0.0)).centre()
                };
                let paint = draw(Glow::None);
                for glow in [Glow::Dim, Glow::Bright, Glow::Intense] {
                    let expected = 0.2 * Vec3::from(glow.emission(color.into()));
                    assert_near(
                        draw(glow) - paint,
                        expected,
                        0.004 + 0.06 * expected.max_element(),
                    );
                }
            }
        }
    }
}

#[test]
fn decals_leave_the_targets_alpha_alone() {
    let build = Build::with_colors(&[Vec3::X]).instances([decal(0, Vec3::ZERO, Vec3::Z, 8.0)]);
    let half_covered = Scene { reach: Some(4.0), ..Scene::front() };
    for gpu in Gpu::all() {
        let image = gpu.draw(&gpu.load(&build), &half_covered);
        assert_eq!(image.count(Vec3::X), 32 * 32);
        assert_eq!(image.pixels.iter().map(|pixel| pixel.w).sum::<f32>(), 16.0 * 16.0);
    }
}
