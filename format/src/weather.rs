//! A room's age, and the weather that follows its shape.

use serde::{Deserialize, Serialize};

use crate::error::{ensure, ensure_finite};
use crate::{Error, Strokes};

/// How old a room was baked, and what is finer than its wear map.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Weather {
    /// 0 is new, 1 is the template as written and 3 is a ruin.
    pub age: f32,
    /// How readily metal rusts where it is wet, dirty or chipped; 1 is iron.
    pub rust: f32,
    /// Multiplies the size of chips, clumps and streaks: 1 in a room, and less on a small prop.
    pub fineness: f32,
    /// What the wear map's `cover` is made of.
    pub cover: Option<Cover>,
    /// For each slot of the atlas, how much its scattered decals differ from their picture, from 0,
    /// not at all, to 3. Slots past the end have 0.
    pub erosion: Vec<u8>,
    /// Wear along edges, rust and the marks of hands.
    #[serde(skip)]
    pub strokes: Strokes,
}

/// Snow, sand, moss or ash.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Cover {
    /// Linear RGB.
    pub color: [f32; 3],
    /// Perceptual, from 0 to 1.
    pub roughness: f32,
    /// The Y of the unit normal of the steepest surface that it lies on.
    pub steepest: f32,
    /// From 0, smooth and even, to 1, in clumps of differing colour.
    pub clumping: f32,
}

/// That of a room that says nothing of it.
impl Default for Weather {
    fn default() -> Self {
        Self {
            age: 1.0,
            rust: 0.0,
            fineness: 1.0,
            cover: None,
            erosion: Vec::new(),
            strokes: Strokes::default(),
        }
    }
}

impl Weather {
    /// The greatest age.
    pub const RUIN: f32 = 3.0;

    /// How many coats of its wear at age 1 a room has at `age`. An old coat takes less new dirt.
    pub fn coats(age: f32) -> f32 {
        age.min(0.45 + 0.55 * age)
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        const PART: &str = "the weather";
        ensure((0.0..=Self::RUIN).contains(&self.age), PART, "its age is not 0 to 3")?;
        let cover =
            |it: &Cover| it.color.into_iter().chain([it.roughness, it.steepest, it.clumping]);
        ensure_finite(self.cover.iter().flat_map(cover).chain([self.rust, self.fineness]), PART)?;
        ensure(self.fineness > 0.0, PART, "its fineness is not above 0")?;
        let is_known = self.erosion.len() <= 256 && self.erosion.iter().all(|&level| level <= 3);
        ensure(is_known, PART, "its erosion is not 0 to 3 for at most 256 slots")?;
        self.strokes.check()
    }
}
