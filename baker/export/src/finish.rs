//! What the shell's materials look like at a point, before any dressing.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use glam::{Affine2, Vec2, Vec3, Vec4, Vec4Swizzles};
use grime_format::{Material, Room, ShellMap, ShellPart, Surface, TilingBreakup, Wrap};
use rayon::prelude::*;

use crate::error::Error;
use crate::face::Face;
use crate::image::{Encoding, Texture};
use crate::layers::tiling::Tiling;
use crate::layers::{Point, unpack_normal};
use crate::mesh::{Vertex, area_vector, uv_axes};
use crate::pictures::{Pictures, decode};

/// The albedo and the roughness of a bare room.
pub(crate) const PLAIN: (f32, f32) = (0.25, 0.85);
/// The albedo of a level's surface that has no material, which glTF draws white.
const UNKNOWN_ALBEDO: f32 = 0.9;
/// Texels along the side of a picture of which only the rough colour matters.
const ROUGH_SIDE: u32 = 256;

/// How much of the materials is needed.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Detail {
    /// Rough colours of the level as its own file has it, with no base materials.
    LevelColor,
    /// Rough colours of the shell as it is exported.
    ShellColor,
    /// Every map, and the tiling break-up.
    Full,
}

/// A point of a bare surface.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sample {
    pub point: Point,
    pub metal: f32,
    /// What multiplies the part's emission.
    pub emission: Vec3,
    /// The light that decals give off.
    pub glow: Vec3,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum File<'a> {
    Baked(&'a str),
    /// A run of the shell's images.
    Level([u32; 2]),
}

struct Map {
    texture: Arc<Texture>,
    wrap: [Wrap; 2],
    transform: Affine2,
    /// By how much that stretches lengths.
    zoom: f32,
}

/// One part's material.
pub(crate) struct Finish<'a> {
    pub part: &'a ShellPart,
    base: Option<&'a Material>,
    breakup: Option<&'a TilingBreakup>,
    color: Vec3,
    /// Colour, normal, metal and roughness, and emission.
    maps: [Option<Map>; 4],
}

