//! What to show, and with which effects.

use std::collections::BTreeSet;
use std::fmt;

use grime_runtime::Switches;

/// Declares an enum whose variants each have a name for the command line.
macro_rules! named {
    ($(#[$doc:meta])* $kind:ident { $(#[doc = $help:literal] $variant:ident = $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum $kind {
            $(#[doc = $help] $variant,)*
        }

        impl $kind {
            /// Every value.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its name on the command line.
            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }

            /// One sentence on what it does.
            pub fn help(self) -> &'static str {
                [$($help),*][self as usize].trim()
            }
        }

        impl fmt::Display for $kind {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.pad(self.name())
            }
        }
    };
}

named! {
    /// A part of the image that can be switched off.
    Effect {
        /// Shadows from the key light and the lamps.
        Shadows = "shadows",
        /// Flames make their light waver.
        Flicker = "flicker",
        /// Ambient occlusion in corners and under furniture.
        Gtao = "gtao",
        /// Screen-space reflections on wet and polished areas.
        Reflections = "reflections",
        /// Light shafts through windows.
        Shafts = "shafts",
        /// Distance fog.
        Fog = "fog",
        /// A glow around what is bright.
        Bloom = "bloom",
        /// Blur at the top and bottom of the picture.
        TiltShift = "tilt-shift",
        /// Metering of the room's lights, and the exposure setting.
        Exposure = "exposure",
        /// The saturation and contrast settings.
        Grade = "grade",
        /// Darker corners.
        Vignette = "vignette",
        /// ACES tone mapping; without it, bright light clips.
        Tonemap = "tonemap",
        /// Smooths jagged edges.
        Fxaa = "fxaa",
        /// Edge-adaptive upscaling from the render scale; without it, bilinear.
        Upscale = "upscale",
        /// Contrast-adaptive sharpening.
        Sharpen = "sharpen",
        /// A sky with sun and atmosphere, and its daylight, for a level that is open to it.
        Sky = "sky",
        /// Reflections of the level and the sky all round.
        Environment = "environment",
        /// Shadows that are sharp where they start and soften with distance.
        SoftShadows = "soft-shadows",
        /// Light that bounces off what is on the screen.
        Bounce = "bounce",
        /// Haze that lies low, and glows around lamps.
        HeightFog = "height-fog",
        /// Temporal anti-aliasing.
        Taa = "taa",
        /// Blur before and behind what is in the middle of the picture.
        DepthOfField = "depth-of-field",
        /// Blur along the camera's motion.
        MotionBlur = "motion-blur",
        /// The grain of film.
        FilmGrain = "film-grain",
        /// Colour fringes towards the corners.
        ChromaticAberration = "chromatic-aberration",
        /// Ghosts of what is bright, mirrored through the middle.
        LensFlare = "lens-flare",
    }
}

impl Effect {
    /// Whether it is on unless it is switched off. The others imitate a camera's faults.
    pub fn is_default(self) -> bool {
        use Effect::*;
        !matches!(self, DepthOfField | MotionBlur | FilmGrain | ChromaticAberration | LensFlare)
    }

    /// Whether it obeys a [strength](Settings::strength). The others are only on or off.
    pub fn has_strength(self) -> bool {
        use Effect::*;
        !matches!(self, Exposure | Grade | Tonemap | Fxaa | Upscale | Taa | Sky)
    }
}

named! {
    /// A picture that explains instead of pleasing.
    DebugView {
        /// The zones around triggers, and the walking routes.
        Zones = "zones",
        /// The wear map: dirt, soot, polish and damp.
        Wear = "wear",
        /// How many decals are drawn at each pixel.
        Overdraw = "overdraw",
        /// The alpha of the room's own storey.
        StoreyAlpha = "storey-alpha",
        /// The alpha of all storeys together.
        CompositeAlpha = "composite-alpha",
        /// The colour of the room's own storey, with its alpha ignored.
        Color = "color",
        /// Pixels where an effect changed alpha, or added colour where alpha is zero.
        Violations = "violations",
        /// A tint for each storey.
        Storeys = "storeys",
        /// What each part of the level is for: structure, furnishing, moving or backdrop.
        Role = "role",
        /// What each part of the level is made of.
        Substance = "substance",
        /// The floor that can be walked on, and what can be seen from it.
        Reach = "reach",
    }
}

/// The effects that quality levels 1 to 5 drop, dearest first.
const DROPPED: [&[Effect]; 5] = [
    &[Effect::Shadows, Effect::SoftShadows],
    &[Effect::Shafts, Effect::HeightFog],
    &[Effect::Reflections],
    &[Effect::Gtao, Effect::Bounce],
    &[Effect::Fog, Effect::Bloom, Effect::TiltShift, Effect::Taa],
];
/// The quality level from which the render scale is at most [`REDUCED_SCALE`] percent.
const SCALE_LEVEL: u8 = 6;
const REDUCED_SCALE: u8 = 67;

