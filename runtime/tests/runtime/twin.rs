//! The baker's copy of the surface layers gives what the shaders give.

use std::f32::consts::TAU;

use glam::{Vec2, Vec3, Vec4};
use grime_export::twin::{self, Point, SurfaceLayers, Tiling};
use grime_runtime::format::{Role, Substance, Surface, Texture, TextureFormat, WearMap, Wrap};

use crate::support::*;

/// Pixels across a metre. Textures are coarser than that, so that only their first mip is read.
const SIDE: usize = 96;
const BARE: Vec4 = Vec4::new(0.5, 0.4, 0.3, 0.7);

fn gpu() -> &'static Gpu {
    Gpu::shared(Setup::WebGl2Limits)
}

fn image(texture: &Texture) -> twin::Image {
    let texel = |stored: &[u8]| std::array::from_fn(|at| stored.get(at).copied().unwrap_or(255));
    let texels = texture.decode(0, 0).chunks(texture.format().channels()).map(texel).collect();
    twin::Image { size: texture.size(0).into(), texels }
}

/// Each pixel of a square metre about `centre`, and its place.
fn pixels(centre: Vec3, normal: Vec3) -> impl Iterator<Item = ([usize; 2], Vec3)> {
    let [right, up] = frame(normal);
    let offset = |pixel: usize| (pixel as f32 + 0.5) / SIDE as f32 - 0.5;
    let all = (0..SIDE * SIDE).map(|at| [at % SIDE, at / SIDE]);
    all.map(move |[x, y]| ([x, y], centre + right * offset(x) - up * offset(y)))
}

#[track_caller]
fn assert_alike(drawn: &Image, wanted: impl Iterator<Item = ([usize; 2], Vec3)>, what: &str) {
    let error =
        |([x, y], value): ([usize; 2], Vec3)| (drawn.pixel(x, y) - value).abs().max_element();
    let mut errors: Vec<_> = wanted.map(error).collect();
    errors.sort_by(f32::total_cmp);
    // A GPU filters in few bits, which moves the sharpest tide lines a little.
    let [usual, high] = [errors.len() / 2, errors.len() * 98 / 100].map(|at| errors[at]);
    assert!(usual < 0.004 && high < 0.012, "{what}: off by {usual}, and in places {high}");
}

#[test]
fn every_substance_and_role_weathers_alike() {
    let grunge = paint(TextureFormat::Bc4, 16, None, |_, x, y| Vec4::splat(random([x, y, 1])));
    let tilt = |x, y, axis| 0.8 * random([x, y, axis]) - 0.4;
    let detail =
        paint(TextureFormat::Bc5, 16, None, |_, x, y| normal_texel(tilt(x, y, 2), tilt(x, y, 3)));
    let mut build =
        Build::new().detail(&detail, 0.7).grunge(&grunge, 0.4).even_wear([0; 4]).weathered();
    (build.room.weather.age, build.room.weather.fineness) = (1.5, 0.8);
    (build.room.info.name, build.room.info.layers.grunge.as_mut().unwrap().tint) =
        (ROOM.into(), [0.6, 0.8, 0.4]);
    let wear = build.room.wear.as_mut().unwrap();
    (wear.origin, wear.cell_size) = ([-0.8; 3], 1.6);
    for (at, texel) in (0..).zip(&mut wear.texels[WearMap::TILE * WearMap::TILE..]) {
        *texel = [0, 1, 2, 3].map(|channel| (random([at, channel, 4]) * 380.0 - 125.0) as u8);
    }
    let layers = SurfaceLayers::new(&build.room, Some(image(&grunge)), Some(image(&detail)));
    let grime = gpu().load(&build);

    let cases = Substance::ALL.iter().flat_map(|&it| Role::ALL.iter().map(move |&role| (it, role)));
    for ((substance, role), turn) in cases.zip(facings().into_iter().cycle()) {
        let normals = if role <= Role::Furnishing { vec![Vec3::Y, turn] } else { vec![turn] };
        for normal in normals {
            let scene = Scene { base: BARE, ..Scene::facing(Vec3::ZERO, normal, 0.5) };
            let scene = scene.sized(SIDE as u32).made_of(substance, role);
            let dress = |(pixel, position)| {
                let (color, roughness) = (BARE.truncate(), BARE.w);
                let bare = Point { position, geometric_normal: normal, normal, color, roughness };
                (pixel, layers.dress(&bare, substance, role, 1.0 / SIDE as f32))
            };
            let points: Vec<_> = pixels(Vec3::ZERO, normal).map(dress).collect();
            let check = |drawn: Image, name: &str, value: fn(&Point) -> Vec3| {
                let what = format!("the {name} of {substance:?} {role:?} facing {normal}");
                assert_alike(&drawn, points.iter().map(|(pixel, it)| (*pixel, value(it))), &what);
            };
            check(gpu().draw(&grime, &scene), "colour", |it| it.color);
            check(gpu().draw_normals(&grime, &scene), "normal", |it| it.normal);
            let rough = gpu().draw(&grime, &scene.showing(Show::Roughness));
            check(rough, "roughness", |it| Vec3::splat(it.roughness));
        }
    }
}

