//! Reads a manifest, and checks that what is accepted survives being written.

#![no_main]

use grime_format::Manifest;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(manifest) = Manifest::from_bytes(bytes) {
        assert_eq!(Manifest::from_bytes(&manifest.to_bytes().unwrap()), Ok(manifest));
    }
});
