//! `grime dress`. `make interop` has other people's readers judge its files.

mod baked;
mod command;
mod glow;
mod keeping;
mod overlay;
pub mod support;
