//! Makes glTF's one way of blending do what the runtime's shaders do.
//!
//! sRGB is near enough a power law that light scales both sides of a blend alike, so what is right
//! for the colours is right under any light.

use glam::{Vec3, Vec4};
use grime_core::math::{saturate, smoothstep};

use crate::image::{Encoding, luminance, to_srgb};
use crate::layers::decal::MID_GREY;
use crate::options::Blending;

/// A shift of colour up to this share of the surface's own is left out, and one of twice it is whole.
const FAINT_TINT: f32 = 0.045;
/// The tint is this much more opaque, and so much darker, than it need be. That keeps its alpha
/// off the last few steps of a byte.
const HEADROOM: f32 = 1.3;

/// One texel of a coat.
#[derive(Clone, Copy, Default)]
pub(super) struct CoatTexel {
    /// The alpha of a black layer, which multiplies whatever is beneath.
    pub shade: u8,
    /// A lit layer over that, for hue and for what lightens. sRGB and alpha.
    pub tint: [u8; 4],
}

impl Blending {
    #[inline]
    fn encode(self, linear: f32) -> f32 {
        if self == Self::Srgb { to_srgb(linear) } else { saturate(linear) }
    }

    /// The layers that turn `bare` into `dressed`. Without `is_lit` there is no tint.
    pub(super) fn coat(self, bare: Vec3, dressed: Vec3, is_lit: bool) -> CoatTexel {
        let own = luminance(bare);
        let added = dressed - bare * (dressed / bare).min_element().min(1.0);
        let kept = smoothstep(FAINT_TINT, 2.0 * FAINT_TINT, added.max_element() / own);
        let kept = if is_lit { kept } else { 0.0 };

        let [bare, dressed] = [bare, dressed].map(|color| color.map(|it| self.encode(it)));
        let added = (dressed - bare * (dressed / bare).min_element().min(1.0)) * kept;
        let through = saturate(luminance(dressed - added) / luminance(bare));
        let lightened = (added + bare * (through - 1.0)) / (1.0 - bare).max(Vec3::splat(0.02));
        let alpha = saturate(added.max(lightened).max_element() * HEADROOM).min(0.99);
        let shade = saturate(1.0 - through / (1.0 - alpha));
        let color = (added + bare * (through - (1.0 - shade) * (1.0 - alpha))) / alpha;
        let color = if self == Self::Srgb { color } else { color.map(to_srgb) };
        let byte = |value: f32| (value * 255.0 + 0.5) as u8;
        CoatTexel { shade: byte(shade), tint: color.extend(alpha).to_array().map(byte) }
    }

    /// The texel, in sRGB and alpha, that does to mid grey what `texel` does in linear light.
    pub(super) fn decal(self, texel: Vec4) -> [u8; 4] {
        if self == Self::Linear || texel.w <= 0.0 {
            return Encoding::Srgb.encode(texel);
        }
        let (own, grey) = (texel.truncate(), Vec3::splat(to_srgb(MID_GREY)));
        let change = Vec3::splat(MID_GREY).lerp(own, texel.w).map(to_srgb) - grey;
        // As opaque as its brightness asks for, which keeps its colour where that can be done.
        let contrast = luminance(own.map(to_srgb) - grey);
        let wanted = if contrast.abs() < 0.02 { texel.w } else { luminance(change) / contrast };
        let least = (-change / grey).max(change / (1.0 - grey)).max_element();
        let alpha = wanted.clamp(0.3 * texel.w, 2.0 * texel.w).max(least).min(1.0);
        Encoding::Linear.encode((grey + change / alpha).extend(alpha))
    }
}

#[cfg(test)]
mod tests {
    use grime_core::math::srgb_to_linear;

    use super::*;

    /// What an engine shows of a coat under white light of some strength.
    fn shown(blending: Blending, bare: Vec3, texel: CoatTexel, light: f32) -> Vec3 {
        let [r, g, b, alpha] = texel.tint.map(|byte| f32::from(byte) / 255.0);
        let tint = Vec3::new(r, g, b).map(srgb_to_linear);
        let [bare, tint] = [bare, tint].map(|color| (color * light).map(|it| blending.encode(it)));
        let mixed = (bare * (1.0 - f32::from(texel.shade) / 255.0)).lerp(tint, alpha);
        if blending == Blending::Srgb { mixed.map(srgb_to_linear) } else { mixed }
    }

    #[test]
    fn a_coat_darkens_tints_and_lightens_under_any_light() {
        let multipliers = [[0.5; 3], [0.44, 0.36, 0.26], [0.46, 0.18, 0.08], [1.55, 1.46, 1.32]];
        for blending in [Blending::Linear, Blending::Srgb] {
            for bare in [Vec3::splat(0.25), Vec3::new(0.6, 0.4, 0.2)] {
                for (multiplier, light) in
                    multipliers.into_iter().flat_map(|it| [(it, 1.0), (it, 0.6)])
                {
                    let dressed = bare * Vec3::from(multiplier);
                    let found = shown(blending, bare, blending.coat(bare, dressed, true), light);
                    let error =
                        (found - dressed * light).abs().max_element() / luminance(bare * light);
                    assert!(error < 0.04, "{blending:?} {bare} {multiplier:?}: {found}");
                }
            }
        }
    }

    #[test]
    fn plain_darkening_needs_no_light() {
        let (bare, dressed) = (Vec3::new(0.6, 0.4, 0.2), Vec3::new(0.3, 0.2, 0.1));
        let texel = Blending::Linear.coat(bare, dressed, true);
        assert_eq!((texel.shade, texel.tint[3]), (128, 0));
        assert_eq!(Blending::Linear.coat(bare, bare * Vec3::new(1.5, 1.0, 0.5), false).tint[3], 0);
    }

    #[test]
    fn black_is_thinner_where_srgb_is_blended() {
        let half_black = Vec4::W * 0.5;
        assert_eq!(Blending::Linear.decal(half_black), [0, 0, 0, 128]);
        assert_eq!(Blending::Srgb.decal(half_black), [0, 0, 0, 72]);
        assert_eq!(Blending::Srgb.decal(Vec4::new(1.0, 0.0, 0.18, 1.0)), [255, 0, 118, 255]);
    }
}
