//! Reads a KTX2 file, decodes what is accepted, and checks that it survives being written.

#![no_main]

use grime_format::Texture;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(texture) = Texture::from_bytes(bytes) {
        for level in 0..texture.levels() {
            texture.decode(level, texture.layers() - 1);
        }
        assert_eq!(Texture::from_bytes(&texture.to_bytes()), Ok(texture));
    }
});