/// How to draw a room.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Settings {
    /// From 0, everything, to 11. Levels 1 to 6 drop the viewer's effects and 7 to 11 grime's layers.
    pub quality: u8,
    /// Leaves out all that grime adds: surface layers, wear, tiling break-up and decals.
    pub bare: bool,
    /// The age to show, if it is less than the one that a room was baked at.
    pub age: Option<f32>,
    /// Shows this instead of the finished picture.
    pub debug: Option<DebugView>,
    /// Effects that are off at every quality level.
    pub without: BTreeSet<Effect>,
    /// Effects that are on although they are not [by default](Effect::is_default). `without` wins.
    pub with: BTreeSet<Effect>,
    /// The size at which the room is drawn before upscaling, from 50 to 100 percent.
    pub render_scale: u8,
    /// Stops of light added to the metered exposure.
    pub exposure: f32,
    /// 0 is grey, and 1 leaves colours as they are.
    pub saturation: f32,
    /// The power that brightness is raised to about middle grey; 1 leaves it as it is.
    pub contrast: f32,
    /// The window's switches for grime's layers, which `bare` overrules.
    pub(crate) layers: Switches,
    /// The share of the picture, from the left, that is shown bare.
    pub(crate) divider: Option<f32>,
    /// The strength that each effect has while it is on.
    pub(crate) strengths: [f32; Effect::ALL.len()],
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            quality: 0,
            bare: false,
            age: None,
            debug: None,
            without: BTreeSet::new(),
            with: BTreeSet::new(),
            render_scale: 100,
            exposure: 0.0,
            saturation: 1.1,
            contrast: 0.94,
            layers: Switches::ALL,
            divider: None,
            strengths: [1.0; Effect::ALL.len()],
        }
    }
}

impl Settings {
    pub(crate) const LOWEST_QUALITY: u8 = 11;

    /// How strong an effect is set: 0 if it is switched off, 1 as tuned, and at most 2.
    pub fn strength(&self, effect: Effect) -> f32 {
        let wanted = effect.is_default() || self.with.contains(&effect);
        let on = wanted && !self.without.contains(&effect);
        if on { self.strengths[effect as usize] } else { 0.0 }
    }

    /// Switches an effect off at 0, and above that on, at a strength of at most 2.
    pub fn set_strength(&mut self, effect: Effect, strength: f32) {
        self.switch(effect, strength > 0.0);
        if strength > 0.0 && effect.has_strength() {
            self.strengths[effect as usize] = strength.min(2.0);
        }
    }

    /// Switches an effect off, or on at the strength that it last had.
    pub(crate) fn switch(&mut self, effect: Effect, on: bool) {
        self.with.remove(&effect);
        self.without.remove(&effect);
        match (on, effect.is_default()) {
            (true, false) => self.with.insert(effect),
            (false, true) => self.without.insert(effect),
            _ => false,
        };
    }

    /// Whether an effect runs, given the switches, the quality level and the debug view.
    pub(crate) fn runs(&self, effect: Effect) -> bool {
        use Effect::*;
        let dropped = DROPPED.iter().take(self.quality.into()).any(|level| level.contains(&effect));
        // A debug view's colours are data, which no global effect may alter.
        let alters_data = matches!(
            effect,
            Bloom | TiltShift | Grade | Vignette | Tonemap | Sharpen | Fxaa | Taa | Sky
        ) || !effect.is_default();
        let needs_light =
            matches!(effect, Gtao | Reflections | Shafts | Fog | Environment | Bounce | HeightFog);
        let idle = (alters_data && self.debug.is_some()) || (needs_light && !self.lit());
        !(dropped || idle) && self.strength(effect) > 0.0
    }

    /// How to draw the surroundings that a room mirrors: in the same light, with no other effect.
    pub(crate) fn for_probe(&self) -> Self {
        use Effect::*;
        let kept =
            |effect| matches!(effect, Shadows | Exposure | Sky) && self.strength(effect) > 0.0;
        let without = Effect::ALL.iter().copied().filter(|&effect| !kept(effect)).collect();
        Self { without, bare: self.bare, ..Self::default() }
    }

    /// Whether the room is lit, and not painted over to explain its marks.
    pub(crate) fn lit(&self) -> bool {
        use DebugView::*;
        !matches!(self.debug, Some(Zones | Wear | Overdraw)) && !self.shows_survey()
    }

    /// Whether each part is one flat colour, for what the survey found.
    pub(crate) fn shows_survey(&self) -> bool {
        matches!(self.debug, Some(DebugView::Role | DebugView::Substance | DebugView::Reach))
    }

    /// The render scale in force, in percent.
    pub(crate) fn scale(&self) -> u8 {
        self.render_scale.clamp(50, if self.quality >= SCALE_LEVEL { REDUCED_SCALE } else { 100 })
    }

    /// The size that every pass before upscaling works at.
    pub(crate) fn render_size(&self, output: [u32; 2]) -> [u32; 2] {
        output.map(|side| (side * u32::from(self.scale())).div_ceil(100))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_host_level_drops_more_and_later_levels_leave_the_viewer_alone() {
        let cost = |quality| {
            let settings = Settings { quality, ..Settings::default() };
            Effect::ALL.iter().filter(|&&effect| settings.runs(effect)).count() as u32
                * u32::from(settings.scale())
        };
        let defaults = Effect::ALL.iter().filter(|effect| effect.is_default());
        assert_eq!(cost(0), defaults.count() as u32 * 100);
        assert!((1..=6).all(|level| cost(level) < cost(level - 1)));
        assert_eq!(cost(6), cost(11));
    }

    #[test]
    fn a_strength_switches_its_effect_and_outlasts_being_switched_off() {
        for effect in [Effect::Bloom, Effect::FilmGrain] {
            let mut settings = Settings::default();
            assert_eq!(settings.strength(effect), f32::from(effect.is_default()));
            settings.set_strength(effect, 7.0);
            assert_eq!((settings.strength(effect), settings.runs(effect)), (2.0, true));
            settings.set_strength(effect, f32::NAN);
            assert_eq!((settings.strength(effect), settings.runs(effect)), (0.0, false));
            settings.switch(effect, true);
            assert_eq!(settings.strength(effect), 2.0);
        }
    }
}
