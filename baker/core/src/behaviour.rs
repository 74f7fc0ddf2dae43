//! How each kind of decal behaves in a room: its draw layer, its habit, its cause and what it
//! can lie on.

use grime_format::Substance::{self, *};
use grime_format::{Glow, Role};

/// Draw order, lowest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layer {
    Wear,
    Stain,
    Crack,
    Growth,
    Litter,
    Override,
}

/// Where a decal likes to be, and which way up. Each says how the picture must be painted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Habit {
    /// Anywhere, at any turn.
    Loose,
    /// Upright on a wall: what runs down starts at the top, what rises starts at the bottom.
    Hanging,
    /// Upright on a wall, and starting low; on a floor, towards the edges.
    Low,
    /// Upright and within a hand's reach.
    Handmade,
    /// Along a walking route. The way of travel is up the picture.
    Route,
    /// Lying along an edge. The edge runs across the picture.
    Edge,
    /// Tucked into a corner. The corner is the picture's top left.
    Corner,
    /// Square to the room.
    Square,
}

/// What brings a decal about, and so draws it near.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    Age,
    Fire,
    Water,
    Feet,
    /// Gathers where nobody walks.
    Neglect,
    /// Dust that a vent blows out. The vent is at the picture's centre.
    Vent,
    /// What leaks from a pipe. A hanging mark starts at the pipe, and a loose one lies under it.
    Pipe,
    /// What is left round a drain, which is at the picture's centre.
    Drain,
    /// What is splashed from a sink, a bath or a shower.
    Sink,
    /// What drips from a machine or a vehicle.
    Machine,
}

/// A set of substances.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Substances(u32);

impl Substances {
    pub const ANY: Self = Self(u32::MAX);
    /// What cracks, chips and crumbles.
    pub const MINERAL: Self = Self::of(&[Stone, Concrete, Plaster, Tile]);
    /// What scratches and shows a spill.
    pub const HARD: Self = Self::MINERAL.and(&[Wood, Metal, Plastic]);
    /// What moss takes root in.
    pub const OUTDOOR: Self = Self::of(&[Stone, Concrete, Ground]);

    pub const fn of(substances: &[Substance]) -> Self {
        Self(0).and(substances)
    }

    /// These, and `more`.
    pub const fn and(self, more: &[Substance]) -> Self {
        match more {
            [] => self,
            [first, rest @ ..] => Self(self.0 | 1 << *first as u32).and(rest),
        }
    }

    pub fn contains(self, substance: Substance) -> bool {
        self.0 & 1 << substance as u32 != 0
    }
}

/// How a kind of decal behaves.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Behaviour {
    pub layer: Layer,
    pub habit: Habit,
    pub cause: Cause,
    /// It darkens what is beneath, where others cover it.
    pub darkens: bool,
    /// Its copies may be flipped and narrowed.
    pub mirrors: bool,
    /// From 0, evenly spread, to 1, only in colonies.
    pub clumping: f32,
    /// The faintest and the strongest instance.
    pub opacity: [f32; 2],
    /// What it can lie on.
    pub substances: Substances,
    /// It may lie on furnishings as well as on structure.
    pub gentle: bool,
    /// It may lie on structure whose substance is not known.
    pub on_unknown: bool,
    /// How strongly the bright parts of its picture shine.
    pub glow: Glow,
    /// For one long crack through the picture's centre, where it starts: from -1 to 1, with Y up.
    pub root: Option<[f32; 2]>,
}

impl Behaviour {
    /// Whether it can lie on a surface. Structure of unknown substance is what the template builds
    /// with, which its palette was chosen for.
    pub fn suits(&self, role: Role, substance: Substance) -> bool {
        match role {
            Role::Structure if substance == Unknown => self.on_unknown,
            Role::Structure => self.substances.contains(substance),
            Role::Furnishing => self.gentle && self.substances.contains(substance),
            _ => false,
        }
    }

    /// How far its copies differ from its picture, as `Weather::erosion` counts.
    pub fn erosion(&self) -> u8 {
        match self.layer {
            // Lettering, and a user's picture of which nothing is known.
            _ if !self.mirrors => 0,
            Layer::Litter if self.habit == Habit::Hanging && self.cause == Cause::Age => 0,
            _ if self.root.is_some() || self.habit == Habit::Handmade && !self.darkens => 1,
            Layer::Wear | Layer::Stain | Layer::Growth => 3,
            _ => 2,
        }
    }

    /// The same, for a crack that can run from the corner of an opening.
    pub const fn rooted_at(self, root: [f32; 2]) -> Self {
        Self { root: Some(root), ..self }
    }

    /// The same, for a mark that would be absurd on anything else, as a missing tile is on carpet.
    pub const fn only_on(self, substances: &[Substance]) -> Self {
        Self { substances: Substances::of(substances), on_unknown: false, ..self }
    }

