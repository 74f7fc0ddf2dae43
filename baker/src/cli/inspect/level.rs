//! Describes what grime understands of a level.

use std::collections::BTreeMap;

use glam::Vec3;
use grime_format::{Role, Substance};
use grime_geometry::bounds_of;
use grime_level::{Level, Up};
use grime_place::Trigger;
use grime_survey::{Basis, Piece, Survey};
use serde::Serialize;

use crate::bake::OpenLevel;
use crate::dress::{self, Wishes};
use grime_input::diagnostic::Diagnostic;
use grime_input::wording::{count, counted};

/// Parts that the text lists. The JSON has them all.
const MOST_LINES: usize = 40;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Description<'a> {
    kind: &'static str,
    name: &'a str,
    triangles: usize,
    /// In metres with Y up, like every position here.
    bounds: [[f32; 3]; 2],
    units: Units,
    playable: Playable,
    outdoors: bool,
    outdoors_reason: &'a str,
    /// The square metres of floor, wall and ceiling that are dressed.
    dressed_area: BTreeMap<&'static str, f32>,
    triggers: Vec<Cause>,
    parts: Vec<Part<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Units {
    /// Metres in a unit, as it was read.
    scale: f64,
    up: &'static str,
    likely_scale: f64,
    likely_up: &'static str,
    reason: String,
}

#[derive(Serialize)]
struct Playable {
    area: f32,
    reason: &'static str,
}

#[derive(Serialize)]
struct Cause {
    trigger: String,
    position: [f32; 3],
}

/// The pieces of one node and material that are judged alike.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Part<'a> {
    node: &'a str,
    material: Option<&'a str>,
    material_index: Option<usize>,
    pieces: usize,
    bounds: [[f32; 3]; 2],
    role: Role,
    role_reason: &'a str,
    substance: Substance,
    substance_reason: &'a str,
    clean: bool,
    area: f32,
    dressed_area: f32,
}

/// The survey of a level, its triggers, and all that the author should know of it.
pub(super) fn survey(open: &OpenLevel) -> (Survey, Vec<Trigger>, Vec<Diagnostic>) {
    let OpenLevel { room, template, level, .. } = open;
    let (survey, warnings) = Wishes::new(room, template.as_ref(), Some(level)).survey(level);
    let triggers = dress::triggers(room, template.as_ref(), level, &survey);
    let own = level
        .warnings
        .iter()
        .chain(&warnings)
        .map(|text| Diagnostic::warning(text).in_file(&open.file));
    (survey, triggers, open.warnings.iter().cloned().chain(own).collect())
}

fn parts<'a>(level: &'a Level, survey: &'a Survey) -> Vec<Part<'a>> {
    let mut groups = BTreeMap::<_, Vec<&Piece>>::new();
    for piece in &survey.pieces {
        groups
            .entry((piece.node, piece.material, &piece.role, &piece.substance, piece.clean))
            .or_default()
            .push(piece);
    }
    let part = |pieces: Vec<&'a Piece>| {
        let (first, node) = (pieces[0], &level.nodes[pieces[0].node]);
        Part {
            node: if node.name.is_empty() { &node.mesh_name } else { &node.name },
            material: first.material.map(|at| &level.materials[at].part.name[..]),
            material_index: first.material,
            pieces: pieces.len(),
            bounds: bounds_of(pieces.iter().flat_map(|piece| piece.bounds))
                .unwrap_or_default()
                .map(Vec3::into),
            role: first.role.value,
            role_reason: &first.role.reason,
            substance: first.substance.value,
            substance_reason: &first.substance.reason,
            clean: first.clean,
            area: pieces.iter().map(|piece| piece.area).sum(),
            dressed_area: pieces.iter().map(|piece| piece.dressed_area).sum(),
        }
    };
    groups.into_values().map(part).collect()
}

impl<'a> Description<'a> {
    pub(super) fn new(open: &'a OpenLevel, survey: &'a Survey, triggers: Vec<Trigger>) -> Self {
        let (level, guess) = (&open.level, open.level.guess_units());
        let axis = |up| if up == Up::Z { "z" } else { "y" };
        let cause = |trigger: Trigger| Cause {
            position: (trigger.position + Vec3::Y * trigger.lift).into(),
            trigger: trigger.kind,
        };
        let surfaces = grime_format::Surface::ALL.map(grime_format::Surface::name);
        Self {
            kind: "level",
            name: &open.name,
            triangles: survey.triangles.len(),
            bounds: survey.bounds.map(Vec3::into),
            units: Units {
                scale: level.conversion.scale,
                up: axis(level.conversion.up),
                likely_scale: guess.scale,
                likely_up: axis(guess.up),
                reason: guess.to_string(),
            },
            outdoors: survey.outdoors.value,
            outdoors_reason: &survey.outdoors.reason,
            playable: Playable {
                area: survey.playable_area(),
                reason: match survey.basis {
                    Basis::Starts => "it can be walked to from the starts",
                    Basis::SpawnNodes => "it can be walked to from the spawn nodes",
                    Basis::Cameras => "it can be walked to from the cameras",
                    Basis::Enclosure => "it is enclosed, or joins what is",
                    Basis::OpenGround => "it is the ground",
                    Basis::Prop => "nothing can be walked on, so the level is a prop",
                },
            },
            dressed_area: surfaces
                .into_iter()
                .zip(survey.dressed_areas().map(|area| area as f32))
                .collect(),
            triggers: triggers.into_iter().map(cause).collect(),
            parts: parts(level, survey),
        }
    }