fn files<'a>(
    room: &'a Room,
    part: &'a ShellPart,
    detail: Detail,
) -> [Option<(File<'a>, Encoding)>; 4] {
    let runs = [&part.normal_map, &part.metal_roughness_map, &part.emissive_map];
    let [normal, factors, emission] = runs.map(|map| map.as_ref().map(|map| &map.image));
    let mut files = [part.image.as_ref(), normal, factors, emission]
        .map(|run| run.filter(|run| !run.is_empty()).map(|run| File::Level([run.start, run.end])));
    if let Some(surface) = part.base.filter(|_| detail != Detail::LevelColor) {
        let Material { color, normal, .. } = &room.stage.materials[surface as usize];
        [files[0], files[1]] = [color, normal].map(|path| path.as_deref().map(File::Baked));
    }
    let encodings = [Encoding::Srgb, Encoding::Linear, Encoding::Linear, Encoding::Srgb];
    std::array::from_fn(|at| {
        Some((files[at].filter(|_| at == 0 || detail == Detail::Full)?, encodings[at]))
    })
}

impl<'a> Finish<'a> {
    /// Those of some parts, by their indices. Each picture is read once.
    pub fn load(
        room: &'a Room,
        pictures: Pictures,
        parts: BTreeSet<u32>,
        detail: Detail,
    ) -> Result<BTreeMap<u32, Self>, Error> {
        let part = |index: u32| &room.shell.parts[index as usize];
        let wanted: BTreeSet<_> =
            parts.iter().flat_map(|&it| files(room, part(it), detail)).flatten().collect();
        let load = |(file, encoding)| {
            let image = match file {
                File::Baked(path) => pictures.image(path)?,
                File::Level([start, end]) => {
                    match decode(&room.shell.images[start as usize..end as usize]) {
                        Ok(image) => image,
                        Err(_) if detail != Detail::Full => return Ok(None),
                        Err(problem) => {
                            return Err(Error::Level(format!(
                                "an image cannot be baked: {problem}"
                            )));
                        }
                    }
                }
            };
            let mut texture = Texture::new(image, encoding);
            texture
                .levels
                .retain(|mip| detail == Detail::Full || mip.size.max_element() <= ROUGH_SIDE);
            Ok(Some(((file, encoding), Arc::new(texture))))
        };
        let loaded: Vec<_> = wanted.into_par_iter().map(load).collect();
        let textures: BTreeMap<_, _> =
            loaded.into_iter().filter_map(Result::transpose).collect::<Result<_, _>>()?;
        let finish = |index| {
            let found = files(room, part(index), detail).map(|file| textures.get(&file?).cloned());
            (index, Self::new(room, part(index), found, detail))
        };
        Ok(parts.into_iter().map(finish).collect())
    }

    fn new(
        room: &'a Room,
        part: &'a ShellPart,
        textures: [Option<Arc<Texture>>; 4],
        detail: Detail,
    ) -> Self {
        let base = part.base.map(|surface| &room.stage.materials[surface as usize]);
        let color = match base {
            Some(_) if detail == Detail::LevelColor => Vec3::splat(UNKNOWN_ALBEDO),
            Some(base) => Vec3::from(base.tint) * if base.color.is_some() { 1.0 } else { PLAIN.0 },
            None => part.color.into(),
        };
        let size = base.map_or(Vec2::ONE, |base| Vec2::from(base.size).max(Vec2::splat(1e-3)));
        let mut own =
            [&None, &part.normal_map, &part.metal_roughness_map, &part.emissive_map].into_iter();
        let maps = textures.map(|texture| {
            let placed = |map: &ShellMap| (map.wrap, Affine2::from_cols_array_2d(&map.transform));
            let own = own.next()?.as_ref().map(placed);
            let (wrap, transform) = own.unwrap_or((part.wrap, Affine2::from_scale(size.recip())));
            let zoom = transform.matrix2.determinant().abs().sqrt();
            Some(Map { texture: texture?, wrap, transform, zoom })
        });
        let breaks_up = |layer: &&TilingBreakup| {
            detail == Detail::Full
                && part.base.is_some_and(|it: Surface| layer.applies_to.contains(&it))
        };
        Self {
            part,
            base,
            breakup: room.info.layers.tiling_breakup.as_ref().filter(breaks_up),
            color,
            maps,
        }
    }

    /// The point of a face with these barycentric weights, as a texel `footprint` metres across has it.
    pub fn at(&self, face: &Face, weights: Vec3, footprint: f32) -> Sample {
        let Vertex { position, normal, uv, color, .. } = Vertex::blend(&face.corners, weights);
        let up = normal.normalize_or(face.normal);
        let [a, b, c] = face.corners.map(|corner| corner.uv);
        let stretch = || {
            ((b - a).perp_dot(c - a).abs() * area_vector(face.positions()).length_recip()).sqrt()
        };
        let first = self.maps.iter().flatten().next();
        let footprint = first.map_or(0.0, |_| footprint * stretch());
        let tiling = self.base.zip(first).map(|(base, map)| {
            let period = base.period.unwrap_or_default().into();
            Tiling::new(map.transform.transform_point2(uv), period, self.breakup)
        });
        let read = |at: usize| {
            let Map { texture, wrap, transform, zoom } = self.maps[at].as_ref()?;
            let mean = || if at == 0 { texture.mean() } else { Vec4::splat(0.5) };
            Some(match &tiling {
                Some(tiling) => {
                    tiling.read(texture, footprint * zoom, mean()).clamp(Vec4::ZERO, Vec4::ONE)
                }
                None => texture.sample(transform.transform_point2(uv), footprint * zoom, *wrap),
            })
        };
        let (texel, factors) = (read(0), read(2).unwrap_or(Vec4::ONE));
        let roughness = match self.base {
            Some(_) => texel.map_or(PLAIN.1, |texel| texel.w),
            None => self.part.roughness * factors.y,
        };
        let point = Point {
            position,
            geometric_normal: up,
            normal: read(1).map_or(up, |texel| self.bend(face, up, texel)),
            color: self.color * color.xyz() * texel.map_or(Vec3::ONE, Vec4::xyz),
            roughness,
        };
        Sample {
            point,
            metal: self.part.metallic * factors.z,
            emission: read(3).map_or(Vec3::ONE, Vec4::xyz),
            glow: Vec3::ZERO,
        }
    }

    /// Applies a texel of the normal map.
    fn bend(&self, face: &Face, up: Vec3, texel: Vec4) -> Vec3 {
        let bump = match &self.part.normal_map {
            Some(map) => {
                ((texel.xy() * 2.0 - 1.0) * map.scale).extend((texel.z * 2.0 - 1.0).max(0.01))
            }
            None => unpack_normal(texel),
        };
        let transform = self.maps[1].as_ref().map_or(Affine2::IDENTITY, |map| map.transform);
        let corners =
            face.corners.map(|it| Vertex { uv: transform.transform_vector2(it.uv), ..it });
        let [right, top] =
            uv_axes(&corners).map(|it| it.reject_from_normalized(up).normalize_or_zero());
        (right * bump.x + top * bump.y + up * bump.z).normalize_or(up)
    }
}
