//! The unit of the survey: a connected piece of one material.

use std::borrow::Cow;
use std::ops::Range;

use glam::{Vec3, Vec3Swizzles};
use grime_format::{Role, Substance};
use grime_level::Bounds;

/// A verdict, and why in plain words.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Verdict<T> {
    pub value: T,
    pub reason: Cow<'static, str>,
}

impl<T> Verdict<T> {
    pub(crate) fn new(value: T, reason: impl Into<Cow<'static, str>>) -> Self {
        Self { value, reason: reason.into() }
    }
}

/// Triangles of one batch that touch each other.
#[derive(Debug, Clone)]
pub struct Piece {
    /// Its index in the level's batches.
    pub batch: usize,
    pub node: usize,
    pub material: Option<usize>,
    pub role: Verdict<Role>,
    pub substance: Verdict<Substance>,
    /// The author wants no marks on it.
    pub clean: bool,
    pub bounds: Bounds,
    /// Of one side, in square metres.
    pub area: f32,
    /// What is seen of it, if it takes marks, in square metres.
    pub dressed_area: f32,
    /// Its run of the survey's triangles.
    pub triangles: Range<usize>,
    pub(crate) double_sided: bool,
    pub(crate) see_through: bool,
    /// It is thin, and lies on a floor.
    pub(crate) is_mat: bool,
    /// Its role is the author's or the file's, and no guess may change it.
    pub(crate) has_given_role: bool,
    /// Its substance is the author's.
    pub(crate) has_given_substance: bool,
    /// The unit direction in plan that it is thinnest along, going by its upright faces.
    pub(crate) facing: Vec3,
    /// Metres across `facing`, upward, and along `facing`.
    pub(crate) size: Vec3,
    /// The share of its area that is upright.
    pub(crate) upright: f32,
}

impl Piece {
    pub(crate) fn centre(&self) -> Vec3 {
        (self.bounds[0] + self.bounds[1]) * 0.5
    }

    pub(crate) fn diagonal(&self) -> f32 {
        self.bounds[0].distance(self.bounds[1])
    }

    /// The longer side in plan, in metres.
    pub(crate) fn length(&self) -> f32 {
        self.size.xz().max_element()
    }

    /// The shorter side in plan, in metres.
    pub(crate) fn breadth(&self) -> f32 {
        self.size.xz().min_element()
    }

    /// Whether it stands still in the level.
    pub fn is_static(&self) -> bool {
        matches!(self.role.value, Role::Structure | Role::Furnishing)
    }

    /// Whether it stops a walker.
    pub fn is_solid(&self) -> bool {
        self.is_static() && !matches!(self.substance.value, Substance::Foliage | Substance::Water)
    }

    /// Whether it hides what is behind it.
    pub(crate) fn is_opaque(&self) -> bool {
        self.is_solid() && !self.see_through && self.substance.value != Substance::Glass
    }

    /// Whether it takes decals and wear where it is seen.
    pub fn is_dressed(&self) -> bool {
        /// Metres across. A cup or a door knob has no room for a mark.
        const TRINKET: f32 = 0.5;
        let has_room = self.role.value == Role::Structure || self.diagonal() >= TRINKET;
        self.is_opaque() && !self.clean && has_room
    }

    /// Whether it is structure, or is walked over as a rug is.
    pub fn is_underfoot(&self) -> bool {
        self.role.value == Role::Structure || self.is_mat
    }

    /// Takes a guessed role, unless one was given.
    pub(crate) fn guess_role(&mut self, role: Role, reason: impl Into<Cow<'static, str>>) {
        if !self.has_given_role {
            self.role = Verdict::new(role, reason);
        }
    }

    /// Takes a guessed substance, unless it has one from stronger evidence.
    pub(crate) fn guess_substance(&mut self, substance: Substance, reason: &'static str) {
        if !self.has_given_substance && self.substance.value == Substance::Unknown {
            self.substance = Verdict::new(substance, reason);
        }
    }
}
