//! What the surface layers do to each substance and role.

use glam::{Vec3, Vec4};
use grime_runtime::format::Role::{self, *};
use grime_runtime::format::Substance::{self, *};
use grime_runtime::wgpu::naga;

use crate::support::*;

const GREY: f32 = 0.5;
const CLEAN: Vec4 = Vec4::new(GREY, GREY, GREY, 0.8);

fn gpu() -> &'static Gpu {
    Gpu::shared(Setup::WebGl2Limits)
}

fn floor() -> Scene<'static> {
    Scene::facing(Vec3::ZERO, Vec3::Y, 1.0).on(GREY)
}

/// The colour and roughness of a grey floor under even dirt, soot, polish and damp.
fn worn(wear: [u8; 4], substance: Substance, role: Role) -> Vec4 {
    let (grime, scene) = (gpu().load(&Build::new().even_wear(wear)), floor());
    let draw = |show| gpu().draw(&grime, &scene.clone().made_of(substance, role).showing(show));
    draw(Show::Color).centre().extend(draw(Show::Roughness).centre().x)
}

/// Detail and grunge, without wear.
fn unworn() -> Build {
    Build::with_everything().even_wear([0; 4])
}

#[test]
fn the_shaders_constants_are_the_formats_numbers() {
    let module = naga::front::wgsl::parse_str(&grime_runtime::wgsl(0)).unwrap();
    let substances = Substance::ALL.iter().map(|&substance| (substance.name(), substance as u32));
    for (name, number) in substances.chain(Role::ALL.iter().map(|&role| (role.name(), role as u32)))
    {
        let name = format!("GRIME_{}", name.to_uppercase());
        let mut constants = module.constants.iter().map(|(_, constant)| constant);
        let found = constants.find(|constant| constant.name.as_ref() == Some(&name)).expect(&name);
        let expected = naga::Expression::Literal(naga::Literal::U32(number));
        assert_eq!(module.global_expressions[found.init], expected, "{name}");
    }
}

#[test]
fn the_plain_entry_dresses_unknown_structure_which_weathers_as_stone() {
    let scene = floor().showing(Show::Lit);
    for gpu in Gpu::all() {
        let grime = gpu.load(&Build::with_everything());
        let plain = gpu.draw(&grime, &scene);
        for &substance in Substance::ALL {
            let image = gpu.draw(&grime, &scene.clone().made_of(substance, Structure));
            let same = image.differences(&plain, 0.001) == 0;
            assert_eq!(same, matches!(substance, Unknown | Stone), "{substance:?}");
        }
    }
}

#[test]
fn damp_rusts_iron_stains_plaster_and_does_nothing_to_glass() {
    let [iron, plaster, glass] =
        [Metal, Plaster, Glass].map(|s| worn([0, 0, 0, 255], s, Structure));
    assert!(iron.abs_diff_eq(Vec4::new(0.23, 0.09, 0.04, 1.0), 0.005), "{iron}");
    assert!(plaster.abs_diff_eq(Vec4::new(0.35, 0.315, 0.25, 0.8), 0.005), "{plaster}");
    assert!(glass.abs_diff_eq(CLEAN, 0.001), "{glass}");
}

#[test]
fn salt_blooms_on_stone_and_not_on_fabric() {
    let [stone, fabric] = [Stone, Fabric].map(|s| worn([0, 0, 0, 33], s, Structure).y);
    assert!(stone > 1.3 * GREY && fabric <= GREY, "{stone}, {fabric}");
}

#[test]
fn feet_darken_and_dull_a_carpet_and_tread_grass_to_earth() {
    let carpet = worn([0, 0, 255, 0], Fabric, Structure);
    assert!(carpet.abs_diff_eq(Vec4::new(0.34, 0.32, 0.28, 0.92), 0.005), "{carpet}");
    let lawn = Scene { base: Vec4::new(0.1, 0.3, 0.05, 0.8), ..floor() }.made_of(Ground, Structure);
    let path = gpu().draw(&gpu().load(&Build::new().even_wear([0, 0, 255, 0])), &lawn).centre();
    assert!(path.x > path.y && path.y > 1.5 * path.z, "{path}");
}

