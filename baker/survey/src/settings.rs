//! What the author says about a level, which outranks every guess.

use glam::Vec3;
use grime_format::{Role, Substance};
use grime_level::Bounds;

/// The author's part in a survey. Positions are in metres, with Y up.
#[derive(Debug, Clone, Default)]
pub struct Settings {
    /// Later ones win.
    pub rules: Vec<Rule>,
    /// Points on or over the floor where play starts.
    pub starts: Vec<Vec3>,
    pub view: View,
    /// Whether rain falls on what has nothing overhead.
    pub outdoors: Option<bool>,
}

/// Where the level is seen from.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum View {
    /// The playable floor.
    #[default]
    Walk,
    /// That, and anywhere overhead.
    Above,
    /// That, and all round.
    All,
}

/// Sets what it names on the surfaces that pass all of its tests.
#[derive(Debug, Clone, Default)]
pub struct Rule {
    pub material: Option<MaterialTest>,
    /// A pattern for the name of a node, its mesh or a node above it.
    pub node: Option<String>,
    /// A box that holds a triangle whole.
    pub within: Option<Bounds>,
    pub role: Option<Role>,
    pub substance: Option<Substance>,
    pub clean: Option<bool>,
}

impl Rule {
    /// Its box, if all that it does is keep that clean.
    pub fn clean_box(&self) -> Option<Bounds> {
        let is_plain = self.material.is_none()
            && self.node.is_none()
            && self.role.is_none()
            && self.substance.is_none();
        self.within.filter(|_| is_plain && self.clean == Some(true))
    }
}

/// Picks materials.
#[derive(Debug, Clone)]
pub enum MaterialTest {
    /// By a pattern for the name.
    Name(String),
    /// By position in the file.
    Index(usize),
}

/// Whether `name` fits `pattern` in any letter case. `*` stands for any text and `?` for one letter.
pub(crate) fn fits(pattern: &str, name: &str) -> bool {
    let [pattern, name]: [Vec<char>; 2] =
        [pattern, name].map(|text| text.to_lowercase().chars().collect());
    // For each length, whether the pattern so far fits that much of the name.
    let mut fitted = vec![false; name.len() + 1];
    fitted[0] = true;
    for sign in pattern {
        if sign == '*' {
            (1..fitted.len()).for_each(|length| fitted[length] |= fitted[length - 1]);
        } else {
            for (at, &letter) in name.iter().enumerate().rev() {
                fitted[at + 1] = fitted[at] && (sign == '?' || sign == letter);
            }
            fitted[0] = false;
        }
    }
    fitted[name.len()]
}

#[cfg(test)]
mod tests {
    use super::fits;

    #[test]
    fn a_pattern_fits_the_whole_name_in_any_case() {
        let cases = [
            ("Curtain*", "curtain.001", true),
            ("Curtain*", "RedCurtain", false),
            ("*wall*", "SM_Wall_2", true),
            ("Color_?", "Color_A", true),
            ("Color_?", "Color_AB", false),
            ("*", "", true),
            ("bed", "bedroom", false),
        ];
        for (pattern, name, expected) in cases {
            assert_eq!(fits(pattern, name), expected, "{pattern} {name}");
        }
    }
}
