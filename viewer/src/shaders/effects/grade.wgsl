// Saturation about luminance, then contrast about middle grey, both in linear light.
fn grade(color: vec3f) -> vec3f {
    const MIDDLE_GREY = 0.18;
    let grey = max(luminance(color), 1e-6);
    let saturated = max(mix(vec3f(grey), color, view.saturation), vec3f(0.0));
    return saturated * pow(grey / MIDDLE_GREY, view.contrast - 1.0);
}
