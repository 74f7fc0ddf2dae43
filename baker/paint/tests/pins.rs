//! Holds every built-in material, layer and decal painter to the bits that it has always made.
//!
//! `GRIME_BLESS=1` rewrites `pins.txt`. A changed line changes users' textures.

use std::collections::BTreeSet;

use grime_core::math::Seed;
use grime_materials::layers::{DETAIL_NORMALS, GRUNGES};
use grime_materials::materials::MATERIALS;
use grime_paint::decals::{Painter, Tuning};
use grime_texture::Tiling;

const PINS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/pins.txt");
/// No multiple of a band's rows or of a block's lanes, so that the ragged ends are pinned too.
const SIZE: usize = 200;

/// FNV-1a over the values' bytes.
fn hash<'a>(planes: impl IntoIterator<Item = &'a Vec<f32>>) -> String {
    let bytes = planes.into_iter().flatten().flat_map(|value| value.to_le_bytes());
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", bytes.fold(0xcbf2_9ce4_8422_2325, step))
}

fn painted() -> BTreeSet<String> {
    let (seed, mut lines) = (Seed::new(7), BTreeSet::new());
    for material in MATERIALS {
        let (color, relief) = material.paint(SIZE, seed, material.color);
        let normals = relief.normals();
        let planes = color.iter().chain(&normals).map(|plane| &plane.values);
        lines.insert(format!("material {} {}", material.name, hash(planes)));
    }
    for layer in DETAIL_NORMALS.iter().chain(&GRUNGES) {
        let planes = match layer.paint(SIZE, seed) {
            Tiling::Color(planes) => Vec::from(planes),
            Tiling::Normal(planes) => planes.into(),
            Tiling::Grey(planes) => planes.into(),
        };
        let planes = planes.iter().map(|plane| &plane.values);
        lines.insert(format!("layer {} {}", layer.name, hash(planes)));
    }
    let plain = Tuning::new(seed);
    let tuned =
        Tuning { color: Some([0.2, 0.1, 0.05]), coverage: 2.0, roughness: Some(0.5), ..plain };
    for painter in Painter::all() {
        let tiles = [painter.paint(SIZE, &plain), painter.paint(SIZE / 4, &tuned)];
        let planes = (tiles.iter())
            .flat_map(|tile| tile.color.iter().chain([&tile.alpha, &tile.height, &tile.roughness]));
        lines.insert(format!("decal {} {}", painter.name, hash(planes)));
    }
    lines
}

#[test]
fn everything_built_in_is_painted_as_pinned() {
    let painted = painted();
    if std::env::var_os("GRIME_BLESS").is_some_and(|value| value == "1") {
        let text: String = painted.iter().flat_map(|line| [line, "\n"]).collect();
        std::fs::write(PINS, text).unwrap();
    }
    let pinned = std::fs::read_to_string(PINS).unwrap().lines().map(String::from).collect();
    let differing: Vec<_> = painted.symmetric_difference(&pinned).collect();
    assert!(differing.is_empty(), "if these are meant, run with GRIME_BLESS=1: {differing:#?}");
}
