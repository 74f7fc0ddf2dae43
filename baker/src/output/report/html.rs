//! Writes markup, and words numbers for people.

/// Markup so far.
#[derive(Default)]
pub(super) struct Html(pub String);

/// Appends formatted markup. Users' words must go through [`text`].
macro_rules! put {
    ($page:expr, $($format:tt)+) => {
        std::fmt::Write::write_fmt(&mut $page.0, format_args!($($format)+)).expect("a String takes any text")
    };
}
pub(super) use put;

/// Markup that shows `words` as they are, in an element or in a quoted attribute.
pub(super) fn text(words: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities
        .into_iter()
        .fold(crate::diagnostic::printable(words), |words, (raw, safe)| words.replace(raw, safe))
}

/// Such as `1,768`.
pub(crate) fn count(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", count(number / 1000), number % 1000),
    }
}

/// Such as `1 room` or `1,000 rooms`.
pub(crate) fn counted(number: usize, noun: &str) -> String {
    format!("{} {noun}{}", count(number as u64), if number == 1 { "" } else { "s" })
}

/// Such as `56.2 KiB`.
pub(crate) fn bytes(size: u64) -> String {
    match size.max(1).ilog2() / 10 {
        0 => format!("{size} B"),
        1 => format!("{:.1} KiB", size as f64 / 1024.0),
        _ => format!("{:.1} MiB", size as f64 / f64::from(1 << 20)),
    }
}
