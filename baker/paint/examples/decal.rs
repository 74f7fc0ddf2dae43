//! Draws one painter's decal, lit from the top left, over grey, black and white.
//!
//! `decal NAME FILE.png` writes a row for each of two seeds. `decal --slots SHEET` prints the names
//! of a sheet's slots.

use std::error::Error;
use std::fs::File;
use std::io::BufWriter;
use std::process::ExitCode;

use glam::Vec3;
use grime_core::math::Seed;
use grime_paint::decals::{Painter, SHEETS, Tuning};
use grime_texture::{Edge, Plane, normals};

/// Texels along a side of each picture.
const SIZE: usize = 512;
const SEEDS: usize = 2;
/// In linear light.
const BACKDROPS: [f32; 3] = [0.18, 0.0, 1.0];
/// Towards the light, with y up. It is scaled so that a flat texel keeps its albedo.
const LIGHT: Vec3 = Vec3::new(-0.53, 0.49, 0.65);
const AMBIENT: f32 = 0.35;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let result = match &arguments[..] {
        [flag, sheet] if flag == "--slots" => print_slots(sheet),
        [name, path] => draw(name, path),
        _ => Err("usage: decal NAME FILE.png, or decal --slots SHEET".into()),
    };
    result
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn unknown<'a>(kind: &str, name: &str, known: impl Iterator<Item = &'a str>) -> String {
    let mut known: Vec<_> = known.collect();
    known.sort_unstable();
    format!("there is no {kind} `{name}`; choose from {}", known.join(", "))
}

fn print_slots(name: &str) -> Result<(), Box<dyn Error>> {
    let sheet = (SHEETS.iter().find(|sheet| sheet.name == name))
        .ok_or_else(|| unknown("sheet", name, SHEETS.iter().map(|sheet| sheet.name)))?;
    sheet.painters().for_each(|(_, painter)| println!("{}", painter.decal_name()));
    Ok(())
}

fn draw(name: &str, path: &str) -> Result<(), Box<dyn Error>> {
    let painter = Painter::named(name)
        .ok_or_else(|| unknown("painter", name, Painter::all().map(|painter| painter.name)))?;
    let bytes: Vec<u8> = (0..SEEDS).flat_map(|seed| row(painter, Seed::new(seed as u64))).collect();
    let file = File::create(path).map_err(|error| format!("cannot write {path}: {error}"))?;
    let [width, height] = [BACKDROPS.len(), SEEDS].map(|count| (count * SIZE) as u32);
    let mut encoder = png::Encoder::new(BufWriter::new(file), width, height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&bytes)?;
    writer.finish()?;
    println!("{path}");
    Ok(())
}

/// The sRGB bytes of one design over each backdrop, side by side.
fn row(painter: &Painter, seed: Seed) -> Vec<u8> {
    let tile = painter.paint(SIZE, &Tuning::new(seed));
    let normal =
        normals::from_height(&Plane::new([SIZE; 2], tile.height), SIZE as f32, Edge::Mirror);
    let mut bytes = Vec::new();
    for y in 0..SIZE {
        for backdrop in BACKDROPS {
            for at in y * SIZE..(y + 1) * SIZE {
                let facing =
                    Vec3::from(normal.each_ref().map(|plane| plane.values[at])).normalize();
                let light = AMBIENT + (1.0 - AMBIENT) * facing.dot(LIGHT).max(0.0) / LIGHT.z;
                let over = |albedo: f32| backdrop + (albedo * light - backdrop) * tile.alpha[at];
                bytes.extend(tile.color.each_ref().map(|plane| srgb(over(plane[at]))));
            }
        }
    }
    bytes
}

fn srgb(linear: f32) -> u8 {
    let curved = 1.055 * libm::powf(linear, 1.0 / 2.4) - 0.055;
    ((if linear < 0.003_130_8 { 12.92 * linear } else { curved }) * 255.0 + 0.5) as u8
}
