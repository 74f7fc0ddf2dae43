//! The draw layers of a template's decals, which a baked room does not record.

use grime_format::{DecalStyle, Surface};
use serde::{Deserialize, Serialize};

use grime_core::behaviour::Behaviour;
use grime_input::Template;
use grime_paint::decals::Painter;

/// The palette entries whose layer is not the one that their name suggests. Every room's card holds
/// this in the cache, so the usual entries are left out.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct DecalLayers(Vec<Entry>);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Entry {
    surface: Surface,
    slot: u8,
    name: String,
    /// Counted from the lowest.
    layer: usize,
}

impl DecalLayers {
    pub(crate) fn new(template: &Template) -> Self {
        let (decals, mut entries) = (&template.decals, Vec::new());
        for surface in Surface::ALL {
            for (_, picture) in decals.pictures(surface) {
                let layer = picture.behaviour.layer as usize;
                if layer != Self::built_in(&picture.name) {
                    entries.push(Entry { surface, slot: picture.slot, name: picture.name, layer });
                }
            }
        }
        Self(entries)
    }

    /// The layer that a name suggests.
    pub(super) fn built_in(name: &str) -> usize {
        Painter::named(name).map_or(Behaviour::PLAIN, |painter| painter.behaviour).layer as usize
    }

    /// The layer of a scattered decal, unless it is [`Self::built_in`].
    pub(super) fn get(&self, style: &DecalStyle, name: &str) -> Option<usize> {
        let is_it = |entry: &&Entry| {
            entry.slot == style.slot && entry.surface == style.surface() && entry.name == name
        };
        self.0.iter().find(is_it).map(|entry| entry.layer)
    }
}