    /// For a user's picture, of which nothing is known.
    pub const PLAIN: Self = Self {
        layer: Layer::Litter,
        habit: Habit::Hanging,
        cause: Cause::Age,
        darkens: false,
        mirrors: true,
        clumping: 0.3,
        opacity: [0.8, 1.0],
        substances: Substances::ANY,
        gentle: false,
        on_unknown: true,
        glow: Glow::None,
        root: None,
    };
    const SOLID: Self = Self { habit: Habit::Loose, ..Self::PLAIN };

    pub const CRACK: Self = Self {
        layer: Layer::Crack,
        clumping: 0.6,
        opacity: [0.72, 1.0],
        substances: Substances::MINERAL,
        ..Self::SOLID
    };
    pub const CORNER_CRACK: Self = Self { habit: Habit::Corner, ..Self::CRACK };
    pub const JOINT: Self = Self { habit: Habit::Square, ..Self::CRACK };
    pub const CHIP: Self = Self { opacity: [0.7, 1.0], ..Self::CRACK };
    pub const CARVING: Self = Self {
        habit: Habit::Handmade,
        clumping: 0.5,
        substances: Substances::MINERAL.and(&[Wood]),
        ..Self::CHIP
    };

    pub const SPILL: Self = Self {
        layer: Layer::Stain,
        darkens: true,
        clumping: 0.45,
        opacity: [0.4, 0.95],
        substances: Substances::HARD.and(&[Fabric]),
        ..Self::SOLID
    };
    pub const WATER_MARK: Self = Self { cause: Cause::Water, ..Self::SPILL };
    pub const STREAK: Self =
        Self { habit: Habit::Hanging, substances: Substances::HARD, ..Self::WATER_MARK };
    pub const RISING_DAMP: Self = Self {
        habit: Habit::Low,
        substances: Substances::MINERAL.and(&[Wood]),
        ..Self::WATER_MARK
    };
    pub const CRUST: Self =
        Self { darkens: false, substances: Substances::MINERAL, ..Self::RISING_DAMP };
    pub const SOOT: Self =
        Self { cause: Cause::Fire, clumping: 0.3, substances: Substances::ANY, ..Self::SPILL };
    pub const PLUME: Self = Self { habit: Habit::Hanging, ..Self::SOOT };
    pub const BAND: Self =
        Self { habit: Habit::Square, clumping: 0.3, opacity: [0.3, 0.6], ..Self::SPILL };

    pub const VENT_STAIN: Self =
        Self { habit: Habit::Square, cause: Cause::Vent, clumping: 0.0, ..Self::SOOT };
    pub const PIPE_DRIP: Self = Self { cause: Cause::Pipe, ..Self::STREAK };
    pub const PIPE_PUDDLE: Self = Self { cause: Cause::Pipe, ..Self::SPILL };
    pub const DRAIN_RING: Self = Self { cause: Cause::Drain, clumping: 0.0, ..Self::SPILL };
    pub const SPLASH: Self = Self { cause: Cause::Sink, ..Self::STREAK };
    pub const OIL: Self = Self { cause: Cause::Machine, opacity: [0.55, 1.0], ..Self::SPILL };

    pub const MOSS: Self = Self {
        layer: Layer::Growth,
        habit: Habit::Low,
        cause: Cause::Water,
        clumping: 0.9,
        opacity: [0.65, 1.0],
        substances: Substances::OUTDOOR,
        ..Self::SOLID
    };
    pub const MOULD: Self = Self {
        habit: Habit::Loose,
        opacity: [0.45, 0.9],
        substances: Substances::MINERAL.and(&[Wood]),
        ..Self::MOSS
    };
    pub const COBWEB: Self = Self {
        habit: Habit::Corner,
        cause: Cause::Neglect,
        clumping: 0.0,
        opacity: [0.6, 0.95],
        ..Self::SOLID
    };

    pub const LITTER: Self = Self {
        cause: Cause::Neglect,
        clumping: 0.85,
        opacity: [0.85, 1.0],
        substances: Substances::MINERAL.and(&[Wood, Ground]),
        ..Self::SOLID
    };
    pub const DUST: Self = Self {
        habit: Habit::Edge,
        clumping: 0.3,
        opacity: [0.4, 0.85],
        substances: Substances::HARD,
        ..Self::LITTER
    };
    pub const ASH: Self = Self { cause: Cause::Fire, opacity: [0.6, 0.95], ..Self::LITTER };
    pub const WAX: Self = Self { habit: Habit::Hanging, cause: Cause::Fire, ..Self::LITTER };

    pub const WEAR: Self = Self {
        layer: Layer::Wear,
        habit: Habit::Route,
        cause: Cause::Feet,
        darkens: true,
        clumping: 0.2,
        opacity: [0.35, 0.95],
        substances: Substances::HARD,
        ..Self::PLAIN
    };
    pub const TRACK: Self =
        Self { clumping: 0.5, opacity: [0.5, 1.0], substances: Substances::ANY, ..Self::WEAR };
    pub const SCRATCH: Self =
        Self { habit: Habit::Loose, darkens: false, gentle: true, ..Self::WEAR };
}
