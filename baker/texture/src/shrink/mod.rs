//! Makes a finished texture smaller to download and to hold.

mod repeats;

use grime_format::{Texture, TextureFormat};
use rayon::prelude::*;

/// No texture is halved to fewer texels than this along a side.
const SMALLEST_SIDE: u32 = 32;

/// `texture` without up to `mips` of its largest mips. It stays whole blocks.
pub fn drop_mips(texture: &Texture, mips: u32) -> Texture {
    let usable = |&level: &u32| {
        texture.size(level).iter().all(|&side| side >= SMALLEST_SIDE && side.is_multiple_of(4))
    };
    let top = (1..=mips.min(texture.levels() - 1)).take_while(usable).last().unwrap_or(0);
    rebuild(texture, top, |level, layer| texture.blocks(level, layer).to_vec())
}

/// A colour atlas whose blocks repeat their neighbours where that hardly shows, so that it
/// compresses better.
pub fn favour_repeats(atlas: &Texture) -> Texture {
    assert_eq!(atlas.format(), TextureFormat::Bc3Srgb);
    rebuild(atlas, 0, |level, layer| {
        repeats::rewrite(atlas.blocks(level, layer), &atlas.decode(level, layer), atlas.size(level))
    })
}

fn rebuild(like: &Texture, top: u32, blocks: impl Fn(u32, u32) -> Vec<u8> + Sync) -> Texture {
    let level = |level| {
        let layers = (0..like.layers()).into_par_iter().map(|layer| blocks(level, layer));
        layers.collect::<Vec<_>>().concat()
    };
    let layers = Some(like.layers()).filter(|&layers| layers > 1);
    Texture::new(like.format(), like.size(top), layers, (top..like.levels()).map(level).collect())
        .expect("the mips are those of a sound texture")
}
