//! From a file's bytes to text, in whichever Unicode encoding an editor saved it.

use crate::diagnostic::Diagnostic;

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Lines end in `\n`.
pub(super) fn decode(bytes: &[u8]) -> Result<String, Box<Diagnostic>> {
    // JSON starts with ASCII, so where there is no mark the zeros tell (RFC 4627, section 3).
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=0xff, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0xff, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ => Some(
            str::from_utf8(bytes).map_err(|error| not_utf8(bytes, error.valid_up_to()))?.to_owned(),
        ),
    };
    let damaged = || {
        Diagnostic::error("it starts like UTF-16 or UTF-32, but is cut short or is not text")
            .help("save it as UTF-8")
    };
    Ok(plain(&text.ok_or_else(damaged)?))
}

fn plain(text: &str) -> String {
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    units.iter().copied().map(unit).map(char::from_u32).collect()
}

fn not_utf8(bytes: &[u8], at: usize) -> Diagnostic {
    let [before, all] = [&bytes[..at], bytes].map(|part| plain(&String::from_utf8_lossy(part)));
    let message = format!(
        "the byte 0x{:02X} is not UTF-8: the file seems to be in a legacy code page such as Windows-1252",
        bytes[at]
    );
    Diagnostic::error(message)
        .at(&all, before.len()..before.len() + 1)
        .help("save it as UTF-8; the bytes do not say which code page was meant")
}

/// The one spelling of a word whose letter case means nothing.
pub(super) fn word(text: &str) -> String {
    text.trim().to_lowercase()
}
