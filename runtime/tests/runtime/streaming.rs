//! Requesting, sharing, releasing and reloading, and what damage does.

use std::sync::{Mutex, mpsc};
use std::thread;

use glam::Vec3;
use grime_runtime::{Cause, Error, Options, RoomState, Runtime, Source, Stats};

use crate::support::*;

fn furnished() -> Build {
    let mark = |slot, x| decal(slot, Vec3::X * x, Vec3::Z, 0.8);
    Build::with_everything().instances([mark(0, -0.5)]).triangles([mark(1, 0.5)])
}

fn lit() -> Scene<'static> {
    Scene::front().on(0.5).showing(Show::Lit)
}

fn any_gpu() -> &'static Gpu {
    Gpu::shared(Setup::WebGl2Limits)
}

#[test]
fn a_slow_source_blocks_neither_request_nor_prepare() {
    let (gpu, files, render_thread) = (any_gpu(), furnished().save(), thread::current().id());
    let (open, gate) = mpsc::channel::<()>();
    let gate = Mutex::new(gate);
    let source = Source::new(move |path| {
        assert_ne!(thread::current().id(), render_thread);
        gate.lock().unwrap().recv().ok();
        files.read(path)
    });
    let mut grime = Runtime::new(&gpu.device, &gpu.queue, source, Options::default());
    assert_eq!(grime.state(ROOM), RoomState::Absent);
    grime.request(ROOM);
    assert!(grime.prepare().is_empty());
    assert_eq!((grime.state(ROOM), grime.stats().loading), (RoomState::Loading, 1));
    assert_eq!(gpu.draw(&grime, &Scene::front().on(0.5)).count(Vec3::splat(0.5)), 32 * 32);
    drop(open);
    settle(&mut grime);
    assert_eq!((grime.state(ROOM), grime.stats().loading), (RoomState::Ready, 0));
}

#[test]
fn uploads_keep_to_their_budget_and_add_up_to_the_same_picture() {
    for (gpu, budget) in Gpu::all().flat_map(|gpu| [(gpu, 0), (gpu, 700)]) {
        let build = furnished();
        let mut options = gpu.options();
        options.upload_budget = budget;
        let mut grime = gpu.runtime(&build.save(), options);
        grime.request(ROOM);
        let mut total = 0;
        while grime.state(ROOM) != RoomState::Ready {
            assert!(grime.prepare().is_empty());
            // The longest row here, which goes whatever the budget, is the wear map's.
            assert!(grime.stats().uploaded_bytes <= budget.max(512));
            total += grime.stats().uploaded_bytes;
            thread::yield_now();
        }
        assert!(total > grime.stats().texture_bytes && total > 5 * 700);
        assert!(gpu.draw(&grime, &lit()) == gpu.draw(&gpu.load(&build), &lit()));
    }
}

#[test]
fn rooms_share_textures_until_the_last_is_released() {
    let build = furnished();
    let files = build.save_as("cellar");
    let mut grime = any_gpu().load(&build);
    let one = grime.stats();
    // Nothing can be read twice from here on.
    files.remove("atlas.ktx2");
    grime.request("cellar");
    settle(&mut grime);
    let two = grime.stats();
    assert_eq!((two.rooms, two.textures, two.texture_bytes), (2, 5, one.texture_bytes));
    assert_eq!((two.decals, two.room_bytes), (4, 2 * one.room_bytes));
    grime.release(ROOM);
    grime.release("cellar");
    grime.request(ROOM);
    settle(&mut grime);
    assert_eq!((grime.stats().rooms, grime.stats().textures), (1, 5));
    grime.release(ROOM);
    settle(&mut grime);
    assert_eq!(grime.stats(), Stats::default());
}

