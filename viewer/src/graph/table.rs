//! Every pass of a frame, in order: what it draws, to what, from what, and when.
//!
//! Alpha is premultiplied throughout. Only drawing a storey's surfaces and flames may change it.

use wgpu::{BlendComponent, BlendFactor, BlendOperation, BlendState};

use super::targets::Target::{self, *};
use crate::scene::GpuRoom;
use crate::{DebugView, Effect, Settings};

/// The WGSL of these files in `shaders/`.
macro_rules! wgsl {
    ($($file:literal),+) => { &[$(include_str!(concat!("../shaders/", $file, ".wgsl"))),+] };
}

/// The same, after all that it takes to light a point.
macro_rules! lit {
    ($($file:literal),+) => {
        wgsl!("rig", "shadow_maps", "effects/soft_shadows", "shadows", "effects/environment", "shading", $($file),+)
    };
}

/// Adds light where there is coverage, covers by the source's alpha, and keeps the target's alpha:
/// Porter and Duff's "atop".
pub(crate) const ATOP: BlendState = BlendState {
    color: BlendComponent {
        src_factor: BlendFactor::DstAlpha,
        dst_factor: BlendFactor::OneMinusSrcAlpha,
        operation: BlendOperation::Add,
    },
    alpha: grime_runtime::DECAL_BLEND.alpha,
};
/// Multiplies the target's colour, and keeps its alpha.
pub(super) const MULTIPLY: BlendState = BlendState {
    color: BlendComponent {
        src_factor: BlendFactor::Zero,
        dst_factor: BlendFactor::Src,
        operation: BlendOperation::Add,
    },
    alpha: grime_runtime::DECAL_BLEND.alpha,
};
/// Lays the source behind the target.
const UNDER: BlendState = {
    let behind = BlendComponent {
        src_factor: BlendFactor::OneMinusDstAlpha,
        dst_factor: BlendFactor::One,
        operation: BlendOperation::Add,
    };
    BlendState { color: behind, alpha: behind }
};
const OVER: BlendState = BlendState::PREMULTIPLIED_ALPHA_BLENDING;

/// What a pass draws.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Draws {
    /// What is solid of each room's shell and stand-ins.
    Surfaces,
    /// What is seen through, from far to near.
    Transparent,
    /// Each room's decals, through the runtime.
    Decals,
    Flames,
    /// The cells of each room's playable floor.
    Walkable,
    /// The whole target.
    Screen,
    /// The whole target, once with the lights of each room of the storey.
    ScreenPerRoom,
}

/// How often a pass runs in a frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    /// Once for each room, when its surroundings have been drawn.
    Probe,
    /// Once for each storey, from the bottom up.
    Storey,
    /// Once for each frame that is accumulated.
    Sample,
    /// Once, afterwards.
    Global,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Pass {
    pub name: &'static str,
    pub phase: Phase,
    pub draws: Draws,
    pub targets: &'static [Target],
    /// The textures that it reads, under their names in WGSL.
    pub inputs: &'static [(&'static str, Target)],
    /// Whether its targets are zeroed first. They are even when it does not run, so an effect that
    /// is off adds nothing. Decals keep the depth, and only the bottom storey zeroes the composite.
    pub clear: bool,
    pub blend: Option<BlendState>,
    pub shader: &'static [&'static str],
    pub entry: &'static str,
    pub runs: fn(&Settings) -> bool,
    /// Whether it has anything to draw for a room in this frame.
    pub applies: fn(&GpuRoom) -> bool,
    /// The targets that its first one is then copied to.
    pub copies: &'static [Target],
}

impl Pass {
    /// Whether it is one of a storey's effects, which must keep alpha and add no colour where that is zero.
    pub fn keeps_alpha(&self) -> bool {
        self.targets == [Storey] && matches!(self.draws, Draws::Screen | Draws::ScreenPerRoom)
    }
}

