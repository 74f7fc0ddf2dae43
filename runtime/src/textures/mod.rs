//! The textures that rooms share. Each stays for as long as some room needs it.

mod budget;
mod formats;
mod shared;
mod subset;

use std::collections::{BTreeMap, BTreeSet};

use grime_common::kind::TextureKind;
use grime_common::outline::Outline;
use grime_format::Layers;

pub(crate) use formats::{decoded_format, dimension};
pub(crate) use shared::GpuTexture;
pub(crate) use subset::{MipSubset, TextureSupport};

use crate::Error;
use crate::context::Context;
use crate::transfer::UploadBudget;
use budget::BudgetItem;
use shared::SharedTexture;

type Key = (TextureKind, String);

fn key(kind: TextureKind, layers: &Layers) -> Option<Key> {
    Some((kind, kind.path(layers)?.clone()))
}

/// What rooms need of one texture.
#[derive(Default)]
struct Need {
    /// The atlas slots that they show.
    slots: BTreeSet<u8>,
    /// Some room needs it in a version that is not being replaced.
    lasts: bool,
}

/// The textures that rooms need.
#[derive(Default)]
pub(crate) struct Needs(BTreeMap<Key, Need>);

impl Needs {
    pub(crate) fn add(&mut self, layers: &Layers, slots: &BTreeSet<u8>, lasts: bool) {
        for key in TextureKind::ALL.into_iter().filter_map(|kind| key(kind, layers)) {
            let need = self.0.entry(key).or_default();
            need.slots.extend(slots);
            need.lasts |= lasts;
        }
    }
}

#[derive(Default)]
pub(crate) struct Textures(BTreeMap<Key, SharedTexture>);

impl Textures {
    /// Starts to read what is new, and returns what has failed since the last call.
    pub(crate) fn fetch(&mut self, context: &Context, needs: &Needs) -> Vec<Error> {
        for key in needs.0.keys() {
            let read = || SharedTexture::read(context, key.0, &key.1, None);
            self.0.entry(key.clone()).or_insert_with(read);
        }
        let failure = |(key, texture): (&Key, &mut SharedTexture)| {
            texture.receive();
            // A new bake removes the files that its rooms no longer use, so a failure counts only
            // once a room is known to need the texture.
            let cause =
                texture.failure.take_if(|_| needs.0.get(key).is_some_and(|need| need.lasts))?;
            texture.resident = None;
            Some(Error::Texture { path: key.1.clone(), cause })
        };
        self.0.iter_mut().filter_map(failure).collect()
    }

    pub(crate) fn drop_unneeded(&mut self, needs: &Needs) {
        self.0.retain(|key, _| needs.0.contains_key(key));
    }

    /// Shares the budget out, once every file is there to be measured.
    pub(crate) fn plan(&mut self, context: &Context, needs: &Needs) {
        let budget = context.options.texture_budget;
        if budget.is_some() && self.0.values().any(SharedTexture::is_reading) {
            return;
        }
        let item = |(key, need)| {
            let Need { slots, .. }: &Need = need;
            let file = self.0.get(key)?.file.as_deref()?;
            let &(kind, _): &Key = key;
            Some((key, BudgetItem { kind, file, slots }))
        };
        let (keys, items): (Vec<_>, Vec<_>) = needs.0.iter().filter_map(item).unzip();
        for (key, subset) in
            keys.into_iter().zip(budget::plan(&items, &context.options, context.support))
        {
            if let Some(texture) = self.0.get_mut(key) {
                texture.retarget(context, subset, &needs.0[key].slots);
            }
        }
    }

    /// Uploads what it may, and reads again an atlas that has ended up without a slot that is needed.
    pub(crate) fn upload(&mut self, context: &Context, needs: &Needs, budget: &mut UploadBudget) {
        for (key, texture) in &mut self.0 {
            texture.upload(context, budget);
            if needs.0.get(key).is_some_and(|need| texture.lacks(&need.slots)) {
                *texture = SharedTexture::read(context, key.0, &key.1, texture.resident.take());
            }
        }
    }

    pub(crate) fn reload(&mut self, context: &Context) {
        for ((kind, path), texture) in &mut self.0 {
            *texture = SharedTexture::read(context, *kind, path, texture.resident.take());
        }
    }

    pub(crate) fn is_settled(&self) -> bool {
        self.0.values().all(SharedTexture::is_settled)
    }

    /// Whether a room with these layers has nothing more to wait for.
    pub(crate) fn is_settled_for(&self, layers: &Layers) -> bool {
        let mut keys = TextureKind::ALL.into_iter().filter_map(|kind| key(kind, layers));
        keys.all(|key| self.0.get(&key).is_some_and(SharedTexture::is_settled))
    }

    /// The outline of each of a room's slots; `None` while its atlas is being read.
    pub(crate) fn outlines(&self, layers: &Layers) -> Option<&[Outline]> {
        let Some(key) = key(TextureKind::Color, layers) else { return Some(&[]) };
        Some(&self.0.get(&key).filter(|texture| !texture.is_reading())?.outlines)
    }

    /// A room's textures, in the order of [`TextureKind::ALL`].
    pub(crate) fn of(&self, layers: &Layers) -> [Option<&GpuTexture>; TextureKind::ALL.len()] {
        TextureKind::ALL.map(|kind| self.0.get(&key(kind, layers)?)?.resident.as_ref())
    }

    pub(crate) fn residents(&self) -> impl Iterator<Item = &GpuTexture> {
        self.0.values().filter_map(|texture| texture.resident.as_ref())
    }
}
