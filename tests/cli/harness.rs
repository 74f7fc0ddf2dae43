//! A scratch project, and the command run in it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use grime_format::{Manifest, Room};
use serde_json::{Value, json};
use tempfile::TempDir;

pub const GRIME: &str = env!("CARGO_BIN_EXE_grime");
pub const TINY: &str = "templates/tiny.json";
pub const HALL: &str = "rooms/hall.json";
pub const CELL: &str = "rooms/cell.json";

/// The hash of each file under a folder, by path.
pub type Files = BTreeMap<String, String>;

/// A path in the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// A project, with a cache of its own beside it.
pub struct Project(TempDir);

pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Project {
    pub fn empty() -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        fs::create_dir(project.path("")).unwrap();
        project
    }

    /// A copy of `project/`: the template `tiny`, the boxes `hall` and `cell`, and the mesh `ramp`.
    pub fn new() -> Self {
        let (project, source) = (Self::empty(), repository("tests/cli/project"));
        for path in files(&source).keys() {
            project.write(path, fs::read(source.join(path)).unwrap());
        }
        project
    }

    pub fn baked() -> Self {
        let project = Self::new();
        project.bake();
        project
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.0.path().join("project").join(path)
    }

    pub fn write(&self, path: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), bytes).unwrap();
    }

    pub fn read(&self, path: &str) -> Vec<u8> {
        fs::read(self.path(path)).unwrap()
    }

    pub fn text(&self, path: &str) -> String {
        String::from_utf8(self.read(path)).unwrap()
    }

    pub fn remove(&self, path: &str) {
        fs::remove_file(self.path(path)).or_else(|_| fs::remove_dir_all(self.path(path))).unwrap();
    }

    pub fn forget_cache(&self) {
        self.remove("../cache");
    }

    /// Sets a field of a JSON file, making the objects on the way to it.
    pub fn set(&self, path: &str, pointer: &str, value: Value) {
        let mut document: Value = serde_json::from_slice(&self.read(path)).unwrap();
        let field = pointer.split('/').skip(1).fold(&mut document, |parent, step| {
            match step.parse::<usize>() {
                Ok(index) => &mut parent[index],
                Err(_) => &mut parent[step],
            }
        });
        *field = value;
        self.write(path, serde_json::to_vec_pretty(&document).unwrap());
    }

    /// Writes a small picture that differs for each `seed`.
    pub fn picture(&self, path: &str, seed: u32) {
        let texel =
            |x: u32, y: u32| image::Rgba([(x * 7 + seed * 40) as u8, (y * 5 + 20) as u8, 200, 255]);
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        image::RgbaImage::from_fn(32, 32, texel).save(self.path(path)).unwrap();
    }

    /// Adds this many tiny rooms, which differ for each `seed`.
    pub fn add_rooms(&self, count: u32, seed: u32) {
        for number in 0..count {
            let size = json!({ "width": 1, "depth": 1, "height": 1 });
            let room = json!({ "textureTemplate": "tiny", "dimensions": size, "seed": seed * 1000 + number });
            self.write(&format!("rooms/many/{number}.json"), room.to_string());
        }
    }

    /// A program that is to run in the project.
    pub fn program(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.path("")).env("GRIME_CACHE_DIR", self.path("../cache"));
        command
    }

    /// `grime` with these arguments, which are split at spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = self.program(GRIME);
        command.args(arguments.split_whitespace());
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.command(arguments).output().unwrap().into()
    }

    /// Runs `grime` after a shell has run `setup`.
    #[cfg(unix)]
    pub fn run_after(&self, setup: &str, arguments: &str) -> Run {
        let script = format!("{setup}; exec \"$0\" {arguments}");
        self.program("sh").args(["-c", &script, GRIME]).output().unwrap().into()
    }

    /// Bakes into `out`, and gives the JSON summary.
    #[track_caller]
    pub fn bake(&self) -> Value {
        self.run("bake --json").ok().json()
    }

    pub fn files(&self, folder: &str) -> Files {
        files(&self.path(folder))
    }

    pub fn manifest(&self) -> Manifest {
        Manifest::from_bytes(&self.read("out/manifest.json")).unwrap()
    }

    pub fn room(&self, name: &str) -> Room {
        Room::from_bytes(&self.read(&format!("out/rooms/{name}.room"))).unwrap()
    }

    /// What a bake into a new folder gives.
    #[track_caller]
    pub fn clean_bake(&self) -> Files {
        self.run("bake --out ../clean --force").ok();
        let files = self.files("../clean");
        self.remove("../clean");
        files
    }

    #[track_caller]
    pub fn assert_equals_clean_bake(&self) {
        assert_eq!(self.files("out"), self.clean_bake());
    }
}

pub fn hash(bytes: &[u8]) -> String {
    blake3::hash(bytes).to_string()
}

fn files(root: &Path) -> Files {
    let (mut found, mut folders) = (Files::new(), vec![root.to_owned()]);
    while let Some(folder) = folders.pop() {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                folders.push(path);
            } else {
                let name = path.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/");
                found.insert(name, hash(&fs::read(&path).unwrap()));
            }
        }
    }
    found
}

/// The names of the rooms and textures that a bake's summary says were rebuilt.
pub fn rebuilt(summary: &Value) -> Vec<&str> {
    let all = ["rooms", "textures"].into_iter().flat_map(|kind| summary[kind].as_array().unwrap());
    all.filter(|each| each["rebuilt"] == true).map(|each| each["name"].as_str().unwrap()).collect()
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { code: output.status.code(), stdout, stderr }
    }
}

impl Run {
    #[track_caller]
    pub fn ok(self) -> Self {
        assert_eq!(self.code, Some(0), "{}", self.stderr);
        self
    }

    /// Asserts status 1 and a message with each of `parts`.
    #[track_caller]
    pub fn fails(self, parts: &[&str]) -> Self {
        assert_eq!(self.code, Some(1), "{}", self.stderr);
        self.says(parts)
    }

    #[track_caller]
    pub fn says(self, parts: &[&str]) -> Self {
        for part in parts {
            assert!(self.stderr.contains(part), "{part:?} is not in:\n{}", self.stderr);
        }
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }
}
