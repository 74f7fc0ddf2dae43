//! Textures and exports, tested through the `grime` command.

mod art;
mod atlas;
mod compression;
mod export;
mod formats;
mod ktx;
mod painters;
mod project;
mod settings;
mod supplied;
