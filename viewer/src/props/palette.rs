//! The stand-ins' palette. Colours are linear, and multiply their material's pattern.

use glam::{Vec3, vec3};

use super::builder::{Paint, PropMaterial};

pub(super) const FLOOR: Paint = (PropMaterial::Floor, Vec3::ONE);
pub(super) const WALL: Paint = (PropMaterial::Wall, Vec3::ONE);
pub(super) const FOUNDATION: Paint = (PropMaterial::Wall, vec3(0.95, 0.9, 0.85));
pub(super) const SECTION: Paint = (PropMaterial::Section, vec3(0.125, 0.105, 0.09));
pub(super) const STONE: Paint = (PropMaterial::Stone, vec3(0.5, 0.47, 0.41));
pub(super) const PALE_STONE: Paint = (PropMaterial::Stone, vec3(0.6, 0.58, 0.52));
pub(super) const SOOTY_STONE: Paint = (PropMaterial::Stone, vec3(0.055, 0.048, 0.045));
pub(super) const OAK: Paint = (PropMaterial::Wood, vec3(0.46, 0.27, 0.13));
pub(super) const DARK_OAK: Paint = (PropMaterial::Wood, vec3(0.27, 0.15, 0.08));
pub(super) const PINE: Paint = (PropMaterial::Wood, vec3(0.58, 0.4, 0.21));
pub(super) const CHARRED: Paint = (PropMaterial::Wood, vec3(0.035, 0.024, 0.018));
pub(super) const IRON: Paint = (PropMaterial::Metal, vec3(0.085, 0.08, 0.08));
pub(super) const PEWTER: Paint = (PropMaterial::Metal, vec3(0.5, 0.5, 0.5));
pub(super) const BRASS: Paint = (PropMaterial::Metal, vec3(0.75, 0.5, 0.16));
pub(super) const VOID: Paint = (PropMaterial::Section, vec3(0.004, 0.004, 0.005));
pub(super) const RED_CLOTH: Paint = (PropMaterial::Matte, vec3(0.26, 0.022, 0.02));
pub(super) const GREEN_CLOTH: Paint = (PropMaterial::Matte, vec3(0.05, 0.11, 0.06));
pub(super) const BLUE_CLOTH: Paint = (PropMaterial::Matte, vec3(0.04, 0.07, 0.17));
pub(super) const LINEN: Paint = (PropMaterial::Matte, vec3(0.58, 0.52, 0.41));
pub(super) const CLAY: Paint = (PropMaterial::Matte, vec3(0.33, 0.14, 0.07));
pub(super) const BREAD: Paint = (PropMaterial::Matte, vec3(0.48, 0.26, 0.08));
pub(super) const WATER: Paint = (PropMaterial::Water, vec3(0.014, 0.028, 0.03));
pub(super) const EMBERS: Paint = (PropMaterial::Glow, vec3(0.75, 0.11, 0.012));
pub(super) const LIT_WAX: Paint = (PropMaterial::Glow, vec3(0.26, 0.16, 0.07));
