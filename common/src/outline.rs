//! The octagon around a picture's visible part, and trimming decals to it.

use std::collections::BTreeMap;

use glam::{Vec2, Vec3};
use grime_format::{Atlas, DecalVertex, Decals, Direction, Texture};

/// The longest side of the mip that an outline is measured on.
const MEASURED_SIDE: u32 = 64;
/// Alpha up to this, of 255, counts as clear.
const CLEAR: u8 = 1;
/// An edge that cuts no deeper than this into a picture of side 2 is not worth its triangles.
const LEAST_CUT: [f32; 2] = [0.04, 0.3];

/// Left, bottom, right and top; then the corners, counter-clockwise from the bottom left.
const DIRECTIONS: [Vec2; 8] = [
    Vec2::NEG_X,
    Vec2::NEG_Y,
    Vec2::X,
    Vec2::Y,
    Vec2::NEG_ONE,
    Vec2::new(1.0, -1.0),
    Vec2::ONE,
    Vec2::new(-1.0, 1.0),
];

/// How far a picture reaches along each of eight directions. The picture runs from -1 to 1, Y up.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Outline([f32; 8]);

impl Outline {
    const WHOLE: Self = Self([1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 2.0]);

    /// The outline of each slot of a colour atlas, gutter included. None if it has no alpha.
    pub fn of_slots(atlas: &Texture) -> Vec<Self> {
        if atlas.format().channels() != 4 {
            return Vec::new();
        }
        let small = |&level: &u32| atlas.size(level).iter().all(|&side| side <= MEASURED_SIDE);
        let level = (0..atlas.levels()).find(small).unwrap_or(atlas.levels() - 1);
        let of_slot = |slot| Self::of_texels(&atlas.decode(level, slot), atlas.size(level));
        (0..atlas.layers()).map(of_slot).collect()
    }

    fn of_texels(rgba: &[u8], [width, height]: [u32; 2]) -> Self {
        let step = Vec2::new(2.0 / width as f32, 2.0 / height as f32);
        let mut reach = [f32::NEG_INFINITY; 8];
        for (y, row) in rgba.as_chunks::<4>().0.chunks(width as usize).enumerate() {
            let shows = |texel: &[u8; 4]| texel[3] > CLEAR;
            for x in [row.iter().position(shows), row.iter().rposition(shows)].into_iter().flatten()
            {
                let centre =
                    Vec2::new((x as f32 + 0.5) * step.x - 1.0, 1.0 - (y as f32 + 0.5) * step.y);
                for (reach, direction) in reach.iter_mut().zip(DIRECTIONS) {
                    // Filtering spreads a texel as far as its neighbours' centres.
                    *reach = reach.max(direction.dot(centre) + direction.abs().dot(step));
                }
            }
        }
        Self(if reach[0].is_finite() { reach } else { [0.0; 8] })
    }

    /// The same outline, where the picture is the slot without its gutter.
    pub fn of_content(self, atlas: &Atlas) -> Self {
        let content = 1.0 - 2.0 * atlas.gutter as f32 / atlas.tile_size as f32;
        Self(std::array::from_fn(|edge| (self.0[edge] / content).min(Self::WHOLE.0[edge])))
    }

    /// What the picture can reach once `grime_warp` has bent it.
    pub fn warped(self) -> Self {
        /// Twice `GRIME_WARP`, as the picture's side is 2.
        const WARP: f32 = 0.09;
        // The warp fades out over the last sixth of the side.
        let side = |reach: f32| (reach + WARP).min((reach + 3.0 * WARP) / (1.0 + 3.0 * WARP));
        let sides: [f32; 4] = std::array::from_fn(|edge| side(self.0[edge]));
        Self(std::array::from_fn(|edge| match edge.checked_sub(4) {
            None => sides[edge],
            Some(corner) => {
                (self.0[edge] + 2.0 * WARP).min(sides[corner] + sides[(corner + 1) % 4])
            }
        }))
    }

