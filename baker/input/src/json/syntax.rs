//! Parses JSON with comments and trailing commas, and finds a field in the tree.

use std::ops::Range;

use jsonc_parser::ast::Value as Tree;
use jsonc_parser::common::Ranged;
use jsonc_parser::errors::{ParseError, ParseErrorKind};
use jsonc_parser::tokens::Token;
use jsonc_parser::{CollectOptions, ParseOptions, Scanner, ScannerOptions};

use crate::Problem;
use crate::diagnostic::{Diagnostic, shortened};
use grime_core::limits;

pub(super) const DECIMAL_COMMA: &str = "a decimal comma is not allowed: write 2.5, not 2,5";
pub(super) const BACKSLASH: &str = "in a path write `/`, or each backslash twice";

pub(super) const DIALECT: ParseOptions = ParseOptions {
    allow_comments: true,
    allow_trailing_commas: true,
    allow_loose_object_property_names: false,
    allow_missing_commas: false,
    allow_single_quoted_strings: false,
    allow_hexadecimal_numbers: false,
    allow_unary_plus_numbers: true,
    allow_bare_decimal_point_numbers: true,
    allow_non_finite_numbers: false,
    allow_extended_string_escapes: false,
};

pub(super) fn parse(text: &str) -> Result<Tree<'_>, Box<Diagnostic>> {
    if has_too_many_values(text) {
        let message = format!("it is past the limit of {} keys and values", limits::JSON_VALUES);
        return Err(Diagnostic::error(message).help("keep bulky data in another file").into());
    }
    let parsed = jsonc_parser::parse_to_ast(text, &CollectOptions::default(), &DIALECT);
    let tree = parsed.map_err(|error| explain(&error, text))?.value;
    let tree = tree.ok_or_else(|| {
        Diagnostic::error("the file is empty").help("it should hold one JSON object")
    })?;
    match too_deep(&tree, limits::NESTING) {
        Some(at) => Err(nested().at(text, at..at + 1).into()),
        None => Ok(tree),
    }
}

/// A tree takes some fifty times the memory of its text, so a long text is counted first.
fn has_too_many_values(text: &str) -> bool {
    let mut scanner = Scanner::new(text, &ScannerOptions::default());
    let is_value = |token: &Token| {
        !matches!(token, Token::Comma | Token::Colon | Token::CloseBrace | Token::CloseBracket)
    };
    let mut values = std::iter::from_fn(|| scanner.scan().ok()?).filter(is_value);
    text.len() > limits::JSON_VALUES && values.nth(limits::JSON_VALUES).is_some()
}

fn nested() -> Diagnostic {
    Diagnostic::error(format!("nesting is past the limit of {} levels", limits::NESTING))
}

/// Where the first object or list starts that lies more than `levels` deep.
fn too_deep(tree: &Tree, levels: usize) -> Option<usize> {
    match tree {
        Tree::Object(_) | Tree::Array(_) if levels == 0 => Some(tree.start()),
        Tree::Object(object) => {
            object.properties.iter().find_map(|p| too_deep(&p.value, levels - 1))
        }
        Tree::Array(list) => list.elements.iter().find_map(|item| too_deep(item, levels - 1)),
        _ => None,
    }
}

fn explain(error: &ParseError, text: &str) -> Diagnostic {
    use ParseErrorKind as Kind;
    // An error at the very end is shown on the last line that has something on it.
    let bytes = error.range().start.min(text.trim_end().len())..error.range().end;
    let (before, from) = text.split_at(text.floor_char_boundary(bytes.start));
    let is_digit = |c: char| c.is_ascii_digit();
    if from.starts_with(is_digit) && before.strip_suffix(',').is_some_and(|b| b.ends_with(is_digit))
    {
        let start = before[..before.len() - 1].trim_end_matches(is_digit).len();
        let end = text.len() - from.trim_start_matches(is_digit).len();
        return Diagnostic::error("a comma within a number")
            .help(DECIMAL_COMMA)
            .at(text, start..end);
    }
    let help = match error.kind() {
        Kind::NestingDepthExceeded => return nested().at(text, bytes),
        _ if from.starts_with(['“', '”', '„', '‘', '’', '\'']) => {
            Some("use straight double quotes: \"")
        }
        _ if from.starts_with("```") => Some("remove the Markdown fence around the JSON"),
        _ if from.trim().is_empty() => Some("is the file cut short?"),
        _ if from.starts_with("<<<<<<<") => Some("resolve the merge conflict"),
        _ if from.starts_with('#') => {
            Some("a comment starts with //, and a colour goes in double quotes")
        }
        _ if from.starts_with('−') => Some("use the plain minus sign: -"),
        Kind::String(_) if from.starts_with('\\') => Some(BACKSLASH),
        Kind::HexadecimalNumbersNotAllowed => Some("write a colour as \"#rrggbb\""),
        Kind::ExpectedStringObjectProperty => Some("a field's name goes in double quotes"),
        Kind::UnexpectedWord => {
            Some("text goes in double quotes; true, false and null are in lower case")
        }
        Kind::UnterminatedObject => Some("it has no `}`; is the file cut short?"),
        Kind::UnterminatedArray => Some("it has no `]`; is the file cut short?"),
        _ => None,
    };
    let message = format!("invalid JSON: {}", error.kind().to_string().to_lowercase());
    Diagnostic { help: help.map(Into::into), ..Diagnostic::error(message) }.at(text, bytes)
}

/// The bytes that a problem points to, or else those of the nearest value around it, and the field's path.
pub(super) fn locate(mut tree: &Tree, problem: &Problem) -> (Range<usize>, String) {
    let (mut key, mut field) = (None, String::new());
    for step in super::pointer::steps(&problem.pointer) {
        match tree {
            Tree::Object(object) => {
                let fields = || object.properties.iter().rev();
                let found = (fields().find(|each| each.name.as_str() == step)).or_else(|| {
                    fields().find(|each| super::text::word(each.name.as_str()) == step)
                });
                let Some(found) = found else { break };
                (tree, key) = (&found.value, Some(found.name.range()));
                field +=
                    &format!("{}{}", if field.is_empty() { "" } else { "." }, shortened(&step));
            }
            Tree::Array(list) => {
                let Some(item) = step.parse().ok().and_then(|at: usize| list.elements.get(at))
                else {
                    break;
                };
                (tree, key) = (item, None);
                field += &format!("[{step}]");
            }
            _ => break,
        }
    }
    let range = key.filter(|_| problem.in_key).unwrap_or(tree.range());
    (range.start..range.end, field)
}
