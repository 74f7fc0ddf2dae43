// Depth of field, focused on the middle of the picture. Each pixel gathers the neighbours whose
// circle of confusion covers it, after Gustafsson, "Bokeh Depth of Field in a Single Pass" (2018).

// The radius in pixels of a thin lens's blur, which grows with the dioptres from its focus.
fn confusion(metres: f32, focus: f32, widest: f32) -> f32 {
    const WIDEST_AT = 0.4;
    return widest * min(abs(1.0 / focus - 1.0 / metres) / WIDEST_AT, 1.0);
}

// A mean in dioptres over a small patch, so that jitter on an edge does not throw the focus.
fn focus_distance() -> f32 {
    var dioptres = 0.0;
    for (var tap = 0; tap < 9; tap++) {
        let uv = 0.5 + 0.015 * vec2f(f32(tap % 3 - 1), f32(tap / 3 - 1));
        dioptres += 1.0 / textureLoad(motion, vec2i(uv * view.size), 0).z;
    }
    return 9.0 / dioptres;
}

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    const TAPS = 48;
    // As a share of the picture's height.
    const WIDEST = 0.012;
    let widest = WIDEST * view.size.y * strength(EFFECT_DEPTH_OF_FIELD);
    let focus = focus_distance();
    let metres = textureLoad(motion, vec2i(pixel.at.xy), 0).z;
    let own = confusion(metres, focus, widest);
    var mean = textureLoad(composite, vec2i(pixel.at.xy), 0);
    var way = vec2f(1.0, 0.0);
    for (var tap = 1; tap <= TAPS; tap++) {
        let radius = widest * sqrt(f32(tap) / f32(TAPS));
        let at = on_screen(vec2i(pixel.at.xy + way * radius));
        let other = textureLoad(motion, at, 0).z;
        // What is behind cannot spread over something sharper.
        let reach = min(confusion(other, focus, widest), select(widest, 2.0 * own, other > metres));
        let covers = saturate(reach - radius + 0.5) * saturate(2.0 * reach);
        mean = mix(mean, textureLoad(composite, at, 0), covers / f32(tap + 1));
        way = golden_turn(way);
    }
    return mean;
}
