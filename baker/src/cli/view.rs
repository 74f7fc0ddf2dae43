//! `grime view`, and the flags that it shares with `grime preview`.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::value_parser;
use grime_viewer::{DebugView, Effect, Settings};

use super::level::LevelArgs;
use super::numbers::between;
use super::summary::say_guesses;
use super::tune::Tuner;
use super::{Console, Outcome};
use crate::bake::{Session, scratch_folder};
use crate::output::room_path;
use crate::{Bake, Error, Summary};
use grime_input::diagnostic::Diagnostic;
use grime_input::{did_you_mean, project};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The baked room to start in, or the path of a level or a room's file [default: the first]
    room: Option<String>,
    /// The baked folder
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    #[command(flatten)]
    level: LevelArgs,
    #[command(flatten)]
    look: Look,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Image")]
pub(super) struct Look {
    /// Leave out all that grime adds: layers, wear, tiling break-up and decals
    #[arg(long)]
    bare: bool,
    /// From 0, new, to 3, a ruin; a baked room goes no further than it was baked
    #[arg(long, value_name = "N", value_parser = between(0.0, 3.0), allow_negative_numbers = true)]
    pub age: Option<f32>,
    /// 0 is everything; 1 to 6 shed the viewer's effects, and 7 to 11 grime's layers
    #[arg(long, value_name = "0..11", default_value_t = 0, value_parser = value_parser!(u8).range(0..=11))]
    quality: u8,
    /// Show a picture that explains, instead of the finished one
    #[arg(long, value_name = "VIEW", value_parser = one_of(DebugView::ALL, DebugView::name, DebugView::help))]
    debug: Option<DebugView>,
    /// Effects to switch off, with commas between
    #[arg(long, value_name = "EFFECT", value_delimiter = ',', value_parser = one_of(Effect::ALL, Effect::name, Effect::help))]
    without: Vec<Effect>,
    /// Effects to switch on, of those that are off by default, with commas between
    #[arg(long, value_name = "EFFECT", value_delimiter = ',', value_parser = one_of(Effect::ALL, Effect::name, Effect::help), hide_possible_values = true)]
    with: Vec<Effect>,
    /// Draw at this percentage of the size, from 50 to 100, and upscale
    #[arg(long, value_name = "PERCENT", default_value_t = 100, value_parser = value_parser!(u8).range(50..=100))]
    render_scale: u8,
    /// Stops to add to the metered exposure, from -8 to 8
    #[arg(long, value_name = "STOPS", default_value_t = 0.0, allow_negative_numbers = true, value_parser = between(-8.0, 8.0))]
    exposure: f32,
    /// From 0, grey, to 2; 1 leaves colours as they are
    #[arg(long, value_name = "N", default_value_t = Settings::default().saturation, value_parser = between(0.0, 2.0))]
    saturation: f32,
    /// From 0.5 to 2; 1 leaves contrast as it is
    #[arg(long, value_name = "N", default_value_t = Settings::default().contrast, value_parser = between(0.5, 2.0))]
    contrast: f32,
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let settings = args.look.settings();
    let Some(path) = args.room.as_deref().and_then(|room| unbaked(room, &args.out)) else {
        return grime_viewer::view(&args.out, args.room.as_deref(), settings).map_err(explain);
    };
    let bake = Bake { age: args.look.age, ..args.level.bake(path) };
    let (tuner, summary) = Tuner::open(&bake, console.progress())?;
    let (out, room) = report(summary, console);
    grime_viewer::edit(&out, &room, settings, Box::new(tuner)).map_err(explain)
}

impl Look {
    pub(super) fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        (settings.bare, settings.quality, settings.debug) = (self.bare, self.quality, self.debug);
        (settings.render_scale, settings.exposure) = (self.render_scale, self.exposure);
        (settings.saturation, settings.contrast) = (self.saturation, self.contrast);
        settings.age = self.age;
        settings.without.extend(&self.without);
        settings.with.extend(&self.with);
        settings
    }
}

/// The viewer's error, with its file and its cure apart from its message.
pub(super) fn explain(error: grime_viewer::Error) -> Error {
    match &error {
        grime_viewer::Error::Unknown { kind, name, known, .. } => {
            Error::new(format!("there is no {kind} `{name}`"))
                .help(did_you_mean(name, known.iter().map(String::as_str)))
        }
        grime_viewer::Error::Read { path, reason, .. } => Diagnostic::error(reason)
            .in_file(path.display())
            .help("run `grime bake`, and give --out the folder that it wrote")
            .into(),
        _ => Error::new(error),
    }
}

fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
    help: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let values = all.iter().map(|&value| PossibleValue::new(name(value)).help(help(value)));
    let find = move |given: String| {
        all.iter().copied().find(|&value| name(value) == given).ok_or("unknown")
    };
    PossibleValuesParser::new(values).try_map(find)
}

/// The folder and the name of the baked room that `room` stands for. A file is first baked into the
/// cache, as a level or a room's file; anything else is the name of a room in `out`.
pub(super) fn baked(
    room: &str,
    out: &Path,
    (level, age): (&LevelArgs, Option<f32>),
    console: &Console,
) -> Result<(PathBuf, String), Error> {
    let Some(path) = unbaked(room, out) else { return Ok((out.into(), room.into())) };
    let bake = Bake { age, ..level.bake(path).out(scratch_folder(path)) };
    Ok(report(Session::new(&bake, console.progress()).bake()?, console))
}

/// The level or room's file that `room` is the path of, unless it names a room in `out`.
fn unbaked<'a>(room: &'a str, out: &Path) -> Option<&'a Path> {
    let is_baked = out.join(room_path(room)).is_file();
    Some(Path::new(room)).filter(|path| !is_baked && (path.is_file() || project::is_level(path)))
}

/// Shows what the bake of one room had to say, and gives its folder and name.
fn report(summary: Summary, console: &Console) -> (PathBuf, String) {
    console.show(&summary.warnings);
    say_guesses(&summary, console);
    let name = summary.rooms.first().map(|room| room.name.clone());
    (summary.out, name.unwrap_or_default())
}
