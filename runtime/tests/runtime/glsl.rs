//! The shaders are valid without any optional capability, and translate for WebGL2. No GPU is used.

use naga::back::glsl;
use naga::valid::{Capabilities, ValidationFlags, Validator};

use crate::support::HOST_WGSL;

#[test]
fn every_entry_point_translates_to_glsl_es_300() {
    let vertex_stage = include_str!("../../src/shaders/records.wgsl");
    let source = [HOST_WGSL, &grime_runtime::wgsl(1), vertex_stage].join("\n");
    let module = naga::front::wgsl::parse_str(&source).unwrap();
    let info =
        Validator::new(ValidationFlags::all(), Capabilities::empty()).validate(&module).unwrap();
    let version = glsl::Version::Embedded { version: 300, is_webgl: true };
    let options = glsl::Options { version, ..Default::default() };
    assert_eq!(module.entry_points.len(), 5);
    for entry in &module.entry_points {
        let entry = glsl::PipelineOptions {
            shader_stage: entry.stage,
            entry_point: entry.name.clone(),
            multiview: None,
        };
        let mut text = String::new();
        glsl::Writer::new(&mut text, &module, &info, &options, &entry, Default::default())
            .and_then(|mut writer| writer.write())
            .unwrap_or_else(|error| panic!("{}: {error}", entry.entry_point));
        assert!(text.starts_with("#version 300 es") && !text.contains("#extension"));
        println!("// {}\n{text}", entry.entry_point);
    }
}