#[test]
fn tiling_is_broken_up_alike() {
    let wave =
        |x: u32, y: u32| 0.5 + 0.2 * ((x as f32 / 16.0 * TAU).sin() + (y as f32 / 8.0 * TAU).cos());
    let color = paint(TextureFormat::Bc3Srgb, 16, None, |_, x, y| Vec4::splat(wave(x, y)));
    let flat = paint(TextureFormat::Bc5, 16, None, |_, _, _| normal_texel(0.0, 0.0));
    let build = Build::new().tiling(&Surface::ALL, 3.0, 0.4);
    let (texture, centre) =
        (twin::Texture::new(image(&color), twin::Encoding::Srgb), Vec3::new(-7.3, 2.1, 0.0));
    for period in [Vec2::ZERO, Vec2::new(0.25, 0.5)] {
        let scene = Scene::facing(centre, Vec3::Z, 0.5).sized(SIDE as u32);
        let scene = Scene { material: Some([&color, &flat]), period, ..scene };
        let read = |(pixel, at): (_, Vec3)| {
            let tiling = Tiling::new(
                Vec2::new(at.x, -at.y),
                period,
                build.room.info.layers.tiling_breakup.as_ref(),
            );
            (pixel, tiling.read(&texture, 0.0, texture.mean()).truncate())
        };
        assert_alike(
            &gpu().draw(&gpu().load(&build), &scene),
            pixels(centre, Vec3::Z).map(read),
            "the tiling",
        );
    }
}

#[test]
fn a_decal_is_bent_and_eroded_alike() {
    let ramps = |_, x: u32, y: u32| Vec4::new(x as f32 / 15.0, y as f32 / 15.0, 0.0, 1.0);
    let picture = paint(TextureFormat::Bc3Srgb, 16, Some(1), ramps);
    let texture = twin::Texture::new(image(&picture), twin::Encoding::Srgb);
    for level in 0..=3 {
        let mark = decal(0, Vec3::ZERO, Vec3::Z, 1.0);
        let mut build = Build::new().atlas(&picture).instances([mark]);
        build.room.weather.erosion = vec![level];
        let erosion = twin::Erosion::new(&build.room.weather, mark.style, Vec4::ONE);
        let read = |(pixel, at): (_, Vec3)| {
            let uv = Vec2::new(0.5 + at.x, 0.5 - at.y);
            let color = texture.sample(erosion.warp(uv), 0.0, [Wrap::Clamp; 2]).truncate();
            (pixel, Vec3::splat(0.5).lerp(color, erosion.erode(uv, 1.0, 1.0 / SIDE as f32)))
        };
        let scene = Scene::facing(Vec3::ZERO, Vec3::Z, 0.5).sized(SIDE as u32).on(0.5);
        let drawn = gpu().draw(&gpu().load(&build), &scene);
        assert_alike(&drawn, pixels(Vec3::ZERO, Vec3::Z).map(read), "the erosion");
    }
}

#[test]
fn a_stain_darkens_alike() {
    for color in [Vec3::new(0.09, 0.05, 0.02), Vec3::new(0.4, 0.3, 0.25)] {
        let mut stain = decal(0, Vec3::ZERO, Vec3::Z, 1.0);
        stain.style.flags |= grime_runtime::format::DecalStyle::DARKENS;
        let draw = |decal| {
            let grime = gpu().load(&Build::with_colors(&[color]).instances([decal]));
            gpu().draw(&grime, &Scene::front().on(0.6)).centre()
        };
        let stored = draw(decal(0, Vec3::ZERO, Vec3::Z, 1.0));
        let layer = twin::darken(stored.extend(1.0), twin::PLAIN_ROUGHNESS, 1.0);
        assert_near(draw(stain), Vec3::splat(0.6).lerp(layer.truncate(), layer.w), 0.005);
    }
}
