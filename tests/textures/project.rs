//! A throwaway project of one template and one room, with textures small enough to bake at once.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::process::{Command, Output};
use std::sync::LazyLock;

use grime_format::{Manifest, Room, Texture};
use image::{DynamicImage, RgbaImage};
use serde_json::{Value, json};
use tempfile::TempDir;

/// Texels along a side of a slot, of its content, and of a layer or a material.
pub const SLOT: u32 = 32;
pub const CONTENT: u32 = SLOT - 4;
pub const SIDE: u32 = 64;

/// Between them, every built-in layer and material at its full size, and the whole atlas.
pub static FULL_SIZE: LazyLock<[Baked; 3]> = LazyLock::new(|| {
    let layers = |detail: &str, grunge: &str| {
        json!({
            "detailNormal": { "texture": detail, "resolution": null },
            "grunge": { "texture": grunge, "resolution": null },
        })
    };
    let others = json!({ "floor": "planks", "wall": "rough-stone" });
    [
        json!({ "shaderLayers": null, "materials": null, "decals": { "gridSize": 8, "tileSize": 256 } }),
        json!({ "shaderLayers": layers("wood-micro-normal", "damp-grunge"), "materials": others }),
        json!({ "shaderLayers": layers("stone-micro-normal", "gentle-grunge") }),
    ]
    .map(|template| Project::new().bake(template))
});

/// The name of each built-in material, its bake and its surface.
pub fn materials() -> [(&'static str, &'static Baked, &'static str); 5] {
    let [first, second, _] = &*FULL_SIZE;
    [
        ("flagstone", first, "floor"),
        ("dressed-block", first, "wall"),
        ("plaster", first, "ceiling"),
        ("planks", second, "floor"),
        ("rough-stone", second, "wall"),
    ]
}

pub struct Project {
    folder: TempDir,
    /// Changes to the room.
    pub room: Value,
}

/// What a bake wrote and said.
pub struct Baked {
    pub files: BTreeMap<String, Vec<u8>>,
    pub messages: String,
}

/// Objects merge, null removes, and anything else replaces.
pub fn merged(mut base: Value, changes: Value) -> Value {
    let (Some(fields), Value::Object(changed)) = (base.as_object_mut(), &changes) else {
        return changes;
    };
    for (key, change) in changed {
        let old = fields.remove(key).unwrap_or_default();
        if !change.is_null() {
            fields.insert(key.clone(), merged(old, change.clone()));
        }
    }
    base
}

impl Project {
    pub fn new() -> Self {
        Self { folder: TempDir::new().unwrap(), room: json!({}) }
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.folder.path().join(path)
    }

    fn place_for(&self, path: &str) -> PathBuf {
        std::fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        self.path(path)
    }

    pub fn file(&self, path: &str, bytes: impl AsRef<[u8]>) -> &Self {
        std::fs::write(self.place_for(path), bytes).unwrap();
        self
    }

    pub fn image(&self, path: &str, image: impl Into<DynamicImage>) -> &Self {
        image.into().save(self.place_for(path)).unwrap();
        self
    }

    /// Runs in the project's folder, with no display.
    pub fn grime(&self, arguments: &[&str]) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_grime"));
        command.current_dir(self.folder.path()).args(arguments).env("NO_COLOR", "1");
        command.env("GRIME_CACHE_DIR", self.path(".cache"));
        command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").output().unwrap()
    }

    fn attempt(&self, changes: Value, flags: &[&str]) -> Output {
        let small = json!({ "resolution": SIDE });
        let template = json!({
            "id": "look",
            "shaderLayers": { "detailNormal": small, "grunge": small },
            "materials": { "floor": small, "wall": small, "ceiling": small },
            "decals": {
                "gridSize": 2,
                "tileSize": SLOT,
                "palette": { "floor": [{ "tile": [0, 0] }], "wall": [{ "tile": [0, 0] }], "ceiling": [{ "tile": [0, 0] }] },
            },
        });
        let room = json!({ "dimensions": { "width": 4, "depth": 3, "height": 2.5 }, "textureTemplate": "look" });
        self.file("templates/look.json", format!("{:#}", merged(template, changes)));
        self.file("rooms/cell.json", format!("{:#}", merged(room, self.room.clone())));
        self.grime(&[&["bake"], flags].concat())
    }

    /// Bakes the small template with these changes.
    pub fn bake(&self, changes: Value) -> Baked {
        self.bake_with(changes, &[])
    }

    pub fn bake_with(&self, changes: Value, flags: &[&str]) -> Baked {
        let output = self.attempt(changes, flags);
        let messages = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success(), "{messages}");
        let read = |path: &str| std::fs::read(self.path("out").join(path)).unwrap();
        let listed = Manifest::from_bytes(&read(Manifest::FILE_NAME)).unwrap().files.into_keys();
        let files =
            listed.filter(|path| path != "report.html").map(|path| (path.clone(), read(&path)));
        Baked { files: files.collect(), messages }
    }

    /// What a bake that must fail says.
    pub fn refusal(&self, changes: Value) -> String {
        refusal(&self.attempt(changes, &[]))
    }
}

/// The message of a command that failed on bad input, on one line.
pub fn refusal(output: &Output) -> String {
    let messages = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(1), "{messages}");
    messages
        .split_whitespace()
        .filter(|word| !["│", "|"].contains(word))
        .collect::<Vec<_>>()
        .join(" ")
}

impl Baked {
    pub fn bytes(&self, name: &str) -> &[u8] {
        &self.files[&format!("textures/look/{name}")]
    }

    pub fn png(&self, stem: &str) -> RgbaImage {
        image::load_from_memory(self.bytes(&format!("{stem}.png"))).unwrap().into_rgba8()
    }

    pub fn ktx2(&self, stem: &str) -> Texture {
        Texture::from_bytes(self.bytes(&format!("{stem}.ktx2"))).unwrap()
    }

    pub fn room(&self) -> Room {
        Room::from_bytes(&self.files["rooms/cell.room"]).unwrap()
    }
}

/// The decoded texels of one layer at one level, with zero in the channels that it lacks.
pub fn texels(texture: &Texture, level: u32, layer: u32) -> Vec<[u8; 4]> {
    let widen =
        |texel: &[u8]| std::array::from_fn(|channel| texel.get(channel).copied().unwrap_or(0));
    texture.decode(level, layer).chunks(texture.format().channels()).map(widen).collect()
}

/// Whether the first channels of `texel` are within `tolerance` of `wanted`.
pub fn near(texel: [u8; 4], wanted: &[u8], tolerance: u8) -> bool {
    texel.iter().zip(wanted).all(|(a, b)| a.abs_diff(*b) <= tolerance)
}

pub fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let (sum, count) =
        values.into_iter().fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    sum / count
}

/// Pearson's coefficient.
pub fn correlation(a: &[f64], b: &[f64]) -> f64 {
    let product = |a: &[f64], b: &[f64]| {
        mean(a.iter().zip(b).map(|(a, b)| a * b))
            - mean(a.iter().copied()) * mean(b.iter().copied())
    };
    product(a, b) / (product(a, a) * product(b, b)).sqrt()
}

pub fn channel(image: &RgbaImage, channel: usize) -> Vec<f64> {
    image.pixels().map(|texel| f64::from(texel[channel])).collect()
}
