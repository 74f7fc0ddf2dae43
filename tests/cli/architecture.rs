//! No files of a crate import each other in a circle.
//!
//! A file imports what its `use` lines and paths name, followed through re-exports to the file
//! that defines it. Tests may import anything.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// A module's or an item's path within its crate.
type Name = Vec<String>;
/// For each file, the files that it imports.
type Graph = BTreeMap<Name, BTreeSet<Name>>;

/// What one file names.
#[derive(Default)]
struct File {
    /// The paths of its `use` lines, by the word that each brings in.
    aliases: BTreeMap<String, Name>,
    /// The paths that its code relies on, as written.
    paths: Vec<Name>,
}

/// The words and signs of a file, without its comments, strings and tests.
fn tokens(text: &str) -> Vec<String> {
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().replace("'\"'", "");
    let (mut rest, mut tokens) = (code.trim_start(), Vec::new());
    while let Some(first) = rest.chars().next() {
        let word = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
        let length = match first {
            '/' if rest.starts_with("//") => rest.find('\n').unwrap_or(rest.len()),
            'r' if rest.starts_with("r#\"") => 5 + rest[3..].find("\"#").unwrap(),
            '"' => 2 + rest[1..].replace("\\\\", "..").replace("\\\"", "..").find('"').unwrap(),
            ':' if rest.starts_with("::") => 2,
            _ => word.max(first.len_utf8()),
        };
        if !rest.starts_with("//") {
            tokens.push(rest[..length].to_owned());
        }
        rest = rest[length..].trim_start();
    }
    tokens
}

/// Each path of a `use` line, with the word that it brings in.
fn expand(tree: &[String]) -> Vec<(String, Name)> {
    let (mut prefixes, mut path, mut alias) = (vec![Name::new()], Name::new(), None);
    let (mut found, mut tokens) = (Vec::new(), tree.iter());
    while let Some(token) = tokens.next() {
        match token.as_str() {
            "{" => prefixes.push(path.clone()),
            "," | "}" | ";" => {
                if path.len() > prefixes.last().unwrap().len() {
                    path.pop_if(|last| last == "self");
                    found.push((alias.take().or(path.last().cloned()).unwrap(), path));
                }
                prefixes.pop_if(|_| token == "}");
                path = prefixes.last().unwrap().clone();
            }
            "as" => alias = tokens.next().cloned(),
            "::" => {}
            _ => path.push(token.clone()),
        }
    }
    found
}

fn parse(text: &str) -> File {
    let (tokens, mut file, mut code) = (tokens(text), File::default(), Vec::new());
    let mut at = 0;
    while at < tokens.len() {
        if tokens[at] == "use" && tokens[at + 1] != "<" {
            let end = at + tokens[at..].iter().position(|token| token == ";").unwrap();
            let found = expand(&tokens[at + 1..=end]);
            if at == 0 || !["pub", ")"].contains(&tokens[at - 1].as_str()) {
                file.paths.extend(found.iter().map(|(_, path)| path.clone()));
            }
            file.aliases.extend(found);
            at = end;
        } else if tokens[at] == "mod" {
            at += 1;
        } else {
            code.push(tokens[at].clone());
        }
        at += 1;
    }
    for run in code.chunk_by(|a, b| a == "::" || b == "::") {
        let path: Name = run.iter().filter(|token| *token != "::").cloned().collect();
        let is_reexported = file.aliases.contains_key(&run[0]) && run[0] != "*";
        if path.len() > 1 || is_reexported {
            file.paths.push(path);
        }
    }
    file
}

/// The file that defines what `path` names in the file `at`; `None` if it is another crate's.
fn resolve(files: &BTreeMap<Name, File>, at: &Name, path: &[String]) -> Option<Name> {
    let mut module = at.clone();
    for (step, word) in path.iter().enumerate() {
        let child = [&module[..], std::slice::from_ref(word)].concat();
        match (word.as_str(), files[&module].aliases.get(word)) {
            ("crate", _) => module.clear(),
            ("super", _) => drop(module.pop()),
            ("self", _) => {}
            (_, Some(alias)) if step + 1 == path.len() && alias[0] == *word && alias.len() > 1 => {
                return files.contains_key(&child).then_some(child);
            }
            _ if files.contains_key(&child) => module = child,
            ("*", _) => return Some(module),
            (_, Some(alias)) if alias[0] != *word => {
                return resolve(files, &module, &[alias, &path[step + 1..]].concat());
            }
            _ => return (step > 0).then_some(module),
        }
    }
    // A module's name alone relies on nothing in it.
    None
}

fn imports(files: &BTreeMap<Name, File>) -> Graph {
    let of = |name: &Name, file: &File| {
        let all = file.paths.iter().filter_map(|path| resolve(files, name, path));
        all.filter(|other| other != name).collect()
    };
    files.iter().map(|(name, file)| (name.clone(), of(name, file))).collect()
}

/// Each import from which others lead back to its file.
fn circular(graph: &Graph) -> Vec<String> {
    let leads = |from: &Name, to: &Name| {
        let (mut seen, mut waiting) = (BTreeSet::new(), vec![from]);
        while let Some(next) = waiting.pop() {
            waiting.extend(graph[next].iter().filter(|other| seen.insert(*other)));
        }
        seen.contains(to)
    };
    let pairs = graph.iter().flat_map(|(from, all)| all.iter().map(move |to| (from, to)));
    let shown = |(from, to): (&Name, &Name)| format!("/{} -> /{}", from.join("/"), to.join("/"));
    pairs.filter(|(from, to)| leads(to, from)).map(shown).collect()
}

fn read(folder: &Path, module: &[String], files: &mut BTreeMap<Name, File>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let name = match stem {
            "tests" | "main" => continue,
            "mod" | "lib" => module.to_vec(),
            _ => [module, &[stem.into()]].concat(),
        };
        if path.is_dir() {
            read(&path, &name, files);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.insert(name, parse(&fs::read_to_string(path).unwrap()));
        }
    }
}

#[test]
fn no_files_of_a_crate_import_each_other() {
    let (mut crates, mut found) = (0, Vec::new());
    for parent in ["..", "."] {
        for folder in fs::read_dir(parent).unwrap().map(|entry| entry.unwrap().path()) {
            if folder.join("src/lib.rs").is_file() {
                let mut files = BTreeMap::new();
                read(&folder.join("src"), &[], &mut files);
                let circular = circular(&imports(&files));
                found.extend(circular.iter().map(|pair| format!("{}: {pair}", folder.display())));
                crates += 1;
            }
        }
    }
    assert!(crates >= 4, "only {crates} crates were found");
    assert!(found.is_empty(), "these imports form circles:\n{}", found.join("\n"));
}

#[test]
fn a_circle_is_found_through_a_reexport_and_not_in_a_comment() {
    let find = |b: &str| {
        let texts = [
            (vec![], "mod a; mod b; pub use a::A;"),
            (vec!["a".into()], "use crate::{b::{self, B}}; pub struct A(B);"),
            (vec!["b".into()], b),
        ];
        circular(&imports(&texts.into_iter().map(|(name, text)| (name, parse(text))).collect()))
    };
    assert_eq!(find("pub struct B(Box<super::A>);"), ["/a -> /b", "/b -> /a"]);
    assert_eq!(find("// Within a crate::A.\npub struct B;"), [""; 0]);
}
