//! `grime bake`.

use std::path::{Path, PathBuf};

use super::numbers::between;
use super::summary::{say_waiting, show, show_check};
use super::units::UnitArgs;
use super::{Console, Outcome, watch};
use crate::Bake;
use crate::bake::Session;
use crate::package::{Packaging, Strip, TextureQuality};

#[derive(clap::Args)]
pub(super) struct Args {
    /// A project's folder, one room's file, or one .gltf, .glb or .obj file
    #[arg(default_value = ".")]
    path: PathBuf,
    /// The output folder [default: out in the project]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The template for rooms that name none
    #[arg(long, value_name = "ID")]
    template: Option<String>,
    /// From 0, new, to 3, a ruin [default: the room's, or else the template's, or else 1]
    #[arg(long, value_name = "N", value_parser = between(0.0, 3.0), allow_negative_numbers = true)]
    age: Option<f32>,
    #[command(flatten)]
    units: UnitArgs,
    /// Leave out what a game does not need: PNGs, base materials, lights and cameras
    #[arg(long, value_name = "WHAT", num_args = 0..=1, require_equals = true, default_missing_value = "viewer")]
    strip: Option<Strip>,
    /// Compress rooms and KTX2 files with zlib
    #[arg(long)]
    compress: bool,
    /// How sharp the atlas and the shader layers are
    #[arg(long, value_name = "LEVEL", value_enum, default_value_t)]
    texture_quality: TextureQuality,
    /// Threads to use; the output is the same for any number [default: one a core]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Rebuild and rewrite every file
    #[arg(long)]
    force: bool,
    /// Write nothing; list the files that differ from a fresh bake, and exit with 1 if any does
    #[arg(long, conflicts_with_all = ["force", "watch"])]
    check: bool,
    /// Bake again whenever an input changes
    #[arg(long)]
    watch: bool,
    /// Print the result as JSON; with --watch, one line for each bake
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let Args { path, out, template, age, jobs, force, json, .. } = args;
    let (units, jobs) = (args.units.into(), jobs.map_or(0, Into::into));
    let packaging =
        Packaging { strip: args.strip, compress: args.compress, quality: args.texture_quality };
    let bake = Bake { packaging, out, template, age, units, jobs, force, ..Bake::new(path) };
    if args.watch {
        return watch::run(bake, json, console);
    }
    let waiting = |out: &Path| say_waiting(out, console);
    let mut session = Session::new(&bake, console.progress());
    session.waiting = &waiting;
    if args.check {
        show_check(session.check()?, json, console)
    } else {
        show(&session.bake()?, json, console)
    }
}
