//! The generated modules of the three.js package.

use grime_format::{Role, Substance};
use naga::ShaderStage::{Fragment, Vertex};
use serde_json::json;

use crate::glsl;
use crate::library::{CORNER, DECAL, SURFACE, Shading, Texture};
use crate::uniform::Field;

pub fn files(shading: &Shading) -> [(&'static str, String); 3] {
    let stages =
        [("surface", SURFACE, Fragment), ("decal", DECAL, Fragment), ("corner", CORNER, Vertex)];
    let (mut layout, mut glsl, mut wgsl) = (layout(shading), String::new(), String::new());
    layout += "\n/** The textures that each library reads. */\nexport const READS = /** @type {const} */ ({\n";
    for (name, roots, stage) in stages {
        let library = shading.library(roots);
        let export =
            |code: &str| format!("/** @type {{string}} */\nexport const {name} = `\n{code}`;\n");
        glsl += &export(&glsl::translate(shading, &library, stage));
        wgsl += &export(&library.wgsl);
        let names: Vec<_> = library.textures.iter().map(|texture| &texture.name).collect();
        layout += &format!("  {name}: {},\n", json!(names));
    }
    [
        ("three/src/generated/layout.js", layout + "});\n"),
        ("three/src/generated/glsl.js", glsl),
        ("three/src/generated/wgsl.js", wgsl),
    ]
}

fn layout(Shading { uniform, textures, .. }: &Shading) -> String {
    let field = |Field { name, start, count, is_float, .. }: &Field| {
        format!("  {name}: {{ start: {start}, count: {count}, float: {is_float} }},\n")
    };
    let texture = |it: &Texture| {
        let (sampler, array, integer) = (json!(it.sampler), it.is_array(), it.is_integer());
        format!("  {}: {{ sampler: {sampler}, array: {array}, integer: {integer} }},\n", it.name)
    };
    let fields: String = uniform.fields.iter().map(field).collect();
    let textures: String = textures.iter().map(texture).collect();
    let (placement, length) = (4 * uniform.placement, 4 * uniform.words());
    let (substances, roles) = (json!(Substance::ALL), json!(Role::ALL));
    format!(
        "export const SUBSTANCES = /** @type {{const}} */ ({substances});
export const ROLES = /** @type {{const}} */ ({roles});

/** The fields of the room's uniform. Places and lengths are in 32-bit numbers. */
export const FIELDS = {{\n{fields}}};
/** Where the matrix from the scene's space to the baked one starts. */
export const PLACEMENT = {placement};
export const UNIFORM_LENGTH = {length};

export const TEXTURES = {{\n{textures}}};
"
    )
}