    /// For `atlas_outlines`: a byte for each edge, of how far in it lies in 255ths of the way across.
    pub fn pack(self) -> [u32; 2] {
        let inset = |edge: usize| ((1.0 - self.0[edge] / Self::WHOLE.0[edge]) * 127.5) as u8;
        [0, 4].map(|first| u32::from_le_bytes(std::array::from_fn(|edge| inset(first + edge))))
    }

    /// The edges that are worth cutting along, as a direction and a reach.
    fn cuts(self) -> impl Iterator<Item = (Vec2, f32)> {
        let uncut = move |edge: usize| match edge.checked_sub(4) {
            None => 1.0 - LEAST_CUT[0],
            Some(corner) => self.0[corner] + self.0[(corner + 1) % 4] - LEAST_CUT[1],
        };
        (0..8)
            .filter(move |&edge| self.0[edge] < uncut(edge))
            .map(move |edge| (DIRECTIONS[edge], self.0[edge]))
    }
}

/// The triangle section of `decals`, each cut to its slot's entry in `outlines`, which are
/// [of the content](Outline::of_content). A decal of which nothing is left keeps its place, with
/// no indices.
pub fn trim(decals: &Decals, outlines: &[Outline]) -> Decals {
    let (mut trimmed, mut rest) = (Decals::default(), &decals.indices[..]);
    let (mut polygon, mut scratch, mut numbers) = (Vec::new(), Vec::new(), BTreeMap::new());
    let mut cuts = Vec::new();
    for mut decal in decals.mesh_decals.iter().copied() {
        let (own, start) = (rest.split_off(..decal.index_count as usize), trimmed.indices.len());
        let own = own.unwrap_or_default();
        let slot = own.first().map_or(0, |&index| decals.vertices[index as usize].style.slot);
        cuts.clear();
        cuts.extend(outlines.get(usize::from(slot)).unwrap_or(&Outline::WHOLE).cuts());
        numbers.clear();
        for triangle in own.as_chunks::<3>().0 {
            polygon.clear();
            polygon.extend(triangle.map(|index| decals.vertices[index as usize]));
            for &edge in &cuts {
                cut(&polygon, edge, &mut scratch);
                std::mem::swap(&mut polygon, &mut scratch);
            }
            for last in 2..polygon.len() {
                trimmed.indices.extend([polygon[0], polygon[last - 1], polygon[last]].map(
                    |vertex| {
                        *numbers.entry(bytemuck::cast::<_, [u64; 4]>(vertex)).or_insert_with(|| {
                            trimmed.vertices.push(vertex);
                            trimmed.vertices.len() as u32 - 1
                        })
                    },
                ));
            }
        }
        decal.index_count = (trimmed.indices.len() - start) as u32;
        trimmed.mesh_decals.push(decal);
    }
    trimmed
}

fn uv(vertex: &DecalVertex) -> Vec2 {
    Vec2::from(vertex.uv.map(f32::from)) / 65535.0
}

/// Puts in `kept` the part of a convex polygon that is within an edge.
fn cut(polygon: &[DecalVertex], (direction, reach): (Vec2, f32), kept: &mut Vec<DecalVertex>) {
    let margin = |vertex| reach - direction.dot((uv(vertex) - 0.5) * Vec2::new(2.0, -2.0));
    kept.clear();
    for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let (a, b) = (margin(from), margin(to));
        kept.extend((a >= 0.0).then_some(from));
        if a * b < 0.0 {
            // Always from the inside out, so both triangles on an edge find the same bits.
            kept.push(if a > 0.0 {
                between(from, to, a / (a - b))
            } else {
                between(to, from, b / (b - a))
            });
        }
    }
}

fn between(from: &DecalVertex, to: &DecalVertex, share: f32) -> DecalVertex {
    let mix = |a: [f32; 3], b: [f32; 3]| {
        (Vec3::from(a) + (Vec3::from(b) - Vec3::from(a)) * share).to_array()
    };
    let turn =
        |a: Direction, b: Direction| if a == b { a } else { Direction::new(mix(a.get(), b.get())) };
    DecalVertex {
        position: mix(from.position, to.position),
        normal: turn(from.normal, to.normal),
        tangent: turn(from.tangent, to.tangent),
        uv: DecalVertex::pack_uv(uv(from).lerp(uv(to), share).into()),
        ..*from
    }
}
