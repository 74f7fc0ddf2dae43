//! What a schema cannot say of a template: that tiles are in range and names exist.

use grime_format::Surface;

use super::{DecalSettings, PaletteEntry, TRIGGERS, Template, ZoneRule};
use crate::diagnostic::shortened;
use crate::input::fault::{child, near_miss};
use crate::input::{Fault, PerSurface, did_you_mean};
use grime_core::limits;
use grime_paint::decals::Painter;

const NEW_SLOT: &str = r#"a key is a built-in decal's name or "column,row"; for a new decal, set `gridSize` to 9 and use "8,0""#;

impl Template {
    /// The faults of a template whose file's stem is `id`.
    pub(super) fn check(&self, id: &str) -> Vec<Fault> {
        let mut faults = self.decals.check_sheet();
        if !self.id.is_empty() && self.id.to_lowercase() != id.to_lowercase() {
            let message =
                format!("the id differs from the file's name, so rooms know it as `{id}`");
            faults.push(
                Fault::warning("/id", message).help("make them the same, or leave the id out"),
            );
        }
        for (surface, entries) in self.decals.palette.iter() {
            for (at, entry) in entries.iter().enumerate() {
                faults.extend(self.decals.check_entry(
                    entry,
                    surface,
                    &format!("/decals/palette/{}/{at}", surface.name()),
                ));
            }
        }
        let names = self.decals.names();
        for (at, zone) in self.zones.iter().enumerate() {
            faults.extend(self.check_trigger(&zone.trigger, format!("/zones/{at}/trigger")));
            faults.extend(zone.check(&names, &format!("/zones/{at}")));
        }
        for trigger in self.trigger_words.keys() {
            let fault = self.check_trigger(trigger, child("/triggerWords", trigger));
            faults.extend(fault.map(Fault::in_key));
        }
        faults
    }

    /// Any word can be a trigger, but one that is nearly grime's own, or half of it, is suspect.
    fn check_trigger(&self, trigger: &str, pointer: String) -> Option<Fault> {
        let has_zone = |word: &str| self.zones.iter().any(|zone| zone.trigger == word);
        let is_meant = has_zone(trigger) && self.trigger_words.contains_key(trigger);
        let is_half = |own: &&str| own.contains('-') && own.split('-').any(|half| half == trigger);
        let meant = near_miss(trigger, TRIGGERS).or_else(|| TRIGGERS.into_iter().find(is_half));
        let meant = meant.filter(|_| !is_meant)?;
        let message = format!("`{trigger}` is none of grime's own triggers");
        Some(Fault::warning(pointer, message).help(format!("did you mean `{meant}`?")))
    }

    /// The fault of a template that dresses a room and has nothing to scatter. One that is only
    /// extended needs no palette.
    pub(crate) fn check_in_use(&self) -> Option<Fault> {
        let DecalSettings { palette, density, .. } = &self.decals;
        let is_empty = palette.iter().all(|(_, entries)| entries.is_empty());
        (is_empty && density.iter().any(|(_, &density)| density > 0.0)).then(|| {
            Fault::warning("/decals/palette", "the palette is empty, so no decals are scattered").help(
                r#"list decals in `decals.palette`, or inherit them with "extends": "northern-grand"; if that is meant, set each `decals.density` to 0"#,
            )
        })
    }
}

/// The fault of a field that should name a built-in decal, if it does not.
fn unknown_builtin(name: &str, pointer: String) -> Option<Fault> {
    Painter::named(name).is_none().then(|| {
        Fault::error(pointer, format!("there is no built-in decal `{}`", shortened(name)))
            .help(did_you_mean(name, Painter::all().map(|painter| painter.name)))
    })
}

/// The error for a painter that is named where only those of the template's sheet can be.
fn off_sheet(name: &str, pointer: String) -> Fault {
    Fault::error(pointer, format!("the built-in decal `{name}` has no slot on this sheet")).help(format!(
        r#"give it one in `decals.tiles`: set `gridSize` to 9 and add "8,0": {{ "painter": "{name}" }}"#
    ))
}

fn unknown_decal(name: &str, names: &[String], pointer: String) -> Fault {
    if let Some(painter) = Painter::named(name) {
        let shared = painter.decal_name();
        if !names.iter().any(|known| known == shared) {
            return off_sheet(name, pointer);
        }
        let message = format!("the decals of `{name}` are called `{shared}`");
        return Fault::error(pointer, message).help(format!("write `{shared}`"));
    }
    Fault::error(pointer, format!("there is no decal `{}`", shortened(name)))
        .help(did_you_mean(name, names.iter().map(String::as_str)))
}

