//! A sheet of only the slots that are used, each no larger than its decals need.
//!
//! Many importers ignore vertex colour. So what is typical of each slot's decals goes into the
//! sheet, and vertex colour carries only how each decal differs from that.

use std::collections::BTreeMap;

use glam::{UVec2, Vec2, Vec3, Vec4};
use grime_format::{DecalStyle, Glow};
use rayon::prelude::*;

use crate::atlas::Slot;
use crate::gltf::fractions;
use crate::image::{Encoding, Image};
use crate::layers::decal::darken;
use crate::layers::unpack_normal;
use crate::options::Blending;
use crate::unwrap::pack::pack;

/// A slot is halved as long as its largest decal keeps this many texels a metre.
const DENSITY: f32 = 220.0;
/// Cells are whole numbers of these texels, and have half as many of gutter. So an engine's own
/// mips keep the slots apart down to a sixteenth of the size.
const STEP: u32 = 16;

/// What is typical of the decals that show one slot in one way.
#[derive(Clone, Copy)]
pub(super) struct Typical {
    /// Tint and opacity. Vertex colour can only take away, so this is near their highest.
    pub color: Vec4,
    /// The metres that the largest spans.
    pub span: f32,
}

/// A slot, and the flags that change how it looks.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Key {
    pub slot: u8,
    flags: u8,
}

impl Key {
    pub fn of(style: DecalStyle) -> Self {
        Self { slot: style.slot, flags: style.flags & DecalStyle::DARKENS | style.glow().flags() }
    }

    fn style(self) -> DecalStyle {
        DecalStyle { flags: self.flags, ..DecalStyle::default() }
    }
}

/// A slot as its typical decal shows it, as a layer that covers.
struct Picture {
    color: Image,
    /// As a [`Slot`]'s.
    surface: Image,
    emission: Option<Image>,
}

pub(super) struct Sheet {
    pub color: Image,
    pub normal: Image,
    /// Half the size of the others.
    pub roughness: Image,
    /// As a share of the glow's range, if anything glows.
    pub emission: Option<Image>,
    /// The corner and the size of each picture, from 0 to 1.
    pub places: BTreeMap<Key, [Vec2; 2]>,
}

impl Sheet {
    pub fn new(
        slots: &BTreeMap<u8, Slot>,
        uses: &BTreeMap<Key, Typical>,
        blending: Blending,
        glow_range: Option<f32>,
    ) -> Self {
        let adjust = |(key, typical): (&Key, &Typical)| {
            let (slot, style) = (&slots[&key.slot], key.style());
            let color = adjusted(slot, typical.color, style.has(DecalStyle::DARKENS), blending);
            let emission = (glow_range.filter(|_| style.glow() != Glow::None))
                .map(|range| emission(slot, typical.color, style.glow(), &color, range));
            let mut picture = Picture { color, surface: slot.surface.clone(), emission };
            while (picture.color.size.x / 2) as f32 >= (typical.span * DENSITY).max(32.0) {
                picture = halved(&picture);
            }
            picture
        };
        let mut pictures: Vec<_> = uses.par_iter().map(adjust).collect();
        let (cells, (places, size)) = loop {
            let cells: Vec<_> = pictures.iter().map(|picture| cell_size(&picture.color)).collect();
            match pack(&cells) {
                (places, pages) if pages.len() == 1 => break (cells, (places, pages[0])),
                _ => pictures = pictures.iter().map(halved).collect(),
            }
        };
        let mut color = Image::filled(size, [0; 4]);
        let mut normal = Image::filled(size, [128, 128, 255, 255]);
        let mut emission = glow_range.map(|_| Image::filled(size, [0, 0, 0, 255]));
        let framed: Vec<_> =
            pictures.par_iter().zip(&cells).map(|(it, &cell)| framed(it, cell)).collect();
        for (cell, place) in framed.iter().zip(&places) {
            color.paste(place.corner, &cell.color);
            normal.paste(place.corner, &cell.surface);
            if let Some((sheet, own)) = emission.as_mut().zip(cell.emission.as_ref()) {
                sheet.paste(place.corner, own);
            }
        }
        let roughness = normal
            .halved(|four| [(four.iter().map(|it| u32::from(it[3])).sum::<u32>() / 4) as u8; 4]);
        let place = |(at, &key): (usize, &Key)| {
            let own = pictures[at].color.size;
            (
                key,
                [places[at].corner + (cells[at] - own) / 2, own]
                    .map(|it| it.as_vec2() / size.as_vec2()),
            )
        };
        let places = uses.keys().enumerate().map(place).collect();
        Self { color, normal, roughness, emission, places }
    }
}

fn adjusted(slot: &Slot, typical: Vec4, darkens: bool, blending: Blending) -> Image {
    Image::from_fn(slot.color.size, |at| {
        if slot.color.at(at)[3] == 0 {
            return [0; 4];
        }
        let mut texel = Encoding::Srgb.decode(slot.color.at(at)) * typical;
        if darkens {
            let surface = Encoding::Linear.decode(slot.surface.at(at));
            texel = darken(texel, surface.w, unpack_normal(surface).z);
        }
        blending.decal(texel)
    })
}

/// What must shine from `layer`, whose alpha thins it, for the slot to give off its due.
fn emission(slot: &Slot, typical: Vec4, glow: Glow, layer: &Image, range: f32) -> Image {
    Image::from_fn(layer.size, |at| {
        let paint = Encoding::Srgb.decode(slot.color.at(at));
        let light = Vec3::from(glow.emission(paint.truncate().into())) * typical.truncate();
        let thinning = paint.w * typical.w * 255.0 / f32::from(layer.at(at)[3].max(1));
        Encoding::Srgb.encode(fractions(light * thinning / range).extend(1.0))
    })
}

fn halved(slot: &Picture) -> Picture {
    let mean = |four: [[u8; 4]; 4]| {
        [0, 1, 2, 3]
            .map(|part| ((four.iter().map(|it| u32::from(it[part])).sum::<u32>() + 2) / 4) as u8)
    };
    Picture {
        color: slot.color.halved_by_alpha(),
        surface: slot.surface.halved(mean),
        emission: slot.emission.as_ref().map(Image::halved_by_alpha),
    }
}

/// A picture that is solid up to its edge gets a clear moat as well, to keep it from its neighbours.
fn cell_size(picture: &Image) -> UVec2 {
    let (last, is_solid) = (picture.size.x - 1, |at: [u32; 2]| picture.at(at.into())[3] > 32);
    let mut edge = (0..=last).flat_map(|at| [[at, 0], [at, last], [0, at], [last, at]]);
    let gutters = if edge.any(is_solid) { 5 * STEP } else { STEP };
    UVec2::splat((picture.size.x + gutters).next_multiple_of(STEP))
}

/// The picture in the middle of its cell, with its edge repeated around it.
fn framed(picture: &Picture, cell: UVec2) -> Picture {
    let (size, gutter) = (picture.color.size, (cell - picture.color.size) / 2);
    let source = |at: UVec2| at.saturating_sub(gutter).min(size - 1);
    let mut color = Image::from_fn(cell, |at| {
        let is_moat = (source(at) + gutter).chebyshev_distance(at) > STEP;
        if is_moat { [0; 4] } else { picture.color.at(source(at)) }
    });
    color.spread_color();
    let framed = |image: &Image| Image::from_fn(cell, |at| image.at(source(at)));
    Picture {
        color,
        surface: framed(&picture.surface),
        emission: picture.emission.as_ref().map(framed),
    }
}
