//! The `grime` command.

fn main() -> std::process::ExitCode {
    grime::run_command_line()
}