pub(crate) const STOREY: Pass = Pass {
    name: "",
    phase: Phase::Storey,
    draws: Draws::Screen,
    targets: &[Storey],
    inputs: &[],
    clear: false,
    blend: None,
    shader: &[],
    entry: "fragment",
    runs: |_| true,
    applies: |_| true,
    copies: &[],
};
const GLOBAL: Pass = Pass { phase: Phase::Global, ..STOREY };
const BLUR: Pass = Pass { clear: true, shader: wgsl!("block_blur"), ..STOREY };
const TAA: Pass = Pass {
    phase: Phase::Sample,
    targets: &[Spare],
    copies: &[Composite, History],
    inputs: &[("composite", Composite), ("history", History), ("motion", Motion)],
    shader: wgsl!("effects/taa"),
    runs: |settings| settings.runs(Effect::Taa),
    ..STOREY
};
/// Replaces the composite.
const LENS: Pass = Pass {
    targets: &[Spare],
    copies: &[Composite],
    inputs: &[("composite", Composite), ("motion", Motion)],
    ..GLOBAL
};
const SHRINK: Pass = Pass {
    name: "bloom-shrink",
    shader: wgsl!("effects/bloom"),
    entry: "shrink",
    runs: |settings| settings.runs(Effect::Bloom) || settings.runs(Effect::LensFlare),
    ..GLOBAL
};
const GROW: Pass = Pass { name: "bloom-grow", entry: "grow", blend: Some(OVER), ..SHRINK };

fn upscales(settings: &Settings) -> bool {
    settings.scale() < 100 && settings.runs(Effect::Upscale)
}

