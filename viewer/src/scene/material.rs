//! A material as the shaders get it, and the passes that draw it.

use bytemuck::{Pod, Zeroable};
use glam::{Vec2, Vec3, Vec4};
use grime_format::{Alpha, ShellMap, ShellPart};

/// The alpha from which a blended surface is drawn as a solid one, with depth, layers and shadow.
const SOLID_ALPHA: f32 = 0.98;
/// The most light that a surface gives off, which bounds its bloom.
const BRIGHTEST_EMISSION: f32 = 12.8;

/// The shader's `Material`, which describes the fields.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct MaterialUniform {
    pub tint: Vec3,
    pub roughness: f32,
    pub emissive: Vec3,
    pub metal: f32,
    pub size: Vec2,
    pub period: Vec2,
    pub opacity: f32,
    pub cutoff: f32,
    pub transmission: f32,
    pub normal_scale: f32,
    pub base: u32,
    pub stand_in: u32,
    pub blended: u32,
    pub unlit: u32,
    pub substance: u32,
    pub role: u32,
    pub unseen: u32,
    pub maps: u32,
    pub transforms: [[Vec4; 2]; 3],
}

impl MaterialUniform {
    /// White, matt and opaque structure.
    pub const PLAIN: Self = Self {
        tint: Vec3::ONE,
        roughness: 0.9,
        emissive: Vec3::ZERO,
        metal: 0.0,
        size: Vec2::ONE,
        period: Vec2::ZERO,
        opacity: 1.0,
        cutoff: 0.0,
        transmission: 0.0,
        normal_scale: 1.0,
        base: 0,
        stand_in: 0,
        blended: 0,
        unlit: 0,
        substance: 0,
        role: 0,
        unseen: 0,
        maps: 0,
        transforms: [[Vec4::X, Vec4::Y]; 3],
    };

    /// The material that a part brought.
    pub fn of(part: &ShellPart) -> Self {
        let (opacity, cutoff) = match part.alpha {
            Alpha::Mask { opacity, cutoff } => (opacity, cutoff),
            Alpha::Blend { opacity } => (opacity, SOLID_ALPHA),
            _ => (1.0, 0.0),
        };
        let rows = |map: &Option<ShellMap>| {
            let [u, v, offset] = map.clone().unwrap_or_default().transform;
            [0, 1].map(|row| Vec4::new(u[row], v[row], offset[row], 0.0))
        };
        Self {
            tint: Vec3::from(part.color).max(Vec3::ZERO),
            roughness: part.roughness.clamp(0.0, 1.0),
            emissive: Vec3::from(part.emissive).clamp(Vec3::ZERO, Vec3::splat(BRIGHTEST_EMISSION)),
            metal: part.metallic.clamp(0.0, 1.0),
            opacity: opacity.clamp(0.0, 1.0),
            cutoff,
            transmission: part.transmission.clamp(0.0, 1.0),
            normal_scale: part.normal_map.as_ref().map_or(1.0, |map| map.scale),
            blended: matches!(part.alpha, Alpha::Blend { .. }).into(),
            unlit: part.unlit.into(),
            transforms: secondary_maps(part).map(rows),
            ..Self::PLAIN
        }
    }

    /// With what the survey found out about a part.
    pub fn surveyed(self, part: &ShellPart) -> Self {
        let (substance, role) = (part.substance as u32, part.role as u32);
        Self { substance, role, unseen: part.unseen.into(), ..self }
    }
}

/// A part's maps other than its colour, in the order of their bindings.
pub(super) fn secondary_maps(part: &ShellPart) -> [&Option<ShellMap>; 3] {
    [&part.normal_map, &part.metal_roughness_map, &part.emissive_map]
}

#[derive(Clone)]
pub(super) struct Material {
    pub group: wgpu::BindGroup,
    pub uniform: MaterialUniform,
    /// The luminance of its average colour.
    pub albedo: f32,
}

impl Material {
    /// Whether any of it can go into the G-buffer and cast a shadow.
    pub fn is_solid(&self) -> bool {
        !self.transmits() && self.uniform.opacity >= self.uniform.cutoff
    }

    /// Whether its alpha decides where it is solid.
    pub fn is_cut_out(&self) -> bool {
        self.uniform.cutoff > 0.0
    }

    /// Whether any of it can be blended over what is behind.
    pub fn is_transparent(&self) -> bool {
        self.transmits() || self.uniform.blended != 0
    }

    pub fn transmits(&self) -> bool {
        self.uniform.transmission > 0.0
    }
}
