//! Pictures of 8-bit RGBA, and reading them as a GPU would.

use std::sync::LazyLock;

use glam::{UVec2, Vec2, Vec3, Vec4};
use grime_core::math::{floor, saturate, srgb_to_linear};
use grime_format::Wrap;

/// Texels in rows from the top.
#[derive(Clone)]
pub struct Image {
    pub size: UVec2,
    pub texels: Vec<[u8; 4]>,
}

/// What an image's red, green and blue stand for. Alpha is always linear.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Encoding {
    Linear,
    Srgb,
}

static FROM_LINEAR: LazyLock<[f32; 256]> =
    LazyLock::new(|| std::array::from_fn(|byte| byte as f32 / 255.0));
static FROM_SRGB: LazyLock<[f32; 256]> = LazyLock::new(|| FROM_LINEAR.map(srgb_to_linear));

/// sRGB at even steps of the square root of linear light, along which it is nearly straight.
static TO_SRGB: LazyLock<[f32; 258]> = LazyLock::new(|| {
    std::array::from_fn(|step| match (step * step) as f32 / 65536.0 {
        dark @ ..0.003_130_8 => 12.92 * dark,
        light => 1.055 * libm::powf(light, 1.0 / 2.4) - 0.055,
    })
});

#[inline]
pub(crate) fn to_srgb(linear: f32) -> f32 {
    let (at, table) = (saturate(linear).sqrt() * 256.0, &*TO_SRGB);
    let step = at as usize;
    table[step] + (table[step + 1] - table[step]) * (at - step as f32)
}

#[inline]
pub(crate) fn luminance(color: Vec3) -> f32 {
    color.dot(Vec3::new(0.2126, 0.7152, 0.0722))
}

impl Encoding {
    fn table(self) -> &'static [f32; 256] {
        if self == Self::Srgb { &FROM_SRGB } else { &FROM_LINEAR }
    }

    #[inline]
    pub fn decode(self, texel: [u8; 4]) -> Vec4 {
        decode(self.table(), texel)
    }

    #[inline]
    pub fn encode(self, value: Vec4) -> [u8; 4] {
        let color =
            if self == Self::Srgb { value.truncate().map(to_srgb) } else { value.truncate() };
        (color.extend(value.w) * 255.0 + 0.5).to_array().map(|part| part as u8)
    }
}

#[inline(always)]
fn decode(table: &[f32; 256], [r, g, b, alpha]: [u8; 4]) -> Vec4 {
    let [r, g, b] = [table[usize::from(r)], table[usize::from(g)], table[usize::from(b)]];
    Vec4::new(r, g, b, f32::from(alpha) * (1.0 / 255.0))
}

impl Image {
    pub(crate) fn filled(size: UVec2, texel: [u8; 4]) -> Self {
        Self { size, texels: vec![texel; size.x as usize * size.y as usize] }
    }

    pub(crate) fn from_fn(size: UVec2, texel: impl Fn(UVec2) -> [u8; 4]) -> Self {
        let mut texels = Vec::with_capacity(size.x as usize * size.y as usize);
        for y in 0..size.y {
            texels.extend((0..size.x).map(|x| texel(UVec2::new(x, y))));
        }
        Self { size, texels }
    }

    #[inline(always)]
    pub(crate) fn at(&self, at: UVec2) -> [u8; 4] {
        self.texels[at.y as usize * self.size.x as usize + at.x as usize]
    }

    pub(crate) fn paste(&mut self, corner: UVec2, other: &Self) {
        for (y, row) in (corner.y as usize..).zip(other.texels.chunks(other.size.x as usize)) {
            let start = y * self.size.x as usize + corner.x as usize;
            self.texels[start..][..row.len()].copy_from_slice(row);
        }
    }

    /// Half the size, rounded up. `mean` makes one texel of four.
    pub(crate) fn halved(&self, mean: impl Fn([[u8; 4]; 4]) -> [u8; 4]) -> Self {
        const STEPS: [UVec2; 4] = [UVec2::ZERO, UVec2::X, UVec2::Y, UVec2::ONE];
        Self::from_fn((self.size + 1) / 2, |at| {
            mean(STEPS.map(|step| self.at((at * 2 + step).min(self.size - 1))))
        })
    }