#[test]
fn glass_foliage_and_water_stay_clean_under_everything() {
    let grime = gpu().load(&Build::with_everything().even_wear([150; 4]));
    for substance in [Glass, Foliage, Water] {
        let image = gpu().draw(&grime, &floor().made_of(substance, Structure));
        assert!(image.colors().all(|color| color.abs_diff_eq(Vec3::splat(GREY), 0.06)));
    }
}

#[test]
fn smooth_substances_take_little_of_the_detail_normal() {
    let grime = gpu().load(&unworn());
    let lean = |s| gpu().draw_normals(&grime, &Scene::front().made_of(s, Structure)).mean().x;
    assert!((lean(Stone) - 0.5).abs() < 0.01);
    for substance in [Wood, Plastic, Tile, Metal, Glass, Fabric] {
        assert!(lean(substance).abs() < 0.03, "{substance:?}");
    }
}

#[test]
fn plaster_and_fabric_take_faint_even_grunge_that_is_never_green() {
    let mut build = unworn();
    build.room.info.layers.grunge.as_mut().unwrap().tint = [0.5, 0.9, 0.5];
    let grime = gpu().load(&build);
    let draw = |s| gpu().draw(&grime, &Scene::front().on(GREY).made_of(s, Structure));
    let stone = draw(Stone);
    assert!(stone.mean().y > 1.1 * stone.mean().x);
    for image in [Plaster, Fabric].map(draw) {
        let mean = image.mean();
        assert!(mean.x > mean.y && (0.8 * GREY..0.97 * GREY).contains(&mean.y), "{mean}");
        assert!(image.deviation() < 0.25 * stone.deviation());
    }
}

#[test]
fn a_furnishing_gathers_dust_on_top_and_little_else() {
    const DARK: f32 = 0.05;
    let grime = gpu().load(&Build::with_everything().even_wear([100, 0, 255, 255]));
    let [top, side, underside] = [Vec3::Y, Vec3::Z, Vec3::NEG_Y].map(|normal| {
        let scene = Scene::facing(Vec3::ZERO, normal, 1.0).on(DARK).made_of(Wood, Furnishing);
        gpu().draw(&grime, &scene).mean().y
    });
    // 0.45 × 0.8 × 0.5 of the top is under dust of 0.37.
    assert!((top - (0.18 * 0.37 + 0.82 * side)).abs() < 0.005, "{top}");
    assert!([side, underside].iter().all(|face| (0.9 * DARK..DARK).contains(face)), "{side}");
}

#[test]
fn what_moves_takes_no_wear_and_a_backdrop_takes_nothing() {
    let [with, without] = [Build::with_everything(), unworn()].map(|build| gpu().load(&build));
    let draw = |grime, role| gpu().draw(grime, &floor().made_of(Stone, role).showing(Show::Lit));
    assert_eq!(draw(&with, Moving).differences(&draw(&without, Structure), 0.001), 0);
    let bare = gpu().draw(&gpu().load(&Build::new()), &floor().showing(Show::Lit));
    assert_eq!(draw(&with, Backdrop).differences(&bare, 0.001), 0);
}

#[test]
fn a_decal_is_weathered_as_the_surface_that_it_lies_on() {
    for (substance, role) in [(Unknown, Structure), (Metal, Structure), (Metal, Furnishing)] {
        let mut build = Build::with_colors(&[Vec3::ONE])
            .even_wear([0, 0, 0, 255])
            .triangles([decal(0, Vec3::ZERO, Vec3::Y, 1.0)]);
        build.room.decals.vertices.iter_mut().for_each(|v| v.set_receiver(substance, role));
        let expected = worn([0, 0, 0, 255], substance, role).truncate() / GREY;
        for gpu in Gpu::all() {
            assert_near(gpu.draw(&gpu.load(&build), &floor().on(0.0)).centre(), expected, 0.005);
        }
    }
}
