//! Reads an OBJ file and its library, and dresses what is accepted.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| grime::fuzz::obj(bytes));
