//! Finds a picture of a room's atlas by its name.

use std::collections::BTreeMap;

use grime_format::{Atlas, DecalKind, DecalStyle, Direction, Room, Surface};

use super::decal::PlayDecal;

/// The names that a room knows.
#[derive(Debug, Clone, Default)]
pub struct Names {
    kinds: BTreeMap<String, DecalKind>,
    atlas: Atlas,
}

impl Names {
    /// A room that lists no kinds knows those of its own decals.
    pub fn of(Room { info, decals, .. }: &Room) -> Self {
        let mut kinds = info.decal_kinds.clone();
        if kinds.is_empty() {
            let mut shown = vec![None::<DecalKind>; info.decal_names.len()];
            for (style, &name) in decals.styles().zip(&decals.names) {
                let known = &mut shown[usize::from(name)];
                let (on_wall, is_new) = (style.surface() == Surface::Wall, known.is_none());
                let kind = known.get_or_insert_default();
                if on_wall {
                    kind.wall_slot = Some(style.slot);
                }
                if is_new || !on_wall {
                    (kind.slot, kind.flags) = (style.slot, style.flags);
                }
            }
            let named = info.decal_names.iter().zip(shown);
            kinds.extend(named.filter_map(|(name, kind)| Some((name.clone(), kind?))));
        }
        Self { kinds, atlas: info.layers.atlas.clone().unwrap_or_default() }
    }

    /// The slots that a name can stand for; none if it is unknown.
    pub fn slots(&self, name: &str) -> impl Iterator<Item = u8> + use<> {
        let kind = self.kinds.get(name).copied();
        kind.into_iter().flat_map(|kind| [kind.slot].into_iter().chain(kind.wall_slot))
    }

    /// A square decal that darkens and glows as the baked ones of that name do.
    pub fn decal(
        &self,
        name: &str,
        position: [f32; 3],
        normal: [f32; 3],
        size: f32,
    ) -> Result<PlayDecal, String> {
        let kind = self.kinds.get(name).ok_or_else(|| {
            let known: Vec<_> = self.kinds.keys().map(String::as_str).collect();
            match known[..] {
                [] => format!("the room has no decal called {name:?}, nor any other"),
                _ => format!(
                    "the room has no decal called {name:?}; choose from {}",
                    known.join(", ")
                ),
            }
        })?;
        let on_wall = Surface::facing(Direction::new(normal).get()) == Surface::Wall;
        let slot = kind.wall_slot.filter(|_| on_wall).unwrap_or(kind.slot);
        let style = DecalStyle { flags: kind.flags, ..DecalStyle::default() };
        let mut decal = PlayDecal::new(self.atlas.tile(slot), position, normal, size);
        (decal.darkens, decal.glow) = (style.has(DecalStyle::DARKENS), style.glow());
        Ok(decal)
    }
}