    pub(super) fn text(&self) -> String {
        let [width, height, depth] =
            (Vec3::from(self.bounds[1]) - Vec3::from(self.bounds[0])).to_array();
        let mut text = format!(
            "Level {}: {width:.1}×{depth:.1}×{height:.1} m, {}\n",
            self.name,
            counted(self.triangles, "triangle")
        );
        let mut line = |label: &str, value: String| text += &format!("  {label:10}{value}\n");
        let Units { scale, up, reason, .. } = &self.units;
        line("units", format!("read with --scale {scale} --up {up}; it seems to be {reason}"));
        line("playable", format!("{} m²: {}", metres(self.playable.area), self.playable.reason));
        line(
            "outdoors",
            format!("{}: {}", if self.outdoors { "yes" } else { "no" }, self.outdoors_reason),
        );
        let areas = ["floor", "wall", "ceiling"]
            .map(|surface| format!("{} m² of {surface}", metres(self.dressed_area[surface])));
        line("dressed", areas.join(", "));
        let mut kinds = BTreeMap::<_, usize>::new();
        self.triggers.iter().for_each(|cause| *kinds.entry(&cause.trigger).or_default() += 1);
        let kinds: Vec<_> = kinds.iter().map(|(kind, number)| format!("{kind} {number}")).collect();
        line("triggers", if kinds.is_empty() { "none".into() } else { kinds.join(", ") });
        text + "\n" + &self.table()
    }

    /// The largest parts. Numbered copies of a node share a line.
    fn table(&self) -> String {
        let mut lines = BTreeMap::<_, [f32; 2]>::new();
        for part in &self.parts {
            let stem =
                part.node.trim_end_matches(|c: char| c.is_ascii_digit() || matches!(c, '.' | '_'));
            let node = if stem.len() < part.node.len() { format!("{stem}*") } else { stem.into() };
            let material = part
                .material_index
                .map_or(String::new(), |at| format!("{at} {}", part.material.unwrap_or_default()));
            let mut why = part.role_reason.to_owned();
            if part.substance != Substance::Unknown && part.substance_reason != part.role_reason {
                why += &format!("; {}", part.substance_reason);
            }
            why += if part.clean { "; it is kept clean" } else { "" };
            let sums = lines
                .entry([part.role.name().into(), part.substance.name().into(), node, material, why])
                .or_default();
            *sums = [sums[0] + part.dressed_area, sums[1] + part.area];
        }
        let mut lines: Vec<([String; 5], _)> = lines.into_iter().collect();
        lines.sort_by(|(_, a), (_, b)| (b[0] + 0.1 * b[1]).total_cmp(&(a[0] + 0.1 * a[1])));
        let more = lines.len().saturating_sub(MOST_LINES);
        let mut rows = vec![
            ["dressed m²", "of m²", "role", "substance", "node", "material", "why"]
                .map(String::from),
        ];
        rows.extend(lines.into_iter().take(MOST_LINES).map(
            |([role, substance, node, material, why], [dressed, area])| {
                [metres(dressed), metres(area), role, substance, node, material, why]
            },
        ));
        let widths: [usize; 7] = std::array::from_fn(|at| {
            rows.iter().map(|row| row[at].chars().count()).fold(0, usize::max)
        });
        let row = |row: &[String; 7]| {
            let cells = row.iter().zip(widths).enumerate();
            let cells = cells.map(|(at, (cell, width))| {
                if at < 2 { format!("  {cell:>width$}") } else { format!("  {cell:width$}") }
            });
            cells.collect::<String>().trim_end().to_owned() + "\n"
        };
        let rest = if more > 0 {
            format!("  and {}; --json lists them all\n", counted(more, "smaller part"))
        } else {
            String::new()
        };
        rows.iter().map(row).collect::<String>() + &rest
    }
}

/// Square metres as people read them.
fn metres(area: f32) -> String {
    if area >= 10.0 || area == 0.0 { count(area.round() as u64) } else { format!("{area:.1}") }
}
