//! Unpacks a Draco stream for a fixed glTF file, and dresses what is accepted.

#![no_main]

const GLTF: &[u8] = include_bytes!("../seeds/draco.gltf");

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| grime::fuzz::buffer(GLTF, bytes));
