//! WGSL as text: its top-level items, and which of them a function needs.

use std::collections::BTreeSet;

/// A function, struct, constant or variable.
pub struct Item {
    pub name: String,
    pub text: String,
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// Drops comments, and the attributes that tie an item to a pipeline.
pub fn strip(source: &str) -> String {
    let code = source.lines().map(|line| line.split("//").next().unwrap_or_default());
    let code = code.collect::<Vec<_>>().join("\n");
    let mut pieces = code.split('@');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let rest = piece.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let rest = if rest.starts_with('(') { rest.split_once(')').unwrap().1 } else { rest };
        plain += rest.trim_start_matches(' ');
    }
    let lines = plain.lines().map(str::trim_end).filter(|line| !line.is_empty());
    lines.flat_map(|line| [line, "\n"]).collect()
}

/// Splits [stripped](strip) source. An item starts with its keyword in the first column.
pub fn items(source: &str) -> Vec<Item> {
    const KEYWORDS: [&str; 6] = ["fn ", "struct ", "const ", "alias ", "var ", "var<"];
    let mut items = Vec::<Item>::new();
    for line in source.split_inclusive('\n') {
        if KEYWORDS.iter().any(|keyword| line.starts_with(keyword)) {
            let name = line.split_once(' ').and_then(|(_, rest)| words(rest).next()).unwrap();
            items.push(Item { name: name.into(), text: String::new() });
        }
        items.last_mut().expect("the source starts with an item").text += line;
    }
    items
}

/// The items that `roots` need, in their order.
pub fn needed<'a>(items: &'a [Item], roots: &[&'a str]) -> Vec<&'a Item> {
    let (mut seen, mut frontier) = (BTreeSet::new(), roots.to_vec());
    while let Some(name) = frontier.pop() {
        if seen.insert(name) {
            let named = items.iter().filter(|item| item.name == name);
            frontier.extend(named.flat_map(|item| words(&item.text)));
        }
    }
    items.iter().filter(|item| seen.contains(item.name.as_str())).collect()
}

#[test]
fn only_what_a_root_reaches_is_kept() {
    let source = "const A = 1; // B\nconst B = 2;\n@vertex\nfn f(@location(0) x: i32) -> i32 {\n    return A;\n}";
    let items = items(&strip(source));
    let kept: String = needed(&items, &["f"]).iter().map(|item| item.text.as_str()).collect();
    assert_eq!(kept, "const A = 1;\nfn f(x: i32) -> i32 {\n    return A;\n}\n");
}
