//! Drops the vertices that add nothing to a shape, by collapsing edges (Garland and Heckbert,
//! "Surface Simplification Using Quadric Error Metrics", 1997).

use glam::{DMat4, DVec3};

use crate::mesh::{Mesh, Vertex, weld};

/// A vertex with more triangles than this takes no more, which bounds the work.
const MOST_TRIANGLES: usize = 24;
/// An outline that moves opens a gap beside its neighbour, so it may move only half as far.
const BORDER_WEIGHT: f64 = 4.0;

/// Neither the surface nor its outline moves by more than `tolerance` metres. UVs and colours must
/// depend on position alone.
pub(super) fn simplify(mesh: Mesh, tolerance: f32) -> Mesh {
    if mesh.triangles.len() <= 2 {
        return mesh;
    }
    let mut surface = Surface::new(&mesh);
    let limit = f64::from(tolerance * tolerance);
    while (0..surface.points.len() as u32).filter(|&point| surface.remove(point, limit)).count() > 0
    {
    }

    // A corner that has moved keeps the normal that it had, so that a crease stays sharp.
    let corner = |point: u32, vertex: u32| {
        let [own, there] =
            [vertex, surface.vertices[point as usize]].map(|it| mesh.vertices[it as usize]);
        if surface.numbers[vertex as usize] == point {
            own
        } else {
            Vertex { normal: own.normal, ..there }
        }
    };
    let kept = surface.triangles.iter().zip(&mesh.triangles);
    Mesh::welded(
        kept.filter_map(|(points, old)| {
            points.map(|it| [0, 1, 2].map(|at| corner(it[at], old[at])))
        }),
    )
}

struct Surface {
    /// For each of the mesh's vertices, its point.
    numbers: Vec<u32>,
    /// For each point, one of its vertices.
    vertices: Vec<u32>,
    points: Vec<DVec3>,
    /// For each point, the sum of the squared distances to the planes that it stands for.
    quadrics: Vec<DMat4>,
    /// Over the points, in the mesh's order. `None` once collapsed.
    triangles: Vec<Option<[u32; 3]>>,
    /// For each point, its triangles.
    fans: Vec<Vec<u32>>,
}

fn quadric(normal: DVec3, point: DVec3) -> DMat4 {
    let plane = normal.extend(-normal.dot(point));
    DMat4::from_cols(plane * plane.x, plane * plane.y, plane * plane.z, plane * plane.w)
}

impl Surface {
    fn new(mesh: &Mesh) -> Self {
        let numbers = weld(mesh.vertices.iter().map(|vertex| vertex.position));
        let count = numbers.iter().max().map_or(0, |&last| last as usize + 1);
        let mut vertices = vec![0; count];
        (0..).zip(&numbers).for_each(|(vertex, &point)| vertices[point as usize] = vertex);
        let place = |&vertex: &u32| {
            (mesh.vertices[vertex as usize].position - mesh.vertices[0].position).as_dvec3()
        };
        let points: Vec<_> = vertices.iter().map(place).collect();
        let welded = mesh.triangles.iter().map(|it| it.map(|vertex| numbers[vertex as usize]));
        let triangles: Vec<_> =
            welded.map(|it @ [a, b, c]| (a != b && b != c && c != a).then_some(it)).collect();

        let (mut quadrics, mut fans) = (vec![DMat4::ZERO; count], vec![Vec::new(); count]);
        let edges = |[a, b, c]: [u32; 3]| [[a, b], [b, c], [c, a]];
        let mut directed: Vec<_> = triangles.iter().flatten().copied().flat_map(edges).collect();
        directed.sort_unstable();
        for (number, triangle) in (0..).zip(&triangles).filter_map(|(at, it)| Some((at, (*it)?))) {
            let [a, b, c] = triangle.map(|point| points[point as usize]);
            let normal = (b - a).cross(c - a).normalize_or_zero();
            for [from, to] in edges(triangle) {
                fans[from as usize].push(number);
                quadrics[from as usize] += quadric(normal, a);
                if directed.binary_search(&[to, from]).is_err() {
                    let [start, end] = [from, to].map(|point| points[point as usize]);
                    let border = quadric((end - start).cross(normal).normalize_or_zero(), start)
                        * BORDER_WEIGHT;
                    quadrics[from as usize] += border;
                    quadrics[to as usize] += border;
                }
            }
        }
        Self { numbers, vertices, points, quadrics, triangles, fans }
    }

    /// Moves a point onto the nearest neighbour that it can, and returns whether there was one.
    fn remove(&mut self, point: u32, limit: f64) -> bool {
        let own = point as usize;
        let fan = || self.fans[own].iter().filter_map(|&it| self.triangles[it as usize]);
        let is_cheap = |&other: &u32| {
            let at = self.points[other as usize].extend(1.0);
            other != point && at.dot(self.quadrics[own] * at) <= limit
        };
        let normal = |[a, b, c]: [DVec3; 3]| (b - a).cross(c - a).normalize_or_zero();
        let stays_upright = |&other: &u32| {
            fan().filter(|triangle| !triangle.contains(&other)).all(|triangle| {
                let before = triangle.map(|it| self.points[it as usize]);
                let after =
                    triangle.map(|it| self.points[if it == point { other } else { it } as usize]);
                normal(before).dot(normal(after)) > 0.8
            })
        };
        let has_room = |&other: &u32| self.fans[other as usize].len() <= MOST_TRIANGLES;
        let distance =
            |&other: &u32| self.points[own].distance_squared(self.points[other as usize]).to_bits();
        if self.fans[own].len() > 4 * MOST_TRIANGLES {
            return false;
        }
        let targets = fan().flatten().filter(is_cheap).filter(has_room).filter(stays_upright);
        let Some(target) = targets.min_by_key(distance) else { return false };

        for number in std::mem::take(&mut self.fans[own]) {
            let Some(triangle) = self.triangles[number as usize] else { continue };
            if triangle.contains(&target) {
                self.triangles[number as usize] = None;
                triangle.iter().for_each(|&it| self.fans[it as usize].retain(|&it| it != number));
            } else {
                self.triangles[number as usize] =
                    Some(triangle.map(|it| if it == point { target } else { it }));
                self.fans[target as usize].push(number);
            }
        }
        let merged = self.quadrics[own];
        self.quadrics[target as usize] += merged;
        true
    }
}
