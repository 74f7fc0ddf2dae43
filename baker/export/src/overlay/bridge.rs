//! Stretches a decal flat across the joints of a tiled floor or a panelled wall.

use glam::{Vec2, Vec3};

use crate::grid::fan;
use crate::mesh::{Mesh, Vertex, area_vector};

/// A mesh with no more triangles than this is not worth bridging.
const FEW: usize = 8;
/// Metres within which a triangle counts as lying in the plane.
const FLUSH: f32 = 0.004;
/// Metres. A deeper hollow would show that the decal floats.
const DEEPEST: f32 = 0.06;
/// The least share of the outline that must lie in the plane or over it.
const LEAST_FLUSH: f32 = 0.55;
/// The least share of the outline that the decal must cover, or it would bridge an opening.
const LEAST_COVERED: f32 = 0.94;

/// One flat outline in the plane that most of the decal lies in, and what stands out of that.
pub(super) fn bridge(mesh: &Mesh) -> Option<Mesh> {
    let positions = |corners: &[Vertex; 3]| corners.map(|corner| corner.position);
    let area = |corners: &[Vertex; 3]| area_vector(positions(corners)).length();
    let largest = mesh.corners().max_by(|a, b| area(a).total_cmp(&area(b)));
    let largest = largest.filter(|_| mesh.triangles.len() > FEW)?;
    let normal = area_vector(positions(&largest)).try_normalize()?;
    let height = |vertex: &Vertex| (vertex.position - largest[0].position).dot(normal);
    if mesh.vertices.iter().any(|vertex| height(vertex) < -DEEPEST) {
        return None;
    }
    let uv_area = |[a, b, c]: [Vertex; 3]| (b.uv - a.uv).perp_dot(c.uv - a.uv).abs();
    let outline = hull(mesh.vertices.iter().map(|vertex| vertex.uv).collect());
    let [a, b, c] = largest.map(|corner| corner.uv);
    let lay = |uv: &Vec2| {
        let [y, z] = [(uv - a).perp_dot(c - a), (b - a).perp_dot(uv - a)]
            .map(|it| it / (b - a).perp_dot(c - a));
        let position = Vertex::blend(&largest, Vec3::new(1.0 - y - z, y, z)).position;
        Vertex { position, normal, uv: *uv, ..largest[0] }
    };
    let mut outline: Vec<_> = outline.iter().map(lay).collect();
    if (b - a).perp_dot(c - a) < 0.0 {
        outline.reverse();
    }
    let whole: f32 = fan(&outline).map(uv_area).sum();
    let is_flush = |corners: &[Vertex; 3]| corners.iter().all(|it| height(it) > -FLUSH);
    let flush: f32 = mesh.corners().filter(is_flush).map(uv_area).sum();
    let covered: f32 = mesh.corners().map(uv_area).sum();
    // The plane is hidden where the level stands out of it, so that is not covered twice.
    let raised = mesh.corners().filter(|corners| corners.iter().any(|it| height(it) > 2.0 * FLUSH));
    let bridged = Mesh::welded(fan(&outline).chain(raised));
    let is_sound = whole > 0.0 && flush >= LEAST_FLUSH * whole && covered >= LEAST_COVERED * whole;
    (is_sound && bridged.triangles.len() < mesh.triangles.len()).then_some(bridged)
}

/// The convex hull, turning from X to Y (Andrew, "Another Efficient Algorithm for Convex Hulls in
/// Two Dimensions", 1979).
fn hull(mut points: Vec<Vec2>) -> Vec<Vec2> {
    const STRAIGHT: f32 = 2e-4;
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let chain = |points: &mut dyn Iterator<Item = &Vec2>| {
        let mut chain: Vec<Vec2> = Vec::new();
        for &point in points {
            while matches!(chain[..], [.., a, b] if (b - a).perp_dot(point - a) <= 0.0) {
                chain.pop();
            }
            chain.push(point);
        }
        chain.pop();
        chain
    };
    let mut hull = [chain(&mut points.iter()), chain(&mut points.iter().rev())].concat();
    for at in (0..hull.len()).rev() {
        let [a, b, c] = [hull.len() - 1, 0, 1].map(|step| hull[(at + step) % hull.len()]);
        if hull.len() > 3 && (b - a).perp_dot(c - a) < STRAIGHT {
            hull.remove(at);
        }
    }
    hull
}
