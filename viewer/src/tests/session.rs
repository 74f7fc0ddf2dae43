//! The window's session and the preview, as their users meet them.

use glam::Vec3;
use grime_format::WearMap;

use super::rooms::{bake, plain, prop, two_storeys};
use super::{Harness, SIZE, eye, only};
use crate::camera::Eye;
use crate::gpu::Gpu;
use crate::preview::FORMAT;
use crate::window::session::{Session, Start};
use crate::{PreviewOptions, Settings, preview};

#[test]
fn changing_storey_makes_nothing_and_a_new_bake_shows_without_a_restart() {
    let (out, gpu) = (tempfile::tempdir().unwrap(), Gpu::headless().unwrap());
    let mut rooms = two_storeys();
    bake(out.path(), &rooms);
    let mut session = Session::new(
        gpu.clone(),
        FORMAT,
        Start::read(out.path(), None).unwrap(),
        Settings::default(),
    )
    .unwrap();
    let screen = gpu.target("screen", [320, 200], FORMAT);
    let look = |session: &mut Session| {
        session.renderer.cut();
        session.draw(&screen, 0.0).unwrap();
        gpu.read(&screen).unwrap()
    };
    let resources = || {
        let all = gpu.device.get_internal_counters().hal;
        [all.textures, all.texture_views, all.bind_groups, all.render_pipelines, all.buffers]
            .map(|counter| counter.read())
    };
    let cellar = look(&mut session);
    let before = resources();
    assert!(before.iter().all(|&count| count != 0), "the counters are off: {before:?}");
    // With the files gone, nothing can have been loaded again either.
    std::fs::remove_dir_all(out.path().join("rooms")).unwrap();
    session.step_storey(1);
    assert!(look(&mut session) != cellar && session.room().name == "loft");
    assert_eq!(resources(), before);
    session.step_storey(-1);
    assert!(look(&mut session) == cellar);

    rooms[0].stage.props.push(prop("well", [1.5, 0.0, 0.0], None));
    bake(out.path(), &rooms);
    session.reload_if_changed();
    let edited = look(&mut session);
    assert!(edited != cellar && session.notices.is_empty());

    rooms[0].stage.props.clear();
    bake(out.path(), &rooms);
    std::fs::write(out.path().join("rooms/cellar.room"), "torn").unwrap();
    session.reload_if_changed();
    assert!(look(&mut session) == edited && session.notices[0].contains("cellar.room"));

    bake(out.path(), &[plain("other", [3.0; 3])]);
    session.reload_if_changed();
    assert_eq!((&session.room().name[..], &session.notices[..]), ("other", &[][..]));
    look(&mut session);
}

#[test]
fn a_preview_says_what_is_wrong_and_survives_a_missing_material() {
    let out = tempfile::tempdir().unwrap();
    let options = PreviewOptions { size: SIZE, ..PreviewOptions::default() };
    let refusal = |room, options| preview(out.path(), room, &options).unwrap_err().to_string();
    assert!(refusal("hall", options.clone()).contains("run `grime bake`"));

    let mut room = plain("hall", [4.0; 3]);
    room.stage.materials[0].color = Some("textures/gone.ktx2".into());
    bake(out.path(), &[room]);
    assert_eq!(
        refusal("hal", options.clone()),
        "there is no room called \"hal\"; choose from hall"
    );
    let camera = refusal("hall", PreviewOptions { camera: "side".into(), ..options.clone() });
    assert_eq!(camera, "there is no camera called \"side\"; choose from overview");
    assert!(refusal("hall", PreviewOptions { size: [0, 9], ..options.clone() }).contains("0x9"));

    let picture = preview(out.path(), "hall", &options).unwrap();
    assert!(picture.warnings.len() == 1 && picture.warnings[0].contains("gone.ktx2"));
    assert_eq!(picture.pixels.len() as u32, SIZE[0] * SIZE[1] * 3);
}

#[test]
fn a_click_finds_the_point_that_was_drawn_there() {
    let (out, gpu) = (tempfile::tempdir().unwrap(), Gpu::headless().unwrap());
    bake(out.path(), &[plain("hall", [4.0; 3])]);
    let settings = Settings { render_scale: 50, ..Settings::default() };
    let mut session =
        Session::new(gpu.clone(), FORMAT, Start::read(out.path(), None).unwrap(), settings)
            .unwrap();
    let (position, target) = (Vec3::new(0.5, 2.0, 1.0), Vec3::new(0.5, 2.0, -2.0));
    session.eye = Eye { position, target, fov: std::f32::consts::FRAC_PI_2 };
    session.draw(&gpu.target("screen", [400, 200], FORMAT), 0.0).unwrap();
    // At 3 m the picture spans 12 m by 6 m.
    for (place, wanted) in [([0.5, 0.5], target), ([0.375, 0.25], Vec3::new(-1.0, 3.5, -2.0))] {
        let found = session.point_at(place.into()).unwrap();
        assert!(found.abs_diff_eq(wanted, 0.07), "{found}");
    }
}

#[test]
fn a_lost_device_is_an_error_and_no_panic() {
    let gpu = Gpu::headless().unwrap();
    let target = gpu.target("screen", [4, 4], FORMAT);
    gpu.device.destroy();
    assert!(gpu.wait().unwrap_err().to_string().contains("lost"));
    assert!(gpu.capture_errors(|| gpu.read(&target)).is_err());
    let fatal =
        Gpu::headless().unwrap().without_panic(|| std::panic::panic_any(String::from("hung")));
    assert_eq!(fatal.unwrap_err().to_string(), "the graphics device failed: hung");
}

#[test]
fn the_divider_shows_bare_beside_dressed_and_a_new_age_shows_in_the_next_frame() {
    let (mut room, mut wear) = (plain("hall", [4.0; 3]), WearMap::default());
    (wear.origin, wear.cell_size, wear.index) = ([-50.0; 3], 100.0, vec![1; 6]);
    wear.texels.extend([[0, 200, 0, 0]; WearMap::TILE * WearMap::TILE]);
    room.wear = Some(wear);
    let (mut harness, eye) = (Harness::with(&[room]), eye([0.0, 2.0, 1.0], [0.0, 2.0, -2.0]));
    let plain = only(&[crate::Effect::Taa]);
    let mut sides = |settings: Settings| {
        let picture = harness.draw_next(0, eye, &settings, false).unwrap();
        [-0.5, 0.5].map(|x| picture.toward([x, 2.0, -2.0]).x)
    };
    let [bare, sooty, new, divided] = [
        Settings { bare: true, ..plain.clone() },
        plain.clone(),
        Settings { age: Some(0.0), ..plain.clone() },
        Settings { divider: Some(0.5), ..plain },
    ]
    .map(&mut sides);
    assert!(sooty[0] < 0.7 * bare[0], "{sooty:?} {bare:?}");
    for (found, wanted) in
        [new, divided].concat().into_iter().zip([bare[0], bare[1], bare[0], sooty[1]])
    {
        assert!((found - wanted).abs() < 0.01, "{new:?} {divided:?} {bare:?} {sooty:?}");
    }
}
