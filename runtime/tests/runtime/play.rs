//! Decals added during play.

use glam::Vec3;
use grime_runtime::format::{DecalKind, DecalStyle, Glow, Role, ShellPart, ShellVertex, Substance};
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
        let empty = grime.stats().room_bytes;
        for n in 0..5 {
            grime.add_decal(ROOM, &paint_mark(n % 3, n as f32 * 0.25 - 0.5, 0.5)).unwrap();
            settle(&mut grime);
        }
        let image = gpu.draw(&grime, &Scene::front());
        let found = [-0.4, -0.1, 0.1, 0.4].map(|x| image.at(x, 0.0));
        let kept = [Vec3::ZERO, Vec3::Z, Vec3::X, Vec3::Y];
        assert_eq!(found, if capacity == 0 { [Vec3::ZERO; 4] } else { kept });
        assert_eq!(grime.stats().decals, u32::from(capacity));
        assert!(grime.stats().room_bytes <= empty + 400 * u64::from(capacity));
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

/// Two triangles from `from` to `to`, as X and Z, that are 2 m tall and face left of that way.
fn panel([x0, z0]: [f32; 2], [x1, z1]: [f32; 2]) -> [[[f32; 3]; 3]; 2] {
    let [a, b, c, d] = [[x0, -1.0, z0], [x1, -1.0, z1], [x1, 1.0, z1], [x0, 1.0, z0]];
    [[a, b, c], [a, c, d]]
}

fn with_part(mut build: Build, role: Role, triangles: &[[[f32; 3]; 3]]) -> Build {
    let (shell, mut part) = (&mut build.room.shell, ShellPart::default());
    let start = shell.indices.len() as u32;
    (part.indices, part.role) = (start..start + 3 * triangles.len() as u32, role);
    let vertex = |&position| ShellVertex { position, ..ShellVertex::default() };
    shell.vertices.extend(triangles.as_flattened().iter().map(vertex));
    shell.indices.extend(part.indices.clone());
    shell.parts.push(part);
    build
}

#[test]
fn they_stop_at_the_rooms_openings_and_spare_what_is_behind_or_moves() {
    let wall = [panel([-1.0, 0.0], [0.25, 0.0]), panel([0.5, 0.0], [0.75, 0.0])].concat();
    let build = with_part(Build::with_colors(&[Vec3::X]), Role::Structure, &wall);
    let build = with_part(build, Role::Structure, &panel([-1.0, -0.3], [1.0, -0.3]));
    let build = with_part(build, Role::Moving, &panel([0.25, 0.0], [0.5, 0.0]));
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let scene = Scene::facing(Vec3::NEG_Z, Vec3::Z, 1.0);
    // The second lies on something of the game's own, so it stays flat and whole.
    for (height, columns) in [(0.015, 24), (0.2, 32)] {
        let (mut grime, mut mark) = (gpu.load(&build), paint_mark(0, 0.0, 2.0));
        mark.position[2] = height;
        grime.add_decal(ROOM, &mark).unwrap();
        settle(&mut grime);
        let image = gpu.draw(&grime, &scene);
        assert_eq!(image.count(Vec3::X), columns * 32);
        assert_eq!(image.at(0.4, 0.0) == Vec3::X, columns == 32);
    }
}

#[test]
fn they_wrap_round_a_column_of_the_hosts() {
    let on_column = |step: i16| {
        let (sin, cos) = (f32::from(step) * 10_f32.to_radians()).sin_cos();
        [10.0 + sin, cos - 1.0]
    };
    let column = || (-18..18).flat_map(|step| panel(on_column(step), on_column(step + 1)));
    let mut build = Build::with_colors(&[Vec3::X]);
    build.room.info.origin = [7.0, 0.0, 0.0];
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let (mut grime, mut mark) = (gpu.load(&build), paint_mark(0, 10.0, 1.5));
    mark.position[2] = 0.2;
    grime.add_decal_on(ROOM, &mark, Substance::Stone, column()).unwrap();
    settle(&mut grime);
    assert_eq!((grime.stats().draw_calls, grime.stats().decals), (1, 1));
    let scene = |depth: f32| Scene::facing(Vec3::new(10.0, 0.0, -depth), Vec3::Z, 1.0);
    assert_eq!(gpu.draw(&grime, &scene(3.0)).count(Vec3::X), 24 * 24);
    let normal = gpu.draw_normals(&grime, &scene(3.0)).at(0.6, 0.0);
    assert_near(normal, Vec3::new(0.594, 0.0, 0.805), 0.02);
    // A wall 11 cm behind the column's front hides it past 0.5 m to each side.
    assert_eq!(gpu.draw(&grime, &scene(0.11)).count(Vec3::X), 16 * 24);

    let missed = grime.add_decal_on(ROOM, &paint_mark(0, 12.0, 1.5), Substance::Stone, column());
    assert!(missed.unwrap_err().to_string().contains("no triangle"));
}

#[test]
fn a_name_gives_the_slot_for_the_surface_and_the_way_to_blend() {
    let mut build = Build::with_colors(&Vec3::AXES).instances([decal(1, Vec3::X, Vec3::Z, 0.1)]);
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let named = |build: &Build, name, normal: Vec3| {
        let found = gpu.load(build).named_decal(ROOM, name, [0.0; 3], normal.into(), 1.0);
        found.map(|mark| (mark.tile, mark.darkens, mark.glow)).map_err(|error| error.to_string())
    };
    assert_eq!(named(&build, "mark", Vec3::Y), Ok(([1, 0], false, Glow::None)), "as released");
    let mut kind = DecalKind::default();
    (kind.slot, kind.wall_slot) = (10, Some(2));
    kind.flags = DecalStyle::DARKENS | Glow::Dim.flags();
    build.room.info.decal_kinds.insert("embers".into(), kind);
    assert_eq!(named(&build, "embers", Vec3::Y), Ok(([2, 1], true, Glow::Dim)));
    assert_eq!(named(&build, "embers", Vec3::X * 3.0), Ok(([2, 0], true, Glow::Dim)));
    assert!(named(&build, "ember", Vec3::Y).unwrap_err().ends_with("choose from embers"));
}

#[test]
fn they_lie_over_the_wear_that_covers_a_baked_decal() {
    let build = Build::with_colors(&[Vec3::X]).even_wear([0, 255, 0, 0]);
    let build = build.instances([decal(0, Vec3::ZERO, Vec3::Z, 2.0)]);
    let build = with_part(build, Role::Structure, &panel([0.0, 0.0], [1.0, 0.0]));
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let mut grime = gpu.load(&build);
    for x in [-0.6, 0.6] {
        grime.add_decal(ROOM, &paint_mark(0, x, 0.5)).unwrap();
    }
    settle(&mut grime);
    let image = gpu.draw(&grime, &Scene::front());
    assert!(image.centre().x < 0.2 && image.count(Vec3::X) > 100);
    assert_eq!([image.at(-0.6, 0.0), image.at(0.6, 0.0)], [Vec3::X; 2]);
}
