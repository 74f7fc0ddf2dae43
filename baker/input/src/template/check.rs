//! What a schema cannot say of a template: that tiles are in range and names exist.

use grime_format::Surface;

use super::slots::LARGEST_GRID;
use super::{DecalSettings, PaletteEntry, TRIGGERS, Template, ZoneRule};
use crate::diagnostic::shortened;
use crate::problem::{child, near_miss};
use crate::{PerSurface, Problem, SurfaceRule, did_you_mean};
use grime_core::limits;
use grime_paint::decals::Painter;

const NEW_SLOT: &str = r#"a key is a built-in decal's name or "column,row"; a new name needs an `image` or a `painter`"#;

impl Template {
    /// The problems of a template whose file's stem is `id`.
    pub(super) fn check(&self, id: &str) -> Vec<Problem> {
        let mut problems = self.decals.check_sheet();
        if !self.id.is_empty() && self.id.to_lowercase() != id.to_lowercase() {
            let message =
                format!("the id differs from the file's name, so rooms know it as `{id}`");
            problems.push(
                Problem::warning("/id", message).help("make them the same, or leave the id out"),
            );
        }
        for (surface, entries) in self.decals.palette.iter() {
            for (at, entry) in entries.iter().enumerate() {
                problems.extend(self.decals.check_entry(
                    entry,
                    surface,
                    &format!("/decals/palette/{}/{at}", surface.name()),
                ));
            }
        }
        problems.extend(SurfaceRule::check_all(&self.surfaces, "/surfaces"));
        let names = self.decals.names();
        for (at, zone) in self.zones.iter().enumerate() {
            problems.extend(self.check_trigger(&zone.trigger, format!("/zones/{at}/trigger")));
            problems.extend(zone.check(&names, &format!("/zones/{at}")));
        }
        for trigger in self.trigger_words.keys() {
            let problem = self.check_trigger(trigger, child("/triggerWords", trigger));
            problems.extend(problem.map(Problem::in_key));
        }
        problems
    }

    /// Any word can be a trigger, but one that is nearly grime's own, or half of it, is suspect.
    fn check_trigger(&self, trigger: &str, pointer: String) -> Option<Problem> {
        let has_zone = |word: &str| self.zones.iter().any(|zone| zone.trigger == word);
        let is_meant = has_zone(trigger) && self.trigger_words.contains_key(trigger)
            || self.cause_of(trigger).is_some();
        let is_half = |own: &&str| own.contains('-') && own.split('-').any(|half| half == trigger);
        let meant = near_miss(trigger, TRIGGERS).or_else(|| TRIGGERS.into_iter().find(is_half));
        let meant = meant.filter(|_| !is_meant)?;
        let message = format!("`{trigger}` is none of grime's own triggers");
        Some(Problem::warning(pointer, message).help(format!("did you mean `{meant}`?")))
    }

    /// The problem of a template that dresses a room and has nothing to scatter. One that is only
    /// extended needs no palette.
    pub fn check_in_use(&self) -> Option<Problem> {
        let DecalSettings { palette, density, .. } = &self.decals;
        let is_empty = palette.iter().all(|(_, entries)| entries.is_empty());
        (is_empty && density.iter().any(|(_, &density)| density > 0.0)).then(|| {
            Problem::warning("/decals/palette", "the palette is empty, so no decals are scattered").help(
                r#"list decals in `decals.palette`, or inherit them with "extends": "northern-grand"; if that is meant, set each `decals.density` to 0"#,
            )
        })
    }
}

/// The problem of a field that should name a built-in decal, if it does not.
fn unknown_builtin(name: &str, pointer: String) -> Option<Problem> {
    Painter::named(name).is_none().then(|| {
        Problem::error(pointer, format!("there is no built-in decal `{}`", shortened(name)))
            .help(did_you_mean(name, Painter::all().map(|painter| painter.name)))
    })
}

