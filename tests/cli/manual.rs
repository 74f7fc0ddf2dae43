//! The snippets and links of the README and the docs hold.

use std::fs;
use std::path::PathBuf;

use serde_json::{Value, json};

use crate::harness::{Project, repository};

/// Files that are compiled with the tests. Snippets of Rust and WGSL quote them.
const QUOTED: [&str; 6] = [
    "baker/examples/build_script.rs",
    "baker/paint/src/decals/painters/pitch.rs",
    "runtime/examples/adopt.rs",
    "runtime/examples/game/dressed.wgsl",
    "runtime/examples/stream.rs",
    "engines/bevy/examples/rooms/main.rs",
];

/// Each page's path and text.
fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    let docs = fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    let paths = docs.filter(|path| path.is_file()).chain([repository("README.md")]);
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap().replace('\r', "")))
}

/// The text of every fenced block in a language, of which there must be some.
fn snippets(language: &str) -> Vec<String> {
    let of_page = |(_, page): (PathBuf, String)| {
        let blocks = page.split("```").skip(1).step_by(2);
        let bodies = blocks.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'));
        bodies.map(String::from).collect::<Vec<_>>()
    };
    let found: Vec<_> = pages().flat_map(of_page).collect();
    assert!(!found.is_empty(), "no {language} was found");
    found
}

#[test]
fn every_template_and_room_is_valid_and_scatters_decals() {
    for snippet in snippets("json") {
        let project = Project::new();
        for (seed, path) in (0..).zip(snippet.split('"').filter(|text| text.starts_with("art/"))) {
            // Images are known by their content, so a PNG can stand in for a JPEG.
            project.picture("picture.png", seed);
            project.write(path, project.read("picture.png"));
        }
        let value: Value = serde_json::from_str(&snippet).unwrap();
        let name = value["id"].as_str().unwrap_or("example");
        if value["dimensions"].is_object() || value["mesh"].is_string() {
            project.write(&format!("rooms/{name}.json"), &snippet);
        } else {
            project.write(&format!("templates/{name}.json"), &snippet);
            project.set("rooms/cell.json", "/textureTemplate", json!(name));
        }
        // A template that scatters nothing is warned of.
        assert_eq!(project.run("validate --json").json()["diagnostics"], json!([]), "{snippet}");
    }
}

/// Whether the lines of `snippet` stand together and in order in `source`. Blank lines, comments
/// and indentation do not count.
fn quotes(snippet: &str, source: &str) -> bool {
    let code = |text: &str| -> Vec<String> {
        let lines = text.lines().map(str::trim);
        lines.filter(|line| !line.is_empty() && !line.starts_with("//")).map(Into::into).collect()
    };
    let snippet = code(snippet);
    code(source).windows(snippet.len()).any(|run| run == snippet)
}

#[test]
fn every_snippet_of_rust_and_wgsl_is_a_passage_of_compiled_code() {
    let sources = QUOTED.map(|path| fs::read_to_string(repository(path)).unwrap());
    for snippet in [snippets("rust"), snippets("wgsl")].concat() {
        assert!(
            sources.iter().any(|source| quotes(&snippet, source)),
            "nothing compiles\n{snippet}"
        );
    }
    let source = "a();\n// Then:\n  b();\nc();";
    let verdicts =
        ["a();\nb();", "b();\na();", "a();\nc();"].map(|snippet| quotes(snippet, source));
    assert_eq!(verdicts, [true, false, false]);
}

#[cfg(feature = "viewer")]
#[test]
fn every_command_is_understood() {
    let script = snippets("sh").concat();
    let commands =
        script.split(['\n', '&', '|', '#']).filter_map(|part| part.trim().strip_prefix("grime "));
    let codes: Vec<_> =
        commands.map(|command| (command, Project::empty().run(command).code)).collect();
    // With no project to work on, most of them fail, but none for its usage.
    assert!(
        codes.len() > 10 && codes.iter().all(|(_, code)| matches!(code, Some(0 | 1))),
        "{codes:#?}"
    );
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|letter: char| !letter.is_alphanumeric() && letter != '-', "")
    };
    for (path, page) in pages() {
        let links = page.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        for link in links.filter(|link| !link.starts_with("https://")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let has_heading = || {
                let text = fs::read_to_string(&target).unwrap();
                text.lines().any(|line| line.starts_with('#') && anchor(line) == heading)
            };
            assert!(target.exists() && (heading.is_empty() || has_heading()), "{link} in {path:?}");
        }
    }
}
