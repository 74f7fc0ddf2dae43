//! The periods of users' images, which are remembered because finding one means decoding it.

use std::collections::BTreeMap;

use grime_texture::picture;
use serde::{Deserialize, Serialize};

use super::supplied::ImageFile;
use grime_input::Problem;

/// By the hash of an image: the period of its pattern, unless it is irregular.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Periods(BTreeMap<String, Option<[f32; 2]>>);

/// Finds periods, or takes them from an earlier bake.
#[derive(Default)]
pub(crate) struct PeriodFinder {
    earlier: Periods,
    /// Those that were asked for.
    pub found: Periods,
}

impl PeriodFinder {
    pub(crate) fn new(earlier: &Periods) -> Self {
        Self { earlier: earlier.clone(), found: Periods::default() }
    }

    pub(super) fn of(&mut self, image: &ImageFile) -> Result<Option<[f32; 2]>, Problem> {
        let key = image.hash.to_string();
        let period = match self.found.0.get(&key).or(self.earlier.0.get(&key)) {
            Some(&known) => known,
            None => picture::period(&image.picture()?),
        };
        self.found.0.insert(key, period);
        Ok(period)
    }
}
