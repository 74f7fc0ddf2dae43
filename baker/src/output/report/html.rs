//! Writes markup.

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
    entities.into_iter().fold(grime_input::diagnostic::printable(words), |words, (raw, safe)| {
        words.replace(raw, safe)
    })
}