/// The error for a painter that is named where only those of the template's sheet can be.
fn off_sheet(name: &str, pointer: String) -> Problem {
    Problem::error(pointer, format!("the built-in decal `{name}` has no slot on this sheet")).help(
        format!(r#"list it in a palette, or add "{name}": {{}} to the template's `decals.tiles`"#),
    )
}

fn unknown_decal(name: &str, names: &[String], pointer: String) -> Problem {
    if let Some(painter) = Painter::named(name) {
        let shared = painter.decal_name();
        if !names.iter().any(|known| known == shared) {
            return off_sheet(name, pointer);
        }
        let message = format!("the decals of `{name}` are called `{shared}`");
        return Problem::error(pointer, message).help(format!("write `{shared}`"));
    }
    Problem::error(pointer, format!("there is no decal `{}`", shortened(name)))
        .help(did_you_mean(name, names.iter().map(String::as_str)))
}

impl DecalSettings {
    /// The problems that keep the atlas from being planned at all.
    pub fn check_size(&self) -> Vec<Problem> {
        let mut problems = Vec::new();
        let side = self.grid() * self.tile_size;
        if self.grid() > LARGEST_GRID {
            let room = LARGEST_GRID.pow(2) - self.grid_size.pow(2);
            let message =
                format!("{} pictures need a slot, and there is room for {room}", self.added.len());
            let help = r#"lower gridSize, or file some in `tiles` under a "column,row" that no palette uses"#;
            problems.push(Problem::error("/decals", message).help(help));
        } else if side > limits::IMAGE_SIDE {
            let message = format!(
                "the atlas would be {side} texels wide, and the limit is {}",
                limits::IMAGE_SIDE
            );
            problems.push(
                Problem::error("/decals/tileSize", message).help("lower tileSize or gridSize"),
            );
        }
        if self.gutter > self.tile_size / 4 {
            let message =
                format!("the gutter can be at most {}, a quarter of tileSize", self.tile_size / 4);
            problems.push(Problem::error("/decals/gutter", message));
        }
        problems
    }

    fn check_sheet(&self) -> Vec<Problem> {
        let mut problems = self.check_size();
        for (key, spec) in &self.tiles {
            let pointer = child("/decals/tiles", key);
            let problem = match self.keyed_tile(key) {
                Some(tile) => self.outside(tile, pointer.clone()),
                None if self.added_tile(key).is_some() => self.misspelt(key, pointer.clone()),
                None => Some(self.unknown_slot(key, pointer.clone())),
            };
            problems.extend(problem.map(Problem::in_key));
            let painter = spec.painter.as_deref();
            problems.extend(painter.and_then(|name| unknown_builtin(name, pointer + "/painter")));
        }
        problems
    }

    /// The warning for a new picture that no palette uses, if its name is nearly a slot's.
    fn misspelt(&self, key: &str, pointer: String) -> Option<Problem> {
        let mut entries = self.palette.iter().flat_map(|(_, entries)| entries);
        let is_used = entries.any(|entry| entry.name.as_deref() == Some(key));
        let meant = near_miss(key, self.sheet().slots.iter().copied()).filter(|_| !is_used)?;
        let message = format!("`{}` adds a picture that no palette uses", shortened(key));
        Some(Problem::warning(pointer, message).help(format!("did you mean `{meant}`?")))
    }

    /// The error for a key of `tiles` that stands for no slot.
    fn unknown_slot(&self, key: &str, pointer: String) -> Problem {
        let guess = did_you_mean(key, self.sheet().slots.iter().copied());
        Problem::error(pointer, format!("there is no built-in decal `{}`", shortened(key)))
            .help(if guess.starts_with("did you mean") { guess } else { NEW_SLOT.into() })
    }

    fn outside(&self, tile: [u32; 2], pointer: String) -> Option<Problem> {
        let grid = self.grid_size;
        (!self.is_on_sheet(tile)).then(|| {
            Problem::error(pointer, format!("the tile {tile:?} is outside the {grid}×{grid} atlas"))
                .help(format!("a tile is [column, row], each from 0 to {}", grid - 1))
        })
    }

    /// The problem of the object at `pointer`, if its `tile` and `name` stand for no slot.
    pub fn check_picture(
        &self,
        tile: Option<[u32; 2]>,
        name: Option<&str>,
        surface: Surface,
        pointer: &str,
    ) -> Option<Problem> {
        match (tile, name) {
            (Some(tile), _) => self.outside(tile, format!("{pointer}/tile")),
            (None, None) => Some(Problem::error(pointer, "a decal needs a `tile` or a `name`")),
            (None, Some(name)) => match self.named_tile(name, surface) {
                // An added picture is outside the sheet, but a name of the sheet must be within it.
                Some(_) if self.sheet().tiles(name).next().is_none() => None,
                Some(tile) => self.outside(tile, format!("{pointer}/name")),
                None => Some(unknown_decal(name, &self.names(), format!("{pointer}/name"))),
            },
        }
    }

    fn check_entry(&self, entry: &PaletteEntry, surface: Surface, pointer: &str) -> Vec<Problem> {
        let backwards = |field: &str, range: Option<[f32; 2]>| {
            let [low, high] = range.filter(|[low, high]| low > high)?;
            let problem = Problem::error(format!("{pointer}/{field}"), "the range runs backwards");
            Some(problem.help(format!("write [{high}, {low}]")))
        };
        let problems = [
            self.check_picture(entry.tile, entry.name.as_deref(), surface, pointer),
            entry.like.as_deref().and_then(|name| unknown_builtin(name, format!("{pointer}/like"))),
            backwards("scaleRange", Some(entry.scale_range)),
            backwards("opacity", entry.opacity),
        ];
        problems.into_iter().flatten().collect()
    }
}

impl ZoneRule {
    fn check(&self, names: &[String], pointer: &str) -> Vec<Problem> {
        let unknown = |name: &&String| names.binary_search(name).is_err();
        let mut problems = Vec::new();
        for name in self.effects.decal_boost.keys().filter(unknown) {
            problems.push(
                unknown_decal(name, names, child(&format!("{pointer}/effects/decalBoost"), name))
                    .in_key(),
            );
        }
        let excluded = self.effects.exclude_decals.iter().enumerate();
        for (at, name) in excluded.filter(|(_, name)| unknown(name)) {
            problems.push(unknown_decal(
                name,
                names,
                format!("{pointer}/effects/excludeDecals/{at}"),
            ));
        }
        problems
    }
}
