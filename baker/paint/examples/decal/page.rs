//! A grid of lit, numbered decals.

use std::error::Error;
use std::fs::File;
use std::io::BufWriter;
use std::sync::LazyLock;

use glam::Vec3;
use grime_paint::decals::Tile;
use grime_texture::{Edge, Plane, normals};

/// Towards the light, with y up. It is scaled so that a flat texel keeps its albedo.
const LIGHT: Vec3 = Vec3::new(-0.53, 0.49, 0.65);
const MID_GREY: f32 = 0.18;
const AMBIENT: f32 = 0.35;
/// Pixels between pictures.
const GUTTER: usize = 2;
/// Five rows of three dots for each digit, from the top left.
const DIGITS: [u16; 10] =
    [0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71122, 0o75757, 0o75717];

pub struct Page {
    size: usize,
    columns: usize,
    pictures: usize,
    /// sRGB, for the rows of pictures begun so far.
    pixels: Vec<[u8; 3]>,
}

impl Page {
    pub fn new(size: usize, columns: usize) -> Self {
        Self { size, columns, pictures: 0, pixels: Vec::new() }
    }

    pub fn is_full(&self) -> bool {
        self.pictures == self.columns * self.columns
    }

    fn width(&self) -> usize {
        self.columns * (self.size + GUTTER)
    }

    /// Draws a tile in the next place. One that `darkens` multiplies its backdrop, as in a room.
    pub fn add(&mut self, tile: &Tile, darkens: bool, backdrop: f32, number: u32) {
        let gain = if darkens { backdrop / MID_GREY } else { 1.0 };
        let (size, width, pitch) = (self.size, self.width(), self.size + GUTTER);
        let (column, row) = (self.pictures % self.columns, self.pictures / self.columns);
        self.pixels.resize((row + 1) * pitch * width, [0; 3]);
        self.pictures += 1;
        let corner = (row * width + column) * pitch;

        let height = Plane::new([size; 2], tile.height.clone());
        let normal = normals::from_height(&height, size as f32, Edge::Mirror);
        for at in 0..size * size {
            let facing = Vec3::from(normal.each_ref().map(|plane| plane.values[at])).normalize();
            let light = AMBIENT + (1.0 - AMBIENT) * facing.dot(LIGHT).max(0.0) / LIGHT.z;
            let over = |albedo: f32| backdrop + (albedo * gain * light - backdrop) * tile.alpha[at];
            self.pixels[corner + at / size * width + at % size] =
                tile.color.each_ref().map(|plane| srgb(over(plane[at])));
        }
        self.label(corner, number);
    }

    /// Writes a number at the bottom left of the picture whose first pixel is `corner`.
    fn label(&mut self, corner: usize, number: u32) {
        let (dot, width) = (self.size.div_ceil(128), self.width());
        let start = corner + (self.size - 7 * dot) * width;
        for (place, digit) in number.to_string().bytes().enumerate() {
            for (x, y) in (0..5 * dot).flat_map(|x| (0..7 * dot).map(move |y| (x, y))) {
                let [column, row] = [x, y].map(|at| (at / dot).wrapping_sub(1));
                let dots = DIGITS[usize::from(digit - b'0')];
                let lit = column < 3 && row < 5 && dots >> (14 - row * 3 - column) & 1 == 1;
                self.pixels[start + y * width + place * 4 * dot + x] = [255 * u8::from(lit); 3];
            }
        }
    }

    pub fn write(&self, path: &str) -> Result<(), Box<dyn Error>> {
        let [width, height] = [self.width(), self.pixels.len() / self.width()].map(|n| n as u32);
        let mut encoder = png::Encoder::new(BufWriter::new(File::create(path)?), width, height);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        Ok(writer.finish()?)
    }
}

fn srgb(linear: f32) -> u8 {
    /// The linear value at which each byte gives way to the next.
    static STEPS: LazyLock<[f32; 255]> = LazyLock::new(|| {
        std::array::from_fn(|byte| {
            let coded = (byte as f32 + 0.5) / 255.0;
            if coded < 0.04045 { coded / 12.92 } else { libm::powf((coded + 0.055) / 1.055, 2.4) }
        })
    });
    STEPS.partition_point(|&step| step <= linear) as u8
}
