//! The generated shaders and bind groups of the Bevy plugin.

use crate::library::{DECAL, Library, SURFACE, Shading};

const GROUP: &str = "#{MATERIAL_BIND_GROUP}";
/// Past the bindings of Bevy's standard material.
const FIRST_BINDING: u32 = 100;

pub fn files(shading: &Shading) -> [(&'static str, String); 3] {
    let (surface, decal) =
        (shading.library(SURFACE), shading.library(&[DECAL, &["grime_vertex_corner"]].concat()));
    let look = shading.uniform.words();
    let shader = |library: &Library| {
        let declarations = library.declarations(look + 1, GROUP, FIRST_BINDING);
        format!("{declarations}const GRIME_LOOK = {look}u;\n{}", library.wgsl)
    };
    let images: String = shading
        .textures
        .iter()
        .map(|it| format!("    pub {}: Handle<Image>,\n", it.name))
        .collect();
    let samplers = shading.textures.iter().map(|it| {
        let (name, sampler) = (it.name.to_uppercase(), it.sampler.as_deref().unwrap_or("bilinear"));
        format!(
            "pub const {name}: Sampling = Sampling::{}{};\n",
            sampler[..1].to_uppercase(),
            &sampler[1..]
        )
    });
    let bindings = format!(
        "/// The room's uniform, the matrix from the scene's space to the baked one, and a material's look.
pub type Words = [UVec4; {words}];

{samplers}
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RoomImages {{\n{images}}}

{surface}
{decal}",
        words = look + 1,
        samplers = samplers.collect::<String>(),
        surface = bind_group("SurfaceBindings", &surface),
        decal = bind_group("DecalBindings", &decal),
    );
    [
        ("bevy/src/generated/surface.wgsl", shader(&surface)),
        ("bevy/src/generated/decal.wgsl", shader(&decal)),
        ("bevy/src/generated/bindings.rs", bindings),
    ]
}

/// Numbers the bindings as [`Library::declarations`] does.
fn bind_group(name: &str, library: &Library) -> String {
    let (mut fields, mut values, mut binding) = (String::new(), String::new(), FIRST_BINDING);
    for texture in &library.textures {
        let dimension = if texture.is_array() { "2d_array" } else { "2d" };
        let sample_type = if texture.is_integer() { "u_int" } else { "float" };
        binding += 1;
        fields += &format!(
            "    #[texture({binding}, dimension = {dimension:?}, sample_type = {sample_type:?}, visibility(fragment))]\n"
        );
        if texture.sampler.is_some() {
            binding += 1;
            fields += &format!("    #[sampler({binding}, visibility(fragment))]\n");
        }
        fields += &format!("    {}: Handle<Image>,\n", texture.name);
        values += &format!("            {0}: images.{0}.clone(),\n", texture.name);
    }
    format!(
        "#[derive(Asset, AsBindGroup, Clone, Debug, TypePath)]
pub struct {name} {{
    #[uniform({FIRST_BINDING})]
    pub words: Words,
{fields}}}

impl {name} {{
    pub fn new(words: &Words, look: UVec4, images: &RoomImages) -> Self {{
        Self {{
            words: with_look(*words, look),
{values}        }}
    }}
}}
"
    )
}
