//! `surfaces` rules, which overrule the survey's guesses. Templates and rooms both hold them.

use std::borrow::Cow;

use grime_format::{Role, Substance};
use grime_survey::{MaterialTest, Rule};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use super::{Problem, Vector};

/// Picks surfaces by material, node or place, and says what they are. All of its tests must hold.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct SurfaceRule {
    /// A material's name, in any letter case, with * for any text and ? for any letter; or its index
    /// in the file. Default: any.
    pub material: Option<MaterialName>,
    /// Likewise, the name of a node, of its mesh or of a node above it. Default: any.
    pub node: Option<String>,
    /// Two opposite corners of a box, in metres with Y up. Default: anywhere.
    pub within: Option<[Vector; 2]>,
    /// What they are for. Default: as guessed.
    #[schemars(with = "Option<String>", extend("enum" = names(Role::ALL, Role::name)))]
    pub role: Option<Role>,
    /// What they are made of. Default: as guessed.
    #[schemars(with = "Option<String>", extend("enum" = names(Substance::ALL, Substance::name)))]
    pub substance: Option<Substance>,
    /// They take no decals or wear. Default: as their nodes' extras say, or else false.
    pub clean: Option<bool>,
}

pub(crate) fn names<T: Copy>(all: &[T], name: fn(T) -> &'static str) -> Vec<&'static str> {
    all.iter().copied().map(name).collect()
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum MaterialName {
    Index(u32),
    Pattern(String),
}

impl JsonSchema for MaterialName {
    fn schema_name() -> Cow<'static, str> {
        "MaterialName".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["string", "integer"], "minimum": 0, "maximum": u32::MAX })
    }
}

impl SurfaceRule {
    /// A rule with no test is ignored, so that a mistyped one does not take the whole level.
    fn has_test(&self) -> bool {
        self.material.is_some() || self.node.is_some() || self.within.is_some()
    }

    /// `None` if it is ignored. `locate` brings its box's corners to metres with Y up.
    pub fn resolve(&self, locate: impl Fn(glam::Vec3) -> glam::Vec3) -> Option<Rule> {
        let within = self.within.map(|corners| corners.map(|corner| locate(corner.get())));
        self.has_test().then(|| Rule {
            material: self.material.clone().map(|material| match material {
                MaterialName::Index(index) => MaterialTest::Index(index as usize),
                MaterialName::Pattern(pattern) => MaterialTest::Name(pattern),
            }),
            node: self.node.clone(),
            within: within.map(|[a, b]| [a.min(b), a.max(b)]),
            role: self.role,
            substance: self.substance,
            clean: self.clean,
        })
    }

    /// A warning for each of the `rules` at `pointer` that can do nothing.
    pub fn check_all(rules: &[Self], pointer: &str) -> Vec<Problem> {
        let check = |(at, rule): (usize, &Self)| {
            let sets_nothing =
                rule.role.is_none() && rule.substance.is_none() && rule.clean.is_none();
            let (message, help) = match (rule.has_test(), sets_nothing) {
                (false, _) => (
                    "picks no surfaces",
                    r#"give it a `material`, a `node` or `within`; "node": "*" picks all"#,
                ),
                (_, true) => ("sets nothing", "give it a `role`, a `substance` or `clean`"),
                _ => return None,
            };
            Some(
                Problem::warning(
                    format!("{pointer}/{at}"),
                    format!("the rule {message}, so it is ignored"),
                )
                .help(help),
            )
        };
        rules.iter().enumerate().filter_map(check).collect()
    }
}