pub(crate) const PASSES: &[Pass] = &[
    Pass {
        name: "probe",
        phase: Phase::Probe,
        targets: &[Environment],
        inputs: &[("faces", ProbeViews)],
        shader: wgsl!("probe"),
        runs: |settings| settings.runs(Effect::Environment),
        ..STOREY
    },
    Pass {
        name: "surfaces",
        draws: Draws::Surfaces,
        targets: &[Albedo, Normals, Material, Storey, Depth],
        clear: true,
        shader: wgsl!("roofs", "material", "mesh", "debug/paint", "surfaces"),
        ..STOREY
    },
    Pass {
        name: "decals",
        draws: Draws::Decals,
        targets: &[Albedo, Normals, Material, Storey, Depth],
        blend: Some(grime_runtime::DECAL_BLEND),
        shader: wgsl!("roofs", "decals"),
        entry: "decal",
        runs: |settings| settings.lit() || settings.debug == Some(DebugView::Zones),
        ..STOREY
    },
    Pass {
        name: "overdraw",
        draws: Draws::Decals,
        targets: &[Overdraw, Depth],
        clear: true,
        blend: Some(OVER),
        shader: wgsl!("roofs", "decals"),
        entry: "count",
        runs: |settings| settings.debug == Some(DebugView::Overdraw),
        ..STOREY
    },
    Pass {
        name: "gtao",
        targets: &[RawOcclusion],
        inputs: &[("depth", Depth), ("material", Material)],
        shader: wgsl!("effects/gtao"),
        runs: |settings| settings.runs(Effect::Gtao),
        ..STOREY
    },
    Pass {
        name: "gtao-blur",
        targets: &[Occlusion],
        inputs: &[("source", RawOcclusion)],
        runs: |settings| settings.runs(Effect::Gtao),
        ..BLUR
    },
    Pass {
        name: "lighting",
        draws: Draws::ScreenPerRoom,
        inputs: &[
            ("depth", Depth),
            ("albedo", Albedo),
            ("normals", Normals),
            ("material", Material),
            ("occlusion", Occlusion),
        ],
        blend: Some(ATOP),
        shader: lit!("enlarge", "effects/gloss", "lighting"),
        runs: Settings::lit,
        ..STOREY
    },
    Pass {
        name: "bounce-gather",
        targets: &[RawBounce],
        inputs: &[("depth", Depth), ("material", Material), ("storey", Storey)],
        shader: wgsl!("effects/bounce"),
        runs: |settings| settings.runs(Effect::Bounce),
        ..STOREY
    },
    Pass {
        name: "bounce-blur",
        targets: &[Bounce],
        inputs: &[("source", RawBounce)],
        runs: |settings| settings.runs(Effect::Bounce),
        ..BLUR
    },
    Pass {
        name: "bounce",
        inputs: &[
            ("source", Bounce),
            ("depth", Depth),
            ("albedo", Albedo),
            ("normals", Normals),
            ("material", Material),
        ],
        blend: Some(ATOP),
        shader: wgsl!("enlarge", "effects/bounce_add"),
        runs: |settings| settings.runs(Effect::Bounce),
        ..STOREY
    },
    Pass {
        name: "debug-overlay",
        draws: Draws::ScreenPerRoom,
        inputs: &[
            ("depth", Depth),
            ("albedo", Albedo),
            ("material", Material),
            ("overdraw", Overdraw),
        ],
        blend: Some(ATOP),
        shader: wgsl!("debug/overlay"),
        runs: |settings| !settings.lit(),
        ..STOREY
    },
    Pass {
        name: "walkable",
        draws: Draws::Walkable,
        inputs: &[("depth", Depth), ("material", Material)],
        blend: Some(ATOP),
        shader: wgsl!("debug/walkable"),
        runs: |settings| settings.debug == Some(DebugView::Reach),
        ..STOREY
    },
    Pass {
        name: "transparent",
        draws: Draws::Transparent,
        targets: &[Storey, Depth],
        blend: Some(OVER),
        shader: lit!("roofs", "material", "mesh", "transparent"),
        runs: Settings::lit,
        ..STOREY
    },
    Pass {
        name: "flames",
        draws: Draws::Flames,
        inputs: &[("depth", Depth)],
        blend: Some(OVER),
        shader: wgsl!("noise", "flames"),
        applies: GpuRoom::has_flames,
        runs: Settings::lit,
        ..STOREY
    },
    Pass {
        name: "coverage",
        targets: &[Coverage],
        inputs: &[("storey", Storey)],
        shader: wgsl!("debug/coverage"),
        runs: |settings| settings.debug == Some(DebugView::Violations),
        ..STOREY
    },
    Pass {
        name: "reflections-trace",
        draws: Draws::ScreenPerRoom,
        targets: &[Reflections],
        clear: true,
        inputs: &[
            ("albedo", Albedo),
            ("depth", Depth),
            ("normals", Normals),
            ("material", Material),
            ("storey", Storey),
        ],
        shader: wgsl!("rig", "effects/environment", "effects/gloss", "effects/reflections"),
        runs: |settings| settings.runs(Effect::Reflections),
        ..STOREY
    },
    Pass {
        name: "reflections",
        inputs: &[("source", Reflections), ("albedo", Albedo), ("material", Material)],
        blend: Some(ATOP),
        shader: wgsl!("effects/gloss", "effects/reflections_add"),
        runs: |settings| settings.runs(Effect::Reflections),
        ..STOREY
    },
    Pass {
        name: "height-fog",
        draws: Draws::ScreenPerRoom,
        targets: &[RawScattered],
        inputs: &[("depth", Depth), ("albedo", Albedo)],
        clear: true,
        shader: wgsl!("rig", "shadow_maps", "effects/haze", "effects/height_fog"),
        runs: |settings| settings.runs(Effect::HeightFog),
        applies: GpuRoom::has_lamps,
        ..STOREY
    },
    Pass {
        name: "height-fog-blur",
        targets: &[Scattered],
        inputs: &[("source", RawScattered)],
        runs: |settings| settings.runs(Effect::HeightFog),
        applies: GpuRoom::has_lamps,
        ..BLUR
    },
    Pass {
        name: "fog",
        draws: Draws::ScreenPerRoom,
        inputs: &[
            ("depth", Depth),
            ("albedo", Albedo),
            ("normals", Normals),
            ("scattered", Scattered),
        ],
        blend: Some(ATOP),
        shader: wgsl!("rig", "enlarge", "effects/haze", "effects/fog"),
        runs: |settings| settings.runs(Effect::Fog) || settings.runs(Effect::HeightFog),
        ..STOREY
    },
    Pass {
        name: "shafts",
        draws: Draws::ScreenPerRoom,
        inputs: &[("depth", Depth), ("albedo", Albedo)],
        blend: Some(ATOP),
        shader: wgsl!("rig", "effects/shafts"),
        runs: |settings| settings.runs(Effect::Shafts),
        applies: GpuRoom::has_sunny_windows,
        ..STOREY
    },
    Pass {
        name: "composite",
        targets: &[Composite],
        inputs: &[("storey", Storey), ("coverage", Coverage)],
        clear: true,
        blend: Some(OVER),
        shader: wgsl!("composite"),
        ..STOREY
    },
    Pass {
        name: "motion",
        targets: &[Motion],
        inputs: &[("depth", Depth)],
        shader: wgsl!("motion"),
        runs: |settings| {
            [Effect::Taa, Effect::DepthOfField, Effect::MotionBlur]
                .into_iter()
                .any(|effect| settings.runs(effect))
        },
        applies: GpuRoom::needs_motion,
        ..STOREY
    },
    Pass {
        name: "sky",
        phase: Phase::Sample,
        targets: &[Composite],
        blend: Some(UNDER),
        shader: wgsl!("rig", "noise", "effects/sky"),
        runs: |settings| settings.runs(Effect::Sky),
        applies: GpuRoom::has_sky,
        ..STOREY
    },
    Pass { name: "taa-accumulate", entry: "accumulate", applies: |room| !room.has_moved(), ..TAA },
    Pass { name: "taa", entry: "reproject", applies: GpuRoom::has_moved, ..TAA },
    Pass {
        name: "depth-of-field",
        shader: wgsl!("effects/depth_of_field"),
        runs: |settings| settings.runs(Effect::DepthOfField),
        ..LENS
    },
    Pass {
        name: "motion-blur",
        shader: wgsl!("effects/motion_blur"),
        runs: |settings| settings.runs(Effect::MotionBlur),
        ..LENS
    },
    Pass {
        name: "chromatic-aberration",
        shader: wgsl!("effects/chromatic_aberration"),
        runs: |settings| settings.runs(Effect::ChromaticAberration),
        ..LENS
    },
    Pass {
        name: "bloom-select",
        targets: &[Bloom(1)],
        inputs: &[("source", Composite)],
        clear: true,
        entry: "select_bright",
        ..SHRINK
    },
    Pass { targets: &[Bloom(2)], inputs: &[("source", Bloom(1))], ..SHRINK },
    Pass { targets: &[Bloom(3)], inputs: &[("source", Bloom(2))], ..SHRINK },
    Pass { targets: &[Bloom(4)], inputs: &[("source", Bloom(3))], ..SHRINK },
    Pass { targets: &[Bloom(5)], inputs: &[("source", Bloom(4))], ..SHRINK },
    Pass {
        name: "lens-flare",
        targets: &[Composite],
        inputs: &[("source", Bloom(3))],
        blend: Some(OVER),
        shader: wgsl!("effects/lens_flare"),
        runs: |settings| settings.runs(Effect::LensFlare),
        ..GLOBAL
    },
    Pass { targets: &[Bloom(4)], inputs: &[("source", Bloom(5))], ..GROW },
    Pass { targets: &[Bloom(3)], inputs: &[("source", Bloom(4))], ..GROW },
    Pass { targets: &[Bloom(2)], inputs: &[("source", Bloom(3))], ..GROW },
    Pass { targets: &[Bloom(1)], inputs: &[("source", Bloom(2))], ..GROW },
    Pass {
        name: "tilt-shift",
        targets: &[Defocused],
        inputs: &[("source", Composite)],
        shader: wgsl!("effects/focus", "effects/tilt_shift"),
        runs: |settings| settings.runs(Effect::TiltShift),
        ..GLOBAL
    },
    Pass {
        name: "tone-map",
        targets: &[ToneMapped],
        inputs: &[("composite", Composite), ("defocused", Defocused), ("bloom", Bloom(1))],
        shader: wgsl!(
            "effects/focus",
            "effects/grade",
            "effects/vignette",
            "effects/aces",
            "tone_map"
        ),
        ..GLOBAL
    },
    Pass {
        name: "fxaa",
        targets: &[Smoothed],
        inputs: &[("source", ToneMapped)],
        shader: wgsl!("effects/fxaa"),
        ..GLOBAL
    },
    Pass {
        name: "easu",
        targets: &[Upscaled],
        inputs: &[("source", Smoothed)],
        shader: wgsl!("effects/easu"),
        runs: upscales,
        ..GLOBAL
    },
    Pass {
        name: "stretch",
        targets: &[Upscaled],
        inputs: &[("source", Smoothed)],
        shader: wgsl!("effects/easu"),
        entry: "stretch_plainly",
        runs: |settings| !upscales(settings),
        ..GLOBAL
    },
    Pass {
        name: "rcas",
        targets: &[Picture],
        inputs: &[("source", Upscaled)],
        shader: wgsl!("effects/rcas"),
        ..GLOBAL
    },
    Pass {
        name: "film-grain",
        targets: &[Upscaled],
        copies: &[Picture],
        inputs: &[("source", Picture)],
        shader: wgsl!("noise", "effects/film_grain"),
        runs: |settings| settings.runs(Effect::FilmGrain),
        ..GLOBAL
    },
    Pass {
        name: "present",
        targets: &[Screen],
        inputs: &[("source", Picture), ("panel", Panel)],
        shader: wgsl!("present"),
        ..GLOBAL
    },
];
