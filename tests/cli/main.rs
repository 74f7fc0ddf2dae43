//! Runs the `grime` command on small projects, as a user would.
//!
//! `GRIME_BLESS=1` rewrites the golden hashes and the published schemas.

mod architecture;
mod commands;
mod dress;
mod errors;
mod fields;
mod golden;
mod harness;
mod incremental;
mod levels;
#[cfg(target_os = "linux")]
mod limits;
mod lived_in;
mod manual;
mod partial;
mod props;
#[cfg(unix)]
mod safety;
mod samples;
mod shipping;
mod spellings;
mod survey;
mod templates;
mod verify;
mod version_1;
mod watch;
mod weather;
