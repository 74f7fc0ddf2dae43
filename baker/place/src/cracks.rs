//! Where stress cracks a wall: from the corners of its doors and windows.

use glam::Vec3;
use grime_core::math::Seed;
use grime_format::{Opening, OpeningKind, Surface};

use crate::noise::seed_at;
use crate::{Model, Spot};

/// The share of corners that crack in each unit of age.
const CRACKING: f32 = 0.3;

/// A corner that cracks.
pub(crate) struct Corner {
    pub spot: Spot,
    /// The way that the crack runs.
    pub heading: Vec3,
    /// The unit of age in which it does, from 0.
    pub generation: u8,
}

pub(crate) fn corners<'a>(model: &'a Model, seed: Seed) -> impl Iterator<Item = Corner> + 'a {
    /// Metres past the corner at which the wall is looked for.
    const PAST: f32 = 0.04;
    let of_opening = move |opening: &Opening| {
        let (centre, normal) = (Vec3::from(opening.center), Vec3::from(opening.normal));
        let ([width, height], across) = (opening.size, Vec3::Y.cross(normal));
        let count = match opening.kind {
            OpeningKind::Door => 2,
            OpeningKind::Window => 4,
            _ => 0,
        };
        let ways = [[-1.0, 1.0], [1.0, 1.0], [-1.0, -1.0], [1.0, -1.0]].into_iter().take(count);
        ways.filter_map(move |[x, y]: [f32; 2]| {
            let heading = (across * x + Vec3::Y * y).normalize();
            let corner = centre + across * (0.5 * x * width) + Vec3::Y * (0.5 * y * height);
            let spot =
                model.receivers.cast(corner + heading * PAST + normal * 0.3, -normal, 0.5)?;
            let generation = (seed_at(seed.named("cracks"), corner).unit() / CRACKING) as u8;
            let is_marked = model.receivers.slide(&spot, Vec3::ZERO).is_some();
            (spot.surface() == Surface::Wall && is_marked).then_some(Corner {
                spot,
                heading,
                generation,
            })
        })
    };
    model.openings.iter().flat_map(of_opening)
}
