//! A sheet of only the slots that are used, each no larger than its decals need.
//!
//! Many importers ignore vertex colour. So what is typical of each slot's decals goes into the
//! sheet, and vertex colour carries only how each decal differs from that.

use std::collections::BTreeMap;

use glam::{UVec2, Vec2, Vec4};
use rayon::prelude::*;

use crate::atlas::Slot;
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

/// A slot, and whether it darkens.
pub(super) type Key = (u8, bool);

pub(super) struct Sheet {
    pub color: Image,
    pub normal: Image,
    /// Half the size of the others.
    pub roughness: Image,
    /// The corner and the size of each picture, from 0 to 1.
    pub places: BTreeMap<Key, [Vec2; 2]>,
}

impl Sheet {
    pub fn new(
        slots: &BTreeMap<u8, Slot>,
        uses: &BTreeMap<Key, Typical>,
        blending: Blending,
    ) -> Self {
        let adjust = |(&(slot, darkens), typical): (&Key, &Typical)| {
            let mut picture = adjusted(&slots[&slot], typical.color, darkens, blending);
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
        let framed: Vec<_> =
            pictures.par_iter().zip(&cells).map(|(it, &cell)| framed(it, cell)).collect();
        for (cell, place) in framed.iter().zip(&places) {
            color.paste(place.corner, &cell.color);
            normal.paste(place.corner, &cell.surface);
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
        Self { color, normal, roughness, places: uses.keys().enumerate().map(place).collect() }
    }
}

/// A slot as its typical decal shows it, as a layer that covers.
fn adjusted(slot: &Slot, typical: Vec4, darkens: bool, blending: Blending) -> Slot {
    let color = Image::from_fn(slot.color.size, |at| {
        if slot.color.at(at)[3] == 0 {
            return [0; 4];
        }
        let mut texel = Encoding::Srgb.decode(slot.color.at(at)) * typical;
        if darkens {
            let surface = Encoding::Linear.decode(slot.surface.at(at));
            texel = darken(texel, surface.w, unpack_normal(surface).z);
        }
        blending.decal(texel)
    });
    Slot { color, surface: slot.surface.clone() }
}

fn halved(slot: &Slot) -> Slot {
    let mean = |four: [[u8; 4]; 4]| {
        [0, 1, 2, 3]
            .map(|part| ((four.iter().map(|it| u32::from(it[part])).sum::<u32>() + 2) / 4) as u8)
    };
    Slot { color: slot.color.halved_by_alpha(), surface: slot.surface.halved(mean) }
}

/// A picture that is solid up to its edge gets a clear moat as well, to keep it from its neighbours.
fn cell_size(picture: &Image) -> UVec2 {
    let (last, is_solid) = (picture.size.x - 1, |at: [u32; 2]| picture.at(at.into())[3] > 32);
    let mut edge = (0..=last).flat_map(|at| [[at, 0], [at, last], [0, at], [last, at]]);
    let gutters = if edge.any(is_solid) { 5 * STEP } else { STEP };
    UVec2::splat((picture.size.x + gutters).next_multiple_of(STEP))
}

/// The picture in the middle of its cell, with its edge repeated around it.
fn framed(picture: &Slot, cell: UVec2) -> Slot {
    let (size, gutter) = (picture.color.size, (cell - picture.color.size) / 2);
    let source = |at: UVec2| at.saturating_sub(gutter).min(size - 1);
    let mut color = Image::from_fn(cell, |at| {
        let is_moat = (source(at) + gutter).chebyshev_distance(at) > STEP;
        if is_moat { [0; 4] } else { picture.color.at(source(at)) }
    });
    color.spread_color();
    Slot { color, surface: Image::from_fn(cell, |at| picture.surface.at(source(at))) }
}
