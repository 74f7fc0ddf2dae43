//! `grime bake --watch`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher};

use super::{Console, Outcome, summary};
use crate::bake::Session;
use crate::{Bake, Error};
use grime_input::project::{Project, ROOMS, TEMPLATES};

/// Editors save in several steps, so a bake waits for this much quiet, but no longer than `PATIENCE`.
const QUIET: Duration = Duration::from_millis(60);
const PATIENCE: Duration = Duration::from_secs(2);

/// Bakes until the process is stopped. A failed bake is shown, and the next edit is awaited.
pub(super) fn run(mut options: Bake, json: bool, console: &Console) -> Outcome {
    let project = Project::find(&options.path)?;
    let mut watch = Watch::new(options.out.clone().unwrap_or_else(|| project.root.join("out")))?;
    let named =
        [ROOMS, TEMPLATES].into_iter().chain(project.only.as_ref().map(|file| &file.path[..]));
    watch.add(named.map(|path| project.root.join(path)))?;
    loop {
        let waiting = |out: &Path| summary::say_waiting(out, console);
        let mut session = Session::new(&options, console.progress());
        session.waiting = &waiting;
        let result = session.bake();
        watch.add(session.inputs.into_iter().chain(session.sought))?;
        match result {
            Ok(summary) => summary::show(&summary, json, console)?,
            Err(error) => {
                console.show(&error.diagnostics);
                if json {
                    console.json_result(serde_json::json!({}), &error.diagnostics)?;
                }
            }
        }
        options.force = false;
        console.say("Watching for changes; press Ctrl-C to stop");
        watch.wait()?;
        watch.add([])?;
    }
}

struct Watch {
    watcher: RecommendedWatcher,
    events: Receiver<notify::Result<Event>>,
    /// Files and folders that matter, or the starts of their paths. They need not exist.
    inputs: BTreeSet<PathBuf>,
    /// What a bake writes is no reason for another.
    out: PathBuf,
}

impl Watch {
    fn new(out: PathBuf) -> Result<Self, Error> {
        let (sender, events) = mpsc::channel();
        let watcher = notify::recommended_watcher(sender)
            .map_err(|error| Error::new(format!("cannot watch files: {error}")))?;
        Ok(Self { watcher, events, inputs: BTreeSet::new(), out })
    }

    /// Watches these too, and renews the watch on the others, whose folders may have been replaced.
    fn add(&mut self, inputs: impl IntoIterator<Item = PathBuf>) -> Outcome {
        for input in inputs {
            self.inputs.extend(input.canonicalize());
            self.inputs.insert(input);
        }
        let mut folders = BTreeMap::new();
        for input in &self.inputs {
            // A file is watched through its folder, since editors replace it with a new one.
            if let Some(around) = input.ancestors().skip(1).find(|folder| folder.is_dir()) {
                folders.entry(around).or_insert(RecursiveMode::NonRecursive);
            }
            if input.is_dir() {
                folders.insert(input, RecursiveMode::Recursive);
            }
        }
        for (folder, mode) in folders {
            if let Err(error) = self.watcher.watch(folder, mode)
                && !matches!(error.kind, notify::ErrorKind::PathNotFound)
            {
                return Err(Error::new(format!("cannot watch {}: {error}", folder.display())));
            }
        }
        Ok(())
    }

    fn matters(&self, event: &notify::Result<Event>) -> bool {
        let Ok(event) = event else { return true };
        let out = self.out.canonicalize().ok();
        let concerns = |path: &PathBuf, input: &PathBuf| {
            let starts = path
                .as_os_str()
                .as_encoded_bytes()
                .starts_with(input.as_os_str().as_encoded_bytes());
            let is_output =
                out.as_ref().is_some_and(|out| path.starts_with(out) && !input.starts_with(out));
            (starts || input.starts_with(path)) && !is_output
        };
        let is_hidden = |path: &PathBuf| {
            path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
        };
        let touched = |path: &PathBuf| {
            !is_hidden(path) && self.inputs.iter().any(|input| concerns(path, input))
        };
        event.need_rescan() || !event.kind.is_access() && event.paths.iter().any(touched)
    }

    /// Returns when an input has changed and its writer has paused.
    fn wait(&self) -> Outcome {
        let stopped = |_| Error::new("the file watcher has stopped");
        while !self.matters(&self.events.recv().map_err(stopped)?) {}
        let start = Instant::now();
        while start.elapsed() < PATIENCE && self.events.recv_timeout(QUIET).is_ok() {}
        Ok(())
    }
}
