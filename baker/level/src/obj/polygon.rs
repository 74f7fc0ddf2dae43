//! Cuts a polygon into triangles: a fan if it is convex, or else by ear clipping (Meisters, 1975).

use glam::{DVec2, DVec3, Vec3};

/// The most tests of a corner against an ear, in one file. Polygons after that become fans.
const MAX_TESTS: usize = 100_000_000;

#[derive(Default)]
pub(super) struct Triangulator {
    tests: usize,
}

impl Triangulator {
    /// Indices into `points`, wound as they are.
    pub(super) fn triangulate(&mut self, points: &[Vec3]) -> Vec<[usize; 3]> {
        let mut ring: Vec<usize> = (0..points.len()).collect();
        let mut triangles = Vec::new();
        if points.len() > 3 {
            self.clip_ears(&flatten(points), &mut ring, &mut triangles);
        }
        triangles.extend(ring.windows(2).skip(1).map(|pair| [ring[0], pair[0], pair[1]]));
        triangles
    }

    /// Leaves in `ring` what a fan can fill, or what crosses itself.
    fn clip_ears(&mut self, points: &[DVec2], ring: &mut Vec<usize>, ears: &mut Vec<[usize; 3]>) {
        let turn = |[a, b, c]: [usize; 3]| (points[b] - points[a]).perp_dot(points[c] - points[a]);
        let from = |ring: &[usize], at: usize| [0, 1, 2].map(|step| ring[(at + step) % ring.len()]);
        if (0..ring.len()).all(|at| turn(from(ring, at)) >= 0.0) {
            return;
        }
        let (mut at, mut misses) = (0, 0);
        while ring.len() > 3 && misses < ring.len() && self.tests < MAX_TESTS {
            self.tests += ring.len();
            let ear @ [a, b, c] = from(ring, at);
            // Where a polygon is slit to reach a hole, other corners lie on the ear's own.
            let is_inside = |&other: &usize| {
                ear.iter().all(|&own| points[own] != points[other])
                    && [[a, b, other], [b, c, other], [c, a, other]]
                        .into_iter()
                        .all(|it| turn(it) >= 0.0)
            };
            if turn(ear) > 0.0 && !ring.iter().any(is_inside) {
                ears.push(ear);
                ring.remove((at + 1) % ring.len());
                misses = 0;
            } else {
                misses += 1;
            }
            at = (at + 1) % ring.len();
        }
    }
}

/// The points in their own plane, running anticlockwise.
fn flatten(points: &[Vec3]) -> Vec<DVec2> {
    let spokes: Vec<_> =
        points.iter().map(|point| point.as_dvec3() - points[0].as_dvec3()).collect();
    let normal: DVec3 = spokes.windows(2).map(|pair| pair[0].cross(pair[1])).sum();
    let axis = normal.abs().max_position();
    let (across, up, sign) = ((axis + 1) % 3, (axis + 2) % 3, normal[axis].signum());
    spokes.iter().map(|spoke| DVec2::new(spoke[across] * sign, spoke[up])).collect()
}
