//! Entries for the fuzz targets, which cannot reach the private readers. Not a stable API.
//!
//! Each reads its bytes as a bake would, and panics if what is accepted cannot then be baked.

use std::io;
use std::path::Path;
use std::sync::LazyLock;

use grime_format::Room;

use crate::dress::{Job, dress};
use crate::output::report::{DecalLayers, RoomCard, TemplateCard};
use crate::textures;
use grime_input::diagnostic::Diagnostic;
use grime_input::json::{self, Document};
use grime_input::template::Loaded;
use grime_input::{RoomSpec, Template};
use grime_level::Level;

/// No image is there, so every texture is a recipe.
const NO_FOLDER: &str = "no-such-folder";
/// Larger inputs are only read, to keep each run short.
const MOST_DECALS: u32 = 200;
const MOST_METRES: f32 = 40.0;

static TEMPLATE: LazyLock<Template> = LazyLock::new(|| {
    let text = r#"{ "decals": { "density": { "floor": 0.5, "wall": 0.2 }, "palette": {
        "floor": [{ "name": "moss-patch" }, { "name": "path-wear" }], "wall": [{ "name": "cobweb" }] } },
        "zones": [{ "trigger": "fire-source" }, { "trigger": "high-traffic" }] }"#;
    serde_json::from_str(text).expect("the text is fixed")
});

/// Reads a template's JSON, and dresses a small room with it.
pub fn template(bytes: &[u8]) {
    let mut found = Vec::new();
    let document = Document::read("template.json", bytes, &json::TEMPLATE, &mut found);
    let loaded = document.map(|document| {
        Loaded::new("template", vec![document], &mut found)
            .expect("what fits the schema fits the type")
    });
    if let Some(Loaded { template, .. }) = loaded.filter(|_| is_accepted(&found)) {
        TemplateCard::new(&template, None);
        let room = r#"{ "dimensions": { "width": 3, "depth": 2, "height": 2 },
            "doors": [{ "position": [1.5, 0, 0] }], "lights": [{ "flicker": true }] }"#;
        bake(&serde_json::from_str(room).expect("the text is fixed"), template, None);
    }
    show(&found);
}

/// Reads a room's JSON, and dresses it.
pub fn room(bytes: &[u8]) {
    let mut found = Vec::new();
    if let Some(Document { source, value, .. }) =
        Document::read("room.json", bytes, &json::ROOM, &mut found)
    {
        let room: RoomSpec =
            serde_json::from_value(value).expect("what fits the schema fits the type");
        found.extend(source.place(room.check(Some(&TEMPLATE))));
        let is_small = room
            .dimensions
            .is_some_and(|size| size.width + size.depth + size.height < 2.0 * MOST_METRES);
        if is_accepted(&found) && is_small {
            bake(&room, TEMPLATE.clone(), None);
        }
    }
    show(&found);
}

/// Reads a glTF or GLB file that has no other files beside it, and dresses it.
pub fn level(bytes: &[u8]) {
    level_among(&[("level.glb", bytes)]);
}

/// Reads a glTF file whose one buffer, `level.bin`, starts with `bytes`, and dresses it.
pub fn buffer(gltf: &[u8], bytes: &[u8]) {
    const PADDING: [u8; 1024] = [0; 1024];
    level_among(&[("level.gltf", gltf), ("level.bin", &[bytes, &PADDING].concat())]);
}

/// Reads an OBJ file, and dresses it. What follows a zero byte is its library, `level.mtl`.
pub fn obj(bytes: &[u8]) {
    let mut parts = bytes.splitn(2, |&byte| byte == 0);
    level_among(&["level.obj", "level.mtl"].map(|name| (name, parts.next().unwrap_or_default())));
}

/// Reads the first of `files`, and dresses it.
fn level_among(files: &[(&str, &[u8])]) {
    let path = Path::new(files[0].0);
    let mut read = |asked: &Path| {
        let found = files.iter().find(|(name, _)| Path::new(name) == asked);
        found.map(|(_, bytes)| bytes.to_vec()).ok_or(io::ErrorKind::NotFound.into())
    };
    let is_small = |level: &Level| {
        level.vertices.iter().flat_map(|vertex| vertex.position).all(|at| at.abs() < MOST_METRES)
    };
    if let Some(level) = Level::load(path, &mut read).ok().filter(is_small) {
        bake(&RoomSpec::default(), TEMPLATE.clone(), Some(&level));
    }
}

/// Does with a baked room what `verify` and the report do.
pub fn baked_room(room: &Room) {
    grime_place::off_surface(room);
    RoomCard::new(room, DecalLayers::default(), true);
}

fn is_accepted(found: &[Diagnostic]) -> bool {
    !found.iter().any(Diagnostic::is_error)
}

fn show(found: &[Diagnostic]) {
    found.iter().take(4).for_each(|diagnostic| drop(diagnostic.render(false)));
}

fn bake(room: &RoomSpec, mut template: Template, level: Option<&Level>) {
    template.id = "template".into();
    template.decals.max_decals =
        Some(template.decals.max_decals.unwrap_or(MOST_DECALS).min(MOST_DECALS));
    let Ok(look) = textures::plan(&template, Path::new(NO_FOLDER), &mut Default::default()) else {
        return;
    };
    let (layers, materials) = (&look.layers, &look.materials);
    let job = Job {
        name: "room",
        room,
        template: Some(&template),
        level,
        layers,
        materials,
        models: &Default::default(),
        ceiling_openings: &[],
        age: None,
    };
    if let Ok(dressed) = dress(&job) {
        dressed.room.to_bytes().expect("a dressed room can be written");
        RoomCard::new(&dressed.room, DecalLayers::new(&template), false);
    }
}
