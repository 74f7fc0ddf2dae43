//! Rolled asphalt: crushed stone in bitumen, which traffic has worn from the stones' tops.

use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "asphalt",
    metres: 2.6,
    period: None,
    color: [0.105, 0.104, 0.103],
    paint,
};

/// Chippings along a side.
const CHIPPINGS: u32 = 190;
const BINDER: Rgb = Rgb(0.78, 0.78, 0.8);
const DUST: Rgb = Rgb(1.25, 1.18, 1.05);
const WARM: Rgb = Rgb(1.12, 1.0, 0.85);

/// The noises at a texel, from broad to fine.
#[derive(Clone, Copy)]
struct Noise {
    wear: f32,
    /// High where the mix was short of sand, and has ravelled.
    openness: f32,
    mottle: f32,
    grain: f32,
}

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    canvas.paint(|band, out| {
        let wear = band.noise("wear", [4, 4], 5, 0.68);
        let openness = band.noise("openness", [9, 9], 4, 0.75);
        let mottle = band.noise("mottle", [80, 80], 2, 0.8);
        let grain = band.noise("grain", [300, 300], 2, 1.0);
        let chips = band.cells("chippings", CHIPPINGS, [&mottle, &grain], 0.9 * MM);
        map_texels(
            [&wear, &openness, &mottle, &grain, &chips.edge, &chips.id],
            out,
            #[inline(always)]
            |[wear, openness, mottle, grain, edge, id]| {
                let noise = Noise { wear, openness, mottle, grain };
                with_chipping(binder(noise), edge, CellHash::new(id), noise).planes()
            },
        );
    })
}

/// Bitumen and sand, with voids, and dust in its hollows.
#[inline(always)]
fn binder(noise: Noise) -> Sample {
    let Noise { wear, openness, mottle, grain } = noise;
    let void = smoothstep(0.8, 2.2, openness * 0.3 - grain * 0.6 + mottle * 0.6);
    let sand = smoothstep(0.9, 2.4, grain);
    let dusty = smoothstep(-1.5, 2.2, wear + mottle * 0.3);
    Sample {
        color: BINDER.mix(DUST, dusty * 0.5) * (1.0 + grain * 0.1 + sand * 0.6 - void * 0.55),
        roughness: 0.84 + dusty * 0.1 + void * 0.05,
        height: (wear * 0.4 + mottle * 0.14 + grain * 0.12 - void * 0.9) * MM,
    }
}

/// Sets a stone in the binder, or leaves the socket of one that is lost. `edge` is in cells.
#[inline(always)]
fn with_chipping(binder: Sample, edge: f32, hash: CellHash, noise: Noise) -> Sample {
    const PROUD_MM: f32 = 0.9;
    const SOCKET_MM: f32 = 1.6;
    let Noise { wear, openness, grain, .. } = noise;
    let buried = 0.03 + 0.3 * hash.unit::<0>() - openness * 0.03;
    let shown = smoothstep(-0.07, 0.09, edge - buried);

    let paleness = hash.unit::<1>() * hash.unit::<2>() * hash.unit::<3>();
    let scoured = 0.8 + wear * 0.12;
    let tone = 0.72 + (0.5 * hash.unit::<4>() + paleness * 3.4) * scoured + grain * 0.07;
    let stone = Sample {
        color: (Rgb::WHITE * tone).tinted(WARM, hash.signed::<5>() * 0.6 + 0.15),
        roughness: 0.68 + hash.signed::<6>() * 0.08,
        height: binder.height + PROUD_MM * MM,
    };
    let socket =
        Sample { color: BINDER * 0.55, roughness: 0.95, height: binder.height - SOCKET_MM * MM };
    let lost = ramp(0.0, 0.01, 0.012 + 0.03 * positive(openness) - hash.unit::<7>());
    binder.mix(stone.mix(socket, lost), shown)
}
