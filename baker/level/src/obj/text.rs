//! The statements of an OBJ or MTL file.

use std::borrow::Cow;

use crate::formats::without_byte_order_mark;

/// Calls `each` with the line number, keyword and remainder of each statement, until it fails.
///
/// The formats name no encoding, so a byte that is not UTF-8 is replaced. Only a name can hold one.
pub(super) fn for_each_statement<E>(
    bytes: &[u8],
    mut each: impl FnMut(usize, &str, &str) -> Result<(), E>,
) -> Result<(), E> {
    let text = String::from_utf8_lossy(without_byte_order_mark(bytes));
    let line_end = if text.contains('\n') { '\n' } else { '\r' };
    let mut lines = (1..).zip(text.split(line_end).map(str::trim));
    while let Some((number, line)) = lines.next() {
        if line.starts_with('#') {
            continue;
        }
        let mut line = Cow::from(line);
        while line.ends_with('\\') {
            let joined = line.to_mut();
            joined.pop();
            joined.extend([" ", lines.next().map_or("", |(_, next)| next)]);
        }
        let (keyword, rest) =
            line.split_once(|c: char| c.is_ascii_whitespace()).unwrap_or((&line, ""));
        each(number, keyword, rest.trim())?;
    }
    Ok(())
}

/// The fields of a statement that holds no names, up to any comment.
pub(super) fn fields(rest: &str) -> impl Iterator<Item = &str> {
    rest.split('#').next().unwrap_or_default().split_ascii_whitespace()
}
