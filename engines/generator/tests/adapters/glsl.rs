//! Translates a library to GLSL ES 3.00, with naga.

use naga::ShaderStage;
use naga::back::glsl::{Options, PipelineOptions, Version, Writer, WriterFlags};

use crate::library::{Library, Shading, validate};

/// The library's types and functions. Whoever includes them declares `grime_words` and the textures.
pub fn translate(shading: &Shading, library: &Library, stage: ShaderStage) -> String {
    let entry = match stage {
        ShaderStage::Vertex => "@vertex fn main() -> @builtin(position) vec4f { return vec4f(); }",
        // naga leaves out the functions that take derivatives, unless the entry point takes one too.
        _ => "@fragment fn main() { _ = dpdx(0f); }",
    };
    let (module, info) =
        validate(&(library.declarations(shading.uniform.words(), "0", 0) + &library.wgsl + entry));
    let options = Options {
        version: Version::Embedded { version: 300, is_webgl: true },
        writer_flags: WriterFlags::INCLUDE_UNUSED_ITEMS,
        ..Options::default()
    };
    let pipeline =
        PipelineOptions { shader_stage: stage, entry_point: "main".into(), multiview: None };
    let mut text = String::new();
    Writer::new(&mut text, &module, &info, &options, &pipeline, Default::default())
        .and_then(|mut writer| writer.write())
        .unwrap();

    let suffix = if stage == ShaderStage::Vertex { "vs" } else { "fs" };
    for (_, variable) in module.global_variables.iter() {
        let given = format!("_group_0_binding_{}_{suffix}", variable.binding.unwrap().binding);
        text = text.replace(&given, variable.name.as_ref().unwrap());
    }
    let is_code = |line: &&str| {
        !line.is_empty()
            && !["#", "precision ", "uniform ", "layout("].iter().any(|it| line.starts_with(it))
    };
    let (code, _) = text.split_once("void main()").unwrap();
    code.lines().map(str::trim).filter(is_code).flat_map(|line| [line, "\n"]).collect()
}
