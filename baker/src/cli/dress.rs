//! `grime dress`.

use std::path::PathBuf;

use grime_export::{Mode, Options};
use grime_format::Role;
use grime_level::{Scale, Units, Up};
use grime_survey::{Basis, Survey};
use serde_json::{Value, json};

use super::export::{Blending, glb_path};
use super::level::TEMPLATE;
use super::numbers::between;
use super::{Console, Outcome};
use crate::Bake;
use crate::bake::{Dress, DressedFile};
use crate::output::write_file;
use grime_input::wording::{bytes, count, counted};

#[derive(clap::Args)]
pub(super) struct Args {
    /// A .gltf, .glb or .obj file, or a room's file
    input: PathBuf,
    /// The file to write
    #[arg(long, value_name = "FILE.glb", value_parser = glb_path)]
    output: PathBuf,
    /// The template [default: the room's, or else lived-in]
    #[arg(long, value_name = "ID")]
    template: Option<String>,
    /// From 0, new, to 3, a ruin [default: the room's, or else the template's, or else 1]
    #[arg(long, value_name = "N", value_parser = between(0.0, 3.0), allow_negative_numbers = true)]
    age: Option<f32>,
    /// Metres in one unit of the level, such as 0.01 for centimetres; or auto to guess
    #[arg(long, value_name = "N|auto", default_value = "auto", allow_negative_numbers = true)]
    scale: Scale,
    /// The axis of the level that points up [default: y]
    #[arg(long, value_name = "y|z")]
    up: Option<Up>,
    /// How the dressing is put on [default: overlay]
    #[arg(long, value_enum)]
    mode: Option<ModeArg>,
    /// Write the overlay without the level
    #[arg(long)]
    overlay_only: bool,
    /// What your engine mixes when it blends an overlay
    #[arg(long, value_enum, default_value_t)]
    blending: Blending,
    /// The density of the coat or of the baked maps [default: by the level's size]
    #[arg(long, value_name = "N", value_parser = density, allow_negative_numbers = true)]
    texels_per_metre: Option<f32>,
    /// Threads to use; the output is the same for any number [default: one a core]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ModeArg {
    /// Decals and a coat over the level, which stays as it is; for a level of any size
    Overlay,
    /// Opaque maps with everything in them; for rooms, props, phones and lightmappers
    Baked,
}

fn density(text: &str) -> Result<f32, &'static str> {
    let density = text.parse().ok().filter(|density| (0.01..=16384.0).contains(density));
    density.ok_or("give a number from 0.01 to 16384, such as 128")
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    const STEPS: u64 = 100;
    let mode = match (args.mode, args.overlay_only) {
        (Some(ModeArg::Baked), true) => {
            let message = "--overlay-only cannot be used with --mode baked, which has no overlay\n";
            clap::Error::raw(clap::error::ErrorKind::ArgumentConflict, message).exit()
        }
        (Some(ModeArg::Baked), false) => Mode::Baked,
        (_, true) => Mode::OverlayOnly,
        (_, false) => Mode::Overlay,
    };
    let bake = Bake {
        overrules_rooms: args.template.is_some(),
        age: args.age,
        units: Units { scale: Some(args.scale), up: args.up },
        jobs: args.jobs.map_or(0, Into::into),
        ..Bake::new(&args.input).template(args.template.as_deref().unwrap_or(TEMPLATE))
    };
    let options =
        Options { mode, blending: args.blending.into(), texels_per_metre: args.texels_per_metre };
    let bar = console.progress();
    bar.set_length(STEPS);
    let progress = |step: &str, done: f32| {
        bar.set_message(step.to_owned());
        bar.set_position((done * STEPS as f32) as u64);
    };
    let dressed = Dress { bake: &bake, output: &args.output, options, progress: &progress }.run();
    bar.finish_and_clear();
    let dressed = dressed?;
    write_file(&args.output, &dressed.glb)?;

    console.show(&dressed.warnings);
    console.say(summary(&args, mode, &dressed).join("\n"));
    if args.json {
        console.json_result(to_json(&args, mode, &dressed), &dressed.warnings)
    } else {
        Ok(())
    }
}

/// The square metres that are dressed of each substance, the largest first.
fn substances(survey: &Survey) -> Vec<(&'static str, f32)> {
    let area = |substance| {
        let own = survey.pieces.iter().filter(|piece| piece.substance.value == substance);
        own.map(|piece| piece.dressed_area).sum::<f32>()
    };
    let all = grime_format::Substance::ALL.iter().map(|&it| (it.name(), area(it)));
    let mut areas: Vec<_> = all.filter(|(_, area)| *area > 0.0).collect();
    areas.sort_by(|a, b| b.1.total_cmp(&a.1));
    areas
}

