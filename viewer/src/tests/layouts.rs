//! The pass table and the uniforms, checked without a GPU.

use std::mem::offset_of;

use wgpu::naga;

use crate::graph::source;
use crate::graph::table::{ATOP, Draws, PASSES};
use crate::legend::Capsule;
use crate::scene::material::MaterialUniform;
use crate::scene::rig::{Lamp, RigUniform, Window};
use crate::scene::uniforms::ViewUniform;

/// The members and size of a WGSL struct that the named pass declares.
fn layout(pass: &str, name: &str) -> (Vec<(String, usize)>, usize) {
    let pass = PASSES.iter().find(|other| other.name == pass).unwrap();
    let runtime =
        if pass.draws == Draws::Surfaces { grime_runtime::wgsl(2) } else { String::new() };
    let module = naga::front::wgsl::parse_str(&(source::of(pass) + &runtime)).unwrap();
    let (_, found) = module.types.iter().find(|(_, ty)| ty.name.as_deref() == Some(name)).unwrap();
    let naga::TypeInner::Struct { members, span } = &found.inner else {
        panic!("{name} is no struct")
    };
    (
        members
            .iter()
            .map(|member| (member.name.clone().unwrap(), member.offset as usize))
            .collect(),
        *span as usize,
    )
}

macro_rules! fields {
    ($rust:ty: $($field:ident),*) => {
        (vec![$((stringify!($field).to_owned(), offset_of!($rust, $field))),*], size_of::<$rust>())
    };
}

#[test]
fn rust_and_wgsl_agree_on_every_uniform() {
    let view = fields!(ViewUniform: clip_from_room, eye, near, right, time, up, exposure, forward, outside, origin,
        room, lens, size, saturation, contrast, fog_start, fog_density, sample, debug, storey, plan_scale, plan_corner,
        jitter, last_clip_from_room, strengths, fresh);
    assert_eq!(layout("lighting", "View"), view);
    assert_eq!(
        layout("lighting", "Lamp"),
        fields!(Lamp: position, range, color, decay, facing, shadow_row)
    );
    assert_eq!(
        layout("lighting", "Window"),
        fields!(Window: center, shaft, normal, half_size, panes)
    );
    assert_eq!(layout("debug-overlay", "Capsule"), fields!(Capsule: start, radius, end, color));
    let material = fields!(MaterialUniform: tint, roughness, emissive, metal, size, period, opacity, cutoff,
        transmission, normal_scale, base, stand_in, blended, unlit, substance, role, unseen, maps, transforms);
    assert_eq!(layout("surfaces", "Material"), material);
    let (mut rig, size) = fields!(RigUniform: key_from_room, to_key, key_texel, key_color, lamp_count, sun_color,
        window_count, sky_color, key_depth, ground_color, open_air, low, floor, high, level, probe, parallax,
        air_color, windows);
    rig.push(("lamps".into(), size));
    assert_eq!(layout("lighting", "Rig").0, rig);
}

#[test]
fn no_pass_reads_what_it_draws_to_and_storeys_come_first() {
    for pass in PASSES {
        assert!(pass.inputs.iter().all(|input| !pass.targets.contains(&input.1)), "{}", pass.name);
        assert!(!pass.keeps_alpha() || pass.blend == Some(ATOP), "{}", pass.name);
    }
    assert!(PASSES.is_sorted_by_key(|pass| pass.phase));
}
