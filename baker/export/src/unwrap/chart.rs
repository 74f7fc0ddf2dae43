//! A rectangle of texels, and the faces that are projected onto it.

use glam::{UVec2, Vec2, Vec3};
use rayon::prelude::*;

use super::pack::Place;
use super::segment::Segment;
use crate::face::Face;
use crate::layers::frame;
use crate::raster::{cover, dilate, nearest};

/// Rows that are painted together.
const BAND: u32 = 32;

pub(crate) struct Chart {
    pub faces: Vec<u32>,
    /// The unit directions of its right and its down.
    pub axes: [Vec3; 2],
    /// A point at the top left of its faces' box.
    origin: Vec3,
    /// That box's size, in metres.
    pub extent: Vec2,
    /// Texels a metre.
    pub density: f32,
    /// In texels, with its gutter.
    pub size: UVec2,
    pub place: Place,
}

/// Some rows of a chart.
pub(crate) struct Band {
    /// Its first texel, and the one past its last row and column.
    pub window: [UVec2; 2],
    /// For each texel that is on a face or beside one, the face and barycentric weights within it.
    pub texels: Vec<Option<(u32, Vec3)>>,
}

impl Band {
    #[inline]
    pub fn index(&self, texel: UVec2) -> usize {
        ((texel.y - self.window[0].y) * self.window[1].x + texel.x) as usize
    }
}

impl Chart {
    /// Turns the segment so that its box is small and lies on its side.
    fn new(faces: &[Face], Segment { faces: members, normal }: Segment) -> Self {
        let [a, b, c] = faces[members[0] as usize].positions();
        let measure = |right: Vec3| {
            let axes = [right, right.cross(normal)];
            let corners = members.iter().flat_map(|&member| faces[member as usize].positions());
            let flat = corners.map(|corner| Vec2::from(axes.map(|axis| (corner - a).dot(axis))));
            let [low, high] =
                flat.fold([Vec2::ZERO; 2], |[low, high], at| [low.min(at), high.max(at)]);
            (axes, a + axes[0] * low.x + axes[1] * low.y, high - low)
        };
        let edges =
            [b - a, c - b, a - c].map(|it| it.reject_from_normalized(normal).try_normalize());
        let mut best = measure(frame(normal)[0]);
        for turned in edges.into_iter().flatten().map(measure) {
            if turned.2.element_product() < 0.9 * best.2.element_product() {
                best = turned;
            }
        }
        let (axes, origin, extent) = if best.2.y > best.2.x { measure(best.0[1]) } else { best };
        let (size, place) = Default::default();
        Self { faces: members, axes, origin, extent, density: 1.0, size, place }
    }

    /// Adds the charts of a segment. It is halved while it is over `longest` metres, or while
    /// that saves much empty space.
    pub(super) fn add(faces: &[Face], segment: Segment, longest: f32, charts: &mut Vec<Self>) {
        /// Square metres of empty space, as a share of `longest` squared, that are worth a seam.
        const WASTE: f32 = 1.0 / 600.0;
        let normal = segment.normal;
        let chart = Self::new(faces, segment);
        let area: f32 = chart.faces.iter().map(|&face| faces[face as usize].area()).sum();
        let empty = chart.extent.element_product() - area;
        let is_wasteful =
            chart.faces.len() > 4 && empty > (0.6 * area).max(WASTE * longest * longest);
        if chart.faces.len() == 1 || (chart.extent.x <= longest && !is_wasteful) {
            return charts.push(chart);
        }
        let along = |&face: &u32| {
            let centre = faces[face as usize].positions().iter().sum::<Vec3>() / 3.0;
            (centre - chart.origin).dot(chart.axes[0])
        };
        let (mut left, mut right): (Vec<_>, Vec<_>) =
            chart.faces.iter().partition(|face| along(face) < 0.5 * chart.extent.x);
        if left.is_empty() || right.is_empty() {
            left.append(&mut right);
            right = left.split_off(left.len() / 2);
        }
        for half in [left, right] {
            Self::add(faces, Segment { faces: half, normal }, longest, charts);
        }
    }

    /// A point's place within the chart, in texels.
    #[inline]
    pub fn project(&self, point: Vec3) -> Vec2 {
        let flat = Vec2::from(self.axes.map(|axis| (point - self.origin).dot(axis)));
        (flat - 0.5 * self.extent) * self.density + 0.5 * self.size.as_vec2()
    }

    /// Its texels in rows. `paint` gives a value for each of a band's that has a face, and those
    /// spread to fill the rest.
    pub fn paint<T: Copy + Default + Send>(
        &self,
        faces: &[Face],
        paint: impl Fn(&Band) -> Vec<Option<T>> + Sync,
    ) -> Vec<T> {
        let flat =
            |&face: &u32| (face, faces[face as usize].positions().map(|it| self.project(it)));
        let triangles: Vec<_> = self.faces.iter().map(flat).collect();
        let band = |number: u32| {
            let rows = [number * BAND, ((number + 1) * BAND).min(self.size.y)];
            paint(&rasterize(&triangles, [UVec2::new(0, rows[0]), self.size.with_y(rows[1])]))
        };
        let bands: Vec<_> = (0..self.size.y.div_ceil(BAND)).into_par_iter().map(band).collect();
        dilate(&bands.concat(), self.size.x as usize)
    }
}

/// A texel beside the triangles takes the nearest point on them, so that even a sliver has one.
fn rasterize(triangles: &[(u32, [Vec2; 3])], window: [UVec2; 2]) -> Band {
    const MARGIN: f32 = 0.75;
    let count = (window[1] - window[0]).element_product() as usize;
    let (mut band, mut distances) =
        (Band { window, texels: vec![None; count] }, vec![f32::MAX; count]);
    for &(face, corners) in triangles {
        cover(corners, MARGIN, window, |texel, weights| {
            let at = band.index(texel);
            if distances[at] > 0.0 {
                let is_inside = weights.min_element() >= 0.0;
                let (distance, weights) = if is_inside {
                    (0.0, weights)
                } else {
                    nearest(corners, texel.as_vec2() + 0.5)
                };
                if distance < distances[at] {
                    (distances[at], band.texels[at]) = (distance, Some((face, weights)));
                }
            }
        });
    }
    band
}
