//! What a level's numbers stand for: as it is asked for, guessed and applied.

use std::fmt;
use std::str::FromStr;

use glam::Vec3;

/// How many metres one unit of a level is.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Scale {
    /// Guessed from the level's shape.
    Auto,
    /// This many: 0.01 for a level in centimetres. From [`Self::MIN`] to [`Self::MAX`].
    Metres(f64),
}

/// The axis of a level that points up.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Up {
    /// As glTF has it.
    #[default]
    Y,
    /// As in CAD, Blender and Quake. The level's +Y becomes north, which is -Z.
    Z,
}

/// What has been said of a level's units.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Units {
    pub scale: Option<Scale>,
    pub up: Option<Up>,
}

/// The units that a level's shape suggests for its file.
#[derive(Debug, Clone, PartialEq)]
pub struct Guess {
    /// Metres in a unit. 1 where nothing speaks against that.
    pub scale: f64,
    /// As in "in millimetres" or "100 times too small".
    pub units: &'static str,
    pub up: Up,
    /// As in "its ceilings are 2700 units high".
    pub reason: String,
}

/// How a file's coordinates became metres with Y up.
#[derive(Debug, Clone, PartialEq)]
pub struct Conversion {
    /// Metres in a unit of the file.
    pub scale: f64,
    pub up: Up,
    /// Where `scale` came from, if it was [`Scale::Auto`].
    pub guess: Option<Guess>,
    /// If no scale was given and 1 is probably wrong: the likely one.
    pub likely_scale: Option<f64>,
}

impl Scale {
    /// The fewest metres in a unit.
    pub const MIN: f64 = 1e-6;
    /// The most metres in a unit.
    pub const MAX: f64 = 1e6;
}

impl FromStr for Scale {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text.trim().eq_ignore_ascii_case("auto") {
            return Ok(Self::Auto);
        }
        let metres = text.trim().parse().ok().filter(|it| (Self::MIN..=Self::MAX).contains(it));
        metres.map(Self::Metres).ok_or(
            "write the metres in one unit, from 0.000001 to 1000000, such as 0.01 for \
             centimetres; or \"auto\"",
        )
    }
}

impl FromStr for Up {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.trim() {
            "y" | "Y" => Ok(Self::Y),
            "z" | "Z" => Ok(Self::Z),
            _ => Err("write \"y\" or \"z\""),
        }
    }
}

impl Up {
    /// Turns a point or a direction of the file so that Y is up.
    pub(crate) fn turn(self, vector: Vec3) -> Vec3 {
        match self {
            Self::Y => vector,
            Self::Z => Vec3::new(vector.x, vector.z, 0.0 - vector.y),
        }
    }

    pub(crate) fn turn_back(self, vector: Vec3) -> Vec3 {
        match self {
            Self::Y => vector,
            Self::Z => Vec3::new(vector.x, 0.0 - vector.z, vector.y),
        }
    }
}

impl Units {
    /// These, and `others` where these say nothing.
    pub fn or(self, others: Self) -> Self {
        Self { scale: self.scale.or(others.scale), up: self.up.or(others.up) }
    }
}

impl fmt::Display for Guess {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}, since {}", self.units, self.reason)
    }
}

impl Default for Conversion {
    fn default() -> Self {
        Self { scale: 1.0, up: Up::Y, guess: None, likely_scale: None }
    }
}

impl Conversion {
    /// A point of the file, in metres with Y up.
    pub fn to_level(&self, point: Vec3) -> Vec3 {
        self.up.turn((point.as_dvec3() * self.scale).as_vec3())
    }

    /// A point of the level, in the file's coordinates.
    pub fn to_file(&self, point: Vec3) -> Vec3 {
        self.up.turn_back((point.as_dvec3() / self.scale).as_vec3())
    }
}
