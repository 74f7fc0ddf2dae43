//! Measures how far ceilings and lintels are above what lies beneath them.

use glam::{Vec2, Vec3, Vec3Swizzles};
use grime_core::math::Seed;

use super::faces::{Face, quantiles, sample};

const SAMPLES: usize = 256;
/// The least share of a face's normal that is vertical, in a floor or in the crown of a vault.
const LEVEL: f32 = 0.7;

/// The usual height from floor to ceiling.
pub(super) struct Storey {
    pub height: f32,
    /// Of the ceilings that are about that high.
    pub area: f64,
    /// Whether most of the ceilings are flat, as no dome of a sky is.
    pub is_flat: bool,
}

/// The height that most of the covered air has, so that thin gaps and tables hardly count.
pub(super) fn storey(faces: &[Face]) -> Option<Storey> {
    let ceilings = faces.iter().filter(|face| face.normal.y < -LEVEL);
    let picked = sample(ceilings.clone(), SAMPLES);
    let is_flat = 2 * picked.iter().filter(|face| face.normal.y < -0.999).count() > SAMPLES;
    let mut random = Seed::new(0).rng();
    let point_on = |face: &Face| {
        let ([a, b, c], u, v) = (face.corners, random.unit(), random.unit());
        let (u, v) = if u + v > 1.0 { (1.0 - u, 1.0 - v) } else { (u, v) };
        a + (b - a) * u + (c - a) * v
    };
    let drops = drops(faces, picked.into_iter().map(point_on).collect());
    let [height] = quantiles(drops.iter().map(|&drop| (drop, drop.into())), [0.5])?;
    let alike = drops.iter().filter(|drop| (height / 2.0..=height * 2.0).contains(drop)).count();
    let area = ceilings.map(|face| face.area).sum::<f64>() * alike as f64 / SAMPLES as f64;
    Some(Storey { height, area, is_flat })
}

/// Whether many of the narrow, flat undersides are as high as a door is in feet: 6′8″ or 7′.
pub(super) fn has_doors_in_feet(faces: &[Face]) -> bool {
    let lintels =
        faces.iter().filter(|face| face.normal.y < -0.999 && (0.2..3.0).contains(&face.area));
    let points = sample(lintels, SAMPLES).into_iter().map(Face::centre).collect();
    let overhead: Vec<_> = drops(faces, points).into_iter().filter(|&drop| drop > 4.0).collect();
    let is_door = |drop: &&f32| [6.667, 7.0].iter().any(|door| (**drop - door).abs() < 0.05);
    4 * overhead.iter().filter(is_door).count() > overhead.len()
}

/// How far it is straight down from each of `points` to a floor, for those whose nearest surface
/// below is one. Each face is tested against the points in its own range of X.
fn drops(faces: &[Face], mut points: Vec<Vec3>) -> Vec<f32> {
    points.sort_by(|a, b| a.x.total_cmp(&b.x));
    // The distance to the nearest surface, and whether that faces down.
    let mut nearest = vec![(f32::INFINITY, true); points.len()];
    for face in faces.iter().filter(|face| face.normal.y.abs() > LEVEL) {
        let [a, b, c] = face.corners;
        let first = points.partition_point(|point| point.x < a.x.min(b.x).min(c.x));
        let last = points.partition_point(|point| point.x <= a.x.max(b.x).max(c.x));
        let is_underside = face.normal.y < 0.0;
        for (point, nearest) in points[first..last].iter().zip(&mut nearest[first..last]) {
            if covers([a.xz(), b.xz(), c.xz()], point.xz()) {
                let drop = (*point - a).dot(face.normal) / face.normal.y;
                let rounding = 1e-5 * point.abs().max_element();
                // A floor that is drawn from both sides is a floor.
                let drop = if is_underside { drop + rounding } else { drop };
                if drop > 4.0 * rounding && drop < nearest.0 {
                    *nearest = (drop, is_underside);
                }
            }
        }
    }
    nearest.into_iter().filter(|(_, is_underside)| !is_underside).map(|(drop, _)| drop).collect()
}

fn covers([a, b, c]: [Vec2; 3], point: Vec2) -> bool {
    let sides = [(a, b), (b, c), (c, a)].map(|(from, to)| (to - from).perp_dot(point - from));
    sides.iter().all(|&side| side >= 0.0) || sides.iter().all(|&side| side <= 0.0)
}
