//! The words in the name of a node, a material or a file.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::files;

/// What a closed compound may start with and still be the thing, as in `walltorch`. Any start would
/// not do: a `stable` is no table.
const MODIFIERS: [&str; 24] = [
    "wall", "floor", "roof", "stone", "wood", "wooden", "iron", "metal", "steel", "glass", "front",
    "back", "side", "main", "double", "big", "large", "small", "long", "round", "old", "dining",
    "water", "cellar",
];
/// What it may end with, as in `doorway`.
const HEADS: [&str; 14] = [
    "way", "frame", "sill", "pane", "arch", "opening", "wall", "light", "fire", "holder", "mount",
    "stand", "left", "right",
];
/// Pairs that are something other than either word, however they are spaced.
const IDIOMS: [(&[&str], &[&str]); 9] = [
    (&["stair", "stairs", "ink", "light", "wheel", "lift", "elevator", "fare"], &["well"]),
    (&["well"], &["worn", "lit", "made", "kept", "used", "known"]),
    (&["door"], &["knob", "handle", "hinge", "key", "bell", "mat", "knocker", "lock", "stop"]),
    (&["cabinet", "cupboard", "wardrobe", "locker", "fridge", "oven", "car"], &["door"]),
    (&["table"], &["lamp", "fan", "spoon"]),
    (&["car", "bus", "truck"], &["park", "stop", "lane"]),
    (
        &["bath", "shower", "toilet", "engine", "boiler", "machine", "pump"],
        &["room", "mat", "paper", "shop"],
    ),
    (&["heat"], &["sink"]),
    (&["vending", "washing", "coffee", "sewing", "arcade"], &["machine"]),
];
const NEGATIONS: [&str; 5] = ["no", "non", "not", "without", "sans"];

/// How a name speaks of a thing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mention {
    /// It has the word, and means something else: `Wall_NoWindow`, `Stair_Well`.
    Denied,
    One,
    /// In the plural.
    Many,
}

/// A file's name without its folders and its extension.
pub fn stem(path: &str) -> &str {
    files::without_extension(files::file_name(path))
}

/// Runs of letters in lower case, with accents composed. They are also split where a capital
/// starts a word: `SM_WallTorch02` and `SMWallTorch` both give `sm`, `wall` and `torch`.
pub fn split(name: &str) -> Vec<String> {
    let letters: Vec<char> = name.nfc().collect();
    let mut spaced = String::new();
    for (at, &letter) in letters.iter().enumerate() {
        let before = at.checked_sub(1).map(|at| letters[at]);
        let starts_word = before.is_some_and(char::is_lowercase)
            || letters.get(at + 1).is_some_and(|next| next.is_lowercase() && *next != 's');
        let is_letter = letter.is_alphabetic() || is_combining_mark(letter);
        if !is_letter || (letter.is_uppercase() && starts_word) {
            spaced.push(' ');
        }
        spaced.extend(letter.to_lowercase().filter(|_| is_letter));
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// Whether any of `words` is one of `list`, exactly.
pub fn has_any(words: &[String], list: &[&str]) -> bool {
    words.iter().any(|word| list.contains(&word.as_str()))
}

/// How the `words` of a name speak of `thing`, which is in lower case with no spaces. Plurals count,
/// and so do compounds, open (`Fire_Place`) or closed (`doorway`).
pub fn mention(words: &[String], thing: &str) -> Option<Mention> {
    const LONGEST_RUN: usize = 6;
    // Every form of a thing has all but its last letter, and most names have no thing.
    let stem = thing.strip_suffix(|_| true)?;
    if !words.concat().contains(stem) {
        return None;
    }
    let mut best = None;
    for start in 0..words.len() {
        let mut run = String::new();
        for end in start..words.len().min(start + LONGEST_RUN) {
            run += &words[end];
            let found = if end == start { in_compound(&run, thing) } else { number(&run, thing) };
            let denied = || is_denied(&words[..start], thing, words.get(end + 1));
            best = best.max(found.map(|found| if denied() { Mention::Denied } else { found }));
        }
    }
    best
}

/// Whether `word` is `thing` or its English plural.
fn number(word: &str, thing: &str) -> Option<Mention> {
    let changes =
        |from, to| thing.strip_suffix(from).is_some_and(|stem| word.strip_prefix(stem) == Some(to));
    match word.strip_prefix(thing) {
        _ if thing.is_empty() => None,
        Some("") => Some(Mention::One),
        Some("s") => Some(Mention::Many),
        Some("es") if thing.ends_with(['s', 'x', 'z', 'h', 'o']) => Some(Mention::Many),
        _ => (changes("y", "ies") || changes("f", "ves")).then_some(Mention::Many),
    }
}

fn in_compound(word: &str, thing: &str) -> Option<Mention> {
    let modified = MODIFIERS.iter().filter_map(|modifier| word.strip_prefix(modifier));
    std::iter::once(word).chain(modified).find_map(|rest| {
        let headed = || {
            let head = rest.strip_prefix(thing).filter(|_| !thing.is_empty())?;
            HEADS.iter().find_map(|known| number(head, known))
        };
        number(rest, thing).or_else(headed)
    })
}

fn is_denied(before: &[String], thing: &str, after: Option<&String>) -> bool {
    let is_idiom = |first: &str, second: &str| {
        IDIOMS.iter().any(|(firsts, seconds)| {
            firsts.contains(&first) && seconds.iter().any(|known| number(second, known).is_some())
        })
    };
    before.last().is_some_and(|word| NEGATIONS.contains(&word.as_str()) || is_idiom(word, thing))
        || after.is_some_and(|word| word == "less" || is_idiom(thing, word))
}

#[cfg(test)]
mod tests {
    use super::Mention::{Denied, Many, One};
    use super::*;

    #[test]
    fn names_are_split_at_marks_and_capitals() {
        assert_eq!(split(stem("well/SM_WallTorch02.v2.glb")), ["sm", "wall", "torch", "v"]);
        assert_eq!(split("SMTorch TVs"), ["sm", "torch", "tvs"]);
        assert_eq!(split("Tu\u{308}r_Chemine\u{301}eA"), ["tür", "cheminée", "a"]);
    }

    #[test]
    fn plurals_and_compounds_count_and_negations_and_idioms_do_not() {
        let cases = [
            ("old-well", "well", Some(One)),
            ("torches", "torch", Some(Many)),
            ("Shelves", "shelf", Some(Many)),
            ("wall_doorway", "door", Some(One)),
            ("stonedoorways", "door", Some(Many)),
            ("WALLTORCH", "torch", Some(One)),
            ("Fire_Place.001", "fireplace", Some(One)),
            ("Wall_NoWindow_Door", "door", Some(One)),
            ("Wall_NoWindow_Door", "window", Some(Denied)),
            ("StairWell", "well", Some(Denied)),
            ("Door_Handles", "door", Some(Denied)),
            ("stairwell", "well", None),
            ("stable", "table", None),
            ("outdoors", "door", None),
            ("windowless", "window", None),
            ("forget", "forge", None),
            ("wall", "", None),
        ];
        for (name, thing, expected) in cases {
            assert_eq!(mention(&split(name), thing), expected, "{name}");
        }
    }
}
