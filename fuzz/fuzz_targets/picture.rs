//! Reads an image of any format, and checks that its header and its portable form agree with it.

#![no_main]

use grime_texture::picture;

/// Larger pictures only have their headers read, to keep each run short.
const MOST_TEXELS: u32 = 1 << 16;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(size) = picture::size(bytes) else { return };
    if size[0] * size[1] <= MOST_TEXELS
        && let Ok(decoded) = picture::decode(bytes)
    {
        assert_eq!(decoded.size(), size);
        picture::period(&decoded);
        assert!(picture::portable(bytes).is_ok());
    }
});
