//! The WGSL module as a host meets it: its names, its cost and its errors.

use glam::{Vec3, Vec4};
use grime_runtime::format::TextureFormat;
use grime_runtime::{DecalPipelineDescriptor, Error, Switches, wgpu};

use crate::support::*;

#[test]
fn every_name_in_the_module_has_the_prefix() {
    let module = wgpu::naga::front::wgsl::parse_str(&grime_runtime::wgsl(3)).unwrap();
    let names = (module.functions.iter().map(|(_, item)| &item.name))
        .chain(module.types.iter().map(|(_, item)| &item.name))
        .chain(module.constants.iter().map(|(_, item)| &item.name))
        .chain(module.global_variables.iter().map(|(_, item)| &item.name));
    for name in names.flatten() {
        assert!(name.to_lowercase().starts_with("grime"), "{name} could clash with a host's");
    }
    let mut bindings = module.global_variables.iter().map(|(_, item)| item.binding.unwrap());
    assert!(bindings.all(|binding| binding.group == 3));
}

#[test]
fn a_hosts_mistake_is_an_error_that_it_can_fall_back_from() {
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let grime =
        gpu.load(&Build::with_colors(&[Vec3::X]).instances([decal(0, Vec3::ZERO, Vec3::Z, 2.0)]));
    let refusal = |error: Option<Error>| match error {
        Some(Error::Shader(text)) => text,
        other => panic!("{other:?}"),
    };
    let misspelt = "\n\nfn shade(s: GrimeSurface) { let d = grime_drss(s); }";
    let text = refusal(pollster::block_on(grime.create_shader(misspelt, 1)).err());
    assert!(text.contains("grime_drss") && text.contains(":3:"), "{text}");

    let targets = [Some(wgpu::TextureFormat::Rgba8Unorm.into())];
    let pipeline = |source, entry, layouts| {
        let descriptor = DecalPipelineDescriptor::new(source, entry, layouts, &targets);
        refusal(pollster::block_on(grime.create_decal_pipeline(&descriptor)).err())
    };
    let layouts = [Some(&gpu.layout); 4];
    assert!(pipeline("", "decal", &layouts[..1]).contains("grime_world_to_clip"));
    assert!(pipeline(HOST_WGSL, "decals", &layouts[..1]).contains("decals"));
    pipeline(HOST_WGSL, "decal", &layouts);
    assert_eq!(gpu.draw(&grime, &Scene::front()).centre(), Vec3::X);
}

/// Stand-ins for the built-in functions, which count each read.
const COUNTERS: &str = "
var<private> reads: f32;
fn countSampleGrad(t: texture_2d<f32>, s: sampler, uv: vec2f, x: vec2f, y: vec2f) -> vec4f {
    reads += 1.0;
    return textureSampleGrad(t, s, uv, x, y);
}
fn countSampleLevel(t: texture_2d<f32>, s: sampler, uv: vec2f, level: f32) -> vec4f {
    reads += 1.0;
    return textureSampleLevel(t, s, uv, level);
}
fn countLoad(t: texture_2d<u32>, at: vec2u, level: i32) -> vec4u {
    reads += 1.0;
    return textureLoad(t, at, level);
}";

/// A GPU whose walls show how many texture reads each pixel took.
fn counting_gpu() -> Gpu {
    let mut gpu = Gpu::new(Setup::WebGl2Limits);
    // A kind of read that has no stand-in fails to compile. Only decals read the atlas.
    let module = (grime_runtime::wgsl(1).replace("textureSample", "countSample"))
        .replace("textureLoad", "countLoad")
        .replace("textureGather", "countGather")
        .replace("countSampleGrad(grime_atlas", "textureSampleGrad(grime_atlas");
    let host = HOST_WGSL.replace("return Targets(shown,", "return Targets(vec4f(reads),");
    let module = gpu.device.create_shader_module(wgpu::ShaderModuleDescriptor {
        label: None,
        source: wgpu::ShaderSource::Wgsl([&host, &module, COUNTERS].join("\n").into()),
    });
    let grime = gpu.runtime(&Files::default(), gpu.options());
    gpu.walls =
        wall_pipeline(&gpu.device, gpu.setup, &module, [&gpu.layout, grime.bind_group_layout()]);
    gpu
}

#[test]
fn an_axis_aligned_surface_takes_at_most_twelve_reads_and_fewer_as_quality_drops() {
    let gpu = counting_gpu();
    let maps = [TextureFormat::Bc3Srgb, TextureFormat::Bc5]
        .map(|f| paint(f, 8, None, |_, _, _| Vec4::ONE));
    let mut grime = gpu.load(&Build::with_everything());
    for (level, switches, expected) in [
        (0, Switches::ALL, 12.0),
        (9, Switches::ALL, 10.0),
        (10, Switches::ALL, 4.0),
        (0, Switches::NONE, 2.0),
    ] {
        grime.set_quality(level);
        grime.set_switches(switches);
        settle(&mut grime);
        for normal in &facings()[..6] {
            let scene = Scene {
                material: Some(maps.each_ref()),
                ..Scene::facing(Vec3::ZERO, *normal, 3.0)
            };
            let image = gpu.draw(&grime, &scene.sized(64));
            let most = image.colors().map(|reads| reads.x).fold(0.0, f32::max);
            println!("level {level}: {most} reads at most, {:.1} on average", image.mean().x);
            assert_eq!(most, expected);
        }
    }
}
