//! Shows what a bake or a check did.

use std::path::Path;

use serde_json::json;

use super::{Console, Outcome};
use crate::{Error, Summary};
use grime_input::wording::counted;

pub(super) fn say_waiting(out: &Path, console: &Console) {
    console.say(format!("Waiting for another grime to finish with {}", out.display()));
}

/// Says what `--scale auto` took each level's units for.
pub(super) fn say_guesses(summary: &Summary, console: &Console) {
    for room in &summary.rooms {
        if let Some(guess) = &room.guess {
            console.say(format!(
                "  {}: guessed `--scale {}`: {}",
                room.name, guess.scale, guess.reason
            ));
        }
    }
}

pub(super) fn show(summary: &Summary, json: bool, console: &Console) -> Outcome {
    console.show(&summary.warnings);
    for texture in summary.textures.iter().filter(|texture| texture.rebuilt) {
        let template = texture.template.as_ref().map_or(String::new(), |id| format!("{id}/"));
        let sources: Vec<_> = texture.sources.iter().map(ToString::to_string).collect();
        console.say(format!("  {template}{}: {}", texture.name, sources.join(", ")));
    }
    say_guesses(summary, console);
    console.say(summary);
    if json { console.json_result(summary.json(), &summary.warnings) } else { Ok(()) }
}

pub(super) fn show_check(summary: Summary, json: bool, console: &Console) -> Outcome {
    let Summary { out, mut warnings, differences, .. } = summary;
    console.show(&warnings);
    let outcome = if differences.is_empty() {
        console.say(format!("{} equals a fresh bake", out.display()));
        Ok(())
    } else {
        let lines: String =
            differences.iter().map(|(path, how)| format!("\n{how:8}{path}")).collect();
        let files = counted(differences.len(), "file");
        Err(Error::new(format!("{} differs from a fresh bake in {files}:{lines}", out.display()))
            .help("run `grime bake`"))
    };
    if json {
        let listed: Vec<_> = differences
            .iter()
            .map(|(path, how)| json!({ "path": path, "state": how.to_string() }))
            .collect();
        warnings
            .extend(outcome.as_ref().err().into_iter().flat_map(|error| error.diagnostics.clone()));
        console.json_result(json!({ "differences": listed }), &warnings)?;
    }
    outcome
}
