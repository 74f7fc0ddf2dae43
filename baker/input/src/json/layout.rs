//! Writes JSON as a person would: what fits on a line stays on one.

use serde_json::Value;

const WIDTH: usize = 120;

/// `value` as text. The fields in `first` lead their objects, in that order.
pub fn laid_out(value: &Value, first: &[&str]) -> String {
    text(value, first, 0, 0) + "\n"
}

/// `taken` is the columns that its line has used.
fn text(value: &Value, first: &[&str], indent: usize, taken: usize) -> String {
    let (brackets, parts): (_, Vec<(String, &Value)>) = match value {
        Value::Array(items) => {
            (["[", "]"], items.iter().map(|item| (String::new(), item)).collect())
        }
        Value::Object(fields) if !fields.is_empty() => {
            let mut fields: Vec<_> = fields.iter().collect();
            fields.sort_by_key(|(key, _)| {
                first.iter().position(|it| it == key).unwrap_or(usize::MAX)
            });
            let labelled =
                |(key, value): (&String, _)| (format!("{}: ", Value::from(&key[..])), value);
            (["{ ", " }"], fields.into_iter().map(labelled).collect())
        }
        _ => return value.to_string(),
    };
    let inner = indent + 2;
    let part = |(label, value): &(String, &Value)| {
        label.clone() + &text(value, first, inner, inner + label.len())
    };
    let (parts, [open, close]): (Vec<String>, _) = (parts.iter().map(part).collect(), brackets);
    let line = format!("{open}{}{close}", parts.join(", "));
    if taken + line.len() < WIDTH && !line.contains('\n') {
        return line;
    }
    let lines = parts.join(&format!(",\n{:inner$}", ""));
    format!("{}\n{:inner$}{lines}\n{:indent$}{}", open.trim(), "", "", close.trim())
}
