//! Truevision TGA: grey, true colour or mapped, plain or in runs.

use super::error::Error;
use super::exif::Orientation;
use super::header::Header;
use super::raster::{Picture, Samples, fill_unused_alpha, zeroed};

const MAPPED: u8 = 1;
const TRUE_COLOR: u8 = 2;
const GREY: u8 = 3;
/// Added to a kind whose texels come in runs.
const RUNS: u8 = 8;

struct Layout {
    kind: u8,
    has_runs: bool,
    size: [usize; 2],
    texel_bytes: usize,
    orientation: Orientation,
    /// Where the colour map starts in the file, the index of its first entry, and their number.
    map_start: usize,
    map_first: usize,
    map_length: usize,
    entry_bytes: usize,
}

impl Layout {
    /// The format has no signature, so every field of the header must make sense.
    fn of(file: &[u8]) -> Option<Self> {
        let head: &[u8; 18] = file.first_chunk()?;
        let short = |at: usize| usize::from(u16::from_le_bytes([head[at], head[at + 1]]));
        let (has_map, kind, entry_bits) = (head[1], head[2] & !RUNS, head[7]);
        let (texel_bits, descriptor) = (head[16], head[17]);
        let is_sound = matches!((has_map, entry_bits), (0, _) | (1, 15 | 16 | 24 | 32))
            && matches!(
                (kind, has_map, texel_bits),
                (MAPPED, 1, 8 | 16) | (TRUE_COLOR, _, 15 | 16 | 24 | 32) | (GREY, _, 8 | 16)
            )
            && descriptor >> 6 == 0
            && descriptor & 15 <= 8
            && short(12).min(short(14)) > 0;
        let mirrored = [descriptor & 0x10 != 0, descriptor & 0x20 == 0];
        is_sound.then(|| Self {
            kind,
            has_runs: head[2] & RUNS != 0,
            size: [short(12), short(14)],
            texel_bytes: usize::from(texel_bits).div_ceil(8),
            orientation: Orientation { mirrored, transposed: false },
            map_start: head.len() + usize::from(head[0]),
            map_first: short(3),
            map_length: short(5) * usize::from(has_map),
            entry_bytes: usize::from(entry_bits).div_ceil(8),
        })
    }

    fn texel(&self, stored: &[u8], map: &[u8]) -> Result<[u8; 4], Error> {
        let second = stored.get(1).copied();
        match self.kind {
            GREY => Ok([stored[0], stored[0], stored[0], second.unwrap_or(u8::MAX)]),
            TRUE_COLOR => Ok(color(stored)),
            _ => usize::from(u16::from_le_bytes([stored[0], second.unwrap_or(0)]))
                .checked_sub(self.map_first)
                .and_then(|entry| map.chunks_exact(self.entry_bytes).nth(entry))
                .map(color)
                .ok_or_else(|| Error::damaged("a texel is not in its colour map")),
        }
    }
}

/// From BGRA, BGR, or five bits of each.
fn color(stored: &[u8]) -> [u8; 4] {
    match *stored {
        [blue, green, red, alpha] => [red, green, blue, alpha],
        [blue, green, red] => [red, green, blue, u8::MAX],
        _ => {
            let bits = u16::from_le_bytes([stored[0], stored[1]]);
            let widen = |shift: u16| (((bits >> shift & 31) * 255 + 15) / 31) as u8;
            [widen(10), widen(5), widen(0), u8::MAX]
        }
    }
}

pub(super) fn recognizes(file: &[u8]) -> bool {
    Layout::of(file).is_some()
}

pub(super) fn header(file: &[u8]) -> Result<Header, Error> {
    Ok(Header::new(Layout::of(file).ok_or(Error::UnknownFormat)?.size, None))
}

pub(super) fn decode(file: &[u8]) -> Result<Picture, Error> {
    let layout = Layout::of(file).ok_or(Error::UnknownFormat)?;
    let mut rest = file.get(layout.map_start..).unwrap_or_default();
    let mut take = |length: usize| rest.split_off(..length).ok_or_else(Error::cut_short);
    let map = take(layout.map_length * layout.entry_bytes)?;
    let mut bytes = zeroed(layout.size[0] * layout.size[1] * 4)?;
    let (texels, mut done) = (bytes.as_chunks_mut::<4>().0, 0);
    while done < texels.len() {
        let packet = if layout.has_runs { take(1)?[0] } else { 0x7f };
        let count = (usize::from(packet & 0x7f) + 1).min(texels.len() - done);
        let run = &mut texels[done..done + count];
        if packet & 0x80 != 0 {
            run.fill(layout.texel(take(layout.texel_bytes)?, map)?);
        } else {
            for texel in run {
                *texel = layout.texel(take(layout.texel_bytes)?, map)?;
            }
        }
        done += count;
    }
    fill_unused_alpha(texels);
    let picture = Picture::new(layout.size.map(|side| side as u32), 4, Samples::Bytes(bytes))?;
    Ok(picture.oriented(layout.orientation))
}
