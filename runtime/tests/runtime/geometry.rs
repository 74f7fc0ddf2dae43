//! Decals show the right picture, the right way round, where the format says they lie.

use glam::{Vec3, Vec4};
use grime_runtime::format::{DecalInstance, DecalStyle, TextureFormat, Tint};

use crate::support::*;

/// Each slot is its own number in binary, on a grid of 4×4 blocks: the top row holds bits 0 to 3,
/// and the second bits 4 and 5. A one is white and a zero is blue.
fn numbered() -> Build {
    Build::new().atlas(&paint(TextureFormat::Bc3Srgb, 16, Some(64), |slot, x, y| {
        if slot >> (y / 4 * 4 + x / 4) & 1 == 1 { Vec4::ONE } else { Vec4::Z + Vec4::W }
    }))
}

fn read_number(image: &Image) -> u32 {
    let bit = |n: u32| {
        let color = image.at((n % 4) as f32 * 0.5 - 0.75, 0.75 - (n / 4) as f32 * 0.5);
        assert!(color.z > 0.9, "the decal is missing");
        u32::from(color.x > 0.5) << n
    };
    (0..16).map(bit).sum()
}

#[test]
fn a_slot_is_the_right_one_and_the_right_way_up_on_every_face() {
    const COLUMN_3_ROW_5: u8 = 43;
    let marks = facings().map(|normal| decal(COLUMN_3_ROW_5, normal * -8.0, normal, 2.0));
    for gpu in Gpu::all() {
        for build in [numbered().instances(marks), numbered().triangles(marks)] {
            let grime = gpu.load(&build);
            for normal in facings() {
                let image = gpu.draw(&grime, &Scene::facing(normal * -8.0, normal, 1.0));
                assert_eq!(read_number(&image), u32::from(COLUMN_3_ROW_5), "facing {normal}");
            }
        }
    }
}

#[test]
fn a_decal_mirrors_and_turns_counter_clockwise() {
    let plain = decal(1, Vec3::ZERO, Vec3::Z, 2.0);
    let turned = DecalInstance { angle: 1 << 14, ..plain };
    for gpu in Gpu::all() {
        let number = |mark| {
            read_number(&gpu.draw(&gpu.load(&numbered().instances([mark])), &Scene::front()))
        };
        assert_eq!(number(flagged(plain, DecalStyle::MIRRORED)), 1 << 3, "top right");
        assert_eq!(number(turned), 1 << 12, "bottom left");
    }
}

#[test]
fn instances_draw_their_reference_outlines() {
    let ramps = paint(TextureFormat::Bc3Srgb, 32, Some(1), |_, x, y| {
        Vec4::new(x as f32 / 31.0, y as f32 / 31.0, 1.0, 1.0)
    });
    let case = |number: u32, normal: Vec3| {
        let pick = |part| random([number, part, 7]);
        let [right, up] = frame(normal);
        let place = right * ((number % 4) as f32 - 1.5) + up * ((number / 4 % 4) as f32 - 1.5);
        let cut = |side| if pick(side) < 0.6 { 0 } else { (pick(side + 4) * 120.0) as u8 };
        let mark = DecalInstance {
            half_size: [8, 9].map(|part| 150 + (pick(part) * 200.0) as u16),
            clip: [cut(0), cut(1), 255 - cut(2), 255 - cut(3)],
            angle: (pick(10) * 65536.0) as u16,
            ..decal(0, place, normal, 1.0)
        };
        flagged(mark, if pick(11) < 0.5 { DecalStyle::MIRRORED } else { 0 })
    };
    for gpu in Gpu::all() {
        for (round, normal) in (0..).zip(facings()) {
            let marks = || (0..16).map(|number| case(round * 16 + number, normal));
            let scene = Scene::facing(Vec3::ZERO, normal, 2.0).sized(96);
            let draw = |build: Build| gpu.draw(&gpu.load(&build.atlas(&ramps)), &scene);
            let (found, expected) =
                (draw(Build::new().instances(marks())), draw(Build::new().triangles(marks())));
            assert!(expected.mean().z > 0.1, "the reference is empty");
            // Where a clipped picture ends, a dropped fragment is whole and a triangle's is not.
            let (tolerance, strays) = if gpu.setup == Setup::Msaa { (0.8, 4) } else { (0.03, 4) };
            let differences = found.differences(&expected, tolerance);
            assert!(differences <= strays, "{differences} pixels differ, facing {normal}");
        }
    }
}

