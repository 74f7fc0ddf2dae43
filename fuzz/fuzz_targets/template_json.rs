//! Reads a template, and dresses a room with what is accepted.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| grime::fuzz::template(bytes));