#[test]
fn a_thousand_loads_and_releases_leave_nothing_behind() {
    for setup in Setup::ALL {
        // A device of its own, for other tests would move the counters.
        let gpu = Gpu::new(setup);
        let mut grime = gpu.runtime(&furnished().save(), gpu.options());
        let counters = || {
            gpu.finish();
            let hal = gpu.device.get_internal_counters().hal;
            let objects =
                [hal.buffers, hal.textures, hal.texture_views, hal.bind_groups, hal.samplers];
            let more =
                [hal.render_pipelines, hal.shader_modules, hal.buffer_memory, hal.texture_memory];
            (objects.map(|count| count.read()), more.map(|count| count.read()))
        };
        let before = counters();
        for cycle in 0..1000 {
            grime.request(ROOM);
            // Every other load is given up part of the way.
            assert!(if cycle % 2 == 0 { grime.wait() } else { grime.prepare() }.is_empty());
            if cycle % 250 == 0 {
                let during = counters();
                assert!(during.0[1] > before.0[1], "the counters do not count");
                assert_eq!(during.1[..2], before.1[..2], "entering a room compiled something");
                gpu.draw(&grime, &lit());
            }
            grime.release(ROOM);
            settle(&mut grime);
            gpu.queue.submit([]);
        }
        assert_eq!(counters(), before, "{setup:?}");
    }
}

#[test]
fn a_missing_or_damaged_texture_drops_only_its_layer() {
    type Remove = fn(&mut grime_runtime::format::Layers);
    let layers: [(&str, Remove); 5] = [
        ("detail.ktx2", |layers| layers.detail_normal = None),
        ("grunge.ktx2", |layers| layers.grunge = None),
        ("atlas-normal.ktx2", |layers| layers.atlas.as_mut().unwrap().normal = None),
        ("atlas-roughness.ktx2", |layers| layers.atlas.as_mut().unwrap().roughness = None),
        ("atlas.ktx2", |layers| layers.atlas = None),
    ];
    for (gpu, (lost, remove)) in Gpu::all().flat_map(|gpu| layers.map(|layer| (gpu, layer))) {
        let mut without = furnished();
        remove(&mut without.room.info.layers);
        if without.room.info.layers.atlas.is_none() {
            without.room.decals = Default::default();
        }
        let without = gpu.load(&without);
        for damaged in [false, true] {
            let files = furnished().save();
            let bytes = files.remove(lost);
            if damaged {
                files.put(lost, bytes[..bytes.len() - 9].to_vec());
            }
            let mut grime = gpu.runtime(&files, gpu.options());
            grime.request(ROOM);
            let problems = grime.wait();
            assert!(
                matches!(&problems[..], [Error::Texture { path, .. }] if path == lost),
                "{problems:?}"
            );
            assert!(gpu.draw(&grime, &lit()) == gpu.draw(&without, &lit()), "{lost}");
            assert_eq!(grime.stats().decals, without.stats().decals);
        }
    }
}

#[test]
fn a_bad_room_is_an_error_and_can_be_requested_again() {
    let build = furnished();
    let mut grime = any_gpu().runtime(&build.files, Options::default());
    let mut failure = |name| {
        grime.request(name);
        let Ok([Error::Room { cause, .. }]) = <[Error; 1]>::try_from(grime.wait()) else {
            panic!()
        };
        assert_eq!(grime.state(name), RoomState::Failed);
        assert!(grime.wait().is_empty(), "it is reported twice");
        cause
    };
    assert!(matches!(failure(ROOM), Cause::Read(_)));
    build.save_as("../outside");
    assert!(failure("../outside").to_string().contains("without any folder"));
    build.files.put("rooms/room.room", build.room.to_bytes().unwrap()[..99].to_vec());
    assert!(matches!(failure(ROOM), Cause::Format(_)));
    build.save();
    grime.request(ROOM);
    settle(&mut grime);
    assert!(grime.info(ROOM) == Some(&build.room.info));
}