#[test]
fn pieces_meet_without_a_crack_or_an_overlap() {
    let mut whole = DecalInstance { angle: 5000, ..decal(0, Vec3::ZERO, Vec3::Z, 6.0) };
    whole.style.opacity = 128;
    let piece = |clip| flagged(DecalInstance { clip, ..whole }, DecalStyle::CONTINUES);
    let first = DecalInstance { clip: [0, 0, 120, 255], ..whole };
    let pieces = [first, piece([120, 0, 255, 133]), piece([120, 133, 255, 255])];
    for gpu in Gpu::all() {
        let grime = gpu.load(&Build::with_colors(&[Vec3::ONE]).instances(pieces));
        assert_eq!(grime.stats().decals, 1);
        for eye in [Vec3::new(0.0, 0.0, 2.0), Vec3::new(0.7, 0.4, 1.5), Vec3::new(-0.3, -0.8, 1.7)]
        {
            let image = gpu.draw(&grime, &Scene::front().seen_from(eye, Vec3::ZERO).sized(64));
            assert_eq!(image.count(Vec3::splat(0.5)), 64 * 64);
        }
    }
}

#[test]
fn the_gutter_is_not_shown() {
    let framed = paint(TextureFormat::Bc3Srgb, 32, Some(1), |_, x, y| {
        if (4..28).contains(&x) && (4..28).contains(&y) { Vec4::ONE } else { Vec4::W }
    });
    let mut build = Build::new().atlas(&framed).instances([decal(0, Vec3::ZERO, Vec3::Z, 2.1)]);
    build.room.info.layers.atlas.as_mut().unwrap().gutter = 4;
    for gpu in Gpu::all() {
        assert_eq!(gpu.draw(&gpu.load(&build), &Scene::front()).count(Vec3::ONE), 32 * 32);
    }
}

#[test]
fn tint_and_opacity_apply_to_both_kinds_of_record() {
    let tint = Tint::new([0.8, 0.5, 0.2]);
    let mut mark = DecalInstance { tint, ..decal(0, Vec3::ZERO, Vec3::Z, 2.0) };
    mark.style.opacity = 102;
    let white = || Build::with_colors(&[Vec3::ONE]);
    for gpu in Gpu::all() {
        for build in [white().instances([mark]), white().triangles([mark])] {
            let image = gpu.draw(&gpu.load(&build), &Scene::front());
            assert_near(image.centre(), Vec3::from(tint.get()) * 0.4, 0.003);
        }
    }
}

#[test]
fn rooms_are_drawn_together_each_at_its_origin() {
    let mut build = Build::with_colors(&[Vec3::X]).instances([decal(0, Vec3::ZERO, Vec3::Z, 0.5)]);
    build.room.info.origin = [0.0, -0.5, 0.0];
    build.save_as("cellar");
    build.room.info.origin = [0.5, 0.5, 0.0];
    for gpu in Gpu::all() {
        let mut grime = gpu.load(&build);
        grime.request("cellar");
        settle(&mut grime);
        let image = gpu.draw(&grime, &Scene { rooms: vec![ROOM, "cellar"], ..Scene::front() });
        assert_eq!([image.at(0.0, -0.5), image.at(0.5, 0.5)], [Vec3::X; 2]);
        assert_eq!(image.count(Vec3::X), 2 * 8 * 8);
    }
}

#[test]
fn a_decals_bump_leans_the_way_that_its_picture_does() {
    let leaning = paint(TextureFormat::Bc5, 16, Some(1), |_, _, _| normal_texel(0.3, 0.5));
    let rough = paint(TextureFormat::Bc4, 16, Some(1), |_, _, _| Vec4::splat(0.4));
    let bumpy = || Build::with_colors(&[Vec3::ONE]).atlas_maps(&leaning, &rough);
    for (gpu, normal) in Gpu::all().flat_map(|gpu| facings().map(|normal| (gpu, normal))) {
        let [right, up] = frame(normal);
        let plain = decal(0, Vec3::ZERO, normal, 2.0);
        let turned_and_mirrored =
            flagged(DecalInstance { angle: 1 << 14, ..plain }, DecalStyle::MIRRORED);
        let scene = Scene::facing(Vec3::ZERO, normal, 1.0).showing(Show::Roughness);
        for (mark, x, y) in [(plain, right, up), (turned_and_mirrored, -up, -right)] {
            for build in [bumpy().instances([mark]), bumpy().triangles([mark])] {
                let grime = gpu.load(&build);
                let expected = x * 0.3 + y * 0.5 + normal * 0.66f32.sqrt();
                assert_near(gpu.draw_normals(&grime, &scene).centre(), expected, 0.02);
                assert_near(gpu.draw(&grime, &scene).centre(), Vec3::splat(0.4), 0.01);
            }
        }
    }
}
