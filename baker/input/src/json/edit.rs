//! Changes a JSON file's text, and keeps its comments, order, layout and line ends.

use jsonc_parser::cst::{CstInputValue, CstObject, CstObjectProp, CstRootNode};
use serde_json::Value;

use super::syntax::{self, DIALECT};
use super::text;
use crate::diagnostic::Diagnostic;

/// One change. A path is the names of the objects on the way, and then of the field.
#[derive(Debug, Clone, PartialEq)]
pub enum Edit {
    Set(&'static [&'static str], Value),
    /// Adds an item to a list.
    Append(&'static [&'static str], Value),
}

/// `file` with `edits` made, in UTF-8. It is never emptied of anything.
pub fn edited(file: &[u8], edits: &[Edit]) -> Result<Vec<u8>, Box<Diagnostic>> {
    const MARK: &str = "\u{feff}";
    let plain = text::decode(file)?;
    syntax::parse(&plain)?;
    let written = str::from_utf8(file).ok().filter(|it| !it.contains('\0')).unwrap_or(&plain);
    let (mark, written) = written.strip_prefix(MARK).map_or(("", written), |rest| (MARK, rest));
    let root = CstRootNode::parse(written, &DIALECT).map_err(Diagnostic::error)?;
    for edit in edits {
        let (Edit::Set(path, value) | Edit::Append(path, value)) = edit;
        let refuse = || {
            Diagnostic::error(format!(
                "`{}` cannot be written, since something else is in its place",
                path.join(".")
            ))
            .help("rename or remove that")
        };
        let Some((name, above)) = path.split_last() else { continue };
        let mut object = root.object_value().ok_or_else(refuse)?;
        for step in above {
            object = field(&object, step, || CstInputValue::Object(Vec::new()))
                .object_value()
                .ok_or_else(refuse)?;
        }
        match edit {
            Edit::Set(..) => replace(&field(&object, name, || CstInputValue::Null), value),
            Edit::Append(..) => {
                let list = field(&object, name, || CstInputValue::Array(Vec::new()))
                    .array_value()
                    .ok_or_else(refuse)?;
                list.ensure_multiline();
                let item = list.append(CstInputValue::Number(String::new()));
                item.as_number_lit()
                    .into_iter()
                    .for_each(|item| item.set_raw_value(one_line(value)));
            }
        }
    }
    Ok(format!("{mark}{root}").into_bytes())
}

/// The field of that name which counts, made `empty` if it is absent or null.
fn field(object: &CstObject, name: &str, empty: impl Fn() -> CstInputValue) -> CstObjectProp {
    let found =
        object.properties().into_iter().rfind(|it| it.decoded_name().as_deref() == Some(name));
    let found = found.unwrap_or_else(|| object.append(name, empty()));
    if found.value().is_some_and(|value| value.as_null_keyword().is_some()) {
        found.set_value(empty());
    }
    found
}

/// A number is written as it is given, so it can stand for any value on one line.
fn replace(field: &CstObjectProp, value: &Value) {
    field.set_value(CstInputValue::Number(one_line(value)));
}

fn one_line(value: &Value) -> String {
    const FIRST: [&str; 7] = ["type", "at", "from", "to", "material", "node", "within"];
    super::layout::laid_out(value, &FIRST).lines().map(str::trim).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::Edit::*;
    use super::edited;

    #[test]
    fn comments_order_marks_and_line_ends_stay() {
        let before = "\u{feff}{\r\n\t// Ours.\r\n\t\"zeta\": 1.50, /* kept */\r\n\t\"seed\": 3, // picked\r\n\t\"grime\": null,\r\n}\r\n";
        let rule = json!({ "substance": "wood", "material": "Oak" });
        let edits = [
            Set(&["seed"], json!(4)),
            Append(&["grime", "surfaces"], rule.clone()),
            Append(&["grime", "surfaces"], rule),
        ];
        let after = String::from_utf8(edited(before.as_bytes(), &edits).unwrap()).unwrap();
        assert!(after.starts_with("\u{feff}{\r\n\t// Ours.\r\n\t\"zeta\": 1.50, /* kept */\r\n\t\"seed\": 4, // picked\r\n"), "{after}");
        assert_eq!(
            after.matches("\t{ \"material\": \"Oak\", \"substance\": \"wood\" }").count(),
            2,
            "{after}"
        );
        assert_eq!(after.matches('\n').count(), after.matches("\r\n").count());
        assert_eq!(edited(before.as_bytes(), &[]).unwrap(), before.as_bytes());
    }

    #[test]
    fn what_is_in_the_way_or_cannot_be_read_is_refused() {
        let edit = [Append(&["grime", "starts"], json!([0, 0, 0]))];
        for file in
            [r#"{ "grime": 0.5 }"#, r#"{ "grime": { "starts": "here" } }"#, "[]", "{ \"seed\": "]
        {
            assert!(edited(file.as_bytes(), &edit).is_err(), "{file}");
        }
    }
}
