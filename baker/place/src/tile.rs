//! The surface behind the texels of one tile of the wear map, laid out for vector code.

use glam::{IVec2, Vec2, Vec3};
use grime_format::WearMap;

use super::{Patch, Spot};
use grime_core::math::{max, min, saturate, smoothstep, vectorised};
use grime_geometry::FlatPatch;

const SIDE: usize = WearMap::TILE;
pub(crate) const TEXELS: usize = SIDE * SIDE;
/// The squared distance, in texels, from which filtering can no longer reach a texel.
const OUT_OF_REACH: f32 = 2.01;

/// One number for each texel.
pub(crate) type Lane = [f32; TEXELS];

/// A lane of `value(texel)`.
#[inline(always)]
pub(crate) fn lane(value: impl Fn(usize) -> f32) -> Lane {
    let mut lane = [0.0; TEXELS];
    for (texel, slot) in lane.iter_mut().enumerate() {
        *slot = value(texel);
    }
    lane
}

#[inline(always)]
pub(crate) fn is_zero(lane: &Lane) -> bool {
    lane.iter().fold(0, |bits, value| bits | value.to_bits()) == 0
}

pub struct WearTile {
    position: [Lane; 3],
    normal: [Lane; 3],
    face: [u32; TEXELS],
    /// 1 where a surface is near enough to be filtered in, else 0.
    pub(crate) present: Lane,
    /// The box around its surface; `None` if it has none.
    pub(crate) bounds: Option<[Vec3; 2]>,
}

impl WearTile {
    /// The tile that sees `patches` along `axis`, in the cell of side `cell` from `corner`.
    /// `rectangles` says that each is half of an upright or level rectangle. Those from `spare` on
    /// get only the texels that the others leave.
    pub(crate) fn new(
        (patches, spare): (&[&Patch], usize),
        rectangles: bool,
        axis: usize,
        corner: Vec3,
        cell: f32,
    ) -> Self {
        let flatten = |patch: &Patch| FlatPatch::new(patch, axis, corner, cell / (SIDE - 1) as f32);
        if rectangles && patches.iter().all(|patch| patch.face == patches[0].face) {
            return of_rectangle(patches[0], &flatten(patches[0]));
        }
        let empty = [[0.0; TEXELS]; 3];
        let mut tile = Self {
            position: empty,
            normal: empty,
            face: [patches[0].face; TEXELS],
            present: empty[0],
            bounds: None,
        };
        let mut misfits = [f32::INFINITY; TEXELS];
        for (number, patch) in patches.iter().enumerate() {
            if number == spare {
                misfits = misfits.map(|misfit| if misfit.is_finite() { 0.0 } else { misfit });
            }
            // Of surfaces that overlap, the squarest wins, and then the foremost.
            let depth = saturate((patch.centre()[axis] - corner[axis]) / cell);
            let behind = if patch.normal[axis] > 0.0 { 1.0 - depth } else { depth };
            tile.add(
                patch,
                &flatten(patch),
                1.0 - patch.normal[axis].abs() + 0.3 * behind,
                &mut misfits,
            );
        }
        let points = tile.texels().map(|texel| [tile.position(texel); 2]);
        tile.bounds = points.reduce(|[low, high], [point, _]| [low.min(point), high.max(point)]);
        tile
    }

    /// Gives `patch` the texels that it fits better than any before it.
    fn add(&mut self, patch: &Patch, flat: &FlatPatch, handicap: f32, misfits: &mut Lane) {
        let [low, high] = flat.bounds();
        let [low, high] = [low, high + 1.0]
            .map(|bound| bound.as_ivec2().clamp(IVec2::ZERO, IVec2::splat(SIDE as i32 - 1)));
        for row in low.y..=high.y {
            for column in low.x..=high.x {
                let (texel, at) =
                    (row as usize * SIDE + column as usize, IVec2::new(column, row).as_vec2());
                if misfits[texel] <= handicap {
                    continue;
                }
                let closest = flat.closest(at);
                let misfit = closest.distance_squared(at);
                if misfit < OUT_OF_REACH && misfit + handicap < misfits[texel] {
                    let position = flat.lift(closest);
                    for c in 0..3 {
                        (self.position[c][texel], self.normal[c][texel]) =
                            (position[c], patch.normal[c]);
                    }
                    (misfits[texel], self.face[texel], self.present[texel]) =
                        (misfit + handicap, patch.face, 1.0);
                }
            }
        }
    }

    #[inline(always)]
    pub(crate) fn position(&self, texel: usize) -> Vec3 {
        Vec3::new(self.position[0][texel], self.position[1][texel], self.position[2][texel])
    }

    #[inline(always)]
    pub(crate) fn normal(&self, texel: usize) -> Vec3 {
        Vec3::new(self.normal[0][texel], self.normal[1][texel], self.normal[2][texel])
    }

    pub(crate) fn spot(&self, texel: usize) -> Spot {
        Spot { position: self.position(texel), normal: self.normal(texel), face: self.face[texel] }
    }

    /// The texels that have a surface.
    pub(crate) fn texels(&self) -> impl Iterator<Item = usize> {
        (0..TEXELS).filter(|&texel| self.present[texel] > 0.0)
    }

    /// How much of a floor, a wall and a ceiling each texel is. A vault goes over smoothly.
    #[inline(always)]
    pub(crate) fn surfaces(&self) -> [Lane; 3] {
        let facing =
            |way: f32| lane(|i| self.present[i] * smoothstep(0.45, 0.9, way * self.normal[1][i]));
        let (floor, ceiling) = (facing(1.0), facing(-1.0));
        [floor, lane(|i| self.present[i] - floor[i] - ceiling[i]), ceiling]
    }
}

vectorised! {
    /// The tile of the rectangle that `half` is half of, and so has the bounds of.
    fn of_rectangle(half: &Patch, flat: &FlatPatch) -> WearTile {
        let [low, high] = flat.bounds();
        let (column, row) = (lane(|texel| (texel % SIDE) as f32), lane(|texel| (texel / SIDE) as f32));
        let u = lane(|i| min(max(column[i], low.x), high.x));
        let v = lane(|i| min(max(row[i], low.y), high.y));
        let (origin, [across, along]) = (flat.lift(Vec2::ZERO), flat.steps());
        let at = |i: usize| origin + across * u[i] + along * v[i];
        let misfit = |i: usize| Vec2::new(u[i] - column[i], v[i] - row[i]).length_squared();
        let present = lane(|i| f32::from(misfit(i) < OUT_OF_REACH));
        let (first, last) = (at(0), at(TEXELS - 1));
        WearTile {
            position: [lane(|i| at(i).x), lane(|i| at(i).y), lane(|i| at(i).z)],
            normal: [[half.normal.x; TEXELS], [half.normal.y; TEXELS], [half.normal.z; TEXELS]],
            face: [half.face; TEXELS],
            present,
            bounds: (!is_zero(&present)).then_some([first.min(last), first.max(last)]),
        }
    }
}
