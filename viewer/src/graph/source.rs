//! Assembles a pass's WGSL. Constants that Rust also knows are written out from Rust's.

use super::table::{Draws, Pass};
use super::targets::{PROBE_LEVELS, PROBE_SIZE, Target};
use crate::scene::{rig, shadows, uniforms};
use crate::{DebugView, Effect, legend};

/// The whole source of a pass, but for the runtime's module.
pub(crate) fn of(pass: &Pass) -> String {
    let mut pieces = vec![constants(), include_str!("../shaders/view.wgsl").into()];
    if matches!(pass.draws, Draws::Screen | Draws::ScreenPerRoom) {
        pieces.push(include_str!("../shaders/screen.wgsl").into());
    }
    for (binding, (name, target)) in pass.inputs.iter().enumerate() {
        let kind = if *target == Target::Depth { "texture_depth_2d" } else { "texture_2d<f32>" };
        pieces.push(format!("@group(1) @binding({binding}) var {name}: {kind};"));
    }
    pieces.extend(pass.shader.iter().map(|&piece| piece.into()));
    pieces.join("\n")
}

fn constants() -> String {
    let shout = |name: &str| name.to_uppercase().replace('-', "_");
    let effects = Effect::ALL
        .iter()
        .map(|&e| (format!("EFFECT_{}", shout(e.name())), format!("{}u", e as u32)));
    let views = DebugView::ALL
        .iter()
        .map(|&v| (format!("DEBUG_{}", shout(v.name())), format!("{}u", v as u32)));
    let others = [
        ("STRENGTH_ROWS", uniforms::STRENGTH_ROWS.to_string()),
        ("PROBE_SIZE", format!("{PROBE_SIZE}.0")),
        ("PROBE_LEVELS", format!("{PROBE_LEVELS}.0")),
        ("MAX_WINDOWS", rig::MAX_WINDOWS.to_string()),
        ("MAX_LAMPS", rig::MAX_LAMPS.to_string()),
        ("LAMP_RADIUS", format!("{:?}", rig::LAMP_RADIUS)),
        ("LAMP_SHADOW_SIZE", format!("{}.0", shadows::FACE_SIZE)),
        ("LAMP_SHADOW_LENS", format!("{:?}", shadows::FACE_LENS)),
        ("LAMP_SHADOW_NEAR", format!("{:?}", shadows::FACE_NEAR)),
        ("STOREY_TINTS", colors(&legend::TINTS)),
        ("STOREY_TINT_COUNT", format!("{}u", legend::TINTS.len())),
        ("OVERDRAW_RAMP", colors(&legend::OVERDRAW)),
        ("OVERDRAW_RAMP_COUNT", format!("{}u", legend::OVERDRAW.len())),
        ("ROLE_COLORS", colors(&legend::ROLES)),
        ("SUBSTANCE_COLORS", colors(&legend::SUBSTANCES)),
        ("REACH_COLORS", colors(&legend::REACH.map(|(_, color)| color))),
        ("STAND_IN_COLOR", color(&legend::STAND_IN)),
        ("ROLE_BACKDROP", format!("{}u", grime_format::Role::Backdrop as u32)),
        ("WEAR_COLORS", colors(&legend::WEAR.map(|(_, color)| color))),
    ];
    let all = effects.chain(views).chain(others.map(|(name, value)| (name.into(), value)));
    all.map(|(name, value)| format!("const {name} = {value};\n")).collect()
}

fn color([r, g, b]: &[f32; 3]) -> String {
    format!("vec3f({r:?}, {g:?}, {b:?})")
}

fn colors(list: &[[f32; 3]]) -> String {
    let each: Vec<_> = list.iter().map(color).collect();
    format!("array({})", each.join(", "))
}
