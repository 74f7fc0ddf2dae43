//! Times the whole `grime` process on scratch projects.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use serde_json::Value;
use tempfile::TempDir;

/// One of the repository's sample files.
pub fn sample(path: &str) -> Value {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path);
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

#[derive(Clone, Copy)]
pub struct Run {
    pub seconds: f64,
    /// Peak resident memory.
    pub mebibytes: f64,
}

impl Run {
    pub fn median(runs: impl Iterator<Item = Self>) -> Self {
        let mut runs: Vec<_> = runs.collect();
        runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        runs[runs.len() / 2]
    }
}

pub struct Project(TempDir);

impl Project {
    pub fn with_room(room: &Value) -> Self {
        let project = Self(TempDir::new().unwrap());
        std::fs::create_dir(project.0.path().join("rooms")).unwrap();
        project.write("rooms/room-0.json", room.to_string().as_bytes());
        project
    }

    /// Copies of the Great Hall, each with its own seed.
    pub fn of_halls(count: usize) -> Self {
        let project = Self::with_room(&crate::hall());
        (0..count).for_each(|number| project.write_hall(number, number));
        project
    }

    pub fn write(&self, path: &str, bytes: &[u8]) {
        std::fs::write(self.0.path().join(path), bytes).unwrap();
    }

    pub fn write_hall(&self, number: usize, seed: usize) {
        let mut hall = crate::hall();
        hall["seed"] = seed.into();
        self.write(&format!("rooms/room-{number}.json"), hall.to_string().as_bytes());
    }

    /// Needs GNU `time`, which reports the peak memory.
    pub fn bake(&self) -> Run {
        let mut command = Command::new("time");
        command.args(["-f", "%M", env!("CARGO_BIN_EXE_grime"), "bake", "--quiet"]);
        let start = Instant::now();
        let output = command
            .current_dir(&self.0)
            .stdout(Stdio::null())
            .output()
            .expect("GNU time is installed");
        let seconds = start.elapsed().as_secs_f64();
        let messages = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{messages}");
        let kibibytes: f64 = messages.lines().last().unwrap().parse().unwrap();
        Run { seconds, mebibytes: kibibytes / 1024.0 }
    }
}
