//! How each kind of decal behaves in a room: its draw layer, its habit and its cause.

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
}

impl Behaviour {
    /// For a user's picture, of which nothing is known.
    pub const PLAIN: Self = Self {
        layer: Layer::Litter,
        habit: Habit::Hanging,
        cause: Cause::Age,
        darkens: false,
        mirrors: true,
        clumping: 0.3,
        opacity: [0.8, 1.0],
    };
    const SOLID: Self = Self { habit: Habit::Loose, ..Self::PLAIN };

    pub const CRACK: Self =
        Self { layer: Layer::Crack, clumping: 0.6, opacity: [0.72, 1.0], ..Self::SOLID };
    pub const CORNER_CRACK: Self = Self { habit: Habit::Corner, ..Self::CRACK };
    pub const JOINT: Self = Self { habit: Habit::Square, ..Self::CRACK };
    pub const CHIP: Self = Self { opacity: [0.7, 1.0], ..Self::CRACK };
    pub const CARVING: Self = Self { habit: Habit::Handmade, clumping: 0.5, ..Self::CHIP };

    pub const SPILL: Self = Self {
        layer: Layer::Stain,
        darkens: true,
        clumping: 0.45,
        opacity: [0.4, 0.95],
        ..Self::SOLID
    };
    pub const WATER_MARK: Self = Self { cause: Cause::Water, ..Self::SPILL };
    pub const STREAK: Self = Self { habit: Habit::Hanging, ..Self::WATER_MARK };
    pub const RISING_DAMP: Self = Self { habit: Habit::Low, ..Self::WATER_MARK };
    pub const CRUST: Self = Self { darkens: false, ..Self::RISING_DAMP };
    pub const SOOT: Self = Self { cause: Cause::Fire, clumping: 0.3, ..Self::SPILL };
    pub const PLUME: Self = Self { habit: Habit::Hanging, ..Self::SOOT };
    pub const BAND: Self =
        Self { habit: Habit::Square, clumping: 0.3, opacity: [0.3, 0.6], ..Self::SPILL };

    pub const MOSS: Self = Self {
        layer: Layer::Growth,
        habit: Habit::Low,
        cause: Cause::Water,
        clumping: 0.9,
        opacity: [0.65, 1.0],
        ..Self::SOLID
    };
    pub const MOULD: Self = Self { habit: Habit::Loose, opacity: [0.45, 0.9], ..Self::MOSS };
    pub const COBWEB: Self = Self {
        habit: Habit::Corner,
        cause: Cause::Neglect,
        clumping: 0.0,
        opacity: [0.6, 0.95],
        ..Self::SOLID
    };

    pub const LITTER: Self =
        Self { cause: Cause::Neglect, clumping: 0.85, opacity: [0.85, 1.0], ..Self::SOLID };
    pub const DUST: Self =
        Self { habit: Habit::Edge, clumping: 0.3, opacity: [0.4, 0.85], ..Self::LITTER };
    pub const ASH: Self = Self { cause: Cause::Fire, opacity: [0.6, 0.95], ..Self::LITTER };
    pub const WAX: Self = Self { habit: Habit::Hanging, cause: Cause::Fire, ..Self::LITTER };

    pub const WEAR: Self = Self {
        layer: Layer::Wear,
        habit: Habit::Route,
        cause: Cause::Feet,
        darkens: true,
        mirrors: true,
        clumping: 0.2,
        opacity: [0.35, 0.95],
    };
    pub const TRACK: Self = Self { clumping: 0.5, opacity: [0.5, 1.0], ..Self::WEAR };
    pub const SCRATCH: Self = Self { habit: Habit::Loose, darkens: false, ..Self::WEAR };
}
