//! The command line. A command is one file with its `Args` and its `run`.

mod bake;
mod completions;
mod console;
mod dress;
mod export;
mod init;
mod inspect;
mod level;
mod numbers;
#[cfg(feature = "viewer")]
mod preview;
mod rooms;
mod schema;
mod summary;
mod template;
#[cfg(feature = "viewer")]
mod tune;
mod units;
mod validate;
mod verify;
#[cfg(feature = "viewer")]
mod view;
mod watch;

use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use console::{Console, Outcome};

/// Bakes decals, grunge and wear that make game rooms look lived in.
#[derive(Parser)]
#[command(
    name = "grime",
    version,
    after_help = "Exit status: 0 done, 1 bad input or a failed check, 2 wrong usage."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Show errors only
    #[arg(short, long, global = true, display_order = 100)]
    quiet: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Make one level look lived in, as a GLB for any engine
    Dress(dress::Args),
    /// Write a small working project
    Init(init::Args),
    /// Bake a project, one room, or one glTF level
    Bake(bake::Args),
    /// Report every problem in templates and rooms, and write nothing
    Validate(validate::Args),
    /// List the templates, or print one to start from
    Template(template::Args),
    /// Print the JSON Schema of templates or of rooms
    Schema(schema::Args),
    /// Describe a level, a .room file, a texture or a manifest
    Inspect(inspect::Args),
    /// Check baked output: hashes, seams, gutters and containment
    Verify(verify::Args),
    /// Draw a baked room to a PNG file, with no window
    #[cfg(feature = "viewer")]
    Preview(preview::Args),
    /// Open a window on the baked rooms, which follows new bakes
    #[cfg(feature = "viewer")]
    View(view::Args),
    /// Write a baked room as a GLB, for engines that do not use the runtime
    Export(export::Args),
    /// Print a shell's completion script
    Completions(completions::Args),
}

impl Command {
    fn run(self, console: &Console) -> Outcome {
        match self {
            Self::Dress(args) => dress::run(args, console),
            Self::Init(args) => init::run(args, console),
            Self::Bake(args) => bake::run(args, console),
            Self::Validate(args) => validate::run(args, console),
            Self::Template(args) => template::run(args, console),
            Self::Schema(args) => schema::run(args, console),
            Self::Inspect(args) => inspect::run(args, console),
            Self::Verify(args) => verify::run(args, console),
            #[cfg(feature = "viewer")]
            Self::Preview(args) => preview::run(args, console),
            #[cfg(feature = "viewer")]
            Self::View(args) => view::run(args, console),
            Self::Export(args) => export::run(args, console),
            Self::Completions(args) => completions::run(args, Cli::command(), console),
        }
    }
}

/// Runs the command that the process's arguments name.
pub fn run_command_line() -> ExitCode {
    let matches = Cli::command().get_matches();
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let json = matches.subcommand().and_then(|(_, args)| args.try_get_one("json").ok()?.copied());
    let console = Console::new(cli.quiet, json.unwrap_or(false));
    match cli.command.run(&console) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            console.fail(&error);
            ExitCode::FAILURE
        }
    }
}
