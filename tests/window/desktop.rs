//! `grime view` on a virtual display of its own, with a mouse and a keyboard.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

/// Only a window that has hung takes so long.
const PATIENCE: Duration = Duration::from_secs(120);

/// A process that ends with the test.
struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

pub struct Desktop {
    grime: Process,
    _server: Process,
    display: String,
    listing: PathBuf,
}

pub fn grime(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_grime"));
    command.current_dir(folder).env("GRIME_CACHE_DIR", folder.join(".cache"));
    command
}

impl Desktop {
    pub fn view(folder: &Path, arguments: &str) -> Self {
        let mut server = Command::new("Xvfb");
        server
            .args("-displayfd 1 -nolisten tcp -screen 0 1280x720x24".split(' '))
            .stdout(Stdio::piped());
        let mut server = Process(server.spawn().expect("`make test` installs Xvfb"));
        let number =
            BufReader::new(server.0.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap();
        let (display, listing) = (format!(":{number}"), folder.join(".listing"));
        let mut view = grime(folder);
        view.arg("view").args(arguments.split(' ')).env_remove("WAYLAND_DISPLAY");
        view.env("DISPLAY", &display)
            .env("GRIME_PANEL_LISTING", &listing)
            .env("WINIT_X11_SCALE_FACTOR", "1");
        let mut desktop =
            Self { grime: Process(view.spawn().unwrap()), _server: server, display, listing };
        desktop.find("age");
        desktop.input("search --name grime windowfocus --sync");
        desktop
    }

    /// Runs `xdotool`.
    pub fn input(&self, commands: &str) {
        let status = Command::new("xdotool")
            .args(commands.split(' '))
            .env("DISPLAY", &self.display)
            .status();
        assert!(status.expect("`make test` installs xdotool").success(), "{commands}");
    }

    fn ended(&mut self) -> Option<ExitStatus> {
        self.grime.0.try_wait().unwrap()
    }

    fn listed(&self) -> String {
        std::fs::read_to_string(&self.listing).unwrap_or_default()
    }

    #[track_caller]
    fn until<T>(&mut self, what: &str, answer: impl Fn(&mut Self) -> Option<T>) -> T {
        let started = Instant::now();
        loop {
            let ended = self.ended();
            if let Some(found) = answer(self) {
                return found;
            }
            let may_come = ended.is_none() && started.elapsed() < PATIENCE;
            assert!(may_come, "waited for {what} ({ended:?}) in:\n{}", self.listed());
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    /// Waits for a frame whose texts, each with its place, give an answer.
    #[track_caller]
    pub fn wait<T>(&mut self, what: &str, answer: impl Fn(&[(&str, [u32; 2])]) -> Option<T>) -> T {
        self.until(what, |it| {
            let listing = Some(it.listed()).filter(|listing| listing.ends_with("\n\n"))?;
            answer(&listing.lines().filter_map(text).collect::<Vec<_>>())
        })
    }

    /// Waits until the window is idle and shows a text that has `part`. A whole text comes first, and of those the topmost.
    #[track_caller]
    pub fn find(&mut self, part: &str) -> [u32; 2] {
        self.wait(part, |texts| {
            let is_idle = texts.iter().all(|it| it.0 != "Working");
            let whole = texts.iter().rfind(|it| it.0 == part);
            let found = whole.or(texts.iter().find(|it| part.contains(' ') && it.0.contains(part)));
            found.filter(|_| is_idle).map(|it| it.1)
        })
    }

    /// Each step has a frame of its own, as a hand's would.
    pub fn act_at(&mut self, [x, y]: [u32; 2], steps: &[&str]) {
        for step in [&[&format!("mousemove {x} {y}")[..]], steps].concat() {
            self.input(step);
            self.next_frames();
        }
    }

    pub fn click_at(&mut self, place: [u32; 2]) {
        self.act_at(place, &["click 1"]);
    }

    /// Waits for the frame in hand, and for one that has seen all input so far, unless it quits.
    pub fn next_frames(&mut self) {
        for _ in 0..2 {
            std::fs::remove_file(&self.listing).ok();
            self.until("a frame", |it| (it.listing.exists() || it.ended().is_some()).then_some(()));
        }
    }

    #[track_caller]
    pub fn click(&mut self, text: &str) {
        let place = self.find(text);
        self.click_at(place);
    }

    /// Opens the drop-down list beside `label`, and chooses from it.
    #[track_caller]
    pub fn choose(&mut self, label: &str, choice: &str) {
        const LISTS: u32 = 1130;
        let [_, y] = self.find(label);
        self.click_at([LISTS, y]);
        self.click(choice);
    }

    /// Waits for it to quit, and says whether all was well.
    pub fn has_quit_well(mut self) -> bool {
        self.until("it to quit", Self::ended).success()
    }
}

fn text(line: &str) -> Option<(&str, [u32; 2])> {
    let mut parts = line.splitn(3, ' ');
    let place = [parts.next()?.parse().ok()?, parts.next()?.parse().ok()?];
    Some((parts.next()?, place))
}
