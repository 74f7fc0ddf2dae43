//! Bakes the Great Hall with the real command, previews it, and looks at the pixels.
//!
//! `GRIME_BLESS=1` rewrites the reference images instead of comparing with them.

mod flip;

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;

use image::RgbImage;
use serde_json::Value;

const ROOM: &str = "great-hall";
const SIZE: &str = "384x216";

/// Where the bake and the pictures go. What a failed comparison writes stays here.
fn scratch() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("images")
}

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn grime(args: &[&str]) -> Output {
    static BAKED: LazyLock<PathBuf> = LazyLock::new(|| {
        let out = scratch().join("out");
        let room = repository().join(format!("rooms/{ROOM}.json"));
        let bake = Command::new(env!("CARGO_BIN_EXE_grime"))
            .arg("bake")
            .arg(room)
            .arg("--out")
            .arg(&out)
            .output()
            .unwrap();
        assert!(bake.status.success(), "{}", String::from_utf8_lossy(&bake.stderr));
        out
    });
    Command::new(env!("CARGO_BIN_EXE_grime")).args(args).arg("--out").arg(&*BAKED).output().unwrap()
}

/// The picture and the JSON report.
fn preview(flags: &str) -> (RgbImage, Value) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("preview.png");
    let fixed = ["preview", ROOM, "--json", "--size", SIZE, "--output", file.to_str().unwrap()];
    let output = grime(&fixed.into_iter().chain(flags.split_whitespace()).collect::<Vec<_>>());
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    (image::open(file).unwrap().into_rgb8(), serde_json::from_slice(&output.stdout).unwrap())
}

/// The share of pixels that `test` accepts.
fn share(image: &RgbImage, test: impl Fn([i32; 3]) -> bool) -> f32 {
    image.pixels().filter(|pixel| test(pixel.0.map(i32::from))).count() as f32
        / image.pixels().len() as f32
}

#[test]
fn five_cameras_match_their_references() {
    let cameras = ["overview", "eye-level", "top", "floor-detail", "wall-decals"];
    let check = |camera| flip::check(camera, &preview(&format!("--camera {camera}")).0).err();
    let problems: Vec<_> = cameras.into_iter().filter_map(check).collect();
    assert!(problems.is_empty(), "{}", problems.join("\n"));
}

#[test]
fn a_preview_repeats_exactly_and_passes_the_alpha_check() {
    assert!(preview("").0 == preview("--check-alpha").0);
}

#[test]
fn bare_leaves_out_what_grime_adds_and_nothing_else() {
    let ((dressed, report), (bare, bare_report)) = (preview(""), preview("--bare"));
    let manifest = grime_format::Manifest::from_bytes(
        &std::fs::read(scratch().join("out/manifest.json")).unwrap(),
    )
    .unwrap();
    assert_eq!(report["decals"], manifest.rooms[ROOM].decals);
    assert!((1..=3).contains(&report["decalDrawCalls"].as_u64().unwrap()));
    assert!(
        report["textureBytes"].as_u64().unwrap() > 0
            && !report["adapter"].as_str().unwrap().is_empty()
    );
    assert_eq!((&bare_report["decals"], &bare_report["decalDrawCalls"]), (&0.into(), &0.into()));

    assert!(
        !flip::Difference::new(&dressed, &bare).is_slight(),
        "the image tests must be able to tell them apart"
    );
    // The backdrop shows the exposure, grade and vignette; the flames show the lights and bloom.
    let corner = |image: &RgbImage| image.get_pixel(0, 0).0;
    assert!(corner(&dressed).into_iter().zip(corner(&bare)).all(|(a, b)| a.abs_diff(b) <= 1));
    let flames = |image| share(image, |[red, green, _]| red > 250 && green > 235);
    assert!(flames(&bare) > 0.0 && flames(&dressed) > 0.0);
}

#[test]
fn the_comparison_notices_missing_decals_and_wear() {
    // Level 11 differs from level 10 by those alone.
    let [with, without] =
        [10, 11].map(|level| preview(&format!("--camera floor-detail --quality {level}")).0);
    assert!(!flip::Difference::new(&with, &without).is_slight());
}

#[test]
fn debug_views_show_the_causes() {
    let fiery = |[red, green, blue]: [i32; 3]| red > green + 25 && red > blue + 40;
    let watery = |[red, _, blue]: [i32; 3]| blue > red + 40;
    for view in ["zones", "wear"] {
        let (image, _) = preview(&format!("--debug {view}"));
        assert!(share(&image, fiery) > 0.003 && share(&image, watery) > 0.003, "{view}");
    }
    let single = |flags| share(&preview(flags).0, watery);
    let (legend_alone, dressed) = (single("--debug overdraw --bare"), single("--debug overdraw"));
    assert!(legend_alone < 0.003 && dressed > 0.03, "{legend_alone} and {dressed}");
}

#[test]
fn every_image_flag_changes_the_picture() {
    let (plain, _) = preview("");
    for flags in [
        "--without bloom,fog",
        "--with film-grain,lens-flare",
        "--render-scale 50",
        "--exposure -1",
        "--saturation 0",
        "--contrast 1.5",
    ] {
        assert!(preview(flags).0 != plain, "{flags}");
    }
}

#[test]
fn mistakes_are_named_and_write_nothing() {
    let file = scratch().join("never.png");
    for (args, status, message) in [
        ("great-hal", 1, "great-hall"),
        ("great-hall --camera eyelevel", 1, "eye-level"),
        ("great-hall --size 0x10", 2, "such as 1280x720"),
        ("great-hall --without blom", 2, "bloom"),
        ("great-hall --quality 12", 2, "0..=11"),
        ("great-hall --exposure nan", 2, "from -8 to 8"),
    ] {
        let output = grime(
            &["preview", "--output", file.to_str().unwrap()]
                .into_iter()
                .chain(args.split(' '))
                .collect::<Vec<_>>(),
        );
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(status) && said.contains(message) && !file.exists(),
            "{args}: {said}"
        );
    }
}
