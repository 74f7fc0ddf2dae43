//! A fault in an input, placed by its path in the document.

/// Something wrong with a field of a template or a room. The reader finds its file and line.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Fault {
    /// A JSON pointer such as `/decals/palette/floor/2/tile`.
    pub pointer: String,
    pub message: String,
    /// How to mend it.
    pub help: Option<String>,
    /// The bake goes on.
    pub is_warning: bool,
    /// The field's name is at fault, and not its value.
    pub in_key: bool,
}

impl Fault {
    pub(crate) fn error(pointer: impl Into<String>, message: impl Into<String>) -> Self {
        let (pointer, message) = (pointer.into(), message.into());
        Self { pointer, message, help: None, is_warning: false, in_key: false }
    }

    pub(crate) fn warning(pointer: impl Into<String>, message: impl Into<String>) -> Self {
        Self { is_warning: true, ..Self::error(pointer, message) }
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub(crate) fn in_key(self) -> Self {
        Self { in_key: true, ..self }
    }
}

/// The pointer to the field `key` of the object at `parent`.
pub(crate) fn child(parent: &str, key: &str) -> String {
    format!("{parent}/{}", key.replace('~', "~0").replace('/', "~1"))
}

/// The one of `known` that `word` is most likely a slip for.
pub(crate) fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST: usize = 64;
    let plain = |text: &str| text.to_lowercase().replace(['-', '_', ' '], "");
    let word = Some(plain(word)).filter(|word| word.len() <= LONGEST)?;
    let distance = |option| (strsim::osa_distance(&word, &plain(option)), option);
    let (slips, best) = known.into_iter().map(distance).min_by_key(|&(slips, _)| slips)?;
    (slips <= word.chars().count().div_ceil(4).min(3)).then_some(best)
}

/// Help for a `word` that is none of `known`: the nearest of them, and what is allowed.
pub(crate) fn did_you_mean<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const LISTED: usize = 16;
    let mut known: Vec<&str> = known.into_iter().collect();
    known.sort_unstable();
    known.dedup();
    let part = || known.iter().copied().find(|option| word.len() > 3 && option.contains(word));
    let guess = nearest(word, known.iter().copied()).or_else(part);
    let allowed = format!("allowed: {}", known.join(", "));
    match guess {
        Some(guess) if known.len() > LISTED => format!("did you mean `{guess}`?"),
        Some(guess) => format!("did you mean `{guess}`?\n{allowed}"),
        None => allowed,
    }
}
