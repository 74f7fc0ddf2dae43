//! The triggers that a name raises.

use grime_level::words::{self, Mention};
use grime_place::{DOOR, FIRE, WATER};

/// Words that put a trigger out of use, wherever they are in a name.
const STATES: [(&str, &[&str]); 3] = [
    (FIRE, &["unlit", "off", "extinguished", "cold", "dead", "doused", "electric"]),
    (WATER, &["dry", "dried", "bricked"]),
    (DOOR, &["bricked"]),
];

/// Each thing, as one word, with the trigger that it raises.
pub(super) struct Vocabulary<'a>(Vec<(String, &'a str)>);

impl<'a> Vocabulary<'a> {
    pub(super) fn new(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> Self {
        Self(pairs.map(|(phrase, trigger)| (words::split(phrase).concat(), trigger)).collect())
    }

    /// Each trigger that a name speaks of, once, and how.
    pub(super) fn mentions(&self, name: &[String]) -> Vec<(&'a str, Mention)> {
        let mention = |(thing, kind): &(String, &'a str)| {
            let mention = words::mention(name, thing)?;
            Some((*kind, if is_out_of_use(kind, name) { Mention::Denied } else { mention }))
        };
        let mut found: Vec<_> = self.0.iter().filter_map(mention).collect();
        found.sort_unstable_by(|a, b| a.0.cmp(b.0).then(b.1.cmp(&a.1)));
        found.dedup_by_key(|(kind, _)| *kind);
        found
    }

    pub(super) fn raised(&self, name: &[String]) -> impl Iterator<Item = &'a str> + use<'a> {
        let mentions = self.mentions(name).into_iter();
        mentions.filter(|(_, mention)| *mention != Mention::Denied).map(|(kind, _)| kind)
    }
}

/// Whether a name says that a fire is out, or a well dry.
pub(super) fn is_out_of_use(kind: &str, name: &[String]) -> bool {
    let denies = |state| words::mention(name, state) == Some(Mention::Denied);
    STATES.iter().any(|(own, states)| *own == kind && words::has_any(name, states))
        || (kind == FIRE && ["lit", "flame", "fire"].into_iter().any(denies))
}
