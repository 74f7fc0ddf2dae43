//! Triplanar detail normal and grunge, then the wear map.

use glam::{Vec2, Vec3, Vec4};
use grime_format::{DetailNormal, Role, Room, Substance, WearMap, Wrap};

use super::ageing::Ageing;
use super::point::{Grain, Point, frame, prune, unpack_normal};
use super::substances::{Decay, Response};
use super::weather::{GrungeLevels, Weather};
use crate::image::{Encoding, Image, Texture};

const LEVEL_GRAIN: Vec2 = Vec2::new(4.3, 4.3);
const WALL_GRAIN: Vec2 = Vec2::new(5.3, 1.1);
const REPEAT: [Wrap; 2] = [Wrap::Repeat; 2];

/// A room's surface layers, ready to be evaluated anywhere on it.
pub struct SurfaceLayers<'a> {
    wear: Option<&'a WearMap>,
    detail: Option<(&'a DetailNormal, Texture)>,
    grunge: Option<Grunge>,
    /// For each role, for each substance.
    weathers: Vec<Vec<(Weather, Decay)>>,
    ageing: Ageing<'a>,
    /// Right and up for +X, -X, +Y, -Y, +Z and -Z.
    frames: [[Vec3; 2]; 6],
}

struct Grunge {
    texture: Texture,
    scale: f32,
    shift: Vec2,
    mean: f32,
    deviation: f32,
}

impl Grunge {
    fn new(image: Image, scale: f32, room: &str) -> Self {
        const MEASURED_SIDE: u32 = 256;
        const LEAST_DEVIATION: f32 = 0.04;
        let texture = Texture::new(image, Encoding::Linear);
        let measured = texture.levels.iter().find(|mip| mip.size.max_element() <= MEASURED_SIDE);
        let values = measured.iter().flat_map(|mip| &mip.texels).map(|it| f64::from(it[0]) / 255.0);
        let count = values.clone().count() as f64;
        let mean = values.clone().sum::<f64>() / count;
        let variance = values.map(|value| (value - mean) * (value - mean)).sum::<f64>() / count;
        let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        let [across, down, ..] = room.bytes().fold(0x811c_9dc5, step).to_le_bytes();
        let shift = [across, down].map(|byte| f32::from(byte.reverse_bits()) / 256.0).into();
        let deviation = (variance.sqrt() as f32).max(LEAST_DEVIATION);
        Self { texture, scale, shift, mean: mean as f32, deviation }
    }
}

impl<'a> SurfaceLayers<'a> {
    /// A layer whose image is not given is off.
    pub fn new(room: &'a Room, grunge: Option<Image>, detail: Option<Image>) -> Self {
        let layers = &room.info.layers;
        let (levels, grunge) = (layers.grunge.as_ref().zip(grunge))
            .map(|(layer, image)| {
                let grunge = Grunge::new(image, layer.scale, &room.info.name);
                let (tint, mean_dirt) = (layer.tint.into(), 1.0 - grunge.mean);
                (GrungeLevels { tint, intensity: layer.intensity, mean_dirt }, grunge)
            })
            .unzip();
        let weather = |role, substance| {
            (
                Weather::new(
                    Response::new(substance, role, grime_format::Weather::coats(room.weather.age)),
                    levels.unwrap_or_default(),
                ),
                Decay::new(substance, role),
            )
        };
        let of_role = |&role| Substance::ALL.iter().map(|&it| weather(role, it)).collect();
        let detail = detail.map(|image| Texture::new(image, Encoding::Linear));
        Self {
            wear: room.wear.as_ref(),
            detail: layers.detail_normal.as_ref().zip(detail),
            grunge,
            weathers: Role::ALL.iter().map(of_role).collect(),
            ageing: Ageing::new(&room.weather),
            frames: [Vec3::X, Vec3::NEG_X, Vec3::Y, Vec3::NEG_Y, Vec3::Z, Vec3::NEG_Z].map(frame),
        }
    }

    /// `grime_dress_as`, for a texel that is `footprint` metres across.
    pub fn dress(&self, bare: &Point, substance: Substance, role: Role, footprint: f32) -> Point {
        let up = bare.geometric_normal;
        let grain = self.triplanar(bare.position, up, footprint);
        let relief = bare.normal / bare.normal.dot(up).max(0.05) - up;
        let wear = self.wear.map(|wear| wear.sample_with_weather(bare.position.into(), up.into()));
        let [marks, sky] = wear.unwrap_or_default().map(Vec4::from);
        let (weather, decay) = &self.weathers[role as usize][substance as usize];
        let mut weathered = weather.weather(bare, marks, &grain, relief.length());
        self.ageing.age(&mut weathered, bare, decay, (sky, relief), footprint);
        let tilt = weathered.tilt.reject_from_normalized(up);
        let normal = (up + relief + grain.tilt * weathered.detail + tilt).normalize();
        Point { normal, color: weathered.color, roughness: weathered.roughness, ..*bare }
    }

    fn triplanar(&self, position: Vec3, normal: Vec3, footprint: f32) -> Grain {
        let squared = normal * normal;
        let weights = prune(squared * squared);
        let (gain, mut sum) = (weights.length_recip(), Grain::default());
        for axis in (0..3).filter(|&axis| weights[axis] > 0.0) {
            let (grain, weight) =
                (self.project(position, axis, normal[axis] < 0.0, footprint), weights[axis]);
            sum.tilt += grain.tilt * weight;
            sum.dirt += grain.dirt * weight;
            sum.broad += grain.broad * weight * gain;
            sum.fine += grain.fine * weight * gain;
        }
        sum.tilt -= normal * sum.tilt.dot(normal);
        sum
    }

    #[inline]
    fn project(&self, position: Vec3, axis: usize, is_negative: bool, footprint: f32) -> Grain {
        let [right, up] = self.frames[2 * axis + usize::from(is_negative)];
        let (flat, mut grain) =
            (Vec2::new(position.dot(right), -position.dot(up)), Grain::default());
        if let Some((layer, texture)) = &self.detail {
            let texel = texture.sample(flat * layer.scale, footprint * layer.scale, REPEAT);
            let normal = unpack_normal(texel);
            grain.tilt = (right * normal.x + up * normal.y) * (layer.intensity / normal.z);
        }
        if let Some(Grunge { texture, scale, shift, mean, deviation }) = &self.grunge {
            let start = [0.19, 0.31, 0.43][axis] * if is_negative { -1.0 } else { 1.0 };
            let (at, footprint) = (flat * *scale + *shift + start, footprint * scale);
            let zoom = if axis == 1 { LEVEL_GRAIN } else { WALL_GRAIN };
            let broad = texture.sample(at, footprint, REPEAT).x;
            // By the footprint's area, as a stand-in for an anisotropic filter.
            let fine = texture.sample(at * zoom, footprint * (zoom.x * zoom.y).sqrt(), REPEAT).x;
            grain.dirt = 1.0 - broad;
            (grain.broad, grain.fine) = ((mean - broad) / deviation, (mean - fine) / deviation);
        }
        grain
    }
}
