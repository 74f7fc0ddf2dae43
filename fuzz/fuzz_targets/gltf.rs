//! Reads a glTF or GLB file, and dresses what is accepted.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| grime::fuzz::level(bytes));
