//! Cuts from a triangle what earlier ones in the same plane cover, so that no spot is dressed twice.

use glam::Vec3;
use grime_geometry::Patch;

use crate::tracer::Scene;

/// Metres within which two triangles are in one plane.
const COPLANAR: f32 = 0.0015;
/// Metres by which neighbours may overlap through rounding alone.
const ROUNDING: f32 = 0.0005;
/// A triangle is cut into no more parts than this. Further overlaps stay.
const MOST_PARTS: usize = 256;

type Polygon = Vec<Vec3>;

/// What shows of `side`, which is triangle `number` or its back.
pub(crate) fn uncovered(scene: Scene, number: usize, side: &Patch) -> Vec<Patch> {
    let mut covers = Vec::new();
    scene.tracer.visit(side.bounds(), |other| {
        let triangle = &scene.tracer.triangles[other];
        let facing = triangle.normal.dot(side.normal);
        if other < number && facing.abs() > 0.999 {
            let piece = scene.piece_of(triangle);
            let (small, large) =
                if side.area() < triangle.area() { (side, triangle) } else { (triangle, side) };
            let in_plane =
                |corner: &Vec3| (*corner - large.corners[0]).dot(large.normal).abs() < COPLANAR;
            if (facing > 0.0 || piece.double_sided)
                && piece.is_dressed()
                && small.corners.iter().all(in_plane)
                && !is_apart(&side.corners, triangle)
            {
                covers.push(other);
            }
        }
    });
    if covers.is_empty() {
        return vec![*side];
    }
    covers.sort_unstable();
    let mut parts: Vec<Polygon> = vec![side.corners.into()];
    for cover in covers {
        if parts.len() < MOST_PARTS {
            parts = parts
                .into_iter()
                .flat_map(|part| subtract(part, &scene.tracer.triangles[cover]))
                .collect();
        }
    }
    let fans =
        parts.iter().flat_map(|part| part[1..].windows(2).map(|pair| [part[0], pair[0], pair[1]]));
    let patches = fans.map(|corners| Patch { corners, ..*side });
    patches.filter(|patch| patch.area() > ROUNDING * patch.longest_edge()).collect()
}

/// For each edge of `triangle`, a point on it and the unit direction out of the triangle.
fn edges(triangle: &Patch) -> [(Vec3, Vec3); 3] {
    let [a, b, c] = triangle.corners;
    [[a, b], [b, c], [c, a]]
        .map(|[from, to]| (from, (to - from).cross(triangle.normal).normalize_or_zero()))
}

/// Whether an edge of either has the other wholly outside it.
fn is_apart(polygon: &[Vec3], triangle: &Patch) -> bool {
    let separates = |edges: &[(Vec3, Vec3)], corners: &[Vec3]| {
        edges
            .iter()
            .any(|&(on, out)| corners.iter().all(|&corner| (corner - on).dot(out) > -ROUNDING))
    };
    let own = || Patch::of_triangle(polygon.try_into().ok()?);
    separates(&edges(triangle), polygon)
        || own().is_some_and(|own| separates(&edges(&own), &triangle.corners))
}

/// The convex parts of `polygon` that lie outside `triangle`.
fn subtract(mut polygon: Polygon, triangle: &Patch) -> Vec<Polygon> {
    if is_apart(&polygon, triangle) {
        return vec![polygon];
    }
    let mut parts = Vec::new();
    for (on, out) in edges(triangle) {
        if polygon.iter().any(|&corner| (corner - on).dot(out) > ROUNDING) {
            parts.push(clip(&polygon, on, out));
            polygon = clip(&polygon, on, -out);
        }
    }
    parts.retain(|part| part.len() >= 3);
    parts
}

/// What lies on the side of a plane that `keep` points to (Sutherland and Hodgman, 1974).
fn clip(polygon: &[Vec3], on: Vec3, keep: Vec3) -> Polygon {
    let mut kept = Vec::new();
    for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let [here, there] = [from, to].map(|corner| (corner - on).dot(keep));
        kept.extend((here >= 0.0).then_some(from));
        kept.extend((here * there < 0.0).then(|| from.lerp(to, here / (here - there))));
    }
    kept
}
