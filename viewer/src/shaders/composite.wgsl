// Lays a finished storey over those below it, or shows it as a debug view asks.

@fragment
fn fragment(pixel: Pixel) -> @location(0) vec4f {
    let color = textureLoad(storey, vec2i(pixel.at.xy), 0);
    switch view.debug {
        case DEBUG_STOREY_ALPHA: {
            return vec4f(vec3f(color.a), 1.0);
        }
        case DEBUG_COLOR: {
            return vec4f(color.rgb, 1.0);
        }
        case DEBUG_VIOLATIONS: {
            if color.a != textureLoad(coverage, vec2i(pixel.at.xy), 0).r {
                return vec4f(1.0, 1.0, 0.0, 1.0);
            }
            if color.a == 0.0 && any(color.rgb != vec3f(0.0)) {
                return vec4f(1.0, 0.0, 1.0, 1.0);
            }
            return vec4f(vec3f(min(0.3 * luminance(color.rgb), 0.2)), color.a);
        }
        case DEBUG_STOREYS: {
            var tints = STOREY_TINTS;
            let grey = 0.05 * color.a + min(luminance(color.rgb), 0.9);
            return vec4f(tints[view.storey % STOREY_TINT_COUNT] * grey, color.a);
        }
        default: {
            return color;
        }
    }
}
