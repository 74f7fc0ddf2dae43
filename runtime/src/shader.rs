//! Joins grime's WGSL to the host's, and turns wgpu's errors into values.

use crate::Error;

const MODULE: [&str; 11] = [
    include_str!("shaders/bindings.wgsl"),
    include_str!("shaders/tiling.wgsl"),
    include_str!("shaders/noise.wgsl"),
    include_str!("shaders/wear.wgsl"),
    include_str!("shaders/strokes.wgsl"),
    include_str!("shaders/substances.wgsl"),
    include_str!("shaders/weather.wgsl"),
    include_str!("shaders/ageing.wgsl"),
    include_str!("shaders/surface.wgsl"),
    include_str!("shaders/erosion.wgsl"),
    include_str!("shaders/decal.wgsl"),
];

/// The decals' vertex stage, which compiles only beside the host's `grime_world_to_clip`.
const VERTEX_STAGE: &str = include_str!("shaders/records.wgsl");

/// grime's WGSL module, with its bindings in `@group(group)`, for a host that assembles its own
/// shaders. [`Runtime::create_shader`](crate::Runtime::create_shader) appends it for the others.
///
/// Every name in it starts with `grime_`, `Grime` or `GRIME_`. These are the stable ones:
///
/// | Item | Purpose |
/// |---|---|
/// | `GrimeSurface` | `position`, `geometric_normal`, `normal`, `color`, `roughness`; in world space |
/// | `grime_dress(surface)` | Adds the detail normal, grunge, wear and weather |
/// | `grime_dress_as(surface, substance, role)` | The same, as suits a substance such as `GRIME_METAL` and a role such as `GRIME_FURNISHING` |
/// | `grime_wear(position, geometric_normal)` | The wear map's dirt, soot, polish and damp |
/// | `grime_tiling(uv, period, geometric_normal)` | Plans stochastic tiling, as a `GrimeTiling` |
/// | `grime_tile(tiling, map, sampler)`, `grime_tile_normal(…)` | Read the host's maps by that plan |
/// | `grime_decal(GrimeDecalInput)` | A `GrimeDecal`: `surface`, `alpha`, `coverage`, `emission` |
pub fn wgsl(group: u32) -> String {
    wgsl_for_quality(group, 0)
}

/// The same [module](wgsl), in which the compiler drops the layers that this
/// [quality level](crate::Runtime::set_quality) does.
pub fn wgsl_for_quality(group: u32, level: u8) -> String {
    let module = MODULE.join("\n").replace("GRIME_GROUP", &group.to_string());
    module.replace("const GRIME_QUALITY = 0u;", &format!("const GRIME_QUALITY = {level}u;"))
}

/// The module with the vertex stage, for instances and for triangles.
pub(crate) fn for_decals(group: u32, level: u8) -> [String; 2] {
    let whole = wgsl_for_quality(group, level) + VERTEX_STAGE;
    [whole.replace("GRIME_WITH_RECEIVERS = true", "GRIME_WITH_RECEIVERS = false"), whole]
}

/// The host's source comes first, so that its directives work and its line numbers hold.
pub(crate) async fn compile(
    device: &wgpu::Device,
    host: &str,
    module: &str,
) -> Result<wgpu::ShaderModule, Error> {
    let source = wgpu::ShaderSource::Wgsl([host, module].join("\n").into());
    let descriptor = wgpu::ShaderModuleDescriptor { label: Some("shader with grime"), source };
    let (module, failure) = capture_error(device, || device.create_shader_module(descriptor)).await;
    let Some(failure) = failure else { return Ok(module) };
    // The failure says only that compiling failed.
    let messages = module.get_compilation_info().await.messages.into_iter();
    let details = messages.map(|message| message.message);
    let text = details.reduce(|all, next| all + "\n" + &next);
    Err(Error::Shader(text.unwrap_or(failure).trim().into()))
}

/// Runs `create`, and keeps the first error that it raises from the device's handler.
pub(crate) async fn capture_error<T>(
    device: &wgpu::Device,
    create: impl FnOnce() -> T,
) -> (T, Option<String>) {
    // A driver's own compiler fails with an internal error.
    let (created, invalid, internal) = {
        let internal = device.push_error_scope(wgpu::ErrorFilter::Internal);
        let invalid = device.push_error_scope(wgpu::ErrorFilter::Validation);
        (create(), invalid.pop(), internal.pop())
    };
    (created, invalid.await.or(internal.await).map(|error| error.to_string()))
}

#[cfg(test)]
mod tests {
    use std::mem::offset_of;

    use wgpu::naga::{TypeInner, front::wgsl};

    use grime_common::uniform::RoomUniform;

    #[test]
    fn the_layout_is_the_shaders() {
        macro_rules! offsets {
            ($($field:ident)*) => { [$((stringify!($field), offset_of!(RoomUniform, $field))),*] };
        }
        let expected = offsets!(
            origin atlas_gutter wear_origin wear_cell_size wear_cells tiling_surfaces grunge_tint
            grunge_intensity max_rank grunge_scale grunge_shift grunge_mean grunge_deviation
            detail_scale detail_intensity tiling_rate tiling_contrast least_footprint coats wear_coats
            weather_tiles stroke_origin stroke_unit stroke_cell_size stroke_start stroke_buckets
            cover_steepest cover_color cover_roughness cover_clumping rust fineness atlas_layers atlas_outlines
        );
        let module = wgsl::parse_str(&crate::wgsl(0)).unwrap();
        let room = module.types.iter().find(|(_, ty)| ty.name.as_deref() == Some("GrimeRoom"));
        let TypeInner::Struct { members, span } = &room.unwrap().1.inner else { panic!() };
        let found: Vec<_> =
            members.iter().map(|m| (m.name.as_deref().unwrap(), m.offset as usize)).collect();
        assert_eq!((&found[..], *span as usize), (&expected[..], size_of::<RoomUniform>()));
    }
}
