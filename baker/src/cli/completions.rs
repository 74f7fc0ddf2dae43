//! `grime completions`.

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Console, Outcome};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The shell that is to read the script
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "grime", &mut script);
    console.print(script)
}
