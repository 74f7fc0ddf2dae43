// The colours that debug views give a surface in place of its own.

fn wear_colors(wear: vec4f) -> vec3f {
    let total = dot(wear, vec4f(1.0));
    let weights = wear * wear;
    let colors = WEAR_COLORS;
    let hue = mat4x3f(colors[0], colors[1], colors[2], colors[3]) * weights / max(dot(weights, vec4f(1.0)), 1e-6);
    return mix(vec3f(0.06), hue, saturate(total));
}

fn survey_color() -> vec3f {
    if material.stand_in != 0u {
        return STAND_IN_COLOR;
    }
    switch view.debug {
        case DEBUG_ROLE: { return ROLE_COLORS[material.role]; }
        case DEBUG_SUBSTANCE: { return SUBSTANCE_COLORS[material.substance]; }
        default: { return select(REACH_COLORS[0], REACH_COLORS[1], material.unseen != 0u); }
    }
}