/// How many of each trigger the template answered to.
fn triggers(dressed: &DressedFile) -> Vec<(&str, usize)> {
    let mut zones: Vec<_> = dressed
        .room
        .stage
        .zones
        .iter()
        .map(|it| (&it.trigger[..], it.position.map(f32::to_bits)))
        .collect();
    zones.sort_unstable();
    zones.dedup();
    zones.chunk_by(|a, b| a.0 == b.0).map(|run| (run[0].0, run.len())).collect()
}

fn square_metres(area: f32) -> String {
    if area < 10.0 {
        format!("{area:.1} m²")
    } else {
        format!("{} m²", count(area.round() as u64))
    }
}

fn summary(args: &Args, mode: Mode, dressed: &DressedFile) -> Vec<String> {
    let DressedFile { report, room, level, glb, .. } = dressed;
    let template = room.info.template.as_deref().unwrap_or_default();
    let mut lines = vec![format!("Dressed {} as {template}", args.input.display())];
    let mut line = |label: &str, parts: Vec<String>| {
        lines.extend((!parts.is_empty()).then(|| format!("  {label:9}{}", parts.join(", "))));
    };
    if let Some((conversion, survey)) = level {
        let guess =
            conversion.guess.iter().map(|it| format!("guessed `--scale {}`: it is {it}", it.scale));
        line("units", guess.collect());
        let floor = square_metres(survey.playable_area());
        line(
            "space",
            vec![match survey.basis {
                Basis::Prop => "a prop, seen from all round".into(),
                _ => format!("{floor} of floor to walk on"),
            }],
        );
        let furnished = survey.pieces.iter().filter(|piece| piece.role.value == Role::Furnishing);
        let furnished: f32 = furnished.map(|piece| piece.dressed_area).sum();
        let mut areas: Vec<_> = substances(survey)
            .iter()
            .map(|(name, area)| format!("{} {name}", square_metres(*area)))
            .collect();
        areas.extend(
            (furnished > 0.0).then(|| format!("of which {} furnishing", square_metres(furnished))),
        );
        line("surfaces", areas);
    }
    line(
        "triggers",
        triggers(dressed).iter().map(|(name, number)| format!("{number} {name}")).collect(),
    );
    let mut added = vec![counted(room.decals.len(), "decal")];
    let maps = if mode == Mode::Baked { "maps" } else { "a coat" };
    added.extend(
        report.texels_per_metre.map(|density| format!("{maps} at {density} texels a metre")),
    );
    added.push(counted(report.triangles, "triangle"));
    added.push(counted(report.images.len(), "image"));
    line(if mode == Mode::Baked { "baked" } else { "added" }, added);
    if mode != Mode::Baked && args.blending == Blending::Linear {
        line("blending", vec!["linear; for stock three.js or Godot's Compatibility renderer give `--blending srgb`".into()]);
    }
    let advice =
        if level.is_some() { "; `grime inspect` shows the reason for each guess" } else { "" };
    lines.push(format!("Wrote {} ({}){advice}", args.output.display(), bytes(glb.len() as u64)));
    lines
}

fn to_json(args: &Args, mode: Mode, dressed: &DressedFile) -> Value {
    let DressedFile { report, room, level, glb, .. } = dressed;
    let level = level.as_ref().map(|(conversion, survey)| {
        json!({
            "scale": conversion.scale,
            "scaleGuess": conversion.guess.as_ref().map(|guess| format!("it is {guess}")),
            "up": if conversion.up == Up::Z { "z" } else { "y" },
            "prop": survey.basis == Basis::Prop,
            "playableArea": survey.playable_area(),
            "dressedArea": Value::from_iter(substances(survey)),
        })
    });
    json!({
        "output": args.output.display().to_string(),
        "bytes": glb.len(),
        "template": room.info.template,
        "mode": if mode == Mode::Baked { "baked" } else { "overlay" },
        "level": level,
        "triggers": Value::from_iter(triggers(dressed)),
        "decals": room.decals.len(),
        "texelsPerMetre": report.texels_per_metre,
        "triangles": report.triangles,
        "images": report.images,
        "areas": report.areas,
    })
}