#[test]
fn a_reload_shows_the_new_bake_and_survives_a_broken_one() {
    let mark = |x| [decal(0, Vec3::X * x, Vec3::Z, 1.0)];
    for gpu in Gpu::all() {
        let old = Build::with_everything().instances(mark(-0.5));
        let mut grime = gpu.load(&old);
        let new = Build::with_colors(&[Vec3::Z]).instances(mark(0.5)).save();
        for path in ["rooms/room.room", "atlas.ktx2"] {
            old.files.put(path, new.read(path).unwrap());
        }
        grime.reload();
        assert_eq!(grime.state(ROOM), RoomState::Ready);
        settle(&mut grime);
        let image = gpu.draw(&grime, &Scene::front());
        assert_eq!([image.at(-0.5, 0.0), image.at(0.5, 0.0)], [Vec3::ZERO, Vec3::Z]);
        assert_eq!(grime.stats().textures, 1);

        old.files.put("rooms/room.room", Vec::new());
        grime.reload();
        assert!(matches!(grime.wait()[..], [Error::Room { .. }]));
        assert!(gpu.draw(&grime, &Scene::front()) == image);
    }
}

#[test]
fn a_reload_misses_a_removed_texture_only_if_the_new_room_uses_it() {
    let mut build = furnished();
    let mut grime = any_gpu().load(&build);
    build.files.remove("grunge.ktx2");
    build.files.remove("detail.ktx2");
    build.room.info.layers.grunge = None;
    build.save();
    grime.reload();
    assert!(matches!(&grime.wait()[..], [Error::Texture { path, .. }] if path == "detail.ktx2"));
    assert_eq!(grime.stats().textures, 3);
}

#[test]
fn a_removed_texture_is_reported_when_a_room_that_is_read_later_needs_it() {
    let (mut build, (open, gate)) = (furnished(), mpsc::channel());
    let (files, gate) = (build.save_as("late"), Mutex::new(gate));
    let (reached, at_gate) = mpsc::channel();
    let source = Source::new(move |path| {
        if path == "rooms/late.room" {
            reached.send(()).unwrap();
            gate.lock().unwrap().recv().unwrap()
        }
        files.read(path)
    });
    let gpu = any_gpu();
    let mut grime = Runtime::new(&gpu.device, &gpu.queue, source, gpu.options());
    build.save();
    grime.request(ROOM);
    settle(&mut grime);

    build.files.remove("grunge.ktx2");
    build.room.info.layers.grunge = None;
    build.save();
    grime.reload();
    grime.request("late");
    at_gate.recv().unwrap();
    assert!(grime.prepare().is_empty());
    open.send(()).unwrap();
    assert!(matches!(&grime.wait()[..], [Error::Texture { path, .. }] if path == "grunge.ktx2"));

    grime.release("late");
    grime.reload();
    assert!(grime.wait().is_empty());
}

#[test]
fn a_folder_is_a_source_and_its_errors_name_the_file() {
    let (gpu, folder) = (any_gpu(), tempfile::tempdir().unwrap());
    std::fs::create_dir(folder.path().join("rooms")).unwrap();
    std::fs::write(folder.path().join("rooms/hall.room"), Build::new().room.to_bytes().unwrap())
        .unwrap();
    let mut grime =
        Runtime::new(&gpu.device, &gpu.queue, Source::folder(folder.path()), Options::default());
    grime.request("hall");
    grime.request("attic");
    assert!(grime.wait()[0].to_string().contains("attic.room"));
    assert_eq!(grime.state("hall"), RoomState::Ready);
}

#[test]
#[should_panic = "the host's own panic"]
fn a_panic_in_the_source_reaches_the_host_and_does_not_hang() {
    let (gpu, source) = (any_gpu(), Source::new(|_| panic!("the host's own panic")));
    let mut grime = Runtime::new(&gpu.device, &gpu.queue, source, Options::default());
    grime.request(ROOM);
    settle(&mut grime);
}

#[test]
fn a_runtime_can_be_shared_between_threads() {
    let grime = any_gpu().load(&furnished());
    assert_eq!(thread::scope(|scope| scope.spawn(|| grime.stats().decals).join().unwrap()), 2);
    assert_eq!(thread::spawn(move || grime.stats().decals).join().unwrap(), 2);
}