impl DecalSettings {
    /// The faults that keep the atlas from being planned at all.
    pub(crate) fn check_size(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        let side = self.grid_size * self.tile_size;
        if side > limits::IMAGE_SIDE {
            let message = format!(
                "the atlas would be {side} texels wide, and the limit is {}",
                limits::IMAGE_SIDE
            );
            faults
                .push(Fault::error("/decals/tileSize", message).help("lower tileSize or gridSize"));
        }
        if self.gutter > self.tile_size / 4 {
            let message =
                format!("the gutter can be at most {}, a quarter of tileSize", self.tile_size / 4);
            faults.push(Fault::error("/decals/gutter", message));
        }
        faults
    }

    fn check_sheet(&self) -> Vec<Fault> {
        let mut faults = self.check_size();
        for (key, spec) in &self.tiles {
            let pointer = child("/decals/tiles", key);
            let fault = match self.keyed_tile(key) {
                Some(tile) => self.outside(tile, pointer.clone()),
                None => Some(self.unknown_slot(key, pointer.clone())),
            };
            faults.extend(fault.map(Fault::in_key));
            let painter = spec.painter.as_deref();
            faults.extend(painter.and_then(|name| unknown_builtin(name, pointer + "/painter")));
        }
        faults
    }

    /// The error for a key of `tiles` that stands for no slot.
    fn unknown_slot(&self, key: &str, pointer: String) -> Fault {
        if Painter::named(key).is_some() {
            return off_sheet(key, pointer);
        }
        let guess = did_you_mean(key, self.sheet().slots.iter().copied());
        Fault::error(pointer, format!("there is no built-in decal `{}`", shortened(key)))
            .help(if guess.starts_with("did you mean") { guess } else { NEW_SLOT.into() })
    }

    fn outside(&self, tile: [u32; 2], pointer: String) -> Option<Fault> {
        let grid = self.grid_size;
        self.slot(tile).is_none().then(|| {
            Fault::error(pointer, format!("the tile {tile:?} is outside the {grid}×{grid} atlas"))
                .help(format!("a tile is [column, row], each from 0 to {}", grid - 1))
        })
    }

    /// The fault of the object at `pointer`, if its `tile` and `name` stand for no slot.
    pub(crate) fn check_picture(
        &self,
        tile: Option<[u32; 2]>,
        name: Option<&str>,
        surface: Surface,
        pointer: &str,
    ) -> Option<Fault> {
        match (tile, name) {
            (Some(tile), _) => self.outside(tile, format!("{pointer}/tile")),
            (None, None) => Some(Fault::error(pointer, "a decal needs a `tile` or a `name`")),
            (None, Some(name)) => match self.named_tile(name, surface) {
                Some(tile) => self.outside(tile, format!("{pointer}/name")),
                None => Some(unknown_decal(name, &self.names(), format!("{pointer}/name"))),
            },
        }
    }

    fn check_entry(&self, entry: &PaletteEntry, surface: Surface, pointer: &str) -> Vec<Fault> {
        let backwards = |field: &str, range: Option<[f32; 2]>| {
            let [low, high] = range.filter(|[low, high]| low > high)?;
            let fault = Fault::error(format!("{pointer}/{field}"), "the range runs backwards");
            Some(fault.help(format!("write [{high}, {low}]")))
        };
        let faults = [
            self.check_picture(entry.tile, entry.name.as_deref(), surface, pointer),
            entry.like.as_deref().and_then(|name| unknown_builtin(name, format!("{pointer}/like"))),
            backwards("scaleRange", Some(entry.scale_range)),
            backwards("opacity", entry.opacity),
        ];
        faults.into_iter().flatten().collect()
    }
}

impl ZoneRule {
    fn check(&self, names: &[String], pointer: &str) -> Vec<Fault> {
        let unknown = |name: &&String| names.binary_search(name).is_err();
        let mut faults = Vec::new();
        for name in self.effects.decal_boost.keys().filter(unknown) {
            faults.push(
                unknown_decal(name, names, child(&format!("{pointer}/effects/decalBoost"), name))
                    .in_key(),
            );
        }
        let excluded = self.effects.exclude_decals.iter().enumerate();
        for (at, name) in excluded.filter(|(_, name)| unknown(name)) {
            faults.push(unknown_decal(
                name,
                names,
                format!("{pointer}/effects/excludeDecals/{at}"),
            ));
        }
        faults
    }
}
