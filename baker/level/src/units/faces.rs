//! The triangles that a guess of the units is made from.

use glam::Vec3;

use crate::level::Level;

/// The least cosine between a face's normal and the axis that it is said to face along.
const ALONG: f32 = 0.95;

#[derive(Clone, Copy)]
pub(super) struct Face {
    pub corners: [Vec3; 3],
    pub normal: Vec3,
    pub area: f64,
}

impl Face {
    pub(super) fn new(corners: [Vec3; 3]) -> Self {
        let [a, b, c] = corners.map(|corner| corner.as_dvec3());
        let across = (b - a).cross(c - a);
        let length = across.length();
        Self { corners, normal: (across / length).as_vec3(), area: length / 2.0 }
    }

    pub(super) fn centre(&self) -> Vec3 {
        self.corners.into_iter().sum::<Vec3>() / 3.0
    }

    pub(super) fn faces(&self, way: Vec3) -> bool {
        self.normal.dot(way) > ALONG
    }

    pub(super) fn is_wall(&self) -> bool {
        self.normal.y.abs() < 0.1
    }
}

/// Those that stand still and are no backdrop, in the file's coordinates.
pub(super) fn in_file(level: &Level) -> Vec<Face> {
    let triangles = level.triangles(false).chain(level.triangles(true));
    let faces = triangles.map(|corners| Face::new(corners.map(|it| level.conversion.to_file(it))));
    faces.filter(|face| face.area > 0.0 && face.area < 1e30).collect()
}

/// The values below which each of `shares` of the weight lies. `None` if there are none.
pub(super) fn quantiles<const N: usize>(
    weighted: impl Iterator<Item = (f32, f64)>,
    shares: [f64; N],
) -> Option<[f32; N]> {
    let mut sorted: Vec<_> = weighted.collect();
    sorted.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let (last, total) = (sorted.last()?.0, sorted.iter().map(|pair| pair.1).sum::<f64>());
    Some(shares.map(|share| {
        let mut below = 0.0;
        let reached = sorted.iter().find(|(_, weight)| {
            below += weight;
            below >= share * total
        });
        reached.map_or(last, |pair| pair.0)
    }))
}

/// `count` faces, each picked in proportion to its area. A large one comes up many times.
pub(super) fn sample<'a>(
    faces: impl Iterator<Item = &'a Face> + Clone,
    count: usize,
) -> Vec<&'a Face> {
    let step = faces.clone().map(|face| face.area).sum::<f64>() / count as f64;
    let (mut picked, mut passed) = (Vec::new(), 0.0);
    for face in faces {
        passed += face.area;
        while picked.len() < count && (picked.len() as f64 + 0.5) * step < passed {
            picked.push(face);
        }
    }
    picked
}

/// The box that holds nearly all of the area, so that a stray object does not stretch it.
pub(super) fn core_bounds<'a>(faces: impl Iterator<Item = &'a Face> + Clone) -> Option<[Vec3; 2]> {
    /// A stray is this many times further from the middle than most of the area is.
    const STRAY: f32 = 20.0;
    let mut picked = sample(faces, 1024);
    let median = |value: &dyn Fn(&Face) -> f32| {
        quantiles(picked.iter().map(|face| (value(face), 1.0)), [0.5]).map(|[median]| median)
    };
    let [x, y, z] = [0, 1, 2].map(|axis| median(&|face| face.centre()[axis]));
    let middle = Vec3::new(x?, y?, z?);
    let reach =
        |face: &Face| face.corners.map(|it| it.distance(middle)).into_iter().fold(0.0, f32::max);
    let usual = median(&reach)?;
    picked.retain(|face| face.centre().distance(middle) <= STRAY * usual);
    let range = |axis: usize| {
        let corners = picked.iter().flat_map(|face| face.corners);
        quantiles(corners.map(|corner| (corner[axis], 1.0)), [0.04, 0.96])
    };
    let [x, y, z] = [range(0)?, range(1)?, range(2)?];
    Some([0, 1].map(|end| Vec3::new(x[end], y[end], z[end])))
}
