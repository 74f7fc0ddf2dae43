//! `grime completions`.

use clap_complete::Shell;

use super::{Console, Outcome};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The shell that is to read the script
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub(super) fn run(args: Args, mut command: clap::Command, console: &Console) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "grime", &mut script);
    console.print(script)
}