    /// Half the size, with each colour counting by its alpha.
    pub(crate) fn halved_by_alpha(&self) -> Self {
        self.halved(|four| {
            let four = four.map(|texel| texel.map(u32::from));
            let alpha: u32 = four.iter().map(|texel| texel[3]).sum();
            let mean = |part: usize| {
                let sum: u32 = four.iter().map(|texel| texel[part] * texel[3]).sum();
                (sum + alpha / 2).checked_div(alpha).unwrap_or(four[0][part]) as u8
            };
            [mean(0), mean(1), mean(2), alpha.div_ceil(4) as u8]
        })
    }

    /// Gives clear texels the colour of what is near them, since engines make mips without regard
    /// to alpha (Gortler et al., "The Lumigraph", 1996).
    pub(crate) fn spread_color(&mut self) {
        if self.size.max_element() > 1 && self.texels.iter().any(|texel| texel[3] == 0) {
            let mut smaller = self.halved_by_alpha();
            smaller.spread_color();
            for (y, row) in (0..).zip(self.texels.chunks_mut(self.size.x as usize)) {
                for (x, texel) in (0..).zip(row).filter(|(_, texel)| texel[3] == 0) {
                    texel[..3].copy_from_slice(&smaller.at(UVec2::new(x, y) / 2)[..3]);
                }
            }
        }
    }
}

/// An image with its mips.
pub struct Texture {
    pub levels: Vec<Image>,
    table: &'static [f32; 256],
}

impl Texture {
    pub fn new(image: Image, encoding: Encoding) -> Self {
        let mean = |four: [[u8; 4]; 4]| {
            encoding
                .encode(four.into_iter().map(|texel| encoding.decode(texel)).sum::<Vec4>() / 4.0)
        };
        let smaller = |last: &Image| (last.size.max_element() > 1).then(|| last.halved(mean));
        Self {
            levels: std::iter::successors(Some(image), smaller).collect(),
            table: encoding.table(),
        }
    }

    pub fn mean(&self) -> Vec4 {
        decode(self.table, self.levels[self.levels.len() - 1].texels[0])
    }

    /// A bilinear read of the mip whose texels are nearest to `footprint`, in repeats.
    #[inline]
    pub fn sample(&self, uv: Vec2, footprint: f32, wrap: [Wrap; 2]) -> Vec4 {
        let texels = footprint * self.levels[0].size.max_element() as f32 * 1.25;
        let level = ((texels as u32).max(1).ilog2() as usize).min(self.levels.len() - 1);
        let image = &self.levels[level];
        let ([left, right], across) = taps(uv.x, image.size.x, wrap[0]);
        let ([top, bottom], down) = taps(uv.y, image.size.y, wrap[1]);
        let texel = |x, y| decode(self.table, image.at(UVec2::new(x, y)));
        let mix = |a: Vec4, b: Vec4, share: f32| a + (b - a) * share;
        let row = |y| mix(texel(left, y), texel(right, y), across);
        mix(row(top), row(bottom), down)
    }
}

/// The two texels of a line that `at` lies between, and the second's share.
#[inline(always)]
fn taps(at: f32, length: u32, wrap: Wrap) -> ([u32; 2], f32) {
    let within = match wrap {
        Wrap::Repeat => at - floor(at) as f32,
        Wrap::Mirror => 1.0 - (at - 2.0 * floor(at * 0.5) as f32 - 1.0).abs(),
        Wrap::Clamp => at,
    };
    let shifted = saturate(within) * length as f32 + 0.5;
    let (second, last) = ((shifted as u32).min(length), length - 1);
    let [before, after] = if wrap == Wrap::Repeat { [last, 0] } else { [0, last] };
    let pair =
        [second.checked_sub(1).unwrap_or(before), if second > last { after } else { second }];
    (pair, shifted - second as f32)
}
