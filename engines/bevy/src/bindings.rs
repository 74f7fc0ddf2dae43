//! The materials' bind groups, as the generated shaders declare them.

use bevy::prelude::*;
use bevy::render::render_resource::AsBindGroup;

use crate::images::Sampling;

include!("generated/bindings.rs");

/// Lays out a room's uniform and its placement. The look is left at zero.
pub fn words(uniform: &[u8], to_baked: Mat4) -> Words {
    let mut words: Words = [UVec4::ZERO; _];
    let numbers = [uniform, bytemuck::bytes_of(&to_baked), &[0; size_of::<UVec4>()]].concat();
    bytemuck::cast_slice_mut(&mut words).copy_from_slice(&numbers);
    words
}

fn with_look(mut words: Words, look: UVec4) -> Words {
    let [.., last] = &mut words;
    *last = look;
    words
}
