//! A problem in an input, placed by its path in the document.

/// Something wrong with a field of a template or a room. The reader finds its file and line.
#[derive(Debug, Clone, PartialEq)]
pub struct Problem {
    /// A JSON pointer such as `/decals/palette/floor/2/tile`.
    pub pointer: String,
    pub message: String,
    /// How to mend it.
    pub help: Option<String>,
    /// The bake goes on.
    pub is_warning: bool,
    /// The field's name is wrong, and not its value.
    pub in_key: bool,
}

impl Problem {
    pub fn error(pointer: impl Into<String>, message: impl Into<String>) -> Self {
        let (pointer, message) = (pointer.into(), message.into());
        Self { pointer, message, help: None, is_warning: false, in_key: false }
    }

    pub fn warning(pointer: impl Into<String>, message: impl Into<String>) -> Self {
        Self { is_warning: true, ..Self::error(pointer, message) }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub fn in_key(self) -> Self {
        Self { in_key: true, ..self }
    }
}

/// The pointer to the field `key` of the object at `parent`.
pub fn child(parent: &str, key: &str) -> String {
    format!("{parent}/{}", key.replace('~', "~0").replace('/', "~1"))
}

/// The one of `known` that takes the fewest slips to type as `word`, and how many.
fn closest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<(usize, &'a str)> {
    const LONGEST: usize = 64;
    let plain = |text: &str| text.to_lowercase().replace(['-', '_', ' '], "");
    let word = Some(plain(word)).filter(|word| word.len() <= LONGEST)?;
    known.into_iter().map(|option| (strsim::osa_distance(&word, &plain(option)), option)).min()
}

/// The best guess at which of `known` was meant by a `word` that is certainly wrong.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let (slips, best) = closest(word, known)?;
    (slips <= word.chars().count().div_ceil(4).min(3)).then_some(best)
}

/// The one of `known` that `word` is so like as to be suspect, though any word is allowed.
pub fn near_miss<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let allowed = match word.chars().count() {
        0..4 => 0,
        4..9 => 1,
        _ => 2,
    };
    closest(word, known)
        .filter(|&(slips, best)| slips <= allowed && best != word)
        .map(|(_, best)| best)
}

/// Help for a `word` that is none of `known`: the nearest of them, and what is allowed.
pub fn did_you_mean<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const LISTED: usize = 16;
    const MOST: usize = 100;
    let mut known: Vec<&str> = known.into_iter().collect();
    known.sort_unstable();
    known.dedup();
    let part = || known.iter().copied().find(|option| word.len() > 3 && option.contains(word));
    let guess = nearest(word, known.iter().copied()).or_else(part);
    let shown = &known[..known.len().min(MOST)];
    let allowed =
        format!("allowed: {}{}", shown.join(", "), if known.len() > MOST { ", …" } else { "" });
    match guess {
        Some(guess) if known.len() > LISTED => format!("did you mean `{guess}`?"),
        Some(guess) => format!("did you mean `{guess}`?\n{allowed}"),
        None => allowed,
    }
}
