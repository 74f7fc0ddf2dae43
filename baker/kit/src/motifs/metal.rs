//! What marks on steel share: where they lie, and its colours when bare, rusted and heated.

use super::weathering::gradient;
use crate::*;
use grime_core::behaviour::{Behaviour, Habit, Substances};
use grime_format::Substance;

/// Damage that shows steel, and so lies only where there may be some.
pub const ON_METAL: Behaviour =
    Behaviour { substances: Substances::of(&[Substance::Metal]), ..Behaviour::CHIP };
/// Something fixed to the structure. It is solid, square to the room, and keeps apart from its like.
pub const FITTING: Behaviour = Behaviour {
    habit: Habit::Square,
    mirrors: false,
    clumping: 0.0,
    opacity: [1.0, 1.0],
    substances: Substances::MINERAL.and(&[Substance::Metal, Substance::Plastic]),
    ..Behaviour::CHIP
};

pub const BRIGHT_STEEL: Ink = Ink::new(0xbcbfc1, 0.3);
pub const STEEL: Ink = Ink::new(0x808386, 0.45);
pub const DARK_STEEL: Ink = Ink::new(0x3b3c3f, 0.55);
pub const PRIMER: Ink = Ink::new(0xaaa79b, 0.8);
pub const CARBON: Ink = Ink::new(0x161514, 0.95);
/// Oily dirt, as it gathers in seams.
pub const GREASE: Ink = Ink::new(0x28231c, 0.6);
/// What is seen through a hole.
pub const VOID: Ink = Ink::new(0x0b0a0a, 1.0);

/// Rust, from a new ochre bloom at `age` 0 to black scale at 1.
#[inline(always)]
pub fn rust(age: f32) -> Ink {
    const AGES: [Ink; 4] = [
        Ink::new(0x8d7646, 0.85),
        Ink::new(0x704d2c, 0.9),
        Ink::new(0x4b3124, 0.95),
        Ink::new(0x2a2322, 0.9),
    ];
    gradient(AGES, age)
}

/// The stain that `amount` of rusty water leaves.
#[inline(always)]
pub fn rust_stain(amount: f32, fine: f32) -> Ink {
    rust(0.1 + 0.62 * amount + 0.04 * fine).fade(amount * (1.4 + 0.2 * fine))
}

/// Temper colours: clear at `heat` 0, then straw, bronze, purple and blue, and grey scale at 1.
#[inline(always)]
pub fn tempered(heat: f32) -> Ink {
    const STRAW: Ink = Ink::new(0x8d7d5a, 0.35);
    const HOTTER: [Ink; 4] = [
        Ink::new(0x66503a, 0.35),
        Ink::new(0x443a46, 0.35),
        Ink::new(0x3c4a5e, 0.35),
        Ink::new(0x6a757b, 0.4),
    ];
    const SCALE: Ink = Ink::new(0x47484a, 0.7);
    let tint = STRAW.mix(gradient(HOTTER, ramp(0.34, 0.8, heat)), ramp(0.14, 0.34, heat));
    tint.mix(SCALE, ramp(0.8, 1.0, heat)).fade(0.88 * ramp(0.0, 0.3, heat))
}

/// Soot of `amount`: brown and grainy where it is thin.
#[inline(always)]
pub fn sooted(amount: f32, fine: f32) -> Ink {
    const SCORCH: Ink = Ink::new(0x4d4031, 0.9);
    let amount = saturate(amount * (1.0 + 0.1 * fine));
    let soot = SCORCH.mix(CARBON, 0.35 + 0.8 * amount + 0.08 * fine);
    soot.lift(0.001).fade(amount * (1.7 - 0.72 * amount))
}
